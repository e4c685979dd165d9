//! The languages on offer, and which one is in use.

use std::cell::Cell;

/// Includes the Fluent files of one folder in `locales/` as one string.
macro_rules! source {
    ($code:literal) => {
        source!($code: "formats" "rules" "input" "files" "drawings" "page" "states")
    };
    ($code:literal: $($file:literal)+) => {
        concat!($(include_str!(concat!("../../../locales/", $code, "/", $file, ".ftl"))),+)
    };
}

/// Declares the languages other than English. Each entry is the code of a folder in `locales/`, followed by the
/// language's own name for itself.
macro_rules! languages {
    ($($code:literal $name:literal),+) => {
        pub(super) const CODES: &[&str] = &["en", $($code),+];
        const NAMES: &[&str] = &["English", $($name),+];

        /// The content of a language's Fluent files. Calling this links the files of every language into the program.
        pub(super) fn bundled_source(language: Language) -> &'static str {
            [ENGLISH_SOURCE, $(source!($code)),+][language.0]
        }
    };
}

pub(super) const ENGLISH_SOURCE: &str = source!("en");
languages!("fr" "Français", "es" "Español", "ru" "Русский", "zh" "中文", "ar" "العربية");

thread_local! {
    static CURRENT_LANGUAGE: Cell<Language> = const { Cell::new(Language::ENGLISH) };
}

/// The language of titles, messages and names. Ids and field names are never translated.
///
/// ```
/// esv902::Language::from_code("fr").map(|french| french.bundled().apply());
/// assert_eq!(esv902::Language::present().code(), "fr");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Language(pub(super) usize);

impl Language {
    /// English, which is the default and is always loaded.
    pub const ENGLISH: Self = Self(0);

    /// Every language on offer, starting with English.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..CODES.len()).map(Self)
    }

    /// Finds a language by a code such as "fr" or "zh-CN". The region and the case of the letters are ignored.
    ///
    /// Returns `None` if the language is not on offer.
    pub fn from_code(code: &str) -> Option<Self> {
        let primary_subtag = code.trim().split(['-', '_']).next()?;
        Self::all().find(|language| primary_subtag.eq_ignore_ascii_case(language.code()))
    }

    /// The language that is in use on this thread.
    pub fn present() -> Self {
        CURRENT_LANGUAGE.get()
    }

    /// Makes this the language in use on this thread. Messages stay in English until [`bundled`](Self::bundled) has
    /// loaded the language.
    pub fn apply(self) {
        CURRENT_LANGUAGE.set(self);
    }

    /// Runs `work` in this language, and then puts back the thread's own. A server that answers in several languages
    /// wraps each call in this. No other task can run on the thread meanwhile, because `work` cannot await.
    ///
    /// # Examples
    /// ```
    /// use esv902::{Language, Scenario};
    ///
    /// let french = Language::from_code("fr").unwrap().bundled();
    /// let in_french = french.scope(|| Scenario::from_json("{}")).unwrap_err();
    /// let in_english = Scenario::from_json("{}").unwrap_err();
    /// assert_ne!(in_french.to_string(), in_english.to_string());
    /// assert_eq!(Language::present(), Language::ENGLISH);
    /// ```
    pub fn scope<T>(self, work: impl FnOnce() -> T) -> T {
        /// Restores the earlier language when it is dropped, which happens on a panic too.
        struct Restore(Language);

        impl Drop for Restore {
            fn drop(&mut self) {
                self.0.apply();
            }
        }

        let _restore = Restore(CURRENT_LANGUAGE.replace(self));
        work()
    }

    /// The ISO 639-1 code, such as "fr".
    pub fn code(self) -> &'static str {
        CODES[self.0]
    }

    /// The language's own name for itself, such as "Français".
    pub fn name(self) -> &'static str {
        NAMES[self.0]
    }
}
