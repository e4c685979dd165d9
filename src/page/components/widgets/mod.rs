//! Small pieces that several components use.

mod chart;
mod file_picker;
mod findings;
mod plain;
mod reading;
mod sorted_table;
mod table;

pub use chart::Chart;
pub use file_picker::{FileHandler, FilePicker};
pub use findings::Findings;
pub use plain::{Button, Collapsible, FactList, JobProgress, Panel, Picture, ProblemMessage, pasted_text};
pub use reading::{OptionChoice, ReadCorrections, TableLayout};
pub use sorted_table::SortedTable;
pub use table::{PagedTable, Table};
