//! Shows one field of the form, or a group of fields, from its description in `form::fields`.

use crate::base::parse::number::split_unit;
use crate::page::components::widgets::ProblemMessage;
use crate::page::form::choices::{self, SelectOptions};
use crate::page::form::fields::{self, Control, Field, WAYPOINTS};
use crate::page::state::AppState;
use leptos::prelude::*;

/// Shows those of the given fields that apply to the current draft.
#[component]
pub fn Fields(fields: &'static [Field]) -> impl IntoView {
    let app = expect_context::<AppState>();
    let field_view = |field: &'static Field| {
        view! {
            <Show when=move || (field.applies)(&app.draft.read())>
                <FormField field key=field.key.into() />
            </Show>
        }
    };
    view! { <div class="fields">{fields.iter().map(field_view).collect_view()}</div> }
}

/// Returns the CSS classes of the element around a control.
fn field_class(control: Control) -> &'static str {
    match control {
        Control::Checkbox => "field tick",
        Control::Choice(_) => "field choice",
        Control::Lines | Control::FrequencyRanges => "field long",
        _ => "field",
    }
}

/// Returns the HTML control that shows `value` and writes each change to the draft at `key`.
fn control_view(app: AppState, control: Control, key: StoredValue<String>, value: Memo<String>) -> AnyView {
    let on_input = move |event| app.set_field(&key.read_value(), &event_target_value(&event));
    match control {
        Control::Checkbox => {
            let on_tick = move |event| {
                let text = if event_target_checked(&event) { "true" } else { "" };
                app.set_field(&key.read_value(), text);
            };
            let is_ticked = move || !value.read().is_empty();
            view! { <input type="checkbox" prop:checked=is_ticked on:change=on_tick /> }.into_any()
        }
        Control::Choice(options) => {
            view! { <select on:change=on_input>{option_views(options, value)}</select> }.into_any()
        }
        Control::ReferenceBandwidth(_) => {
            let options = choices::REFERENCE_BANDWIDTHS;
            view! { <select on:change=on_input>{option_views(options, value)}</select> }.into_any()
        }
        Control::Lines => {
            view! { <textarea rows="5" spellcheck="false" prop:value=value on:input=on_input></textarea> }.into_any()
        }
        _ => view! { <input type="text" autocomplete="off" spellcheck="false" prop:value=value on:input=on_input /> }
            .into_any(),
    }
}

/// Returns the unit that is assumed for a number, to stand in its label. A unit that the user types overrules it.
fn default_unit_view(control: Control, value: Memo<String>) -> Option<impl IntoView> {
    let Control::Number(quantity, _) = control else { return None };
    let unit = quantity.base_unit();
    if unit.is_empty() {
        return None;
    }
    let has_typed_unit = move || {
        let value = value.read();
        let (_, typed_unit) = split_unit(&value);
        !typed_unit.is_empty()
    };
    Some(view! {
        <span class="unit" class:overruled=has_typed_unit>
            " ("
            {unit}
            ")"
        </span>
    })
}

/// One field: its label, its control, its hint and any problem with its value.
#[component]
pub fn FormField(
    field: &'static Field,
    /// The key of the value in the draft, which is also the control's id.
    key: String,
) -> impl IntoView {
    let app = expect_context::<AppState>();
    let hint_id = [&key, "-hint"].concat();
    let problem_id = [&key, "-problem"].concat();
    let message = if field.key == WAYPOINTS {
        // Waypoints are read as a track, so their problem is not among those of the scenario.
        Memo::new(move |_| match app.voyage.tracks.get() {
            Some(Err(error)) => error.to_string(),
            _ => String::new(),
        })
    } else {
        app.problem(key.clone())
    };
    let id = key.clone();
    let key = StoredValue::new(key);
    let value = Memo::new(move |_| field.text(&app.draft.read(), &key.read_value()).to_owned());
    let is_left_over = Memo::new(move |_| app.draft.read().is_left_over(&key.read_value()));
    let class = field_class(field.control);
    let unit = default_unit_view(field.control, value);
    let control = control_view(app, field.control, key, value)
        .attr("id", id.clone())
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

/// Returns the options of a list. A file may hold a reference bandwidth that is not among the usual ones, and that
/// value then becomes one more option.
fn option_views(options: SelectOptions, selected: Memo<String>) -> impl IntoView {
    let option = move |value: String, label: String| {
        view! {
            <option value=value.clone() prop:selected=move || *selected.read() == value>
                {label}
            </option>
        }
    };
    let usual_options = options.iter().map(|&(value, label)| option(value.into(), label.text().into())).collect_view();
    let unusual_option = move || {
        let value = selected.get();
        if options.iter().any(|(usual, _)| *usual == value) {
            return None;
        }
        Some(option(value.clone(), choices::reference_bandwidth_label(&value)))
    };
    (usual_options, unusual_option)
}
