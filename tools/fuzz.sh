#!/usr/bin/env bash
# Fuzzes the named targets, or all, for SECONDS_EACH seconds each. The test fixtures are the seeds.
set -euo pipefail
cd "$(dirname "$0")/.."
tools/setup.sh fuzz
# shellcheck source=tools/env.sh
source tools/env.sh

declare -A seeds=([numbers]=typed [coordinates]=typed [links]=v1 [scenarios]=v1 [patterns]=patterns [tracks]=tracks)
[ $# -gt 0 ] || set -- "${!seeds[@]}"
for target in "$@"; do
  mkdir -p "fuzz/corpus/$target"
  if [ "${seeds[$target]}" = typed ]; then
    split --lines=1 fuzz/typed.txt "fuzz/corpus/$target/seed-"
  else
    cp tests/fixtures/"${seeds[$target]}"/* "fuzz/corpus/$target"
  fi
  # The crate has no unsafe code, so a sanitizer would only slow it down. Overflow checks are on.
  RUSTC_BOOTSTRAP=1 cargo fuzz run --sanitizer none "$target" -- -max_total_time="${SECONDS_EACH:-180}" -timeout=10 -verbosity=0 -print_final_stats=1
done
