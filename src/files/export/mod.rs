//! Results as files.

mod kml;
mod stretches;
pub mod visits;
mod zone;

pub use stretches::StretchExport;
