//! All the windows along some axes, as one view with more axes.
#![forbid(unsafe_code)]

use super::{ArrayBase, ArrayView};
use crate::shape::rules::SlideAlong;
use crate::shape::{IntoShape, OrPanic, Order, Shape, ShapeError};
use crate::storage::Data;

const OPERATION: &str = "sliding_window_view";

/// # Sliding windows
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A view of every run of `window` neighbours along an axis. That axis then counts the windows, and a new
    /// last axis runs through each. Nothing is copied, and since windows overlap there is no mutable form.
    ///
    /// `window` is a number, or the likes of `shape![3]` for a fixed length. With a tuple of two or three
    /// axes it has a length for each, and adds as many axes. The number of windows is fixed if the axis and
    /// the window both have known lengths.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let prices = array![1.0, 2.0, 6.0, 4.0, 8.0];
    /// let windows: ArrayView<f64, Shape![3, 3]> = prices.sliding_window_view(shape![3], Ax::<0>);
    /// assert_eq!(windows.mean_axis(Axis::LAST)?, array![3.0, 4.0, 6.0]);
    ///
    /// let (image, kernel) = (array![[1, 2, 4], [3, 5, 9], [0, 7, 8]], array![[-1, 0], [0, 1]]);
    /// let patches = image.sliding_window_view(shape![2, 2], (Ax::<0>, Ax::<1>));
    /// assert_eq!(einsum!(patches[y, x, i, j], kernel[i, j] => [y, x]), array![[4, 7], [4, 3]]);
    /// # Ok::<(), rankwise::stats::EmptyInput>(())
    /// ```
    ///
    /// # Panics
    /// If an axis is out of range, or a length of the window is 0 or more than that of its axis. A fixed
    /// length of 0 is a build error.
    #[inline]
    #[must_use]
    #[track_caller]
    #[doc(alias = "rolling", alias = "unfold", alias = "im2col", alias = "convolve", alias = "correlate")]
    pub fn sliding_window_view<Window: Shape, Out: Shape>(
        &self,
        window: impl IntoShape<Window>,
        axes: impl SlideAlong<S, Window, Output = Out>,
    ) -> ArrayView<'_, T, Out> {
        const { assert_has_elements(Window::COUNT) };
        self.view().slid(window, axes).or_panic()
    }

    /// [`sliding_window_view`](Self::sliding_window_view) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(array![1, 2, 3].try_sliding_window_view(4, Ax::<0>).is_err());
    /// ```
    ///
    /// # Errors
    /// If an axis is out of range, or a length of the window is 0 or more than that of its axis.
    #[inline]
    pub fn try_sliding_window_view<Window: Shape, Out: Shape>(
        &self,
        window: impl IntoShape<Window>,
        axes: impl SlideAlong<S, Window, Output = Out>,
    ) -> Result<ArrayView<'_, T, Out>, ShapeError> {
        self.view().slid(window, axes)
    }
}

impl<'a, T, S: Shape> ArrayView<'a, T, S> {
    /// [`sliding_window_view`](Self::sliding_window_view) for the view's whole lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let table = array![[1, 10], [2, 20], [3, 30]];
    /// let pairs = table.column(1).into_sliding_window_view(shape![2], Ax::<0>);
    /// assert_eq!(pairs, array![[10, 20], [20, 30]]);
    /// ```
    ///
    /// # Panics
    /// If an axis is out of range, or a length of the window is 0 or more than that of its axis. A fixed
    /// length of 0 is a build error.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn into_sliding_window_view<Window: Shape, Out: Shape>(
        self,
        window: impl IntoShape<Window>,
        axes: impl SlideAlong<S, Window, Output = Out>,
    ) -> ArrayView<'a, T, Out> {
        const { assert_has_elements(Window::COUNT) };
        self.slid(window, axes).or_panic()
    }

    #[inline]
    fn slid<Window: Shape, Out: Shape>(
        self,
        window: impl IntoShape<Window>,
        axes: impl SlideAlong<S, Window, Output = Out>,
    ) -> Result<ArrayView<'a, T, Out>, ShapeError> {
        let (window, _) = Order::with_shape(OPERATION, window)?;
        let axes = axes.positions(OPERATION, self.shape())?;
        self.data.sliding(OPERATION, axes.as_ref(), window.lens()).map(ArrayBase::new)
    }
}

#[track_caller]
const fn assert_has_elements(count: Option<usize>) {
    assert!(!matches!(count, Some(0)), "a sliding window needs a length of at least 1 on each axis");
}
