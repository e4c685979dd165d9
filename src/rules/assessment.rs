//! Every finding on one station at one place, and the verdict that follows.

use super::assumptions::{self, AssumptionContext};
use super::doubts::{self, Doubts};
use super::finding::{FindingData, Outcome, Verdict};
use super::operating_limits::OperatingLimits;
use super::provisions::{self, fix};
use super::situation::Situation;
use crate::base::locale::Message;

/// The assessment of one situation, with messages that are in no language yet.
#[derive(Clone, Debug)]
pub struct AssessmentData {
    pub verdict: Verdict,
    /// The messages of the findings that decide the verdict, without repeats. A pass has no reasons.
    pub reasons: Vec<Vec<Message>>,
    /// All the findings, with the worst outcomes first.
    pub findings: Vec<FindingData>,
    pub doubts: Doubts,
    /// What the verdict depends on, but cannot be checked.
    pub assumptions: Vec<Message>,
    pub operating_limits: OperatingLimits,
}

impl AssessmentData {
    /// Assesses a situation.
    pub fn from_situation(situation: &Situation) -> Self {
        let station = situation.station;
        let operating_limits = OperatingLimits::from_situation(situation);
        let mut findings = provisions::all_findings(situation);
        let verdict = Verdict::from_outcomes(findings.iter().map(|finding| finding.outcome));
        let reasons = verdict_reasons(&findings);

        // Both sorts are stable. The first one puts a withheld pass after the findings that were never assessed.
        findings.sort_by_key(|finding| finding.outcome);
        for finding in &mut findings {
            doubts::withhold_pass_based_on_example(station, finding);
        }
        findings.sort_by_key(|finding| finding.outcome);

        let doubts = collect_doubts(situation);
        let context = AssumptionContext {
            doubts: &doubts,
            territorial_sea_states: &situation.nearby.territorial_sea_states(),
            headroom_db: operating_limits.headroom_db,
            caller_assumptions: place_assumptions(situation),
        };
        let assumptions = assumptions::list_assumptions(station, verdict, context);
        Self { verdict, reasons, findings, doubts, assumptions, operating_limits }
    }
}

/// The messages of the findings that have the worst outcome, unless that outcome is a pass.
fn verdict_reasons(findings: &[FindingData]) -> Vec<Vec<Message>> {
    let worst_outcome = findings.iter().map(|finding| finding.outcome).min();
    let mut reasons = Vec::new();
    for finding in findings {
        let decides_verdict = finding.outcome < Outcome::Pass && Some(finding.outcome) == worst_outcome;
        if decides_verdict && !reasons.contains(&finding.messages) {
            reasons.push(finding.messages.clone());
        }
    }
    reasons
}

fn collect_doubts(situation: &Situation) -> Doubts {
    let mut raised = doubts::station_doubts(situation.station, &situation.local_horizon_limits());
    raised.extend(doubts::place_doubts(situation));
    raised.extend(fix::doubt(situation));
    Doubts::new(situation.station.scenario, raised)
}

/// The assumptions that come from how the date and the position were given.
fn place_assumptions(situation: &Situation) -> Vec<Message> {
    let mut messages = Vec::new();
    messages.extend(assumptions::date_assumption(situation.station.scenario));
    if situation.nearby.position.is_none() {
        messages.push(msg!("doubt-typed-distances"));
    }
    messages
}
