//! WGS84. Searches work in Earth-centred vectors, in which 180° and the poles are nothing special.

use crate::base::units::LatLon;
use geo::{Bearing, Destination, Distance, Geodesic};
use std::ops::{Add, Mul, Sub};

pub const EQUATORIAL_RADIUS_KM: f64 = 6378.137;
const FLATTENING: f64 = 1.0 / 298.257_223_563;
pub const ECCENTRICITY_SQUARED: f64 = FLATTENING * (2.0 - FLATTENING);
pub const MEAN_RADIUS_KM: f64 = EQUATORIAL_RADIUS_KM * (1.0 - FLATTENING / 3.0);

/// The length of the geodesic.
pub fn distance_km(from: LatLon, to: LatLon) -> f64 {
    Geodesic.distance(geo::Point::from(from), geo::Point::from(to)) / 1000.0
}

/// The length of a step of up to about a kilometre, from the ellipsoid's radii of curvature halfway along it. It is
/// within 0.1 mm of both the geodesic and the rhumb line, and ten times as quick. `None` for a longer step.
pub fn short_step_km(from: LatLon, to: LatLon) -> Option<f64> {
    const LONGEST_DEG: f64 = 0.01;
    let (north_deg, east_deg) = (to.lat_deg - from.lat_deg, to.lon_deg - from.lon_deg);
    if north_deg.abs().max(east_deg.abs()) > LONGEST_DEG {
        return None;
    }
    let cos = (from.lat_deg + north_deg / 2.0).to_radians().cos();
    let flattened = 1.0 - ECCENTRICITY_SQUARED * (1.0 - cos * cos);
    let prime_vertical_km = EQUATORIAL_RADIUS_KM / flattened.sqrt();
    let north_km = north_deg.to_radians() * prime_vertical_km * (1.0 - ECCENTRICITY_SQUARED) / flattened;
    let east_km = east_deg.to_radians() * prime_vertical_km * cos;
    Some((north_km * north_km + east_km * east_km).sqrt())
}

pub fn destination(from: LatLon, bearing_deg: f64, km: f64) -> LatLon {
    Geodesic.destination(from.into(), bearing_deg, 1000.0 * km).into()
}

/// The point at a distance along the geodesic from one position to another.
pub fn toward(from: LatLon, to: LatLon, km: f64) -> LatLon {
    destination(from, Geodesic.bearing(from.into(), to.into()), km)
}

/// The arc over a chord.
pub fn arc_km(chord_km: f64) -> f64 {
    2.0 * MEAN_RADIUS_KM * (chord_km / MEAN_RADIUS_KM / 2.0).min(1.0).asin()
}

/// The chord under an arc.
pub fn chord_km(arc_km: f64) -> f64 {
    2.0 * MEAN_RADIUS_KM * (arc_km / MEAN_RADIUS_KM / 2.0).sin()
}

/// Kilometres from the Earth's centre toward 0° E, 90° E and the North Pole.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vector(pub f64, pub f64, pub f64);

impl Vector {
    #[inline(always)]
    pub fn dot(self, other: Self) -> f64 {
        self.0 * other.0 + self.1 * other.1 + self.2 * other.2
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn unit(self) -> Self {
        self * self.length().recip()
    }

    /// The point of the chord from `start` to `end` that is nearest to this one.
    #[inline(always)]
    pub fn nearest_on(self, start: Self, end: Self) -> Self {
        let chord = end - start;
        let (along, squared) = ((self - start).dot(chord), chord.dot(chord));
        if along <= 0.0 {
            start
        } else if along >= squared {
            end
        } else {
            start + chord * (along / squared)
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
    /// The length of the geodesic to within 10 m. For a near point it is much quicker than `distance_km`.
    pub fn km_to(&self, other: Vector) -> f64 {
        const SPHERE_IS_CLOSE_ENOUGH_KM: f64 = 800.0;
        let chord_km = (other - self.vector).length();
        if chord_km < SPHERE_IS_CLOSE_ENOUGH_KM { arc_km(chord_km) } else { distance_km(self.position, other.into()) }
    }
}

/// The unit vectors east, north and up at a position.
pub fn local_axes(at: LatLon) -> [Vector; 3] {
    let (sin_lat, cos_lat) = at.lat_deg.to_radians().sin_cos();
    let (sin_lon, cos_lon) = at.lon_deg.to_radians().sin_cos();
    [
        Vector(-sin_lon, cos_lon, 0.0),
        Vector(-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat),
        Vector(cos_lat * cos_lon, cos_lat * sin_lon, sin_lat),
    ]
}

impl Vector {
    /// From the sine and cosine of the latitude and of the longitude.
    #[inline(always)]
    pub fn on_surface((sin_lat, cos_lat): (f64, f64), (sin_lon, cos_lon): (f64, f64)) -> Self {
        let normal_km = EQUATORIAL_RADIUS_KM / (1.0 - ECCENTRICITY_SQUARED * sin_lat * sin_lat).sqrt();
        Self(cos_lat * cos_lon, cos_lat * sin_lon, sin_lat * (1.0 - ECCENTRICITY_SQUARED)) * normal_km
    }
}

impl From<LatLon> for Vector {
    fn from(at: LatLon) -> Self {
        Self::on_surface(at.lat_deg.to_radians().sin_cos(), at.lon_deg.to_radians().sin_cos())
    }
}

impl From<Vector> for LatLon {
    /// The point of the surface in the vector's direction.
    fn from(Vector(x, y, z): Vector) -> Self {
        let lat = z.atan2((1.0 - ECCENTRICITY_SQUARED) * (x * x + y * y).sqrt());
        Self { lat_deg: lat.to_degrees(), lon_deg: y.atan2(x).to_degrees() }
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
