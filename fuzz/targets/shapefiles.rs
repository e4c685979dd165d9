#![no_main]

use esv902::base::progress::{Progress, block_on};
use esv902::files::archive::{bundle_as_zip, unpack};
use esv902::files::tracks::{read_lines, read_tracks};

const SOUND: &[u8] = include_bytes!("../../tests/fixtures/layouts/shapefile.zip");

// An archive's checksums would stop every change, so the input stands in for each part of a sound shapefile in turn.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let members = block_on(unpack(SOUND, usize::MAX, &Progress::default())).unwrap();
    for replaced in 0..members.len() {
        let mut files: Vec<_> = members.iter().map(|member| (member.name.clone(), member.bytes.to_vec())).collect();
        files[replaced].1 = bytes.to_vec();
        // The index would hold the shapes to their old places.
        if files[replaced].0.ends_with(".shp") {
            files.retain(|(name, _)| !name.ends_with(".shx"));
        }
        let archive = bundle_as_zip(&files).unwrap();
        let _ = read_tracks(&archive);
        for point in read_lines(&archive).unwrap_or_default().concat() {
            assert!(point.lat_deg.abs() <= 90.0 && point.lon_deg.abs() <= 180.0);
        }
    }
});
