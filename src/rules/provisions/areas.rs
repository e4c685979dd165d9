//! The findings on restricted areas: a beam's coverage, a State's own distance, and zones.

use super::{distance, horizon};
use crate::law::FindingId;
use crate::rules::areas::{AreaStatus, BEAM_COVERAGE, RangeStatus, Restriction, SelectedCoasts};
use crate::rules::doubts;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::missing::POSITION;
use crate::rules::situation::Situation;

fn reported_by<'a>(finding: FindingId, situation: &'a Situation) -> impl Iterator<Item = &'a AreaStatus<'a>> {
    situation.areas.iter().filter(move |status| status.area.check.id == finding)
}

/// That of the worst area that a finding reports. It passes if none applies on the station's frequencies.
pub fn outcome(finding: FindingId, situation: &Situation) -> Outcome {
    reported_by(finding, situation).map(|status| situation.outcome_in(status)).fold(Outcome::Pass, Ord::min)
}

/// `None` unless the station is on a beam that has a coverage area.
pub fn coverage(situation: &Situation) -> Option<FindingData> {
    let status = reported_by(BEAM_COVERAGE.id, situation).next()?;
    Some(match situation.outcome_in(status) {
        Outcome::Pass => BEAM_COVERAGE.finds(Outcome::Pass, msg!("rule-in-coverage")),
        Outcome::Fail => BEAM_COVERAGE.finds(Outcome::Fail, msg!("rule-outside-coverage")).field("beams"),
        _ => BEAM_COVERAGE.lacks(POSITION),
    })
}

/// The ruling on all the areas that one finding reports.
pub fn ruling(check: Requirement, situation: &Situation) -> FindingData {
    let mut rulings = Vec::new();
    for status in reported_by(check.id, situation) {
        let area = status.area;
        if let Err(missing) = status.standing {
            return area.check.lacks(missing);
        }
        if area.strip().is_some()
            && situation.has_doubtful_distance()
            && let Some(doubt) = doubts::official_distance(situation)
        {
            return area.check.doubts(doubt);
        }
        match (area.strip(), &area.restriction) {
            (Some(strip), Restriction::NeedsAgreement) => match strip.coasts {
                // The minimum distance and the land behind it make one ruling.
                SelectedCoasts::Concerned(_) => {
                    return distance::ruling(area.check, outcome(check.id, situation), strip.limit_km, situation);
                }
                SelectedCoasts::OfState(state) => {
                    rulings.push(state_distance(status, state.name(), strip.limit_km, situation));
                }
            },
            _ if status.standing == Ok(RangeStatus::Beyond) => {}
            _ => rulings.push(inside_zone(status, situation)),
        }
    }
    FindingData::worst_of(rulings).unwrap_or_else(|| check.finds(Outcome::Pass, msg!("condition-outside")))
}

/// For a State that asks for its agreement within a distance of its own.
fn state_distance(status: &AreaStatus, state: &str, km: f64, situation: &Situation) -> FindingData {
    let check = status.area.check;
    let outcome = situation.outcome_in(status);
    let ruling = match status.standing {
        Ok(RangeStatus::Beyond) => check.finds(outcome, msg!("condition-beyond", state, km)),
        _ if outcome == Outcome::Pass => check.finds(outcome, msg!("condition-agreed", state, km)),
        Ok(RangeStatus::Within) => {
            check.finds(outcome, msg!("coast-needs-agreement", states = state, km)).remedy(msg!("condition-agree"))
        }
        _ => check.finds(outcome, msg!("coast-needs-chart", states = state, km)).remedy(msg!("coast-use-chart")),
    };
    let ruling = ruling.field("agreements");
    match status.nearest_km() {
        Some(distance_km) => ruling.measured(distance_km, km, distance_km - km, "km"),
        None => ruling,
    }
}

/// For a named area that the ship is in, or may be in.
fn inside_zone(status: &AreaStatus, situation: &Situation) -> FindingData {
    let check = status.area.check;
    let name = &status.area.name;
    let outcome = situation.outcome_in(status);
    match &status.area.restriction {
        Restriction::MaxTowardHorizon(term) => horizon::ruling(check, term.level, situation),
        Restriction::NeedsCoordination { is_coordinated: true, .. } => {
            check.finds(outcome, msg!("condition-coordinated", name))
        }
        Restriction::NeedsCoordination { question, .. } => check
            .finds(outcome, msg!("condition-coordinate", name))
            .remedy(msg!("condition-answer"))
            .field(question.field()),
        _ => check
            .finds(outcome, msg!("condition-forbidden", name))
            .remedy(msg!("condition-leave"))
            .field(POSITION.field),
    }
}
