//! Tests of how a reader reports what it has read, and of the options with which the user corrects it.

use crate::support::*;
use crate::tracks::{PASSAGE, format_fixes};
use esv902::{
    LevelKind, ReadOptions, TrackFile, Verdict, read_pattern, read_pattern_with, read_tracks, read_tracks_with,
};
use serde_json::{Value, json};

pub fn options(options_json: Value) -> ReadOptions {
    ReadOptions::from_json(&options_json.to_string()).unwrap()
}

/// Reads a track file with the `ReadOptions` that are given as JSON.
pub fn read(text: &str, options_json: Value) -> TrackFile {
    read_tracks_with(text.as_bytes(), &options(options_json)).unwrap()
}

/// Returns the ids of the doubts about the file's first track.
pub fn doubt_ids(file: &TrackFile) -> Vec<&str> {
    file.tracks[0].doubts.iter().map(|doubt| doubt.id.as_str()).collect()
}

/// Returns the verdict of a voyage along the file's first track.
pub fn verdict(case: Case, file: &TrackFile) -> Verdict {
    esv902::assess_voyage(&case.read().unwrap(), &file.tracks[0], &COAST).unwrap().verdict
}

#[test]
fn workbooks_with_merged_headings_and_date_cells() {
    for name in ["noon.xlsx", "noon.xls", "noon.ods"] {
        let file = read_tracks(&fixture(&format!("tracks/{name}"))).unwrap();
        assert_eq!(
            (format_fixes(&file.tracks[0]), doubt_ids(&file)),
            (PASSAGE.map(String::from).to_vec(), vec![]),
            "{name}"
        );
        let table = file.reading.table.unwrap();
        assert_eq!(
            (table.sheet.as_deref(), table.heading_rows, table.roles[3]),
            (Some("Reports"), 3, "latitude_minutes")
        );
    }
    let cuts = |name| read_pattern(&fixture(name)).unwrap().cuts;
    assert_eq!(cuts("patterns/gain.xlsx"), cuts("patterns/gain.csv"));
}

#[test]
fn a_sheet_can_be_chosen_but_must_exist() {
    let chosen = |sheet| read_tracks_with(&fixture("tracks/noon.xlsx"), &options(json!({ "sheet": sheet })));
    assert!(chosen("Reports").is_ok() && chosen("Read me").is_err());
    assert_eq!(chosen("Other").unwrap_err().problems[0].field, "options.sheet");
}

#[test]
fn a_guessed_layout_cannot_pass_until_it_is_accepted_or_told() {
    let log = "a,b\n-30.125,-20.25\n-30.175,-20.3";
    let guessed = read(log, json!({}));
    assert_eq!((doubt_ids(&guessed), verdict(ku(), &guessed)), (vec!["layout"], Verdict::Incomplete));
    assert_eq!(verdict(ku().with("accepted_doubts", json!(["layout"])), &guessed), Verdict::Compliant);
    let corrected = read(log, json!({ "roles": ["longitude", "latitude"] }));
    assert_eq!((doubt_ids(&corrected), corrected.tracks[0].points[0].lat_deg), (vec![], -20.25));
}

#[test]
fn any_table_can_be_used_whatever_its_headings() {
    let log = "x\ny\n7,3630,1300,06/07/2026 08:00\n8,3615,1430,06/07/2026 14:00";
    let options_json = json!({
        "heading_rows": 2, "roles": ["ignored", "latitude", "longitude", "time"], "units": ["", "packed", "packed"],
        "date_order": "month_first", "utc_offset_hours": 2,
    });
    let file = read(log, options_json);
    assert_eq!(format_fixes(&file.tracks[0]), ["36.5000 13.0000 2026-06-07 06:00", "36.2500 14.5000 2026-06-07 12:00"]);
    assert!(!file.tracks[0].dates_doubtful);
    let wrong = read_tracks_with(log.as_bytes(), &options(json!({ "roles": ["north"] })));
    assert_eq!(wrong.unwrap_err().problems[0].field, "options.roles[0]");
}

#[test]
fn the_reading_counts_what_was_read_and_names_what_was_not() {
    let reading =
        read("time,lat,lon,wind\n2026-06-21 06:00,36.5,13,4\n2026-06-21 12:00,36.25,14.5,5", json!({})).reading;
    assert_eq!((reading.ships, reading.fixes, reading.last.unwrap().lon_deg), (1, 2, 14.5));
    assert_eq!(reading.latest.unwrap().to_minute(), "2026-06-21 12:00");
    assert_mentions(reading.left_out.join(" "), "wind");
}

#[test]
fn what_could_hide_a_breach_is_a_doubt() {
    assert_eq!(
        doubt_ids(&read("ship,lat,lon\nA,30,-40\nA,30.1,-40\nA,30.2,-40\nB,#N/A,#N/A", json!({}))),
        ["lost_fix"]
    );
    for (name, id) in
        [("lost-last-fix.csv", "lost_fix"), ("gga-simulated.nmea", "simulated"), ("crs-tokyo.geojson", "datum")]
    {
        assert_eq!(doubt_ids(&read_tracks(&fixture(&format!("layouts/{name}"))).unwrap()), [id]);
    }
}

#[test]
fn legs_of_unstated_kind_are_assessed_both_ways() {
    // The great circle passes close to Newfoundland, and the rhumb line far south of it.
    let route = r#"<gpx><rte><rtept lat="40" lon="-66"/><rtept lat="49" lon="-12"/></rte></gpx>"#;
    assert_eq!(verdict(ku(), &read(route, json!({ "legs": "rhumb" }))), Verdict::Compliant);
    assert_ne!(verdict(ku(), &read(route, json!({}))), Verdict::Compliant);
    let route = r#"<gpx><rte><rtept lat="47.8" lon="-8"/><rtept lat="47.8" lon="-50.5"/></rte></gpx>"#;
    assert_eq!(verdict(ku(), &read(route, json!({}))), Verdict::Compliant);
}

#[test]
fn a_stay_in_a_route_keeps_its_departure() {
    let file = read_tracks(&fixture("layouts/stay.rtz")).unwrap();
    assert!(file.tracks[0].points.iter().any(|point| point.until > point.time));
}

#[test]
fn a_patterns_units_can_be_told() {
    let table = b"a,b\n0,1000\n1,1\n3,0.1";
    let file = read_pattern_with(table, &options(json!({ "units": ["radians", "power_ratio"] }))).unwrap();
    assert_near(file.cuts[0].points[0][1], 30.0, 1e-9);
    assert_near(file.cuts[0].points[1][0], 57.296, 1e-9);
    assert_eq!(read_pattern(&fixture("layouts/fcc-table.csv")).unwrap().reading.levels, LevelKind::Power);
}

#[test]
fn one_open_tells_the_kinds_of_file_apart() {
    use esv902::files::kind::{FileKind, detect_kind};
    let options = ReadOptions::default();
    let progress = esv902::base::progress::Progress::default();
    let detect_kind = |bytes: &[u8]| {
        esv902::base::progress::block_on(detect_kind(
            bytes,
            esv902::files::ReadContext::with_built_in_converters(&options, &progress),
        ))
    };
    for expected in crate::layouts::expectations() {
        let expected_kind = if expected.pattern { FileKind::Pattern } else { FileKind::Tracks };
        assert_eq!(
            detect_kind(&fixture(&format!("layouts/{}", expected.file))),
            Ok(expected_kind),
            "{}",
            expected.file
        );
    }
    assert_eq!(detect_kind(&fixture("v1/every-field.json")), Ok(FileKind::Scenario));
    assert_eq!(detect_kind(&fixture("patterns/gain.xlsx")), Ok(FileKind::Pattern));
    assert_mentions(detect_kind(b"%PDF-1.7\n").unwrap_err(), "PDF");
}

#[test]
fn hemispheres_and_units_that_a_heading_or_column_states_are_applied() {
    for table in [
        "Latitud Sur,Longitud Oeste\n17.5,149.5",
        "lat,N/S,lon,E/W\n17.5,S.,149.5,W.",
        "lat,N/S,lon,E/W\n17.5,Sur,149.5,Oeste",
        "Lat (DD.MM),Lon (DDD.MM)\n-17.30,-149.30",
        "WP,Lat,Lon\n#1,-17.5,-149.5\n2,-17,-149",
    ] {
        assert_eq!(format_fixes(&read(table, json!({})).tracks[0])[0], "-17.5000 -149.5000 ", "{table}");
    }
    assert_near(read_pattern(b"Angle,Gain (dBd)\n0,41\n180,-16").unwrap().cuts[0].points[0][1], 43.15, 1e-9);
    assert_eq!(read_pattern(b"Angle,Gain,Gain at band limit\n0,41,42\n180,-16,-6").unwrap().cuts.len(), 2);
}

#[test]
fn what_may_be_missing_or_on_the_other_side_cannot_pass() {
    for table in [
        "WP,Lat,Lon\n1,-27,-40\nRio,TBA,TBA\n3,-26,-41",
        "WP,Lat,Lon\n1,-27,-40\nRio,,\n3,-26,-41",
        "WP,Lat,Lon\nRio,TBA,TBA\n2,-27,-40\n3,-26,-41",
        "Lat (°S),Long (°O)\n33,71.9\n33.1,71.9",
        "# All latitudes South\nlat,lon\n33,-30\n33.1,-30",
        "lat,lon,quadrant\n33,71.9,SW\n33.1,71.9,SW",
        "lat,lon,fix_quality\n-27,-40,0\n-26,-41,0",
        "lat,lon\n-27.000,-40.000\n-23.500,-4",
    ] {
        assert!(!doubt_ids(&read(table, json!({}))).is_empty(), "{table}");
    }
    for heading in ["Time (Brasilia),x", "ETA,Stay (h)"] {
        assert!(read(&format!("{heading},lat,lon\n2026-06-30 21:30,96,-23.5,-43"), json!({})).tracks[0].dates_doubtful);
    }
}

#[test]
fn an_unread_sentence_that_repeats_the_first_fix_hides_no_later_one() {
    let log = [
        "$GPXYZ,3630.0,N,01300.0,E",
        "$GPRMC,120000,A,3630.0,N,01300.0,E,,,210626,,",
        "$GPRMC,120100,A,3630.1,N,01300.0,E,,,210626,,",
        "$GPXYZ,3730.0,N,01500.0,E",
    ];
    assert_eq!(doubt_ids(&read(&log[..3].join("\n"), json!({}))), [""; 0]);
    assert_eq!(doubt_ids(&read(&log.join("\n"), json!({}))), ["unused_data"]);
}
