//! Chooses the sheet of a workbook that holds the track, and accounts for the others.

use super::collector::TrackCollector;
use super::table::{self, PositionConfidence};
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::{display, doubt};
use crate::files::ReadContext;
use crate::files::converters::{Sheet, Workbook};
use crate::files::table::{Heading, Table};

/// Words for "example". A form often comes with a sheet that shows how to fill it in.
const EXAMPLE_WORDS: &str = "example exemple ejemplo пример образец 示例 样例 範例 مثال beispiel";
/// These words may name an example too, but on a research ship a sample is real.
const POSSIBLE_EXAMPLE_WORDS: &str = "sample demo template";

fn may_be_example(sheet: &Sheet) -> bool {
    let name = Heading::new(&sheet.name);
    name.has_any_word(EXAMPLE_WORDS) || name.has_any_word(POSSIBLE_EXAMPLE_WORDS)
}

fn is_surely_example(sheet: &Sheet) -> bool {
    let name = Heading::new(&sheet.name);
    name.has_any_word(EXAMPLE_WORDS) && name.has_only_words(EXAMPLE_WORDS)
}

/// Whether the user can see the sheet, and has probably filled it in.
fn is_in_use(sheet: &Sheet) -> bool {
    sheet.is_visible && !may_be_example(sheet)
}

/// Reads the sheet that the options name, or else the sheet that is likeliest to hold the track.
pub async fn read(workbook: &Workbook, context: ReadContext<'_>, collector: &mut TrackCollector) -> Result<(), Error> {
    let sheet_index = match context.options.requested_sheet_index(&workbook.sheets)? {
        Some(requested_index) => requested_index,
        None => choose_sheet(workbook, collector),
    };
    collector.formats.push("track-workbook");
    let result =
        table::read(&Table::from_sheet(workbook, sheet_index), context.options, context.progress, collector).await;
    if let Some(table) = &mut collector.table_reading {
        table.set_sheets(&workbook.sheets, sheet_index);
    }
    result
}

/// Returns the index of the sheet to read, and reports the other sheets to the collector.
///
/// Among the sheets with positions, one that is in use comes before a hidden sheet or an example, however clear the
/// positions of those are.
fn choose_sheet(workbook: &Workbook, collector: &mut TrackCollector) -> usize {
    let sheets = &workbook.sheets;
    let confidences: Vec<_> =
        (0..sheets.len()).map(|index| table::position_confidence(&Table::from_sheet(workbook, index))).collect();
    let has_positions = |index: usize| confidences[index] > PositionConfidence::None;
    // `max_by_key` returns the last of several equals, so the order is reversed to prefer the first sheet.
    let chosen_index = (0..sheets.len())
        .rev()
        .max_by_key(|&index| (has_positions(index), is_in_use(&sheets[index]), confidences[index]))
        .unwrap_or_default();
    let chosen = &sheets[chosen_index];

    let mut rival_names = Vec::new();
    let mut left_out_names = Vec::new();
    for (index, sheet) in sheets.iter().enumerate() {
        if index == chosen_index {
            continue;
        }
        if has_positions(index) && !is_surely_example(sheet) {
            rival_names.push(display::excerpt(&sheet.name));
        } else {
            left_out_names.push(display::excerpt(&sheet.name));
        }
    }
    let name = display::excerpt(&chosen.name);
    if !rival_names.is_empty() {
        collector.add_doubt(doubt::UNUSED_DATA, msg!("track-other-sheets", name, others = Message::list(&rival_names)));
    } else if !is_in_use(chosen) {
        collector.add_doubt(doubt::UNUSED_DATA, msg!("track-example-sheet", name));
    }
    if !left_out_names.is_empty() {
        collector.add_note(msg!("track-sheets-left-out", names = Message::list(&left_out_names)));
    }
    chosen_index
}
