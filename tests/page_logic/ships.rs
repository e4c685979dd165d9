//! Tests of kept ships and of the device's position.

use crate::support::COAST;
use esv902::base::json::Json;
use esv902::page::form::ships::KeptShips;
use esv902::page::form::{Draft, FormInput};
use esv902::{LatLon, Timestamp};

fn draft_with_conditions(min_diameter_m: f64) -> Draft {
    let mut draft = Draft::default();
    draft.set("station.vessel", "Étoile");
    draft.set_conditions(&Json::object([("min_diameter_m", Json::Number(min_diameter_m))]));
    draft
}

#[test]
fn a_kept_ship_comes_under_the_present_conditions_or_else_its_own() {
    let mut ships = KeptShips::default();
    let mut kept = draft_with_conditions(1.0);
    kept.set("conditions_met.log", "true");
    ships.insert(&kept);
    let ships = KeptShips::deserialize(&ships.serialize()).unwrap();
    assert_eq!(ships.draft_for_ship("Étoile", &draft_with_conditions(2.0)), Some(draft_with_conditions(2.0)));
    assert_eq!(ships.draft_for_ship("Étoile", &Draft::default()), Some(kept));
}

#[test]
fn the_devices_position_is_assessed_on_its_own_day() {
    let mut draft = Draft::default();
    draft.set("date", "1969-06-01");
    draft.set_fix(LatLon::new(38.5, -10.5).unwrap(), 10.0, Timestamp(0));
    assert_eq!(draft.text("date"), "1970-01-01 00:00");
}

#[test]
fn a_refused_track_file_stays_a_doubt_on_another_kept_ship() {
    for input in ["track", "open"] {
        let mut current = draft_with_conditions(1.0);
        let mut ships = KeptShips::default();
        ships.insert(&current);
        current.set_refusal(input, Some("The new track was not opened.".into()));

        let draft = ships.draft_for_ship("Étoile", &current).unwrap();
        let assessment = esv902::assess(&FormInput::from_draft(&draft).scenario, &COAST);
        assert!(assessment.doubts.iter().any(|doubt| doubt.id == "refused_input"), "{input}");
    }
}
