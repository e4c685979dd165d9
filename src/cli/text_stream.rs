//! Decodes a stream of bytes, and feeds its text to a line reader on every core.

use crate::base::error::Error;
use crate::files::converters::BuiltInConverters;
use crate::files::lines::{Chunk, count_line_endings};
use crate::files::text::{Decoder, SAMPLE_BYTES};
use crate::files::tracks::line_reader::{self, HEAD_BYTES, LineReader};
use rayon::prelude::*;
use std::io::{self, Read};

/// The fewest bytes that are asked of the source at a time. They are enough to detect the encoding.
const MIN_READ_BYTES: usize = 4096;
/// The length at which the search for the end of a record stops. No reader accepts a record this long.
const MAX_RECORD_BYTES: usize = 1 << 26;
/// How many chunks a batch holds for each core.
const CHUNKS_PER_CORE: usize = 16;

/// A stream of bytes from a file, a pipe or a member of an archive.
pub type ByteSource<'a> = Box<dyn Read + Send + 'a>;

/// Why a stream could not be read.
pub enum StreamError {
    /// The bytes could not be fetched, or an archive is damaged.
    Source(io::Error),
    /// The bytes arrived intact, but their content was refused.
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

/// Reads from `source` until it ends, or until `max_bytes` have been read.
pub fn read_at_most(source: impl Read, max_bytes: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(max_bytes).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The text of a stream of bytes, which is decoded a part at a time so that a file of any size can be read.
pub struct TextStream<'a> {
    source: ByteSource<'a>,
    source_has_ended: bool,
    decoder: Decoder,
    /// The bytes that have been fetched, but not yet decoded.
    bytes: Vec<u8>,
    /// The text that has been decoded, but not yet put into a chunk.
    text: String,
    /// The number of the line with which `text` starts.
    next_line: usize,
}

/// A `Chunk` that owns its text.
struct OwnedChunk {
    text: String,
    first_line: usize,
}

impl<'a> TextStream<'a> {
    /// Starts a stream, and detects its encoding from its first bytes.
    pub fn new(mut source: ByteSource<'a>) -> Result<Self, StreamError> {
        let mut bytes = read_at_most(&mut source, MIN_READ_BYTES as u64)?;
        let decoder = Decoder::new(&bytes)?;
        bytes.drain(..decoder.bom_length);
        Ok(Self { source, source_has_ended: false, decoder, bytes, text: String::new(), next_line: 1 })
    }

    /// The start of the text, from which its format is detected.
    pub fn head(&mut self) -> Result<&str, StreamError> {
        self.decode_more_than(HEAD_BYTES)?;
        Ok(line_reader::head(&self.text))
    }

    /// Reads the whole text once. While one batch of chunks is collected, the next is fetched and parsed.
    pub fn collect<R: LineReader>(mut self, reader: &R, chunk_bytes: usize) -> Result<R::Collector, StreamError> {
        let mut collector = reader.new_collector();
        // A parsed chunk may borrow its text, so two buffers of chunks take turns.
        let mut first_buffer = Vec::new();
        let mut second_buffer = Vec::new();
        let mut first_batch =
            self.collect_and_parse_next(reader, &mut collector, Vec::new(), &mut first_buffer, chunk_bytes)?;
        while !first_batch.is_empty() {
            let second_batch =
                self.collect_and_parse_next(reader, &mut collector, first_batch, &mut second_buffer, chunk_bytes)?;
            first_batch =
                self.collect_and_parse_next(reader, &mut collector, second_batch, &mut first_buffer, chunk_bytes)?;
        }
        Ok(collector)
    }

    /// Collects `parsed_batch`, and meanwhile reads the next batch into `buffer` and parses it.
    ///
    /// Returns that next batch, which is empty at the end of the stream.
    fn collect_and_parse_next<'t, R: LineReader>(
        &mut self,
        reader: &R,
        collector: &mut R::Collector,
        parsed_batch: Vec<Result<R::Parsed<'_>, Error>>,
        buffer: &'t mut Vec<OwnedChunk>,
        chunk_bytes: usize,
    ) -> Result<Vec<Result<R::Parsed<'t>, Error>>, StreamError> {
        let collect = || -> Result<(), Error> {
            for parsed_chunk in parsed_batch {
                reader.collect(collector, parsed_chunk?)?;
            }
            Ok(())
        };
        let parse_next = move || {
            // Moving the reference into a local variable lets the result borrow the buffer for all of `'t`.
            let buffer = buffer;
            *buffer = self.next_batch(reader, chunk_bytes)?;
            let chunks = buffer.par_iter().map(|chunk| Chunk { text: &chunk.text, first_line: chunk.first_line });
            Ok(chunks.map(|chunk| reader.parse(chunk)).collect())
        };
        let (collect_result, next_batch) = rayon::join(collect, parse_next);
        collect_result?;
        next_batch
    }

    /// Takes enough chunks from the stream to keep every core busy. The batch is empty at the end of the stream.
    fn next_batch(&mut self, reader: &impl LineReader, chunk_bytes: usize) -> Result<Vec<OwnedChunk>, StreamError> {
        let mut batch = Vec::new();
        while batch.len() < CHUNKS_PER_CORE * rayon::current_num_threads() {
            let length = self.next_chunk_length(reader, chunk_bytes)?;
            if length == 0 {
                break;
            }
            let rest = self.text.split_off(length);
            let text = std::mem::replace(&mut self.text, rest);
            let first_line = self.next_line;
            self.next_line += count_line_endings(&text);
            batch.push(OwnedChunk { text, first_line });
        }
        Ok(batch)
    }

    /// The length of the whole records that fit in `max_bytes`, or 0 at the end of the stream. If not even one record
    /// fits, the limit is doubled until one does.
    fn next_chunk_length(&mut self, reader: &impl LineReader, mut max_bytes: usize) -> Result<usize, StreamError> {
        while max_bytes <= MAX_RECORD_BYTES {
            self.decode_more_than(max_bytes)?;
            if self.text.len() <= max_bytes {
                return Ok(self.text.len());
            }
            match reader.whole_records_length(line_reader::prefix(&self.text, max_bytes)) {
                0 => max_bytes *= 2,
                length => return Ok(length),
            }
        }
        Err(self.line_too_long_error())
    }

    fn line_too_long_error(&self) -> StreamError {
        Error::at_line(self.next_line, t!("file-line-too-long")).into()
    }

    /// Fetches and decodes until the text is longer than `length` bytes, or the stream has ended.
    fn decode_more_than(&mut self, length: usize) -> Result<(), StreamError> {
        while self.text.len() <= length && !(self.source_has_ended && self.bytes.is_empty()) {
            let missing_bytes = length - self.text.len();
            // The buffer at least doubles each time, so that a very long line is not searched over and over.
            self.fetch((missing_bytes + MIN_READ_BYTES).max(self.bytes.len()))?;
            if self.decoder.needs_encoding_detection(&self.bytes) {
                self.fetch(SAMPLE_BYTES)?;
                self.decoder.detect_encoding(&self.bytes, &BuiltInConverters)?;
            }
            let end =
                if self.source_has_ended { self.bytes.len() } else { self.decoder.whole_lines_length(&self.bytes) };
            if end == 0 && self.bytes.len() > MAX_RECORD_BYTES {
                return Err(self.line_too_long_error());
            }
            self.text += &self.decoder.decode(&self.bytes[..end], &BuiltInConverters)?;
            self.bytes.drain(..end);
        }
        Ok(())
    }

    /// Appends up to `count` bytes from the source, and records whether the source has ended.
    fn fetch(&mut self, count: usize) -> io::Result<()> {
        self.bytes.reserve(count);
        let fetched = self.source.by_ref().take(count as u64).read_to_end(&mut self.bytes)?;
        self.source_has_ended = fetched < count;
        Ok(())
    }
}
