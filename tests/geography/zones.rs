//! Zones as polygons: what they cover, and what their files say.

use crate::nearest_allowed::{passes_distance, ring, stations};
use crate::support::*;
use esv902::{LatLon, Timestamp, Zone, ZoneOptions, zone};
use geo::{Intersects, LineString, MultiPolygon, Polygon, Validation};
use serde_json::{Value, json};

/// A bounding box: west, south, east and north, in degrees.
const SICILY: [f64; 4] = [10.0, 33.0, 20.0, 40.0];

/// The zone within a bounding box, with the default options as `change` leaves them.
fn make_zone(case: &Case, bbox: [f64; 4], change: impl FnOnce(&mut ZoneOptions)) -> Zone {
    let mut options = ZoneOptions::default();
    options.bbox = Some(bbox);
    change(&mut options);
    zone(&case.read().unwrap(), &options, &COAST).unwrap()
}

/// The parts of a zone as polygons. Panics if they are not valid.
fn valid_polygons(zone: &Zone) -> MultiPolygon {
    let polygon = |rings: &[Vec<[f64; 2]>]| {
        Polygon::new(rings[0].clone().into(), rings[1..].iter().cloned().map(LineString::from).collect())
    };
    let shape: MultiPolygon = zone.parts.iter().map(|part| polygon(&part.rings)).collect();
    assert_eq!(shape.check_validation(), Ok(()));
    shape
}

/// Positions spread evenly over a bounding box by the R2 low-discrepancy sequence, and so the same at each run.
fn sample_points([west, south, east, north]: [f64; 4]) -> impl Iterator<Item = LatLon> {
    (1..=600).map(f64::from).map(move |step| {
        let lon_deg = west + (east - west).rem_euclid(360.0) * (step * 0.569_840_3).fract();
        LatLon {
            lat_deg: south + (north - south) * (step * 0.754_877_7).fract(),
            lon_deg: (lon_deg + 180.0).rem_euclid(360.0) - 180.0,
        }
    })
}

fn contains(polygons: &MultiPolygon, position: LatLon) -> bool {
    polygons.intersects(&geo::Point::from(position))
}

#[test]
fn nothing_that_needs_agreement_is_left_out_and_nothing_far_from_it_is_taken_in() {
    let [ku, c_band, low_ku, agreed] = stations();
    for (case, bbox) in [
        (&ku, [176.0, -22.0, -176.0, -14.0]),
        (&c_band, [-20.0, 30.0, -5.0, 42.0]),
        (&low_ku, SICILY),
        (&agreed, SICILY),
    ] {
        let restricted = valid_polygons(&make_zone(case, bbox, |_| {}));
        let allowed = valid_polygons(&make_zone(case, bbox, |options| options.complement = true));
        for position in sample_points(bbox) {
            if !passes_distance(case, position) {
                assert!(contains(&restricted, position) && !contains(&allowed, position), "{position:?}");
            } else if contains(&restricted, position) || !contains(&allowed, position) {
                assert!(ring(position, 3.0).any(|nearby| !passes_distance(case, nearby)), "{position:?}");
            }
        }
    }
}

#[test]
fn a_cap_on_vertices_costs_sea_and_leaves_nothing_out() {
    let fine = make_zone(&ku(), SICILY, |_| {});
    let capped = make_zone(&ku(), SICILY, |options| options.max_vertices = Some(40));
    assert!(fine.vertices > 40 && capped.vertices <= 40 && fine.sea_lost_km2 == 0.0 && capped.sea_lost_km2 > 1000.0);
    let restricted = valid_polygons(&capped);
    assert!(sample_points(SICILY).all(|position| passes_distance(&ku(), position) || contains(&restricted, position)));
}

#[test]
fn a_corridor_holds_only_what_is_near_the_route() {
    let route = esv902::read_tracks(b"36.4 N 12 E\n36.4 N 18 E").unwrap().tracks.remove(0);
    let restricted = valid_polygons(&make_zone(&ku(), SICILY, |options| options.corridor = Some((route, 50.0))));
    assert_eq!(
        [36.4, 36.85, 37.3].map(|lat_deg| contains(&restricted, LatLon { lat_deg, lon_deg: 14.6 })),
        [true, true, false]
    );
}

#[test]
fn the_files_say_what_they_are() {
    let zone = make_zone(&ku(), SICILY, |_| {});
    let file = geojson(&zone);
    let properties = file["features"][0]["properties"].to_string();
    for part in ["do-not-transmit", "\"IT\"", "\"TN\"", "[[14449,14451]]", "2024", "1970-01-01"] {
        assert_mentions(&properties, part);
    }
    assert!(!properties.contains("MT"));
    assert_eq!(esv902::files::tracks::read_area(zone.to_kml(Timestamp(0)).as_bytes()).unwrap().len(), zone.parts.len());
}

fn geojson(zone: &Zone) -> Value {
    serde_json::from_str(&zone.to_geojson(Timestamp(0))).unwrap()
}

const OFF_PORTUGAL: [f64; 4] = [-12.0, 37.0, -9.0, 41.0];

#[test]
fn a_file_says_where_it_ends_and_how_long_it_holds() {
    let agreements = json!([
        { "state": "PT", "valid_from": "2026-05-01", "valid_until": "2026-06-30" },
        { "state": "JP", "valid_until": "2026-06-02" },
    ]);
    let case = ku().with("agreements", agreements).with("date", "2026-06-01");
    for complement in [false, true] {
        let zone = make_zone(&case, OFF_PORTUGAL, |options| options.complement = complement);
        let file = geojson(&zone);
        assert_eq!(file["bbox"], json!([-12, 37, -9, 41]));
        for properties in [&file, &file["features"][0]["properties"]] {
            assert_eq!(properties["valid_from"], "2026-05-01T00:00:00Z");
            assert_eq!(properties["valid_until"], "2026-06-30T23:59:59Z");
        }
        for part in ["not be used after 2026-06-30 23:59", "37° 00.00′ N, 12° 00.00′ W"] {
            assert_mentions(zone.to_kml(Timestamp(0)), part);
        }
        let last = zone.valid_until.unwrap();
        let says_expired = |today| zone.description(today).contains("already passed");
        assert!(!says_expired(last) && says_expired(Timestamp(last.0 + 1)));
    }
    assert_eq!(make_zone(&case.with("date", "2026-07-01"), OFF_PORTUGAL, |_| {}).valid_until, None);
}

#[test]
fn the_sea_beyond_the_extent_can_be_made_part_of_the_zone() {
    let position = |lat_deg, lon_deg| LatLon { lat_deg, lon_deg };
    let outside = [
        position(30.0, -40.0),
        position(-50.0, -10.0),
        position(60.0, -10.0),
        position(39.0, 170.0),
        position(39.0, -13.0),
    ];
    for (bbox, allowed) in [(OFF_PORTUGAL, position(39.0, -11.8)), ([178.0, 30.0, -178.0, 34.0], position(32.0, 179.0))]
    {
        let zone = make_zone(&ku(), bbox, |options| options.restrict_outside = true);
        let is_in_zone =
            |point: LatLon| zone.parts.iter().any(|part| is_in_rings(&part.rings, [point.lon_deg, point.lat_deg]));
        assert!(outside.into_iter().all(is_in_zone) && !is_in_zone(allowed));
    }

    let mut options = ZoneOptions::default();
    options.corridor = Some((esv902::read_tracks(b"32 N 178 E\n32 N 178 W").unwrap().tracks.remove(0), 50.0));
    options.restrict_outside = true;
    let zone = zone(&ku().read().unwrap(), &options, &COAST).unwrap();
    let restricted = valid_polygons(&zone);
    assert_eq!(
        [32.0, 32.4, 32.5, -50.0].map(|lat_deg| contains(&restricted, position(lat_deg, 179.0))),
        [false, false, true, true]
    );
    for (actual, expected) in zone.bbox.into_iter().zip([177.4, 31.5, -177.4, 32.5]) {
        assert_near(actual, expected, 0.1);
    }
}

#[test]
fn a_file_says_which_findings_pass_nowhere() {
    let case = ku().with("antenna.tracking_error_deg", 0.5).without("emission.horizon_eirp_dbw");
    let file = geojson(&make_zone(&case, OFF_PORTUGAL, |options| options.complement = true));
    let unmet = json!([{ "id": "tracking", "outcome": "fail" }, { "id": "horizon_eirp", "outcome": "not_assessed" }]);
    assert_eq!(file["features"][0]["properties"]["unmet_findings"], unmet);
    assert_mentions(&file["name"], "Do not transmit yet");
    assert_mentions(&file["description"], "Tracking accuracy (Fail)");
}

#[test]
fn there_is_no_zone_unless_the_band_passes_for_every_carrier() {
    let refused_at = |case: Case, beam: Option<usize>| {
        let mut options = ZoneOptions::default();
        options.beam = beam;
        zone(&case.read().unwrap(), &options, &COAST).unwrap_err().problems[0].field.clone()
    };
    let carrier = |mhz: u32| json!([{ "frequency_mhz": mhz, "bandwidth_khz": 2048, "power_dbw": 3 }]);
    assert_eq!(refused_at(computed().with("other_carriers", carrier(6175)), None), "other_carriers[0].frequency_mhz");
    assert_eq!(refused_at(ku().with("carrier.frequency_mhz", 14_500), None), "carrier.frequency_mhz");
    assert_eq!(refused_at(computed().with("beams", carrier(29_600)), None), "beams[0]");
    assert_eq!(refused_at(computed().with("beams", carrier(14_100)), Some(1)), "options.beam");
}

#[test]
fn a_typed_distance_that_is_shorter_than_ours_moves_the_zone_and_the_nearest_position() {
    let ship = LatLon { lat_deg: 41.0, lon_deg: -10.4 };
    let typed = json!([{ "state": "PT", "distance_km": 110 }]);
    let case = ku().at(ship.lat_deg, ship.lon_deg).with("position.official_distances", typed);
    assert!(
        passes_distance(&ku(), ship)
            && contains(&valid_polygons(&make_zone(&case, [-12.0, 40.0, -9.0, 42.0], |_| {})), ship)
    );
    assert_near(esv902::nearest_allowed(&case.read().unwrap(), &COAST).unwrap().distance_km, 15.0, 0.5);
}

#[test]
fn a_corridor_without_width_is_refused() {
    let points = json!({ "points": [{ "lat_deg": 36.4, "lon_deg": 14.0 }, { "lat_deg": 36.4, "lon_deg": 15.0 }] });
    let track = esv902::Track::from_json(&points.to_string()).unwrap();
    for width_km in [0.0, -100.0, f64::NAN] {
        let mut options = ZoneOptions::default();
        options.corridor = Some((track.clone(), width_km));
        let error = zone(&ku().read().unwrap(), &options, &COAST).map(|zone| zone.parts.len()).unwrap_err();
        assert_eq!(error.problems[0].field, "options.corridor_km");
    }
}
