//! An LU factorisation to keep.

use super::LinalgError;
use super::operands::{MatrixView, Room, check_right_side, columns_of, copy, elements, zeros};
use crate::array::{Array, ArrayLike, ArrayView};
use crate::kernels::decompose::lu::{self, Findings, LuFactors};
use crate::kernels::decompose::{Outcome, range, small};
use crate::shape::rules::Solve;
use crate::shape::{Dyn, Extent, Fixed, Rank, Shape};
use core::fmt;
use num_traits::Float;

/// A square matrix as `p · l · u`, from [`lu`](crate::ArrayBase::lu). Each further right side costs only n²
/// multiplications.
///
/// `N` is the side, such as `Fixed<3>`. With a fixed side it is inline.
///
/// ```
/// use rankwise::prelude::*;
///
/// let a = array![[1.0, 2.0], [4.0, 4.0]];
/// let lu = a.lu()?;
/// assert_eq!(lu.solve(&[5.0, 12.0])?, array![1.0, 2.0]);
/// assert_eq!(lu.inv()?, array![[-1.0, 0.5], [1.0, -0.25]]);
/// assert_eq!(lu.det()?, -4.0);
/// assert_eq!(lu.p().dot(lu.l()).dot(lu.u()), a);
/// # Ok::<(), rankwise::linalg::LinalgError>(())
/// ```
#[derive(Clone)]
pub struct Lu<T, N: Extent = Dyn> {
    columns: Array<T, Rank<2, N, N>>,
    swaps: Array<usize, Rank<1, N>>,
    findings: Findings,
}

impl<T: Float, N: Extent> Lu<T, N> {
    /// Holds the matrix itself until [`factor`](Self::factor).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn unfactored(a: MatrixView<'_, T, N, N>) -> Self {
        Self { columns: columns_of(a), swaps: zeros(&[a.nrows()]), findings: Findings::default() }
    }

    /// `a` is the matrix that it holds, in case it must start again.
    #[inline(always)]
    pub(super) fn factor(&mut self, a: MatrixView<'_, T, N, N>) -> Outcome {
        if const { small::side::<N>() > 0 } {
            if small::lu::<T, N>(self.columns.fresh_elements(), self.swaps.fresh_elements()) {
                return Ok(());
            }
            self.columns = columns_of(a);
        }
        self.factor_any()
    }

    #[inline(never)]
    fn factor_any(&mut self) -> Outcome {
        let mut work = zeros::<T, Rank<2, Fixed<2>, N>>(&[2, self.swaps.len()]);
        let (a, swaps) = (self.columns.fresh_elements(), self.swaps.fresh_elements());
        self.findings = homed!(Rank<1, N>, lu::factor(a, swaps, work.fresh_elements()))?;
        Ok(())
    }

    pub(super) fn of(a: MatrixView<'_, T, N, N>) -> Outcome<Self> {
        let mut lu = Self::unfactored(a);
        lu.factor(a)?;
        if lu.findings.steps < 0 {
            range::restore(lu.u().fresh_elements(), 0)?;
        }
        Ok(lu)
    }

    #[inline(always)]
    pub(super) fn factored(&self) -> LuFactors<'_, T> {
        LuFactors { factors: elements(&self.columns), swaps: elements(&self.swaps), findings: self.findings }
    }

    /// Whether the unrolled substitution applies.
    #[inline(always)]
    fn is_plain(&self) -> bool {
        self.findings.steps == 0 && !self.findings.is_singular
    }

    /// `b` has the right number of rows.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn solution<B: Shape, Out: Shape>(&self, b: ArrayView<'_, T, B>) -> Outcome<Array<T, Out>> {
        let mut x = copy::<T, B, Out>(b);
        self.substitute::<Out>(x.fresh_elements(), |x| x.copy_from_slice(elements(&copy::<T, B, Out>(b))))?;
        Ok(x)
    }

    /// Replaces right sides, in an array of shape `Out`, by solutions. `reload` puts them back for a second try.
    #[inline(always)]
    pub(super) fn substitute<Out: Shape>(&self, x: &mut [T], reload: impl FnOnce(&mut [T])) -> Outcome {
        let factored = self.factored();
        if const { small::side::<N>() > 0 } && self.is_plain() {
            if small::solve_lu::<T, N>(factored.factors, factored.swaps, x) {
                return Ok(());
            }
            reload(x);
        }
        homed!(Out, factored.solve(x))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn inverse<Out: Shape>(&self) -> Outcome<Array<T, Out>> {
        let (factored, mut x) = (self.factored(), zeros::<T, Out>(self.columns.shape()));
        if const { small::side::<N>() > 0 }
            && self.is_plain()
            && small::invert_lu::<T, N>(factored.factors, factored.swaps, x.fresh_elements())
        {
            return Ok(x);
        }
        homed!(Out, factored.invert(x.fresh_elements()))?;
        Ok(x)
    }

    /// The `x` for which `a · x` is `b`, a vector or a matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1.0, 2.0], [4.0, 4.0]].lu()?.solve(&[5.0, 12.0])?, array![1.0, 2.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the matrix is singular, `b` has another number of rows or is not finite, or `x` overflows.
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

    /// The inverse.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1.0, 2.0], [4.0, 4.0]].lu()?.inv()?, array![[-1.0, 0.5], [1.0, -0.25]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the matrix is singular, or the inverse overflows.
    #[inline]
    pub fn inv(&self) -> Result<Array<T, Rank<2, N, N>>, LinalgError> {
        self.inverse().map_err(|kind| LinalgError::new("inv", kind))
    }

    /// The determinant, which is zero for a singular matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1.0, 2.0], [4.0, 4.0]].lu()?.det()?, -4.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If it overflows.
    #[inline]
    pub fn det(&self) -> Result<T, LinalgError> {
        self.factored().determinant().value().map_err(|kind| LinalgError::new("det", kind))
    }

    /// The sign of the determinant and the natural logarithm of its magnitude: `(0, -∞)` for a singular matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (sign, ln) = array![[1.0, 2.0], [4.0, 4.0]].lu()?.slogdet();
    /// assert!(sign == -1.0 && (ln - 4_f64.ln()).abs() < 1e-14);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn slogdet(&self) -> (T, T) {
        self.factored().determinant().sign_and_ln()
    }

    /// Whether the matrix is singular to working precision, so that `solve` and `inv` fail.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(array![[1.0, 2.0], [2.0, 4.0]].lu()?.is_singular());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn is_singular(&self) -> bool {
        self.findings.is_singular
    }

    /// The lower triangular factor. It has ones on its diagonal, and no element of a greater magnitude.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1.0, 2.0], [4.0, 4.0]].lu()?.l(), array![[1.0, 0.0], [0.25, 1.0]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn l(&self) -> Array<T, Rank<2, N, N>> {
        let (n, mut l) = (self.swaps.len(), columns_of(self.columns.view()));
        for (k, row) in l.fresh_elements().chunks_exact_mut(n.max(1)).enumerate() {
            row[k..].fill(T::zero());
            row[k] = T::one();
        }
        l
    }

    /// The upper triangular factor.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1.0, 2.0], [4.0, 4.0]].lu()?.u(), array![[4.0, 4.0], [0.0, 1.0]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn u(&self) -> Array<T, Rank<2, N, N>> {
        let (n, mut u) = (self.swaps.len(), columns_of(self.columns.view()));
        for (k, row) in u.fresh_elements().chunks_exact_mut(n.max(1)).enumerate() {
            row[..k].fill(T::zero());
            range::rescale(row, -self.findings.steps);
        }
        u
    }

    /// The permutation matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1.0, 2.0], [4.0, 4.0]].lu()?.p(), array![[0.0, 1.0], [1.0, 0.0]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn p(&self) -> Array<T, Rank<2, N, N>> {
        let (n, mut p) = (self.swaps.len(), zeros(self.columns.shape()));
        for (k, &row) in elements(&self.permutation()).iter().enumerate() {
            p.fresh_elements()[row * n + k] = T::one();
        }
        p
    }

    /// For each row of `l · u`, the row of the matrix that it equals.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1.0, 2.0], [4.0, 4.0]].lu()?.permutation(), array![1, 0]);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    #[must_use]
    pub fn permutation(&self) -> Array<usize, Rank<1, N>> {
        let mut permutation = zeros(self.swaps.shape());
        let rows = permutation.fresh_elements();
        rows.iter_mut().enumerate().for_each(|(k, row)| *row = k);
        elements(&self.swaps).iter().enumerate().for_each(|(k, &other)| rows.swap(k, other));
        permutation
    }
}

impl<T: Float + fmt::Debug, N: Extent> fmt::Debug for Lu<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lu");
        fields.field("permutation", &self.permutation()).field("l", &self.l()).field("u", &self.u()).finish()
    }
}
