use crate::files::patterns::{ROLES, UNITS};
use crate::page::components::widgets::{FactList, ReadCorrections, TableLayout};
use crate::page::state::AppState;
use leptos::prelude::*;

/// How the last file or paste for an input was read, with the role and unit of each column.
#[component]
pub fn LevelReading(input: &'static str) -> impl IntoView {
    let app = expect_context::<AppState>();
    let source = move || app.level_source.get().filter(|source| source.input == input);
    let table = Memo::new(move |_| source().and_then(|source| source.table).unwrap_or_default());
    let options = Signal::derive(move || source().map(|source| source.options).unwrap_or_default());
    let corrections = ReadCorrections { options, change: Callback::new(move |options| app.correct_levels(options)) };
    let units = |role: &str| {
        let (of_angles, of_levels) = UNITS.split_at(3);
        if role == "angle" { of_angles } else { of_levels }.iter().map(|(name, _)| *name).collect()
    };
    view! {
        <Show when=move || {
            source().is_some_and(|source| source.table.is_some() || !source.facts.is_empty())
        }>
            <details class="reading" open>
                <summary>{t!("page-how-read")}</summary>
                {move || source().map(|source| view! { <FactList entries=source.facts /> })}
                <Show when=move || !table.read().roles.is_empty()>
                    <TableLayout table corrections roles=ROLES.map(|(name, _)| name).into() units />
                </Show>
            </details>
        </Show>
    }
}
