//! Places a station at a position and time, and works out which restricted areas and agreements apply there.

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
use crate::coast::{CountryCode, EffectiveCoast};
use crate::law::CONDITIONS_ID;

/// A station at a place and time. It gives outcomes without messages, so a voyage can afford thousands of situations.
#[derive(Debug)]
pub struct Situation<'a> {
    pub station: &'a Station<'a>,
    /// Where the antenna points from this place.
    pub look_angles: Result<LookAngles, MissingInput>,
    pub horizon: HorizonLevels<'a>,
    pub nearby: NearbyCoasts<'a>,
    /// The status of each of the station's restricted areas at this place.
    pub areas: Vec<AreaStatus<'a>>,
    pub agreements: AgreementStatus<'a>,
    /// The typed official distances that are much longer than the distances to our shoreline.
    pub(super) overstated_distances: Vec<OverstatedDistance>,
}

impl<'a> Situation<'a> {
    pub fn new(station: &'a Station<'a>, place: &Place, coast: &'a EffectiveCoast) -> Self {
        let look = station.transmitter.look_angles(place.position);
        let horizon = HorizonLevels::new(&station.transmitter, look.map(|look| look.elevation_deg));
        let nearby = NearbyCoasts::new(place, station.areas.minimum_distance_strip(), coast);
        let areas: Vec<_> = station.areas.entries.iter().map(|area| AreaStatus::new(area, &nearby)).collect();
        let states = states_requiring_agreement(&areas);
        let agreements = AgreementStatus::new(&station.areas.agreed_areas, &states, place, &nearby, &horizon);
        let overstated_distances = OverstatedDistance::find_all(place.official_distances, &station.areas, &nearby);
        Self { station, look_angles: look, horizon, nearby, areas, agreements, overstated_distances }
    }

    /// The outcome that one restricted area contributes to its finding.
    pub fn area_outcome(&self, status: &AreaStatus) -> Outcome {
        let Ok(range_status) = status.range_status else { return Outcome::NotAssessed };
        if status.area.strip().is_some() && self.has_doubtful_distance() {
            return Outcome::NotAssessed;
        }
        if range_status == RangeStatus::Beyond {
            return Outcome::Pass;
        }
        match &status.area.restriction {
            Restriction::Forbidden | Restriction::SatelliteTooLow => {
                if range_status == RangeStatus::Within {
                    Outcome::Fail
                } else {
                    Outcome::Conditional
                }
            }
            Restriction::MaxTowardHorizon(term) => self.horizon.outcome(term.level),
            Restriction::NeedsCoordination { is_coordinated: true, .. } => Outcome::Pass,
            Restriction::NeedsAgreement if self.is_covered_by_agreements(status) => Outcome::Pass,
            Restriction::NeedsCoordination { .. } | Restriction::NeedsAgreement => Outcome::Conditional,
        }
    }

    /// Whether every State of an area has agreed. An inland position may be a mistake, so the user must also have
    /// confirmed it.
    fn is_covered_by_agreements(&self, status: &AreaStatus) -> bool {
        let is_position_confirmed = status.area.extent != Extent::Inland
            || self.station.scenario.accepts_evidence(doubt::INLAND, self.place_evidence());
        is_position_confirmed && status.states.iter().all(|state| self.agreements.covers(*state))
    }

    /// Whether every restricted area passes, and the ship keeps the terms of every agreement that it relies on.
    pub fn is_unrestricted(&self) -> bool {
        let are_terms_kept = self.agreements.outcome().is_none_or(|outcome| outcome == Outcome::Pass);
        are_terms_kept && self.areas.iter().all(|status| self.area_outcome(status) == Outcome::Pass)
    }

    /// Whether a typed distance is in doubt, and the user has not accepted it.
    pub(super) fn has_doubtful_distance(&self) -> bool {
        !self.overstated_distances.is_empty()
            && !self.station.scenario.accepts_evidence(doubt::OFFICIAL_DISTANCE, self.distance_evidence())
    }

    /// The evidence for a doubt about the place: the track on a voyage, or else the position.
    pub(super) fn place_evidence(&self) -> Digest {
        match self.station.track {
            Some(track) => track.digest,
            None => Digest::default()
                .with_numbers(self.nearby.position.iter().flat_map(|ship| [ship.lat_deg, ship.lon_deg])),
        }
    }

    /// The evidence for a doubt about the typed distances: the place, and each distance that seems too long.
    pub(super) fn distance_evidence(&self) -> Digest {
        let mut digest = self.place_evidence();
        for overstated in &self.overstated_distances {
            digest = digest.with_text(overstated.state.as_str()).with_numbers([overstated.official_km]);
        }
        digest
    }

    /// The States in range that no agreement covers.
    pub fn agreements_needed(&self) -> Vec<CountryCode> {
        self.uncovered_states(RangeStatus::Within)
    }

    /// The States for which the user must check an official chart: they may be in range, and no agreement covers them.
    /// The States in `agreements_needed` are left out.
    pub fn states_to_check_on_chart(&self) -> Vec<CountryCode> {
        let needed = self.agreements_needed();
        let mut states = self.uncovered_states(RangeStatus::TooCloseToCall);
        states.retain(|state| !needed.contains(state));
        states
    }

    /// The States that have a coast with this status and that no agreement covers. A distance from an administration's
    /// conditions has a finding of its own, and does not count here.
    fn uncovered_states(&self, range_status: RangeStatus) -> Vec<CountryCode> {
        let mut states = Vec::new();
        for status in &self.areas {
            if status.area.restriction != Restriction::NeedsAgreement || status.area.rule_set == Some(CONDITIONS_ID) {
                continue;
            }
            for coast in &status.coasts {
                if coast.standing == range_status && !self.agreements.covers(coast.state) {
                    states.push(coast.state);
                }
            }
        }
        states.sort();
        states.dedup();
        states
    }

    /// The limits toward the horizon that apply at this place only: those of areas and those of agreements.
    pub fn local_horizon_limits(&self) -> Vec<HorizonLimit> {
        let mut limits = Vec::new();
        for status in self.areas.iter().filter(|status| status.range_status != Ok(RangeStatus::Beyond)) {
            if let Restriction::MaxTowardHorizon(term) = &status.area.restriction {
                limits.push(HorizonLimit { finding: status.area.requirement.id, level: term.level });
            }
        }
        for applied in &self.agreements.applied {
            let levels = applied.agreement.horizon_limits();
            limits.extend(levels.map(|level| HorizonLimit { finding: agreements::AGREEMENT_TERMS, level }));
        }
        limits
    }

    /// The sub-bands in which the agreement of a wanted State is or may be needed, because its coast may be in range.
    pub fn sub_bands_needing_agreement(&self, is_wanted: impl Fn(CountryCode) -> bool) -> SubBands {
        let mut sub_bands = SubBands::default();
        for coast in &self.nearby.coasts {
            if coast.may_be_in_range() && is_wanted(coast.state) {
                sub_bands = sub_bands.union(coast.concerned_sub_bands);
            }
        }
        sub_bands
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
        let states = states_requiring_agreement(&self.areas);
        for agreed in &self.station.areas.agreed_areas {
            if !states.contains(&agreed.agreement.state) {
                continue;
            }
            for geometry in agreed.excluded_geometries() {
                radius_km = geometry.signed_km(&ship, radius_km).abs();
            }
            if let Some(strip) = &agreed.closest_approach {
                radius_km = radius_km.min(areas::km_to_strip_edge(strip, &self.nearby.distances_for_strip(strip)));
            }
        }
        radius_km
    }
}

/// The States whose agreement is or may be needed, under any rule set.
fn states_requiring_agreement(areas: &[AreaStatus]) -> Vec<CountryCode> {
    let agreement_areas = areas.iter().filter(|status| status.area.restriction == Restriction::NeedsAgreement);
    agreement_areas.flat_map(|status| &status.states).copied().collect()
}
