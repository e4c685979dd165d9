//! Tests that the charts and tables agree with the findings.

use crate::support::*;
use esv902::draw::horizon_chart::HorizonChart;
use esv902::draw::mask_chart::{MaskChart, thinned};
use esv902::draw::tables;
use esv902::rules::Station;
use proptest::prelude::*;
use serde_json::json;

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn thinning_never_hides_a_peak(peak_row in 0..36_000, ripple in 0.1..3.0_f64) {
        let point = |row: i32| {
            let level = if row == peak_row { 5.0 } else { (ripple * f64::from(row)).sin() };
            [f64::from(row) / 36_000.0, level]
        };
        let kept = thinned((0..36_000).map(point));
        prop_assert!(kept.len() <= 1000);
        prop_assert!(kept.contains(&point(peak_row)));
    }
}

#[test]
fn the_mask_chart_shows_the_breach_that_the_finding_names() {
    let cuts = json!([{ "name": "=<az>", "points": [[-180, -15], [-20, -9], [-5, 24], [-2, 15], [0, 43], [2, 15], [20, -9], [180, -15]] }]);
    let case = computed().with("emission.pattern", json!({ "kind": "measured", "cuts": cuts }));
    let scenario = case.read().unwrap();
    let station = Station::new(&scenario);
    let chart = MaskChart::from_station(&station).unwrap();
    assert_near(chart.rows().map(|row| row.margin_db()).fold(0.0, f64::min), case.margin("off_axis"), 1e-9);

    let svg = chart.plot(false).to_svg(600.0);
    for part in ["0.5 dB over at 5°", "fill breach", "=&lt;az&gt;, negative side", "Mispointed by 0.2°"] {
        assert_mentions(&svg, part);
    }
    assert!(!svg.contains("NaN"));
    assert_mentions(chart.readout(5.0), "mask 15.53; margin −0.5 dB");
    assert_mentions(chart.to_csv(), "\"'=<az>, negative side\",5,16.0103,15.52575,-0.484551");
}

#[test]
fn the_horizon_chart_reads_as_the_findings_do() {
    let scenario = computed().with("emission.pointing.elevation_deg", 10.2).read().unwrap();
    let station = Station::new(&scenario);
    let chart = HorizonChart::from_station(&station).unwrap();
    assert_eq!(chart.readout(10.2), "10.2°: 13 dBW and 9.99 dBW/MHz");
    for part in ["Now 10.2°", "Limit 16.3 dBW", "Limit 12.5 dBW/MHz"] {
        assert_mentions(chart.plot(Some(10.2)).to_svg(600.0), part);
    }
}

#[test]
fn a_breach_of_a_hair_never_prints_as_zero() {
    let finding = ku().with("emission.horizon_eirp_dbw", 16.3 + HAIR).finding("horizon_eirp");
    assert_eq!(tables::finding_figures(&finding).margin, "−0.1 dB");
}

#[test]
fn the_settings_as_printed_still_comply() {
    let printed = tables::operating_limit_entries(&computed().assess());
    let printed_value = |label: &str| -> f64 {
        let (_, text) = printed.iter().find(|(row_label, _)| row_label == label).unwrap();
        let number = text.split([' ', '°']).next().unwrap();
        number.parse().unwrap()
    };
    for (path, label) in [
        ("emission.power_dbw", "Highest compliant power"),
        ("emission.pointing.elevation_deg", "Lowest compliant elevation"),
    ] {
        assert_eq!(computed().with(path, printed_value(label)).assess().verdict, esv902::Verdict::Compliant);
    }
}

#[test]
fn a_small_dish_is_compared_in_a_figure_that_follows_its_power() {
    let comparison = |power: &str| {
        let mut draft = crate::form::adopted_example(2);
        draft.set("emission.power_dbw", power);
        tables::reference_dish_text(&crate::form::assess(&draft)).unwrap()
    };
    for (power, equal_eirp) in [("6 W", "51.1 dBW on the axis"), ("0.6 W", "41.1 dBW on the axis")] {
        assert_mentions(comparison(power), "6.1 dB higher");
        assert_mentions(comparison(power), equal_eirp);
        assert!(!comparison(power).contains("back off") && !comparison(power).contains("support"));
    }
}
