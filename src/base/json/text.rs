//! To and from JSON text. `serde_json` would add some 20 kB of gzipped wasm beside the parser that GeoJSON needs anyway.

use super::{Json, MAX_DEPTH};
use json_event_parser::{JsonEvent, SliceJsonParser, WriterJsonSerializer};

type Writer = WriterJsonSerializer<Vec<u8>>;

impl Json {
    /// The error names the line.
    pub fn from_text(text: &str) -> Result<Self, String> {
        let mut parser = SliceJsonParser::new(text.as_bytes());
        let value = read(next(&mut parser)?, &mut parser, 0)?;
        // Anything after the value is an error.
        next(&mut parser).map(|_| value)
    }

    pub fn to_text(&self) -> String {
        let mut writer = Writer::new(Vec::new());
        let bytes = self.write(&mut writer).and_then(|()| writer.finish());
        String::from_utf8(bytes.unwrap_or_default()).unwrap_or_default()
    }

    fn write(&self, writer: &mut Writer) -> std::io::Result<()> {
        let last = match self {
            Self::Number(value) if value.is_finite() => JsonEvent::Number((value + 0.0).to_string().into()),
            Self::Null | Self::Number(_) => JsonEvent::Null,
            Self::Bool(value) => JsonEvent::Boolean(*value),
            Self::Text(text) => JsonEvent::String(text.into()),
            Self::List(_) | Self::Pairs(_) => {
                writer.serialize_event(JsonEvent::StartArray)?;
                self.items().iter().try_for_each(|item| item.write(writer))?;
                self.pairs().iter().try_for_each(|pair| Self::List(pair.map(Self::Number).into()).write(writer))?;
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
        writer.serialize_event(last)
    }
}

fn next<'a>(parser: &mut SliceJsonParser<'a>) -> Result<JsonEvent<'a>, String> {
    parser.parse_next().map_err(|error| {
        let cause = crate::base::display::excerpt(error.message());
        t!("file-at-line", line = error.location().start.line + 1, message = t!("track-bad-json", cause))
    })
}

fn read<'a>(first: JsonEvent<'a>, parser: &mut SliceJsonParser<'a>, depth: u8) -> Result<Json, String> {
    Ok(match first {
        _ if depth > MAX_DEPTH => return Err(t!("problem-too-deep").into()),
        JsonEvent::Null => Json::Null,
        JsonEvent::Boolean(value) => Json::Bool(value),
        JsonEvent::Number(digits) => Json::Number(digits.parse().unwrap_or(f64::NAN)),
        JsonEvent::String(text) => Json::Text(text.into_owned()),
        JsonEvent::StartArray => {
            let mut items = Vec::new();
            while let Some(event) = Some(next(parser)?).filter(|event| *event != JsonEvent::EndArray) {
                items.push(read(event, parser, depth + 1)?);
            }
            Json::list(items)
        }
        JsonEvent::StartObject => {
            let mut entries = Vec::new();
            while let JsonEvent::ObjectKey(key) = next(parser)? {
                entries.push((key.into_owned(), read(next(parser)?, parser, depth + 1)?));
            }
            Json::Object(entries)
        }
        _ => return Err(t!("track-cut-short").into()),
    })
}
