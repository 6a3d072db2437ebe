# shellcheck shell=bash
# The Debian route. Compilers come from the system's release. Emscripten, and libraries whose pinned
# commit is out of reach, come from newer suites and are only unpacked into the cache, so the
# system's apt stays as it was.
: "${cache_dir:?}" "${llvm:?}" "${retry_hint:?}"

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    fail "this step needs root, and sudo is missing. Run as root: $*"
  fi
}

install_system_packages() {
  local wanted=(ca-certificates debian-archive-keyring git cmake ninja-build ccache g++ esbuild
    {clang,lld,llvm}-"$llvm" python3 python3-fonttools fonts-inter xz-utils bzip2 zopfli)
  command -v node >/dev/null || wanted+=(nodejs)
  if [[ $1 != build ]]; then
    wanted+=(chromium "libclang-rt-$llvm-dev" coinor-cbc parallel time
      fonts-noto-{core,cjk,color-emoji})
    # The other two engines, and the virtual screen and software graphics that their WebGL needs.
    wanted+=(firefox-esr webkit2gtk-driver xvfb libgl1-mesa-dri libegl1 libegl-mesa0 libgles2 dbus-x11)
    command -v npm >/dev/null || wanted+=(npm)
  fi
  [[ $1 == lint ]] && wanted+=(clang-{format,tidy}-"$llvm" shellcheck)

  local package missing=()
  for package in "${wanted[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} == 0)) && return
  say "installing Debian packages: ${missing[*]}"
  as_root apt-get -qq update || fail "apt could not update its lists. $retry_hint"
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends \
    "${missing[@]}" >/dev/null || fail "apt could not install the packages. $retry_hint"
}

inter_font_dir() { echo /usr/share/fonts/opentype/inter; }
inter_licence() { echo /usr/share/doc/fonts-inter/copyright; }
python_with_fonttools() { /usr/bin/python3 "$@"; }

system_mirror() {
  # shellcheck disable=SC2016 # apt expands this, not the shell
  apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p
}

private_apt() {
  local home=$cache_dir/apt
  apt-get -qq -o Dir::Etc::SourceList="$home/sources.list" -o Dir::Etc::SourceParts=/dev/null \
    -o Dir::State::Lists="$home/lists" -o Dir::Cache="$home/cache" -o Acquire::Languages=none \
    -o APT::Sandbox::User="$(id -un)" -o Acquire::Retries=2 "$@"
}

update_private_apt() {
  [[ -n ${private_apt_is_current:-} ]] && return
  local home=$cache_dir/apt mirror
  local signed='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
  if [[ -z $(system_mirror) ]]; then
    as_root apt-get -qq update || fail "apt could not update its lists. $retry_hint"
  fi
  mirror=$(system_mirror)
  [[ -n $mirror ]] || fail "the system's apt configuration names no Debian mirror"
  mkdir -p "$home/lists/partial" "$home/cache/archives/partial"
  printf '%s\n' "deb $signed $mirror trixie main" "deb-src $signed $mirror trixie main" \
    "deb-src $signed $mirror forky main" >"$home/sources.list"
  private_apt update --error-on=any ||
    fail "could not read Debian's package lists. If apt calls one expired, the mirror is stale or" \
      "this machine's clock is wrong. $retry_hint"
  private_apt_is_current=1
}

# unpack_packages FOLDER VERSION PACKAGE...: the version is that of the first package.
unpack_packages() {
  local folder=$1 version=$2 archive
  shift 2
  update_private_apt
  (cd "$folder" && private_apt download "${@/%//trixie}") ||
    fail "could not download $*. $retry_hint"
  compgen -G "$folder/$1_${version}[-+~]*.deb" >/dev/null ||
    fail "Debian no longer serves version $version of $1, which versions.txt asks for"
  for archive in "$folder"/*.deb; do
    dpkg-deb -x "$archive" "$folder"
    rm "$archive"
  done
}

# unpack_stand_in LIBRARY FOLDER: Debian's source of it, checked against Debian's signed index.
# Takes the upstream archive alone: Debian's patches are not needed, and mirrors replace them often.
unpack_stand_in() {
  local package suites pattern suite address name checksum
  read -r _ _ _ _ package suites pattern < <(row_of "$1")
  update_private_apt
  for suite in ${suites//,/ }; do
    read -r address name _ checksum < <(private_apt source --print-uris "$package/$suite" |
      grep -E "\.orig\.tar\.[a-z2]+' ") || continue
    [[ $name =~ _($pattern) ]] || continue
    say "taking $name from Debian's suite $suite"
    /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User="$(id -un)" download-file "${address//\'/}" \
      "$2/$name" "$checksum" || fail "could not download $name. $retry_hint"
    tar -xf "$2/$name" -C "$2" --strip-components=1 --no-same-owner
    rm "$2/$name"
    return
  done
  fail "Debian has no version of $package in $suites that matches $pattern"
}

# Binaryen needs a newer glibc than Debian 12 has, so each tool runs through its own loader.
unpack_binaryen() {
  unpack_packages "$1" "$(version_of binaryen)" binaryen libc6 libstdc++6 libgcc-s1
  local loaders=("$1"/usr/lib/*-linux-gnu/ld-linux*) tool
  local loader=${loaders[0]#"$1"/}
  mkdir "$1/bin"
  for tool in "$1"/usr/bin/*; do
    cat >"$1/bin/${tool##*/}" <<WRAPPER
#!/bin/sh
root=\$(dirname "\$0")/..
exec "\$root/$loader" --library-path "\$root/${loader%/*}" "\$root/usr/bin/${tool##*/}" "\$@"
WRAPPER
  done
  chmod +x "$1"/bin/*
}

unpack_emscripten() {
  unpack_packages "$1" "$(version_of emscripten)" emscripten node-acorn
  local root=$1/usr/share/emscripten
  mkdir -p "$root/node_modules"
  rm -rf "$root/node_modules/acorn"
  cp -rL "$1/usr/share/nodejs/acorn" "$root/node_modules/acorn"
  cat >"$root/.emscripten" <<CONFIG
import shutil
LLVM_ROOT = '/usr/lib/llvm-$llvm/bin'
BINARYEN_ROOT = '$cache_dir/binaryen-$(version_of binaryen)'
NODE_JS = shutil.which('node')
FROZEN_CACHE = True
CONFIG
}

install_toolchain() {
  local emscripten
  emscripten=emscripten-$(version_of emscripten)
  install_once "binaryen-$(version_of binaryen)" Binaryen unpack_binaryen
  install_once "$emscripten" Emscripten unpack_emscripten
  use_emscripten "$emscripten/usr/share/emscripten"
}
