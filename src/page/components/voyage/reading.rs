//! Shows how the track file was read, and lets the user correct that.

use crate::base::json::Json;
use crate::base::parse::hemisphere::LetterO;
use crate::base::parse::time::DateOrder;
use crate::files::tracks::{ROLES, UNITS};
use crate::page::components::widgets::{OptionChoice, Panel, ReadCorrections, TableLayout};
use crate::page::form::fields::TRACK_OPTIONS;
use crate::page::state::AppState;
use crate::voyage::track::LegKind;
use leptos::prelude::*;

/// The offsets from UTC, in hours, that are offered besides the whole hours.
const FRACTIONAL_UTC_OFFSETS: [f64; 8] = [-3.5, 3.5, 4.5, 5.5, 5.75, 6.5, 9.5, 10.5];

/// Writes an offset from UTC as, for example, "UTC+05:30".
fn utc_offset_label(hours: f64) -> String {
    let minutes = (hours.abs() * 60.0).round() as u32;
    if minutes == 0 {
        return "UTC".into();
    }
    let sign = if hours < 0.0 { '−' } else { '+' };
    format!("UTC{sign}{:02}:{:02}", minutes / 60, minutes % 60)
}

/// Returns the value and the label of each offset from UTC, from west to east.
fn utc_offset_choices() -> Vec<(Json, String)> {
    let mut offsets: Vec<_> = (-12..=14).map(f64::from).chain(FRACTIONAL_UTC_OFFSETS).collect();
    offsets.sort_by(f64::total_cmp);
    offsets.into_iter().map(|hours| (Json::Number(hours), utc_offset_label(hours))).collect()
}

/// Pairs the names that an option takes in JSON with their labels, which must be in the same order.
fn named_choices(names: &[&str], labels: &[&str]) -> Vec<(Json, String)> {
    names.iter().zip(labels).map(|(name, label)| (Json::from(*name), (*label).to_owned())).collect()
}

/// Returns the names of the units that a column with this role can have.
fn units_for_role(role: &str) -> Vec<&'static str> {
    let suits_role = |unit: &&str| match *unit {
        "degrees" => true,
        // These two describe a column that holds both coordinates.
        "longitude_first" | "stacked" => role == "position",
        _ => role != "position",
    };
    UNITS.iter().map(|(name, _)| *name).filter(suits_role).collect()
}

/// The controls that correct the reading of the track file. Each is shown only if the file leaves its question open.
#[component]
pub fn TrackFileReading() -> impl IntoView {
    let app = expect_context::<AppState>();
    let attempt = move || app.voyage.file_cache.latest_attempt();
    let file = move || attempt()?.result.clone().ok();
    let reading = Memo::new(move |_| file().map(|file| file.reading.clone()));
    let table = Memo::new(move |_| attempt().and_then(|attempt| attempt.table.clone()).unwrap_or_default());
    let options = Memo::new(move |_| app.draft.read().value(TRACK_OPTIONS).clone());
    let on_change = Callback::new(move |options| app.change_draft(|draft| draft.put(TRACK_OPTIONS, options)));
    let corrections = ReadCorrections { options: options.into(), on_change };

    // These labels are in the order of the variants of `DateOrder`.
    let date_order_labels = [t!("reading-day-first"), t!("reading-month-first"), t!("reading-year-first")];
    let date_order = move || reading.read().as_ref()?.date_order;
    let utc_offset = move || reading.read().as_ref()?.utc_offset_hours;
    // These labels are in the order of the variants of `LetterO`.
    let letter_o_labels = [t!("reading-west"), t!("reading-east")];
    let letter_o = move || reading.read().as_ref()?.letter_o;
    let has_unstated_legs = move || {
        !options.read().at("legs").is_null()
            || file().is_some_and(|file| file.tracks.iter().any(|track| track.legs_unstated))
    };
    view! {
        <Show when=move || {
            date_order().is_some() || utc_offset().is_some() || has_unstated_legs() || !table.read().roles.is_empty()
        }>
            <Panel title=t!("page-how-read")>
                <div class="options">
                    <Show when=move || date_order().is_some()>
                        <OptionChoice
                            corrections
                            key="date_order"
                            label=t!("reading-date-order")
                            inferred=Signal::derive(move || {
                                let found = date_order().unwrap_or(DateOrder::DayFirst);
                                t!("reading-as-found", value = date_order_labels[found as usize])
                            })
                            choices=named_choices(&DateOrder::NAMES.map(|(name, _)| name), &date_order_labels)
                        />
                    </Show>
                    <Show when=move || utc_offset().is_some()>
                        <OptionChoice
                            corrections
                            key="utc_offset_hours"
                            label=t!("reading-time-zone")
                            inferred=Signal::derive(move || {
                                t!("reading-as-found", value = utc_offset_label(utc_offset().unwrap_or_default()))
                            })
                            choices=utc_offset_choices()
                        />
                    </Show>
                    <Show when=move || letter_o().is_some()>
                        <OptionChoice
                            corrections
                            key="letter_o"
                            label=t!("reading-letter-o")
                            inferred=Signal::derive(move || {
                                let found = letter_o().unwrap_or_default();
                                t!("reading-as-found", value = letter_o_labels[found as usize])
                            })
                            choices=named_choices(&LetterO::NAMES.map(|(name, _)| name), &letter_o_labels)
                        />
                    </Show>
                    <Show when=has_unstated_legs>
                        <OptionChoice
                            corrections
                            key="legs"
                            label=t!("reading-legs")
                            inferred=t!("reading-both-kinds").to_owned()
                            choices=named_choices(
                                &LegKind::NAMES.map(|(name, _)| name),
                                &[t!("reading-great-circles"), t!("reading-rhumb-lines")],
                            )
                        />
                    </Show>
                </div>
                <Show when=move || !table.read().roles.is_empty()>
                    <TableLayout table corrections roles=ROLES.map(|(name, _)| name).into() units_for_role />
                </Show>
            </Panel>
        </Show>
    }
}
