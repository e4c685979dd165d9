//! GPX tracks, routes and waypoints. The segments of one track are joined: the ship got from one to the next somehow.

use super::xml::Step;
use super::{Format, Source};
use crate::base::error::Error;
use crate::base::parse::number::read_number;
use crate::base::time::{MS_PER_HOUR, Timestamp};
use crate::base::units::KM_PER_NAUTICAL_MILE;
use crate::files::tracks::found::{Found, Skipped, check_fixes, read_position};
use crate::files::tracks::ship::{Kind, Ship};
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

async fn read(source: &Source<'_>, found: &mut Found) -> Result<(), Error> {
    check_fixes(source.text.matches("<trkpt").count())?;
    let (mut xml, mut ship, mut plan, mut is_opencpn) =
        (source.xml(), Ship::new("", Kind::Log), Plan::default(), false);
    let (mut position, mut time, mut shaping) = (None, None, Vec::new());
    while let Some(step) = xml.next().await? {
        match (step, xml.names()) {
            (Step::Open, [_, "gpx"]) => is_opencpn = xml.attribute("creator").contains("OpenCPN"),
            (Step::Open, [_, kind @ ("trkpt" | "rtept" | "wpt" | "rpt")]) => {
                found.count_fix()?;
                match read_position(&xml.attribute("lat"), &xml.attribute("lon")) {
                    // Garmin shapes a leg with points inside the one that it leaves.
                    Ok(at) if kind == "rpt" => shaping.push(TrackPoint::new(at, None, LegKind::GreatCircle)),
                    // A log survives a lost fix. A route without a waypoint is another route.
                    Err(message) if kind != "trkpt" => return Err(xml.error(message)),
                    read => (position, time) = (read.ok(), None),
                }
            }
            (Step::Close, ["wpt", key @ ("time" | "desc" | "cmt")]) => super::points::describe(found, key, xml.text()),
            (Step::Close, ["trkpt" | "rtept", "time"]) => time = found.time(xml.text(), || xml.line()),
            (Step::Close, [_, "trkpt"]) => {
                let point = position.take().map(|at| TrackPoint::new(at, time, LegKind::GreatCircle));
                if point.is_none() {
                    ship.lose(time, || xml.line());
                }
                if !point.is_some_and(|point| ship.log(point, || xml.line())) {
                    found.skip(Skipped::NoFix, || xml.line());
                }
            }
            (Step::Close, [_, "rtept"]) => {
                ship.track.points.extend(position.take().map(|at| TrackPoint::new(at, time, LegKind::GreatCircle)));
                ship.track.points.append(&mut shaping);
            }
            (Step::Close, [_, "wpt"]) => super::points::add(found, position.take(), xml.line()),
            (Step::Close, [_, "planned_departure"]) => plan.departure = found.time(xml.text(), || xml.line()),
            (Step::Close, [_, "planned_speed"]) => plan.knots = read_number(xml.text()).filter(|knots| *knots >= 0.1),
            (Step::Open, [_, "rte_properties"]) => plan.varies_by_leg = true,
            (Step::Close, ["trk" | "rte", "name"]) => ship.track.name = crate::base::display::excerpt(xml.text()),
            (Step::Close, [_, kind @ ("trk" | "rte")]) => {
                if kind == "rte" {
                    ship.kind = Kind::Route;
                    schedule(&mut ship, std::mem::take(&mut plan), is_opencpn, found);
                }
                found.ships.push(std::mem::replace(&mut ship, Ship::new("", Kind::Log)));
            }
            _ => {}
        }
    }
    Ok(())
}

/// A route's times are a schedule only if a ship could keep it. Plotters write when each point was drawn.
fn schedule(ship: &mut Ship, plan: Plan, is_opencpn: bool, found: &mut Found) {
    let points = &mut ship.track.points;
    let rises = points.windows(2).all(|pair| pair[0].time.is_some() && pair[0].time < pair[1].time);
    if !is_opencpn && rises && jumps(points).next().is_none() {
        return;
    }
    if points.iter().any(|point| point.time.is_some()) {
        found.note(t!("track-route-times"));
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
        found.note(t!("track-planned-times"));
    }
    ship.track.dates_doubtful |= planned.is_none() && (plan.departure.is_some() || plan.varies_by_leg);
}
