//! A pass that rests on an assumption says so in the verdict itself.

use crate::support::*;

#[test]
fn typed_distances_alone() {
    assert_mentions(ku().assess().summary, "no coast is in range but those whose distances were typed");
    assert_eq!(ku().at(30.0, -40.0).assess().summary, "Compliant. Every provision checked is met.");
}

#[test]
fn a_territorial_sea() {
    let agreed = ku().with("agreements", serde_json::json!([{ "state": "IT" }]));
    assert_mentions(agreed.at(35.95, 14.6).assess().summary, "territorial sea of Malta");
}

#[test]
fn a_reference_pattern_and_a_flat_spectrum_with_little_headroom() {
    let max_dbw = computed().assess().room.max_power_dbw.unwrap();
    let summary = |back_off_db: f64| computed().with("emission.power_dbw", max_dbw - back_off_db).assess().summary;
    assert_mentions(summary(2.0), "S.580-6 envelope");
    assert_eq!([1.0, 2.0].map(|db| summary(db).contains("flat spectrum")), [true, false]);
    assert!(!summary(-1.0).contains("assumes"));
}

#[test]
fn a_date_that_is_not_today() {
    const DAY_MS: i64 = 86_400_000;
    let scenario = ku().at(30.0, -40.0).with("date", "1970-01-02").read().unwrap();
    let assumptions =
        |now_ms| esv902::assess(&scenario.clone().with_clock(esv902::Timestamp(now_ms)), &COAST).assumptions;
    assert!(assumptions(DAY_MS).is_empty() && assumptions(2 * DAY_MS - 1).is_empty());
    for now_ms in [DAY_MS - 1, 2 * DAY_MS] {
        assert_mentions(assumptions(now_ms).concat(), "the date is 1970-01-02");
    }
    assert_mentions(esv902::assess(&scenario, &COAST).summary, "the date is 1970-01-02");
}

#[test]
fn beams_beside_the_main_carrier() {
    let beams = serde_json::json!([{ "satellite_lon_deg": 1, "frequency_mhz": 14_100 }]);
    assert_mentions(computed().with("beams", beams).assess().summary, "for the main carrier");
}
