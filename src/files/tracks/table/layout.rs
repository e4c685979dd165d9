//! Where a table's data starts and what each column is.

use crate::base::parse::hemisphere::LetterO;
use crate::base::parse::time::DayEpoch;

/// A number is 0 for the latitude, and 1 for the longitude.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrackColumnRole {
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

impl TrackColumnRole {
    pub fn is_part_of_position(self) -> bool {
        matches!(self, Self::Degrees(_) | Self::Minutes(_) | Self::Seconds(_) | Self::Hemisphere(_) | Self::Position)
    }
}

pub const ROLES: [(&str, TrackColumnRole); 25] = [
    ("ignored", TrackColumnRole::Ignored),
    ("latitude", TrackColumnRole::Degrees(0)),
    ("latitude_minutes", TrackColumnRole::Minutes(0)),
    ("latitude_seconds", TrackColumnRole::Seconds(0)),
    ("latitude_hemisphere", TrackColumnRole::Hemisphere(0)),
    ("longitude", TrackColumnRole::Degrees(1)),
    ("longitude_minutes", TrackColumnRole::Minutes(1)),
    ("longitude_seconds", TrackColumnRole::Seconds(1)),
    ("longitude_hemisphere", TrackColumnRole::Hemisphere(1)),
    ("position", TrackColumnRole::Position),
    ("end_latitude", TrackColumnRole::EndDegrees(0)),
    ("end_longitude", TrackColumnRole::EndDegrees(1)),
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrackUnit {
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

pub const UNITS: [(&str, TrackUnit); 9] = [
    ("degrees", TrackUnit::Degrees),
    ("south_or_west", TrackUnit::SouthOrWest),
    ("reversed", TrackUnit::Reversed),
    ("packed", TrackUnit::Packed),
    ("dotted", TrackUnit::Dotted),
    ("minutes", TrackUnit::Minutes),
    ("radians", TrackUnit::Radians),
    ("longitude_first", TrackUnit::LongitudeFirst),
    ("stacked", TrackUnit::Stacked),
];

#[derive(Clone, Debug, Default)]
pub struct TrackLayout {
    pub heading_rows: usize,
    pub roles: Vec<TrackColumnRole>,
    pub units: Vec<TrackUnit>,
    pub letter_o: LetterO,
    pub day_epoch: DayEpoch,
}

impl TrackLayout {
    pub fn column(&self, role: TrackColumnRole) -> Option<usize> {
        self.roles.iter().position(|own| *own == role)
    }

    pub fn is_free(&self, column: usize) -> bool {
        self.roles.get(column) == Some(&TrackColumnRole::Ignored)
    }

    pub fn has_position(&self) -> bool {
        self.column(TrackColumnRole::Position).is_some()
            || (0..2).all(|axis| self.column(TrackColumnRole::Degrees(axis)).is_some())
    }
}
