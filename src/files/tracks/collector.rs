//! What the readers find in a file, what they skip, and what they doubt.

use super::builder::{TrackBuilder, TrackKind};
use super::dates::DateResolver;
use super::identity::{IdReliability, is_placeholder, ship_key};
use crate::base::doubt::Doubt;
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::parse::hemisphere::LetterO;
use crate::base::parse::number::read_number;
use crate::base::parse::time::{DateOrder, read_written};
use crate::base::time::Timestamp;
use crate::base::units::{LatLon, wrap_deg};
use crate::base::{display, doubt};
use crate::files::ReadOptions;
use crate::files::table::{RecordTable, TableReading};
use crate::voyage::track::MAX_FIXES;
use rustc_hash::FxHashMap;

const MAX_NOTES: usize = 30;

/// The bytes of an id as one number. Text has no zero bytes, so no two ids share one.
type ShortId = u128;

fn short(id: &str) -> Option<ShortId> {
    (id.len() <= size_of::<ShortId>()).then(|| id.bytes().fold(0, |number, byte| number << 8 | ShortId::from(byte)))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SkipReason {
    NoFix,
    BadChecksum,
    NotASentence,
    BadTime,
    TextRow,
    NotAShip,
}

pub struct TrackCollector {
    /// The message ids of the names of the formats that were read.
    pub formats: Vec<&'static str>,
    pub ships: Vec<TrackBuilder>,
    pub polygons: Vec<Vec<Vec<LatLon>>>,
    /// Points that stand alone, and a record for each of them or of any other thing listed.
    pub points: Vec<LatLon>,
    pub records: RecordTable,
    /// The files that it refers to.
    pub links: Vec<String>,
    /// These two hold for every track.
    pub doubts: Vec<Doubt>,
    pub dates_doubtful: bool,
    pub table: Option<TableReading>,
    pub date_order: Option<DateOrder>,
    pub utc_offset_hours: Option<f64>,
    /// What the letter O was read as, if any longitude has it.
    pub letter_o: Option<LetterO>,
    /// The first position that could not be read, to show if none could.
    pub first_unreadable: Option<Error>,
    /// Whether the parts of a line are one track. Those of a low-water line stay apart.
    pub joins_parts: bool,
    pub fixes: usize,
    /// For times that are read one by one.
    dates: DateResolver,
    notes: Vec<Message>,
    /// What, how many, and the first line.
    skipped: Vec<(SkipReason, usize, usize)>,
    /// The place of each ship, under its key and under each way in which its id was written.
    by_id: FxHashMap<String, usize>,
    /// The same for ids as short as an MMSI. A log looks one up for each row, and these stay in the processor's cache.
    by_short_id: FxHashMap<ShortId, u32>,
}

impl TrackCollector {
    pub fn new(options: &ReadOptions) -> Self {
        Self {
            formats: Vec::new(),
            ships: Vec::new(),
            polygons: Vec::new(),
            points: Vec::new(),
            records: RecordTable::default(),
            links: Vec::new(),
            doubts: Vec::new(),
            dates_doubtful: false,
            table: None,
            date_order: None,
            utc_offset_hours: None,
            letter_o: None,
            first_unreadable: None,
            joins_parts: true,
            dates: DateResolver::new(options),
            notes: Vec::new(),
            skipped: Vec::new(),
            fixes: 0,
            by_id: FxHashMap::default(),
            by_short_id: FxHashMap::default(),
        }
    }

    /// The place of the ship that reports under an id, however that is written.
    pub fn ship_index(&mut self, id: &str, kind: TrackKind, identity: IdReliability) -> usize {
        let short_id = short(id);
        let known = match &short_id {
            Some(short_id) => self.by_short_id.get(short_id).map(|index| *index as usize),
            None => self.by_id.get(id).copied(),
        };
        if let Some(index) = known {
            return index;
        }
        let key = ship_key(id);
        let index = *self.by_id.entry(key.clone()).or_insert(self.ships.len());
        if index == self.ships.len() {
            let identity = if is_placeholder(&key) { IdReliability::Label } else { identity };
            self.ships.push(TrackBuilder { id: key, identity, ..TrackBuilder::new(id, kind) });
        }
        if let Some(short_id) = short_id {
            self.by_short_id.insert(short_id, index as u32);
        } else {
            self.by_id.insert(id.to_owned(), index);
        }
        index
    }

    pub fn has_fixes(&self) -> bool {
        self.ships.iter().any(|ship| !ship.track.points.is_empty())
    }

    /// Fails, with what is known of the reason, if there is no fix.
    pub fn with_fixes(self) -> Result<Self, Error> {
        if self.has_fixes() {
            return Ok(self);
        }
        let left_out = self.left_out();
        let first = match (self.first_unreadable, &self.table) {
            _ if !self.polygons.is_empty() => msg!("track-only-areas"),
            (Some(unreadable), _) => unreadable.to_message(),
            (None, Some(_)) if left_out.is_empty() => msg!("track-say-columns"),
            _ => msg!("track-no-track"),
        };
        let mut parts = vec![first];
        parts.extend(left_out);
        parts.extend(self.doubts.iter().map(Doubt::to_message));
        Err(Error::file(Message::Joined { parts, separator: " " }))
    }

    /// Counts a fix against the limit.
    pub fn count_fix(&mut self) -> Result<(), Error> {
        self.fixes += 1;
        check_fixes(self.fixes)
    }

    /// Finding a line can be slow, so it is asked for only the first time.
    pub fn skip(&mut self, what: SkipReason, line: impl FnOnce() -> usize) {
        match self.skipped.iter_mut().find(|(known, ..)| *known == what) {
            Some((_, count, _)) => *count += 1,
            None => self.skipped.push((what, 1, line())),
        }
    }

    pub fn note(&mut self, note: impl Into<Message>) {
        let note = note.into();
        if self.notes.len() < MAX_NOTES && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Each different cause is raised, so that accepting one hides no other.
    pub fn doubt(&mut self, id: &str, message: impl Into<Message>) {
        let doubt = Doubt::with_message(id, message.into()).at(doubt::TRACK_FIELD);
        if self.doubts.len() < MAX_NOTES && !self.doubts.contains(&doubt) {
            self.doubts.push(doubt);
        }
    }

    /// The file has times that cannot be relied on, so neither they nor the scenario's date count.
    pub fn doubt_dates(&mut self, why: impl Into<Message>) {
        self.dates_doubtful = true;
        self.note(why);
    }

    pub fn is_guess(&self) -> bool {
        self.ships.iter().flat_map(|ship| &ship.track.doubts).any(|doubt| doubt.id == doubt::LAYOUT)
    }

    pub fn doubt_links(&mut self, present: &[String]) {
        for link in std::mem::take(&mut self.links) {
            if !present.iter().any(|name| name.ends_with(link.replace("%20", " ").trim_start_matches(['.', '/']))) {
                self.doubt(doubt::UNUSED_DATA, msg!("track-link-unread", address = display::excerpt(&link)));
            }
        }
    }

    /// An unreadable time is counted, and the fix stays.
    pub fn time(&mut self, written: &str, line: impl FnOnce() -> usize) -> Option<Timestamp> {
        let time = read_written(written).and_then(|time| self.dates.resolve(time));
        if time.is_none() && !written.trim().is_empty() {
            self.skip(SkipReason::BadTime, line);
        }
        time
    }

    /// Takes in how the dates were read.
    pub fn take_dates(&mut self, dates: &DateResolver) {
        self.date_order = self.date_order.or(dates.order_used());
        self.utc_offset_hours = self.utc_offset_hours.or(dates.offset_used());
        if dates.is_doubtful() {
            self.doubt_dates(msg!("track-dates-doubtful"));
        }
    }

    /// Gives each ship what holds for the whole file.
    pub fn hand_down(&mut self) {
        self.take_dates(&self.dates.clone());
        let has_bad_times = self.skipped.iter().any(|(what, ..)| *what == SkipReason::BadTime);
        for TrackBuilder { track, .. } in &mut self.ships {
            track.dates_doubtful |=
                self.dates_doubtful || (has_bad_times && track.points.iter().all(|point| point.time.is_none()));
            let new: Vec<_> = self.doubts.iter().filter(|doubt| !track.doubts.contains(doubt)).cloned().collect();
            track.doubts.extend(new);
        }
    }

    /// As `merge`, within the limit on fixes.
    pub fn absorb(&mut self, part: Self) -> Result<(), Error> {
        self.merge(part);
        check_fixes(self.fixes)
    }

    /// Takes in another file, or another part of this one. A ship's logs become one.
    pub fn merge(&mut self, mut part: Self) {
        part.hand_down();
        if !part.has_fixes() {
            part.doubts.iter().for_each(|doubt| self.doubt(&doubt.id, doubt.to_message()));
        }
        self.fixes += part.fixes;
        for ship in part.ships.into_iter().filter(|ship| !ship.track.points.is_empty()) {
            let index = if ship.id.is_empty() { Some(0) } else { self.by_id.get(&ship.id).copied() };
            let known = index.and_then(|index| self.ships.get_mut(index));
            match known.filter(|known| known.id == ship.id && known.goes_on_in(&ship)) {
                Some(known) => known.join(ship),
                None => {
                    self.by_id.entry(ship.id.clone()).or_insert(self.ships.len());
                    self.ships.push(ship);
                }
            }
        }
        for format in part.formats {
            if !self.formats.contains(&format) {
                self.formats.push(format);
            }
        }
        for (what, count, line) in part.skipped {
            self.skip(what, || line);
            self.skipped.iter_mut().filter(|(known, ..)| *known == what).for_each(|(_, total, _)| *total += count - 1);
        }
        part.notes.into_iter().for_each(|note| self.note(note));
        self.links.extend(part.links);
        self.polygons.extend(part.polygons);
        self.points.extend(part.points);
        self.letter_o = self.letter_o.or(part.letter_o);
        self.first_unreadable = self.first_unreadable.take().or(part.first_unreadable);
        self.table = self.table.take().or(part.table);
        self.date_order = self.date_order.or(part.date_order);
        self.utc_offset_hours = self.utc_offset_hours.or(part.utc_offset_hours);
    }

    /// As `absorb`, for this file's own points, which have been counted once.
    pub fn absorb_listed(&mut self, part: Self) -> Result<(), Error> {
        self.fixes = self.fixes.saturating_sub(self.points.len());
        self.absorb(part)
    }

    pub fn left_out(&self) -> Vec<Message> {
        let counted = |&(what, count, line): &(SkipReason, usize, usize)| match what {
            SkipReason::NoFix => msg!("track-skipped-fixes", count, line),
            SkipReason::BadChecksum => msg!("track-skipped-checksums", count, line),
            SkipReason::NotASentence => msg!("track-skipped-lines", count, line),
            SkipReason::BadTime => msg!("track-skipped-times", count, line),
            SkipReason::TextRow => msg!("track-skipped-rows", count, line),
            SkipReason::NotAShip => msg!("track-skipped-stations", count, line),
        };
        self.skipped.iter().map(counted).chain(self.notes.iter().cloned()).collect()
    }
}

/// A reader that can count its fixes in one quick pass refuses too many before it reads any.
pub fn check_fixes(count: usize) -> Result<(), Error> {
    if count > MAX_FIXES { Err(Error::file(msg!("track-too-many-fixes", max = MAX_FIXES))) } else { Ok(()) }
}

/// Some files count longitude on past 180°.
pub fn position(lat_deg: f64, lon_deg: f64) -> Option<LatLon> {
    LatLon::new(lat_deg, wrap_deg(lon_deg)).filter(|_| lon_deg.abs() <= 2.0 * LatLon::MAX_LON_DEG)
}

/// From two plain numbers, or the message to give.
pub fn read_position(lat: &str, lon: &str) -> Result<LatLon, Message> {
    read_scaled(lat, lon, 1.0)
}

/// As `read_position`, in a unit of which a degree has so many.
pub fn read_scaled(lat: &str, lon: &str, per_degree: f64) -> Result<LatLon, Message> {
    let read =
        read_number(lat).zip(read_number(lon)).and_then(|(lat, lon)| position(lat / per_degree, lon / per_degree));
    read.ok_or_else(|| msg!("track-bad-position", written = display::excerpt(&format!("lat {lat}, lon {lon}"))))
}
