//! Brings declared and computed emissions into one form: curves of level by angle, and the level that feeds them.

use super::finding::{FindingData, Outcome, Requirement};
use super::missing::{BANDWIDTH, DIAMETER, FREQUENCY, MissingInput, OFF_AXIS_LEVELS, ON_AXIS_GAIN, PATTERN, POWER};
use super::multi_carrier::MultiCarrier;
use super::pattern_doubts::{self, ON_AXIS_DEG, WideStep};
use super::pattern_gap::PatternGap;
use super::spectrum::Spectrum;
use crate::antenna::{
    Curve, CurvePoint, CutSide, MIN_PEAK_GAIN_DBI, OrientedCut, Plane, ReferencePattern, SideLobeEnvelope,
    aperture_gain, typical_gain,
};
use crate::base::display;
use crate::base::doubt::Doubt;
use crate::base::locale::Message;
use crate::base::units::{Dbi, Dbw, Level, ReferenceBandwidth, wrap_deg};
use crate::scenario::{ComputedEmission, CutLevels, DeclaredEmission, Emission, Pattern, Power, Scenario};

/// A curve that starts within this angle of the axis is expected to show high gains.
const NEAR_AXIS_DEG: f64 = 3.0;
/// A cut whose highest point is on the axis and this near 0 dB has been normalised.
const NORMALISED_WITHIN_DB: f64 = 3.0;
/// A peak gain this far under the typical gain for the diameter is treated as a mistake in the input.
const IMPLAUSIBLE_SHORTFALL_DB: f64 = 10.0;

/// What a station radiates in each direction. The e.i.r.p. density at an angle is `feed_level` plus a curve's level
/// at that angle.
#[derive(Clone, Debug)]
pub struct Radiation {
    pub curves: Vec<Curve>,
    /// If the curves are gains, this is the main carrier's total power or density at the antenna flange. If they are
    /// e.i.r.p. densities already, it is 0 dB in their reference bandwidth.
    pub feed_level: Result<Level, MissingInput>,
    /// The carriers that are sent at the same time. `None` if there is only the main carrier.
    pub multi_carrier: Option<Result<MultiCarrier, MissingInput>>,
    /// Whether the curves are gains, so that a power can be chosen. Otherwise they are e.i.r.p. densities.
    pub curves_are_gains: bool,
    /// The level of the curves on the axis, if they show it.
    pub peak_level: Option<f64>,
    /// The reference envelopes that the curves were made from.
    pub envelopes: Vec<SideLobeEnvelope>,
    /// Why the pattern cannot prove a pass. Unlike a doubt, a flaw cannot be accepted.
    pub flaw: Option<Message>,
    /// The doubts that the pattern raises, whether or not the user has accepted them.
    pub doubts: Vec<Doubt>,
    has_open_doubt: bool,
    /// A wide step in a short cut or a declared table. The user vouches for such an envelope, so it is only noted.
    pub wide_step: Option<WideStep>,
}

impl Radiation {
    pub(super) fn new(scenario: &Scenario, spectrum: Option<Spectrum>) -> Result<Self, MissingInput> {
        match scenario.emission.as_ref().ok_or(OFF_AXIS_LEVELS)? {
            Emission::Declared(declared) => Self::from_declared(declared),
            Emission::Computed(computed) => Self::from_computed(scenario, spectrum, computed),
        }
    }

    fn from_declared(declared: &DeclaredEmission) -> Result<Self, MissingInput> {
        let table = declared.off_axis.as_ref().ok_or(OFF_AXIS_LEVELS)?;
        let wide_step = WideStep::widest([("", table.points())]);
        let curves = Curve::split_by_side("", Plane::AlongArc, table.points());
        Ok(Self { wide_step, ..Self::from_eirp_densities(curves, table.per_khz) })
    }

    fn from_computed(
        scenario: &Scenario,
        spectrum: Option<Spectrum>,
        computed: &ComputedEmission,
    ) -> Result<Self, MissingInput> {
        let mut radiation = match computed.pattern.as_ref().ok_or(PATTERN)? {
            Pattern::Reference { envelope, peak } => {
                let diameter_m = scenario.antenna.diameter_m.ok_or(DIAMETER)?;
                Self::from_reference_pattern(scenario, spectrum.ok_or(FREQUENCY)?, *envelope, diameter_m, *peak)
            }
            Pattern::Measured { cuts, levels } => Self::from_cuts(cuts, *levels).with_doubts(cuts, *levels, scenario),
        };
        if radiation.curves_are_gains {
            radiation.feed_level = radiation.flange_level(computed);
            if !scenario.other_carriers.is_empty() {
                radiation.multi_carrier = Some(MultiCarrier::new(scenario, computed));
            }
            if radiation.flaw.is_none()
                && let Some(spectrum) = spectrum
            {
                radiation.flaw = radiation.implausible_peak_flaw(scenario, spectrum, computed);
            }
        }
        Ok(radiation)
    }

    fn from_eirp_densities(curves: Vec<Curve>, per_khz: f64) -> Self {
        Self { feed_level: Ok(Level::density(0.0, per_khz)), curves_are_gains: false, ..Self::from_gains(curves) }
    }

    /// The result has no power yet.
    fn from_gains(curves: Vec<Curve>) -> Self {
        let reaches_axis = curves.iter().any(|curve| curve.first_angle_deg() <= ON_AXIS_DEG);
        let peak_level = if reaches_axis { highest_level(curves.iter().flat_map(Curve::rows).copied()) } else { None };
        Self {
            curves,
            feed_level: Err(POWER),
            multi_carrier: None,
            curves_are_gains: true,
            peak_level,
            envelopes: Vec::new(),
            flaw: None,
            doubts: Vec::new(),
            has_open_doubt: false,
            wide_step: None,
        }
    }

    /// Makes the curves of a reference pattern, at each frequency at which it must be assessed.
    pub(super) fn from_reference_pattern(
        scenario: &Scenario,
        spectrum: Spectrum,
        envelope: SideLobeEnvelope,
        diameter_m: f64,
        peak_gain: Option<Dbi>,
    ) -> Self {
        let frequencies_mhz = pattern_frequencies_mhz(scenario, spectrum);
        let mut curves = Vec::new();
        let mut envelopes = Vec::new();
        let mut lowest_peak_dbi = f64::INFINITY;
        for &mhz in &frequencies_mhz {
            let pattern = ReferencePattern::new(envelope, spectrum.band.kind, diameter_m, mhz, peak_gain);
            let name = pattern.envelope.name();
            let name = if frequencies_mhz.len() > 1 { t!("rule-at-frequency", name, mhz) } else { name.to_owned() };
            curves.extend(Curve::from_reference(&name, pattern));
            envelopes.push(pattern.envelope);
            lowest_peak_dbi = lowest_peak_dbi.min(pattern.peak_gain.0);
        }
        envelopes.dedup();
        // The lowest peak is the worst case, because it needs the most power for a given on-axis e.i.r.p.
        Self { envelopes, peak_level: Some(lowest_peak_dbi), ..Self::from_gains(curves) }
    }

    fn from_cuts(cuts: &[OrientedCut], levels: CutLevels) -> Self {
        match levels {
            CutLevels::EirpDensity { per_khz } => Self::from_eirp_densities(curves_from_cuts(cuts, 0.0), per_khz),
            CutLevels::Dbi => {
                let mut radiation = Self::from_gains(curves_from_cuts(cuts, 0.0));
                if let Some(peak_db) = peak_suggesting_relative_levels(&radiation.curves) {
                    radiation.flaw = Some(msg!("rule-looks-relative", peak = display::db(peak_db)));
                }
                radiation
            }
            CutLevels::RelativeTo(peak_gain) => {
                // A receiver's readings can peak at any level, so the highest one stands for the peak gain. Cuts that
                // miss the axis do not show the peak, and are assumed to refer to 0 dB.
                let all_points = || cuts.iter().flat_map(|oriented| oriented.cut.curve_points());
                let reaches_axis = all_points().any(|point| wrap_deg(point.angle_deg).abs() <= ON_AXIS_DEG);
                let reference_db = if reaches_axis { highest_level(all_points()).unwrap_or(0.0) } else { 0.0 };
                let curves = curves_from_cuts(cuts, peak_gain.0 - reference_db);
                Self { peak_level: Some(peak_gain.0), ..Self::from_gains(curves) }
            }
        }
    }

    /// Adds the doubts about the cuts that the curves were made from.
    fn with_doubts(mut self, cuts: &[OrientedCut], levels: CutLevels, scenario: &Scenario) -> Self {
        self.wide_step = WideStep::widest_in_envelopes(cuts);
        self.doubts.extend(pattern_doubts::wide_step_doubt(cuts));
        // A flaw already says that the levels are of the wrong kind, and cannot be accepted.
        if self.flaw.is_none() {
            self.doubts.extend(pattern_doubts::cut_reference_doubt(cuts, levels));
        }
        self.has_open_doubt = self.doubts.iter().any(|doubt| !scenario.accepts_doubt(doubt));
        self
    }

    /// Whether the curves may be used to prove a pass: they have no flaw and no open doubt.
    pub fn is_trusted(&self) -> bool {
        self.flaw.is_none() && !self.has_open_doubt
    }

    /// The main carrier's level at the antenna flange, in whichever way the user gave the power.
    fn flange_level(&self, computed: &ComputedEmission) -> Result<Level, MissingInput> {
        match computed.power.ok_or(POWER)? {
            Power::Total(power) => Ok(Level::total(Dbw(power.0 - computed.line_loss_db))),
            Power::InputDensity(density) => Ok(density.into()),
            Power::OnAxisEirp(eirp) => {
                let peak_dbi = self.peak_level.ok_or(ON_AXIS_GAIN)?;
                Ok(Level::total(eirp - Dbi(peak_dbi)))
            }
        }
    }

    /// Returns a flaw if the peak gain does not suit the diameter, in a way that could cause a false pass. A peak that
    /// is too low lowers every level. A peak that is too high lowers the power derived from an on-axis e.i.r.p.
    fn implausible_peak_flaw(
        &self,
        scenario: &Scenario,
        spectrum: Spectrum,
        computed: &ComputedEmission,
    ) -> Option<Message> {
        let peak_dbi = self.peak_level?;
        let diameter_m = scenario.antenna.diameter_m?;
        let frequency_mhz = spectrum.range.centre_mhz();
        let typical_dbi = typical_gain(diameter_m, frequency_mhz).0;
        let is_power_from_eirp = matches!(computed.power, Some(Power::OnAxisEirp(_)));
        let is_too_high = is_power_from_eirp && peak_dbi > aperture_gain(diameter_m, frequency_mhz).0;
        let is_too_low = peak_dbi < typical_dbi - IMPLAUSIBLE_SHORTFALL_DB;
        if !is_too_high && !is_too_low {
            return None;
        }
        Some(msg!("rule-odd-peak", peak = display::db(peak_dbi), size = diameter_m, typical = display::db(typical_dbi)))
    }

    /// The amount to add to a curve's level to get the e.i.r.p. of all the carriers, in dBW within `bandwidth`.
    pub fn offset_db(&self, bandwidth: ReferenceBandwidth, carrier_khz: Option<f64>) -> Result<f64, MissingInput> {
        let main_carrier_dbw = self.feed_level?.dbw_in_bandwidth(bandwidth, carrier_khz).ok_or(BANDWIDTH)?;
        Ok(main_carrier_dbw + self.other_carriers_db(bandwidth, carrier_khz)?)
    }

    /// How many dB the other carriers add to the main carrier's level within `bandwidth`.
    pub fn other_carriers_db(
        &self,
        bandwidth: ReferenceBandwidth,
        carrier_khz: Option<f64>,
    ) -> Result<f64, MissingInput> {
        match &self.multi_carrier {
            None => Ok(0.0),
            Some(Err(missing)) => Err(*missing),
            Some(Ok(carriers)) => {
                let main_power = self.feed_level?.total_power(carrier_khz).ok_or(BANDWIDTH)?;
                Ok(carriers.other_carriers_db(main_power, bandwidth))
            }
        }
    }

    /// The name of a curve for the user, such as "az, negative side". It is empty for a plain table.
    pub fn curve_name(&self, index: usize) -> String {
        let curve = &self.curves[index];
        let cut_name = display::excerpt(&curve.name);
        let side = match curve.side {
            CutSide::Single => "",
            CutSide::Positive => t!("rule-positive-side"),
            CutSide::Negative => t!("rule-negative-side"),
        };
        let mut parts = vec![cut_name.as_str(), side];
        parts.retain(|part| !part.is_empty());
        parts.join(t!("format-list-gap"))
    }

    /// The finding for levels that do not exceed their limit, but cannot prove a pass either, because the pattern has a
    /// gap or is in doubt.
    pub(super) fn inconclusive_finding(&self, requirement: Requirement, gap: Option<&PatternGap>) -> FindingData {
        let Some(gap) = gap else {
            let finding = requirement.finding(Outcome::NotAssessed, msg!("rule-rests-on-doubt"));
            return finding.with_remedy(msg!("rule-settle-pattern"));
        };
        let mut range_texts = Vec::new();
        for range in &gap.ranges {
            range_texts.push(t!(
                "format-angle-range",
                from = display::deg(range.start_deg),
                to = display::deg(range.end_deg)
            ));
        }
        let ranges = display::list(&range_texts);
        let message = match gap.curve {
            Some(index) => msg!("rule-has-gap", ranges = display::with_parenthesis(&ranges, &self.curve_name(index))),
            None => msg!("rule-no-cut-along-arc"),
        };
        requirement.finding(Outcome::NotAssessed, message).with_remedy(msg!("rule-fill-gap", ranges))
    }
}

/// The frequencies at which a reference pattern is assessed. If the main carrier's frequency is unknown, both edges and
/// the middle of the band stand in for it.
fn pattern_frequencies_mhz(scenario: &Scenario, spectrum: Spectrum) -> Vec<f64> {
    let band = spectrum.band.range;
    let mut frequencies_mhz = match scenario.carrier.frequency_mhz {
        Some(mhz) => vec![mhz],
        None => vec![band.low, band.centre_mhz(), band.high],
    };
    let main_mhz = frequencies_mhz[0];

    // The main lobe is widest at the lowest frequency and strongest at the highest, so only the outermost of the other
    // carriers matter.
    let mut others_mhz: Vec<f64> =
        scenario.other_carriers.iter().filter_map(|other| other.carrier.frequency_mhz).collect();
    others_mhz.retain(|mhz| band.contains(*mhz));
    let lowest_mhz = others_mhz.iter().copied().fold(main_mhz, f64::min);
    let highest_mhz = others_mhz.iter().copied().fold(main_mhz, f64::max);
    if lowest_mhz < main_mhz {
        frequencies_mhz.push(lowest_mhz);
    }
    if highest_mhz > main_mhz {
        frequencies_mhz.push(highest_mhz);
    }
    frequencies_mhz
}

/// Makes one curve for each side of each cut, with `shift_db` added to every level.
fn curves_from_cuts(cuts: &[OrientedCut], shift_db: f64) -> Vec<Curve> {
    let mut curves = Vec::new();
    for OrientedCut { cut, plane } in cuts {
        let points = cut.curve_points().map(|point| CurvePoint { level_db: point.level_db + shift_db, ..point });
        curves.extend(without_stub_side(Curve::split_by_side(&cut.name, *plane, points)));
    }
    curves
}

fn highest_level(points: impl Iterator<Item = CurvePoint>) -> Option<f64> {
    CurvePoint::highest(points).map(|point| point.level_db)
}

/// Removes a side that ends next to the axis, unless it holds the peak. A one-sided cut often starts a little before
/// 0°, and those few rows must not be mistaken for a second side with a gap.
fn without_stub_side(mut sides: Vec<Curve>) -> Vec<Curve> {
    if sides.len() == 2
        && let Some(stub_index) = sides.iter().position(|side| side.last_angle_deg() <= 2.0 * ON_AXIS_DEG)
    {
        let stub_peak = highest_level(sides[stub_index].rows().iter().copied());
        let other_peak = highest_level(sides[1 - stub_index].rows().iter().copied());
        if stub_peak <= other_peak {
            sides.remove(stub_index);
        }
    }
    sides
}

/// Detects levels that are given as dBi but look like dB below the main lobe, and returns the peak that shows it. To
/// take such levels as gains would lower them by about 40 dB, and cause a false pass.
fn peak_suggesting_relative_levels(curves: &[Curve]) -> Option<f64> {
    let highest_db = highest_level(curves.iter().flat_map(Curve::rows).copied())?;
    let starts_near_axis = curves.iter().any(|curve| curve.first_angle_deg() <= NEAR_AXIS_DEG);
    if highest_db < MIN_PEAK_GAIN_DBI && starts_near_axis {
        return Some(highest_db);
    }
    for curve in curves {
        if let Some(peak) = CurvePoint::highest(curve.rows().iter().copied())
            && peak.angle_deg <= ON_AXIS_DEG
            && peak.level_db.abs() <= NORMALISED_WITHIN_DB
        {
            return Some(peak.level_db);
        }
    }
    None
}
