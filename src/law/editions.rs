//! The footnotes of the Radio Regulations that the Resolution cites, in each edition.

/// The footnotes in one edition of the Radio Regulations.
///
/// Each list of States is split into parts, so that editions can share them. A part is a string of country codes with
/// one space between them, and a State is on the list if it is in any part.
#[derive(Debug, PartialEq)]
pub struct Edition {
    pub year: u16,
    /// The States listed in No. 5.505, which are concerned from 14.0 to 14.3 GHz.
    pub no_5_505: &'static [&'static str],
    /// The States listed in No. 5.508, which are concerned from 14.25 to 14.3 GHz.
    pub no_5_508: &'static [&'static str],
    /// The States listed in No. 5.506B, whose agreement is not needed anywhere in the Ku band.
    pub no_5_506b: &'static [&'static str],
    /// The States listed in No. 5.457B, in which ESVs are a secondary service.
    pub no_5_457b: &'static [&'static str],
    /// Whether No. 5.457A admits small C-band antennas, as it has done since WRC-15.
    pub admits_small_c_band_antennas: bool,
}

const NO_5_505: &str = "DZ SA BH BW BN CM CN CG KR DJ EG AE SZ GA GN IN ID IR IQ IL JP JO KW LB MY ML MA MR OM PH QA \
                        SY KP SG SO SD SS TD VN YE";
const NO_5_508: &str = "DE IT LY MK GB";
const NO_5_506B: &str = "CY MT";
const NO_5_457B: &str = "DZ SA BH KM DJ EG AE JO KW LY MA MR OM QA SY SD TN YE";

const EDITION_2024: Edition = Edition {
    year: 2024,
    no_5_505: &[NO_5_505],
    no_5_508: &[NO_5_508],
    no_5_506b: &[NO_5_506B],
    no_5_457b: &[NO_5_457B],
    admits_small_c_band_antennas: true,
};
const EDITION_2020: Edition = Edition { year: 2020, no_5_508: &[NO_5_508, "FR"], ..EDITION_2024 };

/// The editions that a scenario can choose, newest first. The first is the default.
pub static EDITIONS: [Edition; 4] = [
    EDITION_2024,
    EDITION_2020,
    Edition { year: 2016, ..EDITION_2020 },
    Edition {
        year: 2012,
        no_5_505: &[NO_5_505, "AO TZ"],
        no_5_506b: &[NO_5_506B, "GR"],
        no_5_457b: &[NO_5_457B, "SS"],
        admits_small_c_band_antennas: false,
        ..EDITION_2020
    },
];
