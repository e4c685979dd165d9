//! Infers from the headings which column identifies the ship, and whether the table is a route.

use super::cells::{decimal_places, is_whole_number};
use super::column::Column;
use super::inferred::{MAX_SHIP_CANDIDATES, ShipColumnCandidate};
use super::layout::{TrackColumnRole, TrackLayout};
use crate::base::parse::number::parse_number;
use crate::files::table::{Heading, NUMBER_HEADING};
use crate::files::tracks::identity::IdReliability;

const SHIP_WORDS: &str = "vessel ship boat craft vesselname shipname vesselid shipid navire bateau schiff buque barco \
     nave fartøy судно судна 船名 船舶 船舶名称 السفينة سفينة";
/// Words for a call sign or a registration number.
const SHIP_CODE_WORDS: &str = "callsign ircs call imo imono imonumber cfr indicatif distintivo позывной 呼号";
/// The only other words that the heading of a ship's id may have. "Ship name" is an id, and "Ship speed" is not.
const WORDS_BESIDE_ID: &str = "id name no nr number num code ref reference sign radio user source of the s meta data \
     properties string nom du nombre del название اسم ais";
const SHIP_NAME_WORDS: &str = "name shipname vesselname nom nombre название 船名 اسم";
/// Words that identify a ship in some tables, and a row or a waypoint in others.
const POSSIBLE_ID_WORDS: &str = "id ident name ref mobile unit device platform asset terminal track trajectory traj \
     trip voyage cruise route context folder imei esn beacon target vehicle";
/// Words for something that changes on board one ship.
const ON_BOARD_WORDS: &str = "trip voyage cruise leg route day status state condition activity event mode weather \
     officer watch satellite beam network source port destination zone area remark remarks comment";
/// Words that occur in the headings of a passage plan.
const ROUTE_WORDS: &str = "wp wpt waypoint leg eta etd arrival departure";
pub const WAYPOINT_NAME_WORDS: &str = "name nom nombre название 名称 اسم wp wpt waypoint";

/// Gives the columns of the ship's id and name their roles, if the table has them.
pub fn infer(columns: &[Column], layout: &mut TrackLayout) {
    let unassigned: Vec<_> = columns.iter().filter(|column| layout.is_unassigned(column.index)).collect();
    let Some(id_column) = find_id_column(&unassigned) else { return };
    layout.roles[id_column.index] = TrackColumnRole::Ship;
    let name_column = unassigned.iter().find(|column| column.index != id_column.index && is_ship_name(&column.heading));
    if let Some(name_column) = name_column {
        layout.roles[name_column.index] = TrackColumnRole::ShipName;
    }
}

/// Finds the surest id: an MMSI under a heading, then a ship's name, then a call sign or another code, and last an MMSI
/// with no heading.
fn find_id_column<'a>(columns: &[&'a Column<'a>]) -> Option<&'a Column<'a>> {
    // A name may stand in a ship's first row only, but a number that is often missing tells no ships apart.
    let is_nearly_full = |column: &Column| column.filled_fraction > 0.9;
    let is_mmsi = |column: &Column| is_nearly_full(column) && column.holds_mmsi() && column.any(|cell| cell != "0");
    let is_name =
        |column: &Column| holds_ids(column, SHIP_WORDS) && (column.is_first_row_filled || is_nearly_full(column));
    let is_code = |column: &Column| is_nearly_full(column) && holds_ids(column, SHIP_CODE_WORDS);
    columns
        .iter()
        .find(|column| !column.heading.is_blank() && is_mmsi(column))
        .or_else(|| columns.iter().find(|column| is_name(column)))
        .or_else(|| columns.iter().find(|column| is_code(column)))
        .or_else(|| columns.iter().find(|column| column.heading.is_blank() && is_mmsi(column)))
        .copied()
}

/// Whether a column holds ids, under a heading that has one of `id_words` and names nothing else.
fn holds_ids(column: &Column, id_words: &str) -> bool {
    column.heading.has_any_word(id_words)
        && column.heading.has_only_words(&[id_words, WORDS_BESIDE_ID, SHIP_WORDS].join(" "))
        && holds_labels(column)
        && column.any(|cell| cell != "0")
}

/// Whether a column holds text or whole numbers, and not measurements.
fn holds_labels(column: &Column) -> bool {
    column.mostly(|cell| parse_number(cell).is_none() || is_whole_number(cell))
        && !column.mostly(|cell| decimal_places(cell) > 1 && parse_number(cell).is_some())
}

fn is_ship_name(heading: &Heading) -> bool {
    heading.has_any_word(SHIP_NAME_WORDS) && heading.has_only_words(&[SHIP_WORDS, WORDS_BESIDE_ID].join(" "))
}

fn may_name_ship(heading: &Heading) -> bool {
    heading.has_any_word(POSSIBLE_ID_WORDS)
        || heading.has_word_containing("mmsi")
        || heading.has_any_word(SHIP_WORDS)
        || heading.has_any_word(SHIP_CODE_WORDS)
}

/// How surely different values in the ship's column mean different ships.
pub fn id_reliability(columns: &[Column], layout: &TrackLayout) -> IdReliability {
    let Some(index) = layout.column(TrackColumnRole::Ship) else { return IdReliability::Label };
    let column = &columns[index];
    if column.holds_mmsi() {
        IdReliability::Mmsi
    } else if column.mostly(is_whole_number) || column.heading.has_any_word(SHIP_CODE_WORDS) {
        IdReliability::Code
    } else {
        IdReliability::Name
    }
}

/// Lists the columns that may tell ships apart in a table with no column for the ship, with the likeliest first. The
/// fixes show later whether one of them does.
pub fn find_candidates(columns: &[Column], layout: &TrackLayout) -> Vec<ShipColumnCandidate> {
    if layout.has_role(TrackColumnRole::Ship) {
        return Vec::new();
    }
    let mut candidates = Vec::new();
    for column in columns {
        if layout.is_unassigned(column.index) && holds_labels(column) && column.heading.text != NUMBER_HEADING {
            candidates.push(ShipColumnCandidate {
                column: column.index,
                name: column.name(),
                may_name_ship: may_name_ship(&column.heading),
                is_text: !column.mostly(is_whole_number),
                changes_on_board: column.heading.has_any_word(ON_BOARD_WORDS),
            });
        }
    }
    candidates.sort_by_key(|candidate| (!candidate.may_name_ship, !candidate.is_text));
    candidates.truncate(MAX_SHIP_CANDIDATES);
    candidates
}

/// Whether the table's rows are the waypoints of a route, and not the fixes of a log.
pub fn is_route(columns: &[Column], layout: &TrackLayout) -> bool {
    if layout.has_role(TrackColumnRole::Ship) {
        return false;
    }
    let has_times = TrackColumnRole::MAIN_TIME_ROLES.into_iter().any(|role| layout.has_role(role));
    !has_times || columns.iter().any(|column| column.heading.has_any_word(ROUTE_WORDS) || holds_waypoint_names(column))
}

/// Whether a column has names that hardly repeat. The name of a ship or an instrument would.
fn holds_waypoint_names(column: &Column) -> bool {
    column.heading.has_any_word("name") && 3 * column.distinct_value_count() > 2 * column.cells.len()
}
