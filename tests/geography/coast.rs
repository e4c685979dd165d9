//! The index of the coast, and the reading of its data file.

use crate::support::*;
use esv902::base::earth::{Vector, distance_km};
use esv902::{Coast, LatLon};
use proptest::prelude::*;

/// The distance to each shore, nearest first, found by trying every segment.
fn brute_force_distances_km(ship: LatLon) -> Vec<f64> {
    let from = Vector::from(ship);
    let mut distances_km = Vec::new();
    for shore in COAST.shores() {
        let points = shore.lines.segments().map(|[start, end]| from.nearest_on_chord(start, end));
        let nearest = points.min_by(|a, b| (*a - from).length().total_cmp(&(*b - from).length())).unwrap();
        distances_km.push(distance_km(ship, nearest.into()));
    }
    distances_km.sort_by(f64::total_cmp);
    distances_km
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_index_agrees_with_a_search_of_every_segment(lat_deg in -90.0..90.0, lon_deg in -180.0..180.0) {
        let ship = LatLon { lat_deg, lon_deg };
        let radius_km = 1500.0;
        let brute_force_km = brute_force_distances_km(ship);
        let mut indexed_km: Vec<_> = COAST.shores_within(ship, radius_km).iter().map(|shore| shore.distance_km).collect();
        indexed_km.sort_by(f64::total_cmp);

        prop_assert_eq!(indexed_km.len(), brute_force_km.partition_point(|km| *km <= radius_km));
        for (actual, expected) in indexed_km.iter().zip(&brute_force_km) {
            assert_near(*actual, *expected, 1e-6);
        }
        // Far from the coast, the point that is nearest by chord may be some metres farther by geodesic.
        assert_near(COAST.nearest_shore_point(ship, |_| true).unwrap().distance_km, brute_force_km[0], 1e-4 * brute_force_km[0]);
    }
}

#[test]
fn the_nearest_shoreline_is_listed_however_far() {
    let point_nemo = ku().at(-48.8767, -123.3933).assess();
    assert_eq!(point_nemo.coasts.len(), 1);
    assert_near(point_nemo.coasts[0].distance_km, 2700.0, 25.0);
}

#[test]
fn the_poles_and_180_degrees_are_nothing_special() {
    let nearest = |lat, lon| ku().at(lat, lon).assess().coasts[0].distance_km;
    assert_near(nearest(-15.0, 180.0), nearest(-15.0, -180.0), 1e-6);
    assert_near(nearest(90.0, 0.0), nearest(90.0, 123.0), 1e-6);
}

#[test]
fn damaged_data_is_refused() {
    let mut bytes = fixture("../../data/coast.bin");
    assert!(Coast::from_bytes(&bytes[..bytes.len() / 2]).is_err());
    bytes[500_000] ^= 1;
    assert_mentions(Coast::from_bytes(&bytes).unwrap_err(), "damaged");
}
