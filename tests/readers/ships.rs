//! Tests of how the fixes of a file are divided among ships.

use crate::readings::{doubt_ids, read, verdict};
use crate::support::*;
use esv902::{TrackFile, Verdict};
use serde_json::json;

fn point_counts(file: &TrackFile) -> Vec<usize> {
    file.tracks.iter().map(|track| track.points.len()).collect()
}

/// Reads a table with two fixes west of Madeira and two east of it. Only the leg between the pairs is in range of the
/// island. The column `heading` holds `first` for the western pair and `second` for the eastern one.
fn past_madeira(heading: &str, [first, second]: [&str; 2]) -> TrackFile {
    let rows = [(first, 14, -21.51), (first, 16, -20.25), (second, 18, -13.5), (second, 20, -12.75)];
    let rows = rows.map(|(ship, day, lon)| format!("{ship},2026-03-{day}T06:00Z,32.75,{lon}\n"));
    read(&format!("{heading},time,lat,lon\n{}", rows.concat()), json!({}))
}

#[test]
fn one_name_in_several_spellings_is_one_ship() {
    for other in ["M/V Grey Auk", "m.v. GREY-AUK", "Grey  Auk"] {
        assert_eq!(point_counts(&past_madeira("vessel", ["MV GREY AUK", other])), [4], "{other}");
    }
}

#[test]
fn the_leg_between_tracks_that_may_be_one_ship_is_assessed() {
    let verdict_of = |heading, names| {
        let file = past_madeira(heading, names);
        assert_eq!((point_counts(&file), doubt_ids(&file)), (vec![2, 2], vec![]));
        verdict(ku(), &file)
    };
    assert_eq!(verdict_of("vessel", ["GREY AUK", "GRAY AUK"]), Verdict::Incomplete);
    assert_eq!(verdict_of("unit", ["a", "b"]), Verdict::Incomplete);
    assert_eq!(verdict_of("vessel", ["GREY AUK", "N/A"]), Verdict::Incomplete);
    assert_eq!(verdict_of("mmsi", ["235000111", "0"]), Verdict::Incomplete);
    assert_eq!(verdict_of("vessel", ["GREY AUK", "PUFFIN"]), Verdict::Compliant);
    assert_eq!(verdict_of("sourcemmsi", ["235000111", "235000112"]), Verdict::Compliant);

    let tracks = past_madeira("vessel", ["GREY AUK", "GRAY AUK"]).tracks;
    let visits = esv902::visits(&ku().read().unwrap(), "PT", &tracks, &COAST).unwrap();
    assert_eq!(visits.iter().map(|visit| visit.doubts.join(" ")).collect::<Vec<_>>(), ["gap"]);
    assert_eq!(esv902::Track::from_json(&json!(tracks[0]).to_string()).unwrap(), tracks[0]);
}

#[test]
fn a_name_that_is_mistyped_in_one_row_is_a_doubt() {
    let rows = [("AURORA", 14, 30.25), ("AUROAR", 16, 31.25), ("AURORA", 18, 30.25)];
    let rows = rows.map(|(ship, day, lat)| format!("{ship},2026-03-{day}T06:00Z,{lat},-40.{day}\n"));
    assert_eq!(doubt_ids(&read(&format!("vessel,time,lat,lon\n{}", rows.concat()), json!({}))), ["layout"]);
}

#[test]
fn a_column_that_changes_on_board_does_not_split_a_ship() {
    assert_eq!(point_counts(&past_madeira("voyage", ["out", "home"])), [4]);
    assert_eq!(point_counts(&past_madeira("status", ["laden", "ballast"])), [4]);
}

#[test]
fn the_leg_between_a_timed_and_an_untimed_track_is_assessed() {
    let track = |fixes: [(f64, f64, u32); 2], is_timed: bool| {
        let points = fixes.map(|(lat, lon, day)| {
            let time = if is_timed { format!("<time>2026-03-{day}T06:00:00Z</time>") } else { String::new() };
            format!(r#"<trkpt lat="{lat}" lon="{lon}">{time}</trkpt>"#)
        });
        format!("<trk><trkseg>{}</trkseg></trk>", points.concat())
    };
    for is_first_timed in [true, false] {
        let west_of_madeira = track([(33.01, -21.51, 14), (33.02, -21.01, 15)], is_first_timed);
        let east_of_madeira = track([(33.61, -12.91, 18), (33.62, -12.81, 19)], !is_first_timed);
        let file = read(&format!("<gpx>{west_of_madeira}{east_of_madeira}</gpx>"), json!({}));
        assert_eq!(verdict(ku(), &file), Verdict::Incomplete);
    }
}

#[test]
fn a_gap_in_open_sea_is_no_doubt() {
    let line =
        |from: f64| format!(r#"<rte><rtept lat="30" lon="{from}"/><rtept lat="30" lon="{}"/></rte>"#, from + 1.0);
    let file = read(&format!("<gpx>{}{}</gpx>", line(-45.0), line(-42.0)), json!({}));
    assert!(file.tracks[0].may_go_on_to.is_some());
    assert_eq!(verdict(ku(), &file), Verdict::Compliant);
}

#[test]
fn a_fix_without_a_time_takes_its_place_among_the_sorted_ones() {
    let rows = [("09", -43.25), ("", -41.25), ("01", -40.25), ("05", -42.25)];
    let time = |day: &str| if day.is_empty() { String::new() } else { format!("2026-03-{day}T06:00Z") };
    let rows = rows.map(|(day, lon)| format!("235000111,{},30.25,{lon}\n", time(day)));
    let file = read(&format!("mmsi,time,lat,lon\n{}", rows.concat()), json!({}));
    let lons: Vec<_> = file.tracks[0].points.iter().map(|point| point.lon_deg).collect();
    assert_eq!((lons, doubt_ids(&file)), (vec![-40.25, -41.25, -42.25, -43.25], vec![]));
}

#[test]
fn buoys_base_stations_and_beacons_are_not_ships_unless_they_sail() {
    let stations = ["235000111", "992351001", "002320001", "2320002", "970123456", "111232001"];
    let still = stations.map(|mmsi| format!("{mmsi},2026-03-14T06:00Z,38.55,-9.85\n")).concat();
    let sailing = "992351002,2026-03-14T06:00Z,38.55,-9.85\n992351002,2026-03-14T08:00Z,38.55,-10.35\n";
    let file = read(&format!("mmsi,time,lat,lon\n{still}{sailing}"), json!({}));
    assert_eq!(file.tracks.iter().map(|track| &track.name).collect::<Vec<_>>(), ["235000111", "992351002"]);
    assert_mentions(file.reading.left_out.join(" "), "aircraft left out: 5");

    let typed = "mmsi,msg_type,lat,lon\n235000111,1,38.55,-9.85\n235000112,4,38.55,-9.85\n235000113,5,,";
    let file = read(typed, json!({}));
    assert_eq!((point_counts(&file), doubt_ids(&file)), (vec![1], vec![]));
}
