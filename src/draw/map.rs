//! Draws what lies on top of the map: the ship, a track, the named areas and the legend.
//!
//! Each of these is an SVG document of its own, so that a keystroke does not redraw the base map.

use super::base_map::{OFFICIAL_LINE_STROKE, polylines_path};
use super::pixel::{Pixel, Size};
use super::plan;
use super::projection::Projection;
use super::svg::{self, Anchor, CONDITION_STROKE, LegendKey, SELECTION_COLOUR, Stroke, SvgPath, TEXT_COLOUR};
use super::voyage_tables::beam_name;
use super::zone::{SOME_BEAMS_STROKE, ZONE_STROKE};
use crate::base::display;
use crate::base::earth::{Vector, destination};
use crate::base::units::LatLon;
use crate::coast::area::Area;
use crate::report::Voyage;
use crate::rules::areas::{Extent, Geometry, LISTED_WITHIN_KM, RestrictedArea, RestrictedAreas};
use crate::rules::{CoastDistance, Verdict};
use crate::voyage::track::{LegKind, Track, TrackPoint};
use crate::voyage::zones::NearestAllowed;
use crate::voyage::{LegPath, Stretch, Visit, stretch_polyline};

const SHIP_COLOUR: &str = "#0b63b6";
/// The width of a voyage's track, in pixels.
const TRACK_WIDTH: f64 = 3.5;

const AGREEMENT_AREA_STROKE: Stroke = Stroke { dashes: "6 3", ..Stroke::solid("series-3", "#0a7a70", 2.0) };
/// The stroke of the line from the ship to a State that is concerned and may be within range.
const CONCERNED_COAST_STROKE: Stroke = Stroke::solid("mask", TEXT_COLOUR, 1.3);
/// The stroke of the line from the ship to any other State.
const OTHER_COAST_STROKE: Stroke = Stroke { dashes: "2 4", width: 1.0, ..CONCERNED_COAST_STROKE };
const NEAREST_ALLOWED_STROKE: Stroke = Stroke { dashes: "5 3", ..Stroke::solid("compliant", "#1a7d45", 2.2) };
const SELECTED_STRETCH_STROKE: Stroke = Stroke::solid("chosen", SELECTION_COLOUR, 3.0 * TRACK_WIDTH);
const VISITING_TRACK_STROKE: Stroke = Stroke::solid("series-1", SHIP_COLOUR, 2.5);

/// A leg of a visiting ship's track that is longer than this is drawn as a curve, along its geodesic.
const MAX_STRAIGHT_LEG_KM: f64 = 200.0;
const MAX_BEAM_LABELS: usize = 40;

/// What the map shows, and its legend therefore has to explain.
pub struct LegendItems {
    /// The text that says what the shading stands for. It is `None` if nothing is shaded.
    pub shading_label: Option<String>,
    /// Whether there is lighter shading, for places that are restricted for only some of the beams.
    pub has_beams: bool,
    /// Whether there is a ship at one position, with lines to the coasts.
    pub has_ship: bool,
    /// Whether there is a track that is coloured by verdict.
    pub has_voyage: bool,
    /// Whether the area of an agreement is outlined.
    pub has_agreement_areas: bool,
    pub has_official_lines: bool,
    /// Whether an area from an administration's conditions is outlined.
    pub has_conditions: bool,
}

/// Draws the agreements' areas and the ship. Lines lead from the ship to the nearest allowed position, and to the
/// nearest point of each State.
pub fn draw_ship<'a>(
    projection: &Projection,
    ship_position: Option<LatLon>,
    coasts: &[CoastDistance],
    nearest_allowed: Option<NearestAllowed>,
    agreement_areas: impl Iterator<Item = &'a Area>,
) -> String {
    let mut content = draw_agreement_areas(projection, agreement_areas);
    if let Some(ship_position) = ship_position {
        let mut overlay = ShipOverlay::new(projection, ship_position);
        if let Some(nearest_allowed) = nearest_allowed {
            overlay.add_nearest_allowed(nearest_allowed.position());
        }
        // The parties to a dispute have the same nearest point, so they share one line and one label.
        for parties in nearest_coast_of_each_state(coasts).chunk_by(|a, b| a.nearest == b.nearest) {
            overlay.add_coast(parties);
        }
        content += &overlay.finish();
    }
    svg::document(projection.size, "", &content)
}

fn draw_agreement_areas<'a>(projection: &Projection, areas: impl Iterator<Item = &'a Area>) -> String {
    AGREEMENT_AREA_STROKE.draw(&polylines_path(projection, areas.map(Area::edges)))
}

/// Returns each State's first coast that can be drawn. `coasts` lists the nearest ones first.
fn nearest_coast_of_each_state(coasts: &[CoastDistance]) -> Vec<&CoastDistance> {
    let mut nearest_coasts: Vec<&CoastDistance> = Vec::new();
    for coast in coasts {
        let can_be_drawn = coast.distance_km <= LISTED_WITHIN_KM && coast.nearest.is_some();
        if can_be_drawn && nearest_coasts.iter().all(|nearer| nearer.state != coast.state) {
            nearest_coasts.push(coast);
        }
    }
    nearest_coasts
}

/// Collects the lines from the ship and their labels. The labels are kept apart, so that they are drawn on top.
struct ShipOverlay<'a> {
    projection: &'a Projection,
    ship_position: LatLon,
    ship_pixel: Pixel,
    lines: String,
    labels: String,
    /// The centres of the ship and of the labels so far, which a new label should not cover.
    occupied: Vec<Pixel>,
}

impl<'a> ShipOverlay<'a> {
    fn new(projection: &'a Projection, ship_position: LatLon) -> Self {
        let ship_pixel = projection.project(ship_position.into());
        Self {
            projection,
            ship_position,
            ship_pixel,
            lines: String::new(),
            labels: String::new(),
            occupied: vec![ship_pixel],
        }
    }

    fn add_nearest_allowed(&mut self, position: LatLon) {
        let stroke = NEAREST_ALLOWED_STROKE;
        self.lines += &stroke.draw(&geodesic_path(self.projection, self.ship_position, position));

        let pixel = self.projection.project(position.into());
        self.labels += &svg::dot(pixel, 5.0, stroke.class, stroke.colour);
        // The label stays inside the picture, on the side of the dot that faces away from the ship.
        let label_x = pixel.x.clamp(70.0, self.projection.size.width - 70.0);
        let label_y = if pixel.y < self.ship_pixel.y { pixel.y - 14.0 } else { pixel.y + 18.0 };
        self.add_label(Pixel::new(label_x, label_y), t!("chart-clear-water"));
    }

    /// Adds the line to one point of a coast, labelled with the code of each State whose nearest point it is.
    fn add_coast(&mut self, parties: &[&CoastDistance]) {
        let Some(nearest) = parties[0].nearest else { return };
        let is_concerned_in_range = parties.iter().any(|party| party.concerned && party.may_be_in_range());
        let stroke = if is_concerned_in_range { CONCERNED_COAST_STROKE } else { OTHER_COAST_STROKE };
        self.lines += &stroke.draw(&geodesic_path(self.projection, self.ship_position, nearest));

        let pixel = self.projection.project(nearest.into());
        self.labels += &svg::dot(pixel, 3.0, "mark", TEXT_COLOUR);
        let codes: Vec<_> = parties.iter().map(|party| party.state.as_str()).collect();
        self.add_label(self.free_place_near(pixel), &codes.join(" "));
    }

    /// Returns a place beside a dot where a short label covers nothing. If there is none, the label goes above the dot.
    fn free_place_near(&self, dot: Pixel) -> Pixel {
        let above = dot.offset(0.0, -12.0);
        let candidates = [
            above,
            dot.offset(0.0, 12.0),
            dot.offset(18.0, 0.0),
            dot.offset(-18.0, 0.0),
            dot.offset(0.0, -26.0),
            dot.offset(0.0, 26.0),
        ];
        let is_free = |place: &Pixel| {
            self.occupied.iter().all(|other| (other.x - place.x).abs() > 24.0 || (other.y - place.y).abs() > 13.0)
        };
        candidates.into_iter().find(is_free).unwrap_or(above)
    }

    fn add_label(&mut self, centre: Pixel, text: &str) {
        self.labels += &svg::label(centre.offset(0.0, 4.0), Anchor::Middle, text);
        self.occupied.push(centre);
    }

    /// Returns the SVG elements, with the ship on top.
    fn finish(self) -> String {
        self.lines + &self.labels + &svg::dot(self.ship_pixel, 7.0, "ship", SHIP_COLOUR)
    }
}

/// Returns the geodesic between two positions, approximated by a few straight segments.
fn geodesic_path(projection: &Projection, from: LatLon, to: LatLon) -> SvgPath {
    const SEGMENTS: u32 = 8;
    let start = TrackPoint::new(from, None, LegKind::GreatCircle);
    let end = TrackPoint::new(to, None, LegKind::GreatCircle);
    let leg = LegPath::new(start, end);
    let mut points = (0..=SEGMENTS).map(|step| leg.position_at(f64::from(step) / f64::from(SEGMENTS)).into());
    let mut path = SvgPath::default();
    projection.add_line(&mut path, &mut points);
    path
}

/// Returns the index of the stretch that is drawn nearest to a position, if it is near enough to count as clicked.
pub fn stretch_at(projection: &Projection, track: &Track, stretches: &[Stretch], position: LatLon) -> Option<usize> {
    const MAX_DISTANCE_PIXELS: f64 = 10.0;
    let km_per_pixel = projection.km_per_pixel();
    let point = Vector::from(position);
    let (index, distance_km) = stretches
        .iter()
        .map(|stretch| distance_to_line_km(point, &stretch_polyline(stretch, track, km_per_pixel)))
        .enumerate()
        .min_by(|(_, a), (_, b)| a.total_cmp(b))?;
    if distance_km <= MAX_DISTANCE_PIXELS * km_per_pixel { Some(index) } else { None }
}

fn distance_to_line_km(point: Vector, line: &[LatLon]) -> f64 {
    let mut distance_km = f64::INFINITY;
    for segment in line.windows(2) {
        let nearest = point.nearest_on_chord(segment[0].into(), segment[1].into());
        distance_km = distance_km.min((nearest - point).length());
    }
    distance_km
}

/// Draws the agreements' areas and a track. The track is coloured by verdict, and the selected stretch is highlighted.
/// While the voyage has not been assessed, only the track's start and end are drawn.
pub fn draw_voyage<'a>(
    projection: &Projection,
    track: &Track,
    voyage: Option<&Voyage>,
    selected_stretch: Option<usize>,
    agreement_areas: impl Iterator<Item = &'a Area>,
) -> String {
    let stretches: &[Stretch] = match voyage {
        Some(voyage) => &voyage.stretches,
        None => &[],
    };
    let mut content = draw_agreement_areas(projection, agreement_areas);

    let selected = selected_stretch.and_then(|index| stretches.get(index));
    content += &SELECTED_STRETCH_STROKE.draw(&stretches_path(projection, track, selected));

    // The worst verdict is drawn last, so that a track that doubles back cannot hide it.
    for verdict in Verdict::ALL.into_iter().rev() {
        let with_verdict = stretches.iter().filter(|stretch| stretch.status.verdict == verdict);
        content += &Stroke::for_verdict(verdict, TRACK_WIDTH).draw(&stretches_path(projection, track, with_verdict));
    }

    if let Some(voyage) = voyage {
        content += &draw_beam_switches(projection, voyage);
    }
    if let Some(end) = track.points.last() {
        content += &draw_labelled_point(projection, end, t!("chart-end"));
    }
    if let Some(start) = track.points.first() {
        content += &draw_labelled_point(projection, start, t!("chart-start"));
    }
    svg::document(projection.size, "", &content)
}

fn stretches_path<'a>(
    projection: &Projection,
    track: &Track,
    stretches: impl IntoIterator<Item = &'a Stretch>,
) -> SvgPath {
    let mut path = SvgPath::default();
    for stretch in stretches {
        let line = stretch_polyline(stretch, track, projection.km_per_pixel());
        projection.add_line(&mut path, &mut line.into_iter().map(Vector::from));
    }
    path
}

/// Draws a dot and the beam's name at each place where a plan starts to use a beam.
fn draw_beam_switches(projection: &Projection, voyage: &Voyage) -> String {
    let mut content = String::new();
    for run in plan::beam_runs(voyage).take(MAX_BEAM_LABELS) {
        let first_stretch = &run[0];
        let pixel = projection.project(first_stretch.start.position().into());
        content += &svg::dot(pixel, 4.5, "ship", SHIP_COLOUR);
        content += &svg::label(pixel.offset(0.0, 18.0), Anchor::Middle, beam_name(voyage, first_stretch));
    }
    content
}

fn draw_labelled_point(projection: &Projection, point: &TrackPoint, label: &str) -> String {
    let pixel = projection.project(point.position().into());
    svg::dot(pixel, 5.0, "mark", TEXT_COLOUR) + &svg::label(pixel.offset(0.0, -10.0), Anchor::Middle, label)
}

/// Returns the areas that have a name, such as an administration's zones. An area in several lists is returned once.
pub fn named_areas(lists: &[RestrictedAreas]) -> Vec<&RestrictedArea> {
    let mut named = Vec::new();
    for area in lists.iter().flat_map(|list| &list.entries) {
        if !area.name.is_empty() && !named.contains(&area) {
            named.push(area);
        }
    }
    named
}

/// Draws the outline and the name of each named area. Unlike the shading, these stay on the map after the area has
/// been coordinated.
pub fn draw_named_areas(projection: &Projection, lists: &[RestrictedAreas]) -> String {
    let mut content = String::new();
    for area in named_areas(lists) {
        let label_point = match &area.extent {
            Extent::Geometry(Geometry::Polygon(polygon)) => {
                content += &CONDITION_STROKE.draw(&polylines_path(projection, [polygon.edges()]));
                polygon.edges().segments().next().map(|[first_corner, _]| first_corner)
            }
            Extent::Geometry(Geometry::Circle { centre, radius_km }) => {
                content += &CONDITION_STROKE.draw(&circle_path(projection, *centre, *radius_km));
                Some(Vector::from(*centre))
            }
            _ => continue,
        };
        if let Some(point) = label_point
            && projection.is_in_reach(point)
        {
            content += &svg::label(projection.project(point), Anchor::Middle, &display::excerpt(&area.name));
        }
    }
    svg::document(projection.size, "", &content)
}

fn circle_path(projection: &Projection, centre: LatLon, radius_km: f64) -> SvgPath {
    let mut points =
        (0..=360).step_by(3).map(|bearing_deg| destination(centre, f64::from(bearing_deg), radius_km).into());
    let mut path = SvgPath::default();
    projection.add_line(&mut path, &mut points);
    path
}

/// Draws a ship's whole track, and marks where one visit starts and ends.
pub fn draw_visit(projection: &Projection, track: &Track, visit: &Visit) -> String {
    let mut path = SvgPath::default();
    for leg in track.points.windows(2) {
        if leg[0].chord_km_to(&leg[1]) > MAX_STRAIGHT_LEG_KM {
            path.append(&geodesic_path(projection, leg[0].position(), leg[1].position()));
        }
    }
    for close_points in track.points.chunk_by(|from, to| from.chord_km_to(to) <= MAX_STRAIGHT_LEG_KM) {
        projection.add_line(&mut path, &mut close_points.iter().map(|point| point.position().into()));
    }
    let mut content = VISITING_TRACK_STROKE.draw(&path);
    content += &draw_labelled_point(projection, &visit.start, t!("chart-entry"));
    content += &draw_labelled_point(projection, &visit.end, t!("chart-exit"));
    svg::document(projection.size, "", &content)
}

/// Draws the map's legend. The width is in pixels.
pub fn draw_legend(width: f64, items: LegendItems) -> String {
    let mut keys = Vec::new();
    if let Some(shading) = &items.shading_label {
        keys.push(LegendKey { stroke: ZONE_STROKE, name: shading });
    }
    if items.has_beams {
        keys.push(LegendKey { stroke: SOME_BEAMS_STROKE, name: t!("chart-restricted-for-some") });
    }
    if items.has_ship {
        keys.push(LegendKey { stroke: CONCERNED_COAST_STROKE, name: t!("chart-concerned-in-range") });
        keys.push(LegendKey { stroke: OTHER_COAST_STROKE, name: t!("chart-other-coast") });
    }
    if items.has_conditions {
        keys.push(LegendKey { stroke: CONDITION_STROKE, name: t!("condition-unnamed") });
    }
    if items.has_agreement_areas {
        keys.push(LegendKey { stroke: AGREEMENT_AREA_STROKE, name: t!("chart-agreement-area") });
    }
    if items.has_official_lines {
        keys.push(LegendKey { stroke: OFFICIAL_LINE_STROKE, name: t!("chart-official-line") });
    }
    if items.has_voyage {
        for verdict in Verdict::ALL {
            keys.push(LegendKey { stroke: Stroke::for_verdict(verdict, TRACK_WIDTH), name: verdict.title() });
        }
    }
    let legend = svg::legend(&keys, Pixel::new(2.0, 4.0), width);
    svg::document(Size { width, height: legend.bottom }, "", &legend.content)
}
