//! An administration's own conditions.

use crate::support::*;
use esv902::Outcome::*;
use esv902::Verdict;
use proptest::prelude::*;
use serde_json::{Value, json};

/// A restricted area of 125 km around a point in mid-Atlantic.
fn site(effect: &str) -> Value {
    json!({
        "id": "site", "name": "Site", "effect": effect, "centre": { "lat_deg": 30, "lon_deg": -40 }, "radius_km": 125,
    })
}

/// A station about 111 km from the centre of `site`, under conditions that have this one zone.
fn in_zone(zone: Value) -> Case {
    ku().at(31.0, -40.0).with("conditions.zones", json!([zone]))
}

#[test]
fn each_limit_is_met_at_its_value_and_not_a_hair_beyond() {
    let mask = |dbw: f64| json!({ "per_khz": 40, "points": [[2, dbw], [180, dbw]] });
    let density = |dbw: f64| json!({ "dbw": dbw, "per_khz": 1000 });
    for (case, key, id, met, missed) in [
        (ku(), "min_diameter_m", "condition_diameter", json!(1.2), json!(1.2 + HAIR)),
        (ku(), "max_tracking_error_deg", "condition_tracking", json!(0.2), json!(0.2 - HAIR)),
        (computed(), "min_elevation_deg", "condition_elevation", json!(30), json!(30.0 + HAIR)),
        (computed(), "max_on_axis_eirp_dbw", "condition_eirp", json!(55), json!(50)),
        (ku(), "max_horizon_eirp_dbw", "condition_horizon_eirp", json!(10), json!(10.0 - HAIR)),
        (ku(), "max_horizon_density", "condition_horizon_density", density(7.0), density(7.0 - HAIR)),
        (ku(), "off_axis", "condition_mask", mask(-20.0), mask(-20.0 - HAIR)),
    ] {
        let with_limit = |limit: Value| case.clone().with(&format!("conditions.{key}"), limit);
        assert_eq!(with_limit(met).outcome(id), Pass, "{id}");
        let breaching = with_limit(missed);
        assert_eq!(breaching.outcome(id), Fail, "{id}");
        assert_eq!(breaching.assess().verdict, Verdict::NonCompliant, "{id}");
    }
}

#[test]
fn what_declared_levels_cannot_show_is_not_assessed() {
    assert_eq!(ku().with("conditions.max_on_axis_eirp_dbw", 90).outcome("condition_eirp"), NotAssessed);
    assert_eq!(ku().with("conditions.min_elevation_deg", 1).outcome("condition_elevation"), NotAssessed);
    assert_eq!(ku().with("conditions.zones", json!([site("forbidden")])).outcome("condition_zones"), NotAssessed);
}

#[test]
fn a_wider_distance_needs_that_states_agreement() {
    let off = |km| ku().off("PT", km).with("conditions", json!({ "state": "PT", "min_distance_km": 200 }));
    assert_eq!([off(200.0), off(200.1)].map(|case| case.outcome("condition_distance")), [Conditional, Pass]);
    assert_eq!(off(150.0).outcome("distance"), Pass);
    assert_eq!(off(150.0).with("agreements", json!([{ "state": "PT" }])).outcome("condition_distance"), Pass);
    assert_eq!(off(150.0).with("agreements", json!([{ "state": "ES" }])).outcome("condition_distance"), Conditional);
}

#[test]
fn an_answer_opens_a_zone_to_coordinate_and_never_a_forbidden_one() {
    let answered =
        |effect, answer: Value| in_zone(site(effect)).with("conditions_met.site", answer).outcome("condition_zones");
    assert_eq!(
        [Value::Null, false.into(), true.into()].map(|answer| answered("coordinate", answer)),
        [Conditional, Conditional, Pass]
    );
    assert_eq!(answered("forbidden", true.into()), Fail);
    assert_eq!(in_zone(site("forbidden")).at(31.2, -40.0).outcome("condition_zones"), Pass);
}

#[test]
fn a_zone_holds_for_any_carrier_that_touches_its_frequencies() {
    let forbidden_up_to = |mhz: f64| in_zone(Case(site("forbidden")).with("frequencies_mhz", json!([[14_000, mhz]])).0);
    assert_eq!(
        [forbidden_up_to(14_448.0), forbidden_up_to(14_449.5)].map(|case| case.outcome("condition_zones")),
        [Pass, Fail]
    );
    let other = json!([{ "frequency_mhz": 14_100, "bandwidth_khz": 2000, "power_dbw": 0 }]);
    let both =
        forbidden_up_to(14_200.0).with("emission", computed().0["emission"].clone()).with("other_carriers", other);
    assert_eq!(both.outcome("condition_zones"), Fail);
}

#[test]
fn a_further_declaration_needs_a_yes() {
    let asked = ku().with("conditions.declarations", json!([{ "id": "log", "text": "A log is kept." }]));
    let answered = |answer: Value| asked.clone().with("conditions_met.log", answer).outcome("condition_declarations");
    assert_eq!([Value::Null, false.into(), true.into()].map(answered), [NotAssessed, Fail, Pass]);
}

#[test]
fn a_mistake_is_refused_at_its_field() {
    let hole_outside = json!([[[[0, 0], [1, 0], [1, 1]], [[5, 5], [6, 5], [6, 6]]]]);
    for (conditions, field) in [
        (json!({ "min_diametre_m": 2 }), "min_diametre_m"),
        (json!({ "min_diameter_m": "wide" }), "min_diameter_m"),
        (json!({ "min_distance_km": 200 }), "state"),
        (json!({ "off_axis": { "per_khz": 4, "points": [[2, 10]] } }), "off_axis.points"),
        (json!({ "zones": [site("closed")] }), "zones[0].effect"),
        (
            json!({ "zones": [Case(site("forbidden")).with("frequencies_mhz", json!([[14, 14.5]])).0] }),
            "zones[0].frequencies_mhz[0]",
        ),
        (json!({ "zones": [{ "id": "two", "effect": "forbidden", "area": hole_outside }] }), "zones[0].area"),
        (json!({ "zones": [Case(site("forbidden")).without("radius_km").0] }), "zones[0].radius_km"),
        (
            json!({ "zones": [site("coordinate")], "declarations": [{ "id": "site", "text": "x" }] }),
            "declarations[0].id",
        ),
    ] {
        assert_eq!(ku().with("conditions", conditions).refused_at(), format!("conditions.{field}"));
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn conditions_never_loosen_the_resolution(
        diameter in 0.4..2.0,
        dbw in 5.0..20.0,
        km in 1.0..400.0,
        limit in 0.1..3.0,
    ) {
        let plain = ku().with("antenna.diameter_m", diameter).with("emission.horizon_eirp_dbw", dbw).off("PT", km);
        let conditions = json!({
            "state": "PT",
            "min_diameter_m": limit,
            "max_horizon_eirp_dbw": 10.0 * limit,
            "min_distance_km": 100.0 * limit,
        });
        let before = plain.assess();
        let after = plain.with("conditions", conditions).assess();
        prop_assert!(after.verdict <= before.verdict);
        for finding in before.findings {
            prop_assert_eq!(after.finding(finding.id).unwrap().outcome, finding.outcome);
        }
    }
}

#[test]
fn typed_distances_say_nothing_of_an_unlisted_state_beyond_the_resolutions_distance() {
    let with_spanish_minimum =
        |km: f64| ku().off("PT", 180.0).with("conditions", json!({ "state": "ES", "min_distance_km": km }));
    assert_eq!([125.0, 125.1].map(|km| with_spanish_minimum(km).outcome("condition_distance")), [Pass, NotAssessed]);
}

#[test]
fn a_closest_approach_is_kept_however_far_out_it_is() {
    let case = ku().at(46.0, -7.5).with("conditions", json!({ "state": "PT", "min_distance_km": 700 }));
    let agreed = |km: f64| case.clone().with("agreements", json!([{ "state": "PT", "closest_approach_km": km }]));
    assert_eq!([450.0, 470.0, 600.0].map(|km| agreed(km).outcome("agreement_terms")), [Pass, Conditional, Fail]);
}

#[test]
fn an_answer_that_is_given_twice_is_refused_even_if_the_second_is_null() {
    let error = esv902::Scenario::from_json(r#"{ "version": 1, "conditions_met": { "log": true, "log": null } }"#);
    assert_eq!(error.unwrap_err().problems[0].field, "conditions_met.log");
}
