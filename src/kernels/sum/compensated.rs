//! Running sums with Kahan's compensation, alone and side by side.
#![forbid(unsafe_code)]

use crate::shape::each_axis;
use num_traits::Float;

/// A running sum with Kahan's compensation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Compensated<T> {
    pub(crate) sum: T,
    /// By how much `sum` is too large.
    pub(crate) excess: T,
}

impl<T: Float> Compensated<T> {
    #[inline(always)]
    pub(crate) fn new(sum: T) -> Self {
        Self { sum, excess: T::zero() }
    }

    #[inline(always)]
    pub(crate) fn add(&mut self, term: T) {
        add_compensated(&mut self.sum, &mut self.excess, term);
    }
}

#[inline(always)]
fn add_compensated<T: Float>(sum: &mut T, excess: &mut T, term: T) {
    let term = term - *excess;
    let next = *sum + term;
    let error = (next - *sum) - term;
    // An infinite term leaves a NaN here, which must not reach the sum.
    *excess = if error.is_nan() { T::zero() } else { error };
    *sum = next;
}

/// A vector store that straddles two lines is slow, and slower still to read back.
#[repr(align(64))]
pub(super) struct CacheLines<V>(pub(super) V);

/// `K` compensated sums for each of `L` ways or columns, laid out for vector registers.
#[derive(Clone, Copy)]
pub(crate) struct CompensatedWays<T, const L: usize, const K: usize> {
    pub(crate) sums: [[T; L]; K],
    excess: [[T; L]; K],
}

// Indexed loops of constant length are what the compiler turns into whole-register operations.
#[allow(clippy::needless_range_loop)]
impl<T: Float, const L: usize, const K: usize> CompensatedWays<T, L, K> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self { sums: [[T::zero(); L]; K], excess: [[T::zero(); L]; K] }
    }

    /// Passing several sums through memory shows the compiler which lanes belong in one register. Left to
    /// guess, it often keeps the loop that fills the block scalar.
    #[inline(always)]
    pub(super) fn add_vectors(&mut self, block: [[T; L]; K]) {
        if K == 1 {
            return self.add(&block);
        }
        core::hint::black_box(self).add(&core::hint::black_box(&CacheLines(block)).0);
    }

    /// [`add_vectors`](Self::add_vectors), less the arithmetic that the first and the last block do not need.
    #[inline(always)]
    pub(super) fn add_block(&mut self, block: [[T; L]; K], is_first: bool, is_last: bool) {
        if K == 1 && is_first {
            self.sums = block;
        } else if K == 1 && is_last {
            for lane in 0..L {
                self.sums[0][lane] = self.sums[0][lane] + (block[0][lane] - self.excess[0][lane]);
            }
        } else {
            self.add_vectors(block);
        }
    }

    #[inline(always)]
    pub(super) fn add(&mut self, block: &[[T; L]; K]) {
        for k in 0..K {
            for lane in 0..L {
                add_compensated(&mut self.sums[k][lane], &mut self.excess[k][lane], block[k][lane]);
            }
        }
    }
}

#[inline(always)]
pub(crate) fn add_each<T: Float, const K: usize>(mut left: [T; K], right: [T; K]) -> [T; K] {
    each_axis!(for k in 0..K {
        left[k] = left[k] + right[k];
    });
    left
}

#[inline(always)]
pub(super) fn halve<T: Float>(ways: &mut [T], half: usize) {
    for way in 0..half {
        ways[way] = ways[way] + ways[way + half];
    }
}

/// The tree of ways, from the leaves up.
#[inline(always)]
pub(super) fn add_ways<T: Float, const L: usize>(mut ways: [T; L]) -> T {
    // Written out, so that each step has a constant length.
    const { assert!(L <= 32) };
    halve(&mut ways, L / 2);
    halve(&mut ways, L / 4);
    halve(&mut ways, L / 8);
    halve(&mut ways, L / 16);
    halve(&mut ways, L / 32);
    ways[0]
}
