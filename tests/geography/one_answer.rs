//! Zones, the nearest position, the map, voyages, plans and the coast watch all agree with `assess`, for random
//! stations, agreements, conditions and beams.

use crate::nearest_allowed::ring;
use crate::support::*;
use crate::voyage::wrap_lon_deg;
use esv902::draw::pixel::Size;
use esv902::draw::projection::{MapView, Projection};
use esv902::rules::Station;
use esv902::voyage::LegPath;
use esv902::{Assessment, LatLon, LegKind, RangeStatus, Track, TrackPoint, Verdict, ZoneOptions};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::{collection, option};
use serde_json::{Value, json};

/// Each side of the square that is searched, in degrees.
const SIDE_DEG: f64 = 4.0;

/// A square of sea by its south-west corner, with the States around it.
#[derive(Clone, Copy, Debug)]
struct Sea {
    south_deg: f64,
    west_deg: f64,
    states: &'static [&'static str],
}

const SEAS: &[Sea] = &[
    Sea { south_deg: 34.0, west_deg: 12.0, states: &["IT", "TN", "MT"] },
    Sea { south_deg: 40.0, west_deg: -13.0, states: &["PT", "ES"] },
    Sea { south_deg: 25.0, west_deg: -80.0, states: &["US", "BS"] },
    Sea { south_deg: -22.0, west_deg: 178.0, states: &["FJ"] },
];

impl Sea {
    /// The position at these fractions of the way north and east across the square, each from 0 to 1.
    fn position(self, [north, east]: [f64; 2]) -> LatLon {
        LatLon { lat_deg: self.south_deg + SIDE_DEG * north, lon_deg: wrap_lon_deg(self.west_deg + SIDE_DEG * east) }
    }

    fn bbox(self) -> [f64; 4] {
        [self.west_deg, self.south_deg, wrap_lon_deg(self.west_deg + SIDE_DEG), self.south_deg + SIDE_DEG]
    }

    fn point(self) -> impl Strategy<Value = LatLon> {
        [0.02..0.98, 0.02..0.98].prop_map(move |fractions| self.position(fractions))
    }

    fn area(self) -> impl Strategy<Value = Value> {
        [-0.2..0.5, -0.2..0.5, 0.55..1.2, 0.55..1.2].prop_map(move |[south, west, north, east]| {
            let corners =
                [[south, west], [south, east], [north, east], [north, west]].map(|fractions| self.position(fractions));
            json!([[corners.map(|point| [point.lon_deg, point.lat_deg])]])
        })
    }

    /// Some satellites stand so low that the edge of where they can be used runs through the square.
    fn satellite_lon_deg(self) -> impl Strategy<Value = f64> {
        prop_oneof![-20.0..20.0, 60.0..75.0].prop_map(move |offset_deg| wrap_lon_deg(self.west_deg + offset_deg))
    }

    fn agreement(self) -> impl Strategy<Value = Value> {
        let terms = (option::of(0.0..120.0), option::weighted(0.3, 0.0..12.0), option::weighted(0.4, self.area()));
        let until = option::weighted(0.3, select(&["2026-05-31", "2026-06-30"][..]));
        let frequencies = option::weighted(0.2, Just(json!([[14_400, 14_500]])));
        (select(self.states), terms, until, frequencies).prop_map(|(state, (km, dbw, area), until, frequencies)| {
            json!({
                "state": state, "closest_approach_km": km, "max_horizon_eirp_dbw": dbw, "area": area,
                "valid_until": until, "frequencies_mhz": frequencies,
            })
        })
    }

    fn conditions(self) -> impl Strategy<Value = Value> {
        let circle = (self.point(), 15.0..80.0).prop_map(|(centre, km)| json!({ "centre": centre, "radius_km": km }));
        let shape = prop_oneof![3 => circle, 1 => self.area().prop_map(|area| json!({ "area": area }))];
        let zone = (shape, select(&["forbidden", "coordinate"][..]), option::weighted(0.3, Just([[14_000, 14_200]])));
        let limits = (option::of(50.0..450.0), option::weighted(0.3, 4.0..15.0));
        (select(self.states), limits, collection::vec(zone, 0..3)).prop_map(|(state, (km, deg), zone_parts)| {
            let mut zones = Vec::new();
            for (index, (shape, effect, frequencies)) in zone_parts.into_iter().enumerate() {
                let zone = Case(shape).with("id", format!("zone{index}")).with("effect", effect);
                zones.push(zone.with("frequencies_mhz", json!(frequencies)).0);
            }
            json!({ "state": state, "min_distance_km": km, "min_elevation_deg": deg, "zones": zones })
        })
    }

    fn beam(self) -> impl Strategy<Value = Value> {
        let mhz = select(&[6175, 14_100, 14_275, 14_350, 14_450][..]);
        (mhz, self.satellite_lon_deg(), option::weighted(0.2, self.area())).prop_map(|(mhz, lon_deg, area)| {
            json!({
                "frequency_mhz": mhz, "bandwidth_khz": 2048, "power_dbw": 8, "satellite_lon_deg": lon_deg, "area": area,
            })
        })
    }

    /// A station that passes every requirement that does not depend on its position. So it is compliant wherever it
    /// may transmit.
    fn station(self) -> impl Strategy<Value = Case> {
        let rules = (collection::vec(self.agreement(), 0..4), option::of(self.conditions()), any::<bool>());
        (self.beam(), collection::vec(self.beam(), 0..3), rules, select(&[2.0, 2.4][..])).prop_map(
            |(main, beams, (agreements, conditions, is_coordinated), diameter_m)| {
                on_carrier(computed(), &main)
                    .with("antenna.diameter_m", diameter_m)
                    .with("rules.use_5_457a", true)
                    .with("beams", beams)
                    .with("agreements", agreements)
                    .with("conditions", json!(conditions))
                    .with("conditions_met.zone0", is_coordinated)
                    .with("date", "2026-06-01")
            },
        )
    }
}

/// Makes a beam the station's main carrier.
fn on_carrier(case: Case, beam: &Value) -> Case {
    case.with("carrier.frequency_mhz", beam["frequency_mhz"].clone())
        .with("carrier.bandwidth_khz", beam["bandwidth_khz"].clone())
        .with("emission.power_dbw", beam["power_dbw"].clone())
        .with("emission.pointing", json!({ "satellite_lon_deg": beam["satellite_lon_deg"] }))
}

/// The assessment on each beam, or on the main carrier if there are no beams. It ignores the beams' coverage areas.
fn assessments(case: &Case, point: LatLon) -> Vec<Assessment> {
    let here = case.clone().at(point.lat_deg, point.lon_deg).without("beams");
    match case.0["beams"].as_array().unwrap().as_slice() {
        [] => vec![here.assess()],
        beams => beams.iter().map(|beam| on_carrier(here.clone(), beam).assess()).collect(),
    }
}

/// Whether a position is in a beam's rectangular coverage area. A beam without an area covers everything.
fn is_covered(beam: &Value, point: LatLon) -> bool {
    let Ok([[[[west, south], _, [east, north], _]]]) =
        serde_json::from_value::<[[[[f64; 2]; 4]; 1]; 1]>(beam["area"].clone())
    else {
        return true;
    };
    (south..=north).contains(&point.lat_deg)
        && (point.lon_deg - west).rem_euclid(360.0) <= (east - west).rem_euclid(360.0)
}

/// The verdict of each of `assessments`, made non-compliant outside the beam's coverage area.
fn verdicts(case: &Case, point: LatLon) -> Vec<Verdict> {
    let mut verdicts = Vec::new();
    for (index, assessment) in assessments(case, point).iter().enumerate() {
        let has_coverage = is_covered(&case.0["beams"][index], point);
        verdicts.push(if has_coverage { assessment.verdict } else { Verdict::NonCompliant });
    }
    verdicts
}

/// Whether the station is compliant on the given beam, or on every beam if none is given.
fn is_allowed(case: &Case, beam: Option<usize>, point: LatLon) -> bool {
    let verdicts = verdicts(case, point);
    match beam {
        Some(index) => verdicts[index] == Verdict::Compliant,
        None => verdicts.iter().all(|verdict| *verdict == Verdict::Compliant),
    }
}

fn has_beams(case: &Case) -> bool {
    !case.0["beams"][0].is_null()
}

/// A sea, a station, and 40 positions in that sea.
fn inputs() -> impl Strategy<Value = (Sea, Case, Vec<LatLon>)> {
    select(SEAS).prop_flat_map(|sea| (Just(sea), sea.station(), collection::vec(sea.point(), 40)))
}

fn one_leg(from: LatLon, to: LatLon) -> (Track, LegPath) {
    let from = TrackPoint::new(from, None, LegKind::GreatCircle);
    let to = TrackPoint::new(to, None, LegKind::GreatCircle);
    (Track::new("", vec![from, to]), LegPath::new(from, to))
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_zone_allows_nothing_that_the_verdict_forbids(
        (sea, case, points) in inputs(),
        complement: bool,
        for_one_beam: bool,
    ) {
        let mut options = ZoneOptions::default();
        options.bbox = Some(sea.bbox());
        options.complement = complement;
        options.beam = if for_one_beam && has_beams(&case) { Some(0) } else { None };
        let zone = esv902::zone(&case.read().unwrap(), &options, &COAST).unwrap();
        prop_assert_eq!(&zone.unmet_findings, &[]);
        for point in points {
            let is_inside = zone.parts.iter().any(|part| is_in_rings(&part.rings, [point.lon_deg, point.lat_deg]));
            if is_inside == complement {
                prop_assert!(is_allowed(&case, options.beam, point), "{point:?} is forbidden, yet the zone allows it");
            } else if is_allowed(&case, options.beam, point) {
                // A zone may hold a part of an island that the verdict takes for a port, with the usual 3 km round it.
                let is_land = |place| COAST.land().country_index_at(place).is_some();
                let is_forbidden = |place| is_land(place) || !is_allowed(&case, options.beam, place);
                let is_near_edge = is_land(point) || ring(point, 3.0).any(is_forbidden);
                prop_assert!(is_near_edge, "{point:?} is over 3 km from any edge, yet the zone forbids it");
            }
        }
    }

    #[test]
    fn the_nearest_position_is_allowed_and_no_nearer_one_is((_, case, points) in inputs()) {
        let ship = points[0];
        let result = esv902::nearest_allowed(&case.clone().at(ship.lat_deg, ship.lon_deg).read().unwrap(), &COAST);
        let nearer_than_km = result.as_ref().map_or(f64::INFINITY, |nearest| 0.999 * nearest.distance_km - 0.5);
        if let Ok(nearest) = result {
            prop_assert!(nearest.verdict == Verdict::Compliant && is_allowed(&case, None, nearest.position()));
        }
        for point in points.into_iter().filter(|point| one_leg(ship, *point).1.length_km < nearer_than_km) {
            prop_assert!(!is_allowed(&case, None, point), "{point:?} is nearer");
        }
    }

    #[test]
    fn the_map_shades_what_the_verdict_forbids((sea, case, points) in inputs()) {
        let projection = Projection::new(MapView { centre: sea.position([0.5; 2]), width_km: 500.0 }, Size { width: 500.0, height: 500.0 });
        let scenario = case.read().unwrap();
        let lists = esv902::draw::zone::restricted_areas_to_draw(&Station::new(&scenario), true);
        let rings = esv902::draw::zone::rings_restricted_for_any(&projection, &COAST, &lists);
        for point in points.into_iter().filter(|point| COAST.land().country_index_at(*point).is_none()) {
            let is_shaded = is_in_rings(&rings, projection.project(point.into()).into());
            let mut nearby = [point].into_iter().chain(ring(point, 3.0));
            prop_assert!(nearby.any(|near| is_allowed(&case, None, near) != is_shaded), "{point:?}");
        }
    }

    #[test]
    fn a_voyage_has_the_best_verdict_of_its_beams_at_each_point((_, case, points) in inputs()) {
        let (track, path) = one_leg(points[0], points[1]);
        let assess = if has_beams(&case) { esv902::plan_voyage } else { esv902::assess_voyage };
        let voyage = assess(&case.read().unwrap(), &track, &COAST).unwrap();
        for stretch in voyage.stretches.iter().filter(|stretch| stretch.length_km() > 1.0) {
            for km in [stretch.from_km + 0.4, (stretch.from_km + stretch.to_km) / 2.0, stretch.to_km - 0.4] {
                let point = path.position_at(km / path.length_km);
                let verdicts = verdicts(&case, point);
                prop_assert_eq!(verdicts.iter().max(), Some(&stretch.status.verdict), "at {} km", km);
                prop_assert!(stretch.beam.is_none_or(|beam| verdicts[beam] == stretch.status.verdict));
            }
        }
    }

    #[test]
    fn the_watch_finds_a_ship_wherever_the_state_is_surely_in_range((sea, case, points) in inputs()) {
        let case = case.with("beams", json!([])).without("agreements");
        let state = sea.states[0];
        let tracks: Vec<_> = points.iter().map(|point| one_leg(*point, *point).0).collect();
        let visits = esv902::visits(&case.read().unwrap(), state, &tracks, &COAST).unwrap();
        for (index, point) in points.into_iter().enumerate() {
            let assessment = assessments(&case, point).remove(0);
            let by_resolution = assessment
                .coasts
                .iter()
                .any(|row| row.state == state && row.concerned && row.standing == RangeStatus::Within);
            let by_condition = case.0["conditions"]["state"] == state
                && assessment
                    .finding("condition_distance")
                    .is_some_and(|finding| finding.message.contains("needs the prior"));
            let has_visit = visits.iter().any(|visit| visit.track == index);
            prop_assert_eq!(has_visit, by_resolution || by_condition, "{:?}", point);
        }
    }
}
