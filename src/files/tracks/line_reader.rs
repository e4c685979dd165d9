//! Formats that are read line by line: tables and NMEA logs.
//!
//! Their text comes in chunks. Each chunk is parsed by itself, so that several can be parsed at once, and the results
//! are collected in order. Whatever one line means for the next is left to the collector. The outcome therefore does
//! not depend on where the chunks end, and the page, the engine and the command line agree at any size.

use super::collector::{TrackCollector, check_fixes};
use crate::base::error::Error;
use crate::base::progress::Progress;
use crate::files::lines::{Chunk, count_endings};

/// The start of a text that decides its format and a table's layout.
pub const HEAD_BYTES: usize = 2_000_000;
/// About a millisecond of work in a browser.
const CHUNK_BYTES: usize = 32_000;
const STEPS_PER_CHUNK: u32 = 1000;

pub trait LineReader: Sized + Sync {
    type Parsed<'a>: Send;
    type Collector: Send;

    /// The length of the records that are sure to be whole, however the text goes on.
    fn whole_records(&self, text: &str) -> usize;

    fn parse<'a>(&self, chunk: Chunk<'a>) -> Result<Self::Parsed<'a>, Error>;

    fn collector(&self) -> Self::Collector;

    /// Returns how many fixes the collector holds now.
    fn collect(&self, collector: &mut Self::Collector, parsed: Self::Parsed<'_>) -> Result<usize, Error>;

    fn finish(self, collector: Self::Collector) -> Result<PassResult<Self>, Error>;
}

pub enum PassResult<R> {
    Done(Box<TrackCollector>),
    /// The whole text has shown that it must be read in another way, such as with the month before the day.
    ReadAgain(R),
}

/// The whole lines among the first `HEAD_BYTES` of a text, or all of a shorter one.
pub fn head(text: &str) -> &str {
    if text.len() <= HEAD_BYTES {
        return text;
    }
    let start = prefix(text, HEAD_BYTES);
    match crate::files::lines::whole_lines(start) {
        0 => start,
        length => &start[..length],
    }
}

/// As much of a text's start as fits.
pub fn prefix(text: &str, most_bytes: usize) -> &str {
    let end = (0..=text.len().min(most_bytes)).rfind(|end| text.is_char_boundary(*end));
    &text[..end.unwrap_or_default()]
}

/// Reads a text that is held in memory.
pub async fn read_text<R: LineReader>(mut reader: R, text: &str, progress: &Progress) -> Result<TrackCollector, Error> {
    loop {
        let mut collector = reader.collector();
        let mut rest = text;
        let mut first_line = 1;
        while !rest.is_empty() {
            let (chunk, after) = rest.split_at(chunk_length(&reader, rest));
            let parsed = reader.parse(Chunk { text: chunk, first_line })?;
            check_fixes(reader.collect(&mut collector, parsed)?)?;
            first_line += count_endings(chunk);
            rest = after;
            progress.step(STEPS_PER_CHUNK, text.len() - rest.len(), text.len()).await;
        }
        match reader.finish(collector)? {
            PassResult::Done(found) => return Ok(*found),
            PassResult::ReadAgain(corrected) => reader = corrected,
        }
    }
}

fn chunk_length(reader: &impl LineReader, text: &str) -> usize {
    let mut most_bytes = CHUNK_BYTES;
    while most_bytes < text.len() {
        match reader.whole_records(prefix(text, most_bytes)) {
            0 => most_bytes *= 2,
            length => return length,
        }
    }
    text.len()
}
