//! Each language's messages, parsed once.

use super::language::{CODES, ENGLISH_SOURCE, Language, bundled_source};
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::{Mutex, OnceLock, PoisonError};

/// Up to here digits are not set apart, so that a year stays a year.
const UNGROUPED_DIGITS: usize = 4;

static CATALOGUES: [OnceLock<FluentBundle<FluentResource>>; CODES.len()] = [const { OnceLock::new() }; CODES.len()];

fn parsed(language: Language, source: String) -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new_concurrent(language.code().parse().into_iter().collect());
    bundle.add_resource_overriding(FluentResource::try_new(source).unwrap_or_else(|(sound_part, _)| sound_part));
    // Right to left, a figure with its sign and unit must be kept in one piece.
    let direction = bundle.get_message("format-direction").and_then(|message| message.value());
    bundle.set_use_isolating(
        direction.is_some_and(|pattern| bundle.format_pattern(pattern, None, &mut Vec::new()) == "rtl"),
    );
    bundle.set_formatter(Some(|value, _| match value {
        FluentValue::Number(given) => Some(number(given.value)),
        _ => None,
    }));
    bundle
}

impl Language {
    /// Loads the messages that come with the crate. Calling this adds every language to the program.
    pub fn bundled(self) -> Self {
        self.loaded(bundled_source(self))
    }

    /// Loads its messages from the content of its Fluent files, unless it has them.
    #[doc(hidden)]
    pub fn loaded(self, source: &str) -> Self {
        if !self.is_loaded() {
            CATALOGUES[self.0].get_or_init(|| parsed(self, source.into()));
        }
        self
    }

    #[doc(hidden)]
    pub fn is_loaded(self) -> bool {
        self == Self::ENGLISH || CATALOGUES[self.0].get().is_some()
    }
}

pub fn is_right_to_left() -> bool {
    translate("format-direction") == "rtl"
}

/// An id may name an attribute after a dot. What a language lacks is given in English.
pub(super) fn format(id: &str, args: Option<&FluentArgs>) -> Option<Cow<'static, str>> {
    let (id, attribute) = id.split_once('.').map_or((id, None), |(id, attribute)| (id, Some(attribute)));
    let format_in = |bundle: &'static FluentBundle<FluentResource>| {
        let message = bundle.get_message(id)?;
        let pattern = attribute.map_or(message.value(), |name| Some(message.get_attribute(name)?.value()))?;
        Some(bundle.format_pattern(pattern, args, &mut Vec::new()))
    };
    let english = || CATALOGUES[0].get_or_init(|| parsed(Language::ENGLISH, ENGLISH_SOURCE.into()));
    CATALOGUES[Language::present().0].get().and_then(format_in).or_else(|| format_in(english()))
}

/// Released fields are `&'static str`. The few words that Fluent has to put together are kept once each.
fn kept(text: Cow<'static, str>) -> &'static str {
    static KEPT: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());
    match text {
        Cow::Borrowed(text) => text,
        Cow::Owned(text) => {
            let mut all = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
            let text = all.get(text.as_str()).copied().unwrap_or_else(|| text.leak());
            all.insert(text);
            text
        }
    }
}

/// A message without blanks.
pub fn translate(id: &'static str) -> &'static str {
    format(id, None).map_or(id, kept)
}

/// One of a family whose ids end in a name from the JSON, such as `finding-band`. Empty if there is none.
pub fn translate_named(family: &str, name: &str) -> &'static str {
    format(&[family, name].join("-"), None).map_or("", kept)
}

pub fn decimal_mark() -> &'static str {
    translate("format-decimal-mark")
}

/// With all its decimals, and thousands set apart, such as "36 000".
pub fn number(value: f64) -> String {
    let written = value.abs().to_string();
    let (whole, decimals) = written.split_once('.').unwrap_or((&written, ""));
    let mut text = String::from(if value < 0.0 { "−" } else { "" });
    for (index, digit) in whole.char_indices() {
        let starts_group = whole.len() > UNGROUPED_DIGITS && index > 0 && (whole.len() - index).is_multiple_of(3);
        text.extend(starts_group.then_some('\u{a0}').into_iter().chain([digit]));
    }
    if decimals.is_empty() { text } else { text + decimal_mark() + decimals }
}

/// Joins items as in "a, b and c".
pub fn list(items: &[impl AsRef<str>]) -> String {
    let items: Vec<_> = items.iter().map(AsRef::as_ref).collect();
    let (last, others) = match items.split_last() {
        Some((last, others)) if !others.is_empty() => (*last, others),
        _ => return items.concat(),
    };
    let mut arguments = FluentArgs::new();
    arguments.set("others", others.join(translate("format-list-gap")));
    arguments.set("last", last);
    format("format-list-end", Some(&arguments)).unwrap_or_default().into_owned()
}
