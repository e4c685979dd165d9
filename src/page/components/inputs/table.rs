use super::level_reading::LevelReading;
use crate::base::json::Json;
use crate::page::components::widgets::{Button, ProblemMessage, pasted_text};
use crate::page::form::fields::{self, TABLE_COLUMNS};
use crate::page::form::item_key;
use crate::page::platform::browser::focus_soon;
use crate::page::state::AppState;
use crate::page::state::import::IncomingFile;
use leptos::prelude::*;

const LEAST_ROWS: usize = 3;

/// Angles and levels, typed or pasted. A long table is shown as a summary.
#[component]
pub fn LevelTable(table: &'static str) -> impl IntoView {
    let app = expect_context::<AppState>();
    let rows = app.rows(table);
    let shown = Memo::new(move |_| rows.get().max(LEAST_ROWS));
    let summary = app.summary(table.into());
    let forget_paste =
        move || app.level_source.update(|source| *source = source.take().filter(|source| source.input != table));
    let on_paste = move |event| {
        let pasted = pasted_text(&event);
        if pasted.trim().contains(['\n', '\r']) {
            event.prevent_default();
            app.take_levels(
                table,
                IncomingFile { name: t!("page-pasted").into(), bytes: pasted.as_bytes().into() },
                Json::Null,
            );
        }
    };
    let add_row = move || {
        let row = shown.get();
        app.draft.write().ensure_rows(table, row + 1);
        focus_soon(item_key(table, row, TABLE_COLUMNS[0]));
    };
    let clear = move || {
        app.change(|draft| draft.clear(table));
        forget_paste();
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
                <For each=move || 0..shown.get() key=|row| *row let:row>
                    <Row table row />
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

#[component]
fn Row(table: &'static str, row: usize) -> impl IntoView {
    let app = expect_context::<AppState>();
    let keys = TABLE_COLUMNS.map(|column| item_key(table, row, column));
    let messages = keys.clone().map(|key| app.problem(key));
    let problem_id = item_key(table, row, "problem");
    let cell = |column: usize| {
        let key = StoredValue::new(keys[column].clone());
        let value = Memo::new(move |_| app.draft.read().text(&key.read_value()).to_owned());
        let on_input = move |event| {
            app.draft.write().ensure_rows(table, row + 1);
            app.set(&key.read_value(), &event_target_value(&event));
        };
        view! {
            <input
                type="text"
                autocomplete="off"
                id=key.get_value()
                class:left-over=move || app.draft.read().is_left_over(&key.read_value())
                aria-label=t!(
                    "page-cell", table = fields::label(table), column = [t!("page-angle"), t!("page-level")][column], row = row + 1
                )
                aria-describedby=problem_id.clone()
                aria-invalid=move || (!messages[column].read().is_empty()).to_string()
                prop:value=value
                on:input=on_input
            />
        }
    };
    let remove = move |_| {
        if row < app.draft.read().rows(table) {
            app.change(|draft| draft.remove_row(table, row));
            focus_soon(item_key(table, row.saturating_sub(1), TABLE_COLUMNS[0]));
        }
    };
    let message =
        Signal::derive(move || messages.iter().map(Memo::get).find(|message| !message.is_empty()).unwrap_or_default());
    view! {
        <div class="level-row">
            {[0, 1].map(cell)}
            <button
                type="button"
                class="link"
                aria-label=t!("page-remove-row", table = fields::label(table), row = row + 1)
                on:click=remove
            >
                {t!("page-remove")}
            </button> <ProblemMessage id=problem_id.clone() message />
        </div>
    }
}
