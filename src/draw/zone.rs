//! Draws the sea, and shades the restricted areas on it.
//!
//! The shading is traced from the same list of areas as the verdict and the zone files, so that all three agree.

use super::pixel::{Pixel, Size};
use super::projection::Projection;
use super::svg::{self, Stroke, SvgPath};
use crate::base::earth::MEAN_RADIUS_KM;
use crate::base::progress::{Progress, block_on};
use crate::base::units::LatLon;
use crate::coast::EffectiveCoast;
use crate::rules::Station;
use crate::rules::areas::{AreaIndex, RestrictedAreas};
use crate::voyage::zones::check_band;
use crate::voyage::zones::contour::{self, GridFrame, GridPoint, GridProjection, SignedDistance};

const SEA_COLOUR: &str = "#dcecf7";
/// Restricted areas are magenta on a nautical chart.
const ZONE_COLOUR: &str = "#8a4fd0";
const ZONE_OPACITY: f64 = 0.16;
pub(super) const ZONE_STROKE: Stroke = Stroke::solid("zone", "#7a3fb8", 1.2);
// These two give the style of an area that is restricted for only some of the beams.
const SOME_BEAMS_OPACITY: f64 = 0.08;
pub(super) const SOME_BEAMS_STROKE: Stroke = Stroke { dashes: "2 3", ..ZONE_STROKE };

/// The preferred size of a cell of the tracing grid. The area around a lone rock must span a few cells, even where the
/// minimum distance is short.
const PREFERRED_CELL_KM: f64 = 40.0;
const MIN_CELL_PIXELS: f64 = 2.0;
const MAX_CELL_PIXELS: f64 = 4.0;

impl GridProjection for Projection {
    fn position(&self, point: GridPoint) -> Option<LatLon> {
        self.unproject(point.into())
    }

    /// The projection shortens distances toward its rim, by the cosine of half the angle from its centre. The radius
    /// allows for that shortening at the rectangle's farthest corner.
    fn radius_km(&self, [left, top]: GridPoint, [right, bottom]: GridPoint) -> f64 {
        let centre = self.picture_centre();
        let farthest_x = (left - centre.x).abs().max((right - centre.x).abs());
        let farthest_y = (top - centre.y).abs().max((bottom - centre.y).abs());
        let half_angle_sine = farthest_x.hypot(farthest_y) * self.km_per_pixel() / MEAN_RADIUS_KM / 2.0;
        let half_angle_cosine = (1.0 - half_angle_sine.powi(2)).max(0.0).sqrt();
        let half_diagonal = (right - left).hypot(bottom - top) / 2.0;
        1.01 * half_diagonal * self.km_per_pixel() / half_angle_cosine
    }
}

/// Returns one list of restricted areas for each carrier that the map is about.
///
/// A voyage with beams is planned on the beams alone, whereas at a single position the main carrier has a verdict too.
/// If any of the carriers fails the band requirement, no lists are returned.
pub fn restricted_areas_to_draw(station: &Station, is_voyage: bool) -> Vec<RestrictedAreas> {
    let beam_scenarios: Vec<_> = station.scenario.beam_scenarios().collect();
    let beam_stations: Vec<_> = beam_scenarios.iter().map(Station::new).collect();

    let mut stations = Vec::new();
    if !is_voyage || beam_stations.is_empty() {
        stations.push(station);
    }
    stations.extend(&beam_stations);

    if stations.iter().any(|station| check_band(station).is_err()) {
        return Vec::new();
    }
    stations.iter().map(|station| station.areas.clone()).collect()
}

/// Traces, by marching squares, the rings around the places where a signed distance is below zero. The points are in
/// pixels. A hole runs in the opposite direction to the ring around it.
fn trace_rings(projection: &Projection, signed_distance: SignedDistance) -> Vec<Vec<GridPoint>> {
    let km_per_pixel = projection.km_per_pixel();
    let cell_side = (PREFERRED_CELL_KM / km_per_pixel).clamp(MIN_CELL_PIXELS, MAX_CELL_PIXELS);
    // The rings are closed along the frame, so the frame lies one cell outside the picture where it cannot be seen.
    let Size { width, height } = projection.size;
    let bounds = [-cell_side, -cell_side, width + cell_side, height + cell_side];
    let frame = GridFrame { projection, bounds, cell_side, cell_km: cell_side * km_per_pixel };
    block_on(contour::trace_rings(frame, signed_distance, &Progress::default()))
}

/// Returns the rings, in pixels, around the places that at least one of the lists restricts.
pub fn rings_restricted_for_any(
    projection: &Projection,
    coast: &EffectiveCoast,
    lists: &[RestrictedAreas],
) -> Vec<Vec<GridPoint>> {
    let index = AreaIndex::new(lists, coast).without_land();
    trace_rings(projection, &|position, bound_km| index.clearance_km(position, bound_km))
}

/// Returns the rings, in pixels, around the places that every one of the lists restricts.
pub fn rings_restricted_for_all(
    projection: &Projection,
    coast: &EffectiveCoast,
    lists: &[RestrictedAreas],
) -> Vec<Vec<GridPoint>> {
    let indexes: Vec<_> = lists.iter().map(|list| AreaIndex::new([list], coast).without_land()).collect();
    let best_clearance_km = |position: LatLon, bound_km: f64| {
        let mut best_km = -bound_km;
        for index in &indexes {
            best_km = best_km.max(index.clearance_km(position, bound_km));
            if best_km >= bound_km {
                break;
            }
        }
        best_km
    };
    trace_rings(projection, &best_clearance_km)
}

/// Draws the sea as an SVG document, given one list of restricted areas for each carrier. The shading is darker where
/// no carrier may be transmitted, and lighter where only some may.
pub fn draw_restricted_areas(projection: &Projection, coast: &EffectiveCoast, lists: &[RestrictedAreas]) -> String {
    let mut content = draw_sea(projection);
    if lists.len() > 1 {
        content +=
            &draw_shading(&rings_restricted_for_any(projection, coast, lists), SOME_BEAMS_OPACITY, SOME_BEAMS_STROKE);
    }
    if !lists.is_empty() {
        content += &draw_shading(&rings_restricted_for_all(projection, coast, lists), ZONE_OPACITY, ZONE_STROKE);
    }
    svg::document(projection.size, "", &content)
}

/// Draws the sea as an SVG document, shaded where a signed distance is below zero.
pub fn draw_signed_distance(projection: &Projection, signed_distance: SignedDistance) -> String {
    let mut content = draw_sea(projection);
    content += &draw_shading(&trace_rings(projection, signed_distance), ZONE_OPACITY, ZONE_STROKE);
    svg::document(projection.size, "", &content)
}

fn draw_sea(projection: &Projection) -> String {
    let mut disc = SvgPath::default();
    projection.add_disc(&mut disc);
    disc.fill("sea", SEA_COLOUR, 1.0)
}

fn draw_shading(rings: &[Vec<GridPoint>], opacity: f64, outline: Stroke) -> String {
    let mut path = SvgPath::default();
    for ring in rings {
        let closed_ring = ring.iter().chain(ring.first());
        path.add_polyline(closed_ring.copied().map(Pixel::from));
    }
    path.fill("zone", ZONE_COLOUR, opacity) + &outline.draw(&path)
}
