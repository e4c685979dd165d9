//! The panel for a file with several tracks.

use crate::draw::fleet;
use crate::files::export::StretchExport;
use crate::page::components::widgets::{Button, Panel, SortedTable};
use crate::page::form::fields::ONLY_TRACK;
use crate::page::state::AppState;
use crate::page::wiring::files::download;
use leptos::prelude::*;

/// Downloads the stretches of every track. It only warns while any track lacks its voyage, because a file that
/// left out some ships would look complete.
fn save_fleet(app: AppState, file_name: &str, write: fn(&StretchExport) -> String) {
    let file = app.voyage.track_file();
    let voyages: Option<Vec<_>> = app.voyage.fleet().into_iter().collect();
    match (file, voyages) {
        (Some(file), Some(voyages)) if voyages.len() == file.tracks.len() => {
            let tracks =
                file.tracks.iter().zip(&voyages).map(|(track, voyage)| (track, &voyage.stretches[..])).collect();
            download(file_name, &write(&StretchExport { tracks, beams: &voyages[0].beams }));
        }
        _ => app.show_warning(t!("page-fleet-unfinished")),
    }
}

/// Lists every track of the file with its verdict. Clicking a track shows its voyage.
#[component]
pub fn Fleet() -> impl IntoView {
    let app = expect_context::<AppState>();
    let voyage_state = app.voyage;
    let table = Memo::new(move |_| {
        let file = voyage_state.track_file();
        let voyages = voyage_state.fleet();
        let tracks = file.iter().flat_map(|file| &file.tracks).enumerate();
        fleet::verdicts_table(tracks.map(|(index, track)| (track, voyages.get(index).and_then(Option::as_deref))))
    });
    // Makes the verdict apply to one track alone. With `None`, it applies to the worst track of the fleet.
    let assess_alone = move |track: Option<usize>| {
        app.set_field(ONLY_TRACK, &track.map(|index| index.to_string()).unwrap_or_default())
    };
    let on_choose = Callback::new(move |row| {
        voyage_state.picked.set(row);
        if voyage_state.only_track.get_untracked().is_some() {
            assess_alone(Some(row));
        }
    });
    let on_alone_change = move |event| {
        let track = event_target_checked(&event).then(|| untrack(|| voyage_state.picked()));
        assess_alone(track);
    };
    let save =
        move |file_name: &'static str, write: fn(&StretchExport) -> String| move || save_fleet(app, file_name, write);
    view! {
        <Panel title=t!("page-fleet")>
            <SortedTable table chosen=Signal::derive(move || Some(voyage_state.picked())) on_choose />
            <p class="actions">
                <Button label=t!("page-save-fleet-csv") on_click=save("esv902-fleet.csv", |export| export.to_csv()) />
                <Button label=t!("page-save-fleet-kml") on_click=save("esv902-fleet.kml", |export| export.to_kml()) />
                <label class="tick">
                    <input
                        type="checkbox"
                        prop:checked=move || voyage_state.only_track.get().is_some()
                        on:change=on_alone_change
                    />
                    {t!("page-judge-alone")}
                </label>
            </p>
        </Panel>
    }
}
