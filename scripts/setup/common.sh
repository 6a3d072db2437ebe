# shellcheck shell=bash
# Helpers shared by both set-up routes.
: "${cache_dir:?}"

retry_hint="Check the network and run the command again; finished parts are kept."

say() { echo "setup: $*" >&2; }

fail() {
  say "$*"
  exit 1
}

is_debian() { grep -qsx 'ID=debian' /etc/os-release; }

# install_once NAME DESCRIPTION COMMAND...
# COMMAND fills the folder passed as its last argument. The folder gets its final name only on
# success, so a failed or interrupted run leaves nothing that passes for finished.
install_once() {
  local target=$cache_dir/$1 description=$2
  shift 2
  [[ -d $target ]] && return
  say "installing $description into $target"
  rm -rf "$target.partial"
  mkdir -p "$target.partial"
  "$@" "$target.partial"
  mv "$target.partial" "$target"
}

# use_emscripten FOLDER: points the link that CMake follows at a folder of the cache.
use_emscripten() {
  [[ $(readlink "$cache_dir/emscripten") == "$1" ]] || ln -sfn "$1" "$cache_dir/emscripten"
}

# Needs inter_font_dir, inter_licence and python_with_fonttools from the route in use.
subset_fonts() {
  local weight source_dir
  local ranges=20-7E,A0-17F,218-21B,370-3FF,400-45F,490-491,2010-2027,2030-203A,20AC,2190-2195
  ranges+=,2211-2212,221A,221E,2248,2260,2264-2265,25A0,25B2,25B6,25BC,25C0,25CF,2605,2713,2717,FFFD
  source_dir=$(inter_font_dir)
  for weight in Regular SemiBold; do
    python_with_fonttools -m fontTools.subset "$source_dir/Inter-$weight.otf" \
      --unicodes="$ranges" --layout-features='' --no-hinting --desubroutinize \
      --output-file="$1/Inter-$weight.otf" || fail "could not subset the Inter font in $source_dir"
  done
  cp "$(inter_licence)" "$1/LICENSE.txt"
}

install_node_packages() {
  local stamp=$1/node_modules/.installed-lock.json
  cmp -s "$1/package-lock.json" "$stamp" && return
  say "installing the npm packages of package.json into $1/node_modules"
  (cd "$1" && npm ci --no-audit --no-fund --loglevel=error) ||
    fail "npm could not install the test tools. $retry_hint"
  cp "$1/package-lock.json" "$stamp"
}
