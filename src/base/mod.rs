//! What every other layer uses: units, the Earth's shape, time, errors, JSON, parsing, progress and messages.

#[macro_use]
pub mod locale;

pub mod digest;
pub mod display;
pub mod doubt;
pub mod earth;
pub mod error;
pub mod escape;
pub mod json;
pub mod parse;
pub mod progress;
pub mod time;
pub mod units;
