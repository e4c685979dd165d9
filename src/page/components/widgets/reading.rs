//! Shows how a table was read, and lets the user correct that.

use crate::base::json::Json;
use crate::base::locale::translate_named;
use crate::files::table::TableReading;
use leptos::prelude::*;

/// The role of a column that is not read.
const IGNORED: &str = "ignored";
/// The roles that several columns can have at once. A pattern has many levels and angles.
const REPEATABLE_ROLES: [&str; 4] = [IGNORED, "level", "angle", "cut"];
/// The list for the number of heading rows grows by this many choices at a time.
const HEADING_ROWS_STEP: usize = 20;

/// The user's corrections to how a file is read.
#[derive(Clone, Copy)]
pub struct ReadCorrections {
    /// The options that the file is read with, as a JSON object. They are null if nothing is corrected.
    pub options: Signal<Json>,
    /// The callback that receives all the options when one of them changes.
    pub on_change: Callback<Json>,
}

impl ReadCorrections {
    /// Sets one option, or removes it if the value is null.
    fn set(self, key: &str, value: Json) {
        let mut entries = match self.options.get_untracked() {
            // Another sheet has other columns, so choosing a sheet drops every other correction.
            Json::Object(entries) if key != "sheet" => entries,
            _ => Vec::new(),
        };
        entries.retain(|(entry_key, _)| entry_key != key);
        if !value.is_null() {
            entries.push((key.to_owned(), value));
        }
        self.on_change.run(Json::Object(entries));
    }
}

/// Returns the roles of all the columns after one column has been given a new role. Unless that role is repeatable,
/// the column that had it before is now ignored.
fn corrected_roles(options: &Json, shown_roles: &[&str], changed_column: usize, new_role: &str) -> Json {
    let mut roles = Vec::new();
    for (column, shown_role) in shown_roles.iter().enumerate() {
        // The options come first, because the table in view may not yet have been read with the last correction.
        let old_role = match options.at("roles").items().get(column) {
            Some(role) => role.to_cell(),
            None => (*shown_role).to_owned(),
        };
        let role = if column == changed_column {
            new_role
        } else if old_role == new_role && !REPEATABLE_ROLES.contains(&new_role) {
            IGNORED
        } else {
            &old_role
        };
        roles.push(Json::from(role));
    }
    Json::List(roles)
}

/// Returns the units of all the columns after one column has been given a new unit. The unit of a column that the
/// user has not corrected is empty.
fn corrected_units(options: &Json, column_count: usize, changed_column: usize, new_unit: &str) -> Json {
    let mut units = Vec::new();
    for column in 0..column_count {
        let unit = if column == changed_column {
            new_unit.to_owned()
        } else {
            options.at("units").items().get(column).map(Json::to_cell).unwrap_or_default()
        };
        units.push(Json::Text(unit));
    }
    Json::List(units)
}

/// A list of choices for the reading option with this key.
#[component]
pub fn OptionChoice(
    corrections: ReadCorrections,
    key: &'static str,
    label: &'static str,
    /// The label of the first entry, which makes no correction and says what was inferred.
    #[prop(into)]
    inferred: Signal<String>,
    /// The option's values, each with its label.
    choices: Vec<(Json, String)>,
) -> impl IntoView {
    let values = StoredValue::new(choices.iter().map(|(value, _)| value.clone()).collect::<Vec<_>>());
    let on_change = move |event| {
        let chosen = event_target_value(&event);
        let value = values.read_value().iter().find(|value| value.to_cell() == chosen).cloned();
        corrections.set(key, value.unwrap_or_default());
    };
    let option = move |(value, label): (Json, String)| {
        let value_text = value.to_cell();
        view! {
            <option value=value_text prop:selected=move || *corrections.options.read().at(key) == value>
                {label}
            </option>
        }
    };
    view! {
        <label class="option">
            <span>{label}</span>
            <select on:change=on_change>
                <option value="" prop:selected=move || corrections.options.read().at(key).is_null()>
                    {inferred}
                </option>
                {choices.into_iter().map(option).collect_view()}
            </select>
        </label>
    }
}

/// Shows a table's first rows, under controls for the role and the unit of each column.
#[component]
pub fn TableLayout(
    table: Memo<TableReading>,
    corrections: ReadCorrections,
    /// The names of the roles that a column can have.
    roles: Vec<&'static str>,
    /// Returns the names of the units that a column with a given role can have.
    units_for_role: fn(&str) -> Vec<&'static str>,
) -> impl IntoView {
    let roles = StoredValue::new(roles);
    let sheets = Memo::new(move |_| table.read().sheets.clone());
    let sheet_choice = move || {
        let choices: Vec<_> = sheets.get().into_iter().map(|name| (Json::Text(name.clone()), name)).collect();
        let inferred = Signal::derive(move || t!("reading-as-found", value = table.get().sheet.unwrap_or_default()));
        (choices.len() > 1)
            .then(|| view! { <OptionChoice corrections key="sheet" label=t!("reading-sheet") inferred choices /> })
    };
    let heading_rows_limit = Memo::new(move |_| {
        let rounded_up = table.read().heading_rows.next_multiple_of(HEADING_ROWS_STEP);
        rounded_up.max(HEADING_ROWS_STEP) + HEADING_ROWS_STEP
    });
    let heading_rows_choice = move || {
        let choices =
            (0..heading_rows_limit.get()).map(|count| (Json::Number(count as f64), count.to_string())).collect();
        let inferred = Signal::derive(move || t!("reading-as-found", value = table.read().heading_rows));
        view! { <OptionChoice corrections key="heading_rows" label=t!("reading-heading-rows") inferred choices /> }
    };
    let column_count = Memo::new(move |_| table.read().roles.len());
    let row_view = move |row: Vec<String>| {
        let cell = move |(column, cell): (usize, String)| {
            let is_ignored = table.read().roles.get(column) == Some(&IGNORED);
            view! { <td class:ignored=is_ignored>{cell}</td> }
        };
        view! { <tr>{row.into_iter().enumerate().map(cell).collect_view()}</tr> }
    };
    let has_corrections = move || matches!(&*corrections.options.read(), Json::Object(entries) if !entries.is_empty());
    view! {
        <div class="options">{sheet_choice}{heading_rows_choice}</div>
        <div class="sheet" tabindex="0" role="group" aria-label=t!("reading-first-rows")>
            <table aria-label=t!("reading-first-rows")>
                <thead>
                    <tr>
                        <For each=move || 0..column_count.get() key=|column| *column let:column>
                            <ColumnHead table corrections column roles units_for_role />
                        </For>
                    </tr>
                </thead>
                <tbody>{move || table.get().rows.into_iter().map(row_view).collect_view()}</tbody>
            </table>
        </div>
        <Show when=has_corrections>
            <button type="button" class="link" on:click=move |_| corrections.on_change.run(Json::Null)>
                {t!("page-read-as-found")}
            </button>
        </Show>
    }
}

/// Returns an `<option>` for each name. `label` translates a name.
fn name_options(
    names: Vec<&'static str>,
    selected: Memo<&'static str>,
    label: fn(&'static str) -> &'static str,
) -> impl IntoView {
    let option = move |name: &'static str| {
        view! {
            <option value=name prop:selected=move || selected.get() == name>
                {label(name)}
            </option>
        }
    };
    names.into_iter().map(option).collect_view()
}

/// The head of one column: a list for its role, a list for its unit if it has one, and its heading in the file.
#[component]
fn ColumnHead(
    table: Memo<TableReading>,
    corrections: ReadCorrections,
    column: usize,
    roles: StoredValue<Vec<&'static str>>,
    units_for_role: fn(&str) -> Vec<&'static str>,
) -> impl IntoView {
    let role = Memo::new(move |_| table.read().roles.get(column).copied().unwrap_or_default());
    let unit = Memo::new(move |_| table.read().units.get(column).copied().unwrap_or_default());
    let heading = move || match table.read().headings.get(column) {
        Some(heading) if !heading.is_empty() => heading.clone(),
        _ => t!("reading-column", number = column + 1),
    };
    let choose_role = move |event| {
        let options = corrections.options.get_untracked();
        let roles = corrected_roles(&options, &table.read_untracked().roles, column, &event_target_value(&event));
        corrections.set("roles", roles);
    };
    let choose_unit = move |event| {
        let options = corrections.options.get_untracked();
        let column_count = table.read_untracked().roles.len();
        corrections.set("units", corrected_units(&options, column_count, column, &event_target_value(&event)));
    };
    view! {
        <th scope="col">
            <select aria-label=move || t!("reading-role-of", column = heading()) on:change=choose_role>
                {name_options(roles.get_value(), role, |name| translate_named("role", name))}
            </select>
            <Show when=move || !unit.get().is_empty()>
                <select aria-label=move || t!("reading-unit-of", column = heading()) on:change=choose_unit>
                    {move || name_options(units_for_role(role.get()), unit, |name| translate_named("unit", name))}
                </select>
            </Show>
            <span>{heading}</span>
        </th>
    }
}
