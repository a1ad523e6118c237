//! Determinants and inverses up to 4×4 by their formulas, which need no branch.
//!
//! A formula is as accurate as elimination only while its terms do not cancel. So each value is worked out
//! beside the sum of its terms' magnitudes, and the attempt gives up if the determinant is much smaller than that.
#![forbid(unsafe_code)]

use super::range::power_of_two;
use core::array::from_fn;
use core::ops::{Add, Mul, Sub};
use num_traits::Float;

/// A determinant above this is far from underflow, and so is its square.
#[inline(always)]
fn least<T: Float>() -> T {
    power_of_two::<T, -60, -480>()
}

/// A sum of products, and the sum of their magnitudes.
#[derive(Clone, Copy)]
struct Expansion<T> {
    value: T,
    size: T,
}

impl<T: Float> Expansion<T> {
    /// `a · d − b · c`.
    #[inline(always)]
    fn minor(a: T, b: T, c: T, d: T) -> Self {
        Self { value: a * d - b * c, size: (a * d).abs() + (b * c).abs() }
    }

    /// The value, unless cancellation cost more than seven bits, or it is near to underflow.
    #[inline(always)]
    fn trusted(self) -> Option<T> {
        (self.value.abs() > self.size * power_of_two::<T, -7, -7>() + least()).then_some(self.value)
    }
}

impl<T: Float> Add for Expansion<T> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { value: self.value + other.value, size: self.size + other.size }
    }
}

impl<T: Float> Sub for Expansion<T> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { value: self.value - other.value, size: self.size + other.size }
    }
}

impl<T: Float> Mul<T> for Expansion<T> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: T) -> Self {
        Self { value: self.value * factor, size: self.size * factor.abs() }
    }
}

#[inline(always)]
fn sum_of_squares<T: Float>(a: &[T]) -> T {
    let (pairs, rest) = a.as_chunks::<2>();
    let first = pairs[0].map(|x| x * x);
    let sums = pairs[1..].iter().fold(first, |sums, pair| from_fn(|k| sums[k] + pair[k] * pair[k]));
    rest.iter().fold(sums[0] + sums[1], |sum, &x| sum + x * x)
}

/// The cofactor of `(row, column)` in a 3×3 matrix.
#[inline(always)]
fn cofactor_of_3<T: Float>(a: &[T], row: usize, column: usize) -> Expansion<T> {
    let at = |down: usize, across: usize| a[(row + down) % 3 * 3 + (column + across) % 3];
    Expansion::minor(at(1, 1), at(1, 2), at(2, 1), at(2, 2))
}

/// The cofactor of `(row, column)` in a 4×4 matrix. The sixteen share the minors of two pairs of rows.
#[inline(always)]
fn cofactor_of_4<T: Float>(a: &[T], row: usize, column: usize) -> Expansion<T> {
    let [i, j, k] = [[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]][column];
    let (partner, pair) = (&a[(row ^ 1) * 4..], &a[(!row & 2) * 4..]);
    let (first, second) = (
        minor_of_pair(pair, j, k) * partner[i] + minor_of_pair(pair, i, j) * partner[k],
        minor_of_pair(pair, i, k) * partner[j],
    );
    if (row + column).is_multiple_of(2) { first - second } else { second - first }
}

#[inline(always)]
fn minor_of_pair<T: Float>(rows: &[T], i: usize, j: usize) -> Expansion<T> {
    Expansion::minor(rows[i], rows[j], rows[4 + i], rows[4 + j])
}

#[inline(always)]
fn expansion<T: Float>(a: &[T], n: usize) -> Expansion<T> {
    match n {
        2 => Expansion::minor(a[0], a[1], a[2], a[3]),
        3 => cofactor_of_3(a, 0, 0) * a[0] + cofactor_of_3(a, 0, 1) * a[1] + cofactor_of_3(a, 0, 2) * a[2],
        _ => {
            let left = cofactor_of_4(a, 0, 0) * a[0] + cofactor_of_4(a, 0, 1) * a[1];
            left + (cofactor_of_4(a, 0, 2) * a[2] + cofactor_of_4(a, 0, 3) * a[3])
        }
    }
}

/// The determinant, if it can be trusted and so can every cofactor.
#[inline(always)]
fn regular_determinant<T: Float>(a: &[T], n: usize) -> Option<T> {
    let (Expansion { value, .. }, squares) = (expansion(a, n), sum_of_squares(a));
    // The norm bounds the size of the terms. That settles it more cheaply, unless the units are mixed.
    let is_plain = match n {
        2 => value.abs() > squares * power_of_two::<T, -7, -7>() + least(),
        3 => {
            value * value
                > squares * squares * (squares * power_of_two::<T, -16, -16>()) + least::<T>() * least()
        }
        _ => value.abs() > squares * squares * power_of_two::<T, -10, -10>() + least(),
    };
    if is_plain {
        return Some(value);
    }
    // Then no product of elements overflows, or lifts one that underflowed to a size that matters.
    if squares < power_of_two::<T, 40, 320>() { expansion(a, n).trusted() } else { None }
}

/// The determinant of a matrix of side `n`, from 2 to 4.
#[inline(always)]
pub(crate) fn determinant<T: Float>(a: &[T], n: usize) -> Option<T> {
    if n == 2 { expansion(a, n).trusted() } else { regular_determinant(a, n) }
}

/// Writes the inverse of a matrix of side `n`, from 2 to 4.
#[inline(always)]
pub(crate) fn invert<T: Float>(a: &[T], n: usize, x: &mut [T]) -> bool {
    let Some(determinant) = regular_determinant(a, n) else { return false };
    let scale = determinant.recip();
    macro_rules! fill {
        ($cofactor:ident: $($index:literal)*) => {{
            $(x[$index] = $cofactor(a, $index % n, $index / n).value * scale;)*
        }};
    }
    match n {
        2 => x.copy_from_slice(&[a[3] * scale, -a[1] * scale, -a[2] * scale, a[0] * scale]),
        3 => fill!(cofactor_of_3: 0 1 2 3 4 5 6 7 8),
        _ => fill!(cofactor_of_4: 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15),
    }
    true
}
