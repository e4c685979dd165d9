//! Finds typed official distances that could let a ship pass, although our own shoreline puts it in range.

use super::list::RestrictedAreas;
use super::nearby::NearbyCoasts;
use super::strip::{RangeStatus, SHORELINE_UNCERTAINTY_KM, SelectedCoasts};
use crate::coast::{CountryCode, DistanceSource};
use crate::scenario::OfficialDistance;

/// An official distance that is much longer than the distance to our shoreline, which may be in range.
#[derive(Clone, Copy, Debug)]
pub struct OverstatedDistance {
    pub state: CountryCode,
    /// The distance that the user typed.
    pub official_km: f64,
    /// The distance that we measure to the same State.
    pub our_km: f64,
}

impl OverstatedDistance {
    /// Returns those of the typed distances that are overstated.
    pub fn find_all(typed_distances: &[OfficialDistance], areas: &RestrictedAreas, nearby: &NearbyCoasts) -> Vec<Self> {
        typed_distances.iter().filter_map(|official| Self::detect(official, areas, nearby)).collect()
    }

    fn detect(official: &OfficialDistance, areas: &RestrictedAreas, nearby: &NearbyCoasts) -> Option<Self> {
        let state = official.state;
        let coasts = nearby.distances_to_state(state);
        let measured = coasts.iter().find(|coast| !coast.is_typed() && coast.basis != DistanceSource::Reef)?;
        let is_in_range = areas.strips().any(|(_, strip)| {
            let is_for_other_state = matches!(strip.coasts, SelectedCoasts::OfState(other) if other != state);
            !is_for_other_state && strip.range_status(measured.basis, measured.distance_km) != RangeStatus::Beyond
        });
        let is_much_longer = official.distance_km > measured.distance_km + SHORELINE_UNCERTAINTY_KM;
        if is_in_range && is_much_longer {
            return Some(Self { state, official_km: official.distance_km, our_km: measured.distance_km });
        }
        None
    }
}
