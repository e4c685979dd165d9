//! A table is trusted only on evidence, and doubted only for what could change the verdict.

use crate::readings::{doubt_ids, read, verdict};
use crate::support::*;
use crate::tracks::format_fixes;
use esv902::{Verdict, read_tracks};
use serde_json::json;

/// Reads a table, and returns the first track's number of points and its doubt ids, joined by spaces.
fn count_and_doubts(table: &str) -> (usize, String) {
    let file = read(table, json!({}));
    (file.tracks[0].points.len(), doubt_ids(&file).join(" "))
}

#[test]
fn short_text_beside_an_unsigned_coordinate_must_be_explained() {
    for (table, expected) in [
        ("lat,lon,xyz\n33.25,20.25,Q", "layout"),
        ("lat,lat_flag,lon,lon_flag\n33.25,Z,20.25,Z", ""),
        ("lat,lon,status\n33.25,20.25,A", ""),
        ("lat,lon,xyz\n-33.25,-20.25,Q", ""),
        ("Statek,lat,lon\nAURORA,33.25,20.25", ""),
    ] {
        assert_eq!(count_and_doubts(table).1, expected, "{table}");
    }
}

#[test]
fn the_heading_must_split_into_as_many_cells_as_the_rows() {
    assert_eq!(count_and_doubts("lat,lon,depth\n1,33.25,20.25,4\n2,33.5,20.5,4").1, "layout");
    assert_eq!(count_and_doubts("name,lat,lon\nA,33.25,20.25\nB,2,33.5,20.5\nC,34.25,21.25").1, "layout");
    assert_eq!(count_and_doubts("lat,lon,note\n33.25,20.25,a\n33.5,20.5,calm, sunny\n34.25,21.25,b").1, "");
}

#[test]
fn a_remark_is_no_waypoint_but_a_waypoint_without_a_position_is_missed() {
    let plan = |rows: &str| count_and_doubts(&format!("WP,Name,Lat,Lon\n1,A,-27,-40\n{rows}"));
    assert_eq!(plan("LANDFALL\n2,B,-26,-41\nChecked by the master"), (2, "".into()));
    assert_eq!(plan(",,256°,41 nm\n2,B,-26,-41"), (2, "".into()));
    assert_eq!(plan("2,B,-26,-41\n3,,0,0\n4,,0,0"), (2, "".into()));
    for rows in [
        "2,Rio,,\n3,C,-26,-41",
        "2,B,-26,-41\n3,Rio,,",
        "1A,Rio,,\n2,B,-26,-41",
        "2,B,-26,-41\n,Rio,,",
        "2,B,-26,-41\n3,Rio,0,0",
        "2,,0,0\n3,C,-26,-41",
    ] {
        assert_eq!(plan(rows), (2, "lost_fix".into()), "{rows}");
    }
}

#[test]
fn no_row_with_a_position_is_passed_over_as_a_comment() {
    assert_eq!(count_and_doubts("name,lat,lon\n*A,38.6,-9.8\n* B,38.6,-13\nC,38,-20"), (3, "".into()));
    assert_eq!(count_and_doubts("name,lat,lon\nA,38.6,-13\n# B,38.6,-9.8\nC,38,-20"), (2, "unused_data".into()));
    assert_eq!(count_and_doubts("name,lat,lon\n# A,38.6,-9.8\nB,38.6,-13\nC,38,-20"), (2, "unused_data".into()));
    assert!(read_tracks(b"name,lat,lon\nA,38.6,-13\n*B,38.6x,-9.8").is_err());
}

#[test]
fn a_table_of_legs_has_both_ends_of_every_leg() {
    let legs = "From lat,From lon,To lat,To lon\n30,-40,31,-41\n31,-41,32,-42\n32,-42,33,-43\n35,-45,36,-46";
    assert_eq!(count_and_doubts(legs), (6, "".into()));
    let backward = read("lat,lon,Origin lat,Origin lon\n31,-41,30,-40\n32,-42,31,-41", json!({}));
    assert_eq!(format_fixes(&backward.tracks[0]), ["30.0000 -40.0000 ", "31.0000 -41.0000 ", "32.0000 -42.0000 "]);
    assert_eq!(count_and_doubts("lat,lon,Destination lat,Destination lon\n30,-40,38.6,-9.8").1, "layout");
}

#[test]
fn rounded_fixes_are_a_doubt_only_near_a_limit() {
    let verdict_ending_at = |lon: &str| {
        let rows = format!("2026-03-14T06:00Z,33,-21\n2026-03-16T06:00Z,33,{lon}");
        verdict(ku(), &read(&format!("time,lat,lon\n{rows}"), json!({})))
    };
    assert_eq!(verdict_ending_at("-23"), Verdict::Compliant);
    assert_eq!(verdict_ending_at("-19"), Verdict::Incomplete);
    assert_eq!(verdict_ending_at("-19.01"), Verdict::Compliant);
    assert_eq!(verdict(ku(), &read("lat,lon\n33,-21\n33,-19", json!({}))), Verdict::Compliant);
}

#[test]
fn a_receiver_may_catch_up_but_not_jump() {
    let doubts_for = |lons: [f64; 3]| {
        let rows = ["06:00:07", "06:29:07", "06:30:07"].iter().zip(lons);
        let rows: String = rows.map(|(time, lon)| format!("2026-03-14T{time}Z,30.25,{lon}\n")).collect();
        count_and_doubts(&format!("time,lat,lon\n{rows}")).1
    };
    assert_eq!(doubts_for([-40.5, -40.5, -40.35]), "");
    assert_eq!(doubts_for([-40.5, -40.51, -40.35]), "jumps");
}

#[test]
fn a_quoted_cell_may_run_over_lines_but_never_swallows_a_row() {
    assert_eq!(count_and_doubts("lat,lon,note\n30.5,-40.5,\"calm,\nsunny, 2 knots\"\n31.5,-41.5,x"), (2, "".into()));
    assert_eq!(count_and_doubts("lat,lon,note\n30.5,-40.5,\"A\n31.5,-41.5,x\n32.5,-42.5,B\""), (3, "".into()));
    assert_eq!(count_and_doubts("lat,lon,note\n31 30 N,23 15 W,\"\n32 36 N,16 54 W,\""), (2, "".into()));
    assert_eq!(count_and_doubts("name,lat,lon\n\"A,30.5,-40.5\nB\",31.5,-41.5"), (2, "".into()));
}

#[test]
fn a_member_is_not_left_out_for_a_part_of_its_name() {
    let files = [("a.csv", "lat,lon\n30.5,-40.5"), ("unlicensed.txt", "38.625,-9.875"), ("README.txt", "v 1.25 2.5")];
    let zip = esv902::files::archive::bundle_as_zip(&files.map(|(name, text)| (name.into(), text.into()))).unwrap();
    let file = read_tracks(&zip).unwrap();
    assert_eq!(file.tracks.len(), 2);
    assert_mentions(file.reading.left_out.join(" "), "README.txt");
}
