//! Draws a line chart of levels against an angle, with its axes, shading and legend.

use super::pixel::{Pixel, Size};
use super::svg::{
    self, Anchor, BACKGROUND_COLOUR, BREACH_COLOUR, GRID_STROKE, LegendKey, Stroke, SvgPath, TEXT_COLOUR,
};
use crate::base::display;
use crate::base::locale::translate;

// These lengths are in pixels.
const LEFT_MARGIN: f64 = 38.0;
const RIGHT_MARGIN: f64 = 16.0;
const TOP_MARGIN: f64 = 26.0;
/// The space between the x axis and the legend, which holds the axis's labels and title.
const X_LABELS_HEIGHT: f64 = 42.0;
/// The space that a marker's label needs to the right of its point.
const MARKER_LABEL_WIDTH: f64 = 160.0;

const MAX_LEGEND_KEYS: usize = 12;

/// The strokes of a chart's curves. Colour-blind readers can tell these colours apart, and the dashes differ too.
pub(super) const CURVE_STROKES: [Stroke; 4] = [
    Stroke::solid("series-1", "#0b63b6", 2.0),
    Stroke { dashes: "7 3", ..Stroke::solid("series-2", "#a3470a", 2.0) },
    Stroke { dashes: "10 3 2 3", ..Stroke::solid("series-3", "#0a7a70", 2.0) },
    Stroke { dashes: "3 2", ..Stroke::solid("series-4", "#8241a8", 2.0) },
];

/// The values at the two ends of an axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct AxisRange {
    pub min: f64,
    pub max: f64,
}

/// The x axis of a plot. Its values are angles in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlotAxis {
    pub(super) range: AxisRange,
    pub(super) is_logarithmic: bool,
    /// The angles that get a grid line and a label.
    pub(super) ticks: &'static [f64],
    /// The id of the message that is the axis's title.
    pub(super) title_id: &'static str,
}

impl PlotAxis {
    /// Returns how far along the axis an angle lies, where 0 is the axis's start and 1 is its end.
    pub(super) fn fraction_at(&self, angle_deg: f64) -> f64 {
        let AxisRange { min, max } = self.range;
        if self.is_logarithmic {
            // Zero has no logarithm, so the smallest angles are all put at one place outside the picture.
            (angle_deg.max(min / 100.0) / min).ln() / (max / min).ln()
        } else {
            (angle_deg - min) / (max - min)
        }
    }

    /// Returns the angle in degrees at a fraction of the axis.
    pub fn angle_at(&self, fraction: f64) -> f64 {
        let AxisRange { min, max } = self.range;
        if self.is_logarithmic { min * (max / min).powf(fraction) } else { min + (max - min) * fraction }
    }

    /// Returns the point of the plot for a level at an angle.
    pub(super) fn point(&self, angle_deg: f64, level_db: f64) -> PlotPoint {
        PlotPoint { x_fraction: self.fraction_at(angle_deg), level_db }
    }
}

/// A point of a plot, independent of the size at which the plot is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct PlotPoint {
    /// How far along the x axis the point lies, where 0 is the axis's start and 1 is its end.
    pub x_fraction: f64,
    pub level_db: f64,
}

/// One line of a plot.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Series {
    /// The name in the legend. A series with an empty name is left out of the legend.
    pub name: String,
    pub stroke: Stroke,
    pub points: Vec<PlotPoint>,
}

/// A point of a plot that is shown with a dot and a label.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Marker {
    pub point: PlotPoint,
    pub label: String,
}

/// The content of a line chart, which can be drawn at any width.
#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    /// The description of the picture for screen readers.
    pub(super) title: String,
    /// The x axis.
    pub x_axis: PlotAxis,
    /// The levels that must be in view, in dB. The y axis extends this range to the next grid lines.
    pub(super) y_range: AxisRange,
    pub(super) y_title: String,
    pub(super) series: Vec<Series>,
    /// The polygons that are shaded to show where a limit is exceeded.
    pub(super) breaches: Vec<Vec<PlotPoint>>,
    pub(super) marker: Option<Marker>,
}

/// Converts a fraction of the picture's width to a fraction of the x axis. A place in a margin gives 0 or 1.
pub fn axis_fraction(fraction_of_width: f64, width: f64) -> f64 {
    ((fraction_of_width * width - LEFT_MARGIN) / axis_length(width)).clamp(0.0, 1.0)
}

/// Converts a fraction of the x axis to a fraction of the picture's width.
pub fn width_fraction(fraction_of_axis: f64, width: f64) -> f64 {
    (LEFT_MARGIN + fraction_of_axis * axis_length(width)) / width
}

/// Returns the length of the x axis in pixels.
fn axis_length(picture_width: f64) -> f64 {
    picture_width - LEFT_MARGIN - RIGHT_MARGIN
}

/// The scales of a plot that is drawn at one width.
struct PlotLayout {
    /// The width of the whole picture, in pixels.
    width: f64,
    /// The y coordinate of the x axis, in pixels.
    bottom: f64,
    /// The levels of the lowest and the highest grid line, in dB.
    y_range: AxisRange,
    grid_step_db: f64,
}

impl PlotLayout {
    fn new(levels: AxisRange, width: f64) -> Self {
        let bottom = TOP_MARGIN + (0.56 * width).clamp(210.0, 400.0).round();
        // The step is the smallest multiple of 5 dB that covers the levels in eight steps.
        let grid_step_db = ((levels.max - levels.min) / 40.0).ceil().max(1.0) * 5.0;
        let y_range = AxisRange {
            min: (levels.min / grid_step_db).floor() * grid_step_db,
            max: (levels.max / grid_step_db).ceil() * grid_step_db,
        };
        Self { width, bottom, y_range, grid_step_db }
    }

    fn x(&self, x_fraction: f64) -> f64 {
        width_fraction(x_fraction, self.width) * self.width
    }

    fn y(&self, level_db: f64) -> f64 {
        let AxisRange { min, max } = self.y_range;
        self.bottom - (level_db - min) / (max - min) * (self.bottom - TOP_MARGIN)
    }

    fn pixel(&self, point: PlotPoint) -> Pixel {
        Pixel::new(self.x(point.x_fraction), self.y(point.level_db))
    }

    fn path(&self, points: &[PlotPoint]) -> SvgPath {
        SvgPath::from_points(points.iter().map(|point| self.pixel(*point)))
    }
}

/// The SVG elements of a plot, in two layers of the same size.
struct Layers {
    size: Size,
    /// The background, the grid, the labels of the axes and the legend.
    frame: String,
    /// The shading, the lines and the marker.
    curves: String,
}

/// A plot as two SVG documents of the same size, which are shown one on top of the other.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SvgLayers {
    /// The lower document, with the background, the grid, the labels of the axes and the legend.
    pub frame: String,
    /// The upper document, with the shading, the lines and the marker.
    pub curves: String,
}

impl Plot {
    /// Draws the whole plot as one SVG document. The width is in pixels.
    pub fn to_svg(&self, width: f64) -> String {
        let Layers { size, frame, curves } = self.draw_layers(width);
        svg::document(size, &self.title, &(frame + &curves))
    }

    /// Draws the frame and the curves as two SVG documents. When a keystroke changes only the curves, the browser then
    /// does not have to lay out the frame's text again.
    pub fn to_svg_layers(&self, width: f64) -> SvgLayers {
        let Layers { size, frame, curves } = self.draw_layers(width);
        SvgLayers { frame: svg::document(size, "", &frame), curves: svg::document(size, "", &curves) }
    }

    fn draw_layers(&self, width: f64) -> Layers {
        let layout = PlotLayout::new(self.y_range, width);
        let legend = svg::legend(&self.legend_keys(), Pixel::new(6.0, layout.bottom + X_LABELS_HEIGHT), width);
        let size = Size { width, height: legend.bottom };

        let background = svg::rectangle(Pixel::new(0.0, 0.0), Pixel::new(size.width, size.height));
        let mut frame = SvgPath::from_points(background).fill("paper", BACKGROUND_COLOUR, 1.0);
        frame += &self.draw_axes(&layout);
        frame += &legend.content;

        let mut curves = self.draw_curves(&layout);
        if let Some(marker) = &self.marker {
            curves += &draw_marker(marker, &layout);
        }
        Layers { size, frame, curves }
    }

    fn legend_keys(&self) -> Vec<LegendKey<'_>> {
        self.series
            .iter()
            .filter(|series| !series.name.is_empty())
            .take(MAX_LEGEND_KEYS)
            .map(|series| LegendKey { stroke: series.stroke, name: &series.name })
            .collect()
    }

    /// Draws the grid, with the labels and titles of both axes.
    fn draw_axes(&self, layout: &PlotLayout) -> String {
        let mut grid = SvgPath::default();
        let mut labels = svg::label(Pixel::new(2.0, 14.0), Anchor::Start, &self.y_title);

        let step_count = ((layout.y_range.max - layout.y_range.min) / layout.grid_step_db).round() as u32;
        for step in 0..=step_count {
            let level_db = layout.y_range.min + layout.grid_step_db * f64::from(step);
            let y = layout.y(level_db);
            grid.add_polyline([Pixel::new(layout.x(0.0), y), Pixel::new(layout.x(1.0), y)]);
            labels += &svg::label(Pixel::new(LEFT_MARGIN - 6.0, y + 4.0), Anchor::End, &display::db(level_db));
        }

        for &tick_deg in self.x_axis.ticks {
            let on_axis = Pixel::new(layout.x(self.x_axis.fraction_at(tick_deg)), layout.bottom);
            grid.add_polyline([Pixel::new(on_axis.x, TOP_MARGIN), on_axis]);
            labels += &svg::label(on_axis.offset(0.0, 16.0), Anchor::Middle, &display::with_unit(tick_deg, "°"));
        }
        let title_position = Pixel::new(layout.width / 2.0, layout.bottom + 34.0);
        labels += &svg::label(title_position, Anchor::Middle, translate(self.x_axis.title_id));

        GRID_STROKE.draw(&grid) + &labels
    }

    /// Draws the shading and the lines, clipped to the area between the axes.
    fn draw_curves(&self, layout: &PlotLayout) -> String {
        let mut content = String::new();
        for breach in &self.breaches {
            content += &layout.path(breach).fill("breach", BREACH_COLOUR, 0.35);
        }
        for series in &self.series {
            content += &series.stroke.draw(&layout.path(&series.points));
        }
        // A nested `<svg>` element does the clipping. A `<clipPath>` needs an id, which two charts on one page would
        // share.
        let width = axis_length(layout.width);
        let height = layout.bottom - TOP_MARGIN;
        format!(
            "<svg x=\"{LEFT_MARGIN}\" y=\"{TOP_MARGIN}\" width=\"{width}\" height=\"{height}\" viewBox=\"{LEFT_MARGIN} {TOP_MARGIN} {width} {height}\">{content}</svg>"
        )
    }
}

/// Draws a marker's dot, its label, and a thin line that leads from the dot to the label.
fn draw_marker(marker: &Marker, layout: &PlotLayout) -> String {
    let mut dot = layout.pixel(marker.point);
    dot.y = dot.y.clamp(TOP_MARGIN, layout.bottom);

    let is_label_on_left = dot.x + MARKER_LABEL_WIDTH > layout.width;
    let anchor = if is_label_on_left { Anchor::End } else { Anchor::Start };
    let step_toward_label = if is_label_on_left { -8.0 } else { 8.0 };
    let label_position = Pixel::new(dot.x + 3.0 * step_toward_label, (dot.y - 24.0).max(TOP_MARGIN + 12.0));
    let leader_end = Pixel::new(dot.x + 2.6 * step_toward_label, (dot.y - 27.0).max(TOP_MARGIN + 9.0));

    let mut content = svg::dot(dot, 4.5, "mark", TEXT_COLOUR);
    content += &svg::label(label_position, anchor, &marker.label);
    content += &Stroke::solid("mask", TEXT_COLOUR, 0.7).draw(&SvgPath::from_points([dot, leader_end]));
    content
}
