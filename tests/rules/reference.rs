//! The cases in `tests/reference`. They are model-written, and their results come from a second implementation.

use crate::support::*;
use esv902::{Assessment, DistanceSource, Verdict};
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// Our shoreline is simplified, so it is less accurate for a ship that is nearer to it than this.
const INSHORE_KM: f64 = 10.0;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct ReferenceCase {
    name: String,
    /// The library reads the scenario, and refuses unknown keys itself.
    scenario: Value,
    expect: Expected,
}

/// What a case expects. Whatever it leaves out is not compared.
#[derive(Debug, Default, Deserialize, PartialEq)]
#[serde(default, deny_unknown_fields)]
struct Expected {
    /// The field at which the scenario is refused.
    problem: Option<String>,
    verdict: Option<String>,
    never_compliant: bool,
    /// The ids of all the open doubts, in order.
    doubts: Option<Vec<String>>,
    /// Some of the findings, by id.
    findings: BTreeMap<String, ExpectedFinding>,
    agreements_needed: Option<Vec<String>>,
    /// States that must be listed, either as needing an agreement or as needing a check of the chart.
    involves: Vec<String>,
    elevation_deg: Option<f64>,
    max_power_dbw: Option<f64>,
    /// The distance to the nearest shoreline.
    nearest_km: Option<f64>,
    /// The distance to the shoreline of each of some States.
    states_km: BTreeMap<String, f64>,
}

#[derive(Debug, Deserialize, PartialEq)]
#[serde(deny_unknown_fields)]
struct ExpectedFinding {
    outcome: String,
    margin: Option<f64>,
    /// Text that the finding's message or remedy must contain.
    mentions: Option<String>,
}

/// Reads one case, and refuses it if some or all of its expectations would never be compared.
fn parse_case(json: Value) -> Result<ReferenceCase, String> {
    let case: ReferenceCase = serde_json::from_value(json).map_err(|error| error.to_string())?;
    if case.expect == Expected::default() {
        return Err(format!("{}: `expect` is empty", case.name));
    }
    let only_the_problem = Expected { problem: case.expect.problem.clone(), ..Expected::default() };
    if case.expect.problem.is_some() && case.expect != only_the_problem {
        return Err(format!("{}: a scenario that is refused has no other results", case.name));
    }
    Ok(case)
}

fn check_suite(suite: &str, tolerance_db: f64) {
    for json in reference_cases(suite) {
        let ReferenceCase { name, scenario, expect } = parse_case(json).unwrap();
        let case = Case(scenario);
        if let Some(field) = expect.problem {
            assert_eq!(case.refused_at(), field, "{name}");
            continue;
        }
        let assessment = case.assess();
        check_verdict(&name, &assessment, &expect);
        check_findings(&name, &assessment, &expect, tolerance_db);
        check_states(&name, &assessment, &expect);
        check_distances(&name, &assessment, &expect);
        check_number(&name, assessment.elevation_deg, expect.elevation_deg, 0.005);
        check_number(&name, assessment.room.max_power_dbw, expect.max_power_dbw, tolerance_db);
    }
}

#[track_caller]
fn check_number(name: &str, actual: Option<f64>, expected: Option<f64>, tolerance: f64) {
    if let Some(expected) = expected {
        let is_near = actual.is_some_and(|actual| (actual - expected).abs() <= tolerance);
        assert!(is_near, "{name}: {actual:?} is not {expected} ± {tolerance}");
    }
}

fn check_verdict(name: &str, assessment: &Assessment, expect: &Expected) {
    if let Some(verdict) = &expect.verdict {
        assert_eq!(json!(assessment.verdict), json!(verdict), "{name}");
    }
    if expect.never_compliant {
        assert_ne!(assessment.verdict, Verdict::Compliant, "{name}");
    }
    if let Some(doubts) = &expect.doubts {
        let open_doubts: Vec<_> = assessment.doubts.iter().map(|doubt| doubt.id.as_str()).collect();
        assert_eq!(open_doubts, *doubts, "{name}");
    }
}

fn check_findings(name: &str, assessment: &Assessment, expect: &Expected, tolerance_db: f64) {
    for (id, expected) in &expect.findings {
        let name = format!("{name}, finding {id}");
        let finding = assessment.finding(id).unwrap_or_else(|| panic!("{name} is missing"));
        assert_eq!(json!(finding.outcome), json!(expected.outcome), "{name}");
        check_number(&name, finding.margin, expected.margin, tolerance_db);
        if let Some(part) = &expected.mentions {
            let remedy = finding.remedy.as_deref().unwrap_or_default();
            assert_mentions(format!("{} {remedy}", finding.message), part);
        }
    }
}

fn check_states(name: &str, assessment: &Assessment, expect: &Expected) {
    if let Some(states) = &expect.agreements_needed {
        assert_eq!(json!(assessment.agreements_needed), json!(states), "{name}");
    }
    for state in &expect.involves {
        let mut involved = assessment.agreements_needed.iter().chain(&assessment.check_chart);
        assert!(involved.any(|code| code.as_str() == state), "{name}: {state}");
    }
}

fn check_distances(name: &str, assessment: &Assessment, expect: &Expected) {
    let shorelines: Vec<_> = assessment.coasts.iter().filter(|row| row.basis == DistanceSource::Shoreline).collect();
    if let Some(km) = expect.nearest_km {
        let nearest_km = shorelines.first().map(|row| row.distance_km);
        if km < INSHORE_KM {
            // The page shows such a distance only as "under 10 km", so that is all that must be true.
            assert!(nearest_km.is_some_and(|actual| actual < INSHORE_KM), "{name}: {nearest_km:?}");
        } else {
            check_number(name, nearest_km, Some(km), if km > 400.0 { 1.0 } else { 0.25 });
        }
    }
    for (state, km) in &expect.states_km {
        // A claim to disputed land may bring a State nearer, never farther.
        let max_km = km.max(INSHORE_KM) + 1.0;
        let is_listed = shorelines.iter().any(|row| row.state == state.as_str() && row.distance_km <= max_km);
        assert!(is_listed, "{name}: {state}");
    }
}

#[test]
fn declared_levels() {
    check_suite("rules", 0.002);
}

#[test]
fn computed_levels() {
    check_suite("computed", 0.05);
}

#[test]
fn distances_to_the_full_shoreline() {
    check_suite("coast", 0.002);
}

#[test]
fn doubts_symbol_rates_and_official_points() {
    check_suite("doubts", 0.05);
}

fn valid_case() -> Case {
    Case(json!({ "name": "A case", "scenario": {}, "expect": { "findings": { "band": { "outcome": "pass" } } } }))
}

#[test]
fn a_case_with_a_misspelt_key_is_refused() {
    assert!(parse_case(valid_case().0).is_ok());
    for path in ["expcet", "expect.verdcit", "expect.findings.band.margn"] {
        assert_mentions(parse_case(valid_case().with(path, 1).0).unwrap_err(), "unknown field");
    }
}

#[test]
fn a_case_whose_expectations_would_not_be_compared_is_refused() {
    for empty in [json!({}), json!({ "findings": {} }), json!({ "verdict": null })] {
        assert_mentions(parse_case(valid_case().with("expect", empty).0).unwrap_err(), "is empty");
    }
    assert_mentions(parse_case(valid_case().with("expect.findings.band", json!({})).0).unwrap_err(), "missing field");
    assert_mentions(parse_case(valid_case().with("expect.problem", "version").0).unwrap_err(), "no other results");
}
