//! Parses the lines of a log. Nothing here depends on earlier lines, so chunks can be parsed in parallel.

use super::ais::{self, AisMessage};
use super::own_ship::OwnShipReport;
use super::sentence::Sentence;
use crate::base::parse::time::ParsedTime;
use crate::files::lines::Chunk;
use crate::files::tracks::dates::find_time;

/// A line of this many bytes or more holds more than a logger's time.
const TIME_LINE_BYTES_LIMIT: usize = 40;

/// One sentence of a log, or one line that holds no sentence.
pub struct LogLine<'a> {
    pub number: usize,
    pub content: LineContent<'a>,
}

/// What a line of a log holds.
pub enum LineContent<'a> {
    Sentence {
        sentence: Box<Sentence<'a>>,
        /// The time that a logger wrote on the same line.
        logger_stamp: Option<ParsedTime>,
        /// The AIS message that starts in this sentence, if there is one.
        ais: Option<AisMessage>,
    },
    /// A logger's time for the sentences after it.
    LoggerStamp(ParsedTime),
    Other,
}

/// A kind of sentence that gives no fix, but still affects how the log is read.
#[derive(Clone, Copy)]
pub enum AuxiliaryKind {
    /// GateHouse's wrapper, which gives the time of the sentence after it.
    GatehouseTime,
    /// The datum to which the positions refer.
    Datum,
    /// A waypoint, whose name is in the field with this index.
    Waypoint { name_field: usize },
    /// The names of the waypoints of a route.
    Route,
}

impl AuxiliaryKind {
    pub fn from_sentence(sentence: &Sentence) -> Option<Self> {
        match sentence.kind {
            "PGHP" => Some(Self::GatehouseTime),
            "DTM" => Some(Self::Datum),
            "WPL" => Some(Self::Waypoint { name_field: 4 }),
            "PMGNWPL" => Some(Self::Waypoint { name_field: 6 }),
            "RTE" => Some(Self::Route),
            _ => None,
        }
    }
}

/// Parses a chunk of a log. Sentences that have run together on one line are returned one by one. Blank lines, comments
/// and sentences that cannot matter are left out.
pub fn parse_chunk(chunk: Chunk<'_>) -> Vec<LogLine<'_>> {
    let mut lines = Vec::new();
    for (number, text) in chunk.numbered_lines() {
        let mut next_sentence = Sentence::parse(text);
        if next_sentence.is_none() && !text.trim().is_empty() && !text.starts_with('#') {
            lines.push(LogLine { number, content: parse_line_without_sentence(text) });
        }
        while let Some(sentence) = next_sentence {
            next_sentence = Sentence::parse(sentence.rest_of_line);
            let ais = decode_ais(&sentence);
            if ais.is_some() || may_matter(&sentence) {
                let logger_stamp = sentence.logger_stamp();
                let content = LineContent::Sentence { sentence: Box::new(sentence), logger_stamp, ais };
                lines.push(LogLine { number, content });
            }
        }
    }
    lines
}

fn parse_line_without_sentence(text: &str) -> LineContent<'static> {
    if text.len() < TIME_LINE_BYTES_LIMIT
        && let Some(time) = find_time(text)
    {
        LineContent::LoggerStamp(time)
    } else {
        LineContent::Other
    }
}

/// Decodes the first fragment of an AIS message. Everything that is needed from the message is in that fragment.
fn decode_ais(sentence: &Sentence) -> Option<AisMessage> {
    let [_, fragment_number, _, _, payload, ..] = sentence.fields;
    if sentence.is_ais() && fragment_number == "1" { ais::decode(payload) } else { None }
}

/// Whether a sentence may affect the tracks. Most sentences of a log are about wind, depth and the like, and do not.
fn may_matter(sentence: &Sentence) -> bool {
    !sentence.is_intact
        || OwnShipReport::from_sentence(sentence).is_some()
        || AuxiliaryKind::from_sentence(sentence).is_some()
        || sentence.wraps_nmea_2000_position()
        || sentence.find_position().is_some()
}
