//! The view of the coast watch, which lists the ships that came near one State's coast. It needs no terminal data.

use super::map::Map;
use super::voyage::{TrackFileChoice, TrackFileReading};
use super::widgets::{Button, JobProgress, Panel, SortedTable};
use crate::base::locale::translate_named;
use crate::coast::CountryCode;
use crate::coast::territory::states_sorted_by_name;
use crate::draw::fleet;
use crate::files::export;
use crate::law;
use crate::page::form::fields::{DEFAULT_WATCH_BAND, WATCH_BAND, WATCH_STATE};
use crate::page::state::AppState;
use crate::page::wiring::files::download;
use leptos::prelude::*;

/// The choice of State, band and track file, with the map and the table of visits.
#[component]
pub fn CoastWatch() -> impl IntoView {
    let app = expect_context::<AppState>();
    let coast_watch = app.coast_watch;
    let voyage_state = app.voyage;
    let selected_value = move |key: &str| match app.draft.read().text(key) {
        "" if key == WATCH_BAND => DEFAULT_WATCH_BAND.to_owned(),
        typed => typed.to_owned(),
    };
    let option = move |key: &'static str, value: String, label: &'static str| {
        view! {
            <option value=value.clone() prop:selected=move || selected_value(key) == value>
                {label}
            </option>
        }
    };
    let state_option = move |state: CountryCode| option(WATCH_STATE, state.to_string(), state.name());
    let band_option = move |id: &str| option(WATCH_BAND, id.into(), translate_named("choice", &format!("band-{id}")));
    let table = Memo::new(move |_| {
        let visits = coast_watch.visits().unwrap_or_default();
        let file = voyage_state.track_file();
        fleet::visits_table(&visits, file.as_ref().map_or(&[], |file| &file.tracks))
    });
    let save_csv = move || {
        if let (Some(visits), Some(file)) = (coast_watch.visits(), voyage_state.track_file()) {
            download("esv902-visits.csv", &export::visits::to_csv(&visits, &file.tracks));
        }
    };
    view! {
        <div class="columns for-track">
            <Panel title=t!("watch-title")>
                <div class="options">
                    <label class="option">
                        <span>{t!("watch-state")}</span>
                        <select
                            id=WATCH_STATE
                            on:change=move |event| app.set_field(WATCH_STATE, &event_target_value(&event))
                        >
                            <option value="">{t!("page-choose-state")}</option>
                            {states_sorted_by_name().into_iter().map(state_option).collect_view()}
                        </select>
                    </label>
                    <label class="option">
                        <span>{t!("field-carrier-band")}</span>
                        <select
                            id=WATCH_BAND
                            on:change=move |event| app.set_field(WATCH_BAND, &event_target_value(&event))
                        >
                            {law::bands().map(|band| band_option(band.id)).collect_view()}
                        </select>
                    </label>
                </div>
                <TrackFileChoice label=t!("watch-open") hint=t!("watch-hint") />
                <JobProgress label=t!("page-assessing") job=coast_watch.job />
                <Show when=move || coast_watch.result().is_none() && coast_watch.job.progress.read().is_none()>
                    <Button label=t!("watch-again") on_click=move || coast_watch.restart.notify() />
                </Show>
            </Panel>
            <Map />
        </div>
        <Show when=move || coast_watch.visits().is_some()>
            <Panel title=t!("watch-visits")>
                <SortedTable
                    table
                    chosen=coast_watch.chosen
                    on_choose=Callback::new(move |row| coast_watch.chosen.set(Some(row)))
                />
                <p class="actions">
                    <Button label=t!("page-save-csv") on_click=save_csv />
                    <span class="hint">{t!("watch-method")}</span>
                </p>
            </Panel>
        </Show>
        <TrackFileReading />
    }
}
