//! Tests of the JavaScript API and the Leptos components, which run in a browser.
#![cfg(all(target_arch = "wasm32", feature = "api", feature = "ui"))]
#![cfg(test)]

mod api;
mod components;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

const DECLARED_SCENARIO: &str = include_str!("../fixtures/v1/declared.json");
const COAST: &[u8] = include_bytes!("../../data/coast.bin");
