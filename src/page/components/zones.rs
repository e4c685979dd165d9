//! Saves where the station may not transmit, for an antenna controller or a chart plotter.

use super::widgets::{Button, Collapsible, JobProgress};
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::parse::number::{Quantity, read_number};
use crate::page::platform::browser::now;
use crate::page::state::{AppState, BackgroundJob};
use crate::page::wiring::files::download;
use crate::scenario::InputNode;
use crate::voyage::zones::{ZoneOptions, zone_paced};
use leptos::prelude::*;

const MAIN_CARRIER: &str = "main";

#[derive(Clone, Copy)]
struct Choices {
    extent: RwSignal<String>,
    kind: RwSignal<String>,
    /// The index of a beam, or `MAIN_CARRIER`. Empty for all the beams.
    beam: RwSignal<String>,
    corridor: RwSignal<String>,
    cap: RwSignal<String>,
}

impl Choices {
    fn options(self, app: AppState) -> Result<ZoneOptions, Error> {
        let mut json = Json::object([("complement", Json::Bool(self.kind.get() == "allowed"))]);
        // A controller takes any place outside its zones as free, so a file must not simply end.
        json.set("restrict_outside", Json::Bool(true));
        if let Ok(index) = self.beam.get().parse() {
            json.set("beam", Json::Number(index));
        }
        let track = app.voyage.with_track(Clone::clone).filter(|_| self.extent.get() == "corridor");
        if track.is_some() {
            json.set(
                "corridor_km",
                Json::Number(Quantity::Kilometres.read(&self.corridor.get(), "100").map_err(Error::file)?),
            );
        } else if let Some(projection) = app.map_view.get_value().filter(|_| self.extent.get() == "view") {
            json.set("bbox", Json::List(projection.bounds().map(Json::Number).into()));
        }
        let cap = self.cap.get();
        if !cap.trim().is_empty() {
            json.set("max_vertices", read_number(&cap).map_or(Json::Text(cap), Json::Number));
        }
        InputNode::read_all(&json, "", |node| ZoneOptions::read(node, track))
    }
}

#[component]
pub fn ZoneExport() -> impl IntoView {
    let (app, job, outcome) = (expect_context::<AppState>(), BackgroundJob::default(), RwSignal::new(String::new()));
    let [extent, kind, beam, corridor, cap] =
        ["world", "barred", "", "100", ""].map(|text| RwSignal::new(text.to_owned()));
    let beam_names = Memo::new(move |_| app.prepared.read().input().scenario.beam_names());
    // An index means another beam once the list has changed.
    Effect::watch(move || beam_names.get(), move |_, _, _| beam.set(String::new()), false);
    let beam_options = move || {
        let option = |(index, name): (usize, String)| view! { <option value=index.to_string()>{name}</option> };
        beam_names.get().into_iter().enumerate().map(option).collect_view()
    };
    let save = move |is_kml: bool| {
        let (prepared, coast) = (app.prepared.get(), app.coast.get());
        // A file for a controller outlives any warning on the page.
        let is_sound =
            prepared.input().scenario.problems.is_empty() && !coast.is_awaited() && app.doubts().open.is_empty();
        let options = Choices { extent, kind, beam, corridor, cap }
            .options(app)
            .and_then(|options| is_sound.then_some(options).ok_or_else(|| Error::file(t!("zone-unsound"))));
        let for_beam = beam.get().parse().map(|index: usize| format!("-beam-{}", index + 1)).unwrap_or_default();
        let mut scenario = prepared.input().scenario.clone();
        if beam.get() == MAIN_CARRIER {
            scenario.beams.clear();
        }
        outcome.set(String::new());
        job.start(async move |progress| {
            match async { zone_paced(&scenario, &options?, &coast, progress).await }.await {
                Ok(zone) => {
                    let (ending, content) =
                        if is_kml { ("kml", zone.to_kml(now())) } else { ("geojson", zone.to_geojson(now())) };
                    download(&format!("esv902-{}{for_beam}.{ending}", zone.kind()), &content);
                    let saved = t!("zone-saved", count = zone.vertices, area = zone.sea_lost_km2.round());
                    outcome.set([saved, zone.description(now())].join(t!("format-sentence-gap")));
                }
                Err(error) => outcome.set(error.to_string()),
            }
        });
    };
    view! {
        <section class="panel" id="zones">
            <Collapsible title=t!("zone-title").to_owned()>
                <p class="hint">{t!("zone-hint")}</p>
                <div class="options">
                    <label class="option">
                        <span>{t!("zone-kind")}</span>
                        <select bind:value=kind>
                            <option value="barred">{t!("zone-barred")}</option>
                            <option value="allowed">{t!("zone-allowed")}</option>
                        </select>
                    </label>
                    <Show when=move || !beam_names.read().is_empty()>
                        <label class="option">
                            <span>{t!("page-beam")}</span>
                            <select bind:value=beam>
                                <option value="">{t!("zone-every-beam")}</option>
                                {beam_options}
                                <option value=MAIN_CARRIER>{t!("zone-main-carrier")}</option>
                            </select>
                        </label>
                    </Show>
                    <label class="option">
                        <span>{t!("zone-extent")}</span>
                        <select bind:value=extent>
                            <option value="world">{t!("zone-world")}</option>
                            <option value="view">{t!("zone-view")}</option>
                            <option
                                value="corridor"
                                disabled=move || {
                                    !app.shows_voyage.get() || app.voyage.track_file().is_none()
                                }
                            >
                                {t!("zone-corridor")}
                            </option>
                        </select>
                    </label>
                    <Show when=move || extent.get() == "corridor">
                        <label class="option">
                            <span>{t!("zone-corridor-width")}</span>
                            <input type="text" bind:value=corridor />
                        </label>
                    </Show>
                    <label class="option">
                        <span>{t!("zone-cap")}</span>
                        <input type="text" bind:value=cap />
                    </label>
                </div>
                <p class="actions">
                    <Button label=t!("zone-save-geojson") on_click=move || save(false) />
                    <Button label=t!("zone-save-kml") on_click=move || save(true) />
                </p>
                <JobProgress label=t!("zone-tracing") job />
                <p aria-live="polite">{outcome}</p>
            </Collapsible>
        </section>
    }
}
