//! Tells a small pivot from one that is only rounding error.
//!
//! Elimination seldom leaves an exact zero in a singular matrix, and a limit relative to the largest element
//! would refuse a good matrix whose rows have different units. So a pivot is compared with the error that it
//! has itself, which scaling a row or a column changes in proportion.
#![forbid(unsafe_code)]

use super::block::Block;
use super::range::power_of_two;
use crate::kernels::number::float;
use num_traits::Float;

/// The most pivots that are examined, from the last one back. The error of a pivot passes to the later ones.
pub(super) const MOST_EXAMINED: usize = 8;

/// Whether a pivot is small enough to examine, beside the size of the elements that it came from.
#[inline(always)]
pub(super) fn is_suspect<T: Float>(pivot: T, source: T) -> bool {
    pivot <= source * power_of_two::<T, -10, -26>()
}

/// Whether the last pivot of `l · u` is within its rounding error of zero. `work` holds two columns.
///
/// The reciprocal of that pivot is `yᵀ · l · u · x`, where `x` is the last column of `u⁻¹` and `y` the last row
/// of `l⁻¹`. So an error of ε in one term `l[i, j] · u[j, k]` changes the pivot by the fraction
/// `ε · y[i] · l[i, j] · u[j, k] · x[k]`. These are added as independent errors.
#[cold]
pub(super) fn is_noise<T: Float>(l: Block<'_, T>, unit_l: bool, u: Block<'_, T>, work: &mut [T]) -> bool {
    let n = u.rows();
    let (x, y) = work.split_at_mut(n);
    let mut variance = T::zero();
    for j in (0..n).rev() {
        let share = substitute(u, u.get(j, j), j, x)
            * substitute(l.t(), if unit_l { T::one() } else { l.get(j, j) }, j, y);
        variance = variance + share * share;
    }
    // A longer elimination also rounds more partial sums.
    let margin = T::epsilon() * (float::<T>(12) + float::<T>(n).sqrt()) / float(8);
    // A Cholesky factor is both `l` and `u`, so each of its errors counts twice.
    variance.sqrt() * if unit_l { margin } else { margin + margin } >= T::one()
}

/// Finds `x[row]` of the last column of `upper⁻¹`, and returns the Euclidean length of that row's terms.
fn substitute<T: Float>(upper: Block<'_, T>, diagonal: T, row: usize, x: &mut [T]) -> T {
    let n = upper.rows();
    let terms = || (row + 1..n).map(|column| upper.get(row, column) * x[column]);
    let own = if row + 1 == n { T::one() } else { terms().fold(T::zero(), |sum, term| sum - term) };
    let most = terms().fold(own.abs(), |most, term| if term.abs() > most { term.abs() } else { most });
    let square = |term: T| (term / most) * (term / most);
    let squares = terms().fold(square(own), |sum, term| sum + square(term));
    x[row] = own / diagonal;
    if most == T::zero() { most } else { most * squares.sqrt() }
}
