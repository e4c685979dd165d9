//! Draws the layer of the map between the sea and the ship: the land, its names, the graticule and the scale bar.

use super::pixel::Pixel;
use super::projection::Projection;
use super::svg::{self, Anchor, Stroke, SvgPath, TEXT_COLOUR};
use crate::base::display;
use crate::base::earth::Vector;
use crate::base::units::{LatLon, wrap_deg};
use crate::coast::area::rings;
use crate::coast::land::Land;
use crate::coast::polylines::Polylines;
use crate::coast::{Coast, CountryCode, DistanceSource};
use std::cmp::Reverse;
use std::collections::BTreeMap;

const LAND_COLOUR: &str = "#ece6d2";
pub(super) const OFFICIAL_LINE_STROKE: Stroke = Stroke::solid("series-2", "#a3470a", 2.0);
const SHORE_STROKE: Stroke = Stroke::solid("shore", "#948d76", 0.7);
const ISLET_STROKE: Stroke = Stroke { width: 1.6, ..SHORE_STROKE };
const GRATICULE_STROKE: Stroke = Stroke::solid("graticule", "#1b273322", 0.7);

/// Islets are drawn in views up to this width. In a wider view they would only cover the sea with specks.
const MAX_WIDTH_FOR_ISLETS_KM: f64 = 4500.0;
/// A piece of shoreline at least this far from the land polygons is an islet that those polygons lack.
const MIN_ISLET_DISTANCE_KM: f64 = 9.0;
/// The distance in pixels between the points at which the map is sampled to find where each territory is visible.
const NAME_GRID_STEP: usize = 14;

/// The land polygons as unit vectors. They are converted once, and then used for every view.
pub struct LandOutlines {
    /// The outlines are in the same order as the countries of `Land`.
    countries: Vec<CountryOutline>,
}

struct CountryOutline {
    /// The outer ring comes first, and then the holes.
    rings: Vec<Vec<Vector>>,
}

impl LandOutlines {
    /// Converts the polygon of every country.
    pub fn from_land(land: &Land) -> Self {
        let mut countries = Vec::new();
        for country in &land.countries {
            countries.push(CountryOutline { rings: rings(&country.polygon).map(unit_vectors).collect() });
        }
        Self { countries }
    }
}

fn unit_vectors(ring: &geo::LineString) -> Vec<Vector> {
    ring.points().map(|point| Vector::from(LatLon::from(point)).normalized()).collect()
}

/// Draws the whole layer as an SVG document.
pub fn draw_base_map(projection: &Projection, coast: &Coast, outlines: &LandOutlines) -> String {
    // One path is both filled and outlined, so that the fill and the outline agree at every zoom.
    let land = land_path(projection, coast.land(), outlines);
    let mut content = land.fill("land", LAND_COLOUR, 1.0);
    content += &SHORE_STROKE.draw(&land);
    if projection.view.width_km <= MAX_WIDTH_FOR_ISLETS_KM {
        content += &ISLET_STROKE.draw(&islets_path(projection, coast));
    }

    let official_lines =
        coast.shores().filter(|shore| shore.label.source == DistanceSource::Official).map(|shore| &shore.lines);
    content += &OFFICIAL_LINE_STROKE.draw(&polylines_path(projection, official_lines));

    content += &draw_graticule(projection);
    content += &draw_territory_names(projection, coast.land());
    content += &draw_scale_bar(projection);
    svg::document(projection.size, "", &content)
}

fn land_path(projection: &Projection, land: &Land, outlines: &LandOutlines) -> SvgPath {
    let centre = projection.view.centre;
    let antipode = LatLon { lat_deg: -centre.lat_deg, lon_deg: wrap_deg(centre.lon_deg + 180.0) };
    let country_at_centre = land.country_index_at(centre);
    let country_at_antipode = land.country_index_at(antipode);

    let mut path = SvgPath::default();
    for (index, outline) in outlines.countries.iter().enumerate() {
        let outer_ring = &outline.rings[0];
        // The country at the centre may fill the whole view, with none of its outline in reach.
        let is_visible =
            country_at_centre == Some(index) || outer_ring.iter().any(|point| projection.is_in_reach(*point));
        if !is_visible {
            continue;
        }
        for ring in &outline.rings {
            projection.add_ring(&mut path, ring);
        }
        // The projection turns a ring around the antipode inside out. Adding the whole disc turns it back.
        if country_at_antipode == Some(index) {
            projection.add_disc(&mut path);
        }
    }
    path
}

/// Returns the pieces of shoreline that the land polygons lack.
fn islets_path(projection: &Projection, coast: &Coast) -> SvgPath {
    let land = coast.land();
    let is_far_from_land = |point: &Vector| {
        land.edges().chord_to_nearest_km(*point, MIN_ISLET_DISTANCE_KM) >= MIN_ISLET_DISTANCE_KM
            && land.country_index_at((*point).into()).is_none()
    };
    let mut path = SvgPath::default();
    for shore in coast.shores().filter(|shore| shore.label.source == DistanceSource::Shoreline) {
        shore.lines.for_each_run_near(projection.view.centre.into(), projection.reach_km(), |piece| {
            let points: Vec<_> = piece.collect();
            if points.iter().all(is_far_from_land) {
                projection.add_line(&mut path, &mut points.into_iter());
            }
        });
    }
    path
}

/// Returns one path with all the parts of the lines that are in reach.
pub(super) fn polylines_path<'a>(
    projection: &Projection,
    line_sets: impl IntoIterator<Item = &'a Polylines>,
) -> SvgPath {
    let mut path = SvgPath::default();
    for lines in line_sets {
        lines.for_each_run_near(projection.view.centre.into(), projection.reach_km(), |piece| {
            projection.add_line(&mut path, piece)
        });
    }
    path
}

/// The space that a territory's name takes up on the map.
struct NameBox {
    centre: Pixel,
    half_width: f64,
}

impl NameBox {
    fn is_clear_of(&self, other: &Self) -> bool {
        let is_beside = (other.centre.x - self.centre.x).abs() > self.half_width + other.half_width + 6.0;
        let is_above_or_below = (other.centre.y - self.centre.y).abs() > 20.0;
        is_beside || is_above_or_below
    }
}

/// Writes each territory's name in the middle of its visible part. Where two names would overlap, only the territory
/// with the larger visible part is named.
fn draw_territory_names(projection: &Projection, land: &Land) -> String {
    let mut largest_first: Vec<_> = sample_territories(projection, land).into_iter().collect();
    largest_first.sort_by_key(|(_, pixels)| Reverse(pixels.len()));

    let mut content = String::new();
    let mut placed_names: Vec<NameBox> = Vec::new();
    for (territory, pixels) in largest_first {
        let Some(mut centre) = medoid(&pixels) else { continue };
        let half_width = svg::text_width(territory.name()) / 2.0;
        // The name stays inside the picture, and clear of the latitudes that are written along its left edge.
        centre.x = centre.x.min(projection.size.width - half_width - 4.0).max(half_width + 34.0);
        let name_box = NameBox { centre, half_width };

        let has_space = placed_names.iter().all(|placed| name_box.is_clear_of(placed));
        let is_large_enough = pixels.len() > 2 || projection.view.width_km < 2000.0;
        if has_space && is_large_enough {
            placed_names.push(name_box);
            content += &svg::muted_label(centre.offset(0.0, 4.0), Anchor::Middle, territory.name());
        }
    }
    content
}

/// Lays a grid over the picture, and returns the grid's points that fall in each territory.
fn sample_territories(projection: &Projection, land: &Land) -> BTreeMap<CountryCode, Vec<Pixel>> {
    let size = projection.size;
    let grid_steps = |length: f64| (2 * NAME_GRID_STEP..length as usize - NAME_GRID_STEP).step_by(NAME_GRID_STEP);
    let mut pixels_by_territory: BTreeMap<CountryCode, Vec<Pixel>> = BTreeMap::new();
    for x in grid_steps(size.width) {
        for y in grid_steps(size.height) {
            let pixel = Pixel::new(x as f64, y as f64);
            if let Some(position) = projection.unproject(pixel)
                && let Some(territory) = land.territory_at(position)
                && territory != CountryCode::UNLABELLED
            {
                pixels_by_territory.entry(territory).or_default().push(pixel);
            }
        }
    }
    pixels_by_territory
}

/// Returns the pixel with the least total distance to the others. Unlike their mean, it always lies in the territory.
/// To save time, the distances are measured to a sample of the others.
fn medoid(pixels: &[Pixel]) -> Option<Pixel> {
    const MAX_SAMPLES: usize = 40;
    let stride = 1 + pixels.len() / MAX_SAMPLES;
    let total_distance =
        |pixel: Pixel| pixels.iter().step_by(stride).map(|other| other.distance_to(pixel)).sum::<f64>();
    pixels.iter().copied().min_by(|a, b| total_distance(*a).total_cmp(&total_distance(*b)))
}

/// Draws the parallels and meridians, with their labels.
fn draw_graticule(projection: &Projection) -> String {
    let centre = projection.view.centre;
    let lat_step_deg = graticule_step_deg(projection.view.width_km);
    // Meridians crowd together near a pole, so fewer of them are drawn there.
    let lon_step_deg = if centre.lat_deg.abs() > 75.0 { 30 } else { lat_step_deg };

    // In a narrow view, the latitudes that are out of reach are left out to save time.
    let reach_deg = if lat_step_deg < 10 { projection.reach_km() / 100.0 + 1.0 } else { 180.0 };
    let latitudes: Vec<i32> = (-90..=90).filter(|lat| (f64::from(*lat) - centre.lat_deg).abs() <= reach_deg).collect();

    let point = |lat: i32, lon: i32| Vector::from(LatLon { lat_deg: lat.into(), lon_deg: lon.into() });
    let mut path = SvgPath::default();
    for &lat in latitudes.iter().filter(|lat| *lat % lat_step_deg == 0) {
        projection.add_line(&mut path, &mut (-180..=180).map(|lon| point(lat, lon)));
    }
    for lon in (-180..180).filter(|lon| lon % lon_step_deg == 0) {
        projection.add_line(&mut path, &mut latitudes.iter().map(|&lat| point(lat, lon)));
    }

    let mut content = GRATICULE_STROKE.draw(&path);
    content += &draw_graticule_labels(projection, GraticuleLine::Parallel, lat_step_deg);
    content += &draw_graticule_labels(projection, GraticuleLine::Meridian, lon_step_deg);
    content
}

/// Returns the finest spacing of the graticule that puts only a few lines across the view.
fn graticule_step_deg(width_km: f64) -> i32 {
    [1, 2, 5, 10].into_iter().find(|step_deg| width_km < 620.0 * f64::from(*step_deg)).unwrap_or(30)
}

/// A kind of line of the graticule. Parallels are labelled along the picture's left edge, and meridians along its top.
#[derive(Clone, Copy)]
enum GraticuleLine {
    Parallel,
    Meridian,
}

impl GraticuleLine {
    /// Returns the length in pixels of the edge that holds the labels.
    fn edge_length(self, projection: &Projection) -> f64 {
        match self {
            Self::Parallel => projection.size.height,
            Self::Meridian => projection.size.width,
        }
    }

    /// Returns the pixel at a distance along the edge that holds the labels.
    fn edge_pixel(self, distance: f64) -> Pixel {
        match self {
            Self::Parallel => Pixel::new(4.0, distance),
            Self::Meridian => Pixel::new(distance, 10.0),
        }
    }

    /// Returns the coordinate that is constant along this kind of line.
    fn coordinate_deg(self, position: LatLon) -> f64 {
        match self {
            Self::Parallel => position.lat_deg,
            Self::Meridian => position.lon_deg,
        }
    }

    fn label_anchor(self) -> Anchor {
        match self {
            Self::Parallel => Anchor::Start,
            Self::Meridian => Anchor::Middle,
        }
    }

    fn label_text(self, deg: i32) -> String {
        let hemisphere = match self {
            _ if deg % 180 == 0 => "",
            Self::Parallel if deg < 0 => "S",
            Self::Parallel => "N",
            Self::Meridian if deg < 0 => "W",
            Self::Meridian => "E",
        };
        format!("{}°{hemisphere}", deg.abs())
    }
}

/// Walks along an edge of the picture pixel by pixel, and writes a label where a line of the graticule crosses it.
fn draw_graticule_labels(projection: &Projection, line: GraticuleLine, step_deg: i32) -> String {
    const MIN_LABEL_SPACING: f64 = 44.0;
    // A band is the strip between two neighbouring lines. The edge crosses a line where the band's number changes.
    let band_at = |distance: f64| {
        let position = projection.unproject(line.edge_pixel(distance))?;
        Some((line.coordinate_deg(position) / f64::from(step_deg)).floor() as i32)
    };

    let mut content = String::new();
    let mut last_label_distance = f64::NEG_INFINITY;
    // The ends of the edge get no labels, so that the corners of the picture stay free.
    for distance in (26..line.edge_length(projection) as i32 - 40).map(f64::from) {
        let Some(band) = band_at(distance) else { continue };
        let Some(next_band) = band_at(distance + 1.0) else { continue };
        if band == next_band || distance - last_label_distance <= MIN_LABEL_SPACING {
            continue;
        }
        // The band's number jumps where the longitude wraps around at 180°.
        let deg = if (band - next_band).abs() > 1 { 180 } else { band.max(next_band) * step_deg };
        let position = line.edge_pixel(distance).offset(0.0, 4.0);
        content += &svg::muted_label(position, line.label_anchor(), &line.label_text(deg));
        last_label_distance = distance;
    }
    content
}

/// Draws a bar of a round length in the bottom left corner. It shows the scale at the centre of the map.
fn draw_scale_bar(projection: &Projection) -> String {
    let (unit, km_per_unit) = display::distance_unit();
    let length = svg::round_step(projection.view.width_km / km_per_unit / 5.0);
    let left_end = Pixel::new(12.0, projection.size.height - 12.0);
    let right_end = left_end.offset(length * km_per_unit / projection.km_per_pixel(), 0.0);
    let bar = SvgPath::from_points([left_end.offset(0.0, -4.0), left_end, right_end, right_end.offset(0.0, -4.0)]);

    let mut content = Stroke::solid("mask", TEXT_COLOUR, 1.3).draw(&bar);
    content += &svg::label(left_end.offset(4.0, -6.0), Anchor::Start, &display::with_unit(length, unit));
    content
}
