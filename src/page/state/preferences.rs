//! The user's choice of language and unit of distance.

use crate::base::display;
use crate::base::json::Json;
use crate::base::locale::Language;

/// How the page writes its results.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Preferences {
    /// Whether distances are shown in nautical miles, and not in km.
    pub in_miles: bool,
    /// `None` keeps the browser's language.
    pub language: Option<Language>,
}

impl Preferences {
    /// Reads the stored form. What cannot be read gets its default.
    pub fn deserialize(stored: &str) -> Self {
        let json = crate::scenario::parse_json(stored).unwrap_or_default();
        Self {
            in_miles: *json.at("miles") == Json::Bool(true),
            language: json.at("lang").as_str().and_then(Language::from_code).filter(|language| language.is_loaded()),
        }
    }

    pub fn serialize(self) -> String {
        Json::object([
            ("miles", Json::Bool(self.in_miles)),
            ("lang", self.language.map_or(Json::Null, |language| language.code().into())),
        ])
        .to_text()
    }

    /// Makes all text from now on follow these preferences.
    pub(super) fn apply(self) {
        display::use_nautical_miles(self.in_miles);
        if let Some(language) = self.language {
            language.apply();
        }
    }
}
