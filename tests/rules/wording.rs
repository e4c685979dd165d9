//! A finding's message, figures and calculation must agree with its outcome.

use crate::support::*;
use serde_json::json;

/// Asserts that each part occurs in the finding's message, remedy or calculation.
#[track_caller]
fn assert_finding_mentions(case: Case, id: &str, parts: &[&str]) {
    let finding = case.finding(id);
    let words = [finding.message, finding.remedy.unwrap_or_default(), finding.working.join(" ")].join(" ");
    for part in parts {
        assert_mentions(&words, part);
    }
}

#[test]
fn the_summary_gives_two_reasons_and_counts_the_rest() {
    assert_eq!(ku().at(30.0, -40.0).assess().summary, "Compliant. Every provision checked is met.");
    let two_faults = ku().with("antenna", json!({ "diameter_m": 0.5, "tracking_error_deg": 1 }));
    assert!(two_faults.assess().summary.contains("tracking error") && !two_faults.assess().summary.contains("more"));
    let declarations = json!({ "identification": false, "automatic_shutoff": false, "point_of_contact": false });
    let five_faults = two_faults.with("declarations", declarations);
    assert!(five_faults.assess().summary.ends_with("There are 3 more reasons."));
}

#[test]
fn band_and_antenna() {
    assert_finding_mentions(ku(), "band", &["14449-14451 MHz, lies in"]);
    assert_finding_mentions(
        ku().with("carrier.frequency_mhz", 14_000),
        "band",
        &["reaches 1 MHz outside", "up by 1 MHz"],
    );
    assert_finding_mentions(ku().with("carrier.frequency_mhz", 14_500), "band", &["down by 1 MHz"]);
    assert_finding_mentions(ku().with("carrier.bandwidth_khz", 600_000), "band", &["Narrow the carrier to 500 MHz"]);
    assert_finding_mentions(ku(), "tracking", &["is within ±0.2°"]);
    let small = c_band().with("antenna.diameter_m", 2);
    assert_finding_mentions(small.clone(), "diameter", &["or rely on No. 5.457A"]);
    assert_finding_mentions(small.with("rules.edition", 2012), "diameter", &["only in editions after 2012"]);
}

#[test]
fn distance() {
    let off_sicily = || ku().at(36.4, 14.6);
    assert_finding_mentions(
        off_sicily(),
        "distance",
        &["prior agreement of Italy", "move to clear water", "Malta, 45.9 km. Not concerned"],
    );
    assert_finding_mentions(
        off_sicily().with("agreements", json!([{ "state": "IT" }])),
        "distance",
        &["covered by agreement: Italy"],
    );
    assert_finding_mentions(
        off_sicily().with("agreements", json!([{ "state": "IT", "valid_until": "2030-01-01" }])),
        "distance",
        &["no date to judge by"],
    );
    assert_finding_mentions(ku().at(39.8537, -10.9682), "distance", &["Only an official chart", "Enter the distance"]);
    assert_finding_mentions(ku(), "distance", &["No concerned coast is within 125 km", "Portugal, 900 km (official)"]);
    assert_near(ku().at(36.1, 14.6).finding("distance").value.unwrap(), 68.0, 2.0);
}

#[test]
fn terms_of_agreements() {
    let agreed =
        |key: &str, limit: i32| ku().off("IT", 36.0).with("agreements", json!([{ "state": "IT", key: limit }]));
    for (key, limit, margin, part) in [
        ("closest_approach_km", 20, 16.0, "keeps the 20 km"),
        ("closest_approach_km", 40, -4.0, "4 km nearer"),
        ("max_horizon_eirp_dbw", 12, 2.0, "keeps the 12 dBW"),
        ("max_horizon_eirp_dbw", 8, -2.0, "2 dB over the 8 dBW"),
    ] {
        assert_finding_mentions(agreed(key, limit), "agreement_terms", &[part]);
        assert_eq!(agreed(key, limit).margin("agreement_terms"), margin);
    }
}

#[test]
fn the_calculation_leads_from_the_power_to_each_level() {
    let lossy = computed().with("emission.line_loss_db", 1);
    let steps = [
        "12.3 dB under",
        "29.8° to 150.2°",
        "9 dBW less 1 dB of line loss gives 8 dBW",
        "−4.86 dBi, gives 3.14 dBW",
        "= −3.01 dB gives 0.13 dBW/MHz",
    ];
    assert_finding_mentions(lossy, "horizon_density", &steps);
    let on_axis = computed()
        .without("emission.power_dbw")
        .with("emission.on_axis_eirp_dbw", 52)
        .with("emission.pattern.peak_gain_dbi", 43);
    assert_finding_mentions(on_axis, "off_axis", &["less 43 dBi of peak gain gives 9 dBW", "to spare"]);
    let finding = computed().finding("off_axis");
    assert_near(finding.limit.unwrap() - finding.value.unwrap(), finding.margin.unwrap(), HAIR);
    assert_eq!((finding.unit.as_deref(), finding.field.as_deref()), (Some("dBW/40 kHz"), Some("emission.pattern")));
}

#[test]
fn elevation() {
    for (deg, part) in [(30.0, "meets the minimum"), (2.0, "needs the agreement"), (-2.0, "is 2° below the horizon")] {
        let case = computed().with("emission.pointing.elevation_deg", deg);
        assert_eq!(case.margin("elevation"), deg - 3.0);
        assert_finding_mentions(case, "elevation", &[part]);
    }
}

#[test]
fn the_verdict_says_what_to_do_and_gives_the_cause_before_its_symptoms() {
    assert_eq!(ku().at(36.4, 14.6).assess().action, "Transmit only with the agreement of Italy");
    let below_horizon = computed().with("emission.pointing.elevation_deg", -2).assess();
    assert_eq!(below_horizon.action, "Do not transmit");
    assert!(below_horizon.summary.starts_with("Not compliant. The satellite is 2° below the horizon."));
}
