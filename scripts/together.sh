#!/usr/bin/env bash
# Makes targets side by side, and names those that failed: together.sh [VARIABLE=value...] TARGET...
# Each part's output is printed in one piece when it ends, and a failure does not stop the others.
set -euo pipefail
cd "$(dirname "$0")/.."

log=$(mktemp)
trap 'rm "$log"' EXIT
if make --jobs --keep-going --output-sync=target --no-print-directory "$@" 2>&1 | tee "$log"; then
  echo "All parts passed in $SECONDS s."
else
  echo "After $SECONDS s, these parts had failed, and any that need them did not run:"
  grep -E '^make(\[[0-9]+\])?: \*\*\*' "$log"
  exit 1
fi
