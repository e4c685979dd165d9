//! Reads JSON into a validated [`Scenario`]. The range of every number is checked here once, and the rules trust it.
//!
//! A function that reads an object reads all its fields before it gives up on any of them. That is why `?` often comes
//! only in the last line: the user then sees every problem at once.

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
use crate::base::error::{Error, Problem, check_size};
use crate::base::json::Json;
use crate::base::time::{Period, Timestamp};
use crate::coast::OfficialLine;
use crate::coast::area::Area;
use crate::law::{Edition, Limit, Question, RESOLUTION_902, RuleSet, resolution_902};
pub use agreements::Agreement;
use agreements::{MAX_AGREEMENTS, MAX_OFFICIAL_LINES};
pub use carriers::{Beam, PoweredCarrier};
pub use emission::{ComputedEmission, CutLevels, DeclaredEmission, Emission, Pattern, Pointing, Power};
pub use node::InputNode;
pub use sections::{
    Antenna, Carrier, CarrierWidth, ExampleOrigin, FixQuality, OfficialDistance, PlanMinimums, Position,
    READ_OPTION_KEYS,
};
use serde::{Deserialize, Deserializer};
use std::collections::BTreeMap;
use std::sync::Arc;

/// The version of the format of scenarios, saved files and links.
pub const VERSION: f64 = 1.0;

/// The largest size that the JSON text of a scenario may have.
pub const MAX_FILE_BYTES: usize = 50_000_000;

/// The keys that the JSON object of a scenario may have.
const SCENARIO_KEYS: &[&str] = &[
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

/// The validated input of an assessment: a station, its position, and the agreements and conditions that apply to it.
///
/// A scenario is read from the JSON format that docs/api.md describes, with [`Scenario::from_json`] or with serde.
#[derive(Clone, Debug)]
pub struct Scenario {
    /// The edition of the Radio Regulations whose footnotes apply.
    pub(crate) edition: &'static Edition,
    /// Whether the user relies on No. 5.457A for a small C-band antenna.
    pub(crate) use_5_457a: bool,
    pub(crate) antenna: Antenna,
    pub(crate) carrier: Carrier,
    /// The carriers that are sent at the same time as `carrier`.
    pub(crate) other_carriers: Vec<PoweredCarrier>,
    /// The alternatives to `carrier`, among which a plan chooses.
    pub(crate) beams: Vec<Beam>,
    pub(crate) plan_minimums: PlanMinimums,
    /// The coverage area of the beam in use. It is set only in a scenario that was made for one beam.
    pub(crate) coverage: Option<Arc<Area>>,
    pub(crate) emission: Option<Emission>,
    /// A stricter mask from a coordination agreement (Annex 2, note 2).
    pub(crate) coordination_mask: Option<Limit>,
    pub(crate) position: Position,
    /// The day or time for which the station is assessed.
    pub(crate) date: Option<Period>,
    pub(crate) agreements: Vec<Agreement>,
    pub(crate) official_lines: Vec<OfficialLine>,
    /// An administration's own rule set, which applies in addition to the Resolution.
    pub(crate) conditions: Option<RuleSet>,
    /// The user's answers to the questions of every rule set.
    answers: BTreeMap<Question, bool>,
    pub(crate) example: Option<ExampleOrigin>,
    /// The doubts that came with the input, raised by the page or program that made it.
    pub(crate) doubts: Vec<Doubt>,
    /// The doubts that the user has accepted. Each entry is a doubt's id, either alone or with its evidence.
    pub(crate) accepted_doubts: Vec<String>,
    /// The current time, if the caller has supplied it.
    pub(crate) now: Option<Timestamp>,
    /// The labels of the entries in the page's form that are filled in, but are not used in this scenario.
    pub(crate) unused_entry_labels: Vec<&'static str>,
    /// The problems of the input that could not be read and was left out. Only the page uses a scenario with problems.
    pub(crate) problems: Vec<Problem>,
}

impl Scenario {
    /// Reads a scenario from JSON text.
    ///
    /// Only `version` is required. A value that is left out is not an error, but the requirements that need it cannot
    /// be assessed.
    ///
    /// # Errors
    /// Returns an error if the text is larger than 50 MB, is not JSON or has a missing or unsupported `version`. It
    /// also does so if any key is unknown, or any value has the wrong type, is out of range or contradicts another. The
    /// error lists each problem with the path of its field.
    ///
    /// # Examples
    /// ```
    /// use esv902::Scenario;
    ///
    /// assert!(Scenario::from_json(r#"{ "version": 1, "antenna": { "diameter_m": 1.2 } }"#).is_ok());
    ///
    /// // This diameter was typed in centimetres.
    /// let error = Scenario::from_json(r#"{ "version": 1, "antenna": { "diameter_m": 120 } }"#).unwrap_err();
    /// assert_eq!(error.problems[0].field, "antenna.diameter_m");
    /// ```
    pub fn from_json(json: &str) -> Result<Self, Error> {
        Self::from_json_value(&parse_json(json)?)
    }

    /// Reads a scenario from parsed JSON.
    ///
    /// # Errors
    /// Returns an error with every problem of the input, if it has any.
    #[doc(hidden)]
    pub fn from_json_value(json: &Json) -> Result<Self, Error> {
        let scenario = Self::from_json_value_lenient(json);
        if scenario.problems.is_empty() { Ok(scenario) } else { Err(Error { problems: scenario.problems }) }
    }

    /// Reads as much of a scenario as is valid, and stores the problems in it. Each value that has a problem is left
    /// out, and so is each value that would mean something else without it.
    #[doc(hidden)]
    pub fn from_json_value_lenient(json: &Json) -> Self {
        let (mut scenario, mut problems) = InputNode::read_lenient(json, "", Self::from_root_node);
        // The keys of another version are not typing errors, so only the problem with the version is reported.
        if problems.first().is_some_and(|problem| problem.field == "version") {
            problems.truncate(1);
        }
        scenario.problems = problems;
        scenario
    }

    /// Reads every section. The order in which they are read is the order in which their problems are reported.
    fn from_root_node(root: &InputNode) -> Self {
        check_version(&root.get("version"));
        root.check_object(SCENARIO_KEYS);
        sections::check_display_sections(root);
        let rule_options = sections::read_rule_options(&root.get("rules"));
        let antenna = sections::read_antenna(&root.get("antenna"));
        let carrier = sections::read_carrier(&root.get("carrier"));
        let emission = emission::read_emission(&root.get("emission"));
        Self {
            edition: rule_options.edition,
            use_5_457a: rule_options.use_5_457a,
            antenna,
            carrier,
            other_carriers: carriers::read_other_carriers(&root.get("other_carriers"), emission.as_ref()),
            beams: carriers::read_beams(&root.get("beams"), emission.as_ref()),
            plan_minimums: sections::read_plan_minimums(&root.get("plan")),
            coverage: None,
            emission,
            coordination_mask: read_coordination_mask(&root.get("coordination_mask")),
            position: sections::read_position(&root.get("position")),
            date: root.get("date").period(),
            agreements: root.get("agreements").list(MAX_AGREEMENTS, agreements::read_agreement),
            official_lines: root.get("official_lines").list(MAX_OFFICIAL_LINES, agreements::read_official_line),
            answers: read_all_answers(root),
            conditions: conditions::read_conditions(&root.get("conditions")),
            example: sections::read_example_origin(&root.get("example")),
            doubts: root.get("doubts").doubts().into_iter().map(with_default_evidence).collect(),
            accepted_doubts: root.get("accepted_doubts").text_list(MAX_ACCEPTANCES),
            now: None,
            unused_entry_labels: Vec::new(),
            problems: Vec::new(),
        }
    }

    /// Returns the scenario with the current time set to `now`.
    ///
    /// Without the current time, an assessment lists the scenario's `date` as an assumption, even if it is today.
    pub fn with_clock(self, now: Timestamp) -> Self {
        Self { now: Some(now), ..self }
    }

    /// Returns the scenario with any rule set in the place of an administration's conditions.
    #[doc(hidden)]
    pub fn with_conditions(self, conditions: RuleSet) -> Self {
        Self { conditions: Some(conditions), ..self }
    }

    /// Returns one scenario for each beam, which has that beam's carrier, power, pointing and coverage.
    pub(crate) fn beam_scenarios(&self) -> impl Iterator<Item = Self> {
        self.beams.iter().map(|beam| self.with_beam(beam))
    }

    fn with_beam(&self, beam: &Beam) -> Self {
        let emission = match &self.emission {
            Some(Emission::Computed(computed)) => Some(Emission::Computed(beam.apply_to(computed))),
            Some(Emission::Declared(_)) | None => None,
        };
        Self { carrier: beam.uplink.carrier, coverage: beam.area.clone(), emission, beams: Vec::new(), ..self.clone() }
    }

    /// Returns the name to show for each beam. A beam that has no name is called by its number.
    pub(crate) fn beam_names(&self) -> Vec<String> {
        let mut names = Vec::new();
        for (index, beam) in self.beams.iter().enumerate() {
            if beam.name.trim().is_empty() {
                names.push(t!("summary-beam", number = index + 1));
            } else {
                names.push(display::excerpt(&beam.name));
            }
        }
        names
    }

    /// Returns the rule sets that the station is assessed against, starting with the Resolution.
    pub(crate) fn rule_sets(&self) -> impl Iterator<Item = &RuleSet> {
        std::iter::once(&*RESOLUTION_902).chain(&self.conditions)
    }

    /// Returns the user's answer to a question, or `None` if the user has not answered it.
    pub(crate) fn answer(&self, question: &Question) -> Option<bool> {
        self.answers.get(question).copied()
    }

    /// Returns whether the user has accepted a doubt.
    pub(crate) fn accepts_doubt(&self, doubt: &Doubt) -> bool {
        self.has_acceptance(&doubt.id, &doubt.acceptance())
    }

    /// Returns whether the user has accepted the doubt with this id and evidence. The caller does not have to build the
    /// doubt's message.
    pub(crate) fn accepts_evidence(&self, doubt_id: &str, evidence: Digest) -> bool {
        self.has_acceptance(doubt_id, &doubt::acceptance(doubt_id, evidence))
    }

    /// Returns whether a doubt is accepted, either by its id alone or by the acceptance that names its evidence.
    fn has_acceptance(&self, doubt_id: &str, acceptance: &str) -> bool {
        self.accepted_doubts.iter().any(|accepted| accepted == doubt_id || accepted == acceptance)
    }

    /// Returns the problems of the input that was left out. Only a scenario that was read leniently can have any.
    #[doc(hidden)]
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }
}

fn check_version(node: &InputNode) {
    match node.json() {
        Json::Number(version) if *version == VERSION => {}
        Json::Number(version) if *version > VERSION => {
            node.refuse(t!("problem-newer-version", found = version, known = VERSION))
        }
        _ => node.refuse(t!("problem-no-version", known = VERSION)),
    }
}

fn read_coordination_mask(node: &InputNode) -> Option<Limit> {
    let table = emission::read_level_table(node)?;
    resolution_902::coordination_mask(&table)
}

fn read_all_answers(root: &InputNode) -> BTreeMap<Question, bool> {
    let mut answers = BTreeMap::new();
    answers.extend(sections::read_declaration_answers(&root.get("declarations")));
    answers.extend(conditions::read_answers(&root.get("conditions_met")));
    answers
}

/// Uses a doubt's message as its evidence, if the doubt came with none.
fn with_default_evidence(doubt: Doubt) -> Doubt {
    let digest = Digest::default().with_text(&doubt.message);
    doubt.with_default_evidence(digest)
}

/// Returns the JSON of a scenario for a coast watch. It keeps only the parts of `scenario` that affect the watch, and
/// has a whole band in the place of the station.
pub fn json_for_coast_watch(scenario: &Json, band_id: &str) -> Json {
    let given_version = scenario.at("version");
    let version = if given_version.is_null() { Json::Number(VERSION) } else { given_version.clone() };
    let mut json = Json::object([("version", version)]);
    json.set("carrier.band", band_id.into());
    for path in ["rules.edition", "official_lines", "conditions"] {
        json.set(path, scenario.at(path).clone());
    }
    json
}

/// Takes the JSON of either a scenario or an administration's conditions alone, and returns it as the JSON of a
/// scenario. Only the top-level keys are checked here.
///
/// # Errors
/// Returns an error if the keys fit neither a scenario nor conditions.
pub fn to_scenario_json(json: Json) -> Result<Json, Error> {
    let keys = match &json {
        Json::Object(entries) => entries.iter().map(|(key, _)| key.as_str()).collect(),
        _ => Vec::new(),
    };
    let has_only_keys_from = |known: &[&str]| !keys.is_empty() && keys.iter().all(|key| known.contains(key));
    // Both kinds of file have the key `declarations`, but it is a list only in conditions.
    let has_declaration_list = matches!(json.at("declarations"), Json::List(_));
    if has_only_keys_from(SCENARIO_KEYS) && !has_declaration_list {
        return Ok(json);
    }
    if has_only_keys_from(&conditions::KEYS) {
        return Ok(Json::object([("conditions", json)]));
    }
    let unknown_key = keys.iter().find(|key| !SCENARIO_KEYS.contains(key) && !conditions::KEYS.contains(key));
    Err(Error::in_field(unknown_key.unwrap_or(&"file"), t!("problem-neither-scenario-nor-conditions")))
}

/// Parses JSON text, without validating it as a scenario. A byte order mark at the start is ignored.
///
/// # Errors
/// Returns an error if the text is too large or is not JSON.
pub fn parse_json(text: &str) -> Result<Json, Error> {
    const BYTE_ORDER_MARK: char = '\u{feff}';
    check_size(text.len(), MAX_FILE_BYTES)?;
    Json::from_text(text.trim_start_matches(BYTE_ORDER_MARK))
        .map_err(|error| Error::in_file(t!("problem-not-json", cause = error)))
}

impl<'de> Deserialize<'de> for Scenario {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_json_value(&Json::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
