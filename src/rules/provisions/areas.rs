//! The findings on restricted areas: a beam's coverage, a State's own distance, and zones.

use super::{distance, horizon};
use crate::law::FindingId;
use crate::rules::areas::{AreaStatus, BEAM_COVERAGE, RangeStatus, Restriction, SelectedCoasts};
use crate::rules::doubts;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::missing::POSITION;
use crate::rules::situation::Situation;

/// The status of each area that a finding reports.
fn areas_of_finding<'a>(finding: FindingId, situation: &'a Situation) -> impl Iterator<Item = &'a AreaStatus<'a>> {
    situation.areas.iter().filter(move |status| status.area.requirement.id == finding)
}

/// The outcome of the worst area that a finding reports. It is a pass if no area applies at the station's frequencies.
pub fn outcome(finding: FindingId, situation: &Situation) -> Outcome {
    areas_of_finding(finding, situation).map(|status| situation.area_outcome(status)).fold(Outcome::Pass, Ord::min)
}

/// The finding on a beam's coverage. Returns `None` unless the station is on a beam that has a coverage area.
pub fn coverage_finding(situation: &Situation) -> Option<FindingData> {
    let status = areas_of_finding(BEAM_COVERAGE.id, situation).next()?;
    Some(match situation.area_outcome(status) {
        Outcome::Pass => BEAM_COVERAGE.finding(Outcome::Pass, msg!("rule-in-coverage")),
        Outcome::Fail => BEAM_COVERAGE.finding(Outcome::Fail, msg!("rule-outside-coverage")).with_field("beams"),
        _ => BEAM_COVERAGE.not_assessed_without(POSITION),
    })
}

/// The one finding on all the areas that share a requirement.
pub fn finding(requirement: Requirement, situation: &Situation) -> FindingData {
    let mut findings = Vec::new();
    for status in areas_of_finding(requirement.id, situation) {
        let area = status.area;
        if let Err(missing) = status.range_status {
            return area.requirement.not_assessed_without(missing);
        }
        if area.strip().is_some()
            && situation.has_doubtful_distance()
            && let Some(doubt) = doubts::official_distance_doubt(situation)
        {
            return area.requirement.not_assessed_due_to(doubt);
        }
        match (area.strip(), &area.restriction) {
            (Some(strip), Restriction::NeedsAgreement) => match strip.coasts {
                // The minimum distance and the land behind it make one finding.
                SelectedCoasts::Concerned(_) => {
                    let worst_outcome = outcome(requirement.id, situation);
                    return distance::finding(area.requirement, worst_outcome, strip.limit_km, situation);
                }
                SelectedCoasts::OfState(state) => {
                    findings.push(state_distance_finding(status, state.name(), strip.limit_km, situation));
                }
            },
            _ if status.range_status == Ok(RangeStatus::Beyond) => {}
            _ => findings.push(named_area_finding(status, situation)),
        }
    }
    FindingData::worst_of(findings).unwrap_or_else(|| requirement.finding(Outcome::Pass, msg!("condition-outside")))
}

/// The finding for a State that requires its agreement within a distance that it has set itself.
fn state_distance_finding(status: &AreaStatus, state: &str, limit_km: f64, situation: &Situation) -> FindingData {
    let requirement = status.area.requirement;
    let outcome = situation.area_outcome(status);
    let finding = match status.range_status {
        Ok(RangeStatus::Beyond) => requirement.finding(outcome, msg!("condition-beyond", state, km = limit_km)),
        _ if outcome == Outcome::Pass => requirement.finding(outcome, msg!("condition-agreed", state, km = limit_km)),
        Ok(RangeStatus::Within) => requirement
            .finding(outcome, msg!("coast-needs-agreement", states = state, km = limit_km))
            .with_remedy(msg!("condition-agree")),
        _ => requirement
            .finding(outcome, msg!("coast-needs-chart", states = state, km = limit_km))
            .with_remedy(msg!("coast-use-chart")),
    };
    let finding = finding.with_field("agreements");
    match status.nearest_km() {
        Some(distance_km) => finding.with_measurement(distance_km, limit_km, distance_km - limit_km, "km"),
        None => finding,
    }
}

/// The finding for a named area that the ship is in, or may be in.
fn named_area_finding(status: &AreaStatus, situation: &Situation) -> FindingData {
    let requirement = status.area.requirement;
    let name = &status.area.name;
    let outcome = situation.area_outcome(status);
    match &status.area.restriction {
        Restriction::MaxTowardHorizon(term) => horizon::finding(requirement, term.level, situation),
        Restriction::NeedsCoordination { is_coordinated: true, .. } => {
            requirement.finding(outcome, msg!("condition-coordinated", name))
        }
        Restriction::NeedsCoordination { question, .. } => requirement
            .finding(outcome, msg!("condition-coordinate", name))
            .with_remedy(msg!("condition-answer"))
            .with_field(question.answer_path()),
        _ => requirement
            .finding(outcome, msg!("condition-forbidden", name))
            .with_remedy(msg!("condition-leave"))
            .with_field(POSITION.field),
    }
}
