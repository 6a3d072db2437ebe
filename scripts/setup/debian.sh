# shellcheck shell=bash
# The Debian route. Compilers come from the system's release. Emscripten and the libraries come
# from newer suites and are only unpacked into the cache, so the system's apt stays as it was.
: "${cache_dir:?}"

retry_hint="Check the network and run the command again; finished parts are kept."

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
  local wanted=(ca-certificates debian-archive-keyring cmake ninja-build clang-19 lld-19 llvm-19
    g++ ccache esbuild python3 python3-fonttools fonts-inter xz-utils bzip2)
  command -v node >/dev/null || wanted+=(nodejs)
  if [[ $1 != build ]]; then
    wanted+=(chromium libclang-rt-19-dev coinor-cbc parallel git time fonts-noto-core
      fonts-noto-cjk fonts-noto-color-emoji)
    command -v npm >/dev/null || wanted+=(npm)
  fi
  [[ $1 == lint ]] && wanted+=(clang-format-19 clang-tidy-19 shellcheck)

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

# check_version FILE PATTERN: point releases replace exact versions, so a range is accepted.
check_version() {
  [[ $(basename "$1") =~ _($2) ]] ||
    fail "Debian now serves $(basename "$1"), but TOP Lab supports only versions matching $2"
}

# unpack_packages FOLDER VERSION_PATTERN PACKAGE...: the pattern applies to the first package.
unpack_packages() {
  local folder=$1 pattern=$2 archive
  shift 2
  update_private_apt
  (cd "$folder" && private_apt download "${@/%//trixie}") ||
    fail "could not download $*. $retry_hint"
  check_version "$folder/$1"_*.deb "$pattern"
  for archive in "$folder"/*.deb; do
    dpkg-deb -x "$archive" "$folder"
    rm "$archive"
  done
}

# unpack_source PACKAGE/SUITE VERSION_PATTERN FOLDER
# Takes the upstream archive alone: Debian's patches are not needed, and mirrors replace them often.
unpack_source() {
  local address name checksum
  update_private_apt
  read -r address name _ checksum < <(private_apt source --print-uris "$1" |
    grep -E "\.orig\.tar\.[a-z2]+' ") || fail "Debian lists no source archive for $1"
  check_version "$name" "$2"
  /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User="$(id -un)" download-file "${address//\'/}" \
    "$3/$name" "$checksum" || fail "could not download the source of $1. $retry_hint"
  tar -xf "$3/$name" -C "$3" --strip-components=1 --no-same-owner
  rm "$3/$name"
}

# unpack_headers PACKAGE VERSION_PATTERN FOLDER: lays a header-only package out like its source.
unpack_headers() {
  unpack_packages "$3" "$2" "$1"
  mv "$3/usr/include" "$3/include"
  mv "$3/usr/share/doc/$1/copyright" "$3/LICENSE"
  rm -r "${3:?}/usr"
}

# Binaryen needs a newer glibc than Debian 12 has, so each tool runs through its own loader.
unpack_binaryen() {
  unpack_packages "$1" '120' binaryen libc6 libstdc++6 libgcc-s1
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
  unpack_packages "$1" '3\.1\.69' emscripten node-acorn
  local root=$1/usr/share/emscripten
  mkdir -p "$root/node_modules"
  rm -rf "$root/node_modules/acorn"
  cp -rL "$1/usr/share/nodejs/acorn" "$root/node_modules/acorn"
  cat >"$root/.emscripten" <<CONFIG
import shutil
LLVM_ROOT = '/usr/lib/llvm-19/bin'
BINARYEN_ROOT = '$cache_dir/binaryen-120'
NODE_JS = shutil.which('node')
FROZEN_CACHE = True
CONFIG
}

install_toolchain() {
  install_once binaryen-120 "Binaryen 120" unpack_binaryen
  install_once emscripten-3.1.69 "Emscripten 3.1.69" unpack_emscripten
  ln -sfn emscripten-3.1.69/usr/share/emscripten "$cache_dir/emscripten"
  # CMake looks for these folder names: see cmake/dependencies.cmake.
  install_once src/sdl2 "the source of SDL 2" unpack_source libsdl2/trixie '2\.32'
  install_once src/imgui "the source of Dear ImGui" unpack_source imgui/forky '1\.9[2-9]'
  install_once src/catch2 "the source of Catch2" unpack_source catch2/trixie '3\.'
  install_once src/json "nlohmann/json" unpack_headers nlohmann-json3-dev '3\.'
  install_once src/fmt "the source of {fmt}" unpack_source fmtlib/trixie '1[01]\.'
  install_once src/fast_float "fast_float" unpack_headers libfast-float-dev '[6-8]\.'
  install_once src/cli11 "CLI11" unpack_headers libcli11-dev '2\.'
  install_once src/zlib "the source of zlib" unpack_source zlib/trixie '1\.3'
  install_once src/pugixml "the source of pugixml" unpack_source pugixml/trixie '1\.1[4-9]'
  install_once src/qrcodegen "the source of the QR code generator" \
    unpack_source qr-code-generator/trixie '1\.8'
}
