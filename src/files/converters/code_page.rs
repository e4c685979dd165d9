//! Detects and decodes text in a legacy code page, such as Windows-1251, GBK or Shift JIS.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1252};

/// The code page that the file declares, if it names a known one, or else the one that the sample looks like.
pub fn detect(sample: &[u8], declared: &str) -> &'static Encoding {
    // Many programs declare UTF-8 whatever they write, so that declaration is ignored.
    if let Some(encoding) =
        find_encoding(declared.trim()).filter(|encoding| encoding.output_encoding() != encoding_rs::UTF_8)
    {
        return encoding;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // The sample may end in the middle of a character, so it is not given as the end of the text.
    detector.feed(sample, false);
    detector.guess(None, Utf8Detection::Allow)
}

/// Finds an encoding by its label, such as "GBK", or by its Windows number, as in "ANSI 1251".
fn find_encoding(name: &str) -> Option<&'static Encoding> {
    if let Some(encoding) = Encoding::for_label(name.as_bytes()) {
        return Some(encoding);
    }
    let number = name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse().ok()?;
    codepage::to_encoding(number)
}

/// Decodes text in the named code page. An unknown name is taken as Windows-1252.
pub fn decode(bytes: &[u8], code_page: &str) -> String {
    let encoding = Encoding::for_label(code_page.as_bytes()).unwrap_or(WINDOWS_1252);
    encoding.decode_without_bom_handling(bytes).0.into_owned()
}
