//! The verdict along a whole track, by the same rules as at one position.

mod administration;
mod calendar;
pub mod clear;
mod critical;
mod levels;
mod minimums;
mod other_readings;
mod passage;
mod path;
mod plan;
mod probe;
mod request;
mod route;
mod stretch;
pub mod track;
mod visits;
mod walk;

pub use administration::Administration;
pub use critical::critical_places;
pub use passage::Passage;
pub use path::{Path, drawn_line};
pub use plan::plan;
pub use request::{REQUESTED_WITHIN_KM, Request};
pub use route::Route;
pub use stretch::{Status, Stretch, least_along, total_km};
pub use visits::{Visit, VisitFinder, visits};
