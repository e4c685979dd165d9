//! The page's form as plain data: what was typed, and its way to and from a scenario.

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
