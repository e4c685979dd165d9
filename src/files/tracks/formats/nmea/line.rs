//! Parses the lines of a log. Nothing here depends on the lines before.

use super::ais;
use super::own_ship::OwnShipReport;
use super::sentence::Sentence;
use crate::base::parse::time::ParsedTime;
use crate::files::lines::Chunk;
use crate::files::tracks::dates::find_time;

/// A longer line is more than a logger's time.
const MAX_STAMP_BYTES: usize = 40;
/// The sentences that give no fix, and still bear on the reading.
const OTHER_USED_KINDS: [&str; 5] = ["PGHP", "DTM", "WPL", "PMGNWPL", "RTE"];
/// NMEA 2000's position messages, as gateways wrap them.
pub const POSITION_GROUPS: [&str; 2] = ["01F801", "01F805"];

pub struct LogLine<'a> {
    pub number: usize,
    pub content: LineContent<'a>,
}

pub enum LineContent<'a> {
    /// With the logger's time for it, and the MMSI and report of an AIS message.
    Sentence {
        sentence: Box<Sentence<'a>>,
        stamp: Option<ParsedTime>,
        ais: Option<(String, ais::AisReport)>,
    },
    /// A logger's time for the sentences after it.
    Stamp(ParsedTime),
    Other,
}

/// Sentences that have run into one line come one by one. Blank lines and comments are left out.
pub fn parse(chunk: Chunk<'_>) -> Vec<LogLine<'_>> {
    let mut lines = Vec::new();
    for (number, text) in chunk.numbered_lines() {
        let mut next = Sentence::parse(text);
        if next.is_none() && !text.trim().is_empty() && !text.starts_with('#') {
            let stamp = (text.len() < MAX_STAMP_BYTES).then(|| find_time(text)).flatten();
            lines.push(LogLine { number, content: stamp.map_or(LineContent::Other, LineContent::Stamp) });
        }
        while let Some(sentence) = next {
            next = Sentence::parse(sentence.next);
            // What we read of an AIS message is all in its first part.
            let starts_message = matches!(sentence.kind, "VDM" | "VDO") && sentence.fields[1] == "1";
            let ais = starts_message.then(|| ais::decode(sentence.fields[4])).flatten();
            if ais.is_none() && !may_matter(&sentence) {
                continue;
            }
            let stamp = sentence.stamp();
            lines.push(LogLine { number, content: LineContent::Sentence { sentence: Box::new(sentence), stamp, ais } });
        }
    }
    lines
}

/// Most sentences of a log are about wind, depth and the like.
fn may_matter(sentence: &Sentence) -> bool {
    !sentence.is_intact
        || OwnShipReport::of(sentence).is_some()
        || OTHER_USED_KINDS.contains(&sentence.kind)
        || POSITION_GROUPS.contains(&sentence.fields[0])
        || sentence.any_position().is_some()
}
