//! Tracks, areas and lines from files, recognised by their content.
//!
//! A reader accounts for everything in a file: each part is used, is known not to matter, or raises a doubt.

mod builder;
mod collector;
mod dates;
mod datum;
mod formats;
mod gaps;
mod identity;
mod legs;
pub mod line_reader;
mod members;
mod order;
mod reading;
mod shapefiles;
mod sheets;
mod streamed;
mod table;

use super::{ReadAttempt, ReadContext, ReadOptions};
use crate::base::error::Error;
use crate::base::progress::{Progress, block_on};
use crate::base::units::LatLon;
use crate::voyage::track::TrackPoint;
pub use collector::TrackCollector;
pub use formats::{names_a_format, waypoints};
pub use members::{Members, ReadPurpose, is_attachment};
pub use reading::{TrackFile, TrackReading};
pub use shapefiles::{SHAPEFILE_ENDINGS, is_shapefile, is_shapefile_part};
pub use streamed::{LineFormat, tracks_of_files};
pub use table::{PositionConfidence, ROLES, UNITS, positions_in, sniff};

pub const MAX_BYTES: usize = 200_000_000;
/// An area or a low-water line is kept in the scenario.
pub const MAX_SHAPE_BYTES: usize = 20_000_000;

/// Reads a log, a route or a table of positions, packed or not. docs/files.md lists the formats.
pub fn read_tracks(bytes: &[u8]) -> Result<TrackFile, Error> {
    read_tracks_with(bytes, &ReadOptions::default())
}

/// As [`read_tracks`], with corrections to its reading.
pub fn read_tracks_with(bytes: &[u8], options: &ReadOptions) -> Result<TrackFile, Error> {
    block_on(attempt(bytes, ReadContext::built_in(options, &Progress::default()))).result
}

pub async fn attempt(bytes: &[u8], reader: ReadContext<'_>) -> ReadAttempt<TrackFile> {
    let (found, error) = read_members(bytes, reader, ReadPurpose::Tracks, MAX_BYTES).await;
    let table = found.table.clone();
    let result = match error {
        None => TrackFile::of(found, reader).await,
        Some(error) => Err(error),
    };
    ReadAttempt { result, table }
}

async fn read_members(
    bytes: &[u8],
    reader: ReadContext<'_>,
    purpose: ReadPurpose,
    max_bytes: usize,
) -> (TrackCollector, Option<Error>) {
    let mut members = Members::new(reader, purpose);
    if let Err(error) = members.add("", bytes, max_bytes).await {
        return (TrackCollector::new(reader.options), Some(error));
    }
    let (found, error) = members.finish().await;
    let too_many = collector::check_fixes(found.fixes).err();
    (found, error.or(too_many))
}

/// The polygons and lines of a file.
#[derive(Clone, Debug)]
pub struct Shapes {
    polygons: Vec<Vec<Vec<LatLon>>>,
    lines: Vec<Vec<LatLon>>,
}

impl Shapes {
    /// A shape has nowhere to keep a doubt, so a file that raises one is refused.
    pub async fn read(bytes: &[u8], reader: ReadContext<'_>) -> Result<Self, Error> {
        let (found, error) = read_members(bytes, reader, ReadPurpose::Shapes, MAX_SHAPE_BYTES).await;
        let mut doubts = found.doubts.iter().chain(found.ships.iter().flat_map(|ship| &ship.track.doubts));
        if let Some(error) = error.or_else(|| doubts.next().map(|doubt| Error::file(doubt.to_message()))) {
            return Err(error);
        }
        let tracks = found.ships.iter().map(|ship| ship.track.points.iter().map(TrackPoint::position).collect());
        let points = found.points.iter().map(|point| vec![*point]);
        Ok(Self { lines: tracks.chain(points).collect(), polygons: found.polygons })
    }

    /// Each polygon as its outer ring and holes.
    pub fn into_area(self) -> Result<Vec<Vec<Vec<LatLon>>>, Error> {
        if self.polygons.is_empty() { Err(Error::file(msg!("track-no-polygon"))) } else { Ok(self.polygons) }
    }

    /// Every line, ring and lone point: a rock is part of a low-water line too.
    pub fn into_lines(mut self) -> Result<Vec<Vec<LatLon>>, Error> {
        self.lines.extend(self.polygons.into_iter().flatten());
        self.lines.retain(|line| !line.is_empty());
        if self.lines.is_empty() { Err(Error::file(msg!("track-no-line"))) } else { Ok(self.lines) }
    }
}

fn read_shapes(bytes: &[u8]) -> Result<Shapes, Error> {
    block_on(Shapes::read(bytes, ReadContext::built_in(&ReadOptions::default(), &Progress::default())))
}

/// The polygons of a GeoJSON, KML or shapefile.
pub fn read_area(bytes: &[u8]) -> Result<Vec<Vec<Vec<LatLon>>>, Error> {
    read_shapes(bytes)?.into_area()
}

/// The lines of a GeoJSON, KML or shapefile.
pub fn read_lines(bytes: &[u8]) -> Result<Vec<Vec<LatLon>>, Error> {
    read_shapes(bytes)?.into_lines()
}
