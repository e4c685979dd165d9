//! Agreements with administrations: where and when they apply, and the terms that they set.

use crate::support::*;
use esv902::Outcome::*;
use serde_json::{Value, json};

/// A station 36 km off Sicily that has an agreement with Italy on these terms.
fn with_italian_agreement(mut terms: Value) -> Case {
    terms["state"] = "IT".into();
    ku().at(36.4, 14.6).with("agreements", json!([terms]))
}

#[test]
fn an_agreement_covers_its_own_state_only() {
    assert_eq!(with_italian_agreement(json!({})).assess().verdict, esv902::Verdict::Compliant);
    assert_eq!(with_italian_agreement(json!({})).at(41.3, 9.8).needed(), "FR");
}

#[test]
fn it_must_hold_the_whole_carrier() {
    let needed = |ranges| with_italian_agreement(json!({ "frequencies_mhz": ranges })).needed();
    assert_eq!(needed(json!([[14_449, 14_451]])), "");
    assert_eq!(needed(json!([[14_450, 14_500], [14_400, 14_450]])), "");
    assert_eq!(needed(json!([[14_449.001, 14_451]])), "IT");
    assert_eq!(needed(json!([[14_449, 14_450.999]])), "IT");
}

#[test]
fn its_first_and_last_days_count_whole_and_need_a_date() {
    let dated = with_italian_agreement(json!({ "valid_from": "2026-03-01", "valid_until": "2026-03-31" }));
    let dates = ["2026-02-28T23:59:59Z", "2026-03-01", "2026-03-31", "2026-04-01T00:00:00Z"];
    assert_eq!(dates.map(|date| dated.clone().with("date", date).needed()), ["IT", "", "", "IT"]);
    assert_eq!(dated.needed(), "IT");
    assert_eq!(with_italian_agreement(json!({ "valid_until": "2099-01-01" })).needed(), "IT");
}

#[test]
fn it_holds_inside_its_area_and_not_in_a_hole() {
    let square = |half_side_deg: f64| {
        json!([
            [14.6 - half_side_deg, 36.4 - half_side_deg],
            [14.6 + half_side_deg, 36.4 - half_side_deg],
            [14.6 + half_side_deg, 36.4 + half_side_deg],
            [14.6 - half_side_deg, 36.4 + half_side_deg]
        ])
    };
    let inside = with_italian_agreement(json!({ "area": [[square(0.2)]] }));
    assert_eq!(
        [inside.needed(), inside.clone().at(36.4, 14.81).needed(), inside.off("IT", 36.0).needed()],
        ["", "IT", "IT"]
    );
    assert_eq!(with_italian_agreement(json!({ "area": [[square(0.2), square(0.1)]] })).needed(), "IT");
}

#[test]
fn an_area_may_cross_180_degrees() {
    let case = ku()
        .with("agreements", json!([{ "state": "FJ", "area": [[[[179, -18], [-179, -18], [-179, -17], [179, -17]]]] }]));
    assert_eq!([179.9, -179.9, -178.5].map(|lon| case.clone().at(-17.6, lon).needed()), ["", "", "FJ"]);
}

#[test]
fn a_broken_limit_fails() {
    let outcome = |terms| with_italian_agreement(terms).outcome("agreement_terms");
    assert_eq!([10.0, 10.0 - HAIR].map(|dbw| outcome(json!({ "max_horizon_eirp_dbw": dbw }))), [Pass, Fail]);
    assert_eq!(
        [-16.9, -17.0].map(|dbw| outcome(json!({ "max_horizon_density": { "dbw": dbw, "per_khz": 4 } }))),
        [Pass, Fail]
    );
    assert_eq!(
        [0, 31, 32, 36, 37].map(|km| outcome(json!({ "closest_approach_km": km }))),
        [Pass, Pass, Conditional, Conditional, Fail]
    );
    assert_eq!(outcome(json!({ "closest_approach_km": 5, "max_horizon_eirp_dbw": 9 })), Fail);
    assert_eq!(
        with_italian_agreement(json!({ "max_horizon_eirp_dbw": 10 })).without("emission").outcome("agreement_terms"),
        NotAssessed
    );
}

#[test]
fn an_official_distance_settles_the_closest_approach() {
    let case = with_italian_agreement(json!({ "closest_approach_km": 20 }));
    assert_eq!([20.0, 20.0 - HAIR].map(|km| case.clone().off("IT", km).outcome("agreement_terms")), [Pass, Fail]);
    assert_eq!(
        with_italian_agreement(json!({ "closest_approach_km": 0 })).at(36.69, 14.7).outcome("agreement_terms"),
        Pass
    );
    assert_eq!(
        with_italian_agreement(json!({ "closest_approach_km": 1 })).at(36.645, 14.7).outcome("agreement_terms"),
        Conditional
    );
}

#[test]
fn the_terms_of_an_agreement_that_is_not_needed_do_not_bind() {
    assert!(!with_italian_agreement(json!({ "max_horizon_eirp_dbw": 0 })).at(35.0, 18.0).has("agreement_terms"));
}

#[test]
fn of_two_agreements_the_one_that_is_kept_counts() {
    let broken = json!({ "state": "IT", "max_horizon_eirp_dbw": 0 });
    let kept = json!({ "state": "IT" });
    for both in [json!([broken, kept]), json!([kept, broken])] {
        assert_eq!(ku().at(36.4, 14.6).with("agreements", both).outcome("agreement_terms"), Pass);
    }
}

#[test]
fn an_official_line_counts_where_it_is_given_and_hides_no_other_coast() {
    let case = ku().with("official_lines", json!([{ "state": "IT", "lines": [[[15.0, 36.3], [16.0, 36.3]]] }]));
    assert_eq!([ku().at(35.4, 16.0).needed(), case.clone().at(35.4, 16.0).needed()], ["", "IT"]);
    assert_eq!(case.clone().at(35.4, 16.0).assess().coasts[0].basis, esv902::DistanceSource::Official);
    assert_eq!(case.at(35.8, 13.3).needed(), "IT", "Lampedusa still counts");
}

#[test]
fn the_closest_approach_is_to_that_states_coast_as_officially_given() {
    assert_eq!(
        with_italian_agreement(json!({ "closest_approach_km": 50 })).at(36.1, 14.6).outcome("agreement_terms"),
        Pass,
        "Malta is nearer"
    );
    let official = with_italian_agreement(json!({ "closest_approach_km": 38 }))
        .with("position.official_distances", json!([{ "state": "IT", "distance_km": 39 }]));
    assert_eq!(official.outcome("agreement_terms"), Pass);
}

#[test]
fn an_edge_of_over_180_degrees_that_could_run_either_way_covers_nothing() {
    let belt = |west: i32, east: i32| {
        let area = json!([[[[west, 0], [east, 0], [east, 60], [west, 60], [west, 0]]]]);
        ku().with("agreements", json!([{ "state": "JP", "area": area }, { "state": "IT", "area": area }]))
    };
    let needed = |case: Case| [case.clone().at(34.4, 140.6).needed(), case.at(36.4, 14.6).needed()];
    assert_eq!(needed(belt(-100, 100)), ["JP", "IT"]);
    assert_mentions(belt(-100, 100).at(34.4, 140.6).finding("distance").message, "either way round");
    assert_eq!(needed(belt(-180, 180)), ["", ""]);
    assert_eq!(needed(belt(-30, 150)), ["", ""]);
}
