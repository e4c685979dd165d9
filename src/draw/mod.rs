//! Charts and maps as SVG text, and tables as cells, which the page shows, prints and saves alike.
//!
//! Colours are attributes, so that a saved file stands alone; the page's style sheet overrides them by class.

pub mod base_map;
pub mod conditions;
pub mod fleet;
pub mod gesture;
pub mod horizon_chart;
pub mod map;
pub mod mask_chart;
mod pixel;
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
