//! Where a ship sees a geostationary satellite.

use crate::base::earth::{ECCENTRICITY_SQUARED, MEAN_RADIUS_KM, Vector, local_axes};
use crate::base::units::LatLon;

const ORBIT_RADIUS_KM: f64 = 42_164.17;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LookAngles {
    pub elevation_deg: f64,
    /// Clockwise from true north. Unknown where only an elevation was given.
    pub azimuth_deg: Option<f64>,
}

/// Geometric, from sea level. Refraction only raises the elevation, so leaving it out is the safe side.
pub fn look_at(ship: LatLon, satellite_lon_deg: f64) -> LookAngles {
    let path = satellite(satellite_lon_deg) - Vector::from(ship);
    let [east, north, up] = local_axes(ship).map(|axis| axis.dot(path));
    LookAngles {
        elevation_deg: up.atan2(east.hypot(north)).to_degrees(),
        azimuth_deg: Some(east.atan2(north).to_degrees().rem_euclid(360.0)),
    }
}

/// The sine of the elevation that `look_at` gives, for callers that compare it at every fix.
pub fn elevation_sine(ship: Vector, satellite_lon_deg: f64) -> f64 {
    let up = Vector(ship.0, ship.1, ship.2 / (1.0 - ECCENTRICITY_SQUARED)).unit();
    up.dot((satellite(satellite_lon_deg) - ship).unit()).clamp(-1.0, 1.0)
}

/// How far a ship that sees a satellite at this elevation is from the point under it, on a spherical Earth.
pub fn ground_range_km(elevation_deg: f64) -> f64 {
    let elevation = elevation_deg.to_radians();
    MEAN_RADIUS_KM * ((MEAN_RADIUS_KM / ORBIT_RADIUS_KM * elevation.cos()).acos() - elevation)
}

fn satellite(lon_deg: f64) -> Vector {
    let (sin, cos) = lon_deg.to_radians().sin_cos();
    Vector(cos, sin, 0.0) * ORBIT_RADIUS_KM
}
