//! Drives the formats that are read line by line: tables and NMEA logs.
//!
//! Their text comes in chunks. Each chunk is parsed by itself, so that several can be parsed at once, and the results
//! are collected in order. Whatever one line means for the next is left to the collector. The outcome therefore does
//! not depend on where the chunks end, and the page, the engine and the command line agree at any size.

use super::collector::{TrackCollector, check_fix_count};
use crate::base::error::Error;
use crate::base::progress::Progress;
use crate::files::lines::{Chunk, count_line_endings, whole_lines_length};

/// How much of the start of a text is used to decide its format, and the layout of a table.
pub const HEAD_BYTES: usize = 2_000_000;
/// The usual size of a chunk, which is about a millisecond of work in a browser.
const CHUNK_BYTES: usize = 32_000;
/// How many steps of progress one chunk counts for.
const STEPS_PER_CHUNK: u32 = 1000;

/// A format whose text can be parsed in independent chunks.
pub trait LineReader: Sized + Sync {
    /// The result of parsing one chunk.
    type Parsed<'a>: Send;
    /// The state that is carried from one chunk to the next.
    type Collector: Send;

    /// Returns the length in bytes of the records at the start of `text` that are whole, however the text goes on.
    fn whole_records_length(&self, text: &str) -> usize;

    /// Parses one chunk, without any knowledge of the others.
    fn parse<'a>(&self, chunk: Chunk<'a>) -> Result<Self::Parsed<'a>, Error>;

    /// Makes an empty collector for one pass over the text.
    fn new_collector(&self) -> Self::Collector;

    /// Adds the next chunk to the collector, and returns how many fixes the collector holds now.
    fn collect(&self, collector: &mut Self::Collector, parsed: Self::Parsed<'_>) -> Result<usize, Error>;

    /// Ends a pass, after the last chunk has been collected.
    fn finish(self, collector: Self::Collector) -> Result<PassResult<Self>, Error>;
}

/// The result of one pass over a whole text.
pub enum PassResult<R> {
    Done(Box<TrackCollector>),
    /// The whole text has shown that it must be read in another way, such as with the month before the day.
    ReadAgain(R),
}

/// Returns the whole lines among the first `HEAD_BYTES` of a text, or all of a shorter one.
pub fn head(text: &str) -> &str {
    if text.len() <= HEAD_BYTES {
        return text;
    }
    let start = prefix(text, HEAD_BYTES);
    match whole_lines_length(start) {
        0 => start,
        length => &start[..length],
    }
}

/// Returns the longest start of a text that fits in `max_bytes` and does not split a character.
pub fn prefix(text: &str, max_bytes: usize) -> &str {
    let end = (0..=text.len().min(max_bytes)).rfind(|end| text.is_char_boundary(*end));
    &text[..end.unwrap_or_default()]
}

/// Reads a text that is held in memory.
pub async fn read_text<R: LineReader>(mut reader: R, text: &str, progress: &Progress) -> Result<TrackCollector, Error> {
    loop {
        let mut collector = reader.new_collector();
        let mut rest = text;
        let mut first_line = 1;
        while !rest.is_empty() {
            let (chunk, after) = rest.split_at(chunk_length(&reader, rest));
            let parsed = reader.parse(Chunk { text: chunk, first_line })?;
            let fix_count = reader.collect(&mut collector, parsed)?;
            check_fix_count(fix_count)?;
            first_line += count_line_endings(chunk);
            rest = after;
            progress.step(STEPS_PER_CHUNK, text.len() - rest.len(), text.len()).await;
        }
        match reader.finish(collector)? {
            PassResult::Done(tracks) => return Ok(*tracks),
            PassResult::ReadAgain(corrected) => reader = corrected,
        }
    }
}

/// Returns the length in bytes of the next chunk. A chunk grows until it holds at least one whole record.
fn chunk_length(reader: &impl LineReader, text: &str) -> usize {
    let mut max_bytes = CHUNK_BYTES;
    while max_bytes < text.len() {
        match reader.whole_records_length(prefix(text, max_bytes)) {
            0 => max_bytes *= 2,
            length => return length,
        }
    }
    text.len()
}
