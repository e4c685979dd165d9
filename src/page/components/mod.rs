//! What the page shows. `parts` are used by all, and `app` uses all.

mod app;
mod banner;
mod coast_watch;
mod commands;
mod doubts;
mod header;
mod inputs;
mod map;
mod notice;
mod place;
pub mod print;
mod requests;
mod results;
mod voyage;
mod widgets;
mod zones;

pub use app::App;
