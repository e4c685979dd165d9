//! Input as it arrives, before validation.
//!
//! `serde_json::Value` would turn NaN into null and keep only the last of two equal keys. Either could drop a
//! limit in silence.

mod serde_impl;
mod text;

use std::sync::Arc;

/// Deeper than any scenario; stops a JavaScript object that holds itself.
const MAX_DEPTH: u8 = 16;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Json {
    #[default]
    Null,
    Bool(bool),
    Number(f64),
    Text(String),
    List(Vec<Json>),
    /// A list of two-number lists, such as a cut. Shared, so that copying a large one costs nothing.
    Pairs(Arc<[[f64; 2]]>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn object<'a>(entries: impl IntoIterator<Item = (&'a str, Json)>) -> Self {
        Self::Object(entries.into_iter().map(|(key, value)| (key.to_owned(), value)).collect())
    }

    pub fn list(items: Vec<Json>) -> Self {
        let pair = |item: &Json| match item.items() {
            [Json::Number(first), Json::Number(second)] => Some([*first, *second]),
            _ => None,
        };
        match items.iter().map(pair).collect::<Option<Arc<[_]>>>() {
            Some(pairs) if !pairs.is_empty() => Self::Pairs(pairs),
            _ => Self::List(items),
        }
    }

    /// Whatever the order of its keys.
    pub fn means_the_same_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Object(own), Self::Object(theirs)) => {
                own.len() == theirs.len()
                    && own.iter().all(|(key, value)| {
                        theirs.iter().any(|(their_key, theirs)| key == their_key && value.means_the_same_as(theirs))
                    })
            }
            (Self::List(own), Self::List(theirs)) => {
                own.len() == theirs.len() && own.iter().zip(theirs).all(|(own, theirs)| own.means_the_same_as(theirs))
            }
            _ => self == other,
        }
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    pub fn items(&self) -> &[Json] {
        if let Self::List(items) = self { items } else { &[] }
    }

    pub fn pairs(&self) -> &[[f64; 2]] {
        if let Self::Pairs(pairs) = self { pairs } else { &[] }
    }

    /// How many pairs it holds, at any depth of lists.
    pub fn points(&self) -> usize {
        self.pairs().len() + self.items().iter().map(Self::points).sum::<usize>()
    }

    pub fn as_str(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// As a person would type it: text without quotes, and nothing for null.
    pub fn to_cell(&self) -> String {
        match self {
            Self::Null => String::new(),
            Self::Text(text) => text.clone(),
            _ => self.to_text(),
        }
    }

    /// The value at a path such as `agreements[0].state`; null if there is none.
    pub fn at(&self, path: &str) -> &Json {
        steps(path).fold(self, |value, step| {
            let found = match value {
                Self::Object(entries) => entries.iter().find(|(key, _)| key == step).map(|(_, value)| value),
                Self::List(items) => step.parse().ok().and_then(|index: usize| items.get(index)),
                _ => None,
            };
            found.unwrap_or(&Json::Null)
        })
    }

    /// Puts a value at a path of keys such as `antenna.diameter_m`, making the objects on the way.
    pub fn set(&mut self, path: &str, value: Json) {
        let (key, rest) = path.split_once('.').unwrap_or((path, ""));
        let mut entries = if let Self::Object(entries) = std::mem::take(self) { entries } else { Vec::new() };
        let index = entries.iter().position(|(known, _)| known == key).unwrap_or_else(|| {
            entries.push((key.to_owned(), Self::Null));
            entries.len() - 1
        });
        if rest.is_empty() {
            entries[index].1 = value;
        } else {
            entries[index].1.set(rest, value);
        }
        *self = Self::Object(entries);
    }
}

fn steps(path: &str) -> impl Iterator<Item = &str> {
    path.split(['.', '[', ']']).filter(|step| !step.is_empty())
}

impl From<&str> for Json {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}
