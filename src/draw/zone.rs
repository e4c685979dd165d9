//! The shading of the restricted areas on the map. It is traced from the same list as the verdict and the zone files.

use super::projection::Projection;
use super::svg::{self, Pixel, Stroke, SvgPath};
use crate::base::earth::MEAN_RADIUS_KM;
use crate::base::progress::{Progress, block_on};
use crate::base::units::LatLon;
use crate::coast::Coast;
use crate::rules::Station;
use crate::rules::areas::{AreaIndex, RestrictedAreas};
use crate::voyage::zones::check_band;
use crate::voyage::zones::contour::{self, GridFrame, GridPoint, GridProjection, SignedDistance};

const SEA: &str = "#dcecf7";
/// Restricted areas are magenta on a nautical chart.
const ZONE: &str = "#8a4fd0";
pub(super) const ZONE_PEN: Stroke = Stroke::solid("zone", "#7a3fb8", 1.2);
pub(super) const SOME_BEAMS_PEN: Stroke = Stroke { dashes: "2 3", ..ZONE_PEN };
/// The area round a lone rock must span a few cells, even where the limit is short.
const LARGEST_CELL_KM: f64 = 40.0;

impl GridProjection for Projection {
    fn position(&self, pixel: GridPoint) -> Option<LatLon> {
        Projection::position(self, pixel)
    }

    /// The projection shortens distances toward its rim, by the cosine of half the angle from its centre.
    fn radius_km(&self, least: GridPoint, greatest: GridPoint) -> f64 {
        let middle = self.middle();
        let farthest = |axis: usize| (least[axis] - middle[axis]).abs().max((greatest[axis] - middle[axis]).abs());
        let half_angle_sine = farthest(0).hypot(farthest(1)) * self.km_per_pixel() / MEAN_RADIUS_KM / 2.0;
        let half_diagonal = (greatest[0] - least[0]).hypot(greatest[1] - least[1]) / 2.0;
        1.01 * half_diagonal * self.km_per_pixel() / (1.0 - half_angle_sine.powi(2)).max(0.0).sqrt()
    }
}

/// The restricted areas of each carrier that the map is for. A plan uses the beams alone, whereas at a position the
/// main carrier has a verdict too. There are none if the band of any of those carriers does not pass.
pub fn lists_to_draw(station: &Station, is_voyage: bool) -> Vec<RestrictedAreas> {
    let scenario = station.scenario;
    let on_beams: Vec<_> = scenario.on_each_beam().collect();
    let beam_stations: Vec<_> = on_beams.iter().map(Station::new).collect();
    let main = (!is_voyage || on_beams.is_empty()).then_some(station);
    let lists =
        main.into_iter().chain(&beam_stations).map(|station| check_band(station).map(|()| station.areas.clone()));
    lists.collect::<Result<_, _>>().unwrap_or_default()
}

/// The rings round where a measure is below zero. A hole turns the other way than the ring round it.
pub fn trace(projection: &Projection, measure: SignedDistance) -> Vec<Vec<Pixel>> {
    let km_per_pixel = projection.km_per_pixel();
    let cell_side = (LARGEST_CELL_KM / km_per_pixel).clamp(2.0, 4.0);
    // The rings close along the frame, so that lies outside the picture.
    let [width, height] = projection.size;
    let bounds = [-cell_side, -cell_side, width + cell_side, height + cell_side];
    let frame = GridFrame { chart: projection, bounds, cell_side, cell_km: cell_side * km_per_pixel };
    block_on(contour::rings(frame, measure, &Progress::default()))
}

/// The rings round where some of the stations may not transmit.
pub fn restricted_for_any(projection: &Projection, coast: &Coast, lists: &[RestrictedAreas]) -> Vec<Vec<Pixel>> {
    let index = AreaIndex::new(lists, coast).without_land();
    trace(projection, &|position, bound_km| index.clearance_km(position, bound_km))
}

/// The rings round where none of the stations may transmit.
pub fn restricted_for_all(projection: &Projection, coast: &Coast, lists: &[RestrictedAreas]) -> Vec<Vec<Pixel>> {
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
    trace(projection, &best_clearance_km)
}

/// The sea, with a darker shade where no station may transmit and a lighter one where only some may.
pub fn of_stations(projection: &Projection, coast: &Coast, lists: &[RestrictedAreas]) -> String {
    let mut content = sea(projection);
    if lists.len() > 1 {
        content += &shaded(restricted_for_any(projection, coast, lists), 0.08, SOME_BEAMS_PEN);
    }
    if !lists.is_empty() {
        content += &shaded(restricted_for_all(projection, coast, lists), 0.16, ZONE_PEN);
    }
    svg::document(projection.size, "", &content)
}

/// The sea, shaded where a measure is below zero.
pub fn of_measure(projection: &Projection, measure: SignedDistance) -> String {
    let content = sea(projection) + &shaded(trace(projection, measure), 0.16, ZONE_PEN);
    svg::document(projection.size, "", &content)
}

fn sea(projection: &Projection) -> String {
    let mut disc = SvgPath::default();
    projection.disc(&mut disc);
    disc.fill("sea", SEA, 1.0)
}

fn shaded(rings: Vec<Vec<Pixel>>, opacity: f64, pen: Stroke) -> String {
    let mut path = SvgPath::default();
    for ring in rings {
        path.line(ring.iter().chain(ring.first()).copied());
    }
    path.fill("zone", ZONE, opacity) + &pen.stroke(&path)
}
