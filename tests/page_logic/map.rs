//! Tests of the map's projection, its gestures and the zone that it shades.

use crate::support::*;
use esv902::LatLon;
use esv902::Verdict;
use esv902::draw::gesture::Gesture;
use esv902::draw::pixel::{Pixel, Size};
use esv902::draw::projection::{MapView, Projection};
use esv902::draw::zone;
use esv902::rules::Station;
use serde_json::json;

const MAP_SIZE_PX: Size = Size { width: 480.0, height: 340.0 };

fn projection(lat_deg: f64, lon_deg: f64) -> Projection {
    Projection::new(MapView { centre: LatLon { lat_deg, lon_deg }, width_km: 1200.0 }, MAP_SIZE_PX)
}

/// Returns a grid of pixels that covers the map in steps of 10.
fn sample_pixels() -> impl Iterator<Item = [f64; 2]> {
    (0..48).flat_map(|x| (0..34).map(move |y| [10.0 * f64::from(x) + 0.3, 10.0 * f64::from(y) + 0.7]))
}

/// Returns the pixel itself, and eight points on a circle of 1.5 pixels around it.
fn neighbourhood([x, y]: [f64; 2]) -> Vec<[f64; 2]> {
    let mut pixels = vec![[x, y]];
    for step in 0..8 {
        let (sin, cos) = f64::from(45 * step).to_radians().sin_cos();
        pixels.push([x + 1.5 * cos, y + 1.5 * sin]);
    }
    pixels
}

#[test]
fn the_zone_drawn_agrees_with_the_verdict() {
    let agreed = json!([{ "state": "IT", "closest_approach_km": 50 }]);
    for (case, lat, lon) in [
        (ku(), 35.0, 14.5),
        (ku().with("agreements", agreed), 35.0, 14.5),
        (ku().with("carrier.frequency_mhz", 14_100), 37.0, 10.0),
        (ku(), -17.0, 180.0),
        (c_band(), 85.0, 20.0),
        (computed().with("emission.pointing", json!({ "satellite_lon_deg": -1 })), -30.0, 70.0),
    ] {
        let scenario = case.read().unwrap();
        let projection = projection(lat, lon);
        let rings = zone::rings_restricted_for_all(&projection, &COAST, &[Station::new(&scenario).areas]);
        let is_restricted = |pixel: [f64; 2]| {
            let position = projection.unproject(pixel.into()).unwrap();
            case.clone().at(position.lat_deg, position.lon_deg).assess().verdict != Verdict::Compliant
        };
        let mut shaded_count = 0;
        let mut unshaded_count = 0;
        for pixel in sample_pixels() {
            let position = projection.unproject(pixel.into()).unwrap();
            // The land is drawn over the shading, so the shading there does not matter.
            if COAST.land().country_index_at(position).is_some() {
                continue;
            }
            let is_shaded = is_in_rings(&rings, pixel);
            // The edge of the zone is accurate to about a pixel, so a point close by may agree instead.
            assert!(neighbourhood(pixel).into_iter().any(|near| is_restricted(near) == is_shaded), "{position:?}");
            if is_shaded {
                shaded_count += 1;
            } else {
                unshaded_count += 1;
            }
        }
        assert!(unshaded_count > 50, "{unshaded_count}");
        assert!(shaded_count > 50, "{shaded_count}");
    }
}

#[test]
fn the_map_of_a_plan_is_for_its_beams_and_not_for_the_carrier_that_they_replace() {
    let beam =
        |mhz: i32| json!({ "satellite_lon_deg": -61, "frequency_mhz": mhz, "bandwidth_khz": 2048, "power_dbw": 6 });
    let off_miami = projection(26.5, -79.5);
    let is_shaded = |beams: serde_json::Value| {
        let scenario = computed().with("carrier.frequency_mhz", 14_100).with("beams", beams).read().unwrap();
        let lists = zone::restricted_areas_to_draw(&Station::new(&scenario), true);
        let for_any = zone::rings_restricted_for_any(&off_miami, &COAST, &lists);
        let for_all = zone::rings_restricted_for_all(&off_miami, &COAST, &lists);
        [
            is_in_rings(&for_any, off_miami.picture_centre().into()),
            is_in_rings(&for_all, off_miami.picture_centre().into()),
        ]
    };
    assert_eq!(is_shaded(json!([])), [false, false]);
    assert_eq!(is_shaded(json!([beam(14_450)])), [true, true]);
    assert_eq!(is_shaded(json!([beam(14_450), beam(14_350)])), [true, false]);
}

#[test]
fn a_pixel_leads_back_to_itself_at_180_degrees_and_at_the_pole() {
    for projection in [projection(0.0, 180.0), projection(90.0, 0.0), projection(-70.0, -179.0)] {
        let Pixel { x, y } = projection.project(projection.unproject(Pixel::new(400.0, 30.0)).unwrap().into());
        assert_near(x, 400.0, 1e-6);
        assert_near(y, 30.0, 1e-6);
    }
}

#[test]
fn a_fitted_view_holds_a_route_across_180_degrees() {
    let route = [(35.0, 140.0), (50.0, -170.0), (37.0, -123.0)].map(|(lat_deg, lon_deg)| LatLon { lat_deg, lon_deg });
    let view = MapView::fit_to(&route, 200.0, MAP_SIZE_PX).unwrap();
    assert!(
        view.width_km < 10_000.0
            && route.iter().all(|point| Projection::new(view, MAP_SIZE_PX).is_visible(*point, 5.0))
    );
}

#[test]
fn one_pointer_clicks_or_pans_and_two_pinch() {
    let mut gesture = Gesture::default();
    gesture.press(1, Pixel::new(-10.0, 0.0));
    gesture.drag(1, Pixel::new(-12.0, 0.0));
    assert!(gesture.is_click());
    gesture.drag(1, Pixel::new(-20.0, 0.0));
    assert!(!gesture.is_click() && gesture.shift == Pixel::new(-10.0, 0.0));
    gesture.press(2, Pixel::new(20.0, 0.0));
    gesture.drag(2, Pixel::new(60.0, 0.0));
    assert_eq!((gesture.scale, gesture.shift), (2.0, Pixel::new(0.0, 0.0)));
    assert_eq!([gesture.release(1), gesture.release(2)], [false, true]);
}

#[test]
fn the_zone_is_drawn_again_only_when_its_areas_change() {
    let areas = |mhz: i32| Station::new(&ku().with("carrier.frequency_mhz", mhz).read().unwrap()).areas;
    assert!(areas(14_450) == areas(14_460) && areas(14_450) != areas(14_100));
}
