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
/// buffer, with the other elements hidden in it. In the result's type, `..` keeps a length, a range makes it
/// `_` unless the range is `const`, and an index drops the axis.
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
    ///
    /// # Panics
    /// If an index or a range is out of bounds, or a step is zero.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn slice<Out: Shape>(&self, entries: impl SliceArg<S, Output = Out>) -> ArrayView<'_, T, Out> {
        Within::<_, S>::CHECK.of(&entries);
        self.view().slice_move(entries)
    }

    /// A mutable view of the part that [`s!`](crate::s!) describes.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.slice_mut(s![.., ..;2]).fill(0);
    /// assert_eq!(a, array![[0, 2, 0], [0, 5, 0]]);
    /// ```
    ///
    /// # Panics
    /// If an index or a range is out of bounds, or a step is zero.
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let right: Array<i32, Shape![2, 2]> = a.slice_move(s![.., const 1..]);
    /// assert_eq!(right, array![[2, 3], [5, 6]]);
    /// ```
    ///
    /// # Panics
    /// If an index or a range is out of bounds, or a step is zero.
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.try_slice(s![1, ..])?, array![4, 5, 6]);
    /// assert!(a.try_slice(s![2, ..]).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If an index or a range is out of bounds, or a step is zero.
    #[inline]
    pub fn try_slice<Out: Shape>(
        &self,
        entries: impl SliceArg<S, Output = Out>,
    ) -> Result<ArrayView<'_, T, Out>, ShapeError> {
        Within::<_, S>::CHECK.of(&entries);
        self.view().try_slice_move(entries)
    }

    /// [`slice_mut`](Self::slice_mut) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.try_slice_mut(s![1, ..])?.fill(0);
    /// assert_eq!(a, array![[1, 2, 3], [0, 0, 0]]);
    /// assert!(a.try_slice_mut(s![2, ..]).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If an index or a range is out of bounds, or a step is zero.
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.view().try_slice_move(s![1, ..])?, array![4, 5, 6]);
    /// assert!(a.view().try_slice_move(s![2, ..]).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If an index or a range is out of bounds, or a step is zero.
    #[inline]
    pub fn try_slice_move<Out: Shape>(
        self,
        entries: impl SliceArg<S, Output = Out>,
    ) -> Result<ArrayBase<T, D::With<Out>>, ShapeError> {
        let () = StorableAs::<D, Out>::CHECK;
        Within::<_, S>::CHECK.of(&entries);
        try_rearrange("slice", self.data, |region| region.slice("slice", entries.elems())).map(ArrayBase::new)
    }

    /// Slices in place, and keeps the rank and the shape type: an index leaves an axis of length 1, and
    /// `NewAxis` is ignored.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// a.slice_collapse(s![1, 1..]);
    /// assert_eq!(a, arr2(&[[5, 6]]));
    /// ```
    ///
    /// # Panics
    /// If an index or a range is out of bounds, a step is zero, or a fixed length would change.
    #[track_caller]
    pub fn slice_collapse(&mut self, entries: impl SliceArg<S>) {
        const OPERATION: &str = "slice_collapse";
        Within::<_, S>::CHECK.of(&entries);
        rearrange_in_place(OPERATION, &mut self.data, |region| {
            region.slice_collapse(OPERATION, entries.elems())
        })
        .or_panic();
    }

    /// A view of a range of one axis. That length becomes `_`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let right: ArrayView<i32, Shape![2, _]> = a.slice_axis(Ax::<1>, 1..);
    /// assert_eq!(right, array![[2, 3], [5, 6]]);
    /// ```
    ///
    /// # Panics
    /// If the axis or the range is out of bounds, or the step is zero.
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

    /// A mutable view of a range of one axis. That length becomes `_`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.slice_axis_mut(Ax::<1>, 1..).fill(0);
    /// assert_eq!(a, array![[1, 0, 0], [4, 0, 0]]);
    /// ```
    ///
    /// # Panics
    /// If the axis or the range is out of bounds, or the step is zero.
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

    /// A range of one axis. That length becomes `_`.
    ///
    /// ```
    /// use rankwise::{Slice, prelude::*};
    ///
    /// let odd = arr1(&[1, 2, 3, 4, 5]).slice_axis_move(Axis(0), Slice::from(..).step_by(2));
    /// assert_eq!(odd, array![1, 3, 5]);
    /// ```
    ///
    /// # Panics
    /// If the axis or the range is out of bounds, or the step is zero.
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

    /// Keeps a range of one axis, in place. The shape type stays, so that axis is `_` or named.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// a.slice_axis_inplace(Axis(1), ..2);
    /// assert_eq!(a, array![[1, 2], [4, 5]]);
    /// ```
    ///
    /// # Panics
    /// If the axis or the range is out of bounds, or the step is zero. With `Axis(k)`, also if a fixed length
    /// would change.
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let middle: ArrayView<i32, Shape![2]> = a.index_axis(Ax::<1>, 1);
    /// assert_eq!(middle, array![2, 5]);
    /// ```
    ///
    /// # Panics
    /// If `axis` or `index` is out of bounds.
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.index_axis_mut(Ax::<1>, 1).fill(0);
    /// assert_eq!(a, array![[1, 0, 3], [4, 0, 6]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` or `index` is out of bounds.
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let row: Array<i32, Shape![3]> = array![[1, 2, 3], [4, 5, 6]].index_axis_move(Ax::<0>, 1);
    /// assert_eq!(row, array![4, 5, 6]);
    /// ```
    ///
    /// # Panics
    /// If `axis` or `index` is out of bounds.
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

    /// Keeps one position of an axis, in place, as an axis of length 1. The shape type stays, so that axis is
    /// `_` or named.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// a.collapse_axis(Axis(0), 1);
    /// assert_eq!(a, arr2(&[[4, 5, 6]]));
    /// ```
    ///
    /// # Panics
    /// If `axis` or `index` is out of bounds. With `Axis(k)`, also if a fixed length would change.
    #[track_caller]
    pub fn collapse_axis<E: Grows<S>>(&mut self, axis: impl AxisOf<S, Extent = E>, index: usize) {
        const OPERATION: &str = "collapse_axis";
        let axis = self.axis_index(OPERATION, axis);
        rearrange_in_place(OPERATION, &mut self.data, |region| region.collapse_axis(OPERATION, axis, index))
            .or_panic();
    }

    /// A view of one row of a matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let row: ArrayView<i32, Shape![3]> = a.row(1);
    /// assert_eq!(row, array![4, 5, 6]);
    /// ```
    ///
    /// # Panics
    /// If `index` is out of bounds.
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.row_mut(0).assign(&[7, 8, 9]);
    /// assert_eq!(a, array![[7, 8, 9], [4, 5, 6]]);
    /// ```
    ///
    /// # Panics
    /// If `index` is out of bounds.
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let column: ArrayView<i32, Shape![2]> = a.column(1);
    /// assert_eq!(column, array![2, 5]);
    /// ```
    ///
    /// # Panics
    /// If `index` is out of bounds.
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.column_mut(2).fill(0);
    /// assert_eq!(a, array![[1, 2, 0], [4, 5, 0]]);
    /// ```
    ///
    /// # Panics
    /// If `index` is out of bounds.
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
    /// The views before and from position `index` of an axis. That length becomes `_`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let (left, right) = a.view().split_at(Ax::<1>, 2);
    /// assert_eq!(left, array![[1, 2], [4, 5]]);
    /// assert_eq!(right.shape(), [2, 1]);
    /// ```
    ///
    /// # Panics
    /// If `index` is more than the length of the axis. Also if `axis` is out of range.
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
    /// The mutable views before and from position `index` of an axis. That length becomes `_`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// let (top, mut bottom) = a.view_mut().split_at(Ax::<0>, 1);
    /// bottom -= &top;
    /// assert_eq!(a, array![[1, 2, 3], [3, 3, 3]]);
    /// ```
    ///
    /// # Panics
    /// If `index` is more than the length of the axis. Also if `axis` is out of range.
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
