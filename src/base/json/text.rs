//! Converts `Json` to and from JSON text.
//!
//! `serde_json` would add some 20 kB of gzipped wasm beside the parser that GeoJSON needs anyway.

use super::{Json, MAX_DEPTH};
use json_event_parser::{JsonEvent, SliceJsonParser, WriterJsonSerializer};

type Writer = WriterJsonSerializer<Vec<u8>>;

impl Json {
    /// Parses JSON text. The message for a syntax error names the line.
    pub fn from_text(text: &str) -> Result<Self, String> {
        let mut parser = SliceJsonParser::new(text.as_bytes());
        let value = read_value(next_event(&mut parser)?, &mut parser, 0)?;
        // Anything after the value is an error.
        next_event(&mut parser)?;
        Ok(value)
    }

    /// Writes compact JSON text. A number that is not finite is written as null.
    pub fn to_text(&self) -> String {
        let mut writer = Writer::new(Vec::new());
        let bytes = self.write(&mut writer).and_then(|()| writer.finish());
        String::from_utf8(bytes.unwrap_or_default()).unwrap_or_default()
    }

    fn write(&self, writer: &mut Writer) -> std::io::Result<()> {
        let last_event = match self {
            // Adding zero turns -0 into 0.
            Self::Number(value) if value.is_finite() => JsonEvent::Number((value + 0.0).to_string().into()),
            Self::Null | Self::Number(_) => JsonEvent::Null,
            Self::Bool(value) => JsonEvent::Boolean(*value),
            Self::Text(text) => JsonEvent::String(text.into()),
            Self::List(_) | Self::Pairs(_) => {
                writer.serialize_event(JsonEvent::StartArray)?;
                for item in self.items() {
                    item.write(writer)?;
                }
                for &[first, second] in self.pairs() {
                    Self::List(vec![Self::Number(first), Self::Number(second)]).write(writer)?;
                }
                JsonEvent::EndArray
            }
            Self::Object(entries) => {
                writer.serialize_event(JsonEvent::StartObject)?;
                for (key, value) in entries {
                    writer.serialize_event(JsonEvent::ObjectKey(key.into()))?;
                    value.write(writer)?;
                }
                JsonEvent::EndObject
            }
        };
        writer.serialize_event(last_event)
    }
}

fn next_event<'a>(parser: &mut SliceJsonParser<'a>) -> Result<JsonEvent<'a>, String> {
    parser.parse_next().map_err(|error| {
        let cause = crate::base::display::excerpt(error.message());
        t!("file-at-line", line = error.location().start.line + 1, message = t!("track-bad-json", cause))
    })
}

/// Reads the value that starts with `first_event`. `depth` counts the lists and objects around the value.
fn read_value<'a>(first_event: JsonEvent<'a>, parser: &mut SliceJsonParser<'a>, depth: u8) -> Result<Json, String> {
    if depth > MAX_DEPTH {
        return Err(t!("problem-too-deep").into());
    }
    match first_event {
        JsonEvent::Null => Ok(Json::Null),
        JsonEvent::Boolean(value) => Ok(Json::Bool(value)),
        JsonEvent::Number(digits) => Ok(Json::Number(digits.parse().unwrap_or(f64::NAN))),
        JsonEvent::String(text) => Ok(Json::Text(text.into_owned())),
        JsonEvent::StartArray => {
            let mut items = Vec::new();
            loop {
                match next_event(parser)? {
                    JsonEvent::EndArray => return Ok(Json::list(items)),
                    event => items.push(read_value(event, parser, depth + 1)?),
                }
            }
        }
        JsonEvent::StartObject => {
            let mut entries = Vec::new();
            while let JsonEvent::ObjectKey(key) = next_event(parser)? {
                let value = read_value(next_event(parser)?, parser, depth + 1)?;
                entries.push((key.into_owned(), value));
            }
            Ok(Json::Object(entries))
        }
        _ => Err(t!("track-cut-short").into()),
    }
}
