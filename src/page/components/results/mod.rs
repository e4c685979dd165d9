//! All that stands behind the verdict at one position.

mod charts;
mod coasts;

use super::header::Examples;
use super::map::Map;
use super::requests::Requests;
use super::widgets::{Facts, Findings, Panel, Table};
use super::zones::Zones;
use crate::draw::{plan, tables};
use crate::page::state::AppState;
use crate::report::Assessment;
use charts::{HorizonPanel, MaskPanel};
use coasts::Coasts;
use leptos::prelude::*;

#[component]
pub fn AtPosition() -> impl IntoView {
    let work = expect_context::<AppState>();
    let start = || {
        view! {
            <Panel title=t!("page-examples")>
                <p class="actions">
                    <Examples />
                </p>
            </Panel>
        }
    };
    view! {
        <Show when=move || !work.is_blank() fallback=start>
            <div class="columns">
                <Map />
                <MaskPanel />
            </div>
            <Findings title=t!("page-findings") assessment=work.assessment />
            {move || beams(work)}
            <Coasts />
            <Requests />
            <div class="columns">{move || room(&work.settled.read().1)} <HorizonPanel /></div>
            <Zones />
        </Show>
    }
}

pub fn beams(work: AppState) -> Option<impl IntoView> {
    let cells = Some(plan::beams_here(&work.settled.read().0.input().scenario, &work.coast.read_untracked()))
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
            <Facts entries />
            <p class="hint">{dish}</p>
        </Panel>
    })
}
