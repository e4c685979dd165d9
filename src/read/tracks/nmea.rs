//! NMEA 0183 logs. The `nmea` crate refuses sentences with no checksum or with a logger's time before them,
//! which real logs are full of.

use super::ais::{self, Report};
use super::found::{Fleet, Found};
use crate::pace::Pace;
use crate::problem::Error;
use crate::read::numbered_lines;
use crate::read::time::{DateOrder, full_year, read_epoch, read_time};
use crate::text::tracks as text;
use crate::time::{MS_PER_DAY, Timestamp};
use crate::track::{Leg, Track, TrackPoint};
use crate::units::LatLon;

const SNIFFED_LINES: usize = 50;
const STEPS_PER_LINE: u32 = 2;
const MAX_FIELDS: usize = 12;

struct Sentence<'a> {
    /// From a tag block, or from a logger's text before or after the sentence.
    logged: Option<Timestamp>,
    /// Such as "GGA", without the talker.
    kind: &'a str,
    fields: [&'a str; MAX_FIELDS],
    is_intact: bool,
}

impl<'a> Sentence<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let is_address = |at: &usize| matches!(line.as_bytes().get(at + 1..at + 5), Some(start) if start.iter().all(u8::is_ascii_alphanumeric));
        let start = line.match_indices(['$', '!']).map(|(at, _)| at).find(is_address)?;
        let (body, after) = line[start + 1..]
            .trim_end()
            .split_once('*')
            .map_or((line[start + 1..].trim_end(), None), |(body, after)| (body, Some(after)));
        let (address, rest) = body.split_once(',').filter(|(address, _)| address.len() <= 10)?;
        let checksum = |after: &str| u8::from_str_radix(after.get(..2)?, 16).ok();
        let mut parts = rest.split(',');
        Some(Self {
            logged: logged_time(&line[..start]).or_else(|| read_epoch(after?.rsplit_once(',')?.1)),
            kind: address.get(2..).filter(|_| !address.starts_with('P')).unwrap_or_default(),
            fields: std::array::from_fn(|_| parts.next().unwrap_or_default()),
            is_intact: after.is_none_or(|after| checksum(after) == Some(body.bytes().fold(0, |sum, byte| sum ^ byte))),
        })
    }
}

fn logged_time(before: &str) -> Option<Timestamp> {
    let (prefix, tags) = before.split_once('\\').unwrap_or((before, ""));
    let tagged = tags.split([',', '*', '\\']).find_map(|tag| read_epoch(tag.strip_prefix("c:")?));
    let prefix = prefix.trim_matches(|c: char| c.is_whitespace() || ",;:[]".contains(c));
    let stamped = |written: &str| read_time(written, DateOrder::Unknown).map(|time| time.period.first);
    tagged
        .or_else(|| stamped(prefix))
        .or_else(|| prefix.split([';', ' ', '\t']).find(|word| word.len() > 10).and_then(stamped))
}

pub fn recognises(start: &str) -> bool {
    let is_address =
        |sentence: Sentence| sentence.kind.len() == 3 && sentence.kind.bytes().all(|c| c.is_ascii_uppercase());
    numbered_lines(start).take(SNIFFED_LINES).filter_map(|(_, line)| Sentence::parse(line)).any(is_address)
}

/// "hhmmss.ss" in milliseconds.
fn time_of_day(field: &str) -> Option<i64> {
    let part = |range| field.get(range).and_then(|digits: &str| digits.parse::<f64>().ok());
    let (hours, minutes, seconds) = (part(0..2)?, part(2..4)?, part(4..field.len())?);
    let is_valid = (0.0..24.0).contains(&hours) && (0.0..60.0).contains(&minutes) && (0.0..61.0).contains(&seconds);
    is_valid.then(|| ((hours * 3600.0 + minutes * 60.0 + seconds) * 1000.0).round() as i64)
}

fn date(day: &str, month: &str, year: &str) -> Option<Timestamp> {
    let number = year.parse().ok()?;
    Timestamp::from_date(
        if year.len() == 2 { full_year(number) } else { number }.try_into().ok()?,
        month.parse().ok()?,
        day.parse().ok()?,
    )
}

/// Four fields: "ddmm.mm", N or S, "dddmm.mm", E or W.
fn position(fields: &[&str]) -> Option<LatLon> {
    let degrees = |packed: &str, hemisphere: &str, hemispheres: [&str; 2]| {
        let packed: f64 = packed.parse().ok().filter(|packed: &f64| (0.0..60.0).contains(&(packed % 100.0)))?;
        let sign = [1.0, -1.0][hemispheres.iter().position(|letter| *letter == hemisphere)?];
        Some(sign * ((packed / 100.0).floor() + packed % 100.0 / 60.0))
    };
    LatLon::new(degrees(fields[0], fields[1], ["N", "S"])?, degrees(fields[2], fields[3], ["E", "W"])?)
}

/// The own ship's fixes, and the clock that they keep. Until a date is seen, days count from zero.
#[derive(Default)]
struct OwnShip {
    points: Vec<TrackPoint>,
    now: Option<Timestamp>,
    is_dated: bool,
}

impl OwnShip {
    /// Sets the clock to a time of day: on the given date, or else on the day that puts it nearest to the clock.
    fn set_clock(&mut self, of_day_ms: i64, midnight: Option<Timestamp>, logged: Option<Timestamp>) {
        let nearest_to = |near: Timestamp| {
            Timestamp((near.0 - of_day_ms + MS_PER_DAY / 2).div_euclid(MS_PER_DAY) * MS_PER_DAY + of_day_ms)
        };
        let running = self.now.map_or(Timestamp(of_day_ms), nearest_to);
        let dated = midnight.map(|midnight| Timestamp(midnight.0 + of_day_ms)).or(logged.map(nearest_to));
        if let Some(dated) = dated
            && !std::mem::replace(&mut self.is_dated, true)
        {
            self.points
                .iter_mut()
                .filter_map(|point| point.time.as_mut())
                .for_each(|time| time.0 += dated.0 - running.0);
        }
        self.now = Some(dated.unwrap_or(running));
    }

    /// One fix often comes in several sentences.
    fn add(&mut self, position: LatLon, has_own_time: bool) -> bool {
        let is_same = |last: &TrackPoint| last.time == self.now && (has_own_time || last.position() == position);
        let is_new = !self.points.last().is_some_and(is_same);
        self.points.extend(is_new.then(|| TrackPoint::new(position, self.now, Leg::GreatCircle)));
        is_new
    }

    /// `None` for a sentence that should hold a fix and does not.
    fn take(&mut self, sentence: &Sentence) -> Option<bool> {
        let fields = &sentence.fields;
        let (time, midnight, fix) = match sentence.kind {
            "ZDA" => (fields[0], date(fields[1], fields[2], fields[3]), None),
            "GGA" => (fields[0], None, Some(position(&fields[1..]).filter(|_| fields[5] != "0"))),
            "GLL" => (fields[4], None, Some(position(fields).filter(|_| fields[5] != "V"))),
            "RMC" => {
                let day = |packed: &str| date(packed.get(..2)?, packed.get(2..4)?, packed.get(4..)?);
                (fields[0], day(fields[8]), Some(position(&fields[2..]).filter(|_| fields[1] != "V")))
            }
            _ => return Some(false),
        };
        // A receiver with no fix may not know the time either.
        let position = fix.map_or(Some(None), |fix| fix.map(Some))?;
        let of_day_ms = time_of_day(time);
        if let Some(ms) = of_day_ms.or(sentence.logged.map(|logged| logged.0.rem_euclid(MS_PER_DAY))) {
            self.set_clock(ms, midnight, sentence.logged);
        }
        Some(position.is_some_and(|position| self.add(position, of_day_ms.is_some())))
    }
}

pub async fn read(content: &str, found: &mut Found, pace: &Pace) -> Result<(), Error> {
    let (mut own, mut fleet, mut own_mmsi, mut offset) = (OwnShip::default(), Fleet::default(), None, 0);
    for (number, line) in numbered_lines(content) {
        offset += line.len() + 1;
        pace.step(STEPS_PER_LINE, offset, content.len()).await;
        let is_fix = match Sentence::parse(line) {
            None if line.trim().is_empty() => Ok(false),
            None => Err(text::NOT_A_SENTENCE),
            Some(sentence) if !sentence.is_intact => Err(text::BAD_CHECKSUM),
            Some(Sentence { kind: kind @ ("VDM" | "VDO"), fields: [_, part, _, _, payload, ..], logged, .. }) => {
                // What we read of a message is all in its first part.
                let (mmsi, report) =
                    ais::decode(payload).filter(|_| part == "1").unwrap_or((String::new(), Report::Other));
                match report {
                    Report::Position(Some(position)) => {
                        fleet.add(
                            &mmsi,
                            TrackPoint::new(position, logged.or(own.now.filter(|_| own.is_dated)), Leg::GreatCircle),
                        );
                        own_mmsi = if kind == "VDO" { Some(mmsi) } else { own_mmsi };
                        Ok(true)
                    }
                    Report::Position(None) => Err(text::NO_FIX),
                    Report::Name(name) => {
                        fleet.name(&mmsi, &name);
                        Ok(false)
                    }
                    Report::Other => Ok(false),
                }
            }
            Some(sentence) => own.take(&sentence).ok_or(text::NO_FIX),
        };
        match is_fix {
            Ok(true) => found.count_fix()?,
            Ok(false) => {}
            Err(what) => found.skip(what, || number),
        }
    }
    if !own.is_dated && own.now.is_some() {
        found.note(text::NO_DATE);
        own.points.iter_mut().for_each(|point| point.time = None);
    }
    let transponder = own_mmsi.map(|mmsi| fleet.ship(&mmsi));
    found.tracks = fleet.in_time_order();
    if let Some(index) = transponder {
        found.tracks[..=index].rotate_right(1);
    }
    found.tracks.insert(0, Track::new(text::OWN_SHIP, own.points));
    Ok(())
}
