//! The Resolution's off-axis masks, and a mask that was agreed in coordination.

use crate::support::*;
use esv902::Outcome::*;
use serde_json::json;

/// Declares off-axis levels that are far below the mask, except for one narrow lobe.
fn with_lobe(case: &Case, angle_deg: f64, level: f64) -> Case {
    let rows = [[0.0, -90.0], [angle_deg - HAIR, -90.0], [angle_deg, level], [angle_deg + HAIR, -90.0], [180.0, -90.0]];
    case.clone().with("emission.off_axis.points", json!(rows.iter().filter(|row| row[0] <= 180.0).collect::<Vec<_>>()))
}

#[test]
fn both_masks_are_exact_on_both_sides_of_every_step() {
    let on_slope = |dbw: f64, deg: f64| (deg, dbw - 25.0 * deg.log10());
    let step_deg = 1e-5;
    for (case, start_deg, [near, plateau, far, back]) in
        [(c_band(), 2.5, [32.0, 11.0, 35.0, -7.0]), (ku(), 2.0, [33.0, 12.0, 36.0, -6.0])]
    {
        let points = [
            on_slope(near, start_deg),
            on_slope(near, 4.0),
            on_slope(near, 7.0),
            (7.0 + step_deg, plateau),
            (9.2 - step_deg, plateau),
            on_slope(far, 9.2 + step_deg),
            on_slope(far, 48.0),
            (48.0 + step_deg, back),
            (180.0, back),
        ];
        for (angle_deg, limit) in points {
            assert_eq!(with_lobe(&case, angle_deg, limit).outcome("off_axis"), Pass, "{angle_deg}°");
            assert_eq!(with_lobe(&case, angle_deg, limit + HAIR).outcome("off_axis"), Fail, "{angle_deg}°");
        }
        assert_eq!(with_lobe(&case, start_deg - step_deg, 60.0).outcome("off_axis"), Pass);
    }
}

#[test]
fn a_breach_between_rows_is_found_at_the_step() {
    let case = ku().with("emission.off_axis.points", json!([[2, 20], [5, 12], [8, 12], [9, 0], [40, -20], [180, -20]]));
    assert_near(case.margin("off_axis"), 33.0 - 25.0 * 7f64.log10() - 12.0, HAIR);
    assert_mentions(case.assess().summary, "0.2 dB over the mask at 7°");
}

#[test]
fn the_low_side_of_the_step_at_9_2_degrees_counts() {
    let case = ku().with(
        "emission.off_axis.points",
        json!([[2, 0], [7, 0], [8, 11.95], [9.2, 11.95], [9.21, 0], [40, -20], [180, -20]]),
    );
    assert_eq!(case.outcome("off_axis"), Fail);
    let ending_there = ku().with("emission.off_axis.points", json!([[2, 0], [7, 0], [9.2, 12]]));
    assert_eq!(ending_there.outcome("off_axis"), NotAssessed, "9.2° itself is still on the plateau");
}

#[test]
fn rows_that_stop_short_can_fail_but_not_pass() {
    let rows = |points| ku().with("emission.off_axis.points", points);
    assert_eq!(rows(json!([[2, -20], [179.9, -20]])).outcome("off_axis"), NotAssessed);
    assert_eq!(rows(json!([[2.01, -20], [180, -20]])).outcome("off_axis"), NotAssessed);
    assert_mentions(rows(json!([[2, -20], [10, -20]])).finding("off_axis").message, "from 10° to 180°");
    assert_eq!(rows(json!([[2, 30], [10, -20]])).outcome("off_axis"), Fail);
}

#[test]
fn rows_may_be_unsorted_and_the_higher_of_two_at_one_angle_counts() {
    let case = ku().with("emission.off_axis.points", json!([[180, -20], [60, -20], [2, -20], [60, -4], [50, -20]]));
    assert_near(case.margin("off_axis"), -2.0, HAIR);
}

#[test]
fn a_coordination_mask_is_assessed_apart_where_it_is_given() {
    assert_eq!(ku().outcome("coordination_mask"), Note);
    let agreed = |per_khz: f64, dbw: f64| {
        ku().with("coordination_mask", json!({ "per_khz": per_khz, "points": [[2, 0], [3, dbw], [4, 0]] }))
    };
    assert_eq!(agreed(40.0, -20.0).outcome("coordination_mask"), Pass);
    assert_eq!(agreed(40.0, -20.0 - HAIR).assess().verdict, esv902::Verdict::NonCompliant);
    assert_near(agreed(4.0, -31.0).margin("coordination_mask"), -1.0, HAIR);
    assert_eq!(agreed(4.0, -31.0).outcome("off_axis"), Pass);
}

#[test]
fn a_loose_coordination_mask_excuses_no_breach() {
    let case = with_lobe(&ku(), 20.0, 10.0)
        .with("coordination_mask", json!({ "per_khz": 40, "points": [[2, 50], [180, 50]] }));
    assert_eq!([case.outcome("coordination_mask"), case.outcome("off_axis")], [Pass, Fail]);
}
