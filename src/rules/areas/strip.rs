//! The sea within a distance of some coasts.

use crate::base::units::ROUNDING;
use crate::coast::{CountryCode, DistanceSource, EXACT_FROM_KM};
use crate::rules::concern::{CoastalParty, ConcernTable};
use serde::Serialize;

/// Our shoreline is not the official low-water mark, which may lie this much farther out.
pub const CHART_DOUBT_KM: f64 = 5.0;

/// How a coast stands to the minimum distance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum RangeStatus {
    Within,
    /// Only an official chart can tell.
    TooCloseToCall,
    Beyond,
    /// An official distance counts instead.
    Replaced,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SelectedCoasts {
    Concerned(ConcernTable),
    OfState(CountryCode),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CoastalStrip {
    pub coasts: SelectedCoasts,
    pub limit_km: f64,
    /// Whether a ship at exactly that distance is inside. Item 4 frees a ship "beyond" its distance, whereas
    /// No. 5.457A and an agreed closest approach free it "at least" that far out.
    pub includes_limit: bool,
}

impl CoastalStrip {
    /// The sea that an agreed closest approach leaves out.
    pub fn closest_approach(state: CountryCode, limit_km: f64) -> Self {
        Self { coasts: SelectedCoasts::OfState(state), limit_km, includes_limit: false }
    }

    /// Whether the distance is measured from this coast.
    pub fn covers(&self, party: CoastalParty) -> bool {
        match &self.coasts {
            SelectedCoasts::Concerned(table) => table.concern(party).is_concerned,
            SelectedCoasts::OfState(state) => party.state == *state,
        }
    }

    pub fn concern_table(&self) -> Option<&ConcernTable> {
        match &self.coasts {
            SelectedCoasts::Concerned(table) => Some(table),
            SelectedCoasts::OfState(_) => None,
        }
    }

    /// Up to this distance from a coast, a ship cannot be shown to be outside the strip.
    pub fn reach_km(&self, basis: DistanceSource) -> f64 {
        let is_empty = self.limit_km == 0.0 && !self.includes_limit;
        if basis == DistanceSource::Official || is_empty {
            self.limit_km
        } else {
            (self.limit_km + CHART_DOUBT_KM).max(EXACT_FROM_KM)
        }
    }

    pub fn standing(&self, basis: DistanceSource, distance_km: f64) -> RangeStatus {
        let is_within = if self.includes_limit {
            distance_km <= self.limit_km + ROUNDING
        } else {
            distance_km < self.limit_km - ROUNDING
        };
        match basis {
            DistanceSource::Shoreline | DistanceSource::Official if is_within => RangeStatus::Within,
            DistanceSource::Official => RangeStatus::Beyond,
            // Some reef points are banks that never dry, so a reef in range is never certain.
            _ if distance_km <= self.reach_km(basis) => RangeStatus::TooCloseToCall,
            _ => RangeStatus::Beyond,
        }
    }
}
