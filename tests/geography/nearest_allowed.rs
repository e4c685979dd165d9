//! The search for the nearest allowed position.

use crate::support::*;
use esv902::rules::Station;
use esv902::rules::areas::AreaIndex;
use esv902::{LatLon, Outcome, Verdict, nearest_allowed};
use geo::{Destination, Geodesic};
use proptest::prelude::*;
use serde_json::json;

/// Whether the station passes the distance requirement at a position.
pub fn passes_distance(case: &Case, position: LatLon) -> bool {
    case.clone().at(position.lat_deg, position.lon_deg).finding("distance").outcome == Outcome::Pass
}

/// Positions at one distance from the centre, at every 4° of bearing.
pub fn ring(centre: LatLon, km: f64) -> impl Iterator<Item = LatLon> {
    (0..90).map(move |step| Geodesic.destination(centre.into(), f64::from(4 * step), 1000.0 * km).into())
}

/// Four stations: Ku band, C band, low in the Ku band, and one with agreements, of which one is limited to an area.
pub fn stations() -> [Case; 4] {
    let area = json!([[[[12, 35], [16, 35], [16, 37.5], [12, 37.5]]]]);
    [
        ku(),
        c_band(),
        ku().with("carrier.frequency_mhz", 14_100),
        ku().with("agreements", json!([{ "state": "IT", "area": area }, { "state": "TN" }])),
    ]
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_clearance_agrees_with_the_finding(station in 0..4_usize, lat in 30.0..46.0, lon in 5.0..25.0) {
        let case = &stations()[station];
        let position = LatLon::new(lat, lon).unwrap();
        let scenario = case.read().unwrap();
        let km = AreaIndex::new([&Station::new(&scenario).areas], &COAST).clearance_km(position, 20.0);
        prop_assert!(km.abs() < 0.05 || (km > 0.0) == passes_distance(case, position), "{km}");
    }
}

#[test]
fn the_position_offered_is_allowed_and_none_is_nearer() {
    let [ku, c_band, _, agreed] = stations();
    for (case, lat, lon) in
        [(&ku, 54.6, 10.6), (&ku, 1.2, 103.9), (&c_band, -17.0, 179.9), (&agreed, 38.5, 14.0), (&ku, 47.0, 8.0)]
    {
        let nearest = nearest_allowed(&case.clone().at(lat, lon).read().unwrap(), &COAST).unwrap();
        assert!(passes_distance(case, nearest.position()));
        for km in [nearest.distance_km - 1.0, 0.7 * nearest.distance_km] {
            assert!(
                !ring(LatLon::new(lat, lon).unwrap(), km).any(|position| passes_distance(case, position)),
                "{lat} {lon}"
            );
        }
    }
}

#[test]
fn it_says_whether_the_way_crosses_land_and_what_it_lacks() {
    let nearest_from = |lat, lon| nearest_allowed(&ku().at(lat, lon).read().unwrap(), &COAST).unwrap();
    assert!(nearest_from(54.6, 10.6).crosses_land && !nearest_from(41.0, -9.5).crosses_land);
    assert_near(nearest_from(41.0, -9.5).bearing_deg, 265.0, 20.0);
    assert_eq!(nearest_from(30.0, -40.0).distance_km, 0.0);
    assert_eq!(nearest_allowed(&ku().read().unwrap(), &COAST).unwrap_err().problems[0].field, "position.lat_deg");
}

#[test]
fn it_leads_out_from_under_a_satellite_that_has_set() {
    let case = computed().with("emission.pointing", json!({ "satellite_lon_deg": 0 }));
    let nearest = nearest_allowed(&case.clone().at(0.0, 179.0).read().unwrap(), &COAST).unwrap();
    assert!(nearest.distance_km > 10_000.0 && nearest.verdict == Verdict::Compliant);
    assert_eq!(case.at(nearest.lat_deg, nearest.lon_deg).assess().verdict, Verdict::Compliant);
}

#[test]
fn it_gives_the_verdict_that_no_move_can_mend() {
    let case = ku().with("antenna.tracking_error_deg", 0.5).at(41.0, -9.5);
    assert_eq!(nearest_allowed(&case.read().unwrap(), &COAST).unwrap().verdict, Verdict::NonCompliant);
    let too_strong =
        computed().with("emission.pointing", json!({ "satellite_lon_deg": 0 })).with("emission.power_dbw", 40);
    assert!(nearest_allowed(&too_strong.at(41.0, -9.5).read().unwrap(), &COAST).is_err());
}

#[test]
fn a_doubtful_fix_does_not_show_that_the_ship_is_there_already() {
    let case = ku().at(41.0, -10.4).with("position.fix", json!({ "accuracy_m": 30_000, "age_s": 0 }));
    let nearest = nearest_allowed(&case.read().unwrap(), &COAST).unwrap();
    assert_eq!((nearest.distance_km, nearest.verdict), (0.0, Verdict::Incomplete));
}
