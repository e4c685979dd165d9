//! The finding on whether each carrier lies within a band that the Resolution's *resolves* clause covers.

use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::MhzRange;
use crate::law::{self, FindingId, FrequencyBand, OTHER_RESOLUTIONS};
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::missing::{BANDWIDTH, FREQUENCY, OTHER_CARRIER, ROLL_OFF};
use crate::rules::spectrum::{Spectrum, carrier_range};
use crate::rules::station::Station;
use crate::scenario::{Carrier, CarrierWidth};

const BAND: Requirement = Requirement::new(FindingId("band"), "clause-resolves").with_inputs(&["carrier"]);

const MHZ_PER_GHZ: f64 = 1000.0;

/// The finding for the carrier that has the worst outcome.
pub fn band_finding(station: &Station) -> FindingData {
    let main_spectrum = station.transmitter.spectrum;
    let mut findings = vec![carrier_finding(&station.scenario.carrier, main_spectrum)];
    for (index, other) in station.scenario.other_carriers.iter().enumerate() {
        let finding = other_carrier_finding(&other.carrier, main_spectrum);
        findings.push(finding.with_field(format!("other_carriers[{index}].frequency_mhz")));
    }
    FindingData::worst_of(findings).unwrap_or_else(|| BAND.not_assessed_without(FREQUENCY))
}

/// The finding for a carrier that is sent beside the main one. Both must be in the same band.
fn other_carrier_finding(carrier: &Carrier, main_spectrum: Option<Spectrum>) -> FindingData {
    let spectrum = Spectrum::from_carrier(carrier);
    if let Some(other) = spectrum
        && let Some(main) = main_spectrum
        && other.band != main.band
    {
        return BAND.finding(Outcome::NotAssessed, msg!("rule-two-bands")).with_remedy(msg!("rule-one-band"));
    }
    if carrier.frequency_mhz.is_none() || carrier.width.occupied_khz().is_none() {
        return BAND.not_assessed_without(OTHER_CARRIER);
    }
    carrier_finding(carrier, spectrum)
}

/// How far the edges of a carrier lie inside those of a band. A margin below zero means that the edge is outside.
struct EdgeMargins {
    band: MhzRange,
    lower_mhz: f64,
    upper_mhz: f64,
}

impl EdgeMargins {
    fn new(carrier: MhzRange, band: &FrequencyBand) -> Self {
        let band = band.range;
        Self { band, lower_mhz: carrier.low - band.low, upper_mhz: band.high - carrier.high }
    }

    fn smallest_mhz(&self) -> f64 {
        self.lower_mhz.min(self.upper_mhz)
    }

    fn is_lower_edge_worse(&self) -> bool {
        self.lower_mhz < self.upper_mhz
    }
}

fn carrier_finding(carrier: &Carrier, spectrum: Option<Spectrum>) -> FindingData {
    let frequency_mhz = match (carrier.frequency_mhz, spectrum) {
        (Some(frequency_mhz), _) => frequency_mhz,
        (None, Some(whole_band)) => whole_band.range.centre_mhz(),
        (None, None) => return BAND.not_assessed_without(FREQUENCY),
    };
    let range = carrier_range(frequency_mhz, carrier.width.occupied_khz());

    // The carrier is assessed against the band that it fits best.
    let margins_by_band = law::bands().map(|band| EdgeMargins::new(range, band));
    let Some(margins) = margins_by_band.max_by(|a, b| a.smallest_mhz().total_cmp(&b.smallest_mhz())) else {
        return BAND.not_assessed_without(FREQUENCY);
    };
    let outcome = Outcome::from_margin(margins.smallest_mhz());
    let band = display::mhz_range(margins.band);
    if outcome == Outcome::Pass && carrier.frequency_mhz.is_none() {
        return BAND.finding(outcome, msg!("rule-whole-band", band)).with_field(FREQUENCY.field);
    }
    if outcome == Outcome::Pass && carrier.width.occupied_khz().is_none() {
        let missing = if carrier.width == CarrierWidth::Unknown { BANDWIDTH } else { ROLL_OFF };
        return BAND.not_assessed_without(missing);
    }

    let finding = if outcome == Outcome::Pass {
        BAND.finding(outcome, msg!("rule-in-band", carrier = display::mhz_range(range), band))
    } else if spectrum.is_none() {
        no_band_finding(frequency_mhz)
    } else {
        let excess = display::rounded_up(-margins.smallest_mhz(), 3);
        BAND.finding(outcome, msg!("rule-out-of-band", excess, band)).with_remedy(tuning_remedy(&margins, &excess))
    };
    let (edge_mhz, limit_mhz) =
        if margins.is_lower_edge_worse() { (range.low, margins.band.low) } else { (range.high, margins.band.high) };
    finding.with_measurement(edge_mhz, limit_mhz, margins.smallest_mhz(), "MHz").with_field(FREQUENCY.field)
}

/// Says how to bring a carrier that crosses the edge of a band inside it. `shift` is the excess in MHz, as text.
fn tuning_remedy(margins: &EdgeMargins, shift: &str) -> Message {
    let is_wider_than_band = margins.lower_mhz + margins.upper_mhz < 0.0;
    if is_wider_than_band {
        msg!("rule-narrow-carrier", width = margins.band.high - margins.band.low)
    } else if margins.is_lower_edge_worse() {
        msg!("rule-tune-up", shift)
    } else {
        msg!("rule-tune-down", shift)
    }
}

/// The finding for a carrier that touches no band. Its remedy names the Resolution that covers the frequency, if any.
fn no_band_finding(frequency_mhz: f64) -> FindingData {
    let bands: Vec<_> = law::bands().map(|band| display::mhz_range(band.range)).collect();
    let mhz = display::rounded(frequency_mhz, 6);
    let find_other_resolution = |mhz: f64| OTHER_RESOLUTIONS.iter().rev().find(|other| other.range.contains(mhz));

    // The user may have typed the frequency in GHz.
    let intended_mhz = frequency_mhz * MHZ_PER_GHZ;
    let is_plausible_as_ghz =
        law::bands().any(|band| band.range.contains(intended_mhz)) || find_other_resolution(intended_mhz).is_some();

    let remedy = match find_other_resolution(frequency_mhz) {
        Some(resolution) => {
            let range = display::ghz_ranges(&[resolution.range]);
            let number = resolution.number;
            match resolution.non_geostationary {
                Some(second) => msg!("rule-other-resolutions", range, number, second),
                None => msg!("rule-other-resolution", range, number),
            }
        }
        None if is_plausible_as_ghz => msg!("rule-meant-ghz", value = mhz),
        None => msg!("rule-use-uplink"),
    };
    BAND.finding(Outcome::Fail, msg!("rule-in-no-band", mhz, bands = display::list(&bands))).with_remedy(remedy)
}
