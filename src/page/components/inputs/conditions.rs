//! The inputs for an administration's conditions: opening their file, and answering their questions.

use crate::api::values::to_js;
use crate::base::display;
use crate::base::json::Json;
use crate::draw;
use crate::files::kind::FileKind;
use crate::law::RuleSet;
use crate::page::components::widgets::{Button, Collapsible, FactList, FileHandler, FilePicker, ProblemMessage};
use crate::page::form::choices::{ANSWERS, Label};
use crate::page::form::conditions::{CONDITIONS_KEY, answer_key};
use crate::page::state::AppState;
use crate::page::wiring::files::{download, to_json_text};
use crate::report::conditions_title;
use crate::scenario::MAX_FILE_BYTES;
use leptos::prelude::*;

/// The wording of a set of conditions.
#[derive(Clone, Default, PartialEq)]
struct ConditionsText {
    title: String,
    /// A label and a value for each limit.
    limits: Vec<(String, String)>,
    /// The id and the wording of each question.
    questions: Vec<(String, String)>,
}

impl ConditionsText {
    fn new(conditions: &RuleSet) -> Self {
        Self {
            title: conditions_title(conditions),
            limits: draw::conditions::limit_entries(conditions),
            questions: draw::conditions::questions(conditions),
        }
    }
}

/// Returns the problems with the conditions as one text, each after the name of its field.
fn describe_problems(app: AppState) -> String {
    let prepared = app.prepared.read();
    let mut sentences = Vec::new();
    for problem in &prepared.input().scenario.problems {
        if problem.field.starts_with(CONDITIONS_KEY) {
            sentences.push(display::labelled(&problem.field, &problem.message));
        }
    }
    sentences.join(" ")
}

/// The conditions in force, with their questions. Conditions that the host page has set cannot be removed.
#[component]
pub fn ConditionsInForce() -> impl IntoView {
    let app = expect_context::<AppState>();
    let json = Memo::new(move |_| app.prepared.read().input().json.at(CONDITIONS_KEY).clone());
    let wording = Memo::new(move |_| {
        // Only a change to the conditions words them again, and not every keystroke in the form.
        json.track();
        let prepared = app.prepared.get_untracked();
        prepared.input().scenario.conditions.as_ref().map(ConditionsText::new).unwrap_or_default()
    });
    let message = Memo::new(move |_| describe_problems(app));
    let save = move || download("esv902-conditions.json", &to_json_text(&to_js(&json.get())));
    view! {
        <Show when=move || !json.read().is_null()>
            <fieldset class="group conditions" id=CONDITIONS_KEY tabindex="-1">
                <legend>{move || wording.get().title}</legend>
                <ProblemMessage id="conditions-problem".into() message />
                <For each=move || wording.get().questions key=Clone::clone let((id, text))>
                    <Question id text />
                </For>
                <Collapsible title=t!("page-what-they-ask").to_owned()>
                    {move || view! { <FactList entries=wording.get().limits /> }}
                </Collapsible>
                <p class="actions">
                    <Button label=t!("page-save-conditions") on_click=save />
                    <Show when=move || app.host_conditions.read().is_null()>
                        <Button
                            label=t!("page-remove-conditions")
                            on_click=move || app.change_draft(|draft| draft.set_conditions(&Json::Null))
                        />
                    </Show>
                </p>
            </fieldset>
        </Show>
    }
}

/// One question of the conditions, with the list of possible answers.
#[component]
fn Question(id: String, text: String) -> impl IntoView {
    let app = expect_context::<AppState>();
    let key = StoredValue::new(answer_key(&id));
    let answer = Memo::new(move |_| app.draft_with_host_conditions().text(&key.read_value()).to_owned());
    let on_change = move |event| {
        let mut draft = app.draft_with_host_conditions();
        draft.set(&key.read_value(), &event_target_value(&event));
        app.draft.set(draft);
    };
    let option = |&(value, label): &'static (&str, Label)| {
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

/// The button that opens a file of conditions.
#[component]
pub fn OpenConditions() -> impl IntoView {
    view! {
        <p class="hint">{t!("page-conditions-hint")}</p>
        <FilePicker
            id="conditions-file".into()
            label=t!("page-open-conditions")
            max_bytes=MAX_FILE_BYTES
            handler=FileHandler::Import { input: CONDITIONS_KEY, kind: Some(FileKind::Conditions) }
        />
    }
}
