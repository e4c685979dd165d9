//! The verdict along a whole track, by the same rules as at one position.

mod administration;
pub mod clear;
mod legs;
mod passage;
mod path;
mod plan;
mod power;
mod probe;
mod request;
mod stretch;
pub mod track;
mod visits;
mod walk;

pub use administration::Administration;
pub use passage::Passage;
pub use path::{Path, drawn_line};
pub use plan::plan;
pub use request::{REQUESTED_WITHIN_KM, Request};
pub use stretch::{Status, Stretch, total_km};
pub use visits::{Visit, VisitFinder, visits};
