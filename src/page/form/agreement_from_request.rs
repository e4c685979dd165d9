//! Fills in an agreement that grants what a request sheet asked for. The user then corrects it to the terms that the
//! administration gave.

use super::fields::AGREEMENTS;
use super::{Draft, item_key};
use crate::base::json::Json;
use crate::base::time::Timestamp;
use crate::base::units::{Level, round_to_decimals};
use crate::coast::area::rings;
use crate::coast::{CountryCode, DistanceSource};
use crate::rules::areas::CoastalStrip;
use crate::voyage::AgreementRequest;
use geo::{LineString, Polygon};

/// Adds an agreement with the terms of the request to the draft, and returns its row.
pub fn add_agreement(draft: &mut Draft, request: &AgreementRequest) -> usize {
    let times: Vec<_> =
        request.entries_and_exits.iter().flat_map(|span| [span.entry.time, span.exit.time]).flatten().collect();
    let ranges: Vec<_> = request.carrier_ranges.iter().map(|range| format!("{}-{}", range.low, range.high)).collect();
    let closest_approach_km = request.closest_km.and_then(|km| provable_closest_approach_km(request.state, km));
    let terms = [
        ("frequencies_mhz", Some(ranges.join(", "))),
        ("valid_from", times.iter().copied().min().map(Timestamp::to_date_string)),
        ("valid_until", times.iter().copied().max().map(Timestamp::to_date_string)),
        ("closest_approach_km", closest_approach_km.map(|km| km.to_string())),
        ("max_horizon_eirp_dbw", request.horizon_levels.eirp.map(level_rounded_up)),
        ("max_horizon_density.dbw", request.horizon_levels.density.map(level_rounded_up)),
    ];

    let row = draft.add_state_row(AGREEMENTS.key, request.state.as_str());
    for (key, text) in terms {
        draft.set(&item_key(AGREEMENTS.key, row, key), &text.unwrap_or_default());
    }
    let area = request.requested_area();
    if !area.is_empty() {
        draft.put(&item_key(AGREEMENTS.key, row, "area"), Json::List(area.iter().map(polygon_to_json).collect()));
    }
    row
}

/// The largest whole closest approach that our shoreline can show to be kept by a ship `distance_km` from the coast.
fn provable_closest_approach_km(state: CountryCode, distance_km: f64) -> Option<u32> {
    (1..distance_km as u32).rev().find(|&limit_km| {
        let strip = CoastalStrip::closest_approach(state, limit_km.into());
        strip.reach_km(DistanceSource::Shoreline) < distance_km - 1.0
    })
}

/// A level in dBW as text, rounded up to 0.1 dB so that the ship's own level is within it.
fn level_rounded_up(level: Level) -> String {
    ((level.dbw * 10.0).ceil() / 10.0).to_string()
}

/// The coordinates of a polygon as GeoJSON has them, rounded to about 100 m.
fn polygon_to_json(polygon: &Polygon) -> Json {
    Json::List(rings(polygon).map(ring_to_json).collect())
}

fn ring_to_json(ring: &LineString) -> Json {
    Json::Pairs(ring.coords().map(|point| [round_to_decimals(point.x, 3), round_to_decimals(point.y, 3)]).collect())
}
