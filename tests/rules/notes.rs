//! Notes, which inform the user and do not change the verdict.

use crate::support::*;
use esv902::Verdict;

#[test]
fn items_1_and_3_and_noting_b() {
    assert!(ku().has("licensing_duty") && ku().has("reception_unprotected") && !ku().has("fixed_point"));
    let fixed = ku().with("position.fixed_point", true);
    assert!(fixed.has("fixed_point") && !fixed.has("reception_unprotected"));
    assert_eq!(fixed.assess().verdict, Verdict::Compliant);
}

#[test]
fn item_10_in_range_and_inside_12_nautical_miles() {
    assert_eq!([125.0, 126.0].map(|km| ku().off("PT", km).has("coastal_powers")), [true, false]);
    assert_eq!([22.2, 22.3].map(|km| ku().off("MT", km).has("territorial_sea")), [true, false]);
}

#[test]
fn footnotes_5_457b_and_5_506a() {
    assert_eq!(
        [2012, 2016].map(|year| ku().with("rules.edition", year).off("SS", 50.0).has("secondary_service")),
        [true, false]
    );
    assert_eq!(["EG", "IT"].map(|state| ku().off(state, 50.0).has("secondary_service")), [true, false]);
    assert_eq!(
        [ku(), c_band(), computed().with("emission.power_dbw", -30)].map(|case| case.has("ship_station")),
        [true, false, false]
    );
}

#[test]
fn antarctica_needs_no_agreement() {
    let case = ku().at(-77.0, 168.0);
    assert!(case.has("antarctica"));
    assert_eq!(case.assess().verdict, Verdict::Compliant);
}

#[test]
fn contradicting_horizon_figures_are_each_assessed_as_given() {
    let case = ku().with("emission.horizon_eirp_dbw", 2);
    assert!(case.has("horizon_consistency") && !ku().has("horizon_consistency"));
    assert_eq!(case.finding("horizon_eirp").value, Some(2.0));
}
