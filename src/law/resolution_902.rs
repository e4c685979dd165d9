//! Resolution 902 (WRC-03), with the provisions of the Radio Regulations that bear on it.

use super::mask::{Mask, MaskMessages, MaskPiece, MaskShape};
use super::rule_set::{
    AnswerSection, AreaEffect, AreaRule, AreaShape, BandRules, CoastSelection, ConcernedStates, Declaration, FindingId,
    FrequencyBand, Limit, LimitKind, LowElevation, Question, RuleSet, SmallAntennaRule, SubBand,
};
use crate::antenna::LevelTable;
use crate::base::units::{Band, Dbw, Density, KHZ_PER_MHZ, MhzRange};
use std::sync::LazyLock;

pub const DISTANCE: FindingId = FindingId("distance");
pub const COORDINATION_MASK: FindingId = FindingId("coordination_mask");

/// Annex 2 gives the density toward the horizon per MHz.
pub const HORIZON_PER_KHZ: f64 = KHZ_PER_MHZ;
/// Annex 2: the masks hold in directions this near the geostationary arc.
pub const GSO_ARC_WITHIN_DEG: f64 = 3.0;
/// No. 5.506A: above this, any Ku-band ship earth station must meet the Resolution.
pub const SHIP_STATION_EIRP: Dbw = Dbw(21.0);

/// *resolves*
const C_BAND: FrequencyBand =
    FrequencyBand { id: "c", name: "C", kind: Band::C, range: MhzRange { low: 5925.0, high: 6425.0 } };
/// *resolves*
const KU_BAND: FrequencyBand =
    FrequencyBand { id: "ku", name: "Ku", kind: Band::Ku, range: MhzRange { low: 14_000.0, high: 14_500.0 } };

/// Annex 1, item 5.
const C_SUB_BANDS: [SubBand; 1] =
    [SubBand { range: C_BAND.range, concerns: ConcernedStates::AllRegions, exempts_5_506b: false }];
const KU_SPLITS_MHZ: [f64; 3] = [14_250.0, 14_300.0, 14_400.0];
/// Annex 1, item 5.
const KU_SUB_BANDS: [SubBand; 4] = [
    ku_sub_band(KU_BAND.range.low, KU_SPLITS_MHZ[0], ConcernedStates::ListedIn505),
    ku_sub_band(KU_SPLITS_MHZ[0], KU_SPLITS_MHZ[1], ConcernedStates::ListedIn505Or508),
    ku_sub_band(KU_SPLITS_MHZ[1], KU_SPLITS_MHZ[2], ConcernedStates::Regions1And3),
    ku_sub_band(KU_SPLITS_MHZ[2], KU_BAND.range.high, ConcernedStates::AllRegions),
];

/// What the operator declares: the finding's id and the message that cites its clause.
pub const DECLARATIONS: [(&str, &str); 6] = [
    ("identification", "clause-item-6"),
    ("automatic_shutoff", "clause-item-6"),
    ("shutoff_not_bypassable", "clause-item-7"),
    ("performance_verifiable", "clause-item-8"),
    ("shutoff_on_request", "clause-item-8"),
    ("point_of_contact", "clause-item-9"),
];

pub static RESOLUTION_902: LazyLock<RuleSet> = LazyLock::new(|| {
    let no_5_457a = SmallAntennaRule::LongerDistance { min_diameter_m: 1.2, distance_km: 330.0 };
    let c_limits = vec![
        min_diameter(2.4, no_5_457a),
        max_tracking_error(),
        off_axis_mask(2.5, 4.0, [32.0, 11.0, 35.0, -7.0]),
        min_elevation(),
        max_horizon_eirp(20.8),
        max_horizon_density(17.0),
        min_distance(300.0, &C_SUB_BANDS),
    ];
    let note_1 = SmallAntennaRule::Authorization { min_diameter_m: 0.6 };
    let ku_limits = vec![
        min_diameter(1.2, note_1),
        max_tracking_error(),
        off_axis_mask(2.0, 40.0, [33.0, 12.0, 36.0, -6.0]),
        min_elevation(),
        max_horizon_eirp(16.3),
        max_horizon_density(12.5),
        min_distance(125.0, &KU_SUB_BANDS),
    ];
    RuleSet {
        id: "res902",
        name: "Resolution 902".into(),
        reference: "WRC-03".into(),
        bands: vec![
            BandRules { band: Some(&C_BAND), limits: c_limits },
            BandRules { band: Some(&KU_BAND), limits: ku_limits },
        ],
        declarations: DECLARATIONS.into_iter().map(declaration).collect(),
    }
});

/// Annex 2, note 2: a stricter mask from a coordination agreement. `None` for a table with no rows.
pub fn coordination_mask(table: &LevelTable) -> Option<Limit> {
    const MESSAGES: MaskMessages =
        MaskMessages { legend: "chart-agreed-mask", under: "rule-under-agreed-mask", over: "rule-over-agreed-mask" };
    let mask = Mask::from_table(table, GSO_ARC_WITHIN_DEG, &MESSAGES)?;
    Some(Limit { finding: COORDINATION_MASK, clause: "clause-note-2", kind: LimitKind::Mask(mask) })
}

const fn ku_sub_band(low: f64, high: f64, concerns: ConcernedStates) -> SubBand {
    SubBand { range: MhzRange { low, high }, concerns, exempts_5_506b: true }
}

fn annex_2(finding: FindingId, kind: LimitKind) -> Limit {
    Limit { finding, clause: "clause-annex-2", kind }
}

fn min_diameter(metres: f64, small_antennas: SmallAntennaRule) -> Limit {
    annex_2(FindingId("diameter"), LimitKind::MinDiameter { metres, small_antennas: Some(small_antennas) })
}

fn max_tracking_error() -> Limit {
    annex_2(FindingId("tracking"), LimitKind::MaxTrackingError { deg: 0.2 })
}

/// The masks of both bands have the same shape, and differ in their start and in the levels of their four pieces.
fn off_axis_mask(start_deg: f64, per_khz: f64, [near_dbw, flat_dbw, far_dbw, back_dbw]: [f64; 4]) -> Limit {
    const SLOPE: f64 = 25.0;
    const MESSAGES: MaskMessages =
        MaskMessages { legend: "chart-mask", under: "rule-under-mask", over: "rule-over-mask" };
    let pieces = vec![
        MaskPiece { end_deg: 7.0, dbw: near_dbw, slope: SLOPE },
        MaskPiece { end_deg: 9.2, dbw: flat_dbw, slope: 0.0 },
        MaskPiece { end_deg: 48.0, dbw: far_dbw, slope: SLOPE },
        MaskPiece { end_deg: 180.0, dbw: back_dbw, slope: 0.0 },
    ];
    let shape = MaskShape::Formula { start_deg, pieces };
    let mask = Mask { per_khz, shape, across_arc_deg: GSO_ARC_WITHIN_DEG, messages: &MESSAGES };
    annex_2(FindingId("off_axis"), LimitKind::Mask(mask))
}

fn min_elevation() -> Limit {
    let kind = LimitKind::MinElevation { deg: 3.0, below: LowElevation::NeedsAgreement };
    Limit { finding: FindingId("elevation"), clause: "clause-21-14", kind }
}

fn max_horizon_eirp(dbw: f64) -> Limit {
    annex_2(FindingId("horizon_eirp"), LimitKind::MaxTowardHorizon(Density::whole(Dbw(dbw))))
}

fn max_horizon_density(dbw: f64) -> Limit {
    annex_2(FindingId("horizon_density"), LimitKind::MaxTowardHorizon(Density { dbw, per_khz: HORIZON_PER_KHZ }))
}

fn min_distance(distance_km: f64, sub_bands: &'static [SubBand]) -> Limit {
    let shape = AreaShape::NearCoast { coasts: CoastSelection::Concerned(sub_bands), distance_km };
    let area = AreaRule { name: String::new(), shape, frequencies: None, effect: AreaEffect::NeedsAgreement };
    Limit { finding: DISTANCE, clause: "clause-items-4-5", kind: LimitKind::RestrictedArea(area) }
}

fn declaration((id, clause): (&'static str, &'static str)) -> Declaration {
    let question = Question { section: AnswerSection::Declarations, id: id.into() };
    Declaration { finding: FindingId(id), clause, question, text: None }
}
