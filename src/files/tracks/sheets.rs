//! Chooses the sheet of a workbook that holds the track, and accounts for the others.

use super::collector::TrackCollector;
use super::table::{self, PositionConfidence};
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::{display, doubt};
use crate::files::ReadContext;
use crate::files::converters::{Sheet, Workbook};
use crate::files::table::{Heading, Table};

/// A form often comes with a sheet that shows how to fill it in.
const EXAMPLES: &str = "example exemple ejemplo пример образец 示例 样例 範例 مثال beispiel";
/// These name an example too, but on a research ship a sample is real.
const PERHAPS_EXAMPLES: &str = "sample demo template";

fn may_be_example(sheet: &Sheet) -> bool {
    let name = Heading::new(&sheet.name);
    name.has(EXAMPLES) || name.has(PERHAPS_EXAMPLES)
}

fn is_example(sheet: &Sheet) -> bool {
    let name = Heading::new(&sheet.name);
    name.has(EXAMPLES) && name.has_only(EXAMPLES)
}

pub async fn read(workbook: &Workbook, reader: ReadContext<'_>, found: &mut TrackCollector) -> Result<(), Error> {
    let chosen = match reader.options.sheet_among(&workbook.sheets)? {
        Some(asked) => asked,
        None => choose(workbook, found),
    };
    found.formats.push("track-workbook");
    let outcome = table::read(&Table::of_sheet(workbook, chosen), reader.options, reader.progress, found).await;
    if let Some(table) = &mut found.table {
        table.in_workbook(&workbook.sheets, chosen);
    }
    outcome
}

/// A sheet that the user sees and has filled in comes before a hidden one or an example, however clear that is.
fn choose(workbook: &Workbook, found: &mut TrackCollector) -> usize {
    let sheets = &workbook.sheets;
    let positions: Vec<_> =
        (0..sheets.len()).map(|index| table::positions_in(&Table::of_sheet(workbook, index))).collect();
    let is_in_use = |index: usize| sheets[index].is_visible && !may_be_example(&sheets[index]);
    let rank = |index: &usize| (positions[*index] > PositionConfidence::None, is_in_use(*index), positions[*index]);
    let chosen = (0..sheets.len()).rev().max_by_key(rank).unwrap_or_default();

    let name = display::excerpt(&sheets[chosen].name);
    let (mut rivals, mut left_out) = (Vec::new(), Vec::new());
    for (index, sheet) in sheets.iter().enumerate().filter(|(index, _)| *index != chosen) {
        let matters = positions[index] > PositionConfidence::None && !is_example(sheet);
        if matters { &mut rivals } else { &mut left_out }.push(display::excerpt(&sheet.name));
    }
    if !rivals.is_empty() {
        found.doubt(doubt::UNUSED_DATA, msg!("track-other-sheets", name, others = Message::list(&rivals)));
    } else if !is_in_use(chosen) {
        found.doubt(doubt::UNUSED_DATA, msg!("track-example-sheet", name));
    }
    if !left_out.is_empty() {
        found.note(msg!("track-sheets-left-out", names = Message::list(&left_out)));
    }
    chosen
}
