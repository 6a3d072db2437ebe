#!/usr/bin/env bash
# Runs every linter and the type checker.
set -euo pipefail
cd "$(dirname "$0")/.."

project_files() { git ls-files -z --cached --others --exclude-standard "$@"; }

echo "clang-format"
project_files '*.cpp' '*.hpp' | xargs -0 clang-format-19 --dry-run --Werror
echo "shellcheck"
project_files '*.sh' .ci/run | xargs -0 shellcheck --external-sources
echo "eslint"
npx eslint --max-warnings 0 .
echo "tsc"
npx tsc --project web
echo "clang-tidy"
python3 scripts/tidy.py
