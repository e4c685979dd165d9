//! Decodes bytes to text: UTF-8, UTF-16 in either byte order, or Windows-1252.
//!
//! Other code pages need tables that are too large for the page's first load. `files::text` adds them.

use crate::base::error::Error;
use std::borrow::Cow;

/// How much of the start of a file is used to detect its code units.
const SNIFFED_BYTES: usize = 1024;
/// The characters of the bytes 0x80 to 0x9f, which are where Windows-1252 differs from Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
/// The character with which DOS ends a file.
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
    /// Detects the code units from the start of a file, and returns them with the length of the byte-order mark.
    ///
    /// Fails if the file is not text.
    pub fn detect(bytes: &[u8]) -> Result<(Self, usize), Error> {
        if bytes.starts_with(b"%PDF-") {
            return Err(Error::in_file(msg!("file-pdf")));
        }
        let head = &bytes[..bytes.len().min(SNIFFED_BYTES)];
        // Without a byte-order mark, UTF-16 shows as a zero in every other byte.
        let zeros_at_even_offsets = head.iter().step_by(2).filter(|byte| **byte == 0).count();
        let zeros_at_odd_offsets = head.iter().skip(1).step_by(2).filter(|byte| **byte == 0).count();
        let dominates = |zeros: usize, other_zeros: usize| 4 * zeros > head.len() && zeros > 4 * other_zeros;
        let (units, mark_length) = match head {
            [0xff, 0xfe, ..] => (Self::Utf16LittleEndian, 2),
            [0xfe, 0xff, ..] => (Self::Utf16BigEndian, 2),
            [0xef, 0xbb, 0xbf, ..] => (Self::Bytes, 3),
            _ if dominates(zeros_at_odd_offsets, zeros_at_even_offsets) => (Self::Utf16LittleEndian, 0),
            _ if dominates(zeros_at_even_offsets, zeros_at_odd_offsets) => (Self::Utf16BigEndian, 0),
            _ => (Self::Bytes, 0),
        };
        let text = strip_padding(units.decode(&head[mark_length..]));
        let control_count = text.chars().filter(|c| c.is_ascii_control() && !c.is_whitespace()).count();
        // A few control characters are allowed, because a serial log may hold a little line noise.
        if control_count > 2 + head.len() / 20 {
            return Err(Error::in_file(msg!("file-not-text")));
        }
        Ok((units, mark_length))
    }

    /// Decodes bytes to text. Single bytes that are not valid UTF-8 are taken as Windows-1252, so that a stray byte
    /// does not garble the text around it.
    pub fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        match self {
            Self::Bytes => decode_utf_8_or_windows_1252(bytes),
            Self::Utf16LittleEndian => decode_utf_16(bytes, u16::from_le_bytes),
            Self::Utf16BigEndian => decode_utf_16(bytes, u16::from_be_bytes),
        }
    }

    /// The number of bytes up to and including the last line ending, or 0 if there is no line ending.
    pub fn whole_lines_length(self, bytes: &[u8]) -> usize {
        let to_code_unit = match self {
            Self::Bytes => return memchr::memrchr2(b'\n', b'\r', bytes).map_or(0, |index| index + 1),
            Self::Utf16LittleEndian => u16::from_le_bytes,
            Self::Utf16BigEndian => u16::from_be_bytes,
        };
        let is_line_ending = |pair: &[u8; 2]| matches!(u8::try_from(to_code_unit(*pair)), Ok(b'\n' | b'\r'));
        bytes.as_chunks().0.iter().rposition(is_line_ending).map_or(0, |index| 2 * (index + 1))
    }
}

/// Decodes a whole file. Fails if the file is not text, or is blank.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    let (units, mark_length) = CodeUnits::detect(bytes)?;
    reject_blank(strip_padding(units.decode(&bytes[mark_length..])))
}

/// Returns the text, or fails if it holds nothing but white space.
pub fn reject_blank(text: Cow<'_, str>) -> Result<Cow<'_, str>, Error> {
    if text.trim().is_empty() { Err(Error::in_file(msg!("file-empty"))) } else { Ok(text) }
}

/// Removes the zero bytes with which loggers pad their fields, and DOS's end-of-file character.
pub fn strip_padding(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.as_bytes().contains(&0) || text.ends_with(END_OF_FILE) {
        text.replace('\0', "").trim_end_matches(END_OF_FILE).to_owned().into()
    } else {
        text
    }
}

fn decode_utf_8_or_windows_1252(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return text.into();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text.extend(chunk.invalid().iter().map(|byte| decode_windows_1252(*byte)));
    }
    text.into()
}

/// Whether a character only steers the direction of the text, and shows nothing.
pub fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Converts full-width and Arabic digits, full-width letters and punctuation to ASCII, and removes invisible marks.
pub fn normalize_characters(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || text.chars().all(|c| normalize_char(c) == Some(c)) {
        text.into()
    } else {
        text.chars().filter_map(normalize_char).collect()
    }
}

/// The usual form of a character, or `None` if the character is invisible and should be dropped.
fn normalize_char(c: char) -> Option<char> {
    let shift =
        |range_start: char, ascii_start: char| char::from_u32(c as u32 - range_start as u32 + ascii_start as u32);
    match c {
        '！'..='～' => shift('！', '!'),
        '٠'..='٩' => shift('٠', '0'),
        '۰'..='۹' => shift('۰', '0'),
        '٫' => Some('.'),
        '\u{3000}' => Some(' '),
        // Files that were joined keep their byte-order marks.
        '\u{feff}' => None,
        _ if is_direction_mark(c) => None,
        _ => Some(c),
    }
}

fn decode_utf_16(bytes: &[u8], to_code_unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let units = bytes.as_chunks().0.iter().map(|pair| to_code_unit(*pair));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// The character that a byte stands for in Windows-1252.
pub fn decode_windows_1252(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into()));
    special.unwrap_or(byte.into())
}
