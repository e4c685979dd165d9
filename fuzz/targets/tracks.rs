#![no_main]

use esv902::base::parse::time::parse_period;
use esv902::files::tracks::read_area;
use esv902::files::tracks::read_tracks;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for track in read_tracks(bytes).map(|file| file.tracks).unwrap_or_default() {
        assert!(!track.points.is_empty());
        for point in track.points {
            assert!(point.lat_deg.abs() <= 90.0 && point.lon_deg.abs() <= 180.0);
            assert!(point.time.is_none_or(|time| parse_period(&time.to_string()).is_some()));
        }
    }
    if let Ok(polygons) = read_area(bytes) {
        esv902::coast::area::Area::new(&polygons);
    }
});
