use super::plain::Button;
use crate::base::display;
use crate::draw::text_table::{TextRow, TextTable};
use leptos::prelude::*;
use std::ops::Range;

const PAGE_ROWS: usize = 25;

/// Lets a row be chosen by its number.
#[derive(Clone, Copy)]
pub struct RowSelector {
    first: usize,
    chosen: Signal<Option<usize>>,
    choose: Callback<usize>,
}

/// The first cell of a row is its heading. On a phone the style sheet stacks the cells, each after its label.
#[component]
pub fn Table(cells: TextTable, #[prop(optional)] selector: Option<RowSelector>) -> impl IntoView {
    let TextTable { caption, headings, rows } = cells;
    let row = |(index, TextRow { cells, tone, .. }): (usize, TextRow)| {
        let mut cells = cells.into_iter().zip(headings.iter().cloned()).enumerate();
        let name = cells.next().map(|(_, (name, _))| name).unwrap_or_default();
        let cell = |(column, (cell, label)): (usize, (String, String))| {
            let tone = tone.filter(|(toned, _)| *toned == column).map(|(_, tone)| tone);
            let label = (!cell.is_empty() && tone.is_none()).then_some(label);
            view! {
                <td data-label=label>
                    <span class:outcome=tone.is_some() data-tone=tone>
                        {cell}
                    </span>
                </td>
            }
        };
        view! {
            <tr>
                <th scope="row">
                    {selector
                        .map_or_else(
                            || name.clone().into_any(),
                            |selector| choice(selector, index, name.clone()).into_any(),
                        )}
                </th>
                {cells.map(cell).collect_view()}
            </tr>
        }
    };
    let rows = rows.into_iter().enumerate().map(row).collect_view();
    view! {
        <table class="data" aria-label=caption>
            <thead>
                <tr>
                    {headings
                        .into_iter()
                        .map(|heading| view! { <th scope="col">{heading}</th> })
                        .collect_view()}
                </tr>
            </thead>
            <tbody>{rows}</tbody>
        </table>
    }
}

fn choice(RowSelector { first, chosen, choose }: RowSelector, index: usize, name: String) -> impl IntoView {
    let is_chosen = move || (chosen.get() == Some(first + index)).to_string();
    view! {
        <button
            type="button"
            class="link row"
            aria-pressed=is_chosen
            on:click=move |_| choose.run(first + index)
        >
            {name}
        </button>
    }
}

/// A long table, some rows at a time. Clicking a row chooses it, and it turns to a row that was chosen elsewhere.
#[component]
pub fn PagedTable(
    count: Signal<usize>,
    cells: Callback<Range<usize>, TextTable>,
    #[prop(into)] chosen: Signal<Option<usize>>,
    choose: Callback<usize>,
) -> impl IntoView {
    let wanted_page = RwSignal::new(0);
    Effect::new(move || chosen.get().into_iter().for_each(|row| wanted_page.set(row / PAGE_ROWS)));
    let page = move || wanted_page.get().min(count.get().saturating_sub(1) / PAGE_ROWS);
    let range = Memo::new(move |_| page() * PAGE_ROWS..count.get().min((page() + 1) * PAGE_ROWS));
    // One memo: an effect that reads `range` first misses a change in what `range` itself depends on.
    let shown = Memo::new(move |_| (range.get().start, cells.run(range.get())));
    let place = move || {
        t!("page-page-of", first = range.get().start + 1, last = range.get().end, count = display::count(count.get()))
    };
    view! {
        {move || {
            let (first, cells) = shown.get();
            view! { <Table cells selector=RowSelector { first, chosen, choose } /> }
        }}
        <Show when=move || PAGE_ROWS.lt(&count.get())>
            <p class="actions">
                <Button
                    label=t!("page-previous")
                    on_click=move || wanted_page.set(untrack(page).saturating_sub(1))
                />
                <span aria-live="polite">{place}</span>
                <Button label=t!("page-next") on_click=move || wanted_page.set(untrack(page) + 1) />
            </p>
        </Show>
    }
}
