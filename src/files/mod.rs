//! Reads track and pattern files, and writes results as files.
//!
//! Without the `readers` feature, only the writers in `export` are built.

pub mod export;

#[cfg(feature = "readers")]
pub mod archive;
#[cfg(feature = "readers")]
mod context;
#[cfg(feature = "readers")]
pub mod converters;
#[cfg(feature = "readers")]
pub mod kind;
#[cfg(feature = "readers")]
pub mod lines;
#[cfg(feature = "readers")]
mod options;
#[cfg(feature = "readers")]
pub mod patterns;
#[cfg(feature = "readers")]
pub mod table;
#[cfg(feature = "readers")]
pub mod text;
#[cfg(feature = "readers")]
pub mod tracks;

#[cfg(feature = "readers")]
pub use context::{ReadAttempt, ReadContext};
#[cfg(feature = "readers")]
pub use options::ReadOptions;
