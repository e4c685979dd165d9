//! One small file for each layout that ships' and test ranges' software writes. `layouts.jsonl` says what each holds.

use crate::support::*;
use esv902::{LegKind, Track, read_pattern, read_tracks};
use serde::Deserialize;

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Expected {
    pub file: String,
    pub pattern: bool,
    /// It cannot be read rightly.
    problem: Option<String>,
    /// A doubt excuses a wrong reading.
    or_doubt: bool,
    /// Doubtful dates excuse wrong times.
    times_or_doubt: bool,
    /// There is nothing to doubt.
    sure: bool,
    tracks: Option<usize>,
    points: Option<usize>,
    rhumb_legs: Option<usize>,
    first: Option<[f64; 2]>,
    last: Option<[f64; 2]>,
    starts: Option<String>,
    cuts: Option<usize>,
    peak_db: Option<f64>,
}

pub fn expected() -> Vec<Expected> {
    String::from_utf8(fixture("layouts.jsonl"))
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

fn check_track(wanted: &Expected, track: &Track) {
    let (file, points) = (&wanted.file, &track.points);
    let rhumb_legs = points[1..].iter().filter(|point| point.leg == LegKind::Rhumb).count();
    assert!(wanted.points.is_none_or(|count| count == points.len()), "{file}");
    assert!(wanted.rhumb_legs.is_none_or(|count| count == rhumb_legs), "{file}");
    for (at, point) in [(wanted.first, &points[0]), (wanted.last, &points[points.len() - 1])] {
        assert!(
            at.is_none_or(|[lat, lon]| (lat - point.lat_deg).abs().max((lon - point.lon_deg).abs()) < 1e-4),
            "{file}"
        );
    }
    if wanted.starts.is_some() && !(wanted.times_or_doubt && track.dates_doubtful) {
        assert_eq!(points[0].time.map(|time| time.to_string()), wanted.starts, "{file}");
    }
    assert!(!wanted.sure || track.doubts.is_empty(), "{file}: {:?}", track.doubts);
}

#[test]
fn each_track_is_read_rightly_or_flagged() {
    for wanted in expected().iter().filter(|wanted| !wanted.pattern) {
        match read_tracks(&fixture(&format!("layouts/{}", wanted.file))) {
            Err(error) => assert!(wanted.problem.is_some() || wanted.or_doubt, "{}: {error}", wanted.file),
            Ok(file) if wanted.or_doubt && !file.tracks[0].doubts.is_empty() => {}
            Ok(file) => {
                assert!(
                    wanted.problem.is_none() && wanted.tracks.is_none_or(|count| count == file.tracks.len()),
                    "{}",
                    wanted.file
                );
                check_track(wanted, &file.tracks[0]);
            }
        }
    }
}

#[test]
fn each_pattern_is_read_rightly() {
    for wanted in expected().iter().filter(|wanted| wanted.pattern) {
        let cuts = read_pattern(&fixture(&format!("layouts/{}", wanted.file))).unwrap().cuts;
        assert!(wanted.cuts.is_none_or(|count| count == cuts.len()), "{}", wanted.file);
        assert_near(
            cuts.iter().flat_map(|cut| cut.points.iter().map(|[_, db]| *db)).fold(f64::MIN, f64::max),
            wanted.peak_db.unwrap(),
            0.02,
        );
    }
}
