//! The findings on statements that only the operator can confirm, such as those of Annex 1, items 6 to 9.

use crate::law::Declaration;
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::station::Station;

/// One finding for each declaration of each rule set.
pub fn findings(station: &Station) -> Vec<FindingData> {
    let scenario = station.scenario;
    let declarations = scenario.rule_sets().flat_map(|rule_set| &rule_set.declarations);
    declarations.map(|declaration| declaration_finding(declaration, scenario.answer(&declaration.question))).collect()
}

fn declaration_finding(declaration: &Declaration, answer: Option<bool>) -> FindingData {
    let requirement = Requirement::new(declaration.finding, declaration.clause);
    let statement = declaration.statement();
    let finding = match answer {
        Some(true) => requirement.finding(Outcome::Pass, msg!("rule-declared-yes", statement)),
        Some(false) => {
            requirement.finding(Outcome::Fail, msg!("rule-declared-no", statement)).with_remedy(msg!("rule-make-so"))
        }
        None => requirement
            .finding(Outcome::NotAssessed, msg!("rule-undeclared", statement))
            .with_remedy(msg!("rule-declare")),
    };
    finding.with_field(declaration.question.answer_path())
}
