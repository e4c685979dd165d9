//! The limits on e.i.r.p. and its density toward the horizon, and the minimum elevation.

use crate::support::*;
use esv902::Outcome::*;
use serde_json::json;

#[test]
fn each_limit_passes_on_it_and_fails_over_it() {
    let eirp = ("horizon_eirp", "emission.horizon_eirp_dbw");
    let density = ("horizon_density", "emission.horizon_density.dbw");
    for (case, (id, path), limit) in
        [(c_band(), eirp, 20.8), (c_band(), density, 17.0), (ku(), eirp, 16.3), (ku(), density, 12.5)]
    {
        assert_eq!(case.clone().with(path, limit).outcome(id), Pass);
        assert_eq!(case.clone().with(path, limit + HAIR).outcome(id), Fail);
        assert_mentions(case.clone().with(path, limit + HAIR).assess().summary, "0.1 dB over");
        assert_mentions(case.with(path, limit + 1.8).remedy(id), "1.8 dB");
    }
}

#[test]
fn a_carrier_under_1_mhz_has_no_more_than_its_whole_power_in_1_mhz() {
    let case = ku().with("emission.horizon_density", json!({ "dbw": -10, "per_khz": 4 }));
    assert_near(case.finding("horizon_density").value.unwrap(), 13.979, 0.001);
    assert_near(case.with("carrier.bandwidth_khz", 400).finding("horizon_density").value.unwrap(), 10.0, HAIR);
}

#[test]
fn a_conversion_needs_the_bandwidth() {
    let case = ku().without("carrier.bandwidth_khz");
    assert_eq!(case.outcome("horizon_density"), Pass);
    assert_eq!(case.with("emission.horizon_density.per_khz", 4).outcome("horizon_density"), NotAssessed);
}

#[test]
fn elevation_under_3_degrees_is_conditional_and_under_0_fails() {
    let outcomes = [3.0, 3.0 - HAIR, 0.0, -HAIR]
        .map(|deg| computed().with("emission.pointing.elevation_deg", deg).outcome("elevation"));
    assert_eq!(outcomes, [Pass, Conditional, Conditional, Fail]);
    assert_eq!(computed().without("emission.pointing").outcome("elevation"), NotAssessed);
    assert!(!ku().has("elevation"));
}

#[test]
fn the_tracking_error_brings_the_horizon_nearer_the_axis() {
    let case = computed().with("emission.pointing.elevation_deg", 10.2);
    assert_near(case.finding("horizon_eirp").value.unwrap(), 9.0 + 29.0 - 25.0, HAIR);
    assert_eq!(case.without("antenna.tracking_error_deg").outcome("horizon_eirp"), NotAssessed);
}
