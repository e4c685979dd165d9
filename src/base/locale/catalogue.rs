//! Parses each language's Fluent messages once, and formats messages, numbers and lists with them.

use super::language::{CODES, ENGLISH_SOURCE, Language, bundled_source};
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::{Mutex, OnceLock, PoisonError};

/// A number with up to this many digits is not split into thousands, so that a year still looks like a year.
const MAX_UNGROUPED_DIGITS: usize = 4;
const NO_BREAK_SPACE: char = '\u{a0}';

/// The parsed messages of one language.
type Catalogue = FluentBundle<FluentResource>;

/// The catalogue of each language that has been loaded, in the order of `CODES`.
static CATALOGUES: [OnceLock<Catalogue>; CODES.len()] = [const { OnceLock::new() }; CODES.len()];

fn parse_catalogue(language: Language, source: String) -> Catalogue {
    let mut catalogue = FluentBundle::new_concurrent(language.code().parse().into_iter().collect());
    let resource = FluentResource::try_new(source).unwrap_or_else(|(valid_part, _errors)| valid_part);
    catalogue.add_resource_overriding(resource);
    // In right-to-left text, isolation marks keep a figure in one piece with its sign and its unit.
    let direction = catalogue.get_message("format-direction").and_then(|message| message.value());
    let is_right_to_left =
        direction.is_some_and(|pattern| catalogue.format_pattern(pattern, None, &mut Vec::new()) == "rtl");
    catalogue.set_use_isolating(is_right_to_left);
    catalogue.set_formatter(Some(|value, _| match value {
        FluentValue::Number(argument) => Some(format_number(argument.value)),
        _ => None,
    }));
    catalogue
}

impl Language {
    /// Loads this language's messages, which come with the crate. Calling this links the messages of every language
    /// into the program.
    pub fn bundled(self) -> Self {
        self.loaded(bundled_source(self))
    }

    /// Loads this language's messages from the content of its Fluent files, unless they are loaded already.
    #[doc(hidden)]
    pub fn loaded(self, source: &str) -> Self {
        if !self.is_loaded() {
            CATALOGUES[self.0].get_or_init(|| parse_catalogue(self, source.into()));
        }
        self
    }

    #[doc(hidden)]
    pub fn is_loaded(self) -> bool {
        self == Self::ENGLISH || CATALOGUES[self.0].get().is_some()
    }
}

/// Whether the language in use is written from right to left.
pub fn is_right_to_left() -> bool {
    translate("format-direction") == "rtl"
}

/// Formats a message in the language in use, or in English if that language lacks the message.
///
/// The id may name an attribute after a dot. Returns `None` if English has no such message either.
pub(super) fn format_message(id: &str, arguments: Option<&FluentArgs>) -> Option<Cow<'static, str>> {
    if let Some(catalogue) = CATALOGUES[Language::present().0].get()
        && let Some(text) = format_from_catalogue(catalogue, id, arguments)
    {
        return Some(text);
    }
    let english =
        CATALOGUES[Language::ENGLISH.0].get_or_init(|| parse_catalogue(Language::ENGLISH, ENGLISH_SOURCE.into()));
    format_from_catalogue(english, id, arguments)
}

fn format_from_catalogue(
    catalogue: &'static Catalogue,
    id: &str,
    arguments: Option<&FluentArgs>,
) -> Option<Cow<'static, str>> {
    let pattern = match id.split_once('.') {
        Some((message_id, attribute)) => catalogue.get_message(message_id)?.get_attribute(attribute)?.value(),
        None => catalogue.get_message(id)?.value()?,
    };
    Some(catalogue.format_pattern(pattern, arguments, &mut Vec::new()))
}

/// Makes a text `&'static`, which some fields of the public API require.
///
/// Most texts are borrowed from a catalogue. The few that Fluent has to put together are leaked, once each.
fn intern(text: Cow<'static, str>) -> &'static str {
    static INTERNED: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());
    match text {
        Cow::Borrowed(text) => text,
        Cow::Owned(text) => {
            let mut interned = INTERNED.lock().unwrap_or_else(PoisonError::into_inner);
            if let Some(existing) = interned.get(text.as_str()) {
                return existing;
            }
            let leaked: &'static str = text.leak();
            interned.insert(leaked);
            leaked
        }
    }
}

/// The text of a message that has no arguments, or the id itself if there is no such message.
pub fn translate(id: &'static str) -> &'static str {
    format_message(id, None).map_or(id, intern)
}

/// The text of the message `<family>-<name>`, such as `finding-band`, where the name comes from the JSON.
///
/// The text is empty if there is no such message.
pub fn translate_named(family: &str, name: &str) -> &'static str {
    format_message(&[family, name].join("-"), None).map_or("", intern)
}

/// The decimal point or comma of the language in use.
pub fn decimal_mark() -> &'static str {
    translate("format-decimal-mark")
}

/// Formats a number with all its decimals, and with its thousands set apart, such as "36 000".
pub fn format_number(value: f64) -> String {
    let unsigned = value.abs().to_string();
    let (whole, decimals) = unsigned.split_once('.').unwrap_or((&unsigned, ""));
    let mut text = String::new();
    if value < 0.0 {
        text.push('−');
    }
    let is_grouped = whole.len() > MAX_UNGROUPED_DIGITS;
    for (index, digit) in whole.char_indices() {
        if is_grouped && index > 0 && (whole.len() - index).is_multiple_of(3) {
            text.push(NO_BREAK_SPACE);
        }
        text.push(digit);
    }
    if decimals.is_empty() { text } else { text + decimal_mark() + decimals }
}

/// Joins items as in "a, b and c".
pub fn list(items: &[impl AsRef<str>]) -> String {
    let items: Vec<_> = items.iter().map(AsRef::as_ref).collect();
    match items.as_slice() {
        [] => String::new(),
        [only] => (*only).to_owned(),
        [others @ .., last] => {
            let mut arguments = FluentArgs::new();
            arguments.set("others", others.join(translate("format-list-gap")));
            arguments.set("last", *last);
            format_message("format-list-end", Some(&arguments)).unwrap_or_default().into_owned()
        }
    }
}
