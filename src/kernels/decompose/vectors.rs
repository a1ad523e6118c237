//! The loops over one or two columns that the decompositions are made of.
#![forbid(unsafe_code)]

use crate::dispatch::with_wide_vectors;
use num_traits::Float;

/// From this length on, wide vectors repay a call.
pub(super) const WIDE: usize = 16;

/// `target -= factor · source`, with the instructions of the caller.
#[inline(always)]
pub(super) fn subtract_multiple_inline<T: Float>(target: &mut [T], factor: T, source: &[T]) {
    for (target, &source) in target.iter_mut().zip(source) {
        *target = *target - factor * source;
    }
}

/// `target -= factor · source`.
#[inline]
pub(super) fn subtract_multiple<T: Float>(target: &mut [T], factor: T, source: &[T]) {
    with_wide_vectors(target.len() >= WIDE, &mut &mut *target, move |target| {
        subtract_multiple_inline(target, factor, source);
    });
}

#[inline(always)]
pub(super) fn divide<T: Float>(values: &mut [T], divisor: T) {
    for value in values {
        *value = *value / divisor;
    }
}

#[inline(always)]
pub(super) fn multiply<T: Float>(values: &mut [T], factor: T) {
    for value in values {
        *value = *value * factor;
    }
}

/// The greatest magnitude, or zero. It skips NaN.
#[inline(always)]
pub(super) fn largest<T: Float>(values: &[T]) -> T {
    let keep = |most: T, value: &T| if value.abs() > most { value.abs() } else { most };
    if !crate::kernels::strided::VECTORS {
        return values.iter().fold(T::zero(), keep);
    }
    let (chunks, rest) = values.as_chunks::<8>();
    let mut most = [T::zero(); 8];
    for chunk in chunks {
        for lane in 0..8 {
            most[lane] = keep(most[lane], &chunk[lane]);
        }
    }
    let most: [T; 4] = core::array::from_fn(|lane| keep(most[lane], &most[lane + 4]));
    rest.iter().fold(keep(keep(most[0], &most[2]), &keep(most[1], &most[3])), keep)
}

/// Sets a square matrix to the identity.
pub(super) fn set_identity<T: Float>(matrix: &mut [T], n: usize) {
    matrix.fill(T::zero());
    (0..n).for_each(|k| matrix[k * n + k] = T::one());
}
