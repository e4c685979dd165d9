//! The ship or the track on the map. It is a picture of its own, so that a keystroke does not redraw the backdrop.

use super::base_map::{OFFICIAL_PEN, lines};
use super::plan;
use super::projection::Projection;
use super::svg::{self, CONDITION_PEN, INK, Pixel, Stroke, SvgPath, verdict_pen};
use super::zone::{SOME_BEAMS_PEN, ZONE_PEN};
use crate::base::display;
use crate::base::earth::{Vector, destination};
use crate::base::units::LatLon;
use crate::coast::area::Area;
use crate::report::Voyage;
use crate::rules::areas::{Extent, Geometry, LISTED_WITHIN_KM, RestrictedArea, RestrictedAreas};
use crate::rules::{CoastDistance, Verdict};
use crate::voyage::track::{LegKind, Track, TrackPoint};
use crate::voyage::zones::NearestAllowed;
use crate::voyage::{LegPath, Stretch, Visit, drawn_line};

const AREA_PEN: Stroke = Stroke { dashes: "6 3", ..Stroke::solid("series-3", "#0a7a70", 2.0) };
const SIGHT_PEN: Stroke = Stroke::solid("mask", INK, 1.3);
const FAR_SIGHT_PEN: Stroke = Stroke { dashes: "2 4", width: 1.0, ..SIGHT_PEN };
const CLEAR_PEN: Stroke = Stroke { dashes: "5 3", ..Stroke::solid("compliant", "#1a7d45", 2.2) };
const LONG_LEG_KM: f64 = 200.0;
const MAX_SWITCHES: usize = 40;
const TRACK_WIDTH: f64 = 3.5;

/// What the legend has to explain.
pub struct LegendItems {
    /// What the shading stands for. `None` if there is none.
    pub shading: Option<String>,
    pub has_beams: bool,
    pub has_ship: bool,
    pub has_voyage: bool,
    pub has_areas: bool,
    pub has_official_lines: bool,
    pub has_conditions: bool,
}

fn areas_drawn<'a>(projection: &Projection, areas: impl Iterator<Item = &'a Area>) -> String {
    AREA_PEN.stroke(&lines(projection, areas.map(Area::edges)))
}

/// The ship, a line to the nearest point of each State, and the agreements' areas.
pub fn ship<'a>(
    projection: &Projection,
    ship: Option<LatLon>,
    coasts: &[CoastDistance],
    clear: Option<NearestAllowed>,
    areas: impl Iterator<Item = &'a Area>,
) -> String {
    let (mut content, mut labels) = (areas_drawn(projection, areas), String::new());
    let Some(ship) = ship else { return svg::document(projection.size, "", &content) };
    let (mut rows, mut taken) = (Vec::<&CoastDistance>::new(), vec![projection.pixel(ship.into())]);
    for row in coasts.iter().filter(|row| row.distance_km <= LISTED_WITHIN_KM && row.nearest.is_some()) {
        rows.extend(rows.iter().all(|nearer| nearer.state != row.state).then_some(row));
    }
    if let Some(clear) = clear {
        let [x, y] = projection.pixel(clear.position().into());
        let spot = [x.clamp(70.0, projection.size[0] - 70.0), if y < taken[0][1] { y - 14.0 } else { y + 18.0 }];
        content += &CLEAR_PEN.stroke(&line_between(projection, ship, clear.position()));
        labels += &(svg::dot([x, y], 5.0, CLEAR_PEN.class, CLEAR_PEN.colour)
            + &svg::label([spot[0], spot[1] + 4.0], "middle", t!("chart-clear-water")));
        taken.push(spot);
    }
    // The parties to a dispute share a point, and one label.
    for parties in rows.chunk_by(|a, b| a.nearest == b.nearest) {
        let Some(nearest) = parties[0].nearest else { continue };
        let names = parties.iter().map(|row| row.state.as_str()).collect::<Vec<_>>().join(" ");
        let is_to_settle = parties.iter().any(|row| row.concerned && row.may_be_in_range());
        content +=
            &if is_to_settle { SIGHT_PEN } else { FAR_SIGHT_PEN }.stroke(&line_between(projection, ship, nearest));
        let [x, y] = projection.pixel(nearest.into());
        let is_free =
            |at: &Pixel| taken.iter().all(|other| (other[0] - at[0]).abs() > 24.0 || (other[1] - at[1]).abs() > 13.0);
        let spots = [[x, y - 12.0], [x, y + 12.0], [x + 18.0, y], [x - 18.0, y], [x, y - 26.0], [x, y + 26.0]];
        let spot = spots.into_iter().find(is_free).unwrap_or(spots[0]);
        taken.push(spot);
        labels += &(svg::dot([x, y], 3.0, "mark", INK) + &svg::label([spot[0], spot[1] + 4.0], "middle", &names));
    }
    svg::document(projection.size, "", &[content, labels, svg::dot(taken[0], 7.0, "ship", "#0b63b6")].concat())
}

fn line_between(projection: &Projection, from: LatLon, to: LatLon) -> SvgPath {
    let [from, to] = [from, to].map(|position| TrackPoint::new(position, None, LegKind::GreatCircle));
    let (leg, mut path) = (LegPath::new(from, to), SvgPath::default());
    projection.line(&mut path, &mut (0..=8).map(|step| leg.position(f64::from(step) / 8.0).into()));
    path
}

/// The stretch that is drawn within some pixels of a point.
pub fn stretch_at(projection: &Projection, track: &Track, stretches: &[Stretch], at: LatLon) -> Option<usize> {
    const REACH_PIXELS: f64 = 10.0;
    let point = Vector::from(at);
    let km_to = |stretch: &Stretch| {
        let line = drawn_line(stretch, track, projection.km_per_pixel());
        line.windows(2)
            .map(|ends| (point.nearest_on(ends[0].into(), ends[1].into()) - point).length())
            .fold(f64::INFINITY, f64::min)
    };
    let nearest = stretches.iter().map(km_to).enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
    nearest.filter(|(_, km)| *km <= REACH_PIXELS * projection.km_per_pixel()).map(|(index, _)| index)
}

/// A track coloured by verdict, with the chosen stretch marked.
pub fn voyage<'a>(
    projection: &Projection,
    track: &Track,
    voyage: Option<&Voyage>,
    chosen: Option<usize>,
    areas: impl Iterator<Item = &'a Area>,
) -> String {
    let stretches = voyage.map_or(&[][..], |voyage| &voyage.stretches);
    let path_of = |wanted: &mut dyn Iterator<Item = &Stretch>| {
        let mut path = SvgPath::default();
        wanted.for_each(|stretch| {
            projection.line(
                &mut path,
                &mut drawn_line(stretch, track, projection.km_per_pixel()).into_iter().map(Vector::from),
            )
        });
        path
    };
    let mut content = areas_drawn(projection, areas);
    content += &Stroke::solid("chosen", svg::CHOSEN, 3.0 * TRACK_WIDTH)
        .stroke(&path_of(&mut chosen.and_then(|index| stretches.get(index)).into_iter()));
    // The worst is drawn last, so that a track that doubles back cannot hide it.
    for verdict in Verdict::ALL.into_iter().rev() {
        content += &verdict_pen(verdict, TRACK_WIDTH)
            .stroke(&path_of(&mut stretches.iter().filter(|stretch| stretch.status.verdict == verdict)));
    }
    let switches = voyage.into_iter().flat_map(|voyage| {
        plan::runs(voyage).map(move |run| (run[0].start, super::voyage_tables::beam_name(voyage, &run[0])))
    });
    for (start, name) in switches.take(MAX_SWITCHES) {
        let [x, y] = projection.pixel(start.position().into());
        content += &(svg::dot([x, y], 4.5, "ship", "#0b63b6") + &svg::label([x, y + 18.0], "middle", name));
    }
    for (point, name) in [(track.points.last(), t!("chart-end")), (track.points.first(), t!("chart-start"))] {
        let Some([x, y]) = point.map(|point| projection.pixel(point.position().into())) else { continue };
        content += &(svg::dot([x, y], 5.0, "mark", INK) + &svg::label([x, y - 10.0], "middle", name));
    }
    svg::document(projection.size, "", &content)
}

/// The areas that have a name, such as an administration's zones, each once.
pub fn named_areas(lists: &[RestrictedAreas]) -> Vec<&RestrictedArea> {
    let mut named = Vec::new();
    for area in lists.iter().flat_map(|list| &list.entries) {
        if !area.name.is_empty() && !named.contains(&area) {
            named.push(area);
        }
    }
    named
}

/// The outline and the name of each named area. They stay on the map once the area is coordinated.
pub fn outlines(projection: &Projection, lists: &[RestrictedAreas]) -> String {
    let mut content = String::new();
    for area in named_areas(lists) {
        let (path, label_at) = match &area.extent {
            Extent::Geometry(Geometry::Polygon(polygon)) => {
                let first_corner = polygon.edges().segments().next().map(|[start, _]| start);
                (lines(projection, [polygon.edges()].into_iter()), first_corner)
            }
            Extent::Geometry(Geometry::Circle { centre, radius_km }) => {
                let mut path = SvgPath::default();
                let mut rim = (0..=120).map(|step| destination(*centre, f64::from(3 * step), *radius_km).into());
                projection.line(&mut path, &mut rim);
                (path, Some((*centre).into()))
            }
            _ => continue,
        };
        content += &CONDITION_PEN.stroke(&path);
        if let Some(at) = label_at.filter(|at| projection.is_in_reach(*at)) {
            content += &svg::label(projection.pixel(at), "middle", &display::excerpt(&area.name));
        }
    }
    svg::document(projection.size, "", &content)
}

/// A ship's whole track, with where one visit starts and ends.
pub fn visit(projection: &Projection, track: &Track, visit: &Visit) -> String {
    let mut path = SvgPath::default();
    for ends in track.points.windows(2).filter(|ends| ends[0].km_to(&ends[1]) > LONG_LEG_KM) {
        path.0 += &line_between(projection, ends[0].position(), ends[1].position()).0;
    }
    for run in track.points.chunk_by(|from, to| from.km_to(to) <= LONG_LEG_KM) {
        projection.line(&mut path, &mut run.iter().map(|point| point.position().into()));
    }
    let mut content = Stroke::solid("series-1", "#0b63b6", 2.5).stroke(&path);
    for (point, name) in [(visit.start, t!("chart-entry")), (visit.end, t!("chart-exit"))] {
        let [x, y] = projection.pixel(point.position().into());
        content += &(svg::dot([x, y], 5.0, "mark", INK) + &svg::label([x, y - 10.0], "middle", name));
    }
    svg::document(projection.size, "", &content)
}

pub fn legend(width: f64, shown: LegendItems) -> String {
    let LegendItems { shading, has_beams, has_ship, has_voyage, has_areas, has_official_lines, has_conditions } = shown;
    let keys = [
        (shading.is_some(), ZONE_PEN, shading.as_deref().unwrap_or_default()),
        (has_beams, SOME_BEAMS_PEN, t!("chart-restricted-for-some")),
        (has_ship, SIGHT_PEN, t!("chart-concerned-in-range")),
        (has_ship, FAR_SIGHT_PEN, t!("chart-other-coast")),
        (has_conditions, CONDITION_PEN, t!("condition-unnamed")),
        (has_areas, AREA_PEN, t!("chart-agreement-area")),
        (has_official_lines, OFFICIAL_PEN, t!("chart-official-line")),
    ];
    let verdicts = Verdict::ALL.map(|verdict| (has_voyage, verdict_pen(verdict, TRACK_WIDTH), verdict.title()));
    let keys: Vec<_> =
        keys.into_iter().chain(verdicts).filter(|(is_shown, ..)| *is_shown).map(|(_, pen, name)| (pen, name)).collect();
    let (content, height) = svg::legend(&keys, 2.0, 4.0, width);
    svg::document([width, height], "", &content)
}
