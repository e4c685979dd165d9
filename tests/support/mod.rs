//! Scenarios of compliant stations, ways to change and assess them, and assertions that the test programs share.
// Each test program uses only a part of this module.
#![allow(dead_code)]

use esv902::coast::EffectiveCoast;
use esv902::{Assessment, Coast, Error, Finding, Outcome, Scenario};
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};
use std::sync::LazyLock;

/// The bundled coast, for scenarios that have no official lines. The public functions add a scenario's lines to it.
pub static COAST: LazyLock<EffectiveCoast> = LazyLock::new(|| Coast::bundled().unwrap().with_official_lines(&[]));

/// A step just past a limit. It is clearly more than rounding, and far less than anyone types.
pub const HAIR: f64 = 1e-6;

/// Settings for a property test that tries the same cases at each run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(902), failure_persistence: None, ..Config::default() }
}

/// A scenario as JSON, or any other JSON object that a test changes by path.
#[derive(Clone, Debug)]
pub struct Case(pub Value);

/// A compliant Ku-band station with declared levels, far from any coast.
pub fn ku() -> Case {
    Case(json!({
        "version": 1,
        "antenna": { "diameter_m": 1.2, "tracking_error_deg": 0.2 },
        "carrier": { "frequency_mhz": 14450, "bandwidth_khz": 2000 },
        "emission": {
            "kind": "declared",
            "horizon_eirp_dbw": 10,
            "horizon_density": { "dbw": 7, "per_khz": 1000 },
            "off_axis": { "per_khz": 40, "points": [[2, -20], [180, -20]] },
        },
        "position": { "official_distances": [{ "state": "PT", "distance_km": 900 }] },
        "declarations": {
            "identification": true, "automatic_shutoff": true, "shutoff_not_bypassable": true,
            "performance_verifiable": true, "shutoff_on_request": true, "point_of_contact": true,
        },
    }))
}

/// A compliant C-band station with declared levels, far from any coast.
pub fn c_band() -> Case {
    ku().with("antenna.diameter_m", 2.4).with("carrier.frequency_mhz", 6175).with("emission.off_axis.per_khz", 4)
}

/// A compliant Ku-band station whose levels are computed from its power and a reference pattern.
pub fn computed() -> Case {
    let pattern = json!({ "kind": "reference", "name": "S.580-6" });
    ku().with(
        "emission",
        json!({ "kind": "computed", "power_dbw": 9, "pattern": pattern, "pointing": { "elevation_deg": 30 } }),
    )
}

impl Case {
    /// Sets the value at a dotted path, such as `antenna.diameter_m`. Missing objects on the way are created.
    pub fn with(mut self, path: &str, value: impl Into<Value>) -> Self {
        let mut target = &mut self.0;
        for key in path.split('.') {
            target = &mut target[key];
        }
        *target = value.into();
        self
    }

    /// Sets the value at a dotted path to null, which a scenario reads as left out.
    pub fn without(self, path: &str) -> Self {
        self.with(path, Value::Null)
    }

    /// Replaces the whole position by these coordinates.
    pub fn at(self, lat_deg: f64, lon_deg: f64) -> Self {
        self.with("position", json!({ "lat_deg": lat_deg, "lon_deg": lon_deg }))
    }

    /// Replaces the whole position by an official distance from the coast of one State.
    pub fn off(self, state: &str, distance_km: f64) -> Self {
        self.with("position", json!({ "official_distances": [{ "state": state, "distance_km": distance_km }] }))
    }

    pub fn read(&self) -> Result<Scenario, Error> {
        Scenario::from_json(&self.0.to_string())
    }

    pub fn assess(&self) -> Assessment {
        esv902::assess(&self.read().unwrap(), &COAST)
    }

    pub fn finding(&self, id: &str) -> Finding {
        self.assess().finding(id).unwrap_or_else(|| panic!("no finding {id}")).clone()
    }

    pub fn outcome(&self, id: &str) -> Outcome {
        self.finding(id).outcome
    }

    pub fn margin(&self, id: &str) -> f64 {
        self.finding(id).margin.unwrap()
    }

    pub fn remedy(&self, id: &str) -> String {
        self.finding(id).remedy.unwrap()
    }

    /// Whether the assessment has a finding with this id.
    pub fn has(&self, id: &str) -> bool {
        self.assess().finding(id).is_some()
    }

    /// The States whose agreement is needed, such as "ES FR".
    pub fn needed(&self) -> String {
        codes(&self.assess().agreements_needed)
    }

    /// The field of the first problem. Panics if the scenario is not refused.
    pub fn refused_at(&self) -> String {
        self.read().unwrap_err().problems[0].field.clone()
    }
}

/// Joins country codes with spaces, such as "ES FR".
pub fn codes(codes: &[esv902::CountryCode]) -> String {
    codes.iter().map(|code| code.as_str()).collect::<Vec<_>>().join(" ")
}

/// Whether a point is inside the rings, by ray casting with the even-odd rule.
pub fn is_in_rings(rings: &[Vec<[f64; 2]>], [x, y]: [f64; 2]) -> bool {
    let mut is_inside = false;
    for ring in rings {
        for (index, &[x1, y1]) in ring.iter().enumerate() {
            let [x2, y2] = ring[(index + 1) % ring.len()];
            if (y1 > y) != (y2 > y) && x < x1 + (y - y1) * (x2 - x1) / (y2 - y1) {
                is_inside = !is_inside;
            }
        }
    }
    is_inside
}

#[track_caller]
pub fn assert_near(got: f64, wanted: f64, tolerance: f64) {
    assert!((got - wanted).abs() <= tolerance, "got {got}, wanted {wanted} ± {tolerance}");
}

#[track_caller]
pub fn assert_mentions(text: impl ToString, part: &str) {
    let text = text.to_string();
    assert!(text.contains(part), "“{text}” lacks “{part}”");
}

/// The content of a file, by its path from `tests/fixtures`.
pub fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The cases of one file in `tests/reference`, by its name without the extension.
pub fn reference_cases(suite: &str) -> impl Iterator<Item = Value> {
    let cases: Vec<Value> = serde_json::from_slice(&fixture(&format!("../reference/{suite}.json"))).unwrap();
    assert!(!cases.is_empty());
    cases.into_iter()
}
