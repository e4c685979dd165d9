//! Distances and vectors on the WGS84 ellipsoid.
//!
//! Searches work with Earth-centred vectors, because 180° and the poles then need no special case.

use crate::base::units::LatLon;
use geo::{Bearing, Destination, Distance, Geodesic};
use std::ops::{Add, Mul, Sub};

pub const EQUATORIAL_RADIUS_KM: f64 = 6378.137;
const FLATTENING: f64 = 1.0 / 298.257_223_563;
pub const ECCENTRICITY_SQUARED: f64 = FLATTENING * (2.0 - FLATTENING);
pub const MEAN_RADIUS_KM: f64 = EQUATORIAL_RADIUS_KM * (1.0 - FLATTENING / 3.0);

/// The length of the geodesic between two positions.
pub fn distance_km(from: LatLon, to: LatLon) -> f64 {
    Geodesic.distance(geo::Point::from(from), geo::Point::from(to)) / 1000.0
}

/// The length of a step of up to about a kilometre, or `None` for a longer step.
///
/// The length comes from the ellipsoid's radii of curvature halfway along the step. It is within 0.1 mm of both the
/// geodesic and the rhumb line.
pub fn short_step_km(from: LatLon, to: LatLon) -> Option<f64> {
    const MAX_STEP_DEG: f64 = 0.01;
    let north_deg = to.lat_deg - from.lat_deg;
    let east_deg = to.lon_deg - from.lon_deg;
    if north_deg.abs().max(east_deg.abs()) > MAX_STEP_DEG {
        return None;
    }
    let cos_lat = (from.lat_deg + north_deg / 2.0).to_radians().cos();
    // Geodesy texts write W² for 1 − e² sin²(latitude). Both radii of curvature depend on it.
    let w_squared = 1.0 - ECCENTRICITY_SQUARED * (1.0 - cos_lat * cos_lat);
    let prime_vertical_km = EQUATORIAL_RADIUS_KM / w_squared.sqrt();
    let north_km = north_deg.to_radians() * prime_vertical_km * (1.0 - ECCENTRICITY_SQUARED) / w_squared;
    let east_km = east_deg.to_radians() * prime_vertical_km * cos_lat;
    Some((north_km * north_km + east_km * east_km).sqrt())
}

/// The position at a distance along the geodesic that starts on a true bearing.
pub fn destination(from: LatLon, bearing_deg: f64, km: f64) -> LatLon {
    Geodesic.destination(from.into(), bearing_deg, 1000.0 * km).into()
}

/// The point at a distance along the geodesic from one position to another.
pub fn point_toward(from: LatLon, to: LatLon, km: f64) -> LatLon {
    destination(from, Geodesic.bearing(from.into(), to.into()), km)
}

/// The length of the arc over a chord, on a sphere of the Earth's mean radius.
pub fn arc_km(chord_km: f64) -> f64 {
    2.0 * MEAN_RADIUS_KM * (chord_km / MEAN_RADIUS_KM / 2.0).min(1.0).asin()
}

/// The length of the chord under an arc, on a sphere of the Earth's mean radius.
pub fn chord_km(arc_km: f64) -> f64 {
    2.0 * MEAN_RADIUS_KM * (arc_km / MEAN_RADIUS_KM / 2.0).sin()
}

/// An Earth-centred, Earth-fixed (ECEF) vector. Its components are kilometres toward 0° E, 90° E and the North Pole.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vector(pub f64, pub f64, pub f64);

impl Vector {
    /// A point on the ellipsoid, from the sine and cosine of its latitude and of its longitude.
    #[inline(always)]
    pub fn on_surface((sin_lat, cos_lat): (f64, f64), (sin_lon, cos_lon): (f64, f64)) -> Self {
        let prime_vertical_km = EQUATORIAL_RADIUS_KM / (1.0 - ECCENTRICITY_SQUARED * sin_lat * sin_lat).sqrt();
        Self(cos_lat * cos_lon, cos_lat * sin_lon, sin_lat * (1.0 - ECCENTRICITY_SQUARED)) * prime_vertical_km
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> f64 {
        self.0 * other.0 + self.1 * other.1 + self.2 * other.2
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The vector of length 1 that has the same direction.
    pub fn normalized(self) -> Self {
        self * self.length().recip()
    }

    /// The point on the chord from `start` to `end` that is nearest to `self`.
    #[inline(always)]
    pub fn nearest_on_chord(self, start: Self, end: Self) -> Self {
        let chord = end - start;
        let projection = (self - start).dot(chord);
        let length_squared = chord.dot(chord);
        if projection <= 0.0 {
            start
        } else if projection >= length_squared {
            end
        } else {
            start + chord * (projection / length_squared)
        }
    }
}

/// A position with its vector, for callers that measure many things from one place.
#[derive(Clone, Copy, Debug)]
pub struct SurfacePoint {
    pub position: LatLon,
    pub vector: Vector,
}

impl From<LatLon> for SurfacePoint {
    fn from(position: LatLon) -> Self {
        Self { position, vector: position.into() }
    }
}

impl SurfacePoint {
    /// The length of the geodesic to `other`, to within 10 m. For a near point, this avoids the cost of `distance_km`.
    pub fn km_to(&self, other: Vector) -> f64 {
        const MAX_SPHERICAL_CHORD_KM: f64 = 800.0;
        let chord_km = (other - self.vector).length();
        if chord_km < MAX_SPHERICAL_CHORD_KM { arc_km(chord_km) } else { distance_km(self.position, other.into()) }
    }
}

/// The unit vectors east, north and up at a position.
pub fn local_axes(position: LatLon) -> [Vector; 3] {
    let (sin_lat, cos_lat) = position.lat_deg.to_radians().sin_cos();
    let (sin_lon, cos_lon) = position.lon_deg.to_radians().sin_cos();
    [
        Vector(-sin_lon, cos_lon, 0.0),
        Vector(-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat),
        Vector(cos_lat * cos_lon, cos_lat * sin_lon, sin_lat),
    ]
}

impl From<LatLon> for Vector {
    fn from(position: LatLon) -> Self {
        Self::on_surface(position.lat_deg.to_radians().sin_cos(), position.lon_deg.to_radians().sin_cos())
    }
}

impl From<Vector> for LatLon {
    /// The point of the surface in the vector's direction.
    fn from(Vector(x, y, z): Vector) -> Self {
        let lat_rad = z.atan2((1.0 - ECCENTRICITY_SQUARED) * (x * x + y * y).sqrt());
        Self { lat_deg: lat_rad.to_degrees(), lon_deg: y.atan2(x).to_degrees() }
    }
}

impl Add for Vector {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1, self.2 + other.2)
    }
}

impl Sub for Vector {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1, self.2 - other.2)
    }
}

impl Mul<f64> for Vector {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor, self.1 * factor, self.2 * factor)
    }
}
