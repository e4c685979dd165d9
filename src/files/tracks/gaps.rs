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

/// The first and last fix of one track.
#[derive(Clone, Copy)]
struct TrackEnds<'a> {
    index: usize,
    ship: &'a TrackBuilder,
    first: TrackPoint,
    last: TrackPoint,
}

impl TrackEnds<'_> {
    fn is_timed(&self) -> bool {
        self.first.time.is_some() && self.last.time.is_some()
    }

    /// Whether `next` may continue this track, where times cannot tell. Two lines that start side by side are
    /// alternatives, and not parts of one voyage.
    fn may_lead_to(&self, next: &Self) -> bool {
        self.last.km_to(&next.first) <= self.first.km_to(&next.first) && may_be_one_ship(self.ship, next.ship)
    }
}

/// Sets `may_go_on_to` on each track that another track may continue. The fixes of each must be in order.
pub fn link(ships: &mut [TrackBuilder]) {
    let mut all = Vec::new();
    for (index, ship) in ships.iter().enumerate() {
        if let (Some(&first), Some(&last)) = (ship.track.points.first(), ship.track.points.last()) {
            all.push(TrackEnds { index, ship, first, last });
        }
    }
    let (mut timed, untimed): (Vec<_>, Vec<_>) = all.iter().copied().partition(TrackEnds::is_timed);
    timed.sort_by_key(|ends| ends.first.time);

    // A track has one continuation, so the surer kinds of link come later and replace the others.
    let mut continuations = vec![None; ships.len()];
    let mixed_pairs = all.windows(2).filter(|pair| pair[0].is_timed() != pair[1].is_timed());
    for pair in mixed_pairs.chain(untimed.windows(2)) {
        if pair[0].may_lead_to(&pair[1]) {
            continuations[pair[0].index] = Some(pair[1].first);
        }
    }
    for track in &timed {
        let later = &timed[timed.partition_point(|other| other.first.time < track.last.leaves())..];
        let next = later.iter().take(MAX_TRIED).find(|next| {
            next.index != track.index && may_be_one_ship(track.ship, next.ship) && !is_jump(&track.last, &next.first)
        });
        if let Some(next) = next {
            continuations[track.index] = Some(next.first);
        }
    }

    for (ship, next) in ships.iter_mut().zip(continuations) {
        let end = ship.track.points.last().map(TrackPoint::position);
        ship.track.may_go_on_to = next.filter(|next| end != Some(next.position()));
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
