//! The whole carrier must lie in one of the two bands of the Resolution.

use crate::support::*;
use esv902::Outcome::*;
use serde_json::json;

#[test]
fn the_whole_carrier_must_lie_in_a_band() {
    for (edge_mhz, inward) in [(5925.0, 1.0), (6425.0, -1.0), (14_000.0, 1.0), (14_500.0, -1.0)] {
        let inside_by = |mhz: f64| ku().with("carrier.frequency_mhz", edge_mhz + inward * mhz);
        assert_eq!(inside_by(1.0).outcome("band"), Pass);
        assert_eq!(inside_by(1.0 - HAIR).outcome("band"), Fail);
        assert_near(inside_by(11.0).margin("band"), 10.0, HAIR);
        assert_eq!(inside_by(-0.5).finding("band").limit, Some(edge_mhz));
        assert_mentions(inside_by(-0.5).remedy("band"), "1.5 MHz");
    }
}

#[test]
fn a_carrier_in_neither_band_fails_and_has_no_limits() {
    let case = ku().with("carrier.frequency_mhz", 29_500);
    assert_eq!(
        [case.outcome("band"), case.outcome("off_axis"), case.outcome("distance")],
        [Fail, NotAssessed, NotAssessed]
    );
}

#[test]
fn a_carrier_that_only_reaches_into_a_band_is_assessed_by_its_limits() {
    assert_eq!(ku().with("carrier.frequency_mhz", 14_500.5).outcome("diameter"), Pass);
}

#[test]
fn without_a_bandwidth_the_edges_are_unknown() {
    let case = ku().without("carrier.bandwidth_khz").with("carrier.frequency_mhz", 14_100).off("PT", 50.0);
    assert_eq!((case.outcome("band"), case.needed().as_str()), (NotAssessed, "PT"));
    assert_eq!(case.with("carrier.frequency_mhz", 14_600).outcome("band"), Fail);
}

#[test]
fn a_band_without_a_frequency_is_assessed_whole() {
    let whole_band = |band| ku().with("carrier", json!({ "band": band, "bandwidth_khz": 2000 }));
    assert_eq!(whole_band("ku").assess().verdict, esv902::Verdict::Compliant);
    assert_eq!(whole_band("ku").without("carrier.bandwidth_khz").outcome("band"), Pass);
    assert_eq!(whole_band("ku").off("US", 100.0).needed(), "US");
    assert_eq!(whole_band("c").outcome("diameter"), Fail);
    assert_eq!(whole_band("c").with("carrier.bandwidth_khz", 500_001).outcome("band"), Fail);
}

#[test]
fn a_frequency_in_the_other_band_than_the_one_named_is_refused() {
    assert_eq!(ku().with("carrier.band", "c").refused_at(), "carrier.frequency_mhz");
    assert_eq!(ku().with("carrier.band", "ku").outcome("band"), Pass);
}

#[test]
fn a_carrier_in_neither_band_is_not_told_to_retune() {
    for (mhz, hint) in [
        (13_000.0, "Resolution 121"),
        (28_000.0, "Resolution 169, or 123"),
        (29_750.0, "Resolution 156, or 123"),
        (14.31, "type 14.31 GHz"),
        (11_700.0, "not the downlink"),
    ] {
        let remedy = ku().with("carrier.frequency_mhz", mhz).remedy("band");
        assert_mentions(&remedy, hint);
        assert!(!remedy.contains("Move"));
    }
}
