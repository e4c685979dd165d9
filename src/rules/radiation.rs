//! Turns either kind of emission into curves and the density that feeds them.

use super::finding::{FindingData, Outcome, Requirement};
use super::missing::{BANDWIDTH, DIAMETER, FREQUENCY, MissingInput, OFF_AXIS_LEVELS, ON_AXIS_GAIN, PATTERN, POWER};
use super::multi_carrier::MultiCarrier;
use super::pattern_doubts::{self, ON_AXIS_DEG, WideStep};
use super::pattern_gap::PatternGap;
use super::spectrum::Spectrum;
use crate::antenna::{
    Curve, Cut, CutSide, LEAST_PEAK_DBI, Plane, ReferencePattern, SideLobeEnvelope, aperture_gain, typical_gain,
};
use crate::base::display;
use crate::base::doubt::Doubt;
use crate::base::locale::Message;
use crate::base::units::{Dbi, Dbw, Density, wrap_deg};
use crate::scenario::{ComputedEmission, CutLevels, Emission, Pattern, Power, Scenario};

const NEAR_AXIS_DEG: f64 = 3.0;
/// A cut whose top is on the axis and this near 0 dB has been normalised.
const NORMALISED_WITHIN_DB: f64 = 3.0;
/// A peak gain this far under the typical one for the diameter is taken for a slip.
const IMPLAUSIBLE_DB: f64 = 10.0;

/// The e.i.r.p. density in a direction is the feed plus a curve's level there.
#[derive(Clone, Debug)]
pub struct Radiation {
    pub curves: Vec<Curve>,
    /// For gains, the density at the antenna flange. For levels given outright, 0 dB in their bandwidth.
    pub feed: Result<Density, MissingInput>,
    /// `None` for one carrier alone.
    pub together: Option<Result<MultiCarrier, MissingInput>>,
    /// Whether the curves are gains, so that a power can be chosen.
    pub is_gain: bool,
    /// The curves' level on the axis, if they show it.
    pub peak: Option<f64>,
    /// The reference envelopes in use.
    pub envelopes: Vec<SideLobeEnvelope>,
    /// Why the pattern cannot be trusted to pass.
    pub flaw: Option<Message>,
    /// Those that the pattern raises, whether or not the user has accepted them.
    pub doubts: Vec<Doubt>,
    has_open_doubt: bool,
    /// In a short cut or a declared table, which is an envelope that the user vouches for.
    pub wide_step: Option<WideStep>,
}

impl Radiation {
    pub(super) fn of(scenario: &Scenario, spectrum: Option<Spectrum>) -> Result<Self, MissingInput> {
        match scenario.emission.as_ref().ok_or(OFF_AXIS_LEVELS)? {
            Emission::Declared(declared) => {
                let table = declared.off_axis.as_ref().ok_or(OFF_AXIS_LEVELS)?;
                let wide_step = WideStep::widest([("", &table.points[..])]);
                Ok(Self {
                    wide_step,
                    ..Self::outright(Curve::sides("", Plane::AlongArc, &table.points), table.per_khz)
                })
            }
            Emission::Computed(computed) => {
                let mut radiation = match computed.pattern.as_ref().ok_or(PATTERN)? {
                    Pattern::Reference { envelope, peak } => {
                        let diameter_m = scenario.antenna.diameter_m.ok_or(DIAMETER)?;
                        Self::reference(scenario, spectrum.ok_or(FREQUENCY)?, *envelope, diameter_m, *peak)
                    }
                    Pattern::Measured { cuts, levels } => {
                        Self::measured(cuts, *levels).checked(cuts, *levels, scenario)
                    }
                };
                if radiation.is_gain {
                    radiation.feed = radiation.flange(computed);
                    radiation.together = MultiCarrier::of(scenario, computed);
                    radiation.flaw =
                        radiation.flaw.take().or_else(|| radiation.odd_peak(scenario, spectrum?, computed));
                }
                Ok(radiation)
            }
        }
    }

    /// Whether a pass may rest on the curves.
    pub fn is_trusted(&self) -> bool {
        self.flaw.is_none() && !self.has_open_doubt
    }

    fn outright(curves: Vec<Curve>, per_khz: f64) -> Self {
        Self { feed: Ok(Density { dbw: 0.0, per_khz }), is_gain: false, ..Self::gains(curves) }
    }

    fn gains(curves: Vec<Curve>) -> Self {
        let reaches_axis = curves.iter().any(|curve| curve.first_deg() <= ON_AXIS_DEG);
        let peak = top(curves.iter().flat_map(Curve::rows)).map(|[_, level]| level).filter(|_| reaches_axis);
        Self {
            curves,
            feed: Err(POWER),
            together: None,
            is_gain: true,
            peak,
            envelopes: Vec::new(),
            flaw: None,
            doubts: Vec::new(),
            has_open_doubt: false,
            wide_step: None,
        }
    }

    /// With no frequency to go by, the pattern is judged at both edges and the middle of the band.
    pub(super) fn reference(
        scenario: &Scenario,
        spectrum: Spectrum,
        envelope: SideLobeEnvelope,
        diameter_m: f64,
        peak: Option<Dbi>,
    ) -> Self {
        let band = spectrum.band.range;
        let mut frequencies =
            scenario.carrier.frequency_mhz.map_or(vec![band.low, band.centre(), band.high], |mhz| vec![mhz]);
        // The main lobe is widest at the lowest frequency, and highest at the highest.
        let others = || {
            scenario
                .other_carriers
                .iter()
                .filter_map(|other| other.carrier.frequency_mhz)
                .filter(|mhz| band.holds(*mhz))
        };
        let main = frequencies[0];
        frequencies.extend(
            others()
                .filter(|mhz| *mhz < main)
                .reduce(f64::min)
                .into_iter()
                .chain(others().filter(|mhz| *mhz > main).reduce(f64::max)),
        );
        let (mut curves, mut envelopes, mut lowest_peak) = (Vec::new(), Vec::new(), f64::INFINITY);
        for &mhz in &frequencies {
            let formula = ReferencePattern::new(envelope, spectrum.band.kind, diameter_m, mhz, peak);
            let name = formula.envelope.name();
            let name = if frequencies.len() > 1 { t!("rule-at-frequency", name, mhz) } else { name.to_owned() };
            curves.extend(Curve::from_reference(&name, formula));
            envelopes.push(formula.envelope);
            lowest_peak = lowest_peak.min(formula.peak.0);
        }
        envelopes.dedup();
        // The lowest peak asks the most power for a given on-axis e.i.r.p.
        Self { envelopes, peak: Some(lowest_peak), ..Self::gains(curves) }
    }

    fn measured(cuts: &[(Cut, Plane)], levels: CutLevels) -> Self {
        let all_points = || cuts.iter().flat_map(|(cut, _)| cut.points.iter());
        let curves = |shift_db: f64| -> Vec<Curve> {
            let sides = |(cut, plane): &(Cut, Plane)| {
                let shifted: Vec<_> = cut.points.iter().map(|[angle, level]| [*angle, level + shift_db]).collect();
                without_stub(Curve::sides(&cut.name, *plane, &shifted))
            };
            cuts.iter().flat_map(sides).collect()
        };
        match levels {
            CutLevels::EirpDensity { per_khz } => Self::outright(curves(0.0), per_khz),
            CutLevels::Dbi => {
                let gains = Self::gains(curves(0.0));
                Self { flaw: looks_relative(&gains.curves).map(|peak| msg!("rule-looks-relative", peak)), ..gains }
            }
            CutLevels::RelativeTo(peak) => {
                // Receiver readings top out anywhere. Cuts that miss the axis are taken to refer to 0 dB.
                let highest = top(all_points()).map_or(0.0, |[_, level]| level);
                let reaches_axis = all_points().any(|[angle, _]| wrap_deg(*angle).abs() <= ON_AXIS_DEG);
                let zero_db = if reaches_axis { highest } else { 0.0 };
                Self { peak: Some(peak.0), ..Self::gains(curves(peak.0 - zero_db)) }
            }
        }
    }

    /// With what is doubtful about the cuts that it was made from.
    fn checked(mut self, cuts: &[(Cut, Plane)], levels: CutLevels, scenario: &Scenario) -> Self {
        self.wide_step = WideStep::in_envelopes(cuts);
        self.doubts.extend(pattern_doubts::pattern_gap(cuts));
        // A flaw already says that the levels are of the wrong kind, and cannot be accepted.
        if self.flaw.is_none() {
            self.doubts.extend(pattern_doubts::cut_reference(cuts, levels));
        }
        self.has_open_doubt = self.doubts.iter().any(|doubt| !scenario.accepts(doubt));
        self
    }

    fn flange(&self, computed: &ComputedEmission) -> Result<Density, MissingInput> {
        Ok(match computed.power.ok_or(POWER)? {
            Power::Total(power) => Density::whole(Dbw(power.0 - computed.line_loss_db)),
            Power::InputDensity(density) => density,
            Power::OnAxisEirp(eirp) => {
                let peak = self.peak.ok_or(ON_AXIS_GAIN)?;
                Density::whole(eirp - Dbi(peak))
            }
        })
    }

    /// A peak that is too low lowers every level; one that is too high lowers the power behind an on-axis e.i.r.p.
    fn odd_peak(&self, scenario: &Scenario, spectrum: Spectrum, computed: &ComputedEmission) -> Option<Message> {
        let (peak, diameter_m, mhz) = (self.peak?, scenario.antenna.diameter_m?, spectrum.range.centre());
        let typical = typical_gain(diameter_m, mhz).0;
        let is_high = matches!(computed.power, Some(Power::OnAxisEirp(_))) && peak > aperture_gain(diameter_m, mhz).0;
        (is_high || peak < typical - IMPLAUSIBLE_DB)
            .then(|| msg!("rule-odd-peak", peak = display::db(peak), size = diameter_m, typical = display::db(typical)))
    }

    /// What is added to a curve's level to give dBW in a reference bandwidth.
    pub fn offset_db(&self, per_khz: f64, carrier_khz: Option<f64>) -> Result<f64, MissingInput> {
        Ok(self.feed?.per(per_khz, carrier_khz).ok_or(BANDWIDTH)? + self.lift_db(per_khz, carrier_khz)?)
    }

    /// What the other carriers add to the main one's level.
    pub fn lift_db(&self, per_khz: f64, carrier_khz: Option<f64>) -> Result<f64, MissingInput> {
        let Some(together) = &self.together else { return Ok(0.0) };
        Ok(together
            .as_ref()
            .map_err(|missing| *missing)?
            .lift_db(self.feed?.total(carrier_khz).ok_or(BANDWIDTH)?, per_khz))
    }

    /// Such as "az, negative side". Empty for a plain table.
    pub fn curve_name(&self, index: usize) -> String {
        let curve = &self.curves[index];
        let side = match curve.side {
            CutSide::Only => "",
            CutSide::Positive => t!("rule-positive-side"),
            CutSide::Negative => t!("rule-negative-side"),
        };
        let parts = [&display::excerpt(&curve.name), side].map(str::to_owned);
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(t!("format-list-gap"))
    }

    /// For levels that show no breach, but have a gap or come from a doubtful pattern.
    pub(super) fn unproven(&self, check: Requirement, gap: Option<&PatternGap>) -> FindingData {
        let Some(gap) = gap else {
            return check.finds(Outcome::NotAssessed, msg!("rule-rests-on-doubt")).remedy(msg!("rule-settle-pattern"));
        };
        let range =
            |[from, to]: &[f64; 2]| t!("format-angle-range", from = display::deg(*from), to = display::deg(*to));
        let ranges = display::list(&gap.ranges_deg.iter().map(range).collect::<Vec<_>>());
        let message = match gap.curve {
            Some(index) => msg!("rule-has-gap", ranges = display::with_parenthesis(&ranges, &self.curve_name(index))),
            None => msg!("rule-no-cut-along-arc"),
        };
        check.finds(Outcome::NotAssessed, message).remedy(msg!("rule-fill-gap", ranges))
    }
}

fn top<'a>(rows: impl Iterator<Item = &'a [f64; 2]>) -> Option<[f64; 2]> {
    rows.max_by(|a, b| a[1].total_cmp(&b[1])).copied()
}

/// A one-sided cut often starts a little before 0°. That is no second side that stops short.
fn without_stub(mut sides: Vec<Curve>) -> Vec<Curve> {
    if sides.len() == 2
        && let Some(stub) = sides.iter().position(|side| side.last_deg() <= 2.0 * ON_AXIS_DEG)
    {
        let stub_top = top(sides[stub].rows().iter());
        // It stays if it holds the peak.
        if stub_top.map(|row| row[1]) <= top(sides[1 - stub].rows().iter()).map(|row| row[1]) {
            sides.remove(stub);
        }
    }
    sides
}

/// The telltale peak, if levels given as dBi look like dB below the main lobe. That would be a 40 dB false pass.
fn looks_relative(curves: &[Curve]) -> Option<String> {
    let [_, highest] = top(curves.iter().flat_map(Curve::rows))?;
    let all_low = highest < LEAST_PEAK_DBI && curves.iter().any(|curve| curve.first_deg() <= NEAR_AXIS_DEG);
    let mut tops = curves.iter().filter_map(|curve| top(curve.rows().iter()));
    let normalised = tops.find(|[angle, level]| *angle <= ON_AXIS_DEG && level.abs() <= NORMALISED_WITHIN_DB);
    all_low.then_some(highest).or(normalised.map(|[_, level]| level)).map(display::db)
}
