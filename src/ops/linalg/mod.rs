//! Linear algebra: its error, the factorisations to keep, and the products that are functions. The rest are methods.
//!
//! | For | Methods |
//! |---|---|
//! | products | [`dot`](ArrayBase::dot), [`matmul`](ArrayBase::matmul), [`outer`](ArrayBase::outer), [`cross`](ArrayBase::cross), [`trace`](ArrayBase::trace), [`scaled_add`](ArrayBase::scaled_add) |
//! | norms | [`norm`](ArrayBase::norm), [`norm_l1`](ArrayBase::norm_l1), [`norm_max`](ArrayBase::norm_max), [`norm_axis`](ArrayBase::norm_axis) |
//! | a square matrix | [`solve`](ArrayBase::solve), [`inv`](ArrayBase::inv), [`det`](ArrayBase::det), [`slogdet`](ArrayBase::slogdet), [`lu`](ArrayBase::lu) |
//! | a stack of them | [`solve_each`](ArrayBase::solve_each), [`inv_each`](ArrayBase::inv_each), [`det_each`](ArrayBase::det_each) |
//! | a symmetric matrix | [`cholesky`](ArrayBase::cholesky), [`eigh`](ArrayBase::eigh) |
//! | any matrix | [`lstsq`](ArrayBase::lstsq), [`pinv`](ArrayBase::pinv), [`qr`](ArrayBase::qr), [`svd`](ArrayBase::svd) |
//!
//! [The manual](crate::manual::linalg) has their algorithms, accuracy and speed.
//!
//! # Singular matrices
//! A matrix is singular when a pivot is zero, or no larger than an estimate of its own rounding error. So
//! `[[1, 2, 3], [4, 5, 6], [7, 8, 9]]` is, although elimination leaves 10⁻¹⁶ of it, and a matrix is not merely
//! because it is tiny or its rows and columns have very different units. `cholesky` judges its pivots alike.
//!
//! # Cost of products
//! A product whose result has only fixed lengths never allocates, and up to 6×6 it is plain loops that
//! unroll. Larger `f32` and `f64` products use vector instructions and up to 24 KiB of stack, or 36 KiB if the
//! inner length exceeds 2048. With the `std` feature such long products and the largest allocate working space,
//! and except on x86-64 the largest go to `matrixmultiply`.
//!
//! # Rounding of products
//! Float products reorder their sums and fuse multiplications with additions, so their last bits depend on
//! the machine, the sizes and the layout. The error does not drift with the inner length: at most a few hundred
//! terms are added in a row, and those sums are added as a tree or with compensation.
//!
//! Other types keep the left factor and the earlier term on the left. Integers are summed in order, and so are
//! up to 256 terms of any other type. More are added as a tree.

pub(crate) mod einsum;
mod product;
mod solvers;

pub use crate::kernels::decompose::LinalgErrorKind;
pub use product::DotShape;
pub use solvers::{Cholesky, LinalgError, Lu};

use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::kernels::matmul::outer;
use crate::shape::rules::{HoldsMatMul, HoldsMatVecMul, Kron};
use crate::shape::{Detail, ErrorKind, OrPanic, Rank, Shape, ShapeError, fail};
use crate::storage::{DataMut, Storable};
use core::ops::Mul;
use num_traits::Zero;

/// Sets the matrix `c` to `alpha * a.dot(b) + beta * c`. If `beta` is zero, the old values are ignored,
/// even NaN.
///
/// ```
/// use rankwise::{linalg::general_mat_mul, prelude::*};
///
/// let a = array![[1.0, 2.0], [3.0, 4.0]];
/// let mut c = array![[1.0, 0.0], [0.0, 1.0]];
/// general_mat_mul(1.0, &a, &a, 100.0, &mut c);
/// assert_eq!(c, array![[107.0, 10.0], [15.0, 122.0]]);
/// ```
///
/// # Panics
/// If the shapes are not m × k, k × n and m × n.
#[inline(always)]
#[track_caller]
#[doc(alias = "gemm")]
pub fn general_mat_mul<
    T: Clone + Zero + Mul<Output = T>,
    A: Shape,
    B: Shape,
    C: Shape + HoldsMatMul<A, B>,
>(
    alpha: T,
    a: impl ArrayLike<T, Shape = A>,
    b: impl ArrayLike<T, Shape = B>,
    beta: T,
    c: &mut ArrayBase<T, impl DataMut<Elem = T, Shape = C>>,
) {
    try_general_mat_mul(alpha, a, b, beta, c).or_panic();
}

/// [`general_mat_mul`] that returns its error, and then changes nothing.
///
/// ```
/// use rankwise::{linalg::try_general_mat_mul, prelude::*};
///
/// let (a, mut c) = (arr2(&[[1, 2, 3], [4, 5, 6]]), arr2(&[[0, 0], [0, 0]]));
/// assert!(try_general_mat_mul(1, &a, &a, 0, &mut c).is_err());
/// try_general_mat_mul(1, &a, a.t(), 0, &mut c)?;
/// assert_eq!(c, array![[14, 32], [32, 77]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the shapes are not m × k, k × n and m × n.
#[inline(always)]
pub fn try_general_mat_mul<
    T: Clone + Zero + Mul<Output = T>,
    A: Shape,
    B: Shape,
    C: Shape + HoldsMatMul<A, B>,
>(
    alpha: T,
    a: impl ArrayLike<T, Shape = A>,
    b: impl ArrayLike<T, Shape = B>,
    beta: T,
    c: &mut ArrayBase<T, impl DataMut<Elem = T, Shape = C>>,
) -> Result<(), ShapeError> {
    c.view_mut().data.add_product("general_mat_mul", (alpha, a.borrow_elements(), b.borrow_elements()), beta)
}

/// Sets the vector `y` to `alpha * a.dot(x) + beta * y`. If `beta` is zero, the old values are ignored,
/// even NaN.
///
/// ```
/// use rankwise::{linalg::general_mat_vec_mul, prelude::*};
///
/// let mut residual = array![6.0, 12.0];
/// general_mat_vec_mul(-1.0, &[[1.0, 2.0], [3.0, 4.0]], &[1.0, 2.0], 1.0, &mut residual);
/// assert_eq!(residual, array![1.0, 1.0]);
/// ```
///
/// # Panics
/// If the shapes are not m × k, k and m.
#[inline(always)]
#[track_caller]
#[doc(alias = "gemv")]
pub fn general_mat_vec_mul<
    T: Clone + Zero + Mul<Output = T>,
    A: Shape,
    X: Shape,
    Y: Shape + HoldsMatVecMul<A, X>,
>(
    alpha: T,
    a: impl ArrayLike<T, Shape = A>,
    x: impl ArrayLike<T, Shape = X>,
    beta: T,
    y: &mut ArrayBase<T, impl DataMut<Elem = T, Shape = Y>>,
) {
    try_general_mat_vec_mul(alpha, a, x, beta, y).or_panic();
}

/// [`general_mat_vec_mul`] that returns its error, and then changes nothing.
///
/// ```
/// use rankwise::{linalg::try_general_mat_vec_mul, prelude::*};
///
/// let (a, mut y) = (arr2(&[[1, 2, 3], [4, 5, 6]]), arr1(&[0, 0]));
/// assert!(try_general_mat_vec_mul(1, &a, arr1(&[1, 0]), 0, &mut y).is_err());
/// try_general_mat_vec_mul(1, &a, arr1(&[1, 0, 1]), 0, &mut y)?;
/// assert_eq!(y, array![4, 10]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the shapes are not m × k, k and m.
#[inline(always)]
pub fn try_general_mat_vec_mul<
    T: Clone + Zero + Mul<Output = T>,
    A: Shape,
    X: Shape,
    Y: Shape + HoldsMatVecMul<A, X>,
>(
    alpha: T,
    a: impl ArrayLike<T, Shape = A>,
    x: impl ArrayLike<T, Shape = X>,
    beta: T,
    y: &mut ArrayBase<T, impl DataMut<Elem = T, Shape = Y>>,
) -> Result<(), ShapeError> {
    y.view_mut().data.add_product(
        "general_mat_vec_mul",
        (alpha, a.borrow_elements(), x.borrow_elements()),
        beta,
    )
}

/// The Kronecker product: a matrix of blocks, where block `(i, j)` is `a[[i, j]] * b`.
///
/// The result is on the heap. For one of fixed shape, use [`kron_as`](ArrayBase::kron_as).
///
/// ```
/// use rankwise::{linalg::kron, prelude::*};
///
/// assert_eq!(kron(&array![[1], [-1]], &array![[1, 2]]), array![[1, 2], [-1, -2]]);
/// ```
///
/// # Panics
/// If the size of the result overflows `isize`.
#[inline]
#[track_caller]
#[must_use]
pub fn kron<T: Clone + Mul<Output = T>, A: Shape + Kron<B>, B: Shape>(
    a: impl ArrayLike<T, Shape = A>,
    b: impl ArrayLike<T, Shape = B>,
) -> Array<T, Rank<2>> {
    let () = Storable::<T, Rank<2>>::CHECK;
    let (a, b) = (ArrayView::of(&a).retyped::<Rank<2>>("kron"), ArrayView::of(&b).retyped::<Rank<2>>("kron"));
    let lens = [a.nrows().saturating_mul(b.nrows()), a.ncols().saturating_mul(b.ncols())];
    if crate::layout::check_count("kron", &lens, size_of::<T>()).is_err() {
        let template = "the product of shapes {} and {} is too large: its size overflows `isize`";
        fail(&ShapeError::new(
            ErrorKind::Overflow,
            "kron",
            template,
            &[Detail::Shape(a.shape()), Detail::Shape(b.shape())],
        ));
    }
    ArrayBase::new(outer::kron(Shape::from_raw(lens), a.data, b.data))
}
