//! Tracks, areas and lines from files, recognised by their content.
//!
//! A reader accounts for everything in a file: each part is used, is known not to matter, or raises a doubt.

mod dates;
mod datum;
mod formats;
mod found;
mod legs;
mod members;
mod pieces;
mod reading;
mod ship;
mod table;

use super::{Attempt, ReadOptions, Reader, archive};
use crate::base::pace::{Pace, finish};
use crate::base::problem::Error;
use crate::base::typed::decode;
use crate::base::units::LatLon;
use crate::voyage::track::TrackPoint;
pub use formats::{names_a_format, waypoints};
use found::Found;
pub use members::may_be_log;
pub use pieces::{Gathering, Sequel};
pub use reading::{TrackFile, TrackReading};
pub use table::{ROLES, UNITS, looks_like_positions, sniff};

pub const MAX_BYTES: usize = 200_000_000;
/// An area or a low-water line is kept in the scenario.
pub const MAX_SHAPE_BYTES: usize = 20_000_000;

/// Reads a log, a route or a table of positions, packed or not. docs/files.md lists the formats.
pub fn read_tracks(bytes: &[u8]) -> Result<TrackFile, Error> {
    read_tracks_with(bytes, &ReadOptions::default())
}

/// As [`read_tracks`], with corrections to its reading.
pub fn read_tracks_with(bytes: &[u8], options: &ReadOptions) -> Result<TrackFile, Error> {
    finish(attempt(bytes, Reader::built_in(options, &Pace::default()))).result
}

pub async fn attempt(bytes: &[u8], reader: Reader<'_>) -> Attempt<TrackFile> {
    let mut found = Found::new(reader.options);
    let outcome = members::read(bytes, reader, &mut found).await;
    let table = found.table.clone();
    let result = match outcome {
        Ok(()) => TrackFile::of(found, reader).await,
        Err(error) => Err(error),
    };
    Attempt { result, table }
}

/// The polygons of a GeoJSON or KML file, each as its outer ring and holes.
pub fn read_area(bytes: &[u8]) -> Result<Vec<Vec<Vec<LatLon>>>, Error> {
    let polygons = shapes(bytes)?.polygons;
    if polygons.is_empty() { Err(Error::file(t!("track-no-polygon"))) } else { Ok(polygons) }
}

/// Every line, ring and lone point of a file: a rock is part of a low-water line too.
pub fn read_lines(bytes: &[u8]) -> Result<Vec<Vec<LatLon>>, Error> {
    let found = shapes(bytes)?;
    let tracks = found.ships.iter().map(|ship| ship.track.points.iter().map(TrackPoint::position).collect());
    let points = found.points.iter().map(|point| vec![*point]);
    let mut lines: Vec<Vec<_>> = tracks.chain(points).chain(found.polygons.iter().flatten().cloned()).collect();
    lines.retain(|line| !line.is_empty());
    if lines.is_empty() { Err(Error::file(t!("track-no-line"))) } else { Ok(lines) }
}

/// A shape has nowhere to keep a doubt, so a file that raises one is refused.
fn shapes(bytes: &[u8]) -> Result<Found, Error> {
    let (options, pace) = (&ReadOptions::default(), &Pace::default());
    let mut found = Found::new(options);
    for member in finish(archive::unpack(bytes, MAX_SHAPE_BYTES, pace))? {
        if !members::is_attachment(&member.name) {
            finish(formats::read(&decode(&member.bytes)?, options, pace, &mut found))?;
        }
    }
    found.doubts.first().map_or(Ok(()), |doubt| Err(Error::file(&doubt.message)))?;
    Ok(found)
}
