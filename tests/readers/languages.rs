//! A file that was read in one language can be shown in another.

use esv902::{Language, read_tracks};

#[test]
fn retranslating_gives_what_reading_again_would() {
    let mut files: Vec<Vec<u8>> = vec![b"<gpx><trk><trkpt lat='99' lon='0'/></trk></gpx>".to_vec()];
    for folder in ["tests/fixtures/tracks", "tests/fixtures/layouts"] {
        for entry in std::fs::read_dir(folder).unwrap() {
            files.push(std::fs::read(entry.unwrap().path()).unwrap());
        }
    }

    for code in ["ru", "zh"] {
        let language = Language::from_code(code).unwrap().bundled();
        for bytes in &files {
            let in_english = read_tracks(bytes);
            let mut retranslated = in_english.clone();
            language.scope(|| match &mut retranslated {
                Ok(file) => file.retranslate(),
                Err(error) => error.retranslate(),
            });
            assert_eq!(retranslated, language.scope(|| read_tracks(bytes)));
            assert_eq!(Language::present(), Language::ENGLISH);
        }
    }
}

#[test]
fn the_language_is_put_back_after_a_panic() {
    let french = Language::from_code("fr").unwrap();
    assert!(std::panic::catch_unwind(|| french.scope(|| panic!("on purpose"))).is_err());
    assert_eq!(Language::present(), Language::ENGLISH);
}
