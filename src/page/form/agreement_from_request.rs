//! An agreement that grants what a request sheet asked, for the user to correct to the terms that came back.

use super::fields::AGREEMENTS;
use super::{Draft, item_key};
use crate::base::json::Json;
use crate::base::time::Timestamp;
use crate::base::units::rounded;
use crate::coast::DistanceSource;
use crate::coast::area::rings;
use crate::rules::areas::CoastalStrip;
use crate::voyage::AgreementRequest;
use geo::{LineString, Polygon};

/// Returns its row.
pub fn agreement(draft: &mut Draft, request: &AgreementRequest) -> usize {
    let row = draft.add_state(AGREEMENTS.key, request.state.as_str());
    let times = || request.spans.iter().flatten().filter_map(|point| point.time);
    let day = |time: Option<Timestamp>| time.map(Timestamp::to_date);
    let ranges: Vec<_> = request.carriers.iter().map(|range| format!("{}-{}", range.low, range.high)).collect();
    // The largest whole distance that our shoreline can show to be kept.
    let reach_km =
        |limit: u32| CoastalStrip::closest_approach(request.state, limit.into()).reach_km(DistanceSource::Shoreline);
    let kept = |km: f64| (1..km as u32).rev().find(|limit| reach_km(*limit) < km - 1.0);
    let [eirp, density] =
        request.horizon.map(|level| level.map(|level| ((level.dbw * 10.0).ceil() / 10.0).to_string()));
    let terms = [
        ("frequencies_mhz", Some(ranges.join(", "))),
        ("valid_from", day(times().min())),
        ("valid_until", day(times().max())),
        ("closest_approach_km", request.closest_km.and_then(kept).map(|km| km.to_string())),
        ("max_horizon_eirp_dbw", eirp),
        ("max_horizon_density.dbw", density),
    ];
    terms.into_iter().for_each(|(key, text)| draft.set(&item_key(AGREEMENTS.key, row, key), &text.unwrap_or_default()));
    let area = request.area();
    if !area.is_empty() {
        draft.put(&item_key(AGREEMENTS.key, row, "area"), Json::List(area.iter().map(polygon).collect()));
    }
    row
}

/// As the coordinates of a GeoJSON polygon, to about 100 m.
fn polygon(polygon: &Polygon) -> Json {
    let ring = |ring: &LineString| Json::Pairs(ring.coords().map(|at| [rounded(at.x, 3), rounded(at.y, 3)]).collect());
    Json::List(rings(polygon).map(ring).collect())
}
