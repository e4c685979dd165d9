//! What the readers find in a file, and what they skip.

use super::TrackFile;
use crate::order::Order;
use crate::problem::Error;
use crate::read::number::read_number;
use crate::read::time::{DateOrder, read_time};
use crate::text::{figures, tracks as text};
use crate::time::Timestamp;
use crate::track::{MAX_FIXES, Track, TrackPoint};
use crate::units::{LatLon, wrap_deg};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Found {
    pub tracks: Vec<Track>,
    /// Points that stand alone. They make tracks only in a file that has no others.
    pub loose: Fleet,
    pub polygons: Vec<Vec<Vec<LatLon>>>,
    notes: Vec<String>,
    /// What, how many, and the first line.
    skipped: Vec<(&'static str, usize, usize)>,
    first_loose_line: Option<usize>,
    fixes: usize,
}

/// Fixes gathered by ship, in the order in which the ships appear.
#[derive(Default)]
pub struct Fleet {
    pub tracks: Vec<Track>,
    index: BTreeMap<String, usize>,
}

impl Fleet {
    /// The ship's place in `tracks`. Its name starts as its id.
    pub fn ship(&mut self, id: &str) -> usize {
        if let Some(known) = self.index.get(id) {
            return *known;
        }
        self.index.insert(id.to_owned(), self.tracks.len());
        self.tracks.push(Track::new(id, Vec::new()));
        self.tracks.len() - 1
    }

    pub fn add(&mut self, id: &str, point: TrackPoint) {
        let ship = self.ship(id);
        self.tracks[ship].points.push(point);
    }

    pub fn name(&mut self, id: &str, name: &str) {
        let ship = self.ship(id);
        if !name.is_empty() && name != id && self.tracks[ship].name == id {
            self.tracks[ship].name = name.to_owned() + &figures::aside(id);
        }
    }

    /// Reports that name their ship come from many receivers, in any order. A plain list keeps its order, unless it
    /// is newest first.
    pub fn in_time_order(mut self) -> Vec<Track> {
        for (id, ship) in self.index {
            let points = &mut self.tracks[ship].points;
            let is_timed = points.iter().all(|point| point.time.is_some());
            if is_timed && (!id.is_empty() || points.iter().rev().is_sorted_by_key(|point| point.time)) {
                points.order_by_key(|point| point.time);
            }
        }
        self.tracks
    }
}

impl Found {
    /// Counts a fix against the limit.
    pub fn count_fix(&mut self) -> Result<(), Error> {
        self.fixes += 1;
        check_fixes(self.fixes)
    }

    pub fn add_loose(&mut self, ship: &str, point: TrackPoint, line: impl FnOnce() -> usize) {
        self.first_loose_line.get_or_insert_with(line);
        self.loose.add(ship, point);
    }

    /// Finding a line can be slow, so it is asked for only the first time.
    pub fn skip(&mut self, what: &'static str, line: impl FnOnce() -> usize) {
        match self.skipped.iter_mut().find(|(known, ..)| *known == what) {
            Some((_, count, _)) => *count += 1,
            None => self.skipped.push((what, 1, line())),
        }
    }

    pub fn note(&mut self, note: &str) {
        if self.notes.iter().all(|known| known != note) {
            self.notes.push(note.to_owned());
        }
    }

    /// An unreadable time is counted, and the fix stays.
    pub fn time(&mut self, written: &str, line: impl FnOnce() -> usize) -> Option<Timestamp> {
        let time = read_time(written, DateOrder::Unknown).map(|time| time.period.first);
        if time.is_none() && !written.trim().is_empty() {
            self.skip(text::BAD_TIME, line);
        }
        time
    }

    pub fn into_tracks(mut self) -> Result<TrackFile, Error> {
        self.tracks.retain(|track| !track.points.is_empty());
        if let Some(line) = self.first_loose_line {
            if self.tracks.is_empty() {
                self.note(text::JOINED_POINTS);
                self.tracks = self.loose.in_time_order();
                self.tracks.retain(|track| !track.points.is_empty());
            } else {
                self.skipped.push((
                    text::LOOSE_POINTS,
                    self.loose.tracks.iter().map(|track| track.points.len()).sum(),
                    line,
                ));
            }
        }
        let skipped = self.skipped.iter().map(|(what, count, line)| text::skipped(figures::count(*count), what, line));
        if self.tracks.is_empty() {
            return Err(Error::file(
                std::iter::once(text::NO_TRACK.to_owned()).chain(skipped).collect::<Vec<_>>().join(" "),
            ));
        }
        // Such a track has dates, so the scenario's own date must not stand in for them.
        if self.skipped.iter().any(|(what, ..)| *what == text::BAD_TIME) {
            let is_untimed = |track: &&mut Track| track.points.iter().all(|point| point.time.is_none());
            self.tracks.iter_mut().filter(is_untimed).for_each(|track| track.dates_doubtful = true);
        }
        for (number, track) in (1..).zip(&mut self.tracks).filter(|(_, track)| track.name.is_empty()) {
            track.name = text::unnamed(number);
        }
        Ok(TrackFile { warnings: skipped.chain(self.notes).collect(), tracks: self.tracks })
    }
}

/// A reader that can count its fixes in one quick pass refuses too many before it reads any.
pub fn check_fixes(count: usize) -> Result<(), Error> {
    if count > MAX_FIXES { Err(Error::file(text::too_many_fixes(figures::count(MAX_FIXES)))) } else { Ok(()) }
}

/// Some files count longitude on past 180°.
pub fn position(lat_deg: f64, lon_deg: f64) -> Option<LatLon> {
    LatLon::new(lat_deg, wrap_deg(lon_deg)).filter(|_| lon_deg.abs() <= 2.0 * LatLon::MAX_LON_DEG)
}

/// From two plain numbers, or the message to give.
pub fn read_position(lat: &str, lon: &str) -> Result<LatLon, String> {
    let read = read_number(lat).zip(read_number(lon)).and_then(|(lat_deg, lon_deg)| position(lat_deg, lon_deg));
    read.ok_or_else(|| text::bad_position(figures::excerpt(&format!("lat {lat}, lon {lon}"))))
}
