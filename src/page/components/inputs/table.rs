//! The input for a table of angles and levels, such as off-axis levels or an agreed mask.

use super::level_reading::LevelReading;
use crate::base::json::Json;
use crate::page::components::widgets::{Button, ProblemMessage, pasted_text};
use crate::page::form::fields::{self, TABLE_COLUMNS};
use crate::page::form::item_key;
use crate::page::platform::browser::focus_soon;
use crate::page::state::AppState;
use crate::page::state::import::IncomingFile;
use leptos::prelude::*;

/// A table shows at least this many rows, even when they are empty.
const MIN_ROWS: usize = 3;

/// The table with this key, which can be typed or pasted. A long table is shown as a summary.
#[component]
pub fn LevelTable(table: &'static str) -> impl IntoView {
    let app = expect_context::<AppState>();
    let row_count = app.row_count(table);
    let shown_row_count = Memo::new(move |_| row_count.get().max(MIN_ROWS));
    let summary = app.summary(table.into());
    let on_paste = move |event| {
        let pasted = pasted_text(&event);
        // A single line goes into the cell as usual. Several lines are read as a whole table.
        if pasted.trim().contains(['\n', '\r']) {
            event.prevent_default();
            let file = IncomingFile { name: t!("page-pasted").into(), bytes: pasted.as_bytes().into() };
            app.import_levels(table, file, Json::Null);
        }
    };
    let add_row = move || {
        let row = shown_row_count.get();
        app.draft.write().ensure_rows(table, row + 1);
        focus_soon(item_key(table, row, TABLE_COLUMNS[0]));
    };
    let clear = move || {
        app.change_draft(|draft| draft.clear(table));
        // The reading of a paste into this table no longer describes it.
        app.level_source.update(|source| {
            if source.as_ref().is_some_and(|source| source.input == table) {
                *source = None;
            }
        });
    };
    view! {
        <fieldset class="levels" on:paste=on_paste>
            <legend>{fields::label(table)}</legend>
            <p class="hint">{fields::hint(table)}</p>
            <LevelReading input=table />
            <p>{summary}</p>
            <Show when=move || summary.read().is_empty()>
                <div class="level-row" aria-hidden="true">
                    <span>{t!("page-angle")}</span>
                    <span>{t!("page-level")}</span>
                </div>
                <For each=move || 0..shown_row_count.get() key=|row| *row let:row>
                    <LevelRow table row />
                </For>
            </Show>
            <p class="actions">
                <Show when=move || summary.read().is_empty()>
                    <Button label=t!("page-add-row") on_click=add_row />
                </Show>
                <Button label=t!("page-clear") on_click=clear />
            </p>
        </fieldset>
    }
}

/// The inputs for one angle and its level. The row is added to the draft only when something is typed into it.
#[component]
fn LevelRow(table: &'static str, row: usize) -> impl IntoView {
    let app = expect_context::<AppState>();
    let keys = TABLE_COLUMNS.map(|column| item_key(table, row, column));
    let messages = keys.clone().map(|key| app.problem(key));
    let problem_id = item_key(table, row, "problem");
    let column_labels = [t!("page-angle"), t!("page-level")];
    let cell = |column: usize| {
        let label = t!("page-cell", table = fields::label(table), column = column_labels[column], row = row + 1);
        let key = StoredValue::new(keys[column].clone());
        let value = Memo::new(move |_| app.draft.read().text(&key.read_value()).to_owned());
        let on_input = move |event| {
            app.draft.write().ensure_rows(table, row + 1);
            app.set_field(&key.read_value(), &event_target_value(&event));
        };
        view! {
            <input
                type="text"
                autocomplete="off"
                id=key.get_value()
                class:left-over=move || app.draft.read().is_left_over(&key.read_value())
                aria-label=label
                aria-describedby=problem_id.clone()
                aria-invalid=move || (!messages[column].read().is_empty()).to_string()
                prop:value=value
                on:input=on_input
            />
        }
    };
    let remove = move |_| {
        if row < app.draft.read().row_count(table) {
            app.change_draft(|draft| draft.remove_row(table, row));
            focus_soon(item_key(table, row.saturating_sub(1), TABLE_COLUMNS[0]));
        }
    };
    let message =
        Signal::derive(move || messages.iter().map(Memo::get).find(|message| !message.is_empty()).unwrap_or_default());
    let cells = [cell(0), cell(1)];
    view! {
        <div class="level-row">
            {cells}
            <button
                type="button"
                class="link"
                aria-label=t!("page-remove-row", table = fields::label(table), row = row + 1)
                on:click=remove
            >
                {t!("page-remove")}
            </button>
            <ProblemMessage id=problem_id.clone() message />
        </div>
    }
}
