//! The view of a whole voyage: its track, and where along it the ship may transmit.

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

/// The source of the track and the map, followed by the results once the voyage has been assessed.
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
            {move || beam_switches_panel(&*voyage_state.voyage()?)}
            {move || Some(administrations_panel(&*voyage_state.voyage()?))}
            <AgreementRequests />
            <Stretches />
        </Show>
        <ZoneExport />
    }
}

/// The voyage as a bar of stretches. A click chooses a stretch; keyboard users do that in the table of stretches.
#[component]
fn TimelinePanel() -> impl IntoView {
    let voyage_state = expect_context::<AppState>().voyage;
    let frame = NodeRef::new();
    let width = drawing_width(frame);
    let svg = Memo::new(move |_| {
        let Some(voyage) = voyage_state.voyage() else { return String::new() };
        Timeline::new(&voyage, width.get()).to_svg(voyage_state.chosen_stretch.get())
    });
    let on_click = move |event: web_sys::MouseEvent| {
        let Some((frame, voyage)) = frame.get().zip(voyage_state.voyage()) else { return };
        let bounds = frame.get_bounding_client_rect();
        let fraction_of_width = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        let stretch = Timeline::new(&voyage, width.get()).stretch_at(fraction_of_width);
        voyage_state.chosen_stretch.set(stretch);
    };
    view! {
        <Panel title=t!("page-timeline")>
            <div id="timeline" node_ref=frame on:click=on_click>
                <Picture svg />
            </div>
            {move || max_power_facts(&*voyage_state.voyage()?)}
        </Panel>
    }
}

/// Returns the panel that lists where a plan changes its beam, or `None` if there is nothing to list.
pub fn beam_switches_panel(voyage: &Voyage) -> Option<impl IntoView + use<>> {
    let table = plan::beam_switches_table(voyage);
    if table.rows.is_empty() {
        return None;
    }
    Some(view! {
        <Panel title=t!("page-plan")>
            <Table table />
            <p class="hint">{t!("doubt-no-footprint")}</p>
        </Panel>
    })
}

/// Returns the line that gives the highest power for the whole voyage, if that is known.
pub fn max_power_facts(voyage: &Voyage) -> Option<impl IntoView + use<>> {
    let entries = vec![(t!("page-voyage-power").into(), tables::power_text(voyage.max_power_dbw?))];
    Some(view! { <FactList entries /> })
}

/// Returns the panel that lists the administrations to ask, or says that there are none.
pub fn administrations_panel(voyage: &Voyage) -> impl IntoView + use<> {
    let table = voyage_tables::administrations_table(voyage);
    let has_rows = !table.rows.is_empty();
    view! {
        <Panel title=t!("page-administrations")>
            {has_rows.then(|| view! { <Table table /> })}
            {(!has_rows).then(|| view! { <p class="hint">{t!("page-nobody-to-ask")}</p> })}
        </Panel>
    }
}
