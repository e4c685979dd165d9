use crate::support::*;
use crate::{gzipped, run};
use serde_json::{Value, json};

/// Some 5 MB, so that it is read in pieces. Each ship sails east towards Portugal, and every other one gets in range.
fn ais_log() -> String {
    let row = |(minute, ship): (u32, u32)| {
        let lon = -13.0 + f64::from(minute) * [0.0005, 0.002][ship as usize % 2];
        format!(
            "{},2026-06-01T{:02}:{:02}:00,38.5,{lon:.5},\"SHIP, {ship}\"\n",
            263_000_000 + ship,
            minute / 60,
            minute % 60
        )
    };
    let rows = (0..1440).flat_map(|minute| (0..60).map(move |ship| (minute, ship))).map(row);
    ["MMSI,BaseDateTime,LAT,LON,VesselName\n".to_owned()].into_iter().chain(rows).collect()
}

#[test]
fn check_has_an_exit_status_for_each_verdict() {
    let cases = [
        ku(),
        ku().with("antenna.diameter_m", 0.5),
        ku().with("antenna.diameter_m", "wide"),
        ku().off("PT", 50.0),
        ku().without("antenna"),
    ];
    for (status, case) in (0..).zip(cases) {
        let done = run("check --format json", &[("check.json", case.0.to_string().as_bytes())]);
        assert_eq!(done.status, status);
        match case.read() {
            Ok(_) => assert_eq!(serde_json::from_str::<Value>(&done.output).unwrap(), json!(case.assess())),
            Err(_) => assert_mentions(done.errors, "antenna.diameter_m"),
        }
    }
}

#[test]
fn voyage_gives_the_worst_of_all_ships() {
    let log = b"mmsi,time,lat,lon\n263000001,2026-06-01T00:00Z,30,-40\n263000002,2026-06-01T00:00Z,38.5,-10\n";
    let scenario = ku().without("position").0.to_string();
    let done = run("voyage --lang fr", &[("voyage.json", scenario.as_bytes()), ("voyage.csv", log)]);
    assert_eq!((done.status, done.output.lines().count()), (3, 3), "{}", done.errors);
    assert_mentions(done.output, "Portugal");
}

#[test]
fn a_streamed_log_gives_what_the_library_gives_plain_packed_or_split() {
    let log = ais_log().replace("2026-06-01T20:00:00,38.5,-10.60000,\"SHIP, 7\"", "2026-06-01T20:00:00,north,-10.6,x");
    let file = esv902::read_tracks(log.as_bytes()).unwrap();
    let wanted = esv902::visits(&ku().read().unwrap(), "PT", &file.tracks, &COAST).unwrap();
    assert_eq!(wanted.len(), 30);
    for (name, bytes) in [("day.csv", log.as_bytes()), ("day.csv.gz", &gzipped(log.as_bytes()))] {
        let done = run("watch --state PT --band ku --format json", &[(name, bytes)]);
        let mut found: Vec<Value> = serde_json::from_str(&done.output).unwrap();
        found.iter_mut().for_each(|visit| drop(visit.as_object_mut().unwrap().remove("name")));
        assert_eq!(json!(found), json!(wanted));
        assert_mentions(done.errors, &file.warnings[0]);
    }
    let (heading, middle) = (&log[..=log.find('\n').unwrap()], log.find("263000000,2026-06-01T22:00").unwrap());
    let halves =
        [("late.csv", &[heading, &log[middle..]].concat().into_bytes()[..]), ("early.csv", &log.as_bytes()[..middle])];
    assert_eq!(run("watch --state PT --band ku", &halves).output.lines().count(), 1 + 30);
}

#[test]
fn a_file_that_is_cut_short_or_holds_no_track_is_an_error() {
    let packed = gzipped(ais_log().as_bytes());
    for (name, bytes) in [("cut.gz", &packed[..packed.len() - 500]), ("letter.txt", b"Dear all")] {
        let done = run("watch --state PT --band ku", &[("sound.csv", b"lat,lon\n38.5,-10\n"), (name, bytes)]);
        assert_eq!((done.status, done.output.as_str()), (2, ""));
        assert_mentions(done.errors, name);
    }
}

#[test]
fn a_joined_log_with_another_separator_leaves_no_pass_and_no_quiet_watch() {
    let far = (10..40).map(|minute| format!("263000001,2026-06-01T00:{minute}:00Z,30.0,-40.0\n")).collect::<String>();
    let (far, near) =
        (format!("MMSI,Time,LAT,LON\n{far}"), "MMSI;Time;LAT;LON\n263000001;2026-06-30T01:00:00Z;38.5;-10.0\n");
    let scenario = ku().without("position").0.to_string();
    for log in [[&far, near].concat(), [near, &far].concat()] {
        assert_eq!(run("voyage", &[("joined.json", scenario.as_bytes()), ("joined.csv", log.as_bytes())]).status, 4);
        assert_mentions(run("watch --state PT --band ku", &[("joined.csv", log.as_bytes())]).errors, "may be missing");
    }
}

/// A ship some 200 km off Portugal, beyond the Ku band's minimum distance.
const OFFSHORE: &[u8] = b"mmsi,time,lat,lon\n263000001,2026-06-01T00:00Z,38.55,-11.85\n";

#[test]
fn watch_takes_conditions_alone_or_in_a_scenario_and_refuses_anything_else() {
    let watch = |given: Value| {
        let files = [("given.json", &given.to_string().into_bytes()[..]), ("offshore.csv", OFFSHORE)];
        let done = run("watch --state PT --band ku --scenario", &files);
        (done.status, done.output.lines().count())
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
    assert_eq!(
        [status("", &jumping), status(" --fail-on-doubt", &jumping), status(" --fail-on-doubt", OFFSHORE)],
        [0, 4, 0]
    );
}

#[test]
fn no_text_from_a_file_steers_the_terminal() {
    let name = "\u{1b}[2J\u{9b}31m\u{202e}\rx";
    let conditions = json!({ "name": name, "reference": name, "declarations": [{ "id": "log", "text": name }] });
    for case in [ku().with("conditions", conditions), ku().with(name, 1)] {
        for format in ["text", "csv", "json"] {
            let done = run(&format!("check --format {format}"), &[("escapes.json", case.0.to_string().as_bytes())]);
            let all = (done.output + &done.errors).replace("\r\n", "\n");
            assert!(all.contains("31m") && !all.contains(['\u{1b}', '\u{9b}', '\u{202e}', '\r']), "{all}");
        }
    }
}

#[test]
fn csv_has_no_direction_marks_and_a_byte_order_mark_on_request() {
    let csv = |flags: &str| {
        run(&format!("check --format csv --lang ar{flags}"), &[("ar.json", ku().0.to_string().as_bytes())])
    };
    let plain = csv("").output;
    assert!(plain.starts_with("id,") && !plain.contains(['\u{2068}', '\u{2069}', '\u{200e}', '\u{200f}']));
    assert_eq!(csv(" --bom").output, format!("\u{feff}{plain}"));
}
