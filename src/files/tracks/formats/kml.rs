//! Reads KML lines, `gx:Track`s, polygons and points. The lines of one placemark become one track.

use super::points::{self, Property};
use super::xml::{XmlEvent, XmlReader};
use super::{Format, TextSource};
use crate::base::display;
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::time::Timestamp;
use crate::base::units::LatLon;
use crate::files::tracks::builder::{TrackBuilder, TrackKind};
use crate::files::tracks::collector::{SkipReason, TrackCollector, parse_position};
use crate::voyage::track::{LegKind, TrackPoint};
use std::mem::take;

/// The most properties that are kept for one placemark or folder.
const MAX_PROPERTIES: usize = 200;

pub(super) const FORMAT: Format = Format {
    name: "KML",
    recognises: |source| matches!(source.xml_root.as_str(), "kml" | "Document" | "Folder" | "Placemark"),
    read: |source, collector| Box::pin(read(source, collector)),
};

/// The properties of a placemark or a folder.
#[derive(Default)]
struct Properties(Vec<Property>);

impl Properties {
    fn add(&mut self, key: &str, value: &str) {
        if self.0.len() < MAX_PROPERTIES {
            self.0.push(Property::new(key, value));
        }
    }
}

/// The content of a placemark. It is held until the placemark ends, because the name and the times may come before or
/// after the geometry.
#[derive(Default)]
struct Placemark {
    name: String,
    properties: Properties,
    lines: Vec<Vec<LatLon>>,
    gx_tracks: Vec<TrackBuilder>,
    /// Whether the `gx:Track`s are the parts of one track.
    interpolates: bool,
    points: Vec<LatLon>,
}

impl Placemark {
    /// Passes the placemark's tracks and points to the collector. `line` is the number of its last line.
    fn finish(self, folder_properties: &Properties, collector: &mut TrackCollector, line: usize) {
        let mut properties = self.properties.0;
        properties.extend_from_slice(&folder_properties.0);
        for positions in points::join_line_parts(self.lines, collector) {
            let ship = points::route_from_line(&self.name, positions, &properties, collector, line);
            collector.ships.push(ship);
        }
        let first_index = collector.ships.len();
        for mut gx_track in self.gx_tracks {
            gx_track.track.name = display::excerpt(&self.name);
            match collector.ships.get_mut(first_index) {
                Some(first) if self.interpolates => first.append(gx_track),
                _ => collector.ships.push(gx_track),
            }
        }
        for position in self.points {
            for property in &properties {
                points::set_property(collector, &property.key, &property.value);
            }
            points::finish_point(collector, Some(position), line);
        }
    }
}

/// One `gx:coord` element. An unreadable one is kept, because it still uses up one of the track's times.
enum GxCoord {
    Position(LatLon),
    Unreadable { line: usize },
}

/// A `gx:Track`, which lists its times and its positions apart.
#[derive(Default)]
struct GxTrack {
    times: Vec<Option<Timestamp>>,
    coords: Vec<GxCoord>,
}

impl GxTrack {
    fn add_coord(&mut self, xml: &XmlReader) {
        let mut numbers = xml.text().split([' ', '\t', '\n', ',']).filter(|number| !number.is_empty());
        let lon = numbers.next().unwrap_or_default();
        let lat = numbers.next().unwrap_or_default();
        self.coords.push(match parse_position(lat, lon) {
            Ok(position) => GxCoord::Position(position),
            Err(_) => GxCoord::Unreadable { line: xml.line() },
        });
    }

    fn into_log(self, collector: &mut TrackCollector, end_line: usize) -> TrackBuilder {
        let mut ship = TrackBuilder::new("", TrackKind::Log);
        ship.track.dates_doubtful = !self.times.is_empty() && self.times.len() != self.coords.len();
        for (index, coord) in self.coords.into_iter().enumerate() {
            let time = self.times.get(index).copied().flatten();
            match coord {
                GxCoord::Position(position) => {
                    ship.add_logged_point(TrackPoint::new(position, time, LegKind::GreatCircle), || end_line);
                }
                GxCoord::Unreadable { line } => {
                    ship.record_lost_fix(time, || line);
                    collector.count_skipped(SkipReason::NoFix, || line);
                }
            }
        }
        ship
    }
}

async fn read(source: &TextSource<'_>, collector: &mut TrackCollector) -> Result<(), Error> {
    let mut xml = source.xml_reader();
    let mut placemark = Placemark::default();
    let mut is_in_placemark = false;
    // A folder passes its properties on to the placemarks in it.
    let mut folder_properties = Properties::default();
    let mut gx_track = GxTrack::default();
    let mut ring = Vec::new();
    let mut polygon_rings = Vec::new();
    while let Some(event) = xml.next_event().await? {
        if event == XmlEvent::Open {
            is_in_placemark |= xml.name() == "Placemark";
            continue;
        }
        let current_properties = if is_in_placemark { &mut placemark.properties } else { &mut folder_properties };
        match (xml.parent_name(), xml.name()) {
            ("Placemark", "name") => {
                placemark.properties.add("name", xml.text());
                placemark.name = xml.text().to_owned();
            }
            ("Placemark", "description") => placemark.properties.add("description", xml.text()),
            ("Folder", "name") => folder_properties.add("folder", xml.text()),
            (_, "Folder") => folder_properties = Properties::default(),
            ("TimeStamp", "when") => current_properties.add("TimeStamp (UTC)", xml.text()),
            ("TimeSpan", "begin") => current_properties.add("TimeSpan begin", xml.text()),
            ("TimeSpan", "end") => current_properties.add("TimeSpan end", xml.text()),
            ("Data", "value") if is_in_placemark => placemark.properties.add(&xml.parent_attribute("name"), xml.text()),
            (_, "SimpleData") => placemark.properties.add(&xml.attribute("name"), xml.text()),
            // A .dae file is a 3D model, which holds no track.
            ("Link" | "Url", "href") if !xml.text().ends_with(".dae") => collector.links.push(xml.text().to_owned()),
            ("Point", "coordinates") => placemark.points.extend(read_coordinates(&xml, collector).await?),
            ("LineString", "coordinates") => placemark.lines.push(read_coordinates(&xml, collector).await?),
            ("LinearRing", "coordinates") => ring = read_coordinates(&xml, collector).await?,
            ("outerBoundaryIs", "LinearRing") => polygon_rings.insert(0, take(&mut ring)),
            ("innerBoundaryIs", "LinearRing") => polygon_rings.push(take(&mut ring)),
            (_, "LinearRing") => placemark.lines.push(take(&mut ring)),
            (_, "Polygon") => collector.polygons.push(take(&mut polygon_rings)),
            ("MultiTrack", "interpolate") => placemark.interpolates = matches!(xml.text(), "1" | "true"),
            ("Track", "when") => gx_track.times.push(collector.parse_time(xml.text(), || xml.line())),
            ("Track", "coord") => {
                collector.count_fix()?;
                gx_track.add_coord(&xml);
            }
            (_, "Track") => placemark.gx_tracks.push(take(&mut gx_track).into_log(collector, xml.line())),
            (_, "Placemark") => {
                is_in_placemark = false;
                take(&mut placemark).finish(&folder_properties, collector, xml.line());
            }
            _ => {}
        }
    }
    Ok(())
}

/// Reads the text of a `coordinates` element, whose tuples are separated by white space.
async fn read_coordinates(xml: &XmlReader<'_>, collector: &mut TrackCollector) -> Result<Vec<LatLon>, Error> {
    let text = xml.text();
    let mut positions = Vec::new();
    let mut tuple = String::new();
    let mut words = text.split_ascii_whitespace().peekable();
    while let Some(word) = words.next() {
        tuple += word;
        // Some writers put a space beside each comma, so one tuple may be several words.
        if words.peek().is_some_and(|next| word.ends_with(',') || next.starts_with(',')) {
            continue;
        }
        collector.count_fix()?;
        match parse_tuple(&tuple) {
            Ok(position) => positions.push(position),
            Err(message) => {
                let word_offset = word.as_ptr().addr() - text.as_ptr().addr();
                let lines_after = text[word_offset..].matches('\n').count();
                return Err(Error::at_line(xml.text_end_line().saturating_sub(lines_after), message));
            }
        }
        tuple.clear();
        xml.report_progress().await;
    }
    Ok(positions)
}

/// Parses "longitude,latitude" or "longitude,latitude,altitude".
fn parse_tuple(tuple: &str) -> Result<LatLon, Message> {
    let mut numbers = tuple.split(',');
    let lon = numbers.next().unwrap_or_default();
    let lat = numbers.next().unwrap_or_default();
    let further_count = numbers.filter(|number| !number.is_empty()).count();
    if further_count > 1 {
        return Err(msg!("track-bad-position", written = display::excerpt(tuple)));
    }
    parse_position(lat, lon)
}
