//! The controls for kept ships, which the browser stores by name.

use crate::page::components::widgets::Button;
use crate::page::form::fields::VESSEL;
use crate::page::form::ships::KeptShips;
use crate::page::platform::browser::focus;
use crate::page::state::AppState;
use crate::page::wiring::storage;
use leptos::prelude::*;

/// Keeps the draft under the vessel's name, forgets a kept ship, or opens one.
#[component]
pub fn KeptShipControls() -> impl IntoView {
    let app = expect_context::<AppState>();
    let names = RwSignal::new(storage::load_ships().unwrap_or_default().names());
    let name = Memo::new(move |_| app.draft.read().text(VESSEL).trim().to_owned());
    let update_store = move |edit: &dyn Fn(&mut KeptShips), success_notice: String| match storage::change_ships(edit) {
        Some(ships) => {
            names.set(ships.names());
            app.show_notice(success_notice);
        }
        None => app.show_warning(t!("page-not-kept")),
    };
    let keep = move || {
        if name.read().is_empty() {
            app.show_warning(t!("page-name-first"));
            return focus(VESSEL);
        }
        update_store(&|ships| ships.insert(&app.draft.read()), t!("page-ship-kept", name = name.get()));
    };
    let forget =
        move || update_store(&|ships| ships.remove(&name.read()), t!("page-ship-forgotten", name = name.get()));
    let open_ship = move |event| {
        let select: web_sys::HtmlSelectElement = event_target(&event);
        let ship_name = event_target_value(&event);
        if let Some(draft) = storage::load_ships().and_then(|ships| ships.draft_for_ship(&ship_name, &app.draft.read()))
        {
            app.replace_draft(draft);
            app.show_notice(t!("page-opened", what = ship_name));
        }
        select.set_value("");
    };
    view! {
        <div class="actions">
            <Button label=t!("page-keep-ship") on_click=keep />
            <Show when=move || names.read().contains(&name.read())>
                <Button label=t!("page-forget-ship") on_click=forget />
            </Show>
        </div>
        <Show when=move || !names.read().is_empty()>
            <select aria-label=t!("page-kept-ships") on:change=open_ship>
                <option value="">{t!("page-kept-ships")}</option>
                <For each=move || names.get() key=String::clone let:name>
                    <option value=name.clone()>{name.clone()}</option>
                </For>
            </select>
        </Show>
    }
}
