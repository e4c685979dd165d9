//! Property tests that run every reader on damaged copies of every fixture. `make fuzz` goes further.

use crate::support::*;
use esv902::base::parse::coordinate::{Axis, parse_typed_coordinate};
use esv902::base::parse::number::Quantity;
use esv902::page::form::{FormInput, LoadedScenario, link, load_file};
use esv902::{read_pattern, read_tracks};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::sync::LazyLock;

const TRACKS: &[&str] =
    &["log.gpx", "log.csv", "log.geojson", "log.kml", "log.kmz", "log.nmea", "ais.nmea", "route.rtz", "fleet.csv"];
static LAYOUTS: LazyLock<Vec<&str>> =
    LazyLock::new(|| crate::layouts::expectations().into_iter().map(|layout| &*layout.file.leak()).collect());
const INSERTIONS: &[&str] =
    &["", "\n", ",", "\"", "-", "9", "1e308", "NaN", "<", "[", "°", "\u{0}", "99999999999999999999"];

/// Generates a copy of one of the named fixtures with one to three edits, each of which replaces up to five bytes.
fn damaged(folder: &'static str, names: &'static [&'static str]) -> impl Strategy<Value = Vec<u8>> {
    let edits = prop::collection::vec((any::<Index>(), 0..6_usize, select(INSERTIONS)), 1..4);
    (select(names), edits).prop_map(move |(name, edits)| {
        let mut bytes = fixture(&format!("{folder}/{name}"));
        for (offset, removed_count, inserted) in edits {
            let start = offset.index(bytes.len());
            let end = bytes.len().min(start + removed_count);
            bytes.splice(start..end, inserted.bytes());
        }
        bytes
    })
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_track_that_is_read_is_on_the_globe(bytes in damaged("tracks", TRACKS)) {
        for track in read_tracks(&bytes).map(|file| file.tracks).unwrap_or_default() {
            prop_assert!(!track.points.is_empty());
            prop_assert!(track.points.iter().all(|point| point.lat_deg.abs() <= 90.0 && point.lon_deg.abs() <= 180.0));
        }
    }

    #[test]
    fn no_layout_makes_a_reader_panic(bytes in damaged("layouts", LAYOUTS.as_slice())) {
        if let Ok(file) = read_tracks(&bytes) {
            for point in file.tracks.iter().flat_map(|track| &track.points) {
                prop_assert!(point.lat_deg.abs() <= 90.0);
            }
        }
        if let Ok(file) = read_pattern(&bytes) {
            for [angle_deg, level_db] in file.cuts.iter().flat_map(|cut| cut.points.iter()) {
                prop_assert!(angle_deg.abs() <= 180.0);
                prop_assert!(level_db.is_finite());
            }
        }
    }

    #[test]
    fn a_pattern_that_is_read_is_a_valid_input(bytes in damaged("patterns", &["gain.csv", "polar.cut"])) {
        if let Ok(file) = read_pattern(&bytes) {
            let pattern = serde_json::json!({ "kind": "measured", "cuts": file.cuts });
            prop_assert!(computed().with("emission.pattern", pattern).read().is_ok());
        }
    }

    #[test]
    fn a_scenario_that_opens_has_the_engines_verdict(bytes in damaged("v1", &["declared.json", "every-field.json"])) {
        if let Ok(LoadedScenario { draft, .. }) = load_file(&bytes) {
            let text = esv902::base::parse::decode(&bytes).unwrap();
            let direct = esv902::Scenario::from_json(&text).unwrap();
            let through_form = FormInput::from_draft(&draft).scenario;
            prop_assert_eq!(esv902::assess(&through_form, &COAST).verdict, esv902::assess(&direct, &COAST).verdict);
        }
    }

    #[test]
    fn a_damaged_link_opens_whole_or_not_at_all(bytes in damaged("v1", &["declared.link"])) {
        if let Some(Ok(opened)) = link::decode(String::from_utf8_lossy(&bytes).trim()) {
            prop_assert_eq!(opened.draft, load_file(&fixture("v1/declared.json")).unwrap().draft);
        }
    }

    #[test]
    fn what_is_typed_is_finite_or_refused(typed in "[-−+0-9.,e °′\"NSWGHzm]{0,14}") {
        if let Ok(frequency_mhz) = Quantity::Megahertz.parse(&typed, "") {
            prop_assert!(frequency_mhz.is_finite());
        }
        if let Ok(lat_deg) = parse_typed_coordinate(&typed, Axis::Latitude) {
            prop_assert!(lat_deg.abs() <= 90.0);
        }
    }
}
