//! Finds typed distances that would free a ship which our own coast has in range.

use super::list::RestrictedAreas;
use super::nearby::NearbyCoasts;
use super::strip::{CHART_DOUBT_KM, RangeStatus, SelectedCoasts};
use crate::coast::{CountryCode, DistanceSource};
use crate::scenario::OfficialDistance;

/// An official distance much longer than ours, to a coast that we have in range.
#[derive(Clone, Copy, Debug)]
pub struct OverstatedDistance {
    pub state: CountryCode,
    pub official_km: f64,
    pub our_km: f64,
}

impl OverstatedDistance {
    pub fn find(typed: &[OfficialDistance], areas: &RestrictedAreas, nearby: &NearbyCoasts) -> Vec<Self> {
        typed.iter().filter_map(|official| Self::of(official, areas, nearby)).collect()
    }

    fn of(official: &OfficialDistance, areas: &RestrictedAreas, nearby: &NearbyCoasts) -> Option<Self> {
        let state = official.state;
        let coasts = nearby.of_state(state);
        let ours = coasts.iter().find(|row| row.nearest.is_some() && row.basis != DistanceSource::Reef)?;
        let is_in_range = areas.strips().any(|(_, strip)| {
            let is_another_states = matches!(strip.coasts, SelectedCoasts::OfState(other) if other != state);
            !is_another_states && strip.standing(ours.basis, ours.distance_km) != RangeStatus::Beyond
        });
        let is_much_longer = official.distance_km > ours.distance_km + CHART_DOUBT_KM;
        (is_in_range && is_much_longer).then_some(Self {
            state,
            official_km: official.distance_km,
            our_km: ours.distance_km,
        })
    }
}
