#!/usr/bin/env bash
# Runs every linter and the type checker, on all files or those below the paths: lint.sh [PATH...]
set -euo pipefail
project_dir=$(cd "$(dirname "$0")/.." && pwd)
cd "$project_dir"
# shellcheck source=scripts/setup/versions.sh
source scripts/setup/versions.sh

paths=("$@")
failed=()

# check NAME PATTERN COMMAND...: runs the command on the files whose paths match, if any do.
check() {
  local name=$1 pattern=$2 file files=()
  shift 2
  while IFS= read -rd '' file; do
    if [[ -f $file && $file =~ $pattern ]]; then files+=("$file"); fi
  done < <(git ls-files -z --cached --others --exclude-standard -- "${paths[@]}")
  ((${#files[@]} > 0)) || return 0
  echo "$name"
  "$@" "${files[@]}" || failed+=("$name")
}

check_types() { npx tsc --project web && npx tsc --project web/hosted; }

check_workflows() {
  local ours
  ours=${XDG_CACHE_HOME:-$HOME/.cache}/toplab/actionlint-$(version_of actionlint)/actionlint
  if [[ -x $ours ]] || ours=$(command -v actionlint); then
    "$ours" "$@"
  else
    echo "Skipped: install actionlint, or micromamba for the set-up to fetch it."
  fi
}

check_imgui_calls() {
  local home=src/ui/imgui_versions.hpp
  grep -HnwE 'AddRect|AddPolyline|PathStroke|(Im)?DrawCallback_ResetRenderState' "$@" |
    grep -v "^$home:" || return 0
  echo "These differ between versions of Dear ImGui. Use the functions of $home."
  return 1
}

check clang-format '\.[ch]pp$' "clang-format-$llvm" --dry-run --Werror
check imgui-calls '^src/.*\.[ch]pp$' check_imgui_calls
check shellcheck '\.sh$|^\.ci/run$' shellcheck --external-sources
check actionlint '^\.github/workflows/' check_workflows
check eslint '\.[cm]?js$' npx eslint --max-warnings 0
check tsc '^web/' check_types
check clang-tidy '^(src|tests)/.*\.[ch]pp$' python3 scripts/tidy.py "$llvm"

if ((${#failed[@]} > 0)); then
  echo "These found faults: ${failed[*]}"
  exit 1
fi
