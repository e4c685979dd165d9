//! Describes where a table's data starts, and the role and unit of each column.

use super::axis::AXES;
use super::axis::TrackAxis::{self, Latitude, Longitude};
use crate::base::parse::hemisphere::LetterO;
use crate::base::parse::time::DayEpoch;
use crate::files::table::Row;

/// What a column of a track table holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrackColumnRole {
    Ignored,
    /// A whole coordinate, or its degrees if other columns hold the rest.
    Degrees(TrackAxis),
    /// A coordinate's minutes of arc.
    Minutes(TrackAxis),
    /// A coordinate's seconds of arc.
    Seconds(TrackAxis),
    Hemisphere(TrackAxis),
    /// Both coordinates in one cell.
    Position,
    /// In a table of legs, a coordinate of the point where the row's leg ends.
    EndDegrees(TrackAxis),
    Date,
    /// A time of day, with or without its date. A second column with this role holds AM or PM.
    Time,
    Year,
    Month,
    Day,
    DayOfYear,
    Hour,
    Minute,
    Second,
    /// The time at which the ship leaves a waypoint where it has stayed.
    Departure,
    /// The id that tells one ship from another, such as an MMSI or a name.
    Ship,
    /// The name of a ship that another column identifies.
    ShipName,
    /// The kind of a leg: a great circle or a rhumb line.
    Leg,
}

impl TrackColumnRole {
    /// The roles that hold a position's main figures. A table has either the first two or the last.
    pub const MAIN_POSITION_ROLES: [Self; 3] = [Self::Degrees(Latitude), Self::Degrees(Longitude), Self::Position];
    /// Every table with times has at least one of these roles.
    pub const MAIN_TIME_ROLES: [Self; 3] = [Self::Date, Self::Time, Self::Year];

    pub fn is_part_of_position(self) -> bool {
        matches!(self, Self::Degrees(_) | Self::Minutes(_) | Self::Seconds(_) | Self::Hemisphere(_) | Self::Position)
    }
}

/// The name of each role in readings and read options.
pub const ROLES: [(&str, TrackColumnRole); 25] = [
    ("ignored", TrackColumnRole::Ignored),
    ("latitude", TrackColumnRole::Degrees(Latitude)),
    ("latitude_minutes", TrackColumnRole::Minutes(Latitude)),
    ("latitude_seconds", TrackColumnRole::Seconds(Latitude)),
    ("latitude_hemisphere", TrackColumnRole::Hemisphere(Latitude)),
    ("longitude", TrackColumnRole::Degrees(Longitude)),
    ("longitude_minutes", TrackColumnRole::Minutes(Longitude)),
    ("longitude_seconds", TrackColumnRole::Seconds(Longitude)),
    ("longitude_hemisphere", TrackColumnRole::Hemisphere(Longitude)),
    ("position", TrackColumnRole::Position),
    ("end_latitude", TrackColumnRole::EndDegrees(Latitude)),
    ("end_longitude", TrackColumnRole::EndDegrees(Longitude)),
    ("date", TrackColumnRole::Date),
    ("time", TrackColumnRole::Time),
    ("year", TrackColumnRole::Year),
    ("month", TrackColumnRole::Month),
    ("day", TrackColumnRole::Day),
    ("day_of_year", TrackColumnRole::DayOfYear),
    ("hour", TrackColumnRole::Hour),
    ("minute", TrackColumnRole::Minute),
    ("second", TrackColumnRole::Second),
    ("departure", TrackColumnRole::Departure),
    ("ship", TrackColumnRole::Ship),
    ("ship_name", TrackColumnRole::ShipName),
    ("leg", TrackColumnRole::Leg),
];

/// How the coordinates in a column are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrackUnit {
    /// Degrees in any of the usual notations, with north and east positive.
    Degrees,
    /// Degrees south or west with no sign, as under the heading "Lon (°W)".
    SouthOrWest,
    /// Degrees with south or west positive, and north or east negative.
    SouthOrWestPositive,
    /// Degrees and minutes run together, as 3624.5 is for 36° 24.5′.
    Packed,
    /// Degrees, a point and minutes, as 36.24 is for 36° 24′.
    DegreesDotMinutes,
    /// The whole coordinate in minutes of arc.
    Minutes,
    Radians,
    /// Both coordinates in one cell, with the longitude first.
    LongitudeFirst,
    /// A latitude that has its longitude in the cell below it.
    Stacked,
}

impl TrackUnit {
    /// Whether a positive number lies south or west.
    pub fn is_positive_south_or_west(self) -> bool {
        matches!(self, Self::SouthOrWest | Self::SouthOrWestPositive)
    }
}

/// The name of each unit in readings and read options.
pub const UNITS: [(&str, TrackUnit); 9] = [
    ("degrees", TrackUnit::Degrees),
    ("south_or_west", TrackUnit::SouthOrWest),
    ("reversed", TrackUnit::SouthOrWestPositive),
    ("packed", TrackUnit::Packed),
    ("dotted", TrackUnit::DegreesDotMinutes),
    ("minutes", TrackUnit::Minutes),
    ("radians", TrackUnit::Radians),
    ("longitude_first", TrackUnit::LongitudeFirst),
    ("stacked", TrackUnit::Stacked),
];

/// A role that is proposed for a column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct RoleAssignment {
    pub column: usize,
    pub role: TrackColumnRole,
}

impl RoleAssignment {
    pub fn new(column: usize, role: TrackColumnRole) -> Self {
        Self { column, role }
    }
}

/// Where a table's data starts, and how each of its columns is read.
#[derive(Clone, Debug, Default)]
pub struct TrackLayout {
    /// How many rows stand above the data, not counting blank rows.
    pub heading_rows: usize,
    /// The role of each column.
    pub roles: Vec<TrackColumnRole>,
    /// The unit of each column. It matters only for a column with the role `Degrees` or `Position`.
    pub units: Vec<TrackUnit>,
    pub letter_o: LetterO,
    pub day_epoch: DayEpoch,
}

impl TrackLayout {
    /// The index of the first column with a role.
    pub fn column(&self, role: TrackColumnRole) -> Option<usize> {
        self.roles.iter().position(|column_role| *column_role == role)
    }

    pub fn has_role(&self, role: TrackColumnRole) -> bool {
        self.roles.contains(&role)
    }

    /// A row's cell in the first column with a role. It is empty if no column has that role.
    pub fn cell<'a>(&self, row: &'a Row, role: TrackColumnRole) -> &'a str {
        row.optional_cell(self.column(role))
    }

    /// Whether the column exists and has no role.
    pub fn is_unassigned(&self, column: usize) -> bool {
        self.roles.get(column) == Some(&TrackColumnRole::Ignored)
    }

    /// Whether the columns give both coordinates.
    pub fn has_position(&self) -> bool {
        self.has_role(TrackColumnRole::Position)
            || AXES.into_iter().all(|axis| self.has_role(TrackColumnRole::Degrees(axis)))
    }

    /// A copy of the layout in which some columns have been given roles.
    pub fn with_roles(&self, assignments: &[RoleAssignment]) -> Self {
        let mut layout = self.clone();
        for assignment in assignments {
            layout.roles[assignment.column] = assignment.role;
        }
        layout
    }
}
