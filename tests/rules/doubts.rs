//! Input that raises a doubt prevents a pass until the scenario accepts that doubt.

use crate::support::*;
use esv902::Outcome::*;
use esv902::Verdict;
use serde_json::{Value, json};

/// The ids of the doubts that the scenario has not accepted.
fn open_doubts(case: &Case) -> Vec<String> {
    case.assess().doubts.into_iter().map(|doubt| doubt.id).collect()
}

fn accepting(case: &Case, id: &str) -> Case {
    case.clone().with("accepted_doubts", json!([id]))
}

#[test]
fn an_official_distance_over_5_km_longer_than_ours() {
    let shoreline_km = ku().at(36.4, 14.6).assess().coasts[0].distance_km;
    let typed = |km: f64| {
        ku().at(36.4, 14.6).with("position.official_distances", json!([{ "state": "IT", "distance_km": km }]))
    };
    assert!(open_doubts(&typed(shoreline_km + 5.0 - HAIR)).is_empty());
    assert_eq!(open_doubts(&typed(shoreline_km + 5.0 + HAIR)), ["official_distance"]);
    assert_eq!(typed(500.0).outcome("distance"), NotAssessed);
    assert!(typed(500.0).assess().free_sub_bands_mhz.is_empty());

    let accepted = accepting(&typed(500.0), "official_distance").assess();
    assert_eq!((accepted.verdict, accepted.doubts.len(), accepted.accepted_doubts.len()), (Verdict::Compliant, 0, 1));
    assert_mentions(accepted.summary, "the user accepted");
}

/// A station with one measured cut. Its rows are evenly spaced, except for a gap before the last row at 180°.
fn cut_with_gap(rows: u32, gap_deg: f64) -> Case {
    let angles = (0..rows - 1).map(|row| (180.0 - gap_deg) * f64::from(row) / f64::from(rows - 2)).chain([180.0]);
    let points: Vec<Value> = angles.map(|deg| json!([deg, if deg == 0.0 { 43 } else { -15 }])).collect();
    computed()
        .with("emission.power_dbw", -10)
        .with("emission.pattern", json!({ "kind": "measured", "cuts": [{ "points": points }] }))
}

#[test]
fn a_hole_of_over_10_degrees_in_a_cut_of_50_rows() {
    assert!(open_doubts(&cut_with_gap(50, 10.0)).is_empty());
    let holed = cut_with_gap(50, 10.1);
    assert_eq!(open_doubts(&holed), ["pattern_gap"]);
    assert_eq!(["off_axis", "horizon_eirp", "horizon_density"].map(|id| holed.outcome(id)), [NotAssessed; 3]);
    assert_eq!(holed.assess().room.max_power_dbw, None);
    assert_eq!(holed.clone().with("emission.power_dbw", 40).outcome("off_axis"), Fail);
    assert_eq!(accepting(&holed, "pattern_gap").assess().verdict, Verdict::Compliant);
}

#[test]
fn a_short_cut_or_a_table_is_an_envelope_with_a_note() {
    assert!(
        open_doubts(&cut_with_gap(49, 30.0)).is_empty()
            && cut_with_gap(49, 30.0).has("envelope")
            && ku().has("envelope")
    );
    assert!(!cut_with_gap(49, 5.0).has("envelope"));
}

#[test]
fn inland_water_passes_only_when_agreed_and_accepted() {
    let lake = ku().at(47.6, -87.0);
    let agreed = |terms: Value| accepting(&lake, "inland").with("agreements", json!([terms]));
    assert_eq!(open_doubts(&lake), ["inland"]);
    assert_eq!(lake.clone().with("agreements", json!([{ "state": "US" }])).outcome("distance"), Conditional);
    assert_eq!(agreed(json!({ "state": "CA" })).outcome("distance"), Conditional);
    assert_eq!(agreed(json!({ "state": "US", "valid_until": "2020-01-01" })).outcome("distance"), Conditional);
    assert_eq!(agreed(json!({ "state": "US", "closest_approach_km": 20 })).outcome("agreement_terms"), Fail);
    assert_eq!(agreed(json!({ "state": "US" })).assess().verdict, Verdict::Compliant);
}

#[test]
fn a_doubt_that_comes_with_the_scenario_holds_until_it_is_accepted() {
    let case = ku().with("doubts", json!([{ "id": "source", "message": "Copied from a fax." }]));
    assert_eq!(case.assess().verdict, Verdict::Incomplete);
    assert_eq!(accepting(&case, "source").assess().verdict, Verdict::Compliant);
    assert_eq!(ku().with("accepted_doubts", "inland").refused_at(), "accepted_doubts");
}

#[test]
fn an_rms_error_can_fail_but_proves_nothing() {
    let rms = |deg: f64| computed().with("antenna", json!({ "diameter_m": 1.2, "tracking_error_rms_deg": deg }));
    assert_eq!([0.2, 0.2 + HAIR].map(|deg| rms(deg).outcome("tracking")), [NotAssessed, Fail]);
    assert_eq!((rms(0.1).outcome("horizon_eirp"), rms(0.1).assess().room.max_power_dbw), (NotAssessed, None));
    assert_eq!(rms(0.1).with("antenna.tracking_error_deg", 0.2).outcome("tracking"), Pass);
    assert_eq!(rms(0.3).with("antenna.tracking_error_deg", 0.2).outcome("tracking"), Fail);
}

#[test]
fn a_symbol_rate_sets_the_density_and_its_roll_off_the_edges() {
    let with_carrier = |carrier: Value| computed().with("carrier", carrier).with("carrier.frequency_mhz", 14_450);
    let flat = with_carrier(json!({ "bandwidth_khz": 1440 }));
    let no_roll_off = with_carrier(json!({ "symbol_rate_ksps": 1200 }));
    let with_roll_off = no_roll_off.clone().with("carrier.roll_off", 0.2);
    assert_near(flat.margin("horizon_density") - with_roll_off.margin("horizon_density"), 0.79, 0.005);
    assert_eq!((with_roll_off.margin("band"), no_roll_off.outcome("band")), (flat.margin("band"), NotAssessed));
    assert_eq!(with_roll_off.with("carrier.bandwidth_khz", 1440).refused_at(), "carrier.symbol_rate_ksps");
    assert_eq!(flat.with("carrier.roll_off", 0.2).refused_at(), "carrier.roll_off");
}

#[test]
fn a_fix_is_in_doubt_only_where_its_error_could_change_an_outcome() {
    let from_device = |lon, accuracy_m, age_s| {
        ku().at(41.0, lon).with("position.fix", json!({ "accuracy_m": accuracy_m, "age_s": age_s }))
    };
    let verdicts = [(-10.6, 50, 5), (-10.6, 40_000, 5), (-10.6, 50, 3600), (-20.0, 40_000, 600)]
        .map(|(lon, metres, age)| from_device(lon, metres, age).assess().verdict);
    assert_eq!(verdicts.map(|verdict| verdict.as_str()), ["compliant", "incomplete", "incomplete", "compliant"]);
    assert_eq!(from_device(-10.6, 40_000, 5).assess().doubts[0].id, "position_fix");
}

fn with_declared_levels(eirp_dbw: f64, density_dbw: f64, bandwidth_khz: f64) -> Case {
    let case = ku().with("emission.horizon_eirp_dbw", eirp_dbw).with("emission.horizon_density.dbw", density_dbw);
    case.with("carrier.bandwidth_khz", bandwidth_khz)
}

#[test]
fn an_eirp_that_the_declared_density_cannot_hold() {
    let impossible = with_declared_levels(16.0, 7.0, 500.0);
    assert_eq!(open_doubts(&impossible), ["horizon_consistency"]);
    assert_eq!([impossible.outcome("horizon_eirp"), impossible.outcome("horizon_density")], [Pass, NotAssessed]);
    assert_eq!(accepting(&impossible, "horizon_consistency").assess().verdict, Verdict::Compliant);
    assert!(open_doubts(&with_declared_levels(12.5, 7.0, 500.0)).is_empty());
    assert_eq!(open_doubts(&with_declared_levels(12.5 + HAIR, 7.0, 500.0)), ["horizon_consistency"]);
    assert_eq!(with_declared_levels(16.0, 13.0, 500.0).outcome("horizon_density"), Fail);
}

#[test]
fn contradicting_figures_pass_no_agreed_limit_or_condition_either() {
    let density = json!({ "dbw": 8, "per_khz": 1000 });
    let near = |case: Case, terms: Value| case.off("PT", 50.0).with("agreements", json!([terms]));
    for (case, finding) in [
        (
            with_declared_levels(10.0, 7.0, 500.0).with("conditions.max_horizon_density", density.clone()),
            "condition_horizon_density",
        ),
        (
            near(with_declared_levels(10.0, 7.0, 500.0), json!({ "state": "PT", "max_horizon_density": density })),
            "agreement_terms",
        ),
        (
            near(with_declared_levels(2.0, 7.0, 2000.0), json!({ "state": "PT", "max_horizon_eirp_dbw": 3 })),
            "agreement_terms",
        ),
    ] {
        assert_eq!((case.outcome(finding), open_doubts(&case)), (NotAssessed, vec!["horizon_consistency".into()]));
    }
}

fn two_cuts(levels: &str, first: Value, second: Value) -> Case {
    let pattern = json!({ "kind": "measured", "levels": levels, "cuts": [{ "points": first }, { "points": second }] });
    let case = computed().with("emission.pattern", pattern);
    if levels == "relative" { case.with("emission.pattern.peak_gain_dbi", 43) } else { case }
}

/// The rows of a cut with this level on the axis.
fn cut(peak_db: f64) -> Value {
    json!([[0, peak_db], [2, peak_db - 25.0], [7, peak_db - 36.0], [48, peak_db - 55.0], [180, peak_db - 55.0]])
}

#[test]
fn cuts_that_do_not_share_a_reference() {
    assert!(open_doubts(&two_cuts("relative", cut(0.0), cut(-3.0))).is_empty());
    let wide_angles = json!([[2, -25], [48, -55], [180, -55]]);
    assert!(open_doubts(&two_cuts("relative", cut(0.0), wide_angles.clone())).is_empty());
    for case in [
        two_cuts("relative", cut(0.0), cut(-3.0 - HAIR)),
        two_cuts("relative", cut(30.0), cut(0.0)),
        two_cuts("relative", cut(30.0), wide_angles),
        two_cuts("dbi", cut(43.0), cut(-30.0)),
    ] {
        assert_eq!((open_doubts(&case), case.outcome("off_axis")), (vec!["cut_reference".into()], NotAssessed));
        assert_eq!(case.assess().room.max_power_dbw, None);
    }
    let accepted = accepting(&two_cuts("relative", cut(0.0), cut(-30.0)), "cut_reference");
    assert_eq!(accepted.assess().verdict, Verdict::Compliant);
}

#[test]
fn an_acceptance_that_names_its_evidence_holds_for_no_other() {
    let typed = |km: f64| json!([{ "state": "IT", "distance_km": km }]);
    let far = |km: f64| ku().at(36.4, 14.6).with("position.official_distances", typed(km));
    for (shown, other) in [
        (far(500.0), far(600.0)),
        (far(500.0), far(500.0).with("position.lon_deg", 14.7)),
        (cut_with_gap(50, 20.0), cut_with_gap(50, 30.0)),
        (with_declared_levels(16.0, 7.0, 500.0), with_declared_levels(16.0, 7.0, 400.0)),
        (two_cuts("relative", cut(0.0), cut(-30.0)), two_cuts("relative", cut(0.0), cut(-20.0))),
        (ku().at(47.0, 8.0), ku().at(47.1, 8.0)),
    ] {
        let acceptance = shown.assess().doubts[0].acceptance();
        assert!(open_doubts(&accepting(&shown, &acceptance)).is_empty(), "{acceptance}");
        assert_eq!(open_doubts(&accepting(&other, &acceptance)), open_doubts(&shown), "{acceptance}");
    }
}

#[test]
fn an_accepted_fix_is_in_doubt_again_once_it_has_aged() {
    let aged = |age_s: u32| ku().at(41.0, -10.4).with("position.fix", json!({ "accuracy_m": 10, "age_s": age_s }));
    let acceptance = aged(1200).assess().doubts[0].acceptance();
    let verdict = |age_s| accepting(&aged(age_s), &acceptance).assess().verdict;
    assert_eq!([1200, 1320].map(verdict), [Verdict::Compliant; 2]);
    assert_eq!([1321, 2 * 86_400].map(verdict), [Verdict::Incomplete; 2]);
}
