//! Antenna patterns, and the angles at which a ship sees a satellite.

mod curve;
mod look_angles;
mod reference;

pub use curve::{AngleRange, Curve, CurvePoint, Cut, CutSide, LevelTable, OrientedCut, Plane};
pub use look_angles::{LookAngles, elevation_sine, ground_range_km, satellite_look_angles};
pub use reference::{ReferencePattern, SideLobeEnvelope, aperture_gain, typical_gain};

/// The off-axis angle of the direction opposite to the main lobe.
pub const BACK_DEG: f64 = 180.0;
/// The elevation of the point straight overhead.
pub const ZENITH_DEG: f64 = 90.0;

/// The most rows that a table of levels may have.
pub const MAX_ROWS: usize = 2_000_000;
/// The most cuts that a measured pattern may have.
pub const MAX_CUTS: usize = 1000;

/// The lowest plausible peak gain of a dish. Levels that peak below this are relative to the peak, and not in dBi.
pub const MIN_PEAK_GAIN_DBI: f64 = 10.0;
