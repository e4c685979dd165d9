//! The restricted areas: the places where a station may not transmit, or only under a condition.
//!
//! A station has one list of [`RestrictedAreas`]. The verdict and voyages ask whether one place is inside each entry
//! ([`AreaStatus`]). Zones, the nearest allowed position, the coast watch and the map search the same list through an
//! [`AreaIndex`]. Nothing else decides where transmission is allowed.

mod geometry;
mod index;
mod list;
mod nearby;
mod overstated;
mod status;
mod strip;

pub use geometry::Geometry;
pub use index::{AreaIndex, ShoreGroup};
pub use list::{AgreedArea, BEAM_COVERAGE, Extent, HorizonTerm, RestrictedArea, RestrictedAreas, Restriction};
pub use nearby::{CoastDistance, IN_PORT_KM, InlandCountry, LISTED_WITHIN_KM, NearbyCoasts, km_to_strip_edge};
pub use overstated::OverstatedDistance;
pub use status::AreaStatus;
pub use strip::{CoastalStrip, RangeStatus, SHORELINE_UNCERTAINTY_KM, SelectedCoasts};
