//! Zones, the nearest position, the map, voyages, plans and the coast watch all agree with `assess`, for random
//! stations, agreements, conditions and beams.

use crate::clear_water::ring;
use crate::support::*;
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

fn wrapped(lon_deg: f64) -> f64 {
    (lon_deg + 540.0) % 360.0 - 180.0
}

impl Sea {
    /// The shares are of the way north and east, from 0 to 1.
    fn at(self, [north, east]: [f64; 2]) -> LatLon {
        LatLon { lat_deg: self.south_deg + SIDE_DEG * north, lon_deg: wrapped(self.west_deg + SIDE_DEG * east) }
    }

    fn bbox(self) -> [f64; 4] {
        [self.west_deg, self.south_deg, wrapped(self.west_deg + SIDE_DEG), self.south_deg + SIDE_DEG]
    }

    fn point(self) -> impl Strategy<Value = LatLon> {
        [0.02..0.98, 0.02..0.98].prop_map(move |shares| self.at(shares))
    }

    fn area(self) -> impl Strategy<Value = Value> {
        [-0.2..0.5, -0.2..0.5, 0.55..1.2, 0.55..1.2].prop_map(move |[south, west, north, east]| {
            let corners = [[south, west], [south, east], [north, east], [north, west]].map(|shares| self.at(shares));
            json!([[corners.map(|at| [at.lon_deg, at.lat_deg])]])
        })
    }

    /// Some stand so low that the edge of where they can be used runs through the square.
    fn satellite_lon_deg(self) -> impl Strategy<Value = f64> {
        prop_oneof![-20.0..20.0, 60.0..75.0].prop_map(move |aside_deg| wrapped(self.west_deg + aside_deg))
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
        (select(self.states), limits, collection::vec(zone, 0..3)).prop_map(|(state, (km, deg), zones)| {
            let zone = |(index, (shape, effect, frequencies)): (usize, (Value, &str, _))| {
                let zone = Case(shape).with("id", format!("zone{index}")).with("effect", effect);
                zone.with("frequencies_mhz", json!(frequencies)).0
            };
            let zones: Vec<_> = zones.into_iter().enumerate().map(zone).collect();
            json!({ "state": state, "min_distance_km": km, "min_elevation_deg": deg, "zones": zones })
        })
    }

    fn beam(self) -> impl Strategy<Value = Value> {
        let mhz = select(&[6175, 14_100, 14_275, 14_350, 14_450][..]);
        (mhz, self.satellite_lon_deg(), option::weighted(0.2, self.area())).prop_map(|(mhz, lon_deg, area)| {
            json!({ "frequency_mhz": mhz, "bandwidth_khz": 2048, "power_dbw": 8, "satellite_lon_deg": lon_deg, "area": area })
        })
    }

    /// Every finding that is the same everywhere passes, so the station is compliant wherever it may transmit.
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

fn on_carrier(case: Case, beam: &Value) -> Case {
    case.with("carrier.frequency_mhz", beam["frequency_mhz"].clone())
        .with("carrier.bandwidth_khz", beam["bandwidth_khz"].clone())
        .with("emission.power_dbw", beam["power_dbw"].clone())
        .with("emission.pointing", json!({ "satellite_lon_deg": beam["satellite_lon_deg"] }))
}

/// What `assess` says on each beam, or on the main carrier if there are none. It does not know a beam's coverage.
fn assessments(case: &Case, at: LatLon) -> Vec<Assessment> {
    let here = case.clone().at(at.lat_deg, at.lon_deg).without("beams");
    match case.0["beams"].as_array().unwrap().as_slice() {
        [] => vec![here.assess()],
        beams => beams.iter().map(|beam| on_carrier(here.clone(), beam).assess()).collect(),
    }
}

fn is_covered(beam: &Value, at: LatLon) -> bool {
    let Ok([[[[west, south], _, [east, north], _]]]) =
        serde_json::from_value::<[[[[f64; 2]; 4]; 1]; 1]>(beam["area"].clone())
    else {
        return true;
    };
    (south..=north).contains(&at.lat_deg) && (at.lon_deg - west).rem_euclid(360.0) <= (east - west).rem_euclid(360.0)
}

/// One for each of `assessments`, with the beam's coverage taken in.
fn verdicts(case: &Case, at: LatLon) -> Vec<Verdict> {
    let verdict = |(index, assessment): (usize, &Assessment)| {
        if is_covered(&case.0["beams"][index], at) { assessment.verdict } else { Verdict::NonCompliant }
    };
    assessments(case, at).iter().enumerate().map(verdict).collect()
}

fn is_allowed(case: &Case, beam: Option<usize>, at: LatLon) -> bool {
    let verdicts = verdicts(case, at);
    beam.map_or(&verdicts[..], |index| &verdicts[index..=index]).iter().all(|verdict| *verdict == Verdict::Compliant)
}

fn inputs() -> impl Strategy<Value = (Sea, Case, Vec<LatLon>)> {
    select(SEAS).prop_flat_map(|sea| (Just(sea), sea.station(), collection::vec(sea.point(), 40)))
}

fn one_leg(from: LatLon, to: LatLon) -> (Track, LegPath) {
    let [from, to] = [from, to].map(|at| TrackPoint::new(at, None, LegKind::GreatCircle));
    (Track::new("", vec![from, to]), LegPath::new(from, to))
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_zone_allows_nothing_that_the_verdict_forbids((sea, case, points) in inputs(), complement: bool, for_one_beam: bool) {
        let mut options = ZoneOptions::default();
        options.bbox = Some(sea.bbox());
        options.complement = complement;
        options.beam = (for_one_beam && !case.0["beams"][0].is_null()).then_some(0);
        let zone = esv902::zone(&case.read().unwrap(), &options, &COAST).unwrap();
        prop_assert_eq!(&zone.unmet_findings, &[]);
        for at in points {
            let is_inside = zone.parts.iter().any(|part| is_in_rings(&part.rings, [at.lon_deg, at.lat_deg]));
            if is_inside == complement {
                prop_assert!(is_allowed(&case, options.beam, at), "{at:?} is forbidden, yet the zone allows it");
            } else if is_allowed(&case, options.beam, at) {
                // A zone may hold a part of an island that the verdict takes for a port, with the usual 3 km round it.
                let is_land = |place| COAST.land().country_index_at(place).is_some();
                let is_near_edge =
                    is_land(at) || ring(at, 3.0).any(|beside| is_land(beside) || !is_allowed(&case, options.beam, beside));
                prop_assert!(is_near_edge, "{at:?} is over 3 km clear, yet the zone forbids it");
            }
        }
    }

    #[test]
    fn the_nearest_position_is_allowed_and_no_nearer_one_is((_, case, points) in inputs()) {
        let ship = points[0];
        let found = esv902::nearest_allowed(&case.clone().at(ship.lat_deg, ship.lon_deg).read().unwrap(), &COAST);
        let nearer_than_km = found.as_ref().map_or(f64::INFINITY, |clear| 0.999 * clear.distance_km - 0.5);
        if let Ok(clear) = found {
            prop_assert!(clear.verdict == Verdict::Compliant && is_allowed(&case, None, clear.position()));
        }
        for at in points.into_iter().filter(|at| one_leg(ship, *at).1.length_km < nearer_than_km) {
            prop_assert!(!is_allowed(&case, None, at), "{at:?} is nearer");
        }
    }

    #[test]
    fn the_map_shades_what_the_verdict_forbids((sea, case, points) in inputs()) {
        let projection = Projection::new(MapView { centre: sea.at([0.5; 2]), width_km: 500.0 }, [500.0; 2]);
        let scenario = case.read().unwrap();
        let lists = esv902::draw::zone::restricted_areas_to_draw(&Station::new(&scenario), true);
        let rings = esv902::draw::zone::rings_restricted_for_any(&projection, &COAST, &lists);
        for at in points.into_iter().filter(|at| COAST.land().country_index_at(*at).is_none()) {
            let is_shaded = is_in_rings(&rings, projection.xy_of(at.into()));
            let mut nearby = [at].into_iter().chain(ring(at, 3.0));
            prop_assert!(nearby.any(|near| is_allowed(&case, None, near) != is_shaded), "{at:?}");
        }
    }

    #[test]
    fn a_voyage_has_the_best_verdict_of_its_beams_at_each_point((_, case, points) in inputs()) {
        let (track, path) = one_leg(points[0], points[1]);
        let judge = if case.0["beams"][0].is_null() { esv902::assess_voyage } else { esv902::plan_voyage };
        let voyage = judge(&case.read().unwrap(), &track, &COAST).unwrap();
        for stretch in voyage.stretches.iter().filter(|stretch| stretch.length_km() > 1.0) {
            for km in [stretch.from_km + 0.4, (stretch.from_km + stretch.to_km) / 2.0, stretch.to_km - 0.4] {
                let at = path.position_at(km / path.length_km);
                let verdicts = verdicts(&case, at);
                prop_assert_eq!(verdicts.iter().max(), Some(&stretch.status.verdict), "at {} km", km);
                prop_assert!(stretch.beam.is_none_or(|beam| verdicts[beam] == stretch.status.verdict));
            }
        }
    }

    #[test]
    fn the_watch_finds_a_ship_wherever_the_state_is_surely_in_range((sea, case, points) in inputs()) {
        let case = case.with("beams", json!([])).without("agreements");
        let state = sea.states[0];
        let tracks: Vec<_> = points.iter().map(|at| one_leg(*at, *at).0).collect();
        let visits = esv902::visits(&case.read().unwrap(), state, &tracks, &COAST).unwrap();
        for (index, at) in points.into_iter().enumerate() {
            let assessment = assessments(&case, at).remove(0);
            let by_resolution =
                assessment.coasts.iter().any(|row| row.state == state && row.concerned && row.standing == RangeStatus::Within);
            let by_condition = case.0["conditions"]["state"] == state
                && assessment.finding("condition_distance").is_some_and(|own| own.message.contains("needs the prior"));
            prop_assert_eq!(visits.iter().any(|visit| visit.track == index), by_resolution || by_condition, "{:?}", at);
        }
    }
}
