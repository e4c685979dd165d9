use crate::base::display;
use crate::page::components::widgets::Panel;
use crate::page::form::{Draft, summary};
use leptos::prelude::*;

/// Three pages of each table.
const MAX_ROWS: usize = 1800;

/// The tables that are too long to stand among the inputs.
#[component]
pub fn Annex(draft: Draft) -> impl IntoView {
    let table = |(title, rows): (String, Vec<[f64; 2]>)| {
        let group = rows.len().div_ceil(MAX_ROWS);
        let highest = rows.chunks(group).filter_map(|rows| rows.iter().max_by(|a, b| a[1].total_cmp(&b[1])));
        let lines: Vec<_> = highest
            .map(|[angle, level]| format!("{}°\t{}", display::rounded(*angle, 3), display::db(*level)))
            .collect();
        let thinned = (group > 1).then(|| t!("report-thinned", count = rows.len(), group));
        view! {
            <Panel title=t!("report-annex", title)>
                <p class="hint">{thinned}</p>
                <p class="rows">{lines.join("\n")}</p>
            </Panel>
        }
    };
    let tables = summary::long_tables(&draft);
    (!tables.is_empty()).then(|| view! { <div class="annex">{tables.into_iter().map(table).collect_view()}</div> })
}
