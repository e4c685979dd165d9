//! Merges the assessments at several places into one, which has the worst case of each finding.

use super::assessment::Assessment;
use super::finding::Finding;
use crate::base::locale::Message;
use crate::law::resolution_902::DISTANCE_FINDING;
use crate::rules::Outcome;
use crate::rules::agreements::AGREEMENT_TERMS;

/// An assessment, with a sentence that says where it was made.
pub struct LocatedAssessment {
    pub assessment: Assessment,
    pub location: Message,
}

/// Returns the first assessment, with each finding taken from the assessment in which it is worst. If a finding is not
/// the same in all of them, its message ends by saying where it is from. Returns `None` if there are no assessments.
pub fn merge(assessments: Vec<LocatedAssessment>) -> Option<Assessment> {
    let mut findings = Vec::new();
    for worst in worst_cases(&assessments) {
        let mut finding = worst.finding.clone();
        let is_same_everywhere =
            assessments.iter().all(|located| located.assessment.finding(finding.id) == Some(&finding));
        if !is_same_everywhere {
            finding.message = [finding.message, worst.location.to_string()].join(t!("format-sentence-gap"));
        }
        findings.push(finding);
    }
    findings.sort_by_key(|finding| finding.outcome);
    let first = assessments.into_iter().next()?;
    Some(Assessment { findings, ..first.assessment })
}

/// A finding at one of the places.
struct LocatedFinding<'a> {
    finding: &'a Finding,
    location: &'a Message,
    severity: Severity,
}

/// The worst case of each finding. If several are equally bad, the first is taken.
fn worst_cases(assessments: &[LocatedAssessment]) -> Vec<LocatedFinding<'_>> {
    let mut worst_cases: Vec<LocatedFinding> = Vec::new();
    for LocatedAssessment { assessment, location } in assessments {
        for finding in &assessment.findings {
            let case = LocatedFinding { finding, location, severity: Severity::new(finding, assessment) };
            match worst_cases.iter_mut().find(|worst| worst.finding.id == finding.id) {
                Some(worst) if case.severity < worst.severity => *worst = case,
                Some(_) => {}
                None => worst_cases.push(case),
            }
        }
    }
    worst_cases
}

/// How bad a finding is. The fields are compared in order, and the lowest severity is the worst.
#[derive(PartialEq, PartialOrd)]
struct Severity {
    outcome: Outcome,
    /// A pass that relies on an agreement counts as worse than any other pass. Otherwise a voyage that comes in range
    /// under an agreement could be reported as staying clear of the coast.
    is_met_without_agreement: bool,
    margin: f64,
}

impl Severity {
    fn new(finding: &Finding, assessment: &Assessment) -> Self {
        let relies_on_agreement = finding.id == DISTANCE_FINDING.0
            && finding.outcome == Outcome::Pass
            && assessment.finding(AGREEMENT_TERMS.0).is_some();
        Self {
            outcome: finding.outcome,
            is_met_without_agreement: !relies_on_agreement,
            margin: finding.margin.unwrap_or(f64::INFINITY),
        }
    }
}
