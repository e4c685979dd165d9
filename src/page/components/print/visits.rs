//! The printed report of the coast watch.

use super::sheet::{Sheet, Signature};
use crate::base::display;
use crate::draw::{fleet, reading};
use crate::page::components::widgets::{FactList, Panel, Table};
use crate::page::state::AppState;
use leptos::prelude::*;

/// The report lists no more than this many visits, and says so if there are more.
const MAX_ROWS: usize = 2000;

/// The visits to the watched State's coast, after a summary of how the track file was read.
#[component]
pub fn VisitsReport(app: AppState) -> impl IntoView {
    let banner = app.banner();
    let file = app.voyage.track_file();
    let visits = app.coast_watch.visits().unwrap_or_default();
    let state_name = app.coast_watch.finder().map_or("", |finder| finder.state.name());
    let truncation_note =
        (visits.len() > MAX_ROWS).then(|| t!("page-first-rows", shown = MAX_ROWS, count = visits.len()));
    let table =
        fleet::visits_table(&visits[..visits.len().min(MAX_ROWS)], file.as_ref().map_or(&[], |file| &file.tracks));
    let entries = file.map(|file| reading::track_file_entries(&file.reading)).unwrap_or_default();
    view! {
        <Sheet app title=display::labelled(t!("watch-title"), state_name)>
            <Panel title=banner.action>
                <p>{banner.summary}</p>
                <FactList entries />
            </Panel>
            <Table table />
            <p class="hint">{truncation_note}</p>
            <p class="hint">{t!("watch-method")}</p>
            <Signature />
        </Sheet>
    }
}
