//! The plausible range of each number in the input.
//!
//! These ranges catch a wrong unit or sign. They are not legal limits, which are in the `law` module.

use crate::antenna::{BACK_DEG, ZENITH_DEG};
use crate::base::units::LatLon;

/// The values that an input number may have, with both ends included.
#[derive(Clone, Copy, Debug)]
pub struct ValidRange {
    pub min: f64,
    pub max: f64,
    /// The unit that is shown in the message about a value outside the range.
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

/// The antenna's diameter. The maximum stops "60", meant as centimetres, from passing as a 60 m dish.
pub const DIAMETER: ValidRange = ValidRange::new(0.01, 30.0, "m");
pub const TRACKING_ERROR: ValidRange = ValidRange::new(0.0, ZENITH_DEG, "°");
/// A frequency of a zone in an administration's conditions. The minimum catches a frequency that was typed in GHz,
/// with which the zone would apply to no carrier.
pub const ZONE_FREQUENCY: ValidRange = ValidRange::new(100.0, 1e6, "MHz");
pub const FREQUENCY: ValidRange = ValidRange::new(0.001, 1e6, "MHz");
pub const BANDWIDTH: ValidRange = ValidRange::new(0.001, 1e7, "kHz");
pub const SYMBOL_RATE: ValidRange = ValidRange::new(0.001, 5e6, "ksym/s");
pub const ROLL_OFF: ValidRange = ValidRange::new(0.0, 1.0, "");
/// Any level in dB. The minimum stops "-999", which loggers write for a missing value, from passing as a very low
/// level.
pub const LEVEL: ValidRange = ValidRange::new(-300.0, 300.0, "dB");
pub const GAIN: ValidRange = ValidRange::new(0.0, 100.0, "dBi");
pub const LINE_LOSS: ValidRange = ValidRange::new(0.0, 30.0, "dB");
pub const MARGIN: ValidRange = ValidRange::new(0.0, 100.0, "dB");
/// An angle of a cut or a table. Its angles may run from -180° to 180°, or from 0° to 360°.
pub const OFF_AXIS_ANGLE: ValidRange = ValidRange::new(-BACK_DEG, 2.0 * BACK_DEG, "°");
pub const ELEVATION: ValidRange = ValidRange::new(-ZENITH_DEG, ZENITH_DEG, "°");
pub const LATITUDE: ValidRange = ValidRange::new(-LatLon::MAX_LAT_DEG, LatLon::MAX_LAT_DEG, "°");
pub const LONGITUDE: ValidRange = ValidRange::new(-LatLon::MAX_LON_DEG, LatLon::MAX_LON_DEG, "°");
pub const DISTANCE: ValidRange = ValidRange::new(0.0, 20_000.0, "km");
/// The accuracy of a receiver's fix.
pub const ACCURACY: ValidRange = ValidRange::new(0.0, 1e8, "m");
/// The age of a receiver's fix.
pub const AGE: ValidRange = ValidRange::new(0.0, 1e12, "s");
