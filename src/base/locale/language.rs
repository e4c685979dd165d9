//! The languages on offer, and which one is in use.

use std::cell::Cell;

/// The files of one folder in `locales/`.
macro_rules! source {
    ($code:literal) => {
        source!($code: "formats" "rules" "input" "files" "drawings" "page" "states")
    };
    ($code:literal: $($file:literal)+) => {
        concat!($(include_str!(concat!("../../../locales/", $code, "/", $file, ".ftl"))),+)
    };
}

/// Each is a folder's code, and the language's own name for itself.
macro_rules! languages {
    ($($code:literal $name:literal),+) => {
        pub(super) const CODES: &[&str] = &["en", $($code),+];
        const NAMES: &[&str] = &["English", $($name),+];

        /// Calling this adds them all to the program.
        pub(super) fn bundled_source(language: Language) -> &'static str {
            [ENGLISH_SOURCE, $(source!($code)),+][language.0]
        }
    };
}

pub(super) const ENGLISH_SOURCE: &str = source!("en");
languages!("fr" "Français", "es" "Español", "ru" "Русский", "zh" "中文", "ar" "العربية");

thread_local! {
    static PRESENT: Cell<Language> = const { Cell::new(Language::ENGLISH) };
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
    pub const ENGLISH: Self = Self(0);

    pub fn all() -> impl Iterator<Item = Self> {
        (0..CODES.len()).map(Self)
    }

    /// Such as "fr" or "zh-CN".
    pub fn from_code(code: &str) -> Option<Self> {
        Self::all().find(|language| {
            code.trim().split(['-', '_']).next().is_some_and(|main| main.eq_ignore_ascii_case(language.code()))
        })
    }

    /// That of the present thread.
    pub fn present() -> Self {
        PRESENT.get()
    }

    /// Makes it that of the present thread. Until its messages are loaded, they are English.
    pub fn apply(self) {
        PRESENT.set(self);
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
        /// Puts the language back on a panic too.
        struct Restore(Language);

        impl Drop for Restore {
            fn drop(&mut self) {
                self.0.apply();
            }
        }

        let _restore = Restore(PRESENT.replace(self));
        work()
    }

    pub fn code(self) -> &'static str {
        CODES[self.0]
    }

    pub fn name(self) -> &'static str {
        NAMES[self.0]
    }
}
