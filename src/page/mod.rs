//! The web page.
//!
//! - `form` is what the user typed, as plain data. It is the only part that builds without a browser.
//! - `platform` wraps the browser's services.
//! - `state` holds the Leptos signals.
//! - `wiring` connects the state to the browser's services.
//! - `components` show the state.
//! - `start` is the entry point that puts these together.

pub mod form;

#[cfg(all(target_arch = "wasm32", feature = "ui"))]
pub mod components;
#[cfg(all(target_arch = "wasm32", feature = "ui"))]
mod platform;
#[cfg(all(target_arch = "wasm32", feature = "ui"))]
mod start;
#[cfg(all(target_arch = "wasm32", feature = "ui"))]
pub mod state;
#[cfg(all(target_arch = "wasm32", feature = "ui"))]
mod wiring;
