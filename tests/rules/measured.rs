//! Levels that are computed from the measured cuts of an antenna.

use crate::support::*;
use esv902::Outcome::*;
use esv902::Verdict;
use serde_json::{Value, json};

/// A cut of a compliant 43 dBi antenna, with the `extra` rows added and every level raised by `shift_db`.
fn cut(shift_db: f64, extra: &[[f64; 2]]) -> Value {
    let side = [
        [0.0, 43.0],
        [1.0, 30.0],
        [2.0, 15.0],
        [7.0, 0.0],
        [20.0, -10.0],
        [100.0, -15.0],
        [140.0, -15.0],
        [180.0, -15.0],
    ];
    let rows = side.iter().flat_map(|&[deg, dbi]| [[deg, dbi], [-deg, dbi]]).chain(extra.iter().copied());
    json!({ "name": "az", "points": rows.map(|[deg, dbi]| [deg, dbi + shift_db]).collect::<Vec<_>>() })
}

fn measured(cuts: Value) -> Case {
    computed().with("emission.pattern", json!({ "kind": "measured", "cuts": cuts }))
}

#[test]
fn the_worst_side_of_the_worst_cut_counts() {
    assert_eq!(measured(json!([cut(0.0, &[])])).assess().verdict, Verdict::Compliant);
    for deg in [-5.0, 5.0, 355.0] {
        assert_eq!(measured(json!([cut(0.0, &[]), cut(0.0, &[[deg, 25.0]])])).outcome("off_axis"), Fail);
    }
}

#[test]
fn a_back_lobe_counts_for_the_horizon_up_to_180_less_the_elevation() {
    let eirp = |deg: f64| {
        measured(json!([cut(0.0, &[[deg - 0.01, -15.0], [deg, 0.0], [deg + 0.01, -15.0]])]))
            .finding("horizon_eirp")
            .value
            .unwrap()
    };
    assert_eq!([eirp(30.0), eirp(90.0), eirp(150.1)], [9.0; 3]);
    assert!(eirp(29.7) < 0.0 && eirp(150.3) < 0.0);
}

#[test]
fn a_perpendicular_cut_counts_for_the_mask_to_3_degrees_and_for_the_horizon_in_full() {
    let perpendicular = |lobe: [f64; 2]| Case(cut(0.0, &[lobe])).with("plane", "perpendicular").0;
    let with_both_cuts = |lobe| measured(json!([cut(0.0, &[]), perpendicular(lobe)]));
    assert_eq!(
        [with_both_cuts([60.0, 12.0]).outcome("off_axis"), with_both_cuts([60.0, 12.0]).outcome("horizon_eirp")],
        [Pass, Fail]
    );
    assert_eq!(with_both_cuts([3.0, 35.0]).outcome("off_axis"), Fail);
    assert_eq!(measured(json!([perpendicular([60.0, -15.0])])).outcome("off_axis"), NotAssessed);
}

#[test]
fn a_short_perpendicular_cut_adds_to_a_whole_one_and_proves_nothing_alone() {
    let short = json!({ "plane": "perpendicular", "points": [[0, 43], [2, 15], [35, -15]] });
    assert_eq!(measured(json!([cut(0.0, &[]), short])).assess().verdict, Verdict::Compliant);
    assert_eq!(measured(json!([short])).outcome("horizon_eirp"), NotAssessed);
}

#[test]
fn a_cut_must_reach_the_far_horizon() {
    let reaching = |deg: f64| measured(json!([{ "points": [[0, 43], [2, 15], [20, -10], [deg, -15]] }]));
    assert_eq!([150.3, 150.1].map(|deg| reaching(deg).outcome("horizon_eirp")), [Pass, NotAssessed]);
    assert!(reaching(150.3).assess().room.max_power_dbw.is_none());
}

#[test]
fn a_side_that_stops_short_cannot_pass_unless_it_is_a_stub() {
    let starting_at =
        |deg: f64, dbi: f64| measured(json!([{ "points": [[deg, dbi], [0, 43], [2, 15], [20, -10], [180, -15]] }]));
    assert_eq!(
        [starting_at(-10.0, -10.0), starting_at(-0.5, 40.0)].map(|case| case.outcome("off_axis")),
        [NotAssessed, Pass]
    );
}

#[test]
fn relative_levels_are_never_taken_for_dbi() {
    let relative = measured(json!([cut(-43.0, &[])]));
    assert_eq!(relative.assess().verdict, Verdict::Incomplete);
    assert_eq!([relative.outcome("off_axis"), relative.outcome("horizon_eirp")], [NotAssessed; 2]);
    assert!(relative.assess().room.max_power_dbw.is_none() && relative.assess().room.min_elevation_deg.is_none());
    assert_eq!(measured(json!([cut(0.0, &[]), cut(-43.0, &[])])).assess().verdict, Verdict::Incomplete);
    let without_axis = measured(json!([{ "points": [[2, -28], [20, -53], [180, -58]] }]));
    assert_eq!(without_axis.assess().verdict, Verdict::Incomplete);
}

#[test]
fn a_weak_cross_polar_cut_is_not_taken_for_a_normalised_one() {
    let cross_polar = json!({ "points": [[0, -5], [1, 2], [20, -20], [180, -25]] });
    assert_eq!(measured(json!([cut(0.0, &[]), cross_polar, cut(-30.0, &[])])).assess().verdict, Verdict::Compliant);
}

#[test]
fn a_peak_gain_that_does_not_fit_the_dish_cannot_pass() {
    let peak = |dbi: f64| computed().with("emission.pattern.peak_gain_dbi", dbi);
    assert_eq!([33.4, 33.2].map(|dbi| peak(dbi).assess().verdict), [Verdict::Compliant, Verdict::Incomplete]);
    let on_axis = |dbi| peak(dbi).without("emission.power_dbw").with("emission.on_axis_eirp_dbw", 50).assess().verdict;
    assert_eq!([45.1, 45.3].map(on_axis), [Verdict::Compliant, Verdict::Incomplete]);
    assert_eq!(peak(50.0).assess().verdict, Verdict::Compliant);
}

#[test]
fn relative_levels_and_densities_give_the_same_margins_as_gains() {
    let relative = |shift_db| {
        measured(json!([cut(shift_db, &[])]))
            .with("emission.pattern.levels", "relative")
            .with("emission.pattern.peak_gain_dbi", 43)
    };
    let density = measured(json!([cut(9.0 - 20.0, &[])]))
        .with("emission.pattern.levels", "eirp_density")
        .with("emission.pattern.per_khz", 20);
    let without_axis = relative(0.0)
        .with("emission.pattern.cuts", json!([{ "points": [[2, -28], [7, -43], [20, -53], [100, -58], [180, -58]] }]));
    for other in [relative(-43.0), relative(-70.0), without_axis, density.without("emission.power_dbw")] {
        for id in ["off_axis", "horizon_eirp"] {
            assert_near(other.margin(id), measured(json!([cut(0.0, &[])])).margin(id), HAIR);
        }
    }
}

#[test]
fn an_ignored_cut_is_not_assessed() {
    let ignored = Case(cut(0.0, &[[5.0, 40.0]])).with("ignored", true).0;
    assert_eq!(measured(json!([cut(0.0, &[]), ignored])).outcome("off_axis"), Pass);
    assert_eq!(measured(json!([ignored])).outcome("off_axis"), NotAssessed);
}

#[test]
fn an_on_axis_eirp_needs_the_peak_of_the_pattern() {
    let by_eirp = |case: Case| case.without("emission.power_dbw").with("emission.on_axis_eirp_dbw", 52);
    let without_axis = |shift_db: f64| {
        measured(json!([{ "points": [[2, 15.0 + shift_db], [20, -10.0 + shift_db], [180, -15.0 + shift_db]] }]))
    };
    assert_near(
        by_eirp(measured(json!([cut(0.0, &[])]))).margin("horizon_eirp"),
        measured(json!([cut(0.0, &[])])).margin("horizon_eirp"),
        HAIR,
    );
    assert_eq!(by_eirp(without_axis(0.0)).outcome("horizon_eirp"), NotAssessed);
    let relative =
        without_axis(-43.0).with("emission.pattern.levels", "relative").with("emission.pattern.peak_gain_dbi", 43);
    assert_near(by_eirp(relative).margin("horizon_eirp"), without_axis(0.0).margin("horizon_eirp"), HAIR);
}

#[test]
fn a_stub_reaches_at_most_1_degree_and_stays_if_it_holds_the_peak() {
    let outcome_starting_at = |deg: f64, dbi: f64| {
        measured(json!([{ "points": [[deg, dbi], [0, 42], [2, 15], [20, -10], [180, -15]] }])).outcome("off_axis")
    };
    assert_eq!(
        [outcome_starting_at(-1.0, 30.0), outcome_starting_at(-1.1, 30.0), outcome_starting_at(-0.2, 43.0)],
        [Pass, NotAssessed, NotAssessed]
    );
    let mirrored = measured(json!([{ "points": [[0.2, 43], [0, 42], [-2, 15], [-20, -10], [-180, -15]] }]));
    assert_eq!(mirrored.outcome("off_axis"), NotAssessed);
}
