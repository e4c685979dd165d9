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
const HEADING_ROWS_RANGE: ValidRange = ValidRange { min: 0.0, max: 1000.0, unit: "" };
const UTC_OFFSET_RANGE: ValidRange = ValidRange { min: -14.0, max: 14.0, unit: "h" };

/// The user's corrections to how a track or pattern file is read. Whatever is `None` is inferred from the file.
///
/// The fields have the same names and values as in the reading that a reader returns, such as a
/// `TableReading`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The name of the sheet to read in a workbook.
    pub sheet: Option<String>,
    /// How many rows stand above the data, not counting blank ones.
    pub heading_rows: Option<usize>,
    /// The role of each column from left to right, such as `latitude`, `angle` or `ignored`.
    pub roles: Option<Vec<String>>,
    /// The unit of each column from left to right, such as `degrees` or `dbi`. An empty string leaves that column's
    /// unit to be inferred.
    pub units: Option<Vec<String>>,
    /// The order of day, month and year in the file's dates.
    pub date_order: Option<DateOrder>,
    /// The offset from UTC in hours, from -14 to 14, of the times that name no time zone.
    pub utc_offset_hours: Option<f64>,
    /// The kind of the legs, for a file that does not say.
    pub legs: Option<LegKind>,
    /// Whether the letter O means west or east, for a table that writes it with its longitudes.
    pub letter_o: Option<LetterO>,
}

impl ReadOptions {
    /// Reads options from a JSON object whose keys are the names of the fields.
    ///
    /// # Errors
    /// Fails if the text is not JSON, has an unknown key, or has a value of the wrong type or out of range. The names
    /// of sheets, roles and units are checked only when a file is read.
    ///
    /// # Examples
    /// ```
    /// let options = esv902::ReadOptions::from_json(r#"{ "heading_rows": 2 }"#)?;
    /// assert_eq!(options.heading_rows, Some(2));
    /// # Ok::<(), esv902::Error>(())
    /// ```
    pub fn from_json(json: &str) -> Result<Self, Error> {
        Self::from_json_value(&crate::scenario::parse_json(json)?)
    }

    /// Reads options from JSON that is already parsed.
    #[doc(hidden)]
    pub fn from_json_value(json: &Json) -> Result<Self, Error> {
        InputNode::read_strict(json, "options", Self::from_node)
    }

    fn from_node(node: &InputNode) -> Self {
        node.check_object(&crate::scenario::READ_OPTION_KEYS);
        Self {
            sheet: node.get("sheet").text().map(str::to_owned),
            heading_rows: node.get("heading_rows").number(HEADING_ROWS_RANGE).map(|rows| rows as usize),
            roles: read_column_list(&node.get("roles")),
            units: read_column_list(&node.get("units")),
            date_order: node.get("date_order").choice(&DateOrder::NAMES),
            utc_offset_hours: node.get("utc_offset_hours").number(UTC_OFFSET_RANGE),
            legs: node.get("legs").choice(&LegKind::NAMES),
            letter_o: node.get("letter_o").choice(&LetterO::NAMES),
        }
    }

    /// The index of the sheet that the user asked for, if any. Fails if no sheet has that name.
    pub(super) fn requested_sheet_index(&self, sheets: &[Sheet]) -> Result<Option<usize>, Error> {
        let Some(name) = &self.sheet else { return Ok(None) };
        match sheets.iter().position(|sheet| sheet.name == *name) {
            Some(index) => Ok(Some(index)),
            None => Err(Error::in_field("options.sheet", msg!("file-no-such-sheet", name = display::excerpt(name)))),
        }
    }
}

/// Reads a list that has one text for each column, if it is given.
fn read_column_list(node: &InputNode) -> Option<Vec<String>> {
    node.is_given().then(|| node.text_list(MAX_COLUMNS))
}

/// Looks up each given name among the known ones. An empty name gives `None`, and an unknown name is an error in the
/// option that `field` names.
pub fn parse_option_names<T: Copy>(
    given: &[String],
    field: &str,
    known: &[(&str, T)],
) -> Result<Vec<Option<T>>, Error> {
    let mut values = Vec::new();
    for (index, given_name) in given.iter().enumerate() {
        let value = known.iter().find(|(name, _)| name == given_name).map(|(_, value)| *value);
        if value.is_none() && !given_name.is_empty() {
            let known_names: Vec<_> = known.iter().map(|(name, _)| *name).collect();
            let message = msg!("problem-not-one-of", options = known_names.join(", "));
            return Err(Error::in_field(&format!("options.{field}[{index}]"), message));
        }
        values.push(value);
    }
    Ok(values)
}

/// The name of a value in a list of names and values. It is empty if the value is not listed.
pub fn name_of<T: PartialEq>(value: T, known: &[(&'static str, T)]) -> &'static str {
    known.iter().find(|(_, known_value)| *known_value == value).map_or("", |(name, _)| name)
}
