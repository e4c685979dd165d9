//! Checks that a pattern has its main lobe at 0°. The masks count their angles from there, so a pattern that peaks
//! elsewhere would be judged on the wrong levels.

use crate::antenna::Cut;
use crate::base::display;
use crate::base::error::Error;
use crate::rules::pattern_doubts::ON_AXIS_DEG;

/// A cut that peaks farther below the highest is cross-polar, and has a null on the axis.
const CO_POLAR_WITHIN_DB: f64 = 10.0;
/// The edge of the main lobe.
const HALF_POWER_DB: f64 = 3.0;
/// A table may leave the main lobe out. Only a main lobe stands this far above the rows on both sides of it.
const MAIN_LOBE_HEIGHT_DB: f64 = 25.0;

/// The angle and level of the highest row. Of several, the one nearest to the axis.
pub fn peak(points: &[[f64; 2]]) -> [f64; 2] {
    let higher = |a: &[f64; 2], b: &[f64; 2]| a[1].total_cmp(&b[1]).then(b[0].abs().total_cmp(&a[0].abs()));
    points.iter().copied().max_by(higher).unwrap_or_default()
}

pub fn check(cuts: &[Cut]) -> Result<(), Error> {
    let highest_db = cuts.iter().map(Cut::peak_db).fold(f64::NEG_INFINITY, f64::max);
    for cut in cuts.iter().filter(|cut| cut.peak_db() >= highest_db - CO_POLAR_WITHIN_DB) {
        let [peak_deg, peak_db] = peak(&cut.points);
        let levels_where = |is_wanted: &dyn Fn(f64) -> bool| {
            cut.points.iter().filter(|[deg, _]| is_wanted(*deg)).map(|[_, db]| *db).collect::<Vec<_>>()
        };
        let is_off_axis = match levels_where(&|deg| deg.abs() <= ON_AXIS_DEG).into_iter().reduce(f64::max) {
            Some(on_axis_db) => peak_db - on_axis_db > HALF_POWER_DB,
            None => {
                let falls = |levels: Vec<f64>| levels.iter().any(|db| peak_db - db > MAIN_LOBE_HEIGHT_DB);
                let is_nearer = |deg: f64| deg * peak_deg > 0.0 && deg.abs() < peak_deg.abs();
                falls(levels_where(&is_nearer)) && falls(levels_where(&|deg| !is_nearer(deg)))
            }
        };
        if is_off_axis {
            return Err(Error::file(t!("file-peak-off-axis", name = cut.name, deg = display::deg(peak_deg))));
        }
    }
    Ok(())
}
