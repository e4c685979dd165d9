//! A voyage is divided into stretches, and each agrees with the assessments of single positions along it.

use crate::support::*;
use esv902::voyage::LegPath;
use esv902::{LatLon, LegKind, Stretch, Track, TrackPoint, Verdict, Voyage, assess_voyage};
use proptest::prelude::*;
use proptest::sample::select;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// Makes a track of the points, and returns its voyage together with the track.
pub fn assess_points(case: &Case, points: Value) -> (Voyage, Track) {
    let track = Track::from_json(&json!({ "points": points }).to_string()).unwrap();
    (assess_voyage(&case.read().unwrap(), &track, &COAST).unwrap(), track)
}

pub fn fix(lat_deg: f64, lon_deg: f64) -> Value {
    json!({ "lat_deg": lat_deg, "lon_deg": lon_deg })
}

fn timed_fix(lat_deg: f64, lon_deg: f64, time: &str) -> Value {
    Case(fix(lat_deg, lon_deg)).with("time", time).0
}

/// The latitude and longitude of busy waters: the Mediterranean, the Caribbean, Fiji, the South China Sea and Svalbard.
const SEAS: &[[f64; 2]] = &[[37.0, 14.0], [16.0, -63.0], [-17.0, 180.0], [10.0, 114.0], [77.0, 20.0]];

/// Brings a longitude into the range from -180° to 180°.
pub fn wrap_lon_deg(lon_deg: f64) -> f64 {
    (lon_deg + 540.0) % 360.0 - 180.0
}

/// The distances along the track at which a stretch is checked: every 2 km, and 0.15 km inside each end.
fn sample_distances_km(stretch: &Stretch) -> Vec<f64> {
    let first_km = stretch.from_km + 0.15;
    let last_km = stretch.to_km - 0.15;
    let mut distances_km: Vec<_> =
        (0..).map(|step| first_km + 2.0 * f64::from(step)).take_while(|km| *km < last_km).collect();
    if stretch.length_km() > 0.3 {
        distances_km.push(last_km);
    }
    distances_km
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn stretches_agree_with_single_assessments(
        sea in select(SEAS),
        offsets in prop::array::uniform4(-4.0..4.0_f64),
        is_rhumb: bool,
        mhz in select(&[6175, 14_275, 14_450][..]),
        satellite_offset_deg in 55.0..75.0,
    ) {
        let [sea_lat_deg, sea_lon_deg] = sea;
        let agreements = json!([
            { "state": "IT", "area": [[[[12, 35], [16, 35], [14, 39]]]], "closest_approach_km": 30 },
            { "state": "FJ", "max_horizon_eirp_dbw": 5 },
        ]);
        let case = computed()
            .with("antenna.diameter_m", 2.4)
            .with("carrier.frequency_mhz", mhz)
            .with("emission.pointing", json!({ "satellite_lon_deg": wrap_lon_deg(sea_lon_deg + satellite_offset_deg) }))
            .with("agreements", agreements);
        let leg = if is_rhumb { LegKind::Rhumb } else { LegKind::GreatCircle };
        let waypoint = |north_deg: f64, east_deg: f64| {
            let position = LatLon { lat_deg: sea_lat_deg + north_deg, lon_deg: wrap_lon_deg(sea_lon_deg + east_deg) };
            TrackPoint::new(position, None, leg)
        };
        let from = waypoint(offsets[0], offsets[1]);
        let to = waypoint(offsets[2], offsets[3]);
        let (voyage, _) = assess_points(&case, json!([from, to]));
        let path = LegPath::new(from, to);

        let mut boundaries_km: Vec<_> = voyage.stretches.iter().map(|stretch| stretch.from_km).collect();
        boundaries_km.push(voyage.length_km);
        prop_assert!(boundaries_km[0] == 0.0 && boundaries_km.is_sorted() && voyage.length_km == path.length_km);
        for (stretch, end_km) in voyage.stretches.iter().zip(&boundaries_km[1..]) {
            prop_assert_eq!(stretch.to_km, *end_km);
            for km in sample_distances_km(stretch) {
                let position = path.position_at(km / path.length_km);
                let single = case.clone().at(position.lat_deg, position.lon_deg).assess();
                prop_assert_eq!(single.verdict, stretch.status.verdict, "at {} km", km);
                prop_assert_eq!(&single.agreements_needed, &stretch.status.agreements_needed, "at {} km", km);
                prop_assert_eq!(&single.check_chart, &stretch.status.check_chart, "at {} km", km);
            }
        }
    }
}

/// A case in `tests/reference/voyage.json`. The library reads the scenario and the track.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct ReferenceVoyage {
    name: String,
    scenario: Value,
    track: ReferenceTrack,
    expect: ExpectedVoyage,
}

#[derive(Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct ReferenceTrack {
    name: String,
    points: Vec<ReferencePoint>,
}

#[derive(Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct ReferencePoint {
    lat_deg: f64,
    lon_deg: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    leg: Option<String>,
}

/// Both fields are required, so an empty `expect` is refused.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct ExpectedVoyage {
    length_km: f64,
    /// Every State whose agreement is needed, with the distances along the track at which that need starts and ends.
    crossings_km: BTreeMap<String, Vec<f64>>,
}

/// The distances along the track at which the need for a State's agreement starts and ends.
fn crossings_km(voyage: &Voyage, state: &str) -> Vec<f64> {
    let needs_agreement = |stretch: &Stretch| stretch.status.agreements_needed.iter().any(|code| code == &state);
    let mut distances_km = Vec::new();
    for run in voyage.stretches.chunk_by(|a, b| needs_agreement(a) == needs_agreement(b)) {
        if needs_agreement(&run[0]) {
            distances_km.push(run[0].from_km);
            distances_km.push(run[run.len() - 1].to_km);
        }
    }
    distances_km
}

#[test]
fn the_reference_crossings() {
    for json in reference_cases("voyage") {
        let ReferenceVoyage { name, scenario, track, expect } = serde_json::from_value(json).unwrap();
        let track = Track::from_json(&json!(track).to_string()).unwrap();
        let voyage = assess_voyage(&Case(scenario).read().unwrap(), &track, &COAST).unwrap();

        // The reference lengths are rounded to 0.1 km.
        assert_near(voyage.length_km, expect.length_km, 0.05);
        for state in voyage.stretches.iter().flat_map(|stretch| &stretch.status.agreements_needed) {
            assert!(expect.crossings_km.contains_key(state.as_str()), "{name}: {state} is not expected");
        }
        for (state, expected_km) in &expect.crossings_km {
            let actual_km = crossings_km(&voyage, state);
            assert_eq!(actual_km.len(), expected_km.len(), "{name}: {state}");
            for (actual, expected) in actual_km.iter().zip(expected_km) {
                assert_near(*actual, *expected, 2.0);
            }
        }
    }
}

#[test]
fn a_reference_voyage_with_a_misspelt_key_or_an_empty_expect_is_refused() {
    let valid = Case(reference_cases("voyage").next().unwrap());
    let error = |case: Case| serde_json::from_value::<ReferenceVoyage>(case.0).unwrap_err();
    for path in ["expcet", "expect.lenght_km", "track.pionts"] {
        assert_mentions(error(valid.clone().with(path, 1)), "unknown field");
    }
    let misspelt_point = Case(fix(0.0, 0.0)).with("legg", "rhumb").0;
    assert_mentions(error(valid.clone().with("track.points", json!([misspelt_point]))), "unknown field");
    assert_mentions(error(valid.with("expect", json!({}))), "missing field");
}

#[test]
fn an_islet_between_two_allowed_fixes_counts_with_its_times() {
    let (voyage, _) = assess_points(
        &ku(),
        json!([timed_fix(4.0, -29.35, "2026-06-01T00:00:00Z"), timed_fix(-2.0, -29.35, "2026-06-02T00:00:00Z")]),
    );
    let verdicts: Vec<_> = voyage.stretches.iter().map(|stretch| stretch.status.verdict).collect();
    assert_eq!(
        verdicts,
        [Verdict::Compliant, Verdict::Conditional, Verdict::Conditional, Verdict::Conditional, Verdict::Compliant]
    );
    let brazil = &voyage.administrations[0];
    assert_near(brazil.distance_km, 250.0, 1.0);
    assert_near(brazil.hours.unwrap(), 24.0 * brazil.distance_km / voyage.length_km, 0.001);
    assert_eq!(json!(brazil.free_sub_bands_mhz), json!([[14_000.0, 14_400.0]]));
    assert_mentions(voyage.summary, "Brazil");
}

#[test]
fn a_rhumb_line_follows_its_parallel_on_wgs84() {
    let length =
        |leg| assess_points(&ku(), json!([fix(-60.0, 170.0), Case(fix(-60.0, -170.0)).with("leg", leg).0])).0.length_km;
    assert_near(length("rhumb"), 20.0 * 55.800, 0.01);
    assert!(length("great_circle") < length("rhumb") - 4.0);
}

#[test]
fn an_agreement_that_lapses_under_way_ends_a_stretch() {
    let case = ku().with("agreements", json!([{ "state": "IT", "valid_until": "2026-06-01" }]));
    let (voyage, _) = assess_points(
        &case,
        json!([timed_fix(36.4, 14.0, "2026-06-01T22:00:00Z"), timed_fix(36.4, 15.0, "2026-06-02T02:00:00Z")]),
    );
    assert_eq!(
        voyage.stretches.iter().map(|stretch| stretch.status.verdict).collect::<Vec<_>>(),
        [Verdict::Compliant, Verdict::Conditional]
    );
    assert_eq!(voyage.stretches[1].start.time.unwrap().to_minute(), "2026-06-02 00:00");

    let untimed = json!([fix(36.4, 14.0), fix(36.4, 15.0)]);
    assert_eq!(assess_points(&case, untimed.clone()).0.verdict, Verdict::Conditional);
    assert_eq!(assess_points(&case.with("date", "2026-05-01"), untimed).0.verdict, Verdict::Compliant);
}

#[test]
fn a_leg_over_land_is_warned_of_and_never_compliant() {
    let (voyage, _) = assess_points(
        &ku().with("agreements", json!([{ "state": "AU" }])),
        json!([fix(-36.0, 131.0), fix(-17.0, 120.0)]),
    );
    assert_eq!(voyage.verdict, Verdict::Conditional);
    assert_mentions(&voyage.warnings[0], "over land");
}

#[test]
fn one_point_is_a_voyage_and_none_is_refused() {
    let (voyage, _) = assess_points(&ku(), json!([fix(36.4, 14.6)]));
    assert_eq!((voyage.verdict, voyage.length_km, voyage.stretches.len()), (Verdict::Conditional, 0.0, 1));
    assert!(assess_voyage(&ku().read().unwrap(), &Track::new("", Vec::new()), &COAST).is_err());
    let off_globe = Track::from_json(&json!({ "points": [fix(0.0, 0.0), fix(91.0, 0.0)] }).to_string());
    assert_eq!(off_globe.unwrap_err().problems[0].field, "track.points[1].lat_deg");
}

#[test]
fn ships_mixed_into_one_track_are_refused() {
    let points: Vec<_> = (0..20_000).map(|row| fix(if row % 2 == 0 { 30.0 } else { 60.0 }, 0.0)).collect();
    let track = Track::from_json(&json!({ "points": points }).to_string()).unwrap();
    assert_mentions(assess_voyage(&ku().read().unwrap(), &track, &COAST).unwrap_err(), "several ships");
}

#[test]
fn the_scenarios_date_does_not_stand_in_for_doubtful_times() {
    let case =
        ku().with("agreements", json!([{ "state": "IT", "valid_until": "2026-06-01" }])).with("date", "2026-05-01");
    let track = Track::from_json(&json!({ "points": [fix(36.4, 14.6)], "dates_doubtful": true }).to_string()).unwrap();
    assert_eq!(assess_voyage(&case.read().unwrap(), &track, &COAST).unwrap().verdict, Verdict::Conditional);
}

#[test]
fn a_broken_term_ends_a_stretch_where_the_ship_comes_too_near() {
    let case = ku().with("agreements", json!([{ "state": "BR", "closest_approach_km": 40 }]));
    let (voyage, _) = assess_points(&case, json!([fix(4.0, -29.35), fix(-2.0, -29.35)]));
    let broken: Vec<_> =
        voyage.stretches.iter().filter(|stretch| stretch.status.verdict == Verdict::NonCompliant).collect();
    assert_eq!((broken.len(), &broken[0].status.reasons[..]), (1, &["agreement_terms"][..]));
    assert_near(broken[0].length_km(), 80.0, 1.0);
}

#[test]
fn the_horizon_findings_follow_the_satellites_elevation() {
    let case = computed().with("emission.pointing", json!({ "satellite_lon_deg": -100 }));
    let (voyage, _) = assess_points(&case, json!([fix(-45.0, -40.0), fix(-45.0, -20.0)]));
    let end = voyage.stretches[0].end;
    let at_end = case.at(end.lat_deg, end.lon_deg).assess();
    assert_eq!([voyage.stretches[0].status.verdict, voyage.verdict], [Verdict::Compliant, Verdict::NonCompliant]);
    assert_near(at_end.elevation_deg.unwrap(), at_end.room.min_elevation_deg.unwrap(), 0.002);
}

#[test]
fn the_highest_power_is_that_of_the_worst_place() {
    let agreements = json!([{ "state": "BR", "max_horizon_eirp_dbw": 4 }]);
    let rhumb = Case(fix(-50.0, -50.0)).with("leg", "rhumb").0;
    for (satellite_lon_deg, points) in [
        (-100, json!([fix(-45.0, -55.0), fix(-45.0, -35.0), fix(-20.0, -38.0)])),
        (-30, json!([fix(-50.0, -10.0), rhumb])),
        (-30, json!([fix(4.0, -29.35), fix(-2.0, -29.35)])),
    ] {
        let case = computed()
            .with("emission.pointing", json!({ "satellite_lon_deg": satellite_lon_deg }))
            .with("agreements", agreements.clone());
        let max_dbw = assess_points(&case, points.clone()).0.max_power_dbw.unwrap();
        let fails = |dbw: f64| {
            assess_points(&case.clone().with("emission.power_dbw", dbw), points.clone()).0.verdict
                == Verdict::NonCompliant
        };
        assert_eq!([fails(max_dbw - 0.001), fails(max_dbw + 0.02)], [false, true], "{points}");
    }
    let hidden = computed().with("emission.pointing", json!({ "satellite_lon_deg": 100 }));
    assert_eq!(assess_points(&hidden, json!([fix(-45.0, -40.0)])).0.max_power_dbw, None);
}

#[test]
fn a_tracks_doubt_holds_until_the_scenario_accepts_it() {
    let track =
        json!({ "points": [fix(30.0, -40.0)], "doubts": [{ "id": "layout", "message": "A guess.", "evidence": "1" }] });
    let track = Track::from_json(&track.to_string()).unwrap();
    let assess = |case: Case| assess_voyage(&case.read().unwrap(), &track, &COAST).unwrap();
    let open = assess(computed());
    let accepted = assess(ku().with("accepted_doubts", json!(["layout"])));
    assert_eq!((open.verdict, &open.doubts, open.max_power_dbw), (Verdict::Incomplete, &track.doubts, None));
    assert_eq!((accepted.verdict, &accepted.accepted_doubts), (Verdict::Compliant, &track.doubts));
}

#[test]
fn a_pass_says_what_it_assumes_for_the_whole_way() {
    let summary = |case: Case, points| assess_points(&case, points).0.summary;
    let ocean = || json!([fix(30.0, -40.0), fix(31.0, -40.0)]);
    assert_mentions(summary(ku(), ocean()), "hold at every elevation");
    assert_mentions(summary(computed(), ocean()), "an elevation of 30° all the way");
    let dated =
        ku().with("agreements", json!([{ "state": "IT", "valid_until": "2030-01-01" }])).with("date", "2026-01-01");
    let past_malta = summary(dated, json!([fix(35.65, 13.5), fix(35.65, 15.5)]));
    for part in ["Compliant", "territorial sea of Malta", "scenario's date"] {
        assert_mentions(&past_malta, part);
    }
}

#[test]
fn times_between_two_timed_waypoints_are_filled_in() {
    let route = esv902::read_tracks(b"45 N 15 W, 2026-06-01 00:00\n41 N 9.5 W\n37 N 15 W, 2026-06-03 00:00").unwrap();
    let voyage = esv902::assess_voyage(&ku().read().unwrap(), &route.tracks[0], &COAST).unwrap();
    assert!(voyage.stretches.len() > 2 && voyage.stretches.iter().all(|stretch| stretch.hours().is_some()));
    assert_near(voyage.stretches.iter().filter_map(|stretch| stretch.hours()).sum(), 48.0, 1e-3);
}

#[test]
fn the_summary_names_every_cause_and_every_state_to_ask() {
    let ferry = esv902::read_tracks(b"54.5 N 10.3 E\n55.5 N 11 E\n57.5 N 11.3 E\n59 N 10.6 E").unwrap();
    let voyage =
        esv902::assess_voyage(&ku().with("antenna.diameter_m", 1).read().unwrap(), &ferry.tracks[0], &COAST).unwrap();
    for part in ["Antenna diameter", "Germany", "Denmark", "Sweden", "Norway"] {
        assert_mentions(&voyage.summary, part);
    }
}

#[test]
fn each_finding_is_reported_where_its_margin_is_least() {
    // The ship passes Madeira in the middle of the way, and ends where the satellite is low.
    let case = computed().with("emission.pointing", json!({ "satellite_lon_deg": 38 }));
    let (voyage, track) = assess_points(&case, json!([fix(35.0, -12.5), fix(34.0, -30.0)]));
    assert_eq!((voyage.verdict, voyage.stretches.len()), (Verdict::Compliant, 1));
    let report = voyage.assess_stretches(&voyage.stretches, &case.read().unwrap(), &track, &COAST).unwrap();

    let path = LegPath::new(track.points[0], track.points[1]);
    let positions = (0..=800).map(|step| path.position_at(f64::from(step) / 800.0));
    let singles: Vec<_> =
        positions.map(|position| case.clone().at(position.lat_deg, position.lon_deg).assess()).collect();
    for (id, tolerance) in [("horizon_density", 0.01), ("elevation", 0.01), ("distance", 0.3)] {
        let least_margin = singles.iter().filter_map(|single| single.finding(id)?.margin).fold(f64::INFINITY, f64::min);
        assert_near(report.finding(id).unwrap().margin.unwrap(), least_margin, tolerance);
        assert_mentions(&report.finding(id).unwrap().message, "This is at");
    }
    assert_near(
        voyage.stretches[0].margin_db.unwrap(),
        report.finding("horizon_density").unwrap().margin.unwrap(),
        0.01,
    );
    assert!(!report.finding("off_axis").unwrap().message.contains("This is at"));
}

#[test]
fn a_stretch_that_allows_transmission_starts_and_ends_where_the_verdict_does() {
    let site = json!({ "id": "site", "effect": "forbidden", "centre": fix(30.0, -40.0), "radius_km": 50 });
    let case = ku().with("conditions.zones", json!([site]));
    // The last track has a fix every 20 m or so.
    for legs in [1, 7, 10_000] {
        let points: Value = (0..=legs).map(|leg| fix(30.0, -41.0 + 2.0 * f64::from(leg) / f64::from(legs))).collect();
        let (voyage, _) = assess_points(&case, points);
        let [before, inside, after] = &voyage.stretches[..] else { panic!("{:?}", voyage.stretches) };
        for point in [before.end, after.start] {
            assert_eq!(case.clone().at(point.lat_deg, point.lon_deg).assess().verdict, Verdict::Compliant);
        }
        assert!((100.0..100.25).contains(&inside.length_km()), "{}", inside.length_km());
    }
}

#[test]
fn the_findings_of_a_voyage_that_comes_in_range_under_an_agreement_say_so() {
    let case = ku().with("agreements", json!([{ "state": "IT" }]));
    let (voyage, track) = assess_points(&case, json!([fix(35.5, 18.0), fix(36.4, 15.0)]));
    let report = voyage.assess_stretches(&voyage.stretches, &case.read().unwrap(), &track, &COAST).unwrap();
    let message = &report.finding("distance").unwrap().message;
    assert_mentions(message, "covered by agreement: Italy");
    assert_mentions(message, "that no agreement covers: Tunisia");
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_short_step_is_as_long_as_its_geodesic(
        lat in -89.99..89.99,
        north in -0.0099..0.0099,
        east in -0.0099..0.0099,
    ) {
        use esv902::base::earth::{distance_km, short_step_km};
        let from = LatLon::new(lat, 10.0).unwrap();
        let to = LatLon::new(lat + north, 10.0 + east).unwrap();
        prop_assert!((short_step_km(from, to).unwrap() - distance_km(from, to)).abs() < 1e-7);
    }
}
