//! The engine that assesses a station against its rule sets. docs/rules.md explains how we read the legal texts.
//!
//! A [`Station`] holds what is true wherever the ship is: the limits in force, and one list of restricted areas. A
//! [`Situation`] adds a place and time. Each file in `provisions` makes the findings for one kind of limit. Findings
//! are data, which the `report` layer turns into sentences.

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
pub use operating_limits::{OperatingLimits, PowerLimit, ReferenceDish, max_power_and_headroom, smallest_margin_db};
pub use place::Place;
pub use radiation::Radiation;
pub use situation::Situation;
pub use spectrum::Spectrum;
pub use station::{Station, TrackEvidence};
pub use transmitter::Transmitter;
