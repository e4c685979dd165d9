#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for cut in esv902::read_pattern(bytes).map(|file| file.cuts).unwrap_or_default() {
        assert!(cut.points.len() > 1 && cut.points.is_sorted_by(|a, b| a[0] <= b[0]));
        assert!(cut.points.iter().all(|[deg, db]| deg.abs() <= 180.0 && db.is_finite()));
    }
});
