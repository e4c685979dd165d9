//! Tests of the page's logic, which run without a browser.
#![cfg(not(target_arch = "wasm32"))]
#![cfg(test)]

mod acceptances;
mod charts;
mod form;
mod kept;
mod map;
mod provenance;
mod ships;
#[path = "../support/mod.rs"]
mod support;
