//! The Leptos components that show the page. `app` is the root, and `widgets` holds the pieces that the others share.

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
