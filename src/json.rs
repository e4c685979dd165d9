//! Input as it arrives, before validation.
//!
//! `serde_json::Value` would turn NaN into null and keep only the last of two equal keys. Either could drop a
//! limit in silence.

use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::{fmt, sync::Arc};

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
    pub fn object<const N: usize>(entries: [(&str, Json); N]) -> Self {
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

    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    pub fn items(&self) -> &[Json] {
        if let Self::List(items) = self { items } else { &[] }
    }

    pub fn pairs(&self) -> &[[f64; 2]] {
        if let Self::Pairs(pairs) = self { pairs } else { &[] }
    }

    pub fn as_str(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub fn to_text(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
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

impl Serialize for Json {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_unit(),
            Self::Bool(value) => serializer.serialize_bool(*value),
            Self::Number(value) if f64::from(*value as i32) == *value => serializer.serialize_i32(*value as i32),
            Self::Number(value) => serializer.serialize_f64(*value),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
            Self::Pairs(pairs) => serializer.collect_seq(pairs.iter()),
            Self::Object(entries) => serializer.collect_map(entries.iter().map(|(key, value)| (key, value))),
        }
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        AtDepth(0).deserialize(deserializer)
    }
}

#[derive(Clone, Copy)]
struct AtDepth(u8);

impl<'de> DeserializeSeed<'de> for AtDepth {
    type Value = Json;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Json, D::Error> {
        if self.0 > MAX_DEPTH {
            return Err(de::Error::custom(crate::text::problems::TOO_DEEP));
        }
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for AtDepth {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(crate::text::problems::PLAIN_DATA)
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Json, E> {
        Ok(Json::Bool(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Json, E> {
        Ok(Json::Number(value as f64))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Json, E> {
        Ok(Json::Number(value as f64))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Json, E> {
        Ok(Json::Number(value))
    }

    fn visit_str<E>(self, value: &str) -> Result<Json, E> {
        Ok(value.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut source: A) -> Result<Json, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = source.next_element_seed(AtDepth(self.0 + 1))? {
            items.push(item);
        }
        Ok(Json::list(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut source: A) -> Result<Json, A::Error> {
        let mut entries = Vec::new();
        while let Some(key) = source.next_key()? {
            entries.push((key, source.next_value_seed(AtDepth(self.0 + 1))?));
        }
        Ok(Json::Object(entries))
    }
}
