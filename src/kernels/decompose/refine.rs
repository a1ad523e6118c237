//! One correction of a least-squares solution, from a residual in twice the precision.
//!
//! The error of a QR solution grows with the square of the condition if the fit is not exact. What is left of the
//! normal equations, `aᵀ · (b − a · x)`, shows that error once it is computed without cancellation.
#![forbid(unsafe_code)]

use super::block::{Block, BlockMut};
use super::range::power_of_two;
use super::triangular::{self, Triangle};
use super::vectors::largest;
use crate::kernels::double::two_sum;
use num_traits::Float;

/// Adds `a · b` to the number `high + low`. The product is exact, since the halves' products are (Dekker).
#[inline(always)]
fn add_product<T: Float>((high, low): (T, T), a: T, b: T) -> (T, T) {
    let halves = |value: T| {
        let spread = value * (power_of_two::<T, 12, 27>() + T::one());
        let leading = spread - (spread - value);
        (leading, value - leading)
    };
    let (product, (a1, a2), (b1, b2)) = (a * b, halves(a), halves(b));
    let (sum, error) = two_sum(high, product);
    (sum, low + (error + (a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2)))
}

/// Corrects the single column `x`. `r` is the triangle of the `m`-row matrix `a` after the column `swaps`, and
/// `b` gives the right side. Both working vectors are as long as `x`.
pub(super) fn refine<T: Float>(
    (m, a, b): (usize, impl Fn(usize, usize) -> T, impl Fn(usize) -> T),
    (r, swaps): (Block<'_, T>, &[usize]),
    mut x: BlockMut<'_, T>,
    [high, low]: [&mut [T]; 2],
) {
    let (n, old) = (swaps.len(), x.shared());
    high.fill(T::zero());
    low.fill(T::zero());
    for row in 0..m {
        let (sum, rest) =
            (0..n).fold((b(row), T::zero()), |sum, k| add_product(sum, a(row, k), -old.get(k, 0)));
        let (residual, rest) = two_sum(sum, rest);
        for (k, (high, low)) in high.iter_mut().zip(&mut *low).enumerate() {
            (*high, *low) = add_product((*high, *low + a(row, k) * rest), a(row, k), residual);
        }
    }

    let change = high;
    change.iter_mut().zip(&*low).for_each(|(high, &low)| *high = *high + low);
    swaps.iter().enumerate().for_each(|(k, &other)| change.swap(k, other));
    triangular::solve::<T, false>(r.t(), Triangle::Lower, BlockMut::new(change, n, 1));
    triangular::solve::<T, false>(r, Triangle::Upper, BlockMut::new(change, n, 1));
    swaps.iter().enumerate().rev().for_each(|(k, &other)| change.swap(k, other));

    // A large change means that the solution had no digit to build on.
    let size = (0..n).fold(T::zero(), |most, k| most.max(old.get(k, 0).abs()));
    if change.iter().all(|element| element.is_finite())
        && largest(change) <= size * power_of_two::<T, -4, -4>()
    {
        change.iter().enumerate().for_each(|(k, &change)| x.row(k)[0] = x.row(k)[0] + change);
    }
}
