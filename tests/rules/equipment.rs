//! The antenna's diameter and tracking accuracy.

use crate::support::*;
use esv902::Outcome::*;

#[test]
fn ku_diameter_with_note_1() {
    for (diameter_m, plain, authorized) in
        [(1.2, Pass, Pass), (1.2 - HAIR, Conditional, Pass), (0.6, Conditional, Pass), (0.6 - HAIR, Fail, Fail)]
    {
        let case = ku().with("antenna.diameter_m", diameter_m);
        assert_eq!(case.outcome("diameter"), plain, "{diameter_m}");
        assert_eq!(case.with("antenna.small_antenna_authorized", true).outcome("diameter"), authorized, "{diameter_m}");
    }
    assert_near(ku().with("antenna.diameter_m", 1.5).margin("diameter"), 0.3, HAIR);
}

#[test]
fn c_diameter_with_no_5_457a() {
    for (diameter_m, plain, relieved) in
        [(2.4, Pass, Pass), (2.4 - HAIR, Fail, Pass), (1.2, Fail, Pass), (1.2 - HAIR, Fail, Fail), (1.0, Fail, Fail)]
    {
        let case = c_band().with("antenna.diameter_m", diameter_m).with("antenna.small_antenna_authorized", true);
        assert_eq!(case.outcome("diameter"), plain, "{diameter_m}");
        assert_eq!(case.with("rules.use_5_457a", true).outcome("diameter"), relieved, "{diameter_m}");
    }
    assert_mentions(c_band().with("antenna.diameter_m", 2.2).remedy("diameter"), "5.457A");
}

#[test]
fn the_relief_is_for_the_c_band_since_2016() {
    let small = c_band().with("antenna.diameter_m", 2.2).with("rules.use_5_457a", true);
    assert_eq!(
        [2012, 2016, 2020, 2024].map(|year| small.clone().with("rules.edition", year).outcome("diameter")),
        [Fail, Pass, Pass, Pass]
    );
    assert_eq!(ku().with("rules.use_5_457a", true).without("antenna.diameter_m").off("PT", 200.0).needed(), "");
}

#[test]
fn tracking_error_is_at_most_0_2_degrees() {
    for case in [ku(), c_band()] {
        assert_eq!(case.outcome("tracking"), Pass);
        assert_near(case.clone().with("antenna.tracking_error_deg", 0.05).margin("tracking"), 0.15, HAIR);
        let over = case.with("antenna.tracking_error_deg", 0.2 + HAIR);
        assert_eq!(over.outcome("tracking"), Fail);
        assert_mentions(over.finding("tracking").message, "0.001");
    }
}
