#!/usr/bin/env bash
# Rebuilds, tests and lints what differs from a branch, committed or not: check.sh [BRANCH]
set -euo pipefail
cd "$(dirname "$0")/.."

base=${1:-$(git rev-parse --quiet --verify origin/main || echo main)}
start=$(git merge-base HEAD "$base")
mapfile -t changed < <(git -c core.quotePath=false diff --name-only --no-renames "$start" &&
  git -c core.quotePath=false ls-files --others --exclude-standard)
if ((${#changed[@]} == 0)); then
  echo "Nothing differs from ${1:-main}."
  exit
fi

targets=(lint)
native_tests='~[slow]'
browser_tests=()
lint_paths=()

# A folder of the page, such as src/ui/edit, is tried by the browser test of the same name, and
# any other by the main job.
test_in_browser() {
  local folder file
  IFS=/ read -r _ _ folder _ <<<"$1"
  file=tests/browser/${folder%.test.js}.test.js
  [[ -f $file ]] || file=tests/browser/main_job.test.js
  browser_tests+=("$file")
  targets+=(test-browser)
}

for file in "${changed[@]}"; do
  # Names with spaces or quotes would not survive make. No source file has one.
  [[ $file =~ ^[[:alnum:]_./-]+$ ]] && lint_paths+=("$file")
  case $file in
    src/ui/* | src/render/* | src/platform/* | src/page_exports.cpp | web/* | shaders/* | \
      tests/browser/* | scripts/bundle.py | scripts/embed.py) test_in_browser "$file" ;;
    src/app/*) targets+=(test-native) && test_in_browser "$file" ;;
    tests/fuzz/*) targets+=(test-fuzz) ;;
    tests/package/* | cmake/package.cmake) targets+=(test-package) ;;
    tests/bench/*) ;;
    tests/tooling/* | scripts/* | emsdk-setup.sh | Dockerfile | .ci/*) targets+=(test-tooling) ;;
    Makefile | CMake* | cmake/* | versions.txt) targets+=(test-tooling test-native page) ;;
    tests/*_test.cpp) targets+=(test-native) && native_tests+=",[#$(basename "$file" .cpp)]" ;;
    src/* | tests/* | docs/*.md) targets+=(test-native) ;;
  esac
done

once() { printf '%s\n' "$@" | sort -u | xargs; }
read -ra targets < <(once "${targets[@]}")
echo "Making ${targets[*]}${browser_tests:+ ($(once "${browser_tests[@]}"))}"
exec scripts/together.sh QUICK=ON "NATIVE_TESTS=--filenames-as-tags '$native_tests'" \
  "BROWSER_TESTS=$(once "${browser_tests[@]}")" "LINT_PATHS=${lint_paths[*]}" "${targets[@]}"
