//! Assessments in languages other than English.

use crate::support::*;
use esv902::Language;

#[test]
fn a_language_changes_the_words_and_nothing_else() {
    let case = computed().with("antenna.diameter_m", 0.65).at(36.4, 14.6);
    let english = case.assess();
    for (code, italy, diameter) in [
        ("fr", "Italie", "0,65"),
        ("es", "Italia", "0,65"),
        ("ru", "Италия", "0,65"),
        ("zh", "意大利", "0.65"),
        ("ar", "إيطاليا", "0.65"),
    ] {
        Language::from_code(code).unwrap().bundled().apply();
        let translated = case.assess();
        assert_mentions(&translated.finding("distance").unwrap().message, italy);
        assert_mentions(&translated.finding("diameter").unwrap().message, diameter);
        assert_eq!((translated.verdict, translated.findings.len()), (english.verdict, english.findings.len()));
        for (translated, english) in translated.findings.iter().zip(&english.findings) {
            assert_eq!(
                (translated.id, translated.outcome, translated.margin),
                (english.id, english.outcome, english.margin)
            );
            assert_ne!(translated.message, english.message);
        }
        assert_eq!(case.clone().with("antenna.diameter_m", -1).refused_at(), "antenna.diameter_m");
    }
}
