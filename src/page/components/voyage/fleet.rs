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
    let work = expect_context::<AppState>();
    let trip = work.voyage;
    let all = Memo::new(move |_| {
        let (file, voyages) = (trip.track_file(), trip.fleet.read());
        let tracks = file.iter().flat_map(|file| &file.tracks).enumerate();
        fleet::verdicts(tracks.map(|(index, track)| (track, voyages.get(index).and_then(Option::as_deref))))
    });
    let judge_alone =
        move |row: Option<usize>| work.set(TRACK_ALONE, &row.map(|row| row.to_string()).unwrap_or_default());
    let choose = Callback::new(move |row| {
        trip.picked.set(row);
        if trip.alone.get_untracked().is_some() {
            judge_alone(Some(row));
        }
    });
    // A file that lacked some ships would look complete.
    let save = move |name: &'static str, write: fn(&export::StretchExport) -> String| {
        move || match trip.track_file().zip(trip.fleet.get().into_iter().collect::<Option<Vec<_>>>()) {
            Some((file, voyages)) if voyages.len() == file.tracks.len() => {
                let tracks =
                    file.tracks.iter().zip(&voyages).map(|(track, voyage)| (track, &voyage.stretches[..])).collect();
                download(name, &write(&export::StretchExport { tracks, beams: &voyages[0].beams }));
            }
            _ => work.show_warning(t!("page-fleet-unfinished")),
        }
    };
    view! {
        <Panel title=t!("page-fleet")>
            <SortedTable all chosen=Signal::derive(move || Some(trip.picked())) choose />
            <p class="actions">
                <Button label=t!("page-save-fleet-csv") act=save("esv902-fleet.csv", |all| all.csv()) />
                <Button label=t!("page-save-fleet-kml") act=save("esv902-fleet.kml", |all| all.kml()) />
                <label class="tick">
                    <input
                        type="checkbox"
                        prop:checked=move || trip.alone.get().is_some()
                        on:change=move |event| judge_alone(
                            event_target_checked(&event).then(|| untrack(|| trip.picked())),
                        )
                    />
                    {t!("page-judge-alone")}
                </label>
            </p>
        </Panel>
    }
}
