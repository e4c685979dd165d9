//! The page's form as plain data: what was typed, and its way to and from a scenario.

mod acceptances;
pub mod beams;
pub mod choices;
pub mod conditions;
mod draft;
pub mod examples;
pub mod fields;
mod fix;
pub mod granted;
pub mod history;
pub mod link;
pub mod listing;
mod load;
pub mod paste;
pub mod ships;
pub mod track_file;
mod trust;
mod unused;
mod write;

pub use draft::{Draft, item_key};
pub use load::{Opened, load, load_file};
pub use write::Input;
