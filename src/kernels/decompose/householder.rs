//! Reflections `1 − τ · v · vᵀ` that turn a vector into a multiple of its first axis.
//!
//! The first element of `v` is 1, so a *reflector* is stored as `τ` and then the rest of `v`.
#![forbid(unsafe_code)]

use super::block::{BlockMut, dot};
use super::range::{Tiny, is_moderate_square, moderate, rescaled};
use super::vectors::{WIDE, multiply, subtract_multiple, subtract_multiple_inline};
use crate::dispatch::with_wide_vectors;
use core::ops::Range;
use num_traits::Float;

/// Replaces `x`, which is not empty, by its reflector. Returns the first element of its image.
pub(super) fn make_reflector<T: Float>(x: &mut [T]) -> T {
    let (mut tail, mut steps) = (dot(&x[1..], &x[1..]), 0);
    if !is_moderate_square(x[0] * x[0] + tail) {
        // A NaN or an infinity stays, and the caller finds it in its result.
        steps = moderate(x, Tiny::Lose).unwrap_or(0);
        tail = dot(&x[1..], &x[1..]);
    }
    let first = x[0];
    let mut image = first;
    if tail == T::zero() && x[1..].iter().all(|element| element.is_zero()) {
        x[0] = T::zero();
    } else {
        // With the opposite sign, nothing cancels.
        image = -(first * first + tail).sqrt().copysign(first);
        x[0] = (image - first) / image;
        multiply(&mut x[1..], (first - image).recip());
    }
    rescaled(image, -steps)
}

#[inline]
pub(super) fn reflect<T: Float>(reflector: &[T], x: &mut [T]) {
    let amount = reflector[0] * (x[0] + dot(&reflector[1..], &x[1..]));
    x[0] = x[0] - amount;
    subtract_multiple(&mut x[1..], amount, &reflector[1..]);
}

/// Makes the reflector of vector `k` from its element `k` on, and applies it to the later vectors. Returns
/// what belongs on the diagonal.
pub(super) fn reduce<T: Float>(vectors: &mut BlockMut<'_, T>, k: usize) -> T {
    let diagonal = make_reflector(&mut vectors.row(k)[k..]);
    for later in k + 1..vectors.rows() {
        let (reflector, later) = vectors.two_rows(k, later);
        reflect(&reflector[k..], &mut later[k..]);
    }
    diagonal
}

/// Reflects across the rows of `matrix`: each of its columns, as the element in row `head` and those in `tail`.
pub(super) fn reflect_across<T: Float>(
    reflector: &[T],
    mut matrix: BlockMut<'_, T>,
    head: usize,
    tail: Range<usize>,
) {
    /// So many columns at a time need no working space from the caller.
    const CHUNK: usize = if crate::kernels::strided::VECTORS { 128 } else { 8 };
    let (rows, columns, mut amounts) = (matrix.rows(), matrix.columns(), [T::zero(); CHUNK]);
    with_wide_vectors(
        columns >= WIDE,
        &mut amounts,
        #[inline(always)]
        |amounts| {
            for start in (0..columns).step_by(CHUNK) {
                let mut chunk = matrix.part(0..rows, start..columns.min(start + CHUNK));
                let amounts = &mut amounts[..chunk.columns()];
                amounts.copy_from_slice(chunk.row(head));
                for (row, &v) in tail.clone().zip(&reflector[1..]) {
                    subtract_multiple_inline(amounts, -v, chunk.row(row));
                }
                multiply(amounts, reflector[0]);
                subtract_multiple_inline(chunk.row(head), T::one(), amounts);
                for (row, &v) in tail.clone().zip(&reflector[1..]) {
                    subtract_multiple_inline(chunk.row(row), v, amounts);
                }
            }
        },
    );
}

/// Replaces reflectors, of which number `k` starts at element `k`, by the first columns of their product.
pub(super) fn accumulate<T: Float>(mut vectors: BlockMut<'_, T>) {
    /// So many vectors pass through all the reflectors together, while they are in the cache.
    const GROUP: usize = 16;
    let mut end = vectors.rows();
    while end > 0 {
        let start = end.saturating_sub(GROUP);
        for k in (0..end).rev() {
            for later in start.max(k + 1)..end {
                let (reflector, later) = vectors.two_rows(k, later);
                reflect(&reflector[k..], &mut later[k..]);
            }
            if k >= start {
                let vector = vectors.row(k);
                let tau = vector[k];
                vector[..k].fill(T::zero());
                vector[k] = T::one() - tau;
                multiply(&mut vector[k + 1..], -tau);
            }
        }
        end = start;
    }
}
