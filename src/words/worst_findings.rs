//! Makes one list of findings from the assessments at several places.

use super::assessment::Assessment;
use super::finding::Finding;
use crate::base::locale::Message;

/// The first assessment, with each finding taken from the one where it is worst. Each assessment comes with a sentence
/// that says where it was made, and a finding that is not the same in all of them ends with that sentence.
pub fn merge(located: Vec<(Assessment, Message)>) -> Option<Assessment> {
    let mut worst: Vec<(&Finding, &Message)> = Vec::new();
    for (assessment, location) in &located {
        for finding in &assessment.findings {
            match worst.iter_mut().find(|(known, _)| known.id == finding.id) {
                Some(known) if is_worse(finding, known.0) => *known = (finding, location),
                Some(_) => {}
                None => worst.push((finding, location)),
            }
        }
    }

    let mut findings = Vec::new();
    for (finding, location) in worst {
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

fn is_worse(finding: &Finding, other: &Finding) -> bool {
    let key = |finding: &Finding| (finding.outcome, finding.margin.unwrap_or(f64::INFINITY));
    key(finding) < key(other)
}
