//! *resolves*: the bands that the Resolution covers.

use crate::base::display;
use crate::base::locale::Message;
use crate::base::units::KHZ_PER_MHZ;
use crate::law::{self, FindingId, FrequencyBand, OTHER_RESOLUTIONS};
use crate::rules::finding::{FindingData, Outcome, Requirement};
use crate::rules::missing::{BANDWIDTH, FREQUENCY, OTHER_CARRIER, ROLL_OFF};
use crate::rules::spectrum::{Spectrum, edges};
use crate::rules::station::Station;
use crate::scenario::{Carrier, CarrierWidth};

const BAND: Requirement = Requirement::new(FindingId("band"), "clause-resolves").resting_on(&["carrier"]);

/// The worst of all the carriers'.
pub fn ruling(station: &Station) -> FindingData {
    let main_spectrum = station.transmitter.spectrum;
    let mut rulings = vec![of_carrier(&station.scenario.carrier, main_spectrum)];
    for (index, other) in station.scenario.other_carriers.iter().enumerate() {
        let spectrum = Spectrum::of(&other.carrier);
        let ruling = match spectrum.zip(main_spectrum) {
            Some((own, main)) if own.band != main.band => {
                BAND.finds(Outcome::NotAssessed, msg!("rule-two-bands")).remedy(msg!("rule-one-band"))
            }
            _ if other.carrier.frequency_mhz.and(other.carrier.width.occupied_khz()).is_none() => {
                BAND.lacks(OTHER_CARRIER)
            }
            _ => of_carrier(&other.carrier, spectrum),
        };
        rulings.push(ruling.field(format!("other_carriers[{index}].frequency_mhz")));
    }
    FindingData::worst_of(rulings).unwrap_or_else(|| BAND.lacks(FREQUENCY))
}

fn of_carrier(carrier: &Carrier, spectrum: Option<Spectrum>) -> FindingData {
    let Some(frequency_mhz) = carrier.frequency_mhz.or(spectrum.map(|whole| whole.range.centre())) else {
        return BAND.lacks(FREQUENCY);
    };
    let range = edges(frequency_mhz, carrier.width.occupied_khz());
    let room = |band: &FrequencyBand| (range.low - band.range.low, band.range.high - range.high);
    let margin = |band: &FrequencyBand| room(band).0.min(room(band).1);
    let Some(nearest) = law::bands().max_by(|a, b| margin(a).total_cmp(&margin(b))) else {
        return BAND.lacks(FREQUENCY);
    };
    let (outcome, band) = (Outcome::of_margin(margin(nearest)), display::mhz_range(nearest.range));
    if outcome == Outcome::Pass && carrier.frequency_mhz.is_none() {
        return BAND.finds(outcome, msg!("rule-whole-band", band)).field(FREQUENCY.field);
    }
    if outcome == Outcome::Pass && carrier.width.occupied_khz().is_none() {
        return BAND.lacks(if carrier.width == CarrierWidth::Unknown { BANDWIDTH } else { ROLL_OFF });
    }
    let (below, above) = room(nearest);
    let (edge, limit) = if below < above { (range.low, nearest.range.low) } else { (range.high, nearest.range.high) };
    let excess = display::rounded_up(-margin(nearest), 3);
    let outside = |remedy: Message| BAND.finds(outcome, msg!("rule-out-of-band", excess, band)).remedy(remedy);
    let ruling = match outcome {
        Outcome::Pass => BAND.finds(outcome, msg!("rule-in-band", carrier = display::mhz_range(range), band)),
        _ if spectrum.is_none() => elsewhere(frequency_mhz),
        _ if below + above < 0.0 => {
            outside(msg!("rule-narrow-carrier", width = nearest.range.high - nearest.range.low))
        }
        _ if below < above => outside(msg!("rule-tune-up", shift = excess)),
        _ => outside(msg!("rule-tune-down", shift = excess)),
    };
    ruling.measured(edge, limit, margin(nearest), "MHz").field(FREQUENCY.field)
}

/// For a carrier that touches no band.
fn elsewhere(frequency_mhz: f64) -> FindingData {
    let bands: Vec<_> = law::bands().map(|band| display::mhz_range(band.range)).collect();
    let mhz = display::rounded(frequency_mhz, 6);
    let is_covered = |mhz: f64| law::bands().any(|band| band.range.holds(mhz));
    let other = |mhz: f64| OTHER_RESOLUTIONS.iter().rev().find(|other| other.range.holds(mhz));
    let as_ghz = frequency_mhz * KHZ_PER_MHZ;
    let remedy = match other(frequency_mhz) {
        Some(other) => {
            let (range, number) = (display::ghz_ranges(&[other.range]), other.number);
            match other.non_geostationary {
                Some(second) => msg!("rule-other-resolutions", range, number, second),
                None => msg!("rule-other-resolution", range, number),
            }
        }
        None if is_covered(as_ghz) || other(as_ghz).is_some() => msg!("rule-meant-ghz", value = mhz),
        None => msg!("rule-use-uplink"),
    };
    BAND.finds(Outcome::Fail, msg!("rule-in-no-band", mhz, bands = display::list(&bands))).remedy(remedy)
}
