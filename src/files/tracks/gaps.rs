//! Finds the tracks of a file that may be one ship's, so that a voyage can judge the leg from one to the next.

use super::identity::{Identity, are_alike, ship_key};
use super::ship::Ship;
use crate::voyage::track::{TrackPoint, is_jump};

/// How many of the tracks that start next are tried as the continuation of one.
const MAX_TRIED: usize = 50;

struct Ends<'a> {
    index: usize,
    ship: &'a Ship,
    first: TrackPoint,
    last: TrackPoint,
}

/// Each ship has at least one fix, and its fixes are in order.
pub fn link(ships: &mut [Ship]) {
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

fn may_be_one_ship(a: &Ship, b: &Ship) -> bool {
    // A line of KML or GeoJSON has no id, but may be named by an MMSI.
    let is_number = |ship: &Ship| ship.track.name.len() >= 7 && ship.track.name.bytes().all(|c| c.is_ascii_digit());
    match (a.identity, b.identity) {
        (Identity::Code | Identity::Mmsi, Identity::Code | Identity::Mmsi) => a.id == b.id,
        (Identity::Name, Identity::Name) => are_alike(&a.id, &b.id),
        (Identity::Label, Identity::Label) if is_number(a) && is_number(b) => {
            ship_key(&a.track.name) == ship_key(&b.track.name)
        }
        // A receiver's own log is not continued by a ship that it has heard.
        (Identity::Label, Identity::Mmsi) | (Identity::Mmsi, Identity::Label) => false,
        _ => true,
    }
}
