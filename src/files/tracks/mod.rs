//! Reads tracks, areas and lines from files. A file's format is recognised by its content, not by its name.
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
mod time_span;

use super::{ReadAttempt, ReadContext, ReadOptions};
use crate::base::error::Error;
use crate::base::progress::{Progress, block_on};
use crate::base::units::LatLon;
use crate::voyage::track::TrackPoint;
pub use collector::TrackCollector;
pub use formats::{is_non_table_format, waypoints};
pub use members::{Members, ReadPurpose, is_attachment};
pub use reading::{TrackFile, TrackReading};
pub use shapefiles::{SHAPEFILE_EXTENSIONS, is_shapefile, is_shapefile_part};
pub use streamed::{LineFormat, merge_files};
pub use table::{PositionConfidence, ROLES, UNITS, position_confidence, sniff};

/// The size of the largest track file that is read into memory, once it is unpacked.
pub const MAX_TRACK_BYTES: usize = 200_000_000;
/// The size limit for a file with an area or a low-water line. It is lower, because those are stored in the scenario.
pub const MAX_SHAPE_BYTES: usize = 20_000_000;

/// Reads the tracks in a log, a route or a table of positions. The file may be compressed or in an archive.
///
/// docs/files.md lists the formats.
///
/// # Errors
/// Fails if the file is damaged, is too large, is in an unknown format or holds no track.
///
/// # Examples
/// ```
/// let gpx = br#"<gpx><rte><rtept lat="36.5" lon="14.25"/><rtept lat="36.75" lon="15.5"/></rte></gpx>"#;
/// let file = esv902::read_tracks(gpx)?;
/// assert_eq!(file.tracks.len(), 1);
/// assert_eq!(file.tracks[0].points[1].lon_deg, 15.5);
/// # Ok::<(), esv902::Error>(())
/// ```
pub fn read_tracks(bytes: &[u8]) -> Result<TrackFile, Error> {
    read_tracks_with(bytes, &ReadOptions::default())
}

/// Like [`read_tracks`], but with corrections to how the file is understood.
///
/// # Errors
/// Fails as [`read_tracks`] does, and also if the options name a sheet, a role or a unit that does not exist.
///
/// # Examples
/// ```
/// use esv902::{LegKind, ReadOptions, read_tracks_with};
///
/// let gpx = br#"<gpx><rte><rtept lat="36.5" lon="14.25"/><rtept lat="36.75" lon="15.5"/></rte></gpx>"#;
/// let mut options = ReadOptions::default();
/// options.legs = Some(LegKind::Rhumb);
/// let file = read_tracks_with(gpx, &options)?;
/// assert_eq!(file.tracks[0].points[1].leg, LegKind::Rhumb);
/// # Ok::<(), esv902::Error>(())
/// ```
pub fn read_tracks_with(bytes: &[u8], options: &ReadOptions) -> Result<TrackFile, Error> {
    block_on(attempt_read(bytes, ReadContext::with_built_in_converters(options, &Progress::default()))).result
}

/// Reads a track file. A table's reading is returned even on failure, so that the user can correct its layout.
pub async fn attempt_read(bytes: &[u8], context: ReadContext<'_>) -> ReadAttempt<TrackFile> {
    let (collector, error) = read_members(bytes, context, ReadPurpose::Tracks, MAX_TRACK_BYTES).await;
    let table = collector.table_reading.clone();
    let result = match error {
        None => TrackFile::from_collector(collector, context).await,
        Some(error) => Err(error),
    };
    ReadAttempt { result, table }
}

/// Reads a file, or every file in an archive. Returns what was collected, even if there is an error too.
async fn read_members(
    bytes: &[u8],
    context: ReadContext<'_>,
    purpose: ReadPurpose,
    max_bytes: usize,
) -> (TrackCollector, Option<Error>) {
    let mut members = Members::new(context, purpose);
    if let Err(error) = members.add("", bytes, max_bytes).await {
        return (TrackCollector::new(context.options), Some(error));
    }
    let (collector, error) = members.finish().await;
    let too_many_fixes = collector::check_fix_count(collector.fix_count).err();
    (collector, error.or(too_many_fixes))
}

/// The polygons and lines of a file.
#[derive(Clone, Debug)]
pub struct Shapes {
    polygons: Vec<Vec<Vec<LatLon>>>,
    lines: Vec<Vec<LatLon>>,
}

impl Shapes {
    /// Reads the shapes of a file. A shape has nowhere to keep a doubt, so a file that raises one is refused.
    pub async fn read(bytes: &[u8], context: ReadContext<'_>) -> Result<Self, Error> {
        let (collector, error) = read_members(bytes, context, ReadPurpose::Shapes, MAX_SHAPE_BYTES).await;
        if let Some(error) = error {
            return Err(error);
        }
        let track_doubts = collector.ships.iter().flat_map(|ship| &ship.track.doubts);
        if let Some(doubt) = collector.doubts.iter().chain(track_doubts).next() {
            return Err(Error::in_file(doubt.to_message()));
        }
        let mut lines = Vec::new();
        for ship in &collector.ships {
            lines.push(ship.track.points.iter().map(TrackPoint::position).collect());
        }
        for point in collector.lone_points {
            lines.push(vec![point]);
        }
        Ok(Self { lines, polygons: collector.polygons })
    }

    /// Returns each polygon as its outer ring, followed by its holes.
    pub fn into_area(self) -> Result<Vec<Vec<Vec<LatLon>>>, Error> {
        if self.polygons.is_empty() { Err(Error::in_file(msg!("track-no-polygon"))) } else { Ok(self.polygons) }
    }

    /// Returns every line, ring and lone point. Points count, because a rock is part of a low-water line too.
    pub fn into_lines(mut self) -> Result<Vec<Vec<LatLon>>, Error> {
        self.lines.extend(self.polygons.into_iter().flatten());
        self.lines.retain(|line| !line.is_empty());
        if self.lines.is_empty() { Err(Error::in_file(msg!("track-no-line"))) } else { Ok(self.lines) }
    }
}

fn read_shapes(bytes: &[u8]) -> Result<Shapes, Error> {
    block_on(Shapes::read(bytes, ReadContext::with_built_in_converters(&ReadOptions::default(), &Progress::default())))
}

/// Reads the polygons of a GeoJSON, KML or shapefile.
pub fn read_area(bytes: &[u8]) -> Result<Vec<Vec<Vec<LatLon>>>, Error> {
    read_shapes(bytes)?.into_area()
}

/// Reads the lines of a GeoJSON, KML or shapefile.
pub fn read_lines(bytes: &[u8]) -> Result<Vec<Vec<LatLon>>, Error> {
    read_shapes(bytes)?.into_lines()
}
