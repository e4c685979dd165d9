//! The coast watch, which finds the periods that tracks spend within a State's minimum distance.

use crate::support::*;
use esv902::{Track, Visit, assess_voyage, visits};
use serde_json::json;

fn parse_track(text: &str) -> Track {
    esv902::read_tracks(text.as_bytes()).unwrap().tracks.remove(0)
}

/// A track that comes in range of Portugal twice. The second time, none of its fixes is in range.
fn twice_near() -> Track {
    parse_track(
        "38.5 N 14 W, 2026-06-01 00:00\n38.5 N 10 W, 2026-06-01 12:00\n\
         36 N 12 W, 2026-06-02 00:00\n36 N 6.5 W, 2026-06-03 00:00",
    )
}

fn find_visits(case: Case, state: &str, tracks: &[Track]) -> Vec<Visit> {
    visits(&case.without("position").read().unwrap(), state, tracks, &COAST).unwrap()
}

fn km_to_portugal(lat_deg: f64, lon_deg: f64) -> f64 {
    let coasts = ku().at(lat_deg, lon_deg).assess().coasts;
    coasts
        .iter()
        .find(|coast| coast.state.as_str() == "PT" && coast.basis == esv902::DistanceSource::Shoreline)
        .unwrap()
        .distance_km
}

#[test]
fn a_visit_starts_and_ends_where_the_voyage_needs_that_state() {
    let visits = find_visits(ku(), "PT", &[parse_track("30 N 40 W\n31 N 40 W"), twice_near()]);
    assert_eq!(visits.iter().map(|visit| visit.track).collect::<Vec<_>>(), [1, 1]);
    for end in visits.iter().flat_map(|visit| [visit.start, visit.end]) {
        assert_near(km_to_portugal(end.lat_deg, end.lon_deg), 125.0, 0.1);
    }
    let voyage = assess_voyage(&ku().without("position").read().unwrap(), &twice_near(), &COAST).unwrap();
    let portugal = voyage.administrations.iter().find(|administration| administration.state.as_str() == "PT").unwrap();
    assert_near(visits.iter().map(|visit| visit.hours().unwrap()).sum(), portugal.hours.unwrap(), 0.3);
    assert_near(visits[0].closest_km, km_to_portugal(38.5, -10.0), 0.6);
}

#[test]
fn an_agreement_hides_no_visit_and_a_wider_distance_lengthens_it() {
    let plain = find_visits(ku(), "PT", &[twice_near()]);
    assert_eq!(find_visits(ku().with("agreements", json!([{ "state": "PT" }])), "PT", &[twice_near()]), plain);
    let wider =
        find_visits(ku().with("conditions", json!({ "state": "PT", "min_distance_km": 200 })), "PT", &[twice_near()]);
    assert!(wider[0].start.time < plain[0].start.time);
}

#[test]
fn a_ship_at_anchor_is_a_visit_and_an_unknown_state_is_refused() {
    let anchored = [parse_track("38.5 N 9.5 W, 2026-06-01 00:00\n38.5 N 9.5 W, 2026-06-01 06:00")];
    assert_eq!(find_visits(ku(), "PT", &anchored)[0].hours(), Some(6.0));
    assert_eq!(visits(&ku().read().unwrap(), "QQ", &anchored, &COAST).unwrap_err().problems[0].field, "state");
}

#[test]
fn a_leg_through_a_small_forbidden_zone_fails_there() {
    let zone =
        json!({ "id": "site", "effect": "forbidden", "centre": { "lat_deg": 30.5, "lon_deg": -40 }, "radius_km": 2 });
    let scenario = ku().without("position").with("conditions.zones", json!([zone])).read().unwrap();
    let voyage = assess_voyage(&scenario, &parse_track("30 N 40 W\n31.3 N 40 W"), &COAST).unwrap();
    let verdicts: Vec<_> = voyage.stretches.iter().map(|stretch| stretch.status.verdict.as_str()).collect();
    assert_eq!(verdicts, ["compliant", "non_compliant", "compliant"]);
    assert_near(voyage.stretches[1].length_km(), 4.0, 0.3);
}
