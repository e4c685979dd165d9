//! Text in a legacy code page, such as Windows-1251, GBK or Shift JIS.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1252};

/// The code page that the file declares, if it names a known one, or else the one that the sample looks like.
pub fn detect(sample: &[u8], declared: &str) -> &'static Encoding {
    let declared = declared.trim();
    let by_number = || codepage::to_encoding(declared.trim_start_matches(|c: char| !c.is_ascii_digit()).parse().ok()?);
    let known = Encoding::for_label(declared.as_bytes()).or_else(by_number);
    // Many programs declare UTF-8 whatever they write.
    if let Some(encoding) = known.filter(|encoding| encoding.output_encoding() != encoding_rs::UTF_8) {
        return encoding;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // The sample may end in the middle of a character, so it is not given as the end of the text.
    detector.feed(sample, false);
    detector.guess(None, Utf8Detection::Allow)
}

pub fn decode(bytes: &[u8], code_page: &str) -> String {
    let encoding = Encoding::for_label(code_page.as_bytes()).unwrap_or(WINDOWS_1252);
    encoding.decode_without_bom_handling(bytes).0.into_owned()
}
