//! Substitution in a triangular system. A large triangle is halved, so that products do most of the work.
#![forbid(unsafe_code)]

use super::block::{Block, BlockMut};
use super::vectors::{WIDE, divide, subtract_multiple_inline};
use crate::dispatch::with_wide_vectors;
use crate::kernels::strided::VECTORS;
use num_traits::Float;

/// The most rows that are eliminated one by one. Without vectors, products gain nothing and there is no limit.
pub(super) const LEAF: usize = 8;

/// Where to cut `n` rows, more than a leaf, so that all leaves but the last are full.
#[inline]
pub(super) fn half(n: usize) -> usize {
    (n / 2).next_multiple_of(LEAF)
}

/// Which elements of a square block count.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Triangle {
    /// Those below the diagonal, with ones on it.
    UnitLower,
    Lower,
    Upper,
}

/// Replaces `x` by `a⁻¹ · x`.
pub(super) fn solve<T: Float, const HEAP: bool>(a: Block<'_, T>, triangle: Triangle, x: BlockMut<'_, T>) {
    let n = a.rows();
    if const { !VECTORS } {
        return by_rows(a, triangle, x);
    }
    if n <= LEAF {
        let is_narrow = x.columns() < 4 || !x.has_contiguous_rows();
        return if is_narrow { by_columns(a, triangle, x) } else { by_rows(a, triangle, x) };
    }
    let cut = half(n);
    let (top, bottom) = x.split_rows(cut);
    let ((first, mut solved), (second, mut rest)) = match triangle {
        Triangle::Upper => ((cut..n, bottom), (0..cut, top)),
        _ => ((0..cut, top), (cut..n, bottom)),
    };
    solve::<T, HEAP>(a.part(first.clone(), first.clone()), triangle, solved.reborrow());
    rest.subtract_product::<HEAP>(a.part(second.clone(), first), solved.shared());
    solve::<T, HEAP>(a.part(second.clone(), second), triangle, rest);
}

/// The row that is solved at `step`.
#[inline(always)]
fn row_at(triangle: Triangle, n: usize, step: usize) -> usize {
    if triangle == Triangle::Upper { n - 1 - step } else { step }
}

fn by_rows<T: Float>(a: Block<'_, T>, triangle: Triangle, mut x: BlockMut<'_, T>) {
    let n = a.rows();
    with_wide_vectors(
        x.columns() >= WIDE,
        &mut x,
        #[inline(always)]
        |x| {
            for step in 0..n {
                let row = row_at(triangle, n, step);
                for earlier in (0..step).map(|step| row_at(triangle, n, step)) {
                    let (target, solved) = x.two_rows(row, earlier);
                    subtract_multiple_inline(target, a.get(row, earlier), solved);
                }
                if triangle != Triangle::UnitLower {
                    divide(x.row(row), a.get(row, row));
                }
            }
        },
    );
}

fn by_columns<T: Float>(a: Block<'_, T>, triangle: Triangle, x: BlockMut<'_, T>) {
    let n = a.rows();
    if !x.has_contiguous_columns() {
        return by_rows(a, triangle, x);
    }
    let mut columns = x.t();
    if n == LEAF && triangle == Triangle::UnitLower {
        // Most of an LU's substitutions. With constant lengths, a column stays in registers.
        let a: [[T; LEAF]; LEAF] = core::array::from_fn(|i| core::array::from_fn(|j| a.get(i, j)));
        for column in 0..columns.rows() {
            let x = &mut columns.row(column)[..LEAF];
            for row in 1..LEAF {
                x[row] = (0..row).fold(x[row], |rest, earlier| rest - a[row][earlier] * x[earlier]);
            }
        }
        return;
    }
    for column in 0..columns.rows() {
        let x = columns.row(column);
        for step in 0..n {
            let row = row_at(triangle, n, step);
            let earlier = (0..step).map(|step| row_at(triangle, n, step));
            let rest = earlier.fold(x[row], |rest, earlier| rest - a.get(row, earlier) * x[earlier]);
            x[row] = if triangle == Triangle::UnitLower { rest } else { rest / a.get(row, row) };
        }
    }
}

/// The width of the strips in which a product or a substitution skips the zeros of a triangle.
#[inline]
pub(super) fn strip_width(n: usize) -> usize {
    (n / 8).next_multiple_of(2 * LEAF).clamp(4 * LEAF, 16 * LEAF)
}
