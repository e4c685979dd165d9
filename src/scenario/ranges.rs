//! What a number may be at all. These catch slips of unit or sign; the legal limits are in `law`.

use crate::antenna::{BACK_DEG, ZENITH_DEG};
use crate::base::units::LatLon;

#[derive(Clone, Copy, Debug)]
pub struct ValidRange {
    pub min: f64,
    pub max: f64,
    pub unit: &'static str,
}

impl ValidRange {
    const fn new(min: f64, max: f64, unit: &'static str) -> Self {
        Self { min, max, unit }
    }

    pub fn contains(self, value: f64) -> bool {
        (self.min..=self.max).contains(&value)
    }
}

/// The top stops "60", meant as centimetres, from passing as a 60 m dish.
pub const DIAMETER: ValidRange = ValidRange::new(0.01, 30.0, "m");
pub const TRACKING_ERROR: ValidRange = ValidRange::new(0.0, ZENITH_DEG, "°");
/// A zone on frequencies typed in GHz would hold for no carrier.
pub const ZONE_FREQUENCY: ValidRange = ValidRange::new(100.0, 1e6, "MHz");
pub const FREQUENCY: ValidRange = ValidRange::new(0.001, 1e6, "MHz");
pub const BANDWIDTH: ValidRange = ValidRange::new(0.001, 1e7, "kHz");
pub const SYMBOL_RATE: ValidRange = ValidRange::new(0.001, 5e6, "ksym/s");
pub const ROLL_OFF: ValidRange = ValidRange::new(0.0, 1.0, "");
/// The bottom stops "-999", a logger's word for no reading, from passing as a very low level.
pub const LEVEL: ValidRange = ValidRange::new(-300.0, 300.0, "dB");
pub const GAIN: ValidRange = ValidRange::new(0.0, 100.0, "dBi");
pub const LINE_LOSS: ValidRange = ValidRange::new(0.0, 30.0, "dB");
pub const MARGIN: ValidRange = ValidRange::new(0.0, 100.0, "dB");
pub const OFF_AXIS_ANGLE: ValidRange = ValidRange::new(-BACK_DEG, 2.0 * BACK_DEG, "°");
pub const ELEVATION: ValidRange = ValidRange::new(-ZENITH_DEG, ZENITH_DEG, "°");
pub const LATITUDE: ValidRange = ValidRange::new(-LatLon::MAX_LAT_DEG, LatLon::MAX_LAT_DEG, "°");
pub const LONGITUDE: ValidRange = ValidRange::new(-LatLon::MAX_LON_DEG, LatLon::MAX_LON_DEG, "°");
pub const DISTANCE: ValidRange = ValidRange::new(0.0, 20_000.0, "km");
pub const ACCURACY: ValidRange = ValidRange::new(0.0, 1e8, "m");
pub const AGE: ValidRange = ValidRange::new(0.0, 1e12, "s");
