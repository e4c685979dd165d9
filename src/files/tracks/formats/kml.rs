//! KML lines, `gx:Track`s, polygons and points. The lines of one placemark are one track.

use super::xml::{XmlEvent, XmlReader};
use super::{Format, TextSource, points};
use crate::base::error::Error;
use crate::base::time::Timestamp;
use crate::base::units::LatLon;
use crate::files::tracks::builder::{TrackBuilder, TrackKind};
use crate::files::tracks::collector::{SkipReason, TrackCollector, parse_position};
use crate::voyage::track::{LegKind, TrackPoint};

const MAX_VALUES: usize = 200;

pub(super) const FORMAT: Format = Format {
    name: "KML",
    recognises: |source| ["kml", "Document", "Folder", "Placemark"].contains(&source.root.as_str()),
    read: |source, found| Box::pin(read(source, found)),
};

/// Its name and times may come before or after its geometry.
#[derive(Default)]
struct Placemark {
    name: String,
    values: Vec<(String, String)>,
    lines: Vec<Vec<LatLon>>,
    logs: Vec<TrackBuilder>,
    /// Its logs are the parts of one.
    interpolates: bool,
    points: Vec<LatLon>,
}

impl Placemark {
    fn set(&mut self, key: &str, value: &str) {
        if self.values.len() < MAX_VALUES {
            self.values.push((key.to_owned(), value.to_owned()));
        }
    }

    fn end(mut self, inherited: &[(String, String)], found: &mut TrackCollector, line: usize) {
        self.values.extend_from_slice(inherited);
        for positions in points::joined(self.lines, found) {
            let ship = points::line(&self.name, positions, &self.values, found, line);
            found.ships.push(ship);
        }
        let first = found.ships.len();
        for mut log in self.logs {
            log.track.name = crate::base::display::excerpt(&self.name);
            match found.ships.get_mut(first).filter(|_| self.interpolates) {
                Some(whole) => whole.append(log),
                None => found.ships.push(log),
            }
        }
        for position in self.points {
            self.values.iter().for_each(|(key, value)| points::describe(found, key, value));
            points::add(found, Some(position), line);
        }
    }
}

async fn read(source: &TextSource<'_>, found: &mut TrackCollector) -> Result<(), Error> {
    let (mut xml, mut placemark, mut is_inside) = (source.xml(), Placemark::default(), false);
    // What a folder gives to the placemarks in it.
    let mut folder = Placemark::default();
    let (mut times, mut fixes, mut ring, mut rings) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    while let Some(step) = xml.next().await? {
        let owner = if is_inside { &mut placemark } else { &mut folder };
        match (step, xml.names()) {
            (XmlEvent::Open, [_, "Placemark"]) => is_inside = true,
            (XmlEvent::Open, _) => {}
            (_, ["Placemark", key @ ("name" | "description")]) => {
                placemark.set(key, xml.text());
                if key == "name" {
                    placemark.name = xml.text().to_owned();
                }
            }
            (_, ["Folder", "name"]) => folder.set("folder", xml.text()),
            (_, [_, "Folder"]) => folder = Placemark::default(),
            (_, ["TimeStamp", "when"]) => owner.set("TimeStamp (UTC)", xml.text()),
            (_, ["TimeSpan", end @ ("begin" | "end")]) => owner.set(&["TimeSpan", end].join(" "), xml.text()),
            (_, ["Data", "value"]) if is_inside => placemark.set(&xml.parent_attribute("name"), xml.text()),
            (_, [_, "SimpleData"]) => placemark.set(&xml.attribute("name"), xml.text()),
            (_, ["Link" | "Url", "href"]) if !xml.text().ends_with(".dae") => found.links.push(xml.text().to_owned()),
            (_, ["Point", "coordinates"]) => placemark.points.extend(coordinates(&xml, found).await?),
            (_, ["LineString", "coordinates"]) => placemark.lines.push(coordinates(&xml, found).await?),
            (_, ["LinearRing", "coordinates"]) => ring = coordinates(&xml, found).await?,
            (_, ["outerBoundaryIs", "LinearRing"]) => rings.insert(0, std::mem::take(&mut ring)),
            (_, ["innerBoundaryIs", "LinearRing"]) => rings.push(std::mem::take(&mut ring)),
            (_, [_, "LinearRing"]) => placemark.lines.push(std::mem::take(&mut ring)),
            (_, [_, "Polygon"]) => found.polygons.push(std::mem::take(&mut rings)),
            (_, ["MultiTrack", "interpolate"]) => placemark.interpolates = ["1", "true"].contains(&xml.text()),
            (_, ["Track", "when"]) => times.push(found.parse_time(xml.text(), || xml.line())),
            (_, ["Track", "coord"]) => {
                found.count_fix()?;
                let mut parts = xml.text().split([' ', '\t', '\n', ',']).filter(|part| !part.is_empty());
                let (lon, lat) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
                fixes.push(parse_position(lat, lon).map_err(|_| xml.line()));
            }
            (_, [_, "Track"]) => {
                placemark.logs.push(log(std::mem::take(&mut fixes), std::mem::take(&mut times), found, xml.line()))
            }
            (_, [_, "Placemark"]) => {
                is_inside = false;
                std::mem::take(&mut placemark).end(&folder.values, found, xml.line());
            }
            _ => {}
        }
    }
    Ok(())
}

/// A fix that is missing has its line in its place, and still uses up a time.
fn log(
    fixes: Vec<Result<LatLon, usize>>,
    times: Vec<Option<Timestamp>>,
    found: &mut TrackCollector,
    end_line: usize,
) -> TrackBuilder {
    let mut ship = TrackBuilder::new("", TrackKind::Log);
    ship.track.dates_doubtful = !times.is_empty() && times.len() != fixes.len();
    for (fix, time) in fixes.into_iter().zip(times.into_iter().chain(std::iter::repeat(None))) {
        match fix {
            Ok(at) => _ = ship.log(TrackPoint::new(at, time, LegKind::GreatCircle), || end_line),
            Err(line) => {
                ship.lose(time, || line);
                found.skip(SkipReason::NoFix, || line);
            }
        }
    }
    ship
}

/// Tuples of longitude, latitude and perhaps altitude. Some writers put a space after each comma.
async fn coordinates(xml: &XmlReader<'_>, found: &mut TrackCollector) -> Result<Vec<LatLon>, Error> {
    let all = xml.text();
    let (mut positions, mut tuple) = (Vec::new(), String::new());
    let mut words = all.split_ascii_whitespace().peekable();
    while let Some(word) = words.next() {
        tuple += word;
        if words.peek().is_some_and(|next| word.ends_with(',') || next.starts_with(',')) {
            continue;
        }
        found.count_fix()?;
        let mut parts = tuple.split(',');
        let (lon, lat) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
        let read = if parts.filter(|part| !part.is_empty()).count() > 1 {
            Err(msg!("track-bad-position", written = crate::base::display::excerpt(&tuple)))
        } else {
            parse_position(lat, lon)
        };
        positions.push(read.map_err(|message| {
            let lines_after = all[word.as_ptr().addr() - all.as_ptr().addr()..].matches('\n').count();
            Error::at_line(xml.text_end_line().saturating_sub(lines_after), message)
        })?);
        tuple.clear();
        xml.progress.step(1, xml.offset(), xml.size()).await;
    }
    Ok(positions)
}
