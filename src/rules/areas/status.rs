//! Decides whether one place is inside one restricted area.

use super::geometry::Geometry;
use super::list::{Extent, RestrictedArea};
use super::nearby::{CoastDistance, NearbyCoasts, km_to_strip_edge};
use super::strip::{CoastalStrip, RangeStatus, SelectedCoasts};
use crate::base::earth::SurfacePoint;
use crate::coast::CountryCode;
use crate::rules::missing::{self, MissingInput};

/// Whether a place is inside a restricted area, with the coasts that decide it.
#[derive(Clone, Debug)]
pub struct AreaStatus<'a> {
    pub area: &'a RestrictedArea,
    /// Whether the place is in the area, or the input that is missing to tell.
    pub range_status: Result<RangeStatus, MissingInput>,
    /// The States whose coast is or may be in range, or on whose land the place is.
    pub states: Vec<CountryCode>,
    /// For a strip, the coasts that it is measured from, nearest first. Each has its status for this strip.
    pub coasts: Vec<CoastDistance>,
}

impl<'a> AreaStatus<'a> {
    pub fn new(area: &'a RestrictedArea, nearby: &NearbyCoasts) -> Self {
        match (&area.extent, nearby.minimum_distance_km) {
            (Extent::Geometry(geometry), _) => Self::without_coasts(area, geometry_status(geometry, nearby)),
            (_, Err(missing)) => Self::without_coasts(area, Err(missing)),
            (Extent::Inland, Ok(_)) => match &nearby.inland {
                Some(inland) => {
                    Self { states: inland.states.clone(), ..Self::without_coasts(area, Ok(RangeStatus::Within)) }
                }
                None => Self::without_coasts(area, Ok(RangeStatus::Beyond)),
            },
            (Extent::NearCoast(strip), Ok(minimum_distance_km)) => {
                Self::for_strip(area, strip, nearby, minimum_distance_km)
            }
        }
    }

    fn without_coasts(area: &'a RestrictedArea, range_status: Result<RangeStatus, MissingInput>) -> Self {
        Self { area, range_status, states: Vec::new(), coasts: Vec::new() }
    }

    fn for_strip(
        area: &'a RestrictedArea,
        strip: &CoastalStrip,
        nearby: &NearbyCoasts,
        minimum_distance_km: f64,
    ) -> Self {
        let coasts = nearby.distances_for_strip(strip);

        // Typed distances are complete out to the minimum distance, and say nothing of what lies beyond it.
        let is_state_unlisted = matches!(strip.coasts, SelectedCoasts::OfState(_)) && coasts.is_empty();
        if is_state_unlisted && nearby.position.is_none() && strip.limit_km > minimum_distance_km {
            return Self::without_coasts(area, Err(missing::STATE_DISTANCE));
        }

        let mut states = Vec::new();
        let mut worst_status = RangeStatus::Beyond;
        for coast in &coasts {
            if coast.may_be_in_range() {
                states.push(coast.state);
                worst_status = worst_status.min(coast.standing);
            }
        }
        Self { area, range_status: Ok(worst_status), states, coasts }
    }

    /// For a strip, the distance to the nearest coast that it is measured from.
    pub fn nearest_km(&self) -> Option<f64> {
        self.coasts.iter().find(|coast| coast.is_effective()).map(|coast| coast.distance_km)
    }

    /// How far the ship can go, up to a bound, before its status for the area could change.
    pub fn valid_radius_km(&self, nearby: &NearbyCoasts, ship: &SurfacePoint, bound_km: f64) -> f64 {
        match &self.area.extent {
            Extent::Geometry(geometry) => geometry.signed_km(ship, bound_km).abs(),
            Extent::Inland => nearby.km_to_inland_edge(ship, bound_km),
            Extent::NearCoast(strip) => km_to_strip_edge(strip, &self.coasts).min(bound_km),
        }
    }
}

fn geometry_status(geometry: &Geometry, nearby: &NearbyCoasts) -> Result<RangeStatus, MissingInput> {
    let ship = nearby.position.ok_or(missing::POSITION)?;
    if geometry.contains(ship) { Ok(RangeStatus::Within) } else { Ok(RangeStatus::Beyond) }
}
