//! The JavaScript API and the components, in a browser.
#![cfg(all(target_arch = "wasm32", feature = "api", feature = "ui"))]
#![cfg(test)]

mod api;
mod components;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

const DECLARED: &str = include_str!("../fixtures/v1/declared.json");
const COAST: &[u8] = include_bytes!("../../data/coast.bin");
