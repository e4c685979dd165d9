//! GPX tracks, routes and waypoints. The segments of one track are joined: the ship got from one to the next somehow.

use super::xml::XmlEvent;
use super::{Format, TextSource};
use crate::base::error::Error;
use crate::base::parse::number::read_number;
use crate::base::time::{MS_PER_HOUR, Timestamp};
use crate::base::units::KM_PER_NAUTICAL_MILE;
use crate::files::tracks::builder::{TrackBuilder, TrackKind};
use crate::files::tracks::collector::{SkipReason, TrackCollector, check_fixes, parse_position};
use crate::voyage::track::{LegKind, TrackPoint, jumps};

pub(super) const FORMAT: Format = Format {
    name: "GPX",
    recognises: |source| source.root == "gpx",
    read: |source, found| Box::pin(read(source, found)),
};

/// What OpenCPN keeps of a route's schedule.
#[derive(Default)]
struct Plan {
    departure: Option<Timestamp>,
    knots: Option<f64>,
    varies_by_leg: bool,
}

async fn read(source: &TextSource<'_>, found: &mut TrackCollector) -> Result<(), Error> {
    check_fixes(source.text.matches("<trkpt").count())?;
    let (mut xml, mut ship, mut plan, mut is_opencpn) =
        (source.xml(), TrackBuilder::new("", TrackKind::Log), Plan::default(), false);
    let (mut position, mut time, mut shaping) = (None, None, Vec::new());
    while let Some(step) = xml.next().await? {
        match (step, xml.names()) {
            (XmlEvent::Open, [_, "gpx"]) => is_opencpn = xml.attribute("creator").contains("OpenCPN"),
            (XmlEvent::Open, [_, kind @ ("trkpt" | "rtept" | "wpt" | "rpt")]) => {
                found.count_fix()?;
                match parse_position(&xml.attribute("lat"), &xml.attribute("lon")) {
                    // Garmin shapes a leg with points inside the one that it leaves.
                    Ok(at) if kind == "rpt" => shaping.push(TrackPoint::new(at, None, LegKind::GreatCircle)),
                    // A log survives a lost fix. A route without a waypoint is another route.
                    Err(message) if kind != "trkpt" => return Err(xml.error(message)),
                    read => (position, time) = (read.ok(), None),
                }
            }
            (XmlEvent::Close, ["wpt", key @ ("time" | "desc" | "cmt")]) => {
                super::points::describe(found, key, xml.text())
            }
            (XmlEvent::Close, ["trkpt" | "rtept", "time"]) => time = found.parse_time(xml.text(), || xml.line()),
            (XmlEvent::Close, [_, "trkpt"]) => {
                let point = position.take().map(|at| TrackPoint::new(at, time, LegKind::GreatCircle));
                if point.is_none() {
                    ship.lose(time, || xml.line());
                }
                if !point.is_some_and(|point| ship.log(point, || xml.line())) {
                    found.skip(SkipReason::NoFix, || xml.line());
                }
            }
            (XmlEvent::Close, [_, "rtept"]) => {
                ship.track.points.extend(position.take().map(|at| TrackPoint::new(at, time, LegKind::GreatCircle)));
                ship.track.points.append(&mut shaping);
            }
            (XmlEvent::Close, [_, "wpt"]) => super::points::add(found, position.take(), xml.line()),
            (XmlEvent::Close, [_, "planned_departure"]) => plan.departure = found.parse_time(xml.text(), || xml.line()),
            (XmlEvent::Close, [_, "planned_speed"]) => {
                plan.knots = read_number(xml.text()).filter(|knots| *knots >= 0.1)
            }
            (XmlEvent::Open, [_, "rte_properties"]) => plan.varies_by_leg = true,
            (XmlEvent::Close, ["trk" | "rte", "name"]) => ship.track.name = crate::base::display::excerpt(xml.text()),
            (XmlEvent::Close, [_, kind @ ("trk" | "rte")]) => {
                if kind == "rte" {
                    ship.kind = TrackKind::Route;
                    schedule(&mut ship, std::mem::take(&mut plan), is_opencpn, found);
                }
                found.ships.push(std::mem::replace(&mut ship, TrackBuilder::new("", TrackKind::Log)));
            }
            _ => {}
        }
    }
    Ok(())
}

/// A route's times are a schedule only if a ship could keep it. Plotters write when each point was drawn.
fn schedule(ship: &mut TrackBuilder, plan: Plan, is_opencpn: bool, found: &mut TrackCollector) {
    let points = &mut ship.track.points;
    let rises = points.windows(2).all(|pair| pair[0].time.is_some() && pair[0].time < pair[1].time);
    if !is_opencpn && rises && jumps(points).next().is_none() {
        return;
    }
    if points.iter().any(|point| point.time.is_some()) {
        found.note(msg!("track-route-times"));
        ship.track.dates_doubtful = !is_opencpn;
    }
    let (mut hours, mut before) = (0.0, None::<TrackPoint>);
    let planned = plan.departure.zip(plan.knots).filter(|_| !plan.varies_by_leg);
    for point in points {
        point.time = planned.map(|(departure, knots)| {
            hours += before.replace(*point).map_or(0.0, |before| before.km_to(point)) / KM_PER_NAUTICAL_MILE / knots;
            Timestamp(departure.0 + (hours.min(1e6) * MS_PER_HOUR as f64) as i64)
        });
    }
    if planned.is_some() {
        found.note(msg!("track-planned-times"));
    }
    ship.track.dates_doubtful |= planned.is_none() && (plan.departure.is_some() || plan.varies_by_leg);
}
