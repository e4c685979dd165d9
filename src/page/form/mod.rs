//! The page's form as plain data: what the user typed, and its conversion to and from a scenario.
//!
//! A [`Draft`] holds the text of every field in [`fields`]. [`FormInput`] turns a draft into a scenario, and
//! [`load()`] turns a scenario into a draft. Nothing here needs a browser.

mod acceptances;
pub mod agreement_from_request;
pub mod beams;
pub mod choices;
pub mod conditions;
mod draft;
pub mod examples;
pub mod fields;
mod fix;
pub mod history;
pub mod link;
mod load;
pub mod paste;
mod provenance;
pub mod ships;
pub mod summary;
pub mod track_file;
mod unused;
mod write;

pub use draft::{Draft, item_key};
pub use load::{LoadedScenario, load, load_file};
pub use write::FormInput;
