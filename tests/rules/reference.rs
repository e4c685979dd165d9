//! The cases in `tests/reference`. They are model-written, and their results come from a second implementation.

use crate::support::*;
use serde_json::Value;

fn check(suite: &str, tolerance_db: f64) {
    for (name, case, expect) in reference_cases(suite)
        .map(|each| (each["name"].clone(), Case(each["scenario"].clone()), each["expect"].clone()))
    {
        if let Some(field) = expect["problem"].as_str() {
            assert_eq!(case.refused_at(), field, "{name}");
            continue;
        }
        let assessment = case.assess();
        assert!(expect["never_compliant"].is_null() || assessment.verdict != esv902::Verdict::Compliant, "{name}");
        for state in expect["involves"].as_array().into_iter().flatten() {
            let mut involved = assessment.agreements_needed.iter().chain(&assessment.check_chart);
            assert!(involved.any(|code| state == code.as_str()), "{name}: {state}");
        }
        let open: Vec<_> = assessment.doubts.iter().map(|doubt| doubt.id.as_str()).collect();
        assert!(expect["doubts"].is_null() || expect["doubts"] == serde_json::json!(open), "{name}: {open:?}");
        let compare = |got: &Value, wanted: &Value, tolerance: f64| match (got.as_f64(), wanted.as_f64()) {
            (Some(got), Some(wanted)) => assert!((got - wanted).abs() <= tolerance, "{name}: {got} is not {wanted}"),
            _ => assert!(wanted.is_null() || got == wanted, "{name}: {got} is not {wanted}"),
        };
        for (id, wanted) in expect["findings"].as_object().into_iter().flatten() {
            let got = serde_json::to_value(assessment.finding(id)).unwrap();
            ["outcome", "margin"].iter().for_each(|key| compare(&got[key], &wanted[key], tolerance_db));
        }
        let got = serde_json::to_value(&assessment).unwrap();
        for (key, tolerance) in
            [("verdict", 0.0), ("agreements_needed", 0.0), ("elevation_deg", 0.005), ("max_power_dbw", tolerance_db)]
        {
            compare(&got[key], &expect[key], tolerance);
        }
        let shorelines = || assessment.coasts.iter().filter(|row| row.basis == esv902::DistanceSource::Shoreline);
        if let Some(km) = expect["nearest_km"].as_f64().filter(|km| *km >= 10.0) {
            compare(&shorelines().next().unwrap().distance_km.into(), &km.into(), if km > 400.0 { 1.0 } else { 0.25 });
        }
        for (state, km) in expect["states_km"].as_object().into_iter().flatten() {
            // A claim to disputed land may bring a State nearer, never farther.
            let most_km = km.as_f64().unwrap().max(10.0) + 1.0;
            assert!(
                shorelines().any(|row| row.state == state.as_str() && row.distance_km <= most_km),
                "{name}: {state}"
            );
        }
    }
}

#[test]
fn declared_levels() {
    check("rules", 0.002);
}

#[test]
fn computed_levels() {
    check("computed", 0.05);
}

#[test]
fn distances_to_the_full_shoreline() {
    check("coast", 0.002);
}

#[test]
fn doubts_symbol_rates_and_official_points() {
    check("doubts", 0.05);
}
