//! The panel that saves a zone file for an antenna controller or a chart plotter.

use super::widgets::{Button, Collapsible, JobProgress};
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::parse::number::{Quantity, parse_number};
use crate::page::platform::browser::now;
use crate::page::state::{AppState, BackgroundJob};
use crate::page::wiring::files::download;
use crate::scenario::InputNode;
use crate::voyage::zones::{ZoneOptions, zone_async};
use leptos::prelude::*;

/// The value of the beam list that stands for the main carrier, without any beam.
const MAIN_CARRIER: &str = "main";

// The values of the list of kinds: the file holds either the restricted areas or their complement.
const KIND_BARRED: &str = "barred";
const KIND_ALLOWED: &str = "allowed";

// The values of the list of extents: the whole world, the part that the map shows, or a corridor along the track.
const EXTENT_WORLD: &str = "world";
const EXTENT_VIEW: &str = "view";
const EXTENT_CORRIDOR: &str = "corridor";

#[derive(Clone, Copy)]
enum ZoneFormat {
    GeoJson,
    Kml,
}

/// The values of the panel's controls, as they were chosen or typed.
#[derive(Clone, Copy)]
struct ZoneForm {
    /// One of the `EXTENT_` constants.
    extent: RwSignal<String>,
    /// One of the `KIND_` constants.
    kind: RwSignal<String>,
    /// The index of a beam, or `MAIN_CARRIER`. It is empty for all the beams.
    beam: RwSignal<String>,
    corridor_km: RwSignal<String>,
    /// The most vertices that the file may hold. It is empty for no limit.
    max_vertices: RwSignal<String>,
}

impl ZoneForm {
    fn new() -> Self {
        let signal = |text: &str| RwSignal::new(text.to_owned());
        Self {
            extent: signal(EXTENT_WORLD),
            kind: signal(KIND_BARRED),
            beam: signal(""),
            corridor_km: signal("100"),
            max_vertices: signal(""),
        }
    }

    /// Reads the controls by way of JSON, so that they get the same checks as the options that a program gives.
    fn read_options(self, app: AppState) -> Result<ZoneOptions, Error> {
        let mut json = Json::object([("complement", Json::Bool(self.kind.get() == KIND_ALLOWED))]);
        // A controller takes any place outside its zones as free, so all that lies beyond the extent is restricted.
        json.set("restrict_outside", Json::Bool(true));
        if let Ok(index) = self.beam.get().parse() {
            json.set("beam", Json::Number(index));
        }
        let track = app.voyage.with_track(Clone::clone).filter(|_| self.extent.get() == EXTENT_CORRIDOR);
        if track.is_some() {
            let corridor_km = Quantity::Kilometres.parse(&self.corridor_km.get(), "100").map_err(Error::in_file)?;
            json.set("corridor_km", Json::Number(corridor_km));
        } else if let Some(projection) = app.map_view.get_value().filter(|_| self.extent.get() == EXTENT_VIEW) {
            json.set("bbox", Json::List(projection.bounds().map(Json::Number).into()));
        }
        let max_vertices = self.max_vertices.get();
        if !max_vertices.trim().is_empty() {
            // Unreadable text is passed on as it is, so that `ZoneOptions::from_node` refuses it.
            json.set("max_vertices", parse_number(&max_vertices).map_or(Json::Text(max_vertices), Json::Number));
        }
        InputNode::read_strict(&json, "", |node| ZoneOptions::from_node(node, track))
    }
}

/// Starts a job that traces the zone and downloads it. `status` then says what was saved, or why nothing was.
fn save_zone(app: AppState, form: ZoneForm, format: ZoneFormat, job: BackgroundJob, status: RwSignal<String>) {
    let prepared = app.prepared.get();
    let coast = app.coast.get();
    // A file for a controller outlives any warning on the page, so none is made from input that is in question.
    let is_input_reliable =
        prepared.input().scenario.problems.is_empty() && !coast.is_placeholder() && app.doubts().open.is_empty();
    let mut options = form.read_options(app);
    if options.is_ok() && !is_input_reliable {
        options = Err(Error::in_file(t!("zone-unsound")));
    }
    let beam_suffix = match form.beam.get().parse::<usize>() {
        Ok(index) => format!("-beam-{}", index + 1),
        Err(_) => String::new(),
    };
    let mut scenario = prepared.input().scenario.clone();
    if form.beam.get() == MAIN_CARRIER {
        scenario.beams.clear();
    }
    status.set(String::new());
    job.start(async move |progress| {
        let result = match options {
            Ok(options) => zone_async(&scenario, &options, &coast, progress).await,
            Err(error) => Err(error),
        };
        let zone = match result {
            Ok(zone) => zone,
            Err(error) => return status.set(error.to_string()),
        };
        let (extension, content) = match format {
            ZoneFormat::GeoJson => ("geojson", zone.to_geojson(now())),
            ZoneFormat::Kml => ("kml", zone.to_kml(now())),
        };
        download(&format!("esv902-{}{beam_suffix}.{extension}", zone.kind()), &content);
        let saved = t!("zone-saved", count = zone.vertices, area = zone.sea_lost_km2.round());
        status.set([saved, zone.description(now())].join(t!("format-sentence-gap")));
    });
}

/// The options of a zone file, and the buttons that save it.
#[component]
pub fn ZoneExport() -> impl IntoView {
    let app = expect_context::<AppState>();
    let job = BackgroundJob::default();
    let status = RwSignal::new(String::new());
    let form = ZoneForm::new();
    let ZoneForm { extent, kind, beam, corridor_km, max_vertices } = form;
    let beam_names = Memo::new(move |_| app.prepared.read().input().scenario.beam_names());
    // The choice is reset when the list of beams changes, because its index would then mean another beam.
    Effect::watch(move || beam_names.get(), move |_, _, _| beam.set(String::new()), false);
    let beam_options = move || {
        let option = |(index, name): (usize, String)| view! { <option value=index.to_string()>{name}</option> };
        beam_names.get().into_iter().enumerate().map(option).collect_view()
    };
    let lacks_track = move || !app.shows_voyage.get() || app.voyage.track_file().is_none();
    let save = move |format| save_zone(app, form, format, job, status);
    view! {
        <section class="panel" id="zones">
            <Collapsible title=t!("zone-title").to_owned()>
                <p class="hint">{t!("zone-hint")}</p>
                <div class="options">
                    <label class="option">
                        <span>{t!("zone-kind")}</span>
                        <select bind:value=kind>
                            <option value=KIND_BARRED>{t!("zone-barred")}</option>
                            <option value=KIND_ALLOWED>{t!("zone-allowed")}</option>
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
                            <option value=EXTENT_WORLD>{t!("zone-world")}</option>
                            <option value=EXTENT_VIEW>{t!("zone-view")}</option>
                            <option value=EXTENT_CORRIDOR disabled=lacks_track>
                                {t!("zone-corridor")}
                            </option>
                        </select>
                    </label>
                    <Show when=move || extent.get() == EXTENT_CORRIDOR>
                        <label class="option">
                            <span>{t!("zone-corridor-width")}</span>
                            <input type="text" bind:value=corridor_km />
                        </label>
                    </Show>
                    <label class="option">
                        <span>{t!("zone-cap")}</span>
                        <input type="text" bind:value=max_vertices />
                    </label>
                </div>
                <p class="actions">
                    <Button label=t!("zone-save-geojson") on_click=move || save(ZoneFormat::GeoJson) />
                    <Button label=t!("zone-save-kml") on_click=move || save(ZoneFormat::Kml) />
                </p>
                <JobProgress label=t!("zone-tracing") job />
                <p aria-live="polite">{status}</p>
            </Collapsible>
        </section>
    }
}
