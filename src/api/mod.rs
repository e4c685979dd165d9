//! The boundary with JavaScript: the engine that programs call, and the parts of it that the page uses too.

pub mod converters;
#[cfg(feature = "api")]
pub mod engine;
pub mod values;
