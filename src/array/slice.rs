//! Parts of an array: slices, subviews, rows and columns.
#![forbid(unsafe_code)]

use super::{ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::const_slice::Within;
use crate::shape::rules::{AxisOf, Grows, Matrix, SliceArg};
use crate::shape::{Dyn, Extent, OrPanic, Rank, Shape, ShapeError, Slice};
use crate::storage::{Data, DataMut, StorableAs, rearrange, rearrange_in_place, split, try_rearrange};

/// # Slicing
///
/// The `_move` forms consume the array and keep its kind: a view keeps its lifetime, and a heap array its
/// buffer, with the other elements hidden in it. All of these panic if an index or a range is out of
/// bounds or a step is zero, except the `try_` forms, which return the error.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A view of the part that [`s!`](crate::s!) describes.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.slice(s![.., 1..]), array![[2, 3], [5, 6]]);
    /// assert_eq!(a.slice(s![..;-1, 0]), array![4, 1]);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn slice<Out: Shape>(&self, entries: impl SliceArg<S, Output = Out>) -> ArrayView<'_, T, Out> {
        Within::<_, S>::CHECK.of(&entries);
        self.view().slice_move(entries)
    }

    /// A mutable view of the part that [`s!`](crate::s!) describes.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn slice_mut<Out: Shape>(
        &mut self,
        entries: impl SliceArg<S, Output = Out>,
    ) -> ArrayViewMut<'_, T, Out>
    where
        D: DataMut,
    {
        Within::<_, S>::CHECK.of(&entries);
        self.view_mut().slice_move(entries)
    }

    /// The part that [`s!`](crate::s!) describes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    #[must_use]
    pub fn slice_move<Out: Shape>(
        self,
        entries: impl SliceArg<S, Output = Out>,
    ) -> ArrayBase<T, D::With<Out>> {
        let () = StorableAs::<D, Out>::CHECK;
        Within::<_, S>::CHECK.of(&entries);
        ArrayBase::new(rearrange(
            "slice",
            self.data,
            #[inline(always)]
            |region| region.slice("slice", entries.elems()),
        ))
    }

    /// [`slice`](Self::slice) that returns its error.
    #[inline]
    pub fn try_slice<Out: Shape>(
        &self,
        entries: impl SliceArg<S, Output = Out>,
    ) -> Result<ArrayView<'_, T, Out>, ShapeError> {
        Within::<_, S>::CHECK.of(&entries);
        self.view().try_slice_move(entries)
    }

    /// [`slice_mut`](Self::slice_mut) that returns its error.
    #[inline]
    pub fn try_slice_mut<Out: Shape>(
        &mut self,
        entries: impl SliceArg<S, Output = Out>,
    ) -> Result<ArrayViewMut<'_, T, Out>, ShapeError>
    where
        D: DataMut,
    {
        Within::<_, S>::CHECK.of(&entries);
        self.view_mut().try_slice_move(entries)
    }

    /// [`slice_move`](Self::slice_move) that returns its error.
    #[inline]
    pub fn try_slice_move<Out: Shape>(
        self,
        entries: impl SliceArg<S, Output = Out>,
    ) -> Result<ArrayBase<T, D::With<Out>>, ShapeError> {
        let () = StorableAs::<D, Out>::CHECK;
        Within::<_, S>::CHECK.of(&entries);
        try_rearrange("slice", self.data, |region| region.slice("slice", entries.elems())).map(ArrayBase::new)
    }

    /// Slices in place and keeps the rank: an index leaves an axis of length 1, and `NewAxis` is ignored.
    /// It also panics if that would change a fixed length.
    #[track_caller]
    pub fn slice_collapse(&mut self, entries: impl SliceArg<S>) {
        const OPERATION: &str = "slice_collapse";
        Within::<_, S>::CHECK.of(&entries);
        rearrange_in_place(OPERATION, &mut self.data, |region| {
            region.slice_collapse(OPERATION, entries.elems())
        })
        .or_panic();
    }

    /// A view of a range of one axis.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn slice_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Replaced<Dyn> = Out>,
        slice: impl Into<Slice>,
    ) -> ArrayView<'_, T, Out> {
        self.view().slice_axis_move(axis, slice)
    }

    /// A mutable view of a range of one axis.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn slice_axis_mut<Out: Shape>(
        &mut self,
        axis: impl AxisOf<S, Replaced<Dyn> = Out>,
        slice: impl Into<Slice>,
    ) -> ArrayViewMut<'_, T, Out>
    where
        D: DataMut,
    {
        self.view_mut().slice_axis_move(axis, slice)
    }

    /// A range of one axis.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn slice_axis_move<Out: Shape>(
        self,
        axis: impl AxisOf<S, Replaced<Dyn> = Out>,
        slice: impl Into<Slice>,
    ) -> ArrayBase<T, D::With<Out>> {
        let () = StorableAs::<D, Out>::CHECK;
        const OPERATION: &str = "slice_axis";
        let (axis, slice) = (self.axis_index(OPERATION, axis), slice.into());
        ArrayBase::new(rearrange(OPERATION, self.data, |region| {
            region.slice_axis(OPERATION, axis, slice)?.retyped(OPERATION)
        }))
    }

    /// Keeps a range of one axis, in place. With `Axis(k)` it also panics if that changes a fixed length.
    #[track_caller]
    pub fn slice_axis_inplace<E: Grows<S>>(
        &mut self,
        axis: impl AxisOf<S, Extent = E>,
        slice: impl Into<Slice>,
    ) {
        const OPERATION: &str = "slice_axis_inplace";
        let (axis, slice) = (self.axis_index(OPERATION, axis), slice.into());
        rearrange_in_place(OPERATION, &mut self.data, |region| region.slice_axis(OPERATION, axis, slice))
            .or_panic();
    }

    /// A view of one position of an axis, without that axis.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn index_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
        index: usize,
    ) -> ArrayView<'_, T, Out> {
        self.view().index_axis_move(axis, index)
    }

    /// A mutable view of one position of an axis, without that axis.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn index_axis_mut<Out: Shape>(
        &mut self,
        axis: impl AxisOf<S, Removed = Out>,
        index: usize,
    ) -> ArrayViewMut<'_, T, Out>
    where
        D: DataMut,
    {
        self.view_mut().index_axis_move(axis, index)
    }

    /// One position of an axis, without that axis.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    #[must_use]
    pub fn index_axis_move<Out: Shape>(
        self,
        axis: impl AxisOf<S, Removed = Out>,
        index: usize,
    ) -> ArrayBase<T, D::With<Out>> {
        let () = StorableAs::<D, Out>::CHECK;
        let axis = self.axis_index("index_axis", axis);
        self.subview("index_axis", axis, index)
    }

    /// Keeps one position of an axis, in place, as an axis of length 1. With `Axis(k)` it also panics if
    /// that changes a fixed length.
    #[track_caller]
    pub fn collapse_axis<E: Grows<S>>(&mut self, axis: impl AxisOf<S, Extent = E>, index: usize) {
        const OPERATION: &str = "collapse_axis";
        let axis = self.axis_index(OPERATION, axis);
        rearrange_in_place(OPERATION, &mut self.data, |region| region.collapse_axis(OPERATION, axis, index))
            .or_panic();
    }

    /// A view of one row of a matrix.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn row<N: Extent>(&self, index: usize) -> ArrayView<'_, T, Rank<1, N>>
    where
        S: Matrix<Columns = N>,
    {
        self.view().subview("row", 0, index)
    }

    /// A mutable view of one row of a matrix.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn row_mut<N: Extent>(&mut self, index: usize) -> ArrayViewMut<'_, T, Rank<1, N>>
    where
        S: Matrix<Columns = N>,
        D: DataMut,
    {
        self.view_mut().subview("row_mut", 0, index)
    }

    /// A view of one column of a matrix.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn column<M: Extent>(&self, index: usize) -> ArrayView<'_, T, Rank<1, M>>
    where
        S: Matrix<Rows = M>,
    {
        self.view().subview("column", 1, index)
    }

    /// A mutable view of one column of a matrix.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn column_mut<M: Extent>(&mut self, index: usize) -> ArrayViewMut<'_, T, Rank<1, M>>
    where
        S: Matrix<Rows = M>,
        D: DataMut,
    {
        self.view_mut().subview("column_mut", 1, index)
    }

    /// `index_axis_move` for an axis that is in range, and a result type that is checked at run time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn subview<Out: Shape>(
        self,
        operation: &'static str,
        axis: usize,
        index: usize,
    ) -> ArrayBase<T, D::With<Out>> {
        ArrayBase::new(rearrange(
            operation,
            self.data,
            #[inline(always)]
            |region| region.index_axis(operation, axis, index),
        ))
    }
}

impl<'a, T, S: Shape> ArrayView<'a, T, S> {
    /// The views before and from position `index` of an axis.
    ///
    /// # Panics
    /// If `index` is more than the length of the axis.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn split_at<Out: Shape>(
        self,
        axis: impl AxisOf<S, Replaced<Dyn> = Out>,
        index: usize,
    ) -> (ArrayView<'a, T, Out>, ArrayView<'a, T, Out>) {
        let (head, tail) = split(self.data, self.axis_index("split_at", axis), index);
        (ArrayBase::new(head), ArrayBase::new(tail))
    }
}

impl<'a, T, S: Shape> ArrayViewMut<'a, T, S> {
    /// The mutable views before and from position `index` of an axis.
    ///
    /// # Panics
    /// If `index` is more than the length of the axis.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn split_at<Out: Shape>(
        self,
        axis: impl AxisOf<S, Replaced<Dyn> = Out>,
        index: usize,
    ) -> (ArrayViewMut<'a, T, Out>, ArrayViewMut<'a, T, Out>) {
        let axis = self.axis_index("split_at", axis);
        let (head, tail) = split(self.data, axis, index);
        (ArrayBase::new(head), ArrayBase::new(tail))
    }
}
