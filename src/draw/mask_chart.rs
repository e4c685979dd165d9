//! Every curve against the off-axis mask.

use super::plot::{CURVE_PENS, Plot, PlotAxis, Series};
use super::svg::{CONDITION_PEN, INK, Stroke};
use crate::antenna::{BACK_DEG, Curve};
use crate::base::display;
use crate::base::escape::csv_row;
use crate::base::json::Json;
use crate::base::locale::translate;
use crate::base::units::{ROUNDING, rounded};
use crate::law::{CONDITIONS_ID, Mask};
use crate::rules::mask::{MaskMargin, test_points};
use crate::rules::{Outcome, Radiation, Station};

const WHOLE: PlotAxis = PlotAxis {
    range: [1.0, BACK_DEG],
    is_logarithmic: true,
    ticks: &[1.0, 2.0, 5.0, 10.0, 20.0, 48.0, 90.0, BACK_DEG],
    title: "chart-off-axis-angle",
};
const CLOSE_UP: PlotAxis = PlotAxis { range: [1.0, 10.0], ticks: &[1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.0, 10.0], ..WHOLE };

const MASK_PEN: Stroke = Stroke::solid("mask", INK, 2.5);
const AGREED_PEN: Stroke = Stroke { dashes: "8 4", ..Stroke::solid("mask", INK, 1.5) };
const COLUMNS: f64 = 500.0;

/// One row of the chart's table, in the mask's reference bandwidth.
#[derive(Clone, Debug, PartialEq)]
pub struct MaskTableRow {
    pub curve: usize,
    pub angle_deg: f64,
    pub level: f64,
    pub limit: f64,
}

impl MaskTableRow {
    pub fn margin(&self) -> f64 {
        self.limit - self.level
    }
}

pub struct MaskChart<'a> {
    station: &'a Station<'a>,
    /// For the first mask. The chart is in its unit, and any others are drawn beside it.
    margin: &'a MaskMargin<'a>,
    radiation: &'a Radiation,
    offset_db: f64,
}

impl<'a> MaskChart<'a> {
    /// `None` until there are levels to draw.
    pub fn of(station: &'a Station<'a>) -> Option<Self> {
        let transmitter = &station.transmitter;
        transmitter.band()?;
        let margin = station.masks.first()?.margin.as_ref().ok()?;
        let radiation = transmitter.radiation().ok()?;
        let offset_db = radiation.offset_db(margin.mask.per_khz, transmitter.carrier_khz()).ok()?;
        Some(Self { station, margin, radiation, offset_db })
    }

    pub fn unit(&self) -> String {
        display::density_unit(self.margin.mask.per_khz)
    }

    pub fn curve_name(&self, curve: usize) -> String {
        Some(self.radiation.curve_name(curve))
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| t!("chart-station").into())
    }

    fn rows_of(&self, index: usize) -> Vec<MaskTableRow> {
        let row = |[angle_deg, level, limit]: [f64; 3]| MaskTableRow {
            curve: index,
            angle_deg,
            level: level + self.offset_db,
            limit,
        };
        let mut rows: Vec<_> = test_points(self.margin.mask, &self.radiation.curves[index]).map(row).collect();
        rows.sort_by(|a, b| a.angle_deg.total_cmp(&b.angle_deg));
        rows.dedup();
        rows
    }

    /// Every point that is tested.
    pub fn rows(&self) -> impl Iterator<Item = MaskTableRow> {
        (0..self.radiation.curves.len()).flat_map(|index| self.rows_of(index))
    }

    /// About so many rows, each the worst of its neighbours.
    pub fn worst_rows(&self, count: usize) -> Vec<MaskTableRow> {
        let rows: Vec<_> = self.rows().collect();
        let worst = |group: &[MaskTableRow]| group.iter().min_by(|a, b| a.margin().total_cmp(&b.margin())).cloned();
        rows.chunks(rows.len().div_ceil(count).max(1)).filter_map(worst).collect()
    }

    pub fn csv(&self) -> String {
        let unit = self.unit();
        let heading = [
            t!("chart-cut").into(),
            t!("chart-angle-deg").into(),
            t!("chart-level-in", unit),
            t!("chart-mask-in", unit),
            t!("chart-margin-db").into(),
        ];
        let number = |value: f64| Json::Number(rounded(value, 6));
        let line = |row: MaskTableRow| {
            // A breach of a hair is rounded away from zero.
            let margin = Json::Number(((row.margin() + ROUNDING) * 1e6).floor() / 1e6);
            csv_row(&[
                Json::Text(self.curve_name(row.curve)),
                number(row.angle_deg),
                number(row.level),
                number(row.limit),
                margin,
            ])
        };
        std::iter::once(csv_row(&heading.map(Json::Text))).chain(self.rows().map(line)).collect()
    }

    /// The highest curve at an angle, against the mask.
    pub fn readout(&self, angle_deg: f64) -> String {
        let curves = self.radiation.curves.iter().enumerate();
        let highest = curves
            .filter_map(|(index, curve)| Some((index, curve.level_at(angle_deg)? + self.offset_db)))
            .max_by(|a, b| a.1.total_cmp(&b.1));
        let angle = display::deg(angle_deg);
        let Some((index, level)) = highest else { return t!("chart-no-level", deg = angle) };
        let reading = t!(
            "chart-level-at",
            deg = angle,
            curve = self.curve_name(index),
            level = display::level(level, self.margin.mask.per_khz)
        );
        match self
            .margin
            .mask
            .at(angle_deg)
            .filter(|_| angle_deg <= self.margin.mask.span_deg(self.radiation.curves[index].plane)[1])
        {
            Some(limit) => {
                t!(
                    "chart-against-mask",
                    reading,
                    limit = display::db(limit),
                    margin = display::rounded_down(limit - level, 1)
                )
            }
            None => reading,
        }
    }

    pub fn plot(&self, is_close_up: bool) -> Plot {
        let x = if is_close_up { CLOSE_UP } else { WHOLE };
        let mask_line = |mask: &Mask, shift_db: f64| -> Vec<_> {
            mask.corners_deg()
                .into_iter()
                .filter_map(|angle| Some([x.fraction(angle), mask.at(angle)? + shift_db]))
                .collect()
        };
        let mut series = vec![Series {
            name: translate(self.margin.mask.messages.legend).into(),
            pen: MASK_PEN,
            points: mask_line(self.margin.mask, 0.0),
        }];
        for further in self.station.masks.iter().skip(1) {
            if let Ok(MaskMargin { mask, .. }) = further.margin
                && let Ok(its_offset_db) =
                    self.radiation.offset_db(mask.per_khz, self.station.transmitter.carrier_khz())
            {
                series.push(Series {
                    name: translate(mask.messages.legend).into(),
                    pen: if further.rule_set == CONDITIONS_ID { CONDITION_PEN } else { AGREED_PEN },
                    points: thinned(mask_line(mask, self.offset_db - its_offset_db).into_iter()),
                });
            }
        }
        let has_breach = self.margin.worst.is_some_and(|worst| worst.level + self.offset_db > worst.limit);
        let mut breaches = Vec::new();
        for (index, curve) in self.radiation.curves.iter().enumerate() {
            series.extend(self.curve_series(index, curve, &x));
            breaches.extend(has_breach.then(|| breach_area(&self.rows_of(index), &x)).flatten());
        }

        let worst = self.margin.worst.map(|worst| MaskTableRow {
            curve: worst.curve,
            angle_deg: worst.angle_deg,
            level: worst.level + self.offset_db,
            limit: worst.limit,
        });
        let limits = [self.margin.mask.span_deg(crate::antenna::Plane::AlongArc)[0], x.range[1]]
            .map(|angle| self.margin.mask.at(angle).unwrap_or_default());
        let top = worst.as_ref().map_or(limits[0], |worst| worst.level.max(limits[0]));
        let bottom = worst.as_ref().map_or(f64::INFINITY, |worst| worst.level - 4.0).min(limits[1] - 14.0);
        let mark = worst
            .filter(|worst| worst.angle_deg <= x.range[1])
            .map(|worst| ([x.fraction(worst.angle_deg), worst.level], worst_label(&worst)));
        let title = mark
            .as_ref()
            .map_or(t!("chart-mask-title").into(), |(_, label)| [t!("chart-mask-title"), label].join(": "));
        Plot { title, x, y_range: [bottom, top + 4.0], y_title: self.unit(), series, breaches, mark }
    }

    /// The curve; and, as advice, where it lies when the antenna is off by its tracking error.
    fn curve_series(&self, index: usize, curve: &Curve, x: &PlotAxis) -> Vec<Series> {
        let pen = CURVE_PENS[index % CURVE_PENS.len()];
        let points = thinned(curve.rows().iter().map(|[angle, level]| [x.fraction(*angle), level + self.offset_db]));
        let shifted =
            self.station.transmitter.tracking_error_deg().filter(|error| *error > 0.0).map(|error_deg| Series {
                name: if index == 0 { t!("chart-shifted", deg = display::deg(error_deg)) } else { String::new() },
                pen: Stroke { width: 1.0, dashes: "2 3", ..pen },
                points: points.iter().map(|[at, level]| [x.fraction(x.value(*at) + error_deg), *level]).collect(),
            });
        std::iter::once(Series { name: self.curve_name(index), pen, points }).chain(shifted).collect()
    }
}

fn worst_label(worst: &MaskTableRow) -> String {
    let angle = display::deg(worst.angle_deg);
    match Outcome::of_margin(worst.margin()) {
        Outcome::Pass => t!("chart-under-at", db = display::rounded_down(worst.margin(), 1), deg = angle),
        _ => t!("chart-over-at", db = display::rounded_up(-worst.margin(), 1), deg = angle),
    }
}

/// Keeps the highest and lowest point of each column of pixels, so that no peak is lost.
pub fn thinned(points: impl Iterator<Item = [f64; 2]>) -> Vec<[f64; 2]> {
    let points: Vec<_> = points.collect();
    let extremes = |column: &[[f64; 2]]| {
        let pick = |is_better: fn(&f64, &f64) -> bool| {
            column.iter().fold(column[0], |best, point| if is_better(&point[1], &best[1]) { *point } else { best })
        };
        let (low, high) = (pick(f64::lt), pick(f64::gt));
        if low[0] <= high[0] { [low, high] } else { [high, low] }
    };
    let mut kept: Vec<_> =
        points.chunk_by(|a, b| (a[0] * COLUMNS).floor() == (b[0] * COLUMNS).floor()).flat_map(extremes).collect();
    kept.dedup();
    kept
}

/// Along whichever of curve and mask is higher, and back along the mask.
fn breach_area(rows: &[MaskTableRow], x: &PlotAxis) -> Option<Vec<[f64; 2]>> {
    rows.iter().find(|row| Outcome::of_margin(row.margin()) == Outcome::Fail)?;
    let (mut upper, mut lower) = (Vec::new(), Vec::new());
    let mut before: Option<(f64, &MaskTableRow)> = None;
    for row in rows {
        let at = x.fraction(row.angle_deg);
        if let Some((before_at, before)) =
            before.replace((at, row)).filter(|(_, before)| (before.margin() < 0.0) != (row.margin() < 0.0))
        {
            let part = before.margin() / (before.margin() - row.margin());
            upper.push([before_at + (at - before_at) * part, before.limit + (row.limit - before.limit) * part]);
        }
        upper.push([at, row.level.max(row.limit)]);
        lower.push([at, row.limit]);
    }
    Some(thinned(upper.into_iter()).into_iter().chain(thinned(lower.into_iter()).into_iter().rev()).collect())
}
