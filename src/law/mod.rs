//! Every legal number and list, once, with its unit and clause.
//!
//! "Annex" means an annex to Resolution 902 (WRC-03); "No." a provision of the Radio Regulations.

pub mod mask;
pub mod resolution_902;
pub mod rule_set;

use crate::base::units::{Band, Dbw, Density, KHZ_PER_MHZ, KM_PER_NAUTICAL_MILE, MhzRange};

/// What Annexes 1 and 2 ask in one band.
#[derive(Debug)]
pub struct BandLimits {
    pub band: Band,
    pub name: &'static str,
    /// *resolves*
    pub range: MhzRange,
    /// Annex 2
    pub min_diameter_m: f64,
    /// Annex 2
    pub max_horizon_density: Density,
    /// Annex 2
    pub max_horizon_eirp: Dbw,
    /// Annex 2, off-axis limits
    pub mask: Mask,
    /// Annex 1, item 4. Agreement is needed at this distance or less.
    pub min_distance_km: f64,
    /// Annex 1, item 5
    pub sub_bands: &'static [SubBand],
}

impl BandLimits {
    pub fn holds(&self, frequency_mhz: f64) -> bool {
        self.range.holds(frequency_mhz)
    }
}

#[derive(Debug)]
pub struct Mask {
    pub per_khz: f64,
    /// Included in the first piece.
    pub start_deg: f64,
    pub pieces: [MaskPiece; 4],
}

/// Past the piece before and up to `end_deg` included, the limit is `dbw - slope × log φ`.
#[derive(Debug)]
pub struct MaskPiece {
    pub end_deg: f64,
    pub dbw: f64,
    pub slope: f64,
}

/// Both masks have the same shape.
const fn pieces([near, shelf, far, back]: [f64; 4]) -> [MaskPiece; 4] {
    const SLOPE: f64 = 25.0;
    [
        MaskPiece { end_deg: 7.0, dbw: near, slope: SLOPE },
        MaskPiece { end_deg: 9.2, dbw: shelf, slope: 0.0 },
        MaskPiece { end_deg: 48.0, dbw: far, slope: SLOPE },
        MaskPiece { end_deg: 180.0, dbw: back, slope: 0.0 },
    ]
}

#[derive(Debug)]
pub struct SubBand {
    pub range: MhzRange,
    pub concerns: Concerns,
}

/// A row of the table in Annex 1, item 5.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Concerns {
    AllRegions,
    ListedIn505,
    /// The table also names No. 5.509, which was suppressed at WRC-07, before any edition here.
    ListedIn505Or508,
    Regions1And3,
}

const fn sub_band(low: f64, high: f64, concerns: Concerns) -> SubBand {
    SubBand { range: MhzRange { low, high }, concerns }
}

const C_RANGE: MhzRange = MhzRange { low: 5925.0, high: 6425.0 };
const KU_RANGE: MhzRange = MhzRange { low: 14_000.0, high: 14_500.0 };
const KU_SPLITS_MHZ: [f64; 3] = [14_250.0, 14_300.0, 14_400.0];

/// Annex 2 gives the density toward the horizon per MHz.
pub const HORIZON_PER_KHZ: f64 = KHZ_PER_MHZ;

pub const C_BAND: BandLimits = BandLimits {
    band: Band::C,
    name: "C",
    range: C_RANGE,
    min_diameter_m: 2.4,
    max_horizon_density: Density { dbw: 17.0, per_khz: HORIZON_PER_KHZ },
    max_horizon_eirp: Dbw(20.8),
    mask: Mask { per_khz: 4.0, start_deg: 2.5, pieces: pieces([32.0, 11.0, 35.0, -7.0]) },
    min_distance_km: 300.0,
    sub_bands: &[SubBand { range: C_RANGE, concerns: Concerns::AllRegions }],
};

pub const KU_BAND: BandLimits = BandLimits {
    band: Band::Ku,
    name: "Ku",
    range: KU_RANGE,
    min_diameter_m: 1.2,
    max_horizon_density: Density { dbw: 12.5, per_khz: HORIZON_PER_KHZ },
    max_horizon_eirp: Dbw(16.3),
    mask: Mask { per_khz: 40.0, start_deg: 2.0, pieces: pieces([33.0, 12.0, 36.0, -6.0]) },
    min_distance_km: 125.0,
    sub_bands: &[
        sub_band(KU_RANGE.low, KU_SPLITS_MHZ[0], Concerns::ListedIn505),
        sub_band(KU_SPLITS_MHZ[0], KU_SPLITS_MHZ[1], Concerns::ListedIn505Or508),
        sub_band(KU_SPLITS_MHZ[1], KU_SPLITS_MHZ[2], Concerns::Regions1And3),
        sub_band(KU_SPLITS_MHZ[2], KU_RANGE.high, Concerns::AllRegions),
    ],
};

pub const BANDS: [&BandLimits; 2] = [&C_BAND, &KU_BAND];

/// A band in which another Resolution covers ships' earth stations.
#[derive(Debug)]
pub struct OtherResolution {
    pub range: MhzRange,
    pub number: u16,
    /// The one for non-geostationary systems, if there is one.
    pub non_geostationary: Option<u16>,
}

pub const OTHER_RESOLUTIONS: [OtherResolution; 3] = [
    OtherResolution { range: MhzRange { low: 12_750.0, high: 13_250.0 }, number: 121, non_geostationary: None },
    OtherResolution { range: MhzRange { low: 27_500.0, high: 29_500.0 }, number: 169, non_geostationary: Some(123) },
    OtherResolution { range: MhzRange { low: 29_500.0, high: 30_000.0 }, number: 156, non_geostationary: Some(123) },
];

/// Annex 2, peak, in both bands.
pub const MAX_TRACKING_ERROR_DEG: f64 = 0.2;
/// Annex 2, note 1: the smallest Ku-band antenna that a licensing administration may authorize.
pub const NOTE_1_MIN_DIAMETER_M: f64 = 0.6;
/// Annex 2: the masks hold in directions this near the geostationary arc.
pub const GSO_ARC_WITHIN_DEG: f64 = 3.0;
/// No. 5.457A: the smallest C-band antenna that it relieves.
pub const RELIEF_MIN_DIAMETER_M: f64 = 1.2;
/// No. 5.457A: such an antenna needs no agreement at this distance or more.
pub const RELIEF_MIN_DISTANCE_KM: f64 = 330.0;
/// No. 5.506A: above this, any Ku-band ship earth station must meet the Resolution.
pub const SHIP_STATION_EIRP: Dbw = Dbw(21.0);
/// No. 21.14
pub const MIN_ELEVATION_DEG: f64 = 3.0;
/// The territorial sea of Annex 1, item 10, at its widest (UNCLOS, article 3).
pub const TERRITORIAL_SEA_NM: f64 = 12.0;
pub const TERRITORIAL_SEA_KM: f64 = TERRITORIAL_SEA_NM * KM_PER_NAUTICAL_MILE;

/// What the operator declares: the finding's id and the message that cites its clause.
pub const DECLARATIONS: [(&str, &str); 6] = [
    ("identification", "clause-item-6"),
    ("automatic_shutoff", "clause-item-6"),
    ("shutoff_not_bypassable", "clause-item-7"),
    ("performance_verifiable", "clause-item-8"),
    ("shutoff_on_request", "clause-item-8"),
    ("point_of_contact", "clause-item-9"),
];

/// The footnotes in one edition of the Radio Regulations. A list is the union of its parts.
#[derive(Debug)]
pub struct Edition {
    pub year: u16,
    pub no_5_505: &'static [&'static str],
    pub no_5_508: &'static [&'static str],
    /// Exempt in the whole Ku band.
    pub no_5_506b: &'static [&'static str],
    /// ESVs are a secondary service here.
    pub no_5_457b: &'static [&'static str],
    /// No. 5.457A has admitted small C-band antennas since WRC-15.
    pub has_relief: bool,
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
    has_relief: true,
};
const EDITION_2020: Edition = Edition { year: 2020, no_5_508: &[NO_5_508, "FR"], ..EDITION_2024 };

/// The first is the default.
pub static EDITIONS: [Edition; 4] = [
    EDITION_2024,
    EDITION_2020,
    Edition { year: 2016, ..EDITION_2020 },
    Edition {
        year: 2012,
        no_5_505: &[NO_5_505, "AO TZ"],
        no_5_506b: &[NO_5_506B, "GR"],
        no_5_457b: &[NO_5_457B, "SS"],
        has_relief: false,
        ..EDITION_2020
    },
];
