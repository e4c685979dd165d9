//! The chart of the e.i.r.p. and the e.i.r.p. density toward the horizon, against the antenna's elevation.

use super::plot::{AxisRange, CURVE_STROKES, Marker, Plot, PlotAxis, PlotPoint, Series};
use super::svg::{CONDITION_STROKE, Stroke, TEXT_COLOUR};
use crate::antenna::ZENITH_DEG;
use crate::base::display;
use crate::base::escape::csv_row;
use crate::base::json::Json;
use crate::base::units::round_to_decimals;
use crate::rules::Station;
use crate::rules::horizon::HorizonLevels;
use crate::rules::pointing::HorizonLimit;

const ELEVATION_AXIS: PlotAxis = PlotAxis {
    range: AxisRange { min: 0.0, max: ZENITH_DEG },
    is_logarithmic: false,
    ticks: &[0.0, 15.0, 30.0, 45.0, 60.0, 75.0, ZENITH_DEG],
    title_id: "chart-elevation",
};
const SAMPLES_PER_DEG: u32 = 2;
const CURRENT_ELEVATION_STROKE: Stroke = Stroke { dashes: "2 3", ..Stroke::solid("mask", TEXT_COLOUR, 1.0) };

/// The two quantities that each have a curve in the chart.
#[derive(Clone, Copy, PartialEq)]
enum Quantity {
    TotalEirp,
    Density,
}

impl Quantity {
    fn limited_by(limit: &HorizonLimit) -> Self {
        if limit.level.is_density() { Self::Density } else { Self::TotalEirp }
    }

    fn curve_stroke(self) -> Stroke {
        match self {
            Self::TotalEirp => CURVE_STROKES[0],
            Self::Density => CURVE_STROKES[1],
        }
    }

    fn extra_limit_stroke(self) -> Stroke {
        match self {
            Self::TotalEirp => CONDITION_STROKE,
            Self::Density => Stroke { width: 1.0, ..CONDITION_STROKE },
        }
    }
}

/// The levels toward the horizon at one elevation of the antenna.
struct Sample {
    elevation_deg: f64,
    eirp_dbw: f64,
    /// The density in the reference bandwidth of the chart's density limit.
    density_dbw: f64,
}

impl Sample {
    fn level_dbw(&self, quantity: Quantity) -> f64 {
        match quantity {
            Quantity::TotalEirp => self.eirp_dbw,
            Quantity::Density => self.density_dbw,
        }
    }
}

/// The chart of one station's levels toward the horizon.
///
/// The station's first limit on the total e.i.r.p. and its first limit on the density each get a curve. Any extra
/// limits are drawn against those two curves.
pub struct HorizonChart<'a> {
    station: &'a Station<'a>,
    eirp_limit: HorizonLimit,
    density_limit: HorizonLimit,
}

impl<'a> HorizonChart<'a> {
    /// Returns `None` if the station's levels are declared instead of computed, or if input is missing to compute them.
    pub fn from_station(station: &'a Station<'a>) -> Option<Self> {
        station.transmitter.computed_emission()?;
        station.transmitter.band()?;
        let first_limit = |quantity| station.horizon_limits().find(|limit| Quantity::limited_by(limit) == quantity);
        let chart = Self {
            station,
            eirp_limit: first_limit(Quantity::TotalEirp)?,
            density_limit: first_limit(Quantity::Density)?,
        };
        chart.sample_at(0.0)?;
        Some(chart)
    }

    fn sample_at(&self, elevation_deg: f64) -> Option<Sample> {
        let levels = HorizonLevels::new(&self.station.transmitter, Ok(elevation_deg));
        Some(Sample {
            elevation_deg,
            eirp_dbw: levels.level(self.eirp_limit.level.bandwidth).ok()?,
            density_dbw: levels.level(self.density_limit.level.bandwidth).ok()?,
        })
    }

    /// Returns samples from the horizon up to the zenith.
    fn samples(&self) -> impl Iterator<Item = Sample> {
        let last_index = ZENITH_DEG as u32 * SAMPLES_PER_DEG;
        (0..=last_index).filter_map(|index| self.sample_at(f64::from(index) / f64::from(SAMPLES_PER_DEG)))
    }

    /// Returns the text that gives both levels at the elevation under the chart's cursor.
    pub fn readout(&self, elevation_deg: f64) -> String {
        let deg = display::deg(elevation_deg);
        let Some(sample) = self.sample_at(elevation_deg) else { return t!("chart-no-level", deg) };
        let eirp = display::level(sample.eirp_dbw, self.eirp_limit.level.bandwidth);
        let density = display::level(sample.density_dbw, self.density_limit.level.bandwidth);
        t!("chart-horizon-at", deg, eirp, density)
    }

    /// Returns both curves and their limits as CSV, with one row for each elevation.
    pub fn to_csv(&self) -> String {
        let headings = [
            t!("chart-elevation-deg").into(),
            curve_name(&self.eirp_limit),
            t!("chart-limit").into(),
            curve_name(&self.density_limit),
            t!("chart-limit").into(),
        ];
        let mut csv = csv_row(&headings.map(Json::Text));
        for sample in self.samples() {
            let values = [
                sample.elevation_deg,
                sample.eirp_dbw,
                self.eirp_limit.level.dbw,
                sample.density_dbw,
                self.density_limit.level.dbw,
            ];
            csv += &csv_row(&values.map(|value| Json::Number(round_to_decimals(value, 6))));
        }
        csv
    }

    /// Builds the plot. The antenna's current elevation is marked if it is known and not below the horizon.
    pub fn plot(&self, current_elevation_deg: Option<f64>) -> Plot {
        let samples: Vec<_> = self.samples().collect();
        let y_range = self.y_range(&samples);

        let mut series = Vec::new();
        for limit in [&self.eirp_limit, &self.density_limit] {
            series.push(curve_series(limit, &samples));
            series.push(limit_series(limit));
        }
        for limit in self.station.horizon_limits() {
            if limit != self.eirp_limit && limit != self.density_limit {
                series.push(self.extra_limit_series(&limit));
            }
        }

        let mut marker = None;
        if let Some(elevation_deg) = current_elevation_deg
            && elevation_deg >= 0.0
        {
            series.push(current_elevation_series(elevation_deg, y_range));
            marker = self.sample_at(elevation_deg).map(|sample| Marker {
                point: ELEVATION_AXIS.point(elevation_deg, sample.eirp_dbw),
                label: t!("chart-now-at", deg = display::rounded_down(elevation_deg, 1)),
            });
        }

        Plot {
            title: t!("chart-horizon-title").into(),
            x_axis: ELEVATION_AXIS,
            y_range,
            y_title: t!("chart-horizon-units").into(),
            series,
            breaches: Vec::new(),
            marker,
        }
    }

    /// Returns a range that holds both limits, and the curves down to 40 dB below the density limit.
    fn y_range(&self, samples: &[Sample]) -> AxisRange {
        let density_limit_dbw = self.density_limit.level.dbw;
        let mut lowest_dbw = density_limit_dbw;
        for sample in samples {
            lowest_dbw = lowest_dbw.min(sample.eirp_dbw).min(sample.density_dbw);
        }
        AxisRange { min: lowest_dbw.max(density_limit_dbw - 40.0) - 3.0, max: self.eirp_limit.level.dbw + 12.0 }
    }

    /// Builds the line of a limit that has no curve of its own.
    ///
    /// The limit may have another reference bandwidth than the curve. Its line is shifted by the difference that this
    /// makes to the level, so that the distance from the curve to the line is the true margin.
    fn extra_limit_series(&self, limit: &HorizonLimit) -> Series {
        let quantity = Quantity::limited_by(limit);
        let levels = HorizonLevels::new(&self.station.transmitter, Ok(0.0));
        let mut points = Vec::new();
        if let Ok(level_in_limit_unit) = levels.level(limit.level.bandwidth)
            && let Some(sample) = self.sample_at(0.0)
        {
            let shift_db = sample.level_dbw(quantity) - level_in_limit_unit;
            points = horizontal_line(limit.level.dbw + shift_db);
        }
        Series { name: limit.finding.title().into(), stroke: quantity.extra_limit_stroke(), points }
    }
}

/// Returns the name and unit of the curve that a limit applies to.
fn curve_name(limit: &HorizonLimit) -> String {
    format!("{}, {}", limit.finding.title(), display::level_unit(limit.level.bandwidth))
}

/// Builds the curve of the level that a limit applies to.
fn curve_series(limit: &HorizonLimit, samples: &[Sample]) -> Series {
    let quantity = Quantity::limited_by(limit);
    let points =
        samples.iter().map(|sample| ELEVATION_AXIS.point(sample.elevation_deg, sample.level_dbw(quantity))).collect();
    Series { name: curve_name(limit), stroke: quantity.curve_stroke(), points }
}

/// Builds the line of a limit, in a thinner version of its curve's stroke.
fn limit_series(limit: &HorizonLimit) -> Series {
    Series {
        name: t!("chart-limit-of", level = display::level(limit.level.dbw, limit.level.bandwidth)),
        stroke: Stroke { width: 1.0, ..Quantity::limited_by(limit).curve_stroke() },
        points: horizontal_line(limit.level.dbw),
    }
}

/// Builds a vertical line. It reaches well beyond the range, because the plot extends the range to its grid lines.
fn current_elevation_series(elevation_deg: f64, y_range: AxisRange) -> Series {
    let bottom = ELEVATION_AXIS.point(elevation_deg, y_range.min - 50.0);
    let top = ELEVATION_AXIS.point(elevation_deg, y_range.max + 50.0);
    Series { name: String::new(), stroke: CURRENT_ELEVATION_STROKE, points: vec![bottom, top] }
}

fn horizontal_line(level_db: f64) -> Vec<PlotPoint> {
    vec![PlotPoint { x_fraction: 0.0, level_db }, PlotPoint { x_fraction: 1.0, level_db }]
}
