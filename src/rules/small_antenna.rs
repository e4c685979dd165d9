//! No. 5.457A: a small C-band antenna is admitted, but must keep farther from the coast.

use super::limits::LimitInForce;
use crate::base::units::ROUNDING;
use crate::law::{LimitKind, SmallAntennaRule};
use crate::scenario::Scenario;

pub fn at_least(diameter_m: f64, minimum_m: f64) -> bool {
    diameter_m - minimum_m >= -ROUNDING
}

/// The longer distance, if the antenna meets this limit only by keeping it. One of unknown size is taken to need it.
pub fn longer_distance_km(limit: &LimitInForce, scenario: &Scenario) -> Option<f64> {
    let LimitKind::MinDiameter { metres, small_antennas } = limit.limit.kind else { return None };
    let Some(SmallAntennaRule::LongerDistance { min_diameter_m, distance_km }) = small_antennas else { return None };
    let is_admitted = |size_m| at_least(size_m, min_diameter_m) && !at_least(size_m, metres);
    let is_relied_on = scenario.use_5_457a && scenario.edition.has_relief && !limit.lacks_band;
    (is_relied_on && scenario.antenna.diameter_m.is_none_or(is_admitted)).then_some(distance_km)
}
