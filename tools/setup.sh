#!/usr/bin/env bash
# Installs whatever the build and the tests need and lack. Safe to run again.
#   tools/setup.sh native  Rust, and nothing for wasm
#   tools/setup.sh run     Node, Rust for wasm32 and wasm-bindgen
#   tools/setup.sh build   all that, plus Trunk and the npm packages
#   tools/setup.sh test    all that, plus browsers and linters
#   tools/setup.sh bench   all that, plus DuckDB to compare with
#   tools/setup.sh fuzz    Rust and cargo-fuzz
# Tools go to a cache outside the checkout, so that another clone reuses them.
# All but the Debian route keeps to bash 3.2 and the commands that macOS has.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=tools/env.sh
source tools/env.sh

readonly TARGET=wasm32-unknown-unknown
readonly TRUNK_VERSION=0.21.14
readonly FUZZ_VERSION=0.13.2
readonly LEAST_NODE=20
mkdir -p "$ESV902_CACHE/bin"

say() { echo "setup: $*" >&2; }
have() { command -v "$1" >/dev/null; }

fail() {
  say "$*"
  exit 1
}

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

apt_install() {
  have apt-get || fail "Install these with your package manager, and run the command again: $*"
  say "installing Debian packages: $*"
  { as_root apt-get update -qq &&
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null; } ||
    fail "Debian's packages could not be installed: check the network, or install them yourself: $*"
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
    cargo build --quiet --release --target "$TARGET" --target-dir target -Zbuild-std=std,panic_abort,test) ||
    fail "The standard library for $TARGET did not build: install Rust with rustup, and run the command again."
  as_root rm -rf "$libdir"
  as_root mkdir -p "$libdir"
  as_root find "$crate/target/$TARGET/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
    -exec cp -t "$libdir" {} +
  rm -rf "$crate"
  rustc -V >"$ESV902_CACHE/std-built-by"
}

ensure_native_rust() {
  have cc || apt_install gcc libc6-dev
  have cargo && return
  have apt-get || fail "Rust is missing: install it from https://rustup.rs, and run the command again."
  use_debian_rust
}

ensure_wasm_rust() {
  if [ -e "$ESV902_CACHE/bin/rustc" ]; then
    if ! have_wasm_std || [ "$(cat "$ESV902_CACHE/std-built-by" 2>/dev/null)" != "$(rustc -V)" ]; then
      build_wasm_std
    fi
    return
  fi
  have_wasm_std && return
  if have rustup; then
    say "adding the $TARGET target with rustup"
    rustup target add "$TARGET" && return
    have apt-get || fail "rustup could not add $TARGET: check the network, and run the command again."
    say "rustup could not download it; using Debian's Rust instead"
  fi
  have apt-get || fail "Rust is missing: install it from https://rustup.rs, and run the command again."
  use_debian_rust
  build_wasm_std
}

# Arguments after the third go to `cargo install`. The tools are built without optimisation or debug information, which
# is quickest, and in one folder, so that a dependency that they have in common is compiled once.
ensure_cargo_tool() {
  local program=$1 crate=$2 version=$3
  shift 3
  have "$program" && [[ "$("$program" --version)" == *" $version" ]] && return
  have cc || apt_install gcc libc6-dev
  say "installing $crate $version (a few minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --force --debug --root "$ESV902_CACHE" \
    --target-dir "$ESV902_CACHE/build" --version "$version" "$@" "$crate" ||
    fail "$crate could not be installed: check the network, run 'rustup update', and run the command again."
}

ensure_wasm_bindgen() {
  ensure_cargo_tool wasm-bindgen wasm-bindgen-cli "$(locked_version wasm-bindgen)"
}

# Trunk's default features are TLS and a check for updates. It downloads nothing here, so it needs neither.
ensure_trunk() {
  ensure_cargo_tool trunk trunk "$TRUNK_VERSION" --locked --no-default-features
}

# Trunk runs cargo offline, and asks it about the crates of every platform.
ensure_crates() {
  cargo fetch --locked --offline --quiet 2>/dev/null && return
  say "downloading crates"
  cargo fetch --locked --quiet || fail "The crates could not be downloaded: check the network, and run the command again."
}

ensure_node() {
  have npm || apt_install nodejs npm
  [ "$(node -p 'parseInt(process.versions.node)')" -ge "$LEAST_NODE" ] ||
    fail "Node $(node --version) is too old: install Node $LEAST_NODE or later, and run the command again."
}

ensure_npm_packages() {
  cmp -s package-lock.json node_modules/.installed-lock.json && return
  say "installing npm packages"
  npm ci --no-audit --no-fund --loglevel=error ||
    fail "The npm packages could not be installed: check the network, and run the command again."
  cp package-lock.json node_modules/.installed-lock.json
}

ensure_test_tools() {
  local missing=()
  have chromium || have google-chrome || missing+=(chromium)
  have chromedriver || missing+=(chromium-driver)
  have firefox-esr || have firefox || missing+=(firefox-esr)
  have pdftotext || missing+=(poppler-utils)
  have shellcheck || missing+=(shellcheck)
  python3 -c 'import ensurepip' 2>/dev/null || missing+=(python3-venv)
  [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
  { cargo clippy --version && cargo fmt --version; } &>/dev/null || rustup component add clippy rustfmt ||
    fail "clippy and rustfmt could not be added: install them for your Rust, and run the command again."
}

ensure_python_linters() {
  local venv=$ESV902_CACHE/python wanted=tools/coast/requirements-lint.txt
  cmp -s "$wanted" "$venv/installed.txt" && return
  say "installing the Python linters"
  { python3 -m venv "$venv" && "$venv/bin/pip" install --quiet --disable-pip-version-check --requirement "$wanted"; } ||
    fail "The Python linters could not be installed: check the network and Python 3.11, and run the command again."
  ln -sf "$venv/bin/ruff" "$venv/bin/mypy" "$ESV902_CACHE/bin/"
  cp "$wanted" "$venv/installed.txt"
}

locked_version() { grep -A1 -x "name = \"$1\"" Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p'; }

# What can fail at once comes before what takes minutes.
ensure_run_tools() {
  ensure_node
  ensure_wasm_rust
  ensure_crates
  ensure_wasm_bindgen
}

ensure_build_tools() {
  ensure_run_tools
  ensure_trunk
  ensure_npm_packages
}

ensure_all_test_tools() {
  ensure_build_tools
  ensure_test_tools
  ensure_python_linters
}

case "${1:-build}" in
  native) ensure_native_rust ;;
  run) ensure_run_tools ;;
  build) ensure_build_tools ;;
  test) ensure_all_test_tools ;;
  bench)
    ensure_all_test_tools
    "$ESV902_CACHE/python/bin/pip" install --quiet --disable-pip-version-check --requirement benches/requirements.txt
    ;;
  fuzz)
    ensure_native_rust
    ensure_cargo_tool cargo-fuzz cargo-fuzz "$FUZZ_VERSION"
    ;;
  *) fail "There is no set-up named '$1'. The top of tools/setup.sh lists them." ;;
esac
