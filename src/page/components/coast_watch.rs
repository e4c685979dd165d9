//! The coast watch. It needs no terminal data.

use super::map::Map;
use super::voyage::{TrackFileChoice, TrackFileReading};
use super::widgets::{Button, JobProgress, Panel, SortedTable};
use crate::base::locale::translate_named;
use crate::coast::territory::states;
use crate::draw::fleet;
use crate::files::export;
use crate::law;
use crate::page::form::fields::{DEFAULT_WATCH_BAND, WATCH_BAND, WATCH_STATE};
use crate::page::state::AppState;
use crate::page::wiring::files::download;
use leptos::prelude::*;

#[component]
pub fn CoastWatch() -> impl IntoView {
    let work = expect_context::<AppState>();
    let (vigil, trip) = (work.coast_watch, work.voyage);
    let chosen = move |key: &str| match work.draft.read().text(key) {
        "" if key == WATCH_BAND => DEFAULT_WATCH_BAND.to_owned(),
        typed => typed.to_owned(),
    };
    let option = move |key: &'static str, value: String, label: &'static str| {
        view! {
            <option value=value.clone() prop:selected=move || chosen(key) == value>
                {label}
            </option>
        }
    };
    let all = Memo::new(move |_| {
        fleet::visits(&vigil.visits().unwrap_or_default(), trip.track_file().as_ref().map_or(&[], |file| &file.tracks))
    });
    let save = move || {
        _ = vigil
            .visits()
            .zip(trip.track_file())
            .map(|(visits, file)| download("esv902-visits.csv", &export::visits::csv(&visits, &file.tracks)))
    };
    view! {
        <div class="columns for-track">
            <Panel title=t!("watch-title")>
                <div class="options">
                    <label class="option">
                        <span>{t!("watch-state")}</span>
                        <select
                            id=WATCH_STATE
                            on:change=move |event| work.set(WATCH_STATE, &event_target_value(&event))
                        >
                            <option value="">{t!("page-choose-state")}</option>
                            {states()
                                .into_iter()
                                .map(|state| option(WATCH_STATE, state.to_string(), state.name()))
                                .collect_view()}
                        </select>
                    </label>
                    <label class="option">
                        <span>{t!("field-carrier-band")}</span>
                        <select
                            id=WATCH_BAND
                            on:change=move |event| work.set(WATCH_BAND, &event_target_value(&event))
                        >
                            {law::bands()
                                .map(|band| option(WATCH_BAND, band.id.into(), translate_named("choice", &format!("band-{}", band.id))))
                                .collect_view()}
                        </select>
                    </label>
                </div>
                <TrackFileChoice label=t!("watch-open") hint=t!("watch-hint") />
                <JobProgress label=t!("page-assessing") job=vigil.job />
                <Show when=move || vigil.outcome().is_none() && vigil.job.progress.read().is_none()>
                    <Button label=t!("watch-again") act=move || vigil.again.notify() />
                </Show>
            </Panel>
            <Map />
        </div>
        <Show when=move || vigil.visits().is_some()>
            <Panel title=t!("watch-visits")>
                <SortedTable
                    all
                    chosen=vigil.chosen
                    choose=Callback::new(move |row| vigil.chosen.set(Some(row)))
                />
                <p class="actions">
                    <Button label=t!("page-save-csv") act=save />
                    <span class="hint">{t!("watch-method")}</span>
                </p>
            </Panel>
        </Show>
        <TrackFileReading />
    }
}
