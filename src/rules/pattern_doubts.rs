//! What makes measured cuts doubtful: a wide gap between rows, or levels that do not share one reference.

use crate::antenna::{Cut, LEAST_PEAK_DBI, Plane};
use crate::base::digest::Digest;
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::base::locale::Message;
use crate::base::units::{ROUNDING, wrap_deg};
use crate::scenario::CutLevels;

/// A row this near 0° shows the main lobe's peak.
pub const ON_AXIS_DEG: f64 = 0.5;
/// A side lobe can hide between rows that are farther apart.
const WIDEST_STEP_DEG: f64 = 10.0;
/// A cut with this many rows is a measurement, and no envelope.
const MEASURED_ROWS: usize = 50;
/// Every cut passes through the same main lobe, so their peaks differ by no more than the error of measuring them.
const SAME_PEAK_WITHIN_DB: f64 = 3.0;

/// Two neighbouring rows that are far apart.
#[derive(Clone, Debug)]
pub struct WideStep {
    pub cut: String,
    pub range_deg: [f64; 2],
}

impl WideStep {
    /// The widest in any of some tables, each with its name.
    pub fn widest<'a>(tables: impl IntoIterator<Item = (&'a str, &'a [[f64; 2]])>) -> Option<Self> {
        let mut widest = None;
        let mut widest_deg = WIDEST_STEP_DEG + ROUNDING;
        for (name, points) in tables {
            let mut angles: Vec<_> = points.iter().map(|[angle, _]| wrap_deg(*angle)).collect();
            angles.sort_by(f64::total_cmp);
            for ends in angles.windows(2) {
                if ends[1] - ends[0] >= widest_deg {
                    widest_deg = ends[1] - ends[0];
                    widest = Some(Self { cut: display::excerpt(name), range_deg: [ends[0], ends[1]] });
                }
            }
        }
        widest
    }

    /// In the short cuts. Each of those is an envelope that the user vouches for, so the step is only noted.
    pub fn in_envelopes(cuts: &[(Cut, Plane)]) -> Option<Self> {
        Self::in_cuts(cuts, |cut| cut.points.len() < MEASURED_ROWS)
    }

    fn in_cuts(cuts: &[(Cut, Plane)], is_wanted: impl Fn(&Cut) -> bool) -> Option<Self> {
        let wanted = cuts.iter().map(|(cut, _)| cut).filter(|cut| is_wanted(cut));
        Self::widest(wanted.map(|cut| (cut.name.as_str(), &cut.points[..])))
    }
}

pub fn pattern_gap(cuts: &[(Cut, Plane)]) -> Option<Doubt> {
    let step = WideStep::in_cuts(cuts, |cut| cut.points.len() >= MEASURED_ROWS)?;
    let [from, to] = step.range_deg.map(display::deg);
    let message = if step.cut.is_empty() {
        msg!("doubt-hole", from, to)
    } else {
        msg!("doubt-hole-in", cut = step.cut, from, to)
    };
    Some(about_cuts(doubt::PATTERN_GAP, message, cuts))
}

/// Relative levels are all measured down from the highest peak, so a cut with a lower reference is judged too low.
pub fn cut_reference(cuts: &[(Cut, Plane)], levels: CutLevels) -> Option<Doubt> {
    let peaks: Vec<_> = cuts.iter().map(|(cut, _)| reference_db(cut, levels)).collect();
    let reach_axis = cuts.iter().zip(&peaks).filter(|((cut, _), _)| cut.points.iter().any(is_on_axis));
    let highest_db = reach_axis.filter_map(|(_, peak)| *peak).reduce(f64::max)?;
    let is_too_low = |peak_db: f64| match levels {
        CutLevels::RelativeTo(_) => highest_db - peak_db > SAME_PEAK_WITHIN_DB + ROUNDING,
        // Gains have their own reference, so only a main lobe that no dish can have shows a receiver's raw readings.
        CutLevels::Dbi => peak_db < LEAST_PEAK_DBI && LEAST_PEAK_DBI <= highest_db,
        CutLevels::EirpDensity { .. } => false,
    };
    let (index, low_db) = peaks.iter().enumerate().find_map(|(index, peak)| {
        let peak_db = (*peak)?;
        is_too_low(peak_db).then_some((index, peak_db))
    })?;
    let name = display::excerpt(&cuts[index].0.name);
    let cut = if name.is_empty() { (index + 1).to_string() } else { name };
    let message = msg!("doubt-cut-reference", cut, low = display::db(low_db), high = display::db(highest_db));
    Some(about_cuts(doubt::CUT_REFERENCE, message, cuts))
}

/// The level that a cut gives the main lobe, if it tells. A relative cut that misses the axis may well refer to 0 dB.
fn reference_db(cut: &Cut, levels: CutLevels) -> Option<f64> {
    let top = cut.points.iter().max_by(|a, b| a[1].total_cmp(&b[1]))?;
    match levels {
        CutLevels::RelativeTo(_) if cut.points.iter().any(is_on_axis) => Some(top[1]),
        CutLevels::RelativeTo(_) => Some(top[1].max(0.0)),
        _ => is_on_axis(top).then_some(top[1]),
    }
}

fn is_on_axis([angle, _]: &[f64; 2]) -> bool {
    wrap_deg(*angle).abs() <= ON_AXIS_DEG
}

fn about_cuts(id: &str, message: Message, cuts: &[(Cut, Plane)]) -> Doubt {
    let numbers = cuts.iter().flat_map(|(cut, _)| cut.points.as_flattened()).copied();
    Doubt::new(id, message).at("emission.pattern.cuts").about(Digest::default().numbers(numbers))
}
