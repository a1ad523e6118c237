//! The checks on a matrix and a right side, and the working arrays made from them.

use crate::array::{Array, ArrayView};
use crate::shape::{Detail, ErrorKind, Extent, OrPanic, Order, Rank, Shape, ShapeError, checked_shape};
use crate::storage::{Owned, assert_storable};
use core::marker::PhantomData;
use num_traits::Zero;

pub(super) type MatrixView<'a, T, M, N> = ArrayView<'a, T, Rank<2, M, N>>;

/// `Storable` for a method's largest arrays at once.
///
/// A method checks it in a constant whose value is the function that does the work. If the check fails, that
/// function is never compiled, so its other working arrays add no errors.
pub(super) struct Room<T, A, B = Rank<0>, C = Rank<0>>(PhantomData<(T, A, B, C)>);

impl<T, A: Shape, B: Shape, C: Shape> Room<T, A, B, C> {
    #[track_caller]
    pub(super) const fn check() {
        assert_storable::<T, A>();
        assert_storable::<T, B>();
        assert_storable::<T, C>();
    }
}

#[cold]
pub(super) fn wrong_shape(operation: &'static str, template: &'static str, lens: &[usize]) -> ShapeError {
    ShapeError::new(ErrorKind::IncompatibleShape, operation, template, &[Detail::Shape(lens)])
}

/// `M` and `N` come from a rule on `S`.
#[inline(always)]
pub(super) fn matrix<'a, T, S: Shape, M: Extent, N: Extent>(
    operation: &'static str,
    a: ArrayView<'a, T, S>,
) -> Result<MatrixView<'a, T, M, N>, ShapeError> {
    if const { S::RANK.is_none() } && a.ndim() != 2 {
        return Err(wrong_shape(operation, "shape {} is not that of a matrix", a.shape()));
    }
    Ok(a.retyped(operation))
}

#[inline(always)]
pub(super) fn check_square<S: Shape>(operation: &'static str, shape: S) -> Result<(), ShapeError> {
    let lens = shape.to_raw();
    if const { S::COUNT.is_some() } || matches!(lens.as_ref(), [rows, columns] if rows == columns) {
        return Ok(());
    }
    Err(wrong_shape(operation, "shape {} is not that of a square matrix", lens.as_ref()))
}

/// Checks that `b` is a vector or a matrix with the rows of a matrix of shape `a`.
#[inline(always)]
pub(super) fn check_right_side<T, A: Shape, B: Shape>(
    operation: &'static str,
    a: A,
    b: ArrayView<'_, T, B>,
) -> Result<(), ShapeError> {
    let (a, b) = (a.to_raw(), b.raw_dim().to_raw());
    let (a, b) = (a.as_ref(), b.as_ref());
    if const { A::COUNT.is_some() && B::COUNT.is_some() }
        || matches!((a, b), ([m, _], [k] | [k, _]) if m == k)
    {
        return Ok(());
    }
    let template = "shape {} cannot have a right side of shape {}: that needs a matrix, and a vector or a matrix with as many rows";
    Err(ShapeError::shapes(operation, template, a, b))
}

/// The elements of `a` in row-major order, under a shape type that fits its lengths.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn copy<T: Clone, S: Shape, Out: Shape>(a: ArrayView<'_, T, S>) -> Array<T, Out> {
    Array::owning(Owned::cloned_as(a.data, shape_with(a.raw_dim().to_raw().as_ref()), Order::RowMajor))
}

/// The row-major transpose: one column after another, as the kernels take them.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn columns_of<T: Clone, S: Shape>(a: ArrayView<'_, T, S>) -> Array<T, S::Reversed> {
    copy(a.reversed_axes())
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn zeros<T: Clone + Zero, S: Shape>(lens: &[usize]) -> Array<T, S> {
    Array::filled(shape_with(lens), T::zero())
}

/// For lengths that are known to fit.
#[inline(always)]
fn shape_with<S: Shape>(lens: &[usize]) -> S {
    if const { S::COUNT.is_some() } { S::default() } else { checked_shape("linalg", lens).or_panic() }
}

/// The elements of an array that one of these functions made.
#[inline(always)]
pub(super) fn elements<T, S: Shape>(array: &Array<T, S>) -> &[T] {
    array.as_slice().unwrap_or_default()
}
