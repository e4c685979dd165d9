//! The chart of a station's off-axis e.i.r.p. density against the mask.

use super::plot::{AxisRange, CURVE_STROKES, Marker, Plot, PlotAxis, PlotPoint, Series};
use super::svg::{CONDITION_STROKE, Stroke, TEXT_COLOUR};
use crate::antenna::{BACK_DEG, Curve, Plane};
use crate::base::display;
use crate::base::escape::csv_row;
use crate::base::json::Json;
use crate::base::locale::translate;
use crate::base::units::{ROUNDING_TOLERANCE, round_to_decimals};
use crate::law::{CONDITIONS_ID, Mask};
use crate::rules::mask::{CriticalPoint, MaskMargin, critical_points};
use crate::rules::{Outcome, Radiation, Station};

const FULL_AXIS: PlotAxis = PlotAxis {
    range: AxisRange { min: 1.0, max: BACK_DEG },
    is_logarithmic: true,
    ticks: &[1.0, 2.0, 5.0, 10.0, 20.0, 48.0, 90.0, BACK_DEG],
    title_id: "chart-off-axis-angle",
};
const CLOSE_UP_AXIS: PlotAxis = PlotAxis {
    range: AxisRange { min: 1.0, max: 10.0 },
    ticks: &[1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.0, 10.0],
    ..FULL_AXIS
};

const MASK_STROKE: Stroke = Stroke::solid("mask", TEXT_COLOUR, 2.5);
const AGREED_MASK_STROKE: Stroke = Stroke { dashes: "8 4", ..Stroke::solid("mask", TEXT_COLOUR, 1.5) };

/// To thin a curve, the x axis is divided into this many columns, each about a pixel wide.
const COLUMN_COUNT: f64 = 500.0;

/// One point at which a curve is tested against the mask.
#[derive(Clone, Debug, PartialEq)]
pub struct MaskTableRow {
    /// The index of the curve among the station's curves.
    pub curve_index: usize,
    pub angle_deg: f64,
    /// The station's e.i.r.p. density, in dBW in the mask's reference bandwidth.
    pub level_dbw: f64,
    /// The mask's value, in the same unit as the level.
    pub limit_dbw: f64,
}

impl MaskTableRow {
    /// Returns the margin in dB. It is below zero where the mask is exceeded.
    pub fn margin_db(&self) -> f64 {
        self.limit_dbw - self.level_dbw
    }
}

/// The chart of one station's curves against its masks.
///
/// The station's first mask is the main one. The chart is in that mask's unit, and any extra masks are converted to it.
pub struct MaskChart<'a> {
    station: &'a Station<'a>,
    /// The main mask, with the point at which the curves come nearest to it.
    margin: &'a MaskMargin<'a>,
    radiation: &'a Radiation,
    /// Adding this to a curve's level gives the e.i.r.p. density in the main mask's unit.
    offset_db: f64,
}

impl<'a> MaskChart<'a> {
    /// Returns `None` if input is missing, so that there are no levels to draw.
    pub fn from_station(station: &'a Station<'a>) -> Option<Self> {
        let transmitter = &station.transmitter;
        transmitter.band()?;
        let margin = station.masks.first()?.margin.as_ref().ok()?;
        let radiation = transmitter.radiation().ok()?;
        let offset_db = radiation.offset_db(margin.mask.bandwidth(), transmitter.carrier_bandwidth_khz()).ok()?;
        Some(Self { station, margin, radiation, offset_db })
    }

    /// Returns the unit of the chart's levels, such as "dBW/40 kHz".
    pub fn unit(&self) -> String {
        display::density_unit(self.margin.mask.per_khz)
    }

    /// Returns a curve's name, or a general name if the curve has none.
    pub fn curve_name(&self, curve_index: usize) -> String {
        let name = self.radiation.curve_name(curve_index);
        if name.is_empty() { t!("chart-station").into() } else { name }
    }

    /// Returns the tested points of one curve, in order of angle.
    fn curve_rows(&self, curve_index: usize) -> Vec<MaskTableRow> {
        let curve = &self.radiation.curves[curve_index];
        let mut rows = Vec::new();
        for CriticalPoint { angle_deg, level, limit } in critical_points(self.margin.mask, curve) {
            rows.push(MaskTableRow { curve_index, angle_deg, level_dbw: level + self.offset_db, limit_dbw: limit });
        }
        rows.sort_by(|a, b| a.angle_deg.total_cmp(&b.angle_deg));
        rows.dedup();
        rows
    }

    /// Returns every tested point of every curve.
    pub fn rows(&self) -> impl Iterator<Item = MaskTableRow> {
        (0..self.radiation.curves.len()).flat_map(|curve_index| self.curve_rows(curve_index))
    }

    /// Splits the rows into at most `max_count` groups of neighbours, and returns each group's row of least margin.
    pub fn worst_row_per_group(&self, max_count: usize) -> Vec<MaskTableRow> {
        let rows: Vec<_> = self.rows().collect();
        let group_size = rows.len().div_ceil(max_count).max(1);
        rows.chunks(group_size)
            .filter_map(|group| group.iter().min_by(|a, b| a.margin_db().total_cmp(&b.margin_db())))
            .cloned()
            .collect()
    }

    /// Returns every tested point as CSV.
    pub fn to_csv(&self) -> String {
        let unit = self.unit();
        let headings = [
            t!("chart-cut").into(),
            t!("chart-angle-deg").into(),
            t!("chart-level-in", unit),
            t!("chart-mask-in", unit),
            t!("chart-margin-db").into(),
        ];
        let mut csv = csv_row(&headings.map(Json::Text));
        for row in self.rows() {
            // The margin is rounded down, so that a very small breach is not written as zero.
            let margin_db = ((row.margin_db() + ROUNDING_TOLERANCE) * 1e6).floor() / 1e6;
            csv += &csv_row(&[
                Json::Text(self.curve_name(row.curve_index)),
                Json::Number(round_to_decimals(row.angle_deg, 6)),
                Json::Number(round_to_decimals(row.level_dbw, 6)),
                Json::Number(round_to_decimals(row.limit_dbw, 6)),
                Json::Number(margin_db),
            ]);
        }
        csv
    }

    /// Returns the text that compares the highest curve with the mask, at the angle under the chart's cursor.
    pub fn readout(&self, angle_deg: f64) -> String {
        let mask = self.margin.mask;
        let curves = &self.radiation.curves;
        let deg = display::deg(angle_deg);

        let highest = curves
            .iter()
            .enumerate()
            .filter_map(|(index, curve)| Some((index, curve.level_at(angle_deg)? + self.offset_db)))
            .max_by(|(_, a), (_, b)| a.total_cmp(b));
        let Some((curve_index, level_dbw)) = highest else { return t!("chart-no-level", deg) };
        let level = display::level(level_dbw, mask.bandwidth());
        let reading = t!("chart-level-at", deg, curve = self.curve_name(curve_index), level);

        let mask_end_deg = mask.span(curves[curve_index].plane).end_deg;
        if let Some(limit_dbw) = mask.limit_at(angle_deg)
            && angle_deg <= mask_end_deg
        {
            let margin = display::rounded_down(limit_dbw - level_dbw, 1);
            return t!("chart-against-mask", reading, limit = display::db(limit_dbw), margin);
        }
        reading
    }

    /// Builds the plot. A close-up shows only the angles up to 10°.
    pub fn plot(&self, is_close_up: bool) -> Plot {
        let axis = if is_close_up { CLOSE_UP_AXIS } else { FULL_AXIS };
        let worst = self.worst_row();
        let has_breach = worst.as_ref().is_some_and(|worst| worst.level_dbw > worst.limit_dbw);

        let mut series = self.mask_series(&axis);
        let mut breaches = Vec::new();
        for (curve_index, curve) in self.radiation.curves.iter().enumerate() {
            series.extend(self.curve_series(curve_index, curve, &axis));
            if has_breach && let Some(polygon) = breach_polygon(&self.curve_rows(curve_index), &axis) {
                breaches.push(polygon);
            }
        }

        let mut title = t!("chart-mask-title").to_owned();
        let mut marker = None;
        if let Some(worst) = &worst
            && worst.angle_deg <= axis.range.max
        {
            let label = worst_point_label(worst);
            title = format!("{title}: {label}");
            marker = Some(Marker { point: axis.point(worst.angle_deg, worst.level_dbw), label });
        }

        let y_range = self.y_range(worst.as_ref(), &axis);
        Plot { title, x_axis: axis, y_range, y_title: self.unit(), series, breaches, marker }
    }

    /// Returns the point of least margin among all the curves.
    fn worst_row(&self) -> Option<MaskTableRow> {
        let worst = self.margin.worst?;
        Some(MaskTableRow {
            curve_index: worst.curve,
            angle_deg: worst.angle_deg,
            level_dbw: worst.level + self.offset_db,
            limit_dbw: worst.limit,
        })
    }

    /// Returns a range that holds both ends of the main mask and the worst point, with some space around them.
    fn y_range(&self, worst: Option<&MaskTableRow>, axis: &PlotAxis) -> AxisRange {
        let mask = self.margin.mask;
        let mask_start_deg = mask.span(Plane::AlongArc).start_deg;
        let mut highest_dbw = mask.limit_at(mask_start_deg).unwrap_or_default();
        let mut bottom_dbw = mask.limit_at(axis.range.max).unwrap_or_default() - 14.0;
        if let Some(worst) = worst {
            highest_dbw = worst.level_dbw.max(highest_dbw);
            bottom_dbw = (worst.level_dbw - 4.0).min(bottom_dbw);
        }
        AxisRange { min: bottom_dbw, max: highest_dbw + 4.0 }
    }

    /// Builds the line of the main mask, followed by the line of each extra mask.
    fn mask_series(&self, axis: &PlotAxis) -> Vec<Series> {
        let mut series = vec![Series {
            name: translate(self.margin.mask.messages.legend).into(),
            stroke: MASK_STROKE,
            points: mask_points(self.margin.mask, 0.0, axis),
        }];
        let carrier_khz = self.station.transmitter.carrier_bandwidth_khz();
        for extra in self.station.masks.iter().skip(1) {
            let Ok(MaskMargin { mask, .. }) = extra.margin else { continue };
            let Ok(extra_offset_db) = self.radiation.offset_db(mask.bandwidth(), carrier_khz) else { continue };
            series.push(Series {
                name: translate(mask.messages.legend).into(),
                stroke: if extra.rule_set == CONDITIONS_ID { CONDITION_STROKE } else { AGREED_MASK_STROKE },
                points: thin_points(&mask_points(mask, self.offset_db - extra_offset_db, axis)),
            });
        }
        series
    }

    /// Builds the line of a curve. If the antenna has a tracking error, a second line shows where the curve lies when
    /// the antenna is mispointed by that much. The second line is only advice.
    fn curve_series(&self, curve_index: usize, curve: &Curve, axis: &PlotAxis) -> Vec<Series> {
        let stroke = CURVE_STROKES[curve_index % CURVE_STROKES.len()];
        let all_points: Vec<_> =
            curve.rows().iter().map(|row| axis.point(row.angle_deg, row.level_db + self.offset_db)).collect();
        let nominal = Series { name: self.curve_name(curve_index), stroke, points: thin_points(&all_points) };

        let error_deg = match self.station.transmitter.tracking_error_deg() {
            Some(error_deg) if error_deg > 0.0 => error_deg,
            _ => return vec![nominal],
        };
        let shift = |point: &PlotPoint| axis.point(axis.angle_at(point.x_fraction) + error_deg, point.level_db);
        let mispointed = Series {
            // One key in the legend explains the mispointed lines of all the curves.
            name: if curve_index == 0 { t!("chart-shifted", deg = display::deg(error_deg)) } else { String::new() },
            stroke: Stroke { width: 1.0, dashes: "2 3", ..stroke },
            points: nominal.points.iter().map(shift).collect(),
        };
        vec![nominal, mispointed]
    }
}

/// Returns the corners of a mask, each raised by `shift_db`.
fn mask_points(mask: &Mask, shift_db: f64, axis: &PlotAxis) -> Vec<PlotPoint> {
    mask.corner_angles_deg()
        .into_iter()
        .filter_map(|angle_deg| Some(axis.point(angle_deg, mask.limit_at(angle_deg)? + shift_db)))
        .collect()
}

fn worst_point_label(worst: &MaskTableRow) -> String {
    let deg = display::deg(worst.angle_deg);
    match Outcome::from_margin(worst.margin_db()) {
        Outcome::Pass => t!("chart-under-at", db = display::rounded_down(worst.margin_db(), 1), deg),
        _ => t!("chart-over-at", db = display::rounded_up(-worst.margin_db(), 1), deg),
    }
}

/// Reduces a line by min-max decimation. It keeps the lowest and the highest point of each column of pixels, so that no
/// peak is lost.
fn thin_points(points: &[PlotPoint]) -> Vec<PlotPoint> {
    let column_of = |point: &PlotPoint| (point.x_fraction * COLUMN_COUNT).floor();
    let mut kept = Vec::new();
    for column in points.chunk_by(|a, b| column_of(a) == column_of(b)) {
        let mut lowest = column[0];
        let mut highest = column[0];
        for &point in column {
            if point.level_db < lowest.level_db {
                lowest = point;
            }
            if point.level_db > highest.level_db {
                highest = point;
            }
        }
        if lowest.x_fraction <= highest.x_fraction {
            kept.extend([lowest, highest]);
        } else {
            kept.extend([highest, lowest]);
        }
    }
    kept.dedup();
    kept
}

/// Thins a line as the chart does, so that tests can check that no peak is lost. Each point is a fraction of the x axis
/// and a level in dB.
pub fn thinned(points: impl Iterator<Item = [f64; 2]>) -> Vec<[f64; 2]> {
    let points: Vec<_> = points.map(|[x_fraction, level_db]| PlotPoint { x_fraction, level_db }).collect();
    thin_points(&points).iter().map(|point| [point.x_fraction, point.level_db]).collect()
}

/// Returns the polygon that covers the places where one curve exceeds the mask, or `None` if the curve passes.
///
/// The outline runs along the higher of the curve and the mask, and comes back along the mask. It therefore encloses
/// no area where the curve is below the mask.
fn breach_polygon(rows: &[MaskTableRow], axis: &PlotAxis) -> Option<Vec<PlotPoint>> {
    if !rows.iter().any(|row| Outcome::from_margin(row.margin_db()) == Outcome::Fail) {
        return None;
    }
    let mut upper_edge = Vec::new();
    let mut lower_edge = Vec::new();
    let mut previous: Option<&MaskTableRow> = None;
    for row in rows {
        if let Some(previous) = previous
            && (previous.margin_db() < 0.0) != (row.margin_db() < 0.0)
        {
            upper_edge.push(mask_crossing(previous, row, axis));
        }
        let on_mask = axis.point(row.angle_deg, row.limit_dbw);
        upper_edge.push(PlotPoint { level_db: row.level_dbw.max(row.limit_dbw), ..on_mask });
        lower_edge.push(on_mask);
        previous = Some(row);
    }
    let mut polygon = thin_points(&upper_edge);
    polygon.extend(thin_points(&lower_edge).into_iter().rev());
    Some(polygon)
}

/// Interpolates the point at which a curve crosses the mask, between two rows whose margins have opposite signs.
fn mask_crossing(before: &MaskTableRow, after: &MaskTableRow, axis: &PlotAxis) -> PlotPoint {
    let start = axis.point(before.angle_deg, before.limit_dbw);
    let end = axis.point(after.angle_deg, after.limit_dbw);
    let fraction = before.margin_db() / (before.margin_db() - after.margin_db());
    PlotPoint {
        x_fraction: start.x_fraction + (end.x_fraction - start.x_fraction) * fraction,
        level_db: start.level_db + (end.level_db - start.level_db) * fraction,
    }
}
