//! Decides whether a ship is within a given distance of a coast, allowing for the error of our shoreline.

use crate::base::units::ROUNDING_TOLERANCE;
use crate::coast::{CountryCode, DistanceSource, MIN_RELIABLE_DISTANCE_KM};
use crate::rules::concern::{CoastalParty, ConcernTable};
use serde::Serialize;

/// Our shoreline is not the official low-water mark, which may lie this much farther out.
pub const SHORELINE_UNCERTAINTY_KM: f64 = 5.0;

/// Whether a coast is within the minimum distance of the ship. The variants are in order, the strictest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum RangeStatus {
    /// The coast is within the distance.
    Within,
    /// The coast may be within the distance. Only an official chart can tell.
    TooCloseToCall,
    /// The coast is beyond the distance.
    Beyond,
    /// This distance is not used, because the scenario gives an official distance to the same State.
    Replaced,
}

/// The coasts that a strip is measured from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SelectedCoasts {
    /// The coasts of every State that is concerned by the station's frequencies.
    Concerned(ConcernTable),
    /// All the coasts of one State, including those of its territories.
    OfState(CountryCode),
}

/// The sea within a distance of some coasts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CoastalStrip {
    pub coasts: SelectedCoasts,
    /// The width of the strip.
    pub limit_km: f64,
    /// Whether a ship at exactly that distance is inside. Item 4 frees a ship "beyond" its distance, whereas
    /// No. 5.457A and an agreed closest approach free it "at least" that far out.
    pub includes_limit: bool,
}

impl CoastalStrip {
    /// The strip that a ship must stay out of under an agreed closest approach.
    pub fn closest_approach(state: CountryCode, limit_km: f64) -> Self {
        Self { coasts: SelectedCoasts::OfState(state), limit_km, includes_limit: false }
    }

    /// Whether the strip is measured from the coast of this party.
    pub fn covers(&self, party: CoastalParty) -> bool {
        match &self.coasts {
            SelectedCoasts::Concerned(table) => table.concern(party).is_concerned,
            SelectedCoasts::OfState(state) => party.state == *state,
        }
    }

    /// The table that selects the coasts. Returns `None` for a strip along the coasts of one State.
    pub fn concern_table(&self) -> Option<&ConcernTable> {
        match &self.coasts {
            SelectedCoasts::Concerned(table) => Some(table),
            SelectedCoasts::OfState(_) => None,
        }
    }

    /// The distance from a coast up to which a ship cannot be shown to be outside the strip. It is the width of the
    /// strip plus the possible error of the source.
    pub fn reach_km(&self, source: DistanceSource) -> f64 {
        let is_empty = self.limit_km == 0.0 && !self.includes_limit;
        if source == DistanceSource::Official || is_empty {
            self.limit_km
        } else {
            (self.limit_km + SHORELINE_UNCERTAINTY_KM).max(MIN_RELIABLE_DISTANCE_KM)
        }
    }

    /// Whether a ship at this distance from a coast is inside the strip.
    pub fn range_status(&self, source: DistanceSource, distance_km: f64) -> RangeStatus {
        let is_within = if self.includes_limit {
            distance_km <= self.limit_km + ROUNDING_TOLERANCE
        } else {
            distance_km < self.limit_km - ROUNDING_TOLERANCE
        };
        match source {
            DistanceSource::Shoreline | DistanceSource::Official if is_within => RangeStatus::Within,
            DistanceSource::Official => RangeStatus::Beyond,
            // Some reef points are banks that never dry, so a reef in range is never certain.
            _ if distance_km <= self.reach_km(source) => RangeStatus::TooCloseToCall,
            _ => RangeStatus::Beyond,
        }
    }
}
