//! GeoJSON. It is read as a stream, and each feature is dropped once taken, so a large file stays small in memory.

use super::found::{Found, check_fixes, position};
use super::line_at;
use crate::json::Json;
use crate::pace::Pace;
use crate::problem::Error;
use crate::read::number::read_number;
use crate::read::time::read_epoch;
use crate::text::{figures, tracks as text};
use crate::time::Timestamp;
use crate::track::{Leg, Track, TrackPoint};
use crate::units::LatLon;
use json_event_parser::{JsonEvent, LowLevelJsonParser};

const MAX_DEPTH: usize = 32;
/// Enough for a time with every fix, and as much again.
const MAX_HELD_VALUES: usize = 2 * crate::track::MAX_FIXES;
const TIME_KEYS: [&str; 6] = ["time", "timestamp", "datetime", "date", "when", "basedatetime"];
const SHIP_KEYS: [&str; 5] = ["mmsi", "imo", "vessel", "vessel_name", "ship"];
const NAME_KEYS: [&str; 2] = ["name", "title"];

/// An object or array that is still open.
enum Frame {
    Object {
        entries: Vec<(String, Json)>,
        key: String,
    },
    /// Inside `coordinates`, positions are gathered apart, as pairs.
    Array {
        items: Vec<Json>,
        pairs: Vec<[f64; 2]>,
        holds_coordinates: bool,
    },
}

pub fn recognises(start: &str) -> bool {
    start.starts_with('{') || start.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('{'))
}

pub async fn read(content: &str, found: &mut Found, pace: &Pace) -> Result<(), Error> {
    let holds_a_pair =
        |list: &&str| list.rsplit_once('[').is_some_and(|(_, inner)| inner.contains(',') && !inner.contains('"'));
    check_fixes(content.split(']').filter(holds_a_pair).count())?;
    let (mut parser, mut stack, mut offset) = (LowLevelJsonParser::new(), Vec::new(), 0);
    // How many values are in memory, and how many were as each open frame began.
    let (mut held, mut held_before) = (0, Vec::new());
    loop {
        let step = parser.parse_next(&content.as_bytes()[offset..], true);
        offset += step.consumed_bytes;
        let mut reader = Reader { found, content, offset };
        let event = step.event.ok_or_else(|| reader.error(text::CUT_SHORT))?;
        let value = match event.map_err(|cause| reader.error(text::bad_json(figures::excerpt(cause.message()))))? {
            JsonEvent::Eof if stack.is_empty() => return Ok(()),
            JsonEvent::Eof => return Err(reader.error(text::CUT_SHORT)),
            event => reader.take(event, &mut stack)?,
        };
        let dropped_to = held_before.get(stack.len()).copied().filter(|_| value.is_none());
        held_before.resize(stack.len(), held);
        held = dropped_to.unwrap_or(held + usize::from(value.is_some()));
        if held > MAX_HELD_VALUES {
            return Err(reader.error(text::TOO_MUCH_DATA));
        }
        match (value, stack.last_mut()) {
            (Some(value), Some(Frame::Object { entries, key })) => entries.push((std::mem::take(key), value)),
            (Some(value), Some(Frame::Array { items, .. })) => items.push(value),
            (Some(value), None) if !value.at("type").is_null() && value.at("features").is_null() => {
                reader.geometry(&value, &Json::Null)?
            }
            _ => {}
        }
        pace.step(1, offset, content.len()).await;
    }
}

struct Reader<'a> {
    found: &'a mut Found,
    content: &'a str,
    offset: usize,
}

/// Some writers put numbers in quotes.
fn number(value: &Json) -> Option<f64> {
    if let Json::Number(number) = value { Some(*number) } else { read_number(value.as_str()?) }
}

fn property<'a>(properties: &'a Json, keys: &[&str]) -> &'a Json {
    let Json::Object(entries) = properties else { return &Json::Null };
    let named =
        |wanted: &&str| entries.iter().find(|(key, value)| key.eq_ignore_ascii_case(wanted) && !value.is_null());
    keys.iter().find_map(named).map_or(&Json::Null, |(_, value)| value)
}

impl Reader<'_> {
    fn error(&self, message: impl std::fmt::Display) -> Error {
        Error::at_line(line_at(self.content, self.offset), message)
    }

    /// The value that an event completes, unless it has been dealt with.
    fn take(&mut self, event: JsonEvent, stack: &mut Vec<Frame>) -> Result<Option<Json>, Error> {
        match event {
            JsonEvent::String(text) => return Ok(Some(Json::Text(text.into_owned()))),
            JsonEvent::Number(digits) => return Ok(Some(Json::Number(digits.parse().unwrap_or(f64::NAN)))),
            JsonEvent::Boolean(value) => return Ok(Some(Json::Bool(value))),
            JsonEvent::Null | JsonEvent::Eof => return Ok(Some(Json::Null)),
            JsonEvent::StartObject | JsonEvent::StartArray if stack.len() == MAX_DEPTH => {
                return Err(self.error(text::TOO_DEEP));
            }
            JsonEvent::StartObject => stack.push(Frame::Object { entries: Vec::new(), key: String::new() }),
            JsonEvent::StartArray => {
                let in_properties =
                    stack.iter().any(|frame| matches!(frame, Frame::Object { key, .. } if key == "properties"));
                let holds_coordinates = match stack.last() {
                    Some(Frame::Object { key, .. }) => key == "coordinates" && !in_properties,
                    Some(Frame::Array { holds_coordinates, .. }) => *holds_coordinates,
                    None => false,
                };
                stack.push(Frame::Array { items: Vec::new(), pairs: Vec::new(), holds_coordinates });
            }
            JsonEvent::ObjectKey(name) => {
                if let Some(Frame::Object { key, .. }) = stack.last_mut() {
                    *key = name.into_owned();
                }
            }
            JsonEvent::EndObject | JsonEvent::EndArray => {
                return stack.pop().map_or(Ok(None), |frame| self.close(frame, stack.last_mut()));
            }
        }
        Ok(None)
    }

    fn close(&mut self, frame: Frame, parent: Option<&mut Frame>) -> Result<Option<Json>, Error> {
        match frame {
            Frame::Object { entries, .. } => {
                let object = Json::Object(entries);
                // A feature with a mistyped type must not vanish from the route.
                if object.at("type").as_str() != Some("Feature") && depth(object.at("geometry.coordinates")).is_none() {
                    return Ok(Some(object));
                }
                self.geometry(object.at("geometry"), object.at("properties")).map(|()| None)
            }
            Frame::Array { items, pairs, .. } if items.is_empty() && !pairs.is_empty() => {
                Ok(Some(Json::Pairs(pairs.into())))
            }
            Frame::Array { items, pairs, holds_coordinates } => {
                let holds_lines =
                    pairs.is_empty() && items.iter().all(|item| matches!(item, Json::List(_) | Json::Pairs(_)));
                if !holds_coordinates || holds_lines {
                    return Ok(Some(Json::List(items)));
                }
                self.found.count_fix()?;
                let read = || position(number(items.get(1)?)?, number(&items[0])?).filter(|_| pairs.is_empty());
                let quoted = || figures::excerpt(&Json::List(items.iter().take(3).cloned().collect()).to_text());
                let LatLon { lat_deg, lon_deg } = read().ok_or_else(|| self.error(text::bad_position(quoted())))?;
                let Some(Frame::Array { pairs, .. }) = parent else {
                    return Ok(Some(Json::Pairs([[lon_deg, lat_deg]].into())));
                };
                pairs.push([lon_deg, lat_deg]);
                Ok(None)
            }
        }
    }

    fn time(&mut self, value: &Json) -> Option<Timestamp> {
        let (content, offset) = (self.content, self.offset);
        match value {
            Json::Number(_) => read_epoch(&value.to_cell()),
            _ => self.found.time(value.as_str()?, || line_at(content, offset)),
        }
    }

    fn geometry(&mut self, geometry: &Json, properties: &Json) -> Result<(), Error> {
        let (kind, coordinates) = (geometry.at("type").as_str().unwrap_or_default(), geometry.at("coordinates"));
        let line = |line: &Json| {
            line.pairs().iter().map(|&[lon_deg, lat_deg]| LatLon { lat_deg, lon_deg }).collect::<Vec<_>>()
        };
        let polygon = |rings: &Json| rings.items().iter().map(line).collect::<Vec<_>>();
        let times = Some(property(properties, &["coordTimes", "times"])).filter(|times| !times.is_null());
        let times = times.unwrap_or(properties.at("coordinateProperties.times"));
        let (content, offset) = (self.content, self.offset);
        match (kind, depth(coordinates)) {
            _ if geometry.is_null() => self.found.skip(text::NO_FIX, || line_at(content, offset)),
            ("GeometryCollection", _) => {
                geometry.at("geometries").items().iter().try_for_each(|part| self.geometry(part, properties))?
            }
            ("Point" | "MultiPoint", Some(1)) => {
                let (time, ship) =
                    (self.time(property(properties, &TIME_KEYS)), property(properties, &SHIP_KEYS).to_cell());
                for position in line(coordinates) {
                    self.found.add_loose(&ship, TrackPoint::new(position, time, Leg::GreatCircle), || {
                        line_at(content, offset)
                    });
                }
            }
            ("LineString", Some(1)) => self.track(line(coordinates), times, properties),
            ("MultiLineString", Some(2)) => {
                for (index, part) in coordinates.items().iter().enumerate() {
                    self.track(line(part), times.items().get(index).unwrap_or(&Json::Null), properties);
                    if index > 0 {
                        join_at_180(&mut self.found.tracks);
                    }
                }
            }
            ("Polygon", Some(2)) => self.found.polygons.push(polygon(coordinates)),
            ("MultiPolygon", Some(3)) => self.found.polygons.extend(coordinates.items().iter().map(polygon)),
            _ if *coordinates == Json::List(Vec::new()) => {}
            _ => return Err(self.error(text::unknown_geometry(figures::excerpt(kind)))),
        }
        Ok(())
    }

    fn track(&mut self, line: Vec<LatLon>, times: &Json, properties: &Json) {
        let mut times = times.items().iter();
        let points = line
            .into_iter()
            .map(|position| TrackPoint::new(position, times.next().and_then(|time| self.time(time)), Leg::GreatCircle))
            .collect();
        let name = property(properties, &[&NAME_KEYS[..], &SHIP_KEYS].concat()).to_cell();
        self.found.tracks.push(Track::new(figures::excerpt(&name), points));
    }
}

/// GeoJSON cuts a line in two where it crosses 180°. That is still one track.
fn join_at_180(tracks: &mut Vec<Track>) {
    let [.., before, after] = &mut tracks[..] else { return };
    let Some((end, start)) = before.points.last().zip(after.points.first()) else { return };
    if end.lon_deg.abs() == LatLon::MAX_LON_DEG && end.lon_deg == -start.lon_deg && end.lat_deg == start.lat_deg {
        before.points.append(&mut after.points);
        tracks.pop();
    }
}

/// 1 for a line, 2 for a list of lines, and so on; `None` if it is uneven.
fn depth(coordinates: &Json) -> Option<usize> {
    if let Json::Pairs(_) = coordinates {
        return Some(1);
    }
    let mut depths = coordinates.items().iter().map(depth);
    let first = depths.next()??;
    depths.all(|other| other == Some(first)).then_some(first + 1)
}
