//! Least squares of least norm, for any shape and rank.
//!
//! QR with column swaps finds the rank, and leaves that many rows of `r`. If there are more columns, reflections
//! from the right fold them into a square triangle.
//!
//! A column depends on the earlier ones when what is left of it is within its own rounding error. A limit taken
//! from the largest column would make the rank depend on the units of the unknowns.
#![forbid(unsafe_code)]

use super::block::{Block, BlockMut};
use super::householder::{accumulate, make_reflector, reduce, reflect, reflect_across};
use super::range::{Tiny, length, moderate, power_of_two, rescaled, restore};
use super::refine::refine;
use super::triangular::{self, Triangle};
use super::{LinalgErrorKind, Outcome};
use crate::kernels::number::{float, half};
use num_traits::Float;

/// A matrix that is not empty, and the space to solve with it. All but `a` have one element for each column.
pub(crate) struct Problem<'a, T> {
    pub(crate) a: &'a mut [T],
    pub(crate) swaps: &'a mut [usize],
    pub(crate) work: [&'a mut [T]; 2],
}

impl<T: Float> Problem<'_, T> {
    /// Solves for each column of `b`, which it overwrites. `x` comes as zeros. The closures read the matrix and
    /// the right sides as they were.
    pub(crate) fn solve<const HEAP: bool>(
        mut self,
        b: &mut [T],
        x: &mut [T],
        first_a: impl Fn(usize, usize) -> T,
        first_b: impl Fn(usize, usize) -> T,
    ) -> Outcome {
        let (a_steps, b_steps) = (moderate(self.a, Tiny::Keep)?, moderate(b, Tiny::Keep)?);
        let [rows, n] = self.lens();
        let is_shortened: bool = by_faer!(HEAP, shorten(self.a, [rows, n], b));
        let b = if is_shortened {
            self.a = &mut self.a[..n * n];
            &mut b[..x.len()]
        } else {
            b
        };
        let ([m, _], rank) = (self.lens(), self.triangularise()?);
        let (sides, is_delicate) = (x.len() / n, rank == n && self.has_lost_digits());
        for (side, b) in b.chunks_exact_mut(m).enumerate() {
            for k in 0..rank {
                reflect(&self.a[k * m..][k..m], &mut b[k..]);
                x[k * sides + side] = b[k];
            }
        }
        let mut solutions = BlockMut::new(x, n, sides);
        self.finish::<HEAP>(rank, solutions.reborrow());
        if is_delicate {
            let (r, [high, low]) = (Block::new(self.a, n, m).part(0..n, 0..n).t(), self.work);
            for side in 0..sides {
                let a = |row, column| rescaled(first_a(row, column), a_steps);
                let b = |row| rescaled(first_b(row, side), b_steps);
                refine((rows, a, b), (r, self.swaps), solutions.part(0..n, side..side + 1), [high, low]);
            }
        }
        restore(x, a_steps - b_steps)
    }

    /// Writes the pseudoinverse. `x` comes as zeros.
    pub(crate) fn invert<const HEAP: bool>(mut self, x: &mut [T]) -> Outcome {
        let steps = moderate(self.a, Tiny::Keep)?;
        let ([m, n], rank) = (self.lens(), self.triangularise()?);
        x[..rank * m].copy_from_slice(&self.a[..rank * m]);
        accumulate(BlockMut::new(x, rank, m));
        self.finish::<HEAP>(rank, BlockMut::new(x, n, m));
        restore(x, steps)
    }

    fn lens(&self) -> [usize; 2] {
        [self.a.len() / self.swaps.len(), self.swaps.len()]
    }

    /// Whether seven bits of some column cancelled, in a matrix of full rank. Short of that, a correction
    /// gains too little for its cost.
    fn has_lost_digits(&self) -> bool {
        let [diagonal, errors] = &self.work;
        let least = power_of_two::<T, 16, 45>() / self.rounding_factor();
        diagonal.iter().zip(&**errors).any(|(&left, &error)| left.abs() < error * least)
    }

    /// The error of a reflected column, in units of ε times its length. It is generous, since a dependent column
    /// that passed as independent would ruin the solution.
    fn rounding_factor(&self) -> T {
        let [m, n] = self.lens();
        float::<T>(8) * float::<T>(m.min(n)).sqrt()
    }

    /// Returns the rank. It leaves the diagonal of `r`, and the errors of that, in the working vectors.
    fn triangularise(&mut self) -> Outcome<usize> {
        let ([m, n], rounding) = (self.lens(), T::epsilon() * self.rounding_factor());
        let mut columns = BlockMut::new(self.a, n, m);
        // The length of what is left of each column, and the rounding error in that.
        let [left, errors] = &mut self.work;
        for column in 0..n {
            left[column] = length(columns.row(column));
            errors[column] = left[column] * rounding;
            // Tiny elements may have kept the matrix huge, and a reflection needs some room.
            if !(left[column] * float(4)).is_finite() {
                return Err(LinalgErrorKind::Overflow);
            }
        }
        for k in 0..m.min(n) {
            let longest =
                (k..n).fold(k, |best, column| if left[column] > left[best] { column } else { best });
            if left[longest] == T::zero() {
                return Ok(k);
            }
            self.swaps[k] = longest;
            columns.swap_rows(k, longest);
            left.swap(k, longest);
            errors.swap(k, longest);
            left[k] = reduce(&mut columns, k);
            for later in k + 1..n {
                if left[later] == T::zero() {
                    continue;
                }
                let column = columns.row(later);
                // With a multiple of the pivot's column, it took on that multiple of the error.
                errors[later] = errors[later].max(errors[k] * (column[k] / left[k]).abs());
                // Pythagoras saves a pass, but magnifies errors. So it serves only for a few small changes in a row.
                let part = (column[k] / left[later]).powi(2);
                left[later] = if part < half() && !k.is_multiple_of(8) {
                    left[later] * (T::one() - part).sqrt()
                } else {
                    length(&column[k + 1..])
                };
                if left[later] <= errors[later] {
                    left[later] = T::zero();
                    column[k + 1..].fill(T::zero());
                }
            }
        }
        Ok(m.min(n))
    }

    /// Replaces `qᵀ · b`, in the first `rank` rows of `x`, by the solutions.
    fn finish<const HEAP: bool>(&mut self, rank: usize, mut x: BlockMut<'_, T>) {
        let ([m, n], sides) = (self.lens(), x.columns());
        let Self { a, swaps, work: [diagonal, reflector] } = self;
        (0..rank).for_each(|k| a[k * m + k] = diagonal[k]);
        // Each reflector spans one column of the triangle and all the columns past it, which keep its tail.
        let folded = if rank < n { rank } else { 0 };
        let (taus, reflector) = (diagonal, &mut reflector[..n.min(n - rank + 1)]);
        let gather = |reflector: &mut [T], head: T, a: &[T], row: usize| {
            reflector[0] = head;
            (rank..n).for_each(|column| reflector[column - rank + 1] = a[column * m + row]);
        };
        for k in (0..folded).rev() {
            gather(reflector, a[k * m + k], a, k);
            a[k * m + k] = make_reflector(reflector);
            taus[k] = reflector[0];
            (rank..n).for_each(|column| a[column * m + k] = reflector[column - rank + 1]);
            reflect_across(reflector, BlockMut::new(a, n, m).part(0..n, 0..k), k, rank..n);
        }
        let triangle = Block::new(a, n, m).part(0..rank, 0..rank).t();
        triangular::solve::<T, HEAP>(triangle, Triangle::Upper, x.part(0..rank, 0..sides));
        for (k, &tau) in taus[..folded].iter().enumerate() {
            gather(reflector, tau, a, k);
            reflect_across(reflector, x.reborrow(), k, rank..n);
        }
        (0..rank).rev().for_each(|k| x.swap_rows(k, swaps[k]));
    }
}
