//! Reads JSON of any kind: one value, or one value on each line.
//!
//! The text is read as a stream. Each feature or record is dropped as soon as it has been collected, so a large file
//! stays small in memory.

mod geojson;
mod records;
mod signal_k;

use super::{Format, LineCounter, TextSource, line_number_at};
use crate::base::display;
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::locale::Message;
use crate::base::parse::number::parse_number;
use crate::base::parse::time::{parse_period, parse_unix_time};
use crate::base::time::Timestamp;
use crate::base::units::LatLon;
use crate::files::tracks::MAX_TRACK_BYTES;
use crate::files::tracks::collector::{SkipReason, TrackCollector, check_fix_count, wrapped_position};
use crate::voyage::track::MAX_FIXES;
use json_event_parser::{JsonEvent, LowLevelJsonParser};

const MAX_DEPTH: usize = 32;
/// The most values that may be in memory at once. This is enough for a time with every fix, and as much again.
const MAX_HELD_VALUES: usize = 2 * MAX_FIXES;
/// A logger may put a prefix of its own, such as a time, before each value. This is the longest one.
const MAX_PREFIX_BYTES: usize = 60;
/// How many lines are searched for a value with a logger's prefix.
const SNIFFED_LINES: usize = 5;
/// The values under these keys are part of the object around them, and are never collected on their own.
const NESTED_PART_KEYS: &[&str] = &["properties", "updates", "geometries", "temporalProperties"];
/// The character that starts each value in a JSON text sequence (RFC 7464).
const RECORD_SEPARATOR: char = '\u{1e}';
/// A further number in a position is a time only if it is larger than this. A smaller one is an altitude or the like.
const MIN_EPOCH_NUMBER: f64 = 1e8;

pub(super) const FORMAT: Format =
    Format { name: "JSON", recognises, read: |source, collector| Box::pin(read(source, collector)) };

fn recognises(source: &TextSource) -> bool {
    if source.is_xml() {
        return false;
    }
    let text = source.text.trim_start();
    let mut first_lines = text.split_inclusive('\n').take(SNIFFED_LINES);
    starts_with_value(text) || first_lines.any(|line| logger_prefix_length(line).is_some())
}

/// Whether the text starts with an object, or with an array of objects or arrays.
fn starts_with_value(text: &str) -> bool {
    text.starts_with('{') || text.strip_prefix('[').is_some_and(|inside| inside.trim_start().starts_with(['{', '[']))
}

/// Returns the length in bytes of a logger's prefix, if an object fills the rest of the text's first line.
fn logger_prefix_length(text: &str) -> Option<usize> {
    let line = text.lines().next()?.trim_end();
    let length = line.find("{\"")?;
    let is_cell_of_table = line[..length].ends_with([',', ';', '\t']);
    if length <= MAX_PREFIX_BYTES && line.ends_with('}') && !is_cell_of_table { Some(length) } else { None }
}

/// An object or array that is still open.
enum Container {
    Object {
        entries: Vec<(String, Json)>,
        /// The key of the value that is being read.
        key: String,
    },
    Array(OpenArray),
}

struct OpenArray {
    items: Vec<Json>,
    /// Inside a geometry's `coordinates`, the positions are kept here and not in `items`, which saves memory.
    positions: Vec<LatLon>,
    /// Whether this array is a geometry's `coordinates`, or lies inside them.
    is_in_coordinates: bool,
}

/// Counts the values that are in memory.
#[derive(Default)]
struct HeldValues {
    count: usize,
    /// What the count was when each of the open containers began.
    counts_at_opening: Vec<usize>,
}

impl HeldValues {
    /// Updates the count after an event. `depth` is the number of containers that are open now.
    fn update(&mut self, depth: usize, has_new_value: bool) {
        // This is only `Some` if the event has closed a container.
        let count_at_opening = self.counts_at_opening.get(depth).copied();
        self.counts_at_opening.resize(depth, self.count);
        if has_new_value {
            self.count += 1;
        } else if let Some(count) = count_at_opening {
            // The container has been collected and dropped, with all that it held.
            self.count = count;
        }
    }
}

struct JsonReader<'a> {
    collector: &'a mut TrackCollector,
    text: &'a str,
    /// How many bytes of the text have been read.
    offset: usize,
    line_counter: LineCounter,
    /// The open containers, with the innermost last.
    stack: Vec<Container>,
    /// The times that the positions of the current geometry have as a further coordinate.
    position_times: Vec<Option<Timestamp>>,
}

async fn read(source: &TextSource<'_>, collector: &mut TrackCollector) -> Result<(), Error> {
    let text = source.text;
    check_fix_count(estimate_position_count(text))?;
    let mut reader = JsonReader {
        collector,
        text,
        offset: 0,
        line_counter: LineCounter::default(),
        stack: Vec::new(),
        position_times: Vec::new(),
    };
    let mut parser = LowLevelJsonParser::new();
    let mut held_values = HeldValues::default();
    let is_from_logger = !starts_with_value(text.trim_start());
    loop {
        if reader.stack.is_empty() {
            if !reader.skip_to_next_value(is_from_logger) {
                return Ok(());
            }
            parser = LowLevelJsonParser::new();
            held_values.count = 0;
        }
        let event = reader.next_event(&mut parser)?;
        let value = reader.handle_event(event)?;
        held_values.update(reader.stack.len(), value.is_some());
        if held_values.count > MAX_HELD_VALUES || reader.collector.records.byte_count() > MAX_TRACK_BYTES {
            return Err(reader.error(msg!("track-too-much-data")));
        }
        if let Some(value) = value {
            reader.add_to_container(value);
        }
        source.progress.step(1, reader.offset, text.len()).await;
    }
}

/// Counts the innermost arrays that hold several values and no string, without parsing the text.
fn estimate_position_count(text: &str) -> usize {
    let arrays = text.split(']').filter_map(|part| part.rsplit_once('['));
    arrays.filter(|(_, inside)| inside.contains(',') && !inside.contains('"')).count()
}

/// Returns the number that a value holds. Some writers put numbers in quotes.
fn as_number(value: &Json) -> Option<f64> {
    match value {
        Json::Number(number) => Some(*number),
        Json::Text(text) => parse_number(text),
        _ => None,
    }
}

/// Parses a GeoJSON position, which has its longitude first.
fn parse_coordinates(items: &[Json]) -> Option<LatLon> {
    let [lon, lat, ..] = items else { return None };
    wrapped_position(as_number(lat)?, as_number(lon)?)
}

/// Finds a time among the values that follow the longitude and latitude of a position.
fn find_time_coordinate(items: &[Json]) -> Option<Timestamp> {
    let mut candidates =
        items.iter().skip(2).filter(|item| as_number(item).is_none_or(|number| number > MIN_EPOCH_NUMBER));
    candidates.find_map(|item| parse_unix_time(&item.to_cell()).or_else(|| Some(parse_period(item.as_str()?)?.first)))
}

/// Stores positions compactly as JSON, each with its longitude first.
fn positions_to_json(positions: &[LatLon]) -> Json {
    Json::Pairs(positions.iter().map(|position| [position.lon_deg, position.lat_deg]).collect())
}

impl<'a> JsonReader<'a> {
    /// Makes an error that names the current line.
    fn error(&self, message: impl Into<Message>) -> Error {
        Error::at_line(line_number_at(self.text, self.offset), message)
    }

    fn current_line(&mut self) -> usize {
        self.line_counter.advance_to(self.text, self.offset)
    }

    /// Whether the current value lies, at any depth, under one of these keys.
    fn is_inside(&self, keys: &[&str]) -> bool {
        self.stack
            .iter()
            .any(|container| matches!(container, Container::Object { key, .. } if keys.contains(&key.as_str())))
    }

    /// Whether the current value can be a feature or a record of its own. It must be at the top level or in an array.
    fn is_standalone(&self) -> bool {
        !matches!(self.stack.last(), Some(Container::Object { .. })) && !self.is_inside(NESTED_PART_KEYS)
    }

    /// Moves past separators and a logger's own text, to the next top-level value. Returns `false` at the end.
    fn skip_to_next_value(&mut self, is_from_logger: bool) -> bool {
        loop {
            let unread = self.text.get(self.offset..).unwrap_or_default();
            let rest = unread.trim_start_matches(|c: char| c.is_whitespace() || c == ',' || c == RECORD_SEPARATOR);
            if rest.is_empty() {
                return false;
            }
            self.offset = self.text.len() - rest.len();
            if starts_with_value(rest) {
                return true;
            }
            if let Some(prefix_length) = logger_prefix_length(rest) {
                self.offset += prefix_length;
                return true;
            }
            // A logger may write lines of its own between the values. Anything else is left to the parser.
            let line = rest.lines().next().unwrap_or_default();
            if !is_from_logger || line.contains('{') {
                return true;
            }
            let line_number = self.current_line();
            self.collector.count_skipped(SkipReason::TextRow, || line_number);
            self.offset += line.len();
        }
    }

    fn next_event(&mut self, parser: &mut LowLevelJsonParser) -> Result<JsonEvent<'a>, Error> {
        let parsed = parser.parse_next(&self.text.as_bytes()[self.offset..], true);
        self.offset += parsed.consumed_bytes;
        match parsed.event {
            None | Some(Ok(JsonEvent::Eof)) => Err(self.error(msg!("track-cut-short"))),
            Some(Err(cause)) => Err(self.error(msg!("track-bad-json", cause = display::excerpt(cause.message())))),
            Some(Ok(event)) => Ok(event),
        }
    }

    /// Returns the value that an event completes, unless that value has been collected and is no longer needed.
    fn handle_event(&mut self, event: JsonEvent) -> Result<Option<Json>, Error> {
        match event {
            JsonEvent::String(text) => return Ok(Some(Json::Text(text.into_owned()))),
            JsonEvent::Number(digits) => return Ok(Some(Json::Number(digits.parse().unwrap_or(f64::NAN)))),
            JsonEvent::Boolean(value) => return Ok(Some(Json::Bool(value))),
            JsonEvent::Null | JsonEvent::Eof => return Ok(Some(Json::Null)),
            JsonEvent::StartObject | JsonEvent::StartArray if self.stack.len() == MAX_DEPTH => {
                return Err(self.error(msg!("track-too-deep")));
            }
            JsonEvent::StartObject => self.stack.push(Container::Object { entries: Vec::new(), key: String::new() }),
            JsonEvent::StartArray => self.open_array(),
            JsonEvent::ObjectKey(name) => {
                if let Some(Container::Object { key, .. }) = self.stack.last_mut() {
                    *key = name.into_owned();
                }
            }
            JsonEvent::EndObject | JsonEvent::EndArray => match self.stack.pop() {
                Some(Container::Object { entries, .. }) => return self.close_object(Json::Object(entries)),
                Some(Container::Array(array)) => return self.close_array(array),
                None => {}
            },
        }
        Ok(None)
    }

    fn add_to_container(&mut self, value: Json) {
        match self.stack.last_mut() {
            Some(Container::Object { entries, key }) => entries.push((std::mem::take(key), value)),
            Some(Container::Array(array)) => array.items.push(value),
            None => {}
        }
    }

    fn open_array(&mut self) {
        let is_in_coordinates = match self.stack.last() {
            Some(Container::Object { key, .. }) => key == "coordinates" && !self.is_inside(&["properties"]),
            Some(Container::Array(parent)) => parent.is_in_coordinates,
            None => false,
        };
        self.stack.push(Container::Array(OpenArray { items: Vec::new(), positions: Vec::new(), is_in_coordinates }));
    }

    /// Collects an object if it is a feature, a Signal K delta or a record. Otherwise the object is returned.
    fn close_object(&mut self, object: Json) -> Result<Option<Json>, Error> {
        if self.is_inside(NESTED_PART_KEYS) {
            return Ok(Some(object));
        }
        let is_standalone = self.is_standalone();
        let is_collected = self.collect_feature(&object, is_standalone)?
            || self.collect_signal_k_delta(&object)
            || (is_standalone && self.collect_record(&object));
        if is_collected { Ok(None) } else { Ok(Some(object)) }
    }

    /// Collects an array if it is a row of a table or a position in a line. Otherwise the array is returned.
    fn close_array(&mut self, array: OpenArray) -> Result<Option<Json>, Error> {
        let OpenArray { items, positions, is_in_coordinates } = array;
        if items.is_empty() && !positions.is_empty() {
            return Ok(Some(positions_to_json(&positions)));
        }
        if !is_in_coordinates {
            let is_collected = self.is_standalone() && !self.stack.is_empty() && self.collect_row(&items);
            return if is_collected { Ok(None) } else { Ok(Some(Json::List(items))) };
        }
        if positions.is_empty() && items.iter().all(|item| matches!(item, Json::List(_) | Json::Pairs(_))) {
            return Ok(Some(Json::List(items)));
        }

        // Anything else inside `coordinates` must be one position, and cannot have other positions in it.
        self.collector.count_fix()?;
        match parse_coordinates(&items) {
            Some(position) if positions.is_empty() => Ok(self.add_position(position, find_time_coordinate(&items))),
            _ => {
                let first_items = Json::List(items.into_iter().take(3).collect());
                Err(self.error(msg!("track-bad-position", written = display::excerpt(&first_items.to_text()))))
            }
        }
    }

    /// Adds a position to the array around it. The position of a `Point` has no such array, and is returned instead.
    fn add_position(&mut self, position: LatLon, time: Option<Timestamp>) -> Option<Json> {
        if time.is_some() || !self.position_times.is_empty() {
            self.position_times.push(time);
        }
        match self.stack.last_mut() {
            Some(Container::Array(parent)) => {
                parent.positions.push(position);
                None
            }
            _ => Some(positions_to_json(&[position])),
        }
    }
}
