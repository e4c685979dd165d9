//! The engine applies rule sets that it has never seen, from their data alone.

use crate::support::*;
use esv902::base::units::{Dbw, Level};
use esv902::law::resolution_902::RESOLUTION_902;
use esv902::law::{AreaEffect, AreaRule, AreaShape, BandRules, FindingId, Limit, LimitKind, RuleSet, SmallAntennaRule};
use esv902::rules::areas::{LISTED_WITHIN_KM, SHORELINE_UNCERTAINTY_KM};
use esv902::{LatLon, LegKind, Outcome, Scenario, Track, TrackPoint, Verdict, ZoneOptions};

const SITE: LatLon = LatLon { lat_deg: 30.0, lon_deg: -40.0 };
const FINDING: &str = "condition_zones";

/// Adds a rule set that limits the e.i.r.p. toward the horizon within 125 km of the site. The limit is `margin_db`
/// above the station's level.
fn near_protected_site(case: Case, margin_db: f64) -> Scenario {
    let station_dbw = case.finding("horizon_eirp").value.unwrap();
    let area = AreaRule {
        name: "Site".into(),
        shape: AreaShape::Circle { centre: SITE, radius_km: 125.0 },
        frequencies: None,
        effect: AreaEffect::MaxTowardHorizon(Level::total(Dbw(station_dbw + margin_db))),
    };
    let limit = Limit { finding: FindingId(FINDING), clause: "clause-input", kind: LimitKind::RestrictedArea(area) };
    case.read().unwrap().with_conditions(RuleSet {
        id: "site",
        name: "Site".into(),
        reference: String::new(),
        bands: vec![BandRules { band: None, limits: vec![limit] }],
        declarations: Vec::new(),
    })
}

#[test]
fn a_limit_toward_the_horizon_in_an_area_holds_only_there() {
    let outcome = |lat_deg, margin_db| {
        let scenario = near_protected_site(computed().at(lat_deg, SITE.lon_deg), margin_db);
        esv902::assess(&scenario, &COAST).finding(FINDING).unwrap().outcome
    };
    assert_eq!(outcome(31.0, 0.0), Outcome::Pass);
    assert_eq!(outcome(31.0, -HAIR), Outcome::Fail);
    assert_eq!(outcome(31.2, -HAIR), Outcome::Pass);
}

#[test]
fn such_an_area_restricts_zones_and_the_nearest_position_only_if_its_limit_is_exceeded() {
    let mut options = ZoneOptions::default();
    options.bbox = Some([-43.0, 27.0, -37.0, 33.0]);
    for (margin_db, parts, expected_km) in [(1.0, 0, 0.0), (-1.0, 1, 125.0)] {
        let scenario = near_protected_site(computed().at(SITE.lat_deg, SITE.lon_deg), margin_db);
        assert_eq!(esv902::zone(&scenario, &options, &COAST).unwrap().parts.len(), parts);
        let nearest_km = esv902::nearest_allowed(&scenario, &COAST).unwrap().distance_km;
        assert!((expected_km..expected_km + 0.5).contains(&nearest_km), "{nearest_km}");
    }
}

#[test]
fn a_voyage_through_such_an_area_has_a_lower_highest_power_there() {
    let ends = [28.0, 32.0].map(|lat_deg| TrackPoint::new(LatLon { lat_deg, ..SITE }, None, LegKind::GreatCircle));
    let scenario = near_protected_site(computed(), -10.0);
    let voyage = esv902::assess_voyage(&scenario, &Track::new("", ends.into()), &COAST).unwrap();

    let verdicts: Vec<_> = voyage.stretches.iter().map(|stretch| stretch.status.verdict).collect();
    assert_eq!(verdicts, [Verdict::Compliant, Verdict::NonCompliant, Verdict::Compliant]);
    let inside = &voyage.stretches[1];
    assert!((inside.length_km() - 250.0).abs() < 0.5);
    assert!((inside.max_power_dbw.unwrap() - (9.0 - 10.0)).abs() < 0.01, "{:?}", inside.max_power_dbw);
}

/// A minimum distance is assessed from the list of nearby coasts, so no minimum distance may reach beyond that list.
#[test]
fn every_minimum_distance_lies_within_the_listed_coasts() {
    let mut distances_km = Vec::new();
    for limit in RESOLUTION_902.limits() {
        match limit.kind {
            LimitKind::RestrictedArea(AreaRule { shape: AreaShape::NearCoast { distance_km, .. }, .. })
            | LimitKind::MinDiameter {
                small_antennas: Some(SmallAntennaRule::LongerDistance { distance_km, .. }),
                ..
            } => distances_km.push(distance_km),
            _ => {}
        }
    }
    assert_eq!(distances_km.len(), 3);
    assert!(distances_km.iter().all(|km| km + SHORELINE_UNCERTAINTY_KM < LISTED_WITHIN_KM));
}
