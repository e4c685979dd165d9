//! RTZ routes 1.0 to 1.2. Waypoints count in document order. A leg belongs to the waypoint that it arrives at, and
//! is a rhumb line unless it or `defaultWaypoint` says otherwise.

use super::xml::{XmlEvent, XmlReader};
use super::{Format, TextSource};
use crate::base::display;
use crate::base::error::Error;
use crate::base::time::{MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, Timestamp};
use crate::files::tracks::builder::{TrackBuilder, TrackKind};
use crate::files::tracks::collector::{TrackCollector, parse_position};
use crate::files::tracks::legs::read_leg;
use crate::voyage::track::{LegKind, TrackPoint};
use std::collections::BTreeMap;

pub(super) const FORMAT: Format = Format {
    name: "RTZ",
    recognises: |source| source.root == "route",
    read: |source, found| Box::pin(read(source, found)),
};

/// A schedule's manual part is what was asked for, and its calculated part fills in the rest.
#[derive(Clone, Copy, Default, PartialEq)]
struct Call {
    arrival: Option<Timestamp>,
    departure: Option<Timestamp>,
    stay_ms: Option<i64>,
}

impl Call {
    fn take_in(&mut self, xml: &XmlReader, found: &mut TrackCollector) {
        let [arrival, departure] = ["eta", "etd"].map(|key| found.parse_time(&xml.attribute(key), || xml.line()));
        self.arrival = arrival.or(self.arrival);
        self.departure = departure.max(self.departure);
        self.stay_ms = read_stay(&xml.attribute("stay")).or(self.stay_ms);
    }

    fn leaves(self) -> Option<Timestamp> {
        self.departure.or_else(|| Some(Timestamp(self.arrival?.0 + self.stay_ms?)))
    }
}

/// "P1DT2H30M" from version 1.1, or "02:30:00" and "01.02.30" (days first) before it.
fn read_stay(written: &str) -> Option<i64> {
    let number = |digits: &str| digits.parse::<f64>().ok().filter(|number| (0.0..1e5).contains(number));
    let Some(period) = written.strip_prefix('P') else {
        let (mark, units) = if written.contains(':') {
            (':', [MS_PER_HOUR, MS_PER_MINUTE, 1000])
        } else {
            ('.', [MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE])
        };
        return written
            .trim_end_matches('Z')
            .split(mark)
            .zip(units)
            .map(|(part, ms)| Some((number(part)? * ms as f64) as i64))
            .sum();
    };
    let unit = |part: &str| {
        let ms = [('D', MS_PER_DAY), ('H', MS_PER_HOUR), ('M', MS_PER_MINUTE), ('S', 1000)].into_iter();
        ms.filter_map(|(letter, ms)| Some((number(part.strip_suffix(letter)?)? * ms as f64) as i64)).next().or(Some(0))
    };
    period.split_inclusive(char::is_alphabetic).take(8).map(unit).sum()
}

async fn read(source: &TextSource<'_>, found: &mut TrackCollector) -> Result<(), Error> {
    let (mut xml, mut name, mut default_leg) = (source.xml(), String::new(), LegKind::Rhumb);
    let (mut waypoints, mut schedules) = (Vec::new(), Vec::<BTreeMap<String, Call>>::new());
    let (mut position, mut leg) = (None, None);
    while let Some(step) = xml.next().await? {
        match (step, xml.names()) {
            (XmlEvent::Open, [_, "routeInfo"]) => name = xml.attribute("routeName"),
            (XmlEvent::Open, ["waypoint", "position"]) => {
                position = Some(
                    parse_position(&xml.attribute("lat"), &xml.attribute("lon"))
                        .map_err(|message| xml.error(message))?,
                );
            }
            (XmlEvent::Open, [owner @ ("waypoint" | "defaultWaypoint"), "leg"]) => {
                let written = xml.attribute("geometryType");
                match read_leg(&written) {
                    Some(kind) if owner == "waypoint" => leg = Some(kind),
                    Some(kind) => default_leg = kind,
                    None if written.is_empty() => {}
                    None => return Err(xml.error(msg!("track-unknown-leg", written = display::excerpt(&written)))),
                }
            }
            (XmlEvent::Close, ["waypoints", "waypoint"]) => {
                found.count_fix()?;
                let position = position.take().ok_or_else(|| xml.error(msg!("track-waypoint-without-position")))?;
                waypoints.push((xml.attribute("id"), position, leg.take()));
            }
            (XmlEvent::Open, [_, "schedule"]) => schedules.push(BTreeMap::new()),
            // Version 1.0 misspells the element.
            (XmlEvent::Open, [_, "scheduleElement" | "sheduleElement"]) => {
                if let Some(schedule) = schedules.last_mut() {
                    schedule.entry(xml.attribute("waypointId")).or_default().take_in(&xml, found);
                }
            }
            _ => {}
        }
    }
    schedules.retain(|schedule| schedule.values().any(|call| call.arrival.or(call.departure).is_some()));
    if schedules.iter().any(|other| *other != schedules[0]) {
        found.doubt_dates(msg!("track-several-schedules"));
    }
    let points = waypoints.into_iter().map(|(id, position, leg)| {
        let call = schedules.first().and_then(|schedule| schedule.get(&id)).copied().unwrap_or_default();
        TrackPoint::new(position, call.arrival, leg.unwrap_or(default_leg)).staying(call.leaves())
    });
    let mut ship = TrackBuilder::with_points(&name, TrackKind::Route, points.collect());
    ship.track.legs_unstated = false;
    ship.track.dates_doubtful = !schedules.is_empty() && ship.track.points.iter().all(|point| point.time.is_none());
    found.ships.push(ship);
    Ok(())
}
