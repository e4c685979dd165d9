//! The user's corrections to how a file is read.

use super::converters::Sheet;
use crate::base::display;
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::parse::hemisphere::LetterO;
use crate::base::parse::time::DateOrder;
use crate::scenario::InputNode;
use crate::scenario::ranges::ValidRange;
use crate::voyage::track::LegKind;

const MAX_COLUMNS: usize = 1 << 14;
const HEADING_ROWS: ValidRange = ValidRange { min: 0.0, max: 1000.0, unit: "" };
const UTC_OFFSET: ValidRange = ValidRange { min: -14.0, max: 14.0, unit: "h" };

/// Whatever is left out is inferred. The names are those of a reading.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ReadOptions {
    pub sheet: Option<String>,
    /// How many rows that are not blank stand above the data.
    pub heading_rows: Option<usize>,
    /// Of each column, in order.
    pub roles: Option<Vec<String>>,
    /// Of each column, in order. An empty one is inferred.
    pub units: Option<Vec<String>>,
    pub date_order: Option<DateOrder>,
    /// For times that name no zone.
    pub utc_offset_hours: Option<f64>,
    /// For a file that does not say what its legs are.
    pub legs: Option<LegKind>,
    /// For a table that writes O with its longitudes.
    pub letter_o: Option<LetterO>,
}

impl ReadOptions {
    pub fn from_json(json: &str) -> Result<Self, Error> {
        Self::read(&crate::scenario::parse(json)?)
    }

    #[doc(hidden)]
    pub fn read(json: &Json) -> Result<Self, Error> {
        InputNode::read_all(json, "options", Self::from_node)
    }

    fn from_node(node: &InputNode) -> Self {
        node.object(&crate::scenario::READ_OPTIONS);
        let list = |key: &str| Some(node.get(key)).filter(InputNode::is_given).map(|list| list.texts(MAX_COLUMNS));
        Self {
            sheet: node.get("sheet").text().map(str::to_owned),
            heading_rows: node.get("heading_rows").number(HEADING_ROWS).map(|rows| rows as usize),
            roles: list("roles"),
            units: list("units"),
            date_order: node.get("date_order").choice(&DateOrder::NAMES),
            utc_offset_hours: node.get("utc_offset_hours").number(UTC_OFFSET),
            legs: node.get("legs").choice(&LegKind::NAMES),
            letter_o: node.get("letter_o").choice(&LetterO::NAMES),
        }
    }

    /// The place of the sheet that was asked for.
    pub(super) fn sheet_among(&self, sheets: &[Sheet]) -> Result<Option<usize>, Error> {
        let Some(wanted) = &self.sheet else { return Ok(None) };
        let found = sheets.iter().position(|sheet| sheet.name == *wanted);
        found
            .map(Some)
            .ok_or_else(|| Error::at("options.sheet", msg!("file-no-such-sheet", name = display::excerpt(wanted))))
    }
}

/// What a list of names stands for. An empty name is `None`.
pub fn named<T: Copy>(given: &[String], field: &str, names: &[(&str, T)]) -> Result<Vec<Option<T>>, Error> {
    let read = |(index, given): (usize, &String)| match names.iter().find(|(name, _)| name == given) {
        None if !given.is_empty() => {
            let known: Vec<_> = names.iter().map(|(name, _)| *name).collect();
            Err(Error::at(&format!("options.{field}[{index}]"), msg!("problem-not-one-of", options = known.join(", "))))
        }
        found => Ok(found.map(|(_, value)| *value)),
    };
    given.iter().enumerate().map(read).collect()
}

pub fn name_of<T: PartialEq>(value: T, names: &[(&'static str, T)]) -> &'static str {
    names.iter().find(|(_, named)| *named == value).map_or("", |(name, _)| name)
}
