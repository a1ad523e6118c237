//! Conversions to and from faer. Views copy nothing, whatever their strides.
//!
//! faer pads and over-aligns its own buffers, so no owned conversion can keep one.

use super::foreign::view_of;
use crate::array::{Array, ArrayView, ArrayViewMut};
use crate::shape::{Detail, ErrorKind, Extent, OrPanic, Rank, ShapeError};
use faer::{Col, ColMut, ColRef, Mat, MatMut, MatRef, Row, RowMut, RowRef};

/// faer picks its fast paths by the strides, also by those that are never taken. Such a one is given the
/// value that it would have in a column-major matrix.
fn plain_strides<const R: usize>(lens: &[usize], strides: &[isize]) -> [isize; R] {
    let packed = [1, lens[0].cast_signed()];
    core::array::from_fn(
        |axis| if lens[axis] > 1 && !lens.contains(&0) { strides[axis] } else { packed[axis] },
    )
}

/// Refuses a mutable matrix in which two indices reach one element. Safe code can get one from faer 0.24,
/// whose `from_row_major_slice_with_stride_mut` swaps the strides after it has checked them.
fn check_distinct(lens: &[usize], strides: &[isize]) -> Result<(), ShapeError> {
    let (&[rows @ (2..), columns @ (2..)], &[down, across]) = (lens, strides) else { return Ok(()) };
    let (mut divisor, mut rest) = (down.unsigned_abs(), across.unsigned_abs());
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    // The fewest steps down and across that cover the same distance.
    let steps = |other: isize| other.unsigned_abs() / divisor.max(1);
    if steps(across) >= rows || steps(down) >= columns {
        return Ok(());
    }
    let template = "shape {} with strides {} lets elements alias, which a mutable array must not";
    let details = [Detail::Shape(lens), Detail::Strides(strides)];
    Err(ShapeError::new(ErrorKind::Aliasing, "from faer", template, &details))
}

macro_rules! views {
    ($(
        $view:ident $our_pointer:ident $($check:ident)?, $theirs:ident $make:ident $their_pointer:ident,
        $rank:literal [$($axis:literal $extent:ident $len:ident $stride:ident),*];
    )*) => {$(
        impl<'a, T, $($extent: Extent),*> From<$view<'a, T, Rank<$rank, $($extent),*>>> for $theirs<'a, T> {
            #[allow(unused_mut)]
            fn from(mut view: $view<'a, T, Rank<$rank, $($extent),*>>) -> Self {
                let (first, lens) = (view.$our_pointer(), view.shape());
                let strides = plain_strides::<$rank>(lens, view.strides());
                // SAFETY: the strides reach just the elements of `view`, whose borrow moves on.
                unsafe { Self::$make(first, $(lens[$axis],)* $(strides[$axis]),*) }
            }
        }

        /// Panics if a view that repeats its elements is mutable, or has more than `isize::MAX` of them.
        impl<'a, T> From<$theirs<'a, T>> for $view<'a, T, Rank<$rank>> {
            #[track_caller]
            fn from(view: $theirs<'a, T>) -> Self {
                let (lens, strides) = ([$(view.$len()),*], [$(view.$stride()),*]);
                $($check(&lens, &strides).or_panic();)?
                // SAFETY: faer's view has the same access for `'a`, and is given up. Only unsafe code can
                // make one of uninitialised elements, and must then keep it from safe readers.
                unsafe { view_of("from faer", view.$their_pointer(), &lens, &strides) }.or_panic()
            }
        }
    )*};
}

views! {
    ArrayView as_ptr, MatRef from_raw_parts as_ptr, 2 [0 M nrows row_stride, 1 N ncols col_stride];
    ArrayView as_ptr, ColRef from_raw_parts as_ptr, 1 [0 M nrows row_stride];
    ArrayView as_ptr, RowRef from_raw_parts as_ptr, 1 [0 N ncols col_stride];
    ArrayViewMut as_mut_ptr check_distinct, MatMut from_raw_parts_mut as_ptr_mut, 2 [0 M nrows row_stride, 1 N ncols col_stride];
    ArrayViewMut as_mut_ptr, ColMut from_raw_parts_mut as_ptr_mut, 1 [0 M nrows row_stride];
    ArrayViewMut as_mut_ptr, RowMut from_raw_parts_mut as_ptr_mut, 1 [0 N ncols col_stride];
}

macro_rules! owned {
    ($($theirs:ident, $rank:literal [$($axis:literal $extent:ident $index:ident),*];)*) => {$(
        impl<'a, T> From<&'a $theirs<T>> for ArrayView<'a, T, Rank<$rank>> {
            fn from(owned: &'a $theirs<T>) -> Self {
                owned.as_ref().into()
            }
        }

        impl<'a, T> From<&'a mut $theirs<T>> for ArrayViewMut<'a, T, Rank<$rank>> {
            fn from(owned: &'a mut $theirs<T>) -> Self {
                owned.as_mut().into()
            }
        }

        /// Copies the elements, because faer pads and over-aligns its buffers.
        impl<T: Clone> From<$theirs<T>> for Array<T, Rank<$rank>> {
            fn from(owned: $theirs<T>) -> Self {
                ArrayView::<T, Rank<$rank>>::from(&owned).t().to_owned().reversed_axes()
            }
        }

        /// Copies the elements, because faer pads and over-aligns its buffers.
        impl<T: Clone, $($extent: Extent),*> From<Array<T, Rank<$rank, $($extent),*>>> for $theirs<T> {
            fn from(array: Array<T, Rank<$rank, $($extent),*>>) -> Self {
                Self::from_fn($(array.shape()[$axis],)* |$($index),*| array[[$($index),*]].clone())
            }
        }
    )*};
}

owned! {
    Mat, 2 [0 M i, 1 N j];
    Col, 1 [0 M i];
    Row, 1 [0 N j];
}
