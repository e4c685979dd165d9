//! JSON of any kind: one value, or one to a line. It is read as a stream, and each feature or record is dropped once
//! taken, so a large file stays small in memory.

mod geojson;
mod records;
mod signal_k;

use super::{Format, LineCounter, TextSource, line_at};
use crate::base::display;
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::locale::Message;
use crate::base::parse::number::read_number;
use crate::base::parse::time::read_epoch;
use crate::base::time::Timestamp;
use crate::base::units::LatLon;
use crate::files::tracks::collector::{SkipReason, TrackCollector, check_fixes, position};
use json_event_parser::{JsonEvent, LowLevelJsonParser};

const MAX_DEPTH: usize = 32;
/// Enough for a time with every fix, and as much again.
const MAX_HELD_VALUES: usize = 2 * crate::voyage::track::MAX_FIXES;
/// A logger may put its own words before each value.
const MAX_PREFIX_BYTES: usize = 60;
const SNIFFED_LINES: usize = 5;
/// What is inside these belongs to the object around them.
const PARTS: [&str; 4] = ["properties", "updates", "geometries", "temporalProperties"];

pub(super) const FORMAT: Format = Format {
    name: "JSON",
    recognises: |source| {
        let mut lines = source.text.trim_start().split_inclusive('\n').take(SNIFFED_LINES);
        source.root.is_empty() && (opens_value(source.text.trim_start()) || lines.any(|line| prefix(line).is_some()))
    },
    read: |source, found| Box::pin(read(source, found)),
};

fn opens_value(rest: &str) -> bool {
    rest.starts_with('{') || rest.strip_prefix('[').is_some_and(|inside| inside.trim_start().starts_with(['{', '[']))
}

/// The length of a logger's words before an object that fills the rest of the line.
fn prefix(rest: &str) -> Option<usize> {
    let line = rest.lines().next()?.trim_end();
    line.find("{\"").filter(|length| {
        *length <= MAX_PREFIX_BYTES && line.ends_with('}') && !line[..*length].ends_with([',', ';', '\t'])
    })
}

/// An object or array that is still open.
enum Frame {
    Object {
        entries: Vec<(String, Json)>,
        key: String,
    },
    /// Inside a geometry's `coordinates`, positions are gathered apart, as pairs.
    Array {
        items: Vec<Json>,
        pairs: Vec<[f64; 2]>,
        holds_coordinates: bool,
    },
}

struct Reader<'a> {
    found: &'a mut TrackCollector,
    content: &'a str,
    offset: usize,
    lines: LineCounter,
    stack: Vec<Frame>,
    /// Those that the present geometry's positions have as a further coordinate.
    position_times: Vec<Option<Timestamp>>,
}

async fn read(source: &TextSource<'_>, found: &mut TrackCollector) -> Result<(), Error> {
    let content = source.text;
    let holds_a_pair =
        |list: &&str| list.rsplit_once('[').is_some_and(|(_, inner)| inner.contains(',') && !inner.contains('"'));
    check_fixes(content.split(']').filter(holds_a_pair).count())?;
    let (lines, stack, position_times) = Default::default();
    let (mut reader, mut parser) =
        (Reader { found, content, offset: 0, lines, stack, position_times }, LowLevelJsonParser::new());
    // How many values are in memory, and how many were as each open frame began.
    let (mut held, mut held_before) = (0, Vec::new());
    let has_prefixes = !opens_value(content.trim_start());
    loop {
        if reader.stack.is_empty() {
            let rest = content
                .get(reader.offset..)
                .unwrap_or_default()
                .trim_start_matches(|c: char| c.is_whitespace() || ",\u{1e}".contains(c));
            if rest.is_empty() {
                return Ok(());
            }
            reader.offset = content.len() - rest.len();
            if !opens_value(rest) {
                let line = rest.lines().next().unwrap_or_default();
                // A logger's own line among the values.
                if has_prefixes && prefix(rest).is_none() && !line.contains('{') {
                    let number = reader.line();
                    reader.found.skip(SkipReason::TextRow, || number);
                    reader.offset += line.len();
                    continue;
                }
                reader.offset += prefix(rest).unwrap_or(0);
            }
            (parser, held) = (LowLevelJsonParser::new(), 0);
        }
        let step = parser.parse_next(&content.as_bytes()[reader.offset..], true);
        reader.offset += step.consumed_bytes;
        let event = step.event.ok_or_else(|| reader.error(msg!("track-cut-short")))?;
        let value = match event
            .map_err(|cause| reader.error(msg!("track-bad-json", cause = display::excerpt(cause.message()))))?
        {
            JsonEvent::Eof => return Err(reader.error(msg!("track-cut-short"))),
            event => reader.take(event)?,
        };
        let dropped_to = held_before.get(reader.stack.len()).copied().filter(|_| value.is_none());
        held_before.resize(reader.stack.len(), held);
        held = dropped_to.unwrap_or(held + usize::from(value.is_some()));
        if held > MAX_HELD_VALUES || reader.found.records.bytes() > crate::files::tracks::MAX_BYTES {
            return Err(reader.error(msg!("track-too-much-data")));
        }
        match (value, reader.stack.last_mut()) {
            (Some(value), Some(Frame::Object { entries, key })) => entries.push((std::mem::take(key), value)),
            (Some(value), Some(Frame::Array { items, .. })) => items.push(value),
            _ => {}
        }
        source.progress.step(1, reader.offset, content.len()).await;
    }
}

/// Some writers put numbers in quotes.
fn number(value: &Json) -> Option<f64> {
    if let Json::Number(number) = value { Some(*number) } else { read_number(value.as_str()?) }
}

impl Reader<'_> {
    fn error(&self, message: impl Into<Message>) -> Error {
        Error::at_line(line_at(self.content, self.offset), message)
    }

    fn line(&mut self) -> usize {
        self.lines.at(self.content, self.offset)
    }

    fn is_inside(&self, keys: &[&str]) -> bool {
        self.stack.iter().any(|frame| matches!(frame, Frame::Object { key, .. } if keys.contains(&key.as_str())))
    }

    /// The value that an event completes, unless it has been dealt with.
    fn take(&mut self, event: JsonEvent) -> Result<Option<Json>, Error> {
        match event {
            JsonEvent::String(text) => return Ok(Some(Json::Text(text.into_owned()))),
            JsonEvent::Number(digits) => return Ok(Some(Json::Number(digits.parse().unwrap_or(f64::NAN)))),
            JsonEvent::Boolean(value) => return Ok(Some(Json::Bool(value))),
            JsonEvent::Null | JsonEvent::Eof => return Ok(Some(Json::Null)),
            JsonEvent::StartObject | JsonEvent::StartArray if self.stack.len() == MAX_DEPTH => {
                return Err(self.error(msg!("track-too-deep")));
            }
            JsonEvent::StartObject => self.stack.push(Frame::Object { entries: Vec::new(), key: String::new() }),
            JsonEvent::StartArray => {
                let holds_coordinates = match self.stack.last() {
                    Some(Frame::Object { key, .. }) => key == "coordinates" && !self.is_inside(&["properties"]),
                    Some(Frame::Array { holds_coordinates, .. }) => *holds_coordinates,
                    None => false,
                };
                self.stack.push(Frame::Array { items: Vec::new(), pairs: Vec::new(), holds_coordinates });
            }
            JsonEvent::ObjectKey(name) => {
                if let Some(Frame::Object { key, .. }) = self.stack.last_mut() {
                    *key = name.into_owned();
                }
            }
            JsonEvent::EndObject | JsonEvent::EndArray => {
                return self.stack.pop().map_or(Ok(None), |frame| self.close(frame));
            }
        }
        Ok(None)
    }

    fn close(&mut self, frame: Frame) -> Result<Option<Json>, Error> {
        let is_listed = !matches!(self.stack.last(), Some(Frame::Object { .. })) && !self.is_inside(&PARTS);
        match frame {
            Frame::Object { entries, .. } => {
                let object = Json::Object(entries);
                let is_taken = !self.is_inside(&PARTS)
                    && (self.take_feature(&object, is_listed)?
                        || self.take_delta(&object)
                        || (is_listed && self.take_record(&object)));
                Ok((!is_taken).then_some(object))
            }
            Frame::Array { items, pairs, .. } if items.is_empty() && !pairs.is_empty() => {
                Ok(Some(Json::Pairs(pairs.into())))
            }
            Frame::Array { items, holds_coordinates: false, .. } => {
                let is_taken = is_listed && !self.stack.is_empty() && self.take_row(&items);
                Ok((!is_taken).then_some(Json::List(items)))
            }
            Frame::Array { items, pairs, .. }
                if pairs.is_empty() && items.iter().all(|item| matches!(item, Json::List(_) | Json::Pairs(_))) =>
            {
                Ok(Some(Json::List(items)))
            }
            Frame::Array { items, pairs, .. } => {
                self.found.count_fix()?;
                let read = || position(number(items.get(1)?)?, number(&items[0])?).filter(|_| pairs.is_empty());
                let quoted = || display::excerpt(&Json::List(items.iter().take(3).cloned().collect()).to_text());
                let LatLon { lat_deg, lon_deg } =
                    read().ok_or_else(|| self.error(msg!("track-bad-position", written = quoted())))?;
                let time = items.iter().skip(2).filter(|item| number(item).is_none_or(|number| number > 1e8)).find_map(
                    |item| {
                        read_epoch(&item.to_cell())
                            .or_else(|| Some(crate::base::parse::time::read_time(item.as_str()?)?.first))
                    },
                );
                if time.is_some() || !self.position_times.is_empty() {
                    self.position_times.push(time);
                }
                let Some(Frame::Array { pairs, .. }) = self.stack.last_mut() else {
                    return Ok(Some(Json::Pairs([[lon_deg, lat_deg]].into())));
                };
                pairs.push([lon_deg, lat_deg]);
                Ok(None)
            }
        }
    }
}
