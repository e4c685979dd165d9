//! The annex of the printed report, which lists the long tables of angles and levels.

use crate::base::display;
use crate::page::components::widgets::Panel;
use crate::page::form::{Draft, summary};
use leptos::prelude::*;

/// The most rows that are printed of one table. They fill three pages.
const MAX_ROWS: usize = 1800;

/// Prints one table of `[angle, level]` rows. A table that is too long is split into groups of neighbouring rows, and
/// only the row with the highest level of each group is printed.
fn annex_table(title: String, rows: Vec<[f64; 2]>) -> impl IntoView {
    let group_size = rows.len().div_ceil(MAX_ROWS);
    let mut lines = Vec::new();
    for group in rows.chunks(group_size) {
        if let Some([angle, level]) = group.iter().max_by(|[_, a], [_, b]| a.total_cmp(b)) {
            lines.push(format!("{}°\t{}", display::rounded(*angle, 3), display::db(*level)));
        }
    }
    let thinning_note = (group_size > 1).then(|| t!("report-thinned", count = rows.len(), group = group_size));
    view! {
        <Panel title=t!("report-annex", title)>
            <p class="hint">{thinning_note}</p>
            <p class="rows">{lines.join("\n")}</p>
        </Panel>
    }
}

/// The tables that are too long to stand among the report's inputs.
#[component]
pub fn Annex(draft: Draft) -> impl IntoView {
    let tables = summary::loaded_tables(&draft);
    if tables.is_empty() {
        return None;
    }
    let tables = tables.into_iter().map(|(title, rows)| annex_table(title, rows)).collect_view();
    Some(view! { <div class="annex">{tables}</div> })
}
