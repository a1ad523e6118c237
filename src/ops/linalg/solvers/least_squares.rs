//! Least squares and the pseudoinverse.

use super::LinalgError;
use super::operands::{MatrixView, Room, check_right_side, columns_of, matrix, zeros};
use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::kernels::decompose::least_squares::Problem;
use crate::kernels::decompose::{LinalgErrorKind, Outcome};
use crate::layout::check_count;
use crate::shape::rules::{Decompose, LeastSquares};
use crate::shape::{Extent, Rank, Shape};
use crate::storage::Data;
use num_traits::Float;

/// # Least squares
///
/// They take a matrix of any shape and rank. A column counts as dependent on the others when it differs from a
/// combination of them only by rounding errors, so the rank does not depend on the units of the columns.
///
/// For `[M, N]`, the pseudoinverse is `[N, M]`, and a right side of `[M]` or `[M, K]` gives `[N]` or `[N, K]`.
impl<T: Float, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The `x` that brings `self.dot(x)` nearest to `b`, and the shortest one if there are several. If `b` is a
    /// matrix, each column is fitted by itself.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let design = array![[1.0, 0.0], [1.0, 1.0], [1.0, 2.0]];
    /// let line = design.lstsq(&[1.0, 2.0, 6.0])?;
    /// assert!((line - array![0.5, 2.5]).norm() < 1e-14);
    ///
    /// let shared = array![[1.0, 1.0]].lstsq(&[4.0])?;
    /// assert!((shared - array![2.0, 2.0]).norm() < 1e-14);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If an element is NaN or infinite, a run-time shape does not fit, or `x` overflows.
    #[inline]
    #[doc(alias("least_squares", "regression"))]
    pub fn lstsq<B: Shape, M: Extent, N: Extent, Out: Shape>(
        &self,
        b: impl ArrayLike<T, Shape = B>,
    ) -> Result<Array<T, Out>, LinalgError>
    where
        S: LeastSquares<B, Rows = M, Columns = N, Output = Out>,
    {
        let fit = const {
            Room::<T, Rank<2, M, N>, B, Out>::check();
            fit::<T, M, N, B, Out> as fn(_, _) -> _
        };
        let b = ArrayView::of(&b);
        check_right_side("lstsq", self.raw_dim(), b)?;
        fit(matrix("lstsq", self.view())?, b)
    }

    /// The Moore–Penrose pseudoinverse: the matrix that gives [`lstsq`](Self::lstsq) of any `b` as a product.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let inverse = array![[1.0, 1.0], [1.0, 1.0], [0.0, 0.0]].pinv()?;
    /// assert!((inverse - array![[0.25, 0.25, 0.0], [0.25, 0.25, 0.0]]).norm() < 1e-15);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If an element is NaN or infinite, a dynamic rank is not 2, or the result overflows.
    #[inline]
    #[doc(alias = "pseudo_inverse")]
    pub fn pinv<M: Extent, N: Extent>(&self) -> Result<Array<T, S::Reversed>, LinalgError>
    where
        S: Decompose<Rows = M, Columns = N>,
    {
        let invert = const {
            Room::<T, S>::check();
            pseudoinverse::<T, M, N, S::Reversed> as fn(_) -> Outcome<Array<T, S::Reversed>>
        };
        invert(matrix("pinv", self.view())?).map_err(|kind| LinalgError::new("pinv", kind))
    }
}

fn with_problem<T: Float, M: Extent, N: Extent>(
    a: MatrixView<'_, T, M, N>,
    solve: impl FnOnce(Problem<'_, T>) -> Outcome,
) -> Outcome {
    let vector = || zeros::<T, Rank<1, N>>(&[a.ncols()]);
    let mut columns = columns_of(a);
    let (mut swaps, mut first, mut second) = (zeros::<usize, Rank<1, N>>(&[a.ncols()]), vector(), vector());
    let work = [first.fresh_elements(), second.fresh_elements()];
    solve(Problem { a: columns.fresh_elements(), swaps: swaps.fresh_elements(), work })
}

fn fit<T: Float, M: Extent, N: Extent, B: Shape, Out: Shape>(
    a: MatrixView<'_, T, M, N>,
    b: ArrayView<'_, T, B>,
) -> Result<Array<T, Out>, LinalgError> {
    let lens = &[a.ncols(), b.shape().get(1).copied().unwrap_or(1)][..b.ndim()];
    if const { Out::COUNT.is_none() } {
        check_count("lstsq", lens, size_of::<T>())?;
    }
    let mut x = zeros::<T, Out>(lens);
    let outcome = if !a.is_empty() {
        let mut sides = columns_of(b);
        let first_a = |row, column| a[[row, column]];
        let first_b = |row, side| b[&[row, side][..b.ndim()]];
        with_problem(a, |problem| {
            homed!(Out, problem.solve(sides.fresh_elements(), x.fresh_elements(), first_a, first_b))
        })
    } else if b.iter().all(|element| element.is_finite()) {
        Ok(())
    } else {
        Err(LinalgErrorKind::NotFinite)
    };
    outcome.map_err(|kind| LinalgError::new("lstsq", kind))?;
    Ok(x)
}

fn pseudoinverse<T: Float, M: Extent, N: Extent, Out: Shape>(
    a: MatrixView<'_, T, M, N>,
) -> Outcome<Array<T, Out>> {
    let mut x = zeros::<T, Out>(&[a.ncols(), a.nrows()]);
    if !a.is_empty() {
        with_problem(a, |problem| homed!(Out, problem.invert(x.fresh_elements())))?;
    }
    Ok(x)
}
