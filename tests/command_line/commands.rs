//! Tests of the `check`, `voyage` and `watch` commands: their output and exit status.

use crate::support::*;
use crate::{gzipped, run};
use serde_json::{Value, json};

/// Returns an AIS log of about 5 MB, which is large enough to be read in chunks. Its 60 ships sail east towards
/// Portugal for a day, and every second one is fast enough to get in range.
fn ais_log() -> String {
    let mut log = String::from("MMSI,BaseDateTime,LAT,LON,VesselName\n");
    for minute in 0..1440_u32 {
        let time = format!("2026-06-01T{:02}:{:02}:00", minute / 60, minute % 60);
        for ship in 0..60 {
            let mmsi = 263_000_000 + ship;
            let deg_per_minute = if ship % 2 == 0 { 0.0005 } else { 0.002 };
            let lon = -13.0 + f64::from(minute) * deg_per_minute;
            log += &format!("{mmsi},{time},38.5,{lon:.5},\"SHIP, {ship}\"\n");
        }
    }
    log
}

#[test]
fn check_has_an_exit_status_for_each_verdict() {
    let cases = [
        (0, ku()),
        (1, ku().with("antenna.diameter_m", 0.5)),
        (2, ku().with("antenna.diameter_m", "wide")),
        (3, ku().off("PT", 50.0)),
        (4, ku().without("antenna")),
    ];
    for (status, case) in cases {
        let result = run("check --format json", &[("check.json", case.0.to_string().as_bytes())]);
        assert_eq!(result.status, status);
        match case.read() {
            Ok(_) => assert_eq!(serde_json::from_str::<Value>(&result.stdout).unwrap(), json!(case.assess())),
            Err(_) => assert_mentions(result.stderr, "antenna.diameter_m"),
        }
    }
}

#[test]
fn voyage_gives_the_worst_of_all_ships() {
    let log = b"mmsi,time,lat,lon\n263000001,2026-06-01T00:00Z,30,-40\n263000002,2026-06-01T00:00Z,38.5,-10\n";
    let scenario = ku().without("position").0.to_string();
    let result = run("voyage --lang fr", &[("voyage.json", scenario.as_bytes()), ("voyage.csv", log)]);
    assert_eq!((result.status, result.stdout.lines().count()), (3, 3), "{}", result.stderr);
    assert_mentions(result.stdout, "Portugal");
}

#[test]
fn a_streamed_log_gives_what_the_library_gives_plain_packed_or_split() {
    let log = ais_log().replace("2026-06-01T20:00:00,38.5,-10.60000,\"SHIP, 7\"", "2026-06-01T20:00:00,north,-10.6,x");
    let file = esv902::read_tracks(log.as_bytes()).unwrap();
    let expected = esv902::visits(&ku().read().unwrap(), "PT", &file.tracks, &COAST).unwrap();
    assert_eq!(expected.len(), 30);
    for (name, bytes) in [("day.csv", log.as_bytes()), ("day.csv.gz", &gzipped(log.as_bytes()))] {
        let result = run("watch --state PT --band ku --format json", &[(name, bytes)]);
        let mut actual: Vec<Value> = serde_json::from_str(&result.stdout).unwrap();
        for visit in &mut actual {
            visit.as_object_mut().unwrap().remove("name");
        }
        assert_eq!(json!(actual), json!(expected));
        assert_mentions(result.stderr, &file.warnings[0]);
    }
    let heading = &log[..=log.find('\n').unwrap()];
    let (early, late_rows) = log.split_at(log.find("263000000,2026-06-01T22:00").unwrap());
    let late = format!("{heading}{late_rows}");
    let halves = [("late.csv", late.as_bytes()), ("early.csv", early.as_bytes())];
    assert_eq!(run("watch --state PT --band ku", &halves).stdout.lines().count(), 1 + 30);
}

#[test]
fn a_file_that_is_cut_short_or_holds_no_track_is_an_error() {
    let packed = gzipped(ais_log().as_bytes());
    for (name, bytes) in [("cut.gz", &packed[..packed.len() - 500]), ("letter.txt", b"Dear all")] {
        let result = run("watch --state PT --band ku", &[("sound.csv", b"lat,lon\n38.5,-10\n"), (name, bytes)]);
        assert_eq!((result.status, result.stdout.as_str()), (2, ""));
        assert_mentions(result.stderr, name);
    }
}

#[test]
fn a_joined_log_with_another_separator_leaves_no_pass_and_no_quiet_watch() {
    let far_rows =
        (10..40).map(|minute| format!("263000001,2026-06-01T00:{minute}:00Z,30.0,-40.0\n")).collect::<String>();
    let far = format!("MMSI,Time,LAT,LON\n{far_rows}");
    let near = "MMSI;Time;LAT;LON\n263000001;2026-06-30T01:00:00Z;38.5;-10.0\n";
    let scenario = ku().without("position").0.to_string();
    for log in [[&far, near].concat(), [near, &far].concat()] {
        assert_eq!(run("voyage", &[("joined.json", scenario.as_bytes()), ("joined.csv", log.as_bytes())]).status, 4);
        assert_mentions(run("watch --state PT --band ku", &[("joined.csv", log.as_bytes())]).stderr, "may be missing");
    }
}

/// A ship some 200 km off Portugal, beyond the Ku band's minimum distance.
const OFFSHORE: &[u8] = b"mmsi,time,lat,lon\n263000001,2026-06-01T00:00Z,38.55,-11.85\n";

#[test]
fn watch_takes_conditions_alone_or_in_a_scenario_and_refuses_anything_else() {
    let watch = |given: Value| {
        let files = [("given.json", &given.to_string().into_bytes()[..]), ("offshore.csv", OFFSHORE)];
        let result = run("watch --state PT --band ku --scenario", &files);
        (result.status, result.stdout.lines().count())
    };
    let conditions = json!({ "name": "Wider", "state": "PT", "min_distance_km": 250 });
    assert_eq!(watch(ku().0), (0, 1));
    assert_eq!(watch(ku().with("conditions", conditions.clone()).0), (0, 2));
    assert_eq!(watch(conditions), (0, 2));
    for other in [json!({}), json!([1]), json!({ "type": "FeatureCollection" }), json!({ "name": "x", "min_km": 250 })]
    {
        assert_eq!(watch(other), (2, 0));
    }
}

#[test]
fn ships_in_doubt_fail_the_watch_only_on_request() {
    let jumping = [OFFSHORE, b"263000001,2026-06-01T00:05Z,30.55,-40.85\n"].concat();
    let status =
        |flags: &str, log: &[u8]| run(&format!("watch --state PT --band ku{flags}"), &[("doubt.csv", log)]).status;
    assert_eq!(status("", &jumping), 0);
    assert_eq!(status(" --fail-on-doubt", &jumping), 4);
    assert_eq!(status(" --fail-on-doubt", OFFSHORE), 0);
}

#[test]
fn no_text_from_a_file_steers_the_terminal() {
    let name = "\u{1b}[2J\u{9b}31m\u{202e}\rx";
    let conditions = json!({ "name": name, "reference": name, "declarations": [{ "id": "log", "text": name }] });
    for case in [ku().with("conditions", conditions), ku().with(name, 1)] {
        for format in ["text", "csv", "json"] {
            let result = run(&format!("check --format {format}"), &[("escapes.json", case.0.to_string().as_bytes())]);
            let printed = (result.stdout + &result.stderr).replace("\r\n", "\n");
            assert!(printed.contains("31m") && !printed.contains(['\u{1b}', '\u{9b}', '\u{202e}', '\r']), "{printed}");
        }
    }
}

#[test]
fn csv_has_no_direction_marks_and_a_byte_order_mark_on_request() {
    let csv = |flags: &str| {
        run(&format!("check --format csv --lang ar{flags}"), &[("ar.json", ku().0.to_string().as_bytes())])
    };
    let plain = csv("").stdout;
    assert!(plain.starts_with("id,") && !plain.contains(['\u{2068}', '\u{2069}', '\u{200e}', '\u{200f}']));
    assert_eq!(csv(" --bom").stdout, format!("\u{feff}{plain}"));
}
