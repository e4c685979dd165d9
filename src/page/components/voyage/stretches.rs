//! The table of a voyage's stretches.

use crate::draw::text_table::TextTable;
use crate::draw::voyage_tables;
use crate::files::export::StretchExport;
use crate::page::components::widgets::{Button, Findings, PagedTable, Panel};
use crate::page::state::AppState;
use crate::page::wiring::files::download;
use leptos::prelude::*;

/// The table of stretches, the buttons that export it, and the findings of the chosen stretch.
#[component]
pub fn Stretches() -> impl IntoView {
    let app = expect_context::<AppState>();
    let voyage_state = app.voyage;
    let row_count = Signal::derive(move || voyage_state.voyage().map_or(0, |voyage| voyage.stretches.len()));
    let table_for_rows = Callback::new(move |rows| {
        let Some(voyage) = voyage_state.voyage() else { return TextTable::default() };
        let Some(stretches) = voyage.stretches.get(rows) else { return TextTable::default() };
        voyage_tables::stretches_table(&voyage, stretches)
    });
    let on_choose = Callback::new(move |row| voyage_state.chosen_stretch.set(Some(row)));
    let save = move |file_name: &'static str, write: fn(&StretchExport) -> String| {
        move || {
            let Some(voyage) = voyage_state.voyage() else { return };
            voyage_state.with_track(|track| {
                let export = StretchExport { tracks: vec![(track, &voyage.stretches)], beams: &voyage.beams };
                download(file_name, &write(&export));
            });
        }
    };
    let chosen_findings = move || {
        let voyage = voyage_state.voyage()?;
        let stretch = voyage.stretches.get(voyage_state.chosen_stretch.get()?)?;
        let assessment = app.assess_stretches(&voyage, std::slice::from_ref(stretch))?;
        Some(view! { <Findings title=t!("page-stretch-findings") assessment /> })
    };
    view! {
        <Panel title=t!("page-stretches")>
            <PagedTable row_count table_for_rows chosen=voyage_state.chosen_stretch on_choose />
            <p class="actions">
                <Button label=t!("page-save-csv") on_click=save("esv902-voyage.csv", |export| export.to_csv()) />
                <Button
                    label=t!("page-save-geojson")
                    on_click=save("esv902-voyage.geojson", |export| export.to_geojson())
                />
                <Button label=t!("page-save-kml") on_click=save("esv902-voyage.kml", |export| export.to_kml()) />
                <span class="hint">{t!("page-choose-stretch")}</span>
            </p>
        </Panel>
        <div id="stretch-findings">{chosen_findings}</div>
    }
}
