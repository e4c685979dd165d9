//! What the map shows of the present work, on screen and on paper.

use crate::base::units::LatLon;
use crate::coast::DistanceSource;
use crate::draw::base_map::{self, LandOutlines};
use crate::draw::projection::{MapView, Projection};
use crate::draw::{map, zone};
use crate::page::state::AppState;
use crate::rules::areas::LISTED_WITHIN_KM;
use crate::voyage::track::TrackPoint;
use leptos::prelude::*;

const WORLD: MapView = MapView { centre: LatLon { lat_deg: 30.0, lon_deg: 0.0 }, width_km: 20_000.0 };
const ROUND_TRACK_KM: f64 = 160.0;
const ROUND_ZONE_KM: f64 = 100.0;
/// So many fixes of a long track tell how far it reaches.
const FIXES_TO_FIT: usize = 2000;

pub fn size(width: f64) -> [f64; 2] {
    [width, (0.72 * width).clamp(300.0, 520.0).round()]
}

pub fn ship(work: AppState) -> Option<LatLon> {
    work.settled.read().0.input().scenario.position.coordinates
}

/// The ship with the nearest clear water, or enough of the track.
pub fn subject(work: AppState) -> Vec<LatLon> {
    if work.shows_watch.get() {
        let of_state = || {
            work.coast_watch
                .finder()
                .iter()
                .flat_map(|finder| finder.shores())
                .flat_map(|shore| shore.landmarks().iter().map(|at| LatLon::from(*at)))
                .collect()
        };
        return work
            .coast_watch
            .chosen_visit()
            .map_or_else(of_state, |visit| vec![visit.start.position(), visit.end.position()]);
    } else if !work.shows_voyage.get() {
        return ship(work).into_iter().chain(work.nearest_allowed.get().map(|clear| clear.position())).collect();
    }
    let sample = |points: &[TrackPoint]| {
        points.iter().step_by(1 + points.len() / FIXES_TO_FIT).chain(points.last()).map(TrackPoint::position).collect()
    };
    work.voyage.with_track(|track| sample(&track.points)).unwrap_or_default()
}

/// The distance from the coast that the view must have room for.
fn limit_km(work: AppState) -> Option<f64> {
    if work.shows_watch.get() {
        return Some(work.coast_watch.finder()?.limit_km());
    }
    Some(work.settled.read().0.station().areas.minimum_distance()?.limit_km)
}

pub fn fitting_view(work: AppState, size: [f64; 2]) -> MapView {
    let margin_km = if work.shows_voyage.get() {
        ROUND_TRACK_KM
    } else {
        limit_km(work).map_or(LISTED_WITHIN_KM, |km| km + ROUND_ZONE_KM)
    };
    MapView::holding(&subject(work), margin_km, size).unwrap_or(WORLD)
}

pub fn backdrop(work: AppState, projection: &Projection) -> String {
    let (coast, outlines) = (work.coast.read(), work.outlines.read_value());
    if coast.is_awaited() {
        return String::new();
    }
    base_map::svg(projection, &coast, outlines.get_or_init(|| LandOutlines::of(coast.land())))
}

/// The sea, with the restricted areas shaded.
pub fn sea(work: AppState, projection: &Projection) -> String {
    let coast = work.coast.read();
    if coast.is_awaited() {
        return String::new();
    }
    if !work.shows_watch.get() {
        return zone::of_stations(projection, &coast, &work.restricted_areas.read());
    }
    match work.coast_watch.finder() {
        Some(finder) => zone::of_measure(projection, &|position, bound_km| finder.signed_km(position, bound_km)),
        None => zone::of_stations(projection, &coast, &[]),
    }
}

pub fn outlines(work: AppState, projection: &Projection) -> String {
    map::outlines(projection, &work.restricted_areas.read())
}

pub fn stretch_at(work: AppState, projection: &Projection, at: LatLon) -> Option<usize> {
    let voyage = work.voyage.voyage()?;
    work.voyage.with_track(|track| map::stretch_at(projection, track, &voyage.stretches, at))?
}

pub fn overlay(work: AppState, projection: &Projection) -> String {
    let (judged, assessment) = work.settled.get();
    let areas = || judged.input().scenario.agreements.iter().filter_map(|agreement| agreement.area.as_deref());
    if work.shows_watch.get() {
        let drawn = work
            .coast_watch
            .chosen_visit()
            .zip(work.voyage.track_file())
            .and_then(|(visit, file)| Some(map::visit(projection, file.tracks.get(visit.track)?, &visit)));
        return drawn.unwrap_or_default();
    } else if !work.shows_voyage.get() {
        return map::ship(projection, ship(work), &assessment.coasts, work.nearest_allowed.get(), areas());
    }
    let voyage = work.voyage.voyage();
    let drawn = work.voyage.with_track(|track| {
        map::voyage(projection, track, voyage.as_deref(), work.voyage.chosen_stretch.get(), areas())
    });
    drawn.unwrap_or_else(|| map::ship(projection, None, &[], None, areas()))
}

pub fn legend(work: AppState, width: f64) -> String {
    let has_areas = work.settled.read().0.input().scenario.agreements.iter().any(|agreement| agreement.area.is_some());
    let has_official_lines = work.coast.read().shores().any(|shore| shore.label.basis == DistanceSource::Official);
    let has_voyage = work.shows_voyage.get();
    let is_watch = work.shows_watch.get();
    let lists = work.restricted_areas.read();
    let shading = if is_watch {
        limit_km(work).map(|km| t!("chart-zone", km))
    } else {
        (!lists.is_empty()).then(|| t!("chart-restricted").to_owned())
    };
    let shown = map::LegendItems {
        shading,
        has_beams: lists.len() > 1 && !is_watch,
        has_ship: !has_voyage && !is_watch,
        has_voyage,
        has_areas,
        has_official_lines,
        has_conditions: !map::named_areas(&lists).is_empty(),
    };
    map::legend(width, shown)
}
