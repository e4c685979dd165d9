use crate::draw::voyage_tables;
use crate::files::export;
use crate::page::components::widgets::{Button, Findings, PagedTable, Panel};
use crate::page::state::AppState;
use crate::page::wiring::files::download;
use leptos::prelude::*;

/// The table of stretches, its exports, and the findings of the chosen one.
#[component]
pub fn Stretches() -> impl IntoView {
    let work = expect_context::<AppState>();
    let trip = work.voyage;
    let count = Signal::derive(move || trip.voyage().map_or(0, |voyage| voyage.stretches.len()));
    let cells = Callback::new(move |rows| {
        trip.voyage()
            .and_then(|voyage| Some(voyage_tables::stretches(&voyage, voyage.stretches.get(rows)?)))
            .unwrap_or_default()
    });
    let choose = Callback::new(move |row| trip.chosen_stretch.set(Some(row)));
    let save = move |name: &'static str, write: fn(&export::StretchExport) -> String| {
        move || {
            let Some(voyage) = trip.voyage() else { return };
            trip.with_track(|track| {
                download(
                    name,
                    &write(&export::StretchExport { tracks: vec![(track, &voyage.stretches)], beams: &voyage.beams }),
                )
            });
        }
    };
    let chosen = move || {
        let voyage = trip.voyage()?;
        let stretch = voyage.stretches.get(trip.chosen_stretch.get()?)?;
        let assessment = work.assess_stretches(&voyage, std::slice::from_ref(stretch))?;
        Some(view! { <Findings title=t!("page-stretch-findings") assessment /> })
    };
    view! {
        <Panel title=t!("page-stretches")>
            <PagedTable count cells chosen=trip.chosen_stretch choose />
            <p class="actions">
                <Button label=t!("page-save-csv") act=save("esv902-voyage.csv", |all| all.csv()) />
                <Button
                    label=t!("page-save-geojson")
                    act=save("esv902-voyage.geojson", |all| all.geojson())
                />
                <Button label=t!("page-save-kml") act=save("esv902-voyage.kml", |all| all.kml()) />
                <span class="hint">{t!("page-choose-stretch")}</span>
            </p>
        </Panel>
        <div id="stretch-findings">{chosen}</div>
    }
}
