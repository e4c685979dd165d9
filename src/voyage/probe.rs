//! Judges one point of a voyage, and tells how far the ship can go before anything could change.

use super::minimums::Minimums;
use super::stretch::StretchStatus;
use crate::base::time::Period;
use crate::base::units::LatLon;
use crate::coast::{Coast, CountryCode};
use crate::law::TERRITORIAL_SEA_KM;
use crate::rules::areas::LISTED_WITHIN_KM;
use crate::rules::concern::SubBands;
use crate::rules::pointing::HorizonLimit;
use crate::rules::{FindingId, Outcome, Place, Situation, Station, Verdict, provisions};

/// Allows for chords, and for edges that are indexed as chords.
const RADIUS_SAFETY: f64 = 0.99;

#[derive(Clone, Debug)]
pub struct Probe {
    pub status: StretchStatus,
    pub position: LatLon,
    pub when: Option<Period>,
    /// The status is the same everywhere within this distance, at the same time.
    pub valid_radius_km: f64,
    /// For each State whose agreement is or may be needed, the sub-bands in which that is so.
    pub to_settle: Vec<(CountryCode, SubBands)>,
    /// The States in whose territorial sea it is.
    pub inshore: Vec<CountryCode>,
    /// The limits toward the horizon that apply at this place only.
    pub local_limits: Vec<HorizonLimit>,
}

pub struct Prober<'a> {
    station: &'a Station<'a>,
    coast: &'a Coast,
    /// Of the findings that are the same everywhere.
    steady: Vec<(FindingId, Outcome)>,
    minimums: Minimums,
}

impl<'a> Prober<'a> {
    pub fn new(station: &'a Station<'a>, coast: &'a Coast) -> Self {
        let steady =
            provisions::steady_rulings(station).iter().map(|ruling| (ruling.requirement.id, ruling.outcome)).collect();
        Self { station, coast, steady, minimums: Minimums::new(station) }
    }

    pub fn probe(&self, position: LatLon, when: Option<Period>) -> Probe {
        let situation = Situation::new(self.station, &Place::at(position, when), self.coast);
        let status = self.status(&situation);
        let unsettled = status.agreements_needed.iter().chain(&status.check_chart);
        Probe {
            position,
            when,
            valid_radius_km: RADIUS_SAFETY
                * self.minimums.valid_radius_km(&position.into(), self.valid_radius_km(&situation)),
            to_settle: unsettled.map(|&state| (state, situation.sub_bands_to_settle(|other| other == state))).collect(),
            inshore: situation.nearby.inshore(),
            local_limits: situation.local_horizon_limits(),
            status,
        }
    }

    fn status(&self, situation: &Situation) -> StretchStatus {
        let mut faults = self.steady.clone();
        faults.extend(provisions::position_outcomes(situation).iter().map(|each| (each.finding, each.outcome)));
        let verdict = Verdict::of(faults.iter().map(|(_, outcome)| *outcome));
        faults.retain(|(_, outcome)| *outcome < Outcome::Pass);
        faults.sort_by_key(|(_, outcome)| *outcome);
        StretchStatus {
            verdict,
            reasons: faults.iter().map(|(id, _)| id.0).collect(),
            faults,
            below_minimum: !self.minimums.are_kept(situation),
            over_land: situation.nearby.inland.is_some(),
            agreements_used: situation.agreements.states(),
            agreements_needed: situation.agreements_needed(),
            check_chart: situation.check_chart(),
        }
    }

    /// The territorial sea changes no outcome, but a voyage must notice that it enters one.
    fn valid_radius_km(&self, situation: &Situation) -> f64 {
        let to_territorial_sea = situation.nearby.coasts.iter().map(|row| (row.distance_km - TERRITORIAL_SEA_KM).abs());
        situation.valid_radius_km(to_territorial_sea.fold(LISTED_WITHIN_KM, f64::min))
    }
}
