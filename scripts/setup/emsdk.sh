# shellcheck shell=bash
# The route for systems other than Debian: the official emsdk. CMake fetches the libraries.
: "${cache_dir:?}"

install_system_packages() {
  local wanted=(git cmake ninja c++ python3 node esbuild curl unzip) tool missing=()
  [[ $1 != build ]] && wanted+=(npm chromium cbc parallel)
  [[ $1 == lint ]] && wanted+=(clang-format-19 clang-tidy-19 shellcheck)
  for tool in "${wanted[@]}"; do
    command -v "$tool" >/dev/null || missing+=("$tool")
  done
  python3 -c 'import fontTools' 2>/dev/null || missing+=("fonttools (for Python)")
  ((${#missing[@]} == 0)) || fail "install these with your package manager first: ${missing[*]}"
}

inter_font_dir() { echo "$cache_dir/inter-4.0/extras/otf"; }
inter_licence() { echo "$cache_dir/inter-4.0/LICENSE.txt"; }
python_with_fonttools() { python3 "$@"; }

download_inter() {
  curl -fsSL -o "$1/inter.zip" https://github.com/rsms/inter/releases/download/v4.0/Inter-4.0.zip ||
    fail "could not download the Inter font. Check the network and run the command again."
  unzip -q "$1/inter.zip" -d "$1"
}

download_emsdk() {
  if ! { git clone --depth 1 https://github.com/emscripten-core/emsdk.git "$1" &&
    "$1/emsdk" install 3.1.69 && "$1/emsdk" activate 3.1.69; }; then
    fail "could not install emsdk. Check the network and run the command again."
  fi
}

install_toolchain() {
  install_once inter-4.0 "the Inter font" download_inter
  install_once emsdk-3.1.69 "Emscripten 3.1.69" download_emsdk
  ln -sfn emsdk-3.1.69/upstream/emscripten "$cache_dir/emscripten"
}
