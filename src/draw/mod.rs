//! Draws charts and maps as SVG text, and builds tables as cells of text. The page shows, prints and saves them.
//!
//! Colours are written as attributes, so that a saved file needs no style sheet. The page's style sheet overrides them
//! by class.

pub mod base_map;
mod cell_text;
pub mod conditions;
pub mod fleet;
pub mod gesture;
pub mod horizon_chart;
pub mod map;
pub mod mask_chart;
pub mod pixel;
pub mod plan;
pub mod plot;
pub mod projection;
pub mod reading;
pub mod request;
mod svg;
pub mod tables;
pub mod text_table;
pub mod timeline;
pub mod voyage_tables;
pub mod zone;
