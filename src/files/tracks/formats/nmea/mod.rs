//! NMEA 0183 logs: the own ship's fixes, other ships' AIS reports, and waypoints.

mod ais;
mod clock;
mod line;
mod log;
mod own_ship;
mod sentence;

use super::{Format, TextSource};
use crate::base::error::Error;
use crate::files::ReadOptions;
use crate::files::lines::{Chunk, numbered_lines, whole_lines};
use crate::files::tracks::collector::TrackCollector;
use crate::files::tracks::dates::DateResolver;
use crate::files::tracks::line_reader::{LineReader, PassResult, read_text};
use line::LogLine;
use log::NmeaLog;
use sentence::Sentence;

const SNIFFED_LINES: usize = 200;

pub(super) const FORMAT: Format =
    Format { name: "NMEA 0183", recognises, read: |source, found| Box::pin(read(source, found)) };

fn recognises(source: &TextSource) -> bool {
    let is_address =
        |sentence: Sentence| sentence.kind.len() >= 3 && sentence.kind.bytes().all(|c| c.is_ascii_uppercase());
    let mut sentences = numbered_lines(source.text).take(SNIFFED_LINES).filter_map(|(_, line)| Sentence::parse(line));
    source.root.is_empty() && source.options.roles.is_none() && sentences.any(is_address)
}

async fn read(source: &TextSource<'_>, found: &mut TrackCollector) -> Result<(), Error> {
    found.absorb(read_text(NmeaReader::new(source.options), source.text, source.progress).await?)
}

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

    fn whole_records(&self, text: &str) -> usize {
        whole_lines(text)
    }

    fn parse<'a>(&self, chunk: Chunk<'a>) -> Result<Vec<LogLine<'a>>, Error> {
        Ok(line::parse(chunk))
    }

    fn collector(&self) -> NmeaLog {
        NmeaLog::new(TrackCollector::new(&self.options), self.dates.clone())
    }

    fn collect(&self, log: &mut NmeaLog, lines: Vec<LogLine>) -> Result<usize, Error> {
        lines.into_iter().try_for_each(|line| log.add(line))?;
        Ok(log.found.fixes)
    }

    fn finish(self, log: NmeaLog) -> Result<PassResult<Self>, Error> {
        Ok(match log.dates.corrected() {
            Some(dates) => PassResult::ReadAgain(Self { dates, ..self }),
            None => PassResult::Done(Box::new(log.finish())),
        })
    }
}
