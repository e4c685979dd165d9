use crate::draw::tables;
use crate::text::page as text;
use crate::ui::Work;
use crate::ui::parts::{PagedTable, panel};
use leptos::prelude::*;
use std::ops::Range;

/// Every track of a file with its verdict. Clicking one shows it.
#[component]
pub fn Fleet() -> impl IntoView {
    let trip = expect_context::<Work>().trip;
    let count = Signal::derive(move || trip.track_file().map_or(0, |file| file.tracks.len()));
    let chosen = Signal::derive(move || Some(trip.picked.get()));
    let cells = Callback::new(move |rows: Range<usize>| {
        let (file, verdicts) = (trip.track_file(), trip.fleet.read());
        let row = |index: usize| Some((file.as_ref()?.tracks.get(index)?, verdicts.get(index).copied().flatten()));
        tables::fleet(&mut rows.filter_map(row))
    });
    let choose = Callback::new(move |row| trip.picked.set(row));
    panel(text::FLEET, view! { <PagedTable count cells chosen choose /> })
}
