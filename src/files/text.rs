//! Detects the encoding of a file, and decodes its bytes as text.
//!
//! The encoding depends only on the start of the file and on a sample from its first byte that is not ASCII. A stream
//! can therefore be decoded exactly as the whole file would be.

use super::converters::{ConversionError, Converters};
use crate::base::error::Error;
use crate::base::parse::encoding::{CodeUnits, decode_windows_1252, reject_blank, strip_padding};
use std::borrow::Cow;

/// How much of a file, from its first byte that is not ASCII, decides its code page.
pub const SAMPLE_BYTES: usize = 1 << 18;
/// How many bytes before the first that is not ASCII go into the sample. The detector weighs those letters too.
const CONTEXT_BYTES: usize = 2;
/// The letters beyond ASCII that are common in Western European languages.
const WESTERN_LETTERS: &str = "àáâãäåæçèéêëíîïñóôõöøúûüßÀÁÂÄÅÆÇÈÉÊÍÑÓÖØÚÜ";
/// The other characters of Windows-1252 that are common in technical text.
const WESTERN_MARKS: &str = "°º±´‘’“”–—µ²³\u{a0}";

#[derive(Clone, Debug, PartialEq, Eq)]
enum Encoding {
    /// All bytes so far were ASCII.
    Undecided,
    Unicode(CodeUnits),
    /// A legacy code page, by its name.
    CodePage(String),
}

/// Decodes a file in one piece or in several.
pub struct Decoder {
    encoding: Encoding,
    /// The encoding that the file's XML declaration names. It is empty if there is none, or if it is UTF-8.
    declared_encoding: String,
    /// The length of the byte-order mark in bytes. The caller must skip it.
    pub bom_length: usize,
}

impl Decoder {
    /// Makes a decoder from the first bytes of a file. Fails if they are not text.
    pub fn new(start: &[u8]) -> Result<Self, Error> {
        let (units, mark_length) = CodeUnits::detect(start)?;
        let is_unicode = mark_length > 0 || units != CodeUnits::Bytes;
        let encoding = if is_unicode { Encoding::Unicode(units) } else { Encoding::Undecided };
        let declared_encoding = xml_declared_encoding(start).unwrap_or_default();
        Ok(Self { encoding, declared_encoding, bom_length: mark_length })
    }

    /// Whether the encoding must be detected before these bytes can be decoded. The detection needs these bytes and
    /// `SAMPLE_BYTES` more.
    pub fn needs_encoding_detection(&self, bytes: &[u8]) -> bool {
        self.encoding == Encoding::Undecided && !bytes.is_ascii()
    }

    /// Detects the encoding from a sample that starts at the first byte that is not ASCII. Does nothing if there is no
    /// such byte.
    pub fn detect_encoding(&mut self, bytes: &[u8], converters: &dyn Converters) -> Result<(), Error> {
        let Some(first_non_ascii) = bytes.iter().position(|byte| !byte.is_ascii()) else { return Ok(()) };
        let line_start = CodeUnits::Bytes.whole_lines_length(&bytes[..first_non_ascii]);
        let sample_start = line_start.max(first_non_ascii.saturating_sub(CONTEXT_BYTES));
        let sample_end = bytes.len().min(first_non_ascii + SAMPLE_BYTES);
        let sample = &bytes[sample_start..sample_end];
        // `CodeUnits::Bytes` reads both UTF-8 and Windows-1252, so neither needs a converter.
        if is_mostly_utf_8(sample) || (self.declared_encoding.is_empty() && is_western(sample)) {
            self.encoding = Encoding::Unicode(CodeUnits::Bytes);
        } else {
            let code_page = converters.code_page(sample, &self.declared_encoding).map_err(decoding_error)?;
            self.encoding = Encoding::CodePage(code_page);
        }
        Ok(())
    }

    /// The length in bytes of the complete lines at the start of `bytes`.
    pub fn whole_lines_length(&self, bytes: &[u8]) -> usize {
        match self.encoding {
            Encoding::Unicode(units) => units.whole_lines_length(bytes),
            _ => CodeUnits::Bytes.whole_lines_length(bytes),
        }
    }

    /// Decodes a part of the file, which must consist of whole lines.
    pub fn decode<'a>(&self, bytes: &'a [u8], converters: &dyn Converters) -> Result<Cow<'a, str>, Error> {
        let text = match &self.encoding {
            Encoding::Undecided => CodeUnits::Bytes.decode(bytes),
            Encoding::Unicode(units) => units.decode(bytes),
            Encoding::CodePage(name) => converters.text(bytes, name).map_err(decoding_error)?.into(),
        };
        Ok(strip_padding(text))
    }
}

/// Decodes a whole file. Fails if it is blank or is not text.
pub fn decode<'a>(bytes: &'a [u8], converters: &dyn Converters) -> Result<Cow<'a, str>, Error> {
    let mut decoder = Decoder::new(bytes)?;
    let bytes = &bytes[decoder.bom_length..];
    if decoder.needs_encoding_detection(bytes) {
        decoder.detect_encoding(bytes, converters)?;
    }
    reject_blank(decoder.decode(bytes, converters)?)
}

fn decoding_error(error: ConversionError) -> Error {
    error.into_error(0, |_| msg!("file-save-as-utf-8"))
}

/// The encoding that an XML declaration at the start of a file names, unless it is UTF-8.
fn xml_declared_encoding(start: &[u8]) -> Option<String> {
    let declaration = start.strip_prefix(b"<?xml")?.split(|byte| *byte == b'>').next()?;
    let (_, after_key) = std::str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let name = after_key.split(['"', '\'']).nth(1)?;
    (!name.eq_ignore_ascii_case("utf-8")).then(|| name.to_owned())
}

/// Whether at least four in five of the bytes that are not ASCII are valid UTF-8. Text in a double-byte code page is
/// valid UTF-8 in some places by chance, but never in most.
fn is_mostly_utf_8(sample: &[u8]) -> bool {
    let mut valid = 0;
    let mut invalid = 0;
    for chunk in sample.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    valid >= 4 * invalid
}

/// Whether a sample reads well as Windows-1252, with only accented letters inside Latin words, and marks such as the
/// degree sign. A statistical detector could only guess at a file that has so little text beyond ASCII.
fn is_western(sample: &[u8]) -> bool {
    for (index, &byte) in sample.iter().enumerate() {
        if byte.is_ascii() {
            continue;
        }
        let character = decode_windows_1252(byte);
        let is_plausible = WESTERN_MARKS.contains(character)
            || (WESTERN_LETTERS.contains(character) && is_beside_ascii_letter(sample, index));
        if !is_plausible {
            return false;
        }
    }
    true
}

fn is_beside_ascii_letter(bytes: &[u8], index: usize) -> bool {
    let follows_letter = index > 0 && bytes[index - 1].is_ascii_alphabetic();
    follows_letter || bytes.get(index + 1).is_some_and(u8::is_ascii_alphabetic)
}
