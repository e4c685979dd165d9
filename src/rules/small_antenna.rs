//! No. 5.457A: a small C-band antenna is admitted, but must keep farther from the coast.

use super::limits::LimitInForce;
use crate::base::units::ROUNDING_TOLERANCE;
use crate::law::{LimitKind, SmallAntennaRule};
use crate::scenario::Scenario;

/// Whether a diameter is at least the minimum, allowing for rounding errors.
pub fn meets_diameter(diameter_m: f64, minimum_m: f64) -> bool {
    diameter_m - minimum_m >= -ROUNDING_TOLERANCE
}

/// The longer distance from the coast that the ship must keep, if its antenna meets this limit only under No. 5.457A.
/// An antenna of unknown size is assumed to need the longer distance.
pub fn longer_distance_km(limit: &LimitInForce, scenario: &Scenario) -> Option<f64> {
    let LimitKind::MinDiameter { metres, small_antennas } = limit.limit.kind else { return None };
    let Some(SmallAntennaRule::LongerDistance { min_diameter_m, distance_km }) = small_antennas else { return None };
    if !scenario.use_5_457a || !scenario.edition.admits_small_c_band_antennas || limit.lacks_band {
        return None;
    }
    let needs_longer_distance = match scenario.antenna.diameter_m {
        Some(diameter_m) => meets_diameter(diameter_m, min_diameter_m) && !meets_diameter(diameter_m, metres),
        None => true,
    };
    needs_longer_distance.then_some(distance_km)
}
