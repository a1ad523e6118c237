//! Conversions to and from ndarray. Views copy nothing, and owned arrays keep their buffer.

use super::foreign::view_of;
use crate::array::{Array, ArrayView, ArrayViewMut};
use crate::shape::{Detail, DynRank, ErrorKind, Lens, OrPanic, Rank, Shape, ShapeError, checked_shape};
use crate::storage::Data;
use alloc::vec::Vec;
use ndarray::{self as nd, Dimension, ShapeBuilder};

const OPERATION: &str = "from ndarray";

/// One number for each axis, in ndarray's type. The ranks are equal.
fn dimension<E: Dimension>(values: impl ExactSizeIterator<Item = usize>) -> E {
    let mut dimension = E::zeros(values.len());
    values.enumerate().for_each(|(axis, value)| dimension[axis] = value);
    dimension
}

/// How far the element at index zero lies above the lowest one. The array is not empty.
fn rise(lens: &[usize], strides: &[isize]) -> usize {
    lens.iter().zip(strides).map(|(len, &stride)| (len - 1) * stride.min(0).unsigned_abs()).sum()
}

/// Writes a function that turns one kind of view into ndarray's, and one that turns it back.
macro_rules! views {
    ($($view:ident $export:ident $import:ident $pointer:ident $empty:expr;)*) => {$(
        #[allow(unused_mut)]
        fn $export<'a, T, S: Shape, E: Dimension>(mut view: $view<'a, T, S>) -> nd::$view<'a, T, E> {
            let (first, lens, strides) = (view.$pointer(), view.shape(), view.strides());
            let dim: E = dimension(lens.iter().copied());
            if view.is_empty() {
                return nd::$view::from_shape(dim, $empty).expect("an empty shape needs no elements");
            }
            // ndarray takes only rising strides with a pointer, so falling axes are turned round afterwards.
            let shape = dim.strides(dimension(strides.iter().map(|stride| stride.unsigned_abs())));
            // SAFETY: from the lowest element, rising strides reach just the elements of `view`, whose
            // borrow moves on. Our limits on the count and the span are ndarray's.
            let mut result = unsafe { nd::$view::from_shape_ptr(shape, first.sub(rise(lens, strides))) };
            for axis in (0..lens.len()).filter(|&axis| strides[axis] < 0) {
                result.invert_axis(nd::Axis(axis));
            }
            result
        }

        #[allow(unused_mut)]
        fn $import<'a, T, S: Shape, E: Dimension>(
            mut view: nd::$view<'a, T, E>,
        ) -> Result<$view<'a, T, S>, ShapeError> {
            // SAFETY: ndarray's view of the same name makes the same promises, and its borrow moves on.
            unsafe { view_of(OPERATION, view.$pointer(), view.shape(), view.strides()) }
        }
    )*};
}

views! {
    ArrayView export_view import_view as_ptr &[];
    ArrayViewMut export_view_mut_as_it_is import_view_mut as_mut_ptr &mut [];
}

/// ndarray takes a mutable view to overlap itself unless each stride clears all that the smaller ones span.
fn check_nested<T, S: Shape>(view: &ArrayViewMut<'_, T, S>) -> Result<(), ShapeError> {
    if view.is_empty() || view.data.region().is_nested() {
        return Ok(());
    }
    let details = [Detail::Shape(view.shape()), Detail::Strides(view.strides())];
    let template = "the axes of shape {} with strides {} interleave, which ndarray does not allow in a \
                    mutable view; convert a shared view or an owned copy";
    Err(ShapeError::new(ErrorKind::IncompatibleLayout, "to ndarray", template, &details))
}

/// ndarray's own check is a debug assertion, whose message blames an overlap that is not there.
#[track_caller]
fn export_view_mut<'a, T, S: Shape, E: Dimension>(
    view: ArrayViewMut<'a, T, S>,
) -> nd::ArrayViewMut<'a, T, E> {
    if cfg!(debug_assertions) {
        check_nested(&view).or_panic();
    }
    export_view_mut_as_it_is(view)
}

impl<'a, T, S: Shape> ArrayViewMut<'a, T, S> {
    /// ndarray's mutable view of the same elements. It is the twin of `From` that never panics.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2], [3, 4]];
    /// a.column_mut(1).try_into_ndarray::<ndarray::Ix1>()?.fill(0);
    /// assert_eq!(a, array![[1, 0], [3, 0]]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If the axes interleave, like those of a 3×2 view with strides 2 and 3. Only a view that came from
    /// nalgebra or faer can have such strides. `From` panics on them in a debug build, as ndarray does.
    pub fn try_into_ndarray<E: Dimension>(self) -> Result<nd::ArrayViewMut<'a, T, E>, ShapeError>
    where
        nd::ArrayViewMut<'a, T, E>: From<Self>,
    {
        check_nested(&self)?;
        Ok(self.into())
    }
}

/// Neither crate has a constructor that takes an offset, so what was sliced off the front has to go.
fn without_front<T>(mut buffer: Vec<T>, first: usize, lens: &[usize], strides: &[isize]) -> Vec<T> {
    buffer.drain(..first - rise(lens, strides));
    buffer
}

fn export_owned<T, S: Shape, E: Dimension>(array: Array<T, S>) -> nd::Array<T, E> {
    let shape = array.raw_dim();
    let strides = crate::layout::copy_strides(&shape.to_raw(), array.strides());
    let dim: E = dimension(shape.lens().iter().copied());
    let result = match array.into_raw_vec_and_offset() {
        (_, None) => nd::Array::from_shape_vec(dim, Vec::new()),
        (buffer, Some(first)) => nd::Array::from_shape_vec(
            dim.strides(dimension(strides.as_ref().iter().map(|stride| stride.cast_unsigned()))),
            without_front(buffer, first, shape.lens(), strides.as_ref()),
        ),
    };
    result.expect("an owned array lies in its buffer and does not overlap itself")
}

fn import_owned<T, S: Shape, E: Dimension>(array: nd::Array<T, E>) -> Result<Array<T, S>, ShapeError> {
    let shape: S = checked_shape(OPERATION, array.shape())?;
    let mut strides = shape.to_raw().zero_strides();
    strides.as_mut().copy_from_slice(array.strides());
    match array.into_raw_vec_and_offset() {
        (_, None) => Array::from_shape_vec(shape, Vec::new()),
        (buffer, Some(first)) => {
            let buffer = without_front(buffer, first, shape.lens(), strides.as_ref());
            Array::from_shape_strides_vec(shape, strides, buffer)
        }
    }
}

/// The conversions of one kind of array, for each rank that ndarray has a type for and for dynamic rank.
macro_rules! conversions {
    (@ranks $kind:tt $($rank:literal)*) => { $(conversions!(@rank $kind $rank);)* };
    (@rank [$(#[$panics:meta])? $array:ident $($life:lifetime)?, $export:ident, $import:ident] $rank:literal) => {
        $(#[$panics])?
        impl<$($life,)? T, S: Shape<Loose = Rank<$rank>>> From<$array<$($life,)? T, S>>
            for nd::$array<$($life,)? T, nd::Dim<[usize; $rank]>>
        {
            #[track_caller]
            fn from(array: $array<$($life,)? T, S>) -> Self {
                $export(array)
            }
        }

        impl<$($life,)? T> From<nd::$array<$($life,)? T, nd::Dim<[usize; $rank]>>>
            for $array<$($life,)? T, Rank<$rank>>
        {
            fn from(array: nd::$array<$($life,)? T, nd::Dim<[usize; $rank]>>) -> Self {
                $import(array).or_panic()
            }
        }
    };
    ($($(#[$panics:meta])? $array:ident $($life:lifetime)?, $export:ident, $import:ident;)*) => {$(
        conversions!(@ranks [$(#[$panics])? $array $($life)?, $export, $import] 0 1 2 3 4 5 6);

        $(#[$panics])?
        impl<$($life,)? T, S: Shape> From<$array<$($life,)? T, S>> for nd::$array<$($life,)? T, nd::IxDyn> {
            #[track_caller]
            fn from(array: $array<$($life,)? T, S>) -> Self {
                $export(array)
            }
        }

        /// Fails if there are more than [`DynRank::MAX_RANK`] axes.
        impl<$($life,)? T> TryFrom<nd::$array<$($life,)? T, nd::IxDyn>> for $array<$($life,)? T, DynRank> {
            type Error = ShapeError;

            fn try_from(array: nd::$array<$($life,)? T, nd::IxDyn>) -> Result<Self, ShapeError> {
                $import(array)
            }
        }
    )*};
}

conversions! {
    ArrayView 'a, export_view, import_view;
    /// Panics in a debug build if the axes interleave. [`ArrayViewMut::try_into_ndarray`] returns an error.
    ArrayViewMut 'a, export_view_mut, import_view_mut;
    Array, export_owned, import_owned;
}
