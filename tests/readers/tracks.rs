//! Tests of the readers of each track format, and of their limits.

use crate::support::*;
use esv902::files::tracks::{read_area, read_lines};
use esv902::{LegKind, Track, TrackFile, read_tracks};

fn read_fixture(name: &str) -> TrackFile {
    read_tracks(&fixture(&format!("tracks/{name}"))).unwrap()
}

fn fixture_text(name: &str) -> String {
    String::from_utf8(fixture(&format!("tracks/{name}"))).unwrap()
}

/// Formats each point as "latitude longitude time". The time is empty if the point has none.
pub fn format_fixes(track: &Track) -> Vec<String> {
    let time = |point: &esv902::TrackPoint| point.time.map(|time| time.to_minute()).unwrap_or_default();
    track.points.iter().map(|point| format!("{:.4} {:.4} {}", point.lat_deg, point.lon_deg, time(point))).collect()
}

/// The passage that the fixtures of all formats hold, as `format_fixes` writes it.
pub const PASSAGE: [&str; 3] =
    ["36.5000 13.0000 2026-06-21 06:00", "36.2500 14.5000 2026-06-21 12:00", "35.7500 16.2500 2026-06-21 20:30"];

#[test]
fn every_format_gives_the_same_passage() {
    for name in [
        "log.gpx",
        "log.csv",
        "log.geojson",
        "log.kml",
        "log.kmz",
        "log.nmea",
        "ais.nmea",
        "route.rtz",
        "route.rtzp",
        "fleet.csv",
    ] {
        assert_eq!(format_fixes(&read_fixture(name).tracks[0]), PASSAGE, "{name}");
    }
    assert_eq!(read_fixture("log.gpx").tracks[0].name, "Étoile & Co");
}

#[test]
fn tables_as_people_save_and_type_them() {
    let tables = [
        fixture_text("log.csv").replace(',', ";").replace('.', ","),
        fixture_text("log.csv").replace("time,lat,lon\n", ""),
        "time,lat,lon\n46194.25,36.5,13\n46194.5,36.25,14.5\n46194.854167,35.75,16.25".into(),
        "Passage plan\n\nLongitude\tLatitude\tDate\tTime\n013°00'E\t36°30'N\t21/06/2026\t06:00\n014°30'E\t36°15'N\t21/06/2026\t12:00\n016°15'E\t35°45'N\t21/06/2026\t20:30".into(),
        "36 30 N 13 00 E, 2026-06-21 06:00\n\n36.25 14.5 2026-06-21 12:00 rhumb\n35°45′N, 16°15′E; 21 Jun 2026 20:30".into(),
    ];
    for table in tables {
        assert_eq!(format_fixes(&read_tracks(table.as_bytes()).unwrap().tracks[0]), PASSAGE, "{table}");
    }
}

#[test]
fn an_rtz_leg_is_a_rhumb_line_unless_it_says_otherwise() {
    let legs: Vec<_> = read_fixture("route.rtz").tracks[0].points[1..].iter().map(|point| point.leg).collect();
    assert_eq!(legs, [LegKind::Rhumb, LegKind::GreatCircle]);
}

#[test]
fn several_ships_give_several_tracks_with_the_own_ship_first() {
    let ais = read_fixture("ais.nmea");
    let fleet = read_fixture("fleet.csv");
    assert_eq!(format_fixes(&ais.tracks[1]), ["-33.5000 -20.2500 2026-06-21 06:00"]);
    assert_eq!(
        fleet.tracks.iter().map(|track| track.name.as_str()).collect::<Vec<_>>(),
        ["COASTER (999000001)", "OCEAN (999000002)"]
    );
    assert_eq!(fleet.reading.left_out, ["Skipped 1 record without a valid position, at line 8."]);
}

#[test]
fn a_bad_fix_in_a_log_is_counted_and_a_bad_waypoint_is_refused() {
    let log = read_tracks(fixture_text("log.nmea").replace("3615.0000", "3616.0000").as_bytes()).unwrap();
    assert_eq!(log.tracks[0].points.len(), 2);
    assert_mentions(&log.warnings[0], "wrong checksum, at line 4");
    assert_mentions(read_tracks(fixture_text("route.rtz").replace("36.25", "96.25").as_bytes()).unwrap_err(), "Line 6");
    assert_mentions(read_tracks(b"lat,lon\n36.5,13\n3b.25,14.5\n").unwrap_err(), "Line 3");
}

#[test]
fn an_nmea_clock_runs_over_midnight() {
    let log = b"$GPRMC,235900,A,3630.0,N,01300.0,E,,,311226,,\n$GPGGA,000100,3630.1,N,01300.0,E,1,8,1,0,M,,M,,";
    assert_eq!(read_tracks(log).unwrap().tracks[0].points[1].time.unwrap().to_minute(), "2027-01-01 00:01");
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    for name in ["log.gpx", "log.kml", "log.geojson", "route.rtz", "log.kmz"] {
        let whole = fixture(&format!("tracks/{name}"));
        for length in 0..whole.len() - 1 {
            assert!(read_tracks(&whole[..length]).is_err(), "{name} cut at {length}");
        }
    }
    assert_mentions(read_tracks(&fixture_text("log.gpx").as_bytes()[..300]).unwrap_err(), "Line 7");
}

#[test]
fn impossible_jumps_and_doubtful_dates_are_warned_of() {
    assert_mentions(
        read_tracks(fixture_text("log.csv").replace("36.25", "16.25").as_bytes()).unwrap().warnings.join(" "),
        "2 impossible jump",
    );
    let doubtful = read_tracks(fixture_text("log.csv").replace("2026-06-21T", "01/02/2026 ").as_bytes()).unwrap();
    assert!(doubtful.tracks[0].dates_doubtful);
    assert_mentions(doubtful.warnings.join(" "), "another order");
}

#[test]
fn the_unzipped_size_counts_against_the_limit() {
    let mut zip = fixture("tracks/log.kmz");
    // An entry of the zip's central directory has the unzipped size at offset 24.
    let entry = zip.windows(4).rposition(|signature| signature == b"PK\x01\x02").unwrap();
    zip[entry + 24..entry + 28].copy_from_slice(&200_000_001_u32.to_le_bytes());
    assert_mentions(read_tracks(&zip).unwrap_err(), "200 MB");
    zip[entry + 24..entry + 28].copy_from_slice(&10_u32.to_le_bytes());
    assert_mentions(read_tracks(&zip).unwrap_err(), "damaged");
}

#[test]
fn too_many_fixes_are_refused() {
    let line = format!("{{\"type\":\"LineString\",\"coordinates\":[{}[1,1]]}}", "[1,1],".repeat(5_000_000));
    for content in [format!("lat,lon\n{}", "1,1\n".repeat(5_000_001)), line] {
        assert_mentions(read_tracks(content.as_bytes()).unwrap_err(), "5\u{a0}000\u{a0}000");
    }
}

#[test]
fn geojson_cannot_fill_the_memory_with_other_data() {
    assert_mentions(
        read_tracks(format!("{{\"a\":[{}1]}}", "1,".repeat(10_000_001)).as_bytes()).unwrap_err(),
        "too much data",
    );
}

#[test]
fn areas_and_lines() {
    let kml = b"<kml><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>14,36 15,36 15,37 14,37 14,36</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>";
    assert_eq!(read_area(kml), read_area(&fixture("tracks/area.geojson")));
    assert_eq!(read_area(kml).unwrap()[0][0][1], esv902::LatLon::new(36.0, 15.0).unwrap());
    assert_eq!(read_lines(&fixture("tracks/log.geojson")).unwrap()[0].len(), 3);
    assert_mentions(read_area(&fixture("tracks/log.geojson")).unwrap_err(), "No polygon");
}

#[test]
fn a_timed_route_does_not_lose_a_mistyped_waypoint() {
    let route = "name,lat,lon,eta\nA,45,-8,2026-06-01 06:00\nB,48.3,-4.9x,2026-06-03 06:00";
    assert_mentions(read_tracks(route.as_bytes()).unwrap_err(), "Line 3");
}

#[test]
fn times_are_found_under_any_heading_and_unreadable_ones_are_doubtful() {
    assert_eq!(
        format_fixes(&read_tracks(fixture_text("log.csv").replace("time", "Ankomst").as_bytes()).unwrap().tracks[0]),
        PASSAGE
    );
    assert!(read_tracks(b"time,lat,lon\n1 Jul 10:00,36.4,14.6").unwrap().tracks[0].dates_doubtful);
}

#[test]
fn the_parts_of_a_line_are_one_track_but_stay_apart_as_a_low_water_line() {
    let geojson = br#"{"type":"MultiLineString","coordinates":[[[170,-30],[171,-25]],[[175,-24],[176,-21]]]}"#;
    let kml = b"<kml><Placemark><MultiGeometry><LineString><coordinates>170,-30 171,-25</coordinates></LineString>\
        <LineString><coordinates>175,-24 176,-21</coordinates></LineString></MultiGeometry></Placemark></kml>";
    for file in [&geojson[..], kml] {
        let tracks = read_tracks(file).unwrap().tracks;
        assert_eq!((tracks.len(), tracks[0].points.len()), (1, 4));
        assert_eq!(read_lines(file).unwrap().iter().map(Vec::len).collect::<Vec<_>>(), [2, 2]);
    }
}

#[test]
fn without_a_heading_course_and_speed_are_not_taken_for_the_position() {
    let log = |lons: [&str; 3]| {
        let rows = lons.map(|lon| format!("2026-06-21 06:00,36.50001,{lon},82.5,11.5\n"));
        read_tracks(rows.concat().as_bytes())
            .map(|file| file.tracks[0].points.iter().map(|point| point.lat_deg).collect::<Vec<_>>())
    };
    assert_eq!(log(["NaN", "-13.00001", "-13.00002"]), Ok(vec![36.50001; 2]));
    assert!(log(["(13.00001)"; 3]).is_err());
}

#[test]
fn a_geojson_feature_with_a_mistyped_type_is_not_lost() {
    let feature = |kind| format!("{{\"type\":\"{kind}\",\"geometry\":{{\"type\":\"Point\",\"coordinates\":[14,36]}}}}");
    let file =
        format!("{{\"type\":\"FeatureCollection\",\"features\":[{},{}]}}", feature("feature"), feature("Feature"));
    assert_eq!(read_tracks(file.as_bytes()).unwrap().tracks[0].points.len(), 2);
}
