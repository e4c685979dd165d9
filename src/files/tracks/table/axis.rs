//! Names the two coordinates of a position, for code that treats them alike.

use crate::base::parse::coordinate::Axis;
use crate::base::parse::hemisphere::Hemisphere;

/// One of the two coordinates of a position in a track.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrackAxis {
    Latitude,
    Longitude,
}

/// Both axes, with the latitude first.
pub const AXES: [TrackAxis; 2] = [TrackAxis::Latitude, TrackAxis::Longitude];

impl TrackAxis {
    pub fn from_hemisphere(hemisphere: Hemisphere) -> Self {
        match hemisphere {
            Hemisphere::North | Hemisphere::South => Self::Latitude,
            Hemisphere::East | Hemisphere::West | Hemisphere::LetterO => Self::Longitude,
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Latitude => Self::Longitude,
            Self::Longitude => Self::Latitude,
        }
    }

    /// The axis for the coordinate parser. Some files count longitude on past 180°, as orbital positions do.
    pub fn parser_axis(self) -> Axis {
        match self {
            Self::Latitude => Axis::Latitude,
            Self::Longitude => Axis::OrbitLongitude,
        }
    }
}
