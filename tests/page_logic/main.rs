//! The page's logic, without a browser.
#![cfg(not(target_arch = "wasm32"))]
#![cfg(test)]

mod acceptances;
mod charts;
mod form;
mod kept;
mod map;
mod ships;
#[path = "../support/mod.rs"]
mod support;
mod trust;
