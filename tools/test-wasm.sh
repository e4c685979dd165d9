#!/usr/bin/env bash
# Runs the wasm-bindgen tests in Chromium. Arguments go to cargo.
set -euo pipefail
flags='"--headless", "--disable-gpu", "--disable-background-networking"'
# Chromium does not start as root with its sandbox on.
[ "$(id -u)" != 0 ] || flags+=', "--no-sandbox"'
settings=$(mktemp)
trap 'rm -f "$settings"' EXIT
echo "{ \"goog:chromeOptions\": { \"args\": [$flags] } }" >"$settings"
CHROMEDRIVER=$(command -v chromedriver) WASM_BINDGEN_TEST_WEBDRIVER_JSON=$settings WASM_BINDGEN_TEST_TIMEOUT=120 \
  cargo test "$@" --test wasm
