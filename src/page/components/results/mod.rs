//! The results for one position: the map, the charts, the findings and the tables behind the verdict.

mod charts;
mod coasts;

use super::header::ExampleButtons;
use super::map::Map;
use super::requests::AgreementRequests;
use super::widgets::{FactList, Findings, Panel, Table};
use super::zones::ZoneExport;
use crate::draw::{plan, tables};
use crate::page::state::AppState;
use crate::report::Assessment;
use charts::{HorizonPanel, MaskPanel};
use coasts::CoastsPanel;
use leptos::prelude::*;

/// The results for one position. While the form is blank, it offers the examples instead.
#[component]
pub fn AtPosition() -> impl IntoView {
    let app = expect_context::<AppState>();
    let examples_panel = || {
        view! {
            <Panel title=t!("page-examples")>
                <p class="actions">
                    <ExampleButtons />
                </p>
            </Panel>
        }
    };
    view! {
        <Show when=move || !app.is_blank() fallback=examples_panel>
            <div class="columns">
                <Map />
                <MaskPanel />
            </div>
            <Findings title=t!("page-findings") assessment=app.assessment />
            {move || beams_panel(app)}
            <CoastsPanel />
            <AgreementRequests />
            <div class="columns">
                {move || operating_limits_panel(&app.settled.read().assessment)}
                <HorizonPanel />
            </div>
            <ZoneExport />
        </Show>
    }
}

/// Returns the panel that shows how each beam fares at the position, or `None` if there is no beam to show.
pub fn beams_panel(app: AppState) -> Option<impl IntoView> {
    let table =
        plan::beams_at_position_table(&app.settled.read().prepared.input().scenario, &app.coast.read_untracked());
    if table.rows.is_empty() {
        return None;
    }
    Some(view! {
        <Panel title=t!("page-beams-here")>
            <Table table />
            <p class="hint">{t!("doubt-no-footprint")}</p>
        </Panel>
    })
}

/// Returns the panel of operating limits, or `None` if there are none, as for declared levels that meet the masks.
pub fn operating_limits_panel(assessment: &Assessment) -> Option<impl IntoView + use<>> {
    let entries = tables::operating_limit_entries(assessment);
    if entries.is_empty() {
        return None;
    }
    let reference_dish = tables::reference_dish_text(assessment);
    Some(view! {
        <Panel title=t!("page-room")>
            <FactList entries />
            <p class="hint">{reference_dish}</p>
        </Panel>
    })
}
