//! The elevation and azimuth at which a ship sees a geostationary satellite.

use crate::base::earth::{ECCENTRICITY_SQUARED, MEAN_RADIUS_KM, Vector, local_axes};
use crate::base::units::LatLon;

/// The radius of the geostationary orbit, measured from the Earth's centre.
const ORBIT_RADIUS_KM: f64 = 42_164.17;

/// The direction from a ship to a satellite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LookAngles {
    pub elevation_deg: f64,
    /// The azimuth, clockwise from true north. It is `None` if the user gave an elevation instead of a satellite.
    pub azimuth_deg: Option<f64>,
}

/// Returns the geometric look angles from a ship at sea level to a geostationary satellite.
///
/// Refraction is left out. It only raises the elevation, so the result is on the safe side.
pub fn satellite_look_angles(ship: LatLon, satellite_lon_deg: f64) -> LookAngles {
    let line_of_sight = satellite_position(satellite_lon_deg) - Vector::from(ship);
    let [east_axis, north_axis, up_axis] = local_axes(ship);
    let east_km = east_axis.dot(line_of_sight);
    let north_km = north_axis.dot(line_of_sight);
    let up_km = up_axis.dot(line_of_sight);
    LookAngles {
        elevation_deg: up_km.atan2(east_km.hypot(north_km)).to_degrees(),
        azimuth_deg: Some(east_km.atan2(north_km).to_degrees().rem_euclid(360.0)),
    }
}

/// Returns the sine of a satellite's elevation. It costs less than the full look angles, which matters to callers that
/// compare the elevation at every fix.
pub fn elevation_sine(ship: Vector, satellite_lon_deg: f64) -> f64 {
    let up_axis = Vector(ship.0, ship.1, ship.2 / (1.0 - ECCENTRICITY_SQUARED)).normalized();
    let line_of_sight = (satellite_position(satellite_lon_deg) - ship).normalized();
    up_axis.dot(line_of_sight).clamp(-1.0, 1.0)
}

/// Returns the distance from the sub-satellite point at which a ship sees the satellite at the given elevation. The
/// Earth is treated as a sphere.
pub fn ground_range_km(elevation_deg: f64) -> f64 {
    let elevation_rad = elevation_deg.to_radians();
    let central_angle_rad = (MEAN_RADIUS_KM / ORBIT_RADIUS_KM * elevation_rad.cos()).acos() - elevation_rad;
    MEAN_RADIUS_KM * central_angle_rad
}

fn satellite_position(lon_deg: f64) -> Vector {
    let (sin_lon, cos_lon) = lon_deg.to_radians().sin_cos();
    Vector(cos_lon, sin_lon, 0.0) * ORBIT_RADIUS_KM
}
