//! Readers of track and pattern files, and writers of results. Only the writers are built without the `readers` feature.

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
