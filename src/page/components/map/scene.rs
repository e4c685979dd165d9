//! Draws the map's layers from the page's state, for the screen and for paper. Each layer is returned as SVG.

use crate::base::units::LatLon;
use crate::coast::DistanceSource;
use crate::draw::base_map::{self, LandOutlines};
use crate::draw::pixel::Size;
use crate::draw::projection::{MapView, Projection};
use crate::draw::{map, zone};
use crate::page::state::{AppState, Settled};
use crate::rules::areas::LISTED_WITHIN_KM;
use crate::voyage::track::TrackPoint;
use leptos::prelude::*;

/// The view when there is nothing to show.
const WORLD_VIEW: MapView = MapView { centre: LatLon { lat_deg: 30.0, lon_deg: 0.0 }, width_km: 20_000.0 };
/// The space that a fitted view leaves around a track.
const TRACK_MARGIN_KM: f64 = 160.0;
/// The space that a fitted view leaves around the ship, beyond the minimum distance from the coast.
const ZONE_MARGIN_KM: f64 = 100.0;
/// A sample of about this many points is enough to tell how far a long track reaches.
const MAX_POINTS_TO_FIT: usize = 2000;

/// Returns the size of a map of the given width, in pixels.
pub fn map_size(width: f64) -> Size {
    Size { width, height: (0.72 * width).clamp(300.0, 520.0).round() }
}

/// Returns the ship's position in the settled input.
pub fn ship_position(app: AppState) -> Option<LatLon> {
    app.settled.read().prepared.input().scenario.position.coordinates
}

/// Returns the points that a fitted view must hold. Which ones they are depends on the current view.
pub fn points_to_show(app: AppState) -> Vec<LatLon> {
    if app.shows_watch.get() {
        return coast_watch_points(app);
    }
    if app.shows_voyage.get() {
        return app.voyage.with_track(|track| sample_positions(&track.points)).unwrap_or_default();
    }
    let mut points = Vec::new();
    points.extend(ship_position(app));
    points.extend(app.nearest_allowed.get().map(|nearest| nearest.position()));
    points
}

/// Returns the two ends of the chosen visit, or else points along the watched State's coast.
fn coast_watch_points(app: AppState) -> Vec<LatLon> {
    if let Some(visit) = app.coast_watch.chosen_visit() {
        return vec![visit.start.position(), visit.end.position()];
    }
    let Some(finder) = app.coast_watch.finder() else { return Vec::new() };
    let mut points = Vec::new();
    for shore in finder.shores() {
        points.extend(shore.sample_points().iter().map(|landmark| LatLon::from(*landmark)));
    }
    points
}

/// Returns the positions of every so many points of a track, and always that of the last point.
fn sample_positions(points: &[TrackPoint]) -> Vec<LatLon> {
    let step = 1 + points.len() / MAX_POINTS_TO_FIT;
    points.iter().step_by(step).chain(points.last()).map(TrackPoint::position).collect()
}

/// Returns the minimum distance from the coast that applies in the current view.
fn minimum_distance_km(app: AppState) -> Option<f64> {
    if app.shows_watch.get() {
        return Some(app.coast_watch.finder()?.max_reach_km());
    }
    Some(app.settled.read().prepared.station().areas.minimum_distance_strip()?.limit_km)
}

/// Returns the view that holds `points_to_show` with a margin, on a map of the given size.
pub fn fitting_view(app: AppState, size: Size) -> MapView {
    let margin_km = if app.shows_voyage.get() {
        TRACK_MARGIN_KM
    } else {
        minimum_distance_km(app).map_or(LISTED_WITHIN_KM, |km| km + ZONE_MARGIN_KM)
    };
    MapView::fit_to(&points_to_show(app), margin_km, size).unwrap_or(WORLD_VIEW)
}

/// Draws the base map. It is empty until the coast has loaded.
pub fn land(app: AppState, projection: &Projection) -> String {
    let coast = app.coast.read();
    let outlines = app.outlines.read_value();
    if coast.is_placeholder() {
        return String::new();
    }
    base_map::draw_base_map(projection, &coast, outlines.get_or_init(|| LandOutlines::from_land(coast.land())))
}

/// Draws the sea, with the restricted areas shaded. It is empty until the coast has loaded.
pub fn sea(app: AppState, projection: &Projection) -> String {
    let coast = app.coast.read();
    if coast.is_placeholder() {
        return String::new();
    }
    if !app.shows_watch.get() {
        return zone::draw_restricted_areas(projection, &coast, &app.restricted_areas.read());
    }
    match app.coast_watch.finder() {
        Some(finder) => {
            zone::draw_signed_distance(projection, &|position, bound_km| finder.signed_km_to_edge(position, bound_km))
        }
        None => zone::draw_restricted_areas(projection, &coast, &[]),
    }
}

/// Draws the outlines of the restricted areas.
pub fn area_outlines(app: AppState, projection: &Projection) -> String {
    map::draw_named_areas(projection, &app.restricted_areas.read())
}

/// Returns the index of the voyage's stretch that is drawn at a position.
pub fn stretch_at(app: AppState, projection: &Projection, position: LatLon) -> Option<usize> {
    let voyage = app.voyage.voyage()?;
    app.voyage.with_track(|track| map::stretch_at(projection, track, &voyage.stretches, position))?
}

/// Draws the chosen visit of the coast watch.
fn visit_overlay(app: AppState, projection: &Projection) -> Option<String> {
    let visit = app.coast_watch.chosen_visit();
    let file = app.voyage.track_file()?;
    let visit = visit?;
    Some(map::draw_visit(projection, file.tracks.get(visit.track)?, &visit))
}

/// Draws the top layer: the chosen visit, or else the ship or the voyage with the areas of the agreements.
pub fn overlay(app: AppState, projection: &Projection) -> String {
    let Settled { prepared, assessment } = app.settled.get();
    let agreed_areas = || prepared.input().scenario.agreements.iter().filter_map(|agreement| agreement.area.as_deref());
    if app.shows_watch.get() {
        return visit_overlay(app, projection).unwrap_or_default();
    }
    if !app.shows_voyage.get() {
        let ship = ship_position(app);
        return map::draw_ship(projection, ship, &assessment.coasts, app.nearest_allowed.get(), agreed_areas());
    }
    let voyage = app.voyage.voyage();
    let svg = app.voyage.with_track(|track| {
        map::draw_voyage(projection, track, voyage.as_deref(), app.voyage.chosen_stretch.get(), agreed_areas())
    });
    svg.unwrap_or_else(|| map::draw_ship(projection, None, &[], None, agreed_areas()))
}

/// Draws the legend, with only those items that the map can show now.
pub fn legend(app: AppState, width: f64) -> String {
    let has_areas =
        app.settled.read().prepared.input().scenario.agreements.iter().any(|agreement| agreement.area.is_some());
    let has_official_lines = app.coast.read().shores().any(|shore| shore.label.source == DistanceSource::Official);
    let has_voyage = app.shows_voyage.get();
    let is_watch = app.shows_watch.get();
    let area_lists = app.restricted_areas.read();
    let shading = if is_watch {
        minimum_distance_km(app).map(|km| t!("chart-zone", km))
    } else {
        (!area_lists.is_empty()).then(|| t!("chart-restricted").to_owned())
    };
    let items = map::LegendItems {
        shading_label: shading,
        has_beams: area_lists.len() > 1 && !is_watch,
        has_ship: !has_voyage && !is_watch,
        has_voyage,
        has_agreement_areas: has_areas,
        has_official_lines,
        has_conditions: !map::named_areas(&area_lists).is_empty(),
    };
    map::draw_legend(width, items)
}
