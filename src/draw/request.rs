//! A request sheet's figures, as labels and values.

use super::voyage_tables::point;
use crate::base::display;
use crate::base::locale::translate;
use crate::coast::EXACT_FROM_KM;
use crate::voyage::{AgreementRequest, REQUESTED_WITHIN_KM};

const MAX_SPANS: usize = 40;

pub fn entries(request: &AgreementRequest) -> Vec<(String, String)> {
    let [eirp, density] = request.horizon.map(|level| {
        level.map(|level| display::with_unit(display::rounded_up(level.dbw, 1), &display::density_unit(level.per_khz)))
    });
    let closest = |km: f64| {
        if km < EXACT_FROM_KM {
            t!("coast-under", distance = display::distance_up(EXACT_FROM_KM, 1))
        } else {
            display::distance_down(km)
        }
    };
    let carriers: Vec<_> = request.carriers.iter().copied().map(display::mhz_range).collect();
    let why =
        request.limit_km.zip(request.reason).map(|(km, reason)| t!("request-why", km, reason = translate(reason)));
    let mut entries = vec![
        (t!("request-carriers").to_owned(), Some(carriers.join("\n"))),
        (t!("request-horizon-eirp").into(), eirp),
        (t!("request-horizon-density").into(), density),
    ];
    if request.spans.is_empty() {
        entries.push((t!("page-position").into(), request.lines.concat().first().copied().map(display::position)));
    }
    for [entry, exit] in request.spans.iter().take(MAX_SPANS) {
        entries.extend(
            [(t!("request-entry"), entry), (t!("request-exit"), exit)]
                .map(|(label, at)| (label.to_owned(), Some(point(at).replace('\n', ", ")))),
        );
    }
    entries.extend(
        (request.spans.len() > MAX_SPANS)
            .then(|| (t!("request-more").into(), Some(display::count(request.spans.len() - MAX_SPANS)))),
    );
    if !request.lines.is_empty() {
        entries.push((t!("field-area").into(), Some(t!("request-area", km = REQUESTED_WITHIN_KM))));
    }
    entries
        .extend([(t!("request-closest").into(), request.closest_km.map(closest)), (t!("request-clause").into(), why)]);
    entries.into_iter().map(|(label, value)| (label, value.unwrap_or_else(|| t!("request-unknown").into()))).collect()
}
