SHELL := bash
.SHELLFLAGS := -euo pipefail -c
.NOTPARALLEL:
.PHONY: run dev build page engine test lint test-native test-release test-wasm test-js bench fuzz
.PHONY: native-tools run-tools build-tools test-tools bench-tools

# Each recipe finds the tools that tools/setup.sh installed.
ENV := source tools/env.sh &&
WASM := --locked --target wasm32-unknown-unknown --all-features

run: run-tools
	$(ENV) node tools/build/quick.mjs
	node tools/serve.mjs "$${CARGO_TARGET_DIR:-target}/quick-site"

dev: build-tools
	$(ENV) trunk serve --config Trunk.dev.toml

build: page engine

page engine: build-tools
	$(ENV) node tools/build/$@.mjs

test: lint test-native test-release test-wasm test-js

lint: test-tools
	$(ENV) cargo fmt --all --check && rustfmt --check fuzz/targets/*.rs
	$(ENV) cargo clippy --locked --features cli --all-targets -- -D warnings
	$(ENV) for features in "" readers; do cargo clippy --locked --no-default-features --features "$$features" -- -D warnings; done
	$(ENV) RUSTDOCFLAGS="-D warnings" cargo doc --locked --no-deps
	$(ENV) cargo clippy $(WASM) --all-targets -- -D warnings
	$(ENV) prettier --log-level warn --check . && eslint --max-warnings 0 . && stylelint 'style/*.css'
	$(ENV) tsc -p . && tsc -p web && tsc -p web/worker
	$(ENV) shellcheck -x .ci/run tools/*.sh tools/coast/*.sh
	$(ENV) ruff format --check tools benches && ruff check tools benches && mypy

test-native: native-tools
	$(ENV) cargo test --locked --features cli

# What happens on a panic, or when memory runs out, depends on the profile.
test-release: native-tools
	$(ENV) cargo build --locked --release --features cli
	$(ENV) ESV902_PROGRAM="$${CARGO_TARGET_DIR:-target}/release/esv902" cargo test --locked --features cli --test command_line

test-wasm: test-tools
	$(ENV) tools/test-wasm.sh $(WASM)

test-js: test-tools build
	$(ENV) node --test --test-concurrency=1 --test-reporter=spec tests/js/*.test.mjs

bench: bench-tools build
	$(ENV) node benches/coast.mjs
	for fixes in 10000 100000 1000000; do node benches/voyage.mjs $$fixes; done
	node benches/advice.mjs
	node benches/page.mjs
	$(ENV) cargo build --locked --release --features cli
	$(ENV) "$$ESV902_CACHE/python/bin/python" benches/watch.py "$${CARGO_TARGET_DIR:-target}/release/esv902"

fuzz:
	tools/fuzz.sh

native-tools run-tools build-tools test-tools bench-tools:
	tools/setup.sh $(@:-tools=)
