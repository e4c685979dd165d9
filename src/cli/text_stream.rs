//! Decodes a stream of bytes, and feeds its text to a line reader on every core.

use crate::base::error::Error;
use crate::files::converters::BuiltInConverters;
use crate::files::lines::{Chunk, count_endings};
use crate::files::text::{Decoder, SAMPLE_BYTES};
use crate::files::tracks::line_reader::{self, HEAD_BYTES, LineReader};
use rayon::prelude::*;
use std::io::{self, Read};

/// Enough to tell the encoding from.
const LEAST_READ_BYTES: usize = 4096;
/// More than any record that a reader accepts.
const MAX_RECORD_BYTES: usize = 1 << 26;
const CHUNKS_PER_CORE: usize = 16;

pub type ByteSource<'a> = Box<dyn Read + Send + 'a>;

pub enum StreamError {
    /// The bytes could not be fetched, or an archive is damaged.
    Source(io::Error),
    /// The bytes are whole, but cannot be read as they should.
    Content(Error),
}

impl From<io::Error> for StreamError {
    fn from(cause: io::Error) -> Self {
        Self::Source(cause)
    }
}

impl From<Error> for StreamError {
    fn from(error: Error) -> Self {
        Self::Content(error)
    }
}

pub struct TextStream<'a> {
    source: ByteSource<'a>,
    has_ended: bool,
    decoder: Decoder,
    /// Fetched, and not yet decoded.
    bytes: Vec<u8>,
    /// Decoded, and not yet handed on.
    text: String,
    next_line: usize,
}

/// A chunk's text, and the number of its first line.
type OwnedChunk = (String, usize);

impl<'a> TextStream<'a> {
    pub fn new(mut source: ByteSource<'a>) -> Result<Self, StreamError> {
        let mut bytes = Vec::new();
        source.by_ref().take(LEAST_READ_BYTES as u64).read_to_end(&mut bytes)?;
        let decoder = Decoder::new(&bytes)?;
        bytes.drain(..decoder.mark_length);
        Ok(Self { source, has_ended: false, decoder, bytes, text: String::new(), next_line: 1 })
    }

    /// The start of the text that decides how it is read.
    pub fn head(&mut self) -> Result<&str, StreamError> {
        self.decode_more_than(HEAD_BYTES)?;
        Ok(line_reader::head(&self.text))
    }

    /// Reads the whole text once. While one batch of chunks is collected, the next is fetched and parsed.
    pub fn collect<R: LineReader>(mut self, reader: &R, chunk_bytes: usize) -> Result<R::Collector, StreamError> {
        let mut collector = reader.collector();
        // What is parsed may borrow its text, so two batches of text take turns.
        let (mut first_text, mut second_text) = (Vec::new(), Vec::new());
        let mut first = self.advance(reader, &mut collector, Vec::new(), &mut first_text, chunk_bytes)?;
        while !first.is_empty() {
            let second = self.advance(reader, &mut collector, first, &mut second_text, chunk_bytes)?;
            first = self.advance(reader, &mut collector, second, &mut first_text, chunk_bytes)?;
        }
        Ok(collector)
    }

    /// Collects one batch, and returns the next as parsed from `text`. That is empty at the end.
    fn advance<'t, R: LineReader>(
        &mut self,
        reader: &R,
        collector: &mut R::Collector,
        parsed: Vec<Result<R::Parsed<'_>, Error>>,
        text: &'t mut Vec<OwnedChunk>,
        chunk_bytes: usize,
    ) -> Result<Vec<Result<R::Parsed<'t>, Error>>, StreamError> {
        let collect = || parsed.into_iter().try_for_each(|parsed| reader.collect(collector, parsed?).map(drop));
        let parse_next = move || {
            let text = text;
            *text = self.batch(reader, chunk_bytes)?;
            let chunks = text.par_iter().map(|(text, first_line)| Chunk { text, first_line: *first_line });
            Ok(chunks.map(|chunk| reader.parse(chunk)).collect())
        };
        let (collected, next) = rayon::join(collect, parse_next);
        collected?;
        next
    }

    /// Empty at the end.
    fn batch(&mut self, reader: &impl LineReader, chunk_bytes: usize) -> Result<Vec<OwnedChunk>, StreamError> {
        let mut batch = Vec::new();
        while batch.len() < CHUNKS_PER_CORE * rayon::current_num_threads() {
            let length = self.chunk_length(reader, chunk_bytes)?;
            if length == 0 {
                break;
            }
            let rest = self.text.split_off(length);
            let text = std::mem::replace(&mut self.text, rest);
            let first_line = self.next_line;
            self.next_line += count_endings(&text);
            batch.push((text, first_line));
        }
        Ok(batch)
    }

    fn chunk_length(&mut self, reader: &impl LineReader, mut most_bytes: usize) -> Result<usize, StreamError> {
        while most_bytes <= MAX_RECORD_BYTES {
            self.decode_more_than(most_bytes)?;
            if self.text.len() <= most_bytes {
                return Ok(self.text.len());
            }
            match reader.whole_records(line_reader::prefix(&self.text, most_bytes)) {
                0 => most_bytes *= 2,
                length => return Ok(length),
            }
        }
        Err(self.too_long())
    }

    fn too_long(&self) -> StreamError {
        Error::at_line(self.next_line, t!("file-line-too-long")).into()
    }

    /// Until the text is longer than so many bytes, or the stream has ended.
    fn decode_more_than(&mut self, length: usize) -> Result<(), StreamError> {
        while self.text.len() <= length && !(self.has_ended && self.bytes.is_empty()) {
            self.fetch((length - self.text.len() + LEAST_READ_BYTES).max(self.bytes.len()))?;
            if self.decoder.must_decide(&self.bytes) {
                self.fetch(SAMPLE_BYTES)?;
                self.decoder.decide(&self.bytes, &BuiltInConverters)?;
            }
            let end = if self.has_ended { self.bytes.len() } else { self.decoder.whole_lines(&self.bytes) };
            if end == 0 && self.bytes.len() > MAX_RECORD_BYTES {
                return Err(self.too_long());
            }
            self.text += &self.decoder.decode(&self.bytes[..end], &BuiltInConverters)?;
            self.bytes.drain(..end);
        }
        Ok(())
    }

    fn fetch(&mut self, count: usize) -> io::Result<()> {
        self.bytes.reserve(count);
        self.has_ended = self.source.by_ref().take(count as u64).read_to_end(&mut self.bytes)? < count;
        Ok(())
    }
}
