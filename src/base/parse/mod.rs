//! Parses text as people type and save it: its encoding, numbers, coordinates and times.

pub mod coordinate;
pub mod encoding;
pub mod hemisphere;
pub mod number;
pub mod time;

pub use encoding::{decode, normalize_characters};
