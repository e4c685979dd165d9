//! Plans, which choose the best beam for each stretch of a voyage.

use crate::support::*;
use esv902::voyage::{AgreementRequest, stretch_polyline};
use esv902::{Track, Verdict, Voyage, plan_voyage};
use serde_json::{Value, json};

/// Each beam is its satellite's longitude in degrees and its frequency in MHz.
const BEAMS: [(f64, f64); 3] = [(-1.0, 14_310.0), (66.0, 14_450.0), (100.5, 14_100.0)];

fn beam_json((lon_deg, mhz): (f64, f64), power_dbw: i32) -> Value {
    json!({ "satellite_lon_deg": lon_deg, "frequency_mhz": mhz, "bandwidth_khz": 2048, "power_dbw": power_dbw })
}

fn beams() -> Value {
    BEAMS.iter().map(|&beam| beam_json(beam, 6)).collect()
}

fn oman_to_malacca() -> Track {
    esv902::read_tracks(
        b"24 N 59.5 E, 2026-06-01 00:00\n8 N 74 E\n5.4 N 80.5 E\n6.2 N 95 E\n3 N 100.4 E, 2026-06-09 00:00",
    )
    .unwrap()
    .tracks
    .remove(0)
}

fn plan_with_beams(beams: Value) -> Voyage {
    plan_voyage(
        &computed().with("beams", beams).with("accepted_doubts", json!(["leg_kind"])).read().unwrap(),
        &oman_to_malacca(),
        &COAST,
    )
    .unwrap()
}

/// A station whose main carrier is one of `BEAMS`, by its index.
fn on_beam(beam: usize) -> Case {
    let (satellite_lon_deg, mhz) = BEAMS[beam];
    let carrier = json!({ "frequency_mhz": mhz, "bandwidth_khz": 2048 });
    computed()
        .with("carrier", carrier)
        .with("emission.power_dbw", 6)
        .with("emission.pointing", json!({ "satellite_lon_deg": satellite_lon_deg }))
}

#[test]
fn each_stretch_has_the_best_verdict_of_any_beam_and_its_highest_power_passes() {
    let plan = plan_with_beams(beams());
    for stretch in plan.stretches.iter().filter(|stretch| stretch.length_km() > 1.0) {
        let line = stretch_polyline(stretch, &oman_to_malacca(), 1.0);
        for position in line[1..line.len() - 1].iter().step_by(3).chain([&stretch.sample]) {
            let verdicts = [0, 1, 2].map(|beam| on_beam(beam).at(position.lat_deg, position.lon_deg).assess().verdict);
            assert_eq!(verdicts.into_iter().max().unwrap(), stretch.status.verdict);
            assert_eq!(verdicts[stretch.beam.unwrap()], stretch.status.verdict);
            let at_max_power =
                on_beam(stretch.beam.unwrap()).with("emission.power_dbw", stretch.max_power_dbw.unwrap() - 1e-3);
            assert_eq!(at_max_power.at(position.lat_deg, position.lon_deg).assess().verdict, stretch.status.verdict);
        }
    }
    assert!(plan.stretches.windows(2).all(|pair| pair[0].to_km == pair[1].from_km));
    assert!(plan.stretches.windows(2).filter(|pair| pair[0].beam != pair[1].beam).count() <= 2);
    assert_mentions(&plan.summary, "not its footprint");
}

#[test]
fn equal_beams_are_never_changed() {
    let mut twins = beams();
    twins[0] = twins[1].clone();
    twins[0]["satellite_lon_deg"] = json!(70);
    twins.as_array_mut().unwrap().pop();
    let plan = plan_with_beams(twins);
    assert!(plan.stretches.iter().all(|stretch| stretch.beam.is_some() && stretch.beam == plan.stretches[0].beam));
}

/// Plans a route, and returns the plan with the scenario and the track that it was made from. Each beam is its
/// satellite's longitude in degrees and its frequency in MHz.
fn plan_along(route: &[u8], beams: [(f64, f64); 2], minimums: Value) -> (Voyage, Case, Track) {
    let case = computed().with("beams", json!(beams.map(|beam| beam_json(beam, 9)))).with("plan", minimums);
    let case = case.with("accepted_doubts", json!(["leg_kind"]));
    let track = esv902::read_tracks(route).unwrap().tracks.remove(0);
    (plan_voyage(&case.read().unwrap(), &track, &COAST).unwrap(), case, track)
}

const SOUTH_PACIFIC: &[u8] = b"42 S 160 W\n42 S 90 W";
const OFF_PORTUGAL: &[u8] = b"42 N 9.8 W\n37.5 N 9.8 W";

fn least_margin_db(plan: &Voyage) -> f64 {
    plan.stretches.iter().map(|stretch| stretch.margin_db.unwrap()).fold(f64::INFINITY, f64::min)
}

#[test]
fn of_beams_that_are_otherwise_equal_the_one_with_more_margin_is_taken() {
    let (plan, ..) = plan_along(OFF_PORTUGAL, [(56.0, 14_100.0), (-10.0, 14_100.0)], Value::Null);
    assert!(plan.stretches.iter().all(|stretch| stretch.beam == Some(1)));
}

#[test]
fn a_change_of_beam_comes_before_the_margin_is_gone() {
    let (plan, ..) = plan_along(SOUTH_PACIFIC, [(-170.0, 14_100.0), (-80.0, 14_100.0)], Value::Null);
    assert_eq!(plan.stretches.iter().map(|stretch| stretch.beam).collect::<Vec<_>>(), [Some(0), Some(1)]);
    assert_near(plan.stretches[1].start.lon_deg, -125.0, 0.5);
    assert!(least_margin_db(&plan) > 3.0);
}

#[test]
fn a_limit_that_two_beams_share_does_not_place_the_change_between_them() {
    let route = b"22.8 N 60.5 E\n7.3 N 76.8 E\n5.6 N 80.5 E";
    let (plan, ..) = plan_along(route, [(66.0, 14_450.0), (138.0, 14_100.0)], Value::Null);
    let first_on_low_beam = plan.stretches.iter().find(|stretch| stretch.beam == Some(1)).unwrap();
    assert!(first_on_low_beam.start.lon_deg > 74.0, "{:?}", first_on_low_beam.start);
    assert!(plan.stretches.iter().all(|stretch| stretch.length_km() > 1.0));
}

#[test]
fn a_flat_spectrum_is_assumed_only_if_a_beam_has_little_headroom_where_it_is_used() {
    let assumes_flat = |plan: Voyage| plan.summary.contains("flat spectrum");
    assert!(!assumes_flat(plan_along(SOUTH_PACIFIC, [(-170.0, 14_100.0), (-80.0, 14_100.0)], Value::Null).0));
    assert!(assumes_flat(plan_along(OFF_PORTUGAL, [(58.0, 14_100.0), (-10.0, 14_450.0)], Value::Null).0));
}

#[test]
fn a_plan_says_what_sparing_an_agreement_costs_and_keeps_the_minimums_that_are_asked_for() {
    let beams = [(56.0, 14_100.0), (-10.0, 14_450.0)];
    let (spared, ..) = plan_along(OFF_PORTUGAL, beams, Value::Null);
    assert!(least_margin_db(&spared) < 2.0 && spared.verdict == Verdict::Compliant);
    assert_mentions(&spared.summary, "The least margin is");
    assert_mentions(&spared.summary, "not for the main carrier");

    for minimums in [json!({ "min_margin_db": 3 }), json!({ "min_elevation_deg": 15 })] {
        let (plan, ..) = plan_along(OFF_PORTUGAL, beams, minimums);
        assert!(least_margin_db(&plan) >= 3.0 && plan.verdict == Verdict::Conditional);
        assert!(plan.stretches.iter().all(|stretch| !stretch.status.below_minimum));
    }

    let (unreachable, ..) = plan_along(OFF_PORTUGAL, beams, json!({ "min_elevation_deg": 80 }));
    assert!(unreachable.stretches.iter().all(|stretch| stretch.status.below_minimum && stretch.beam == Some(0)));
    assert_mentions(&unreachable.summary, "under what you asked for");
}

#[test]
fn the_findings_of_a_plan_name_the_beam_and_the_place_of_their_least_margin() {
    let (plan, case, track) =
        plan_along(OFF_PORTUGAL, [(-10.0, 14_450.0), (56.0, 14_100.0)], json!({ "min_margin_db": 2 }));
    let report = plan.assess_stretches(&plan.stretches, &case.read().unwrap(), &track, &COAST).unwrap();
    let density = report.finding("horizon_density").unwrap();
    assert_near(density.margin.unwrap(), 2.0, 0.01);
    assert_mentions(&density.message, "on the beam “Beam 2”");
}

#[test]
fn outside_every_coverage_area_the_ship_stays_silent() {
    let mut beam = beams()[1].clone();
    beam["area"] = json!([[[[50, 0], [70, 0], [70, 30], [50, 30]]]]);
    let plan = plan_with_beams(json!([beam]));
    let last = plan.stretches.last().unwrap();
    assert_eq!((plan.verdict, last.beam, last.status.reasons[0]), (Verdict::NonCompliant, None, "beam_coverage"));
    assert_near(plan.stretches.iter().find(|stretch| stretch.beam.is_none()).unwrap().start.lon_deg, 70.0, 0.01);
}

#[test]
fn an_agreement_frees_as_much_as_was_said_and_its_request_has_the_figures() {
    let plan = plan_with_beams(beams());
    let compliant_km = |plan: &Voyage| {
        plan.stretches
            .iter()
            .filter(|stretch| stretch.status.verdict == Verdict::Compliant)
            .map(|stretch| stretch.length_km())
            .sum::<f64>()
    };
    for administration in &plan.administrations {
        let case = computed().with("beams", beams()).with("accepted_doubts", json!(["leg_kind"]));
        let agreed = plan_voyage(
            &case.clone().with("agreements", json!([{ "state": administration.state }])).read().unwrap(),
            &oman_to_malacca(),
            &COAST,
        )
        .unwrap();
        assert_near(compliant_km(&agreed) - compliant_km(&plan), administration.frees_km, 2.0);
        let request = AgreementRequest::for_voyage(
            administration.state,
            &case.read().unwrap(),
            &plan.stretches,
            &oman_to_malacca(),
            &COAST,
        );
        assert!(request.closest_km.unwrap() <= 130.0);
        assert!(request.entries_and_exits[0].entry.time < request.entries_and_exits[0].exit.time);
        assert!(request.horizon_levels.density.is_some());
    }
    assert!(plan.administrations.len() > 1);
}

#[test]
fn a_plan_needs_beams_and_computed_levels() {
    assert_eq!(
        plan_voyage(&computed().read().unwrap(), &oman_to_malacca(), &COAST).unwrap_err().problems[0].field,
        "beams"
    );
    assert_eq!(ku().with("beams", beams()).read().unwrap_err().problems[0].field, "beams");
}
