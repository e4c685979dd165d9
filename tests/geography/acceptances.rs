//! An accepted doubt about one track says nothing of another.

use crate::support::*;
use esv902::{Track, Verdict, Voyage, assess_voyage, read_tracks};
use serde_json::json;

fn assess_accepting(track: &Track, accepted: &[String]) -> Voyage {
    assess_voyage(&ku().with("accepted_doubts", json!(accepted)).read().unwrap(), track, &COAST).unwrap()
}

/// What a scenario must list to accept every doubt about this track.
fn acceptances(track: &Track) -> Vec<String> {
    assess_accepting(track, &[]).doubts.iter().map(|doubt| doubt.acceptance()).collect()
}

/// A track that moves one degree of longitude in a minute, which no ship can do.
fn track_with_jump(lat_deg: f64) -> Track {
    let point = |lon_deg: f64, time: &str| json!({ "lat_deg": lat_deg, "lon_deg": lon_deg, "time": time });
    let points = [point(-40.0, "2026-06-01T00:00:01Z"), point(-39.0, "2026-06-01T00:01:01Z")];
    Track::from_json(&json!({ "points": points }).to_string()).unwrap()
}

#[test]
fn accepted_jumps_pass_only_the_track_that_was_shown() {
    let accepted = acceptances(&track_with_jump(30.0));
    assert_eq!(assess_accepting(&track_with_jump(30.0), &accepted).verdict, Verdict::Compliant);
    assert_eq!(assess_accepting(&track_with_jump(31.0), &accepted).verdict, Verdict::Incomplete);
    assert_eq!(assess_accepting(&track_with_jump(31.0), &["jumps".into()]).verdict, Verdict::Compliant);
}

#[test]
fn a_doubt_about_a_file_is_accepted_for_all_its_tracks_and_for_no_other_file() {
    let read = |last_lat: &str| {
        let log = format!("ship,a,b\nOne,-30.125,-20.25\nOne,-30.175,-20.3\nTwo,-31.125,-20.25\nTwo,{last_lat},-20.3");
        read_tracks(log.as_bytes()).unwrap().tracks
    };
    let shown = read("-31.175");
    let other = read("-31.275");
    let accepted = acceptances(&shown[0]);
    assert!(accepted[0].starts_with("layout:"));
    let verdicts = [&shown[0], &shown[1], &other[0]].map(|track| assess_accepting(track, &accepted).verdict);
    assert_eq!(verdicts, [Verdict::Compliant, Verdict::Compliant, Verdict::Incomplete]);

    let round_tripped = Track::from_json(&serde_json::to_string(&shown[1]).unwrap()).unwrap();
    assert_eq!(assess_accepting(&round_tripped, &accepted).verdict, Verdict::Compliant);
}
