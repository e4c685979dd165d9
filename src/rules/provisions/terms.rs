//! Annex 1, items 2 and 10: the finding on the terms of the agreements that the ship relies on.

use crate::base::display;
use crate::base::units::Level;
use crate::coast::CountryCode;
use crate::rules::agreements::{self, AgreementTerm, AppliedAgreement};
use crate::rules::consistency;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::situation::Situation;
use std::cmp::Ordering;

const TERMS: Requirement = Requirement::new(agreements::AGREEMENT_TERMS, "clause-items-2-10");

/// The finding on the worst term, with all the terms listed in its calculation. Returns `None` if the ship relies on no
/// agreement.
pub fn finding(situation: &Situation) -> Option<FindingData> {
    let states = situation.agreements.states();
    if states.is_empty() {
        return None;
    }
    let mut findings = Vec::new();
    for applied in &situation.agreements.applied {
        for &(term, outcome) in &applied.terms {
            findings.push(term_finding(situation, applied, term, outcome));
        }
    }
    if findings.is_empty() {
        let message = msg!("agreement-no-terms", states = CountryCode::join_names(&states));
        return Some(TERMS.finding(Outcome::Pass, message).with_field("agreements"));
    }
    findings.sort_by(reporting_order);
    FindingData::worst_of(findings)
}

/// Puts distances before levels, and then the smallest margin first. Of the terms with the worst outcome, the first in
/// this order is reported.
fn reporting_order(a: &FindingData, b: &FindingData) -> Ordering {
    let sort_key = |finding: &FindingData| {
        let is_level = finding.unit.as_deref() != Some("km");
        (is_level, finding.margin.unwrap_or(f64::MAX))
    };
    sort_key(a).partial_cmp(&sort_key(b)).unwrap_or(Ordering::Equal)
}

fn term_finding(
    situation: &Situation,
    applied: &AppliedAgreement,
    term: AgreementTerm,
    outcome: Outcome,
) -> FindingData {
    let agreement = applied.agreement;
    let reference = display::excerpt(agreement.reference.as_deref().unwrap_or_default());
    let party = display::with_parenthesis(agreement.state.name(), &reference);
    let field_path = |key: &str| format!("agreements[{}].{key}", applied.index);
    match term {
        AgreementTerm::ClosestApproach { limit_km, distance_km } => {
            let finding = closest_approach_finding(limit_km, distance_km, outcome, &party);
            finding.with_field(field_path("closest_approach_km"))
        }
        AgreementTerm::Horizon(limit) => {
            if let Some(doubt) = consistency::open_doubt(situation.station.scenario, limit) {
                return TERMS.not_assessed_due_to(doubt);
            }
            let key = if limit.is_density() { "max_horizon_density.dbw" } else { "max_horizon_eirp_dbw" };
            horizon_term_finding(situation, limit, outcome, &party).with_field(field_path(key))
        }
    }
}

/// The finding on an agreed closest approach. `party` names the State and the agreement for the user.
fn closest_approach_finding(limit_km: f64, distance_km: f64, outcome: Outcome, party: &str) -> FindingData {
    let shortfall = display::rounded_up(limit_km - distance_km, 1);
    let finding = match outcome {
        Outcome::Pass => TERMS.finding(outcome, msg!("agreement-keeps-off", km = limit_km, party)),
        Outcome::Fail => TERMS
            .finding(outcome, msg!("agreement-too-near", short = shortfall, km = limit_km, party))
            .with_remedy(msg!("agreement-stand-off", km = shortfall)),
        _ => TERMS
            .finding(outcome, msg!("agreement-may-be-too-near", km = limit_km, party))
            .with_remedy(msg!("coast-use-chart")),
    };
    finding.with_measurement(distance_km, limit_km, distance_km - limit_km, "km")
}

/// The finding on an agreed limit toward the horizon. `party` names the State and the agreement for the user.
fn horizon_term_finding(situation: &Situation, limit: Level, outcome: Outcome, party: &str) -> FindingData {
    let limit_text = display::level(limit.dbw, limit.bandwidth);
    let level_dbw = match situation.horizon.level(limit.bandwidth) {
        Ok(level_dbw) if outcome != Outcome::NotAssessed => level_dbw,
        _ => {
            return TERMS
                .finding(outcome, msg!("agreement-level-unknown", limit = limit_text, party))
                .with_remedy(msg!("agreement-complete-levels"));
        }
    };
    let excess = display::rounded_up(level_dbw - limit.dbw, 1);
    let message = match outcome {
        Outcome::Pass => msg!("agreement-keeps-level", limit = limit_text, party),
        _ => msg!("agreement-over-level", excess, limit = limit_text, party),
    };
    let finding = TERMS.finding(outcome, message).with_remedy(msg!("rule-lower-by", excess));
    finding.with_measurement(level_dbw, limit.dbw, limit.dbw - level_dbw, display::level_unit(limit.bandwidth))
}
