//! The parts that the printed documents share: the frame with its running head, the map and the signature.

use crate::base::display;
use crate::base::locale::Language;
use crate::draw::pixel::Size;
use crate::draw::projection::{MapView, Projection};
use crate::page::components::map::scene;
use crate::page::components::widgets::Picture;
use crate::page::form::Draft;
use crate::page::form::fields::{self, VESSEL};
use crate::page::platform::browser::now;
use crate::page::state::AppState;
use crate::report::conditions_title;
use leptos::prelude::*;

/// About the width of A4 or Letter paper inside the margins, in CSS pixels.
pub const PAGE_WIDTH: f64 = 680.0;

/// Returns a field's label with the start of its value, or with a dash if the field is empty.
fn labelled_field(draft: &Draft, key: &'static str) -> String {
    let excerpt = display::excerpt(draft.text(key));
    let value = if excerpt.is_empty() { "—" } else { &excerpt };
    display::labelled(fields::label(key), value)
}

/// The frame of a printed document. It is a table, because a table's head is the one thing that every browser repeats
/// on each page.
#[component]
pub fn Sheet(app: AppState, title: String, children: Children) -> impl IntoView {
    let draft = app.draft.get();
    let authority = app.prepared.read().input().scenario.conditions.as_ref().map(conditions_title);
    let engine = app.coast.read().engine_info();
    let running_head = [
        labelled_field(&draft, VESSEL),
        labelled_field(&draft, "station.reference"),
        format!("{} UTC", now().to_minute()),
        t!("report-edition", edition = app.prepared.read().input().scenario.edition.year),
        t!("page-version", version = format!("{} ({})", engine.version, engine.coast)),
    ];
    view! {
        <table class="report" role="presentation">
            <thead>
                <tr>
                    <td>
                        <p class="running">
                            {running_head.into_iter().map(|part| view! { <span>{part}</span> }).collect_view()}
                        </p>
                    </td>
                </tr>
            </thead>
            <tbody>
                <tr>
                    <td>
                        <p class="authority">{authority}</p>
                        <h1>{title}</h1>
                        <p class="hint">
                            {(Language::present() != Language::ENGLISH).then(|| t!("page-translated"))}
                        </p>
                        {children()}
                    </td>
                </tr>
            </tbody>
        </table>
    }
}

/// The map with its legend and without controls.
#[component]
pub fn PrintedMap(app: AppState, size: Size, view: MapView) -> impl IntoView {
    let projection = Projection::new(view, size);
    view! {
        <div class="map">
            <div class="layers">
                <Picture svg=scene::sea(app, &projection) />
                <Picture svg=scene::land(app, &projection) />
                <Picture svg=scene::area_outlines(app, &projection) />
                <Picture svg=scene::overlay(app, &projection) />
            </div>
        </div>
        <Picture svg=scene::legend(app, size.width) />
    }
}

/// The lines on which a name, a date and a signature are written by hand.
#[component]
pub fn Signature() -> impl IntoView {
    let line = |label: &'static str| view! { <span>{label}</span> };
    let labels = [t!("report-name"), t!("report-date"), t!("report-signature")];
    view! { <p class="signature">{labels.map(line)}</p> }
}

#[component]
pub fn BulletList(lines: Vec<String>) -> impl IntoView {
    view! { <ul>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> }
}
