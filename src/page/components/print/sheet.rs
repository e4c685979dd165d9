//! What every printed document has.

use crate::base::display;
use crate::base::locale::Language;
use crate::draw::projection::{MapView, Projection};
use crate::page::components::map::scene;
use crate::page::components::widgets::Picture;
use crate::page::form::fields::{self, VESSEL};
use crate::page::platform::browser::now;
use crate::page::state::AppState;
use leptos::prelude::*;

/// About the width of A4 or Letter inside the margins.
pub const WIDTH: f64 = 680.0;

/// A table's head is the one thing that every browser repeats on each page.
#[component]
pub fn Sheet(app: AppState, title: String, children: Children) -> impl IntoView {
    let draft = app.draft.get();
    let named = [VESSEL, "station.reference"].map(|key| {
        display::labelled(
            fields::label(key),
            &Some(display::excerpt(draft.text(key))).filter(|typed| !typed.is_empty()).unwrap_or_else(|| "—".into()),
        )
    });
    let authority = app.prepared.read().input().scenario.conditions.as_ref().map(crate::report::conditions_title);
    let made = [
        format!("{} UTC", now().to_minute()),
        t!("report-edition", edition = app.prepared.read().input().scenario.edition.year),
        t!("page-version", version = env!("CARGO_PKG_VERSION")),
    ];
    view! {
        <table class="report" role="presentation">
            <thead>
                <tr>
                    <td>
                        <p class="running">
                            {named
                                .into_iter()
                                .chain(made)
                                .map(|part| view! { <span>{part}</span> })
                                .collect_view()}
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

#[component]
pub fn PrintedMap(app: AppState, size: [f64; 2], view: MapView) -> impl IntoView {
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
        <Picture svg=scene::legend(app, size[0]) />
    }
}

#[component]
pub fn Signature() -> impl IntoView {
    let line = |label: &'static str| view! { <span>{label}</span> };
    view! {
        <p class="signature">{[t!("report-name"), t!("report-date"), t!("report-signature")].map(line)}</p>
    }
}

#[component]
pub fn Lines(lines: Vec<String>) -> impl IntoView {
    view! { <ul>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> }
}
