//! Reads one small file for each layout that the software of ships and antenna test ranges writes.
//! `layouts.jsonl` says what each file holds.

use crate::support::*;
use esv902::{LegKind, Track, read_pattern, read_tracks};
use serde::Deserialize;

/// One line of `layouts.jsonl`: what reading a file must give. What the line leaves out is not checked.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Expected {
    pub file: String,
    /// The file holds an antenna pattern, not a track.
    pub pattern: bool,
    /// Why the file cannot be read correctly. Such a file must be refused.
    problem: Option<String>,
    /// The reader may raise a doubt or refuse the file, instead of reading it correctly.
    or_doubt: bool,
    /// The times may be wrong if the track is marked as having doubtful dates.
    times_or_doubt: bool,
    /// The track must have no doubts.
    sure: bool,
    tracks: Option<usize>,
    points: Option<usize>,
    rhumb_legs: Option<usize>,
    /// The latitude and longitude of the first point, in degrees.
    first: Option<[f64; 2]>,
    last: Option<[f64; 2]>,
    /// The time of the first point.
    starts: Option<String>,
    cuts: Option<usize>,
    peak_db: Option<f64>,
}

pub fn expectations() -> Vec<Expected> {
    let text = String::from_utf8(fixture("layouts.jsonl")).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn check_track(expected: &Expected, track: &Track) {
    let file = &expected.file;
    let points = &track.points;
    let rhumb_legs = points[1..].iter().filter(|point| point.leg == LegKind::Rhumb).count();
    assert!(expected.points.is_none_or(|count| count == points.len()), "{file}");
    assert!(expected.rhumb_legs.is_none_or(|count| count == rhumb_legs), "{file}");
    for (position, point) in [(expected.first, &points[0]), (expected.last, &points[points.len() - 1])] {
        if let Some([lat, lon]) = position {
            let error_deg = (lat - point.lat_deg).abs().max((lon - point.lon_deg).abs());
            assert!(error_deg < 1e-4, "{file}");
        }
    }
    if expected.starts.is_some() && !(expected.times_or_doubt && track.dates_doubtful) {
        assert_eq!(points[0].time.map(|time| time.to_string()), expected.starts, "{file}");
    }
    assert!(!expected.sure || track.doubts.is_empty(), "{file}: {:?}", track.doubts);
}

#[test]
fn each_track_is_read_rightly_or_flagged() {
    for expected in expectations().iter().filter(|expected| !expected.pattern) {
        match read_tracks(&fixture(&format!("layouts/{}", expected.file))) {
            Err(error) => assert!(expected.problem.is_some() || expected.or_doubt, "{}: {error}", expected.file),
            Ok(file) if expected.or_doubt && !file.tracks[0].doubts.is_empty() => {}
            Ok(file) => {
                assert!(expected.problem.is_none(), "{}", expected.file);
                assert!(expected.tracks.is_none_or(|count| count == file.tracks.len()), "{}", expected.file);
                check_track(expected, &file.tracks[0]);
            }
        }
    }
}

#[test]
fn each_pattern_is_read_rightly() {
    for expected in expectations().iter().filter(|expected| expected.pattern) {
        let cuts = read_pattern(&fixture(&format!("layouts/{}", expected.file))).unwrap().cuts;
        assert!(expected.cuts.is_none_or(|count| count == cuts.len()), "{}", expected.file);
        let levels_db = cuts.iter().flat_map(|cut| cut.points.iter().map(|[_, db]| *db));
        let peak_db = levels_db.fold(f64::MIN, f64::max);
        assert_near(peak_db, expected.peak_db.unwrap(), 0.02);
    }
}
