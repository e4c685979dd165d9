//! Transas routes. Positions are in minutes of arc, and a calculation's times in milliseconds since 1970.

use super::xml::XmlEvent;
use super::{Format, TextSource};
use crate::base::error::Error;
use crate::base::parse::number::read_number;
use crate::base::parse::time::read_epoch;
use crate::files::tracks::builder::TrackBuilder;
use crate::files::tracks::collector::{TrackCollector, parse_scaled_position};
use crate::voyage::track::{LegKind, TrackPoint};

const MINUTES_PER_DEGREE: f64 = 60.0;
/// Simulators write smaller numbers, from a start that is not known.
const LEAST_MS: f64 = 1e11;

pub(super) const FORMAT: Format = Format {
    name: "Transas RT3",
    recognises: |source| source.root == "TSH_Route",
    read: |source, found| Box::pin(read(source, found)),
};

async fn read(source: &TextSource<'_>, found: &mut TrackCollector) -> Result<(), Error> {
    let (mut xml, mut name, mut points, mut are_stated) = (source.xml(), String::new(), Vec::new(), true);
    // Each calculation has an arrival and a departure for each waypoint.
    let (mut calculations, mut is_extra) = (Vec::<Vec<_>>::new(), false);
    while let Some(step) = xml.next().await? {
        match (step, xml.names()) {
            (XmlEvent::Open, [_, "TSH_Route"]) => name = xml.attribute("RtName"),
            (_, [_, "CustomData"]) => is_extra = step == XmlEvent::Open,
            (XmlEvent::Open, ["WayPoints", "WayPoint"]) if !is_extra => {
                found.count_fix()?;
                let position = parse_scaled_position(&xml.attribute("Lat"), &xml.attribute("Lon"), MINUTES_PER_DEGREE);
                let leg =
                    ["1", "0"].iter().position(|code| *code == xml.attribute("LegType")).map(|at| LegKind::NAMES[at].1);
                are_stated &= leg.is_some();
                points.push(TrackPoint::new(
                    position.map_err(|message| xml.error(message))?,
                    None,
                    leg.unwrap_or_default(),
                ));
            }
            (XmlEvent::Open, [_, "Calculation"]) => calculations.push(Vec::new()),
            (XmlEvent::Open, [_, "WayPointEx"]) => {
                let [arrival, departure, zone] =
                    ["ETA", "ETD", "TimeZone"].map(|key| read_number(&xml.attribute(key)).unwrap_or(0.0));
                if zone != 0.0 || [arrival, departure].iter().any(|ms| (1.0..LEAST_MS).contains(ms)) {
                    found.doubt_dates(msg!("track-schedule-unread"));
                }
                let time = |ms: f64| (ms >= LEAST_MS).then(|| read_epoch(&ms.to_string())).flatten();
                calculations.last_mut().into_iter().for_each(|calls| calls.push([arrival, departure].map(time)));
            }
            _ => {}
        }
    }
    calculations.retain(|calls| calls.iter().flatten().any(Option::is_some));
    if calculations.iter().any(|other| *other != calculations[0] || other.len() != points.len()) {
        found.doubt_dates(msg!("track-several-schedules"));
    }
    for (point, [arrival, departure]) in points.iter_mut().zip(calculations.into_iter().next().unwrap_or_default()) {
        *point = TrackPoint { time: arrival, ..*point }.staying(departure);
    }
    found.ships.push(TrackBuilder::from_waypoints(&name, points, are_stated));
    Ok(())
}
