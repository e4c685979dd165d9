//! Searches the restricted areas of a station, for the nearest allowed position and for the polygons of a zone.

pub mod contour;
mod corridor;
mod nearest;
mod options;
mod simplify;
mod stations;
mod zone;

pub use corridor::Corridor;
pub use nearest::{NearestAllowed, nearest_allowed, nearest_allowed_for_station};
pub use options::{WORLD, ZoneOptions};
pub use stations::check_band;
pub use zone::{UnmetFinding, Zone, ZonePart, zone, zone_async};
