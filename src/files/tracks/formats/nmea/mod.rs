//! Reads NMEA 0183 logs: the own ship's fixes, other ships' AIS reports, and waypoints.

mod ais;
mod clock;
mod line;
mod log;
mod own_ship;
mod sentence;

use super::{Format, TextSource};
use crate::base::error::Error;
use crate::files::ReadOptions;
use crate::files::lines::{Chunk, numbered_lines, whole_lines_length};
use crate::files::tracks::collector::TrackCollector;
use crate::files::tracks::dates::DateResolver;
use crate::files::tracks::line_reader::{LineReader, PassResult, read_text};
use line::LogLine;
use log::NmeaLog;
use sentence::Sentence;

/// How many lines are searched for a sentence, to recognise a log.
const SNIFFED_LINES: usize = 200;

pub(super) const FORMAT: Format =
    Format { name: "NMEA 0183", recognises, read: |source, collector| Box::pin(read(source, collector)) };

fn recognises(source: &TextSource) -> bool {
    // A user who gives roles to the columns wants the text to be read as a table.
    if source.is_xml() || source.options.roles.is_some() {
        return false;
    }
    let mut sentences = numbered_lines(source.text).take(SNIFFED_LINES).filter_map(|(_, line)| Sentence::parse(line));
    sentences.any(|sentence| sentence.kind.len() >= 3 && sentence.kind.bytes().all(|byte| byte.is_ascii_uppercase()))
}

async fn read(source: &TextSource<'_>, collector: &mut TrackCollector) -> Result<(), Error> {
    let log_tracks = read_text(NmeaReader::new(source.options), source.text, source.progress).await?;
    collector.merge_within_limit(log_tracks)
}

/// Reads an NMEA log of any size, chunk by chunk.
pub struct NmeaReader {
    options: ReadOptions,
    dates: DateResolver,
}

impl NmeaReader {
    pub fn new(options: &ReadOptions) -> Self {
        Self { options: options.clone(), dates: DateResolver::new(options) }
    }
}

impl LineReader for NmeaReader {
    type Parsed<'a> = Vec<LogLine<'a>>;
    type Collector = NmeaLog;

    fn whole_records_length(&self, text: &str) -> usize {
        whole_lines_length(text)
    }

    fn parse<'a>(&self, chunk: Chunk<'a>) -> Result<Vec<LogLine<'a>>, Error> {
        Ok(line::parse_chunk(chunk))
    }

    fn new_collector(&self) -> NmeaLog {
        NmeaLog::new(TrackCollector::new(&self.options), self.dates.clone())
    }

    fn collect(&self, log: &mut NmeaLog, lines: Vec<LogLine>) -> Result<usize, Error> {
        for line in lines {
            log.add_line(line)?;
        }
        Ok(log.collector.fix_count)
    }

    fn finish(self, log: NmeaLog) -> Result<PassResult<Self>, Error> {
        Ok(match log.dates.for_second_pass() {
            Some(dates) => PassResult::ReadAgain(Self { dates, ..self }),
            None => PassResult::Done(Box::new(log.finish())),
        })
    }
}
