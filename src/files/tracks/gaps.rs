//! Finds the tracks of a file that may be one ship's, so that a voyage can assess the leg from one to the next.

use super::builder::TrackBuilder;
use super::identity::{IdReliability, are_similar_names, is_placeholder, ship_key};
use crate::base::doubt::{self, Doubt};
use crate::voyage::track::{TrackPoint, find_jumps, is_jump};

/// How many of the tracks that start after a track has ended are tried as its continuation.
const MAX_CANDIDATES: usize = 50;
/// A file with more ships than this is a dump of AIS, and comparing every pair of them would take too long.
const MAX_SHIPS_COMPARED: usize = 50;
/// Fixes that add less than this to the length of a track lie along that track.
const MIN_DETOUR_KM: f64 = 5.0;
/// An MMSI that has lost its leading zeros can be as short as this.
const MIN_MMSI_DIGITS: usize = 7;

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
        self.last.chord_km_to(&next.first) <= self.first.chord_km_to(&next.first)
            && may_be_one_ship(self.ship, next.ship)
    }
}

/// Sets `may_go_on_to` on each track that another track may continue. The fixes of each track must be in order.
pub fn link_continuations(ships: &mut [TrackBuilder]) {
    let continuations = find_continuations(ships);
    for (ship, continuation) in ships.iter_mut().zip(continuations) {
        // If the next track starts where this one ends, there is no leg between them to assess.
        let end = ship.track.points.last().map(TrackPoint::position);
        ship.track.may_go_on_to = continuation.filter(|start| end != Some(start.position()));
    }
}

/// Returns, for each track, the first fix of the track that may continue it.
fn find_continuations(ships: &[TrackBuilder]) -> Vec<Option<TrackPoint>> {
    let mut tracks = Vec::new();
    for (index, ship) in ships.iter().enumerate() {
        if let (Some(&first), Some(&last)) = (ship.track.points.first(), ship.track.points.last()) {
            tracks.push(TrackEnds { index, ship, first, last });
        }
    }
    let (mut timed, untimed): (Vec<_>, Vec<_>) = tracks.iter().copied().partition(TrackEnds::is_timed);
    timed.sort_by_key(|track| track.first.time);

    // A track has one continuation, so the surer kinds of link come later and replace the others.
    let mut continuations = vec![None; ships.len()];
    let mixed_pairs = tracks.windows(2).filter(|pair| pair[0].is_timed() != pair[1].is_timed());
    for pair in mixed_pairs.chain(untimed.windows(2)) {
        if pair[0].may_lead_to(&pair[1]) {
            continuations[pair[0].index] = Some(pair[1].first);
        }
    }
    for track in &timed {
        let first_later = timed.partition_point(|other| other.first.time < track.last.departure_time());
        let next = timed[first_later..].iter().take(MAX_CANDIDATES).find(|next| {
            next.index != track.index && may_be_one_ship(track.ship, next.ship) && !is_jump(&track.last, &next.first)
        });
        if let Some(next) = next {
            continuations[track.index] = Some(next.first);
        }
    }
    continuations
}

/// Raises a doubt on each pair of tracks that may be one ship's fixes, split between two names.
///
/// A name that is mistyped or left out in some rows makes two tracks that take turns. No single leg joins those.
pub fn doubt_interleaved(ships: &mut [TrackBuilder]) {
    if ships.len() > MAX_SHIPS_COMPARED {
        return;
    }
    for second in 1..ships.len() {
        for first in 0..second {
            if are_interleaved(&ships[first], &ships[second]) {
                let message = msg!("track-interleaved", name = ships[first].name(), other = ships[second].name());
                let doubt = Doubt::with_message(doubt::LAYOUT, message).with_field(doubt::TRACK_FIELD);
                ships[first].track.doubts.push(doubt.clone());
                ships[second].track.doubts.push(doubt);
            }
        }
    }
}

/// Whether two tracks overlap in time, and together make one possible track that is longer than either.
fn are_interleaved(a: &TrackBuilder, b: &TrackBuilder) -> bool {
    // The ids are compared first, because all the later checks go through every fix.
    if !has_ship_id(a) || !has_ship_id(b) || !may_be_one_ship(a, b) {
        return false;
    }
    let (Some(span_a), Some(span_b)) = (a.time_span(), b.time_span()) else { return false };
    if !span_a.overlaps(span_b) {
        return false;
    }
    let mut merged = [a.track.points.as_slice(), b.track.points.as_slice()].concat();
    merged.sort_by_key(|point| point.time);
    let longer_km = rough_length_km(&a.track.points).max(rough_length_km(&b.track.points));
    find_jumps(&merged).next().is_none() && rough_length_km(&merged) > longer_km + MIN_DETOUR_KM
}

/// Whether the track's id stands for a ship, even an unknown one, and not for something like a trip or a day.
fn has_ship_id(ship: &TrackBuilder) -> bool {
    !ship.id.is_empty() && (ship.id_reliability != IdReliability::Label || is_placeholder(&ship.id))
}

fn rough_length_km(points: &[TrackPoint]) -> f64 {
    points.windows(2).map(|leg| leg[0].rough_km_to(&leg[1])).sum()
}

/// Whether the ids and names of two tracks allow them to be of the same ship.
fn may_be_one_ship(a: &TrackBuilder, b: &TrackBuilder) -> bool {
    use IdReliability::{Code, Label, Mmsi, Name};
    match (a.id_reliability, b.id_reliability) {
        (Code | Mmsi, Code | Mmsi) => a.id == b.id || have_same_name(a, b),
        (Name, Name) => are_similar_names(&a.id, &b.id),
        // A line of KML or GeoJSON has no id, but its name may be an MMSI.
        (Label, Label) if is_named_by_number(a) && is_named_by_number(b) => {
            ship_key(&a.track.name) == ship_key(&b.track.name)
        }
        // A receiver's own log is not continued by a ship that it has heard.
        (Label, Mmsi) | (Mmsi, Label) => !a.id.is_empty() && !b.id.is_empty(),
        _ => true,
    }
}

fn have_same_name(a: &TrackBuilder, b: &TrackBuilder) -> bool {
    a.name_key == b.name_key && a.name_key.as_deref().is_some_and(|name| !is_placeholder(name))
}

fn is_named_by_number(ship: &TrackBuilder) -> bool {
    ship.track.name.len() >= MIN_MMSI_DIGITS && ship.track.name.bytes().all(|byte| byte.is_ascii_digit())
}
