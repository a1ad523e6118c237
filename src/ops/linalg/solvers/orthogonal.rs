//! The decompositions whose factors have orthonormal columns.

use super::LinalgError;
use super::operands::{MatrixView, Room, check_square, columns_of, matrix, wrong_shape, zeros};
use crate::array::{Array, ArrayBase, ArrayView};
use crate::kernels::decompose::{eigen, qr, svd};
use crate::shape::build_error::{Blank, BuildError};
use crate::shape::rules::{Decompose, Square};
use crate::shape::{Extent, Rank, Shape, ShapeError};
use crate::storage::Data;
use num_traits::Float;

type Qr<T, M, N> = (Array<T, Rank<2, M, N>>, Array<T, Rank<2, N, N>>);
type Svd<T, M, N> = (Array<T, Rank<2, M, N>>, Array<T, Rank<1, N>>, Array<T, Rank<2, N, N>>);
type Eigh<T, N> = (Array<T, Rank<1, N>>, Array<T, Rank<2, N, N>>);

/// # Decompositions
///
/// They take a matrix of any rank and in any layout, and give row-major results. The factors keep the lengths
/// that the type knows. An array of dynamic rank that is not a matrix is an error.
impl<T: Float, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// `(q, r)`, whose product is this `m × n` matrix. `q` is `m × n` with orthonormal columns, and `r` is upper
    /// triangular with no negative number on its diagonal.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[3.0, 3.0], [4.0, 4.0], [0.0, 2.0]];
    /// let (q, r) = a.qr()?;
    /// assert!((r - array![[5.0, 5.0], [0.0, 2.0]]).norm() < 1e-14);
    /// assert!((q.dot(r) - a).norm() < 1e-14);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If there are more columns than rows. With fixed lengths, that does not build. Also if an element is
    /// NaN or infinite, or a result overflows.
    #[inline]
    pub fn qr<M: Extent, N: Extent>(&self) -> Result<Qr<T, M, N>, LinalgError>
    where
        S: Decompose<Rows = M, Columns = N>,
    {
        let decompose = const {
            check_tall::<T, M, N>();
            thin_qr::<T, M, N> as fn(_) -> _
        };
        decompose(tall("qr", self.view())?)
    }

    /// The singular value decomposition `(u, s, vt)` of an `m × n` matrix, which is `(u * s).dot(vt)`.
    ///
    /// `s` falls and is not negative. `u` is `m × n` with orthonormal columns, and `vt` is `n × n` with
    /// orthonormal rows. The sign of each pair of vectors is arbitrary.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[0.0, 2.0], [-3.0, 0.0], [0.0, 0.0]];
    /// let (u, s, vt) = a.svd()?;
    /// assert_eq!(s, array![3.0, 2.0]);
    /// assert_eq!((u * s).dot(vt), a);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If there are more columns than rows. With fixed lengths, that does not build. For such a matrix,
    /// `t().svd()` gives `(v, s, ut)`. Also if an element is NaN or infinite, or a result overflows.
    #[inline]
    pub fn svd<M: Extent, N: Extent>(&self) -> Result<Svd<T, M, N>, LinalgError>
    where
        S: Decompose<Rows = M, Columns = N>,
    {
        let decompose = const {
            check_tall::<T, M, N>();
            thin_svd::<T, M, N> as fn(_) -> _
        };
        decompose(tall("svd", self.view())?)
    }

    /// The eigenvalues of a symmetric matrix, rising, and its orthonormal eigenvectors as columns.
    ///
    /// It uses the lower triangle, and takes the upper one to be its mirror image. The sign of each vector is
    /// arbitrary.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[2.0, 1.0], [1.0, 2.0]];
    /// let (values, vectors) = a.eigh()?;
    /// assert!((values - array![1.0, 3.0]).norm() < 1e-14);
    /// assert!((a.dot(vectors) - vectors * values).norm() < 1e-14);
    /// # Ok::<(), rankwise::linalg::LinalgError>(())
    /// ```
    ///
    /// # Errors
    /// If an element is NaN or infinite, the matrix is not square, or an eigenvalue overflows.
    #[inline]
    #[doc(alias("eig", "eigvalsh", "symmetric_eigen"))]
    pub fn eigh<N: Extent>(&self) -> Result<Eigh<T, N>, LinalgError>
    where
        S: Square<Side = N>,
    {
        let decompose = const {
            Room::<T, Rank<2, N, N>>::check();
            symmetric_eigen::<T, N> as fn(_) -> _
        };
        check_square("eigh", self.raw_dim())?;
        decompose(self.view().retyped::<Rank<2, N, N>>("eigh"))
    }
}

/// [`Room`] for a thin decomposition. It also refuses fixed lengths that are wide.
#[track_caller]
const fn check_tall<T, M: Extent, N: Extent>() {
    if let (Some(rows), Some(columns)) = (M::LEN, N::LEN)
        && rows < columns
    {
        BuildError::raise(
            "`qr` and `svd` need at least as many rows as columns, and this matrix is #; \
             decompose its transpose, `t()`",
            &[Blank::shape::<Rank<2, M, N>>()],
        );
    }
    Room::<T, Rank<2, M, N>, Rank<2, N, N>>::check();
}

#[inline]
fn tall<'a, T, S: Shape, M: Extent, N: Extent>(
    operation: &'static str,
    a: ArrayView<'a, T, S>,
) -> Result<MatrixView<'a, T, M, N>, ShapeError> {
    let a: MatrixView<'a, T, M, N> = matrix(operation, a)?;
    if a.nrows() < a.ncols() {
        let template = "shape {} has more columns than rows; decompose its transpose, `t()`";
        return Err(wrong_shape(operation, template, a.shape()));
    }
    Ok(a)
}

fn thin_qr<T: Float, M: Extent, N: Extent>(a: MatrixView<'_, T, M, N>) -> Result<Qr<T, M, N>, LinalgError> {
    let (m, n) = (a.nrows(), a.ncols());
    let mut q = columns_of(a);
    let mut r = zeros(&[n, n]);
    homed!(Rank<2, M, N>, qr::decompose(q.fresh_elements(), [m, n], r.fresh_elements()))
        .map_err(|kind| LinalgError::new("qr", kind))?;
    Ok((columns_of(q.view()), r))
}

fn thin_svd<T: Float, M: Extent, N: Extent>(a: MatrixView<'_, T, M, N>) -> Result<Svd<T, M, N>, LinalgError> {
    let (m, n) = (a.nrows(), a.ncols());
    let mut u = columns_of(a);
    let mut vt = zeros(&[n, n]);
    let (mut values, mut work) = (zeros(&[n]), zeros::<T, Rank<1, N>>(&[n]));
    let (s, work) = (values.fresh_elements(), work.fresh_elements());
    homed!(Rank<2, M, N>, svd::decompose(u.fresh_elements(), m, s, vt.fresh_elements(), work))
        .map_err(|kind| LinalgError::new("svd", kind))?;
    Ok((columns_of(u.view()), values, vt))
}

fn symmetric_eigen<T: Float, N: Extent>(a: MatrixView<'_, T, N, N>) -> Result<Eigh<T, N>, LinalgError> {
    let mut vectors = columns_of(a);
    let (mut values, mut work) = (zeros(&[a.nrows()]), zeros::<T, Rank<1, N>>(&[a.nrows()]));
    homed!(Rank<1, N>, eigen::decompose(vectors.fresh_elements(), values.fresh_elements(), work.fresh_elements()))
        .map_err(|kind| LinalgError::new("eigh", kind))?;
    Ok((values, columns_of(vectors.view())))
}
