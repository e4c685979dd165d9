//! The panel for the ship's position, which also shows the nearest allowed position.

use super::inputs::Fields;
use super::widgets::pasted_text;
use crate::base::display;
use crate::page::form::fields::{LATITUDE, LONGITUDE, POSITION};
use crate::page::form::paste;
use crate::page::state::AppState;
use crate::page::wiring::geolocation::locate;
use crate::scenario::Position;
use leptos::prelude::*;

/// Returns a sentence that repeats the position as it was understood, or a hint if there is no position.
fn describe_position(position: &Position) -> String {
    match (position.coordinates.map(display::position), &position.fix_quality) {
        (Some(position), Some(fix)) => {
            t!("page-located", position, metres = fix.accuracy_m, minutes = (fix.age_s / 60.0).floor())
        }
        (Some(position), None) => t!("page-understood", position),
        (None, _) => t!("page-position-hint").into(),
    }
}

/// The fields for latitude and longitude. A pair of coordinates that is pasted into either field fills both.
#[component]
pub fn PositionPanel() -> impl IntoView {
    let app = expect_context::<AppState>();
    let on_paste = move |event| {
        if app.change_draft(|draft| paste::try_set_position(draft, &pasted_text(&event))) {
            event.prevent_default();
        }
    };
    // A phone's keyboard may insert a pair of coordinates without a paste event.
    let on_change = move |_| {
        for key in [LATITUDE, LONGITUDE] {
            let typed = app.draft.read().text(key).to_owned();
            app.change_draft(|draft| paste::try_set_position(draft, &typed));
        }
    };
    let nearest_allowed = Memo::new(move |_| app.nearest_allowed_text());
    view! {
        <section class="panel place" aria-label=t!("page-position")>
            <div>
                <div class="coordinates" on:paste=on_paste on:change=on_change>
                    <Fields fields=POSITION />
                    <button
                        type="button"
                        class="primary"
                        on:click=move |_| leptos::task::spawn_local(locate(app))
                    >
                        {t!("page-locate")}
                    </button>
                </div>
                <p class="hint" id="understood">
                    {Memo::new(move |_| describe_position(&app.prepared.read().input().scenario.position))}
                </p>
            </div>
            <Show when=move || nearest_allowed.read().is_some()>
                <p id="clear-water">
                    <strong>{move || nearest_allowed.get().map(|text| text.directions)}</strong>
                    " "
                    <span class="hint">{move || nearest_allowed.get().map(|text| text.details)}</span>
                </p>
            </Show>
        </section>
    }
}
