//! Levels that are computed from the power and a reference pattern, and the operating limits that follow from them.

use crate::support::*;
use esv902::Outcome::*;
use serde_json::json;

/// A station whose power is given as the density at the antenna's input.
fn with_input_density(dbw_per_4_khz: f64) -> Case {
    computed()
        .without("emission.power_dbw")
        .with("emission.input_density", json!({ "dbw": dbw_per_4_khz, "per_khz": 4 }))
}

#[test]
fn a_filed_ku_antenna_shows_24_9_dbw_per_4_khz_on_axis() {
    let case = with_input_density(-17.73).with("carrier", json!({ "frequency_mhz": 14_250, "bandwidth_khz": 4 }));
    assert_near(
        case.clone().with("emission.pattern.peak_gain_dbi", 42.6).assess().room.on_axis_eirp_dbw.unwrap(),
        24.9,
        0.05,
    );
    // Without a stated peak gain, the gain that is assumed for the antenna's size is a little higher.
    assert_near(case.assess().room.on_axis_eirp_dbw.unwrap(), -17.73 + 43.2, 0.05);
}

#[test]
fn a_filed_2_2_m_c_band_antenna_needs_no_5_457a() {
    let case = with_input_density(-10.2).with("carrier.frequency_mhz", 6175).with("antenna.diameter_m", 2.2);
    assert_eq!(case.outcome("diameter"), Fail);
    assert_eq!(case.with("rules.use_5_457a", true).assess().verdict, esv902::Verdict::Compliant);
}

#[test]
fn the_routine_us_density_is_2_db_over_the_ku_mask() {
    let case = with_input_density(-14.0).with("emission.pattern.name", "FCC-25.209");
    assert_near(case.margin("off_axis"), -2.0, 0.04);
    assert_eq!(case.outcome("off_axis"), Fail);
}

#[test]
fn the_three_ways_to_give_the_power_agree() {
    let base = computed().with("emission.pattern.peak_gain_dbi", 43);
    let others = [
        base.clone().with("emission.power_dbw", 10.5).with("emission.line_loss_db", 1.5),
        base.clone().without("emission.power_dbw").with("emission.on_axis_eirp_dbw", 52),
        base.clone().without("emission.power_dbw").with("emission.input_density", json!({ "dbw": -11, "per_khz": 20 })),
    ];
    for other in &others {
        for id in ["off_axis", "horizon_eirp", "horizon_density"] {
            assert_near(other.margin(id), base.margin(id), HAIR);
        }
    }
}

#[test]
fn the_envelopes_at_their_breakpoints() {
    let gain = |name, mhz: i32, deg: f64| {
        let case = computed()
            .with("antenna.diameter_m", 3)
            .with("carrier.frequency_mhz", mhz)
            .with("emission.pattern.name", name);
        case.with("emission.pointing.elevation_deg", deg + 0.2).finding("horizon_eirp").value.unwrap() - 9.0
    };
    let slope = |dbi: f64, deg: f64| dbi - 25.0 * deg.log10();
    let table = [
        ("S.465-6", 14_450, 47.8, slope(32.0, 47.8)),
        ("S.465-6", 14_450, 48.1, -10.0),
        ("S.580-6", 14_450, 19.0, slope(29.0, 19.0)),
        ("S.580-6", 14_450, 20.1, -3.5),
        ("S.580-6", 14_450, 26.4, slope(32.0, 26.4)),
        ("FCC-25.209", 14_450, 6.8, slope(29.0, 6.8)),
        ("FCC-25.209", 14_450, 7.1, 8.0),
        ("FCC-25.209", 14_450, 9.3, slope(32.0, 9.3)),
        ("FCC-25.209", 14_450, 19.2, 0.0),
        ("FCC-25.209", 6175, 30.0, slope(32.0, 30.0)),
        ("FCC-25.209", 6175, 48.1, -10.0),
    ];
    for (name, mhz, deg, dbi) in table {
        assert_near(gain(name, mhz, deg), dbi, 0.002);
    }
}

#[test]
fn s_580_gives_way_to_s_465_for_a_small_aperture_and_says_so() {
    let tuned_to = |mhz: i32| computed().with("antenna.diameter_m", 2.4).with("carrier.frequency_mhz", mhz);
    assert_mentions(tuned_to(6245).finding("reference_pattern").message, "S.465-6");
    assert!(!tuned_to(6247).finding("reference_pattern").message.contains("S.465-6"));
}

#[test]
fn look_angles() {
    let ship_at = |lat, lon| computed().with("emission.pointing", json!({ "satellite_lon_deg": -30 })).at(lat, lon);
    assert_near(ship_at(0.0, -30.0).assess().elevation_deg.unwrap(), 90.0, HAIR);
    assert_near(ship_at(0.0, -30.0 + 81.2995).assess().elevation_deg.unwrap(), 0.0, 0.001);
    assert_eq!(
        [ship_at(40.0, -30.0), ship_at(0.0, -40.0), ship_at(0.0, -20.0)].map(|case| case
            .assess()
            .azimuth_deg
            .unwrap()
            .round()),
        [180.0, 90.0, 270.0]
    );
    assert_eq!(ship_at(0.0, 150.0).outcome("elevation"), Fail);
    assert_eq!(ship_at(0.0, 0.0).off("PT", 900.0).outcome("horizon_eirp"), NotAssessed);
}

#[test]
fn the_binding_limit_is_named() {
    let binding = |deg: i32| computed().with("emission.pointing.elevation_deg", deg).assess().room.binding_limit;
    assert_eq!([binding(60), binding(5)], [Some("off_axis"), Some("horizon_density")]);
    let agreed = computed().off("PT", 10.0).with("agreements", json!([{ "state": "PT", "max_horizon_eirp_dbw": -5 }]));
    assert_eq!(agreed.assess().room.binding_limit, Some("agreement_terms"));
}

#[test]
fn the_reported_bandwidth_spreads_a_breach_away() {
    let case = computed().with("emission.power_dbw", 12).with("carrier.bandwidth_khz", 100);
    let khz = case.assess().room.spread_bandwidth_khz.unwrap();
    assert_eq!(
        [khz, 0.999 * khz].map(|khz| case.clone().with("carrier.bandwidth_khz", khz).outcome("off_axis")),
        [Pass, Fail]
    );
}

#[test]
fn a_small_ku_dish_is_set_beside_a_1_2_m_one() {
    let small = computed().with("antenna.diameter_m", 0.6).with("emission.pattern.name", "S.465-6");
    let dish = small.assess().room.reference_dish.unwrap();
    assert_near(small.finding("horizon_eirp").value.unwrap() - dish.horizon_eirp_dbw, 6.02, 0.01);
    assert!(computed().assess().room.reference_dish.is_none());
}

#[test]
fn over_a_whole_band_an_on_axis_eirp_is_assessed_where_the_gain_is_lowest() {
    let case = computed().without("emission.power_dbw").with("emission.on_axis_eirp_dbw", 52);
    let whole = case.clone().with("carrier", json!({ "band": "ku", "bandwidth_khz": 2000 }));
    assert_near(whole.margin("horizon_eirp"), case.with("carrier.frequency_mhz", 14_000).margin("horizon_eirp"), HAIR);
}

#[test]
fn the_headroom_is_the_least_margin() {
    let case = computed();
    let limits = case.assess().room;
    assert_near(limits.headroom_db.unwrap(), case.margin(limits.binding_limit.unwrap()), HAIR);
    assert_near(
        limits.max_on_axis_eirp_dbw.unwrap(),
        limits.on_axis_eirp_dbw.unwrap() + limits.headroom_db.unwrap(),
        HAIR,
    );
}

#[test]
fn no_bandwidth_is_offered_without_a_breach_or_beyond_the_band() {
    let offers_bandwidth =
        |dbw: i32| computed().with("emission.power_dbw", dbw).assess().room.spread_bandwidth_khz.is_some();
    assert_eq!([9, 44, 46].map(offers_bandwidth), [false, true, false]);
}
