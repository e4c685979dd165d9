//! What lies between the sea and the ship on the map: land, names and graticule.

use super::projection::Projection;
use super::svg::{self, INK, Pixel, Stroke, SvgPath};
use crate::base::display;
use crate::base::earth::Vector;
use crate::base::units::{LatLon, wrap_deg};
use crate::coast::area::rings;
use crate::coast::land::Land;
use crate::coast::polylines::Polylines;
use crate::coast::{Coast, CountryCode, DistanceSource};
use std::collections::BTreeMap;

const LAND: &str = "#ece6d2";
pub(super) const OFFICIAL_PEN: Stroke = Stroke::solid("series-2", "#a3470a", 2.0);
const SHORE_PEN: Stroke = Stroke::solid("shore", "#948d76", 0.7);
/// In a wider view islets would only speckle the sea.
const ISLETS_UP_TO_KM: f64 = 4500.0;
/// Shoreline this far off the filled land is an island that the fill lacks.
const OFF_LAND_KM: f64 = 9.0;
const NAME_GRID: usize = 14;

/// The land's rings as unit vectors, made once.
pub struct LandOutlines(Vec<Vec<Vec<Vector>>>);

impl LandOutlines {
    pub fn of(land: &Land) -> Self {
        let ring =
            |ring: &geo::LineString| ring.points().map(|point| Vector::from(LatLon::from(point)).unit()).collect();
        Self(land.countries.iter().map(|country| rings(&country.polygon).map(ring).collect()).collect())
    }
}

pub fn svg(projection: &Projection, coast: &Coast, outlines: &LandOutlines) -> String {
    // The outline is the fill's own edge, so the two agree at every zoom.
    let land = land(projection, coast.land(), outlines);
    let mut content = land.fill("land", LAND, 1.0) + &SHORE_PEN.stroke(&land);
    if projection.view.width_km <= ISLETS_UP_TO_KM {
        content += &Stroke { width: 1.6, ..SHORE_PEN }.stroke(&islets(projection, coast));
    }
    let official =
        coast.shores().filter(|shore| shore.label.basis == DistanceSource::Official).map(|shore| &shore.lines);
    content += &OFFICIAL_PEN.stroke(&lines(projection, official));
    let parts = [content, graticule(projection), names(projection, coast.land()), scale_bar(projection)];
    svg::document(projection.size, "", &parts.concat())
}

fn land(projection: &Projection, land: &Land, outlines: &LandOutlines) -> SvgPath {
    let (mut path, centre) = (SvgPath::default(), projection.view.centre);
    let antipode = LatLon { lat_deg: -centre.lat_deg, lon_deg: wrap_deg(centre.lon_deg + 180.0) };
    let [here, opposite] = [centre, antipode].map(|position| land.country_at(position));
    for (index, rings) in outlines.0.iter().enumerate() {
        if here == Some(index) || rings[0].iter().any(|point| projection.is_in_reach(*point)) {
            rings.iter().for_each(|ring| projection.ring(&mut path, ring));
            // A ring round the antipode is drawn inside out.
            if opposite == Some(index) {
                projection.disc(&mut path);
            }
        }
    }
    path
}

fn islets(projection: &Projection, coast: &Coast) -> SvgPath {
    let (mut path, land) = (SvgPath::default(), coast.land());
    let is_off_land = |point: &Vector| {
        land.edges().chord_km(*point, OFF_LAND_KM) >= OFF_LAND_KM && land.country_at((*point).into()).is_none()
    };
    for shore in coast.shores().filter(|shore| shore.label.basis == DistanceSource::Shoreline) {
        shore.lines.pieces_near(projection.view.centre.into(), projection.reach_km(), |piece| {
            let points: Vec<_> = piece.collect();
            if points.iter().all(is_off_land) {
                projection.line(&mut path, &mut points.into_iter());
            }
        });
    }
    path
}

pub(super) fn lines<'a>(projection: &Projection, all: impl Iterator<Item = &'a Polylines>) -> SvgPath {
    let mut path = SvgPath::default();
    for lines in all {
        lines.pieces_near(projection.view.centre.into(), projection.reach_km(), |piece| {
            projection.line(&mut path, piece)
        });
    }
    path
}

/// Each territory that has room for its name gets it, in the middle of what shows of it.
fn names(projection: &Projection, land: &Land) -> String {
    let mut seen: BTreeMap<CountryCode, Vec<Pixel>> = BTreeMap::new();
    let steps = |side: usize| {
        (2 * NAME_GRID..projection.size[side] as usize - NAME_GRID).step_by(NAME_GRID).map(|at| at as f64)
    };
    for pixel in steps(0).flat_map(|x| steps(1).map(move |y| [x, y])) {
        let territory = projection.position(pixel).and_then(|position| land.territory_at(position));
        territory
            .filter(|code| *code != CountryCode::UNLABELLED)
            .into_iter()
            .for_each(|code| seen.entry(code).or_default().push(pixel));
    }
    let mut largest_first: Vec<_> = seen.into_iter().collect();
    largest_first.sort_by_key(|(_, pixels)| std::cmp::Reverse(pixels.len()));
    let (mut content, mut taken) = (String::new(), Vec::<(Pixel, f64)>::new());
    for (territory, pixels) in largest_first {
        let half = svg::text_width(territory.name()) / 2.0;
        let spread = |[x, y]: &Pixel| {
            pixels.iter().step_by(1 + pixels.len() / 40).map(|other| (other[0] - x).hypot(other[1] - y)).sum::<f64>()
        };
        let Some(&[x, y]) = pixels.iter().min_by(|a, b| spread(a).total_cmp(&spread(b))) else { continue };
        let x = x.min(projection.size[0] - half - 4.0).max(half + 34.0);
        let is_free = taken.iter().all(|([other_x, other_y], other_half)| {
            (other_x - x).abs() > half + other_half + 6.0 || (other_y - y).abs() > 20.0
        });
        if is_free && (pixels.len() > 2 || projection.view.width_km < 2000.0) {
            taken.push(([x, y], half));
            content += &svg::quiet_label([x, y + 4.0], "middle", territory.name());
        }
    }
    content
}

fn graticule(projection: &Projection) -> String {
    let step = [1, 2, 5, 10].into_iter().find(|step| projection.view.width_km < 620.0 * f64::from(*step)).unwrap_or(30);
    let (mut path, centre) = (SvgPath::default(), projection.view.centre);
    let at = |lat: i32, lon: i32| Vector::from(LatLon { lat_deg: lat.into(), lon_deg: lon.into() });
    let reach_deg = if step < 10 { projection.reach_km() / 100.0 + 1.0 } else { 180.0 };
    let lats = || (-90..=90).filter(move |lat: &i32| (f64::from(*lat) - centre.lat_deg).abs() <= reach_deg);
    let lon_step = if centre.lat_deg.abs() > 75.0 { 30 } else { step };
    for lat in lats().filter(|lat| lat % step == 0) {
        projection.line(&mut path, &mut (-180..=180).map(|lon| at(lat, lon)));
    }
    for lon in (-180..180).filter(|lon| lon % lon_step == 0) {
        projection.line(&mut path, &mut lats().map(|lat| at(lat, lon)));
    }
    let labels = [edge_labels(projection, 0, step), edge_labels(projection, 1, lon_step)];
    Stroke::solid("graticule", "#1b273322", 0.7).stroke(&path) + &labels.concat()
}

/// Parallels are named where they cross the left edge, and meridians the top one.
fn edge_labels(projection: &Projection, axis: usize, step_deg: i32) -> String {
    let pixel = |along: f64| if axis == 0 { [4.0, along] } else { [along, 10.0] };
    let line = |along: f64| {
        projection
            .position(pixel(along))
            .map(|at| ([at.lat_deg, at.lon_deg][axis] / f64::from(step_deg)).floor() as i32)
    };
    let (mut content, mut last) = (String::new(), f64::NEG_INFINITY);
    for along in (26..projection.size[1 - axis] as i32 - 40).map(f64::from) {
        let Some((before, after)) =
            line(along).zip(line(along + 1.0)).filter(|(before, after)| before != after && along - last > 44.0)
        else {
            continue;
        };
        let deg = if (before - after).abs() > 1 { 180 } else { before.max(after) * step_deg };
        let side = if deg % 180 == 0 { "" } else { [["N", "S"], ["E", "W"]][axis][usize::from(deg < 0)] };
        let [x, y] = pixel(along);
        content += &svg::quiet_label([x, y + 4.0], ["start", "middle"][axis], &format!("{}°{side}", deg.abs()));
        last = along;
    }
    content
}

/// True at the middle of the map.
fn scale_bar(projection: &Projection) -> String {
    let (unit, unit_km) = display::distance_unit();
    let length = svg::round_step(projection.view.width_km / unit_km / 5.0);
    let (right, y) = (12.0 + length * unit_km / projection.km_per_pixel(), projection.size[1] - 12.0);
    Stroke::solid("mask", INK, 1.3).stroke(&SvgPath::through([
        [12.0, y - 4.0],
        [12.0, y],
        [right, y],
        [right, y - 4.0],
    ])) + &svg::label([16.0, y - 6.0], "start", &display::with_unit(length, unit))
}
