//! Stretches exported as CSV, GeoJSON and KML.

use crate::support::*;
use crate::voyage::{assess_points, fix};
use esv902::files::export::StretchExport;
use esv902::read_tracks;
use serde_json::{Value, json};

/// A track name that looks like a spreadsheet formula and holds markup.
const NAME: &str = "=1+1, \"<b>&</b>\"";

#[test]
fn a_name_stays_text_in_every_format() {
    let (voyage, mut track) = assess_points(&ku(), json!([fix(35.0, 18.0), fix(36.4, 14.6)]));
    track.name = NAME.into();
    let export = StretchExport { tracks: vec![(&track, &voyage.stretches[..])], beams: &[] };
    let csv = export.to_csv();
    assert_eq!(csv.lines().count(), 1 + voyage.stretches.len());
    assert!(csv.lines().nth(1).unwrap().starts_with("\"'=1+1, \"\"<b>&</b>\"\"\",0,"));

    let geojson: Value = serde_json::from_str(&export.to_geojson()).unwrap();
    assert_eq!(geojson["features"][0]["properties"]["track"], NAME);
    let kml = export.to_kml();
    assert!(!kml.contains("<b>"));
    assert_eq!(read_tracks(kml.as_bytes()).unwrap().tracks.len(), voyage.stretches.len());
}

#[test]
fn a_line_is_cut_at_180_degrees() {
    let (voyage, track) = assess_points(&ku(), json!([fix(20.0, 179.0), fix(20.0, -179.0)]));
    let export = StretchExport { tracks: vec![(&track, &voyage.stretches[..])], beams: &[] };
    let geojson: Value = serde_json::from_str(&export.to_geojson()).unwrap();
    let lines = &geojson["features"][0]["geometry"]["coordinates"];
    assert_eq!((&lines[0].as_array().unwrap().last().unwrap()[0], &lines[1][0][0]), (&json!(180), &json!(-180)));
}
