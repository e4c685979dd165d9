//! Tests of the readers of typed values, track files and antenna patterns.
#![cfg(not(target_arch = "wasm32"))]
#![cfg(test)]

mod encodings;
mod evidence;
mod hemispheres;
mod languages;
mod layouts;
mod never_panic;
mod patterns;
mod readings;
mod shapefiles;
mod ships;
#[path = "../support/mod.rs"]
mod support;
mod tracks;
mod typed;
