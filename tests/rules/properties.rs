//! Properties of the rules that hold for random stations.

use crate::support::*;
use esv902::{Outcome, Verdict};
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::json;

/// The ids of the findings that depend on the power.
const LEVELS: [&str; 3] = ["off_axis", "horizon_eirp", "horizon_density"];

fn station() -> impl Strategy<Value = Case> {
    let names = select(&["S.465-6", "S.580-6", "FCC-25.209"][..]);
    let frequencies = select(&[6000, 6400, 14_100, 14_450][..]);
    (names, frequencies, 0.6..4.0, 1.0..4.3, 0.0..0.2, 3.0..90.0, -10.0..25.0).prop_map(
        |(name, mhz, diameter_m, log_khz, error_deg, elevation_deg, dbw): (_, _, f64, f64, f64, f64, f64)| {
            computed()
                .with("emission.pattern.name", name)
                .with("emission.pointing.elevation_deg", elevation_deg)
                .with("emission.power_dbw", dbw)
                .with("antenna", json!({ "diameter_m": diameter_m, "tracking_error_deg": error_deg }))
                .with("carrier", json!({ "frequency_mhz": mhz, "bandwidth_khz": 10f64.powf(log_khz) }))
        },
    )
}

fn passes_all(case: &Case, ids: &[&str]) -> bool {
    ids.iter().all(|id| case.outcome(id) == Outcome::Pass)
}

/// The Resolution's Ku-band mask, in dBW/40 kHz.
fn ku_mask_dbw(deg: f64) -> f64 {
    match deg {
        ..=7.0 => 33.0 - 25.0 * deg.log10(),
        ..=9.2 => 12.0,
        ..=48.0 => 36.0 - 25.0 * deg.log10(),
        _ => -6.0,
    }
}

/// The least margin to the Ku-band mask, found by sampling between the rows. Each row is an angle and a level, and
/// between two rows the level is linear in the logarithm of the angle.
fn least_sampled_margin_db(rows: &[(f64, f64)]) -> f64 {
    let mut least_db = f64::INFINITY;
    for pair in rows.windows(2) {
        let (from_deg, from_dbw) = pair[0];
        let (to_deg, to_dbw) = pair[1];
        for step in 0..=2000 {
            let fraction = f64::from(step) / 2000.0;
            let deg = from_deg * (to_deg / from_deg).powf(fraction);
            least_db = least_db.min(ku_mask_dbw(deg) - from_dbw - (to_dbw - from_dbw) * fraction);
        }
    }
    least_db
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn more_power_never_improves_a_verdict(case in station(), more_db in 0.0..20.0) {
        let dbw = case.0["emission"]["power_dbw"].as_f64().unwrap();
        let louder = case.clone().with("emission.power_dbw", dbw + more_db);
        prop_assert!(louder.assess().verdict <= case.assess().verdict);
        for id in LEVELS {
            assert_near(louder.margin(id), case.margin(id) - more_db, HAIR);
        }
    }

    #[test]
    fn the_same_level_in_another_bandwidth_has_the_same_margin(
        carrier_khz in 1.0..20_000.0_f64,
        per_khz in 0.001..5000.0_f64,
        dbw in -30.0..20.0,
    ) {
        let stated = |per_khz: f64| {
            let dbw = dbw + 10.0 * (per_khz.min(carrier_khz) / 40f64.min(carrier_khz)).log10();
            ku().with("carrier.bandwidth_khz", carrier_khz)
                .with("emission.horizon_density", json!({ "dbw": dbw, "per_khz": per_khz }))
                .with("emission.off_axis", json!({ "per_khz": per_khz, "points": [[2, dbw], [180, dbw]] }))
        };
        for id in ["off_axis", "horizon_density"] {
            assert_near(stated(per_khz).margin(id), stated(40.0).margin(id), HAIR);
        }
    }

    #[test]
    fn the_highest_power_passes_and_a_step_beyond_fails(case in station(), loss_db in 0.0..3.0) {
        let case = case.with("emission.line_loss_db", loss_db);
        let limits = case.assess().room;

        let max_dbw = limits.max_power_dbw.unwrap();
        let with_power = |dbw: f64| case.clone().with("emission.power_dbw", dbw);
        prop_assert!(passes_all(&with_power(max_dbw), &LEVELS));
        prop_assert_eq!(with_power(max_dbw + 0.001).outcome(limits.binding_limit.unwrap()), Outcome::Fail);

        let max_density = limits.max_input_density.unwrap();
        let with_density = |dbw: f64| {
            case.clone()
                .without("emission.power_dbw")
                .without("emission.line_loss_db")
                .with("emission.input_density", json!({ "dbw": dbw, "per_khz": max_density.per_khz }))
        };
        prop_assert!(passes_all(&with_density(max_density.dbw), &LEVELS));
        prop_assert!(!passes_all(&with_density(max_density.dbw + 0.001), &LEVELS));
    }

    #[test]
    fn the_lowest_elevation_passes_and_a_step_below_does_not(case in station()) {
        let ids = ["horizon_eirp", "horizon_density", "elevation"];
        let passes_at = |deg: f64| passes_all(&case.clone().with("emission.pointing.elevation_deg", deg), &ids);
        match case.assess().room.min_elevation_deg {
            Some(deg) => prop_assert!(passes_at(deg) && !passes_at(deg - 0.001)),
            None => prop_assert!(!passes_at(90.0)),
        }
    }

    #[test]
    fn no_angle_has_less_margin_than_the_one_reported(
        levels in prop::collection::vec((2.0..180.0_f64, -30.0..20.0_f64), 0..8),
    ) {
        let mut rows: Vec<_> = levels.into_iter().chain([(2.0, 0.0), (180.0, -10.0)]).collect();
        rows.sort_by(|a, b| a.0.total_cmp(&b.0));
        let sampled = least_sampled_margin_db(&rows);
        let reported = ku().with("emission.off_axis.points", json!(rows)).margin("off_axis");
        prop_assert!((-HAIR..0.1).contains(&(sampled - reported)));
    }

    #[test]
    fn whatever_does_not_pass_says_what_would_mend_it(case in station(), lat in -80.0..80.0, lon in -180.0..180.0) {
        let assessment = case.at(lat, lon).assess();
        prop_assert!(assessment.findings.is_sorted_by_key(|finding| finding.outcome));
        for finding in &assessment.findings {
            prop_assert_eq!(finding.remedy.is_some(), finding.outcome < Outcome::Pass);
            prop_assert!(!finding.clause.is_empty() && finding.title != finding.id);
        }
        prop_assert_eq!(assessment.verdict == Verdict::Compliant, assessment.findings[0].outcome == Outcome::Pass);
    }
}
