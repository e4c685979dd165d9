#![no_main]

use esv902::base::parse::coordinate::Axis;
use esv902::base::parse::coordinate::parse_typed_coordinate;
use esv902::base::parse::coordinate::parse_typed_position;

libfuzzer_sys::fuzz_target!(|typed: &str| {
    for (axis, most_deg) in [(Axis::Latitude, 90.0), (Axis::Longitude, 180.0), (Axis::OrbitLongitude, 180.0)] {
        assert!(parse_typed_coordinate(typed, axis).map_or(true, |deg| deg.abs() <= most_deg));
    }
    assert!(parse_typed_position(typed).is_none_or(|at| at.lat_deg.abs() <= 90.0 && at.lon_deg.abs() <= 180.0));
});
