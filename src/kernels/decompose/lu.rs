//! Gaussian elimination with row swaps.
//!
//! The factors share one matrix: `u` is on and above the diagonal, and `l`, without its ones, below. At step
//! `k`, row `k` was swapped with row `swaps[k]`.
#![forbid(unsafe_code)]

use super::block::{Block, BlockMut};
use super::noise::{MOST_EXAMINED, is_noise, is_suspect};
use super::range::{ScaledProduct, Tiny, moderate, restore};
use super::triangular::{self, LEAF, Triangle, half, strip_width};
use super::vectors::{WIDE, divide, largest, set_identity, subtract_multiple_inline};
use super::{LinalgErrorKind, Outcome};
use crate::dispatch::with_wide_vectors;
use crate::kernels::strided::VECTORS;
use num_traits::Float;

/// What [`factor`] found out.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Findings {
    /// The factors are those of the matrix after `rescale` by this.
    pub(crate) steps: i32,
    pub(crate) is_singular: bool,
}

/// Replaces a square matrix by its factors. `work` holds two columns.
pub(crate) fn factor<T: Float, const HEAP: bool>(
    a: &mut [T],
    swaps: &mut [usize],
    work: &mut [T],
) -> Outcome<Findings> {
    let (n, steps) = (swaps.len(), moderate(a, Tiny::Keep)?);
    eliminate::<T, HEAP>(BlockMut::new(a, n, n), swaps);

    let (factors, mut examined) = (Block::new(a, n, n).t(), 0);
    let mut is_singular = false;
    for k in (0..n).rev() {
        let pivot = a[k * n + k].abs();
        if !pivot.is_finite() {
            return Err(LinalgErrorKind::Overflow);
        }
        is_singular |= pivot == T::zero();
        if !is_singular && examined < MOST_EXAMINED && is_suspect(pivot, largest(&a[k * n..][..k])) {
            let leading = factors.part(0..k + 1, 0..k + 1);
            (is_singular, examined) = (is_noise(leading, true, leading, work), examined + 1);
        }
    }
    Ok(Findings { steps, is_singular })
}

/// Factors a tall panel, whose columns are the rows of `columns`.
fn eliminate<T: Float, const HEAP: bool>(columns: BlockMut<'_, T>, swaps: &mut [usize]) {
    if const { !VECTORS } {
        return eliminate_one_by_one(columns, swaps);
    }
    let (width, height) = (columns.rows(), columns.columns());
    if width <= LEAF {
        return eliminate_one_by_one(columns, swaps);
    }
    let cut = half(width);
    let ((mut left, mut right), (early, late)) = (columns.split_rows(cut), swaps.split_at_mut(cut));
    eliminate::<T, HEAP>(left.reborrow(), early);
    swap_within_each(right.reborrow(), early);

    let (mut u, mut rest) = right.split_columns(cut);
    triangular::solve::<T, HEAP>(
        left.shared().part(0..cut, 0..cut).t(),
        Triangle::UnitLower,
        u.reborrow().t(),
    );
    rest.subtract_product::<HEAP>(u.shared(), left.shared().part(0..cut, cut..height));
    eliminate::<T, HEAP>(rest, late);
    swap_within_each(left.part(0..cut, cut..height), late);
    late.iter_mut().for_each(|row| *row += cut);
}

fn swap_within_each<T: Float>(mut columns: BlockMut<'_, T>, swaps: &[usize]) {
    if swaps.iter().enumerate().all(|(row, &other)| row == other) {
        return;
    }
    for column in 0..columns.rows() {
        let column = columns.row(column);
        swaps.iter().enumerate().for_each(|(row, &other)| column.swap(row, other));
    }
}

fn eliminate_one_by_one<T: Float>(mut columns: BlockMut<'_, T>, swaps: &mut [usize]) {
    with_wide_vectors(
        columns.columns() >= WIDE,
        &mut columns,
        #[inline(always)]
        |columns| {
            for (k, swap) in swaps.iter_mut().enumerate() {
                let candidates = &columns.row(k)[k..];
                let most = largest(candidates);
                *swap = k + candidates.iter().position(|value| value.abs() == most).unwrap_or(0);
                (0..columns.rows()).for_each(|column| columns.row(column).swap(k, *swap));
                if most == T::zero() {
                    continue;
                }
                let pivot = columns.row(k)[k];
                divide(&mut columns.row(k)[k + 1..], pivot);
                for later in k + 1..columns.rows() {
                    let (l, later) = columns.two_rows(k, later);
                    let factor = later[k];
                    subtract_multiple_inline(&mut later[k + 1..], factor, &l[k + 1..]);
                }
            }
        },
    );
}

/// A factored matrix.
#[derive(Clone, Copy)]
pub(crate) struct LuFactors<'a, T> {
    pub(crate) factors: &'a [T],
    pub(crate) swaps: &'a [usize],
    pub(crate) findings: Findings,
}

impl<'a, T: Float> LuFactors<'a, T> {
    fn regular(self) -> Outcome<Block<'a, T>> {
        let n = self.swaps.len();
        if self.findings.is_singular {
            Err(LinalgErrorKind::Singular)
        } else {
            Ok(Block::new(self.factors, n, n).t())
        }
    }

    /// Replaces right sides by solutions.
    pub(crate) fn solve<const HEAP: bool>(self, x: &mut [T]) -> Outcome {
        let (steps, factors, n) = (moderate(x, Tiny::Keep)?, self.regular()?, self.swaps.len());
        let mut sides = BlockMut::new(x, n, x.len() / n.max(1));
        self.swaps.iter().enumerate().for_each(|(row, &other)| sides.swap_rows(row, other));
        triangular::solve::<T, HEAP>(factors, Triangle::UnitLower, sides.reborrow());
        triangular::solve::<T, HEAP>(factors, Triangle::Upper, sides);
        restore(x, self.findings.steps - steps)
    }

    /// Writes the inverse. The swaps come last, so that the zeros of `l⁻¹` can be skipped.
    pub(crate) fn invert<const HEAP: bool>(self, x: &mut [T]) -> Outcome {
        let (factors, n) = (self.regular()?, self.swaps.len());
        set_identity(x, n);
        let (mut inverse, width) = (BlockMut::new(x, n, n), strip_width(n));
        for start in (0..n).step_by(width) {
            let strip = inverse.part(start..n, start..n.min(start + width));
            triangular::solve::<T, HEAP>(factors.part(start..n, start..n), Triangle::UnitLower, strip);
        }
        triangular::solve::<T, HEAP>(factors, Triangle::Upper, inverse.reborrow());
        for row in 0..n {
            let row = inverse.row(row);
            self.swaps.iter().enumerate().rev().for_each(|(column, &other)| row.swap(column, other));
        }
        restore(x, self.findings.steps)
    }

    #[inline]
    pub(crate) fn determinant(self) -> ScaledProduct<T> {
        if self.findings.is_singular {
            return ScaledProduct::new(T::zero(), 0);
        }
        let n = self.swaps.len();
        let mut product = ScaledProduct::new(T::one(), -i64::from(self.findings.steps) * n as i64);
        for (k, &other) in self.swaps.iter().enumerate() {
            let pivot = self.factors[k * n + k];
            product = product.times(if other == k { pivot } else { -pivot });
        }
        product
    }
}
