//! Assesses one point of a voyage, and tells how far the ship can go before the status could change.

use super::minimums::Minimums;
use super::stretch::StretchStatus;
use crate::base::time::Period;
use crate::base::units::LatLon;
use crate::coast::{CountryCode, EffectiveCoast};
use crate::law::TERRITORIAL_SEA_KM;
use crate::rules::areas::LISTED_WITHIN_KM;
use crate::rules::concern::SubBands;
use crate::rules::pointing::HorizonLimit;
use crate::rules::{FindingId, Outcome, Place, Situation, Station, Verdict, provisions};

/// Shrinks a probe's radius a little, because the walk measures chords, and edges are indexed as chords too.
const RADIUS_SAFETY_FACTOR: f64 = 0.99;

/// The status at one place and time, with the distance within which it holds.
#[derive(Clone, Debug)]
pub struct Probe {
    pub status: StretchStatus,
    pub position: LatLon,
    /// The period that was compared with the dates of agreements.
    pub when: Option<Period>,
    /// At the same time, the status is the same everywhere within this distance of `position`.
    pub valid_radius_km: f64,
    /// The States whose agreement is or may be needed at this position.
    pub concerned_states: Vec<ConcernedState>,
    /// The States in whose territorial sea the position lies.
    pub territorial_seas: Vec<CountryCode>,
    /// The limits toward the horizon that apply at this position, in addition to the station's own.
    pub local_limits: Vec<HorizonLimit>,
}

/// A State whose agreement is or may be needed, with the sub-bands in which that is so.
#[derive(Clone, Copy, Debug)]
pub struct ConcernedState {
    pub state: CountryCode,
    pub sub_bands: SubBands,
}

/// Makes probes for one station. The findings that do not depend on the position are worked out only once.
pub struct Prober<'a> {
    station: &'a Station<'a>,
    coast: &'a EffectiveCoast,
    /// The outcomes of the findings that are the same at every position.
    steady_outcomes: Vec<(FindingId, Outcome)>,
    minimums: Minimums,
}

impl<'a> Prober<'a> {
    pub fn new(station: &'a Station<'a>, coast: &'a EffectiveCoast) -> Self {
        let steady_findings = provisions::position_independent_findings(station);
        let steady_outcomes = steady_findings.iter().map(|finding| (finding.requirement.id, finding.outcome)).collect();
        Self { station, coast, steady_outcomes, minimums: Minimums::new(station) }
    }

    pub fn probe(&self, position: LatLon, when: Option<Period>) -> Probe {
        let situation = Situation::new(self.station, &Place::from_position(position, when), self.coast);
        let status = self.status(&situation);
        let valid_radius_km = self.valid_radius_km(position, &situation);
        let concerned_states = status
            .states_to_ask()
            .map(|state| ConcernedState {
                state,
                sub_bands: situation.sub_bands_needing_agreement(|other| other == state),
            })
            .collect();
        Probe {
            status,
            position,
            when,
            valid_radius_km,
            concerned_states,
            territorial_seas: situation.nearby.territorial_sea_states(),
            local_limits: situation.local_horizon_limits(),
        }
    }

    fn status(&self, situation: &Situation) -> StretchStatus {
        let mut outcomes = self.steady_outcomes.clone();
        outcomes.extend(provisions::position_outcomes(situation).iter().map(|local| (local.finding, local.outcome)));
        let verdict = Verdict::from_outcomes(outcomes.iter().map(|(_, outcome)| *outcome));

        let mut faults = outcomes;
        faults.retain(|(_, outcome)| *outcome < Outcome::Pass);
        faults.sort_by_key(|(_, outcome)| *outcome);
        StretchStatus {
            verdict,
            reasons: faults.iter().map(|(id, _)| id.0).collect(),
            unmet_findings: faults,
            below_minimum: !self.minimums.are_kept(situation),
            over_land: situation.nearby.inland.is_some(),
            agreements_used: situation.agreements.states(),
            agreements_needed: situation.agreements_needed(),
            check_chart: situation.states_to_check_on_chart(),
        }
    }

    fn valid_radius_km(&self, position: LatLon, situation: &Situation) -> f64 {
        // The edge of a territorial sea changes no outcome, but a voyage must notice that it enters one.
        let mut radius_km = LISTED_WITHIN_KM;
        for coast in &situation.nearby.coasts {
            radius_km = radius_km.min((coast.distance_km - TERRITORIAL_SEA_KM).abs());
        }
        radius_km = situation.valid_radius_km(radius_km);
        radius_km = self.minimums.valid_radius_km(&position.into(), radius_km);
        RADIUS_SAFETY_FACTOR * radius_km
    }
}
