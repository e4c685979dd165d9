//! Collects what the readers find in a file, what they skip, and what they doubt.

use super::builder::{TrackBuilder, TrackKind};
use super::dates::DateResolver;
use super::identity::{IdReliability, is_placeholder, ship_key};
use crate::base::doubt::Doubt;
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::parse::hemisphere::LetterO;
use crate::base::parse::number::parse_number;
use crate::base::parse::time::{DateOrder, parse_date_time};
use crate::base::time::Timestamp;
use crate::base::units::{LatLon, wrap_deg};
use crate::base::{display, doubt};
use crate::files::ReadOptions;
use crate::files::table::{RecordTable, TableReading};
use crate::voyage::track::MAX_FIXES;
use rustc_hash::FxHashMap;

/// The most notes, and also the most doubts, that are kept for one file.
const MAX_MESSAGES: usize = 30;

/// The bytes of a ship's id, packed into one number. Text has no zero bytes, so no two ids share a number.
type PackedId = u128;

/// Returns `None` if the id is too long to be packed.
fn pack_id(id: &str) -> Option<PackedId> {
    if id.len() > size_of::<PackedId>() {
        return None;
    }
    Some(id.bytes().fold(0, |packed, byte| packed << 8 | PackedId::from(byte)))
}

/// Why a record, or a part of one, was not used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SkipReason {
    /// The record should hold a position, but has none that is valid.
    NoFix,
    /// The checksum of an NMEA sentence is wrong.
    BadChecksum,
    /// A line of an NMEA log holds no sentence.
    NotASentence,
    /// The time cannot be read. The fix is kept without it.
    BadTime,
    /// The row holds text instead of data.
    TextRow,
    /// The report comes from an AIS station that is not a ship.
    NotAShip,
}

/// The records that were skipped for one reason.
struct SkippedRecords {
    reason: SkipReason,
    count: usize,
    first_line: usize,
}

impl SkippedRecords {
    fn message(&self) -> Message {
        let count = self.count;
        let line = self.first_line;
        match self.reason {
            SkipReason::NoFix => msg!("track-skipped-fixes", count, line),
            SkipReason::BadChecksum => msg!("track-skipped-checksums", count, line),
            SkipReason::NotASentence => msg!("track-skipped-lines", count, line),
            SkipReason::BadTime => msg!("track-skipped-times", count, line),
            SkipReason::TextRow => msg!("track-skipped-rows", count, line),
            SkipReason::NotAShip => msg!("track-skipped-stations", count, line),
        }
    }
}

/// Everything that has been read from a file so far. The reader of every format writes into one of these.
pub struct TrackCollector {
    /// The formats that were read. Each is a proper name or the id of a message.
    pub formats: Vec<&'static str>,
    pub ships: Vec<TrackBuilder>,
    /// Each polygon is its outer ring, followed by its holes.
    pub polygons: Vec<Vec<Vec<LatLon>>>,
    /// The points that belong to no line.
    pub lone_points: Vec<LatLon>,
    /// One record for each lone point, and for anything else that the file lists. They are later read as a table.
    pub records: RecordTable,
    /// The addresses of other files that this file refers to.
    pub links: Vec<String>,
    /// The doubts that hold for every track of the file.
    pub doubts: Vec<Doubt>,
    /// Whether the dates of every track of the file are in doubt.
    pub dates_doubtful: bool,
    /// How the file's table was understood, if it has one.
    pub table_reading: Option<TableReading>,
    /// The order of day, month and year that was used, if any date depends on it.
    pub date_order: Option<DateOrder>,
    /// The offset from UTC that was used, if any time names no zone.
    pub utc_offset_hours: Option<f64>,
    /// What the letter O was read as, if any longitude has it.
    pub letter_o: Option<LetterO>,
    /// The error for the first position that could not be read. It is shown if no position could be read.
    pub first_position_error: Option<Error>,
    /// Whether the parts of a line are joined into one track. The parts of a low-water line stay apart.
    pub joins_line_parts: bool,
    /// How many fixes have been counted against the limit.
    pub fix_count: usize,
    /// Resolves the times that are passed to `parse_time`.
    dates: DateResolver,
    /// Remarks for the user on what was left out or assumed.
    notes: Vec<Message>,
    skipped: Vec<SkippedRecords>,
    /// The index in `ships` of each ship, under its key and under each long spelling of its id.
    index_by_id: FxHashMap<String, usize>,
    /// The index in `ships` for ids as short as an MMSI. A log looks up an id for each row, and these small entries
    /// stay in the processor's cache.
    index_by_packed_id: FxHashMap<PackedId, u32>,
}

impl TrackCollector {
    pub fn new(options: &ReadOptions) -> Self {
        Self {
            formats: Vec::new(),
            ships: Vec::new(),
            polygons: Vec::new(),
            lone_points: Vec::new(),
            records: RecordTable::default(),
            links: Vec::new(),
            doubts: Vec::new(),
            dates_doubtful: false,
            table_reading: None,
            date_order: None,
            utc_offset_hours: None,
            letter_o: None,
            first_position_error: None,
            joins_line_parts: true,
            fix_count: 0,
            dates: DateResolver::new(options),
            notes: Vec::new(),
            skipped: Vec::new(),
            index_by_id: FxHashMap::default(),
            index_by_packed_id: FxHashMap::default(),
        }
    }

    /// Returns the index in `ships` of the ship with this id, however the id is spelt. A new ship is added first.
    pub fn find_or_add_ship(&mut self, id: &str, kind: TrackKind, reliability: IdReliability) -> usize {
        let packed_id = pack_id(id);
        let known_index = match &packed_id {
            Some(packed_id) => self.index_by_packed_id.get(packed_id).map(|index| *index as usize),
            None => self.index_by_id.get(id).copied(),
        };
        if let Some(index) = known_index {
            return index;
        }
        let key = ship_key(id);
        let index = *self.index_by_id.entry(key.clone()).or_insert(self.ships.len());
        if index == self.ships.len() {
            let id_reliability = if is_placeholder(&key) { IdReliability::Label } else { reliability };
            self.ships.push(TrackBuilder { id: key, id_reliability, ..TrackBuilder::new(id, kind) });
        }
        if let Some(packed_id) = packed_id {
            self.index_by_packed_id.insert(packed_id, index as u32);
        } else {
            self.index_by_id.insert(id.to_owned(), index);
        }
        index
    }

    pub fn has_fixes(&self) -> bool {
        self.ships.iter().any(TrackBuilder::has_fixes)
    }

    /// Returns the collector if it holds any fix. Otherwise the error tells all that is known about why it has none.
    pub fn require_fixes(self) -> Result<Self, Error> {
        if self.has_fixes() {
            return Ok(self);
        }
        let left_out = self.left_out_messages();
        let main_reason = if !self.polygons.is_empty() {
            msg!("track-only-areas")
        } else if let Some(error) = self.first_position_error {
            error.to_message()
        } else if self.table_reading.is_some() && left_out.is_empty() {
            msg!("track-say-columns")
        } else {
            msg!("track-no-track")
        };
        let mut parts = vec![main_reason];
        parts.extend(left_out);
        parts.extend(self.doubts.iter().map(Doubt::to_message));
        Err(Error::in_file(Message::Joined(parts)))
    }

    /// Counts one more fix, and fails if that exceeds the limit.
    pub fn count_fix(&mut self) -> Result<(), Error> {
        self.fix_count += 1;
        check_fix_count(self.fix_count)
    }

    /// Counts a skipped record. Finding its line number can be slow, so `line` is called only once for each reason.
    pub fn count_skipped(&mut self, reason: SkipReason, line: impl FnOnce() -> usize) {
        self.add_skipped(reason, 1, line);
    }

    fn add_skipped(&mut self, reason: SkipReason, count: usize, first_line: impl FnOnce() -> usize) {
        match self.skipped.iter_mut().find(|skipped| skipped.reason == reason) {
            Some(skipped) => skipped.count += count,
            None => self.skipped.push(SkippedRecords { reason, count, first_line: first_line() }),
        }
    }

    /// Adds a remark for the user, unless it is there already. Unlike a doubt, a note does not prevent a pass.
    pub fn add_note(&mut self, note: impl Into<Message>) {
        let note = note.into();
        if self.notes.len() < MAX_MESSAGES && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Raises a doubt about every track. Each different cause is kept, so that accepting one hides no other.
    pub fn add_doubt(&mut self, id: &str, message: impl Into<Message>) {
        let doubt = Doubt::with_message(id, message.into()).with_field(doubt::TRACK_FIELD);
        if self.doubts.len() < MAX_MESSAGES && !self.doubts.contains(&doubt) {
            self.doubts.push(doubt);
        }
    }

    /// Records that the file's times cannot be relied on, so that neither they nor the scenario's date count.
    pub fn doubt_dates(&mut self, reason: impl Into<Message>) {
        self.dates_doubtful = true;
        self.add_note(reason);
    }

    /// Whether any track rests on a guess about the file's layout.
    pub fn has_layout_doubt(&self) -> bool {
        self.ships.iter().flat_map(|ship| &ship.track.doubts).any(|doubt| doubt.id == doubt::LAYOUT)
    }

    /// Raises a doubt for each link to a file that is not among `member_names`, and so has not been read.
    pub fn doubt_unread_links(&mut self, member_names: &[String]) {
        for link in std::mem::take(&mut self.links) {
            let decoded = link.replace("%20", " ");
            let path = decoded.trim_start_matches(['.', '/']);
            if !member_names.iter().any(|name| name.ends_with(path)) {
                self.add_doubt(doubt::UNUSED_DATA, msg!("track-link-unread", address = display::excerpt(&link)));
            }
        }
    }

    /// Parses the time of a fix. Text that is neither blank nor a time is counted as skipped.
    pub fn parse_time(&mut self, text: &str, line: impl FnOnce() -> usize) -> Option<Timestamp> {
        let time = parse_date_time(text).and_then(|time| self.dates.resolve(time));
        if time.is_none() && !text.trim().is_empty() {
            self.count_skipped(SkipReason::BadTime, line);
        }
        time
    }

    /// Records which date order and UTC offset a resolver has used, and whether its dates are in doubt.
    pub fn record_date_reading(&mut self, dates: &DateResolver) {
        self.date_order = self.date_order.or(dates.order_used());
        self.utc_offset_hours = self.utc_offset_hours.or(dates.offset_used());
        if dates.is_doubtful() {
            self.doubt_dates(msg!("track-dates-doubtful"));
        }
    }

    /// Gives each track the doubts that hold for the whole file, including any about its dates.
    pub fn copy_doubts_to_tracks(&mut self) {
        self.record_date_reading(&self.dates.clone());
        let has_bad_times = self.skipped.iter().any(|skipped| skipped.reason == SkipReason::BadTime);
        for ship in &mut self.ships {
            if self.dates_doubtful || (has_bad_times && !ship.has_times()) {
                ship.track.dates_doubtful = true;
            }
            let track_doubts = &mut ship.track.doubts;
            let missing: Vec<_> = self.doubts.iter().filter(|doubt| !track_doubts.contains(doubt)).cloned().collect();
            track_doubts.extend(missing);
        }
    }

    /// Merges `other` into this collector, and fails if together they hold too many fixes.
    pub fn merge_within_limit(&mut self, other: Self) -> Result<(), Error> {
        self.merge(other);
        check_fix_count(self.fix_count)
    }

    /// Adds what was read from another file, or from another part of this one. The logs of one ship are joined.
    pub fn merge(&mut self, mut other: Self) {
        other.copy_doubts_to_tracks();
        // Without a track to carry them, these doubts would be lost.
        if !other.has_fixes() {
            for doubt in &other.doubts {
                self.add_doubt(&doubt.id, doubt.to_message());
            }
        }
        self.fix_count += other.fix_count;
        for ship in other.ships.into_iter().filter(TrackBuilder::has_fixes) {
            self.merge_ship(ship);
        }
        for format in other.formats {
            if !self.formats.contains(&format) {
                self.formats.push(format);
            }
        }
        for skipped in other.skipped {
            self.add_skipped(skipped.reason, skipped.count, || skipped.first_line);
        }
        for note in other.notes {
            self.add_note(note);
        }
        self.links.extend(other.links);
        self.polygons.extend(other.polygons);
        self.lone_points.extend(other.lone_points);
        self.letter_o = self.letter_o.or(other.letter_o);
        self.first_position_error = self.first_position_error.take().or(other.first_position_error);
        self.table_reading = self.table_reading.take().or(other.table_reading);
        self.date_order = self.date_order.or(other.date_order);
        self.utc_offset_hours = self.utc_offset_hours.or(other.utc_offset_hours);
    }

    /// Appends a ship's fixes to the track that they continue, or else adds them as a new track.
    fn merge_ship(&mut self, ship: TrackBuilder) {
        // A log that names no ship can only continue the first track.
        let index = if ship.id.is_empty() { Some(0) } else { self.index_by_id.get(&ship.id).copied() };
        match index.and_then(|index| self.ships.get_mut(index)) {
            Some(known) if known.id == ship.id && known.can_append(&ship) => known.append(ship),
            _ => {
                self.index_by_id.entry(ship.id.clone()).or_insert(self.ships.len());
                self.ships.push(ship);
            }
        }
    }

    /// Merges the tracks that were made from this collector's own records. Its lone points are among them, and must
    /// not count twice against the limit on fixes.
    pub fn merge_record_tracks(&mut self, record_tracks: Self) -> Result<(), Error> {
        self.fix_count = self.fix_count.saturating_sub(self.lone_points.len());
        self.merge_within_limit(record_tracks)
    }

    /// Returns a message for each kind of skipped record, followed by the notes.
    pub fn left_out_messages(&self) -> Vec<Message> {
        let mut messages: Vec<_> = self.skipped.iter().map(SkippedRecords::message).collect();
        messages.extend_from_slice(&self.notes);
        messages
    }
}

/// Fails if there are too many fixes. A reader that can count them in one quick pass calls this before it reads any.
pub fn check_fix_count(count: usize) -> Result<(), Error> {
    if count > MAX_FIXES { Err(Error::in_file(msg!("track-too-many-fixes", max = MAX_FIXES))) } else { Ok(()) }
}

/// Makes a position, if it is on the globe. Some files count longitude on past 180°, so up to ±360° is accepted.
pub fn wrapped_position(lat_deg: f64, lon_deg: f64) -> Option<LatLon> {
    if lon_deg.abs() <= 2.0 * LatLon::MAX_LON_DEG { LatLon::new(lat_deg, wrap_deg(lon_deg)) } else { None }
}

/// Parses a position from two plain numbers of degrees.
pub fn parse_position(lat: &str, lon: &str) -> Result<LatLon, Message> {
    parse_scaled_position(lat, lon, 1.0)
}

/// Parses a position from two plain numbers in another unit, such as minutes of arc.
pub fn parse_scaled_position(lat: &str, lon: &str, units_per_degree: f64) -> Result<LatLon, Message> {
    let parsed = match (parse_number(lat), parse_number(lon)) {
        (Some(lat), Some(lon)) => wrapped_position(lat / units_per_degree, lon / units_per_degree),
        _ => None,
    };
    parsed.ok_or_else(|| msg!("track-bad-position", written = display::excerpt(&format!("lat {lat}, lon {lon}"))))
}
