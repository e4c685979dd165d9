use crate::base::parse::number::split_unit;
use crate::page::components::widgets::ProblemMessage;
use crate::page::form::choices::{self, SelectOptions};
use crate::page::form::fields::{self, Control, Field, WAYPOINTS};
use crate::page::state::AppState;
use leptos::prelude::*;

/// Those of the fields that apply.
#[component]
pub fn Fields(fields: &'static [Field]) -> impl IntoView {
    let app = expect_context::<AppState>();
    let each = |field: &'static Field| {
        view! {
            <Show when=move || (field.applies)(&app.draft.read())>
                <FormField field key=field.key.into() />
            </Show>
        }
    };
    view! { <div class="fields">{fields.iter().map(each).collect_view()}</div> }
}

/// A label, a control, a hint and any problem. The key is also the control's id.
#[component]
pub fn FormField(field: &'static Field, key: String) -> impl IntoView {
    let app = expect_context::<AppState>();
    let [hint_id, problem_id] = ["-hint", "-problem"].map(|ending| [&key, ending].concat());
    let message = match field.key {
        WAYPOINTS => Memo::new(move |_| {
            app.voyage.tracks.get().and_then(Result::err).map(|error| error.to_string()).unwrap_or_default()
        }),
        _ => app.problem(key.clone()),
    };
    let (id, key) = (key.clone(), StoredValue::new(key));
    let value = Memo::new(move |_| field.text(&app.draft.read(), &key.read_value()).to_owned());
    let is_left_over = Memo::new(move |_| app.draft.read().is_left_over(&key.read_value()));
    let on_input = move |event| app.set(&key.read_value(), &event_target_value(&event));
    let (class, control) = match field.control {
        Control::Tick => {
            let tick = move |event| app.set(&key.read_value(), if event_target_checked(&event) { "true" } else { "" });
            (
                "field tick",
                view! { <input type="checkbox" prop:checked=move || !value.read().is_empty() on:change=tick /> }
                    .into_any(),
            )
        }
        Control::Choice(options) => {
            ("field choice", view! { <select on:change=on_input>{choices(options, value)}</select> }.into_any())
        }
        Control::Reference(_) => (
            "field",
            view! { <select on:change=on_input>{choices(choices::REFERENCE_BANDWIDTHS, value)}</select> }.into_any(),
        ),
        Control::Lines => (
            "field long",
            view! { <textarea rows="5" spellcheck="false" prop:value=value on:input=on_input></textarea> }.into_any(),
        ),
        control => {
            let class = if matches!(control, Control::FrequencyRanges) { "field long" } else { "field" };
            (class, view! { <input type="text" autocomplete="off" spellcheck="false" prop:value=value on:input=on_input /> }.into_any())
        }
    };
    let unit = match field.control {
        Control::Number(quantity, _) => Some(quantity.unit()).filter(|unit| !unit.is_empty()),
        _ => None,
    };
    // The unit that is assumed. One that is typed takes its place.
    let unit = unit.map(|unit| {
        view! {
            <span class="unit" class:overruled=move || !split_unit(&value.read()).1.is_empty()>
                " ("
                {unit}
                ")"
            </span>
        }
    });
    let control = (control.attr("id", id.clone()))
        .attr("aria-describedby", [hint_id.as_str(), &problem_id].join(" "))
        .attr("aria-invalid", move || (!message.read().is_empty()).to_string());
    view! {
        <div class=class class:left-over=is_left_over>
            <label for=id>{fields::label(field.key)}{unit}</label>
            {control}
            <div class="help">
                <ProblemMessage id=problem_id message />
                <p class="hint" id=hint_id>
                    <Show when=move || is_left_over.get()>
                        <b class="tag">{t!("page-from-example")}</b>
                        " "
                    </Show>
                    {fields::hint(field.key)}
                </p>
            </div>
        </div>
    }
}

/// A file may hold a reference bandwidth that is not among the usual ones. It becomes one more choice.
fn choices(options: SelectOptions, value: Memo<String>) -> impl IntoView {
    let option = move |own: String, label: String| {
        view! {
            <option value=own.clone() prop:selected=move || *value.read() == own>
                {label}
            </option>
        }
    };
    let unusual = move || {
        let value = Some(value.get()).filter(|value| options.iter().all(|(usual, _)| usual != value))?;
        Some(option(value.clone(), choices::reference_bandwidth(&value)))
    };
    (options.iter().map(|&(own, label)| option(own.into(), label.text().into())).collect_view(), unusual)
}
