//! GPX tracks and routes. The segments of one track are joined: the ship got from one to the next somehow.

use super::found::{Found, read_position};
use super::xml::{Step, Xml, attribute};
use crate::problem::Error;
use crate::text::tracks as text;
use crate::track::{Leg, Track, TrackPoint};

pub async fn read(xml: &mut Xml<'_>, found: &mut Found) -> Result<(), Error> {
    let (mut track, mut point) = (Track::new("", Vec::new()), None);
    while let Some(step) = xml.next().await? {
        match (step, xml.names()) {
            (Step::Open(element), [_, kind @ ("trkpt" | "rtept" | "wpt")]) => {
                found.count_fix()?;
                match read_position(&attribute(&element, "lat"), &attribute(&element, "lon")) {
                    Ok(position) => point = Some(TrackPoint::new(position, None, Leg::GreatCircle)),
                    // A log survives a lost fix. A route without a waypoint is another route.
                    Err(_) if kind == "trkpt" => found.skip(text::NO_FIX, || xml.line()),
                    Err(message) => return Err(xml.error(message)),
                }
            }
            (Step::Close, ["trkpt", "time"]) => {
                if let Some(point) = &mut point {
                    point.time = found.time(xml.text(), || xml.line());
                }
            }
            (Step::Close, ["rtept", "time"]) => found.note(text::ROUTE_TIMES),
            (Step::Close, [_, "trkpt" | "rtept"]) => track.points.extend(point.take()),
            (Step::Close, [_, "wpt"]) => {
                point.take().into_iter().for_each(|point| found.add_loose("", point, || xml.line()))
            }
            (Step::Close, ["trk" | "rte", "name"]) => track.name = xml.text().to_owned(),
            (Step::Close, [_, "trk" | "rte"]) => {
                found.tracks.push(std::mem::replace(&mut track, Track::new("", Vec::new())))
            }
            _ => {}
        }
    }
    Ok(())
}
