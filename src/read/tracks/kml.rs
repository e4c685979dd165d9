//! KML lines, `gx:Track`s, polygons and points. Separate lines are never joined.

use super::found::{Found, read_position};
use super::xml::{Step, Xml};
use crate::problem::Error;
use crate::text::tracks as text;
use crate::track::{Leg, Track, TrackPoint};
use crate::units::LatLon;

/// A placemark's name and time may come before or after its geometry.
#[derive(Default)]
struct Placemark {
    name: String,
    time: Option<crate::Timestamp>,
    lines: Vec<Vec<TrackPoint>>,
    points: Vec<LatLon>,
}

fn untimed(position: LatLon) -> TrackPoint {
    TrackPoint::new(position, None, Leg::GreatCircle)
}

pub async fn read(xml: &mut Xml<'_>, found: &mut Found) -> Result<(), Error> {
    let (mut placemark, mut rings) = (Placemark::default(), Vec::new());
    let (mut times, mut fixes, mut ring) = (Vec::new(), Vec::new(), Vec::new());
    while let Some(step) = xml.next().await? {
        let Step::Close = step else { continue };
        match xml.names() {
            ["Placemark", "name"] => placemark.name = xml.text().to_owned(),
            ["TimeStamp", "when"] => placemark.time = found.time(xml.text(), || xml.line()),
            ["Point", "coordinates"] => placemark.points.extend(coordinates(xml, found).await?),
            ["LineString", "coordinates"] => {
                placemark.lines.push(coordinates(xml, found).await?.into_iter().map(untimed).collect())
            }
            ["LinearRing", "coordinates"] => ring = coordinates(xml, found).await?,
            ["outerBoundaryIs", "LinearRing"] => rings.insert(0, std::mem::take(&mut ring)),
            ["innerBoundaryIs", "LinearRing"] => rings.push(std::mem::take(&mut ring)),
            [_, "LinearRing"] => placemark.lines.push(ring.drain(..).map(untimed).collect()),
            [_, "Polygon"] => found.polygons.push(std::mem::take(&mut rings)),
            ["Track", "when"] => times.push(found.time(xml.text(), || xml.line())),
            ["Track", "coord"] => {
                found.count_fix()?;
                let mut parts = xml.text().split([' ', '\t', '\n', ',']).filter(|part| !part.is_empty());
                let (lon, lat) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
                fixes.push(read_position(lat, lon).inspect_err(|_| found.skip(text::NO_FIX, || xml.line())).ok());
            }
            [_, "Track"] => {
                let times = times.drain(..).chain(std::iter::repeat(None));
                let timed =
                    |(position, time): (Option<LatLon>, _)| Some(TrackPoint::new(position?, time, Leg::GreatCircle));
                placemark.lines.push(fixes.drain(..).zip(times).filter_map(timed).collect());
            }
            [_, "Placemark"] => {
                let Placemark { name, time, lines, points } = std::mem::take(&mut placemark);
                let name = crate::text::figures::excerpt(&name);
                found.tracks.extend(lines.into_iter().map(|points| Track::new(name.as_str(), points)));
                for position in points {
                    found.add_loose("", TrackPoint::new(position, time, Leg::GreatCircle), || xml.line());
                }
            }
            _ => {}
        }
    }
    Ok(())
}

/// Tuples of longitude, latitude and perhaps altitude. Some writers put a space after each comma.
async fn coordinates(xml: &Xml<'_>, found: &mut Found) -> Result<Vec<LatLon>, Error> {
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
            Err(text::bad_position(crate::text::figures::excerpt(&tuple)))
        } else {
            read_position(lat, lon)
        };
        positions.push(read.map_err(|message| {
            let lines_after = all[word.as_ptr().addr() - all.as_ptr().addr()..].matches('\n').count();
            Error::at_line(xml.text_end_line().saturating_sub(lines_after), message)
        })?);
        tuple.clear();
        xml.pace.step(1, xml.offset(), xml.size()).await;
    }
    Ok(positions)
}
