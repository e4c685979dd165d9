//! Raises doubts about measured cuts: a wide gap between rows, or levels that do not share one reference.

use crate::antenna::{AngleRange, CurvePoint, Cut, MIN_PEAK_GAIN_DBI, OrientedCut};
use crate::base::digest::Digest;
use crate::base::display;
use crate::base::doubt::{self, Doubt};
use crate::base::locale::Message;
use crate::base::units::{ROUNDING_TOLERANCE, wrap_deg};
use crate::scenario::CutLevels;

/// A row within this angle of 0° shows the main lobe's peak.
pub const ON_AXIS_DEG: f64 = 0.5;
/// A side lobe can hide between rows that are farther apart than this.
const MAX_STEP_DEG: f64 = 10.0;
/// A cut with at least this many rows is treated as a measurement. A shorter one is treated as an envelope.
const MIN_MEASURED_ROWS: usize = 50;
/// Every cut passes through the same main lobe, so their peaks differ by no more than the error of measuring them.
const PEAK_TOLERANCE_DB: f64 = 3.0;

/// Two neighbouring rows that are far apart.
#[derive(Clone, Debug)]
pub struct WideStep {
    /// The name of the cut. It is empty if the cut has none.
    pub cut_name: String,
    /// The angles of the two rows.
    pub range: AngleRange,
}

impl WideStep {
    /// Finds the widest step in any of the tables, if it is wider than `MAX_STEP_DEG`. Each table is given as its name
    /// and its points.
    pub fn widest<'a>(tables: impl IntoIterator<Item = (&'a str, impl Iterator<Item = CurvePoint>)>) -> Option<Self> {
        let mut widest = None;
        let mut widest_deg = MAX_STEP_DEG + ROUNDING_TOLERANCE;
        for (name, points) in tables {
            let mut angles: Vec<_> = points.map(|point| wrap_deg(point.angle_deg)).collect();
            angles.sort_by(f64::total_cmp);
            for pair in angles.windows(2) {
                let step_deg = pair[1] - pair[0];
                if step_deg >= widest_deg {
                    widest_deg = step_deg;
                    let range = AngleRange { start_deg: pair[0], end_deg: pair[1] };
                    widest = Some(Self { cut_name: display::excerpt(name), range });
                }
            }
        }
        widest
    }

    /// Finds the widest step in the cuts that have few rows. Such a cut is an envelope that the user vouches for, so
    /// the step leads to a note and not to a doubt.
    pub fn widest_in_envelopes(cuts: &[OrientedCut]) -> Option<Self> {
        Self::widest_in_cuts(cuts, |cut| cut.points.len() < MIN_MEASURED_ROWS)
    }

    fn widest_in_cuts(cuts: &[OrientedCut], is_wanted: impl Fn(&Cut) -> bool) -> Option<Self> {
        let wanted = cuts.iter().map(|oriented| &oriented.cut).filter(|cut| is_wanted(cut));
        Self::widest(wanted.map(|cut| (cut.name.as_str(), cut.curve_points())))
    }
}

/// Returns a doubt if a measured cut has a gap between two rows in which a side lobe could hide.
pub fn wide_step_doubt(cuts: &[OrientedCut]) -> Option<Doubt> {
    let step = WideStep::widest_in_cuts(cuts, |cut| cut.points.len() >= MIN_MEASURED_ROWS)?;
    let from = display::deg(step.range.start_deg);
    let to = display::deg(step.range.end_deg);
    let message = if step.cut_name.is_empty() {
        msg!("doubt-hole", from, to)
    } else {
        msg!("doubt-hole-in", cut = step.cut_name, from, to)
    };
    Some(doubt_about_cuts(doubt::PATTERN_GAP, message, cuts))
}

/// Returns a doubt if one cut seems to have a lower reference level than the others. Relative levels are all measured
/// down from the highest peak, so the levels of such a cut would be assessed too low.
pub fn cut_reference_doubt(cuts: &[OrientedCut], levels: CutLevels) -> Option<Doubt> {
    let cuts_reaching_axis = cuts.iter().filter(|oriented| oriented.cut.curve_points().any(is_on_axis));
    let highest_db = cuts_reaching_axis.filter_map(|oriented| main_lobe_db(&oriented.cut, levels)).reduce(f64::max)?;
    for (index, OrientedCut { cut, .. }) in cuts.iter().enumerate() {
        let Some(peak_db) = main_lobe_db(cut, levels) else { continue };
        let is_too_low = match levels {
            CutLevels::RelativeTo(_) => highest_db - peak_db > PEAK_TOLERANCE_DB + ROUNDING_TOLERANCE,
            // Gains in dBi need no common reference. Only a main lobe that is too low for any dish shows that a cut
            // holds a receiver's raw readings.
            CutLevels::Dbi => peak_db < MIN_PEAK_GAIN_DBI && MIN_PEAK_GAIN_DBI <= highest_db,
            CutLevels::EirpDensity { .. } => false,
        };
        if is_too_low {
            let name = display::excerpt(&cut.name);
            let label = if name.is_empty() { (index + 1).to_string() } else { name };
            let message =
                msg!("doubt-cut-reference", cut = label, low = display::db(peak_db), high = display::db(highest_db));
            return Some(doubt_about_cuts(doubt::CUT_REFERENCE, message, cuts));
        }
    }
    None
}

/// The level of the main lobe according to a cut, or `None` if the cut does not show it. A relative cut that misses the
/// axis may well refer to 0 dB.
fn main_lobe_db(cut: &Cut, levels: CutLevels) -> Option<f64> {
    let highest_point = CurvePoint::highest(cut.curve_points())?;
    let highest_db = highest_point.level_db;
    match levels {
        CutLevels::RelativeTo(_) if cut.curve_points().any(is_on_axis) => Some(highest_db),
        CutLevels::RelativeTo(_) => Some(highest_db.max(0.0)),
        _ if is_on_axis(highest_point) => Some(highest_db),
        _ => None,
    }
}

fn is_on_axis(point: CurvePoint) -> bool {
    wrap_deg(point.angle_deg).abs() <= ON_AXIS_DEG
}

/// Makes a doubt whose evidence is every point of every cut.
fn doubt_about_cuts(id: &str, message: Message, cuts: &[OrientedCut]) -> Doubt {
    let numbers = cuts.iter().flat_map(|oriented| oriented.cut.points.as_flattened()).copied();
    Doubt::new(id, message).with_field("emission.pattern.cuts").with_evidence(Digest::default().with_numbers(numbers))
}
