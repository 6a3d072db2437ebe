# shellcheck shell=bash
# The route for systems other than Debian: the official emsdk, and the user's own tools.
: "${cache_dir:?}" "${llvm:?}" "${retry_hint:?}"

install_system_packages() {
  local wanted=(git cmake ninja c++ python3 node esbuild zopfli curl) tool missing=()
  [[ $1 != build ]] && wanted+=(npm chromium "${FIREFOX:-firefox-esr}" WebKitWebDriver Xvfb cbc parallel)
  [[ $1 == lint ]] && wanted+=(clang{++,-format,-tidy}-"$llvm" shellcheck)
  for tool in "${wanted[@]}"; do
    command -v "$tool" >/dev/null || missing+=("$tool")
  done
  python3 -c 'import fontTools' 2>/dev/null || missing+=("fonttools (for Python)")
  ((${#missing[@]} == 0)) || fail "install these with your package manager first: ${missing[*]}"
}

inter_font_dir() { echo "$cache_dir/$(folder_of inter)/extras/otf"; }
inter_licence() { echo "$cache_dir/$(folder_of inter)/LICENSE.txt"; }
python_with_fonttools() { python3 "$@"; }

download_emsdk() {
  local version
  version=$(version_of emscripten)
  if ! { fetch_commit emscripten "$1" &&
    "$1/emsdk" install "$version" && "$1/emsdk" activate "$version"; }; then
    fail "could not install emsdk. $retry_hint"
  fi
}

install_toolchain() {
  install_once "$(folder_of inter)" "the Inter font" unpack_zip inter
  install_once "$(folder_of emscripten)" Emscripten download_emsdk
  use_emscripten "$(folder_of emscripten)/upstream/emscripten"
}
