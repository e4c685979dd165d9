//! The document for a licence file.

use super::annex::Annex;
use super::sheet::{Lines, PrintedMap, Sheet, Signature, WIDTH};
use crate::base::display;
use crate::draw::horizon_chart::HorizonChart;
use crate::draw::mask_chart::MaskChart;
use crate::draw::timeline::Timeline;
use crate::draw::{conditions, reading, tables, voyage_tables};
use crate::page::components::map::scene;
use crate::page::components::results::{beams, room};
use crate::page::components::voyage::{administrations, power, switches};
use crate::page::components::widgets::{FactList, Panel, Picture, Table};
use crate::page::form::choices::ANSWERS;
use crate::page::form::conditions::answer_key;
use crate::page::form::{fields, summary};
use crate::page::state::{AppState, Banner};
use crate::report::{Assessment, Voyage};
use crate::rules::{Doubts, Station};
use crate::scenario::Scenario;
use crate::voyage::Stretch;
use leptos::prelude::*;
use std::sync::Arc;

const MAX_STRETCHES: usize = 300;
/// A picture in half the width is drawn a little larger, so that its text prints at about 8 pt.
const HALF_WIDTH: f64 = 400.0;

#[component]
pub fn Report(app: AppState) -> impl IntoView {
    let (draft, Banner { verdict, action, summary }, is_voyage) =
        (app.draft_in_force(), app.banner(), app.shows_voyage.get());
    let voyage = app.voyage.voyage().filter(|_| is_voyage);
    let assessment = if is_voyage {
        let along = voyage.as_ref().and_then(|voyage| app.assess_stretches(voyage, &voyage.stretches));
        along.map(|assessment| (t!("page-voyage-findings").into(), assessment))
    } else {
        Some((t!("page-findings").into(), app.assessment.get()))
    };
    let Doubts { open, accepted } = app.doubts();
    let doubts = [(t!("page-open-doubts"), open), (t!("page-accepted-doubts"), accepted)].map(|(title, doubts)| {
        let lines: Vec<_> = doubts.into_iter().map(|doubt| doubt.message).collect();
        (!lines.is_empty()).then(|| {
            view! {
                <Panel title>
                    <Lines lines />
                </Panel>
            }
        })
    });
    let assumed =
        voyage.as_ref().map_or_else(|| app.assessment.read().assumptions.clone(), |voyage| voyage.assumptions.clone());
    let edition = app.prepared.read().input().scenario.edition.year;
    let basis = [
        t!("page-basis-inputs"),
        t!("page-basis-levels"),
        t!("page-basis-distances"),
        t!("page-basis-motion"),
        t!("page-credit"),
        t!("report-aid"),
    ];
    let lines = assumed.into_iter().chain([t!("page-rules-used", edition)]).chain(basis.map(str::to_owned)).collect();
    let title = if is_voyage { t!("page-voyage-report-title") } else { t!("page-report-title") };
    let (particulars, mut inputs) = (summary::entries(&draft, fields::STATION.iter()), summary::inputs(&draft));
    if let Some(own) = &app.prepared.read().input().scenario.conditions {
        let answer = |id: &str| {
            ANSWERS
                .iter()
                .find(|(value, _)| *value == draft.text(&answer_key(id)))
                .map_or("", |(_, label)| label.text())
        };
        let answers = conditions::questions(own).into_iter().map(|(id, text)| (text, answer(&id).to_owned()));
        inputs.extend(conditions::entries(own).into_iter().chain(answers));
    }
    view! {
        <Sheet app title=title.into()>
            <Panel title=t!("page-conclusion")>
                <div class="verdict" data-conclusion=verdict.as_str()>
                    <p class="action">
                        <strong>{action}</strong>
                    </p>
                    <p class="reasons">{summary}</p>
                </div>
                <FactList entries=particulars />
            </Panel>
            <Drawings
                app
                elevation_deg=assessment.as_ref().and_then(|(_, assessment)| assessment.elevation_deg)
                voyage=voyage.clone()
            />
            {doubts}
            {(!is_voyage).then(|| view! { <AtPosition app /> })}
            {voyage.map(|voyage| view! { <AlongVoyage app voyage /> })}
            {assessment.map(|(title, assessment)| view! { <FindingTables title assessment /> })}
            <Panel title=t!("page-inputs")>
                <FactList entries=inputs />
            </Panel>
            <Panel title=t!("page-basis")>
                <Lines lines />
            </Panel>
            <Signature />
            <Annex draft />
        </Sheet>
    }
}

#[component]
fn FindingTables(title: String, assessment: Arc<Assessment>) -> impl IntoView {
    let table = |(title, of_conditions): (Option<String>, bool)| {
        let (title, cells) = (title?, tables::findings(tables::findings_apart(&assessment, of_conditions)));
        Some(view! {
            <Panel title>
                <Table cells />
            </Panel>
        })
    };
    [(Some(title), false), (assessment.conditions.clone(), true)].map(table)
}

struct ChartedBeam {
    name: String,
    scenario: Scenario,
    elevation_deg: Option<f64>,
}

/// The beam on the stretch with the least margin. `None` for a voyage on the main carrier.
fn tightest_beam(plan: &Voyage, scenario: &Scenario) -> Option<ChartedBeam> {
    let margin_db = |stretch: &Stretch| stretch.margin_db.unwrap_or(f64::NEG_INFINITY);
    let stretch = plan.stretches.iter().min_by(|a, b| margin_db(a).total_cmp(&margin_db(b)))?;
    Some(ChartedBeam {
        name: plan.beams.get(stretch.station)?.clone(),
        scenario: scenario.on_each_beam().nth(stretch.station)?,
        elevation_deg: stretch.min_elevation_deg,
    })
}

/// The title and the SVG of the mask chart and of the horizon chart. The beam's name may be empty.
fn charts(station: &Station, beam: &str, elevation_deg: Option<f64>) -> [Option<(String, String)>; 2] {
    let mask = MaskChart::of(station).map(|chart| (t!("chart-mask-title"), chart.plot(false)));
    let horizon = HorizonChart::of(station).map(|chart| (t!("chart-horizon-title"), chart.plot(elevation_deg)));
    [mask, horizon]
        .map(|chart| chart.map(|(title, plot)| (display::with_parenthesis(title, beam), plot.svg(HALF_WIDTH))))
}

/// The charts and the map, two abreast, so that they stand on the first page.
#[component]
fn Drawings(app: AppState, elevation_deg: Option<f64>, voyage: Option<Arc<Voyage>>) -> impl IntoView {
    let prepared = app.prepared.get();
    let [mask, horizon] = match voyage.as_ref().and_then(|plan| tightest_beam(plan, &prepared.input().scenario)) {
        Some(beam) => charts(&Station::new(&beam.scenario), &beam.name, beam.elevation_deg),
        None => charts(prepared.station(), "", elevation_deg),
    };
    let timeline = voyage.map(|voyage| (t!("page-timeline").to_owned(), Timeline::new(&voyage, HALF_WIDTH).svg(None)));
    let [mask, horizon, timeline] = [mask, horizon, timeline].map(|drawn| {
        drawn.map(|(title, svg)| {
            view! {
                <Panel title>
                    <Picture svg />
                </Panel>
            }
        })
    });
    let size = [HALF_WIDTH, 0.4 * WIDTH];
    let map = (!scene::points_to_show(app).is_empty()).then(|| {
        view! {
            <Panel title=t!("page-map")>
                <PrintedMap app size view=scene::fitting_view(app, size) />
            </Panel>
        }
    });
    view! { <div class="abreast">{mask} {horizon} {map} {timeline}</div> }
}

#[component]
fn AtPosition(app: AppState) -> impl IntoView {
    let assessment = app.assessment.get();
    let mut entries = tables::to_approach(&assessment);
    entries.extend(app.nearest_allowed_text().map(|[way, place]| (way, place)));
    let (nobody, coasts) = (entries.is_empty().then_some(t!("page-nobody-to-ask")), tables::coasts(&assessment.coasts));
    view! {
        <Panel title=t!("page-administrations")>
            <FactList entries />
            <p class="hint">{nobody}</p>
        </Panel>
        {(!coasts.rows.is_empty())
            .then(|| {
                view! {
                    <Panel title=t!("page-coasts")>
                        <Table cells=coasts />
                    </Panel>
                }
            })}
        {room(&assessment)}
        {beams(app)}
    }
}

#[component]
fn AlongVoyage(app: AppState, voyage: Arc<Voyage>) -> impl IntoView {
    let (voyage_state, count) = (app.voyage, voyage.stretches.len());
    let source = voyage_state.file_name.get().unwrap_or_else(|| app.draft.read().text(fields::WAYPOINTS).to_owned());
    let entries = voyage_state
        .file_name
        .get()
        .and(voyage_state.track_file())
        .map(|file| reading::of_tracks(&file.reading))
        .unwrap_or_default();
    let cut_short = (count > MAX_STRETCHES).then(|| t!("page-first-rows", shown = MAX_STRETCHES, count));
    let (cells, most) =
        (voyage_tables::stretches(&voyage, &voyage.stretches[..count.min(MAX_STRETCHES)]), power(&voyage));
    view! {
        {switches(&voyage)}
        {administrations(&voyage)}
        <Panel title=t!("page-track")>
            <p class="lines">{source}</p>
            <FactList entries />
        </Panel>
        <Panel title=t!("page-stretches")>{most} <Table cells /> <p class="hint">{cut_short}</p></Panel>
    }
}
