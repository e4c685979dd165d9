//! Annex 1, items 2 and 10: the finding on the terms of the agreements relied on.

use super::Situation;
use super::cover::{Reliance, Term};
use super::finding::{Check, Finding, Outcome};
use crate::text::{agreements as text, figures, findings};

const TERMS: Check = Check("agreement_terms", "Annex 1, items 2 and 10");

/// It speaks of the worst term, and lists them all in its working.
pub fn finding(situation: &Situation) -> Option<Finding> {
    let relied_on = &situation.cover.relied_on;
    let all: Vec<_> = (relied_on.iter())
        .flat_map(|reliance| reliance.terms.iter().map(|&(term, outcome)| of_term(situation, reliance, term, outcome)))
        .collect();
    let Some(worst) = all.iter().min_by_key(|finding| finding.outcome) else {
        let states = situation.agreements_used();
        return (!states.is_empty())
            .then(|| TERMS.finds(Outcome::Pass, text::no_terms(figures::states(&states))).field("agreements"));
    };
    let working = if all.len() > 1 { all.iter().map(|finding| finding.message.clone()).collect() } else { Vec::new() };
    Some(worst.clone().working(working))
}

fn of_term(situation: &Situation, reliance: &Reliance, term: Term, outcome: Outcome) -> Finding {
    let agreement = reliance.agreement;
    let reference = figures::excerpt(agreement.reference.as_deref().unwrap_or_default());
    let party = agreement.state.name().to_owned() + &figures::aside(&reference);
    let (key, finding) = match term {
        Term::ClosestApproach { limit_km, distance_km } => {
            let short = figures::up(limit_km - distance_km, 1);
            let finding = match outcome {
                Outcome::Pass => TERMS.finds(outcome, text::keeps_off(limit_km, party)),
                Outcome::Fail => {
                    TERMS.finds(outcome, text::too_near(&short, limit_km, party)).remedy(text::stand_off(short))
                }
                _ => {
                    TERMS.finds(outcome, text::may_be_too_near(limit_km, party)).remedy(crate::text::coasts::USE_CHART)
                }
            };
            ("closest_approach_km", finding.measured(distance_km, limit_km, distance_km - limit_km, "km"))
        }
        Term::Horizon(limit) => {
            let limit_text = figures::level(limit.dbw, limit.per_khz);
            let finding = match situation.horizon.level(limit.per_khz) {
                Ok(level) if outcome != Outcome::NotAssessed => {
                    let excess = figures::up(level - limit.dbw, 1);
                    let message = match outcome {
                        Outcome::Pass => text::keeps_level(limit_text, party),
                        _ => text::over_level(&excess, limit_text, party),
                    };
                    let finding = TERMS.finds(outcome, message).remedy(findings::lower_by(excess));
                    finding.measured(level, limit.dbw, limit.dbw - level, figures::density_unit(limit.per_khz))
                }
                _ => TERMS.finds(outcome, text::level_unknown(limit_text, party)).remedy(text::COMPLETE_LEVELS),
            };
            (if limit.per_khz.is_finite() { "max_horizon_density.dbw" } else { "max_horizon_eirp_dbw" }, finding)
        }
    };
    finding.field(format!("agreements[{}].{key}", reliance.index))
}
