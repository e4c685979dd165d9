//! Writes results as CSV, GeoJSON and KML files.

mod kml;
mod stretches;
pub mod visits;
mod zone;

pub use stretches::StretchExport;
