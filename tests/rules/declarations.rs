//! The declarations of Annex 1, items 6 to 9, and how outcomes combine into the verdict.

use crate::support::*;
use esv902::Outcome::*;
use esv902::Verdict;

#[test]
fn yes_passes_no_fails_and_blank_is_not_assessed() {
    let items = [
        ("identification", 6),
        ("automatic_shutoff", 6),
        ("shutoff_not_bypassable", 7),
        ("performance_verifiable", 8),
        ("shutoff_on_request", 8),
        ("point_of_contact", 9),
    ];
    for (id, item) in items {
        let path = format!("declarations.{id}");
        assert_eq!(
            [ku(), ku().with(&path, false), ku().without(&path)].map(|case| case.outcome(id)),
            [Pass, Fail, NotAssessed]
        );
        assert_eq!(ku().finding(id).clause, format!("Annex 1, item {item}"));
    }
}

#[test]
fn the_verdict_is_the_worst_outcome() {
    let conditional = ku().off("PT", 10.0);
    let incomplete = conditional.clone().without("declarations.identification");
    let failing = incomplete.clone().with("declarations.point_of_contact", false);
    let verdicts = [ku(), conditional, incomplete, failing].map(|case| case.assess().verdict);
    assert_eq!(verdicts, [Verdict::Compliant, Verdict::Conditional, Verdict::Incomplete, Verdict::NonCompliant]);
}
