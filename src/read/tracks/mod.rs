//! Tracks, areas and lines from files, recognised by their content.

mod ais;
mod columns;
mod found;
mod geojson;
mod gpx;
mod kml;
mod nmea;
mod rtz;
mod table;
pub mod waypoints;
mod xml;
mod zip;

use super::{check_size, decode};
use crate::pace::{Pace, finish};
use crate::problem::Error;
use crate::text::{figures, tracks as text};
use crate::track::{Track, TrackPoint};
use crate::units::LatLon;
use found::Found;
use serde::Serialize;

pub const MAX_BYTES: usize = 200_000_000;
/// An area or a low-water line is kept in the scenario.
pub const MAX_SHAPE_BYTES: usize = 20_000_000;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TrackFile {
    /// The own ship comes first.
    pub tracks: Vec<Track>,
    /// What was skipped, assumed or looks wrong.
    pub warnings: Vec<String>,
}

/// Reads GPX, RTZ, KML, GeoJSON, CSV or NMEA 0183, zipped or not.
pub fn read_tracks(bytes: &[u8]) -> Result<TrackFile, Error> {
    finish(read_paced(bytes, &Pace::default()))
}

pub async fn read_paced(bytes: &[u8], pace: &Pace) -> Result<TrackFile, Error> {
    /// A fleet's warnings would bury the others.
    const MAX_JUMP_WARNINGS: usize = 10;
    let mut file = find(bytes, MAX_BYTES, pace).await?.into_tracks()?;
    let most = file.warnings.len() + MAX_JUMP_WARNINGS;
    for track in &file.tracks {
        if file.warnings.len() < most {
            file.warnings.extend(track.jump_warning(pace).await);
        }
    }
    Ok(file)
}

/// The polygons of a GeoJSON or KML file, each as its outer ring and holes.
pub fn read_area(bytes: &[u8]) -> Result<Vec<Vec<Vec<LatLon>>>, Error> {
    let polygons = finish(find(bytes, MAX_SHAPE_BYTES, &Pace::default()))?.polygons;
    if polygons.is_empty() { Err(Error::file(text::NO_POLYGON)) } else { Ok(polygons) }
}

/// Every line, ring and lone point of a file: a rock is part of a low-water line too.
pub fn read_lines(bytes: &[u8]) -> Result<Vec<Vec<LatLon>>, Error> {
    let found = finish(find(bytes, MAX_SHAPE_BYTES, &Pace::default()))?;
    let tracks = found.tracks.iter().map(|track| track.points.iter().map(TrackPoint::position).collect());
    let points = found.loose.tracks.iter().flat_map(|track| &track.points).map(|point| vec![point.position()]);
    let mut lines: Vec<Vec<_>> = tracks.chain(points).chain(found.polygons.iter().flatten().cloned()).collect();
    lines.retain(|line| !line.is_empty());
    if lines.is_empty() { Err(Error::file(text::NO_LINE)) } else { Ok(lines) }
}

async fn find(bytes: &[u8], max_bytes: usize, pace: &Pace) -> Result<Found, Error> {
    check_size(bytes.len(), max_bytes)?;
    let mut found = Found::default();
    let unzipped =
        if zip::recognises(bytes) { Some(zip::unzip(bytes, max_bytes, &mut found, pace).await?) } else { None };
    let content = decode(unzipped.as_deref().unwrap_or(bytes))?;
    let start = content.trim_start();
    if start.starts_with('<') {
        let mut xml = xml::Xml::new(&content, pace);
        match xml.root().await?.as_str() {
            "gpx" => {
                found::check_fixes(content.matches("<trkpt").count())?;
                gpx::read(&mut xml, &mut found).await?;
            }
            "route" => rtz::read(&mut xml, &mut found).await?,
            "kml" | "Document" | "Folder" | "Placemark" => kml::read(&mut xml, &mut found).await?,
            other => return Err(xml.error(text::unknown_xml(figures::excerpt(other)))),
        }
    } else if geojson::recognises(start) {
        geojson::read(&content, &mut found, pace).await?;
    } else if nmea::recognises(start) {
        nmea::read(&content, &mut found, pace).await?;
    } else if let Ok(track) = waypoints::read(&content) {
        found.tracks.push(track);
    } else {
        table::read(&content, &mut found, pace).await?;
    }
    Ok(found)
}

/// The number of the line that holds a byte.
fn line_at(content: &str, offset: usize) -> usize {
    1 + content.bytes().take(offset).filter(|byte| *byte == b'\n').count()
}
