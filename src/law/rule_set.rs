//! The form that every body of rules takes, whether it is a Resolution or one administration's conditions.

use super::mask::Mask;
use crate::base::locale::translate_named;
use crate::base::units::{Band, Dbw, Density, LatLon, MhzRange};
use crate::coast::CountryCode;
use crate::coast::area::Area;
use std::sync::Arc;

/// The id of the rule set that is made from an administration's conditions.
pub const CONDITIONS_ID: &str = "conditions";

/// Limits and declarations that come from one text.
#[derive(Clone, Debug)]
pub struct RuleSet {
    pub id: &'static str,
    pub name: String,
    /// Which text, or which version of it, the rules are taken from.
    pub reference: String,
    pub bands: Vec<BandRules>,
    pub declarations: Vec<Declaration>,
}

impl RuleSet {
    /// The limits of all its bands.
    pub fn limits(&self) -> impl Iterator<Item = &Limit> {
        self.bands.iter().flat_map(|rules| &rules.limits)
    }
}

/// What a rule set asks of a carrier in one band.
#[derive(Clone, Debug)]
pub struct BandRules {
    /// `None` if the limits apply at every frequency.
    pub band: Option<&'static FrequencyBand>,
    /// In the order in which their findings are listed.
    pub limits: Vec<Limit>,
}

/// An uplink band.
#[derive(Debug, PartialEq)]
pub struct FrequencyBand {
    /// As in a scenario's `carrier.band`.
    pub id: &'static str,
    pub name: &'static str,
    pub kind: Band,
    pub range: MhzRange,
}

/// The id of a finding, as in JSON. Its title is the message `finding-<id>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct FindingId(pub &'static str);

impl FindingId {
    pub fn title(self) -> &'static str {
        translate_named("finding", self.0)
    }
}

/// One requirement. Limits that share a finding stand next to each other, and the finding reports the worst.
#[derive(Clone, Debug, PartialEq)]
pub struct Limit {
    pub finding: FindingId,
    /// The id of the message that cites the clause.
    pub clause: &'static str,
    pub kind: LimitKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LimitKind {
    MinDiameter {
        metres: f64,
        small_antennas: Option<SmallAntennaRule>,
    },
    /// For the peak error.
    MaxTrackingError {
        deg: f64,
    },
    MinElevation {
        deg: f64,
        below: LowElevation,
    },
    /// For all carriers together.
    MaxOnAxisEirp(Dbw),
    /// A limit on the total e.i.r.p. is a density over the whole carrier.
    MaxTowardHorizon(Density),
    Mask(Mask),
    RestrictedArea(AreaRule),
}

/// A provision that admits an antenna under the minimum diameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SmallAntennaRule {
    /// The licensing administration may authorize one down to this size.
    Authorization { min_diameter_m: f64 },
    /// One down to this size is admitted, but needs agreement when it is less than this far from a coast.
    LongerDistance { min_diameter_m: f64, distance_km: f64 },
}

/// What follows from an elevation under the minimum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LowElevation {
    /// The limit fails. Declared levels show no elevation, so they cannot pass it.
    Forbidden,
    /// The administrations affected must agree. Declared levels are not held to the limit.
    NeedsAgreement,
}

/// A part of the world in which a rule set restricts transmission.
#[derive(Clone, Debug, PartialEq)]
pub struct AreaRule {
    /// Empty for an area that its shape describes well enough.
    pub name: String,
    pub shape: AreaShape,
    /// `None` if it applies at every frequency of the band.
    pub frequencies: Option<Vec<MhzRange>>,
    pub effect: AreaEffect,
}

/// The edge of a shape belongs to it.
#[derive(Clone, Debug, PartialEq)]
pub enum AreaShape {
    NearCoast { coasts: CoastSelection, distance_km: f64 },
    Circle { centre: LatLon, radius_km: f64 },
    Polygon(Arc<Area>),
}

/// The coasts from which a distance is measured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CoastSelection {
    /// Those of every State that this table names for a sub-band which the station uses.
    Concerned(&'static [SubBand]),
    /// All those of one State, its territories included.
    OfState(CountryCode),
}

/// A row of the table in Annex 1, item 5.
#[derive(Debug, PartialEq)]
pub struct SubBand {
    pub range: MhzRange,
    pub concerns: ConcernedStates,
    /// Whether the States listed in No. 5.506B are left out.
    pub exempts_5_506b: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConcernedStates {
    AllRegions,
    ListedIn505,
    /// The table also names No. 5.509, which was suppressed at WRC-07, before any edition here.
    ListedIn505Or508,
    Regions1And3,
}

/// What a restricted area means for a station inside it.
#[derive(Clone, Debug, PartialEq)]
pub enum AreaEffect {
    Forbidden,
    /// Each State whose coast is in range must have agreed.
    NeedsAgreement,
    /// The user must answer that the use has been coordinated.
    NeedsCoordination(Question),
    /// This limit toward the horizon applies.
    MaxTowardHorizon(Density),
}

/// Something that only the user can know, and answers with yes or no.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Question {
    pub section: AnswerSection,
    pub id: String,
}

/// The part of a scenario that holds an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum AnswerSection {
    Declarations,
    ConditionsMet,
}

impl Question {
    /// The path of its answer in a scenario.
    pub fn field(&self) -> String {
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
    /// `None` if the statement is the message `duty-<id>`.
    pub text: Option<String>,
}

impl Declaration {
    pub fn statement(&self) -> &str {
        self.text.as_deref().unwrap_or_else(|| translate_named("duty", &self.question.id))
    }
}
