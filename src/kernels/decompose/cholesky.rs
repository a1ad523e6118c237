//! The factor `l` of a positive definite matrix `l · lᵀ`. It replaces the lower triangle, and what is above
//! the diagonal means nothing.
#![forbid(unsafe_code)]

use super::block::{Block, BlockMut};
use super::noise::{MOST_EXAMINED, is_noise, is_suspect};
use super::range::{ScaledProduct, Tiny, moderate, rescale_root, restore};
use super::triangular::{self, LEAF, Triangle, half, strip_width};
use super::vectors::{WIDE, multiply, set_identity, subtract_multiple_inline};
use super::{LinalgErrorKind, Outcome};
use crate::dispatch::with_wide_vectors;
use crate::kernels::strided::VECTORS;
use num_traits::Float;

/// Factors the matrix after `rescale` by the number that it returns. `work` holds three columns.
pub(crate) fn factor<T: Float, const HEAP: bool>(a: &mut [T], n: usize, work: &mut [T]) -> Outcome<i32> {
    let steps = moderate(a, Tiny::Keep)?;
    let (diagonal, work) = work.split_at_mut(n);
    diagonal.iter_mut().enumerate().for_each(|(k, element)| *element = a[k * n + k]);
    let outcome: Option<Outcome> = by_faer!(HEAP, cholesky(a, n));
    outcome.unwrap_or_else(|| eliminate::<T, HEAP>(BlockMut::new(a, n, n)))?;

    // What is left of each diagonal element. With no row swaps, an earlier cancellation magnifies its error.
    let mut least = T::one();
    for (k, element) in diagonal.iter_mut().enumerate() {
        let left = a[k * n + k] * (a[k * n + k] / *element);
        (*element, least) = (left * least, least.min(left));
    }
    let suspects = (0..n).rev().filter(|&k| is_suspect(diagonal[k], T::one()));
    for k in suspects.take(MOST_EXAMINED) {
        let upper = Block::new(a, n, n).part(0..k + 1, 0..k + 1);
        if is_noise(upper.t(), false, upper, work) {
            return Err(LinalgErrorKind::NotPositiveDefinite);
        }
    }
    Ok(steps)
}

/// Factors a tall panel, whose columns are the rows of `columns`.
fn eliminate<T: Float, const HEAP: bool>(columns: BlockMut<'_, T>) -> Outcome {
    if const { !VECTORS } {
        return eliminate_one_by_one(columns);
    }
    let (width, height) = (columns.rows(), columns.columns());
    if width <= LEAF {
        return eliminate_one_by_one(columns);
    }
    let cut = half(width);
    let (mut left, mut right) = columns.split_rows(cut);
    eliminate::<T, HEAP>(left.reborrow())?;
    let (left, strip) = (left.shared(), strip_width(height));
    for start in (cut..width).step_by(strip) {
        let end = width.min(start + strip);
        right
            .part(start - cut..end - cut, start..height)
            .subtract_product::<HEAP>(left.part(0..cut, start..end).t(), left.part(0..cut, start..height));
    }
    eliminate::<T, HEAP>(right.split_columns(cut).1)
}

fn eliminate_one_by_one<T: Float>(mut columns: BlockMut<'_, T>) -> Outcome {
    with_wide_vectors(
        columns.columns() >= WIDE,
        &mut columns,
        #[inline(always)]
        |columns| {
            for k in 0..columns.rows() {
                let column = columns.row(k);
                let root = column[k].sqrt();
                if root.is_nan() || root == T::zero() {
                    return Err(LinalgErrorKind::NotPositiveDefinite);
                }
                column[k] = root;
                multiply(&mut column[k + 1..], root.recip());
                for later in k + 1..columns.rows() {
                    let (l, column) = columns.two_rows(k, later);
                    subtract_multiple_inline(&mut column[later..], l[later], &l[later..]);
                }
            }
            Ok(())
        },
    )
}

/// A factored matrix.
#[derive(Clone, Copy)]
pub(crate) struct CholeskyFactor<'a, T> {
    pub(crate) factor: &'a [T],
    pub(crate) n: usize,
    /// What [`factor`] returned.
    pub(crate) steps: i32,
}

impl<T: Float> CholeskyFactor<'_, T> {
    /// Solves with the factor's rows and columns from `start` on.
    fn substitute<const HEAP: bool>(self, start: usize, mut x: BlockMut<'_, T>) {
        let upper = Block::new(self.factor, self.n, self.n).part(start..self.n, start..self.n);
        triangular::solve::<T, HEAP>(upper.t(), Triangle::Lower, x.reborrow());
        triangular::solve::<T, HEAP>(upper, Triangle::Upper, x);
    }

    /// Replaces right sides by solutions.
    pub(crate) fn solve<const HEAP: bool>(self, x: &mut [T]) -> Outcome {
        let steps = moderate(x, Tiny::Keep)?;
        self.substitute::<HEAP>(0, BlockMut::new(x, self.n, x.len() / self.n.max(1)));
        restore(x, self.steps - steps)
    }

    /// Writes the inverse: its lower triangle, and then the mirror image.
    pub(crate) fn invert<const HEAP: bool>(self, x: &mut [T]) -> Outcome {
        let (n, width) = (self.n, strip_width(self.n));
        set_identity(x, n);
        for start in (0..n).step_by(width) {
            self.substitute::<HEAP>(
                start,
                BlockMut::new(x, n, n).part(start..n, start..n.min(start + width)),
            );
        }
        for row in 0..n {
            (0..row).for_each(|column| x[column * n + row] = x[row * n + column]);
        }
        restore(x, self.steps)
    }

    #[inline]
    pub(crate) fn determinant(self) -> ScaledProduct<T> {
        let unscaled = ScaledProduct::new(T::one(), -i64::from(self.steps) * self.n as i64);
        let roots = (0..self.n).map(|k| self.factor[k * self.n + k]);
        roots.fold(unscaled, |product, root| product.times(root).times(root))
    }

    /// Turns a row-major copy of the factor into the `l` of the caller's matrix.
    #[inline]
    pub(crate) fn finish_l(self, l: &mut [T]) {
        (0..self.n).for_each(|row| l[row * self.n..][row + 1..self.n].fill(T::zero()));
        if self.steps != 0 {
            rescale_root(l, -self.steps);
        }
    }
}
