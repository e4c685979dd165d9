//! The findings on input that is unreadable or in doubt as a whole: the form, the track or the pattern.

use crate::law::FindingId;
use crate::rules::doubts;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::station::Station;

/// The finding on an open doubt about the track.
pub const TRACK: FindingId = FindingId("track");
const INPUT: Requirement = Requirement::new(FindingId("input"), "clause-input");
const PATTERN: Requirement = Requirement::new(FindingId("pattern"), "clause-annex-2");

/// At most one finding each on the form, the track and the pattern. Input that is in order has no finding.
pub fn findings(station: &Station) -> Vec<FindingData> {
    let mut findings = Vec::new();
    findings.extend(form_finding(station));
    findings.extend(track_finding(station));
    findings.extend(pattern_finding(station));
    findings
}

/// Reports the scenario's first problem, or else its first open doubt.
fn form_finding(station: &Station) -> Option<FindingData> {
    let scenario = station.scenario;
    if let Some(problem) = scenario.problems.first() {
        // A list of carriers is refused for a choice made elsewhere in the form, so the verdict gives the cause.
        let message = match problem.field.as_str() {
            "other_carriers" | "beams" => msg!("doubt-quoted", message = problem.message),
            _ => msg!("doubt-unreadable-input"),
        };
        let finding = INPUT.finding(Outcome::NotAssessed, message);
        return Some(finding.with_remedy(msg!("doubt-correct-input")).with_field(problem.field.as_str()));
    }
    let open_doubt = doubts::input_doubts(station).into_iter().find(|doubt| !scenario.accepts_doubt(doubt))?;
    Some(INPUT.not_assessed_due_to(open_doubt))
}

/// Reports the first open doubt about the track.
fn track_finding(station: &Station) -> Option<FindingData> {
    let open_doubt = station.track_doubts().iter().find(|doubt| !station.scenario.accepts_doubt(doubt))?;
    let requirement = Requirement { id: TRACK, ..INPUT };
    Some(requirement.not_assessed_due_to(open_doubt.clone()))
}

/// Reports a flaw in the antenna pattern.
fn pattern_finding(station: &Station) -> Option<FindingData> {
    let flaw = station.transmitter.radiation().ok()?.flaw.clone()?;
    let finding = PATTERN.finding(Outcome::NotAssessed, flaw);
    Some(finding.with_remedy(msg!("rule-check-pattern")).with_field("emission.pattern"))
}
