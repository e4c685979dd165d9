//! Shows how a table was read, and lets the user correct that.

use crate::base::json::Json;
use crate::base::locale::translate_named;
use crate::files::table::TableReading;
use leptos::prelude::*;

/// The options that a file is read with, as JSON.
#[derive(Clone, Copy)]
pub struct ReadCorrections {
    pub options: Signal<Json>,
    pub change: Callback<Json>,
}

impl ReadCorrections {
    fn set(self, key: &str, value: Json) {
        let mut entries = match self.options.get_untracked() {
            // Another sheet has other columns.
            Json::Object(entries) if key != "sheet" => entries,
            _ => Vec::new(),
        };
        entries.retain(|(own, _)| own != key);
        entries.extend((!value.is_null()).then(|| (key.to_owned(), value)));
        self.change.run(Json::Object(entries));
    }
}

/// A choice for one option. With none made, the first entry says what was inferred.
#[component]
pub fn OptionChoice(
    corrections: ReadCorrections,
    key: &'static str,
    label: &'static str,
    #[prop(into)] inferred: Signal<String>,
    /// Values and their labels.
    choices: Vec<(Json, String)>,
) -> impl IntoView {
    let values = StoredValue::new(choices.iter().map(|(value, _)| value.clone()).collect::<Vec<_>>());
    let on_change = move |event| {
        let chosen = event_target_value(&event);
        corrections
            .set(key, values.read_value().iter().find(|value| value.to_cell() == chosen).cloned().unwrap_or_default());
    };
    let option = move |(value, label): (Json, String)| {
        let written = value.to_cell();
        view! {
            <option value=written prop:selected=move || *corrections.options.read().at(key) == value>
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

/// The first rows under the role and unit of each column.
#[component]
pub fn TableLayout(
    table: Memo<TableReading>,
    corrections: ReadCorrections,
    roles: Vec<&'static str>,
    /// Those that a role can have.
    units: fn(&str) -> Vec<&'static str>,
) -> impl IntoView {
    let roles = StoredValue::new(roles);
    let sheets = Memo::new(move |_| table.read().sheets.clone());
    let sheet_choice = move || {
        let choices: Vec<_> = sheets.get().into_iter().map(|name| (Json::Text(name.clone()), name)).collect();
        let inferred = Signal::derive(move || t!("reading-as-found", value = table.get().sheet.unwrap_or_default()));
        (choices.len() > 1)
            .then(|| view! { <OptionChoice corrections key="sheet" label=t!("reading-sheet") inferred choices /> })
    };
    let most_rows = Memo::new(move |_| table.read().heading_rows.next_multiple_of(20).max(20) + 20);
    let rows_choice = move || {
        let choices = (0..most_rows.get()).map(|count| (Json::Number(count as f64), count.to_string())).collect();
        let inferred = Signal::derive(move || t!("reading-as-found", value = table.read().heading_rows));
        view! { <OptionChoice corrections key="heading_rows" label=t!("reading-heading-rows") inferred choices /> }
    };
    let width = Memo::new(move |_| table.read().roles.len());
    let cells = move |row: Vec<String>| {
        let cell = move |(column, cell): (usize, String)| {
            let is_ignored = table.read().roles.get(column) == Some(&"ignored");
            view! { <td class:ignored=is_ignored>{cell}</td> }
        };
        view! { <tr>{row.into_iter().enumerate().map(cell).collect_view()}</tr> }
    };
    view! {
        <div class="options">{sheet_choice}{rows_choice}</div>
        <div class="sheet" tabindex="0" role="group" aria-label=t!("reading-first-rows")>
            <table aria-label=t!("reading-first-rows")>
                <thead>
                    <tr>
                        <For each=move || 0..width.get() key=|column| *column let:column>
                            <ColumnHead table corrections column roles units />
                        </For>
                    </tr>
                </thead>
                <tbody>{move || table.get().rows.into_iter().map(cells).collect_view()}</tbody>
            </table>
        </div>
        <Show when=move || {
            matches!(&*corrections.options.read(), Json::Object(entries) if !entries.is_empty())
        }>
            <button type="button" class="link" on:click=move |_| corrections.change.run(Json::Null)>
                {t!("page-read-as-found")}
            </button>
        </Show>
    }
}

#[component]
fn ColumnHead(
    table: Memo<TableReading>,
    corrections: ReadCorrections,
    column: usize,
    roles: StoredValue<Vec<&'static str>>,
    units: fn(&str) -> Vec<&'static str>,
) -> impl IntoView {
    let role = Memo::new(move |_| table.read().roles.get(column).copied().unwrap_or_default());
    let unit = Memo::new(move |_| table.read().units.get(column).copied().unwrap_or_default());
    let heading = move || {
        table
            .read()
            .headings
            .get(column)
            .filter(|heading| !heading.is_empty())
            .cloned()
            .unwrap_or_else(|| t!("reading-column", number = column + 1))
    };
    let choose_role = move |event| {
        let chosen = event_target_value(&event);
        // A pattern has many levels and angles. Any other role moves to this column.
        let is_shared = ["ignored", "level", "angle", "cut"].contains(&chosen.as_str());
        let of = |(at, own): (usize, String)| match () {
            () if at == column => chosen.as_str().into(),
            () if own == chosen && !is_shared => "ignored".into(),
            () => Json::Text(own),
        };
        // The table in view may not yet have been read with the last correction.
        let given = corrections.options.get_untracked();
        let present = |(at, shown): (usize, &&str)| {
            (at, given.at("roles").items().get(at).map_or_else(|| (*shown).to_owned(), Json::to_cell))
        };
        let all = table.read_untracked().roles.iter().enumerate().map(present).map(of).collect();
        corrections.set("roles", Json::List(all));
    };
    let choose_unit = move |event| {
        let given = corrections.options.get_untracked();
        let of = |at: usize| {
            if at == column {
                event_target_value(&event)
            } else {
                given.at("units").items().get(at).map(Json::to_cell).unwrap_or_default()
            }
        };
        let width = table.read_untracked().roles.len();
        corrections.set("units", Json::List((0..width).map(of).map(Json::Text).collect()));
    };
    let options =
        move |names: Vec<&'static str>, chosen: Memo<&'static str>, label: fn(&'static str) -> &'static str| {
            let option = move |name: &'static str| {
                view! {
                    <option value=name prop:selected=move || chosen.get() == name>
                        {label(name)}
                    </option>
                }
            };
            names.into_iter().map(option).collect_view()
        };
    view! {
        <th scope="col">
            <select aria-label=move || t!("reading-role-of", column = heading()) on:change=choose_role>
                {options(roles.get_value(), role, |name| translate_named("role", name))}
            </select>
            <Show when=move || !unit.get().is_empty()>
                <select aria-label=move || t!("reading-unit-of", column = heading()) on:change=choose_unit>
                    {move || options(units(role.get()), unit, |name| translate_named("unit", name))}
                </select>
            </Show>
            <span>{heading}</span>
        </th>
    }
}
