#!/usr/bin/env bash
# Installs what TOP Lab needs and is missing. Safe to run twice, and after an interrupted run.
#
#   ./emsdk-setup.sh [build|test|lint]     each level includes the ones before it
set -euo pipefail

project_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
cache_dir=${XDG_CACHE_HOME:-$HOME/.cache}/toplab
level=${1:-build}

# shellcheck source=scripts/setup/common.sh
source "$project_dir/scripts/setup/common.sh"
# shellcheck source=scripts/setup/versions.sh
source "$project_dir/scripts/setup/versions.sh"
# shellcheck source=scripts/setup/tools.sh
source "$project_dir/scripts/setup/tools.sh"
# shellcheck source=scripts/setup/pinned.sh
source "$project_dir/scripts/setup/pinned.sh"

case $level in
  build | test | lint) ;;
  *) fail "unknown level '$level'; use build, test or lint" ;;
esac

check_tool_versions
mkdir -p "$cache_dir"
if is_debian; then
  # shellcheck source=scripts/setup/debian.sh
  source "$project_dir/scripts/setup/debian.sh"
else
  # shellcheck source=scripts/setup/emsdk.sh
  source "$project_dir/scripts/setup/emsdk.sh"
fi

install_system_packages "$level"
install_toolchain
install_libraries
install_once "fonts-1-$(folder_of inter)" "the Inter font, cut down to Latin, Greek and Cyrillic" \
  subset_fonts
if [[ $level != build ]]; then
  install_node_packages "$project_dir"
fi
if [[ $level == lint ]] && command -v micromamba >/dev/null; then
  install_once "actionlint-$(version_of actionlint)" actionlint download_actionlint
fi
