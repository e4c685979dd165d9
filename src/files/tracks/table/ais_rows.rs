//! In a table of AIS messages, tells those that never hold a ship's position.

use super::column::Column;
use super::layout::{TrackColumnRole, TrackLayout};
use super::position_cells::PositionCells;
use crate::files::table::Row;

/// The message types of Rec. ITU-R M.1371.
const LAST_TYPE: u8 = 27;
const SHIP_POSITION_TYPES: [u8; 6] = [1, 2, 3, 18, 19, 27];
/// The reports of base stations, search aircraft and aids to navigation.
const OTHER_POSITION_TYPES: [u8; 3] = [4, 9, 21];
const OTHER_STATIONS: [&str; 7] = [
    "base station",
    "aton",
    "aid to navigation",
    "sar airborne",
    "search and rescue transponder",
    "man overboard device",
    "emergency pirb",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AisRow {
    MayHoldFix,
    /// A message of a type that has no position, such as one with the ship's name.
    Static,
    NotAShip,
}

#[derive(Default)]
pub struct AisColumns {
    message_type: Option<usize>,
    station_kind: Option<usize>,
    /// Those that no row with a position fills.
    static_only: Vec<usize>,
    /// The column of the station's kind calls some stations ships.
    names_stations: bool,
}

/// The classes of a ship's transponder.
fn is_class(cell: &str) -> bool {
    ["class a", "class b"].iter().any(|class| class.eq_ignore_ascii_case(cell))
}

fn is_other_station(cell: &str) -> bool {
    !cell.is_empty() && OTHER_STATIONS.iter().any(|other| other.eq_ignore_ascii_case(cell))
}

impl AisColumns {
    pub fn find(columns: &[Column], rows: &[&Row], layout: &TrackLayout) -> Self {
        if !layout.column(TrackColumnRole::Ship).is_some_and(|at| columns[at].holds_mmsi()) {
            return Self::default();
        }
        let is_message_type = |column: &Column| {
            let names_type = column.heading.mentions("msg message") && column.heading.mentions("type");
            names_type && column.all(|cell| cell.parse().is_ok_and(|kind| (1..=LAST_TYPE).contains(&kind)))
        };
        let is_station_kind =
            |column: &Column| column.heading.has("mobile station target class") && column.heading.has("type class");
        let positions = PositionCells::new(layout);
        let fixes: Vec<_> = rows.iter().filter(|row| positions.read(row).is_some()).collect();
        let is_static_only = |at: &usize| {
            columns[*at].heading.mentions("name dest call imo length draught draft")
                && fixes.iter().all(|row| row.cell(*at).is_empty())
        };
        let by_values = columns.iter().position(|column| column.heading.has("type class") && column.any(is_class));
        let station_kind = by_values.or_else(|| columns.iter().position(is_station_kind));
        Self {
            message_type: columns.iter().position(is_message_type),
            station_kind,
            names_stations: station_kind.is_some_and(|at| columns[at].any(is_class)),
            static_only: (0..columns.len()).filter(is_static_only).collect(),
        }
    }

    pub fn names_stations(&self) -> bool {
        self.names_stations
    }

    pub fn kind_of(&self, row: &Row) -> AisRow {
        if is_other_station(row.optional_cell(self.station_kind)) {
            return AisRow::NotAShip;
        }
        match row.optional_cell(self.message_type).parse::<u8>() {
            Ok(kind) if SHIP_POSITION_TYPES.contains(&kind) => AisRow::MayHoldFix,
            Ok(kind) if OTHER_POSITION_TYPES.contains(&kind) => AisRow::NotAShip,
            Ok(_) => AisRow::Static,
            Err(_) if self.static_only.iter().any(|at| !row.cell(*at).is_empty()) => AisRow::Static,
            Err(_) => AisRow::MayHoldFix,
        }
    }
}
