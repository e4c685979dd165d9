//! What every other layer uses: units, the Earth's shape, time, problems, JSON, pacing and messages.

#[macro_use]
pub mod locale;

pub mod digest;
pub mod doubt;
pub mod earth;
pub mod figures;
pub mod json;
pub mod markup;
pub mod pace;
pub mod problem;
pub mod time;
pub mod typed;
pub mod units;
