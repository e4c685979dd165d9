//! The coast, and voyages along it.
#![cfg(not(target_arch = "wasm32"))]
#![cfg(test)]

mod acceptances;
mod clear_water;
mod coast;
mod exports;
mod one_answer;
mod plans;
mod rule_sets;
#[path = "../support/mod.rs"]
mod support;
mod visits;
mod voyage;
mod zones;
