//! The list of a station's restricted areas, made from its rule sets, its agreements, its beam and its satellite.

use super::geometry::Geometry;
use super::strip::{CoastalStrip, SelectedCoasts};
use crate::base::time::Period;
use crate::base::units::{Density, LatLon, MhzRange, ROUNDING};
use crate::law::{AreaEffect, AreaRule, AreaShape, CoastSelection, FindingId, LimitKind, Question};
use crate::rules::concern::ConcernTable;
use crate::rules::finding::{Outcome, Requirement};
use crate::rules::horizon::HorizonLevels;
use crate::rules::limits::LimitInForce;
use crate::rules::pointing::ElevationSteps;
use crate::rules::small_antenna;
use crate::rules::transmitter::Transmitter;
use crate::scenario::{Agreement, OfficialDistance};

/// A beam can be used only inside its coverage area, if it is given one. This is no clause of any rule set.
pub const BEAM_COVERAGE: Requirement = Requirement::new(FindingId("beam_coverage"), "clause-input");

/// Two equal lists allow the same places.
#[derive(Clone, Debug, PartialEq)]
pub struct RestrictedAreas {
    pub entries: Vec<RestrictedArea>,
    /// What the scenario's agreements open again, in their order.
    pub agreed: Vec<AgreedArea>,
    /// The scenario's date, by which agreements are judged unless a track has times.
    pub date: Option<Period>,
    /// Distances from an official chart, each with the position that it was typed for.
    pub typed_distances: Vec<(LatLon, OfficialDistance)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct RestrictedArea {
    /// The finding that reports it.
    pub check: Requirement,
    /// The id of the rule set that it comes from. `None` for a beam's coverage.
    pub rule_set: Option<&'static str>,
    /// Empty for an area that its extent describes well enough.
    pub name: String,
    pub extent: Extent,
    pub restriction: Restriction,
}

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
    NeedsCoordination {
        question: Question,
        is_coordinated: bool,
    },
    MaxTowardHorizon(HorizonTerm),
    /// A limit that the elevation decides does not pass here. That limit's own finding has the figures.
    SatelliteTooLow,
}

/// A limit toward the horizon that applies only in some places.
#[derive(Clone, Debug, PartialEq)]
pub struct HorizonTerm {
    pub level: Density,
    /// Where the station cannot be shown to keep it.
    pub not_kept_in: Vec<Geometry>,
}

/// Where one agreement lets the station transmit.
#[derive(Clone, Debug, PartialEq)]
pub struct AgreedArea {
    pub agreement: Agreement,
    /// The sea that its closest approach leaves out.
    pub closest_approach: Option<CoastalStrip>,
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
                check: BEAM_COVERAGE,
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
                    entries.extend(of_rule(limit, rule, transmitter, longer_distance_km))
                }
                _ => entries.extend(under_low_satellite(limit, transmitter)),
            }
        }

        let position = &scenario.position;
        let typed_distances = match position.coordinates {
            Some(ship) => position.official_distances.iter().map(|official| (ship, *official)).collect(),
            None => Vec::new(),
        };
        let agreed = scenario.agreements.iter().map(|agreement| AgreedArea::new(agreement, transmitter)).collect();
        Self { entries, agreed, date: scenario.date, typed_distances }
    }

    /// Each entry that is a strip along a coast.
    pub fn strips(&self) -> impl Iterator<Item = (&RestrictedArea, &CoastalStrip)> {
        self.entries.iter().filter_map(|area| Some((area, area.strip()?)))
    }

    /// The minimum distance of Annex 1, item 4. `None` if the carrier's band is not known.
    pub fn minimum_distance(&self) -> Option<&CoastalStrip> {
        self.strips().map(|(_, strip)| strip).find(|strip| strip.concern_table().is_some())
    }
}

impl RestrictedArea {
    pub fn strip(&self) -> Option<&CoastalStrip> {
        match &self.extent {
            Extent::NearCoast(strip) => Some(strip),
            _ => None,
        }
    }
}

impl HorizonTerm {
    pub fn new(level: Density, transmitter: &Transmitter) -> Self {
        let (best, too_low) = match transmitter.satellite_lon_deg() {
            Some(lon_deg) => {
                let steps = ElevationSteps::of_horizon_limit(level, transmitter);
                (steps.best, below_steps(&steps, lon_deg))
            }
            None => {
                let elevation_deg = transmitter.look(None).map(|look| look.elevation_deg);
                (HorizonLevels::new(transmitter, elevation_deg).outcome(level), Vec::new())
            }
        };
        let everywhere = (best != Outcome::Pass).then_some(Geometry::Everywhere);
        Self { level, not_kept_in: everywhere.into_iter().chain(too_low).collect() }
    }
}

impl AgreedArea {
    fn new(agreement: &Agreement, transmitter: &Transmitter) -> Self {
        let is_agreed = |carrier: &MhzRange| {
            let mut ranges = agreement.frequencies.iter().flatten();
            ranges.any(|range| range.low - ROUNDING <= carrier.low && carrier.high <= range.high + ROUNDING)
        };
        let carriers = &transmitter.ranges;
        Self {
            agreement: agreement.clone(),
            closest_approach: agreement
                .closest_approach_km
                .map(|km| CoastalStrip::closest_approach(agreement.state, km)),
            horizon_terms: agreement.horizon_limits().map(|level| HorizonTerm::new(level, transmitter)).collect(),
            covers_carriers: agreement.frequencies.is_none()
                || (!carriers.is_empty() && carriers.iter().all(is_agreed)),
        }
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

    /// Where the agreement does not apply, or where one of its limits toward the horizon is not kept.
    pub fn excluded(&self) -> impl Iterator<Item = Geometry> {
        let outside = self.agreement.area.as_ref().map(Geometry::outside);
        outside.into_iter().chain(self.horizon_terms.iter().flat_map(|term| term.not_kept_in.iter().cloned()))
    }
}

fn of_rule(
    limit: &LimitInForce,
    rule: &AreaRule,
    transmitter: &Transmitter,
    longer_distance_km: Option<f64>,
) -> Vec<RestrictedArea> {
    if !is_on_frequencies(rule, transmitter) {
        return Vec::new();
    }
    let mut check = Requirement::of(limit.limit);
    let extents = match rule.shape {
        AreaShape::Circle { centre, radius_km } => vec![Extent::Geometry(Geometry::Circle { centre, radius_km })],
        AreaShape::Polygon(ref area) => vec![Extent::Geometry(Geometry::Polygon(area.clone()))],
        AreaShape::NearCoast { coasts: CoastSelection::OfState(state), distance_km } => {
            let coasts = SelectedCoasts::OfState(state);
            vec![Extent::NearCoast(CoastalStrip { coasts, limit_km: distance_km, includes_limit: true })]
        }
        AreaShape::NearCoast { coasts: CoastSelection::Concerned(rows), distance_km } => {
            if longer_distance_km.is_some() {
                check.clause = "clause-item-5-relief";
            }
            let table = ConcernTable::new(rows, transmitter.scenario.edition, &transmitter.ranges);
            let strip = CoastalStrip {
                coasts: SelectedCoasts::Concerned(table),
                limit_km: longer_distance_km.unwrap_or(distance_km),
                includes_limit: longer_distance_km.is_none(),
            };
            // A lake or a desert may be far from every concerned coast, but it is no open sea.
            vec![Extent::NearCoast(strip), Extent::Inland]
        }
    };
    let area = |extent| RestrictedArea {
        check,
        rule_set: Some(limit.rule_set),
        name: rule.name.clone(),
        extent,
        restriction: restriction(&rule.effect, transmitter),
    };
    extents.into_iter().map(area).collect()
}

/// A station whose frequencies are not known may be on the area's.
fn is_on_frequencies(rule: &AreaRule, transmitter: &Transmitter) -> bool {
    let Some(ranges) = &rule.frequencies else { return true };
    let is_touched =
        |carrier: &MhzRange| ranges.iter().any(|range| range.overlaps(*carrier) || carrier.holds(range.centre()));
    transmitter.ranges.is_empty() || transmitter.ranges.iter().any(is_touched)
}

fn restriction(effect: &AreaEffect, transmitter: &Transmitter) -> Restriction {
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

/// Where the satellite is too low for a limit. A limit that lacks its input restricts only where it is sure to fail.
fn under_low_satellite(limit: &LimitInForce, transmitter: &Transmitter) -> Vec<RestrictedArea> {
    let Some(satellite_lon_deg) = transmitter.satellite_lon_deg() else { return Vec::new() };
    let Some(steps) = ElevationSteps::of_limit(&limit.limit.kind, transmitter) else { return Vec::new() };
    let geometries =
        if steps.best == Outcome::Fail { vec![Geometry::Everywhere] } else { below_steps(&steps, satellite_lon_deg) };
    let area = |geometry| RestrictedArea {
        check: Requirement::of(limit.limit),
        rule_set: Some(limit.rule_set),
        name: String::new(),
        extent: Extent::Geometry(geometry),
        restriction: Restriction::SatelliteTooLow,
    };
    geometries.into_iter().map(area).collect()
}

/// Each step has an area, although the highest holds the others, because a voyage must find every change of outcome.
fn below_steps(steps: &ElevationSteps, satellite_lon_deg: f64) -> Vec<Geometry> {
    steps.steps_deg.iter().map(|&elevation_deg| Geometry::SatelliteBelow { satellite_lon_deg, elevation_deg }).collect()
}
