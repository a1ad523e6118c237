//! Sums of terms worked out from a line, in the order that [`ways`](super::ways) defines.
#![forbid(unsafe_code)]

use super::line::per_operand;
use super::slices::slice_sums;
use super::ways::{BLOCK, Blocks, LONG, MOST_SUMS, SHORT, Spacing, add_line};
use super::{Line, Operands, VECTORS};
use crate::shape::each_axis;
use num_traits::Float;

/// The origin and units in which terms are worked out. Scales are powers of two, so they add no error.
#[derive(Clone, Copy)]
pub(crate) struct Frame<T> {
    /// In scaled units.
    pub(crate) shift: T,
    pub(crate) scale: T,
    pub(crate) weight_scale: T,
}

impl<T: Float> Frame<T> {
    #[inline(always)]
    pub(crate) fn at(shift: T) -> Self {
        Self { shift, scale: T::one(), weight_scale: T::one() }
    }

    #[inline(always)]
    pub(crate) fn origin() -> Self {
        Self::at(T::zero())
    }

    #[inline(always)]
    pub(crate) fn scaled(scale: T) -> Self {
        Self { scale, ..Self::origin() }
    }

    #[inline(always)]
    pub(crate) fn is_unscaled(self) -> bool {
        self.scale == T::one() && self.weight_scale == T::one()
    }

    #[inline(always)]
    pub(crate) fn deviation(self, value: T) -> T {
        value * self.scale - self.shift
    }
}

/// The terms of means, variances and covariances.
pub(crate) enum Common<T> {
    /// The scaled value.
    Values,
    /// The deviation and its square.
    Squares,
    /// The product of the deviation and that of the second operand in this frame.
    Products(Frame<T>),
}

/// What one element of each of `I` operands adds to each of `K` sums.
pub(crate) trait Terms<T, const I: usize, const K: usize>: Copy {
    /// Implementations are `#[inline(always)]` and free of branches, so that they vectorise.
    fn of(self, frame: Frame<T>, values: [T; I]) -> [T; K];

    /// Which of the commonest terms these are, if any. A firmware has one loop for all of those.
    #[inline(always)]
    fn as_common(self) -> Option<Common<T>> {
        None
    }
}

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
pub(super) struct Lanes<T, const L: usize, const K: usize> {
    pub(super) sums: [[T; L]; K],
    excess: [[T; L]; K],
}

// Indexed loops of constant length are what the compiler turns into whole-register operations.
#[allow(clippy::needless_range_loop)]
impl<T: Float, const L: usize, const K: usize> Lanes<T, L, K> {
    #[inline(always)]
    pub(super) fn new() -> Self {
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
    fn add(&mut self, block: &[[T; L]; K]) {
        for k in 0..K {
            for lane in 0..L {
                add_compensated(&mut self.sums[k][lane], &mut self.excess[k][lane], block[k][lane]);
            }
        }
    }
}

impl<T: Float, const I: usize> Operands<'_, T, I> {
    #[inline(always)]
    pub(crate) fn sums<const K: usize>(self, terms: impl Terms<T, I, K>, frame: Frame<T>) -> [T; K] {
        match self.as_line() {
            Some(line) => line.sums(terms, frame),
            None => scattered_sums((self, frame), terms),
        }
    }
}

impl<T: Float, const I: usize> Line<'_, T, I> {
    #[inline(always)]
    pub(crate) fn sums<const K: usize>(self, terms: impl Terms<T, I, K>, frame: Frame<T>) -> [T; K] {
        if VECTORS && self.len() <= SHORT && self.has_stride(1) {
            // With this bound the loop is written out, and needs no setting up.
            block_sums(self.take(SHORT), terms, frame)
        } else if VECTORS
            && self.len() > SHORT
            && let Some(slices) = self.as_slices()
            && (self.len() < LONG || frame.is_unscaled())
        {
            slice_sums(slices, terms, frame)
        } else if VECTORS && self.len() <= BLOCK {
            block_sums(self, terms, frame)
        } else if self.is_compact() {
            self.compact_sums(terms, frame)
        } else {
            long_sums((self, frame), terms)
        }
    }
}

#[inline(never)]
fn scattered_sums<T: Float, const I: usize, const K: usize>(
    (operands, frame): (Operands<'_, T, I>, Frame<T>),
    terms: impl Terms<T, I, K>,
) -> [T; K] {
    let mut totals = Lanes::<T, K, 1>::new();
    operands.for_each_line(|line| totals.add(&[long_sums((line, frame), terms)]));
    totals.sums[0]
}

#[inline(always)]
pub(super) fn add_each<T: Float, const K: usize>(mut left: [T; K], right: [T; K]) -> [T; K] {
    each_axis!(for k in 0..K {
        left[k] = left[k] + right[k];
    });
    left
}

#[inline(always)]
pub(super) fn block_sums<T: Float, const I: usize, const K: usize>(
    line: Line<'_, T, I>,
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [T; K] {
    let mut sums = [T::zero(); K];
    for values in line.iter() {
        sums = add_each(sums, terms.of(frame, per_operand(|k| *values[k])));
    }
    sums
}

#[inline(never)]
fn long_sums<T: Float, const I: usize, const K: usize>(
    (line, frame): (Line<'_, T, I>, Frame<T>),
    terms: impl Terms<T, I, K>,
) -> [T; K] {
    let reversed = line.len() > BLOCK && line.has_stride(-1);
    let line = if reversed { line.rising() } else { line };
    match line.as_slices() {
        Some(slices) if VECTORS && frame.is_unscaled() && line.len() > SHORT => {
            slice_sums(slices, terms, frame)
        }
        _ if VECTORS && line.ways == 1 && (line.len() <= SHORT || !line.has_stride(1)) => {
            one_way_sums(line, terms, frame)
        }
        _ => defined_sums(line, terms, frame),
    }
}

#[inline(always)]
pub(super) fn defined_sums<T: Float, const I: usize, const K: usize>(
    line: Line<'_, T, I>,
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [T; K] {
    let spacing = if line.has_stride(1) { Spacing::Contiguous } else { Spacing::Strided(line.ways) };
    let mut totals = [T::zero(); K];
    add_line(line.len(), spacing, &LineTerms { line, terms, frame }, &mut totals);
    totals
}

struct LineTerms<'a, T, F, const I: usize, const K: usize> {
    line: Line<'a, T, I>,
    terms: F,
    frame: Frame<T>,
}

impl<T: Float, F: Terms<T, I, K>, const I: usize, const K: usize> Blocks<T> for LineTerms<'_, T, F, I, K> {
    fn sum(&self, [first, step, count]: [usize; 3], sums: &mut [T; MOST_SUMS]) {
        let block = self.line.skip(first).step_by(step).take(count);
        sums[..K].copy_from_slice(&block_sums(block, self.terms, self.frame));
    }
}

/// [`defined_sums`] of a line that has one way.
#[inline(always)]
fn one_way_sums<T: Float, const I: usize, const K: usize>(
    mut line: Line<'_, T, I>,
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [T; K] {
    let mut totals = Lanes::<T, K, 1>::new();
    while line.len() > 0 {
        totals.add(&[block_sums(line.take(BLOCK), terms, frame)]);
        line = line.skip(BLOCK);
    }
    totals.sums[0]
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
