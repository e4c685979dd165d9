//! What only the operator can know, such as Annex 1, items 6 to 9.

use crate::law::Declaration;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::station::Station;

pub fn rulings(station: &Station) -> Vec<FindingData> {
    let scenario = station.scenario;
    let declarations = scenario.rule_sets().flat_map(|rule_set| &rule_set.declarations);
    declarations.map(|declaration| ruling(declaration, scenario.answer(&declaration.question))).collect()
}

fn ruling(declaration: &Declaration, answer: Option<bool>) -> FindingData {
    let check = Requirement::new(declaration.finding, declaration.clause);
    let statement = declaration.statement();
    let ruling = match answer {
        Some(true) => check.finds(Outcome::Pass, msg!("rule-declared-yes", statement)),
        Some(false) => check.finds(Outcome::Fail, msg!("rule-declared-no", statement)).remedy(msg!("rule-make-so")),
        None => check.finds(Outcome::NotAssessed, msg!("rule-undeclared", statement)).remedy(msg!("rule-declare")),
    };
    ruling.field(declaration.question.field())
}
