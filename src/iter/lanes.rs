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
/// Each result is an iterator and a [`Producer`](super::Producer).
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
    #[inline]
    #[track_caller]
    pub fn lanes<E: Extent, Rest: Shape>(
        &self,
        axis: impl AxisOf<S, Extent = E, Removed = Rest>,
    ) -> Lanes<'_, T, E, Rest> {
        self.view().cut_lanes("lanes", axis)
    }

    /// The vectors that run along `axis`, mutably.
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
    #[inline]
    #[track_caller]
    pub fn rows<E: Extent, Rest: Shape>(&self) -> Lanes<'_, T, E, Rest>
    where
        S: EndAxes<Last = E, WithoutLast = Rest>,
    {
        self.view().cut_lanes("rows", Axis(self.ndim().saturating_sub(1)))
    }

    /// The lanes along the last axis, mutably.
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
    #[inline]
    #[track_caller]
    pub fn columns<E: Extent, Rest: Shape>(&self) -> Lanes<'_, T, E, Rest>
    where
        S: EndAxes<First = E, WithoutFirst = Rest>,
    {
        self.view().cut_lanes("columns", Axis(0))
    }

    /// The lanes along the first axis, mutably.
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
    #[inline]
    #[track_caller]
    pub fn axis_iter<E: Extent, Rest: Shape>(
        &self,
        axis: impl AxisOf<S, Extent = E, Removed = Rest>,
    ) -> AxisIter<'_, T, E, Rest> {
        self.view().cut_across("axis_iter", axis)
    }

    /// The subviews at each position of `axis`, mutably.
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
    #[inline]
    #[track_caller]
    pub fn outer_iter<E: Extent, Rest: Shape>(&self) -> AxisIter<'_, T, E, Rest>
    where
        S: EndAxes<First = E, WithoutFirst = Rest>,
    {
        self.view().cut_across("outer_iter", Axis(0))
    }

    /// The subviews at each position of the first axis, mutably.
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
    #[inline]
    #[track_caller]
    pub fn into_axis_iter<E: Extent, Rest: Shape>(
        self,
        axis: impl AxisOf<S, Extent = E, Removed = Rest>,
    ) -> Subviews<ArrayBase<T, D::Part<Rest>>, Rank<1, E>> {
        self.cut_across("into_axis_iter", axis)
    }

    /// The subviews at each position of the first axis.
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
