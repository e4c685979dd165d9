//! Annex 1, items 6 to 9: what only the operator can know.

use super::finding::{Check, Finding, Outcome};
use crate::law::DECLARATIONS;
use crate::scenario::Scenario;
use crate::text::findings as text;

pub fn findings(scenario: &Scenario) -> impl Iterator<Item = Finding> {
    DECLARATIONS.into_iter().zip(text::DUTIES).zip(scenario.declarations).map(|(((id, clause), duty), answer)| {
        let check = Check(id, clause);
        let finding = match answer {
            Some(true) => check.finds(Outcome::Pass, text::declared_yes(duty)),
            Some(false) => check.finds(Outcome::Fail, text::declared_no(duty)).remedy(text::make_so(duty)),
            None => check.finds(Outcome::NotAssessed, text::undeclared(duty)).remedy(text::DECLARE),
        };
        finding.field(["declarations", id].join("."))
    })
}
