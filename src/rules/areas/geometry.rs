//! The parts of the world that can be described without the coast.

use crate::antenna::{elevation_sine, ground_range_km};
use crate::base::earth::{SurfacePoint, Vector, distance_km};
use crate::base::units::{LatLon, ROUNDING};
use crate::coast::area::Area;
use std::sync::Arc;

/// The Earth is no sphere, so a ground range worked out on one may change this much faster than the ship moves.
const SPHERE_ERROR: f64 = 1.01;

#[derive(Clone, Debug, PartialEq)]
pub enum Geometry {
    Circle {
        centre: LatLon,
        radius_km: f64,
    },
    Polygon(Arc<Area>),
    OutsidePolygon(Arc<Area>),
    /// Wherever a geostationary satellite stands lower than an elevation.
    SatelliteBelow {
        satellite_lon_deg: f64,
        elevation_deg: f64,
    },
    Everywhere,
}

impl Geometry {
    /// What is not inside an area. Nothing can be shown to be inside one whose outline is unclear.
    pub fn outside(area: &Arc<Area>) -> Self {
        if area.is_unclear { Self::Everywhere } else { Self::OutsidePolygon(area.clone()) }
    }

    pub fn contains(&self, position: LatLon) -> bool {
        match self {
            Self::Circle { centre, radius_km } => distance_km(*centre, position) <= radius_km + ROUNDING,
            Self::Polygon(area) => area.contains(position),
            Self::OutsidePolygon(area) => !area.contains(position),
            Self::SatelliteBelow { satellite_lon_deg, elevation_deg } => {
                elevation_at(position.into(), *satellite_lon_deg) < elevation_deg - ROUNDING
            }
            Self::Everywhere => true,
        }
    }

    /// The signed distance to the edge, below zero inside, and at most `bound_km` either way. It changes no faster
    /// than the point moves.
    pub fn signed_km(&self, point: &SurfacePoint, bound_km: f64) -> f64 {
        let km = match self {
            Self::Circle { centre, radius_km } => {
                // A chord is never longer than its geodesic, and is much quicker to work out.
                if (Vector::from(*centre) - point.vector).length() - radius_km >= bound_km {
                    return bound_km;
                }
                distance_km(*centre, point.position) - radius_km
            }
            Self::Polygon(area) | Self::OutsidePolygon(area) => {
                let to_edge_km = area.edges().chord_km(point.vector, bound_km);
                if self.contains(point.position) { -to_edge_km } else { to_edge_km }
            }
            Self::SatelliteBelow { satellite_lon_deg, elevation_deg } => {
                let own_range_km = ground_range_km(elevation_at(point.vector, *satellite_lon_deg));
                (ground_range_km(*elevation_deg) - own_range_km) / SPHERE_ERROR
            }
            Self::Everywhere => -bound_km,
        };
        km.clamp(-bound_km, bound_km)
    }
}

fn elevation_at(ship: Vector, satellite_lon_deg: f64) -> f64 {
    elevation_sine(ship, satellite_lon_deg).asin().to_degrees()
}
