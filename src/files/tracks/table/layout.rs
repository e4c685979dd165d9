//! Where a table's data starts and what each column is.

use crate::base::parse::hemisphere::LetterO;
use crate::base::parse::time::DayEpoch;

/// A number is 0 for the latitude, and 1 for the longitude.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Ignored,
    Degrees(usize),
    Minutes(usize),
    Seconds(usize),
    Hemisphere(usize),
    Position,
    /// In a table of legs, where the row's leg ends.
    EndDegrees(usize),
    Date,
    /// With or without its date.
    Time,
    Year,
    Month,
    Day,
    DayOfYear,
    Hour,
    Minute,
    Second,
    Departure,
    Ship,
    ShipName,
    Leg,
}

impl Role {
    pub fn is_part_of_position(self) -> bool {
        matches!(self, Self::Degrees(_) | Self::Minutes(_) | Self::Seconds(_) | Self::Hemisphere(_) | Self::Position)
    }
}

pub const ROLES: [(&str, Role); 25] = [
    ("ignored", Role::Ignored),
    ("latitude", Role::Degrees(0)),
    ("latitude_minutes", Role::Minutes(0)),
    ("latitude_seconds", Role::Seconds(0)),
    ("latitude_hemisphere", Role::Hemisphere(0)),
    ("longitude", Role::Degrees(1)),
    ("longitude_minutes", Role::Minutes(1)),
    ("longitude_seconds", Role::Seconds(1)),
    ("longitude_hemisphere", Role::Hemisphere(1)),
    ("position", Role::Position),
    ("end_latitude", Role::EndDegrees(0)),
    ("end_longitude", Role::EndDegrees(1)),
    ("date", Role::Date),
    ("time", Role::Time),
    ("year", Role::Year),
    ("month", Role::Month),
    ("day", Role::Day),
    ("day_of_year", Role::DayOfYear),
    ("hour", Role::Hour),
    ("minute", Role::Minute),
    ("second", Role::Second),
    ("departure", Role::Departure),
    ("ship", Role::Ship),
    ("ship_name", Role::ShipName),
    ("leg", Role::Leg),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Degrees,
    /// As under "Lon (°W)".
    SouthOrWest,
    /// South or west is positive, and north or east negative.
    Reversed,
    /// Degrees and minutes run together, as in 3624.5.
    Packed,
    /// Degrees, a point and minutes, as in 36.24.
    Dotted,
    Minutes,
    Radians,
    /// For both coordinates in one cell.
    LongitudeFirst,
    /// For a latitude that has its longitude in the cell below it.
    Stacked,
}

pub const UNITS: [(&str, Unit); 9] = [
    ("degrees", Unit::Degrees),
    ("south_or_west", Unit::SouthOrWest),
    ("reversed", Unit::Reversed),
    ("packed", Unit::Packed),
    ("dotted", Unit::Dotted),
    ("minutes", Unit::Minutes),
    ("radians", Unit::Radians),
    ("longitude_first", Unit::LongitudeFirst),
    ("stacked", Unit::Stacked),
];

#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub heading_rows: usize,
    pub roles: Vec<Role>,
    pub units: Vec<Unit>,
    pub letter_o: LetterO,
    pub day_epoch: DayEpoch,
}

impl Layout {
    pub fn column(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|own| *own == role)
    }

    pub fn is_free(&self, column: usize) -> bool {
        self.roles.get(column) == Some(&Role::Ignored)
    }

    pub fn has_position(&self) -> bool {
        self.column(Role::Position).is_some() || (0..2).all(|axis| self.column(Role::Degrees(axis)).is_some())
    }
}
