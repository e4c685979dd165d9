use crate::api::values::to_js;
use crate::base::json::Json;
use crate::draw;
use crate::files::kind::FileKind;
use crate::page::components::widgets::{Button, Collapsible, FactList, FileHandler, FilePicker, ProblemMessage};
use crate::page::form::choices::ANSWERS;
use crate::page::form::conditions::{KEY, answer_key};
use crate::page::state::AppState;
use crate::page::wiring::files::{download, json_text};
use crate::report::conditions_title;
use crate::scenario::MAX_FILE_BYTES;
use leptos::prelude::*;

/// The conditions in force, with their questions. The host's cannot be removed.
#[component]
pub fn ConditionsInForce() -> impl IntoView {
    let app = expect_context::<AppState>();
    let json = Memo::new(move |_| app.prepared.read().input().json.at(KEY).clone());
    let shown = Memo::new(move |_| {
        json.track();
        let prepared = app.prepared.get_untracked();
        let read = |own| (conditions_title(own), draw::conditions::entries(own), draw::conditions::questions(own));
        prepared.input().scenario.conditions.as_ref().map(read).unwrap_or_default()
    });
    let message = Memo::new(move |_| {
        let prepared = app.prepared.read();
        let own = prepared.input().scenario.problems.iter().filter(|problem| problem.field.starts_with(KEY));
        own.map(|problem| crate::base::display::labelled(&problem.field, &problem.message))
            .collect::<Vec<_>>()
            .join(" ")
    });
    let save = move || download("esv902-conditions.json", &json_text(&to_js(&json.get())));
    view! {
        <Show when=move || !json.read().is_null()>
            <fieldset class="group conditions" id=KEY tabindex="-1">
                <legend>{move || shown.get().0}</legend>
                <ProblemMessage id="conditions-problem".into() message />
                <For each=move || shown.get().2 key=Clone::clone let((id, text))>
                    <Question id text />
                </For>
                <Collapsible title=t!("page-what-they-ask")
                    .to_owned()>{move || view! { <FactList entries=shown.get().1 /> }}</Collapsible>
                <p class="actions">
                    <Button label=t!("page-save-conditions") on_click=save />
                    <Show when=move || app.host_conditions.read().is_null()>
                        <Button
                            label=t!("page-remove-conditions")
                            on_click=move || app.change(|draft| draft.set_conditions(&Json::Null))
                        />
                    </Show>
                </p>
            </fieldset>
        </Show>
    }
}

#[component]
fn Question(id: String, text: String) -> impl IntoView {
    let (app, key) = (expect_context::<AppState>(), StoredValue::new(answer_key(&id)));
    let answer = Memo::new(move |_| app.draft_in_force().text(&key.read_value()).to_owned());
    let on_change = move |event| {
        let mut draft = app.draft_in_force();
        draft.set(&key.read_value(), &event_target_value(&event));
        app.draft.set(draft);
    };
    let option = |&(value, label): &'static (&str, crate::page::form::choices::Label)| {
        view! {
            <option value=value prop:selected=move || answer.get() == value>
                {label.text()}
            </option>
        }
    };
    view! {
        <div class="field">
            <label for=key.get_value()>{text}</label>
            <select id=key.get_value() on:change=on_change>
                {ANSWERS.iter().map(option).collect_view()}
            </select>
        </div>
    }
}

#[component]
pub fn OpenConditions() -> impl IntoView {
    view! {
        <p class="hint">{t!("page-conditions-hint")}</p>
        <FilePicker
            id="conditions-file".into()
            label=t!("page-open-conditions")
            max_bytes=MAX_FILE_BYTES
            handler=FileHandler::Import { input: KEY, kind: Some(FileKind::Conditions) }
        />
    }
}
