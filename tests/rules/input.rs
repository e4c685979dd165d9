//! Bad input is refused, and missing input never passes.

use crate::support::*;
use esv902::{Scenario, Verdict};
use serde_json::{Value, json};

#[test]
fn bad_input_is_refused_at_its_field() {
    let cases = [
        ("antenna.diameter_m", json!("wide")),
        ("antenna.diameter_m", json!(-1.2)),
        ("antenna.diameter_m", json!(60)),
        ("antenna.diamter_m", json!(1.2)),
        ("antenna.tracking_error_deg", json!(-0.1)),
        ("carrier.bandwidth_khz", json!(0)),
        ("position.lat_deg", json!(91)),
        ("position.lon_deg", json!(-180.1)),
        ("rules.edition", json!(2008)),
        ("emission.kind", json!("guessed")),
        ("emission.power_dbw", json!(9)),
        ("emission.horizon_eirp_dbw", json!(-999)),
        ("declarations.identification", json!("yes")),
        ("date", json!("2026-02-30")),
        ("version", json!(2)),
        ("antenna", json!([])),
    ];
    for (path, value) in cases {
        assert_eq!(ku().with(path, value).refused_at(), path);
    }
    for state in ["ZZ", "Italy", "GL", "XX", "AQ"] {
        assert_eq!(ku().with("agreements", json!([{ "state": state }])).refused_at(), "agreements[0].state");
    }
    assert_eq!(
        ku().with("emission.off_axis.points", json!([[2, 0], [400, 0]])).refused_at(),
        "emission.off_axis.points[1]"
    );
    assert_eq!(computed().with("emission.on_axis_eirp_dbw", 50).refused_at(), "emission.on_axis_eirp_dbw");
}

#[test]
fn damaged_json_is_refused_with_its_line() {
    assert_mentions(Scenario::from_json("{\n\"version\": 1,\n\"antenna\": {").unwrap_err(), "Line 3");
    for text in [
        "",
        "[]",
        "{}",
        "{\"version\":1} x",
        "{\"version\":1,\"date\":\"2026-01-01\",\"date\":\"2027-01-01\"}",
        &"[".repeat(100_000),
    ] {
        assert!(Scenario::from_json(text).is_err(), "{text:.40}");
    }
    assert!(Scenario::from_json("{\"version\":1,\"antenna\":{\"diameter_m\":1e999}}").is_err());
}

#[test]
fn a_newer_version_is_all_that_is_wrong_with_a_newer_file() {
    let error = ku().with("version", 2).with("novelty", true).read().unwrap_err();
    assert_eq!(error.problems.len(), 1);
    assert_mentions(error, "newer");
}

/// The dotted path of every key in a JSON object, at every depth.
fn key_paths(value: &Value) -> Vec<String> {
    let Some(object) = value.as_object() else {
        return Vec::new();
    };
    let mut paths = Vec::new();
    for (key, child) in object {
        for child_path in key_paths(child) {
            paths.push(format!("{key}.{child_path}"));
        }
        paths.push(key.clone());
    }
    paths
}

#[test]
fn leaving_anything_out_is_never_a_pass() {
    for case in [ku(), c_band().at(30.0, -40.0), computed()] {
        assert_eq!(case.assess().verdict, Verdict::Compliant);
        for path in key_paths(&case.0) {
            let verdict = case.clone().without(&path).read().map(|scenario| esv902::assess(&scenario, &COAST).verdict);
            assert!(matches!(verdict, Err(_) | Ok(Verdict::Incomplete)), "without {path}");
        }
    }
}
