//! The inputs for lists whose rows can be added and removed, such as agreements, cuts and beams.

use super::field::FormField;
use crate::base::json::Json;
use crate::coast::CountryCode;
use crate::coast::territory::states_sorted_by_name;
use crate::files::tracks::{MAX_SHAPE_BYTES, Shapes};
use crate::page::components::widgets::{Button, FileHandler, FilePicker, ProblemMessage};
use crate::page::form::fields::{self, Control, Field, ListField};
use crate::page::form::{item_key, paste, summary};
use crate::page::platform::browser::{focus, focus_soon};
use crate::page::state::AppState;
use leptos::prelude::*;

/// Returns the DOM id of the control that adds a row to a list. That control takes the focus when a row is removed.
pub fn add_control_id(list: &ListField) -> String {
    [list.key, "-add"].concat()
}

/// A list whose rows are each about one State, with the controls that add a row.
#[component]
pub fn StateList(list: &'static ListField, add_label: &'static str) -> impl IntoView {
    let app = expect_context::<AppState>();
    let id = add_control_id(list);
    let state = RwSignal::new(String::new());
    let add = move || {
        if state.read().is_empty() {
            return focus(&add_control_id(list));
        }
        let row = app.draft.write().add_state_row(list.key, &state.get());
        focus_soon(item_key(list.key, row, ""));
    };
    // The options are built on first use, because three lists of some 200 States would slow the page's start.
    let needs_options = RwSignal::new(false);
    let state_options = || {
        let option = |state: CountryCode| view! { <option value=state.to_string()>{state.name()}</option> };
        states_sorted_by_name().into_iter().map(option).collect_view()
    };
    view! {
        <p class="hint">{fields::hint(list.key)}</p>
        <ListRows list />

        <div
            class="adder"
            on:focusin=move |_| needs_options.set(true)
            on:pointerover=move |_| needs_options.set(true)
        >
            <label for=id.clone()>{add_label}</label>
            <select id=id on:change=move |event| state.set(event_target_value(&event))>
                <option value="">{t!("page-choose-state")}</option>
                <Show when=move || needs_options.get()>{state_options()}</Show>
            </select>
            <Button label=t!("page-add") on_click=add />
        </div>
    }
}

/// The rows of a list, and any problem with the list as a whole.
#[component]
pub fn ListRows(list: &'static ListField) -> impl IntoView {
    let app = expect_context::<AppState>();
    let count = app.row_count(list.key);
    view! {
        <For each=move || 0..count.get() key=|row| *row let:row>
            <ListRow list row />
        </For>
        <ProblemMessage
            id=[list.key, "-problem"].concat()
            message=Memo::new(move |_| app.prepared.read().input().list_problem(list.key))
        />
    }
}

/// The fields of one row, and a button that removes the row.
#[component]
fn ListRow(list: &'static ListField, row: usize) -> impl IntoView {
    let app = expect_context::<AppState>();
    let title = Memo::new(move |_| summary::row_title(&app.draft.read(), list, row));
    let remove = move |_| {
        app.change_draft(|draft| draft.remove_row(list.key, row));
        focus(&add_control_id(list));
    };
    let field_view = |field: &'static Field| match (field.control, field.key) {
        // The row's title already shows these two.
        (Control::Data, "state" | "name") => None,
        (Control::Data, _) => Some(view! { <LoadedData list row part=field.key /> }.into_any()),
        _ => Some(view! { <FormField field key=item_key(list.key, row, field.key) /> }.into_any()),
    };
    view! {
        <fieldset class="item">
            <legend>{title}</legend>
            <div class="fields">{list.fields.iter().filter_map(field_view).collect_view()}</div>
            <button
                type="button"
                class="link"
                aria-label=move || t!("page-remove-named", what = title.get())
                on:click=remove
            >
                {t!("page-remove")}
            </button>
        </fieldset>
    }
}

/// Summarises the part of a row that came from a file: a cut's points, an agreement's area or an official line.
/// An area or a line can also be opened here.
#[component]
fn LoadedData(list: &'static ListField, row: usize, part: &'static str) -> impl IntoView {
    let app = expect_context::<AppState>();
    let key = move || item_key(list.key, row, part);
    let summary = app.summary(key());
    let is_area = part == "area";
    let import_shapes = move |(name, shapes): (String, Shapes)| {
        app.import(&key(), &name, |draft| {
            if is_area {
                paste::set_area(draft, &key(), shapes)
            } else {
                paste::set_official_line(draft, row, &name, shapes)
            }
        });
    };
    let label = if is_area { t!("page-open-area") } else { t!("page-open-line") };
    let remove_area = move || app.change_draft(|draft| draft.put(&key(), Json::Null));
    // A cut's points are opened for the whole pattern at once, by `MeasuredPattern`.
    let file_picker = (part != "points").then(|| {
        let handler = FileHandler::Shapes(Callback::new(import_shapes));
        view! { <FilePicker id=key() label max_bytes=MAX_SHAPE_BYTES handler /> }
    });
    view! {
        <div class="loaded">
            <p>{summary}</p>
            {file_picker}
            <Show when=move || is_area && !summary.read().is_empty()>
                <Button label=t!("page-remove-area") on_click=remove_area />
            </Show>
            <ProblemMessage id=key() + "-problem" message=app.problem(key()) />
        </div>
    }
}
