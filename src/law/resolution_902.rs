//! Resolution 902 (WRC-03), with the provisions of the Radio Regulations that affect it.

use super::mask::{Mask, MaskMessages, MaskSegment, MaskShape};
use super::rule_set::{
    AnswerSection, AreaEffect, AreaRule, AreaShape, BandRules, CoastSelection, ConcernedStates, Declaration, FindingId,
    FrequencyBand, Limit, LimitKind, LowElevation, Question, RuleSet, SmallAntennaRule, SubBand,
};
use crate::antenna::LevelTable;
use crate::base::units::{Band, Dbw, KHZ_PER_MHZ, Level, MhzRange};
use std::sync::LazyLock;

/// The finding about the minimum distance from the coast.
pub const DISTANCE_FINDING: FindingId = FindingId("distance");
/// The finding about a mask from a coordination agreement.
pub const COORDINATION_MASK_FINDING: FindingId = FindingId("coordination_mask");

/// The reference bandwidth of the limit on the density toward the horizon, which Annex 2 gives per MHz.
pub const HORIZON_PER_KHZ: f64 = KHZ_PER_MHZ;
/// The masks of Annex 2 apply in directions within this angle of the geostationary arc.
pub const GSO_ARC_WITHIN_DEG: f64 = 3.0;
/// The e.i.r.p. above which any Ku-band ship earth station must meet the Resolution (No. 5.506A).
pub const SHIP_STATION_EIRP: Dbw = Dbw(21.0);

/// The C band, as given in the *resolves* part of the Resolution.
const C_BAND: FrequencyBand =
    FrequencyBand { id: "c", name: "C", kind: Band::C, range: MhzRange { low: 5925.0, high: 6425.0 } };
/// The Ku band, as given in the *resolves* part of the Resolution.
const KU_BAND: FrequencyBand =
    FrequencyBand { id: "ku", name: "Ku", kind: Band::Ku, range: MhzRange { low: 14_000.0, high: 14_500.0 } };

/// The States that are concerned in the C band (Annex 1, item 5).
const C_SUB_BANDS: [SubBand; 1] =
    [SubBand { range: C_BAND.range, concerned_states: ConcernedStates::AllRegions, exempts_5_506b: false }];
/// The frequencies at which one Ku sub-band ends and the next starts.
const KU_BOUNDARIES_MHZ: [f64; 3] = [14_250.0, 14_300.0, 14_400.0];
/// The States that are concerned in each part of the Ku band (Annex 1, item 5).
const KU_SUB_BANDS: [SubBand; 4] = [
    ku_sub_band(KU_BAND.range.low, KU_BOUNDARIES_MHZ[0], ConcernedStates::ListedIn505),
    ku_sub_band(KU_BOUNDARIES_MHZ[0], KU_BOUNDARIES_MHZ[1], ConcernedStates::ListedIn505Or508),
    ku_sub_band(KU_BOUNDARIES_MHZ[1], KU_BOUNDARIES_MHZ[2], ConcernedStates::Regions1And3),
    ku_sub_band(KU_BOUNDARIES_MHZ[2], KU_BAND.range.high, ConcernedStates::AllRegions),
];

/// The numbers that differ between the off-axis masks of the two bands. Both masks have the same four segments.
struct MaskParameters {
    start_deg: f64,
    /// The reference bandwidth of the levels.
    per_khz: f64,
    /// Near the axis, the limit is `near_dbw - 25 log φ`.
    near_dbw: f64,
    /// The constant limit between the two sloping segments.
    flat_dbw: f64,
    /// Farther from the axis, the limit is `far_dbw - 25 log φ`.
    far_dbw: f64,
    /// The constant limit from the end of the second slope to 180°.
    back_dbw: f64,
}

/// The off-axis mask of the C band (Annex 2).
const C_BAND_MASK: MaskParameters =
    MaskParameters { start_deg: 2.5, per_khz: 4.0, near_dbw: 32.0, flat_dbw: 11.0, far_dbw: 35.0, back_dbw: -7.0 };
/// The off-axis mask of the Ku band (Annex 2).
const KU_BAND_MASK: MaskParameters =
    MaskParameters { start_deg: 2.0, per_khz: 40.0, near_dbw: 33.0, flat_dbw: 12.0, far_dbw: 36.0, back_dbw: -6.0 };

/// A statement that Annex 1 requires from the operator.
#[derive(Clone, Copy, Debug)]
pub struct RequiredDeclaration {
    /// The id of the finding, which is also the key of the answer in a scenario.
    pub id: &'static str,
    /// The id of the message that cites the clause.
    pub clause: &'static str,
}

/// The statements that the operator must declare.
pub const DECLARATIONS: [RequiredDeclaration; 6] = [
    RequiredDeclaration { id: "identification", clause: "clause-item-6" },
    RequiredDeclaration { id: "automatic_shutoff", clause: "clause-item-6" },
    RequiredDeclaration { id: "shutoff_not_bypassable", clause: "clause-item-7" },
    RequiredDeclaration { id: "performance_verifiable", clause: "clause-item-8" },
    RequiredDeclaration { id: "shutoff_on_request", clause: "clause-item-8" },
    RequiredDeclaration { id: "point_of_contact", clause: "clause-item-9" },
];

/// The rule set of Resolution 902.
pub static RESOLUTION_902: LazyLock<RuleSet> = LazyLock::new(|| {
    // No. 5.457A admits a smaller C-band antenna at a longer distance from the coast.
    let small_c_antennas = SmallAntennaRule::LongerDistance { min_diameter_m: 1.2, distance_km: 330.0 };
    let c_limits = vec![
        min_diameter(2.4, small_c_antennas),
        max_tracking_error(),
        off_axis_mask(C_BAND_MASK),
        min_elevation(),
        max_horizon_eirp(20.8),
        max_horizon_density(17.0),
        min_distance(300.0, &C_SUB_BANDS),
    ];
    // Annex 2, note 1 lets the licensing administration authorize a smaller Ku-band antenna.
    let small_ku_antennas = SmallAntennaRule::Authorization { min_diameter_m: 0.6 };
    let ku_limits = vec![
        min_diameter(1.2, small_ku_antennas),
        max_tracking_error(),
        off_axis_mask(KU_BAND_MASK),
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

/// Builds the limit for a stricter mask from a coordination agreement (Annex 2, note 2). Returns `None` if the table
/// has no rows.
pub fn coordination_mask(table: &LevelTable) -> Option<Limit> {
    const MESSAGES: MaskMessages =
        MaskMessages { legend: "chart-agreed-mask", met: "rule-under-agreed-mask", exceeded: "rule-over-agreed-mask" };
    let mask = Mask::from_table(table, GSO_ARC_WITHIN_DEG, &MESSAGES)?;
    Some(Limit { finding: COORDINATION_MASK_FINDING, clause: "clause-note-2", kind: LimitKind::Mask(mask) })
}

const fn ku_sub_band(low: f64, high: f64, concerns: ConcernedStates) -> SubBand {
    SubBand { range: MhzRange { low, high }, concerned_states: concerns, exempts_5_506b: true }
}

fn annex_2_limit(finding: FindingId, kind: LimitKind) -> Limit {
    Limit { finding, clause: "clause-annex-2", kind }
}

fn min_diameter(metres: f64, small_antennas: SmallAntennaRule) -> Limit {
    annex_2_limit(FindingId("diameter"), LimitKind::MinDiameter { metres, small_antennas: Some(small_antennas) })
}

fn max_tracking_error() -> Limit {
    annex_2_limit(FindingId("tracking"), LimitKind::MaxTrackingError { deg: 0.2 })
}

fn off_axis_mask(parameters: MaskParameters) -> Limit {
    const SLOPE_DB_PER_DECADE: f64 = 25.0;
    const MESSAGES: MaskMessages =
        MaskMessages { legend: "chart-mask", met: "rule-under-mask", exceeded: "rule-over-mask" };
    let MaskParameters { start_deg, per_khz, near_dbw, flat_dbw, far_dbw, back_dbw } = parameters;
    let segments = vec![
        MaskSegment { end_deg: 7.0, dbw: near_dbw, slope_db_per_decade: SLOPE_DB_PER_DECADE },
        MaskSegment { end_deg: 9.2, dbw: flat_dbw, slope_db_per_decade: 0.0 },
        MaskSegment { end_deg: 48.0, dbw: far_dbw, slope_db_per_decade: SLOPE_DB_PER_DECADE },
        MaskSegment { end_deg: 180.0, dbw: back_dbw, slope_db_per_decade: 0.0 },
    ];
    let shape = MaskShape::Formula { start_deg, segments };
    let mask = Mask { per_khz, shape, across_arc_deg: GSO_ARC_WITHIN_DEG, messages: &MESSAGES };
    annex_2_limit(FindingId("off_axis"), LimitKind::Mask(mask))
}

fn min_elevation() -> Limit {
    let kind = LimitKind::MinElevation { deg: 3.0, below: LowElevation::NeedsAgreement };
    Limit { finding: FindingId("elevation"), clause: "clause-21-14", kind }
}

fn max_horizon_eirp(dbw: f64) -> Limit {
    annex_2_limit(FindingId("horizon_eirp"), LimitKind::MaxTowardHorizon(Level::total(Dbw(dbw))))
}

fn max_horizon_density(dbw: f64) -> Limit {
    annex_2_limit(FindingId("horizon_density"), LimitKind::MaxTowardHorizon(Level::density(dbw, HORIZON_PER_KHZ)))
}

fn min_distance(distance_km: f64, sub_bands: &'static [SubBand]) -> Limit {
    let shape = AreaShape::NearCoast { coasts: CoastSelection::Concerned(sub_bands), distance_km };
    let area = AreaRule { name: String::new(), shape, frequencies: None, effect: AreaEffect::NeedsAgreement };
    Limit { finding: DISTANCE_FINDING, clause: "clause-items-4-5", kind: LimitKind::RestrictedArea(area) }
}

fn declaration(RequiredDeclaration { id, clause }: RequiredDeclaration) -> Declaration {
    let question = Question { section: AnswerSection::Declarations, id: id.into() };
    Declaration { finding: FindingId(id), clause, question, text: None }
}
