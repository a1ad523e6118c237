//! Plane rotations, and the order of the vectors that they leave.
#![forbid(unsafe_code)]

use super::block::BlockMut;
use super::range::is_moderate_square;
use super::vectors::WIDE;
use crate::dispatch::with_wide_vectors;
use num_traits::Float;

/// An iteration takes two or three sweeps for each value. It gives up after this many.
pub(super) const MOST_SWEEPS: usize = 60;

#[derive(Clone, Copy)]
pub(super) struct Rotation<T> {
    pub(super) cos: T,
    pub(super) sin: T,
}

impl<T: Float> Rotation<T> {
    /// The rotation that takes `(x, y)` to `(length, 0)`, and that length.
    #[inline]
    pub(super) fn onto_axis(x: T, y: T) -> (Self, T) {
        let square = x * x + y * y;
        if !is_moderate_square(square) {
            return Self::onto_axis_by_ratios(x, y);
        }
        let length = square.sqrt();
        (Self { cos: x / length, sin: y / length }, length)
    }

    #[cold]
    fn onto_axis_by_ratios(x: T, y: T) -> (Self, T) {
        let most = x.abs().max(y.abs());
        if most == T::zero() {
            return (Self { cos: T::one(), sin: most }, most);
        }
        let (x, y) = (x / most, y / most);
        let length = (x * x + y * y).sqrt();
        (Self { cos: x / length, sin: y / length }, length * most)
    }

    #[inline(always)]
    pub(super) fn of(self, x: T, y: T) -> (T, T) {
        (self.cos * x + self.sin * y, self.cos * y - self.sin * x)
    }

    #[inline]
    pub(super) fn turn(self, vectors: &mut BlockMut<'_, T>, first: usize, second: usize) {
        with_wide_vectors(
            vectors.columns() >= WIDE,
            &mut vectors.two_rows(first, second),
            move |(xs, ys)| {
                for (x, y) in xs.iter_mut().zip(ys.iter_mut()) {
                    (*x, *y) = self.of(*x, *y);
                }
            },
        );
    }
}

/// The eigenvalue of `[[a, b], [b, c]]` that is nearer to `c`: Wilkinson's shift.
#[inline]
pub(super) fn shift<T: Float>(a: T, b: T, c: T) -> T {
    if b == T::zero() {
        return c;
    }
    let gap = (a - c) / (T::one() + T::one());
    c - b * (b / (gap + Rotation::onto_axis(gap, b).1.copysign(gap)))
}

/// The first index of the block that ends at `last` and has no negligible link. `links[k]` joins `diagonal[k]`
/// to the next, and is negligible beside those two or if at most `floor`.
#[inline]
pub(super) fn block_start<T: Float>(diagonal: &[T], links: &mut [T], last: usize, floor: T) -> usize {
    let rounding = T::epsilon() / (T::one() + T::one());
    for k in (0..last).rev() {
        if links[k].abs() <= floor + rounding * (diagonal[k].abs() + diagonal[k + 1].abs()) {
            links[k] = T::zero();
            return k + 1;
        }
    }
    0
}

/// Sorts `values` with at most one swap for each, and tells `swap` of those.
pub(super) fn sort<T: Float>(
    values: &mut [T],
    precedes: fn(&T, &T) -> bool,
    mut swap: impl FnMut(usize, usize),
) {
    for k in 0..values.len() {
        let first = (k..values.len())
            .fold(k, |best, at| if precedes(&values[at], &values[best]) { at } else { best });
        values.swap(k, first);
        swap(k, first);
    }
}
