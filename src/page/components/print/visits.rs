use super::sheet::{Sheet, Signature};
use crate::draw::{fleet, reading};
use crate::page::components::widgets::{FactList, Panel, Table};
use crate::page::state::AppState;
use leptos::prelude::*;

const MAX_ROWS: usize = 2000;

#[component]
pub fn VisitsReport(app: AppState) -> impl IntoView {
    let (answer, file, visits) = (app.banner(), app.voyage.track_file(), app.coast_watch.visits().unwrap_or_default());
    let state = app.coast_watch.finder().map_or("", |finder| finder.state.name());
    let cut_short = (visits.len() > MAX_ROWS).then(|| t!("page-first-rows", shown = MAX_ROWS, count = visits.len()));
    let cells = fleet::visits(&visits[..visits.len().min(MAX_ROWS)], file.as_ref().map_or(&[], |file| &file.tracks));
    let entries = file.map(|file| reading::of_tracks(&file.reading)).unwrap_or_default();
    view! {
        <Sheet app title=crate::base::display::labelled(t!("watch-title"), state)>
            <Panel title=answer.action>
                <p>{answer.summary}</p>
                <FactList entries />
            </Panel>
            <Table cells />
            <p class="hint">{cut_short}</p>
            <p class="hint">{t!("watch-method")}</p>
            <Signature />
        </Sheet>
    }
}
