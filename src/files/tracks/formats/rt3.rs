//! Reads Transas routes (.rt3). Positions are in minutes of arc, and times are in milliseconds since 1970.

use super::xml::{XmlEvent, XmlReader};
use super::{Format, TextSource};
use crate::base::error::Error;
use crate::base::parse::number::parse_number;
use crate::base::parse::time::parse_unix_time;
use crate::base::time::Timestamp;
use crate::files::tracks::builder::TrackBuilder;
use crate::files::tracks::collector::{TrackCollector, parse_scaled_position};
use crate::voyage::track::{LegKind, TrackPoint};

const MINUTES_PER_DEGREE: f64 = 60.0;
/// Simulators write smaller times than this, which count from a start that is not known.
const MIN_EPOCH_MS: f64 = 1e11;

pub(super) const FORMAT: Format = Format {
    name: "Transas RT3",
    recognises: |source| source.xml_root == "TSH_Route",
    read: |source, collector| Box::pin(read(source, collector)),
};

/// What one schedule says about one waypoint.
#[derive(PartialEq)]
struct WaypointTimes {
    arrival: Option<Timestamp>,
    departure: Option<Timestamp>,
}

/// The content of a `Calculation` element: the times of each waypoint, in order.
type Schedule = Vec<WaypointTimes>;

async fn read(source: &TextSource<'_>, collector: &mut TrackCollector) -> Result<(), Error> {
    let mut xml = source.xml_reader();
    let mut route_name = String::new();
    let mut points = Vec::new();
    let mut are_legs_stated = true;
    let mut schedules: Vec<Schedule> = Vec::new();
    let mut is_in_custom_data = false;
    while let Some(event) = xml.next_event().await? {
        match (event, xml.parent_name(), xml.name()) {
            (XmlEvent::Open, _, "TSH_Route") => route_name = xml.attribute("RtName"),
            (XmlEvent::Open, _, "CustomData") => is_in_custom_data = true,
            (XmlEvent::Close, _, "CustomData") => is_in_custom_data = false,
            (XmlEvent::Open, "WayPoints", "WayPoint") if !is_in_custom_data => {
                collector.count_fix()?;
                let position = parse_scaled_position(&xml.attribute("Lat"), &xml.attribute("Lon"), MINUTES_PER_DEGREE)
                    .map_err(|message| xml.error(message))?;
                let leg = parse_leg_type(&xml.attribute("LegType"));
                are_legs_stated &= leg.is_some();
                points.push(TrackPoint::new(position, None, leg.unwrap_or_default()));
            }
            (XmlEvent::Open, _, "Calculation") => schedules.push(Schedule::new()),
            (XmlEvent::Open, _, "WayPointEx") => {
                let times = read_waypoint_times(&xml, collector);
                if let Some(schedule) = schedules.last_mut() {
                    schedule.push(times);
                }
            }
            _ => {}
        }
    }
    apply_first_schedule(&mut points, schedules, collector);
    collector.ships.push(TrackBuilder::from_waypoints(&route_name, points, are_legs_stated));
    Ok(())
}

fn parse_leg_type(code: &str) -> Option<LegKind> {
    match code {
        "0" => Some(LegKind::Rhumb),
        "1" => Some(LegKind::GreatCircle),
        _ => None,
    }
}

/// Reads a `WayPointEx` element. A time zone, or a time from a simulator, puts the dates in doubt.
fn read_waypoint_times(xml: &XmlReader, collector: &mut TrackCollector) -> WaypointTimes {
    let number = |attribute: &str| parse_number(&xml.attribute(attribute)).unwrap_or(0.0);
    let arrival_ms = number("ETA");
    let departure_ms = number("ETD");
    if number("TimeZone") != 0.0 || is_simulator_time(arrival_ms) || is_simulator_time(departure_ms) {
        collector.doubt_dates(msg!("track-schedule-unread"));
    }
    WaypointTimes { arrival: to_timestamp(arrival_ms), departure: to_timestamp(departure_ms) }
}

fn is_simulator_time(ms: f64) -> bool {
    (1.0..MIN_EPOCH_MS).contains(&ms)
}

fn to_timestamp(ms: f64) -> Option<Timestamp> {
    if ms >= MIN_EPOCH_MS { parse_unix_time(&ms.to_string()) } else { None }
}

/// Gives the points the times of the first schedule that has any. The dates are in doubt if the schedules differ, or
/// do not fit the route.
fn apply_first_schedule(points: &mut [TrackPoint], mut schedules: Vec<Schedule>, collector: &mut TrackCollector) {
    schedules.retain(|schedule| schedule.iter().any(|times| times.arrival.is_some() || times.departure.is_some()));
    let Some(first_schedule) = schedules.first() else { return };
    if schedules.iter().any(|schedule| schedule != first_schedule || schedule.len() != points.len()) {
        collector.doubt_dates(msg!("track-several-schedules"));
    }
    for (point, times) in points.iter_mut().zip(first_schedule) {
        point.time = times.arrival;
        *point = point.with_departure(times.departure);
    }
}
