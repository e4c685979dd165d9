use crate::draw::fleet;
use crate::files::export;
use crate::page::components::widgets::{Button, Panel, SortedTable};
use crate::page::form::fields::TRACK_ALONE;
use crate::page::state::AppState;
use crate::page::wiring::files::download;
use leptos::prelude::*;

/// Every track of a file with its verdict. Clicking one shows it.
#[component]
pub fn Fleet() -> impl IntoView {
    let app = expect_context::<AppState>();
    let voyage_state = app.voyage;
    let all = Memo::new(move |_| {
        let (file, voyages) = (voyage_state.track_file(), voyage_state.fleet.read());
        let tracks = file.iter().flat_map(|file| &file.tracks).enumerate();
        fleet::verdicts(tracks.map(|(index, track)| (track, voyages.get(index).and_then(Option::as_deref))))
    });
    let judge_alone =
        move |row: Option<usize>| app.set(TRACK_ALONE, &row.map(|row| row.to_string()).unwrap_or_default());
    let choose = Callback::new(move |row| {
        voyage_state.picked.set(row);
        if voyage_state.alone.get_untracked().is_some() {
            judge_alone(Some(row));
        }
    });
    // A file that lacked some ships would look complete.
    let save = move |name: &'static str, write: fn(&export::StretchExport) -> String| {
        move || match voyage_state.track_file().zip(voyage_state.fleet.get().into_iter().collect::<Option<Vec<_>>>()) {
            Some((file, voyages)) if voyages.len() == file.tracks.len() => {
                let tracks =
                    file.tracks.iter().zip(&voyages).map(|(track, voyage)| (track, &voyage.stretches[..])).collect();
                download(name, &write(&export::StretchExport { tracks, beams: &voyages[0].beams }));
            }
            _ => app.show_warning(t!("page-fleet-unfinished")),
        }
    };
    view! {
        <Panel title=t!("page-fleet")>
            <SortedTable all chosen=Signal::derive(move || Some(voyage_state.picked())) choose />
            <p class="actions">
                <Button label=t!("page-save-fleet-csv") on_click=save("esv902-fleet.csv", |all| all.csv()) />
                <Button label=t!("page-save-fleet-kml") on_click=save("esv902-fleet.kml", |all| all.kml()) />
                <label class="tick">
                    <input
                        type="checkbox"
                        prop:checked=move || voyage_state.alone.get().is_some()
                        on:change=move |event| judge_alone(
                            event_target_checked(&event).then(|| untrack(|| voyage_state.picked())),
                        )
                    />
                    {t!("page-judge-alone")}
                </label>
            </p>
        </Panel>
    }
}
