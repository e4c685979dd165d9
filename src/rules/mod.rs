//! The engine that judges a station by its rule sets. docs/rules.md has our readings.
//!
//! A [`Station`] is what holds wherever the ship is: the limits in force, and one list of restricted areas. A
//! [`Situation`] adds a place and time. Each file of `provisions` reports on one kind of limit. Its findings are data,
//! which `words` puts into sentences.

pub mod agreements;
pub mod areas;
pub mod assumptions;
pub mod concern;
mod consistency;
pub mod doubts;
mod finding;
mod gap;
pub mod horizon;
mod judgement;
pub mod limits;
pub mod mask;
mod missing;
pub mod pattern_doubts;
mod place;
pub mod pointing;
pub mod provisions;
mod radiation;
mod room;
mod situation;
mod small_antenna;
mod spectrum;
mod station;
mod together;
mod transmitter;
mod working;

pub use crate::law::FindingId;
pub use areas::{CoastDistance, Standing};
pub use doubts::Doubts;
pub use finding::{Outcome, Ruling, Verdict};
pub use judgement::Judgement;
pub use place::Place;
pub use radiation::Radiation;
pub use room::{ReferenceDish, Room, highest_power, least_margin_db};
pub use situation::Situation;
pub use spectrum::Spectrum;
pub use station::{Station, TrackEvidence};
pub use transmitter::Transmitter;
