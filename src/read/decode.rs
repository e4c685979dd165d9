//! Bytes to text: UTF-8, UTF-16 either way round, or Windows-1252.
//!
//! `encoding_rs` would bring its East Asian tables into the wasm for these three.

use crate::problem::Error;
use crate::text::files as text;
use std::borrow::Cow;

const SNIFFED_BYTES: usize = 1024;
/// Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9f.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    let head = &bytes[..bytes.len().min(SNIFFED_BYTES)];
    // Without a mark, UTF-16 shows as a zero in every other byte.
    let zeros_from =
        |start: usize| 4 * head.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count() > head.len();
    let decoded = match bytes {
        [0xff, 0xfe, rest @ ..] => utf_16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf_16(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest),
        _ if zeros_from(1) => utf_16(bytes, u16::from_le_bytes),
        _ if zeros_from(0) => utf_16(bytes, u16::from_be_bytes),
        _ => std::str::from_utf8(bytes)
            .map_or_else(|_| bytes.iter().map(|byte| windows_1252(*byte)).collect(), Cow::Borrowed),
    };
    // A serial log may hold a little line noise.
    let controls = decoded.chars().take(SNIFFED_BYTES).filter(|c| c.is_control() && !c.is_whitespace()).count();
    if controls > 2 + head.len() / 20 {
        return Err(Error::file(text::NOT_TEXT));
    }
    if decoded.trim().is_empty() { Err(Error::file(text::EMPTY)) } else { Ok(decoded) }
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let units = bytes.as_chunks().0.iter().map(|pair| unit(*pair));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into()));
    special.unwrap_or(byte.into())
}
