//! The minimum distance from the coast, and which States are concerned within it.

use crate::support::*;
use esv902::Outcome::*;
use serde_json::json;

#[test]
fn agreement_is_needed_at_the_minimum_distance_or_less() {
    for (case, limit_km) in [(c_band(), 300.0), (ku(), 125.0)] {
        assert_eq!(case.clone().off("PT", limit_km).outcome("distance"), Conditional);
        assert_eq!(case.clone().off("PT", limit_km + HAIR).outcome("distance"), Pass);
        assert_near(case.off("PT", 100.0).margin("distance"), 100.0 - limit_km, HAIR);
    }
}

#[test]
fn under_no_5_457a_it_is_needed_at_under_330_km() {
    let small = c_band().with("rules.use_5_457a", true).with("antenna.diameter_m", 2.2);
    assert_eq!([330.0, 330.0 - HAIR].map(|km| small.clone().off("PT", km).needed()), ["", "PT"]);
    assert_eq!(small.clone().with("antenna.diameter_m", 2.4).off("PT", 310.0).needed(), "");
    assert_eq!(small.without("antenna.diameter_m").off("PT", 310.0).needed(), "PT");
}

/// One character for each of 14-14.25, 14.25-14.3, 14.3-14.4 and 14.4-14.5 GHz: `x` if the State is concerned
/// there, and `-` if it is not.
fn concerned_sub_bands(state: &str, edition: u16) -> String {
    let case = |mhz: i32| ku().with("carrier.frequency_mhz", mhz).with("rules.edition", edition).off(state, 50.0);
    [14_100, 14_275, 14_350, 14_450].map(|mhz| if case(mhz).needed().is_empty() { '-' } else { 'x' }).iter().collect()
}

#[test]
fn item_5_by_sub_band_region_and_edition() {
    let table = [
        ("JP", 2024, "xxxx"),
        ("IT", 2024, "-xxx"),
        ("PT", 2024, "--xx"),
        ("AU", 2024, "--xx"),
        ("BR", 2024, "---x"),
        ("MT", 2024, "----"),
        ("CY", 2024, "----"),
        ("FR", 2024, "--xx"),
        ("FR", 2020, "-xxx"),
        ("FR", 2016, "-xxx"),
        ("FR", 2012, "-xxx"),
        ("GR", 2016, "--xx"),
        ("GR", 2012, "----"),
        ("AO", 2016, "--xx"),
        ("AO", 2012, "xxxx"),
    ];
    for (state, edition, expected) in table {
        assert_eq!(concerned_sub_bands(state, edition), expected, "{state} in {edition}");
    }
    assert_eq!(c_band().off("MT", 50.0).needed(), "MT");
}

#[test]
fn touching_a_sub_band_is_not_using_it() {
    for (state, edge_mhz) in [("IT", 14_250.0), ("PT", 14_300.0), ("BR", 14_400.0)] {
        let needed = |mhz: f64| ku().with("carrier.frequency_mhz", mhz).off(state, 50.0).needed();
        assert_eq!([needed(edge_mhz - 1.0), needed(edge_mhz - 1.0 + HAIR)], ["", state]);
    }
}

#[test]
fn every_state_in_range_is_assessed_not_the_nearest_alone() {
    let off_malta = ku().at(36.1, 14.6);
    assert_eq!(off_malta.assess().coasts[0].state, "MT");
    assert_eq!(off_malta.needed(), "IT");
    assert_mentions(off_malta.remedy("distance"), "14.00-14.25 GHz needs no agreement here");
}

#[test]
fn a_territory_answers_to_its_state_in_its_own_region() {
    let needed_at = |lat, lon| ku().with("carrier.frequency_mhz", 14_350).at(lat, lon).needed();
    assert_eq!(needed_at(-21.0, 54.8), "FR", "Réunion is in Region 1");
    assert_eq!(needed_at(16.6, -60.8), "", "Guadeloupe is in Region 2");
    assert_eq!(needed_at(13.3, 145.3), "US", "Guam is in Region 3");
    assert_eq!(ku().at(64.0, -53.0).needed(), "DK", "Greenland");
    assert_eq!(ku().with("carrier.frequency_mhz", 14_275).at(32.3, -64.2).needed(), "GB", "No. 5.508 reaches Bermuda");
}

#[test]
fn disputed_land_brings_in_every_party() {
    let off_falklands = ku().at(-52.0, -57.2);
    assert_eq!(off_falklands.needed(), "AR GB");
    assert!(off_falklands.assess().coasts[0].disputed.is_some() && off_falklands.has("disputed_land"));
}

#[test]
fn our_shoreline_cannot_free_a_ship_within_5_km_of_the_limit() {
    // Due south of St Helena, where a degree is 110.6 km.
    let start_km = ku().at(-17.0, -5.75).assess().coasts[0].distance_km;
    let at_distance = |km: f64| ku().at(-17.0 - (km - start_km) / 110.66, -5.75);
    let states_and_outcome = |km| {
        (at_distance(km).needed(), codes(&at_distance(km).assess().check_chart), at_distance(km).outcome("distance"))
    };
    assert_eq!(states_and_outcome(124.9), ("GB".into(), String::new(), Conditional));
    assert_eq!(states_and_outcome(125.1), (String::new(), "GB".into(), Conditional));
    assert_eq!(states_and_outcome(129.9), (String::new(), "GB".into(), Conditional));
    assert_eq!(states_and_outcome(130.1), (String::new(), String::new(), Pass));
    assert_near(esv902::nearest_allowed(&at_distance(126.5).read().unwrap(), &COAST).unwrap().distance_km, 3.7, 0.3);
    assert_eq!(at_distance(127.0).with("agreements", json!([{ "state": "GB" }])).outcome("distance"), Pass);
}

#[test]
fn the_way_out_clears_the_doubt_round_shoreline_and_reef_alike() {
    let case = ku().at(39.8537, -10.9682);
    assert_eq!(case.assess().coasts[0].basis, esv902::DistanceSource::Reef);
    assert_near(esv902::nearest_allowed(&case.read().unwrap(), &COAST).unwrap().distance_km, 3.6, 0.5);
}

#[test]
fn a_reef_in_range_calls_for_the_chart() {
    let off_minerva_reefs = ku().at(-24.2, -179.2).assess();
    assert!(off_minerva_reefs.agreements_needed.is_empty() && !off_minerva_reefs.check_chart.is_empty());
    assert_eq!(off_minerva_reefs.verdict, esv902::Verdict::Conditional);
}

#[test]
fn an_official_distance_replaces_ours_for_that_state_only() {
    let official = |km: f64| {
        ku().at(50.2, -1.0).with("position.official_distances", json!([{ "state": "GB", "distance_km": km }]))
    };
    assert_eq!([official(126.0).needed(), official(125.0).needed()], ["FR", "FR GB"]);
    assert!(official(126.0).assess().check_chart.is_empty());
    assert!(official(126.0).has("official_distance") && !official(40.0).has("official_distance"));
}

#[test]
fn a_typed_region_counts_only_where_the_state_has_a_coast() {
    let typed = |state, region| {
        ku().with("carrier.frequency_mhz", 14_350)
            .with("position.official_distances", json!([{ "state": state, "distance_km": 50, "region": region }]))
    };
    assert_eq!([typed("FR", 2).needed(), typed("FR", 1).needed(), typed("PT", 2).needed()], ["", "FR", "PT"]);
    assert_eq!(typed("FR", 2).with("position.lat_deg", 47.6).with("position.lon_deg", -4.5).needed(), "FR", "Brittany");
    assert_eq!(typed("FR", 2).with("position.lat_deg", 16.6).with("position.lon_deg", -60.8).needed(), "");
    assert_eq!(typed("FR", 1).with("position.lat_deg", 16.6).with("position.lon_deg", -60.8).needed(), "FR");
    let untyped = ku().with("carrier.frequency_mhz", 14_350).off("US", 50.0);
    assert_eq!(untyped.needed(), "US", "with no position, Guam may be meant");
    assert_eq!(untyped.with("position.lat_deg", 35).with("position.lon_deg", -75).needed(), "");
}

#[test]
fn land_and_inland_water_are_never_open_sea() {
    for (lat, lon, country) in [(47.6, -87.0, "United States"), (-1.5, 33.0, "Tanzania"), (23.0, 10.0, "Algeria")] {
        let case = ku().at(lat, lon);
        assert_eq!(case.outcome("distance"), Conditional);
        assert!(case.assess().free_sub_bands_mhz.is_empty());
        assert_mentions(case.finding("distance").message, country);
    }
}

#[test]
fn a_ship_in_port_is_not_inland() {
    let in_valletta = ku().at(35.89, 14.5).with("agreements", json!([{ "state": "IT" }]));
    assert_eq!(in_valletta.outcome("distance"), Pass);
}

#[test]
fn half_a_position_or_none_is_not_assessed() {
    for case in [
        ku().without("position"),
        ku().with("position.official_distances", json!([])),
        ku().with("position.lat_deg", 40),
    ] {
        assert_eq!(case.outcome("distance"), NotAssessed);
    }
}

#[test]
fn unlabelled_land_is_concerned_at_every_frequency() {
    // A coast of one rock at 0°, 0°, in the format of docs/data.md.
    let mut packed = b"ESVC\x01\x01\x02XX\0\x01\0\0\x01\x01\0\0\0".to_vec();
    packed.extend(miniz_oxide::mz_adler32_oxide(1, &packed).to_le_bytes());
    let scenario = ku().with("carrier.frequency_mhz", 14_100).at(0.5, 0.0).read().unwrap();
    assert_eq!(esv902::assess(&scenario, &esv902::Coast::from_bytes(&packed).unwrap()).agreements_needed, ["XX"]);
}

#[test]
fn small_islands_carry_their_parties() {
    for (lat, lon, nearest) in [
        (-12.3, 46.9, "FR KM MG"),
        (1.30, 104.41, "MY"),
        (1.35, 104.406, "SG"),
        (0.78, 9.37, "GA GQ"),
        (-34.18, -58.26, "AR"),
        (44.4, -67.1, "CA US"),
        (37.04, 27.148, "GR TR"),
        (16.1, -88.15, "BZ GT HN"),
        (13.34, -87.745, "HN SV"),
        (19.3, 167.5, "MH US"),
        (18.0535, -63.005, "FR"),
    ] {
        let mut rows = ku().at(lat, lon).assess().coasts;
        rows.retain(|row| row.basis == esv902::DistanceSource::Shoreline);
        let states: Vec<_> = rows.iter().filter(|row| row.nearest == rows[0].nearest).map(|row| row.state).collect();
        assert_eq!(codes(&states), nearest, "{lat} {lon}");
    }
    assert_eq!(ku().at(80.82, -66.2).needed(), "CA DK", "Hans Island");
}

#[test]
fn a_reef_has_the_same_5_km_of_doubt() {
    // Due east of Waikejiao, where a degree is 93.44 km.
    let to_check = |km: f64| codes(&ku().at(33.015, 121.64 + km / 93.44).assess().check_chart);
    assert_eq!([to_check(129.5), to_check(130.5)], ["CN", ""]);
}

#[test]
fn disputed_land_is_each_partys_own_unless_it_is_a_territory() {
    let parties = |lat, lon| {
        ku().at(lat, lon).assess().coasts[..2]
            .iter()
            .map(|row| format!("{} {} {}", row.state, row.territory, row.concerned))
            .collect::<Vec<_>>()
    };
    assert_eq!(parties(35.6, 33.4), ["CY CY false", "TR TR true"]);
    assert_eq!(parties(-52.0, -57.2), ["AR FK true", "GB FK true"]);
}

#[test]
fn a_sub_band_is_not_free_because_two_states_object_to_it() {
    let distances = json!([
        { "state": "PT", "distance_km": 50 },
        { "state": "ES", "distance_km": 50 },
        { "state": "JP", "distance_km": 500 },
    ]);
    let both = ku().with("position.official_distances", distances);
    assert_eq!(json!(both.assess().free_sub_bands_mhz), json!([[14_000.0, 14_300.0]]));
}

#[test]
fn the_distance_shown_is_never_to_a_state_that_is_not_concerned() {
    let off_rotterdam = ku().with("carrier.frequency_mhz", 14_200).at(52.05, 3.8).finding("distance");
    assert_eq!((off_rotterdam.outcome, off_rotterdam.value, off_rotterdam.margin), (Pass, None, None));
}
