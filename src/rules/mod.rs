//! The engine that judges a station by its rule sets. docs/rules.md has our readings.
//!
//! A [`Station`] is what holds wherever the ship is: the limits in force, and one list of restricted areas. A
//! [`Situation`] adds a place and time. Each file of `provisions` reports on one kind of limit. Its findings are data,
//! which `words` puts into sentences.

pub mod agreements;
pub mod areas;
mod assessment;
pub mod assumptions;
mod calculation;
pub mod concern;
mod consistency;
pub mod doubts;
mod finding;
pub mod horizon;
pub mod limits;
pub mod mask;
mod missing;
mod multi_carrier;
mod operating_limits;
pub mod pattern_doubts;
mod pattern_gap;
mod place;
pub mod pointing;
pub mod provisions;
mod radiation;
mod situation;
mod small_antenna;
mod spectrum;
mod station;
mod transmitter;

pub use crate::law::FindingId;
pub use areas::{CoastDistance, RangeStatus};
pub use assessment::AssessmentData;
pub use doubts::Doubts;
pub use finding::{FindingData, Outcome, Verdict};
pub use operating_limits::{OperatingLimits, ReferenceDish, highest_power, least_margin_db};
pub use place::Place;
pub use radiation::Radiation;
pub use situation::Situation;
pub use spectrum::Spectrum;
pub use station::{Station, TrackEvidence};
pub use transmitter::Transmitter;
