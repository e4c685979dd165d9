//! Bytes to text: UTF-8, UTF-16 either way round, or Windows-1252.
//!
//! Other code pages need tables that are too large for the page's first load. `files::text` adds them.

use crate::base::error::Error;
use std::borrow::Cow;

const SNIFFED_BYTES: usize = 1024;
/// Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9f.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
/// DOS ends a file with this.
const END_OF_FILE: char = '\u{1a}';

/// The size and order of a text's code units.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeUnits {
    /// UTF-8, or a code page.
    Bytes,
    Utf16LittleEndian,
    Utf16BigEndian,
}

impl CodeUnits {
    /// From the start of a file. Returns the length of its byte-order mark too, and fails if it is no text.
    pub fn sniff(bytes: &[u8]) -> Result<(Self, usize), Error> {
        if bytes.starts_with(b"%PDF-") {
            return Err(Error::file(msg!("file-pdf")));
        }
        let head = &bytes[..bytes.len().min(SNIFFED_BYTES)];
        // Without a mark, UTF-16 shows as a zero in every other byte.
        let zeros = [0, 1].map(|start| head.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count());
        let zeros_from = |start: usize| 4 * zeros[start] > head.len() && zeros[start] > 4 * zeros[1 - start];
        let (units, mark_length) = match head {
            [0xff, 0xfe, ..] => (Self::Utf16LittleEndian, 2),
            [0xfe, 0xff, ..] => (Self::Utf16BigEndian, 2),
            [0xef, 0xbb, 0xbf, ..] => (Self::Bytes, 3),
            _ if zeros_from(1) => (Self::Utf16LittleEndian, 0),
            _ if zeros_from(0) => (Self::Utf16BigEndian, 0),
            _ => (Self::Bytes, 0),
        };
        // A serial log may hold a little line noise.
        let text = without_padding(units.decode(&head[mark_length..]));
        if text.chars().filter(|c| c.is_ascii_control() && !c.is_whitespace()).count() > 2 + head.len() / 20 {
            return Err(Error::file(msg!("file-not-text")));
        }
        Ok((units, mark_length))
    }

    /// Bytes that are not UTF-8 are taken as Windows-1252, so that a stray one does not garble the text around it.
    pub fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        match self {
            Self::Bytes => eight_bit(bytes),
            Self::Utf16LittleEndian => utf_16(bytes, u16::from_le_bytes),
            Self::Utf16BigEndian => utf_16(bytes, u16::from_be_bytes),
        }
    }

    /// The length of the whole lines at the start of some bytes.
    pub fn whole_lines(self, bytes: &[u8]) -> usize {
        let unit = match self {
            Self::Bytes => return memchr::memrchr2(b'\n', b'\r', bytes).map_or(0, |at| at + 1),
            Self::Utf16LittleEndian => u16::from_le_bytes,
            Self::Utf16BigEndian => u16::from_be_bytes,
        };
        let is_ending = |pair: &[u8; 2]| [b'\n', b'\r'].map(u16::from).contains(&unit(*pair));
        bytes.as_chunks().0.iter().rposition(is_ending).map_or(0, |at| 2 * (at + 1))
    }
}

pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    let (units, mark_length) = CodeUnits::sniff(bytes)?;
    not_blank(without_padding(units.decode(&bytes[mark_length..])))
}

pub fn not_blank(text: Cow<'_, str>) -> Result<Cow<'_, str>, Error> {
    if text.trim().is_empty() { Err(Error::file(msg!("file-empty"))) } else { Ok(text) }
}

/// Loggers pad their fields with zeros.
pub fn without_padding(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.as_bytes().contains(&0) || text.ends_with(END_OF_FILE) {
        text.replace('\0', "").trim_end_matches(END_OF_FILE).to_owned().into()
    } else {
        text
    }
}

fn eight_bit(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return text.into();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text.extend(chunk.invalid().iter().map(|byte| windows_1252(*byte)));
    }
    text.into()
}

/// Whether a character only steers the direction of the text, and shows nothing.
pub fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// With full-width and Arabic digits, letters and marks in their usual form, and without invisible marks.
pub fn narrowed(text: &str) -> Cow<'_, str> {
    let moved = |c: char, from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32);
    let narrow = |c: char| match c {
        '！'..='～' => moved(c, '！', '!'),
        '٠'..='٩' => moved(c, '٠', '0'),
        '۰'..='۹' => moved(c, '۰', '0'),
        '٫' => Some('.'),
        '\u{3000}' => Some(' '),
        // Files that were joined keep their byte-order marks.
        _ if is_direction_mark(c) || c == '\u{feff}' => None,
        _ => Some(c),
    };
    if text.is_ascii() || text.chars().all(|c| narrow(c) == Some(c)) {
        text.into()
    } else {
        text.chars().filter_map(narrow).collect()
    }
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let units = bytes.as_chunks().0.iter().map(|pair| unit(*pair));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

pub fn windows_1252(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into()));
    special.unwrap_or(byte.into())
}
