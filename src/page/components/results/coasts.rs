//! The table of the coasts near the ship.

use crate::coast::CountryCode;
use crate::draw::tables;
use crate::page::components::widgets::{Panel, ProblemMessage};
use crate::page::form::fields::{AGREEMENTS, OFFICIAL_DISTANCES};
use crate::page::form::item_key;
use crate::page::state::AppState;
use crate::rules::CoastDistance;
use leptos::prelude::*;

/// Lists the coasts in range, each with a checkbox for its State's agreement and an input for an official distance.
#[component]
pub fn CoastsPanel() -> impl IntoView {
    let settled = expect_context::<AppState>().settled;
    // Rows for typed distances, which have no nearest point, come last. So no row moves while the user types into it.
    let rows = Memo::new(move |_| {
        let mut rows = tables::coasts_to_list(&settled.read().assessment.coasts);
        rows.sort_by(|a, b| {
            let charted_first = b.nearest.is_some().cmp(&a.nearest.is_some());
            charted_first.then(a.distance_km.total_cmp(&b.distance_km))
        });
        rows
    });
    let headings =
        [t!("page-coast"), t!("page-distance"), t!("page-concerned"), t!("page-agreed"), t!("page-official-km")];
    view! {
        <Show when=move || !rows.read().is_empty()>
            <Panel title=t!("page-coasts")>
                <table class="data" aria-label=t!("page-coasts")>
                    <thead>
                        <tr>{headings.map(|heading| view! { <th scope="col">{heading}</th> })}</tr>
                    </thead>
                    <tbody>
                        <For each=move || 0..rows.read().len() key=|index| *index let:index>
                            <CoastRow rows index />
                        </For>
                    </tbody>
                </table>
            </Panel>
        </Show>
    }
}

#[component]
fn CoastRow(rows: Memo<Vec<CoastDistance>>, index: usize) -> impl IntoView {
    let cells = Memo::new(move |_| rows.read().get(index).map(tables::coast_cells).unwrap_or_default());
    // A State may have several rows. Only the first of them has the State's controls, so this is `None` for the others.
    let state = Memo::new(move |_| {
        let rows = rows.read();
        let state = rows.get(index)?.state;
        let is_first_row = rows[..index].iter().all(|other| other.state != state);
        (state.is_state() && is_first_row).then_some(state)
    });
    // An official distance can only replace a distance that was measured to a point on the coast.
    let charted_state =
        Memo::new(move |_| state.get().filter(|_| rows.read().get(index).is_some_and(|row| row.nearest.is_some())));
    let is_concerned_in_range =
        move || rows.read().get(index).is_some_and(|row| row.concerned && row.may_be_in_range());
    view! {
        <tr class:in-range=is_concerned_in_range>
            <th scope="row">{move || cells.read().name.clone()}</th>
            <td data-label=t!("page-distance")>{move || cells.read().distance.clone()}</td>
            <td>{move || cells.read().concern.clone()}</td>
            <td data-label=move || state.get().map(|_| t!("page-agreed"))>
                {move || state.get().map(|state| view! { <AgreedCheckbox state /> })}
            </td>
            <td data-label=move || charted_state.get().map(|_| t!("page-official-km"))>
                {move || charted_state.get().map(|state| view! { <OfficialDistanceInput state /> })}
            </td>
        </tr>
    }
}

/// A checkbox that adds an agreement with the State to the form, or removes the State's agreements.
#[component]
fn AgreedCheckbox(state: CountryCode) -> impl IntoView {
    let app = expect_context::<AppState>();
    let on_change = move |event| {
        if event_target_checked(&event) {
            app.draft.write().add_state_row(AGREEMENTS.key, state.as_str());
        } else {
            app.change_draft(|draft| draft.remove_state_rows(AGREEMENTS.key, state));
        }
    };
    let is_agreed = move || app.draft.read().find_state_row(AGREEMENTS.key, state).is_some();
    view! {
        <input
            type="checkbox"
            aria-label=t!("page-agreed-with", state = state.name())
            prop:checked=is_agreed
            on:change=on_change
        />
    }
}

/// An input for the official distance to the State's coast. It edits the same value as the list in the form.
#[component]
fn OfficialDistanceInput(state: CountryCode) -> impl IntoView {
    let app = expect_context::<AppState>();
    let list = OFFICIAL_DISTANCES.key;
    let key = move || app.draft.read().find_state_row(list, state).map(|row| item_key(list, row, "distance_km"));
    let value = Memo::new(move |_| key().map(|key| app.draft.read().text(&key).to_owned()).unwrap_or_default());
    let message = Memo::new(move |_| {
        key().and_then(|key| Some(app.prepared.read().input().problem_at(&key)?.to_owned())).unwrap_or_default()
    });
    let problem_id = format!("official-{state}-problem");
    view! {
        <input
            type="text"
            autocomplete="off"
            aria-label=t!("page-official-to", state = state.name())
            aria-describedby=problem_id.clone()
            aria-invalid=move || (!message.read().is_empty()).to_string()
            prop:value=value
            on:input=move |event| {
                app.draft.write().set_official_distance(state, &event_target_value(&event))
            }
        />
        <ProblemMessage id=problem_id.clone() message />
    }
}
