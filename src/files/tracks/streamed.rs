//! What a program needs to read files that are too large to hold. It feeds their chunks to a `LineReader` itself, and
//! all else is as for a file in memory.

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
    /// From the head of a text. `None` for any other format.
    pub fn of(head: &str, options: &ReadOptions) -> Result<Option<Self>, Error> {
        if formats::is_nmea(head, options) {
            return Ok(Some(Self::Nmea(Box::new(NmeaReader::new(options)))));
        } else if !formats::is_table(head, options) {
            return Ok(None);
        }
        let (_, reader) = table::reader(&table::sniff(head), options)?;
        Ok(Some(reader.map_or(Self::TableWithoutPositions, |reader| Self::Table(Box::new(reader)))))
    }

    /// What a file of this format holds, before its lines are read.
    pub fn start(&self, options: &ReadOptions) -> TrackCollector {
        let mut found = TrackCollector::new(options);
        found.formats.push(formats::name_of_line_format(matches!(self, Self::Nmea(_))));
        found
    }
}

/// The tracks of several files. There is no limit on their fixes.
pub fn tracks_of_files(files: Vec<TrackCollector>, reader: ReadContext) -> Result<TrackFile, Error> {
    let mut all = TrackCollector::new(reader.options);
    files.into_iter().for_each(|file| all.merge(file));
    block_on(TrackFile::of(all, reader))
}
