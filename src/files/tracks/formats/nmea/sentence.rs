//! Parses one NMEA 0183 sentence, with the text that a logger wrote around it.
//!
//! The `nmea` crate is not used, because it refuses sentences with no checksum or with a logger's time before them.
//! Real logs are full of those.

use crate::base::parse::time::{ParsedTime, parse_unix_time};
use crate::base::units::LatLon;
use crate::files::tracks::dates::{MIN_TIME_BYTES, find_time};

const MAX_FIELDS: usize = 14;
const MAX_ADDRESS_BYTES: usize = 10;
/// The parameter group numbers (PGNs) of NMEA 2000's position messages, in hexadecimal as gateways write them.
const NMEA_2000_POSITION_PGNS: &[&str] = &["01F801", "01F805"];

/// A sentence that has been split into its fields.
pub struct Sentence<'a> {
    /// The type without the talker, such as "GGA". For a proprietary sentence it is the whole address, such as "PUBX".
    pub kind: &'a str,
    /// The first fields after the address. Missing ones are empty.
    pub fields: [&'a str; MAX_FIELDS],
    /// All the fields after the address, with their commas.
    fields_text: &'a str,
    /// Whether the checksum is right. A sentence without a checksum counts as intact.
    pub is_intact: bool,
    /// The text on the line before the sentence.
    pub text_before: &'a str,
    /// The text after the checksum, up to any next sentence.
    pub text_after: &'a str,
    /// The rest of the line from the start of the next sentence, if one has run into the same line.
    pub rest_of_line: &'a str,
}

impl<'a> Sentence<'a> {
    /// Parses the first sentence on a line.
    pub fn parse(line: &'a str) -> Option<Self> {
        let start = find_sentence_start(line)?;
        let text = line[start + 1..].trim_end();
        let (body, is_intact, after_checksum) = match text.split_once('*') {
            Some((body, ending)) => {
                (body, parse_checksum(ending) == Some(compute_checksum(body)), ending.get(2..).unwrap_or_default())
            }
            None => (text.trim_end_matches('"'), true, ""),
        };
        let (address, fields_text) = body.split_once(',')?;
        if address.len() > MAX_ADDRESS_BYTES {
            return None;
        }
        let is_proprietary = address.starts_with('P');
        let next_start = find_sentence_start(after_checksum).unwrap_or(after_checksum.len());
        let (text_after, rest_of_line) = after_checksum.split_at(next_start);
        let mut fields = fields_text.split(',');
        Some(Self {
            kind: if is_proprietary { address } else { address.get(2..).unwrap_or_default() },
            fields: std::array::from_fn(|_| fields.next().unwrap_or_default()),
            fields_text,
            is_intact,
            text_before: &line[..start],
            text_after,
            rest_of_line,
        })
    }

    /// Whether the sentence carries an AIS message, from another ship (VDM) or from the own ship (VDO).
    pub fn is_ais(&self) -> bool {
        matches!(self.kind, "VDM" | "VDO")
    }

    /// Whether a gateway has wrapped an NMEA 2000 position in this sentence. Such a position is not decoded.
    pub fn wraps_nmea_2000_position(&self) -> bool {
        NMEA_2000_POSITION_PGNS.contains(&self.fields[0])
    }

    /// Returns the time from a tag block, or else from a logger's text before or after the sentence.
    pub fn logger_stamp(&self) -> Option<ParsedTime> {
        let (prefix, tag_block) = self.text_before.split_once('\\').unwrap_or((self.text_before, ""));
        let mut tags = tag_block.split([',', '*', '\\']);
        if let Some(time) = tags.find_map(|tag| parse_unix_time(tag.strip_prefix("c:")?)) {
            return Some(ParsedTime::from_instant(time));
        }
        [prefix, self.text_after].into_iter().filter(|text| text.len() >= MIN_TIME_BYTES).find_map(find_time)
    }

    /// Returns the fields from `first_index` on that are not empty, however many there are.
    pub fn filled_fields_from(&self, first_index: usize) -> impl Iterator<Item = &'a str> {
        self.fields_text.split(',').skip(first_index).filter(|field| !field.is_empty())
    }

    /// Returns the first position in the fields, wherever it starts.
    pub fn find_position(&self) -> Option<LatLon> {
        let mut hemisphere_indices = (1..MAX_FIELDS).filter(|index| matches!(self.fields[*index], "N" | "S"));
        hemisphere_indices.find_map(|index| self.position_at(index - 1))
    }

    /// Parses the four fields from `first_index` on: "ddmm.mm", N or S, "dddmm.mm", E or W.
    pub fn position_at(&self, first_index: usize) -> Option<LatLon> {
        let &[lat, lat_hemisphere, lon, lon_hemisphere] = self.fields.get(first_index..first_index + 4)? else {
            return None;
        };
        let lat_sign = match lat_hemisphere {
            "N" => 1.0,
            "S" => -1.0,
            _ => return None,
        };
        let lon_sign = match lon_hemisphere {
            "E" => 1.0,
            "W" => -1.0,
            _ => return None,
        };
        LatLon::new(lat_sign * parse_degrees_and_minutes(lat)?, lon_sign * parse_degrees_and_minutes(lon)?)
    }
}

/// Returns the index of the first "$" or "!" that is followed by four letters or digits.
fn find_sentence_start(line: &str) -> Option<usize> {
    let bytes = line.as_bytes();
    memchr::memchr2_iter(b'$', b'!', bytes).find(|index| {
        bytes.get(index + 1..index + 5).is_some_and(|address| address.iter().all(u8::is_ascii_alphanumeric))
    })
}

/// Parses the two hexadecimal digits at the start of a text.
fn parse_checksum(text: &str) -> Option<u8> {
    u8::from_str_radix(text.get(..2)?, 16).ok()
}

fn compute_checksum(body: &str) -> u8 {
    body.bytes().fold(0, |checksum, byte| checksum ^ byte)
}

/// Parses "dddmm.mm" into degrees.
fn parse_degrees_and_minutes(field: &str) -> Option<f64> {
    let packed: f64 = field.parse().ok()?;
    let minutes = packed % 100.0;
    if (0.0..60.0).contains(&minutes) { Some((packed / 100.0).floor() + minutes / 60.0) } else { None }
}
