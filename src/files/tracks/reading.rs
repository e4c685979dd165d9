//! What a track file amounts to, and how it was understood.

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

/// A fleet's doubts would bury the other warnings.
const MAX_DOUBTS_AS_WARNINGS: usize = 10;
/// Enough for a pause.
const STEPS_PER_LARGE_TRACK: u32 = 1000;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TrackFile {
    /// The own ship comes first.
    pub tracks: Vec<Track>,
    /// What was skipped, assumed or looks wrong.
    pub warnings: Vec<String>,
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
    pub format: String,
    pub ships: usize,
    pub fixes: usize,
    /// Of the first track.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first: Option<TrackPoint>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub last: Option<TrackPoint>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub earliest: Option<Timestamp>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub latest: Option<Timestamp>,
    /// If any date depends on it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date_order: Option<DateOrder>,
    /// If any time names no zone.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub utc_offset_hours: Option<f64>,
    /// What the letter O was read as, if any longitude has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub letter_o: Option<LetterO>,
    pub left_out: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<TableReading>,
}

impl TrackFile {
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
        let messages = &self.messages.0;
        for (track, name) in self.tracks.iter_mut().zip(&messages.track_names) {
            track.name = name.to_string();
            track.doubts.iter_mut().for_each(Doubt::retranslate);
        }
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

    pub(super) async fn of(mut found: TrackCollector, reader: ReadContext<'_>) -> Result<Self, Error> {
        found.hand_down();
        found.ships.retain(|ship| !ship.track.points.is_empty());
        let count = found.ships.len();
        for (index, ship) in found.ships.iter_mut().enumerate() {
            reader.progress.step(steps_for(ship), index, count).await;
            ship.put_in_order();
        }
        found.ships.retain(|ship| !ship.is_other_station());
        if found.ships.len() < count {
            found.note(msg!("track-stations-left-out", count = count - found.ships.len()));
        }
        let mut found = found.with_fixes()?;
        gaps::link(&mut found.ships);
        gaps::doubt_interleaved(&mut found.ships);
        let mut left_out = found.left_out();
        let mut tracks = Vec::new();
        let mut track_names = Vec::new();
        for (index, mut ship) in found.ships.into_iter().enumerate() {
            reader.progress.step(steps_for(&ship), index, count).await;
            if ship.track.name.is_empty() {
                ship.set_translated_name(msg!("track-unnamed", number = index + 1));
            }
            track_names.push(ship.name());
            tracks.push(ship.into_track(reader.options.legs));
        }
        tie_doubts_to_file(&mut tracks);
        reader.progress.pause().await;
        left_out
            .extend((!found.polygons.is_empty()).then(|| msg!("track-areas-left-out", count = found.polygons.len())));
        let times = || tracks.iter().flat_map(|track| &track.points).filter_map(|point| point.time);
        let reading = TrackReading {
            format: String::new(),
            ships: tracks.len(),
            fixes: tracks.iter().map(|track| track.points.len()).sum(),
            first: tracks.first().and_then(|own| own.points.first()).copied(),
            last: tracks.first().and_then(|own| own.points.last()).copied(),
            earliest: times().min(),
            latest: times().max(),
            date_order: found.date_order,
            utc_offset_hours: found.utc_offset_hours,
            letter_o: found.letter_o,
            left_out: Vec::new(),
            table: found.table,
        };
        let formats = found.formats.into_iter().map(Message::plain).collect();
        let messages = MessageSource(FileMessages { track_names, formats, left_out });
        let mut file = Self { tracks, warnings: Vec::new(), reading, messages };
        file.retranslate();
        Ok(file)
    }
}

fn steps_for(ship: &TrackBuilder) -> u32 {
    ship.track.points.len().min(STEPS_PER_LARGE_TRACK as usize) as u32
}

/// Gives the doubts about the whole file their evidence, so that one acceptance settles each for all its tracks. Those
/// about a single track get theirs when that track is judged.
fn tie_doubts_to_file(tracks: &mut [Track]) {
    let is_about_file = |doubt: &Doubt| ![doubt::JUMPS, doubt::LOST_FIX].contains(&doubt.id.as_str());
    if !tracks.iter().flat_map(|track| &track.doubts).any(is_about_file) {
        return;
    }
    let of_file = tracks.iter().fold(Digest::default(), |digest, track| digest.digest(track.digest()));
    // A cause counts by its number, because its words depend on the language.
    let mut causes: HashMap<String, i64> = HashMap::new();
    for doubt in tracks.iter_mut().flat_map(|track| &mut track.doubts).filter(|doubt| is_about_file(doubt)) {
        let next_number = causes.len() as i64;
        let number = *causes.entry(doubt.message.clone()).or_insert(next_number);
        doubt.evidence = Some(of_file.integer(number).to_string());
    }
}
