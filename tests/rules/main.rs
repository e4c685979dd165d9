//! Tests of the rules, one file for each group of clauses. The limits are copied from the Resolution, and not taken
//! from the library, so that a wrong limit in the library fails a test.
#![cfg(not(target_arch = "wasm32"))]
#![cfg(test)]

mod agreements;
mod assumptions;
mod band;
mod carriers;
mod computed;
mod conditions;
mod declarations;
mod distance;
mod doubts;
mod equipment;
mod horizon;
mod input;
mod languages;
mod measured;
mod notes;
mod off_axis;
mod properties;
mod reference;
#[path = "../support/mod.rs"]
mod support;
mod wording;
