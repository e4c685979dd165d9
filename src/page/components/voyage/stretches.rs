use crate::draw::voyage_tables;
use crate::files::export;
use crate::page::components::widgets::{Button, Findings, PagedTable, Panel};
use crate::page::state::AppState;
use crate::page::wiring::files::download;
use leptos::prelude::*;

/// The table of stretches, its exports, and the findings of the chosen one.
#[component]
pub fn Stretches() -> impl IntoView {
    let app = expect_context::<AppState>();
    let voyage_state = app.voyage;
    let count = Signal::derive(move || voyage_state.voyage().map_or(0, |voyage| voyage.stretches.len()));
    let cells = Callback::new(move |rows| {
        voyage_state
            .voyage()
            .and_then(|voyage| Some(voyage_tables::stretches(&voyage, voyage.stretches.get(rows)?)))
            .unwrap_or_default()
    });
    let choose = Callback::new(move |row| voyage_state.chosen_stretch.set(Some(row)));
    let save = move |name: &'static str, write: fn(&export::StretchExport) -> String| {
        move || {
            let Some(voyage) = voyage_state.voyage() else { return };
            voyage_state.with_track(|track| {
                download(
                    name,
                    &write(&export::StretchExport { tracks: vec![(track, &voyage.stretches)], beams: &voyage.beams }),
                )
            });
        }
    };
    let chosen = move || {
        let voyage = voyage_state.voyage()?;
        let stretch = voyage.stretches.get(voyage_state.chosen_stretch.get()?)?;
        let assessment = app.assess_stretches(&voyage, std::slice::from_ref(stretch))?;
        Some(view! { <Findings title=t!("page-stretch-findings") assessment /> })
    };
    view! {
        <Panel title=t!("page-stretches")>
            <PagedTable count cells chosen=voyage_state.chosen_stretch choose />
            <p class="actions">
                <Button label=t!("page-save-csv") on_click=save("esv902-voyage.csv", |all| all.csv()) />
                <Button
                    label=t!("page-save-geojson")
                    on_click=save("esv902-voyage.geojson", |all| all.geojson())
                />
                <Button label=t!("page-save-kml") on_click=save("esv902-voyage.kml", |all| all.kml()) />
                <span class="hint">{t!("page-choose-stretch")}</span>
            </p>
        </Panel>
        <div id="stretch-findings">{chosen}</div>
    }
}
