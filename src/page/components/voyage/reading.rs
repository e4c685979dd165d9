use crate::base::json::Json;
use crate::base::parse::hemisphere::LetterO;
use crate::base::parse::time::DateOrder;
use crate::files::tracks::{ROLES, UNITS};
use crate::page::components::widgets::{OptionChoice, Panel, ReadCorrections, TableLayout};
use crate::page::form::fields::TRACK_OPTIONS;
use crate::page::state::AppState;
use crate::voyage::track::LegKind;
use leptos::prelude::*;

/// Beside the whole hours.
const ODD_ZONES: [f64; 8] = [-3.5, 3.5, 4.5, 5.5, 5.75, 6.5, 9.5, 10.5];

fn zone(hours: f64) -> String {
    let minutes = (hours.abs() * 60.0).round() as u32;
    if minutes == 0 {
        "UTC".into()
    } else {
        format!("UTC{}{:02}:{:02}", if hours < 0.0 { '−' } else { '+' }, minutes / 60, minutes % 60)
    }
}

/// The ways to correct what was made of the track file.
#[component]
pub fn TrackFileReading() -> impl IntoView {
    let app = expect_context::<AppState>();
    let attempt = move || app.voyage.file_cache.latest_attempt();
    let file = move || attempt()?.result.clone().ok();
    let reading = Memo::new(move |_| file().map(|file| file.reading.clone()));
    let table = Memo::new(move |_| attempt().and_then(|attempt| attempt.table.clone()).unwrap_or_default());
    let options = Memo::new(move |_| app.draft.read().value(TRACK_OPTIONS).clone());
    let change = Callback::new(move |options| app.change(|draft| draft.put(TRACK_OPTIONS, options)));
    let corrections = ReadCorrections { options: options.into(), change };

    let orders = [t!("reading-day-first"), t!("reading-month-first"), t!("reading-year-first")];
    let order = move || reading.read().as_ref()?.date_order;
    let offset = move || reading.read().as_ref()?.utc_offset_hours;
    let sides = [t!("reading-west"), t!("reading-east")];
    let letter_o = move || reading.read().as_ref()?.letter_o;
    let has_unstated_legs = move || {
        !options.read().at("legs").is_null()
            || file().is_some_and(|file| file.tracks.iter().any(|track| track.legs_unstated))
    };
    let named = |names: &[&str], labels: &[&str]| {
        names.iter().zip(labels).map(|(name, label)| (Json::from(*name), (*label).to_owned())).collect::<Vec<_>>()
    };
    let zones = || {
        let mut hours: Vec<_> = (-12..=14).map(f64::from).chain(ODD_ZONES).collect();
        hours.sort_by(f64::total_cmp);
        hours.into_iter().map(|hours| (Json::Number(hours), zone(hours))).collect::<Vec<_>>()
    };
    let units = |role: &str| {
        UNITS
            .iter()
            .map(|(name, _)| *name)
            .filter(|name| *name == "degrees" || ["longitude_first", "stacked"].contains(name) == (role == "position"))
            .collect()
    };
    view! {
        <Show when=move || {
            order().is_some() || offset().is_some() || has_unstated_legs() || !table.read().roles.is_empty()
        }>
            <Panel title=t!("page-how-read")>
                <div class="options">
                    <Show when=move || order().is_some()>
                        <OptionChoice
                            corrections
                            key="date_order"
                            label=t!("reading-date-order")
                            inferred=Signal::derive(move || {
                                t!(
                                    "reading-as-found", value = orders[order().unwrap_or(DateOrder::DayFirst) as usize]
                                )
                            })
                            choices=named(&DateOrder::NAMES.map(|(name, _)| name), &orders)
                        />
                    </Show>
                    <Show when=move || offset().is_some()>
                        <OptionChoice
                            corrections
                            key="utc_offset_hours"
                            label=t!("reading-time-zone")
                            inferred=Signal::derive(move || {
                                t!("reading-as-found", value = zone(offset().unwrap_or_default()))
                            })
                            choices=zones()
                        />
                    </Show>
                    <Show when=move || letter_o().is_some()>
                        <OptionChoice
                            corrections
                            key="letter_o"
                            label=t!("reading-letter-o")
                            inferred=Signal::derive(move || {
                                t!("reading-as-found", value = sides[letter_o().unwrap_or_default() as usize])
                            })
                            choices=named(&LetterO::NAMES.map(|(name, _)| name), &sides)
                        />
                    </Show>
                    <Show when=has_unstated_legs>
                        <OptionChoice
                            corrections
                            key="legs"
                            label=t!("reading-legs")
                            inferred=t!("reading-both-kinds").to_owned()
                            choices=named(
                                &LegKind::NAMES.map(|(name, _)| name),
                                &[t!("reading-great-circles"), t!("reading-rhumb-lines")],
                            )
                        />
                    </Show>
                </div>
                <Show when=move || !table.read().roles.is_empty()>
                    <TableLayout table corrections roles=ROLES.map(|(name, _)| name).into() units />
                </Show>
            </Panel>
        </Show>
    }
}
