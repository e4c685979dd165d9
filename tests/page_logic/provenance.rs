//! Tests that the form knows where its values come from: left over from an example, accepted, or refused.

use crate::form::{adopted_example, assess};
use crate::support::*;
use esv902::Verdict::*;
use esv902::page::form::examples::EXAMPLES;
use esv902::page::form::{Draft, FormInput, fields, load, summary, track_file};
use esv902::{Doubt, Outcome};

/// Returns the draft as it is after saving it and opening it again.
fn reopened(draft: &Draft) -> Draft {
    load(&FormInput::from_draft(draft).json).unwrap().draft
}

fn edited_example() -> Draft {
    let mut draft = EXAMPLES[0].to_draft();
    draft.set("antenna.diameter_m", "1.5");
    draft
}

#[test]
fn an_untouched_example_says_that_it_is_one_wherever_it_goes() {
    for draft in [EXAMPLES[0].to_draft(), reopened(&EXAMPLES[0].to_draft())] {
        assert!(draft.is_untouched_example() && !draft.is_left_over("antenna.diameter_m"));
        assert_mentions(assess(&draft).summary, "worked example");
    }
}

#[test]
fn what_is_left_of_an_edited_example_is_marked_and_cannot_pass() {
    for draft in [edited_example(), reopened(&edited_example())] {
        let assessment = assess(&draft);
        let outcome = |id| assessment.finding(id).unwrap().outcome;
        assert_eq!((assessment.verdict, assessment.doubts[0].id.as_str()), (Incomplete, "example"));
        assert_eq!([outcome("diameter"), outcome("identification")], [Outcome::Pass, Outcome::NotAssessed]);
        assert!(draft.is_left_over("declarations.identification") && !draft.is_left_over("antenna.diameter_m"));
        assert_mentions(format!("{:?}", summary::describe_inputs(&draft)), "Yes (from the example)");
    }
}

#[test]
fn one_step_accepts_or_clears_it() {
    let mut kept = edited_example();
    kept.confirm_example_values();
    kept.set("emission.horizon_eirp_dbw", "9");
    assert_eq!([assess(&kept).verdict, assess(&reopened(&kept)).verdict], [Compliant; 2]);

    let mut cleared = edited_example();
    cleared.clear_example_values();
    assert_eq!(FormInput::from_draft(&cleared).json.at("antenna").to_text(), r#"{"diameter_m":1.5}"#);
    for path in ["declarations", "emission.off_axis", "example"] {
        assert!(FormInput::from_draft(&cleared).json.at(path).is_null(), "{path}");
    }
}

#[test]
fn an_examples_value_that_was_out_of_sight_is_not_accepted_with_the_others() {
    let mut draft = adopted_example(5);
    draft.set(fields::EMISSION_KIND, "declared");
    assert_eq!(assess(&draft).verdict, Incomplete);
}

#[test]
fn an_acceptance_lapses_when_its_input_changes() {
    let mut draft = adopted_example(1);
    let italy = assess(&draft).coasts[0].state;
    draft.set_official_distance(italy, "500");
    draft.accept_doubt(&assess(&draft).doubts[0]);
    draft.set("antenna.diameter_m", "1.5");
    assert_eq!([assess(&draft).verdict, assess(&reopened(&draft)).verdict], [Compliant; 2]);
    draft.set_official_distance(italy, "5000");
    assert_eq!(assess(&draft).verdict, Incomplete);

    draft.accept_doubt(&Doubt::new("inland", ""));
    draft.set(fields::LONGITUDE, "10");
    assert!(!draft.to_json().to_text().contains("@accepted"));
}

#[test]
fn a_refusal_holds_until_that_input_is_read_or_the_earlier_one_is_kept() {
    let mut draft = adopted_example(0);
    draft.set_refusal(fields::OFF_AXIS.key, Some("No rows.".into()));
    draft.set_refusal("track", None);
    assert_eq!([assess(&draft).verdict, assess(&reopened(&draft)).verdict], [Incomplete; 2]);
    draft.accept_doubt(&assess(&draft).doubts[0]);
    assert_eq!(draft, adopted_example(0));
}

#[test]
fn a_saved_scenario_names_its_track_file_and_can_hold_it() {
    let mut draft = adopted_example(5);
    let log = fixture("tracks/log.gpx");
    track_file::open(&mut draft, "portugal.gpx", &track_file::digest(&log));
    let mut json = FormInput::from_draft(&draft).json;
    let named = load(&json).unwrap();
    assert_eq!((named.draft.text(fields::TRACK_FILE), named.track), ("portugal.gpx", None));
    track_file::embed(&mut json, &log);
    assert_eq!(load(&json).unwrap().track, Some(log));
    assert_ne!(track_file::digest(b"one"), track_file::digest(b"two"));
}

#[test]
fn other_carriers_and_beams_do_not_drop_out_when_the_levels_become_declared() {
    for list in [fields::OTHER_CARRIERS, fields::BEAMS] {
        let mut draft = adopted_example(5);
        draft.add_row(list.key);
        draft.set(&format!("{}[0].power_dbw", list.key), "30");
        draft.set(fields::EMISSION_KIND, "declared");
        draft.confirm_example_values();
        let assessment = assess(&draft);
        assert_eq!(assessment.verdict, Incomplete);
        assert_mentions(assessment.summary, "Other carriers and beams can be judged only with");
        draft.remove_row(list.key, 0);
        assert_eq!(assess(&draft).verdict, Compliant);
    }
}

#[test]
fn typed_waypoints_are_unused_while_a_track_file_is_open() {
    let mut draft = adopted_example(0);
    draft.set(fields::VIEW, fields::VOYAGE_VIEW);
    draft.set(fields::WAYPOINTS, "38.8 N 10 W");
    assert!(draft.unused_labels().is_empty());
    draft.set(fields::TRACK_FILE, "log.csv");
    assert_eq!(draft.unused_labels(), ["Waypoints"]);
}

#[test]
fn a_verdict_names_the_entries_that_a_choice_has_hidden() {
    let mut draft = adopted_example(2);
    assert!(draft.unused_labels().is_empty());
    draft.set("emission.power_dbw", "40");
    draft.set(fields::EMISSION_KIND, "declared");
    draft.confirm_example_values();
    assert_mentions(assess(&draft).summary, "kept in the form, but are not used: Power.");
    draft.clear_unused_entries();
    assert!(!assess(&draft).summary.contains("not used") && draft.text("emission.power_dbw").is_empty());
}
