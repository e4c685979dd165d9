//! Tests of saved files, links and browser storage.
//!
//! The fixtures in `v1` must open in every release, and are never edited.

use crate::support::*;
use esv902::Verdict;
use esv902::base::json::Json;
use esv902::page::form::examples::EXAMPLES;
use esv902::page::form::history::History;
use esv902::page::form::{Draft, FormInput, fields, link, load_file};
use serde_json::{Value, json};

fn fixture_text(name: &str) -> String {
    String::from_utf8(fixture(name)).unwrap()
}

fn saved_json(draft: &Draft) -> Value {
    serde_json::from_str(&FormInput::from_draft(draft).json.to_text()).unwrap()
}

#[test]
fn version_1_files_and_links_open_whole() {
    for (name, verdict) in [("declared", Verdict::Conditional), ("every-field", Verdict::Compliant)] {
        let file = fixture_text(&format!("v1/{name}.json"));
        let linked = link::decode(fixture_text(&format!("v1/{name}.link")).trim()).unwrap();
        for draft in [load_file(file.as_bytes()).unwrap().draft, linked.unwrap().draft] {
            assert_eq!(saved_json(&draft), serde_json::from_str::<Value>(&file).unwrap());
            assert_eq!(esv902::assess(&FormInput::from_draft(&draft).scenario, &COAST).verdict, verdict);
        }
    }
}

#[test]
fn version_1_storage_opens_with_its_half_typed_fields() {
    let (draft, history) = History::deserialize(&fixture_text("v1/storage.json")).unwrap();
    assert_eq!([draft.text("position.lat_deg"), history.earlier[0].text("station.vessel")], ["-", "Étoile"]);
    assert!(fields::shows_voyage(&draft));
    let pattern = json!({ "kind": "measured", "levels": "dbi", "cuts": [{ "points": [[0, 43], [180, -10]] }] });
    let emission = json!({ "kind": "computed", "input_density": { "dbw": -14, "per_khz": 4 }, "pointing": { "elevation_deg": 20 }, "pattern": pattern });
    assert_eq!(saved_json(&draft)["emission"], emission);
    assert_eq!(History::deserialize(&history.serialize(&draft, usize::MAX)), Some((draft, history)));
    assert_eq!(
        History::deserialize(&fixture_text("v1/storage.json").replace("\"version\": 1", "\"version\": 2")),
        None
    );
}

#[test]
fn every_example_survives_a_link() {
    for draft in EXAMPLES.iter().map(|example| example.to_draft()) {
        let opened = link::decode(&link::encode(&FormInput::from_draft(&draft).json).unwrap()).unwrap().unwrap().draft;
        assert_eq!(saved_json(&opened), saved_json(&draft));
        assert_eq!(fields::shows_voyage(&opened), fields::shows_voyage(&draft));
    }
}

#[test]
fn links_that_are_too_long_newer_or_cut_short_say_so() {
    let noise = (0..5000).map(|row| [f64::from(row), f64::from(row).sin()]).collect();
    assert_mentions(link::encode(&Json::Pairs(noise)).unwrap_err(), "too large for a link");
    assert_mentions(link::decode("#v2=abc").unwrap().unwrap_err(), "newer");
    assert_mentions(link::decode(&fixture_text("v1/declared.link")[..200]).unwrap().unwrap_err(), "cut short");
    assert!(link::decode("#results").is_none());
}

#[test]
fn trying_the_examples_never_pushes_the_users_work_out_of_undo() {
    let mut history = History::default();
    let mut current = Draft::default();
    current.set("station.vessel", "Étoile");
    let users_draft = current.clone();
    for example in EXAMPLES.iter().cycle().take(50) {
        history.remember(std::mem::replace(&mut current, example.to_draft()));
    }
    let last = current.clone();
    for _ in 0..10 {
        history.undo(&mut current);
    }
    assert_eq!(current, users_draft);
    for _ in 0..10 {
        history.redo(&mut current);
    }
    assert_eq!(current, last);
}
