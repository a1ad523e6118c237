//! Walking an array in windows, which may overlap, or in equal chunks, which do not.

use super::Subviews;
use crate::array::{ArrayBase, ArrayView, ArrayViewMut};
use crate::layout::{Uncut, Windows};
use crate::shape::rules::{AxisOf, CutFrom, StrideOf};
use crate::shape::{AxisArg, Extent, IntoShape, OrPanic, Order, Rank, Shape, ShapeError};
use crate::storage::{Data, DataMut, DataView, RawView};

/// # Windows and chunks
///
/// Each result is an iterator and a [`Producer`](super::Producer) of views. A size written with
/// [`shape!`](crate::shape!) gives views with those lengths in their type, so loops over them unroll and
/// constant indices need no check.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// Every box of the given size that fits in the array. There are none if it is larger on some axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let image = Array::from_shape_fn((3, 4), |(i, j)| 10 * i + j);
    /// let slope = Zip::from(image.windows(shape![3, 3])).map_collect(|w| w[[2, 1]] - w[[0, 1]]);
    /// assert_eq!(slope, array![[20, 20]]);
    /// ```
    ///
    /// # Panics
    /// If a length of `size` is zero, or a run-time rank differs from the array's.
    #[inline(always)]
    #[track_caller]
    #[doc(alias = "sliding_window_view")]
    pub fn windows<W: Shape + CutFrom<S, Output = Out>, Out: Shape>(
        &self,
        size: impl IntoShape<W>,
    ) -> Subviews<ArrayView<'_, T, Out>, S::Loose> {
        let (size, _) = Order::with_shape("windows", size).or_panic();
        let mut steps = size.to_raw();
        steps.as_mut().fill(1);
        self.view().cut_windows(
            "windows",
            #[inline(always)]
            |layout| layout.windows("windows", size.to_raw().as_ref(), steps.as_ref()),
        )
    }

    /// The windows whose starts are `stride` apart, with one entry for each axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![1, 2, 3, 4, 5, 6];
    /// assert!(a.windows_with_stride(shape![3], 2).eq([array![1, 2, 3], array![3, 4, 5]]));
    /// ```
    ///
    /// # Panics
    /// If a length of `size` or a stride is zero, or a run-time rank differs from the array's.
    #[inline(always)]
    #[track_caller]
    pub fn windows_with_stride<W: Shape + CutFrom<S, Output = Out>, Out: Shape>(
        &self,
        size: impl IntoShape<W>,
        stride: impl StrideOf<S>,
    ) -> Subviews<ArrayView<'_, T, Out>, S::Loose> {
        const OPERATION: &str = "windows_with_stride";
        let (size, _) = Order::with_shape(OPERATION, size).or_panic();
        self.view().cut_windows(OPERATION, |layout| {
            stride.with_positions(|steps| layout.windows(OPERATION, size.to_raw().as_ref(), steps))
        })
    }

    /// The windows that are `size` long on `axis`, and whole on the other axes.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let path = array![[0, 0], [1, 0], [1, 2]];
    /// let last: ArrayView<i32, Shape![2, 2]> =
    ///     path.axis_windows(Ax::<0>, shape![2]).last().unwrap();
    /// assert_eq!(last, array![[1, 0], [1, 2]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range, or `size` is zero.
    #[inline]
    #[track_caller]
    pub fn axis_windows<E: Extent, Out: Shape>(
        &self,
        axis: impl AxisOf<S, Replaced<E> = Out>,
        size: impl IntoShape<Rank<1, E>>,
    ) -> Subviews<ArrayView<'_, T, Out>, Rank<1>> {
        self.view().cut_axis_windows("axis_windows", axis, size, 1)
    }

    /// The windows of [`axis_windows`](Self::axis_windows) whose starts are `stride` apart.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3, 4], [5, 6, 7, 8]];
    /// let mut windows = a.axis_windows_with_stride(Ax::<1>, shape![2], 2);
    /// assert_eq!(windows.nth(1).unwrap(), array![[3, 4], [7, 8]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range, or `size` or `stride` is zero.
    #[inline]
    #[track_caller]
    pub fn axis_windows_with_stride<E: Extent, Out: Shape>(
        &self,
        axis: impl AxisOf<S, Replaced<E> = Out>,
        size: impl IntoShape<Rank<1, E>>,
        stride: usize,
    ) -> Subviews<ArrayView<'_, T, Out>, Rank<1>> {
        self.view().cut_axis_windows("axis_windows_with_stride", axis, size, stride)
    }

    /// The boxes of the given size that tile the array. What is left at the end of an axis is skipped.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3, 4, 5], [6, 7, 8, 9, 10]];
    /// let pooled =
    ///     Zip::from(a.exact_chunks(shape![2, 2])).map_collect(|tile| tile.fold(0, |m, &x| x.max(m)));
    /// assert_eq!(pooled, array![[7, 9]]);
    /// ```
    ///
    /// # Panics
    /// If a length of `size` is zero, or a run-time rank differs from the array's.
    #[inline(always)]
    #[track_caller]
    pub fn exact_chunks<W: Shape + CutFrom<S, Output = Out>, Out: Shape>(
        &self,
        size: impl IntoShape<W>,
    ) -> Subviews<ArrayView<'_, T, Out>, S::Loose> {
        const OPERATION: &str = "exact_chunks";
        let (size, _) = Order::with_shape(OPERATION, size).or_panic();
        Subviews::cut(
            OPERATION,
            self.view(),
            #[inline(always)]
            |layout| layout.exact_chunks(OPERATION, size.to_raw().as_ref()),
        )
    }

    /// The boxes of [`exact_chunks`](Self::exact_chunks), mutably.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// for mut tile in a.exact_chunks_mut(shape![2, 2]) {
    ///     tile.fill(0);
    /// }
    /// assert_eq!(a, array![[0, 0, 3], [0, 0, 6]]);
    /// ```
    ///
    /// # Panics
    /// If a length of `size` is zero, or a run-time rank differs from the array's.
    #[inline(always)]
    #[track_caller]
    pub fn exact_chunks_mut<W: Shape + CutFrom<S, Output = Out>, Out: Shape>(
        &mut self,
        size: impl IntoShape<W>,
    ) -> Subviews<ArrayViewMut<'_, T, Out>, S::Loose>
    where
        D: DataMut,
    {
        const OPERATION: &str = "exact_chunks_mut";
        let (size, _) = Order::with_shape(OPERATION, size).or_panic();
        Subviews::cut(
            OPERATION,
            self.view_mut(),
            #[inline(always)]
            |layout| layout.exact_chunks(OPERATION, size.to_raw().as_ref()),
        )
    }
}

impl<'a, T, S: Shape> ArrayView<'a, T, S> {
    #[inline(always)]
    #[track_caller]
    fn cut_axis_windows<E: Extent, Out: Shape>(
        self,
        operation: &'static str,
        axis: impl AxisArg,
        size: impl IntoShape<Rank<1, E>>,
        stride: usize,
    ) -> Subviews<ArrayView<'a, T, Out>, Rank<1>> {
        let (axis, (size, _)) =
            (self.axis_index(operation, axis), Order::with_shape(operation, size).or_panic());
        self.cut_windows(operation, |layout| layout.axis_windows(operation, axis, size[0], stride))
    }

    /// `cut` must be one of the window methods of `Layout`.
    #[inline(always)]
    #[track_caller]
    fn cut_windows<Out: Shape, Starts: Shape>(
        self,
        operation: &'static str,
        cut: impl for<'id> FnOnce(
            Uncut<'id, S::Lens>,
        ) -> Result<Windows<'id, Starts::Lens, Out::Lens>, ShapeError>,
    ) -> Subviews<ArrayView<'a, T, Out>, Starts> {
        let RawView { ptr, layout } = self.data.into_raw();
        let (starts, each) = cut(Uncut::new(layout)).or_panic().into_layouts();
        debug_assert!(layout.holds_parts(&starts, &each, true));
        // SAFETY: the brand proves that every window lies within the view, and shared views may overlap.
        unsafe { Subviews::from_raw(operation, RawView { ptr, layout: each }, starts) }
    }
}
