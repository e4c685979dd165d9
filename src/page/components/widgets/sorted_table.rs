//! A table that the user can sort and filter.

use super::table::PagedTable;
use crate::draw::text_table::TextTable;
use leptos::prelude::*;
use std::ops::Range;

/// A long table with controls to sort and filter it. `chosen` and `on_choose` use a row's index in `table`, wherever
/// the row is shown.
#[component]
pub fn SortedTable(
    table: Memo<TextTable>,
    #[prop(into)] chosen: Signal<Option<usize>>,
    on_choose: Callback<usize>,
) -> impl IntoView {
    let filter = RwSignal::new(String::new());
    // The index of the column to sort by. It is empty for the order of the file.
    let sort_column = RwSignal::new(String::new());
    let is_descending = RwSignal::new(false);
    // The indices of the rows that pass the filter, in the order in which they are shown.
    let order = Memo::new(move |_| {
        table.read().filter_and_sort(&filter.read(), sort_column.read().parse().ok(), is_descending.get())
    });
    let table_for_rows = Callback::new(move |range: Range<usize>| {
        let table = table.read();
        let order = order.read();
        let indices = order.get(range).unwrap_or_default();
        let rows = indices.iter().filter_map(|index| table.rows.get(*index).cloned()).collect();
        TextTable { caption: table.caption, headings: table.headings.clone(), rows }
    });
    let chosen_place = Memo::new(move |_| order.read().iter().position(|index| Some(*index) == chosen.get()));
    let on_choose_place = Callback::new(move |place: usize| {
        if let Some(index) = order.get_untracked().get(place) {
            on_choose.run(*index);
        }
    });
    let option = |(index, heading): (usize, String)| view! { <option value=index.to_string()>{heading}</option> };
    view! {
        <div class="options">
            <label class="option">
                <span>{t!("page-filter")}</span>
                <input type="text" bind:value=filter />
            </label>
            <label class="option">
                <span>{t!("page-sort-by")}</span>
                <select bind:value=sort_column>
                    <option value="">{t!("page-as-in-file")}</option>
                    {table.get_untracked().headings.into_iter().enumerate().map(option).collect_view()}
                </select>
            </label>
            <label class="tick">
                <input type="checkbox" bind:checked=is_descending />
                {t!("page-descending")}
            </label>
        </div>
        <PagedTable
            row_count=Signal::derive(move || order.read().len())
            table_for_rows
            chosen=chosen_place
            on_choose=on_choose_place
        />
    }
}
