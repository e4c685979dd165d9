//! Assesses a whole track, by the same rules as one position. It also plans beams, finds visits and traces zones.

mod administration;
mod agreement_dates;
mod critical;
mod leg_path;
mod levels;
mod measured_track;
mod minimums;
mod other_readings;
mod plan;
mod probe;
mod request;
mod stretch;
pub mod track;
mod visits;
mod voyage_data;
mod walk;
pub mod zones;

pub use administration::Administration;
pub use critical::critical_places;
pub use leg_path::{LegPath, stretch_polyline};
pub use measured_track::MeasuredTrack;
pub use plan::plan;
pub use request::{AgreementRequest, EntryAndExit, HighestHorizonLevels, REQUESTED_WITHIN_KM};
pub use stretch::{Stretch, StretchStatus, least_over_stretches, total_length_km};
pub use visits::{Visit, VisitFinder, visits};
pub use voyage_data::VoyageData;
