//! A Cholesky factorisation to keep.

use super::LinalgError;
use super::operands::{MatrixView, Room, check_right_side, columns_of, copy, elements, zeros};
use crate::array::{Array, ArrayLike, ArrayView};
use crate::kernels::decompose::cholesky::{self, CholeskyFactor};
use crate::kernels::decompose::{Outcome, small};
use crate::shape::rules::Solve;
use crate::shape::{Dyn, Extent, Fixed, Rank, Shape};
use core::fmt;
use num_traits::Float;

/// A positive definite matrix as `l · lᵀ`, from [`cholesky`](crate::ArrayBase::cholesky).
///
/// `N` is the side, such as `Fixed<3>`. With a fixed side it is inline.
///
/// ```
/// use rankwise::prelude::*;
///
/// let covariance = array![[4.0, 2.0], [2.0, 5.0]].cholesky()?;
/// assert_eq!(covariance.l(), array![[2.0, 0.0], [1.0, 2.0]]);
/// assert_eq!(covariance.solve(&[8.0, 12.0])?, array![1.0, 2.0]);
/// assert_eq!(covariance.inv()?, array![[5.0, -2.0], [-2.0, 4.0]] / 16.0);
/// assert_eq!(covariance.det()?, 16.0);
/// # Ok::<(), rankwise::linalg::LinalgError>(())
/// ```
#[derive(Clone)]
pub struct Cholesky<T, N: Extent = Dyn> {
    columns: Array<T, Rank<2, N, N>>,
    steps: i32,
}

impl<T: Float, N: Extent> Cholesky<T, N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn of(a: MatrixView<'_, T, N, N>) -> Outcome<Self> {
        if const { small::side::<N>() > 0 } {
            let mut columns = columns_of(a);
            if small::cholesky::<T, N>(columns.fresh_elements()) {
                return Ok(Self { columns, steps: 0 });
            }
        }
        Self::of_any(a)
    }

    #[inline(never)]
    fn of_any(a: MatrixView<'_, T, N, N>) -> Outcome<Self> {
        let (n, mut columns) = (a.nrows(), columns_of(a));
        let mut work = zeros::<T, Rank<2, Fixed<3>, N>>(&[3, n]);
        let steps = homed!(Rank<1, N>, cholesky::factor(columns.fresh_elements(), n, work.fresh_elements()))?;
        Ok(Self { columns, steps })
    }

    #[inline(always)]
    fn factored(&self) -> CholeskyFactor<'_, T> {
        CholeskyFactor { factor: elements(&self.columns), n: self.columns.nrows(), steps: self.steps }
    }

    #[inline]
    fn solution<B: Shape, Out: Shape>(&self, b: ArrayView<'_, T, B>) -> Outcome<Array<T, Out>> {
        let (factored, mut x) = (self.factored(), copy::<T, B, Out>(b));
        if const { small::side::<N>() > 0 } && self.steps == 0 {
            if small::solve_cholesky::<T, N>(factored.factor, x.fresh_elements()) {
                return Ok(x);
            }
            x = copy(b);
        }
        homed!(Out, factored.solve(x.fresh_elements()))?;
        Ok(x)
    }

    /// The `x` for which `a · x` is `b`, a vector or a matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let factors = array![[4.0, 2.0], [2.0, 5.0]].cholesky()?;
    /// assert_eq!(factors.solve(&[8.0, 12.0])?, array![1.0, 2.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `b` has another number of rows or is not finite, or `x` overflows.
    #[inline]
    pub fn solve<B: Shape, Out: Shape>(
        &self,
        b: impl ArrayLike<T, Shape = B>,
    ) -> Result<Array<T, Out>, LinalgError>
    where
        Rank<2, N, N>: Solve<B, Output = Out>,
    {
        let solution = const {
            Room::<T, Out>::check();
            Self::solution::<B, Out> as fn(_, _) -> Outcome<Array<T, Out>>
        };
        let b = ArrayView::of(&b);
        check_right_side("solve", self.columns.raw_dim(), b)?;
        solution(self, b).map_err(|kind| LinalgError::new("solve", kind))
    }

    /// The inverse, which is exactly symmetric.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let factors = array![[4.0, 2.0], [2.0, 5.0]].cholesky()?;
    /// assert_eq!(factors.inv()?, array![[5.0, -2.0], [-2.0, 4.0]] / 16.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If it overflows.
    pub fn inv(&self) -> Result<Array<T, Rank<2, N, N>>, LinalgError> {
        let (factored, mut x) = (self.factored(), zeros(self.columns.shape()));
        homed!(Rank<1, N>, factored.invert(x.fresh_elements()))
            .map_err(|kind| LinalgError::new("inv", kind))?;
        Ok(x)
    }

    /// The determinant.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[4.0, 2.0], [2.0, 5.0]].cholesky()?.det()?, 16.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If it overflows.
    #[inline]
    pub fn det(&self) -> Result<T, LinalgError> {
        self.factored().determinant().value().map_err(|kind| LinalgError::new("det", kind))
    }

    /// The sign of the determinant, which is 1, and its natural logarithm.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (sign, ln) = array![[4.0, 2.0], [2.0, 5.0]].cholesky()?.slogdet();
    /// assert!(sign == 1.0 && (ln - 16_f64.ln()).abs() < 1e-14);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn slogdet(&self) -> (T, T) {
        self.factored().determinant().sign_and_ln()
    }

    /// The lower triangular factor, whose diagonal is positive.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, 2.0], [2.0, 5.0]];
    /// let l = a.cholesky()?.l();
    /// assert_eq!(l, array![[2.0, 0.0], [1.0, 2.0]]);
    /// assert_eq!(l.dot(l.t()), a);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn l(&self) -> Array<T, Rank<2, N, N>> {
        let mut l = columns_of(self.columns.view());
        self.factored().finish_l(l.fresh_elements());
        l
    }
}

impl<T: Float + fmt::Debug, N: Extent> fmt::Debug for Cholesky<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cholesky").field("l", &self.l()).finish()
    }
}
