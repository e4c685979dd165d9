//! Antenna patterns and look angles.

mod curve;
mod look_angles;
mod reference;

pub use curve::{Curve, Cut, CutSide, LevelTable, Plane};
pub use look_angles::{LookAngles, elevation_sine, ground_range_km, look_at};
pub use reference::{ReferencePattern, SideLobeEnvelope, aperture_gain, typical_gain};

/// The direction opposite to the main lobe.
pub const BACK_DEG: f64 = 180.0;
pub const ZENITH_DEG: f64 = 90.0;

pub const MAX_ROWS: usize = 2_000_000;
pub const MAX_CUTS: usize = 1000;

/// No dish has so little gain anywhere near its axis: such levels are relative to a peak.
pub const LEAST_PEAK_DBI: f64 = 10.0;
