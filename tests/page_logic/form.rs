//! Tests that what is typed or pasted into the form becomes the right scenario.

use crate::support::*;
use esv902::Verdict::*;
use esv902::page::form::examples::EXAMPLES;
use esv902::page::form::{Draft, FormInput, agreement_from_request, fields, paste, summary};
use esv902::rules::Station;
use esv902::voyage::AgreementRequest;
use esv902::{Assessment, Outcome, read_pattern};

pub fn assess(draft: &Draft) -> Assessment {
    esv902::assess(&FormInput::from_draft(draft).scenario, &COAST)
}

/// Returns the draft of `EXAMPLES[example]` after the user has confirmed that its values are true of their ship.
pub fn adopted_example(example: usize) -> Draft {
    let mut draft = EXAMPLES[example].to_draft();
    draft.confirm_example_values();
    draft
}

fn paste_levels(draft: &mut Draft, rows: &str) -> Result<Vec<String>, esv902::Error> {
    paste::set_density_table(draft, fields::OFF_AXIS.key, &read_pattern(rows.as_bytes())?)
}

/// Returns an adopted example in which `text` was typed into the field `key`.
fn example_with_field(example: usize, key: &str, text: &str) -> Draft {
    let mut draft = adopted_example(example);
    draft.set(key, text);
    draft
}

#[test]
fn the_examples_show_what_their_titles_say() {
    let verdicts = EXAMPLES.each_ref().map(|example| assess(&example.to_draft()).verdict);
    assert_eq!(verdicts, [Compliant, Conditional, Conditional, Compliant, NonCompliant, Compliant, Compliant]);
    assert_eq!(
        assess(&EXAMPLES[4].to_draft()).summary,
        "Not compliant. Off-axis density is 1.8 dB over the mask at 2.4°. This is a worked example, not your ship."
    );
    assert_eq!(assess(&Draft::default()).verdict, Incomplete);
}

#[test]
fn any_unreadable_field_has_a_message_and_leaves_no_pass() {
    let is_numeric =
        |field: &&fields::Field| matches!(field.control, fields::Control::Number(..) | fields::Control::Coordinate(_));
    for example in [0, 3, 5] {
        let applicable_fields =
            fields::all().filter(is_numeric).filter(|field| (field.applies)(&EXAMPLES[example].to_draft()));
        for field in applicable_fields {
            for text in ["-", "NaN", "1e999", "1e9"] {
                let draft = example_with_field(example, field.key, text);
                assert!(FormInput::from_draft(&draft).problem_at(field.key).is_some(), "{} {text}", field.key);
                assert_eq!(assess(&draft).verdict, Incomplete, "{} {text}", field.key);
            }
        }
    }
}

#[test]
fn what_depends_on_an_unreadable_field_is_not_assessed() {
    let outcome = |example, key, id| assess(&example_with_field(example, key, "x")).finding(id).unwrap().outcome;
    assert_eq!(outcome(0, "emission.off_axis.points[1].level", "off_axis"), Outcome::NotAssessed);
    assert_eq!(outcome(5, "emission.line_loss_db", "horizon_eirp"), Outcome::NotAssessed);
    assert_eq!(outcome(5, "emission.pattern.peak_gain_dbi", "off_axis"), Outcome::NotAssessed);
    assert_eq!(outcome(0, "position.lon_deg", "tracking"), Outcome::Pass);
}

#[test]
fn an_official_distance_goes_stale_when_the_ship_moves() {
    let mut draft = adopted_example(1);
    draft.set_official_distance(assess(&draft).coasts[0].state, "130");
    draft.accept_doubt(&assess(&draft).doubts[0]);
    assert_eq!(assess(&draft).verdict, Compliant);
    draft.set(fields::LATITUDE, "36.6");
    assert_eq!(assess(&draft).verdict, Incomplete);
}

#[test]
fn a_pasted_table_replaces_the_rows_with_its_highest_levels() {
    let mut draft = adopted_example(0);
    paste_levels(&mut draft, "2\t10,5\t11\r\n180\t-9\t-12\r\n").unwrap();
    assert_eq!(FormInput::from_draft(&draft).json.at(fields::OFF_AXIS.key).pairs(), [[2.0, 11.0], [180.0, -9.0]]);
    let before = draft.clone();
    assert!(paste_levels(&mut draft, "a\nb").is_err() && draft == before);
}

#[test]
fn a_pasted_pair_fills_both_coordinates_and_one_coordinate_does_not() {
    let mut draft = Draft::default();
    assert!(!paste::try_set_position(&mut draft, "36 24") && paste::try_set_position(&mut draft, "36°24′N 14°36′E"));
    assert_eq!([draft.text(fields::LATITUDE), draft.text(fields::LONGITUDE)], ["36°24′N", "14°36′E"]);
}

#[test]
fn the_user_must_say_what_the_levels_of_a_low_pattern_are() {
    let mut draft = example_with_field(5, fields::PATTERN, fields::MEASURED);
    paste::set_pattern(&mut draft, "gain.csv", &read_pattern(&fixture("patterns/gain.csv")).unwrap()).unwrap();
    assert_eq!(assess(&draft).verdict, Compliant);
    paste::set_pattern(&mut draft, "relative.csv", &read_pattern(b"0,0\n2,-25\n20,-50\n180,-55").unwrap()).unwrap();
    assert!(FormInput::from_draft(&draft).problem_at(fields::PATTERN_LEVELS).is_some());
    assert_eq!(assess(&draft).verdict, Incomplete);
}

#[test]
fn removing_a_row_moves_the_later_ones_up() {
    let mut draft = adopted_example(0);
    draft.remove_row(fields::OFF_AXIS.key, 1);
    assert_eq!(FormInput::from_draft(&draft).json.at(fields::OFF_AXIS.key).pairs()[..2], [[2.0, 20.5], [7.0, 7.0]]);
}

#[test]
fn the_report_lists_every_input() {
    let draft = esv902::page::form::load_file(&fixture("v1/every-field.json")).unwrap().draft;
    let listed = format!("{:?}", summary::describe_inputs(&draft));
    for part in [
        "36.4",
        "0.15°",
        "0.5 dB",
        "41 dBi",
        "2020",
        "A/12",
        "14000-14250",
        "20 km",
        "6°: 9",
        "10 kHz",
        "35 km",
        "line.geojson",
        "7 rows",
    ] {
        assert_mentions(&listed, part);
    }
}

#[test]
fn a_pasted_headings_bandwidth_overrules_the_forms() {
    let pasted = |heading: &str| {
        let mut draft = adopted_example(0);
        let rows = format!("Angle\t{heading}\n2\t20\n7\t7\n48\t-11\n180\t-13");
        paste_levels(&mut draft, &rows)
            .map(|_| (draft.text("emission.off_axis.per_khz").to_owned(), assess(&draft).verdict))
    };
    assert_eq!(pasted("Density (dBW/4kHz)"), Ok(("4".into(), NonCompliant)));
    assert_eq!(pasted("dBW per 4 kHz"), Ok(("4".into(), NonCompliant)));
    assert_eq!(pasted("dB(W/MHz)"), Ok(("1000".into(), Compliant)));
    let two_bandwidths =
        paste_levels(&mut adopted_example(0), "Angle\tdBW/4 kHz\tdBW/40 kHz\n2\t10\t20\n180\t-23\t-13");
    assert_mentions(two_bandwidths.unwrap_err(), "more than one");
    assert_mentions(pasted("Gain (dBi)").unwrap_err(), "gains");
}

#[test]
fn relative_levels_are_never_pasted_as_dbw() {
    let pasted = |above: &str| paste_levels(&mut adopted_example(0), &format!("{above}\n2\t-20\n7\t-35\n180\t-50"));
    for heading in ["Relative level (dBc)", "dB rel. to peak", "Normalised (dB)", "dB below peak"] {
        assert_mentions(pasted(&format!("Angle\t{heading}")).unwrap_err(), "relative to the peak");
    }
    assert_mentions(pasted("Angle\tLevel (dB)").unwrap_err(), "unit");
    assert!(pasted("Normalized pattern\nAngle\tAz").is_err() && pasted("0\t0").is_err());
    assert!(pasted("Angle\tLevel (dBW)").is_ok() && pasted("Angle\tLevel").is_ok());
}

#[test]
fn a_symbol_rate_and_an_rms_error_are_typed_as_data_sheets_give_them() {
    let mut draft = example_with_field(0, fields::BANDWIDTH, "1.2 Msym/s");
    assert_eq!(assess(&draft).verdict, Incomplete);
    draft.set("carrier.roll_off", "20 %");
    assert_eq!(assess(&draft).verdict, Compliant);
    for rms in ["0.2 RMS", "0,2° rms", "0.2 deg (RMS)"] {
        draft.set(fields::TRACKING_ERROR, rms);
        assert_eq!(assess(&draft).finding("tracking").unwrap().outcome, Outcome::NotAssessed);
        let json = FormInput::from_draft(&draft).json;
        assert_eq!(json.at("antenna").to_text(), r#"{"diameter_m":1.2,"tracking_error_rms_deg":0.2}"#);
        assert_eq!(json.at("carrier").to_text(), r#"{"frequency_mhz":14450,"symbol_rate_ksps":1200,"roll_off":0.2}"#);
        assert_eq!(FormInput::from_draft(&esv902::page::form::load(&json).unwrap().draft).json, json);
    }
}

#[test]
fn pasted_beams_keep_the_units_of_their_headings() {
    let pasted = |rows: &str| {
        let mut draft = adopted_example(5);
        esv902::page::form::beams::add_pasted_beams(&mut draft, rows)
            .map(|_| FormInput::from_draft(&draft).json.at("beams[0]").to_text())
    };
    let expected =
        r#"{"name":"A 1","satellite_lon_deg":-34.5,"frequency_mhz":14250,"bandwidth_khz":2000,"power_dbw":10}"#;
    assert_eq!(pasted("A 1\t34.5 W\t14250\t2000\t10").unwrap(), expected);
    assert_eq!(pasted("Power (W);Beam;Longitude (°W);Frequency (GHz);BW MHz\n10;A 1;34,5;14,25;2").unwrap(), expected);
    assert_mentions(
        pasted("Beam,Lon,Freq,Symbol rate (Msym/s),Power\nA,1,14250,1.2,10").unwrap(),
        "\"symbol_rate_ksps\":1200",
    );
    assert!(pasted("Beam,Lon,Freq,BW,EIRP\nA,1,14250,2000,50").is_err() && pasted("A,1").is_err());
}

#[test]
fn an_agreement_filled_in_from_its_request_covers_the_ship() {
    let mut draft = adopted_example(1);
    let scenario = FormInput::from_draft(&draft).scenario;
    let italy = assess(&draft).agreements_needed[0];
    let request = AgreementRequest::for_position(italy, &Station::new(&scenario), &COAST);
    agreement_from_request::add_agreement(&mut draft, &request);
    assert_eq!((assess(&draft).verdict, draft.text("agreements[0].closest_approach_km")), (Compliant, "30"));
    draft.set("emission.horizon_eirp_dbw", "10.2");
    assert_eq!(assess(&draft).verdict, NonCompliant);
}

#[test]
fn an_agreement_entered_from_a_request_holds_only_where_it_was_asked_for() {
    let mut draft = adopted_example(1);
    let scenario = FormInput::from_draft(&draft).scenario;
    let request = AgreementRequest::for_position(assess(&draft).agreements_needed[0], &Station::new(&scenario), &COAST);
    agreement_from_request::add_agreement(&mut draft, &request);
    assert_eq!(assess(&draft).verdict, Compliant);
    // This is off Sardinia, and farther from the coast than the closest approach that was entered.
    draft.set_position(esv902::LatLon::new(39.5, 7.3).unwrap());
    assert_eq!(assess(&draft).verdict, Conditional);
    assert_mentions(assess(&draft).summary, "outside its area");
}
