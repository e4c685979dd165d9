//! The user's choice of how things are written.

use crate::base::display;
use crate::base::json::Json;
use crate::base::locale::Language;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Preferences {
    pub in_miles: bool,
    /// Without one, the browser's stays.
    pub language: Option<Language>,
}

impl Preferences {
    pub fn restore(stored: &str) -> Self {
        let json = crate::scenario::parse(stored).unwrap_or_default();
        Self {
            in_miles: *json.at("miles") == Json::Bool(true),
            language: json.at("lang").as_str().and_then(Language::from_code).filter(|language| language.is_loaded()),
        }
    }

    pub fn store(self) -> String {
        Json::object([
            ("miles", Json::Bool(self.in_miles)),
            ("lang", self.language.map_or(Json::Null, |language| language.code().into())),
        ])
        .to_text()
    }

    pub(super) fn apply(self) {
        display::use_nautical_miles(self.in_miles);
        self.language.into_iter().for_each(Language::apply);
    }
}
