//! Makes the list of a station's restricted areas from its rule sets, its agreements, its beam and its satellite.

use super::geometry::Geometry;
use super::strip::{CoastalStrip, SelectedCoasts};
use crate::base::time::Period;
use crate::base::units::{LatLon, Level, MhzRange, ROUNDING_TOLERANCE};
use crate::law::{AreaEffect, AreaRule, AreaShape, CoastSelection, FindingId, LimitKind, Question};
use crate::rules::concern::ConcernTable;
use crate::rules::finding::{Outcome, Requirement};
use crate::rules::horizon::HorizonLevels;
use crate::rules::limits::LimitInForce;
use crate::rules::pointing::ElevationSteps;
use crate::rules::small_antenna;
use crate::rules::transmitter::Transmitter;
use crate::scenario::{Agreement, OfficialDistance};

/// The requirement that a beam with a coverage area is used only inside that area. It comes from no rule set.
pub const BEAM_COVERAGE: Requirement = Requirement::new(FindingId("beam_coverage"), "clause-input");

/// All the restricted areas of one station. Two lists that are equal allow the same places.
#[derive(Clone, Debug, PartialEq)]
pub struct RestrictedAreas {
    pub entries: Vec<RestrictedArea>,
    /// Where each of the scenario's agreements lifts a restriction, in the order of the agreements.
    pub agreed_areas: Vec<AgreedArea>,
    /// The scenario's date, which decides whether an agreement is valid unless a track has times.
    pub date: Option<Period>,
    /// Distances from an official chart, each with the position that it was typed for.
    pub typed_distances: Vec<(LatLon, OfficialDistance)>,
}

/// A place where a station may not transmit, or only under a condition.
#[derive(Clone, Debug, PartialEq)]
pub struct RestrictedArea {
    /// The requirement whose finding reports the area.
    pub requirement: Requirement,
    /// The id of the rule set that the area comes from. `None` for a beam's coverage.
    pub rule_set: Option<&'static str>,
    /// The name to show to the user. It is empty if the extent describes the area well enough.
    pub name: String,
    pub extent: Extent,
    pub restriction: Restriction,
}

/// The part of the world that a restricted area covers.
#[derive(Clone, Debug, PartialEq)]
pub enum Extent {
    NearCoast(CoastalStrip),
    /// Land and inland water, apart from ports.
    Inland,
    Geometry(Geometry),
}

/// What an area means for this station.
#[derive(Clone, Debug, PartialEq)]
pub enum Restriction {
    Forbidden,
    /// Each State in range must have agreed, and the terms of its agreement must be kept.
    NeedsAgreement,
    /// The user must answer that the use of the area has been coordinated.
    NeedsCoordination {
        question: Question,
        is_coordinated: bool,
    },
    /// The station must keep a limit toward the horizon.
    MaxTowardHorizon(HorizonTerm),
    /// A limit that depends on the elevation does not pass here. That limit's own finding has the figures.
    SatelliteTooLow,
}

/// A limit toward the horizon that applies only in some places.
#[derive(Clone, Debug, PartialEq)]
pub struct HorizonTerm {
    pub level: Level,
    /// The places where the station cannot be shown to keep the limit.
    pub not_kept_in: Vec<Geometry>,
}

/// Where one agreement lets the station transmit.
#[derive(Clone, Debug, PartialEq)]
pub struct AgreedArea {
    pub agreement: Agreement,
    /// The strip that the ship must stay out of, if the agreement has a closest approach.
    pub closest_approach: Option<CoastalStrip>,
    /// The agreement's limits toward the horizon.
    pub horizon_terms: Vec<HorizonTerm>,
    /// Whether every carrier is known to lie within the agreed frequencies.
    pub covers_carriers: bool,
}

impl RestrictedAreas {
    pub fn new(transmitter: &Transmitter, limits: &[LimitInForce]) -> Self {
        let scenario = transmitter.scenario;
        let mut entries = Vec::new();
        if let Some(coverage) = &scenario.coverage {
            entries.push(RestrictedArea {
                requirement: BEAM_COVERAGE,
                rule_set: None,
                name: String::new(),
                extent: Extent::Geometry(Geometry::outside(coverage)),
                restriction: Restriction::Forbidden,
            });
        }
        let longer_distance_km = limits.iter().find_map(|limit| small_antenna::longer_distance_km(limit, scenario));
        for limit in limits.iter().filter(|limit| !limit.lacks_band) {
            match &limit.limit.kind {
                LimitKind::RestrictedArea(rule) => {
                    entries.extend(areas_from_rule(limit, rule, transmitter, longer_distance_km))
                }
                _ => entries.extend(low_satellite_areas(limit, transmitter)),
            }
        }

        let position = &scenario.position;
        let typed_distances = match position.coordinates {
            Some(ship) => position.official_distances.iter().map(|official| (ship, *official)).collect(),
            None => Vec::new(),
        };
        let agreed = scenario.agreements.iter().map(|agreement| AgreedArea::new(agreement, transmitter)).collect();
        Self { entries, agreed_areas: agreed, date: scenario.date, typed_distances }
    }

    /// Each entry that is a strip along a coast.
    pub fn strips(&self) -> impl Iterator<Item = (&RestrictedArea, &CoastalStrip)> {
        self.entries.iter().filter_map(|area| Some((area, area.strip()?)))
    }

    /// The minimum distance of Annex 1, item 4. `None` if the carrier's band is not known.
    pub fn minimum_distance_strip(&self) -> Option<&CoastalStrip> {
        self.strips().map(|(_, strip)| strip).find(|strip| strip.concern_table().is_some())
    }
}

impl RestrictedArea {
    /// The area's extent, if it is a strip along a coast.
    pub fn strip(&self) -> Option<&CoastalStrip> {
        match &self.extent {
            Extent::NearCoast(strip) => Some(strip),
            _ => None,
        }
    }
}

impl HorizonTerm {
    /// Works out where a transmitter keeps a limit toward the horizon.
    pub fn new(level: Level, transmitter: &Transmitter) -> Self {
        let mut not_kept_in = Vec::new();
        if let Some(satellite_lon_deg) = transmitter.satellite_lon_deg() {
            let steps = ElevationSteps::from_horizon_limit(level, transmitter);
            if steps.best_outcome != Outcome::Pass {
                not_kept_in.push(Geometry::Everywhere);
            }
            not_kept_in.extend(geometries_below_steps(&steps, satellite_lon_deg));
        } else {
            // Without a satellite, the levels are the same at every position.
            let elevation_deg = transmitter.look_angles(None).map(|look| look.elevation_deg);
            if HorizonLevels::new(transmitter, elevation_deg).outcome(level) != Outcome::Pass {
                not_kept_in.push(Geometry::Everywhere);
            }
        }
        Self { level, not_kept_in }
    }
}

impl AgreedArea {
    fn new(agreement: &Agreement, transmitter: &Transmitter) -> Self {
        let carriers = &transmitter.carrier_ranges;
        let covers_carriers = match &agreement.frequencies {
            Some(agreed_ranges) => {
                !carriers.is_empty() && carriers.iter().all(|carrier| is_within_any(carrier, agreed_ranges))
            }
            None => true,
        };
        let closest_approach =
            agreement.closest_approach_km.map(|limit_km| CoastalStrip::closest_approach(agreement.state, limit_km));
        let horizon_terms = agreement.horizon_limits().map(|level| HorizonTerm::new(level, transmitter)).collect();
        Self { agreement: agreement.clone(), closest_approach, horizon_terms, covers_carriers }
    }

    /// Whether the whole of a period is known to lie within the agreement's dates.
    pub fn covers_time(&self, when: Option<Period>) -> bool {
        let Agreement { valid_from, valid_until, .. } = self.agreement;
        match when {
            Some(when) => {
                valid_from.is_none_or(|from| from <= when.first) && valid_until.is_none_or(|until| when.last <= until)
            }
            None => !self.agreement.is_dated(),
        }
    }

    /// The places where the agreement does not apply, or where one of its limits toward the horizon is not kept.
    pub fn excluded_geometries(&self) -> impl Iterator<Item = Geometry> {
        let outside_area = self.agreement.area.iter().map(Geometry::outside);
        let terms_not_kept = self.horizon_terms.iter().flat_map(|term| term.not_kept_in.iter().cloned());
        outside_area.chain(terms_not_kept)
    }
}

/// Whether a carrier lies wholly inside one of the ranges, allowing for rounding errors.
fn is_within_any(carrier: &MhzRange, ranges: &[MhzRange]) -> bool {
    ranges
        .iter()
        .any(|range| range.low - ROUNDING_TOLERANCE <= carrier.low && carrier.high <= range.high + ROUNDING_TOLERANCE)
}

/// The restricted areas that one rule gives. `longer_distance_km` replaces the minimum distance if the antenna relies
/// on No. 5.457A.
fn areas_from_rule(
    limit: &LimitInForce,
    rule: &AreaRule,
    transmitter: &Transmitter,
    longer_distance_km: Option<f64>,
) -> Vec<RestrictedArea> {
    if !applies_to_frequencies(rule, transmitter) {
        return Vec::new();
    }
    let mut requirement = Requirement::from_limit(limit.limit);
    let extents = match rule.shape {
        AreaShape::Circle { centre, radius_km } => vec![Extent::Geometry(Geometry::Circle { centre, radius_km })],
        AreaShape::Polygon(ref area) => vec![Extent::Geometry(Geometry::Polygon(area.clone()))],
        AreaShape::NearCoast { coasts: CoastSelection::OfState(state), distance_km } => {
            let coasts = SelectedCoasts::OfState(state);
            vec![Extent::NearCoast(CoastalStrip { coasts, limit_km: distance_km, includes_limit: true })]
        }
        AreaShape::NearCoast { coasts: CoastSelection::Concerned(rows), distance_km } => {
            if longer_distance_km.is_some() {
                requirement.clause = "clause-item-5-relief";
            }
            let table = ConcernTable::new(rows, transmitter.scenario.edition, &transmitter.carrier_ranges);
            let strip = CoastalStrip {
                coasts: SelectedCoasts::Concerned(table),
                limit_km: longer_distance_km.unwrap_or(distance_km),
                includes_limit: longer_distance_km.is_none(),
            };
            // A lake or a desert may be far from every concerned coast, but it is not open sea.
            vec![Extent::NearCoast(strip), Extent::Inland]
        }
    };
    let mut areas = Vec::new();
    for extent in extents {
        areas.push(RestrictedArea {
            requirement,
            rule_set: Some(limit.rule_set),
            name: rule.name.clone(),
            extent,
            restriction: restriction_from_effect(&rule.effect, transmitter),
        });
    }
    areas
}

/// Whether a rule applies to any of the station's carriers. If their frequencies are unknown, it is assumed to apply.
fn applies_to_frequencies(rule: &AreaRule, transmitter: &Transmitter) -> bool {
    let Some(ranges) = &rule.frequencies else { return true };
    let touches_rule = |carrier: &MhzRange| {
        ranges.iter().any(|range| range.overlaps(*carrier) || carrier.contains(range.centre_mhz()))
    };
    transmitter.carrier_ranges.is_empty() || transmitter.carrier_ranges.iter().any(touches_rule)
}

fn restriction_from_effect(effect: &AreaEffect, transmitter: &Transmitter) -> Restriction {
    match effect {
        AreaEffect::Forbidden => Restriction::Forbidden,
        AreaEffect::NeedsAgreement => Restriction::NeedsAgreement,
        AreaEffect::NeedsCoordination(question) => Restriction::NeedsCoordination {
            question: question.clone(),
            is_coordinated: transmitter.scenario.answer(question) == Some(true),
        },
        AreaEffect::MaxTowardHorizon(level) => Restriction::MaxTowardHorizon(HorizonTerm::new(*level, transmitter)),
    }
}

/// The areas in which the satellite is too low for a limit. A limit that lacks its input restricts only the places
/// where it is sure to fail.
fn low_satellite_areas(limit: &LimitInForce, transmitter: &Transmitter) -> Vec<RestrictedArea> {
    let Some(satellite_lon_deg) = transmitter.satellite_lon_deg() else { return Vec::new() };
    let Some(steps) = ElevationSteps::from_limit(&limit.limit.kind, transmitter) else { return Vec::new() };
    let geometries = if steps.best_outcome == Outcome::Fail {
        vec![Geometry::Everywhere]
    } else {
        geometries_below_steps(&steps, satellite_lon_deg)
    };
    let mut areas = Vec::new();
    for geometry in geometries {
        areas.push(RestrictedArea {
            requirement: Requirement::from_limit(limit.limit),
            rule_set: Some(limit.rule_set),
            name: String::new(),
            extent: Extent::Geometry(geometry),
            restriction: Restriction::SatelliteTooLow,
        });
    }
    areas
}

/// For each step, the places where the satellite is below it. The geometry of the highest step contains the others,
/// but a voyage needs them all to find every change of outcome.
fn geometries_below_steps(steps: &ElevationSteps, satellite_lon_deg: f64) -> Vec<Geometry> {
    steps.steps_deg.iter().map(|&elevation_deg| Geometry::SatelliteBelow { satellite_lon_deg, elevation_deg }).collect()
}
