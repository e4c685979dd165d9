use super::field::FormField;
use crate::base::json::Json;
use crate::coast::territory::states;
use crate::files::tracks::{MAX_SHAPE_BYTES, Shapes};
use crate::page::components::widgets::{Button, FileHandler, FilePicker, ProblemMessage};
use crate::page::form::fields::{self, Control, Field, ListField};
use crate::page::form::{item_key, paste, summary};
use crate::page::platform::browser::{focus, focus_soon};
use crate::page::state::AppState;
use leptos::prelude::*;

/// Of the control that adds to a list. It takes the focus when a row is removed.
pub fn add_control_id(list: &ListField) -> String {
    [list.key, "-add"].concat()
}

/// Rows that are each about one State, and a way to add one.
#[component]
pub fn StateList(list: &'static ListField, add_label: &'static str) -> impl IntoView {
    let app = expect_context::<AppState>();
    let id = add_control_id(list);
    let state = RwSignal::new(String::new());
    let add = move || {
        if state.read().is_empty() {
            return focus(&add_control_id(list));
        }
        let row = app.draft.write().add_state(list.key, &state.get());
        focus_soon(item_key(list.key, row, ""));
    };
    // Built when first wanted: three lists of some 200 States would slow the page's start.
    let is_wanted = RwSignal::new(false);
    let options = || {
        states()
            .into_iter()
            .map(|state| view! { <option value=state.to_string()>{state.name()}</option> })
            .collect_view()
    };
    view! {
        <p class="hint">{fields::hint(list.key)}</p>
        <ListRows list />

        <div
            class="adder"
            on:focusin=move |_| is_wanted.set(true)
            on:pointerover=move |_| is_wanted.set(true)
        >
            <label for=id.clone()>{add_label}</label>
            <select id=id on:change=move |event| state.set(event_target_value(&event))>
                <option value="">{t!("page-choose-state")}</option>
                <Show when=move || is_wanted.get()>{options()}</Show>
            </select>
            <Button label=t!("page-add") on_click=add />
        </div>
    }
}

#[component]
pub fn ListRows(list: &'static ListField) -> impl IntoView {
    let app = expect_context::<AppState>();
    let count = app.rows(list.key);
    view! {
        <For each=move || 0..count.get() key=|row| *row let:row>
            <Row list row />
        </For>
        <ProblemMessage
            id=[list.key, "-problem"].concat()
            message=Memo::new(move |_| app.prepared.read().input().problem_of_list(list.key))
        />
    }
}

#[component]
fn Row(list: &'static ListField, row: usize) -> impl IntoView {
    let app = expect_context::<AppState>();
    let title = Memo::new(move |_| summary::row_title(&app.draft.read(), list, row));
    let remove = move |_| {
        app.change(|draft| draft.remove_row(list.key, row));
        focus(&add_control_id(list));
    };
    let each = |field: &'static Field| match (field.control, field.key) {
        (Control::Data, "state" | "name") => None,
        (Control::Data, _) => Some(view! { <Loaded list row part=field.key /> }.into_any()),
        _ => Some(view! { <FormField field key=item_key(list.key, row, field.key) /> }.into_any()),
    };
    view! {
        <fieldset class="item">
            <legend>{title}</legend>
            <div class="fields">{list.fields.iter().filter_map(each).collect_view()}</div>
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

/// What came from a file: a cut's points, an area or a low-water line.
#[component]
fn Loaded(list: &'static ListField, row: usize, part: &'static str) -> impl IntoView {
    let app = expect_context::<AppState>();
    let key = move || item_key(list.key, row, part);
    let summary = app.summary(key());
    let is_area = part == "area";
    let take = move |(name, shapes): (String, Shapes)| {
        app.import(&key(), &name, |draft| {
            if is_area { paste::area(draft, &key(), shapes) } else { paste::official_line(draft, row, &name, shapes) }
        });
    };
    let label = if is_area { t!("page-open-area") } else { t!("page-open-line") };
    let remove_area = move || app.change(|draft| draft.put(&key(), Json::Null));
    view! {
        <div class="loaded">
            <p>{summary}</p>
            {(part != "points")
                .then(|| {
                    view! {
                        <FilePicker
                            id=key()
                            label
                            max_bytes=MAX_SHAPE_BYTES
                            handler=FileHandler::Shapes(Callback::new(take))
                        />
                    }
                })}
            <Show when=move || is_area && !summary.read().is_empty()>
                <Button label=t!("page-remove-area") on_click=remove_area />
            </Show>
            <ProblemMessage id=key() + "-problem" message=app.problem(key()) />
        </div>
    }
}
