//! How one place stands to one restricted area.

use super::list::{Extent, RestrictedArea};
use super::nearby::{CoastDistance, NearbyCoasts, km_to_strip_edge};
use super::strip::{RangeStatus, SelectedCoasts};
use crate::base::earth::SurfacePoint;
use crate::coast::CountryCode;
use crate::rules::missing::{self, MissingInput};

#[derive(Clone, Debug)]
pub struct AreaStatus<'a> {
    pub area: &'a RestrictedArea,
    /// Whether the place is in the area, or what is missing to tell.
    pub standing: Result<RangeStatus, MissingInput>,
    /// The States whose coast is or may be in range, or on whose land the place is.
    pub states: Vec<CountryCode>,
    /// For a strip, the coasts that it is measured from, nearest first and each with its standing to this strip.
    pub coasts: Vec<CoastDistance>,
}

impl<'a> AreaStatus<'a> {
    pub fn new(area: &'a RestrictedArea, nearby: &NearbyCoasts) -> Self {
        let mut status = Self { area, standing: Ok(RangeStatus::Beyond), states: Vec::new(), coasts: Vec::new() };
        match (&area.extent, nearby.limit_km) {
            (Extent::Geometry(geometry), _) => {
                let is_inside = nearby.position.map(|ship| geometry.contains(ship)).ok_or(missing::POSITION);
                status.standing =
                    is_inside.map(|is_inside| if is_inside { RangeStatus::Within } else { RangeStatus::Beyond });
            }
            (_, Err(missing)) => status.standing = Err(missing),
            (Extent::Inland, Ok(_)) => {
                if let Some(inland) = &nearby.inland {
                    status.standing = Ok(RangeStatus::Within);
                    status.states = inland.states.clone();
                }
            }
            (Extent::NearCoast(strip), Ok(minimum_distance_km)) => {
                status.coasts = nearby.measured_against(strip);
                let in_range = || status.coasts.iter().filter(|row| row.may_be_in_range());
                status.states = in_range().map(|row| row.state).collect();
                status.standing = Ok(in_range().map(|row| row.standing).min().unwrap_or(RangeStatus::Beyond));

                // Typed distances are complete out to the minimum distance, and say nothing of what lies beyond it.
                let is_unlisted = matches!(strip.coasts, SelectedCoasts::OfState(_)) && status.coasts.is_empty();
                if is_unlisted && nearby.position.is_none() && strip.limit_km > minimum_distance_km {
                    status.standing = Err(missing::STATE_DISTANCE);
                }
            }
        }
        status
    }

    /// For a strip, the distance to the nearest coast that it is measured from.
    pub fn nearest_km(&self) -> Option<f64> {
        self.coasts.iter().find(|row| row.counts()).map(|row| row.distance_km)
    }

    /// How far the ship can go, up to a bound, before its standing to the area could change.
    pub fn valid_radius_km(&self, nearby: &NearbyCoasts, ship: &SurfacePoint, bound_km: f64) -> f64 {
        match &self.area.extent {
            Extent::Geometry(geometry) => geometry.signed_km(ship, bound_km).abs(),
            Extent::Inland => nearby.km_to_inland_edge(ship, bound_km),
            Extent::NearCoast(strip) => km_to_strip_edge(strip, &self.coasts).min(bound_km),
        }
    }
}
