//! A JSON value type, which holds input as it arrives, before validation.
//!
//! `serde_json::Value` would turn NaN into null and keep only the last of two equal keys. Either could drop a
//! limit without any warning.

mod serde_impl;
mod text;

use std::sync::Arc;

/// The deepest nesting that is read. It is deeper than any scenario, and stops a JavaScript object that holds itself.
const MAX_DEPTH: u8 = 16;

/// A JSON value. An object keeps its keys in order, and keeps any key that is repeated.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Json {
    #[default]
    Null,
    Bool(bool),
    Number(f64),
    Text(String),
    List(Vec<Json>),
    /// A list of two-number lists, such as a cut. The pairs are shared, so that a large list is cheap to clone.
    Pairs(Arc<[[f64; 2]]>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn object<'a>(entries: impl IntoIterator<Item = (&'a str, Json)>) -> Self {
        Self::Object(entries.into_iter().map(|(key, value)| (key.to_owned(), value)).collect())
    }

    /// Makes a list. It is stored as `Pairs` if it has items and each of them is a list of two numbers.
    pub fn list(items: Vec<Json>) -> Self {
        match items.iter().map(Self::as_pair).collect::<Option<Arc<[_]>>>() {
            Some(pairs) if !pairs.is_empty() => Self::Pairs(pairs),
            _ => Self::List(items),
        }
    }

    fn as_pair(&self) -> Option<[f64; 2]> {
        match self.items() {
            [Json::Number(first), Json::Number(second)] => Some([*first, *second]),
            _ => None,
        }
    }

    /// Whether two values are equal if the order of keys in objects is ignored.
    pub fn eq_ignoring_key_order(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Object(entries), Self::Object(other_entries)) => {
                let is_in_other = |(key, value): &(String, Json)| {
                    other_entries
                        .iter()
                        .any(|(other_key, other_value)| key == other_key && value.eq_ignoring_key_order(other_value))
                };
                entries.len() == other_entries.len() && entries.iter().all(is_in_other)
            }
            (Self::List(items), Self::List(other_items)) => {
                items.len() == other_items.len()
                    && items.iter().zip(other_items).all(|(item, other_item)| item.eq_ignoring_key_order(other_item))
            }
            _ => self == other,
        }
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    /// The items of a `List`. The slice is empty for any other value, including `Pairs`.
    pub fn items(&self) -> &[Json] {
        if let Self::List(items) = self { items } else { &[] }
    }

    /// The items of `Pairs`. The slice is empty for any other value.
    pub fn pairs(&self) -> &[[f64; 2]] {
        if let Self::Pairs(pairs) = self { pairs } else { &[] }
    }

    /// The number of pairs in this value, at any depth of lists.
    pub fn pair_count(&self) -> usize {
        self.pairs().len() + self.items().iter().map(Self::pair_count).sum::<usize>()
    }

    pub fn as_str(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// The value as a person would type it: text without quotes, and nothing for null.
    pub fn to_cell(&self) -> String {
        match self {
            Self::Null => String::new(),
            Self::Text(text) => text.clone(),
            _ => self.to_text(),
        }
    }

    /// The value at a path such as `agreements[0].state`, or null if there is no value there.
    pub fn at(&self, path: &str) -> &Json {
        let mut value = self;
        for segment in path_segments(path) {
            value = value.child(segment).unwrap_or(&Json::Null);
        }
        value
    }

    /// The value that a key names in an object, or that an index names in a list.
    fn child(&self, segment: &str) -> Option<&Json> {
        match self {
            Self::Object(entries) => entries.iter().find(|(key, _)| key == segment).map(|(_, value)| value),
            Self::List(items) => items.get(segment.parse::<usize>().ok()?),
            _ => None,
        }
    }

    /// Puts a value at a path of keys such as `antenna.diameter_m`. Anything on the way that is missing, or is not an
    /// object, becomes an object.
    pub fn set(&mut self, path: &str, value: Json) {
        let (key, rest) = path.split_once('.').unwrap_or((path, ""));
        let mut entries = if let Self::Object(entries) = std::mem::take(self) { entries } else { Vec::new() };
        let index = match entries.iter().position(|(existing_key, _)| existing_key == key) {
            Some(index) => index,
            None => {
                entries.push((key.to_owned(), Self::Null));
                entries.len() - 1
            }
        };
        let (_, child) = &mut entries[index];
        if rest.is_empty() {
            *child = value;
        } else {
            child.set(rest, value);
        }
        *self = Self::Object(entries);
    }
}

fn path_segments(path: &str) -> impl Iterator<Item = &str> {
    path.split(['.', '[', ']']).filter(|segment| !segment.is_empty())
}

impl From<&str> for Json {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}
