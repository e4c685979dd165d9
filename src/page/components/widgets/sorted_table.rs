use super::table::PagedTable;
use crate::draw::text_table::TextTable;
use leptos::prelude::*;

/// A long table that the user can sort and filter. Rows are chosen by their place in the cells as given.
#[component]
pub fn SortedTable(
    all: Memo<TextTable>,
    #[prop(into)] chosen: Signal<Option<usize>>,
    choose: Callback<usize>,
) -> impl IntoView {
    let (wanted, column, is_descending) =
        (RwSignal::new(String::new()), RwSignal::new(String::new()), RwSignal::new(false));
    let order =
        Memo::new(move |_| all.read().arranged(&wanted.read(), column.read().parse().ok(), is_descending.get()));
    let cells = Callback::new(move |range| {
        let all = all.read();
        let rows = order
            .read()
            .get(range)
            .into_iter()
            .flat_map(<[usize]>::to_vec)
            .filter_map(|row| all.rows.get(row).cloned())
            .collect();
        TextTable { caption: all.caption, headings: all.headings.clone(), rows }
    });
    let shown = Memo::new(move |_| order.read().iter().position(|row| Some(*row) == chosen.get()));
    let pick = Callback::new(move |place: usize| {
        order.get_untracked().get(place).into_iter().for_each(|row| choose.run(*row))
    });
    let option = |(index, heading): (usize, String)| view! { <option value=index.to_string()>{heading}</option> };
    view! {
        <div class="options">
            <label class="option">
                <span>{t!("page-filter")}</span>
                <input type="text" bind:value=wanted />
            </label>
            <label class="option">
                <span>{t!("page-sort-by")}</span>
                <select bind:value=column>
                    <option value="">{t!("page-as-in-file")}</option>
                    {all.get_untracked().headings.into_iter().enumerate().map(option).collect_view()}
                </select>
            </label>
            <label class="tick">
                <input type="checkbox" bind:checked=is_descending />
                {t!("page-descending")}
            </label>
        </div>
        <PagedTable count=Signal::derive(move || order.read().len()) cells chosen=shown choose=pick />
    }
}
