//! Shows how a table of angles and levels was read, and lets the user correct that.

use crate::files::patterns::{ROLES, UNITS};
use crate::page::components::widgets::{FactList, ReadCorrections, TableLayout};
use crate::page::state::AppState;
use leptos::prelude::*;

/// `UNITS` starts with this many units of angles. The rest are units of levels.
const ANGLE_UNIT_COUNT: usize = 3;

/// Returns the names of the units that a column with this role can have.
fn units_for_role(role: &str) -> Vec<&'static str> {
    let (angle_units, level_units) = UNITS.split_at(ANGLE_UNIT_COUNT);
    let units = if role == "angle" { angle_units } else { level_units };
    units.iter().map(|(name, _)| *name).collect()
}

/// Shows how the last file or paste for the input with this key was read, with the role and unit of each column.
#[component]
pub fn LevelReading(input: &'static str) -> impl IntoView {
    let app = expect_context::<AppState>();
    let source = move || app.level_source.get().filter(|source| source.input == input);
    let table = Memo::new(move |_| source().and_then(|source| source.table).unwrap_or_default());
    let options = Signal::derive(move || source().map(|source| source.options).unwrap_or_default());
    let on_change = Callback::new(move |options| app.correct_levels(options));
    let corrections = ReadCorrections { options, on_change };
    let has_reading = move || source().is_some_and(|source| source.table.is_some() || !source.facts.is_empty());
    view! {
        <Show when=has_reading>
            <details class="reading" open>
                <summary>{t!("page-how-read")}</summary>
                {move || source().map(|source| view! { <FactList entries=source.facts /> })}
                <Show when=move || !table.read().roles.is_empty()>
                    <TableLayout table corrections roles=ROLES.map(|(name, _)| name).into() units_for_role />
                </Show>
            </details>
        </Show>
    }
}
