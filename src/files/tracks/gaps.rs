//! Finds the tracks of a file that may be one ship's, so that a voyage can judge the leg from one to the next.

use super::builder::TrackBuilder;
use super::identity::{IdReliability, are_alike, is_placeholder, ship_key};
use crate::base::doubt::{self, Doubt};
use crate::voyage::track::{TrackPoint, is_jump, jumps};

/// How many of the tracks that start next are tried as the continuation of one.
const MAX_TRIED: usize = 50;
/// With more ships a file is a dump of AIS, and comparing each with each would take too long.
const MAX_COMPARED: usize = 50;
/// Fixes that add less to a track's length lie along it.
const DETOUR_KM: f64 = 5.0;

struct Ends<'a> {
    index: usize,
    ship: &'a TrackBuilder,
    first: TrackPoint,
    last: TrackPoint,
}

/// Each ship has at least one fix, and its fixes are in order.
pub fn link(ships: &mut [TrackBuilder]) {
    let mut ends = Vec::new();
    for (index, ship) in ships.iter().enumerate() {
        let points = &ship.track.points;
        ends.extend(points.first().zip(points.last()).map(|(&first, &last)| Ends { index, ship, first, last }));
    }
    let (mut timed, untimed): (Vec<_>, Vec<_>) =
        ends.into_iter().partition(|ends| ends.first.time.is_some() && ends.last.time.is_some());
    timed.sort_by_key(|ends| ends.first.time);

    let mut links = Vec::new();
    for own in &timed {
        let later = &timed[timed.partition_point(|other| other.first.time < own.last.leaves())..];
        let may_go_on = |next: &&Ends| {
            next.index != own.index && may_be_one_ship(own.ship, next.ship) && !is_jump(&own.last, &next.first)
        };
        links.extend(later.iter().take(MAX_TRIED).find(may_go_on).map(|next| (own.index, next.first)));
    }
    for pair in untimed.windows(2) {
        let [own, next] = [&pair[0], &pair[1]];
        // Two lines that start side by side are alternatives, and not parts.
        let goes_on = own.last.km_to(&next.first) <= own.first.km_to(&next.first);
        if goes_on && may_be_one_ship(own.ship, next.ship) {
            links.push((own.index, next.first));
        }
    }
    for (index, next) in links {
        let track = &mut ships[index].track;
        track.may_go_on_to =
            Some(next).filter(|next| track.points.last().map(TrackPoint::position) != Some(next.position()));
    }
}

/// A name that is mistyped or left out in some rows makes two tracks that take turns. No single leg joins those, so
/// they are in doubt if they make one possible track, which is longer than either.
pub fn doubt_interleaved(ships: &mut [TrackBuilder]) {
    let length_km = |points: &[TrackPoint]| points.windows(2).map(|leg| leg[0].rough_km_to(&leg[1])).sum::<f64>();
    if ships.len() > MAX_COMPARED {
        return;
    }
    for second in 1..ships.len() {
        for first in 0..second {
            let [a, b] = [&ships[first], &ships[second]];
            let is_named = |ship: &TrackBuilder| {
                !ship.id.is_empty() && (ship.identity != IdReliability::Label || is_placeholder(&ship.id))
            };
            let spans = a.span().zip(b.span());
            if !is_named(a)
                || !is_named(b)
                || !may_be_one_ship(a, b)
                || !spans.is_some_and(|(a, b)| a[0] < b[1] && b[0] < a[1])
            {
                continue;
            }
            let mut merged = [&a.track.points[..], &b.track.points].concat();
            merged.sort_by_key(|point| point.time);
            let longer_km = length_km(&a.track.points).max(length_km(&b.track.points));
            if jumps(&merged).next().is_none() && length_km(&merged) > longer_km + DETOUR_KM {
                let message = msg!("track-interleaved", name = a.name(), other = b.name());
                let doubt = Doubt::with_message(doubt::LAYOUT, message).at(doubt::TRACK_FIELD);
                ships[first].track.doubts.push(doubt.clone());
                ships[second].track.doubts.push(doubt);
            }
        }
    }
}

fn may_be_one_ship(a: &TrackBuilder, b: &TrackBuilder) -> bool {
    // A line of KML or GeoJSON has no id, but may be named by an MMSI.
    let is_number =
        |ship: &TrackBuilder| ship.track.name.len() >= 7 && ship.track.name.bytes().all(|c| c.is_ascii_digit());
    match (a.identity, b.identity) {
        (IdReliability::Code | IdReliability::Mmsi, IdReliability::Code | IdReliability::Mmsi) => {
            a.id == b.id
                || (a.name_key == b.name_key && a.name_key.as_deref().is_some_and(|name| !is_placeholder(name)))
        }
        (IdReliability::Name, IdReliability::Name) => are_alike(&a.id, &b.id),
        (IdReliability::Label, IdReliability::Label) if is_number(a) && is_number(b) => {
            ship_key(&a.track.name) == ship_key(&b.track.name)
        }
        // A receiver's own log is not continued by a ship that it has heard.
        (IdReliability::Label, IdReliability::Mmsi) | (IdReliability::Mmsi, IdReliability::Label) => {
            !a.id.is_empty() && !b.id.is_empty()
        }
        _ => true,
    }
}
