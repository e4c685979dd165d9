//! A station at a place and time.

use super::agreements::{self, AgreementStatus};
use super::areas::{self, AreaStatus, Extent, NearbyCoasts, OverstatedDistance, RangeStatus, Restriction};
use super::concern::SubBands;
use super::finding::Outcome;
use super::horizon::HorizonLevels;
use super::missing::MissingInput;
use super::place::Place;
use super::pointing::HorizonLimit;
use super::station::Station;
use crate::antenna::LookAngles;
use crate::base::digest::Digest;
use crate::base::doubt;
use crate::base::earth::SurfacePoint;
use crate::coast::{Coast, CountryCode};
use crate::law::CONDITIONS_ID;

#[derive(Debug)]
pub struct Situation<'a> {
    pub station: &'a Station<'a>,
    pub look: Result<LookAngles, MissingInput>,
    pub horizon: HorizonLevels<'a>,
    pub nearby: NearbyCoasts<'a>,
    /// One for each of the station's restricted areas.
    pub areas: Vec<AreaStatus<'a>>,
    pub agreements: AgreementStatus<'a>,
    /// Typed distances that are much longer than ours.
    pub(super) overstated: Vec<OverstatedDistance>,
}

impl<'a> Situation<'a> {
    pub fn new(station: &'a Station<'a>, place: &Place, coast: &'a Coast) -> Self {
        let look = station.transmitter.look(place.position);
        let horizon = HorizonLevels::new(&station.transmitter, look.map(|look| look.elevation_deg));
        let nearby = NearbyCoasts::new(place, station.areas.minimum_distance(), coast);
        let areas: Vec<_> = station.areas.entries.iter().map(|area| AreaStatus::new(area, &nearby)).collect();
        let agreements = AgreementStatus::new(&station.areas.agreed, &asking_states(&areas), place, &nearby, &horizon);
        let overstated = OverstatedDistance::find(place.official_distances, &station.areas, &nearby);
        Self { station, look, horizon, nearby, areas, agreements, overstated }
    }

    /// The outcome that one area gives its finding.
    pub fn outcome_in(&self, status: &AreaStatus) -> Outcome {
        let Ok(standing) = status.standing else { return Outcome::NotAssessed };
        if status.area.strip().is_some() && self.has_doubtful_distance() {
            return Outcome::NotAssessed;
        }
        if standing == RangeStatus::Beyond {
            return Outcome::Pass;
        }
        let is_settled = match &status.area.restriction {
            Restriction::Forbidden | Restriction::SatelliteTooLow if standing == RangeStatus::Within => {
                return Outcome::Fail;
            }
            Restriction::Forbidden | Restriction::SatelliteTooLow => false,
            Restriction::MaxTowardHorizon(term) => return self.horizon.outcome(term.level),
            Restriction::NeedsCoordination { is_coordinated, .. } => *is_coordinated,
            Restriction::NeedsAgreement => {
                let is_position_confirmed = status.area.extent != Extent::Inland
                    || self.station.scenario.accepts_evidence(doubt::INLAND, self.place_evidence());
                is_position_confirmed && status.states.iter().all(|state| self.agreements.covers(*state))
            }
        };
        if is_settled { Outcome::Pass } else { Outcome::Conditional }
    }

    /// Whether no restricted area stands in the way, and the terms of every agreement relied on are kept.
    pub fn is_unrestricted(&self) -> bool {
        let are_terms_kept = self.agreements.outcome().is_none_or(|outcome| outcome == Outcome::Pass);
        are_terms_kept && self.areas.iter().all(|status| self.outcome_in(status) == Outcome::Pass)
    }

    /// Whether a typed distance is in doubt, and the user has not accepted it.
    pub(super) fn has_doubtful_distance(&self) -> bool {
        !self.overstated.is_empty()
            && !self.station.scenario.accepts_evidence(doubt::OFFICIAL_DISTANCE, self.distance_evidence())
    }

    /// What a doubt about the place is about: the track on a voyage, or else the position.
    pub(super) fn place_evidence(&self) -> Digest {
        match self.station.track {
            Some(track) => track.digest,
            None => Digest::default().numbers(self.nearby.position.iter().flat_map(|at| [at.lat_deg, at.lon_deg])),
        }
    }

    /// What a doubt about the typed distances is about.
    pub(super) fn distance_evidence(&self) -> Digest {
        let add =
            |digest: Digest, typed: &OverstatedDistance| digest.text(typed.state.as_str()).numbers([typed.official_km]);
        self.overstated.iter().fold(self.place_evidence(), add)
    }

    /// The States in range that no agreement covers.
    pub fn agreements_needed(&self) -> Vec<CountryCode> {
        self.uncovered_states(RangeStatus::Within)
    }

    /// The States that may be in range and that no agreement covers, apart from those in `agreements_needed`.
    pub fn check_chart(&self) -> Vec<CountryCode> {
        let needed = self.agreements_needed();
        let mut states = self.uncovered_states(RangeStatus::TooCloseToCall);
        states.retain(|state| !needed.contains(state));
        states
    }

    /// An administration's own distance has a finding of its own, and does not count here.
    fn uncovered_states(&self, standing: RangeStatus) -> Vec<CountryCode> {
        let asks_for_agreement = |status: &&AreaStatus| {
            status.area.restriction == Restriction::NeedsAgreement && status.area.rule_set != Some(CONDITIONS_ID)
        };
        let coasts = self.areas.iter().filter(asks_for_agreement).flat_map(|status| &status.coasts);
        let mut states: Vec<_> = coasts.filter(|row| row.standing == standing).map(|row| row.state).collect();
        states.retain(|state| !self.agreements.covers(*state));
        states.sort();
        states.dedup();
        states
    }

    /// The limits toward the horizon that apply at this place only: those of areas, and those that were agreed.
    pub fn local_horizon_limits(&self) -> Vec<HorizonLimit> {
        let mut limits = Vec::new();
        for status in self.areas.iter().filter(|status| status.standing != Ok(RangeStatus::Beyond)) {
            if let Restriction::MaxTowardHorizon(term) = &status.area.restriction {
                limits.push(HorizonLimit { finding: status.area.check.id, level: term.level });
            }
        }
        for applied in &self.agreements.applied {
            let levels = applied.agreement.horizon_limits();
            limits.extend(levels.map(|level| HorizonLimit { finding: agreements::TERMS, level }));
        }
        limits
    }

    /// The sub-bands in which a coast that may be in range is concerned, among those of the wanted States.
    pub fn sub_bands_to_settle(&self, is_wanted: impl Fn(CountryCode) -> bool) -> SubBands {
        let rows = self.nearby.coasts.iter().filter(|row| row.may_be_in_range() && is_wanted(row.state));
        rows.fold(SubBands::default(), |all, row| all.union(row.concerned_in))
    }

    /// How far the ship can go, up to a bound, before any outcome could change: the distance to the nearest edge of a
    /// restricted area, or of an agreement that matters here.
    pub fn valid_radius_km(&self, bound_km: f64) -> f64 {
        let Some(ship) = self.nearby.position.map(SurfacePoint::from) else { return bound_km };
        let mut radius_km = bound_km;
        for status in &self.areas {
            radius_km = status.valid_radius_km(&self.nearby, &ship, radius_km);
            if let Restriction::MaxTowardHorizon(term) = &status.area.restriction {
                for geometry in &term.not_kept_in {
                    radius_km = geometry.signed_km(&ship, radius_km).abs();
                }
            }
        }
        let asking_states = asking_states(&self.areas);
        for agreed in self.station.areas.agreed.iter().filter(|agreed| asking_states.contains(&agreed.agreement.state))
        {
            for geometry in agreed.excluded() {
                radius_km = geometry.signed_km(&ship, radius_km).abs();
            }
            if let Some(strip) = &agreed.closest_approach {
                radius_km = radius_km.min(areas::km_to_strip_edge(strip, &self.nearby.measured_against(strip)));
            }
        }
        radius_km
    }
}

/// The States whose agreement is or may be needed, under any rule set.
fn asking_states(areas: &[AreaStatus]) -> Vec<CountryCode> {
    let asking = areas.iter().filter(|status| status.area.restriction == Restriction::NeedsAgreement);
    asking.flat_map(|status| &status.states).copied().collect()
}
