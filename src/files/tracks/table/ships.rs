//! Tells which column identifies the ship.

use super::cells::{decimals, is_whole};
use super::column::Column;
use super::inferred::{InferredLayout, MAX_CANDIDATES, ShipColumnCandidate};
use super::layout::{TrackColumnRole, TrackLayout};
use crate::base::parse::number::read_number;
use crate::files::table::{Heading, NUMBER_HEADING};
use crate::files::tracks::identity::IdReliability;

/// After an MMSI, the surest first.
const IDENTITIES: [&str; 2] = [
    "vessel ship boat craft vesselname shipname vesselid shipid navire bateau schiff buque barco nave fartøy судно \
     судна 船名 船舶 船舶名称 السفينة سفينة",
    "callsign ircs call imo imono imonumber cfr indicatif distintivo позывной 呼号",
];
/// Beside those, a heading that identifies has no other words.
const BESIDE: &str = "id name no nr number num code ref reference sign radio user source of the s meta data properties \
     string nom du nombre del название اسم ais";
const NAME: &str = "name shipname vesselname nom nombre название 船名 اسم";
/// These identify a ship in some tables, and a row or a waypoint in others.
const PERHAPS: &str = "id ident name ref mobile unit device platform asset terminal track trajectory traj trip voyage \
     cruise route context folder imei esn beacon target vehicle";
const ON_BOARD: &str = "trip voyage cruise leg route day status state condition activity event mode weather officer \
     watch satellite beam network source port destination zone area remark remarks comment";
const ROUTE: &str = "wp wpt waypoint leg eta etd arrival departure";
pub const WAYPOINT_NAMES: &str = "name nom nombre название 名称 اسم wp wpt waypoint";

fn is_label(column: &Column) -> bool {
    column.mostly(|cell| read_number(cell).is_none() || is_whole(cell))
        && !column.mostly(|cell| decimals(cell) > 1 && read_number(cell).is_some())
}

pub fn may_name_ship(heading: &Heading) -> bool {
    heading.has(PERHAPS) || heading.mentions("mmsi") || IDENTITIES.iter().any(|words| heading.has(words))
}

pub fn infer(columns: &[Column], inferred: &mut InferredLayout) {
    let layout = &mut inferred.layout;
    let identifies = |column: &Column, words: &str| {
        column.heading.has(words)
            && column.heading.has_only(&[words, BESIDE, IDENTITIES[0]].join(" "))
            && is_label(column)
            && column.any(|cell| cell != "0")
    };
    let free = || (0..columns.len()).filter(|at| layout.is_free(*at));
    // A name may stand in a ship's first row only, but a number that is often missing tells no ships apart.
    let is_full = |at: &usize| columns[*at].filled > 0.9;
    let by_mmsi = |has_heading: bool| {
        let holds = |column: &Column| column.holds_mmsi() && column.any(|cell| cell != "0");
        free().filter(is_full).find(|at| holds(&columns[*at]) && columns[*at].heading.is_blank() != has_heading)
    };
    let by_name =
        || free().find(|at| identifies(&columns[*at], IDENTITIES[0]) && (columns[*at].starts_filled || is_full(at)));
    let by_call_sign = || free().filter(is_full).find(|at| identifies(&columns[*at], IDENTITIES[1]));
    let Some(ship) = by_mmsi(true).or_else(by_name).or_else(by_call_sign).or_else(|| by_mmsi(false)) else { return };
    let is_name = |heading: &Heading| heading.has(NAME) && heading.has_only(&[IDENTITIES[0], BESIDE].join(" "));
    let name = free().find(|at| *at != ship && is_name(&columns[*at].heading));
    layout.roles[ship] = TrackColumnRole::Ship;
    name.into_iter().for_each(|name| layout.roles[name] = TrackColumnRole::ShipName);
}

pub fn identity(columns: &[Column], layout: &TrackLayout) -> IdReliability {
    match layout.column(TrackColumnRole::Ship).map(|at| &columns[at]) {
        None => IdReliability::Label,
        Some(column) if column.holds_mmsi() => IdReliability::Mmsi,
        Some(column) if column.mostly(is_whole) || column.heading.has(IDENTITIES[1]) => IdReliability::Code,
        Some(_) => IdReliability::Name,
    }
}

/// For a table with no column for the ship. Its fixes show later whether one of these is that column after all.
pub fn find_candidates(columns: &[Column], inferred: &mut InferredLayout) {
    let layout = &inferred.layout;
    if layout.column(TrackColumnRole::Ship).is_some() {
        return;
    }
    let mut candidates = Vec::new();
    for (at, column) in columns.iter().enumerate() {
        if layout.is_free(at) && is_label(column) && column.heading.text != NUMBER_HEADING {
            let may_name_ship = may_name_ship(&column.heading);
            candidates.push(ShipColumnCandidate {
                column: at,
                may_name_ship,
                is_text: !column.mostly(is_whole),
                changes_on_board: column.heading.has(ON_BOARD),
            });
        }
    }
    candidates.sort_by_key(|candidate| (!candidate.may_name_ship, !candidate.is_text));
    candidates.truncate(MAX_CANDIDATES);
    inferred.ship_candidates = candidates;
}

pub fn is_route(columns: &[Column], layout: &TrackLayout) -> bool {
    let is_timed = [TrackColumnRole::Date, TrackColumnRole::Time, TrackColumnRole::Year]
        .into_iter()
        .any(|role| layout.column(role).is_some());
    // The name of a ship or an instrument repeats, and that of a waypoint hardly does.
    let names_each_row = |column: &Column| 3 * column.different_values() > 2 * column.cells.len();
    let shows_route =
        |column: &Column| column.heading.has(ROUTE) || (column.heading.has("name") && names_each_row(column));
    layout.column(TrackColumnRole::Ship).is_none() && (!is_timed || columns.iter().any(shows_route))
}
