//! The printed report of an assessment or a voyage, for a licence file.

use super::annex::Annex;
use super::sheet::{BulletList, PAGE_WIDTH, PrintedMap, Sheet, Signature};
use crate::base::display;
use crate::base::doubt::Doubt;
use crate::draw::horizon_chart::HorizonChart;
use crate::draw::mask_chart::MaskChart;
use crate::draw::pixel::Size;
use crate::draw::plot::Plot;
use crate::draw::tables::FindingOrigin;
use crate::draw::timeline::Timeline;
use crate::draw::{conditions, reading, tables, voyage_tables};
use crate::law::RuleSet;
use crate::page::components::map::scene;
use crate::page::components::results::{beams_panel, operating_limits_panel};
use crate::page::components::voyage::{administrations_panel, beam_switches_panel, max_power_facts};
use crate::page::components::widgets::{FactList, Panel, Picture, Table};
use crate::page::form::choices::ANSWERS;
use crate::page::form::conditions::answer_key;
use crate::page::form::{Draft, fields, summary};
use crate::page::state::{AppState, Banner};
use crate::report::{Assessment, Voyage};
use crate::rules::{Doubts, Station};
use crate::scenario::Scenario;
use crate::voyage::Stretch;
use leptos::prelude::*;
use std::sync::Arc;

/// The report lists no more than this many stretches of a voyage, and says so if there are more.
const MAX_STRETCHES: usize = 300;
/// The width at which a picture for half the page is drawn. It is a little more than half of `PAGE_WIDTH`, so that the
/// picture's text prints at about 8 pt.
const HALF_WIDTH: f64 = 400.0;

/// Returns a panel that lists the doubts, if there are any.
fn doubts_panel(title: &'static str, doubts: Vec<Doubt>) -> Option<impl IntoView> {
    if doubts.is_empty() {
        return None;
    }
    let lines: Vec<_> = doubts.into_iter().map(|doubt| doubt.message).collect();
    Some(view! {
        <Panel title>
            <BulletList lines />
        </Panel>
    })
}

/// Returns the sentences that say what the verdict rests on: its assumptions, the rules used, and the method.
fn basis_lines(app: AppState, voyage: Option<&Voyage>) -> Vec<String> {
    let mut lines = match voyage {
        Some(voyage) => voyage.assumptions.clone(),
        None => app.assessment.read().assumptions.clone(),
    };
    let edition = app.prepared.read().input().scenario.edition.year;
    lines.push(t!("page-rules-used", edition));
    let fixed_lines = [
        t!("page-basis-inputs"),
        t!("page-basis-levels"),
        t!("page-basis-distances"),
        t!("page-basis-motion"),
        t!("page-credit"),
        t!("report-aid"),
    ];
    lines.extend(fixed_lines.map(str::to_owned));
    lines
}

/// Returns labels and values for an administration's conditions: each limit, and then each question with its answer.
fn conditions_entries(rule_set: &RuleSet, draft: &Draft) -> Vec<(String, String)> {
    let mut entries = conditions::limit_entries(rule_set);
    for (id, question) in conditions::questions(rule_set) {
        let key = answer_key(&id);
        let choice = ANSWERS.iter().find(|(value, _)| *value == draft.text(&key));
        let answer = choice.map_or("", |(_, label)| label.text());
        entries.push((question, answer.to_owned()));
    }
    entries
}

/// The report on the position or the voyage, whichever is in view.
#[component]
pub fn AssessmentReport(app: AppState) -> impl IntoView {
    let draft = app.draft_with_host_conditions();
    let Banner { verdict, action, summary } = app.banner();
    let is_voyage = app.shows_voyage.get();
    let voyage = app.voyage.voyage().filter(|_| is_voyage);
    let assessment = if is_voyage {
        voyage.as_ref().and_then(|voyage| app.assess_stretches(voyage, &voyage.stretches))
    } else {
        Some(app.assessment.get())
    };
    let Doubts { open, accepted } = app.doubts();
    let doubts = [doubts_panel(t!("page-open-doubts"), open), doubts_panel(t!("page-accepted-doubts"), accepted)];
    let basis = basis_lines(app, voyage.as_deref());
    let title = if is_voyage { t!("page-voyage-report-title") } else { t!("page-report-title") };
    let findings_title = if is_voyage { t!("page-voyage-findings") } else { t!("page-findings") };
    let particulars = summary::describe_fields(&draft, fields::STATION.iter());
    let mut inputs = summary::describe_inputs(&draft);
    if let Some(rule_set) = &app.prepared.read().input().scenario.conditions {
        inputs.extend(conditions_entries(rule_set, &draft));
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
                elevation_deg=assessment.as_ref().and_then(|assessment| assessment.elevation_deg)
                voyage=voyage.clone()
            />
            {doubts}
            {(!is_voyage).then(|| view! { <PositionSections app /> })}
            {voyage.map(|voyage| view! { <VoyageSections app voyage /> })}
            {assessment.map(|assessment| view! { <FindingTables title=findings_title.into() assessment /> })}
            <Panel title=t!("page-inputs")>
                <FactList entries=inputs />
            </Panel>
            <Panel title=t!("page-basis")>
                <BulletList lines=basis />
            </Panel>
            <Signature />
            <Annex draft />
        </Sheet>
    }
}

/// The table of the Resolution's findings, and a second table for an administration's conditions if there are any.
#[component]
fn FindingTables(title: String, assessment: Arc<Assessment>) -> impl IntoView {
    let panel = |title: Option<String>, origin: FindingOrigin| {
        let title = title?;
        let table = tables::findings_table(tables::findings_by_origin(&assessment, origin));
        Some(view! {
            <Panel title>
                <Table table />
            </Panel>
        })
    };
    let resolution_panel = panel(Some(title), FindingOrigin::Resolution);
    let conditions_panel = panel(assessment.conditions.clone(), FindingOrigin::Conditions);
    [resolution_panel, conditions_panel]
}

/// The beam of a plan that the report's charts are drawn for.
struct ChartedBeam {
    name: String,
    scenario: Scenario,
    elevation_deg: Option<f64>,
}

/// Returns the beam on the stretch with the least margin, or `None` for a voyage on the main carrier.
fn tightest_beam(plan: &Voyage, scenario: &Scenario) -> Option<ChartedBeam> {
    let margin_db = |stretch: &Stretch| stretch.margin_db.unwrap_or(f64::NEG_INFINITY);
    let stretch = plan.stretches.iter().min_by(|a, b| margin_db(a).total_cmp(&margin_db(b)))?;
    Some(ChartedBeam {
        name: plan.beams.get(stretch.beam_index)?.clone(),
        scenario: scenario.beam_scenarios().nth(stretch.beam_index)?,
        elevation_deg: stretch.min_elevation_deg,
    })
}

/// A picture with its title.
struct Figure {
    title: String,
    svg: String,
}

fn figure_panel(figure: Figure) -> impl IntoView {
    let Figure { title, svg } = figure;
    view! {
        <Panel title>
            <Picture svg />
        </Panel>
    }
}

/// A station's two charts. Each is `None` if the input is not enough to draw it.
struct Charts {
    mask: Option<Figure>,
    horizon: Option<Figure>,
}

impl Charts {
    /// `beam_name` is added to the titles, unless it is empty.
    fn new(station: &Station, beam_name: &str, elevation_deg: Option<f64>) -> Self {
        let figure = |title: &str, plot: Plot| Figure {
            title: display::with_parenthesis(title, beam_name),
            svg: plot.to_svg(HALF_WIDTH),
        };
        Self {
            mask: MaskChart::from_station(station).map(|chart| figure(t!("chart-mask-title"), chart.plot(false))),
            horizon: HorizonChart::from_station(station)
                .map(|chart| figure(t!("chart-horizon-title"), chart.plot(elevation_deg))),
        }
    }
}

/// The charts, the map and the timeline. They stand two abreast, so that they fit on the first page.
#[component]
fn Drawings(app: AppState, elevation_deg: Option<f64>, voyage: Option<Arc<Voyage>>) -> impl IntoView {
    let prepared = app.prepared.get();
    let charts = match voyage.as_ref().and_then(|plan| tightest_beam(plan, &prepared.input().scenario)) {
        Some(beam) => Charts::new(&Station::new(&beam.scenario), &beam.name, beam.elevation_deg),
        None => Charts::new(prepared.station(), "", elevation_deg),
    };
    let mask = charts.mask.map(figure_panel);
    let horizon = charts.horizon.map(figure_panel);
    let timeline = voyage.map(|voyage| {
        let svg = Timeline::new(&voyage, HALF_WIDTH).to_svg(None);
        figure_panel(Figure { title: t!("page-timeline").to_owned(), svg })
    });
    let size = Size { width: HALF_WIDTH, height: 0.4 * PAGE_WIDTH };
    let map = (!scene::points_to_show(app).is_empty()).then(|| {
        view! {
            <Panel title=t!("page-map")>
                <PrintedMap app size view=scene::fitting_view(app, size) />
            </Panel>
        }
    });
    view! { <div class="abreast">{mask} {horizon} {map} {timeline}</div> }
}

/// The sections that only the report on one position has.
#[component]
fn PositionSections(app: AppState) -> impl IntoView {
    let assessment = app.assessment.get();
    let mut entries = tables::states_to_ask_entries(&assessment);
    if let Some(text) = app.nearest_allowed_text() {
        entries.push((text.directions, text.details));
    }
    let nobody_to_ask = entries.is_empty().then_some(t!("page-nobody-to-ask"));
    let coasts = tables::coasts_table(&assessment.coasts);
    let coasts_panel = (!coasts.rows.is_empty()).then(|| {
        view! {
            <Panel title=t!("page-coasts")>
                <Table table=coasts />
            </Panel>
        }
    });
    view! {
        <Panel title=t!("page-administrations")>
            <FactList entries />
            <p class="hint">{nobody_to_ask}</p>
        </Panel>
        {coasts_panel}
        {operating_limits_panel(&assessment)}
        {beams_panel(app)}
    }
}

/// The sections that only the report on a voyage has.
#[component]
fn VoyageSections(app: AppState, voyage: Arc<Voyage>) -> impl IntoView {
    let voyage_state = app.voyage;
    let source = voyage_state.file_name.get().unwrap_or_else(|| app.draft.read().text(fields::WAYPOINTS).to_owned());
    // A typed route has no file name, and no reading to show.
    let entries = match (voyage_state.file_name.get(), voyage_state.track_file()) {
        (Some(_), Some(file)) => reading::track_file_entries(&file.reading),
        _ => Vec::new(),
    };
    let count = voyage.stretches.len();
    let truncation_note = (count > MAX_STRETCHES).then(|| t!("page-first-rows", shown = MAX_STRETCHES, count));
    let table = voyage_tables::stretches_table(&voyage, &voyage.stretches[..count.min(MAX_STRETCHES)]);
    let max_power = max_power_facts(&voyage);
    view! {
        {beam_switches_panel(&voyage)}
        {administrations_panel(&voyage)}
        <Panel title=t!("page-track")>
            <p class="lines">{source}</p>
            <FactList entries />
        </Panel>
        <Panel title=t!("page-stretches")>{max_power} <Table table /> <p class="hint">{truncation_note}</p></Panel>
    }
}
