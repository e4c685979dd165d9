//! The two levels toward the horizon, against elevation.

use super::plot::{CURVE_PENS, Plot, PlotAxis, Series};
use super::svg::{CONDITION_PEN, INK, Stroke};
use crate::antenna::ZENITH_DEG;
use crate::base::display;
use crate::base::escape::csv_row;
use crate::base::json::Json;
use crate::base::units::rounded;
use crate::rules::Station;
use crate::rules::horizon::HorizonLevels;
use crate::rules::pointing::HorizonLimit;

const ELEVATION: PlotAxis = PlotAxis {
    range: [0.0, ZENITH_DEG],
    is_logarithmic: false,
    ticks: &[0.0, 15.0, 30.0, 45.0, 60.0, 75.0, ZENITH_DEG],
    title: "chart-elevation",
};
const STEPS_PER_DEG: u32 = 2;

pub struct HorizonChart<'a> {
    station: &'a Station<'a>,
    /// The first limit on e.i.r.p. and the first on density. Each has a curve, and any others are drawn against those.
    limits: [HorizonLimit; 2],
}

/// The first curve is that of the total e.i.r.p., and the second that of the density.
fn curve_of(limit: &HorizonLimit) -> usize {
    usize::from(limit.level.per_khz.is_finite())
}

impl<'a> HorizonChart<'a> {
    /// `None` unless the levels are computed, and can be.
    pub fn of(station: &'a Station<'a>) -> Option<Self> {
        station.transmitter.computed()?;
        station.transmitter.band()?;
        let first_of = |curve: usize| station.horizon_limits().find(|limit| curve_of(limit) == curve);
        let chart = Self { station, limits: [first_of(0)?, first_of(1)?] };
        chart.levels(0.0).is_some().then_some(chart)
    }

    fn levels(&self, elevation_deg: f64) -> Option<[f64; 2]> {
        let horizon = HorizonLevels::new(&self.station.transmitter, Ok(elevation_deg));
        let [eirp, density] = self.limits.map(|limit| horizon.level(limit.level.per_khz).ok());
        Some([eirp?, density?])
    }

    fn rows(&self) -> impl Iterator<Item = (f64, [f64; 2])> {
        let elevations = (0..=ZENITH_DEG as u32 * STEPS_PER_DEG).map(|step| f64::from(step) / f64::from(STEPS_PER_DEG));
        elevations.filter_map(|deg| Some((deg, self.levels(deg)?)))
    }

    fn name(&self, which: usize) -> String {
        [self.limits[which].finding.title(), &display::density_unit(self.limits[which].level.per_khz)].join(", ")
    }

    pub fn readout(&self, elevation_deg: f64) -> String {
        let deg = display::deg(elevation_deg);
        let Some(levels) = self.levels(elevation_deg) else { return t!("chart-no-level", deg) };
        let [eirp, density] = [0, 1].map(|which| display::level(levels[which], self.limits[which].level.per_khz));
        t!("chart-horizon-at", deg, eirp, density)
    }

    pub fn csv(&self) -> String {
        let heading = [
            t!("chart-elevation-deg").into(),
            self.name(0),
            t!("chart-limit").into(),
            self.name(1),
            t!("chart-limit").into(),
        ];
        let line = |(deg, [eirp, density]): (f64, [f64; 2])| {
            csv_row(
                &[deg, eirp, self.limits[0].level.dbw, density, self.limits[1].level.dbw]
                    .map(|value| Json::Number(rounded(value, 6))),
            )
        };
        std::iter::once(csv_row(&heading.map(Json::Text))).chain(self.rows().map(line)).collect()
    }

    pub fn plot(&self, present_deg: Option<f64>) -> Plot {
        let rows: Vec<_> = self.rows().collect();
        let lowest = rows.iter().flat_map(|(_, levels)| *levels).fold(self.limits[1].level.dbw, f64::min);
        let y_range = [lowest.max(self.limits[1].level.dbw - 40.0) - 3.0, self.limits[0].level.dbw + 12.0];
        let mut series = Vec::new();
        for (which, limit) in self.limits.iter().enumerate() {
            let pen = CURVE_PENS[which];
            let points = rows.iter().map(|(deg, levels)| [ELEVATION.fraction(*deg), levels[which]]).collect();
            series.push(Series { name: self.name(which), pen, points });
            let name = t!("chart-limit-of", level = display::level(limit.level.dbw, limit.level.per_khz));
            series.push(Series {
                name,
                pen: Stroke { width: 1.0, ..pen },
                points: vec![[0.0, limit.level.dbw], [1.0, limit.level.dbw]],
            });
        }
        for limit in self.station.horizon_limits().filter(|limit| !self.limits.contains(limit)) {
            let which = curve_of(&limit);
            // It is drawn as far under the curve's own limit as it lies under the level.
            let shift_db = HorizonLevels::new(&self.station.transmitter, Ok(0.0))
                .level(limit.level.per_khz)
                .ok()
                .zip(self.levels(0.0))
                .map(|(its, own)| own[which] - its);
            let points = shift_db
                .map(|shift_db| [0.0, 1.0].map(|at| [at, limit.level.dbw + shift_db]).into())
                .unwrap_or_default();
            series.push(Series {
                name: limit.finding.title().into(),
                pen: Stroke { width: 1.8 - 0.8 * which as f64, ..CONDITION_PEN },
                points,
            });
        }
        let mark = present_deg.filter(|deg| *deg >= 0.0).and_then(|deg| {
            let at = ELEVATION.fraction(deg);
            let points = vec![[at, y_range[0] - 50.0], [at, y_range[1] + 50.0]];
            series.push(Series {
                name: String::new(),
                pen: Stroke { dashes: "2 3", ..Stroke::solid("mask", INK, 1.0) },
                points,
            });
            Some(([at, self.levels(deg)?[0]], t!("chart-now-at", deg = display::rounded_down(deg, 1))))
        });
        Plot {
            title: t!("chart-horizon-title").into(),
            x: ELEVATION,
            y_range,
            y_title: t!("chart-horizon-units").into(),
            series,
            breaches: Vec::new(),
            mark,
        }
    }
}
