//! The thin QR decomposition, by reflections.
#![forbid(unsafe_code)]

use super::Outcome;
use super::block::BlockMut;
use super::householder::{accumulate, reduce};
use super::range::{Tiny, moderate, restore};
use super::vectors::multiply;
use num_traits::Float;

/// Replaces an `m × n` matrix, with `m ≥ n`, by `q`. `r` is row-major, and comes as zeros.
pub(crate) fn decompose<T: Float, const HEAP: bool>(a: &mut [T], [m, n]: [usize; 2], r: &mut [T]) -> Outcome {
    let steps = moderate(a, Tiny::Keep)?;
    let is_done: bool = by_faer!(HEAP, qr(a, [m, n], r));
    let mut columns = BlockMut::new(a, n, m);
    if !is_done {
        for k in 0..n {
            r[k * n + k] = reduce(&mut columns, k);
            (0..k).for_each(|row| r[row * n + k] = columns.row(k)[row]);
        }
        accumulate(columns.reborrow());
    }
    for k in 0..n {
        if r[k * n + k] < T::zero() {
            multiply(&mut r[k * n..][k..n], -T::one());
            multiply(columns.row(k), -T::one());
        }
    }
    restore(r, -steps)
}
