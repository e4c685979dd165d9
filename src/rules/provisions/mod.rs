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

/// The outcome of a finding that depends on the position. It has no messages, because a voyage needs thousands.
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
    /// Whether the ship relies on any agreement at this place.
    pub is_under_agreement: bool,
    /// The distance from the coast minus the distance to keep. Below zero, the ship is too near.
    pub margin_km: f64,
}

/// Every finding, in the order in which they are listed.
pub fn all_findings(situation: &Situation) -> Vec<FindingData> {
    let station = situation.station;
    let mut findings = equipment_findings(station);
    findings.extend(fix::fix_finding(situation));
    findings.extend(areas::coverage_finding(situation));
    for limit in position_limits(station) {
        findings.extend(position_finding(limit, situation));
    }
    findings.extend(terms::finding(situation));
    findings.extend(declarations::findings(station));
    findings.extend(notes::findings(situation));
    merge_by_id(findings)
}

/// The findings that are the same wherever the ship is.
pub fn position_independent_findings(station: &Station) -> Vec<FindingData> {
    let mut findings = equipment_findings(station);
    findings.extend(declarations::findings(station));
    merge_by_id(findings)
}

/// The outcomes of the findings that depend on the position. Notes and the finding on the quality of a receiver's fix
/// are left out.
pub fn position_outcomes(situation: &Situation) -> Vec<PositionOutcome> {
    let mut outcomes: Vec<PositionOutcome> = Vec::new();
    if situation.station.scenario.coverage.is_some() {
        push_outcome(&mut outcomes, BEAM_COVERAGE.id, areas::outcome(BEAM_COVERAGE.id, situation));
    }
    for in_force in position_limits(situation.station) {
        let finding = in_force.limit.finding;
        let outcome = match &in_force.limit.kind {
            _ if in_force.lacks_band => Some(Outcome::NotAssessed),
            LimitKind::RestrictedArea(_) => Some(areas::outcome(finding, situation)),
            kind => pointing::limit_outcome(kind, &situation.horizon),
        };
        if let Some(outcome) = outcome {
            push_outcome(&mut outcomes, finding, outcome);
        }
    }
    if let Some(outcome) = situation.agreements.outcome() {
        push_outcome(&mut outcomes, agreements::AGREEMENT_TERMS, outcome);
    }
    outcomes
}

/// Adds an outcome to a list. If the last entry is for the same finding, the worse of the two outcomes is kept.
fn push_outcome(outcomes: &mut Vec<PositionOutcome>, finding: FindingId, outcome: Outcome) {
    match outcomes.last_mut() {
        Some(last) if last.finding == finding => last.outcome = last.outcome.min(outcome),
        _ => outcomes.push(PositionOutcome { finding, outcome }),
    }
}

/// The margins that the findings on distances would report, without their messages.
pub fn distance_margins(situation: &Situation) -> Vec<DistanceMargin> {
    let is_under_agreement = !situation.agreements.applied.is_empty();
    let mut margins = Vec::new();
    for status in &situation.areas {
        let Some(strip) = status.area.strip() else { continue };
        let distance_km = match strip.coasts {
            SelectedCoasts::Concerned(_) => distance::deciding_coast(situation).map(|coast| coast.distance_km),
            SelectedCoasts::OfState(_) => status.nearest_km(),
        };
        let Some(distance_km) = distance_km else { continue };
        let finding = status.area.requirement.id;
        let outcome = areas::outcome(finding, situation);
        margins.push(DistanceMargin { finding, outcome, is_under_agreement, margin_km: distance_km - strip.limit_km });
    }
    for &(term, outcome) in situation.agreements.applied.iter().flat_map(|applied| &applied.terms) {
        if let AgreementTerm::ClosestApproach { limit_km, distance_km } = term {
            let km = distance_km - limit_km;
            margins.push(DistanceMargin {
                finding: agreements::AGREEMENT_TERMS,
                outcome,
                is_under_agreement,
                margin_km: km,
            });
        }
    }
    margins
}

/// The findings that pass nowhere, whatever the restricted areas allow. They either do not depend on the position, or
/// do not pass even at the best elevation, for example because their input is missing.
pub fn unmet_everywhere(station: &Station) -> Vec<(FindingId, Outcome)> {
    let mut outcomes: Vec<_> = position_independent_findings(station)
        .iter()
        .map(|finding| (finding.requirement.id, finding.outcome))
        .collect();
    let transmitter = &station.transmitter;
    let best_elevation_deg = match transmitter.satellite_lon_deg() {
        Some(_) => Ok(ZENITH_DEG),
        None => transmitter.look_angles(None).map(|look| look.elevation_deg),
    };
    let horizon = HorizonLevels::new(transmitter, best_elevation_deg);
    for in_force in station.known_limits() {
        if let Some(outcome) = pointing::limit_outcome(&in_force.limit.kind, &horizon) {
            outcomes.push((in_force.limit.finding, outcome));
        }
    }
    outcomes.retain(|(_, outcome)| *outcome < Outcome::Pass);
    outcomes
}

/// The findings on the input, the carrier and the antenna.
fn equipment_findings(station: &Station) -> Vec<FindingData> {
    let mut findings = input::findings(station);
    findings.push(band::band_finding(station));
    // The station has one entry in `masks` for each mask among its known limits, in the same order.
    let mut masks = station.masks.iter();
    for in_force in &station.limits {
        let requirement = Requirement::from_limit(in_force.limit);
        let finding = match in_force.limit.kind {
            LimitKind::MinDiameter { metres, small_antennas } => {
                Some(equipment::diameter_finding(in_force, metres, small_antennas, station.scenario))
            }
            LimitKind::MinElevation { .. } | LimitKind::MaxTowardHorizon(_) | LimitKind::RestrictedArea(_) => None,
            _ if in_force.lacks_band => Some(requirement.not_assessed_without(FREQUENCY)),
            LimitKind::MaxTrackingError { deg } => {
                Some(equipment::tracking_finding(requirement, deg, station.scenario))
            }
            LimitKind::MaxOnAxisEirp(limit) => {
                Some(equipment::on_axis_eirp_finding(requirement, limit, &station.transmitter))
            }
            LimitKind::Mask(_) => masks.next().map(|mask| off_axis::finding(requirement, mask, &station.transmitter)),
        };
        findings.extend(finding);
    }
    findings.extend(off_axis::no_coordination_mask_note(station));
    findings
}

/// The limits that depend on the position. Areas that share a finding are assessed together, so only the first of them
/// is returned.
fn position_limits<'a>(station: &'a Station) -> impl Iterator<Item = &'a LimitInForce<'a>> {
    let groups = station.limits.chunk_by(|a, b| is_area(a) && is_area(b) && a.limit.finding == b.limit.finding);
    groups.map(|group| &group[0]).filter(|in_force| depends_on_position(in_force))
}

fn is_area(in_force: &LimitInForce) -> bool {
    matches!(in_force.limit.kind, LimitKind::RestrictedArea(_))
}

fn depends_on_position(in_force: &LimitInForce) -> bool {
    matches!(
        in_force.limit.kind,
        LimitKind::RestrictedArea(_) | LimitKind::MinElevation { .. } | LimitKind::MaxTowardHorizon(_)
    )
}

/// The finding on one limit that depends on the position. Returns `None` if the station is not held to the limit.
fn position_finding(in_force: &LimitInForce, situation: &Situation) -> Option<FindingData> {
    let requirement = Requirement::from_limit(in_force.limit);
    match in_force.limit.kind {
        LimitKind::RestrictedArea(_) if in_force.lacks_band => {
            Some(requirement.not_assessed_without(situation.nearby.minimum_distance_km.err().unwrap_or(FREQUENCY)))
        }
        _ if in_force.lacks_band => Some(requirement.not_assessed_without(FREQUENCY)),
        LimitKind::RestrictedArea(_) => Some(areas::finding(requirement, situation)),
        LimitKind::MaxTowardHorizon(limit) => Some(horizon::finding(requirement, limit, situation)),
        LimitKind::MinElevation { deg, below } => {
            let outcome = pointing::limit_outcome(&in_force.limit.kind, &situation.horizon)?;
            Some(elevation::finding(requirement, outcome, deg, below, situation))
        }
        _ => None,
    }
}

/// Merges neighbouring findings that have the same id into one, which has the worst of their outcomes.
fn merge_by_id(findings: Vec<FindingData>) -> Vec<FindingData> {
    let mut groups: Vec<Vec<FindingData>> = Vec::new();
    for finding in findings {
        match groups.last_mut() {
            Some(group) if group[0].requirement.id == finding.requirement.id => group.push(finding),
            _ => groups.push(vec![finding]),
        }
    }
    groups.into_iter().filter_map(FindingData::worst_of).collect()
}
