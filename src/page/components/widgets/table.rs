//! Shows a `TextTable` as HTML, either whole or one page at a time.

use super::plain::Button;
use crate::base::display;
use crate::draw::text_table::{TextRow, TextTable};
use leptos::prelude::*;
use std::ops::Range;

const ROWS_PER_PAGE: usize = 25;

/// Lets the user choose a row of a table. Rows are counted from the start of the whole table, and not of the page.
#[derive(Clone, Copy)]
pub struct RowSelector {
    /// The index of the first row that is shown.
    first_row: usize,
    chosen: Signal<Option<usize>>,
    on_choose: Callback<usize>,
}

/// `tone` is the id of the outcome or verdict that the cell holds, if it holds one. Such a cell needs no label.
fn cell_view(text: String, heading: String, tone: Option<&'static str>) -> impl IntoView {
    let label = (!text.is_empty() && tone.is_none()).then_some(heading);
    view! {
        <td data-label=label>
            <span class:outcome=tone.is_some() data-tone=tone>
                {text}
            </span>
        </td>
    }
}

/// `index` counts from the first row that is shown.
fn row_view(row: TextRow, index: usize, headings: &[String], selector: Option<RowSelector>) -> impl IntoView + use<> {
    let mut name = String::new();
    let mut cells = Vec::new();
    for (column, (text, heading)) in row.cells.into_iter().zip(headings).enumerate() {
        if column == 0 {
            name = text;
            continue;
        }
        let tone = match row.tone {
            Some(tone) if tone.column == column => Some(tone.id),
            _ => None,
        };
        cells.push(cell_view(text, heading.clone(), tone));
    }
    let row_heading = match selector {
        Some(selector) => row_button(selector, index, name).into_any(),
        None => name.into_any(),
    };
    view! {
        <tr>
            <th scope="row">{row_heading}</th>
            {cells}
        </tr>
    }
}

/// A table in which the first cell of each row is the row's heading. On a phone the style sheet stacks the cells, each
/// after its label.
#[component]
pub fn Table(table: TextTable, #[prop(optional)] selector: Option<RowSelector>) -> impl IntoView {
    let TextTable { caption, headings, rows } = table;
    let rows =
        rows.into_iter().enumerate().map(|(index, row)| row_view(row, index, &headings, selector)).collect_view();
    let headings = headings.into_iter().map(|heading| view! { <th scope="col">{heading}</th> }).collect_view();
    view! {
        <table class="data" aria-label=caption>
            <thead>
                <tr>{headings}</tr>
            </thead>
            <tbody>{rows}</tbody>
        </table>
    }
}

/// Returns the button that stands in a row's heading and chooses that row.
fn row_button(selector: RowSelector, index: usize, name: String) -> impl IntoView {
    let RowSelector { first_row, chosen, on_choose } = selector;
    let row = first_row + index;
    let is_chosen = move || (chosen.get() == Some(row)).to_string();
    view! {
        <button type="button" class="link row" aria-pressed=is_chosen on:click=move |_| on_choose.run(row)>
            {name}
        </button>
    }
}

/// A long table, one page at a time. Clicking a row chooses it, and the table turns to a row that is chosen elsewhere.
#[component]
pub fn PagedTable(
    row_count: Signal<usize>,
    /// Returns a table with only the given rows, so that the other pages need not be worded.
    table_for_rows: Callback<Range<usize>, TextTable>,
    #[prop(into)] chosen: Signal<Option<usize>>,
    on_choose: Callback<usize>,
) -> impl IntoView {
    let wanted_page = RwSignal::new(0);
    Effect::new(move || {
        if let Some(row) = chosen.get() {
            wanted_page.set(row / ROWS_PER_PAGE);
        }
    });
    // The wanted page may lie beyond the last one.
    let page = move || wanted_page.get().min(row_count.get().saturating_sub(1) / ROWS_PER_PAGE);
    let range = Memo::new(move |_| {
        let start = page() * ROWS_PER_PAGE;
        let end = row_count.get().min((page() + 1) * ROWS_PER_PAGE);
        start..end
    });
    // The view reads both through one memo. An effect that read `range` first would miss a change in what `range`
    // itself depends on.
    let shown_page = Memo::new(move |_| (range.get().start, table_for_rows.run(range.get())));
    let range_text = move || {
        let first = range.get().start + 1;
        let last = range.get().end;
        t!("page-page-of", first, last, count = display::count(row_count.get()))
    };
    let has_several_pages = move || row_count.get() > ROWS_PER_PAGE;
    view! {
        {move || {
            let (first_row, table) = shown_page.get();
            view! { <Table table selector=RowSelector { first_row, chosen, on_choose } /> }
        }}
        <Show when=has_several_pages>
            <p class="actions">
                <Button
                    label=t!("page-previous")
                    on_click=move || wanted_page.set(untrack(page).saturating_sub(1))
                />
                <span aria-live="polite">{range_text}</span>
                <Button label=t!("page-next") on_click=move || wanted_page.set(untrack(page) + 1) />
            </p>
        </Show>
    }
}
