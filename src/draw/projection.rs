//! Lambert's azimuthal projection about the middle of the view. It has no seam at 180° and no trouble at the poles.

use super::svg::{Pixel, SvgPath};
use crate::base::earth::{MEAN_RADIUS_KM, Vector, local_axes};
use crate::base::units::{LatLon, wrap_deg};

/// Nearer in, the filled land would visibly part from the shoreline that distances are measured to.
const WIDTH_RANGE_KM: [f64; 2] = [350.0, 40_000.0];
/// The rim of the whole globe is one point, the antipode. The drawing stops just short of it.
const LOWEST_COSINE: f64 = -0.985;
/// Longer than any edge of land, so that none that enters the view is bent.
const MARGIN_KM: f64 = 100.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MapView {
    pub centre: LatLon,
    pub width_km: f64,
}

impl MapView {
    pub fn zoomed(self, factor: f64) -> Self {
        Self { width_km: (self.width_km / factor).clamp(WIDTH_RANGE_KM[0], WIDTH_RANGE_KM[1]), ..self }
    }

    /// A view that shows all the positions, with at least a margin round them.
    pub fn holding(positions: &[LatLon], margin_km: f64, size: Pixel) -> Option<Self> {
        let vectors = || positions.iter().map(|&position| Vector::from(position).unit());
        let farthest_from = |from: Vector| vectors().min_by(|a, b| a.dot(from).total_cmp(&b.dot(from)));
        let one_end = farthest_from(vectors().next()?)?;
        let middle = one_end
            + farthest_from(one_end)?
            + vectors().fold(Vector(0.0, 0.0, 0.0), |sum, each| sum + each) * (0.1 / positions.len() as f64);
        let centre = if middle.length() > 1e-6 { middle.into() } else { positions[0] };
        // In this projection a pixel is a kilometre.
        let flat = Projection::new(Self { centre, width_km: size[0] }, size);
        let half_width_km = |[x, y]: Pixel| {
            ((x - size[0] / 2.0).abs() + margin_km).max(((y - size[1] / 2.0).abs() + margin_km) * size[0] / size[1])
        };
        Some(
            Self {
                centre,
                width_km: 2.1 * vectors().map(|vector| half_width_km(flat.pixel(vector))).fold(0.0, f64::max),
            }
            .zoomed(1.0),
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Projection {
    pub view: MapView,
    pub size: Pixel,
    /// East, north and up, with up away from the Earth's centre.
    axes: [Vector; 3],
    /// Directions with a smaller cosine against up are out of sight.
    rim_cosine: f64,
}

impl Projection {
    pub fn new(view: MapView, size: Pixel) -> Self {
        let ([east, north, _], up) = (local_axes(view.centre), Vector::from(view.centre).unit());
        let north = (north - up * north.dot(up)).unit();
        let reach = (view.width_km * size[0].hypot(size[1]) / size[0] / 2.0 + MARGIN_KM) / MEAN_RADIUS_KM;
        Self { view, size, axes: [east, north, up], rim_cosine: (1.0 - reach * reach / 2.0).max(LOWEST_COSINE) }
    }

    pub fn km_per_pixel(&self) -> f64 {
        self.view.width_km / self.size[0]
    }

    pub fn middle(&self) -> Pixel {
        self.size.map(|side| side / 2.0)
    }

    /// The chord from the centre to the edge of what may be seen.
    pub fn reach_km(&self) -> f64 {
        MEAN_RADIUS_KM * (2.0 - 2.0 * self.rim_cosine).sqrt()
    }

    pub fn is_in_reach(&self, vector: Vector) -> bool {
        vector.unit().dot(self.axes[2]) >= self.rim_cosine
    }

    pub fn pixel(&self, vector: Vector) -> Pixel {
        let (unit, [east, north, up]) = (vector.unit(), self.axes);
        let scale = (2.0 / (1.0 + unit.dot(up)).max(1e-12)).sqrt() * MEAN_RADIUS_KM / self.km_per_pixel();
        [self.size[0] / 2.0 + unit.dot(east) * scale, self.size[1] / 2.0 - unit.dot(north) * scale]
    }

    /// `None` off the globe.
    pub fn position(&self, [x, y]: Pixel) -> Option<LatLon> {
        let per_pixel = self.km_per_pixel() / MEAN_RADIUS_KM;
        let (east, north) = ((x - self.size[0] / 2.0) * per_pixel, (self.size[1] / 2.0 - y) * per_pixel);
        let cosine = 1.0 - (east * east + north * north) / 2.0;
        let across = (self.axes[0] * east + self.axes[1] * north) * ((1.0 + cosine) / 2.0).sqrt();
        (cosine >= LOWEST_COSINE).then(|| (across + self.axes[2] * cosine).into())
    }

    /// The view after the picture is scaled about its middle, and then shifted.
    pub fn moved(&self, shift: Pixel, scale: f64) -> MapView {
        let centre = self.position([0, 1].map(|axis| self.middle()[axis] - shift[axis] / scale));
        MapView { centre: centre.unwrap_or(self.view.centre), ..self.view.zoomed(scale) }
    }

    /// West, south, east and north of all that is in view. It crosses 180° if east is less than west.
    pub fn bounds(&self) -> [f64; 4] {
        const STEPS: u32 = 40;
        let along = |side: usize| (0..=STEPS).map(move |step| self.size[side] * f64::from(step) / f64::from(STEPS));
        let seen = along(0).flat_map(|x| along(1).map(move |y| self.position([x, y]))).collect::<Option<Vec<_>>>();
        let Some(seen) = seen else { return [-180.0, -90.0, 180.0, 90.0] };
        let range = |of: &dyn Fn(&LatLon) -> f64| {
            [f64::min, f64::max].map(|pick| seen.iter().map(of).reduce(pick).unwrap_or_default())
        };
        let ([south, north], lon_deg) = (range(&|at| at.lat_deg), self.view.centre.lon_deg);
        match [-90.0, 90.0].map(|lat_deg| self.shows(LatLon { lat_deg, lon_deg }, 0.0)) {
            [false, false] => {
                let [west, east] = range(&|at| wrap_deg(at.lon_deg - lon_deg)).map(|deg| wrap_deg(lon_deg + deg));
                [west, south, east, north]
            }
            [has_south, has_north] => {
                [-180.0, if has_south { -90.0 } else { south }, 180.0, if has_north { 90.0 } else { north }]
            }
        }
    }

    pub fn shows(&self, position: LatLon, border: f64) -> bool {
        let [x, y] = self.pixel(position.into());
        (border..=self.size[0] - border).contains(&x) && (border..=self.size[1] - border).contains(&y)
    }

    /// Adds the parts of a line that are in reach, less points that would not show.
    pub(super) fn line(&self, path: &mut SvgPath, points: &mut dyn Iterator<Item = Vector>) {
        let (mut last, mut is_down): (Option<Pixel>, _) = (None, false);
        let mut points = points.peekable();
        while let Some(point) = points.next() {
            let (pixel, is_in) = (self.pixel(point), self.is_in_reach(point));
            match last {
                Some(last) if is_in && points.peek().is_some() && is_near(last, pixel) => continue,
                Some(last) if is_in || is_down => {
                    if !is_down {
                        path.command("M", last);
                    }
                    // Near the antipode, neighbours are drawn far apart.
                    let leaps = self.rim_cosine == LOWEST_COSINE && !(is_in && is_down);
                    path.command(if leaps { "M" } else { "L" }, pixel);
                }
                None if is_in => path.line([pixel, pixel]),
                _ => {}
            }
            (last, is_down) = (Some(pixel), is_in);
        }
    }

    fn rim_radius(&self) -> f64 {
        self.reach_km() / self.km_per_pixel()
    }

    /// The whole disc in reach, turning the same way as an outer ring.
    pub(super) fn disc(&self, path: &mut SvgPath) {
        let ([x, y], radius) = (self.middle(), self.rim_radius());
        path.line(
            (0..=90)
                .map(|step| f64::from(4 * step).to_radians().sin_cos())
                .map(|(sin, cos)| [x + radius * cos, y - radius * sin]),
        );
    }

    /// Adds a closed ring. Where it is out of reach it follows the rim, so that what is in view fills rightly.
    pub(super) fn ring(&self, path: &mut SvgPath, points: &[Vector]) {
        let ([x, y], radius) = (self.middle(), self.rim_radius());
        let arcs = [0, 1].map(|sweep| format!("A{radius:.1} {radius:.1} 0 0 {sweep}"));
        // The last point written, and whether it is on the rim; and the last one passed over there.
        let (mut written, mut passed): (Option<(Pixel, bool)>, Option<Pixel>) = (None, None);
        let along_rim = |path: &mut SvgPath, [from_x, from_y]: Pixel, to: Pixel| {
            path.command(&arcs[usize::from((from_x - x) * (to[1] - y) > (from_y - y) * (to[0] - x))], to);
        };
        for &point in points {
            let (mut pixel, is_out) = (self.pixel(point), point.dot(self.axes[2]) < self.rim_cosine);
            if is_out {
                let scale = radius / ((pixel[0] - x).powi(2) + (pixel[1] - y).powi(2)).sqrt().max(1e-9);
                pixel = [x + (pixel[0] - x) * scale, y + (pixel[1] - y) * scale];
            }
            match written {
                None => path.command("M", pixel),
                Some((from, true))
                    if is_out && (from[0] - pixel[0]).abs() + (from[1] - pixel[1]).abs() < radius / 2.0 =>
                {
                    passed = Some(pixel);
                    continue;
                }
                Some((from, true)) if is_out => along_rim(path, from, pixel),
                Some((from, false)) if is_near(from, pixel) => continue,
                Some((from, _)) => {
                    passed.into_iter().for_each(|last_out| along_rim(path, from, last_out));
                    path.command("L", pixel);
                }
            }
            (written, passed) = (Some((pixel, is_out)), None);
        }
        written.zip(passed).into_iter().for_each(|((from, _), last_out)| along_rim(path, from, last_out));
    }
}

fn is_near(a: Pixel, b: Pixel) -> bool {
    (a[0] - b[0]).abs() + (a[1] - b[1]).abs() < 1.2
}
