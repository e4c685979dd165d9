//! The input, and its validation. Ranges are checked here once; the rules trust them.

mod agreements;
mod carriers;
pub mod conditions;
mod emission;
mod node;
pub mod ranges;
mod sections;
mod shapes;

use crate::base::digest::Digest;
use crate::base::display;
use crate::base::doubt::{self, Doubt, MAX_ACCEPTANCES};
use crate::base::error::{Error, Problem};
use crate::base::json::Json;
use crate::base::time::{Period, Timestamp};
use crate::coast::OfficialLine;
use crate::coast::area::Area;
use crate::law::{Edition, Limit, Question, RESOLUTION_902, RuleSet, resolution_902};
pub use agreements::Agreement;
pub use carriers::{Beam, PoweredCarrier};
pub use emission::{ComputedEmission, CutLevels, DeclaredEmission, Emission, Pattern, Pointing, Power};
pub use node::InputNode;
pub use sections::{
    Antenna, Carrier, CarrierWidth, ExampleOrigin, FixQuality, OfficialDistance, PlanMinimums, Position, READ_OPTIONS,
};
use serde::{Deserialize, Deserializer};
use std::collections::BTreeMap;
use std::sync::Arc;

/// The format of scenarios, saved files and links.
pub const VERSION: f64 = 1.0;

pub const MAX_FILE_BYTES: usize = 50_000_000;

const KEYS: &[&str] = &[
    "version",
    "rules",
    "antenna",
    "carrier",
    "other_carriers",
    "beams",
    "plan",
    "emission",
    "coordination_mask",
    "position",
    "date",
    "agreements",
    "official_lines",
    "declarations",
    "station",
    "waypoints",
    "track_file",
    "view",
    "watch",
    "conditions",
    "conditions_met",
    "example",
    "doubts",
    "accepted_doubts",
];

/// A station and where it is, checked. It is made from the JSON form in docs/api.md.
#[derive(Clone, Debug)]
pub struct Scenario {
    pub(crate) edition: &'static Edition,
    pub(crate) use_5_457a: bool,
    pub(crate) antenna: Antenna,
    pub(crate) carrier: Carrier,
    pub(crate) other_carriers: Vec<PoweredCarrier>,
    pub(crate) beams: Vec<Beam>,
    pub(crate) plan_minimums: PlanMinimums,
    /// That of the beam in use.
    pub(crate) coverage: Option<Arc<Area>>,
    pub(crate) emission: Option<Emission>,
    pub(crate) coordination_mask: Option<Limit>,
    pub(crate) position: Position,
    pub(crate) date: Option<Period>,
    pub(crate) agreements: Vec<Agreement>,
    pub(crate) official_lines: Vec<OfficialLine>,
    pub(crate) conditions: Option<RuleSet>,
    /// What the user says to the questions of every rule set.
    answers: BTreeMap<Question, bool>,
    pub(crate) example: Option<ExampleOrigin>,
    /// Raised by whatever made the scenario.
    pub(crate) doubts: Vec<Doubt>,
    pub(crate) accepted_doubts: Vec<String>,
    /// When it is judged, if whoever asks has a clock.
    pub(crate) now: Option<Timestamp>,
    /// The labels of what the page's form holds beside the scenario, and does not use.
    pub(crate) unused_entries: Vec<&'static str>,
    /// What could not be read, and was left out. Only the page works with such a scenario.
    pub(crate) problems: Vec<Problem>,
}

impl Scenario {
    pub fn from_json(json: &str) -> Result<Self, Error> {
        Self::read(&parse(json)?)
    }

    #[doc(hidden)]
    pub fn read(json: &Json) -> Result<Self, Error> {
        let scenario = Self::read_what_is_sound(json);
        if scenario.problems.is_empty() { Ok(scenario) } else { Err(Error { problems: scenario.problems }) }
    }

    /// Leaves out whatever has a problem, and whatever would mean something else without it.
    #[doc(hidden)]
    pub fn read_what_is_sound(json: &Json) -> Self {
        let (mut scenario, mut problems) = InputNode::read(json, "", |root| {
            check_version(root);
            root.object(KEYS);
            sections::check_station(&root.get("station"));
            // The page's typed route, and what it shows. No rule reads them.
            root.get("view").choice(&[("position", ()), ("voyage", ()), ("watch", ())]);
            sections::check_watch(&root.get("watch"));
            root.get("waypoints").text();
            sections::check_track_file(&root.get("track_file"));
            let (edition, use_5_457a) = sections::rules(&root.get("rules"));
            let (antenna, carrier) = (sections::antenna(&root.get("antenna")), sections::carrier(&root.get("carrier")));
            let emission = emission::read(&root.get("emission"));
            Self {
                edition,
                use_5_457a,
                antenna,
                carrier,
                other_carriers: carriers::others(&root.get("other_carriers"), emission.as_ref()),
                beams: carriers::beams(&root.get("beams"), emission.as_ref()),
                plan_minimums: sections::plan_minimums(&root.get("plan")),
                coverage: None,
                emission,
                coordination_mask: emission::table(&root.get("coordination_mask"))
                    .and_then(|table| resolution_902::coordination_mask(&table)),
                position: sections::position(&root.get("position")),
                date: root.get("date").period(),
                agreements: root.get("agreements").each(agreements::MAX_AGREEMENTS, agreements::read),
                official_lines: root.get("official_lines").each(agreements::MAX_AGREEMENTS, agreements::official_line),
                answers: sections::declarations(&root.get("declarations"))
                    .into_iter()
                    .chain(conditions::answers(&root.get("conditions_met")))
                    .collect(),
                conditions: conditions::read(&root.get("conditions")),
                example: sections::example(&root.get("example")),
                doubts: root.get("doubts").doubts().into_iter().map(with_own_evidence).collect(),
                accepted_doubts: root.get("accepted_doubts").texts(MAX_ACCEPTANCES),
                now: None,
                unused_entries: Vec::new(),
                problems: Vec::new(),
            }
        });
        // Another version's keys are not typos: the version is all that is wrong.
        if problems.first().is_some_and(|first| first.field == "version") {
            problems.truncate(1);
        }
        scenario.problems = problems;
        scenario
    }

    /// Tells the scenario what time it is. Without that, a verdict names the scenario's `date` as an assumption even
    /// if it is today's.
    pub fn with_clock(self, now: Timestamp) -> Self {
        Self { now: Some(now), ..self }
    }

    /// Puts any rule set in the place of an administration's conditions.
    #[doc(hidden)]
    pub fn with_conditions(self, conditions: RuleSet) -> Self {
        Self { conditions: Some(conditions), ..self }
    }

    /// The scenario with each beam in the place of its carrier, power and pointing.
    pub(crate) fn on_each_beam(&self) -> impl Iterator<Item = Self> {
        self.beams.iter().map(|beam| Self {
            carrier: beam.sent.carrier,
            coverage: beam.area.clone(),
            emission: if let Some(Emission::Computed(computed)) = &self.emission {
                Some(beam.emission(computed))
            } else {
                None
            },
            beams: Vec::new(),
            ..self.clone()
        })
    }

    /// A beam with no name goes by its number.
    pub(crate) fn beam_names(&self) -> Vec<String> {
        let name = |(index, beam): (usize, &Beam)| {
            if beam.name.trim().is_empty() {
                t!("summary-beam", number = index + 1)
            } else {
                display::excerpt(&beam.name)
            }
        };
        self.beams.iter().enumerate().map(name).collect()
    }

    /// Those that the station is judged by, the Resolution first.
    pub(crate) fn rule_sets(&self) -> impl Iterator<Item = &RuleSet> {
        [&*RESOLUTION_902].into_iter().chain(&self.conditions)
    }

    /// `None` if the user has not answered.
    pub(crate) fn answer(&self, question: &Question) -> Option<bool> {
        self.answers.get(question).copied()
    }

    pub(crate) fn accepts(&self, doubt: &Doubt) -> bool {
        self.lists_acceptance(&doubt.id, &doubt.acceptance())
    }

    /// As `accepts`, for a doubt that has not been put into words.
    pub(crate) fn accepts_evidence(&self, doubt_id: &str, evidence: Digest) -> bool {
        self.lists_acceptance(doubt_id, &doubt::acceptance(doubt_id, evidence))
    }

    fn lists_acceptance(&self, doubt_id: &str, acceptance: &str) -> bool {
        self.accepted_doubts.iter().any(|listed| listed == doubt_id || listed == acceptance)
    }

    #[doc(hidden)]
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }
}

/// A doubt that came with the scenario is about whatever its message says.
fn with_own_evidence(doubt: Doubt) -> Doubt {
    let digest = Digest::default().text(&doubt.message);
    doubt.or_about(digest)
}

fn check_version(root: &InputNode) {
    let version = root.get("version");
    match version.json() {
        Json::Number(number) if *number == VERSION => {}
        Json::Number(number) if *number > VERSION => {
            version.refuse(t!("problem-newer-version", found = number, known = VERSION))
        }
        _ => version.refuse(t!("problem-no-version", known = VERSION)),
    }
}

/// All of a scenario that bears on a coast watch, with a whole band in the place of its station.
pub fn for_watch(scenario: &Json, band: &str) -> Json {
    let version = if scenario.at("version").is_null() { Json::Number(VERSION) } else { scenario.at("version").clone() };
    let mut json = Json::object([("version", version)]);
    json.set("carrier.band", band.into());
    ["rules.edition", "official_lines", "conditions"]
        .into_iter()
        .for_each(|path| json.set(path, scenario.at(path).clone()));
    json
}

/// Takes a file that is a scenario or conditions alone, and gives it as a scenario. Only its keys are checked here.
pub fn from_scenario_or_conditions(json: Json) -> Result<Json, Error> {
    let keys = match &json {
        Json::Object(entries) => entries.iter().map(|(key, _)| key.as_str()).collect(),
        _ => Vec::new(),
    };
    let has_only = |known: &[&str]| !keys.is_empty() && keys.iter().all(|key| known.contains(key));
    // Both have declarations, but only those of conditions are a list.
    if has_only(KEYS) && !matches!(json.at("declarations"), Json::List(_)) {
        return Ok(json);
    } else if has_only(&conditions::KEYS) {
        return Ok(Json::object([("conditions", json)]));
    }
    let unknown = keys.iter().find(|key| !KEYS.contains(key) && !conditions::KEYS.contains(key));
    Err(Error::at(unknown.unwrap_or(&"file"), t!("problem-neither-scenario-nor-conditions")))
}

/// JSON text as a value, before validation.
pub fn parse(json: &str) -> Result<Json, Error> {
    crate::base::error::check_size(json.len(), MAX_FILE_BYTES)?;
    Json::from_text(json.trim_start_matches('\u{feff}'))
        .map_err(|error| Error::file(t!("problem-not-json", cause = error)))
}

impl<'de> Deserialize<'de> for Scenario {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::read(&Json::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
