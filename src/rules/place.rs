//! Where and when a station is assessed.

use crate::base::time::Period;
use crate::base::units::LatLon;
use crate::scenario::{OfficialDistance, Scenario};

/// The position and time of an assessment, as far as they are known.
#[derive(Clone, Copy, Debug)]
pub struct Place<'a> {
    pub position: Option<LatLon>,
    pub period: Option<Period>,
    /// The distances to coasts that the user has read from an official chart.
    pub official_distances: &'a [OfficialDistance],
    /// Whether the position and the official distances are enough to tell how far away every coast is.
    pub is_known: bool,
}

impl<'a> Place<'a> {
    /// The place that a scenario gives. Without coordinates, a list of official distances is taken as complete.
    pub fn from_scenario(scenario: &'a Scenario) -> Self {
        let position = &scenario.position;
        let has_location = position.coordinates.is_some() || !position.official_distances.is_empty();
        Self {
            position: position.coordinates,
            period: scenario.date,
            official_distances: &position.official_distances,
            is_known: !position.is_partial && has_location,
        }
    }

    /// A place that is known by its coordinates alone, such as a point of a track.
    pub fn from_position(position: LatLon, when: Option<Period>) -> Self {
        Self { position: Some(position), period: when, official_distances: &[], is_known: true }
    }
}
