//! A whole voyage: its track, and where along it the ship may transmit.

mod fleet;
mod reading;
mod source;
mod stretches;

use super::map::Map;
use super::requests::AgreementRequests;
use super::widgets::{FactList, Panel, Picture, Table};
use super::zones::ZoneExport;
use crate::draw::timeline::Timeline;
use crate::draw::{plan, tables, voyage_tables};
use crate::page::platform::browser::drawing_width;
use crate::page::state::AppState;
use crate::report::Voyage;
use fleet::Fleet;
use leptos::prelude::*;
pub use reading::TrackFileReading;
pub use source::TrackFileChoice;
use source::TrackSource;
use stretches::Stretches;

#[component]
pub fn AlongVoyage() -> impl IntoView {
    let voyage_state = expect_context::<AppState>().voyage;
    view! {
        <div class="columns for-track">
            <TrackSource />
            <Map />
        </div>
        <TrackFileReading />
        <Show when=move || voyage_state.track_file().is_some_and(|file| file.tracks.len() != 1)>
            <Fleet />
        </Show>
        <Show when=move || voyage_state.voyage().is_some()>
            <TimelinePanel />
            {move || switches(&*voyage_state.voyage()?)}
            {move || Some(administrations(&*voyage_state.voyage()?))}
            <AgreementRequests />
            <Stretches />
        </Show>
        <ZoneExport />
    }
}

/// The table of stretches does by keyboard what a click does here.
#[component]
fn TimelinePanel() -> impl IntoView {
    let voyage_state = expect_context::<AppState>().voyage;
    let frame = NodeRef::new();
    let width = drawing_width(frame);
    let svg = Memo::new(move |_| {
        voyage_state
            .voyage()
            .map(|voyage| Timeline::new(&voyage, width.get()).svg(voyage_state.chosen_stretch.get()))
            .unwrap_or_default()
    });
    let choose = move |event: web_sys::MouseEvent| {
        let Some((frame, voyage)) = frame.get().zip(voyage_state.voyage()) else { return };
        let bounds = frame.get_bounding_client_rect();
        voyage_state.chosen_stretch.set(
            Timeline::new(&voyage, width.get())
                .stretch_at((f64::from(event.client_x()) - bounds.left()) / bounds.width()),
        );
    };
    view! {
        <Panel title=t!("page-timeline")>
            <div id="timeline" node_ref=frame on:click=choose>
                <Picture svg />
            </div>
            {move || power(&*voyage_state.voyage()?)}
        </Panel>
    }
}

pub fn switches(voyage: &Voyage) -> Option<impl IntoView + use<>> {
    let cells = Some(plan::switches(voyage)).filter(|cells| !cells.rows.is_empty())?;
    Some(view! {
        <Panel title=t!("page-plan")>
            <Table cells />
            <p class="hint">{t!("doubt-no-footprint")}</p>
        </Panel>
    })
}

pub fn power(voyage: &Voyage) -> Option<impl IntoView + use<>> {
    let entries = vec![(t!("page-voyage-power").into(), tables::power(voyage.max_power_dbw?))];
    Some(view! { <FactList entries /> })
}

pub fn administrations(voyage: &Voyage) -> impl IntoView + use<> {
    let cells = Some(voyage_tables::administrations(voyage)).filter(|cells| !cells.rows.is_empty());
    let nobody = cells.is_none().then(|| view! { <p class="hint">{t!("page-nobody-to-ask")}</p> });
    view! {
        <Panel title=t!(
            "page-administrations"
        )>{cells.map(|cells| view! { <Table cells /> })} {nobody}</Panel>
    }
}
