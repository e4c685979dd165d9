//! RTZ routes 1.0 to 1.2. Waypoints count in document order. A leg belongs to the waypoint that it arrives at, and
//! is a rhumb line unless it or `defaultWaypoint` says otherwise.

use super::found::{Found, read_position};
use super::waypoints::read_leg;
use super::xml::{Step, Xml, attribute};
use crate::problem::Error;
use crate::text::{figures, tracks as text};
use crate::track::{Leg, Track, TrackPoint};
use std::collections::BTreeMap;

pub async fn read(xml: &mut Xml<'_>, found: &mut Found) -> Result<(), Error> {
    let (mut name, mut default_leg, mut has_schedule) = (String::new(), Leg::Rhumb, false);
    let (mut waypoints, mut times) = (Vec::new(), BTreeMap::new());
    let (mut id, mut position, mut leg) = (String::new(), None, None);
    while let Some(step) = xml.next().await? {
        match (step, xml.names()) {
            (Step::Open(element), [_, "routeInfo"]) => name = attribute(&element, "routeName"),
            (Step::Open(element), ["waypoints", "waypoint"]) => id = attribute(&element, "id"),
            (Step::Open(element), ["waypoint", "position"]) => {
                position = Some(
                    read_position(&attribute(&element, "lat"), &attribute(&element, "lon"))
                        .map_err(|message| xml.error(message))?,
                );
            }
            (Step::Open(element), [owner @ ("waypoint" | "defaultWaypoint"), "leg"]) => {
                let written = attribute(&element, "geometryType");
                match read_leg(&written) {
                    Some(kind) if owner == "waypoint" => leg = Some(kind),
                    Some(kind) => default_leg = kind,
                    None if written.is_empty() => {}
                    None => return Err(xml.error(text::unknown_leg(figures::excerpt(&written)))),
                }
            }
            (Step::Close, ["waypoints", "waypoint"]) => {
                found.count_fix()?;
                let position = position.take().ok_or_else(|| xml.error(text::WAYPOINT_WITHOUT_POSITION))?;
                waypoints.push((std::mem::take(&mut id), position, leg.take()));
            }
            // Version 1.0 misspells the element.
            (Step::Open(element), [_, "scheduleElement" | "sheduleElement"]) if !has_schedule => {
                let written =
                    ["eta", "etd"].map(|key| attribute(&element, key)).into_iter().find(|time| !time.is_empty());
                if let Some(time) = written.and_then(|written| found.time(&written, || xml.line())) {
                    times.insert(attribute(&element, "waypointId"), time);
                }
            }
            (Step::Close, [_, "schedule"]) => has_schedule = !times.is_empty(),
            _ => {}
        }
    }
    let points = waypoints
        .into_iter()
        .map(|(id, position, leg)| TrackPoint::new(position, times.get(&id).copied(), leg.unwrap_or(default_leg)));
    found.tracks.push(Track::new(name, points.collect()));
    Ok(())
}
