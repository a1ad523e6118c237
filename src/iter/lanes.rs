//! Walking an array lane by lane, or subview by subview.
#![forbid(unsafe_code)]

use super::Subviews;
use crate::array::{ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::rules::{AxisOf, EndAxes};
use crate::shape::{Axis, Extent, Rank, Shape};
use crate::storage::{Data, DataMut, DataView};

type Lanes<'a, T, E, Rest> = Subviews<ArrayView<'a, T, Rank<1, E>>, Rest>;
type LanesMut<'a, T, E, Rest> = Subviews<ArrayViewMut<'a, T, Rank<1, E>>, Rest>;
type AxisIter<'a, T, E, Rest> = Subviews<ArrayView<'a, T, Rest>, Rank<1, E>>;
type AxisIterMut<'a, T, E, Rest> = Subviews<ArrayViewMut<'a, T, Rest>, Rank<1, E>>;

/// # Lanes and subviews
///
/// Each result is an iterator and a [`Producer`](super::Producer). Its views keep the lengths that the type
/// knows, unless the axis is an `Axis(k)`, which keeps only the rank.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The vectors that run along `axis`: one for each index of the other axes.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.lanes(Axis(0)).next().unwrap(), array![1, 4]);
    /// assert_eq!(a.axis_iter(Axis(0)).next().unwrap(), array![1, 2, 3]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    pub fn lanes<E: Extent, Rest: Shape>(
        &self,
        axis: impl AxisOf<S, Extent = E, Removed = Rest>,
    ) -> Lanes<'_, T, E, Rest> {
        self.view().cut_lanes("lanes", axis)
    }

    /// The vectors that run along `axis`, mutably.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// for mut column in a.lanes_mut(Ax::<0>) {
    ///     column.swap(0, 1);
    /// }
    /// assert_eq!(a, array![[4, 5, 6], [1, 2, 3]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    pub fn lanes_mut<E: Extent, Rest: Shape>(
        &mut self,
        axis: impl AxisOf<S, Extent = E, Removed = Rest>,
    ) -> LanesMut<'_, T, E, Rest>
    where
        D: DataMut,
    {
        self.view_mut().cut_lanes("lanes_mut", axis)
    }

    /// The lanes along the last axis: the rows of a matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let last: ArrayView<i32, Shape![3]> = a.rows().last().unwrap();
    /// assert_eq!(last, array![4, 5, 6]);
    /// ```
    ///
    /// # Panics
    /// If a dynamic rank is 0.
    #[inline]
    #[track_caller]
    pub fn rows<E: Extent, Rest: Shape>(&self) -> Lanes<'_, T, E, Rest>
    where
        S: EndAxes<Last = E, WithoutLast = Rest>,
    {
        self.view().cut_lanes("rows", Axis(self.ndim().saturating_sub(1)))
    }

    /// The lanes along the last axis, mutably.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// for mut row in a.rows_mut() {
    ///     let first = row[0];
    ///     row -= first;
    /// }
    /// assert_eq!(a, array![[0, 1, 2], [0, 1, 2]]);
    /// ```
    ///
    /// # Panics
    /// If a dynamic rank is 0.
    #[inline]
    #[track_caller]
    pub fn rows_mut<E: Extent, Rest: Shape>(&mut self) -> LanesMut<'_, T, E, Rest>
    where
        S: EndAxes<Last = E, WithoutLast = Rest>,
        D: DataMut,
    {
        let last = Axis(self.ndim().saturating_sub(1));
        self.view_mut().cut_lanes("rows_mut", last)
    }

    /// The lanes along the first axis: the columns of a matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert!(a.columns().map(|column| column[0] * column[1]).eq([4, 10, 18]));
    /// ```
    ///
    /// # Panics
    /// If a dynamic rank is 0.
    #[inline]
    #[track_caller]
    pub fn columns<E: Extent, Rest: Shape>(&self) -> Lanes<'_, T, E, Rest>
    where
        S: EndAxes<First = E, WithoutFirst = Rest>,
    {
        self.view().cut_lanes("columns", Axis(0))
    }

    /// The lanes along the first axis, mutably.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// for (mut column, factor) in a.columns_mut().zip([1, 10, 100]) {
    ///     column *= factor;
    /// }
    /// assert_eq!(a, array![[1, 20, 300], [4, 50, 600]]);
    /// ```
    ///
    /// # Panics
    /// If a dynamic rank is 0.
    #[inline]
    #[track_caller]
    pub fn columns_mut<E: Extent, Rest: Shape>(&mut self) -> LanesMut<'_, T, E, Rest>
    where
        S: EndAxes<First = E, WithoutFirst = Rest>,
        D: DataMut,
    {
        self.view_mut().cut_lanes("columns_mut", Axis(0))
    }

    /// The subviews at each position of `axis`, without that axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let pixels = array![[[1, 10], [2, 20]], [[3, 30], [4, 40]]];
    /// let channel: ArrayView<i32, Shape![2, 2]> = pixels.axis_iter(Ax::<2>).next().unwrap();
    /// assert_eq!(channel, array![[1, 2], [3, 4]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    pub fn axis_iter<E: Extent, Rest: Shape>(
        &self,
        axis: impl AxisOf<S, Extent = E, Removed = Rest>,
    ) -> AxisIter<'_, T, E, Rest> {
        self.view().cut_across("axis_iter", axis)
    }

    /// The subviews at each position of `axis`, mutably.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// for mut column in a.axis_iter_mut(Ax::<1>).skip(1) {
    ///     column.fill(0);
    /// }
    /// assert_eq!(a, array![[1, 0, 0], [4, 0, 0]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    pub fn axis_iter_mut<E: Extent, Rest: Shape>(
        &mut self,
        axis: impl AxisOf<S, Extent = E, Removed = Rest>,
    ) -> AxisIterMut<'_, T, E, Rest>
    where
        D: DataMut,
    {
        self.view_mut().cut_across("axis_iter_mut", axis)
    }

    /// The subviews at each position of the first axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let frames = array![[[1, 2], [3, 4]], [[5, 6], [7, 8]]];
    /// assert!(frames.outer_iter().map(|frame| frame.sum()).eq([10, 26]));
    /// ```
    ///
    /// # Panics
    /// If a dynamic rank is 0.
    #[inline]
    #[track_caller]
    pub fn outer_iter<E: Extent, Rest: Shape>(&self) -> AxisIter<'_, T, E, Rest>
    where
        S: EndAxes<First = E, WithoutFirst = Rest>,
    {
        self.view().cut_across("outer_iter", Axis(0))
    }

    /// The subviews at each position of the first axis, mutably.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// for (mut row, value) in a.outer_iter_mut().zip([7, 8]) {
    ///     row.fill(value);
    /// }
    /// assert_eq!(a, array![[7, 7, 7], [8, 8, 8]]);
    /// ```
    ///
    /// # Panics
    /// If a dynamic rank is 0.
    #[inline]
    #[track_caller]
    pub fn outer_iter_mut<E: Extent, Rest: Shape>(&mut self) -> AxisIterMut<'_, T, E, Rest>
    where
        S: EndAxes<First = E, WithoutFirst = Rest>,
        D: DataMut,
    {
        self.view_mut().cut_across("outer_iter_mut", Axis(0))
    }
}

/// These consume a view or a mutable view, and keep its whole lifetime.
#[allow(clippy::type_complexity)]
impl<T, S: Shape, D: DataView<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The subviews at each position of `axis`, without that axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let mut columns = a.view().into_axis_iter(Ax::<1>); // outlives the view
    /// assert_eq!(columns.next().unwrap(), array![1, 4]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    pub fn into_axis_iter<E: Extent, Rest: Shape>(
        self,
        axis: impl AxisOf<S, Extent = E, Removed = Rest>,
    ) -> Subviews<ArrayBase<T, D::Part<Rest>>, Rank<1, E>> {
        self.cut_across("into_axis_iter", axis)
    }

    /// The subviews at each position of the first axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let mut columns = a.t().into_outer_iter(); // outlives the transposed view
    /// assert_eq!(columns.next().unwrap(), array![1, 4]);
    /// ```
    ///
    /// # Panics
    /// If a dynamic rank is 0.
    #[inline]
    #[track_caller]
    pub fn into_outer_iter<E: Extent, Rest: Shape>(self) -> Subviews<ArrayBase<T, D::Part<Rest>>, Rank<1, E>>
    where
        S: EndAxes<First = E, WithoutFirst = Rest>,
    {
        self.cut_across("into_outer_iter", Axis(0))
    }

    /// `lanes`, with result types that are checked at run time.
    #[inline(always)]
    #[track_caller]
    pub(crate) fn cut_lanes<E: Extent, Rest: Shape>(
        self,
        operation: &'static str,
        axis: impl crate::AxisArg,
    ) -> Subviews<ArrayBase<T, D::Part<Rank<1, E>>>, Rest> {
        let axis = self.axis_index(operation, axis);
        Subviews::cut(
            operation,
            self,
            #[inline(always)]
            |layout| layout.lanes(operation, axis),
        )
    }

    /// `axis_iter`, with result types that are checked at run time.
    #[inline(always)]
    #[track_caller]
    pub(crate) fn cut_across<E: Extent, Rest: Shape>(
        self,
        operation: &'static str,
        axis: impl crate::AxisArg,
    ) -> Subviews<ArrayBase<T, D::Part<Rest>>, Rank<1, E>> {
        let axis = self.axis_index(operation, axis);
        Subviews::cut(
            operation,
            self,
            #[inline(always)]
            |layout| layout.lanes(operation, axis).map(|lanes| lanes.crosswise()),
        )
    }
}
