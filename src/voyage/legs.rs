//! Judges legs of unstated kind both ways.

use super::route::Route;
use super::walk::{Walked, walk};
use crate::base::doubt;
use crate::base::doubt::Doubt;
use crate::base::earth::MEAN_RADIUS_KM;
use crate::base::pace::Pace;
use crate::base::problem::Error;
use crate::base::units::wrap_deg;
use crate::coast::{Coast, Code};
use crate::rules::{Station, Verdict};
use crate::voyage::track::{Leg, Track, TrackPoint};

/// About the error of the shoreline itself.
const SAME_LINE_KM: f64 = 0.1;

/// A little more than the farthest that the great circle strays from the rhumb line.
fn bulge_km(from: &TrackPoint, to: &TrackPoint) -> f64 {
    let (north, east) = ((to.lat_deg - from.lat_deg).to_radians(), wrap_deg(to.lon_deg - from.lon_deg).to_radians());
    MEAN_RADIUS_KM * (north.abs() + east.abs()) * east.abs() / 6.0
}

/// The verdict, and the States whose agreement is needed, may be needed or is relied on.
fn gist(walked: &Walked) -> (Option<Verdict>, Vec<Code>) {
    let statuses = || walked.stretches.iter().map(|stretch| &stretch.status);
    let lists = statuses().flat_map(|status| [&status.agreements_needed, &status.check_chart, &status.agreements_used]);
    let mut states: Vec<_> = lists.flatten().copied().collect();
    states.sort();
    states.dedup();
    (statuses().map(|status| status.verdict).min(), states)
}

pub async fn doubt(
    station: &Station<'_>,
    track: &Track,
    as_read: &Walked,
    coast: &Coast,
    pace: &Pace,
) -> Result<Option<Doubt>, Error> {
    let long_legs = || track.points.windows(2).filter(|pair| bulge_km(&pair[0], &pair[1]) > SAME_LINE_KM);
    let digest = station.track.unwrap_or_default().digest;
    for leg in [Leg::Rhumb, Leg::GreatCircle] {
        if !track.legs_unstated || long_legs().all(|pair| pair[1].leg == leg) {
            continue;
        }
        let other_track = track.clone().with_legs(leg);
        let other_route = Route::measure(&other_track, pace).await?;
        if gist(&walk(station, &other_route, coast, pace).await?) != gist(as_read) {
            return Ok(Some(Doubt::new(doubt::LEG_KIND, t!("track-leg-kind")).at(doubt::TRACK_FIELD).about(digest)));
        }
    }
    Ok(None)
}
