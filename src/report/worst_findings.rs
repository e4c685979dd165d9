//! Makes one list of findings from the assessments at several places.

use super::assessment::Assessment;
use super::finding::Finding;
use crate::base::locale::Message;
use crate::law::resolution_902::DISTANCE;
use crate::rules::Outcome;
use crate::rules::agreements::TERMS;

/// The first assessment, with each finding taken from the one where it is worst. Each assessment comes with a sentence
/// that says where it was made, and a finding that is not the same in all of them ends with that sentence.
pub fn merge(located: Vec<(Assessment, Message)>) -> Option<Assessment> {
    let mut worst: Vec<(&Finding, &Message, Severity)> = Vec::new();
    for (assessment, location) in &located {
        for finding in &assessment.findings {
            let severity = Severity::of(finding, assessment);
            match worst.iter_mut().find(|(known, ..)| known.id == finding.id) {
                Some(known) if severity < known.2 => *known = (finding, location, severity),
                Some(_) => {}
                None => worst.push((finding, location, severity)),
            }
        }
    }

    let mut findings = Vec::new();
    for (finding, location, _) in worst {
        let mut finding = finding.clone();
        if located.iter().any(|(assessment, _)| assessment.finding(finding.id) != Some(&finding)) {
            finding.message = [finding.message, location.to_string()].join(t!("format-sentence-gap"));
        }
        findings.push(finding);
    }
    findings.sort_by_key(|finding| finding.outcome);
    let (first, _) = located.into_iter().next()?;
    Some(Assessment { findings, ..first })
}

/// Lowest is worst, by each field in turn.
#[derive(PartialEq, PartialOrd)]
struct Severity {
    outcome: Outcome,
    /// A voyage that comes in range under an agreement must not be reported as staying clear of the coast.
    is_met_without_agreement: bool,
    margin: f64,
}

impl Severity {
    fn of(finding: &Finding, assessment: &Assessment) -> Self {
        let rests_on_agreement =
            finding.id == DISTANCE.0 && finding.outcome == Outcome::Pass && assessment.finding(TERMS.0).is_some();
        Self {
            outcome: finding.outcome,
            is_met_without_agreement: !rests_on_agreement,
            margin: finding.margin.unwrap_or(f64::INFINITY),
        }
    }
}
