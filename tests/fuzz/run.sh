#!/bin/sh
# Runs libFuzzer targets from their seeds, one after another.
# Usage: tests/fuzz/run.sh LIBFUZZER_FLAG [TARGET...], as in: tests/fuzz/run.sh -runs=1000 table
set -eu
limit=$1
shift
built=build/sanitize/tests/fuzz
[ $# -gt 0 ] || for seeds in tests/fuzz/seeds/*; do set -- "$@" "${seeds##*/}"; done
for target in "$@"; do
  corpus=$built/corpus/$target
  log=$built/$target.log
  rm -rf "$corpus"
  mkdir -p "$corpus"
  if ! "$built/${target}_fuzz" "$limit" -seed=1 -max_len=1024 -timeout=30 -dict=tests/fuzz/words.dict \
    -artifact_prefix="$built/" "$corpus" "tests/fuzz/seeds/$target" >"$log" 2>&1; then
    tail -n 40 "$log"
    exit 1
  fi
  echo "$target: $(tail -n 1 "$log")"
done
