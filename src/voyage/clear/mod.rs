//! Searches a station's restricted areas: for the nearest place to transmit, and for the polygons of a zone.

pub mod contour;
mod nearest;
mod stations;
mod thinning;
mod zone;

pub use nearest::{ClearWater, nearest_clear, nearest_clear_of};
pub use stations::check_band;
pub use zone::{Zone, ZoneOptions, ZonePart, zone, zone_paced};
