//! Carriers that are sent together.

use crate::support::*;
use esv902::Outcome::*;
use esv902::Verdict;
use proptest::prelude::*;
use serde_json::json;

fn with_other_carrier(mhz: f64, khz: f64, dbw: f64) -> Case {
    computed().with("other_carriers", json!([{ "frequency_mhz": mhz, "bandwidth_khz": khz, "power_dbw": dbw }]))
}

#[test]
fn totals_add_and_densities_add_only_in_one_window() {
    let margins_lost_db = |case: Case| {
        ["horizon_eirp", "horizon_density", "off_axis"]
            .map(|id| (100.0 * (computed().margin(id) - case.margin(id))).round() / 100.0)
    };
    assert_eq!(margins_lost_db(with_other_carrier(14_410.0, 2000.0, 9.0)), [3.01, 0.0, 0.0]);
    assert_eq!(margins_lost_db(with_other_carrier(14_451.0, 2000.0, 9.0)), [3.01, 3.01, 3.01]);
    // A 100 kHz carrier beside the main one shares a 1 MHz window with 900 kHz of it. The worst 40 kHz window holds
    // the narrow carrier alone.
    assert_eq!(margins_lost_db(with_other_carrier(14_451.05, 100.0, 9.0)), [3.01, 4.62, 13.01]);
}

#[test]
fn each_carrier_counts_for_the_band_the_states_and_the_agreements() {
    assert_eq!(with_other_carrier(14_600.0, 2000.0, 0.0).outcome("band"), Fail);
    assert_eq!(with_other_carrier(6000.0, 2000.0, 0.0).outcome("band"), NotAssessed);
    let off_sicily = |mhz| with_other_carrier(mhz, 2000.0, 0.0).with("carrier.frequency_mhz", 14_100).at(36.4, 14.6);
    assert_eq!([off_sicily(14_200.0).needed(), off_sicily(14_450.0).needed()], ["", "IT"]);
    let narrow = json!([{ "state": "IT", "frequencies_mhz": [[14_000, 14_400]] }]);
    assert_eq!(off_sicily(14_450.0).with("agreements", narrow).needed(), "IT");
}

#[test]
fn an_incomplete_carrier_leaves_no_pass() {
    for key in ["frequency_mhz", "bandwidth_khz", "power_dbw"] {
        let mut case = with_other_carrier(14_410.0, 2000.0, 0.0);
        case.0["other_carriers"][0].as_object_mut().unwrap().remove(key);
        assert_eq!((case.outcome("horizon_eirp"), case.assess().verdict), (NotAssessed, Verdict::Incomplete));
    }
    assert!(ku().with("other_carriers", json!([{ "frequency_mhz": 14_410 }])).read().is_err());
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_highest_power_is_that_of_the_main_carrier_beside_the_others(
        mhz in 14_447.0..14_453.0,
        khz in 50.0..4000.0,
        dbw in -5.0..18.0,
    ) {
        let case = with_other_carrier(mhz, khz, dbw);
        let fails = |dbw: f64| case.clone().with("emission.power_dbw", dbw).assess().verdict == Verdict::NonCompliant;
        match case.assess().room.max_power_dbw {
            Some(max_dbw) => prop_assert!(!fails(max_dbw - HAIR) && fails(max_dbw + 0.05)),
            None => prop_assert!(fails(-100.0)),
        }
    }
}
