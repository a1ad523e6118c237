//! The methods of a square matrix that work by elimination.

use super::operands::{MatrixView, Room, check_right_side, check_square, copy, elements, zeros};
use super::{Cholesky, LinalgError, Lu};
use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::kernels::decompose::range::ScaledProduct;
use crate::kernels::decompose::{Outcome, cofactors, small};
use crate::shape::rules::{Solve, Square};
use crate::shape::{Extent, Rank, Shape};
use crate::storage::Data;
use num_traits::Float;

/// # Solvers
///
/// They take a matrix in any layout, and give row-major results. Each works on a copy of the matrix, which is
/// inline if its side is fixed. A result keeps the lengths that the types know. See
/// [`linalg`](crate::linalg) for when a matrix counts as singular.
impl<T: Float, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The `x` for which `self.dot(x)` is `b`, a vector or a matrix. It has the shape of `b`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[2.0, 1.0], [1.0, 3.0]];
    /// assert_eq!(a.solve(&[4.0, 7.0])?, array![1.0, 2.0]);
    /// assert_eq!(a.solve(&a)?, array![[1.0, 0.0], [0.0, 1.0]]);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If the matrix is singular, or `x` overflows. Also if an element is NaN or infinite, or a run-time
    /// shape does not fit.
    #[inline]
    pub fn solve<B: Shape, N: Extent, Out: Shape>(
        &self,
        b: impl ArrayLike<T, Shape = B>,
    ) -> Result<Array<T, Out>, LinalgError>
    where
        S: Solve<B, Side = N, Output = Out>,
    {
        let solution = const {
            Room::<T, Rank<2, N, N>, Out>::check();
            solution::<T, N, B, Out> as fn(_, _) -> Outcome<Array<T, Out>>
        };
        check_square("solve", self.raw_dim())?;
        let (a, b) = (self.view().retyped::<Rank<2, N, N>>("solve"), ArrayView::of(&b));
        check_right_side("solve", a.raw_dim(), b)?;
        solution(a, b).map_err(|kind| LinalgError::new("solve", kind))
    }

    /// The inverse. To apply it to a vector or a matrix, [`solve`](Self::solve) is faster and more accurate.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[2.0, 1.0], [1.0, 1.0]].inv()?, array![[1.0, -1.0], [-1.0, 2.0]]);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If the matrix is singular, or the inverse overflows. Also if an element is NaN or infinite, or the
    /// matrix is not square.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[doc(alias("inverse", "try_inverse"))]
    pub fn inv<N: Extent, Out: Shape>(&self) -> Result<Array<T, Out>, LinalgError>
    where
        S: Square<Side = N, Output = Out>,
    {
        let inverse = const {
            Room::<T, Out>::check();
            inverse::<T, N, Out> as fn(_) -> Outcome<Array<T, Out>>
        };
        check_square("inv", self.raw_dim())?;
        inverse(self.view().retyped::<Rank<2, N, N>>("inv")).map_err(|kind| LinalgError::new("inv", kind))
    }

    /// The determinant. It is 0 for a singular matrix, and 1 for an empty one.
    ///
    /// One that is too small for the type rounds to 0 as well, so it is no test for a singular matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1.0, 2.0], [3.0, 4.0]].det()?, -2.0);
    /// assert_eq!(array![[1.0, 2.0, 3.0], [4.0, 5.0, 6.0], [7.0, 8.0, 9.0]].det()?, 0.0);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If it overflows, which [`slogdet`](Self::slogdet) does not. Also if an element is NaN or infinite, or
    /// the matrix is not square.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[doc(alias = "determinant")]
    pub fn det<N: Extent>(&self) -> Result<T, LinalgError>
    where
        S: Square<Side = N>,
    {
        let determinant = const {
            Room::<T, Rank<2, N, N>>::check();
            determinant::<T, N> as fn(_) -> Outcome<T>
        };
        check_square("det", self.raw_dim())?;
        determinant(self.view().retyped::<Rank<2, N, N>>("det")).map_err(|kind| LinalgError::new("det", kind))
    }

    /// The sign of the determinant and the natural logarithm of its magnitude: `(0, -∞)` for a singular matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (sign, ln) = array![[0.0, 1e300], [1e300, 0.0]].slogdet()?;
    /// assert_eq!(sign, -1.0);
    /// assert!((ln - 600.0 * 10_f64.ln()).abs() < 1e-12);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If an element is NaN or infinite, or the matrix is not square.
    #[inline]
    pub fn slogdet<N: Extent>(&self) -> Result<(T, T), LinalgError>
    where
        S: Square<Side = N>,
    {
        let pivots = const {
            Room::<T, Rank<2, N, N>>::check();
            product_of_pivots::<T, N> as fn(_) -> Outcome<ScaledProduct<T>>
        };
        check_square("slogdet", self.raw_dim())?;
        let product = pivots(self.view().retyped::<Rank<2, N, N>>("slogdet"));
        product.map(ScaledProduct::sign_and_ln).map_err(|kind| LinalgError::new("slogdet", kind))
    }

    /// The LU factorisation with row swaps, to solve with more than once. A singular matrix has one too.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let lu = array![[2.0, 1.0], [1.0, 3.0]].lu()?;
    /// assert_eq!(lu.solve(&[4.0, 7.0])?, array![1.0, 2.0]);
    /// assert_eq!(lu.solve(&[2.0, 1.0])?, array![1.0, 0.0]);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If a factor overflows. Also if an element is NaN or infinite, or the matrix is not square.
    #[inline]
    pub fn lu<N: Extent>(&self) -> Result<Lu<T, N>, LinalgError>
    where
        S: Square<Side = N>,
    {
        let factor = const {
            Room::<T, Rank<2, N, N>>::check();
            Lu::<T, N>::of as fn(_) -> Outcome<Lu<T, N>>
        };
        check_square("lu", self.raw_dim())?;
        factor(self.view().retyped::<Rank<2, N, N>>("lu")).map_err(|kind| LinalgError::new("lu", kind))
    }

    /// The Cholesky factorisation of a symmetric, positive definite matrix, for half the work of an LU.
    ///
    /// It uses the lower triangle, and takes the upper one to be its mirror image.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[4.0, 2.0], [2.0, 5.0]].cholesky()?.l(), array![[2.0, 0.0], [1.0, 2.0]]);
    /// assert!(array![[1.0, 2.0], [2.0, 1.0]].cholesky().is_err());
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If the matrix is not positive definite. Also if an element is NaN or infinite, or the matrix is not
    /// square.
    #[inline]
    pub fn cholesky<N: Extent>(&self) -> Result<Cholesky<T, N>, LinalgError>
    where
        S: Square<Side = N>,
    {
        let factor = const {
            Room::<T, Rank<2, N, N>>::check();
            Cholesky::<T, N>::of as fn(_) -> Outcome<Cholesky<T, N>>
        };
        check_square("cholesky", self.raw_dim())?;
        factor(self.view().retyped::<Rank<2, N, N>>("cholesky"))
            .map_err(|kind| LinalgError::new("cholesky", kind))
    }
}

const fn has_formula<N: Extent>() -> bool {
    matches!(small::side::<N>(), 2..=4)
}

/// Tells the optimiser that a branch is seldom taken.
#[cold]
#[inline]
fn rarely() {}

/// The rare way out of a formula works on a copy of its own, and so leaves the common one all in registers.
#[inline(always)]
fn gathered<T: Float, N: Extent>(a: MatrixView<'_, T, N, N>) -> Array<T, Rank<2, N, N>> {
    copy(a)
}

#[inline]
fn solution<T: Float, N: Extent, B: Shape, Out: Shape>(
    a: MatrixView<'_, T, N, N>,
    b: ArrayView<'_, T, B>,
) -> Outcome<Array<T, Out>> {
    let mut lu = Lu::unfactored(a);
    lu.factor(a)?;
    lu.solution(b)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn inverse<T: Float, N: Extent, Out: Shape>(a: MatrixView<'_, T, N, N>) -> Outcome<Array<T, Out>> {
    if const { !has_formula::<N>() } {
        return inverse_by_lu(a);
    }
    let mut x = zeros::<T, Out>(a.shape());
    if !cofactors::invert(elements(&gathered(a)), small::side::<N>(), x.fresh_elements()) {
        rarely();
        x.fresh_elements().copy_from_slice(elements(&inverse_by_lu::<T, N, Out>(gathered(a).view())?));
    }
    Ok(x)
}

#[inline(never)]
fn inverse_by_lu<T: Float, N: Extent, Out: Shape>(a: MatrixView<'_, T, N, N>) -> Outcome<Array<T, Out>> {
    let mut lu = Lu::unfactored(a);
    lu.factor(a)?;
    lu.inverse()
}

#[inline(always)]
pub(super) fn determinant<T: Float, N: Extent>(a: MatrixView<'_, T, N, N>) -> Outcome<T> {
    if const { !has_formula::<N>() } {
        return determinant_by_lu(a);
    }
    match cofactors::determinant(elements(&gathered(a)), small::side::<N>()) {
        Some(value) => Ok(value),
        None => {
            rarely();
            determinant_by_lu(gathered(a).view())
        }
    }
}

#[inline(never)]
fn determinant_by_lu<T: Float, N: Extent>(a: MatrixView<'_, T, N, N>) -> Outcome<T> {
    product_of_pivots(a)?.value()
}

#[inline]
fn product_of_pivots<T: Float, N: Extent>(a: MatrixView<'_, T, N, N>) -> Outcome<ScaledProduct<T>> {
    let mut lu = Lu::unfactored(a);
    lu.factor(a)?;
    Ok(lu.factored().determinant())
}
