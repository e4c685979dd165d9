//! Turns the limits in force into findings, with one file for each kind of limit.

mod areas;
pub mod band;
mod declarations;
pub mod distance;
mod elevation;
mod equipment;
pub mod fix;
mod horizon;
pub mod input;
pub mod notes;
mod off_axis;
mod terms;

use super::agreements::{self, AgreementTerm};
use super::areas::{BEAM_COVERAGE, SelectedCoasts};
use super::finding::{FindingData, Outcome, Requirement};
use super::horizon::HorizonLevels;
use super::limits::LimitInForce;
use super::missing::FREQUENCY;
use super::pointing;
use super::situation::Situation;
use super::station::Station;
use crate::antenna::ZENITH_DEG;
use crate::law::{FindingId, LimitKind};

/// The outcome of a finding that depends on the position. It has no words, because a voyage asks thousands of times.
#[derive(Clone, Copy, Debug)]
pub struct PositionOutcome {
    pub finding: FindingId,
    pub outcome: Outcome,
}

/// How far the ship is outside a distance from the coast that one finding asks it to keep.
#[derive(Clone, Copy, Debug)]
pub struct DistanceMargin {
    pub finding: FindingId,
    pub outcome: Outcome,
    pub is_under_agreement: bool,
    pub km: f64,
}

/// Every finding, in the order in which they are listed.
pub fn rulings(situation: &Situation) -> Vec<FindingData> {
    let station = situation.station;
    let mut rulings = equipment_rulings(station);
    rulings.extend(fix::ruling(situation));
    rulings.extend(areas::coverage(situation));
    for limit in position_limits(station) {
        rulings.extend(position_ruling(limit, situation));
    }
    rulings.extend(terms::ruling(situation));
    rulings.extend(declarations::rulings(station));
    rulings.extend(notes::rulings(situation));
    worst_of_each(rulings)
}

/// The findings that are the same wherever the ship is.
pub fn steady_rulings(station: &Station) -> Vec<FindingData> {
    let mut rulings = equipment_rulings(station);
    rulings.extend(declarations::rulings(station));
    worst_of_each(rulings)
}

/// The outcomes of all the findings that are neither steady nor notes, apart from that on a device's position.
pub fn position_outcomes(situation: &Situation) -> Vec<PositionOutcome> {
    let mut outcomes: Vec<PositionOutcome> = Vec::new();
    let mut add = |finding: FindingId, outcome: Outcome| match outcomes.last_mut() {
        Some(last) if last.finding == finding => last.outcome = last.outcome.min(outcome),
        _ => outcomes.push(PositionOutcome { finding, outcome }),
    };
    if situation.station.scenario.coverage.is_some() {
        add(BEAM_COVERAGE.id, areas::outcome(BEAM_COVERAGE.id, situation));
    }
    for in_force in position_limits(situation.station) {
        let finding = in_force.limit.finding;
        let outcome = match &in_force.limit.kind {
            _ if in_force.lacks_band => Some(Outcome::NotAssessed),
            LimitKind::RestrictedArea(_) => Some(areas::outcome(finding, situation)),
            kind => pointing::outcome(kind, &situation.horizon),
        };
        if let Some(outcome) = outcome {
            add(finding, outcome);
        }
    }
    if let Some(outcome) = situation.agreements.outcome() {
        add(agreements::TERMS, outcome);
    }
    outcomes
}

/// The margins that the findings on distances would report, without their words.
pub fn distance_margins(situation: &Situation) -> Vec<DistanceMargin> {
    let is_under_agreement = !situation.agreements.applied.is_empty();
    let margin = |finding, outcome, km| DistanceMargin { finding, outcome, is_under_agreement, km };
    let mut margins = Vec::new();
    for status in &situation.areas {
        let Some(strip) = status.area.strip() else { continue };
        let distance_km = match strip.coasts {
            SelectedCoasts::Concerned(_) => distance::deciding_coast(situation).map(|row| row.distance_km),
            SelectedCoasts::OfState(_) => status.nearest_km(),
        };
        let finding = status.area.check.id;
        let outcome = areas::outcome(finding, situation);
        margins.extend(distance_km.map(|km| margin(finding, outcome, km - strip.limit_km)));
    }
    for &(term, outcome) in situation.agreements.applied.iter().flat_map(|applied| &applied.terms) {
        if let AgreementTerm::ClosestApproach { limit_km, distance_km } = term {
            margins.push(margin(agreements::TERMS, outcome, distance_km - limit_km));
        }
    }
    margins
}

/// The findings that pass nowhere, whatever the restricted areas allow: those that are the same everywhere, and those
/// that lack their input.
pub fn unmet_everywhere(station: &Station) -> Vec<(FindingId, Outcome)> {
    let mut outcomes: Vec<_> =
        steady_rulings(station).iter().map(|ruling| (ruling.requirement.id, ruling.outcome)).collect();
    let transmitter = &station.transmitter;
    let best_elevation_deg = match transmitter.satellite_lon_deg() {
        Some(_) => Ok(ZENITH_DEG),
        None => transmitter.look(None).map(|look| look.elevation_deg),
    };
    let horizon = HorizonLevels::new(transmitter, best_elevation_deg);
    for in_force in station.known_limits() {
        let outcome = pointing::outcome(&in_force.limit.kind, &horizon);
        outcomes.extend(outcome.map(|outcome| (in_force.limit.finding, outcome)));
    }
    outcomes.retain(|(_, outcome)| *outcome < Outcome::Pass);
    outcomes
}

/// The findings on the input, the carrier and the antenna.
fn equipment_rulings(station: &Station) -> Vec<FindingData> {
    let mut rulings = input::rulings(station);
    rulings.push(band::ruling(station));
    let mut masks = station.masks.iter();
    for in_force in &station.limits {
        let check = Requirement::of(in_force.limit);
        let ruling = match in_force.limit.kind {
            LimitKind::MinDiameter { metres, small_antennas } => {
                Some(equipment::diameter(in_force, metres, small_antennas, station.scenario))
            }
            LimitKind::MinElevation { .. } | LimitKind::MaxTowardHorizon(_) | LimitKind::RestrictedArea(_) => None,
            _ if in_force.lacks_band => Some(check.lacks(FREQUENCY)),
            LimitKind::MaxTrackingError { deg } => Some(equipment::tracking(check, deg, station.scenario)),
            LimitKind::MaxOnAxisEirp(limit) => Some(equipment::on_axis_eirp(check, limit, &station.transmitter)),
            LimitKind::Mask(_) => masks.next().map(|mask| off_axis::ruling(check, mask, &station.transmitter)),
        };
        rulings.extend(ruling);
    }
    rulings.extend(off_axis::no_coordination_mask(station));
    rulings
}

/// The limits that depend on the position. Areas that share a finding are judged together, so the first stands for all.
fn position_limits<'a>(station: &'a Station) -> impl Iterator<Item = &'a LimitInForce<'a>> {
    let is_area = |limit: &LimitInForce| matches!(limit.limit.kind, LimitKind::RestrictedArea(_));
    let groups = station.limits.chunk_by(move |a, b| is_area(a) && is_area(b) && a.limit.finding == b.limit.finding);
    groups.map(|group| &group[0]).filter(move |limit| {
        is_area(limit) || matches!(limit.limit.kind, LimitKind::MinElevation { .. } | LimitKind::MaxTowardHorizon(_))
    })
}

fn position_ruling(in_force: &LimitInForce, situation: &Situation) -> Option<FindingData> {
    let check = Requirement::of(in_force.limit);
    match in_force.limit.kind {
        LimitKind::RestrictedArea(_) if in_force.lacks_band => {
            Some(check.lacks(situation.nearby.limit_km.err().unwrap_or(FREQUENCY)))
        }
        _ if in_force.lacks_band => Some(check.lacks(FREQUENCY)),
        LimitKind::RestrictedArea(_) => Some(areas::ruling(check, situation)),
        LimitKind::MaxTowardHorizon(limit) => Some(horizon::ruling(check, limit, situation)),
        LimitKind::MinElevation { deg, below } => {
            let outcome = pointing::outcome(&in_force.limit.kind, &situation.horizon)?;
            Some(elevation::ruling(check, outcome, deg, below, situation))
        }
        _ => None,
    }
}

/// Makes one ruling of each run that shares a finding.
fn worst_of_each(rulings: Vec<FindingData>) -> Vec<FindingData> {
    let mut groups: Vec<Vec<FindingData>> = Vec::new();
    for ruling in rulings {
        match groups.last_mut() {
            Some(group) if group[0].requirement.id == ruling.requirement.id => group.push(ruling),
            _ => groups.push(vec![ruling]),
        }
    }
    groups.into_iter().filter_map(FindingData::worst_of).collect()
}
