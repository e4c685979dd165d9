//! The JavaScript API.

pub mod converters;
#[cfg(feature = "api")]
pub mod engine;
pub mod values;
