//! Tests of the coast, and of the voyages, plans, zones and visits that depend on it.
#![cfg(not(target_arch = "wasm32"))]
#![cfg(test)]

mod acceptances;
mod coast;
mod exports;
mod nearest_allowed;
mod one_answer;
mod plans;
mod rule_sets;
#[path = "../support/mod.rs"]
mod support;
mod visits;
mod voyage;
mod zones;
