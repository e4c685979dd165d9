//! The types that describe a rule set, whether it is a Resolution or one administration's conditions.

use super::mask::Mask;
use crate::base::locale::translate_named;
use crate::base::units::{Band, Dbw, LatLon, Level, MhzRange};
use crate::coast::CountryCode;
use crate::coast::area::Area;
use std::sync::Arc;

/// The id of the rule set that is made from an administration's conditions.
pub const CONDITIONS_ID: &str = "conditions";

/// The limits and declarations that come from one legal text.
#[derive(Clone, Debug)]
pub struct RuleSet {
    pub id: &'static str,
    pub name: String,
    /// The text, or the version of the text, that the rules are taken from.
    pub reference: String,
    pub bands: Vec<BandRules>,
    pub declarations: Vec<Declaration>,
}

impl RuleSet {
    /// Returns the limits of all the bands.
    pub fn limits(&self) -> impl Iterator<Item = &Limit> {
        self.bands.iter().flat_map(|rules| &rules.limits)
    }
}

/// The limits that a rule set puts on a carrier in one band.
#[derive(Clone, Debug)]
pub struct BandRules {
    /// The band, or `None` if the limits apply at every frequency.
    pub band: Option<&'static FrequencyBand>,
    /// The limits, in the order in which their findings are listed.
    pub limits: Vec<Limit>,
}

/// An uplink band.
#[derive(Debug, PartialEq)]
pub struct FrequencyBand {
    /// The value that selects this band in a scenario's `carrier.band`.
    pub id: &'static str,
    /// The name that is shown to the user, such as "Ku".
    pub name: &'static str,
    pub kind: Band,
    pub range: MhzRange,
}

/// The id of a finding, as it appears in JSON. The title of the finding is the message `finding-<id>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct FindingId(pub &'static str);

impl FindingId {
    /// Returns the title of the finding in the current language.
    pub fn title(self) -> &'static str {
        translate_named("finding", self.0)
    }
}

/// One limit of a rule set.
///
/// Limits that share a finding must be next to each other in their list. The finding reports the worst of them.
#[derive(Clone, Debug, PartialEq)]
pub struct Limit {
    pub finding: FindingId,
    /// The id of the message that cites the clause.
    pub clause: &'static str,
    pub kind: LimitKind,
}

/// The quantity that a limit restricts, with the limiting value.
#[derive(Clone, Debug, PartialEq)]
pub enum LimitKind {
    /// A lower limit on the antenna's diameter.
    MinDiameter {
        metres: f64,
        /// The provision that admits a smaller antenna, if there is one.
        small_antennas: Option<SmallAntennaRule>,
    },
    /// An upper limit on the peak tracking error.
    MaxTrackingError { deg: f64 },
    /// A lower limit on the antenna's elevation.
    MinElevation {
        deg: f64,
        /// The consequence of a lower elevation.
        below: LowElevation,
    },
    /// An upper limit on the on-axis e.i.r.p. of all carriers together.
    MaxOnAxisEirp(Dbw),
    /// An upper limit on the level toward the horizon: either the total e.i.r.p. or its density.
    MaxTowardHorizon(Level),
    /// An upper limit on the e.i.r.p. density at each off-axis angle.
    Mask(Mask),
    /// A place where a station may not transmit, or only under a condition.
    RestrictedArea(AreaRule),
}

/// A provision that admits an antenna under the minimum diameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SmallAntennaRule {
    /// The licensing administration may authorize an antenna as small as `min_diameter_m`.
    Authorization { min_diameter_m: f64 },
    /// An antenna as small as `min_diameter_m` is admitted, but it needs agreement when it is less than `distance_km`
    /// from a coast.
    LongerDistance { min_diameter_m: f64, distance_km: f64 },
}

/// The consequence of an elevation under the minimum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LowElevation {
    /// The limit fails. A station with declared levels has no known elevation, so it cannot pass the limit.
    Forbidden,
    /// The administrations affected must agree. The limit does not apply to a station with declared levels.
    NeedsAgreement,
}

/// A part of the world in which a rule set restricts transmission.
#[derive(Clone, Debug, PartialEq)]
pub struct AreaRule {
    /// The name of the area. It is empty if the shape describes the area well enough.
    pub name: String,
    pub shape: AreaShape,
    /// The frequencies that are restricted, or `None` for every frequency of the band.
    pub frequencies: Option<Vec<MhzRange>>,
    pub effect: AreaEffect,
}

/// The shape of a restricted area. A position on the edge counts as inside.
#[derive(Clone, Debug, PartialEq)]
pub enum AreaShape {
    /// Every position within a distance of the selected coasts.
    NearCoast {
        coasts: CoastSelection,
        distance_km: f64,
    },
    Circle {
        centre: LatLon,
        radius_km: f64,
    },
    Polygon(Arc<Area>),
}

/// The coasts from which a distance is measured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CoastSelection {
    /// The coasts of every State that this table names for a sub-band which the station uses.
    Concerned(&'static [SubBand]),
    /// All the coasts of one State, including those of its territories.
    OfState(CountryCode),
}

/// A row of the table in Annex 1, item 5: a range of frequencies and the States that it concerns.
#[derive(Debug, PartialEq)]
pub struct SubBand {
    pub range: MhzRange,
    pub concerned_states: ConcernedStates,
    /// Whether the States listed in No. 5.506B are left out.
    pub exempts_5_506b: bool,
}

/// The States whose agreement is needed for a sub-band.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConcernedStates {
    /// The States of all three ITU Regions.
    AllRegions,
    /// The States listed in No. 5.505.
    ListedIn505,
    /// The States listed in No. 5.505 or No. 5.508. The table also names No. 5.509, but that was suppressed at WRC-07,
    /// before the oldest supported edition.
    ListedIn505Or508,
    /// The States of ITU Regions 1 and 3.
    Regions1And3,
}

/// What a restricted area means for a station inside it.
#[derive(Clone, Debug, PartialEq)]
pub enum AreaEffect {
    /// The station may not transmit.
    Forbidden,
    /// Each State whose coast is in range must have agreed.
    NeedsAgreement,
    /// The user must answer that the use has been coordinated.
    NeedsCoordination(Question),
    /// The station must keep its level toward the horizon within this limit.
    MaxTowardHorizon(Level),
}

/// A yes-or-no question about something that only the user can know.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Question {
    pub section: AnswerSection,
    /// The key of the answer within its section.
    pub id: String,
}

/// The part of a scenario that holds an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum AnswerSection {
    Declarations,
    ConditionsMet,
}

impl Question {
    /// Returns the path of the answer in a scenario's JSON, such as `declarations.identification`.
    pub fn answer_path(&self) -> String {
        let section = match self.section {
            AnswerSection::Declarations => "declarations",
            AnswerSection::ConditionsMet => "conditions_met",
        };
        [section, &self.id].join(".")
    }
}

/// A statement that the user must declare to be true.
#[derive(Clone, Debug)]
pub struct Declaration {
    pub finding: FindingId,
    /// The id of the message that cites the clause.
    pub clause: &'static str,
    pub question: Question,
    /// The text of the statement, or `None` if the text is the message `duty-<id>`.
    pub text: Option<String>,
}

impl Declaration {
    /// Returns the text of the statement. A built-in statement is in the current language.
    pub fn statement(&self) -> &str {
        match &self.text {
            Some(text) => text,
            None => translate_named("duty", &self.question.id),
        }
    }
}
