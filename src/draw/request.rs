//! Lists the figures of a request for an administration's agreement, as pairs of a label and a value.

use super::cell_text;
use crate::base::display;
use crate::base::locale::translate;
use crate::base::units::Level;
use crate::voyage::track::TrackPoint;
use crate::voyage::{AgreementRequest, EntryAndExit, REQUESTED_WITHIN_KM};

/// The sheet lists this many entries into the State's range, each with its exit, and only counts the rest.
const MAX_LISTED_SPANS: usize = 40;

/// Returns the labels and values for the request sheet. A value that is missing is stated to be unknown.
pub fn request_entries(request: &AgreementRequest) -> Vec<(String, String)> {
    let mut entries = Vec::new();
    let mut add = |label: &str, value: Option<String>| {
        entries.push((label.to_owned(), value.unwrap_or_else(|| t!("request-unknown").into())));
    };

    let carriers: Vec<_> = request.carrier_ranges.iter().copied().map(display::mhz_range).collect();
    add(t!("request-carriers"), Some(carriers.join("\n")));
    add(t!("request-horizon-eirp"), request.horizon_levels.eirp.map(level_text));
    add(t!("request-horizon-density"), request.horizon_levels.density.map(level_text));

    // A request without spans is for a ship at one position.
    if request.entries_and_exits.is_empty() {
        let position = request.lines.iter().flatten().next().copied();
        add(t!("page-position"), position.map(display::position));
    }
    for EntryAndExit { entry, exit } in request.entries_and_exits.iter().take(MAX_LISTED_SPANS) {
        add(t!("request-entry"), Some(point_on_one_line(entry)));
        add(t!("request-exit"), Some(point_on_one_line(exit)));
    }
    if request.entries_and_exits.len() > MAX_LISTED_SPANS {
        add(t!("request-more"), Some(display::count(request.entries_and_exits.len() - MAX_LISTED_SPANS)));
    }
    if !request.lines.is_empty() {
        add(t!("field-area"), Some(t!("request-area", km = REQUESTED_WITHIN_KM)));
    }

    add(t!("request-closest"), request.closest_km.map(cell_text::closest_distance));
    add(t!("request-clause"), reason_text(request));
    entries
}

fn level_text(level: Level) -> String {
    display::with_unit(display::rounded_up(level.dbw, 1), &display::level_unit(level.bandwidth))
}

fn point_on_one_line(point: &TrackPoint) -> String {
    cell_text::track_point(point).replace('\n', ", ")
}

/// Says why the State's agreement is needed.
fn reason_text(request: &AgreementRequest) -> Option<String> {
    let km = request.limit_km?;
    let reason = translate(request.reason_id?);
    Some(t!("request-why", km, reason))
}
