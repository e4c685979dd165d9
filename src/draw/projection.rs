//! Projects the Earth onto the map, by the Lambert azimuthal equal-area projection about the centre of the view.
//!
//! The projection has no seam at 180° and needs no special case for the poles. Only a disc around the centre is drawn.
//! A point inside that disc is "in reach", and the disc's edge is the "rim".

use super::pixel::{Pixel, Size};
use super::svg::SvgPath;
use crate::base::earth::{MEAN_RADIUS_KM, Vector, local_axes};
use crate::base::units::{LatLon, wrap_deg};

/// In a narrower view, the filled land would visibly differ from the shoreline that distances are measured to.
const MIN_WIDTH_KM: f64 = 350.0;
const MAX_WIDTH_KM: f64 = 40_000.0;
/// The cosine of the largest angle from the centre that is drawn. The projection stretches a single point, the
/// antipode, into the rim of the whole globe, so the drawing stops just short of that point.
const MIN_RIM_COSINE: f64 = -0.985;
/// The distance from the picture's corners to the rim. It is longer than any edge of a land polygon, so that an edge
/// that enters the view is never bent at the rim.
const RIM_MARGIN_KM: f64 = 100.0;

/// The part of the Earth that the map shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MapView {
    pub centre: LatLon,
    /// The width of the picture, at the scale of its centre.
    pub width_km: f64,
}

impl MapView {
    /// Returns the view magnified by a factor, as far as the limits on its width allow.
    pub fn zoomed(self, factor: f64) -> Self {
        Self { width_km: (self.width_km / factor).clamp(MIN_WIDTH_KM, MAX_WIDTH_KM), ..self }
    }

    /// Returns a view that shows all the positions with a margin around them, or `None` if there are no positions.
    pub fn fit_to(positions: &[LatLon], margin_km: f64, size: Size) -> Option<Self> {
        let Size { width, height } = size;
        let centre = centre_of(positions)?;
        // In this projection a pixel is a kilometre.
        let km_projection = Projection::new(Self { centre, width_km: width }, size);

        let mut half_width_km: f64 = 0.0;
        for &position in positions {
            let pixel = km_projection.project(Vector::from(position).normalized());
            let horizontal_km = (pixel.x - width / 2.0).abs() + margin_km;
            let vertical_km = (pixel.y - height / 2.0).abs() + margin_km;
            half_width_km = half_width_km.max(horizontal_km.max(vertical_km * width / height));
        }
        let width_km = (2.1 * half_width_km).clamp(MIN_WIDTH_KM, MAX_WIDTH_KM);
        Some(Self { centre, width_km })
    }
}

/// Returns a point about halfway between the two positions that are farthest apart, or `None` if there are none.
fn centre_of(positions: &[LatLon]) -> Option<LatLon> {
    let directions = || positions.iter().map(|&position| Vector::from(position).normalized());
    let farthest_from = |origin: Vector| directions().min_by(|a, b| a.dot(origin).total_cmp(&b.dot(origin)));
    let one_end = farthest_from(directions().next()?)?;
    let other_end = farthest_from(one_end)?;

    // A small part of the mean direction decides on which side of the globe the centre lies if the ends are opposite.
    let sum = directions().fold(Vector(0.0, 0.0, 0.0), |sum, direction| sum + direction);
    let middle = one_end + other_end + sum * (0.1 / positions.len() as f64);
    Some(if middle.length() > 1e-6 { middle.into() } else { positions[0] })
}

/// Converts between places on the Earth and pixels, for one view and one size of picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Projection {
    pub view: MapView,
    /// The size of the picture.
    pub size: Size,
    // These three are unit vectors at the centre of the view. `up` points away from the Earth's centre.
    east: Vector,
    north: Vector,
    up: Vector,
    /// The cosine of the angle between `up` and the rim. A direction with a smaller cosine is out of reach.
    rim_cosine: f64,
}

impl Projection {
    /// Creates the projection that shows a view in a picture of the given size.
    pub fn new(view: MapView, size: Size) -> Self {
        let up = Vector::from(view.centre).normalized();
        // The local north is level with the ellipsoid, so it has to be made perpendicular to `up`.
        let [east, local_north, _] = local_axes(view.centre);
        let north = (local_north - up * local_north.dot(up)).normalized();

        let Size { width, height } = size;
        let half_diagonal_km = view.width_km * width.hypot(height) / width / 2.0;
        let reach_in_radii = (half_diagonal_km + RIM_MARGIN_KM) / MEAN_RADIUS_KM;
        let rim_cosine = (1.0 - reach_in_radii * reach_in_radii / 2.0).max(MIN_RIM_COSINE);
        Self { view, size, east, north, up, rim_cosine }
    }

    /// Returns the scale at the centre of the view.
    pub fn km_per_pixel(&self) -> f64 {
        self.view.width_km / self.size.width
    }

    pub fn picture_centre(&self) -> Pixel {
        Pixel::new(self.size.width / 2.0, self.size.height / 2.0)
    }

    /// Returns the length of the chord from the centre of the view to the rim.
    pub fn reach_km(&self) -> f64 {
        MEAN_RADIUS_KM * (2.0 - 2.0 * self.rim_cosine).sqrt()
    }

    /// Returns whether a point lies inside the disc that is drawn. It may still lie outside the picture.
    pub fn is_in_reach(&self, point: Vector) -> bool {
        point.normalized().dot(self.up) >= self.rim_cosine
    }

    /// Returns the pixel at which a point of the Earth is drawn.
    pub fn project(&self, point: Vector) -> Pixel {
        let direction = point.normalized();
        let scale = (2.0 / (1.0 + direction.dot(self.up)).max(1e-12)).sqrt() * MEAN_RADIUS_KM / self.km_per_pixel();
        let centre = self.picture_centre();
        Pixel::new(centre.x + direction.dot(self.east) * scale, centre.y - direction.dot(self.north) * scale)
    }

    /// Returns the position that is drawn at a pixel, or `None` if the pixel is off the globe.
    pub fn unproject(&self, pixel: Pixel) -> Option<LatLon> {
        let radii_per_pixel = self.km_per_pixel() / MEAN_RADIUS_KM;
        let centre = self.picture_centre();
        let east = (pixel.x - centre.x) * radii_per_pixel;
        let north = (centre.y - pixel.y) * radii_per_pixel;
        // This is the cosine of the angle between the position and the centre of the view.
        let cosine = 1.0 - (east * east + north * north) / 2.0;
        if cosine >= MIN_RIM_COSINE {
            let horizontal = (self.east * east + self.north * north) * ((1.0 + cosine) / 2.0).sqrt();
            Some((horizontal + self.up * cosine).into())
        } else {
            None
        }
    }

    /// Returns the view after the picture has been scaled about its centre, and then shifted by an offset.
    pub fn moved_view(&self, shift: Pixel, scale: f64) -> MapView {
        let new_centre = self.unproject(self.picture_centre().offset(-shift.x / scale, -shift.y / scale));
        MapView { centre: new_centre.unwrap_or(self.view.centre), ..self.view.zoomed(scale) }
    }

    /// Returns the west, south, east and north bounds of the picture in degrees. The box crosses 180° if east is less
    /// than west.
    pub fn bounds(&self) -> [f64; 4] {
        let Some(positions) = self.sample_positions() else { return [-180.0, -90.0, 180.0, 90.0] };
        let centre_lon_deg = self.view.centre.lon_deg;

        let latitudes = positions.iter().map(|position| position.lat_deg);
        let south = latitudes.clone().fold(f64::INFINITY, f64::min);
        let north = latitudes.fold(f64::NEG_INFINITY, f64::max);

        let shows_south_pole = self.is_visible(LatLon { lat_deg: -90.0, lon_deg: centre_lon_deg }, 0.0);
        let shows_north_pole = self.is_visible(LatLon { lat_deg: 90.0, lon_deg: centre_lon_deg }, 0.0);
        if shows_south_pole || shows_north_pole {
            let south = if shows_south_pole { -90.0 } else { south };
            let north = if shows_north_pole { 90.0 } else { north };
            return [-180.0, south, 180.0, north];
        }

        // Longitudes are compared as offsets from the centre, which do not jump at 180°.
        let lon_offsets = positions.iter().map(|position| wrap_deg(position.lon_deg - centre_lon_deg));
        let west = wrap_deg(centre_lon_deg + lon_offsets.clone().fold(f64::INFINITY, f64::min));
        let east = wrap_deg(centre_lon_deg + lon_offsets.fold(f64::NEG_INFINITY, f64::max));
        [west, south, east, north]
    }

    /// Returns the positions on a grid that covers the picture, or `None` if a part of the picture is off the globe.
    fn sample_positions(&self) -> Option<Vec<LatLon>> {
        const STEPS: u32 = 40;
        let size = self.size;
        let mut positions = Vec::new();
        for column in 0..=STEPS {
            let x = size.width * f64::from(column) / f64::from(STEPS);
            for row in 0..=STEPS {
                let y = size.height * f64::from(row) / f64::from(STEPS);
                positions.push(self.unproject(Pixel::new(x, y))?);
            }
        }
        Some(positions)
    }

    /// Returns whether a position lies in the picture, at least `border` pixels from its edges.
    pub fn is_visible(&self, position: LatLon, border: f64) -> bool {
        let pixel = self.project(position.into());
        let size = self.size;
        (border..=size.width - border).contains(&pixel.x) && (border..=size.height - border).contains(&pixel.y)
    }

    /// Adds to a path the parts of a line that are in reach. A point that is too near the previous one to make a
    /// visible difference is left out.
    pub(super) fn add_line(&self, path: &mut SvgPath, points: &mut dyn Iterator<Item = Vector>) {
        let mut previous: Option<Pixel> = None;
        let mut was_in_reach = false;
        let mut points = points.peekable();
        while let Some(point) = points.next() {
            let pixel = self.project(point);
            let is_in_reach = self.is_in_reach(point);
            if let Some(previous) = previous {
                let is_last = points.peek().is_none();
                if is_in_reach && !is_last && are_too_near(previous, pixel) {
                    continue;
                }
                if is_in_reach && !was_in_reach {
                    path.move_to(previous);
                }
                let crosses_rim = is_in_reach != was_in_reach;
                if crosses_rim && self.rim_cosine == MIN_RIM_COSINE {
                    // Near the antipode, neighbouring points are drawn far apart, so they must not be joined.
                    path.move_to(pixel);
                } else if is_in_reach || was_in_reach {
                    path.line_to(pixel);
                }
            } else if is_in_reach {
                // The line starts with a segment of no length, so that a lone point is drawn as a dot.
                path.add_polyline([pixel, pixel]);
            }
            previous = Some(pixel);
            was_in_reach = is_in_reach;
        }
    }

    /// Returns the radius of the rim in pixels.
    fn rim_radius(&self) -> f64 {
        self.reach_km() / self.km_per_pixel()
    }

    /// Adds to a path the whole disc that is in reach. It runs in the same direction as a polygon's outer ring.
    pub(super) fn add_disc(&self, path: &mut SvgPath) {
        let centre = self.picture_centre();
        let radius = self.rim_radius();
        path.add_polyline((0..=360).step_by(4).map(|angle_deg| {
            let (sin, cos) = f64::from(angle_deg).to_radians().sin_cos();
            Pixel::new(centre.x + radius * cos, centre.y - radius * sin)
        }));
    }

    /// Adds to a path a closed ring, whose points are unit vectors. Where the ring is out of reach the path follows the
    /// rim instead, so that the part in view is still filled correctly.
    pub(super) fn add_ring(&self, path: &mut SvgPath, points: &[Vector]) {
        let rim = Rim::new(self.picture_centre(), self.rim_radius());
        // This is the last point that was written to the path.
        let mut previous: Option<Pixel> = None;
        let mut was_on_rim = false;
        // This is the latest point on the rim that has been left out since `previous` was written.
        let mut skipped_on_rim: Option<Pixel> = None;

        for &point in points {
            let is_on_rim = point.dot(self.up) < self.rim_cosine;
            let projected = self.project(point);
            let pixel = if is_on_rim { rim.nearest_pixel(projected) } else { projected };
            match previous {
                None => path.move_to(pixel),
                Some(previous) if was_on_rim && is_on_rim => {
                    // A few long arcs are enough to follow the rim.
                    if previous.manhattan_distance_to(pixel) < rim.radius / 2.0 {
                        skipped_on_rim = Some(pixel);
                        continue;
                    }
                    rim.add_arc(path, previous, pixel);
                }
                Some(previous) if !was_on_rim && are_too_near(previous, pixel) => continue,
                Some(previous) => {
                    if let Some(skipped) = skipped_on_rim {
                        rim.add_arc(path, previous, skipped);
                    }
                    path.line_to(pixel);
                }
            }
            previous = Some(pixel);
            was_on_rim = is_on_rim;
            skipped_on_rim = None;
        }

        if let Some(previous) = previous
            && let Some(skipped) = skipped_on_rim
        {
            rim.add_arc(path, previous, skipped);
        }
    }
}

/// The circle, in pixels, that bounds the disc that is drawn.
struct Rim {
    centre: Pixel,
    radius: f64,
    // These two are SVG arc commands without their end point. They are kept so that they are formatted only once.
    anticlockwise_arc: String,
    clockwise_arc: String,
}

impl Rim {
    fn new(centre: Pixel, radius: f64) -> Self {
        Self {
            centre,
            radius,
            anticlockwise_arc: format!("A{radius:.1} {radius:.1} 0 0 0"),
            clockwise_arc: format!("A{radius:.1} {radius:.1} 0 0 1"),
        }
    }

    /// Returns the point of the rim that lies in the same direction from the centre as a pixel.
    fn nearest_pixel(&self, pixel: Pixel) -> Pixel {
        let right = pixel.x - self.centre.x;
        let down = pixel.y - self.centre.y;
        let scale = self.radius / (right.powi(2) + down.powi(2)).sqrt().max(1e-9);
        self.centre.offset(right * scale, down * scale)
    }

    /// Adds to a path the shorter arc between two points of the rim.
    fn add_arc(&self, path: &mut SvgPath, from: Pixel, to: Pixel) {
        let centre = self.centre;
        // The sign of the cross product gives the direction of the turn.
        let is_clockwise = (from.x - centre.x) * (to.y - centre.y) > (from.y - centre.y) * (to.x - centre.x);
        path.add_command(if is_clockwise { &self.clockwise_arc } else { &self.anticlockwise_arc }, to);
    }
}

/// Returns whether two points are so near each other that drawing both would make no visible difference.
fn are_too_near(a: Pixel, b: Pixel) -> bool {
    a.manhattan_distance_to(b) < 1.2
}
