//! Tests how the page stores an accepted doubt, and how it reads the bare ids (ids without evidence) that earlier
//! releases stored.

use crate::form::{adopted_example, assess};
use crate::support::*;
use esv902::Verdict::*;
use esv902::page::form::history::History;
use esv902::page::form::{Draft, FormInput, load_file};
use esv902::{LatLon, Timestamp};
use serde_json::{Value, json};

const MINUTE_MS: i64 = 60_000;
const TWO_DAYS_MS: i64 = 2 * 24 * 60 * MINUTE_MS;

fn assess_at(draft: &Draft, now_ms: i64) -> esv902::Assessment {
    esv902::assess(&FormInput::from_draft_at(draft, Some(Timestamp(now_ms))).scenario, &COAST)
}

fn saved_acceptances(draft: &Draft) -> Vec<String> {
    FormInput::from_draft(draft).json.at("accepted_doubts").items().iter().map(|entry| entry.to_cell()).collect()
}

/// Returns the draft as an earlier release would have stored it after the user accepted the doubt `id`.
fn stored_with_bare_id(draft: &Draft, id: &str) -> Draft {
    let mut stored: Value = serde_json::from_str(&History::default().serialize(draft, 0)).unwrap();
    stored["draft"][format!("@accepted.{id}")] = json!("true");
    History::deserialize(&stored.to_string()).unwrap().0
}

fn draft_with_fix() -> Draft {
    let mut draft = adopted_example(0);
    draft.set_fix(LatLon::new(41.0, -10.4).unwrap(), 10.0, Timestamp(0));
    draft
}

#[test]
fn an_accepted_fix_does_not_pass_two_days_later() {
    let mut draft = draft_with_fix();
    draft.accept_doubt(&assess_at(&draft, 20 * MINUTE_MS).doubts[0]);
    assert_eq!(assess_at(&draft, 21 * MINUTE_MS).verdict, Compliant);
    assert_eq!(assess_at(&draft, TWO_DAYS_MS).verdict, Incomplete);
    assert!(saved_acceptances(&draft).iter().all(|acceptance| acceptance.contains(':')));
}

#[test]
fn an_edit_that_is_taken_back_leaves_an_old_fix_in_doubt() {
    let mut draft = draft_with_fix();
    for (latitude, verdict) in [("41 ", Incomplete), ("41.01", Compliant), ("41", Incomplete)] {
        draft.set("position.lat_deg", latitude);
        assert_eq!(assess_at(&draft, TWO_DAYS_MS).verdict, verdict, "{latitude}");
    }
}

#[test]
fn a_fix_that_was_stored_without_its_coordinates_still_ages() {
    let mut stored: Value = serde_json::from_str(&History::default().serialize(&draft_with_fix(), 0)).unwrap();
    stored["draft"].as_object_mut().unwrap().remove("position.@fix_for").unwrap();
    let draft = History::deserialize(&stored.to_string()).unwrap().0;
    assert_eq!(assess_at(&draft, TWO_DAYS_MS).verdict, Incomplete);
}

#[test]
fn a_stored_bare_acceptance_of_a_fix_is_asked_for_again() {
    assert_eq!(assess_at(&stored_with_bare_id(&draft_with_fix(), "position_fix"), TWO_DAYS_MS).verdict, Incomplete);
}

#[test]
fn a_bare_acceptance_of_a_fix_in_a_file_holds_for_the_age_in_that_file() {
    let fix = json!({ "accuracy_m": 10, "age_s": 1200, "time": "1970-01-01T00:00:00Z" });
    let file = ku().at(41.0, -10.4).with("position.fix", fix).with("accepted_doubts", json!(["position_fix"]));
    let draft = load_file(file.0.to_string().as_bytes()).unwrap().draft;
    assert_eq!(assess_at(&draft, 20 * MINUTE_MS).verdict, Compliant);
    assert_eq!(assess_at(&draft, TWO_DAYS_MS).verdict, Incomplete);
}

#[test]
fn any_other_bare_id_keeps_its_verdict_and_is_bound_to_what_it_settles() {
    let mut typed = adopted_example(1);
    typed.set_official_distance(assess(&typed).coasts[0].state, "500");
    let mut draft = stored_with_bare_id(&typed, "official_distance");
    let assessment = assess(&draft);
    assert_eq!(assessment.verdict, Compliant);
    assert!(!saved_acceptances(&draft).contains(&"official_distance".into()));

    assert!(draft.has_unbound_acceptance(&assessment.accepted_doubts));
    draft.bind_acceptances(&assessment.accepted_doubts);
    assert!(!draft.has_unbound_acceptance(&assessment.accepted_doubts));
    assert_eq!(assess(&draft).verdict, Compliant);
    assert!(saved_acceptances(&draft).iter().any(|acceptance| acceptance.starts_with("official_distance:")));
}
