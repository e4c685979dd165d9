//! All that stands behind the verdict at one position.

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
use coasts::Coasts;
use leptos::prelude::*;

#[component]
pub fn AtPosition() -> impl IntoView {
    let app = expect_context::<AppState>();
    let start = || {
        view! {
            <Panel title=t!("page-examples")>
                <p class="actions">
                    <ExampleButtons />
                </p>
            </Panel>
        }
    };
    view! {
        <Show when=move || !app.is_blank() fallback=start>
            <div class="columns">
                <Map />
                <MaskPanel />
            </div>
            <Findings title=t!("page-findings") assessment=app.assessment />
            {move || beams(app)}
            <Coasts />
            <AgreementRequests />
            <div class="columns">{move || room(&app.settled.read().1)} <HorizonPanel /></div>
            <ZoneExport />
        </Show>
    }
}

pub fn beams(app: AppState) -> Option<impl IntoView> {
    let cells = Some(plan::beams_here(&app.settled.read().0.input().scenario, &app.coast.read_untracked()))
        .filter(|cells| !cells.rows.is_empty())?;
    Some(view! {
        <Panel title=t!("page-beams-here")>
            <Table cells />
            <p class="hint">{t!("doubt-no-footprint")}</p>
        </Panel>
    })
}

/// `None` for declared levels that meet the masks.
pub fn room(assessment: &Assessment) -> Option<impl IntoView + use<>> {
    let (entries, dish) =
        (Some(tables::room(assessment)).filter(|entries| !entries.is_empty())?, tables::reference_dish(assessment));
    Some(view! {
        <Panel title=t!("page-room")>
            <FactList entries />
            <p class="hint">{dish}</p>
        </Panel>
    })
}
