//! Sums of terms worked out from a line, in the order that [`ways`](super::order) defines.
#![forbid(unsafe_code)]

use super::compensated::{CompensatedWays, add_each};
use super::contiguous::slice_sums;
use super::order::{Adjacency, BLOCK, Blocks, LONG, MOST_SUMS, SHORT, add_line};
use super::terms::{Frame, Terms};
use crate::apart::apart;
use crate::kernels::strided::line::per_operand;
use crate::kernels::strided::{Line, Operands, VECTORS};
use num_traits::Float;

impl<T: Float, const I: usize> Operands<'_, T, I> {
    #[inline(always)]
    pub(crate) fn sums<const K: usize>(self, terms: impl Terms<T, I, K>, frame: Frame<T>) -> [T; K] {
        match self.as_line() {
            Some(line) => line.sums(terms, frame),
            None => {
                let mut totals = CompensatedWays::<T, K, 1>::new();
                let short = self.for_each_short_line(
                    SHORT,
                    #[inline(always)]
                    |line| totals.add(&[block_sums(line, terms, frame)]),
                );
                short.map_or_else(|| apart!(scattered_sums((self, frame), terms)), |()| totals.sums[0])
            }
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
            apart!(long_sums((self, frame), terms))
        }
    }
}

#[inline(never)]
fn scattered_sums<T: Float, const I: usize, const K: usize>(
    (operands, frame): (Operands<'_, T, I>, Frame<T>),
    terms: impl Terms<T, I, K>,
) -> [T; K] {
    let mut totals = CompensatedWays::<T, K, 1>::new();
    operands.for_each_line(|line| totals.add(&[apart!(long_sums((line, frame), terms))]));
    totals.sums[0]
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
pub(crate) fn defined_sums<T: Float, const I: usize, const K: usize>(
    line: Line<'_, T, I>,
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [T; K] {
    let spacing = if line.has_stride(1) { Adjacency::Contiguous } else { Adjacency::Strided(line.ways) };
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
pub(crate) fn one_way_sums<T: Float, const I: usize, const K: usize>(
    mut line: Line<'_, T, I>,
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [T; K] {
    let mut totals = CompensatedWays::<T, K, 1>::new();
    while line.len() > 0 {
        totals.add(&[block_sums(line.take(BLOCK), terms, frame)]);
        line = line.skip(BLOCK);
    }
    totals.sums[0]
}
