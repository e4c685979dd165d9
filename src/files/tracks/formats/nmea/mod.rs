//! NMEA 0183 logs: the own ship's fixes, other ships' AIS reports, and waypoints.

mod ais;
mod clock;
mod line;
mod log;
mod own_ship;
mod sentence;

use super::{Format, Source};
use crate::base::error::Error;
use crate::files::ReadOptions;
use crate::files::lines::{Chunk, numbered_lines, whole_lines};
use crate::files::tracks::dates::Dates;
use crate::files::tracks::found::Found;
use crate::files::tracks::line_reader::{LineReader, Outcome, read_text};
use line::Line;
use log::Log;
use sentence::Sentence;

const SNIFFED_LINES: usize = 200;

pub(super) const FORMAT: Format =
    Format { name: "NMEA 0183", recognises, read: |source, found| Box::pin(read(source, found)) };

fn recognises(source: &Source) -> bool {
    let is_address =
        |sentence: Sentence| sentence.kind.len() >= 3 && sentence.kind.bytes().all(|c| c.is_ascii_uppercase());
    let mut sentences = numbered_lines(source.text).take(SNIFFED_LINES).filter_map(|(_, line)| Sentence::parse(line));
    source.root.is_empty() && source.options.roles.is_none() && sentences.any(is_address)
}

async fn read(source: &Source<'_>, found: &mut Found) -> Result<(), Error> {
    found.absorb(read_text(NmeaReader::new(source.options), source.text, source.progress).await?)
}

pub struct NmeaReader {
    options: ReadOptions,
    dates: Dates,
}

impl NmeaReader {
    pub fn new(options: &ReadOptions) -> Self {
        Self { options: options.clone(), dates: Dates::new(options) }
    }
}

impl LineReader for NmeaReader {
    type Parsed<'a> = Vec<Line<'a>>;
    type Collector = Log;

    fn whole_records(&self, text: &str) -> usize {
        whole_lines(text)
    }

    fn parse<'a>(&self, chunk: Chunk<'a>) -> Result<Vec<Line<'a>>, Error> {
        Ok(line::parse(chunk))
    }

    fn collector(&self) -> Log {
        Log::new(Found::new(&self.options), self.dates.clone())
    }

    fn collect(&self, log: &mut Log, lines: Vec<Line>) -> Result<usize, Error> {
        lines.into_iter().try_for_each(|line| log.add(line))?;
        Ok(log.found.fixes)
    }

    fn finish(self, log: Log) -> Result<Outcome<Self>, Error> {
        Ok(match log.dates.corrected() {
            Some(dates) => Outcome::ReadAgain(Self { dates, ..self }),
            None => Outcome::Done(Box::new(log.finish())),
        })
    }
}
