//! A line chart: axes, series, shading and a legend.

use super::svg;
use super::svg::{BREACH, FAINT, INK, PAPER, Pixel, Stroke, SvgPath};
use crate::base::display;

const LEFT: f64 = 38.0;
const RIGHT: f64 = 16.0;
const TOP: f64 = 26.0;
const BELOW_AXIS: f64 = 42.0;
/// The room that a labelled point needs to its right.
const MARK_WIDTH: f64 = 160.0;
const MAX_KEYS: usize = 12;

/// Told apart by colour-blind readers too, and by their dashes.
pub(super) const CURVE_PENS: [Stroke; 4] = [
    Stroke::solid("series-1", "#0b63b6", 2.0),
    Stroke { dashes: "7 3", ..Stroke::solid("series-2", "#a3470a", 2.0) },
    Stroke { dashes: "10 3 2 3", ..Stroke::solid("series-3", "#0a7a70", 2.0) },
    Stroke { dashes: "3 2", ..Stroke::solid("series-4", "#8241a8", 2.0) },
];

/// An axis of degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlotAxis {
    pub range: [f64; 2],
    pub is_logarithmic: bool,
    pub ticks: &'static [f64],
    /// The id of its message.
    pub title: &'static str,
}

impl PlotAxis {
    /// From 0 to 1 along the axis.
    pub fn fraction(&self, value: f64) -> f64 {
        let [min, max] = self.range;
        if self.is_logarithmic {
            (value.max(min / 100.0) / min).ln() / (max / min).ln()
        } else {
            (value - min) / (max - min)
        }
    }

    pub fn value(&self, fraction: f64) -> f64 {
        let [min, max] = self.range;
        if self.is_logarithmic { min * (max / min).powf(fraction) } else { min + (max - min) * fraction }
    }
}

/// Points are a fraction of the x axis, and dB.
#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    /// Empty to leave it out of the legend.
    pub name: String,
    pub(super) pen: Stroke,
    pub points: Vec<[f64; 2]>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    pub title: String,
    pub x: PlotAxis,
    pub y_range: [f64; 2],
    pub y_title: String,
    pub series: Vec<Series>,
    pub breaches: Vec<Vec<[f64; 2]>>,
    /// A labelled point.
    pub mark: Option<([f64; 2], String)>,
}

/// The fraction of the x axis at a fraction of the picture's width.
pub fn axis_fraction(of_width: f64, width: f64) -> f64 {
    ((of_width * width - LEFT) / (width - LEFT - RIGHT)).clamp(0.0, 1.0)
}

/// The other way round.
pub fn width_fraction(of_axis: f64, width: f64) -> f64 {
    (LEFT + of_axis * (width - LEFT - RIGHT)) / width
}

impl Plot {
    pub fn svg(&self, width: f64) -> String {
        let (size, layers) = self.layers(width);
        svg::document(size, &self.title, &layers.concat())
    }

    /// The frame and the curves as two pictures, so that a keystroke need not lay out the frame's text again.
    pub fn stacked_svgs(&self, width: f64) -> [String; 2] {
        let (size, layers) = self.layers(width);
        layers.map(|layer| svg::document(size, "", &layer))
    }

    fn layers(&self, width: f64) -> (Pixel, [String; 2]) {
        let bottom = TOP + (0.56 * width).clamp(210.0, 400.0).round();
        let step = ((self.y_range[1] - self.y_range[0]) / 40.0).ceil().max(1.0) * 5.0;
        let (low, high) = ((self.y_range[0] / step).floor() * step, (self.y_range[1] / step).ceil() * step);
        let pixel = |[x, db]: [f64; 2]| -> Pixel {
            [width_fraction(x, width) * width, bottom - (db - low) / (high - low) * (bottom - TOP)]
        };

        let (mut grid, mut labels) = (SvgPath::default(), svg::label([2.0, 14.0], "start", &self.y_title));
        for db in (0..=((high - low) / step).round() as u32).map(|index| low + step * f64::from(index)) {
            grid.line([pixel([0.0, db]), pixel([1.0, db])]);
            labels += &svg::label([LEFT - 6.0, pixel([0.0, db])[1] + 4.0], "end", &display::db(db));
        }
        for &tick in self.x.ticks {
            let [x, _] = pixel([self.x.fraction(tick), low]);
            grid.line([[x, TOP], [x, bottom]]);
            labels += &svg::label([x, bottom + 16.0], "middle", &display::with_unit(tick, "°"));
        }
        labels += &svg::label([width / 2.0, bottom + 34.0], "middle", crate::base::locale::translate(self.x.title));

        let path = |points: &[[f64; 2]]| SvgPath::through(points.iter().copied().map(pixel));
        let breaches = self.breaches.iter().map(|area| path(area).fill("breach", BREACH, 0.35));
        let lines: String =
            breaches.chain(self.series.iter().map(|series| series.pen.stroke(&path(&series.points)))).collect();
        // An inner viewport clips without an id, which two charts on one page would share.
        let (across, down) = (width - LEFT - RIGHT, bottom - TOP);
        let mut curves = format!(
            "<svg x=\"{LEFT}\" y=\"{TOP}\" width=\"{across}\" height=\"{down}\" viewBox=\"{LEFT} {TOP} {across} {down}\">{lines}</svg>"
        );

        if let Some((point, text)) = &self.mark {
            let [x, y] = pixel(*point);
            let y = y.clamp(TOP, bottom);
            let (anchor, shift) = if x + MARK_WIDTH > width { ("end", -8.0) } else { ("start", 8.0) };
            curves += &svg::dot([x, y], 4.5, "mark", INK);
            curves += &svg::label([x + 3.0 * shift, (y - 24.0).max(TOP + 12.0)], anchor, text);
            curves += &Stroke::solid("mask", INK, 0.7)
                .stroke(&SvgPath::through([[x, y], [x + 2.6 * shift, (y - 27.0).max(TOP + 9.0)]]));
        }
        let keys: Vec<_> = self
            .series
            .iter()
            .filter(|series| !series.name.is_empty())
            .take(MAX_KEYS)
            .map(|series| (series.pen, series.name.as_str()))
            .collect();
        let (legend, height) = svg::legend(&keys, 6.0, bottom + BELOW_AXIS, width);
        let paper = SvgPath::through(svg::rectangle([0.0, 0.0], [width, height])).fill("paper", PAPER, 1.0);
        let frame = [paper, Stroke::solid("grid", FAINT, 1.0).stroke(&grid), labels, legend].concat();
        ([width, height], [frame, curves])
    }
}
