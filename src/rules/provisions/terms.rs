//! Annex 1, items 2 and 10: the terms of the agreements relied on.

use crate::base::display;
use crate::coast::CountryCode;
use crate::rules::agreements::{self, AgreementTerm, AppliedAgreement};
use crate::rules::consistency;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::situation::Situation;
use std::cmp::Ordering;

const TERMS: Requirement = Requirement::new(agreements::TERMS, "clause-items-2-10");

/// It speaks of the worst term, and lists them all in its working. `None` if the ship relies on no agreement.
pub fn ruling(situation: &Situation) -> Option<FindingData> {
    let states = situation.agreements.states();
    if states.is_empty() {
        return None;
    }
    let mut rulings = Vec::new();
    for applied in &situation.agreements.applied {
        rulings.extend(applied.terms.iter().map(|&(term, outcome)| of_term(situation, applied, term, outcome)));
    }
    // Of the terms with the worst outcome, the first is reported: a distance before a level, and the least margin first.
    let order = |ruling: &FindingData| (ruling.unit.as_deref() != Some("km"), ruling.margin.unwrap_or(f64::MAX));
    rulings.sort_by(|a, b| order(a).partial_cmp(&order(b)).unwrap_or(Ordering::Equal));
    let without_terms = || {
        TERMS.finds(Outcome::Pass, msg!("agreement-no-terms", states = CountryCode::names(&states))).field("agreements")
    };
    Some(FindingData::worst_of(rulings).unwrap_or_else(without_terms))
}

fn of_term(situation: &Situation, applied: &AppliedAgreement, term: AgreementTerm, outcome: Outcome) -> FindingData {
    let agreement = applied.agreement;
    let party = display::with_parenthesis(
        agreement.state.name(),
        &display::excerpt(agreement.reference.as_deref().unwrap_or_default()),
    );
    let (key, ruling) = match term {
        AgreementTerm::ClosestApproach { limit_km: km, distance_km } => {
            let short = display::rounded_up(km - distance_km, 1);
            let ruling = match outcome {
                Outcome::Pass => TERMS.finds(outcome, msg!("agreement-keeps-off", km, party)),
                Outcome::Fail => TERMS
                    .finds(outcome, msg!("agreement-too-near", short, km, party))
                    .remedy(msg!("agreement-stand-off", km = short)),
                _ => TERMS.finds(outcome, msg!("agreement-may-be-too-near", km, party)).remedy(msg!("coast-use-chart")),
            };
            ("closest_approach_km", ruling.measured(distance_km, km, distance_km - km, "km"))
        }
        AgreementTerm::Horizon(most) => {
            let limit = display::level(most.dbw, most.per_khz);
            if let Some(doubt) = consistency::open_doubt(situation.station.scenario, most) {
                return TERMS.doubts(doubt);
            }
            let ruling = match situation.horizon.level(most.per_khz) {
                Ok(level) if outcome != Outcome::NotAssessed => {
                    let excess = display::rounded_up(level - most.dbw, 1);
                    let message = match outcome {
                        Outcome::Pass => msg!("agreement-keeps-level", limit, party),
                        _ => msg!("agreement-over-level", excess, limit, party),
                    };
                    let ruling = TERMS.finds(outcome, message).remedy(msg!("rule-lower-by", excess));
                    ruling.measured(level, most.dbw, most.dbw - level, display::density_unit(most.per_khz))
                }
                _ => TERMS
                    .finds(outcome, msg!("agreement-level-unknown", limit, party))
                    .remedy(msg!("agreement-complete-levels")),
            };
            (if most.per_khz.is_finite() { "max_horizon_density.dbw" } else { "max_horizon_eirp_dbw" }, ruling)
        }
    };
    ruling.field(format!("agreements[{}].{key}", applied.index))
}
