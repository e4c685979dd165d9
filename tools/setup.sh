#!/usr/bin/env bash
# Installs whatever the build and the tests need and lack. Safe to run again.
#   tools/setup.sh build   Rust for wasm32, trunk, wasm-bindgen, npm packages
#   tools/setup.sh test    all that, plus browsers and linters
#   tools/setup.sh fuzz    the build tools, plus cargo-fuzz
# Tools go to a cache outside the checkout, so that another clone reuses them.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/env.sh
source tools/env.sh

readonly TARGET=wasm32-unknown-unknown
readonly TRUNK_VERSION=0.21.14
readonly FUZZ_VERSION=0.13.2
mkdir -p "$ESV902_CACHE/bin"

say() { echo "setup: $*" >&2; }
have() { command -v "$1" >/dev/null; }

apt_install() {
  if ! have apt-get; then
    say "please install these with your package manager: $*"
    exit 1
  fi
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  say "installing Debian packages: $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

wasm_libdir() { rustc --print target-libdir --target "$TARGET"; }
have_wasm_std() { have rustc && compgen -G "$(wasm_libdir)/libstd-*.rlib" >/dev/null; }

# Debian's Rust comes with the standard library's source, so no download from rustup is needed.
use_debian_rust() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22 gcc libc6-dev
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt wasm-ld-22; do
    ln -sf "/usr/bin/$tool" "$ESV902_CACHE/bin/$tool"
  done
  hash -r
}

build_wasm_std() {
  say "building the standard library for $TARGET (about a minute)"
  local crate libdir
  crate=$(mktemp -d)
  libdir=$(wasm_libdir)
  cargo init --quiet --lib --vcs none --name empty "$crate"
  (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release --target "$TARGET" --target-dir target -Zbuild-std=std,panic_abort,test)
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" rm -rf "$libdir"
  "${as_root[@]}" mkdir -p "$libdir"
  find "$crate/target/$TARGET/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
    -exec "${as_root[@]}" cp -t "$libdir" {} +
  rm -rf "$crate"
  rustc -V >"$ESV902_CACHE/std-built-by"
}

ensure_rust() {
  if [ -e "$ESV902_CACHE/bin/rustc" ]; then
    if ! have_wasm_std || [ "$(cat "$ESV902_CACHE/std-built-by" 2>/dev/null)" != "$(rustc -V)" ]; then
      build_wasm_std
    fi
    return
  fi
  have_wasm_std && return
  if have rustup; then
    say "adding the $TARGET target with rustup"
    timeout 300 rustup target add "$TARGET" 2>/dev/null && return
    say "rustup could not download it; using Debian's Rust instead"
  fi
  use_debian_rust
  build_wasm_std
}

ensure_cargo_tool() {
  local program=$1 crate=$2 version=$3
  shift 3
  have "$program" && [[ "$("$program" --version)" == *" $version" ]] && return
  say "installing $crate $version (several minutes, once)"
  cargo install --quiet --force --debug --root "$ESV902_CACHE" --version "$version" "$@" "$crate"
}

ensure_npm_packages() {
  have npm || apt_install nodejs npm
  cmp -s package-lock.json node_modules/.installed-lock.json && return
  say "installing npm packages"
  npm ci --no-audit --no-fund --loglevel=error
  cp package-lock.json node_modules/.installed-lock.json
}

ensure_test_tools() {
  local missing=()
  have chromium || missing+=(chromium)
  have chromedriver || missing+=(chromium-driver)
  have firefox-esr || have firefox || missing+=(firefox-esr)
  have pdftotext || missing+=(poppler-utils)
  have shellcheck || missing+=(shellcheck)
  python3 -c 'import ensurepip' 2>/dev/null || missing+=(python3-venv)
  [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
  { cargo clippy --version && cargo fmt --version; } &>/dev/null || rustup component add clippy rustfmt
}

ensure_python_linters() {
  local venv=$ESV902_CACHE/python wanted=tools/coast/requirements-lint.txt
  cmp -s "$wanted" "$venv/installed.txt" && return
  say "installing the Python linters"
  python3 -m venv "$venv"
  "$venv/bin/pip" install --quiet --disable-pip-version-check --requirement "$wanted"
  ln -sf "$venv/bin/ruff" "$venv/bin/mypy" "$ESV902_CACHE/bin/"
  cp "$wanted" "$venv/installed.txt"
}

locked_version() { grep -A1 -x "name = \"$1\"" Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p'; }

ensure_rust
ensure_cargo_tool wasm-bindgen wasm-bindgen-cli "$(locked_version wasm-bindgen)"
ensure_cargo_tool trunk trunk "$TRUNK_VERSION" --locked
ensure_npm_packages
case "${1:-build}" in
  test)
    ensure_test_tools
    ensure_python_linters
    ;;
  fuzz) ensure_cargo_tool cargo-fuzz cargo-fuzz "$FUZZ_VERSION" ;;
esac
