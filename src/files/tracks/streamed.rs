//! Supports a program that reads files too large to hold in memory. The program itself feeds their chunks to a
//! `LineReader`, and everything else is done as for a file in memory.

use super::collector::TrackCollector;
use super::formats::{self, NmeaReader};
use super::reading::TrackFile;
use super::table::{self, TableReader};
use crate::base::error::Error;
use crate::base::progress::block_on;
use crate::files::{ReadContext, ReadOptions};

/// The reader for a text that can be read line by line.
pub enum LineFormat {
    Table(Box<TableReader>),
    Nmea(Box<NmeaReader>),
    /// No column holds a position, so there is nothing to read.
    TableWithoutPositions,
}

impl LineFormat {
    /// Chooses the reader from the start of a text. Returns `None` for a format that cannot be read line by line.
    pub fn detect(head: &str, options: &ReadOptions) -> Result<Option<Self>, Error> {
        match formats::detect_format_name(head, options) {
            Some(formats::NMEA_FORMAT_NAME) => Ok(Some(Self::Nmea(Box::new(NmeaReader::new(options))))),
            Some(formats::TABLE_FORMAT_NAME) => {
                let (_, reader) = table::prepare_reader(&table::sniff(head), options)?;
                match reader {
                    Some(reader) => Ok(Some(Self::Table(Box::new(reader)))),
                    None => Ok(Some(Self::TableWithoutPositions)),
                }
            }
            _ => Ok(None),
        }
    }

    /// Makes the collector for a file of this format. It holds nothing yet but the name of the format.
    pub fn new_collector(&self, options: &ReadOptions) -> TrackCollector {
        let format_name = match self {
            Self::Nmea(_) => formats::NMEA_FORMAT_NAME,
            Self::Table(_) | Self::TableWithoutPositions => formats::TABLE_FORMAT_NAME,
        };
        let mut collector = TrackCollector::new(options);
        collector.formats.push(format_name);
        collector
    }
}

/// Merges what was read from several files into one set of tracks. There is no limit on the number of fixes.
pub fn merge_files(files: Vec<TrackCollector>, context: ReadContext) -> Result<TrackFile, Error> {
    let mut merged = TrackCollector::new(context.options);
    for file in files {
        merged.merge(file);
    }
    block_on(TrackFile::from_collector(merged, context))
}
