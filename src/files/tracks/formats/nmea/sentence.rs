//! One NMEA 0183 sentence, with what a logger wrote round it. The `nmea` crate refuses sentences with no checksum or
//! with a logger's time before them, which real logs are full of.

use crate::base::parse::time::{ParsedTime, read_epoch};
use crate::base::units::LatLon;
use crate::files::tracks::dates::find_time;

const MAX_FIELDS: usize = 14;

pub struct Sentence<'a> {
    /// Such as "GGA", without the talker; or a maker's whole address, such as "PUBX".
    pub kind: &'a str,
    pub fields: [&'a str; MAX_FIELDS],
    all_fields: &'a str,
    pub is_intact: bool,
    pub before: &'a str,
    pub after: &'a str,
    /// Another sentence that has run into the same line.
    pub next: &'a str,
}

fn start_of_sentence(line: &str) -> Option<usize> {
    let is_address = |at: &usize| {
        line.as_bytes().get(at + 1..at + 5).is_some_and(|start| start.iter().all(u8::is_ascii_alphanumeric))
    };
    memchr::memchr2_iter(b'$', b'!', line.as_bytes()).find(is_address)
}

impl<'a> Sentence<'a> {
    pub fn parse(line: &'a str) -> Option<Self> {
        let start = start_of_sentence(line)?;
        let rest = line[start + 1..].trim_end();
        let (body, ending) =
            rest.split_once('*').map_or((rest.trim_end_matches('"'), None), |(body, ending)| (body, Some(ending)));
        let (address, rest) = body.split_once(',').filter(|(address, _)| address.len() <= 10)?;
        let checksum = |ending: &str| u8::from_str_radix(ending.get(..2)?, 16).ok();
        let after = ending.and_then(|ending| ending.get(2..)).unwrap_or_default();
        let (after, next) = after.split_at(start_of_sentence(after).unwrap_or(after.len()));
        let mut parts = rest.split(',');
        Some(Self {
            kind: if address.starts_with('P') { address } else { address.get(2..).unwrap_or_default() },
            fields: std::array::from_fn(|_| parts.next().unwrap_or_default()),
            all_fields: rest,
            is_intact: ending
                .is_none_or(|ending| checksum(ending) == Some(body.bytes().fold(0, |sum, byte| sum ^ byte))),
            before: &line[..start],
            after,
            next,
        })
    }

    /// From a tag block, or from a logger's text before or after the sentence.
    pub fn stamp(&self) -> Option<ParsedTime> {
        let (prefix, tags) = self.before.split_once('\\').unwrap_or((self.before, ""));
        let tagged =
            tags.split([',', '*', '\\']).find_map(|tag| read_epoch(tag.strip_prefix("c:")?)).map(ParsedTime::instant);
        tagged.or_else(|| [prefix, self.after].into_iter().filter(|part| part.len() >= 10).find_map(find_time))
    }

    /// Those that are filled, however many there are.
    pub fn list_from(&self, first: usize) -> impl Iterator<Item = &'a str> {
        self.all_fields.split(',').skip(first).filter(|field| !field.is_empty())
    }

    /// The first that any of its fields hold.
    pub fn any_position(&self) -> Option<LatLon> {
        let mut latitudes = (1..MAX_FIELDS).filter(|at| matches!(self.fields[*at], "N" | "S"));
        latitudes.find_map(|letter| self.position(letter - 1))
    }

    /// From four fields: "ddmm.mm", N or S, "dddmm.mm", E or W.
    pub fn position(&self, first: usize) -> Option<LatLon> {
        let degrees = |at: usize, hemispheres: [&str; 2]| {
            let packed: f64 =
                self.fields.get(at)?.parse().ok().filter(|packed: &f64| (0.0..60.0).contains(&(packed % 100.0)))?;
            let sign = [1.0, -1.0][hemispheres.iter().position(|letter| Some(letter) == self.fields.get(at + 1))?];
            Some(sign * ((packed / 100.0).floor() + packed % 100.0 / 60.0))
        };
        LatLon::new(degrees(first, ["N", "S"])?, degrees(first + 2, ["E", "W"])?)
    }
}
