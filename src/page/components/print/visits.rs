use super::sheet::{Sheet, Signature};
use crate::draw::{fleet, reading};
use crate::page::components::widgets::{Facts, Panel, Table};
use crate::page::state::AppState;
use leptos::prelude::*;

const MAX_ROWS: usize = 2000;

#[component]
pub fn VisitsReport(work: AppState) -> impl IntoView {
    let (answer, file, visits) =
        (work.banner(), work.voyage.track_file(), work.coast_watch.visits().unwrap_or_default());
    let state = work.coast_watch.finder().map_or("", |finder| finder.state.name());
    let cut_short = (visits.len() > MAX_ROWS).then(|| t!("page-first-rows", shown = MAX_ROWS, count = visits.len()));
    let cells = fleet::visits(&visits[..visits.len().min(MAX_ROWS)], file.as_ref().map_or(&[], |file| &file.tracks));
    let entries = file.map(|file| reading::of_tracks(&file.reading)).unwrap_or_default();
    view! {
        <Sheet work title=crate::base::display::labelled(t!("watch-title"), state)>
            <Panel title=answer.action>
                <p>{answer.summary}</p>
                <Facts entries />
            </Panel>
            <Table cells />
            <p class="hint">{cut_short}</p>
            <p class="hint">{t!("watch-method")}</p>
            <Signature />
        </Sheet>
    }
}
