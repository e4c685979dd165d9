//! Turns what the readers have collected into finished tracks, with an account of how the file was understood.

use super::builder::TrackBuilder;
use super::collector::TrackCollector;
use super::gaps;
use crate::base::digest::Digest;
use crate::base::doubt::{self, Doubt};
use crate::base::error::Error;
use crate::base::locale::{Message, MessageSource};
use crate::base::parse::hemisphere::LetterO;
use crate::base::parse::time::DateOrder;
use crate::base::time::Timestamp;
use crate::files::ReadContext;
use crate::files::table::TableReading;
use crate::voyage::track::{Track, TrackPoint};
use serde::Serialize;
use std::collections::HashMap;

/// Only this many doubts are repeated as warnings, because those of a whole fleet would bury the other warnings.
const MAX_DOUBTS_AS_WARNINGS: usize = 10;
/// The most steps of progress that one track counts for. This many are enough to cause a pause.
const MAX_STEPS_PER_TRACK: u32 = 1000;

/// The tracks of a file, and how the file was understood.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TrackFile {
    /// The tracks, each with at least one point. In a receiver's log, the track of its own ship comes first.
    pub tracks: Vec<Track>,
    /// Sentences that tell what was skipped, what was assumed and what looks wrong.
    pub warnings: Vec<String>,
    /// How the file was understood, for the user to check.
    pub reading: TrackReading,
    #[serde(skip)]
    messages: MessageSource<FileMessages>,
}

/// The messages behind the texts of a `TrackFile`. Each doubt keeps its own.
#[derive(Clone, Debug, Default)]
struct FileMessages {
    track_names: Vec<Message>,
    formats: Vec<Message>,
    left_out: Vec<Message>,
}

/// How a track file was understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TrackReading {
    /// The name of the file's format, such as "GPX". For an archive it may list several.
    pub format: String,
    /// The number of tracks.
    pub ships: usize,
    /// The number of points in all the tracks together.
    pub fixes: usize,
    /// The first point of the first track.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first: Option<TrackPoint>,
    /// The last point of the first track.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub last: Option<TrackPoint>,
    /// The earliest time in any track.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub earliest: Option<Timestamp>,
    /// The latest time in any track.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub latest: Option<Timestamp>,
    /// The order of day, month and year that was used, if any date depends on it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date_order: Option<DateOrder>,
    /// The offset from UTC that was used, in hours, if any time names no zone.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub utc_offset_hours: Option<f64>,
    /// What the letter O was read as, if any longitude has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub letter_o: Option<LetterO>,
    /// Sentences that tell what was skipped or assumed.
    pub left_out: Vec<String>,
    /// The layout of the table, if the tracks were read from one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<TableReading>,
}

impl TrackFile {
    /// Wraps a route that the user has typed, so that it can be used like a file.
    #[doc(hidden)]
    pub fn typed(track: Track) -> Self {
        Self {
            tracks: vec![track],
            warnings: Vec::new(),
            reading: TrackReading::default(),
            messages: MessageSource(FileMessages::default()),
        }
    }

    /// Writes the names, doubts and warnings again in the language that is now in use, without reading the file again.
    #[doc(hidden)]
    pub fn retranslate(&mut self) {
        for (track, name) in self.tracks.iter_mut().zip(&self.messages.0.track_names) {
            track.name = name.to_string();
            for doubt in &mut track.doubts {
                doubt.retranslate();
            }
        }
        self.write_reading_and_warnings();
    }

    /// Writes the texts about the file as a whole. The warnings quote the tracks' doubts as they stand.
    fn write_reading_and_warnings(&mut self) {
        let messages = &self.messages.0;
        self.reading.format = Message::List(messages.formats.clone()).to_string();
        self.reading.left_out = messages.left_out.iter().map(Message::to_string).collect();

        self.warnings = self.reading.left_out.clone();
        let max_warnings = self.warnings.len() + MAX_DOUBTS_AS_WARNINGS;
        for doubt in self.tracks.iter().flat_map(|track| &track.doubts) {
            if self.warnings.len() < max_warnings && !self.warnings.contains(&doubt.message) {
                self.warnings.push(doubt.message.clone());
            }
        }
    }

    /// Sorts and checks the collected tracks. Fails if no ship has a fix.
    pub(super) async fn from_collector(mut collector: TrackCollector, context: ReadContext<'_>) -> Result<Self, Error> {
        collector.copy_doubts_to_tracks();
        collector.ships.retain(TrackBuilder::has_fixes);
        let station_count = collector.ships.len();
        for (index, ship) in collector.ships.iter_mut().enumerate() {
            context.progress.step(progress_steps(ship), index, station_count).await;
            ship.sort_fixes();
        }
        remove_non_ship_stations(&mut collector);
        let mut collector = collector.require_fixes()?;
        gaps::link_continuations(&mut collector.ships);
        gaps::doubt_interleaved(&mut collector.ships);

        let mut tracks = Vec::new();
        let mut track_names = Vec::new();
        for (index, mut ship) in std::mem::take(&mut collector.ships).into_iter().enumerate() {
            context.progress.step(progress_steps(&ship), index, station_count).await;
            if ship.track.name.is_empty() {
                ship.set_translated_name(msg!("track-unnamed", number = index + 1));
            }
            track_names.push(ship.name());
            tracks.push(ship.into_track(context.options.legs));
        }
        set_evidence_of_file_doubts(&mut tracks);
        context.progress.pause().await;

        let mut left_out = collector.left_out_messages();
        if !collector.polygons.is_empty() {
            left_out.push(msg!("track-areas-left-out", count = collector.polygons.len()));
        }
        let formats = collector.formats.iter().copied().map(Message::plain).collect();
        let messages = MessageSource(FileMessages { track_names, formats, left_out });
        let reading = reading_without_texts(&tracks, collector);
        let mut file = Self { tracks, warnings: Vec::new(), reading, messages };
        file.write_reading_and_warnings();
        Ok(file)
    }
}

fn progress_steps(ship: &TrackBuilder) -> u32 {
    ship.track.points.len().min(MAX_STEPS_PER_TRACK as usize) as u32
}

fn remove_non_ship_stations(collector: &mut TrackCollector) {
    let count_before = collector.ships.len();
    collector.ships.retain(|ship| !ship.is_non_ship_station());
    let removed_count = count_before - collector.ships.len();
    if removed_count > 0 {
        collector.add_note(msg!("track-stations-left-out", count = removed_count));
    }
}

/// Makes the reading of a file. `write_reading_and_warnings` fills in the fields that depend on the language.
fn reading_without_texts(tracks: &[Track], collector: TrackCollector) -> TrackReading {
    let times = || tracks.iter().flat_map(|track| &track.points).filter_map(|point| point.time);
    TrackReading {
        format: String::new(),
        ships: tracks.len(),
        fixes: tracks.iter().map(|track| track.points.len()).sum(),
        first: tracks.first().and_then(|track| track.points.first()).copied(),
        last: tracks.first().and_then(|track| track.points.last()).copied(),
        earliest: times().min(),
        latest: times().max(),
        date_order: collector.date_order,
        utc_offset_hours: collector.utc_offset_hours,
        letter_o: collector.letter_o,
        left_out: Vec::new(),
        table: collector.table_reading,
    }
}

/// Gives the doubts about the whole file their evidence, so that one acceptance settles a doubt for all the tracks. A
/// doubt about a single track gets its evidence when that track is assessed.
fn set_evidence_of_file_doubts(tracks: &mut [Track]) {
    if !tracks.iter().flat_map(|track| &track.doubts).any(is_about_whole_file) {
        return;
    }
    let file_digest = tracks.iter().fold(Digest::default(), |digest, track| digest.with_digest(track.digest()));
    // Each cause goes into the evidence as a number, because its words depend on the language.
    let mut cause_numbers: HashMap<String, i64> = HashMap::new();
    for doubt in tracks.iter_mut().flat_map(|track| &mut track.doubts).filter(|doubt| is_about_whole_file(doubt)) {
        let next_number = cause_numbers.len() as i64;
        let number = *cause_numbers.entry(doubt.message.clone()).or_insert(next_number);
        doubt.evidence = Some(file_digest.with_integer(number).to_string());
    }
}

fn is_about_whole_file(doubt: &Doubt) -> bool {
    doubt.id != doubt::JUMPS && doubt.id != doubt::LOST_FIX
}
