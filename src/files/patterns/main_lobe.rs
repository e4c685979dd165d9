//! Checks that a pattern has its main lobe at 0°. The masks count their angles from there, so a pattern that peaks
//! elsewhere would be assessed on the wrong levels.

use crate::antenna::{CurvePoint, Cut};
use crate::base::display;
use crate::base::error::Error;
use crate::rules::pattern_doubts::ON_AXIS_DEG;

/// A cut that peaks more than this below the highest cut is cross-polar, and so has a null on the axis.
const CO_POLAR_WITHIN_DB: f64 = 10.0;
/// The main lobe ends where the level is this far below the peak.
const HALF_POWER_DB: f64 = 3.0;
/// Only a main lobe stands this far above the levels on both sides of it.
const MAIN_LOBE_HEIGHT_DB: f64 = 25.0;

/// The highest point. If several are equally high, it is the one nearest to the axis.
pub fn highest_point(points: impl Iterator<Item = CurvePoint>) -> CurvePoint {
    let highest =
        points.max_by(|a, b| a.level_db.total_cmp(&b.level_db).then(b.angle_deg.abs().total_cmp(&a.angle_deg.abs())));
    highest.unwrap_or_default()
}

/// Refuses a pattern in which a co-polar cut has its main lobe away from 0°.
pub fn check_is_on_axis(cuts: &[Cut]) -> Result<(), Error> {
    let highest_db = cuts.iter().map(Cut::peak_db).fold(f64::NEG_INFINITY, f64::max);
    for cut in cuts {
        let is_co_polar = cut.peak_db() >= highest_db - CO_POLAR_WITHIN_DB;
        if is_co_polar && has_main_lobe_off_axis(cut) {
            let peak_deg = highest_point(cut.curve_points()).angle_deg;
            return Err(Error::in_file(t!("file-peak-off-axis", name = cut.name, deg = display::deg(peak_deg))));
        }
    }
    Ok(())
}

fn has_main_lobe_off_axis(cut: &Cut) -> bool {
    let CurvePoint { angle_deg: peak_deg, level_db: peak_db } = highest_point(cut.curve_points());
    let on_axis_levels =
        cut.curve_points().filter(|point| point.angle_deg.abs() <= ON_AXIS_DEG).map(|point| point.level_db);
    if let Some(on_axis_db) = on_axis_levels.reduce(f64::max) {
        return peak_db - on_axis_db > HALF_POWER_DB;
    }

    // A table may leave the main lobe out. Its highest point is a main lobe only if the levels fall far on both sides.
    let mut falls_toward_axis = false;
    let mut falls_elsewhere = false;
    for CurvePoint { angle_deg, level_db } in cut.curve_points() {
        if peak_db - level_db > MAIN_LOBE_HEIGHT_DB {
            let is_between_axis_and_peak = angle_deg * peak_deg > 0.0 && angle_deg.abs() < peak_deg.abs();
            if is_between_axis_and_peak {
                falls_toward_axis = true;
            } else {
                falls_elsewhere = true;
            }
        }
    }
    falls_toward_axis && falls_elsewhere
}
