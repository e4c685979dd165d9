//! In a table of AIS messages, recognises the rows that never hold a ship's position.

use super::column::Column;
use super::layout::{TrackColumnRole, TrackLayout};
use super::position_reader::PositionReader;
use crate::files::table::Row;

/// Rec. ITU-R M.1371 numbers the types of message from 1 up to this.
const LAST_MESSAGE_TYPE: u8 = 27;
/// The types of message that report a ship's position.
const SHIP_POSITION_TYPES: [u8; 6] = [1, 2, 3, 18, 19, 27];
/// The types of message that report the position of a base station, a search aircraft or an aid to navigation.
const OTHER_POSITION_TYPES: [u8; 3] = [4, 9, 21];
/// What tables call the kinds of station that are not ships.
const NON_SHIP_STATIONS: [&str; 7] = [
    "base station",
    "aton",
    "aid to navigation",
    "sar airborne",
    "search and rescue transponder",
    "man overboard device",
    "emergency pirb",
];

/// What kind of AIS message a row holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AisRowKind {
    /// A ship's position report, or a row whose kind is not known.
    MayHoldFix,
    /// A message of a type that has no position, such as one with the ship's name.
    Static,
    /// A message from a station that is not a ship.
    NotAShip,
}

/// The columns that show what kind of AIS message each row holds. A table that is not AIS has none of them.
#[derive(Default)]
pub struct AisColumns {
    message_type: Option<usize>,
    station_kind: Option<usize>,
    /// The columns of static data, such as the ship's name, that no row with a position fills.
    static_only: Vec<usize>,
    has_ship_classes: bool,
}

impl AisColumns {
    /// Finds the columns in a table that identifies its ships by their MMSI.
    pub fn find(columns: &[Column], rows: &[&Row], layout: &TrackLayout) -> Self {
        let has_mmsi = layout.column(TrackColumnRole::Ship).is_some_and(|index| columns[index].holds_mmsi());
        if !has_mmsi {
            return Self::default();
        }
        let station_kind = find_station_kind_column(columns);
        Self {
            message_type: columns.iter().position(holds_message_types),
            station_kind,
            static_only: find_static_only_columns(columns, rows, layout),
            has_ship_classes: station_kind.is_some_and(|index| columns[index].any(is_ship_class)),
        }
    }

    /// Whether the table has a column for the kind of station, which says that some stations are ships.
    pub fn has_ship_classes(&self) -> bool {
        self.has_ship_classes
    }

    pub fn classify(&self, row: &Row) -> AisRowKind {
        if is_non_ship_station(row.optional_cell(self.station_kind)) {
            return AisRowKind::NotAShip;
        }
        match row.optional_cell(self.message_type).parse::<u8>() {
            Ok(message_type) if SHIP_POSITION_TYPES.contains(&message_type) => AisRowKind::MayHoldFix,
            Ok(message_type) if OTHER_POSITION_TYPES.contains(&message_type) => AisRowKind::NotAShip,
            Ok(_) => AisRowKind::Static,
            Err(_) if self.static_only.iter().any(|column| !row.cell(*column).is_empty()) => AisRowKind::Static,
            Err(_) => AisRowKind::MayHoldFix,
        }
    }
}

fn holds_message_types(column: &Column) -> bool {
    column.heading.has_word_containing("msg message")
        && column.heading.has_word_containing("type")
        && column.all(|cell| cell.parse().is_ok_and(|number| (1..=LAST_MESSAGE_TYPE).contains(&number)))
}

/// Finds the column for the kind of station by its cells or, failing that, by its heading alone.
fn find_station_kind_column(columns: &[Column]) -> Option<usize> {
    let mut type_columns = columns.iter().filter(|column| column.heading.has_any_word("type class"));
    let by_cells = type_columns.clone().find(|column| column.any(is_ship_class));
    let column =
        by_cells.or_else(|| type_columns.find(|column| column.heading.has_any_word("mobile station target class")))?;
    Some(column.index)
}

fn find_static_only_columns(columns: &[Column], rows: &[&Row], layout: &TrackLayout) -> Vec<usize> {
    let positions = PositionReader::new(layout);
    let rows_with_position: Vec<_> = rows.iter().filter(|row| positions.read(row).is_some()).collect();
    let is_static_only = |column: &&Column| {
        column.heading.has_word_containing("name dest call imo length draught draft")
            && rows_with_position.iter().all(|row| row.cell(column.index).is_empty())
    };
    columns.iter().filter(is_static_only).map(|column| column.index).collect()
}

/// Whether a cell names a class of ship's transponder.
fn is_ship_class(cell: &str) -> bool {
    ["class a", "class b"].iter().any(|class| class.eq_ignore_ascii_case(cell))
}

fn is_non_ship_station(cell: &str) -> bool {
    !cell.is_empty() && NON_SHIP_STATIONS.iter().any(|station| station.eq_ignore_ascii_case(cell))
}
