//! Reads files that are too large to hold, piece by piece. The pieces after a file's first can be read at the same time.

use super::found::Found;
use super::reading::TrackFile;
use super::table::{self, Settled};
use super::{formats, members};
use crate::base::pace::{Pace, finish};
use crate::base::problem::Error;
use crate::base::typed::decode;
use crate::files::{ReadOptions, Reader};

/// All that has been read so far. There is no limit on its fixes.
pub struct Gathering<'a> {
    options: &'a ReadOptions,
    found: Found,
}

/// How the rest of a file is read, as its first piece has shown.
pub struct Sequel<'a> {
    options: &'a ReadOptions,
    /// `None` for NMEA.
    table: Option<Settled>,
}

pub struct Piece(Found);

fn reader<'a>(options: &'a ReadOptions, pace: &'a Pace) -> Reader<'a> {
    Reader::built_in(options, pace)
}

impl<'a> Gathering<'a> {
    pub fn new(options: &'a ReadOptions) -> Self {
        Self { options, found: Found::new(options) }
    }

    /// A file of any format, packed or not.
    pub fn read_whole(&self, bytes: &[u8]) -> Result<Piece, Error> {
        let mut found = Found::new(self.options);
        finish(members::read(bytes, reader(self.options, &Pace::default()), &mut found)).map(|()| Piece(found))
    }

    /// The first whole lines of a file. `None` if its format is not one of lines that stand alone.
    pub fn read_first(&self, bytes: &[u8]) -> Result<Option<(Piece, Sequel<'a>)>, Error> {
        let (options, mut found) = (self.options, Found::new(self.options));
        // UTF-16 cannot be cut at a line's end byte by byte.
        let Some(text) = decode(bytes).ok().filter(|_| !bytes[..bytes.len().min(64)].contains(&0)) else {
            return Ok(None);
        };
        if formats::is_nmea(&text) {
            let sequel = Sequel { options, table: None };
            return Ok(Some((sequel.read(bytes, 1)?, sequel)));
        } else if formats::names_a_format(&text) {
            return Ok(None);
        }
        found.formats.push(t!("track-table"));
        let settled = finish(table::read(&table::sniff(&text), options, &Pace::default(), &mut found))?;
        Ok(settled.map(|table| (Piece(found), Sequel { options, table: Some(table) })))
    }

    /// A file's pieces come in their order, and each but the first goes on from the one before.
    pub fn add(&mut self, Piece(piece): Piece, goes_on: bool) {
        self.found.gather(piece, goes_on);
    }

    pub fn finish(self) -> Result<TrackFile, Error> {
        finish(TrackFile::of(self.found, reader(self.options, &Pace::default())))
    }
}

impl Piece {
    pub fn has_fixes(&self) -> bool {
        self.0.ships.iter().any(|ship| !ship.track.points.is_empty())
    }
}

impl Sequel<'_> {
    pub fn read(&self, bytes: &[u8], first_line: usize) -> Result<Piece, Error> {
        let (text, mut found, pace) = (decode(bytes)?, Found::new(self.options), &Pace::default());
        match &self.table {
            Some(settled) => found = finish(settled.read_on(&text, first_line, self.options, pace))?,
            None => {
                finish(formats::read(&text, self.options, pace, &mut found))?;
                found.shift_lines(first_line - 1);
            }
        }
        Ok(Piece(found))
    }
}
