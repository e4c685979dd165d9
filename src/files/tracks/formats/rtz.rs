//! Reads RTZ routes, versions 1.0 to 1.2.
//!
//! Waypoints count in document order. A leg belongs to the waypoint that it arrives at, and is a rhumb line unless that
//! waypoint or `defaultWaypoint` says otherwise.

use super::xml::{XmlEvent, XmlReader};
use super::{Format, TextSource};
use crate::base::display;
use crate::base::error::Error;
use crate::base::time::{MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND, Timestamp};
use crate::base::units::LatLon;
use crate::files::tracks::builder::{TrackBuilder, TrackKind};
use crate::files::tracks::collector::{TrackCollector, parse_position};
use crate::files::tracks::legs::parse_leg_kind;
use crate::voyage::track::{LegKind, TrackPoint};
use std::collections::BTreeMap;

/// The numbers in a duration must be below this, and there may be only so many parts, so that it cannot overflow.
const DURATION_NUMBER_LIMIT: f64 = 1e5;
const MAX_DURATION_PARTS: usize = 8;
const ISO_DURATION_UNITS: [(char, i64); 4] =
    [('D', MS_PER_DAY), ('H', MS_PER_HOUR), ('M', MS_PER_MINUTE), ('S', MS_PER_SECOND)];

pub(super) const FORMAT: Format = Format {
    name: "RTZ",
    recognises: |source| source.xml_root == "route",
    read: |source, collector| Box::pin(read(source, collector)),
};

struct Waypoint {
    id: String,
    position: LatLon,
    /// The kind of the leg that arrives here, if the waypoint states it.
    leg: Option<LegKind>,
}

/// The times of each waypoint, by the waypoint's id.
type Schedule = BTreeMap<String, WaypointTimes>;

/// What one schedule says about one waypoint.
#[derive(Clone, Copy, Default, PartialEq)]
struct WaypointTimes {
    arrival: Option<Timestamp>,
    departure: Option<Timestamp>,
    stay_ms: Option<i64>,
}

impl WaypointTimes {
    /// Adds the times of a `scheduleElement`. A waypoint can have two of those: a schedule's manual part holds what was
    /// asked for, and its calculated part fills in the rest.
    fn update(&mut self, xml: &XmlReader, collector: &mut TrackCollector) {
        let arrival = collector.parse_time(&xml.attribute("eta"), || xml.line());
        let departure = collector.parse_time(&xml.attribute("etd"), || xml.line());
        self.arrival = arrival.or(self.arrival);
        self.departure = departure.max(self.departure);
        self.stay_ms = parse_duration_ms(&xml.attribute("stay")).or(self.stay_ms);
    }

    fn has_time(&self) -> bool {
        self.arrival.is_some() || self.departure.is_some()
    }

    /// The stated departure, or else the end of the stay.
    fn departure_time(self) -> Option<Timestamp> {
        self.departure.or_else(|| Some(Timestamp(self.arrival?.0 + self.stay_ms?)))
    }
}

/// Parses the duration of a stay. From version 1.1 it is written as in ISO 8601, such as "P1DT2H30M". Before that it is
/// "02:30:00" (hours first) or "01.02.30" (days first).
fn parse_duration_ms(text: &str) -> Option<i64> {
    if let Some(iso_duration) = text.strip_prefix('P') {
        let parts = iso_duration.split_inclusive(char::is_alphabetic).take(MAX_DURATION_PARTS);
        return Some(parts.filter_map(parse_iso_duration_part_ms).sum());
    }
    let (separator, units_ms) = if text.contains(':') {
        (':', [MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND])
    } else {
        ('.', [MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE])
    };
    let mut total_ms = 0;
    for (number, unit_ms) in text.trim_end_matches('Z').split(separator).zip(units_ms) {
        total_ms += parse_amount_ms(number, unit_ms)?;
    }
    Some(total_ms)
}

/// Parses a number with the letter of its unit, such as "30M".
fn parse_iso_duration_part_ms(part: &str) -> Option<i64> {
    ISO_DURATION_UNITS.into_iter().find_map(|(letter, unit_ms)| parse_amount_ms(part.strip_suffix(letter)?, unit_ms))
}

fn parse_amount_ms(number: &str, unit_ms: i64) -> Option<i64> {
    let amount: f64 = number.parse().ok()?;
    if (0.0..DURATION_NUMBER_LIMIT).contains(&amount) { Some((amount * unit_ms as f64) as i64) } else { None }
}

async fn read(source: &TextSource<'_>, collector: &mut TrackCollector) -> Result<(), Error> {
    let mut xml = source.xml_reader();
    let mut route_name = String::new();
    let mut default_leg = LegKind::Rhumb;
    let mut waypoints = Vec::new();
    let mut schedules: Vec<Schedule> = Vec::new();
    // These two belong to the waypoint that is being read.
    let mut position = None;
    let mut leg = None;
    while let Some(event) = xml.next_event().await? {
        match (event, xml.parent_name(), xml.name()) {
            (XmlEvent::Open, _, "routeInfo") => route_name = xml.attribute("routeName"),
            (XmlEvent::Open, "waypoint", "position") => {
                let parsed = parse_position(&xml.attribute("lat"), &xml.attribute("lon"));
                position = Some(parsed.map_err(|message| xml.error(message))?);
            }
            (XmlEvent::Open, "waypoint", "leg") => leg = read_leg_element(&xml)?.or(leg),
            (XmlEvent::Open, "defaultWaypoint", "leg") => default_leg = read_leg_element(&xml)?.unwrap_or(default_leg),
            (XmlEvent::Close, "waypoints", "waypoint") => {
                collector.count_fix()?;
                let position = position.take().ok_or_else(|| xml.error(msg!("track-waypoint-without-position")))?;
                waypoints.push(Waypoint { id: xml.attribute("id"), position, leg: leg.take() });
            }
            (XmlEvent::Open, _, "schedule") => schedules.push(Schedule::new()),
            // Version 1.0 misspells the element.
            (XmlEvent::Open, _, "scheduleElement" | "sheduleElement") => {
                if let Some(schedule) = schedules.last_mut() {
                    schedule.entry(xml.attribute("waypointId")).or_default().update(&xml, collector);
                }
            }
            _ => {}
        }
    }

    schedules.retain(|schedule| schedule.values().any(WaypointTimes::has_time));
    if schedules.iter().any(|schedule| *schedule != schedules[0]) {
        collector.doubt_dates(msg!("track-several-schedules"));
    }
    collector.ships.push(build_route(&route_name, &waypoints, default_leg, schedules.first()));
    Ok(())
}

/// Returns the kind that a `leg` element states, if it states one. An unknown kind is an error.
fn read_leg_element(xml: &XmlReader) -> Result<Option<LegKind>, Error> {
    let geometry_type = xml.attribute("geometryType");
    let kind = parse_leg_kind(&geometry_type);
    if kind.is_none() && !geometry_type.is_empty() {
        return Err(xml.error(msg!("track-unknown-leg", written = display::excerpt(&geometry_type))));
    }
    Ok(kind)
}

fn build_route(name: &str, waypoints: &[Waypoint], default_leg: LegKind, schedule: Option<&Schedule>) -> TrackBuilder {
    let mut points = Vec::with_capacity(waypoints.len());
    for waypoint in waypoints {
        let times = schedule.and_then(|schedule| schedule.get(&waypoint.id)).copied().unwrap_or_default();
        let point = TrackPoint::new(waypoint.position, times.arrival, waypoint.leg.unwrap_or(default_leg));
        points.push(point.with_departure(times.departure_time()));
    }
    let mut ship = TrackBuilder::from_points(name, TrackKind::Route, points);
    ship.track.legs_unstated = false;
    // A schedule that gives no waypoint a time has not been understood.
    ship.track.dates_doubtful = schedule.is_some() && !ship.has_times();
    ship
}
