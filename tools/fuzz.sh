#!/usr/bin/env bash
# Fuzzes the named targets, or all, for SECONDS_EACH seconds each. The test fixtures are the seeds.
set -euo pipefail
cd "$(dirname "$0")/.."
tools/setup.sh fuzz
# shellcheck source=tools/env.sh
source tools/env.sh

[ $# -gt 0 ] || set -- numbers coordinates links scenarios patterns tracks shapefiles
for target in "$@"; do
  mkdir -p "fuzz/corpus/$target"
  case $target in
    numbers | coordinates) split -l 1 fuzz/typed.txt "fuzz/corpus/$target/seed-" ;;
    links | scenarios) cp tests/fixtures/v1/* "fuzz/corpus/$target" ;;
    shapefiles) python3 -m zipfile -e tests/fixtures/layouts/shapefile.zip "fuzz/corpus/$target" ;;
    *) cp tests/fixtures/"$target"/* tests/fixtures/layouts/* "fuzz/corpus/$target" ;;
  esac
  # The crate has no unsafe code, so a sanitizer would only slow it down. Overflow checks are on.
  RUSTC_BOOTSTRAP=1 cargo fuzz run --sanitizer none "$target" -- -max_total_time="${SECONDS_EACH:-180}" -timeout=10 -verbosity=0 -print_final_stats=1
done
