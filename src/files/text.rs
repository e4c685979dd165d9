//! A file's bytes as text, in any encoding.
//!
//! The encoding depends only on the start of the file and on a sample from its first byte that is not ASCII. A stream
//! can therefore be decoded exactly as the whole file would be.

use super::converters::{ConversionError, Converters};
use crate::base::error::Error;
use crate::base::parse::encoding::{CodeUnits, not_blank, windows_1252, without_padding};
use std::borrow::Cow;

/// How much of a file, from its first byte that is not ASCII, decides its code page.
pub const SAMPLE_BYTES: usize = 1 << 18;
/// The detector also weighs the ASCII letters before that byte.
const CONTEXT_BYTES: usize = 2;
const WESTERN_LETTERS: &str = "àáâãäåæçèéêëíîïñóôõöøúûüßÀÁÂÄÅÆÇÈÉÊÍÑÓÖØÚÜ";
const WESTERN_MARKS: &str = "°º±´‘’“”–—µ²³\u{a0}";

#[derive(Clone, Debug, PartialEq, Eq)]
enum Encoding {
    /// All bytes so far were ASCII.
    Undecided,
    Unicode(CodeUnits),
    CodePage(String),
}

/// Decodes a file in one piece or in several.
pub struct Decoder {
    encoding: Encoding,
    /// What an XML declaration says.
    declared: String,
    /// The length of the byte-order mark, which the caller leaves out.
    pub mark_length: usize,
}

impl Decoder {
    /// From the first bytes of a file. Fails if they are no text.
    pub fn new(start: &[u8]) -> Result<Self, Error> {
        let (units, mark_length) = CodeUnits::sniff(start)?;
        let is_known = mark_length > 0 || units != CodeUnits::Bytes;
        let encoding = if is_known { Encoding::Unicode(units) } else { Encoding::Undecided };
        Ok(Self { encoding, declared: declared_in_xml(start).unwrap_or_default(), mark_length })
    }

    /// Whether `decide` has to see these bytes, and `SAMPLE_BYTES` more, before they can be decoded.
    pub fn must_decide(&self, bytes: &[u8]) -> bool {
        self.encoding == Encoding::Undecided && !bytes.is_ascii()
    }

    pub fn decide(&mut self, bytes: &[u8], converters: &dyn Converters) -> Result<(), Error> {
        let Some(first) = bytes.iter().position(|byte| !byte.is_ascii()) else { return Ok(()) };
        let line_start = CodeUnits::Bytes.whole_lines(&bytes[..first]);
        let sample = &bytes[line_start.max(first.saturating_sub(CONTEXT_BYTES))..bytes.len().min(first + SAMPLE_BYTES)];
        self.encoding = if is_mostly_utf_8(sample) || (self.declared.is_empty() && is_western(sample)) {
            Encoding::Unicode(CodeUnits::Bytes)
        } else {
            Encoding::CodePage(converters.code_page(sample, &self.declared).map_err(undecodable)?)
        };
        Ok(())
    }

    /// The length of the whole lines at the start of some bytes.
    pub fn whole_lines(&self, bytes: &[u8]) -> usize {
        match self.encoding {
            Encoding::Unicode(units) => units.whole_lines(bytes),
            _ => CodeUnits::Bytes.whole_lines(bytes),
        }
    }

    /// The bytes are whole lines.
    pub fn decode<'a>(&self, bytes: &'a [u8], converters: &dyn Converters) -> Result<Cow<'a, str>, Error> {
        let text = match &self.encoding {
            Encoding::Undecided => CodeUnits::Bytes.decode(bytes),
            Encoding::Unicode(units) => units.decode(bytes),
            Encoding::CodePage(name) => converters.text(bytes, name).map_err(undecodable)?.into(),
        };
        Ok(without_padding(text))
    }
}

/// A whole file. Fails if it is blank, or no text.
pub fn decode<'a>(bytes: &'a [u8], converters: &dyn Converters) -> Result<Cow<'a, str>, Error> {
    let mut decoder = Decoder::new(bytes)?;
    let bytes = &bytes[decoder.mark_length..];
    if decoder.must_decide(bytes) {
        decoder.decide(bytes, converters)?;
    }
    not_blank(decoder.decode(bytes, converters)?)
}

fn undecodable(failure: ConversionError) -> Error {
    failure.into_error(0, |_| msg!("file-save-as-utf-8"))
}

fn declared_in_xml(start: &[u8]) -> Option<String> {
    let declaration = start.strip_prefix(b"<?xml")?.split(|byte| *byte == b'>').next()?;
    let after_key = std::str::from_utf8(declaration).ok()?.split_once("encoding")?.1;
    let name = after_key.split(['"', '\'']).nth(1)?;
    (!name.eq_ignore_ascii_case("utf-8")).then(|| name.to_owned())
}

/// Text in a double-byte code page is valid UTF-8 in places, by chance, but never in most.
fn is_mostly_utf_8(sample: &[u8]) -> bool {
    let mut valid = 0;
    let mut invalid = 0;
    for chunk in sample.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    valid >= 4 * invalid
}

/// Whether it reads well as Windows-1252: accented letters inside Latin words, and marks such as the degree sign. A
/// detector would only guess at a file with so little text.
fn is_western(sample: &[u8]) -> bool {
    let is_ascii_letter = |at: Option<usize>| at.and_then(|at| sample.get(at)).is_some_and(u8::is_ascii_alphabetic);
    let fits = |(at, byte): (usize, &u8)| {
        let c = windows_1252(*byte);
        let is_in_word = || is_ascii_letter(at.checked_sub(1)) || is_ascii_letter(Some(at + 1));
        WESTERN_MARKS.contains(c) || (WESTERN_LETTERS.contains(c) && is_in_word())
    };
    sample.iter().enumerate().filter(|(_, byte)| !byte.is_ascii()).all(fits)
}
