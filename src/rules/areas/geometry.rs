//! The shapes of restricted areas that do not depend on the coast, and the distances to their edges.

use crate::antenna::{elevation_sine, ground_range_km};
use crate::base::earth::{SurfacePoint, Vector, distance_km};
use crate::base::units::{LatLon, ROUNDING_TOLERANCE};
use crate::coast::area::Area;
use std::sync::Arc;

/// The Earth is not a sphere, so a ground range computed on a sphere may change faster than the ship moves, by up to
/// this factor.
const SPHERE_ERROR_FACTOR: f64 = 1.01;

/// A part of the world that can be described without the coast.
#[derive(Clone, Debug, PartialEq)]
pub enum Geometry {
    Circle {
        centre: LatLon,
        radius_km: f64,
    },
    Polygon(Arc<Area>),
    OutsidePolygon(Arc<Area>),
    /// All the places from which a geostationary satellite is seen below an elevation.
    SatelliteBelow {
        satellite_lon_deg: f64,
        elevation_deg: f64,
    },
    Everywhere,
}

impl Geometry {
    /// Everything outside an area. If the area's outline is unclear, no place can be shown to be inside it, so the
    /// result is the whole world.
    pub fn outside(area: &Arc<Area>) -> Self {
        if area.is_ambiguous { Self::Everywhere } else { Self::OutsidePolygon(area.clone()) }
    }

    pub fn contains(&self, position: LatLon) -> bool {
        match self {
            Self::Circle { centre, radius_km } => distance_km(*centre, position) <= radius_km + ROUNDING_TOLERANCE,
            Self::Polygon(area) => area.contains(position),
            Self::OutsidePolygon(area) => !area.contains(position),
            Self::SatelliteBelow { satellite_lon_deg, elevation_deg } => {
                satellite_elevation_deg(position.into(), *satellite_lon_deg) < elevation_deg - ROUNDING_TOLERANCE
            }
            Self::Everywhere => true,
        }
    }

    /// The signed distance to the edge, below zero inside, and at most `bound_km` either way. It changes no faster
    /// than the point moves.
    pub fn signed_km(&self, point: &SurfacePoint, bound_km: f64) -> f64 {
        let signed_km = match self {
            Self::Circle { centre, radius_km } => {
                // A chord is never longer than its geodesic, and is much quicker to work out.
                let chord_km = (Vector::from(*centre) - point.vector).length();
                if chord_km - radius_km >= bound_km {
                    return bound_km;
                }
                distance_km(*centre, point.position) - radius_km
            }
            Self::Polygon(area) | Self::OutsidePolygon(area) => {
                let to_edge_km = area.edges().chord_to_nearest_km(point.vector, bound_km);
                if self.contains(point.position) { -to_edge_km } else { to_edge_km }
            }
            Self::SatelliteBelow { satellite_lon_deg, elevation_deg } => {
                let point_range_km = ground_range_km(satellite_elevation_deg(point.vector, *satellite_lon_deg));
                (ground_range_km(*elevation_deg) - point_range_km) / SPHERE_ERROR_FACTOR
            }
            Self::Everywhere => -bound_km,
        };
        signed_km.clamp(-bound_km, bound_km)
    }
}

fn satellite_elevation_deg(ship: Vector, satellite_lon_deg: f64) -> f64 {
    elevation_sine(ship, satellite_lon_deg).asin().to_degrees()
}
