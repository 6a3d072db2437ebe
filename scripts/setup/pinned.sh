# shellcheck shell=bash
# Downloads what versions.txt pins.
: "${cache_dir:?}" "${project_dir:?}" "${retry_hint:?}"

# fetch_commit NAME FOLDER
fetch_commit() {
  cmake -DADDRESS="$(address_of "$1")" -DCOMMIT="$(pin_of "$1")" -DFOLDER="$2" \
    -P "$project_dir/cmake/fetch_commit.cmake"
}

# unpack_zip NAME FOLDER
unpack_zip() {
  local archive=$2/download.zip checksum
  curl -fsSL --connect-timeout 15 -o "$archive" "$(address_of "$1")" ||
    fail "could not download $1. $retry_hint"
  read -r checksum _ < <(cmake -E sha256sum "$archive")
  [[ $checksum == "$(pin_of "$1")" ]] ||
    fail "$(address_of "$1") has the SHA-256 $checksum, which is not the one in versions.txt"
  (cd "$2" && cmake -E tar xf "$archive")
  rm "$archive"
}

download_actionlint() {
  micromamba create --yes --quiet --no-deps --prefix "$1/env" --override-channels \
    --channel conda-forge "actionlint=$(version_of actionlint)" ||
    fail "micromamba could not install actionlint. $retry_hint"
  cp "$1/env/bin/actionlint" "$1"
  rm -rf "$1/env"
}

# Takes each library's pinned commit, or else the route's stand-in. After one failure the rest
# go straight to their stand-ins, since every try may cost a time-out.
install_libraries() {
  local name folder is_reachable=true reason
  for name in $(library_names); do
    folder=src/$(folder_of "$name")
    [[ -d $cache_dir/$folder || -d $cache_dir/$folder-debian ]] && continue
    if $is_reachable; then
      say "fetching $name $(version_of "$name") into $cache_dir/$folder"
      if reason=$(fetch_commit "$name" "$cache_dir/$folder.partial" 2>&1); then
        mv "$cache_dir/$folder.partial" "$cache_dir/$folder"
        continue
      fi
      rm -rf "$cache_dir/$folder.partial"
      say "$(sed -n '/^Call Stack/q; s/^  //p' <<<"$reason" | tr '\n' ' ')"
      is_reachable=false
    fi
    is_debian || fail "could not fetch $name. $retry_hint"
    install_once "$folder-debian" "Debian's $name" unpack_stand_in "$name"
  done
}
